"""Feeds XML to lxml a piece at a time, with entities and the network off."""

import re
from collections.abc import Callable, Iterator
from typing import Any, Literal

from checker.errors import refusal
from checker.files import Source
from checker.readers.ifc.forms.encoding import decoded_model
from checker.wording import Text

# Small enough that the tree is still in the processor's cache when it is read.
_PIECE = 1 << 15
_PROLOG = re.compile(rb"(?:\s++|<\?.*?\?>|<!--.*?-->)*+", re.DOTALL)
_ROOT = re.compile(rb"<(?:[\w.-]+:)?([^\s/<>]{1,80})")
_DECLARATION = re.compile(rb"\s*<\?xml\s[^>]*>")
_ENCODING = re.compile(rb"\s*<\?xml\s[^>]*encoding\s*=\s*[\"']([\w.-]+)")
# libxml2 reports a namespace that is not a valid address, or a prefix never declared, with a level below this.
_FATAL = 3
_LAST_TAG = re.compile(rb"(?:</(?:[\w.-]+:)?([^\s/<>]+)\s*|/)>(?:\s++|<!--.*?-->|<\?.*?\?>)*+\Z", re.DOTALL)
_HEADER = re.compile(rb"<((?:[\w.-]+:)?(?:iso_10303_28_)?header)\b.*?</\1\s*>", re.DOTALL)
_BARE_AMPERSAND = re.compile(rb"&(?!#?\w+;)")
_CONTROL = re.compile(rb"[\x01-\x08\x0b\x0c\x0e-\x1f]|&#(?:x0*1?[0-9a-fA-F]|0*(?:[12]?[0-9]|3[01]));")
_NEAR_AN_END = 1 << 16


class Answers(dict[str, Any]):
    """A function's answers, kept. Indexing it costs half as much as calling a cached function."""

    def __init__(self, function: Callable[[str], object]) -> None:
        self._function = function

    def __missing__(self, question: str) -> Any:
        answer = self[question] = self._function(question)
        return answer


def local_name(tag: str) -> str:
    return tag.rpartition("}")[2].rpartition(":")[2].strip()


def in_utf8(source: Source) -> Source:
    """Editors save a file in another encoding and leave its declaration alone, so the bytes count for more."""
    content = source.content.removeprefix(b"\xef\xbb\xbf").removesuffix(b"\x1a")
    if b"\0" not in content[:200] and (content.isascii() or _decoded(content, "utf-8") is not None):
        return Source(source.name, content)
    declared = _ENCODING.match(content)
    encoding = declared[1].decode().lower() if declared else ""
    text = _decoded(content, encoding) if encoding.startswith(("iso", "windows-125", "euc", "latin")) else None
    return Source(source.name, (decoded_model(source) if text is None else text).encode(errors="replace"))


def _decoded(content: bytes, encoding: str) -> str | None:
    try:
        return content.decode(encoding)
    except (UnicodeError, LookupError):
        return None


def root_name(source: Source) -> str:
    prolog = _PROLOG.match(source.content)
    start = prolog.end() if prolog else 0
    if source.content[start : start + 9].upper() == b"<!DOCTYPE":
        raise refusal(source.name, Text("ifc.doctype"))
    root = _ROOT.match(source.content, start)
    if root is None or root[1].startswith((b"!", b"?")):
        raise refusal(source.name, Text("ifc.cut_short"))
    return root[1].decode(errors="replace")


def mended(source: Source) -> Source:
    """Without its header, and with the slips of writers that escape no text. No figure or reference is touched."""
    content = source.content
    if header := _HEADER.search(content, 0, _NEAR_AN_END):
        content = content[: header.start()] + b"\n" * header[0].count(b"\n") + content[header.end() :]
    return Source(source.name, _BARE_AMPERSAND.sub(b"&amp;", _CONTROL.sub(b" ", content)))


def pulled(
    source: Source, events: tuple[Literal["start", "end"], ...], tag: str | None = None
) -> Iterator[list[tuple[str, Any]]]:
    """The events of each piece. Real files have faults of namespace, which are let through; no other fault is."""
    from lxml import etree

    parser: Any = etree.XMLPullParser(
        events,
        tag=tag,
        encoding="utf-8",
        recover=True,
        resolve_entities=False,
        load_dtd=False,
        no_network=True,
        huge_tree=True,
        collect_ids=False,
        remove_blank_text=True,
        remove_comments=True,
        remove_pis=True,
    )
    content = source.content
    declaration = _DECLARATION.match(content)
    skipped = declaration.end() if declaration else 0
    parser.feed(b"\n" * content.count(b"\n", 0, skipped))
    for start in [*range(skipped, len(content), _PIECE), None]:
        try:
            parser.close() if start is None else parser.feed(content[start : start + _PIECE])
        except etree.XMLSyntaxError as error:
            raise refusal(source.name, Text("ifc.bad_xml", detail=error.msg)) from error
        for fault in parser.feed_error_log:
            if fault.level >= _FATAL and fault.message.startswith("Excessive depth"):
                raise refusal(source.name, Text("ifc.too_deep"))
            if fault.level >= _FATAL:
                cause = Text("ifc.bad_xml", detail=fault.message.strip()[:120])
                raise refusal(source.name, cause, Text("input.line", line=fault.line))
        yield list(parser.read_events())
    # Some releases of libxml2 close what is left open without a word.
    last = _LAST_TAG.search(content[-_NEAR_AN_END:])
    is_one_tag = last and not last[1] and content.count(b"<", skipped) == 1
    if not is_one_tag and (last is None or last[1] != root_name(source).encode()):
        raise refusal(source.name, Text("ifc.cut_short"))
