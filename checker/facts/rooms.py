"""Facts of a room."""

import math
from collections.abc import Callable, Iterable, Sequence
from functools import cache, cached_property, partial

from checker.facts.outlets import position_lacks, roomless_lacks
from checker.facts.subject import Flag, Subject, choice, flag, number, word
from checker.hydraulics.floors import floors_of
from checker.law.circumstances import Finish
from checker.layout import coverage, sidewalls
from checker.layout.places import Places
from checker.layout.plane import Point
from checker.submission.fields import given, not_stated
from checker.submission.models import Room, RoomUse
from checker.unsure import Figure, Lacks, Unsure, at_least, between, unknown
from checker.wording import Text, first_few
from checker.wording import number as digits


class RoomFacts(Subject):
    def __init__(self, places: Places, room: Room) -> None:
        self.places, self.room = places, room
        self.name, self.ifc_guid = room.id, room.ifc_guid
        self.own_heads = sorted([*places.heads_of_room[room.id], *places.drawn_in(room)])
        self._may_be_here = sorted(set(places.may_be_in[room.id]).difference(self.own_heads))

    @cached_property
    def _perhaps(self) -> Lacks:
        """A lack for each head with no room that may be in this one."""
        return roomless_lacks(self.places, self._may_be_here)

    @choice("use", RoomUse, "用途", "Use", on=["room.use"])
    def use(self) -> str:
        return self.room.use

    @number("", "ヘッドの数", "Heads in the room")
    def heads(self) -> Figure:
        return between(len(self.own_heads), len(self.own_heads) + len(self._perhaps), self._perhaps)

    @number("m²", "床面積", "Area")
    def area_m2(self) -> Figure:
        outline = self.room.outline_m
        return given(coverage.area_m2(outline) if outline else None, "room.outline_m", self.name)

    @flag("同じ階にヘッドがある", "Its floor has heads")
    def floor_has_heads(self) -> Flag:
        model = self.places.model
        on_floor = self.places.on_floor_of(self.room, model.counted)
        if on_floor or (on_floor is None and len(self.places.levels) == 1):
            return True
        return unknown(self._no_floor if on_floor is None else Text("lack.bare_floor", room=self.name))

    @property
    def _no_floor(self) -> Text:
        return Text("lack.outlet_floors") if self.room.floor else not_stated("room.floor", self.name)

    @number("", "室のヘッドの放水区域の数", "Zones that its heads belong to")
    def zones(self) -> Figure:
        zones = {self.places.model.outlets[head].zone for head in self.own_heads}
        return at_least(
            len(zones - {None}), self._perhaps + (self.places.model.duty.count_lacks if None in zones else ())
        )

    @number("m²", "室のヘッドが属する区域の面積の合計", "Area of those zones together")
    def zones_area_m2(self) -> float | None:
        model = self.places.model
        stated = {zone.id: zone.area_m2 for zone in model.submission.zones}
        areas = [stated.get(zone or "") for zone in {model.outlets[head].zone for head in self.own_heads}]
        return sum(filter(None, areas)) if areas and all(areas) else None

    @number("m", "天井高さ", "Ceiling height")
    def ceiling_height_m(self) -> Figure:
        return given(self.room.ceiling_height_m, "room.ceiling_height_m", self.name)

    @choice("finish", Finish, "壁及び天井の内装仕上げ", "Finish of the walls and ceiling")
    def finish(self) -> str | Unsure:
        return self.room.finish or unknown(not_stated("room.finish", self.name))

    @number("°C", "最高周囲温度", "Highest ambient temperature")
    def highest_ambient_c(self) -> Figure:
        return given(self.room.highest_ambient_c, "room.highest_ambient_c", self.name)

    @cached_property
    def _units(self) -> list[str]:
        return sorted({unit for head in self.own_heads for unit in self.places.units_of_outlet[head][-1:]})

    @number("", "室のヘッドを受け持つ電動弁ユニットの数", "Valve units that feed its heads")
    def valve_units(self) -> Figure:
        count = len(self._units)
        return between(count, count + len(self._perhaps), self._perhaps)

    @word("室のヘッドを受け持つ電動弁ユニット", "Names of those valve units")
    def valve_unit_names(self) -> object:
        return first_few(self._units)

    @word("どの電動弁ユニットの二次側にもないヘッド", "Its heads that lie beyond no valve unit")
    def heads_past_no_valve(self) -> object:
        outlets = self.places.model.outlets
        return first_few(outlets[head].id for head in self.own_heads if not self.places.units_of_outlet[head]) or None

    @cached_property
    def positions(self) -> list[Point]:
        return self.places.positions(self.own_heads)

    @cached_property
    def farthest(self) -> tuple[float, Point] | None:
        return coverage.farthest_point(self.room.outline_m, self.positions) if self.room.outline_m else None

    @number("m", "室の各部分から、見通せるヘッドまでの最大の水平距離", "Greatest distance in plan to a head in sight")
    def farthest_from_head_m(self) -> Figure:
        figure = self._at_most(self.farthest and self.farthest[0], self.own_heads, self._perhaps)
        heads = self.own_heads + self._may_be_here
        if isinstance(figure, Unsure) and heads and self.room.outline_m and not position_lacks(self.places, heads):
            return between(self._farthest_from(heads), figure.high, figure.lacks)
        return figure

    def _farthest_from(self, heads: Iterable[int]) -> float:
        found = coverage.farthest_point(self.room.outline_m or (), self.places.positions(heads))
        return found[0] if found else math.inf

    @number(
        "m",
        "室のヘッドが複数の階にあるとき、階ごとに求めたその距離の最大",
        "The same for each floor alone, if its heads are on several",
    )
    def farthest_on_one_floor_m(self) -> float | None:
        """A head cannot cover a room through a slab."""
        if not (self.own_heads and self.room.outline_m) or position_lacks(self.places, self.own_heads):
            return None
        floors = floors_of(self.places.model, self.own_heads)
        return max(self._farthest_from(floor.tolist()) for floor in floors) if floors[1:] else None

    @flag("室のヘッドがすべて他の階にある", "All its heads are on another floor than the one that it names")
    def heads_are_elsewhere(self) -> bool:
        labels = {label for label, _ in self.places.levels}
        is_named = bool(self.own_heads and self.room.floor) and self.room.floor in labels
        return is_named and self.places.on_floor_of(self.room, self.own_heads) == []

    def _at_most(self, figure: float | None, outlets: Sequence[int], lacks: Lacks = ()) -> Figure:
        """An outlet whose place is not known can only lessen it."""
        if self.room.outline_m is None:
            return unknown(not_stated("room.outline_m", self.name))
        lacks = position_lacks(self.places, outlets) + lacks
        return Unsure(-math.inf, math.inf if figure is None else figure, lacks) if lacks else figure or 0.0

    @cached_property
    def gaps(self) -> Callable[[float], coverage.Uncovered]:
        """What is out of reach at a radius, worked out once for both the reason and the drawing."""
        return cache(partial(coverage.uncovered, self.room.outline_m or (), self.positions))

    @word("ヘッドから最も遠い点", "The point farthest from a head")
    def worst_point(self) -> str | None:
        return _written(self.farthest and self.farthest[1])

    @word("その点からヘッドまでの距離の説明", "How far that point is from a head, in words")
    def worst_point_distance(self) -> Text | None:
        if self.farthest is None:
            return None
        far = self.farthest[0]
        return (
            Text("reason.out_of_sight")
            if math.isinf(far)
            else Text("reason.from_head", far=math.ceil(round(far * 1000, 6)) / 1000)
        )

    @number("m²", "ある半径で警戒されない面積", "Area left uncovered at a radius", takes="m")
    def uncovered_m2(self) -> Callable[[float], Figure]:
        return lambda radius: self.gaps(radius).area_m2 if self.room.outline_m else self.area_m2

    @cached_property
    def sidewall_gaps(self) -> coverage.Uncovered | None:
        return sidewalls.uncovered_by_sidewalls(self.room.outline_m, self.positions) if self.room.outline_m else None

    @number("m²", "側壁型ヘッドで警戒されない面積", "Area that its heads leave uncovered, if they are sidewall heads")
    def sidewall_uncovered_m2(self) -> Figure:
        return self._at_most(self.sidewall_gaps.area_m2 if self.sidewall_gaps else None, self.own_heads, self._perhaps)

    @word("側壁型ヘッドで警戒されない点", "A point that they leave uncovered")
    def sidewall_worst_point(self) -> str | None:
        return _written(self.sidewall_gaps.inner_point) if self.sidewall_gaps else None

    @number("m", "ヘッドから最も近い壁までの距離の最大", "Greatest distance from one of its heads to a wall")
    def farthest_from_wall_m(self) -> Figure:
        if self.room.outline_m is None:
            return self.area_m2
        far = sidewalls.farthest_from_wall_m(self.room.outline_m, self.positions)
        return at_least(far, position_lacks(self.places, self.own_heads))

    @cached_property
    def hydrants(self) -> list[int] | None:
        """Those that serve its floor: in a sprinkler system, the auxiliary ones. None if that cannot be told."""
        model = self.places.model
        hydrants = model.counted if model.profile.outlets == "hydrants" else model.auxiliary
        is_outdoors = model.profile.among == "all" and not model.profile.fed_by_inlet
        return hydrants if is_outdoors or not hydrants else self.places.on_floor_of(self.room, hydrants)

    @cached_property
    def hydrant_positions(self) -> list[Point]:
        return self.places.positions(self.hydrants or ())

    @cached_property
    def farthest_from_hydrants(self) -> tuple[float, Point] | None:
        outline, positions = self.room.outline_m, self.hydrant_positions
        return coverage.farthest_through_walls(outline, positions) if outline and positions else None

    @number("", "同じ階の消火栓・放水口・補助散水栓の数", "Hydrants that serve its floor")
    def hydrants_on_floor(self) -> Figure:
        return unknown(self._no_floor) if self.hydrants is None else len(self.hydrants)

    @number("m", "室の各部分から、最も近い消火栓等までの最大の水平距離", "Greatest distance in plan to a hydrant")
    def farthest_from_hydrant_m(self) -> Figure:
        if not self.hydrants:
            return unknown(self._no_floor if self.hydrants is None else Text("lack.bare_floor", room=self.name))
        return self._at_most(self.farthest_from_hydrants and self.farthest_from_hydrants[0], self.hydrants)

    @word("消火栓等から最も遠い点", "The point farthest from a hydrant")
    def point_farthest_from_hydrant(self) -> str | None:
        return _written(self.farthest_from_hydrants and self.farthest_from_hydrants[1])


def _written(point: Point | None) -> str | None:
    return "({}, {})".format(*(digits(axis, 2) for axis in point)) if point else None
