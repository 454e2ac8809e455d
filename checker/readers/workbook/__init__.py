"""The workbook form of a submission."""

from typing import Any

from checker.wording import Language


def workbook_bytes(data: dict[str, Any], lang: Language) -> bytes:
    """An .xlsx file of plain `haikan/1` data, whole or partial, which reads back as the same data."""
    from checker.readers.workbook.writing import write_workbook

    return write_workbook(data, lang)
