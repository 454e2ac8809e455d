"""Divides a floor into convex cells, in each of which one head is the nearest in sight.

A cell is cut along the bisector of two heads, or along the edge of a shadow, until no other head has a claim on it.
The distance from a head is greatest at a corner of such a cell, so nothing is sampled and no circle is drawn.
"""

import math
from collections.abc import Iterator, Sequence

from checker.layout.floor import Floor
from checker.layout.plane import Cell, Line, Point, bisector, line_through, middle, offsets, split

# What lies to the left of all these lines is hidden.
Shadow = Sequence[Line]
# A head that may yet be the nearest somewhere in a cell, with its shadows that may fall there.
Rival = tuple[Point, Sequence[Shadow]]
# A cell, the nearest head so far of those that see all of it, and the heads still to try.
Contest = tuple[Cell, Point | None, list[Rival]]


def cells_in_sight(floor: Floor, heads: Sequence[Point]) -> Iterator[tuple[Cell, Point | None]]:
    """Each cell with the nearest head that sees it, or with None where no head does."""
    rivals = [(head, _shadows(floor, head)) for head in heads]
    for part in floor.convex_parts():
        yield from _divide(part, rivals, floor.tolerance)


def cells_through_walls(cell: Cell, heads: Sequence[Point]) -> Iterator[tuple[Cell, Point | None]]:
    """Each part of the cell with its nearest head, in sight or not."""
    return _divide(cell, [(head, ()) for head in heads], 0)


def _shadows(floor: Floor, head: Point) -> list[Shadow]:
    return [
        (line_through(start, head), line_through(head, end), line_through(start, end))
        for start, end in floor.blocking_walls(head)
    ]


def _divide(whole: Cell, rivals: Sequence[Rival], tolerance: float) -> Iterator[tuple[Cell, Point | None]]:
    pending: list[Contest] = [(whole, None, list(rivals))]
    while pending:
        cell, owner, untried = pending.pop()
        # The nearest head goes first, because it rules out most of the others without a cut.
        if len(untried) > 1:
            centre = middle(cell)
            untried.sort(key=lambda rival: math.dist(rival[0], centre), reverse=True)
        while untried:
            head, shadows = untried.pop()
            lead = offsets(cell, bisector(head, owner)) if owner else [math.inf]
            if max(lead) <= 0:
                continue
            falling = _shadows_on(cell, shadows, tolerance)
            if falling is None:
                continue
            if min(lead) < 0:
                cell, kept = split(cell, lead)
                pending.append((kept, owner, untried.copy()))
            if falling:
                pending += [(part, owner, [*untried, (head, falling)]) for part in _cut(cell, falling, tolerance)]
                break
            owner = head
        else:
            yield cell, owner


def _shadows_on(cell: Cell, shadows: Sequence[Shadow], tolerance: float) -> list[Shadow] | None:
    """The shadows that may fall on the cell, each with only its edges that cross it; None if one hides it all."""
    falling: list[Shadow] = []
    for shadow in shadows:
        crossing = []
        for edge in shadow:
            depths = offsets(cell, edge)
            # Asked first, so that a sliver which rounding leaves along the edge counts as seen.
            if max(depths) <= tolerance:
                break
            if min(depths) < -tolerance:
                crossing.append(edge)
        else:
            if not crossing:
                return None
            falling.append(crossing)
    return falling


def _cut(cell: Cell, shadows: Sequence[Shadow], tolerance: float) -> Sequence[Cell]:
    """The cell in two along the first shadow's edge, or whole if an earlier cut has taken it clear of that edge."""
    depths = offsets(cell, shadows[0][0])
    return split(cell, depths) if min(depths) < -tolerance and max(depths) > tolerance else [cell]
