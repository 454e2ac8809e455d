"""Rewrites the text of a .ifc as ifcopenshell can be trusted to read it.

ifcopenshell opens a truncated file, drops raw Japanese, and gives up on the whole file at one bad escape or number.
Here the header is replaced, strings are decoded, and a malformed entity is emptied so that only its reader notices.
"""

import re
from collections.abc import Iterator

from checker.errors import refusal
from checker.files import Source
from checker.readers.ifc.forms.encoding import decoded_model
from checker.readers.ifc.forms.step_strings import STRING, in_plain_escapes
from checker.wording import Text

_COMMENT = r"/\*.*?\*/"
_GAP = rf"\s*+(?:{_COMMENT}\s*+)*+"
_NAME = r"[A-Za-z_][A-Za-z0-9_]*+"
_NUMBER = r"[-+]?[0-9]++(?:\.[0-9]*+)?+(?:[Ee][-+]?0*(?:30[0-7]|[12]?[0-9]?[0-9]))?"
_SIMPLE = rf'#[0-9]{{1,9}}+|[$*]|{_NUMBER}|{STRING}|\.{_NAME}\.|"[0-3][0-9A-F]*+"'
_DEEPEST_LIST = 5


def _list(depth: int) -> str:
    item = f"{_SIMPLE}|(?:{_NAME}{_GAP})?{_list(depth - 1)}" if depth else _SIMPLE
    return rf"\({_GAP}(?:(?:{item})(?:,(?![\s/])|(?=\))|{_GAP}(?:,{_GAP}|(?=\)))))*+\)"


_FLAGS = re.DOTALL | re.ASCII
_ENTITY = rf"#[0-9]{{1,9}}{_GAP}={_GAP}{_NAME}{_GAP}{_list(_DEEPEST_LIST)}{_GAP};"
_SOUND = re.compile(rf"(?:{_GAP}(?:{_ENTITY}|ENDSEC\s*+;\s*+DATA\s*+;))*+{_GAP}", _FLAGS)
_START = re.compile(rf"(#[0-9]{{1,9}}\s*=\s*{_NAME})\s*\((\s*'[^'\\]*'(?=\s*,))?", _FLAGS)
_NEXT = re.compile(rf"(?<=[;\n])[ \t]*#[0-9]+\s*=\s*{_NAME}\s*\(", _FLAGS)
_LOOSE_STRING = re.compile(r"(?<=[(,])\s*'(.{0,2000}?)'(?=\s*[,)])")
_STRING_OR_COMMENT = re.compile(f"({STRING})|{_COMMENT}", re.DOTALL)
_DATA = re.compile(r"(?:^|[;/])[ \t]*DATA\s*(?:\([^;]{0,200}\))?\s*;", re.MULTILINE)
_SCHEMA = re.compile(r"FILE_SCHEMA\s*\(\s*\(?\s*'\s*([^')]*)", re.IGNORECASE)
_END = "END-ISO-10303-21;"
# Drafts and minor releases go by names that ifcopenshell does not know, and differ in nothing that is read here.
_SCHEMAS = {"IFC2X3": "IFC2X3", "IFC4X3": "IFC4X3_ADD2", "IFC4": "IFC4"}
_HEADER = "FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');FILE_SCHEMA(('{}'));"
_MOST_MALFORMED = 10_000


def sound_step(source: Source) -> str:
    """The whole file in ASCII, without comments."""
    text = decoded_model(source)
    end = text.rfind(_END)
    if end < 0 or _START.search(text, end) or "ISO-10303-21;" in text[end + len(_END) :]:
        raise refusal(source.name, Text("ifc.cut_short"))
    data = _DATA.search(text, 0, end)
    stated = _SCHEMA.search(text, 0, data.start() if data else end)
    if data is None:
        raise _malformed(source, text, stated.start() if stated else 0)
    name = stated[1].upper() if stated else ""
    schema = next((known for start, known in _SCHEMAS.items() if name.startswith(start)), None)
    if schema is None:
        raise refusal(source.name, Text("ifc.unknown_schema", schema=name[:40]))
    closing = text.rfind("ENDSEC", data.end(), end)
    is_closing = closing >= 0 and re.fullmatch(rf"ENDSEC\s*;{_GAP}", text[closing:end], _FLAGS)
    body = "".join(_statements(source, text, data.end(), closing if is_closing else end))
    if "/*" in body:
        body = _STRING_OR_COMMENT.sub(lambda match: match[1] or " ", body)
    return f"ISO-10303-21;HEADER;{_HEADER.format(schema)}ENDSEC;DATA;{in_plain_escapes(body)}\nENDSEC;{_END}"


def _statements(source: Source, text: str, at: int, end: int) -> Iterator[str]:
    for _ in range(_MOST_MALFORMED):
        sound = _SOUND.match(text, at, end)
        stop = sound.end() if sound else at
        yield text[at:stop]
        if stop == end:
            return
        start, following = _START.match(text, stop, end), _NEXT.search(text, stop + 1, end)
        at = following.start() if following else end
        statement = text[stop:at]
        # With no class to go by, or with another entity run into it, there is no telling what was lost.
        if start is None or "\0" in statement or "/*" in statement or _START.search(statement, 1):
            break
        requoted = _LOOSE_STRING.sub(lambda match: "'{}'".format(re.sub("'+", "''", match[1])), statement)
        yield requoted if _SOUND.fullmatch(requoted) else f"{start[1]}({start[2] or ''});\n"
    raise _malformed(source, text, stop)


def _malformed(source: Source, text: str, at: int) -> Exception:
    line = Text("input.line", line=text.count("\n", 0, at) + 1)
    return refusal(source.name, Text("ifc.bad_step", detail=text[at : at + 40]), line)
