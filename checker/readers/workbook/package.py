"""The parts of an .xlsx file, found by their relationships and read a little at a time."""

import contextlib
import posixpath
import zipfile
from collections.abc import Iterator
from typing import NamedTuple, cast
from urllib.parse import unquote

from lxml import etree

from checker.errors import InputError
from checker.files import MEGABYTE
from checker.readers import limits

_USUAL_MAIN_PART = "xl/workbook.xml"
# Of XML that is held in memory at once: the styles, or one row.
_MOST_HELD_BYTES = 20 * MEGABYTE


class Relationship(NamedTuple):
    """`kind` is the last word of its type, which the strict and the transitional standard share."""

    kind: str
    part: str


class Package:
    def __init__(self, name: str, archive: zipfile.ZipFile) -> None:
        self.name, self._archive = name, archive
        self._members = {_part_name(member.filename): member for member in archive.infolist()}

    def workbook_part(self) -> str | None:
        """None for any other kind of document, or zip."""
        with contextlib.suppress(InputError), self.as_damage():
            for part in self.parts_of_kind("officedocument", ""):
                if part == _USUAL_MAIN_PART or self.tree(part).tag.rpartition("}")[2] == "workbook":
                    return part
                return None
        return _USUAL_MAIN_PART if _USUAL_MAIN_PART in self._members else None

    def relationships(self, owner: str) -> dict[str, Relationship]:
        """Those of a part, by their ids. The package's own are those of the empty name."""
        folder, name = posixpath.split(owner)
        listing = posixpath.join(folder, "_rels", f"{name}.rels")
        return {
            link.get("Id", ""): Relationship(
                link.get("Type", "").rpartition("/")[2].lower(), _part_name(link.get("Target", ""), folder)
            )
            for link in (self.tree(listing).iter("{*}Relationship") if listing in self._members else ())
        }

    def parts_of_kind(self, kind: str, owner: str) -> list[str]:
        """The first that the file holds, if any."""
        links = self.relationships(owner).values()
        return [link.part for link in links if link.kind == kind and link.part in self._members][:1]

    def chunks(self, part: str, most: int = limits.MOST_UNPACKED_WORKBOOK_BYTES) -> Iterator[bytes]:
        return limits.member_chunks(self.name, self._archive, self._members[part], most)

    def tree(self, part: str) -> etree._Element:
        parser = etree.XMLParser(resolve_entities=False, remove_comments=True, remove_pis=True)
        return self._without_doctype(etree.fromstring(b"".join(self.chunks(part, _MOST_HELD_BYTES)), parser))

    def elements(self, part: str, *tags: str) -> Iterator[etree._Element]:
        parser = etree.XMLPullParser(tag=tags, resolve_entities=False, remove_comments=True, remove_pis=True)
        held = 0
        for chunk in self.chunks(part):
            parser.feed(chunk)
            elements = [cast(etree._Element, element) for _, element in parser.read_events()]
            held = 0 if elements else held + len(chunk)
            limits.check_unpacked_size(self.name, held, _MOST_HELD_BYTES)
            yield from elements
            # Letting go of what has been read keeps a sheet of any length in little memory.
            if elements and (parent := self._without_doctype(elements[-1]).getparent()) is not None:
                last = elements[-1]
                elements.clear()
                del parent[: parent.index(last)]
        parser.close()

    @contextlib.contextmanager
    def as_damage(self) -> Iterator[None]:
        try:
            yield
        except (etree.LxmlError, LookupError, ValueError, TypeError, StopIteration, AttributeError) as error:
            raise limits.damaged(self.name) from error

    def _without_doctype(self, element: etree._Element) -> etree._Element:
        if element.getroottree().docinfo.internalDTD is not None:
            raise limits.damaged(self.name)
        return element


def is_on(element: etree._Element | None, attribute: str, default: bool = False) -> bool:
    """An attribute that is true or false, of an element that may be absent."""
    return element is not None and element.get(attribute, "1" if default else "0").strip() in ("1", "true")


def link_of(element: etree._Element) -> str:
    """The id of the relationship that an element names."""
    return next(str(value) for name, value in element.items() if str(name).endswith("}id"))


def _part_name(target: str, folder: str = "") -> str:
    """Letter case does not count, and some programs write Windows' own slashes."""
    return posixpath.normpath(posixpath.join("/", folder, unquote(target).replace("\\", "/"))).lstrip("/").lower()
