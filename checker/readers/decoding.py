"""Text from bytes, in the encodings that Japanese Windows saves."""

import codecs
import contextlib
import re

from checker.errors import InputError, refusal
from checker.files import Source
from checker.wording import Text

# UTF-32's mark begins with UTF-16's, so it comes first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SAMPLE = 65536
# Python's cp932 makes these of bytes that no Shift_JIS text holds.
_NOT_SHIFT_JIS = re.compile("[\x80\uf8f0-\uf8f3]")


def decode(source: Source) -> str:
    """The text, with no byte-order mark and with `\\n` for every line end."""
    marked = marked_encoding(source.content)
    try:
        text = source.content.decode(marked or "utf-8")
    except UnicodeDecodeError as error:
        text = "" if marked else _as_shift_jis(source.content, error.start)
        if not text and _ends_inside_a_character(source.content, marked):
            raise refusal(source.name, Text("input.damaged")) from error
        if not text:
            raise _undecodable(source, source.content[: error.start].decode(marked or "utf-8", "replace")) from error
    # Old editors end a file with Ctrl-Z.
    text = text.lstrip("\ufeff").rstrip("\x1a")
    return text.replace("\r\n", "\n").replace("\r", "\n") if "\r" in text else text


def marked_encoding(content: bytes) -> str | None:
    """The encoding that the first bytes show, by a byte-order mark or by UTF-16's zeros."""
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    if len(content) >= 2 and (content[0] == 0) != (content[1] == 0):
        return "utf-16-le" if content[0] else "utf-16-be"
    return None


def opening(content: bytes, length: int = 4096) -> str:
    """Enough of the text to tell a file's kind, with no leading mark or space."""
    return content[:length].decode(marked_encoding(content) or "utf-8", "ignore").lstrip("\ufeff").lstrip()


def _as_shift_jis(content: bytes, first_fault: int) -> str:
    """The text, or none if it is damaged UTF-8 or EUC-JP, which cp932 would turn into other characters in silence."""
    start = max(0, first_fault - _SAMPLE)
    as_utf8 = content[start : first_fault + _SAMPLE].decode("utf-8", "replace")
    if len(re.findall("[\u3000-\u9fff\uff00-\uffef]", as_utf8)) > as_utf8.count("\ufffd") + 1:
        return ""
    try:
        text = content.decode("cp932")
    except UnicodeDecodeError:
        return ""
    return "" if _NOT_SHIFT_JIS.search(text) or _is_euc(content) else text


def _ends_inside_a_character(content: bytes, marked: str | None) -> bool:
    for encoding in [marked] if marked else ["utf-8", "cp932"]:
        decoder = codecs.getincrementaldecoder(encoding)()
        with contextlib.suppress(UnicodeError):
            decoder.decode(content)
            return bool(decoder.getstate()[0])
    return False


def _is_euc(content: bytes) -> bool:
    try:
        return re.search("[ぁ-ヶ]", content.decode("euc_jp")) is not None
    except UnicodeDecodeError:
        return False


def _undecodable(source: Source, before: str) -> InputError:
    return refusal(source.name, Text("input.unknown_encoding"), Text("input.line", line=before.count("\n") + 1))
