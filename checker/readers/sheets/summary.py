"""The head summary: the terms of the required head, their sum, and the margin."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import product
from typing import NamedTuple

from checker.law.constants import METRES_PER_MPA, NOTICE
from checker.readers.sheets.figures import METRE, SheetFigure, Unit, differs
from checker.readers.sheets.grid import SheetCell
from checker.readers.sheets.pieces import HEADS
from checker.readers.sheets.remarks import Trail
from checker.readers.sheets.roles import summed
from checker.readers.sheets.statements import Statement
from checker.readers.sheets.vocabulary import key

# A sheet may take 10 m of water as 0.098 MPa.
_EXACT_METRES_PER_MPA = 1 / 0.0098
_SAYS_EXACT = re.compile(
    r"0\.0?098|(?<![\d.])(?:9\.81?|98\.?1?) ?kPa|(?<![\d.])(?:102|101\.97\d*|10\.2) ?m(?![a-z])"
    r"|[×/÷] ?(?:102|9\.81?)(?![\d.])",
    re.I,
)
_MARGIN = re.compile(r"[×x*] ?(1\.\d+)(?![\d.]| ?m)|(?<![\d.])(1\.\d+) ?(?:倍|[×x*] ?[A-Z(])|(?<![\d.])(\d{1,2}) ?%")
_TERMS = ("hose", "detector", "device", "rise", "outlet")
_MOST_OUTLET_MPA = 1.7
# A head that is a smaller share of its terms' sum is likelier to be misread than miscalculated.
_LEAST_LIKELY_SLIP = 0.7
_MOST_READINGS = 4


class Term(NamedTuple):
    figure: SheetFigure
    statement: Statement


@dataclass
class HeadSummary:
    """In metres. `friction` and `heads` each say one thing, perhaps several times."""

    terms: dict[str, SheetFigure] = field(default_factory=dict)
    friction: list[SheetFigure] = field(default_factory=list)
    heads: list[SheetFigure] = field(default_factory=list)
    margin: SheetFigure | None = None


def metres_per_mpa(statements: Sequence[Statement], cells: Sequence[SheetCell]) -> float:
    """By what the sheet says, or by a figure that it gives in both units."""
    if any(_SAYS_EXACT.search(cell.text) for cell in cells if len(cell.text) > 7):
        return _EXACT_METRES_PER_MPA
    figures = [figure for each in statements if each.role in HEADS for figure, _ in each.figures]
    pairs = list(
        product((one for one in figures if one.is_in("length")), (one for one in figures if one.is_in("pressure")))
    )

    def agreeing(factor: float) -> int:
        converted = ((head, pressure.converted(factor)) for head, pressure in pairs if head.value > 1)
        return sum(
            abs(head.value - other.value) <= max(min(head.step, 0.1), 0.003 * head.value) for head, other in converted
        )

    return max((METRES_PER_MPA, _EXACT_METRES_PER_MPA), key=agreeing)


def head_in(statement: Statement, per_mpa: float, usual: Unit = METRE, *sides: str) -> SheetFigure | None:
    """Its result, in metres. A hose's size and length are no loss."""
    figures = [
        figure
        for figure, side in statement.figures
        if side in (sides or ("", "need", *["have"] * (statement.role != "head")))
        and figure.is_in("length", "pressure", None)
    ]
    figures = [
        figure for figure in figures if not (figure.unit and figure.unit.kind == "length" and figure.unit.worth != 1)
    ]
    figure = next((figure for figure in figures if figure.unit), figures[-1] if figures else None)
    if (
        figure
        and not figure.unit
        and statement.role in ("outlet", "mains", "highest")
        and figure.value < _MOST_OUTLET_MPA
    ):
        usual = Unit("pressure", 1)
    return figure and figure.converted(per_mpa, usual)


