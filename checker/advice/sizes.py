"""The sizes beside a pipe's own, the nearest first."""

from checker.law.tables import materials, size_number
from checker.submission.resolved import Pipe

# The tables list it, but it is hardly sold, so the size after 80A is 100A.
_RARE = ("90A",)


def _sizes(pipe: Pipe) -> list[str]:
    return sorted((size for size in materials()[pipe.material].bores if size not in _RARE), key=size_number)


def larger_sizes(pipe: Pipe) -> list[str]:
    return [size for size in _sizes(pipe) if size_number(size) > size_number(pipe.size)]


def smaller_sizes(pipe: Pipe) -> list[str]:
    return [size for size in reversed(_sizes(pipe)) if size_number(size) < size_number(pipe.size)]
