"""results.jsonl, the CSV files, and the rows that the workbook shares with them."""

import csv
import json
import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from checker.auditing.output.tally import Tally
from checker.auditing.records import FORMAT, OpenRule, Row
from checker.wording import Language, Text, printable, say

Cell = str | float | None

# The columns of the summary, and their widths in a workbook.
SUMMARY_COLUMNS = {
    "rank": 8, "verdict": 12, "path": 44, "project": 30, "date": 13, "system": 42, "seriousness": 22, "shortfall": 13,
    "required_head": 15, "margin": 17, "failed": 50, "to_review": 40, "reason": 80, "report": 50, "checked": 44,
    "facts": 44,
}  # fmt: skip
IGNORED_COLUMNS = {"path": 70, "why": 70}
# Japanese Excel takes the full-width signs for the start of a formula too.
_FORMULA_START = re.compile(r"\s*[=+\-@＝＋－＠]")
# Some readers break lines at these, which JSON leaves as they are; and UTF-8 cannot hold a lone surrogate.
_UNSAFE_IN_A_LINE = re.compile("[\x85\u2028\u2029\ud800-\udfff]")


def write_results(path: Path, tally: Tally) -> None:
    with path.open("w", encoding="utf-8", newline="") as file:
        for row in tally.by_path():
            line = json.dumps({"format": FORMAT, **row}, ensure_ascii=False)
            file.write(_UNSAFE_IN_A_LINE.sub(lambda match: f"\\u{ord(match[0]):04x}", line) + "\n")


def write_csv(path: Path, columns: Iterable[str], rows: Iterable[Sequence[Cell]], lang: Language) -> None:
    # Without the byte-order mark, Japanese Excel reads the file as cp932.
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(headings(columns, lang))
        writer.writerows([_as_text(cell) if isinstance(cell, str) else cell for cell in row] for row in rows)


def headings(columns: Iterable[str], lang: Language) -> list[str]:
    return [say(f"audit.column.{column}", lang) for column in columns]


def summary_rows(tally: Tally, lang: Language) -> Iterator[list[Cell]]:
    for row in tally.by_rank():
        yield [
            row["rank"],
            say(f"audit.verdict.{row['verdict']}", lang),
            row["path"],
            row["project"],
            row["date"],
            row["system"] and say(f"terms.system.{row['system']}", lang),
            say(f"audit.seriousness.{row['seriousness']}", lang),
            _rounded(row["shortfall"] and 100 * row["shortfall"]),
            _rounded(row["required_head_m"]),
            _rounded(row["margin_m"]),
            _named(rule for rule in row["rules"] if rule["status"] == "fail"),
            _named(rule for rule in row["rules"] if rule["status"] != "fail"),
            chief_reason(row),
            row["report"],
            coverage(row, lang),
            row["facts"],
        ]


def ignored_rows(tally: Tally, lang: Language) -> Iterator[list[Cell]]:
    return ([path, say(f"audit.ignored.{reason}", lang)] for path, reason in tally.ignored)


def coverage(row: Row, lang: Language) -> str | None:
    scope = row.get("scope")
    text = scope and say(f"basis.checked.{scope}_{'with' if row.get('calculation') else 'without'}", lang)
    systems = [
        Text(
            "report.system_is",
            part=each["part"],
            system=Text(f"terms.system.{each['system']}"),
            verdict=Text(f"audit.verdict.{each['verdict']}"),
        )
        for each in row.get("systems", ())
    ]
    return say("audit.with_systems", lang, text=text, systems=systems) if systems else text


def chief_reason(row: Row) -> str:
    return row["rules"][0]["reason"] if row["rules"] else next(iter(row["problems"]), "")


def _named(rules: Iterable[OpenRule]) -> str:
    return "; ".join(f"{rule['title']} ({rule['id']})" for rule in rules)


def _rounded(value: float | None) -> float | None:
    """To two places, unless that would show a shortfall as nothing."""
    return value and (round(value, 2) or round(value, 6))


def _as_text(text: str) -> str:
    line = printable(text)
    return f"'{line}" if _FORMULA_START.match(line) else line