class SummaryReader:
    """`in_table` are the cells of the table's lines for other losses. `ratings` are heads that are the supply's."""

    def __init__(
        self,
        statements: Sequence[Statement],
        per_mpa: float,
        loss_unit: Unit,
        in_table: Collection[SheetCell],
        trail: Trail,
    ) -> None:
        self._per_mpa, self._in_table, self._trail = per_mpa, in_table, trail
        self._statements = statements
        self._found: dict[str, list[Term]] = {role: [] for role in (*HEADS, "")}
        for each in statements:
            role = each.role or ("device" if each.cell in in_table else "")
            if role == "sum":
                terms = (term.statement.cell for term in (*self._found["rise"], *self._found["outlet"]))
                is_under = any(
                    cell not in in_table
                    and 0 <= each.cell.y - cell.y < 9
                    and (cell.overlap(each.cell.left - 2, each.cell.right + 1) > 0 or abs(cell.y - each.cell.y) < 0.3)
                    for cell in terms
                )
                role = "head" if is_under else "friction"
            usual = loss_unit if role == "friction" else METRE
            if role in self._found and not _is_hose_length(each) and (figure := head_in(each, per_mpa, usual)):
                self._found[role].append(Term(figure, each))
                self._mind_restated(each, figure)

    def _mind_restated(self, statement: Statement, figure: SheetFigure) -> None:
        """As in 17.00 m (0.17 MPa)."""
        others = (
            one
            for one, _ in statement.figures
            if one.is_in("length", "pressure") and not one.is_in(figure.unit and figure.unit.kind)
        )
        other = next(others, None)
        if other and statement.role in ("outlet", "rise") and other.unit and other.unit.worth != 0.001:
            other = other.converted(self._per_mpa)
            if abs(other.value - figure.value) > 0.025 * figure.value + figure.step:
                self._found[statement.role].append(Term(other, statement))

    def read(
        self, rows_m: float, closing: Sequence[SheetFigure], ratings: Collection[SheetCell], known: dict[str, float]
    ) -> HeadSummary:
        """`rows_m` is the sum of the sections' losses. `known` are terms that the summary may leave unsaid."""
        found = self._found
        self._find_friction([rows_m, *(figure.value for figure in closing)])
        summary = HeadSummary(friction=self._friction(rows_m, closing))
        heads = [
            term.figure for term in found["head"] if term.figure.cell not in ratings or term.statement.side == "need"
        ]
        readings = {role: self._readings(role) for role in _TERMS}
        extra_m = sum(
            term.figure.value for role in _TERMS for term in found[role] if term.statement.cell in self._in_table
        )
        carried = summary.friction[-1].value if summary.friction else rows_m
        within = [0.0, extra_m, NOTICE.flow_detector_m * bool(found["detector"])]
        subtotal = closing[0].value if closing[1:] else rows_m
        pipes_m = carried - min(within, key=lambda more: abs(carried - more - subtotal))
        factor = self._factor()
        strangers = list(self._unknown_terms(heads))
        least = min(heads, key=lambda figure: figure.value, default=None)
        slack = (
            sum(term.figure.step for role in (*_TERMS, "friction") for term in found[role][:1] if term.figure.value % 1)
            / 2
            + 0.01
        )
        allowances = [
            0.0,
            *(term.figure.value for term in found["margin"] if least and term.figure.value < least.value / 2),
        ]

        options: list[Sequence[SheetFigure | None]] = [readings[role] or (None,) for role in _TERMS]
        trials = []
        for more in ([], strangers):
            for chosen in product(*options):
                terms = {role: figure for role, figure in zip(_TERMS, chosen, strict=True) if figure}
                if more and (device := summed([terms.get("device"), *more])):
                    terms["device"] = device
                worked = pipes_m + sum(figure.value for figure in terms.values())
                trials.append((terms, worked + sum(value for role, value in known.items() if role not in terms), more))
        factors = (1.0, factor.value) if factor else (1.0,)
        fits = ((trial, times, plus) for times in factors for plus in allowances for trial in trials)
        balanced = next(
            (fit for fit in fits if least and not differs(least, (fit[0][1] + fit[2]) * fit[1], slack)), None
        )
        (summary.terms, worked, taken), times, _ = balanced or (trials[0], 1.0, 0.0)
        if least and not balanced:
            self._trail.discrepancy("head", least, worked)
            is_left_out = any(not differs(least, worked - term.value, slack) for term in summary.terms.values())
            is_far = least.value < _LEAST_LIKELY_SLIP * worked and not is_left_out
            is_another = any(not differs(figure, worked, slack) for figure in heads)
            if is_far or is_another or any(own[1:] for own in readings.values()):
                self._trail.remark("unclear", "not_the_head", least.cell)
            # Any label with 損失 in it passes for a device's, so one that the sum leaves out may be something else.
            for term in (term for term in found["device"] if not differs(least, worked - term.figure.value, slack)):
                self._trail.remark("unclear", "not_in_the_sum", term.figure.cell)
        for figure in strangers:
            if taken:
                self._trail.remark("inferred", "as_device", figure.cell)
            else:
                self._trail.unaccounted(figure.cell)
        self._mind_unused(summary.terms, bool(balanced))
        if least:
            self._with_margin(summary, least, heads, times, factor)
        return summary

    def _find_friction(self, sums: Sequence[float]) -> None:
        """Under a label that is not known, the table's sum is told by its figure."""
        if all(term.statement.role == "sum" for term in self._found["friction"]):
            for role in ("device", ""):
                terms = (term for term in self._found[role] if term.statement.cell not in self._in_table)
                if term := next((term for term in terms if any(not differs(term.figure, each) for each in sums)), None):
                    self._found[role].remove(term)
                    self._found["friction"].append(term)
                    return

    def _friction(self, rows_m: float, closing: Sequence[SheetFigure]) -> list[SheetFigure]:
        """The table's sums, then what the summary carries over."""
        labelled = [term.figure for term in self._found["friction"] if term.statement.role != "sum"]
        # A bare 計 is the table's only if nothing else is.
        bare = [term.figure for term in self._found["friction"] if term.statement.role == "sum" and not closing]
        stated = [*sorted(bare, key=lambda figure: abs(figure.value - rows_m))[:1], *labelled]
        sums = [figure.value for figure in closing] or [rows_m]
        extras = [
            term.figure.value
            for role in _TERMS
            for term in self._found[role]
            if term.statement.cell in self._in_table or role == "detector"
        ]
        options = [
            *sums,
            sums[-1] + NOTICE.flow_detector_m,
            *(sums[0] + more for more in extras),
            sums[0] + sum(extras),
        ]
        step = max((figure.step for figure in closing), default=0.06)
        wrong = [figure for figure in stated if all(differs(figure, value, step) for value in options)]
        if wrong[1:] and (whole := summed(wrong)) and not differs(whole, sums[0], step):
            return [*closing, *(figure for figure in stated if figure not in wrong)]
        if (
            wrong
            and len({round(figure.value, 1) for figure in stated}) > 1
            and min(one.value for one in wrong) < 0.5 * rows_m
        ):
            for figure in wrong:
                self._trail.unaccounted(figure.cell)
            return [*closing, *(figure for figure in stated if figure not in wrong)]
        for figure in wrong:
            self._trail.discrepancy("carried", figure, min(sums, key=lambda value: abs(value - figure.value)))
        return [*closing, *stated]

    def _readings(self, role: str) -> list[SheetFigure]:
        """Several lines for one term may each state it, or be its parts."""
        terms = self._found[role]
        distinct = [
            term.figure
            for place, term in enumerate(terms)
            if not any(
                abs(term.figure.value - other.figure.value) <= 0.025 * abs(other.figure.value)
                and (role != "device" or key(term.statement.label.text) == key(other.statement.label.text))
                for other in terms[:place]
            )
        ]
        whole = [summed(distinct)] if distinct[1:] and role != "outlet" else []
        if role == "rise" and (parts := summed([term.figure for term in self._found["rise_part"]])):
            whole = [*whole, parts, *(summed([figure, parts]) for figure in distinct[:1])]
        singles = sorted(distinct, key=lambda figure: figure.value, reverse=role != "outlet")[:_MOST_READINGS]
        return list(filter(None, [*whole, *singles] if role == "device" else [*singles, *whole]))

    def _mind_unused(self, terms: dict[str, SheetFigure], is_balanced: bool) -> None:
        """A figure that the sum leaves out may be the right one."""
        for role, taken in terms.items():
            own = [term.figure for term in self._found[role]]
            parts = [term.figure for term in self._found["rise_part"]] if role == "rise" else []
            if (
                parts
                and own
                and abs(sum(one.value for one in parts) - taken.value) > 0.06
                and len(parts) > 1
                and taken.value <= max(one.value for one in own)
            ):
                self._trail.discrepancy("parts", taken, sum(one.value for one in parts))
            is_sum = abs(sum(one.value for one in (*own, *parts)) - taken.value) < 0.011
            for figure in (
                one for one in own if abs(one.value - taken.value) > 0.025 * abs(taken.value) and not is_sum
            ):
                if not is_balanced or figure.value > taken.value or role in ("device", "outlet"):
                    self._trail.discrepancy("twice", figure, taken.value)

    def _unknown_terms(self, heads: Sequence[SheetFigure]) -> Iterator[SheetFigure]:
        """Figures with no known label, in line with the terms of the sum."""
        terms = [
            term.figure.cell
            for role in (*_TERMS, "friction")
            for term in self._found[role]
            if term.statement.cell not in self._in_table
        ]
        cells = [*terms, *(figure.cell for figure in heads[:1])]
        for figure, statement in self._found[""]:
            cell = figure.cell
            down = [other.y for other in cells if other.page == cell.page and other.overlap(cell.left, cell.right) > 0]
            across = [other.x for other in cells if abs(other.y - cell.y) < 0.3 and other is not cell]
            is_within = (down[1:] and min(down) - 1.5 < cell.y < max(down)) or (
                across[1:] and min(across) < cell.x < max(across)
            )
            is_measure = any(one.cell is cell and one.is_in("length", "pressure") for one, _ in statement.figures)
            if figure.value and (is_within or (cell in cells and is_measure)):
                yield figure

    def _factor(self) -> SheetFigure | None:
        for each in (each for each in self._statements if each.role in ("margin", "head")):
            for piece in (each.label, *each.values):
                if match := _MARGIN.search(piece.text):
                    value = float(match[1] or match[2] or 1 + int(match[3]) / 100)
                    return SheetFigure(value, None, 0.01, piece.cell)
            bare = each.first(None, "share") if each.role == "margin" else None
            if bare and (bare.unit or 1 <= bare.value <= 2):
                return bare._replace(value=1 + bare.value / 100) if bare.unit else bare
        return None

    def _with_margin(
        self,
        summary: HeadSummary,
        least: SheetFigure,
        heads: Sequence[SheetFigure],
        times: float,
        factor: SheetFigure | None,
    ) -> None:
        """The greatest head on the sheet is one that the supply must meet, be it with a margin or rounded up."""
        raised = [term.figure for term in self._found["margin"] if term.figure.value > least.value]
        same = [figure for figure in heads if not differs(figure, least.value, least.step)]
        summary.heads = [figure.times(1 / times) for figure in same]
        need = least.value / times
        for figure in (figure for figure in (*heads, *raised) if figure not in same):
            is_rounded_up = figure.value % 1 == 0 and 0 < figure.value - need * (factor.value if factor else 1) < 5
            if factor and differs(figure, need * factor.value, least.step) and not is_rounded_up:
                self._trail.discrepancy("margin", figure, need * factor.value)
            elif not factor and figure not in raised and not is_rounded_up:
                self._trail.discrepancy("twice", figure, need)
        most = max((*heads, *raised), key=lambda figure: figure.value)
        if factor and most.value <= need * factor.value + most.step:
            summary.margin = factor
        elif most not in same and need > 0:
            summary.margin = SheetFigure(int(most.value / need * 10_000) / 10_000, None, 0.01, most.cell)


def _is_hose_length(statement: Statement) -> bool:
    return (
        statement.role == "hose"
        and bool(re.search("長|呼称|径|本数|仕様|種", statement.label.text))
        and "損失" not in statement.label.text
    )
