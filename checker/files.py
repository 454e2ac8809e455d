"""Reading and writing whole files, with errors that users can act on."""

import contextlib
import errno
import hashlib
import ntpath
import os
import shutil
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import AbstractContextManager
from dataclasses import dataclass
from pathlib import Path

from checker.errors import InputError, refusal
from checker.wording import Text

MEGABYTE = 2**20
MOST_FILE_BYTES = 1024 * MEGABYTE
MOST_JSON_BYTES = 200 * MEGABYTE
MOST_WORKBOOK_BYTES = 100 * MEGABYTE

_MOST_BYTES = {".json": MOST_JSON_BYTES, ".xlsx": MOST_WORKBOOK_BYTES, ".xlsm": MOST_WORKBOOK_BYTES}
_WRITABLE = 0o222
_LONG, _LONG_SHARE, _DEVICE = "\\\\?\\", "\\\\?\\UNC\\", "\\\\.\\"
_CAUSES = {
    errno.ENOENT: "input.no_such_file",
    errno.EACCES: "input.no_permission",
    errno.EPERM: "input.no_permission",
    errno.EISDIR: "input.is_folder",
    errno.ENOSPC: "input.disk_full",
    errno.EDQUOT: "input.disk_full",
    errno.EBADF: "input.closed",
}


@dataclass(frozen=True)
class Source:
    """A file's name as the user gave it, and its bytes."""

    name: str
    content: bytes

    @property
    def sha256(self) -> str:
        return hashlib.sha256(self.content).hexdigest()


def long_path(path: str | os.PathLike[str]) -> Path:
    """The form in which Windows takes a path of over 259 characters with no administrator's setting."""
    return Path(_long_form(ntpath.abspath(path)) if os.name == "nt" else path)


def _long_form(absolute: str) -> str:
    if absolute.startswith((_LONG, _DEVICE)):
        return absolute
    return _LONG_SHARE + absolute[2:] if absolute.startswith("\\\\") else _LONG + absolute


def usual_form(path: str | os.PathLike[str]) -> str:
    """A `long_path` as people write it."""
    text = os.fspath(path)
    return "\\\\" + text.removeprefix(_LONG_SHARE) if text.startswith(_LONG_SHARE) else text.removeprefix(_LONG)


def resolved(path: Path) -> Path:
    """With links followed. Some drives of Windows cannot tell where a path leads, and it then stands as it is."""
    try:
        return path.resolve()
    except OSError:
        return path.absolute()


def paths_under(folder: Path) -> list[Path]:
    """Everything in it, in order and however deep, named from `folder` as it was given."""
    top = long_path(folder)
    return sorted((folder / path.relative_to(top) for path in top.rglob("*")), key=Path.as_posix)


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
        if long_path(name).is_dir():
            raise refusal(name, Text("input.is_folder"))
        with long_path(name).open("rb") as file:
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
    write_together({path: content})


def write_together(contents: Mapping[Path, bytes]) -> None:
    """Writes all the files completely, or changes none. A link is followed, and a read-only file is refused."""
    drafts: dict[Path, Path] = {}
    try:
        for given, content in contents.items():
            with _writing(given):
                path = long_path(given)
                if path.is_dir():
                    raise refusal(str(given), Text("input.is_folder"))
                if path.exists() and not path.is_file():
                    # A device or pipe, such as /dev/null, must be written to and never replaced.
                    path.write_bytes(content)
                    continue
                # The folder's permissions would let it be replaced, and the superuser's would too.
                if path.exists() and not (path.stat().st_mode & _WRITABLE and os.access(path, os.W_OK)):
                    raise refusal(str(given), Text("input.cannot_write", cause=Text("input.read_only")))
                target = Path(os.path.realpath(path)) if path.is_symlink() else path
                drafts[target] = _scratch_name(target.parent)
                drafts[target].touch(0o600 if path.exists() else 0o666, exist_ok=False)
                drafts[target].write_bytes(content)
        replace_together(drafts, _writing)
    finally:
        _remove(drafts.values())


def replace_together(drafts: Mapping[Path, Path], writing: Callable[[Path], AbstractContextManager[None]]) -> None:
    """Puts each draft in the place of its key, with that file's permissions. If one cannot be, all are as they were.

    `writing` turns an error at a path into the caller's own.
    """
    earlier: dict[Path, Path] = {}
    replaced: list[Path] = []
    try:
        for target, draft in drafts.items():
            with writing(target):
                if target.is_file() and not target.is_symlink():
                    if len(drafts) > 1:
                        earlier[target] = _scratch_name(draft.parent)
                        _keep(target, earlier[target])
                    # A memory stick or a shared drive may have no permissions to set.
                    with contextlib.suppress(OSError):
                        shutil.copymode(target, draft)
                draft.replace(target)
                replaced.append(target)
    except BaseException:
        for target in replaced if len(drafts) > 1 else ():
            with contextlib.suppress(OSError):
                earlier.pop(target).replace(target) if target in earlier else target.unlink()
        raise
    finally:
        _remove(earlier.values())


def _keep(path: Path, copy: Path) -> None:
    """A second name takes no room. On Windows it could not be removed while Excel has the file open."""
    if os.name != "nt":
        with contextlib.suppress(OSError):
            copy.hardlink_to(path)
            return
    shutil.copyfile(path, copy)
    with contextlib.suppress(OSError):
        shutil.copystat(path, copy)


def _scratch_name(folder: Path) -> Path:
    return folder / f".{os.getpid()}-{os.urandom(6).hex()}.haikan-draft"


def _remove(paths: Iterable[Path]) -> None:
    for path in paths:
        with contextlib.suppress(OSError):
            path.unlink()


@contextlib.contextmanager
def _writing(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise refusal(usual_form(path), Text("input.cannot_write", cause=os_cause(error))) from error
