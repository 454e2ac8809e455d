"""A pipe's row says more than the pipe: it counts fittings, gives the heights of nodes and claims a flow and a loss."""

from collections import deque
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from checker.errors import Where, suggestion
from checker.readers.spellings import meaning
from checker.readers.tidy.names import loose_name
from checker.readers.tidy.scalars import UnclearError, tidy_name, tidy_number
from checker.readers.workbook.form import FITTING, columns, fitting_codes, is_mark
from checker.readers.workbook.places import CellOrigins, Origin, SheetName
from checker.readers.workbook.tables import Table
from checker.submission.route import section_names
from checker.wording import LANGUAGES, Text, first_few

Data = dict[str, Any]
# In the hidden column that keeps the order of a pipe's fittings: the next from the details sheet, and a count of one
# that was left unsaid. That column can change nothing but order and spelling.
DETAILED, UNCOUNTED = "+", "?"
_MOST_SUGGESTIONS = 20

_Placed = tuple[Data, Origin]


def nested(record: Mapping[str, object]) -> Data:
    """`{"hose.size_mm": 40}` as `{"hose": {"size_mm": 40}}`."""
    data: Data = {}
    for path, value in record.items():
        if "." not in path:
            data[path] = value
            continue
        *owners, name = path.split(".")
        owner = data
        for step in owners:
            owner = owner.setdefault(step, {})
        owner[name] = value
    return data


def gather_pipe_rows(data: Data, tables: Mapping[str, Table], places: CellOrigins) -> None:
    """Moves all of that to where `haikan/1` keeps it, with the rows of the two sheets that add detail."""
    _gather_heights(data, places)
    _gather_fittings(data, tables.get("fittings"), places)
    _gather_booster_curves(data, places)
    _gather_claims(data, tables.get("claims"), places)


def _name(value: object) -> str:
    return str(tidy_name(value))


def _figure(value: object, unit: str) -> object:
    try:
        return tidy_number(value, unit)
    except UnclearError:
        return value


def _cell(places: CellOrigins, index: int, path: str) -> Origin:
    row = places.origins["pipes", index]
    return Origin(row.table, row.row, path)


def _gather_heights(data: Data, places: CellOrigins) -> None:
    supply = data.get("supply", {})
    # Each end: its name, its height if given, and the cells of both.
    ends = []
    height = supply.pop("z_m", None)
    if "node" in supply:
        named = places.origins["supply", "node"]
        ends.append((supply["node"], height, named, places.origins.get(("supply", "z_m"), named)))
    elif height is not None:
        places.refuse(places.origins["supply", "z_m"], Text("workbook.height_of_nothing"))
    for row, pipe in enumerate(data.get("pipes", ())):
        for end in ("from", "to"):
            height = pipe.pop(f"{end}_z_m", None)
            if end not in pipe and height is not None:
                places.refuse(_cell(places, row, f"{end}_z_m"), Text("workbook.height_of_nothing"))
            elif end in pipe and (height is not None or (end == "to" and "nodes" not in data)):
                ends.append((pipe[end], height, _cell(places, row, end), _cell(places, row, f"{end}_z_m")))
    if all(height is None for _, height, _, _ in ends):
        return

    has_sheet = "nodes" in data
    nodes = data.setdefault("nodes", [])
    known = _Index(nodes)
    for name, height, name_cell, height_cell in ends:
        index = known.find(name)
        if index is None:
            if height is None and has_sheet:
                continue
            index = known.add(name, len(nodes))
            nodes.append({"id": name})
            places.origins["nodes", index] = name_cell
            places.origins["nodes", index, "z_m"] = height_cell
        if height is None:
            continue
        if "z_m" not in nodes[index]:
            nodes[index]["z_m"] = height
            places.origins["nodes", index, "z_m"] = height_cell
        elif _figure(nodes[index]["z_m"], "m") != _figure(height, "m"):
            other = places.of(("nodes", index, "z_m"))
            places.refuse(height_cell, Text("workbook.two_heights", name=_name(name), other=other))
    if not has_sheet:
        _level_the_starts(data, known, places)


def _level_the_starts(data: Data, known: "_Index", places: CellOrigins) -> None:
    """Rows that run from the outlet to the supply never give the outlet's node its height, so no verdict can stand."""
    outlets = _Index([{"id": outlet["node"]} for outlet in data.get("outlets", ()) if "node" in outlet])
    nodes, levelled = data["nodes"], []
    for row, pipe in enumerate(data.get("pipes", ())):
        name, other = pipe.get("from"), known.find(pipe.get("to"))
        if known.find(name) is None and outlets.find(name) is not None and other is not None:
            index = known.add(name, len(nodes))
            nodes.append(nodes[other] | {"id": name})
            places.origins["nodes", index] = _cell(places, row, "from")
            places.origins["nodes", index, "z_m"] = places.origins["nodes", other, "z_m"]
            levelled.append(_name(name))
    if levelled:
        said = Text("input.no_height", names=first_few(levelled), column=columns("pipes")["from_z_m"])
        text = {lang: said.render(lang) for lang in LANGUAGES}
        data.setdefault("import_notes", []).append({"kind": "unclear", "text": text})


