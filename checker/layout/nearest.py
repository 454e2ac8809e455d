"""Divides a floor into convex cells, in each of which one head is the nearest in sight.

A cell is cut along the bisector of two heads, or along the edge of a shadow, until no other head has a claim on it.
The distance from a head is greatest at a corner of such a cell, so nothing is sampled and no circle is drawn.
"""

import math
from collections.abc import Iterator, Sequence

from checker.layout.plane import Cell, Line, Point, bisector, line_through, middle, offsets, split
from checker.layout.room_plan import RoomPlan

# What lies to the left of all these lines is hidden.
Shadow = Sequence[Line]
# A head that may yet be the nearest somewhere in a cell, with its shadows that may fall there.
Rival = tuple[Point, Sequence[Shadow]]
# A cell, the nearest head so far of those that see all of it, and the heads still to try.
Contest = tuple[Cell, Point | None, list[Rival]]
_MANY, _LEAST_CELL_M = 24, 0.5


def remote_cells(plan: RoomPlan, heads: Sequence[Point]) -> Iterator[tuple[Cell, Point | None]]:
    """The cells that may hold the worst point, each with the nearest head that sees it, or None where no head does."""
    return _divide(plan.convex_parts(), [(head, _shadows(plan, head)) for head in heads], plan.tolerance)


def remote_cells_through_walls(
    parts: Sequence[Cell], heads: Sequence[Point], tolerance: float
) -> Iterator[tuple[Cell, Point | None]]:
    """The same for some parts of a floor, as if every head saw all of them."""
    return _divide(parts, [(head, ()) for head in heads], tolerance)


def _shadows(plan: RoomPlan, head: Point) -> list[Shadow]:
    return [
        (line_through(start, head), line_through(head, end), line_through(start, end))
        for start, end in plan.blocking_walls(head)
    ]


def _divide(parts: Sequence[Cell], rivals: Sequence[Rival], tolerance: float) -> Iterator[tuple[Cell, Point | None]]:
    pending: list[Contest] = [(part, None, list(rivals)) for part in parts]
    worst = 0.0
    while pending:
        cell, owner, untried = pending.pop()
        if _reach(cell, owner) < worst - tolerance:
            continue
        # The nearest head goes first, because it rules out most of the others without a cut.
        if len(untried) > 1:
            centre = middle(cell)
            untried.sort(key=lambda rival: math.dist(rival[0], centre), reverse=True)
        if len(untried) > _MANY:
            untried = _near_enough(cell, untried, tolerance)
            if halves := _halves(cell, untried):
                pending += [(half, owner, untried.copy()) for half in halves]
                continue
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
            if _reach(cell, owner) < worst - tolerance:
                break
        else:
            worst = max(worst, _reach(cell, owner))
            yield cell, owner


def _near_enough(cell: Cell, rivals: list[Rival], tolerance: float) -> list[Rival]:
    """Without those that are farther from all of the cell than a head that sees all of it. The nearest comes last."""
    centre = middle(cell)
    seeing = (head for head, shadows in reversed(rivals[-_MANY:]) if _shadows_on(cell, shadows, tolerance) == [])
    most = _reach(cell, next(seeing, None)) + _reach(cell, centre) + tolerance
    return [rival for rival in rivals if math.dist(rival[0], centre) <= most]


def _halves(cell: Cell, rivals: Sequence[Rival]) -> Sequence[Cell]:
    """A cell among many heads is halved before any is tried, so that each half can forget those far from it."""
    centre = middle(cell)
    if len(rivals) <= _MANY or _reach(cell, centre) <= max(math.dist(rivals[-_MANY // 2][0], centre), _LEAST_CELL_M):
        return ()
    across = [[corner[axis] - centre[axis] for corner in cell] for axis in (0, 1)]
    return split(cell, max(across, key=lambda depths: max(depths) - min(depths)))


def _reach(cell: Cell, head: Point | None) -> float:
    return max([math.dist(corner, head) for corner in cell]) if head else math.inf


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
