"""The sheets and columns that the page shows for a draft: those of the workbook, for the same kind of system."""

from collections.abc import Mapping
from typing import Any

from checker.readers.workbook.form import FITTING, ITEMS, Column, columns
from checker.readers.workbook.shown_columns import is_route_form, shown_columns
from checker.readers.workbook.writing import column_choices, column_help
from checker.submission.fields import values_at
from checker.web.draft import SHEETS, UNSHOWN, Draft, sheet_title
from checker.wording import LANGUAGES, Language, catalogue, say

Json = dict[str, Any]

_CLAIMS = ("flow_lpm", "loss_m", "unit_loss_m_per_100m")


def form_of(draft: Draft, data: Mapping[str, Any], lang: Language) -> list[Json]:
    """`data` is what the draft says. A sheet's `more` are the columns that can be added, and an `extra` sheet too."""
    records = {sheet: [dict(row) for row in draft.get(sheet, ())] for sheet in SHEETS}
    # The form is chosen by codes, and the cells hold words.
    codes = {path: str(value) for path in ("system.type", "system.scope") for value in values_at(data, path)}
    records[ITEMS] = [(records[ITEMS] or [{}])[0] | codes]
    shown, is_route = shown_columns(records), is_route_form(records)
    sheets = []
    for sheet in dict.fromkeys([*shown, *SHEETS]):
        listed = [column for column in shown.get(sheet, ()) if column.path.rpartition(".")[2] not in UNSHOWN]
        paths = {column.path for column in listed}
        rest = [each for each in columns(sheet).values() if each.is_headed and each.path not in {*paths, *UNSHOWN}]
        sheets.append(
            {
                "name": sheet,
                "title": sheet_title(sheet, lang),
                "extra": sheet not in shown,
                "columns": [column_json(column, lang, is_route) for column in listed],
                "more": [{"path": column.path, "name": column.heading(lang)} for column in rest],
            }
        )
    return sheets


def column_json(column: Column, lang: Language, is_route: bool) -> Json:
    """`words` translates a choice that was entered in the other language."""
    choices, path = column_choices(column, lang), column.path
    theirs = (zip(column_choices(column, other), choices, strict=True) for other in LANGUAGES)
    is_claim = "claimed." in path or (column.sheet in ("pipes", "claims") and path in _CLAIMS)
    group = f"group_{path.partition('.')[0]}"
    return {
        "path": path,
        "name": column.name(lang),
        "unit": column.symbol,
        "kind": column.field.kind,
        "tone": "claim" if is_claim else "fitting" if path.startswith(FITTING) else "",
        "required": column.field.required,
        "help": column_help(column, lang, is_route),
        "choices": choices,
        "words": [(word, ours) for pairs in theirs for word, ours in pairs if word != ours],
        "group": say(f"workbook.{group}", lang) if column.sheet == ITEMS and group in catalogue("workbook") else "",
    }
