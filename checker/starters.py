"""A small design of each system type that passes the check, for users to write their own over."""

import datetime
import json
import typing
from collections.abc import Mapping
from typing import Any, Literal

from checker.law.systems import profiles
from checker.readers.workbook import workbook_bytes
from checker.resources import data_folder
from checker.submission.writing import json_bytes
from checker.wording import Language, catalogue

Form = Literal["xlsx", "json"]
FORMS: tuple[Form, ...] = typing.get_args(Form)
SYSTEM_TYPES = tuple(profiles())
SCOPES = ("route", "whole")


def starter_bytes(system_type: str, form: str, lang: Language, scope: str = "whole") -> bytes:
    if form not in FORMS:
        raise ValueError(f"form must be one of {FORMS}")
    data = starter_data(system_type, lang, scope)
    return workbook_bytes(data, lang) if form == "xlsx" else json_bytes(data)


def starter_data(system_type: str, lang: Language, scope: str = "whole") -> dict[str, Any]:
    """Dated today, so that a date left unchanged still picks the edition in force."""
    if system_type not in SYSTEM_TYPES:
        raise ValueError(f"system_type must be one of {SYSTEM_TYPES}")
    folder = data_folder("examples") / "starters" / ("routes" if scope == "route" else "")
    english = json.loads((folder / f"{system_type}.json").read_bytes())
    data: dict[str, Any] = _renamed(english, {words["en"]: words[lang] for words in catalogue("starters").values()})
    data["project"]["date"] = datetime.date.today().isoformat()
    return data


def _renamed(value: Any, names: Mapping[str, str]) -> Any:
    if isinstance(value, dict):
        return {key: item if key == "type" else _renamed(item, names) for key, item in value.items()}
    if isinstance(value, list):
        return [_renamed(item, names) for item in value]
    return names.get(value, value)
