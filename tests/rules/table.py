"""The rows that the rules are tested by."""

import copy
import re
from typing import NamedTuple

PASS, FAIL, REVIEW, UNCHECKED, NOT_APPLICABLE = "pass", "fail", "review", "unchecked", "not_applicable"


class Row(NamedTuple):
    """`status` is the worst among the rule's findings, or those of one `subject`, `check` or `case`.

    `figures` are fields of that finding. `says` is in its reason in both languages, `en` and `ja` in one.
    Only English names a field by its key.
    """

    what: str
    design: dict
    status: str
    among: dict
    figures: dict
    words: dict
    on_limit: bool = False


def row(what, design, status, *, says=(), en=(), ja=(), **fields):
    among = {name: fields.pop(name) for name in ("subject", "check", "case") if name in fields}
    shared = [phrase for phrase in _listed(says) if not re.fullmatch(r"[a-z][a-z0-9_.]{2,}", phrase)]
    return Row(what, design, status, among, fields, {"en": _listed(says, en), "ja": _listed(shared, ja)})


def _listed(*phrases):
    return [phrase for some in phrases for phrase in ([some] if isinstance(some, str) else some)]


def edge(what, make, at, step, *, beyond=FAIL, within=PASS, under=False, **expected):
    """Rows on a limit and just either side. `step` leads to the wrong side, and `under` puts the limit itself there.

    `make`, and any expectation that is a function, take the figure that is varied.
    """
    places = {"inside": (at - step, within), "on": (at, beyond if under else within), "beyond": (at + step, beyond)}
    return [
        row(
            f"{what}, {place} the limit",
            make(figure),
            status,
            **{name: value(figure) if callable(value) else value for name, value in expected.items()},
        )._replace(on_limit=place == "on")
        for place, (figure, status) in places.items()
    ]


def same(figure):
    return figure


def changed(design, changes):
    """A copy with changes such as {"pipes.P1.size": "20A"}. None removes, and an unknown id adds an item."""
    design = copy.deepcopy(design)
    for path, value in changes.items():
        *steps, last = path.split(".")
        part = design
        for step in steps:
            part = _item(part, step) if isinstance(part, list) else part.setdefault(step, {})
        if not isinstance(part, list):
            part.pop(last) if value is None else part.update({last: copy.deepcopy(value)})
        elif value is None:
            part.remove(_item(part, last))
        else:
            _item(part, last).update(value)
    return design


def _item(items, name):
    if all(item["id"] != name for item in items):
        items.append({"id": name})
    return next(item for item in items if item["id"] == name)


def varying(design, path):
    return lambda figure: changed(design, {path: figure})
