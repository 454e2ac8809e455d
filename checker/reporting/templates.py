"""Jinja2, set up for the templates in reports/."""

from collections.abc import Callable
from functools import cache
from typing import Any

import jinja2

from checker.resources import data_folder
from checker.wording import Language, first_few, number, printable, say, show


def fixed(value: float | None, places: int = 2) -> str:
    """A figure for a table: a dash where it could not be computed."""
    return "—" if value is None else f"{round(value, places) + 0.0:.{places}f}"


def one_line(value: object) -> object:
    return printable(value) if isinstance(value, str) else value


@cache
def environment(lang: Language, escape: Callable[[Any], Any] | None = one_line) -> jinja2.Environment:
    """`escape` is applied to all that a template prints. With None, HTML's escaping is used."""
    made = jinja2.Environment(
        loader=jinja2.FileSystemLoader(data_folder("reports")),
        autoescape=escape is None,
        finalize=escape,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        auto_reload=False,
    )
    made.globals |= {"lang": lang, "say": lambda key, /, **values: say(key, lang, **values)}
    made.filters |= {"fixed": fixed, "number": number, "few": lambda names, most=8: show(first_few(names, most), lang)}
    return made
