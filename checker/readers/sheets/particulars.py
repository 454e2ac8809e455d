"""The title block: the job, the system and its materials. A value is taken from its label, or else from any text."""

import datetime
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import pairwise
from typing import Any, TypeVar

from checker.readers.sheets.figures import SheetFigure, figures_in
from checker.readers.sheets.grid import SheetCell
from checker.readers.sheets.pieces import chosen, masked
from checker.readers.sheets.remarks import Trail
from checker.readers.sheets.statements import Statement
from checker.readers.sheets.vocabulary import choices_in, every_sense, mentions, words
from checker.readers.spellings import meaning, meaning_within
from checker.readers.tidy.scalars import UnclearError, tidy_date

T = TypeVar("T")
Said = tuple[str, SheetCell]
# A rule for the sizes from the first to the second.
SizeRule = tuple[int, int, str]

_DAY = re.compile(
    r"(?:令和|平成|西暦|[RH]\.?)? ?(?:\d{1,4}|元) ?[-/.年] ?\d{1,2} ?[-/.月] ?\d{1,2} ?日?|(?<!\d)20\d{6}(?!\d)"
)
_SERIAL_DAYS = range(30_000, 70_000)
_STOREYS = re.compile(r"地上 ?:? ?(\d+)|(?<![下\d])(\d+) ?(?:階建|F建)|(平屋|平家)")
_BARE_STOREYS = re.compile(r"(?<![下B\d])(?<!下 )(\d+) ?(?:階|F|$)")
_SIZE_BOUND = re.compile(r"(\d+) ?(?:A|Su|mm)? ?(以下|以上|未満|超|まで|から|~(?! ?\d))|(\d+) ?A? ?~ ?(\d+) ?A")
_JOINT = re.compile("(ね[じぢ]|ネジ|螺|screw|thread)|(溶接|weld)", re.IGNORECASE)
_USE_CLASS = re.compile(r"(?<!\d)\(?\d{1,2}(?:の[23])?\)? ?項(?: ?[イロハニ](?![ァ-ヶー])(?: ?\([1-5]\))?)?")
_ANY_SIZE = 10_000


