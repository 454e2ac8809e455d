"""Lets the arithmetic settle what the columns are: length + fittings = total, and total × unit loss = loss."""

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import islice, product

from checker.readers.sheets.figures import SheetFigure, differs
from checker.readers.sheets.headings import LENGTHS, LOSSES, TableColumn

# One for each section.
Figures = Sequence[SheetFigure | None]
Roles = dict[str, tuple[TableColumn, ...]]

_ROLES = (*LENGTHS, *LOSSES)
_MOST_TRIALS = 3000
_MOST_UNKNOWN = 5
# A sheet may have a mistake, so not every row need agree.
_ENOUGH = 0.6


def summed(found: Sequence[SheetFigure | None]) -> SheetFigure | None:
    figures = [figure for figure in found if figure]
    return figures[0]._replace(value=round(sum(one.value for one in figures), 9)) if figures else None


def ratio_of(lengths: Figures, unit_losses: Figures, losses: Figures) -> float | None:
    """The power of ten by which most rows' length × unit loss gives their loss."""
    ratio, share = _product(lengths, unit_losses, losses)
    return ratio if share >= _ENOUGH else None


def _product(lengths: Figures, unit_losses: Figures, losses: Figures) -> tuple[float, float]:
    """The likeliest power of ten, and the share of rows that agree with it."""
    rows = [
        (a, b, c)
        for a, b, c in zip(lengths, unit_losses, losses, strict=True)
        if a and b and c and a.value * b.value > 0 < c.value
    ]
    if not rows:
        return 1.0, 0.0
    powers = Counter(10.0 ** round(math.log10(c.value / a.value / b.value)) for a, b, c in rows)
    [(ratio, _)] = powers.most_common(1)
    # 2 % allows for 0.098 MPa to 10 m.
    worked = [(a.value * b.value * ratio, a.value * b.step * ratio, c) for a, b, c in rows]
    return ratio, sum(not differs(loss, value, slack + 0.021 * value) for value, slack, loss in worked) / len(rows)


def agreement(lengths: Figures, fitted: Figures, totals: Figures) -> float:
    """The share of rows in which the first two add up to the third, if that is enough to confirm them."""
    rows = [(a, b, c) for a, b, c in zip(lengths, fitted, totals, strict=True) if c]
    agreeing = [b for a, b, c in rows if not differs(c, (a.value if a else 0) + (b.value if b else 0), 0.05)]
    return (
        len(agreeing) / len(rows)
        if len(agreeing) >= _ENOUGH * len(rows) and any(b and b.value for b in agreeing)
        else 0.0
    )


def total_lengths(found: Mapping[str, Figures], count: int) -> Figures:
    """As stated, or else each of so many sections' length and fittings together."""
    nothing = [None] * count
    pairs = zip(found.get("length", nothing), found.get("fitted", nothing), strict=True)
    return found.get("total") or [summed(pair) for pair in pairs]


def assign(columns: Mapping[TableColumn, Figures], known: Mapping[str, Figures]) -> Roles:
    """`known` are the lengths that blocks or the fittings give. A sum must confirm a role that no heading suggests."""
    unknown = [column for column in columns if not column.roles][:_MOST_UNKNOWN]
    options: list[list[tuple[TableColumn, ...]]] = []
    for role in _ROLES:
        named = [column for column in columns if role in column.roles]
        likeliest = tuple(column for column in named if column.role == role)
        is_certain = any(column.roles == (role,) for column in named)
        together = [likeliest] if likeliest[1:] and role in ("length", "fitted") else []
        akin = [column for column in columns if role in LENGTHS and column.role in LENGTHS and column not in named]
        options.append([*together, *((column,) for column in (*named, *akin, *(() if is_certain else unknown))), ()])
    best: tuple[float, Roles] = (-math.inf, {})
    trials = (chosen for chosen in product(*options) if len(set(sum(chosen, ()))) == sum(map(len, chosen)))
    for chosen in islice(trials, _MOST_TRIALS):
        roles = {role: own for role, own in zip(_ROLES, chosen, strict=True) if own}
        if (score := _score(roles, columns, known)) > best[0]:
            best = score, roles
    return best[1]


def figures_of(roles: Roles, columns: Mapping[TableColumn, Figures]) -> dict[str, Figures]:
    return {
        role: [summed(row) for row in zip(*(columns[each] for each in own), strict=True)] for role, own in roles.items()
    }


def confirmed(found: Mapping[str, Figures]) -> set[str]:
    """The roles that take part in a sum that holds."""
    nothing = [None] * len(next(iter(found.values()), ()))
    length, fitted, total, unit_loss, loss = (found.get(role, nothing) for role in _ROLES)
    roles = set(LENGTHS) if "length" in found and agreement(length, fitted, total) else set()
    if ratio_of(total_lengths(found, len(nothing)), unit_loss, loss):
        roles |= {*LOSSES, *(("total",) if "total" in found else ("length", "fitted"))}
    return roles


def _score(roles: Roles, columns: Mapping[TableColumn, Figures], known: Mapping[str, Figures]) -> float:
    found = {**known, **figures_of(roles, columns)}
    sure = confirmed(found)
    if (
        "fitted" in roles
        and "fitted" in known
        and agreement([None] * len(known["fitted"]), known["fitted"], found["fitted"])
    ):
        sure |= {"fitted"}
    score = 10.0 * len(sure & found.keys())
    if found.keys() >= {*LENGTHS}:
        score += max(20, 3 * len(found["total"])) * agreement(*(found[role] for role in LENGTHS))
    if "loss" in sure:
        count = len(found["loss"])
        score += 3 * count * _product(total_lengths(found, count), found["unit_loss"], found["loss"])[1]
    for role, own in roles.items():
        for column in own:
            if role not in column.roles and role not in sure:
                return -math.inf
            score += 2 / (1 + column.roles.index(role)) if role in column.roles else 0.1
    # Where the sums cannot tell two columns apart, the usual order does.
    order = [roles[role][0].left for role in _ROLES if role in roles]
    return score + 0.01 * sum(map(float.__lt__, map(float, order), map(float, order[1:])))
