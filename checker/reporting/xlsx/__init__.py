"""The report as a workbook: the verdict, the corrections, the calculation sheet and what passed."""

import datetime
import io
from collections.abc import Sequence

import xlsxwriter

from checker.reporting.view import ReportView
from checker.reporting.xlsx.calculation import write_calculation
from checker.reporting.xlsx.findings import write_corrections, write_passes, write_plan
from checker.reporting.xlsx.handed_in import write_handed_in
from checker.reporting.xlsx.page import ReportBook
from checker.reporting.xlsx.summary import write_summary
from checker.reporting.xlsx.zones import write_zones
from checker.result.checked import Checked


def report(systems: Sequence[Checked]) -> bytes:
    content = io.BytesIO()
    workbook = xlsxwriter.Workbook(content, {"in_memory": True})
    # Stamped with the day of submission, not the clock, so that the same input gives the same bytes.
    created = datetime.datetime.fromisoformat(systems[0].result.project.date)
    workbook.set_properties({"author": "haikan", "created": created})
    for number, checked in enumerate(systems, 1):
        design, result = ReportView(checked), checked.result
        book = ReportBook(workbook, result, f" {number}" if systems[1:] else "")
        write_summary(book, design)
        write_corrections(book, design)
        write_plan(book, design)
        write_handed_in(book, design)
        write_zones(book, design)
        write_calculation(book, design)
        write_passes(book, design)
    workbook.close()
    return content.getvalue()
