"""Facts of what the law asks of the supply: how many outlets at what flow, and how much water."""

from functools import cached_property

from checker.facts.building import BuildingFacts
from checker.facts.subject import DUTY, choice, flag, number, word
from checker.hydraulics.duty import room_lacks
from checker.hydraulics.floors import adjacent, floors_of
from checker.hydraulics.hoses import NO_HOSE
from checker.hydraulics.water import WaterNeed, water_need
from checker.law.circumstances import Relaxation
from checker.unsure import Figure, Lacks, at_least, between
from checker.wording import Text, Translatable, first_few

LEFT_OUT = Text("lack.outlets_left_out")


class DutyFacts(BuildingFacts):
    @cached_property
    def _count_lacks(self) -> Lacks:
        model, by_room = self.model, self.model.profile.among == "room"
        if by_room and model.is_route:
            return () if self.fullest_room_heads else (Text("lack.fullest_room", count=self.analysis.most_together),)
        return model.duty.count_lacks + (room_lacks(self.submission) if by_room else ())

    @number("", "経路に記載された、最大の室のヘッド数", "Heads in the fullest room, as a route states them")
    def fullest_room_heads(self) -> int | None:
        by_room = self.model.profile.among == "room"
        return max((zone.heads or 0 for zone in self.submission.zones if by_room), default=0) or None

    @flag("設置されたヘッド・消火栓の一部がファイルにない", "The file leaves out some installed outlets")
    def outlets_left_out(self) -> bool:
        """A route is not expected to list them all."""
        return not self.model.is_route and self.model.duty.installed > len(self.model.counted)

    def _count(self, count: int, capped: bool) -> Figure:
        """A floor or room with fewer outlets opens all that it has, unless the file leaves some out."""
        fewest = min(count, max(self.analysis.most_together, self.fullest_room_heads or 0)) if capped else count
        if self._count_lacks and (fewest < count or self.model.duty.count_lacks):
            return at_least(fewest, self._count_lacks)
        return between(fewest, count, (LEFT_OUT,)) if self.outlets_left_out else fewest

    @number("", "法令上の同時開放個数", "Outlets that the law opens at once", on=DUTY)
    def legal_outlets_at_once(self) -> Figure:
        duty, profile = self.model.duty, self.model.profile
        if duty.zones and not self.model.is_route:
            return at_least(self._zones_submitted(), duty.count_lacks)
        # A file of only the calculated heads says nothing of how few a floor has.
        partial = self.outlets_left_out and (profile.among == "all" or not profile.floor_caps_count)
        return self._count(duty.legal_count, capped=not partial)

    def _zones_submitted(self) -> int:
        """The worst zone need not be the largest, so a case may open any in full."""
        opened = [{self.model.outlet_number[name] for name in case.outlets} for case in self.submission.cases]
        whole = [len(group) for group in self.analysis.groups if any(case.issuperset(group) for case in opened)]
        return max(whole, default=self.model.duty.legal_count)

    @number("", "ポンプ・水源の算定個数", "Outlets that the pump and the water must serve", on=DUTY)
    def outlets_at_once(self) -> Figure:
        model, most = self.model, self.model.profile.booster_outlets
        if not most:
            return self._count(model.duty.count, capped=model.profile.floor_caps_count)
        listed = max(map(len, adjacent(model, floors_of(model, model.counted), 2)))
        unlisted = (Text("lack.route_only"),) if model.is_route else (LEFT_OUT,) if self.outlets_left_out else ()
        fewest = min(max(listed, model.duty.count if model.is_route else 0), most)
        return between(fewest, min(most, model.duty.installed), unlisted) if unlisted else fewest

    @choice("relaxation", Relaxation, "計算に用いた緩和規定", "The relaxation that was calculated with", "none")
    def relaxation(self) -> str:
        return self.model.duty.relaxed or "none"

    @choice("relaxation", Relaxation, "設計に記載された緩和規定", "The relaxation that the design names", "none")
    def named_relaxation(self) -> str:
        return self.submission.system.exception or "none"

    @number("L/min", "法令上の1個当たりの放水量", "Legal flow of each outlet", on=DUTY)
    def legal_flow_lpm(self) -> Figure | None:
        legal = self.model.duty.legal
        return at_least(legal.flow_lpm, self.model.duty.flow_lacks) if legal and legal.flow_lpm else None

    @number("MPa", "法令上の放水圧力", "Legal outlet pressure", on=DUTY)
    def legal_pressure_mpa(self) -> Figure | None:
        legal = self.model.duty.legal
        return at_least(legal.least_mpa, self.model.duty.flow_lacks if legal.flow_lpm else ()) if legal else None

    @number("MPa", "放水圧力の上限", "Highest outlet pressure allowed")
    def pressure_limit_mpa(self) -> float | None:
        return self.model.duty.most_mpa

    @number("L/min", "1個当たりのポンプ吐出量", "Pump flow for each outlet", on=DUTY)
    def pump_flow_each_lpm(self) -> Figure | None:
        duty = self.model.duty
        if self.auxiliary_route:
            return None
        return at_least(duty.pump_lpm, () if duty.pump_lpm and not self.mains_connected else duty.flow_lacks)

    @number("m³", "1個当たりの水源水量", "Stored water for each outlet", on=DUTY)
    def water_each_m3(self) -> float | None:
        return self.model.duty.legal.water_m3 if self.model.duty.legal else None

    @cached_property
    def _water(self) -> WaterNeed | None:
        return water_need(self.model, self.outlets_at_once)

    @number("m³", "必要な水源水量", "Water that must be stored", on=DUTY)
    def water_needed_m3(self) -> Figure | None:
        return self._water.volume_m3 if self._water else None

    @word("必要な水源水量の算式", "How that water is worked out")
    def water_workings(self) -> Translatable | None:
        return self._water.workings if self._water else None

    @number("", "舞台部が11階以上にある場合の同時開放個数", "Open heads at once if the stage is high in the building")
    def high_stage_heads(self) -> Figure | None:
        model, legal = self.model, self.model.duty.legal
        if not (legal and legal.tall_water_m3):
            return None
        if model.is_route:
            return at_least(model.duty.count, (Text("lack.route_only"),))
        return max(map(len, floors_of(model, model.counted)))

    @number("m³", "その場合の1個当たりの水源水量", "Stored water for each of them")
    def high_stage_water_each_m3(self) -> float | None:
        return self.model.duty.legal.tall_water_m3 if self.model.duty.legal else None

    @number("m", "同時開放の範囲を広く解したときの水頭の不足", "Head lacking if more heads are taken to open together")
    def wider_shortfall_m(self) -> float | None:
        return self.analysis.wider.shortfall_m if self.analysis.wider else None

    @word("そのとき開放するヘッド", "The heads that then open")
    def wider_outlets(self) -> object:
        return self.model.names_of(self.analysis.wider.points) if self.analysis.wider else None

    @number("", "同時に開放する区域の数", "Zones open at once")
    def zones_at_once(self) -> int | None:
        return self.model.duty.zones

    @flag("区域の面積の記載がある", "The file gives the area of each zone")
    def zone_areas_stated(self) -> bool:
        return bool(self.submission.zones) and all(zone.area_m2 for zone in self.submission.zones)

    @flag("計算ケースの記載がある", "The file has a case of its own")
    def has_cases(self) -> bool:
        return bool(self.submission.cases)

    @number("", "補助散水栓の数", "Auxiliary hydrants in the file")
    def auxiliary_hydrants(self) -> int:
        return len(self.model.counted if self.model.is_auxiliary_route else self.model.auxiliary)

    @flag("補助散水栓だけの経路である", "It is a route to auxiliary hydrants alone")
    def auxiliary_route(self) -> bool:
        return self.model.is_auxiliary_route

    @word("標準的な値がなく、ホースの損失が0とされた消火栓", "Hydrants with no usual hose, whose hose loses nothing")
    def lossless_hoses(self) -> object:
        model, profile = self.model, self.model.profile
        is_makers = profile.outlets == "hydrants" and not (profile.hoses or profile.fed_by_inlet)
        hydrants = (*(model.counted if is_makers else ()), *model.auxiliary)
        return first_few(model.outlets[at].id for at in hydrants if model.hose_losses[at] == NO_HOSE) or None
