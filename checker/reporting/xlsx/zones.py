"""The sheet of SPlash zones: the volumes size by size, then the flows and Pa to Pd beside the claimed ones."""

from checker.law.constants import SPLASH
from checker.reporting.view import ReportView
from checker.reporting.xlsx import styles
from checker.reporting.xlsx.page import BLANK, Cell, Formula, Page, ReportBook
from checker.reporting.xlsx.pipe_table import difference
from checker.reporting.zones import Volume, ZoneTable, zones_of

_WIDTHS = (30, 11, 11, 11, 13, 13)
_VOLUME_COLUMNS = ("kind", "each", "total_amount", "total_l", "route_amount", "route_l")
_FIGURE_COLUMNS = ("figure", "recomputed", "at_farthest", "claimed", "difference", "remarks")


def write_zones(book: ReportBook, design: ReportView) -> None:
    if not design.result.calculation.zones:
        return
    page = Page(book, "zones", _WIDTHS, landscape=False)
    page.line(book.say("xlsx.zone_note"), styles.NOTE)
    for zone in zones_of(design):
        figures = zone.figures
        heading = book.say("report.zone", unit=figures.valve_unit, head=figures.farthest_outlet or "—")
        page.heading(heading + ("" if figures.complete else book.say("report.lower_bound")))
        header = _header(book, page, _VOLUME_COLUMNS)
        for volume in zone.volumes:
            _volume(book, page, volume)
        page.gap()
        _figures(book, page, zone, header, page.row - 1)


def _header(book: ReportBook, page: Page, columns: tuple[str, ...]) -> int:
    return page.add(*(Cell(book.say(f"xlsx.zone.{name}"), styles.HEADER) for name in columns))


def _volume(book: ReportBook, page: Page, volume: Volume) -> None:
    each = volume.litres_each
    cells = [
        Cell(book.say("xlsx.zone.hose" if volume.is_hose else "xlsx.zone.pipe", name=volume.name)),
        Cell(each, styles.GIVEN),
    ]
    for letter, amount in (("C", volume.total), ("E", volume.route)):
        litres = None if each is None else Formula(f"=B{page.row}*{letter}{page.row}", each * amount)
        cells += [Cell(amount, styles.GIVEN), Cell(litres, styles.FIGURE)]
    page.add(*cells)


def _figures(book: ReportBook, page: Page, zone: ZoneTable, above: int, below: int) -> None:
    """The volumes lie between the rows `above` and `below`."""
    first = _header(book, page, _FIGURE_COLUMNS) + 1
    at = {figure.field: f"B{row}" for row, figure in enumerate(zone.rows, first)}
    factor = SPLASH.route_volume_factor
    formulas = {
        "total_volume_l": f"=SUM(D{above}:D{below})",
        "route_volume_l": f"=SUM(F{above}:F{below})",
        "design_volume_l": f"=MAX({at['total_volume_l']},{factor}*{at['route_volume_l']})",
    }
    for figure in zone.rows:
        value, problem, row = figure.value, figure.problem, page.row
        live = Formula(formulas[figure.field], value) if value is not None and figure.field in formulas else value
        compared, letter = (value, "B") if figure.at_farthest is None else (figure.at_farthest, "C")
        page.add(
            Cell(book.say(f"xlsx.head.{figure.field}"), styles.LABEL),
            Cell(live, styles.FIGURE),
            BLANK if figure.at_farthest is None else Cell(figure.at_farthest, styles.FIGURE),
            *difference(figure.claimed, compared, f"D{row}-{letter}{row}"),
            Cell(f"{styles.sign(problem.status)}No.{problem.number}", styles.toned(problem.status))
            if problem
            else BLANK,
        )
