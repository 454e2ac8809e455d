"""Facts of a head, hydrant or nozzle."""

import math
from collections.abc import Iterable, Mapping
from functools import cached_property

from checker.facts.subject import LOSS, Flag, Subject, flag, number, true_unless, word
from checker.hydraulics.analysis import Analysis
from checker.hydraulics.highest import Counted
from checker.layout.coverage import contains
from checker.layout.places import Places
from checker.submission.fields import not_stated
from checker.submission.models import Room
from checker.unsure import Figure, Lacks, Unsure, unknown
from checker.wording import Text

_HIGHEST = (*LOSS, "system.flow_detector", "supply.highest_pressure_mpa")
_KNOCKED_BY_DEFAULT = ("storage", "stairs")


def position_lacks(places: Places, outlets: Iterable[int]) -> Lacks:
    unplaced = (places.model.outlets[outlet] for outlet in outlets if places.position(outlet) is None)
    return tuple(Text("lack.position", outlet=outlet.id, node=outlet.node) for outlet in unplaced)


def roomless_lacks(places: Places, heads: Iterable[int]) -> Lacks:
    return tuple(not_stated("outlet.room", places.model.outlets[head].id) for head in heads)


class OutletFacts(Subject):
    def __init__(self, analysis: Analysis, places: Places, rooms: Mapping[str, Room], index: int) -> None:
        self.analysis, self.model, self.places, self.index = analysis, analysis.model, places, index
        self.outlet = self.model.outlets[index]
        self.room = rooms.get(self.outlet.room or "")
        self.name, self.ifc_guid = self.outlet.id, self.outlet.ifc_guid

    @flag("ホースの損失が分かっている", "The loss of its hose is known")
    def hose_loss_is_known(self) -> Flag | None:
        hose = self.model.hose_losses[self.index]
        return true_unless(hose.lacks) if hose.lacks or any(hose.terms) else None

    @number("m", "記載されたホースの損失水頭", "Stated loss of its hose", at="route.hose_loss_m")
    def stated_hose_loss_m(self) -> float | None:
        return None if self.outlet.hose else self.outlet.hose_loss_m

    @number("m", "この種類の消火栓の標準的なホースの損失水頭", "Loss of the usual hose for this kind of hydrant")
    def usual_hose_loss_m(self) -> float | None:
        table, flow = self.model.profile.hoses, self.model.duty.flow_lpm
        return table.loss_m(table.usual_size_mm, table.usual_length_m, flow) if table and flow else None

    def _pressure(self, counted: Counted) -> Figure | None:
        if self.analysis.highest:
            return self.analysis.highest.pressure(self.index, counted)
        return unknown(*self.model.duty.flow_lacks) if self.model.duty.most_mpa else None

    @number(
        "MPa", "最高の放水圧力", "Highest pressure", on=_HIGHEST, at="supply.rated_head_m supply.highest_pressure_mpa"
    )
    def highest_pressure_mpa(self) -> Figure | None:
        return self._pressure("all")

    @number(
        "MPa", "流水検知装置の損失を見込まない最高の放水圧力", "Highest pressure, the flow detector aside", on=_HIGHEST
    )
    def highest_pressure_without_detector_mpa(self) -> Figure | None:
        return self._pressure("no_detector") if self.model.detector_m else self.highest_pressure_mpa

    @number(
        "MPa", "機器の損失も見込まない最高の放水圧力", "Highest pressure, all stated device losses aside", on=_HIGHEST
    )
    def highest_pressure_without_devices_mpa(self) -> Figure | None:
        highest = self.analysis.highest
        passes_one = highest and highest.device_losses[self.index]
        return self._pressure("no_devices") if passes_one else self.highest_pressure_without_detector_mpa

    @number("L/min", "最高の放水圧力を求める流量", "Flow at which the highest pressure is found")
    def highest_pressure_flow_lpm(self) -> float | None:
        return self.analysis.highest.flow_lpm if self.analysis.highest else None

    @number("m", "加圧送水装置からの高さ", "Height above the supply")
    def rise_m(self) -> float:
        return float(self.model.network.rise[self.model.outlet_nodes[self.index]])

    @number("", "上流にある電動弁ユニットの数", "Valve units that its water must pass")
    def valve_units_passed(self) -> int:
        return len(self.places.units_of_outlet[self.index])

    @flag("電動弁からの経路が複数ある", "There is more than one route to it from its valve")
    def past_secondary_loop(self) -> bool:
        return int(self.model.outlet_nodes[self.index]) in self.places.past_secondary_loop

    @property
    def _no_room(self) -> Unsure:
        return unknown(Text("lack.rooms") if self.outlet.room else not_stated("outlet.room", self.name))

    @word("室", "Its room")
    def room_name(self) -> str | Unsure:
        return self.outlet.room or unknown(not_stated("outlet.room", self.name))

    @flag("室の輪郭の内側にある", "It is inside its room's outline")
    def inside_room(self) -> Flag | None:
        if self.room is None:
            drawn = any(room.outline_m for room in self.model.submission.rooms)
            return unknown(not_stated("outlet.room", self.name)) if drawn else None
        if self.room.outline_m is None:
            return None
        position = self.places.position(self.index)
        return (
            contains(self.room.outline_m, position) if position else unknown(*position_lacks(self.places, [self.index]))
        )

    @cached_property
    def _distances(self) -> list[tuple[float, int]]:
        """To the nearest of the other heads of its room, the nearest first. Enough to pass any that shield it."""
        return self.places.neighbours(self.room, self.index, 1 + self.places.most_shields) if self.room else []

    @property
    def _has_room_mates(self) -> bool:
        return bool(self.room and self.places.heads_of_room[self.room.id][1:])

    def _shielded(self, head: int) -> bool:
        other = self.model.outlets[head]
        return other.id in self.outlet.shielded_from or self.name in other.shielded_from

    def _spacing(self, nearest_m: float) -> Figure:
        """Allows for heads whose place or room is not known."""
        perhaps = self.places.may_be_in[self.room.id] if self.room else []
        unplaced = self.places.unplaced_of_room[self.room.id] if self.room else [self.index]
        lacks = position_lacks(self.places, [*unplaced, *perhaps])
        lacks += roomless_lacks(self.places, perhaps)
        return Unsure(-math.inf, nearest_m, lacks) if lacks else nearest_m

    @number("m", "同じ室の最も近いヘッドまでの水平距離", "Distance to the nearest head in its room")
    def nearest_head_m(self) -> Figure | None:
        if self.room is None:
            return self._no_room
        if self.model.is_route and not self._has_room_mates:
            return unknown(Text("lack.route_only"))
        if not self._has_room_mates and not self.places.may_be_in[self.room.id]:
            return None
        return self._spacing(self._distances[0][0] if self._distances else math.inf)

    @word("同じ室の最も近いヘッド", "The nearest head in its room")
    def nearest_head(self) -> str | None:
        return self.model.outlets[self._distances[0][1]].id if self._distances else None

    @number("m", "遮へいのない最も近いヘッドまでの水平距離", "Distance to the nearest head that is not shielded")
    def nearest_unshielded_head_m(self) -> Figure:
        return self._spacing(next((far for far, head in self._distances if not self._shielded(head)), math.inf))

    @word("遮へいのない最も近いヘッド", "The nearest head that is not shielded")
    def nearest_unshielded_head(self) -> str | None:
        return next((self.model.outlets[head].id for _, head in self._distances if not self._shielded(head)), None)

    @flag("巻出フレキがある", "It has a flexible hose")
    def has_flexible_hose(self) -> bool:
        return self.outlet.flexible_hose_mm is not None

    @flag("物が当たるおそれがある", "It is at risk of impact", on=["room.impact_risk"])
    def impact_risk(self) -> Flag:
        if self.room is None:
            return self._no_room
        if self.model.is_route and self.room.impact_risk is None:
            return unknown(not_stated("room.impact_risk", self.room.id))
        return self.room.use in _KNOCKED_BY_DEFAULT if self.room.impact_risk is None else self.room.impact_risk

    @flag("保護カバーがある", "It has a cover", on=["outlet.cover"])
    def has_cover(self) -> bool:
        return self.outlet.cover

    @number("°", "ヘッドの傾き", "Tilt", on=["outlet.tilt_deg"])
    def tilt_deg(self) -> float:
        return self.outlet.tilt_deg