class Particulars:
    """`shared` is what a cover says for every system of the book."""

    def __init__(
        self, statements: Sequence[Statement], cells: Sequence[SheetCell], shared: "Particulars | None"
    ) -> None:
        self._statements, self._shared = statements, shared
        first_values = {
            piece.cell
            for each in statements
            if each.role in ("name", "other") and "方式" not in each.label.text
            for piece in each.values[:1]
        }
        names = first_values & {piece.cell for each in statements if each.role == "name" for piece in each.values}
        self._texts = [(chosen(cell.text), cell) for cell in cells if cell not in names]
        # Whether there is a detector is said by a label and its value together.
        self._texts += [(each.label.text + each.text, each.cell) for each in statements if each.role == "detector"]

    def labelled(self, *roles: str) -> list[Said]:
        found = (each for role in roles for each in self._statements if each.role == role and each.values)
        return [
            (each.text, next((piece for piece in each.values if not piece.is_filler), each.values[0]).cell)
            for each in found
        ]

    def find(self, read: Callable[[str], Iterable[T]], *roles: str, anywhere: bool = True) -> dict[T, SheetCell]:
        """Every value that the first source with any gives."""
        for source in (self.labelled(*roles), self._texts if anywhere else []):
            if found := {value: cell for text, cell in reversed(source) for value in read(text)}:
                return found
        return self._shared.find(read, *roles, anywhere=anywhere) if self._shared else {}

    def choice(self, field: str, *roles: str, anywhere: bool = True) -> dict[str, SheetCell]:
        return self.find(lambda text: choices_in(field, text), *roles, anywhere=anywhere)

    def figure(self, role: str, *kinds: str | None) -> SheetFigure | None:
        own = next((found for each in self._statements if each.role == role and (found := each.first(*kinds))), None)
        return own or (self._shared.figure(role, *kinds) if self._shared else None)

    def name(self) -> str | None:
        for each in (each for each in self._statements if each.role == "name"):
            if piece := next((piece for piece in each.values if not piece.is_filler), None):
                return " ".join((each.text if piece.cell is each.cell else piece.cell.shown).split())
        return self._shared.name() if self._shared else None

    def day(self) -> tuple[datetime.date, SheetCell] | None:
        """That of submission, else the latest on which the sheet was made."""
        found = self.find(_days, "submitted", anywhere=False) or self.find(_days, "date", anywhere=False)
        found = found or self.find(
            lambda text: _days(text) if _DAY.search(text) and not mentions("other_day", text) else ()
        )
        return max(found.items(), key=lambda item: item[0], default=None)

    def system(self, titles: Iterable[str]) -> dict[str, SheetCell | None]:
        """By its label, the sheet's title, any other text that is no footnote, or the worksheet's name."""
        headlines = [said for said in self._texts if mentions("title", said[0])]
        plain = [said for said in self._texts if not said[0].startswith(("※", "注", "*"))]
        for source in (
            self.labelled("system"),
            [(" ".join(text for text, _ in self.labelled("system")), cell) for _, cell in self.labelled("system")],
            headlines,
            plain,
            [(title, None) for title in titles],
        ):
            found = {code: cell for text, cell in reversed(source) for code in every_sense("systems", text)}
            wider = {code for narrow in found for code in words("narrows").get(narrow, ())}
            if found and (source is not headlines or not self._narrowed(found, plain)):
                return {code: cell for code, cell in found.items() if code not in wider}
        return self._shared.system(()) if self._shared else {}

    @staticmethod
    def _narrowed(found: Iterable[str], texts: Sequence[Said]) -> bool:
        """A title may say only スプリンクラー設備, of a system that the text calls 水道連結型."""
        senses = (code for text, _ in texts for code in every_sense("systems", text))
        return any(not set(found).isdisjoint(words("narrows").get(code, ())) and code not in found for code in senses)

    def storeys(self) -> dict[int, SheetCell]:
        def bare(text: str) -> list[int]:
            return [max(map(int, found))] if (found := _BARE_STOREYS.findall(text)) else []

        def plain(text: str) -> list[int]:
            return [int(match[1] or match[2] or 1) for match in _STOREYS.finditer(text)]

        return self.find(lambda text: plain(text) or bare(text), "storeys", anywhere=False) or self.find(plain)

    def materials(self) -> dict[SizeRule, SheetCell]:
        return self.find(lambda text: by_size(text, material_in), "material")

    def joints(self) -> dict[SizeRule, SheetCell]:
        return self.find(lambda text: by_size(text, joint_in), "joint")

    def flow_each(self) -> SheetFigure | None:
        """It often stands beside the count: 2個 (各150L/min)."""
        own = [each for each in self._statements if each.role == "each_flow" and each.first("flow", None)]
        if own:
            return own[0].first("flow") or own[0].first(None)
        flows = [
            figure
            for each in self._statements
            if each.role == "count"
            for figure, _ in each.figures
            if figure.is_in("flow")
        ]
        return min(flows, key=lambda figure: figure.value, default=None)


def _days(text: str) -> Iterator[datetime.date]:
    bare = text.replace(" ", "")
    if bare.isdecimal() and len(bare) == 5 and int(bare) in _SERIAL_DAYS:
        yield datetime.date(1899, 12, 30) + datetime.timedelta(int(bare))
    for match in _DAY.finditer(re.sub(r"\([^()]*\)(?=[年\d])", "", bare)):
        try:
            day = tidy_date(match[0])
        except UnclearError:
            continue
        if isinstance(day, datetime.date):
            yield day


def _use_classes(text: str) -> list[str]:
    return [code for match in _USE_CLASS.finditer(text) if (code := meaning("use_class", match[0]))]


def material_in(text: str) -> str | None:
    if (whole := meaning("material", text)) not in (None, "other"):
        return whole
    spaced = re.sub(r"(?<=[\x21-\x7e])(?=[^\x00-\x7f])|(?<=[^\x00-\x7f])(?=[\x21-\x7e])|[はをの・]", " ", text)
    return meaning_within("material", text) or meaning_within("material", spaced)


def joint_in(text: str) -> str | None:
    """`threaded`, `welded`, or `welded` and a radius."""
    kinds = {"threaded" if match[1] else "welded" for match in _JOINT.finditer(text)}
    radii = [code for code, word in (("short", "ショート"), ("long", "ロング")) if word in text or code in text.lower()]
    if len(kinds) != 1:
        return None
    return " ".join((*kinds, *(radii if len(radii) == 1 and "welded" in kinds else ())))


