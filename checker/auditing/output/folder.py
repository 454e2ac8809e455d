"""Takes an audit folder for one audit, and writes in it only whole files, and only under its own names."""

import contextlib
import filecmp
import os
import shutil
import sqlite3
from collections.abc import Collection, Iterator, Sequence
from pathlib import Path

from checker.auditing.output.layout import FILES, REPORTS, RESULTS, STATE, is_report
from checker.auditing.records import FORMAT
from checker.errors import InputError, refusal
from checker.files import long_path, os_cause, replace_together, resolved, usual_form
from checker.wording import Text

_WAITING = "waiting"


class AuditFolder:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.state = path / STATE
        self.drafts = self.state / "drafts"

    def put(self, name: str, content: bytes) -> None:
        with writing(self.path / name):
            (self.path / name).parent.mkdir(exist_ok=True)
            (self.drafts / "next").write_bytes(content)
            (self.drafts / "next").replace(self.path / name)

    def put_report(self, name: str, content: bytes) -> None:
        """One that would replace the report that the last audit links to waits until this audit is published."""
        self.put(f"{STATE}/{_WAITING}/{Path(name).name}" if self.report(name).is_file() else name, content)

    def report(self, name: str) -> Path:
        """Where the latest report of this name lies."""
        waiting = self.state / _WAITING / Path(name).name
        return waiting if waiting.is_file() else self.path / name

    def publish(self, names: Sequence[str], reports: Collection[str]) -> None:
        """Puts all the drafts in place, or none. An unchanged file is left alone, and so may stay open in Excel."""
        drafts = {self.path / name: self.drafts / Path(name).name for name in names}
        with writing(self.path):
            for name in sorted(name for name in reports if self.report(name) != self.path / name):
                (self.path / REPORTS).mkdir(exist_ok=True)
                drafts[self.path / name] = Path(shutil.copy(self.report(name), self.drafts))
        replace_together({target: draft for target, draft in drafts.items() if _differs(draft, target)}, writing)
        shutil.rmtree(self.state / _WAITING, ignore_errors=True)

    def remove_reports_but(self, kept: Collection[str]) -> None:
        folder = self.path / REPORTS
        with writing(folder):
            for path in folder.iterdir() if folder.is_dir() else ():
                if is_report(path.name) and f"{REPORTS}/{path.name}" not in kept:
                    path.unlink()
        with contextlib.suppress(OSError):
            folder.rmdir()


def _differs(draft: Path, target: Path) -> bool:
    with writing(target):
        filecmp.clear_cache()
        return target.is_symlink() or not (target.is_file() and filecmp.cmp(draft, target, shallow=False))


@contextlib.contextmanager
def writing(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise refusal(usual_form(path), Text("audit.cannot_write", cause=os_cause(error))) from error


@contextlib.contextmanager
def taken(path: Path, roots: Sequence[Path]) -> Iterator[AuditFolder]:
    path = long_path(path)
    folder = AuditFolder(path)
    with writing(path):
        _check_is_free(path, roots)
        folder.state.mkdir(parents=True, exist_ok=True)
    with _locked(folder):
        try:
            with writing(path):
                shutil.rmtree(folder.drafts, ignore_errors=True)
                folder.drafts.mkdir(exist_ok=True)
            if not (folder.state / "format").exists():
                folder.put(f"{STATE}/format", f"{FORMAT}\n".encode())
            yield folder
        finally:
            shutil.rmtree(folder.drafts, ignore_errors=True)


def _check_is_free(path: Path, roots: Sequence[Path]) -> None:
    if os.path.lexists(path) and not path.is_dir():
        raise refusal(usual_form(path), Text("audit.not_a_folder"))
    real = resolved(path)
    if any(root == real or root.is_relative_to(real / REPORTS) for root in roots):
        raise refusal(usual_form(path), Text("audit.in_archive"))
    for name in (REPORTS, STATE, f"{STATE}/{_WAITING}"):
        if resolved(real / name) != real / name or (real / name).is_file():
            raise _in_the_way(path / name)
    mark = path / STATE / "format"
    if mark.is_file() and (form := mark.read_bytes().decode(errors="replace").strip()) not in (FORMAT, ""):
        raise refusal(usual_form(path), Text("audit.other_format", format=form[:40]))
    if not path.exists() or (path / STATE).is_dir() or _holds_results(path):
        return
    if any(root in real.parents for root in roots) and any(path.iterdir()):
        raise refusal(usual_form(path), Text("audit.in_archive"))
    for name in (*FILES, REPORTS):
        if os.path.lexists(path / name):
            raise _in_the_way(path / name)


def _holds_results(path: Path) -> bool:
    """An audit folder may have been copied without its hidden part."""
    if not (path / RESULTS).is_file():
        return False
    with (path / RESULTS).open("rb") as file:
        return file.read(64).startswith(f'{{"format": "{FORMAT}"'.encode())


def _in_the_way(path: Path) -> InputError:
    return refusal(usual_form(path), Text("audit.in_the_way"))


@contextlib.contextmanager
def _locked(folder: AuditFolder) -> Iterator[None]:
    """SQLite's lock holds against threads and processes on every system, and ends with its holder."""
    with contextlib.ExitStack() as stack:
        try:
            lock = stack.enter_context(contextlib.closing(sqlite3.connect(folder.state / "lock", timeout=0)))
            lock.execute("PRAGMA journal_mode = OFF")
            lock.execute("BEGIN EXCLUSIVE")
        except sqlite3.Error as error:
            cause = Text("audit.cannot_write", cause=Text("input.os_error", detail=str(error)))
            is_busy = error.sqlite_errorcode == sqlite3.SQLITE_BUSY
            raise refusal(usual_form(folder.path), Text("audit.in_use") if is_busy else cause) from error
        yield
