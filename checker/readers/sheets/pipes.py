"""Sections as the pipes of a route."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import Any

from checker.errors import Where
from checker.law.fittings import manual_cell, notice_cell
from checker.law.tables import materials, size_number
from checker.readers.sheets.figures import SheetFigure
from checker.readers.sheets.fittings import ListedFitting
from checker.readers.sheets.particulars import Particulars, joint_in, material_in, rule_for
from checker.readers.sheets.remarks import Trail, origin_of
from checker.readers.sheets.rows import Section
from checker.readers.sheets.vocabulary import fitting_named

Data = dict[str, Any]

_FIELDS = {
    "flow": "flow_lpm", "loss": "loss_m", "unit_loss": "unit_loss_m_per_100m", "total": "claimed.total_length_m",
    "fitted": "claimed.equivalent_length_m", "bore": "claimed.bore_mm", "coefficient": "claimed.coefficient",
}  # fmt: skip
_ENDS = re.compile(r"([^-~→⇒>―—–ー ]{1,4}) ?(?:[-~→⇒―—–ー]|->) ?([^-~→⇒>―—–ー ]{1,4})")
_JOINTS = ("threaded", "welded short", "welded long")
_METERS = ("meter_tangential", "meter_axial")


def pipes_of(
    sections: Sequence[Section],
    is_mains: bool,
    said: Particulars,
    given: Mapping[str, Any],
    trail: Trail,
) -> list[Data]:
    """`given` are the defaults for pipes that the user supplies."""
    writer = _PipeWriter(said, given, any(section.fittings for section in sections), is_mains, trail)
    names = [_name_of(section) for section in sections]
    _mind_the_chain(sections, names, trail)
    counts, pipes = Counter(names), []
    for place, (section, name) in enumerate(zip(sections, names, strict=True)):
        pipe = writer.pipe(section, ("pipes", place))
        pipes.append({"id": name if counts[name] == 1 else f"{name} ({place + 1})", **pipe} if name else pipe)
    if any(section.value("rise") for section in sections):
        for place, section in enumerate(sections):
            trail.put(
                pipes[place],
                ("pipes", place),
                "rise_m",
                section.value("rise"),
                *filter(None, [section.figures.get("rise")]),
            )
    return pipes


def _name_of(section: Section) -> str:
    texts = {role: " ".join(cell.text.split()) for role, cell in section.texts.items()}
    if "from" in texts and "to" in texts:
        return f"{texts['from']}-{texts['to']}"
    return texts.get("name", "").removeprefix("区間").removesuffix("間").strip() or (
        f"No.{texts['number']}" if "number" in texts else ""
    )


def _mind_the_chain(sections: Sequence[Section], names: Sequence[str], trail: Trail) -> None:
    """Sections named by their ends should join. If not, a row is missing, or the table has branches."""
    ends = [_ENDS.fullmatch(name) for name in names]
    for (one, other), section in zip(pairwise(ends), sections[1:], strict=False):
        if one and other and {*one.groups()}.isdisjoint(other.groups()):
            trail.remark("unclear", "not_joined", section.cell, one=one[0], other=other[0])
    at_node = Counter(end for name in set(names) if (match := _ENDS.fullmatch(name)) for end in match.groups())
    if at_node and (max(at_node.values()) > 2 or (all(ends) and min(at_node.values()) > 1)):
        trail.remark("unclear", "not_one_route", sections[0].cell)


class _PipeWriter:
    def __init__(
        self, said: Particulars, given: Mapping[str, Any], lists_fittings: bool, is_mains: bool, trail: Trail
    ) -> None:
        self._is_mains = is_mains
        self._given, self._lists_fittings, self._trail = given, lists_fittings, trail
        self._materials, self._joints, self._meters = said.materials(), said.joints(), said.choice("meter")

    def pipe(self, section: Section, at: Where) -> Data:
        pipe: Data = {}
        trail, figures, size = self._trail, section.figures, section.size
        trail.origins[at] = [origin_of(section.texts.get("name") or section.texts.get("size") or section.cell)]
        material = self._material(section, pipe, at)
        if size:
            is_su = (
                material
                and materials()[material].a_sizes
                and size.isdigit()
                and "su" in section.texts["size"].text.lower()
            )
            trail.put(pipe, at, "size", f"{size}Su" if is_su else size, section.texts["size"])
        for role, path in _FIELDS.items():
            figure = figures.get(role)
            if figure and (figure.value or role not in ("bore", "coefficient")):
                figure = (
                    figure.times(10) if role == "bore" and size and figure.value < size_number(size) / 3 else figure
                )
                trail.put(pipe, at, path, figure.value, figure)
        if "length" in figures:
            trail.put(pipe, at, "length_m", section.value("length"), figures["length"])
        elif "fitted" in figures or section.fittings:
            pipe["length_m"] = 0.0
            if (
                section.value("total")
                > 1.01 * max(section.value("fitted"), sum(one.length_m or 0 for one in section.fittings)) + 0.1
            ):
                trail.remark("unclear", "no_length", section.cell)
        elif "total" in figures:
            trail.put(pipe, at, "length_m", section.value("total"), figures["total"])
            trail.remark("doubt", "only_totals")
        self._fittings(section, pipe, at, material)
        return pipe

    def _material(self, section: Section, pipe: Data, at: Where) -> str | None:
        own = section.texts.get("material")
        beside = own or section.texts.get("size")
        if beside and (code := material_in(beside.text)):
            self._trail.put(pipe, at, "material", code, beside)
        elif own:
            self._trail.put(pipe, at, "material", own.text, own)
        elif "material" not in self._given:
            found = rule_for(self._materials, size_number(section.size or "1"))
            if len(found) == 1:
                self._trail.put(pipe, at, "material", found.pop(), next(iter(self._materials.values())))
        material = pipe.get("material", self._given.get("material"))
        return material if material in materials() else None

    def _fittings(self, section: Section, pipe: Data, at: Where, material: str | None) -> None:
        trail, listed = self._trail, section.fittings
        name = section.texts.get("name")
        if not listed and name and not section.value("length") and fitting_named(name.text):
            listed = [ListedFitting(name.text, name, sum=section.figures.get("fitted") or section.figures.get("total"))]
        lengths = [fitting.length_m for fitting in listed]
        if (
            "fitted" not in section.figures
            and "length" in section.figures
            and not listed
            and "total" in section.figures
        ):
            rest = section.figures["total"].plus(-section.value("length"))
            if rest.value > 0 and not self._lists_fittings:
                trail.put(pipe, at, "claimed.equivalent_length_m", rest.value, rest)
        if any(
            not fitting.count and fitting.cell.text == fitting.name and fitting.sum and fitting.cell is not name
            for fitting in listed
        ):
            # Lengths with no counts cannot be checked against the tables.
            total = max(section.value("fitted"), sum(filter(None, lengths)))
            trail.put(
                pipe, at, "claimed.equivalent_length_m", round(total, 9), section.figures.get("fitted") or section.cell
            )
            return
        size = materials()[material].size_named(pipe.get("size", "")) if material else None
        entries = [
            self._fitting(fitting, (*at, "fittings", place), material, size) for place, fitting in enumerate(listed)
        ]
        if entries:
            pipe["fittings"] = entries
        joint, *radius = (self._joint(section, entries, material, size) or " ").split(" ")
        if joint:
            pipe["joint"] = joint
        for entry, fitting in zip(entries, listed, strict=True):
            own = [code for code, word in (("short", "ショート"), ("long", "ロング")) if word in fitting.name] or radius
            if own and own[0] and entry["type"].startswith(("elbow", "return")):
                entry["radius"] = own[0]

    def _fitting(self, fitting: ListedFitting, at: Where, material: str | None, size: str | None) -> Data:
        trail, kind, count = self._trail, fitting_named(fitting.name), fitting.number
        lengths = [
            figure for figure in (fitting.each, fitting.sum and count and fitting.sum.times(1 / count)) if figure
        ]
        each: SheetFigure | None = min(lengths, key=lambda figure: figure.value, default=None)
        if kind == "meter":
            cells = {code: manual_cell(material, size, code) for code in _METERS} if material and size else {}
            fits = [code for code, cell in cells.items() if cell and each and cell.least_m <= each.value <= cell.most_m]
            kind = next(iter(self._meters if len(self._meters) == 1 else fits), "")
        if kind == "sluice_valve":
            # The notice knows it as a gate valve. Only the manual has a figure of its own.
            cell = manual_cell(material, size, kind) if material and size else None
            kind = (
                kind if cell and each and cell.least_m <= each.value <= cell.most_m and self._is_mains else "gate_valve"
            )
        if not kind:
            trail.remark("doubt" if each else "unclear", "unknown_fitting", fitting.cell, text=fitting.name)
        entry: Data = {}
        trail.put(entry, at, "type", kind or "other", fitting.cell)
        trail.put(entry, at, "count", int(count) if count % 1 == 0 else count, fitting.count or fitting.cell)
        if each:
            trail.put(entry, at, "equivalent_length_m", round(each.value, 4), each)
        return entry

    def _joint(self, section: Section, entries: Sequence[Data], material: str | None, size: str | None) -> str | None:
        """One that the sheet does not state is the one whose lengths it uses, for the reviewer to confirm."""
        texts = [cell.text for cell in filter(None, map(section.texts.get, ("joint", "material")))]
        own = {joint for text in (*texts, *(fitting.name for fitting in section.fittings)) if (joint := joint_in(text))}
        if not own and "joint" in self._given:
            return None
        found = own or rule_for(self._joints, materials()[material].nominal(size) if material and size else 0)
        stated = next(iter(found)) if len(found) == 1 else None
        claimed = (
            section.value("fitted")
            or sum(one.length_m or 0 for one in section.fittings)
            or section.value("total") - section.value("length")
        )
        is_plain = own or len(self._joints) == 1
        if (stated in _JOINTS and is_plain) or not (material and size and entries):
            return stated

        def length_with(form: str) -> float:
            joint, _, radius = form.partition(" ")
            cells = (
                notice_cell("2008", material, size, entry["type"], joint, radius or None, False) for entry in entries
            )
            return sum(
                entry["count"] * (cell.most_m if cell else entry.get("equivalent_length_m", 0))
                for entry, cell in zip(entries, cells, strict=True)
            )

        forms = [form for form in _JOINTS if form.startswith(stated or "")]
        if claimed < length_with(forms[0]) - 0.1:
            for form in (
                form for form in (forms if is_plain else _JOINTS)[1:] if abs(length_with(form) - claimed) < 0.06
            ):
                self._trail.remark("doubt", f"joint_from_lengths.{form.split()[1]}")
                return form
        return stated
