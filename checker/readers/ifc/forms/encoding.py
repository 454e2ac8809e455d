"""A model's text, where a few lines of it are in another encoding than the rest."""

import re

from checker.errors import InputError
from checker.files import Source
from checker.readers.decoding import decode, marked_encoding

_MOST_STRAY_LINES = 20
_RAW_LINE = re.compile(rb"^[\x00-\x09\x0b-\x7f]*+[\x80-\xff].*", re.MULTILINE)


def decoded_model(source: Source) -> str:
    try:
        return decode(source)
    except InputError:
        if marked_encoding(source.content) not in (None, "utf-8"):
            raise
        # European exporters write their own letters raw, one at a time among ASCII.
        if not re.search(rb"[\x80-\xff]{3}", source.content):
            return source.content.decode("latin-1").replace("\r\n", "\n")
        # A path in the header is often in the system's encoding, whatever the rest is in.
        lines = _RAW_LINE.findall(source.content)
        strays = {encoding: sum(not _fits(line, encoding) for line in lines) for encoding in ("utf-8", "cp932")}
        encoding = min(strays, key=strays.__getitem__)
        if strays[encoding] > _MOST_STRAY_LINES:
            raise
        return source.content.decode(encoding, "replace").lstrip("\ufeff").replace("\r\n", "\n")


def _fits(line: bytes, encoding: str) -> bool:
    return "\ufffd" not in line.decode(encoding, "replace")
