"""The report as a workbook: the verdict, the corrections, the calculation sheet and what passed."""

import datetime
import io

import xlsxwriter

from checker.reporting.view import ReportView
from checker.reporting.xlsx.calculation import write_calculation
from checker.reporting.xlsx.findings import write_corrections, write_passes
from checker.reporting.xlsx.page import ReportBook
from checker.reporting.xlsx.summary import write_summary
from checker.reporting.xlsx.zones import write_zones
from checker.result.models import Result
from checker.submission.models import Submission


def report(submission: Submission, result: Result) -> bytes:
    content, design = io.BytesIO(), ReportView(submission, result)
    workbook = xlsxwriter.Workbook(content, {"in_memory": True})
    # Stamped with the day of submission, not the clock, so that the same input gives the same bytes.
    workbook.set_properties({"author": "haikan", "created": datetime.datetime.fromisoformat(result.project.date)})
    book = ReportBook(workbook, result)
    write_summary(book, result, design.problems)
    write_corrections(book, design.problems)
    write_zones(book, design)
    write_calculation(book, design)
    write_passes(book, result)
    workbook.close()
    return content.getvalue()
