"""Jinja2, set up for the templates in reports/."""

import contextlib
import sys
from collections.abc import Callable
from functools import cache
from importlib.util import cache_from_source
from pathlib import Path
from typing import Any

import jinja2

from checker.resources import data_folder
from checker.wording import Language, day, decimals, first_few, number, printable, say, show


def fixed(value: float | None, places: int = 2) -> str:
    """A figure for a table: a dash where it could not be computed."""
    return "—" if value is None else decimals(value, places)


def one_line(value: object) -> object:
    return printable(value) if isinstance(value, str) else value


class _BesideBytecode(jinja2.FileSystemBytecodeCache):
    """Compiling a template takes a tenth of a cold check, so it is kept where, and when, Python keeps bytecode."""

    def dump_bytecode(self, bucket: jinja2.bccache.Bucket) -> None:
        if not sys.dont_write_bytecode:
            with contextlib.suppress(OSError):
                super().dump_bytecode(bucket)


@cache
def environment(lang: Language, escape: Callable[[Any], Any] | None = one_line) -> jinja2.Environment:
    """`escape` is applied to all that a template prints. With None, HTML's escaping is used."""
    settings = f"{escape is None}-{jinja2.__version__}-{Path(__file__).stat().st_mtime_ns}"
    made = jinja2.Environment(
        loader=jinja2.FileSystemLoader(data_folder("reports")),
        autoescape=escape is None,
        finalize=escape,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        auto_reload=False,
        # What is compiled depends on this file's settings too.
        bytecode_cache=_BesideBytecode(str(Path(cache_from_source(__file__)).parent), f"%s-{settings}.jinja"),
    )
    made.globals |= {"lang": lang, "say": lambda key, /, **values: say(key, lang, **values)}
    made.filters["day"] = lambda date: day(date, lang)
    made.filters |= {"fixed": fixed, "number": number, "few": lambda names, most=8: show(first_few(names, most), lang)}
    return made