def by_size(text: str, read: Callable[[str], str | None]) -> Iterator[SizeRule]:
    """`50A以下ねじ込み、65A以上溶接` and `ねじ込み(50A以下)・溶接(65A以上)` each give two rules."""
    bounds = list(_SIZE_BOUND.finditer(text))
    if not bounds:
        whole = read(text)
        parts = [whole] if whole else [read(part) for part in re.split("[、,/・;\n]|及び|および", text)]
        yield from ((0, _ANY_SIZE, part) for part in parts if part)
        return
    cuts = [-1, *(match.start() for match in re.finditer("[、,/・;\n。]", masked(text))), len(text)]
    clauses = [text[start + 1 : end] for start, end in pairwise(cuts)]
    if clauses[1:] and all(read(_SIZE_BOUND.sub(" ", clause)) for clause in clauses if clause.strip()):
        yield from (rule for clause in clauses for rule in by_size(clause, read))
        return
    edges = [0, *(edge for match in bounds for edge in match.span()), len(text)]
    between = [text[start:end] for start, end in zip(edges[::2], edges[1::2], strict=True)]
    values = [read(part.strip(" 、,/・;()：:")) for part in between]
    if len(bounds) == 1 and values[0] and values[1] and between[0].endswith("(") and ")" in between[1]:
        yield 0, _ANY_SIZE, values[0]
    follows = bool(values[-1]) and (not values[0] or len(bounds) == 1)
    for match, value in zip(bounds, values[1:] if follows else values, strict=False):
        size, word = int(match[1] or match[3]), match[2]
        least, most = (
            (size, int(match[4]))
            if match[4]
            else (0, size - (word == "未満"))
            if word in ("以下", "未満", "まで")
            else (size + (word == "超"), _ANY_SIZE)
        )
        if value:
            yield least, most, value


def rule_for(rules: Iterable[SizeRule], size: int) -> set[str]:
    """A rule for some sizes comes before one for all."""
    fitting = [rule for rule in rules if rule[0] <= size <= rule[1]]
    return {rule[2] for rule in fitting if rule[:2] != (0, _ANY_SIZE)} or {rule[2] for rule in fitting}


def put_particulars(data: dict[str, Any], said: Particulars, titles: Iterable[str], trail: Trail) -> None:
    def put(path: str, found: dict[Any, Any]) -> None:
        if len(found) == 1:
            [(value, cell)] = found.items()
            trail.put(data, (), path, value, *filter(None, [cell]))
        elif found:
            trail.remark("unclear", "several", next(iter(found.values())), about=path, choices=list(map(str, found)))

    def put_figure(path: str, figure: SheetFigure | None, is_whole: bool = False) -> None:
        if figure and figure.value:
            value = figure.converted(1).value
            trail.put(data, (), path, int(value) if is_whole and value % 1 == 0 else value, figure.converted(1))

    if name := said.name():
        trail.put(data, (), "project.name", name)
    if day := said.day():
        trail.put(data, (), "project.date", day[0].isoformat(), day[1])
    put(
        "project.building_started_on",
        {day.isoformat(): cell for day, cell in said.find(_days, "started", anywhere=False).items()},
    )
    put("project.storeys", said.storeys())
    put("system.type", said.system(titles))
    put("system.formula", said.choice("system.formula", "formula"))
    whole = said.figure("whole_area", "area", None)
    whole = whole if whole and whole.value < words("whole_area_serves_under_m2") else None
    put_figure("project.floor_area_m2", said.figure("area", "area", None) or whole)
    put_figure("system.simultaneous_outlets", said.figure("count", "count", None), True)
    put_figure("system.flow_per_outlet_lpm", said.flow_each())
    put("project.occupancy", said.choice("project.occupancy", "use", anywhere=False))
    put("project.use_class", said.find(_use_classes, "use", anywhere=False))
    put("system.foam_agent", said.choice("system.foam_agent"))
    put("system.head", said.choice("system.head", "head_type"))
    put("route.finish", said.choice("route.finish", "finish"))
    put("system.flow_detector", said.choice("system.flow_detector"))
    if "flow_detector" not in data.get("system", {}) or "wet" in data["system"].values():
        put("system.flow_detector", said.find(lambda text: ["none"] * mentions("no_detector", text)))
    for text, cell in said.labelled("use"):
        if mentions("special_use", text) and "occupancy" not in data.get("project", {}):
            trail.remark("doubt", "special_use", cell, about="project.occupancy")
    if installed := said.figure("installed", "count", None):
        others = [one.value for one, _ in figures_in(installed.cell.text, installed.cell) if one.is_in("count")]
        put_figure("system.installed_outlets", installed._replace(value=max([installed.value, *others])), True)
