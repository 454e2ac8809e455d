"""Reading and writing whole files, with errors that users can act on."""

import contextlib
import errno
import hashlib
import os
from dataclasses import dataclass
from pathlib import Path

from checker.errors import refusal
from checker.wording import Text

_CAUSES = {
    errno.ENOENT: "input.no_such_file",
    errno.EACCES: "input.no_permission",
    errno.EPERM: "input.no_permission",
    errno.EISDIR: "input.is_folder",
    errno.ENOSPC: "input.disk_full",
}


@dataclass(frozen=True)
class Source:
    """A file's name as the user gave it, and its bytes."""

    name: str
    content: bytes

    @property
    def sha256(self) -> str:
        return hashlib.sha256(self.content).hexdigest()


def os_cause(error: OSError) -> Text:
    return Text(_CAUSES.get(error.errno or 0, "input.os_error"), detail=error.strerror or type(error).__name__)


def read_source(path: str | os.PathLike[str]) -> Source:
    name = os.fspath(path)
    if Path(name).is_dir():
        raise refusal(name, Text("input.is_folder"))
    try:
        return Source(name, Path(name).read_bytes())
    except OSError as error:
        raise refusal(name, os_cause(error)) from error


def write_whole(path: Path, content: bytes) -> None:
    """Writes the file completely or not at all."""
    if path.is_dir():
        raise refusal(str(path), Text("input.is_folder"))
    draft = path.with_name(f".{os.getpid()}-{os.urandom(4).hex()}.haikan-draft")
    try:
        if path.exists() and not path.is_file():
            # A device or pipe, such as /dev/null, must be written to and never replaced.
            path.write_bytes(content)
            return
        draft.write_bytes(content)
        draft.replace(path)
    except OSError as error:
        raise refusal(str(path), Text("input.cannot_write", cause=os_cause(error))) from error
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()