def _gather_fittings(data: Data, details: Table | None, places: CellOrigins) -> None:
    pipes, known = data.get("pipes", []), _pipes_by_name(data)
    detailed: dict[int | None, list[_Placed]] = {}
    for fitting, origin in _rows(details):
        name = fitting.pop("pipe", None)
        index = known.find(name)
        if index is not None or is_mark("every_pipe", name):
            detailed.setdefault(index, []).append((fitting, origin))
        else:
            known.refuse(name, "pipes", replace(origin, path="pipe"), places)
    if None in detailed:
        defaults = data.setdefault("pipe_defaults", {})
        defaults["fittings"] = _listed(detailed[None], ("pipe_defaults", "fittings"), places)

    rank = {code: number for number, code in enumerate(fitting_codes())}
    for index, pipe in enumerate(pipes):
        order = _name(pipe.pop("fitting_order", "")).lower().split()
        counts = pipe.pop("fittings", {})
        if counts or index in detailed:
            counted = {
                code: ({"type": code, "count": counts[code]}, _cell(places, index, FITTING + code))
                for code in sorted(counts, key=rank.__getitem__)
                if _figure(counts[code], "count") != 0
            }
            fittings = _in_order(order, counted, deque(detailed.get(index, ())))
            pipe["fittings"] = _listed(fittings, ("pipes", index, "fittings"), places)


def _pipes_by_name(data: Data) -> "_Index":
    return _Index([{"id": name} for name in section_names(data.get("pipes", []))])


def _gather_booster_curves(data: Data, places: CellOrigins) -> None:
    """A point of the curve sheet that names a pipe is that of its booster."""
    points = data.get("supply", {}).get("curve", [])
    if not any("pipe" in point for point in points):
        return
    known, curves = _pipes_by_name(data), dict[int | None, list[_Placed]]()
    for place, point in enumerate(points):
        name, origin = point.pop("pipe", None), places.origins["supply", "curve", place]
        if name is None or known.find(name) is not None:
            curves.setdefault(known.find(name), []).append((point, origin))
        else:
            known.refuse(name, "pipes", replace(origin, path="pipe"), places)
    del data["supply"]["curve"]
    for index, placed in curves.items():
        at: Where = ("supply",) if index is None else ("pipes", index, "booster")
        pump = data["supply"] if index is None else data["pipes"][index].setdefault("booster", {})
        pump["curve"] = _listed(placed, (*at, "curve"), places)


def _in_order(order: list[str], counted: dict[str, _Placed], detailed: deque[_Placed]) -> list[_Placed]:
    placed = []
    for word in order:
        if word == DETAILED and detailed:
            placed.append(detailed.popleft())
        elif found := counted.pop(word.removesuffix(UNCOUNTED), None):
            if word.endswith(UNCOUNTED) and _figure(found[0]["count"], "count") == 1:
                del found[0]["count"]
            placed.append(found)
    return [*placed, *counted.values(), *detailed]


def _gather_claims(data: Data, sheet: Table | None, places: CellOrigins) -> None:
    cases = data.get("cases", [])
    claims: dict[int, list[_Placed]] = {}
    # A route with no case keeps them on its pipes.
    is_route = meaning("scope", str(data.get("system", {}).get("scope"))[:80]) == "route"
    pipes = [] if is_route and not cases else data.get("pipes", [])
    for index, (pipe, own) in enumerate(zip(pipes, list(section_names(pipes)), strict=True)):
        claim = {name: pipe.pop(name) for name in ("flow_lpm", "loss_m") if name in pipe}
        if claim and (is_route or "id" in pipe):
            claims.setdefault(0, []).append(({"pipe": own, **claim}, places.origins["pipes", index]))
    if claims and len(cases) != 1:
        claim, origin = claims.pop(0)[0]
        cause = Text("workbook.claims_need_a_case", cases=SheetName("cases"), claims=SheetName("claims"))
        places.refuse(replace(origin, path=list(claim)[1]), cause)
    known = _Index(cases)
    for claim, origin in _rows(sheet):
        name = claim.pop("case", None)
        case = 0 if name is None and len(cases) == 1 else known.find(name)
        if case is None:
            known.refuse(name, "cases", replace(origin, path="case"), places)
        else:
            claims.setdefault(case, []).append((claim, origin))
    for case, rows in claims.items():
        cases[case].setdefault("claimed", {})["pipes"] = _listed(rows, ("cases", case, "claimed", "pipes"), places)


def _rows(table: Table | None) -> list[_Placed]:
    return [(nested(record), Origin(table, row)) for row, record in table.records.items()] if table else []


def _listed(placed: list[_Placed], at: Where, places: CellOrigins) -> list[Data]:
    places.origins.update({(*at, index): origin for index, (_, origin) in enumerate(placed)})
    return [item for item, _ in placed]


class _Index:
    """Finds an object by its id, however that was typed."""

    def __init__(self, objects: list[Data]) -> None:
        self._exact: dict[str, int] = {}
        self._loose: dict[str, list[int]] = {}
        for index, item in enumerate(objects):
            if "id" in item:
                self.add(item["id"], index)

    def add(self, name: object, index: int) -> int:
        self._exact.setdefault(_name(name), index)
        self._loose.setdefault(loose_name(_name(name)), []).append(index)
        return index

    def find(self, name: object) -> int | None:
        if name is None:
            return None
        text = _name(name)
        if text in self._exact:
            return self._exact[text]
        alike = self._loose.get(loose_name(text), [])
        return alike[0] if len(alike) == 1 else None

    def refuse(self, name: object, kind: str, origin: Origin, places: CellOrigins) -> None:
        if name is None:
            places.refuse(origin, Text("input.missing"))
            return
        worthwhile = len(places.flaws) < _MOST_SUGGESTIONS and len(self._exact) < 100 * _MOST_SUGGESTIONS
        hint = suggestion(_name(name), self._exact, 0.7) if worthwhile else ""
        places.refuse(origin, Text("input.no_such_id", name=_name(name), kind=Text(f"input.{kind}"), hint=hint))
