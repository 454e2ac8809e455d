"""An audit's temporary folder. It is locked while in use, so that one left by a killed server can be told apart."""

import contextlib
import shutil
import sqlite3
import tempfile
from pathlib import Path

from checker.files import long_path

_PREFIX, _LOCK = "haikan-audit-", "in-use"


class ScratchFolder:
    def __init__(self) -> None:
        self.path = Path(tempfile.mkdtemp(prefix=_PREFIX)).resolve()
        self._lock = _locked(self.path)

    def remove(self) -> bool:
        """False if some of it is left, as on Windows while a file is being sent."""
        self._lock.close()
        return _removed(self.path)


def remove_orphans() -> None:
    for folder in Path(tempfile.gettempdir()).glob(f"{_PREFIX}*"):
        with contextlib.suppress(OSError, sqlite3.Error):
            if not folder.is_symlink() and (folder / _LOCK).is_file():
                _locked(folder).close()
                _removed(folder)


def _locked(folder: Path) -> sqlite3.Connection:
    """SQLite's lock holds on every system, and ends with its holder."""
    lock = sqlite3.connect(folder / _LOCK, timeout=0, check_same_thread=False)
    try:
        lock.execute("PRAGMA journal_mode = OFF")
        lock.execute("BEGIN EXCLUSIVE")
    except sqlite3.Error:
        lock.close()
        raise
    return lock


def _removed(folder: Path) -> bool:
    """The lock's file goes last, since it marks what is left as ours."""
    with contextlib.suppress(OSError):
        for part in long_path(folder).iterdir():
            if part.is_dir():
                shutil.rmtree(part)
            elif part.name != _LOCK:
                part.unlink()
        shutil.rmtree(folder)
    return not folder.exists()
