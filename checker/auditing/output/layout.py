"""The names in an audit folder."""

import re
from pathlib import Path

from checker.auditing.fingerprints import digest

RESULTS, CSV, WORKBOOK, INDEX, IGNORED = "results.jsonl", "summary.csv", "summary.xlsx", "index.html", "ignored.csv"
FILES = (RESULTS, CSV, WORKBOOK, IGNORED, INDEX)
REPORTS = "reports"
STATE = ".haikan-audit"

_REPORT_NAME = re.compile(r".*-[0-9a-f]{16}\.html")
_LONGEST_STEM = 40


def report_path(name: str, *identity: object) -> str:
    """Only letters and digits of the submission's name are kept, so it can neither leave the folder nor be a device."""
    stem = re.sub(r"[\W_]+", "-", name.rpartition(".")[0] or name)[:_LONGEST_STEM].strip("-")
    return f"{REPORTS}/{stem or 'design'}-{digest(name, *identity)[:16]}.html"


def is_report(name: str) -> bool:
    return _REPORT_NAME.fullmatch(name) is not None


def is_audits_own(folder: Path, name: str) -> bool:
    """Whether an audit, this or another, wrote it. Anything else that is put in an audit folder is audited."""
    if name in FILES:
        return (folder / STATE).is_dir()
    return name == STATE or (folder.name == REPORTS and is_report(name) and (folder.parent / STATE).is_dir())
