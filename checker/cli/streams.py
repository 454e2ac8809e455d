"""Standard output and error, in an encoding that their reader understands."""

import codecs
import errno
import io
import json
import os
import re
import stat
import sys
import unicodedata
from typing import TextIO

_JAPANESE_WINDOWS = "cp932"
_LOOKALIKES = str.maketrans({"≥": "≧", "≤": "≦", "–": "-", "—": "―", "·": "・", "≈": "≒", "\u2044": "/"})
_NOT_ASCII = re.compile(r"[^\x00-\x7f]")
_HTML_PARTS = re.compile(r"(<style\b.*?</style>)|(<script\b.*?</script>)|[^\x00-\x7f]", re.DOTALL)


def set_up_streams() -> None:
    """UTF-8, except into a pipe in a Japanese Windows console: PowerShell and `more` read that as cp932."""
    codecs.register_error("haikan.lookalike", _lookalike)
    is_japanese_console = _console_encoding() == _JAPANESE_WINDOWS and not os.environ.get("PYTHONIOENCODING")
    for stream in (sys.stdout, sys.stderr):
        if not isinstance(stream, io.TextIOWrapper):
            continue
        if is_japanese_console and _is_pipe(stream):
            stream.reconfigure(encoding=_JAPANESE_WINDOWS, errors="haikan.lookalike")
        else:
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")


def fitted_to(stream: TextIO | None, document: str) -> str:
    """JSON and HTML must read as UTF-8. In a cp932 pipe they become ASCII, which either kind of reader takes."""
    if getattr(stream, "encoding", None) != _JAPANESE_WINDOWS:
        return document
    if re.match(r'\{\s*"', document):
        return _script_escaped(document)
    return _HTML_PARTS.sub(_html_escaped, document) if document[:9].lower() == "<!doctype" else document


def reader_has_left(error: OSError, stream: TextIO) -> bool:
    """As `head` and `more` do. Windows reports it as an invalid argument."""
    return isinstance(error, BrokenPipeError) or (error.errno == errno.EINVAL and _is_pipe(stream))


def _console_encoding() -> str | None:
    if sys.platform == "win32":
        import ctypes

        return f"cp{ctypes.windll.kernel32.GetConsoleOutputCP()}"
    return None


def _is_pipe(stream: TextIO) -> bool:
    try:
        return stat.S_ISFIFO(os.fstat(stream.fileno()).st_mode)
    except (OSError, ValueError):
        return False


def _lookalike(error: UnicodeError) -> tuple[str, int]:
    """m³ becomes m3, and what has no likeness in cp932 becomes an escape."""
    assert isinstance(error, UnicodeEncodeError)
    plain = unicodedata.normalize("NFKC", error.object[error.start : error.end]).translate(_LOOKALIKES)
    return plain.encode(_JAPANESE_WINDOWS, "backslashreplace").decode(_JAPANESE_WINDOWS), error.end


def _script_escaped(text: str) -> str:
    return _NOT_ASCII.sub(lambda found: json.dumps(found[0])[1:-1], text)


def _html_escaped(part: re.Match[str]) -> str:
    style, script = part.groups()
    if style:
        return _NOT_ASCII.sub(lambda found: f"\\{ord(found[0]):x} ", style)
    return _script_escaped(script) if script else f"&#{ord(part[0])};"
