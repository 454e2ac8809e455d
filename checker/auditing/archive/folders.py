"""Lists the files under the paths given, each folder once, whatever links lead to it."""

import contextlib
import os
import stat
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import IO, NamedTuple

from checker.auditing.archive.entries import HEAD_BYTES, Entry, Ignored, UnreadableFile, decoded_name, made_distinct
from checker.auditing.archive.kinds import is_facts
from checker.auditing.output.layout import is_audits_own
from checker.errors import InputError, Problem, refusal
from checker.files import long_path, most_bytes, os_cause, resolved, too_large, usual_form


@dataclass(frozen=True, slots=True)
class DiskFile(Entry):
    location: str

    def is_regular(self) -> bool:
        """A pipe or a device may never end. What cannot be looked at fails later, with its cause."""
        try:
            return stat.S_ISREG(Path(self.location).stat().st_mode)
        except OSError:
            return True

    def head(self) -> bytes:
        with self.opened() as file:
            return file.read(HEAD_BYTES)

    def read(self) -> bytes:
        with self.opened() as file:
            if os.fstat(file.fileno()).st_size > (most := most_bytes(self.name)):
                raise too_large(self.name, most)
            return file.read()

    @contextlib.contextmanager
    def opened(self) -> Iterator[IO[bytes]]:
        try:
            with Path(self.location).open("rb") as file:
                yield file
        except OSError as error:
            raise refusal(self.name, os_cause(error)) from error


class Listing(NamedTuple):
    """Files of one folder. Where only some were asked for, `beside` has the facts files that were not."""

    label: str
    folder: Path
    names: Sequence[str]
    beside: Sequence[str] = ()

    def files(self) -> tuple[list[DiskFile], list[DiskFile]]:
        names = [*self.names, *self.beside]
        paths = made_distinct(_joined(self.label, name) for name in names)
        files = [DiskFile(path, f"{self.folder}{os.sep}{name}") for path, name in zip(paths, names, strict=True)]
        return files[: len(self.names)], files[len(self.names) :]


Listed = Listing | Ignored | UnreadableFile


def roots_of(paths: Iterable[str | os.PathLike[str]]) -> list[Path]:
    """Each once and in order, without those that lie in another. Raises `InputError` for any that is not there."""
    found, problems = set[Path](), []
    for given in map(Path, paths):
        try:
            path = long_path(given)
            # A link to a file keeps its own name, under which its facts are sought.
            found.add(resolved(path) if stat.S_ISDIR(path.stat().st_mode) else resolved(path.parent) / path.name)
        except OSError as error:
            problems.append(Problem(str(given), "", os_cause(error)))
    if problems:
        raise InputError(problems)
    return sorted((root for root in found if found.isdisjoint(root.parents)), key=Path.as_posix)


def listings(roots: Sequence[Path]) -> Iterator[Listed]:
    """Paths are told from the folder that holds all the roots, so they do not depend on where the archive lies."""
    walk, top = _Walk(roots), _common_folder(roots)
    named: dict[Path, list[str]] = {}
    for root in roots:
        if is_audits_own(root.parent, root.name):
            continue
        if root.is_dir():
            yield from walk.under(root, _label(root, top))
        else:
            named.setdefault(root.parent, []).append(root.name)
    for folder, names in named.items():
        yield Listing(_label(folder, top), folder, names, _facts_in(folder, set(names)))


class _Walk:
    def __init__(self, roots: Iterable[Path]) -> None:
        # The folders from which a walk starts: the roots, and wherever a link has led.
        self._starts = set(roots)

    def under(self, root: Path, label: str) -> Iterator[Listed]:
        waiting = [(root, label)]
        while waiting:
            folder, label = waiting.pop()
            try:
                with os.scandir(folder) as scan:
                    kinds = {entry.name: _is_folder(entry) for entry in scan if not _is_output(entry, folder)}
            except OSError as error:
                yield UnreadableFile(label, (Problem(label.rpartition("/")[2], "", os_cause(error)),))
                continue
            yield Listing(label, folder, sorted(name for name, is_folder in kinds.items() if not is_folder))
            names = sorted(name for name, is_folder in kinds.items() if is_folder)
            for name, path in zip(names, made_distinct(_joined(label, name) for name in names), strict=True):
                if target := self._entered(folder / name):
                    waiting.append((target, path))
                else:
                    yield Ignored(path, "seen")

    def _entered(self, folder: Path) -> Path | None:
        # Resolving finds Windows junctions too, which are not symbolic links.
        target = resolved(folder)
        if target == folder:
            return None if folder in self._starts else folder
        if target in folder.parents or not self._starts.isdisjoint((target, *target.parents)):
            return None
        self._starts.add(target)
        return target


def _is_output(entry: os.DirEntry[str], folder: Path) -> bool:
    """What any audit wrote is left out unlisted, or a second run would differ from the first."""
    if entry.is_symlink():
        target = Path(os.path.realpath(entry.path))
        return is_audits_own(target.parent, target.name)
    return is_audits_own(folder, entry.name)


def _is_folder(entry: os.DirEntry[str]) -> bool:
    try:
        return entry.is_dir()
    except OSError:
        return False


def _facts_in(folder: Path, named: Collection[str]) -> list[str]:
    try:
        return sorted(path.name for path in folder.iterdir() if is_facts(path.name) and path.name not in named)
    except OSError as error:
        raise refusal(usual_form(folder), os_cause(error)) from error


def _common_folder(roots: Sequence[Path]) -> Path | None:
    try:
        return Path(os.path.commonpath([root.parent for root in roots]))
    except ValueError:
        # They are on different drives.
        return None


def _label(path: Path, top: Path | None) -> str:
    parts = path.relative_to(top).parts if top else (usual_form(path.drive).replace("\\", "/"), *path.parts[1:])
    return "/".join(decoded_name(os.fsencode(part)) for part in parts)


def _joined(label: str, name: str) -> str:
    return (f"{label}/" if label else "") + decoded_name(os.fsencode(name))
