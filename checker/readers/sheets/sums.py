"""Checks a table against itself. A figure that the others contradict is named, whichever of them is wrong."""

from collections.abc import Iterator, Sequence
from itertools import accumulate

from checker.readers.sheets.figures import METRE, SheetFigure, differs, lone_figure
from checker.readers.sheets.headings import LENGTHS
from checker.readers.sheets.remarks import Trail
from checker.readers.sheets.rows import Section
from checker.readers.sheets.sections import SectionList
from checker.readers.sheets.table import TableRow, level_of


def check_rows(sections: Sequence[Section], open_count: float | None, trail: Trail) -> None:
    at_odds = []
    for section in sections:
        before = len(trail.remarks)
        _check_row(section, trail)
        at_odds += [section] * (len(trail.remarks) > before)
    fitted = [section for section in sections if section.fittings and section.figures.keys() & {"fitted", "total"}]
    bare = [each for each in fitted if not each.value("fitted") and each.value("total") <= each.value("length")]
    # A sheet has a slip or two. More is likelier to be a misreading.
    if (at_odds[2:] and 3 * len(at_odds) > len(sections)) or (bare[1:] and 2 * len(bare) > len(fitted)):
        trail.remark("unclear", "rows_at_odds", (at_odds or bare)[0].cell)
    unlisted = [section for section in sections if section.value("fitted") and not section.fittings]
    if unlisted[1:] and any(section.fittings for section in sections):
        trail.remark("unclear", "fittings_astray", unlisted[0].cell)
    counted = [section for section in sections if section.value("outlets") and section.value("flow")]
    each = [section.value("flow") / min(section.value("outlets"), open_count or 1e9) for section in counted]
    # The column may count the heads that a pipe feeds, of which only some are open.
    most = max((section.value("flow") for section in counted), default=0.0)
    usual = sorted(each)[len(each) // 2] if each else 0.0
    least = min(usual, min((section.value("flow") for section in counted), default=0.0))
    for section, flow in zip(counted, each, strict=True):
        if flow < 0.98 * least and section.value("flow") < most:
            trail.discrepancy("outlets", section.figures["flow"], min(section.value("flow") / flow * least, most))
    _check_running(sections, trail)


def _check_row(section: Section, trail: Trail) -> None:
    figures, lengths = section.figures, [fitting.length_m for fitting in section.fittings]
    for fitting in section.fittings:
        if (
            fitting.each
            and fitting.sum
            and differs(fitting.sum._replace(step=0.05), fitting.each.value * fitting.number)
        ):
            trail.discrepancy("fitting", fitting.sum, fitting.each.value * fitting.number)
    listed = sum(filter(None, lengths)) if None not in lengths and lengths else None
    if (
        listed is not None
        and "fitted" in figures
        and abs(section.value("fitted") - listed) > min(figures["fitted"].step, 0.1) + 1e-6
    ):
        trail.discrepancy("fitted", figures["fitted"], listed)
    fitted = section.value("fitted") if "fitted" in figures else listed
    total = None if fitted is None else section.value("length") + fitted
    if "total" in figures:
        if total is not None and "length" in figures and differs(figures["total"], total):
            trail.discrepancy("total", figures["total"], total)
        total = section.value("total")
    if total is not None and "unit_loss" in figures and "loss" in figures:
        worked = total * section.value("unit_loss") / 100
        slack = total * figures["unit_loss"].step / 100 + (section.loss_parts - 1) * figures["loss"].step
        if differs(figures["loss"], worked, slack):
            trail.discrepancy("loss", figures["loss"], worked)


def _check_running(sections: Sequence[Section], trail: Trail) -> None:
    """The head of a row may be its own loss and rise, or all that is needed up to it from either end."""
    for role in ("head", "running"):
        stated = [section.figures.get(role) for section in sections]
        ways = []
        for with_rise in (True, False):
            own = [section.value("loss") + with_rise * section.value("rise") for section in sections]
            forward, backward = list(accumulate(own)), list(accumulate(own[::-1]))[::-1]
            for worked in (own, forward, backward, [-value for value in forward], [-value for value in backward]):
                gaps = sorted(one.value - value for one, value in zip(stated, worked, strict=True) if one)
                start = gaps[len(gaps) // 2] if gaps and worked is not own else 0.0
                rows = [(one, value + start) for one, value in zip(stated, worked, strict=True) if one]
                ways.append([(one, value) for one, value in rows if differs(one, value, one.step * len(rows) / 2)])
        for figure, value in min(ways, key=len)[:3]:
            trail.discrepancy("running", figure, value)


def closing_sums(
    listed: SectionList, earlier: Sequence[Section], metres_per_mpa: float, trail: Trail
) -> list[SheetFigure]:
    """Checks the sums of each column, and gives those of all the losses. `earlier` sections are on earlier pages."""
    table, closing = listed.table, []
    marks = [0, *(count for count, _ in table.sums)]
    for count, row in table.sums:
        extras = [extra for _, extra in table.extras if level_of(extra) < level_of(row)]
        spans = [list(filter(None, listed.sections[start:count])) for start in marks if start < count]
        spans.insert(0, [*earlier, *spans[0]] if spans else list(earlier))
        for role, figure in _figures_of(row, listed, metres_per_mpa, trail):
            more = [
                one.value
                for extra in extras
                for own, one in _figures_of(extra, listed, metres_per_mpa, Trail())
                if own == role
            ]
            sums = [sum(section.value(role) for section in span) for span in spans]
            if role in ("running", "head"):
                sums += [max((section.value(role) for section in spans[0]), default=0.0)]
            options = [sums[0] + sum(more), *sums, *(each + sum(more) for each in sums[1:])]
            step = min((section.figures[role].step for section in spans[0] if role in section.figures), default=0.0)
            slack = step * len(spans[0]) / 2
            fitting = [value for value in options if not differs(figure, value, slack)]
            is_last = count and not any(listed.sections[count:])
            is_of_all = not fitting or fitting[0] in options[:2]
            if not fitting and role != "head":
                trail.discrepancy("sum", figure, min(options[:2], key=lambda value: abs(value - figure.value)))
            if (
                role == "loss"
                and figure.value
                and is_last
                and is_of_all
                and (fitting or len(set(marks)) < 3 or row is table.sums[-1][1])
            ):
                closing.append(figure)
    return closing


def _figures_of(
    row: TableRow, listed: SectionList, metres_per_mpa: float, trail: Trail
) -> Iterator[tuple[str, SheetFigure]]:
    for column, cells in row.items():
        role = listed.roles.get(column, "")
        for cell in cells:
            if cell.unreadable:
                trail.unaccounted(cell)
            elif (figure := lone_figure(cell)) and role in (*LENGTHS, "loss", "rise", "head", "running"):
                yield role, figure.converted(metres_per_mpa, listed.units.get(role, METRE))
