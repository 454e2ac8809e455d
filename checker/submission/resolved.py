"""Pipes with pipe_defaults filled in, as the calculation sees them."""

from collections.abc import Mapping
from typing import Any, Self

from checker.law.tables import materials
from checker.submission.models import Submission
from checker.submission.piping import Fitting, Material, PipeEntry

_C_FIELDS = ("c_factor", "c_test")


class Pipe(PipeEntry):
    """The same fields. Those that cannot be absent any more are narrowed."""

    material: Material
    size: str
    length_m: float
    fittings: tuple[Fitting, ...] = ()
    device_loss_m: float = 0.0

    def but(self, **changes: Any) -> Self:
        return self.model_copy(update=changes)


def stated(fields: Mapping[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in fields.items() if value is not None}


def with_defaults(own: Mapping[str, Any], defaults: Mapping[str, Any]) -> dict[str, Any]:
    """A pipe that states C in either way takes neither way from the defaults."""
    if "c_factor" in own or "c_test" in own:
        defaults = {name: value for name, value in defaults.items() if name not in _C_FIELDS}
    return {**defaults, **own}


def resolved_pipes(submission: Submission) -> list[Pipe]:
    """The pipes of a valid submission, in its order, each with its size in the tables' spelling."""
    defaults = stated(vars(submission.pipe_defaults)) if submission.pipe_defaults else {}
    known, blank = materials(), Pipe.model_construct(material="other", size="", length_m=0)
    pipes = []
    for entry in submission.pipes:
        fields = with_defaults(stated(vars(entry)), defaults)
        if entry.claimed and "claimed" in defaults:
            fields["claimed"] = defaults["claimed"].model_copy(update=stated(vars(entry.claimed)))
        fields["size"] = known[fields["material"]].size_named(fields["size"])
        pipes.append(blank.model_copy(update=fields))
    return pipes
