"""Heads moved or added, so that they are far enough apart and cover their room."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import count

from checker.advice.remedies.change import Change, Path, advice, joined, up
from checker.advice.remedies.head_positions import Ceiling
from checker.advice.remedies.limits import limits_on
from checker.advice.remedies.moving import moved
from checker.advice.remedies.trial import Trial
from checker.facts.outlets import OutletFacts
from checker.graph import NONE
from checker.hydraulics.floors import levels_of
from checker.layout import coverage
from checker.layout.plane import Point
from checker.rulebook.judging import Judgement
from checker.submission.piping import Fitting, Node, Outlet, PipeEntry
from checker.submission.resolved import stated
from checker.wording import Text

_MOST_TRIED = 4
_MOST_CHANGED = 4

# The place of each head of a room, by its number.
Heads = Mapping[int, Point]


def room_of(failure: Judgement) -> str | None:
    return failure.subject.outlet.room if isinstance(failure.subject, OutletFacts) else failure.subject.name


class _Room:
    def __init__(self, design: Trial, name: str | None) -> None:
        self.design, self.model, self.name = design, design.model, name
        self.facts = facts = next(room for room in design.facts.room if room.name == name)
        places = design.facts.places
        self.heads = {head: at for head in places.heads_of_room[name] if (at := places.position(head))}
        spacing = max(limits_on(design, "nearest_head_m", "outlet", design.facts.outlet[0]), default=0.0)
        reach = min(limits_on(design, "farthest_from_head_m", "room", facts), default=math.inf)
        most_m2 = min(limits_on(design, "area_m2 heads", "room", facts), default=math.inf)
        outline = facts.room.outline_m
        self.fewest = math.ceil(coverage.area_m2(outline) / most_m2 - 1e-9) if outline else 0
        self.floor = facts.room.floor
        self.can_cover = outline is not None and reach < math.inf
        self.ceiling = Ceiling(outline or _box_round(self.heads, 2 * spacing + 1), spacing, reach)

    def best_move(self, heads: Heads, tried: Iterable[int], covering: bool) -> Heads | None:
        """The heads after the shortest move of one of them."""
        if covering and not self.can_cover:
            return None
        moves = []
        for head in list(tried)[:_MOST_TRIED]:
            others = [at for other, at in heads.items() if other != head]
            if self.design.brief.placings.take() and (position := self.ceiling.nearest(heads[head], others, covering)):
                moves.append((round(math.dist(position, heads[head]), 6), head, position))
        return {**heads, min(moves)[1]: min(moves)[2]} if moves else None

    def moving(self, heads: Heads) -> Iterator[Change]:
        shifts, words = {}, list[Text]()
        for head, (x, y) in heads.items():
            was = self.heads[head]
            if (x, y) != was:
                shifts[int(self.model.outlet_nodes[head])] = x - was[0], y - was[1], 0.0
                words += advice(
                    "move_head", head=self.model.name_of(head), distance=up(math.dist((x, y), was), 2), x=x, y=y
                )
        yield joined([Change({}, tuple(words)), moved(self.model.network, shifts)])

    def adding(self, positions: Sequence[Point]) -> Iterator[Change]:
        """Each new head is like the nearest one, and is piped from it in its own kind of pipe."""
        model, network, places = self.model, self.model.network, self.design.facts.places
        # A room has no height. With no head in it, only heads on one level show where its ceiling is.
        on_floor = (head for head in model.counted if not self.floor or model.outlets[head].floor in (None, self.floor))
        sources = self.heads or {head: at for head in on_floor if (at := places.position(head))}
        if not sources or (not self.heads and len(levels_of(model, sources)) > 1):
            return
        taken = {*network.node_number, *network.pipe_number, *model.outlet_number}
        names = (name for number in count(1) if (name := f"{self.name}+{number}") not in taken)
        changes = []
        for (x, y), name in zip(positions, names, strict=False):
            far, head = min((math.dist((x, y), at), head) for head, at in sources.items())
            like, node = model.outlets[head], int(model.outlet_nodes[head])
            if network.parent_pipe[node] == NONE:
                return
            feeder, length = network.pipes[network.parent_pipe[node]], up(far, 2)
            kept = ("material", "size", "joint", "bore_mm", "c_factor", "c_test", "concealed", "rockwool_mm")
            pipe = stated({field: getattr(feeder, field) for field in kept})
            pipe |= {
                "id": name,
                "from_": like.node,
                "to": name,
                "length_m": length,
                "fittings": (Fitting(type="tee_branch"),),
            }
            outlet = stated({key: getattr(like, key) for key in ("floor", "zone", "flexible_hose_mm", "hose_loss_m")})
            edits: dict[Path, object] = {
                ("nodes", name): Node.model_construct(id=name, x_m=x, y_m=y, z_m=network.nodes[node].z_m),
                ("pipes", name): PipeEntry.model_construct(**pipe),
                ("outlets", name): Outlet(id=name, node=name, room=self.name).model_copy(update=outlet),
            }
            words = advice(
                "add_head",
                head=name,
                x=x,
                y=y,
                like=like.id,
                node=like.node,
                length=length,
                material=feeder.material,
                size=feeder.size,
            )
            changes.append(Change(edits, words, stale=True))
        yield joined(changes)


def _box_round(heads: Heads, margin_m: float) -> list[Point]:
    """In place of an outline that is not stated."""
    xs, ys = zip(*heads.values(), strict=True) if heads else ((0.0,), (0.0,))
    left, right, bottom, top = min(xs) - margin_m, max(xs) + margin_m, min(ys) - margin_m, max(ys) + margin_m
    return [(left, bottom), (right, bottom), (right, top), (left, top)]


def _misplaced(ceiling: Ceiling, heads: Heads) -> list[int]:
    """A head outside the room, or else the two nearest if they are too near."""
    outside = [head for head, at in heads.items() if not coverage.contains(ceiling.outline, at)]
    pairs = ((math.dist(heads[one], heads[other]), one, other) for one in heads for other in heads if one < other)
    apart, *pair = min(pairs, default=(math.inf, 0, 0))
    return outside[:1] or ([int(head) for head in pair] if round(apart - ceiling.spacing_m, 9) < 0 else [])


def spaced(design: Trial, failures: Sequence[Judgement]) -> Iterator[Change]:
    """By moves that also leave the room covered, where there are such."""
    room = _Room(design, room_of(failures[0]))
    ceiling, heads = room.ceiling, room.heads
    for _ in range(_MOST_CHANGED):
        tried = _misplaced(ceiling, heads)
        better = room.best_move(heads, tried, covering=True) or room.best_move(heads, tried, covering=False)
        if better is None:
            return
        heads = dict(better)
        if not _misplaced(ceiling, heads):
            yield from room.moving(heads)
            return


def covering(design: Trial, failures: Sequence[Judgement]) -> Iterator[Change]:
    """By moving one head if that will do, and else by adding the fewest found."""
    room = _Room(design, room_of(failures[0]))
    ceiling, placed = room.ceiling, list(room.heads.values())
    # A new head closes at most the gaps round it.
    if not room.can_cover or len(room.facts.gaps(ceiling.reach_m).polygons) > 4 * _MOST_CHANGED:
        return
    if room.facts.farthest is None or room.fewest > len(placed) + _MOST_CHANGED:
        return
    worst = room.facts.farthest[1]
    nearest_first = sorted(room.heads, key=lambda head: math.dist(room.heads[head], worst))
    if len(placed) >= room.fewest and (better := room.best_move(room.heads, nearest_first, covering=True)):
        yield from room.moving(better)
    added: list[Point] = []
    while len(added) < _MOST_CHANGED and design.brief.placings.take():
        start = ceiling.middle_of_gaps([*placed, *added])
        last = ceiling.nearest(start, [*placed, *added], covering=True)
        if last and len(placed) + len(added) + 1 >= room.fewest:
            yield from room.adding([*added, last])
            return
        position = last or ceiling.widest([*placed, *added])
        if position is None:
            return
        added.append(position)
