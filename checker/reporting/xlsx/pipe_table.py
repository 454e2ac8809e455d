"""The calculation sheet's table: one row a pipe, with its loss as a live formula."""

import math
from collections.abc import Iterable, Sequence

from xlsxwriter.utility import xl_col_to_name

from checker.law.constants import NOTICE, WESTON
from checker.reporting.problems import Correction
from checker.reporting.sheet import SheetRow
from checker.reporting.xlsx import styles
from checker.reporting.xlsx.page import BLANK, MOST_TERMS, Cell, Formula, Page, ReportBook
from checker.result.calculation import PipeFigures, PipeFlow
from checker.wording import number, show

WIDTHS = {
    "pipe": 10, "run": 18, "size": 11, "bore": 6.5, "coefficient": 6, "flow": 7, "speed": 6, "length": 7,
    "fittings": 26, "equivalent": 9, "total": 7, "per_100m": 8, "device": 6.5, "loss": 7.5,
    "claimed_loss": 7.5, "difference": 10, "claimed_flow": 7.5, "remarks": 11,
}  # fmt: skip
LETTERS = {name: xl_col_to_name(index) for index, name in enumerate(WIDTHS)}
_NOTICE, _WESTON = vars(NOTICE), vars(WESTON)
_LPM_PER_M3_S = 60_000


def formula_notes(book: ReportBook, pipes: Iterable[PipeFigures]) -> list[str]:
    """The formulas that these pipes use, written out for someone with a calculator."""
    used = {pipe.formula for pipe in pipes}
    return [
        book.say(f"xlsx.formula.{name}", **{key: str(value) for key, value in constants.items()})
        for name, constants in (("notice", _NOTICE), ("weston", _WESTON))
        if name in used
    ]


def difference(claimed: float | None, recomputed: float | None, subtraction: str) -> list[Cell]:
    """The two cells that follow a recomputed figure."""
    if claimed is None:
        return [BLANK, BLANK]
    if recomputed is None:
        return [Cell(claimed, styles.FIGURE), BLANK]
    # Rounded, or a sound claim would show as +0.00 or -0.00.
    gap = Formula(f"=ROUND({subtraction},2)", round(claimed - recomputed, 2))
    return [Cell(claimed, styles.FIGURE), Cell(gap, styles.SIGNED)]


def loss_difference(claimed: float | None, recomputed: float | None, row: int) -> list[Cell]:
    return difference(claimed, recomputed, f"{LETTERS['claimed_loss']}{row}-{LETTERS['loss']}{row}")


class PipeTable:
    def __init__(self, book: ReportBook, page: Page, problems: Sequence[Correction]) -> None:
        self._book, self._page = book, page
        self._problems: dict[tuple[str, str | None], list[Correction]] = {}
        for problem in problems:
            for finding in problem.findings:
                if finding.subject_kind in ("pipe", "fitting", "pipe_in_case"):
                    self._problems.setdefault((finding.subject, finding.case), []).append(problem)

    def header(self) -> int:
        return self._page.add(*(Cell(self._book.say(f"xlsx.pipe.{name}"), styles.HEADER) for name in WIDTHS))

    def add(self, line: SheetRow, case: str) -> int:
        (pipe, flow), row = line, self._page.row
        at = {name: f"{letter}{row}" for name, letter in LETTERS.items()}
        known = flow.loss_per_100m is not None
        loss = f"={at['per_100m']}*{at['total']}/100+{at['device']}" if known else f"={at['device']}"
        total = Formula(f"={at['length']}+{at['equivalent']}", pipe.length_m + pipe.equivalent_length_m)
        return self._page.add(
            Cell(pipe.id),
            Cell(f"{flow.downstream} ← {flow.upstream}"),
            Cell(f"{pipe.material} {pipe.size}"),
            Cell(pipe.bore_mm, styles.GIVEN_FLOW),
            Cell(pipe.coefficient, styles.GIVEN),
            Cell(flow.flow_lpm, styles.GIVEN_FLOW),
            Cell(_speed(pipe, flow, at), styles.FIGURE),
            Cell(pipe.length_m, styles.GIVEN),
            Cell(self._fittings(pipe)),
            Cell(_equivalent_length(pipe), styles.FIGURE),
            Cell(total, styles.FIGURE),
            Cell(_per_100m(pipe, flow, at), styles.FINE),
            Cell(pipe.device_loss_m, styles.GIVEN) if pipe.device_loss_m else Cell("", styles.GIVEN),
            Cell(Formula(loss, line.loss_m) if known or pipe.device_loss_m else None, styles.FIGURE),
            *loss_difference(flow.claimed_loss_m, flow.loss_m, row),
            BLANK if flow.claimed_flow_lpm is None else Cell(flow.claimed_flow_lpm, styles.FLOW),
            self._remarks(pipe, case),
        )

    def _fittings(self, pipe: PipeFigures) -> str:
        named = [
            self._book.say(
                "xlsx.fitting",
                name=self._book.say(f"terms.fitting.{fitting.type}"),
                each="?" if fitting.each_m is None else number(fitting.each_m),
                count=fitting.count,
            )
            for fitting in pipe.fittings
        ]
        return show(named, self._book.lang)

    def _remarks(self, pipe: PipeFigures, case: str) -> Cell:
        problems = [*self._problems.get((pipe.id, None), ()), *self._problems.get((pipe.id, case), ())]
        statuses = dict(sorted((problem.number, problem.status) for problem in problems))
        remarks = [f"{styles.sign(status)}No.{place}" for place, status in statuses.items()]
        if not pipe.complete:
            remarks.append(self._book.say("xlsx.lower_bound"))
        return Cell(" ".join(remarks), styles.toned(next(iter(statuses.values()))) if statuses else styles.CENTRED)


def _speed(pipe: PipeFigures, flow: PipeFlow, at: dict[str, str]) -> Formula | None:
    if pipe.bore_mm is None:
        return None
    speed = flow.flow_lpm / _LPM_PER_M3_S / (math.pi / 4 * (pipe.bore_mm / 1000) ** 2)
    return Formula(f"={at['flow']}/{_LPM_PER_M3_S}/(PI()/4*({at['bore']}/1000)^2)", speed)


def _equivalent_length(pipe: PipeFigures) -> Formula | float:
    terms = [f"{number(fitting.each_m, 6)}*{fitting.count}" for fitting in pipe.fittings if fitting.each_m]
    length = pipe.equivalent_length_m
    return Formula("=" + "+".join(terms), length) if 0 < len(terms) <= MOST_TERMS else length


def _per_100m(pipe: PipeFigures, flow: PipeFlow, at: dict[str, str]) -> Formula | None:
    if flow.loss_per_100m is None:
        return None
    if pipe.formula == "notice":
        text = "={coefficient}*{flow}^{flow_exponent}/({bore}/10)^{bore_exponent}".format_map(at | _NOTICE)
    else:
        text = (
            "=IF({speed}>0,({constant}+MAX({velocity_term}-{bore_term}*{bore}/1000,0)/SQRT({speed}))"
            "*100/({bore}/1000)*{speed}^2/(2*{gravity}),0)"
        ).format_map(at | _WESTON)
    return Formula(text, flow.loss_per_100m)
