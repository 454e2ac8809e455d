"""The page's form for what a contractor's sheet or a model does not say."""

from collections.abc import Collection, Mapping

from checker.readers.workbook.form import ITEMS, columns
from checker.web.draft import OF_THE_FILE
from checker.web.draft_form import Json, column_json
from checker.wording import Language

# The reader settles these, and the last is no field of a submission.
_NOT_ASKED = (*OF_THE_FILE, "note", "system.scope", "supply.z_m")


def questions(
    stated: Mapping[str, str], usual: Collection[str], needed: Collection[str], is_route: bool, lang: Language
) -> list[Json]:
    """Every item of the overview. Those that are `usual` or `needed` are shown at once, and the rest on request."""
    return [
        column_json(column, lang, is_route)
        | {"stated": stated.get(path, ""), "needed": path in needed, "usual": path in usual or path in needed}
        for path, column in columns(ITEMS).items()
        if column.is_headed and path not in _NOT_ASKED and (is_route or not path.startswith("route."))
    ]
