"""Reading and writing whole files, with errors that users can act on."""

import contextlib
import errno
import hashlib
import os
from dataclasses import dataclass
from pathlib import Path

from checker.errors import InputError, refusal
from checker.wording import Text

MEGABYTE = 2**20
MOST_FILE_BYTES = 1024 * MEGABYTE
MOST_JSON_BYTES = 200 * MEGABYTE
MOST_WORKBOOK_BYTES = 100 * MEGABYTE

_MOST_BYTES = {".json": MOST_JSON_BYTES, ".xlsx": MOST_WORKBOOK_BYTES, ".xlsm": MOST_WORKBOOK_BYTES}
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


def most_bytes(name: str) -> int:
    """The size limit for a file of this name."""
    return _MOST_BYTES.get(Path(name).suffix.lower(), MOST_FILE_BYTES)


def too_large(name: str, most: int) -> InputError:
    return refusal(name, Text("input.file_too_large", most=most // MEGABYTE))


def read_source(path: str | os.PathLike[str]) -> Source:
    name = os.fspath(path)
    most = most_bytes(name)
    try:
        if Path(name).is_dir():
            raise refusal(name, Text("input.is_folder"))
        with Path(name).open("rb") as file:
            size = os.fstat(file.fileno()).st_size
            if size > most:
                raise too_large(name, most)
            # A pipe or device tells no size, and may never end.
            content = file.read() if size else file.read(most + 1)
    except OSError as error:
        raise refusal(name, os_cause(error)) from error
    if len(content) > most:
        raise too_large(name, most)
    return Source(name, content)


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
