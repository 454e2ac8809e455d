"""Facts of the building, and of what its use and construction ask of the heads."""

from itertools import pairwise
from typing import get_args

from checker.facts.stated import StatedFacts
from checker.facts.subject import DUTY, Flag, choice, flag, number, word
from checker.hydraulics.water import density_rows
from checker.law.circumstances import Construction, Head, UseClass, item_of, row_for
from checker.law.constants import FORMULAS
from checker.law.systems import Profile
from checker.layout.coverage import largest_share_m2
from checker.submission.fields import given, not_stated
from checker.unsure import Figure, Unsure, at_least, between, bounds, unknown
from checker.wording import Text

_NO_USE = unknown(not_stated("project.use_class"))


class BuildingFacts(StatedFacts):
    @number("", "届出日（20260401の形）", "Day of submission, written as 20260401")
    def submitted_on(self) -> int:
        day = self.submission.project.date
        return day.year * 10_000 + day.month * 100 + day.day

    @word("用途の項（イ・ロ等を除く）。6、16の2など", "The 項 of its use alone, such as 6 or 16の2")
    def use_item(self) -> str | Unsure:
        use = self.submission.project.use_class
        return item_of(use) if use else _NO_USE

    @choice("", UseClass, "用途（令別表第一）", "Use class, with its subdivision")
    def use_class(self) -> str | Unsure:
        use = self.submission.project.use_class
        if use and any(
            other != use and other.startswith(use) and item_of(other) == item_of(use) for other in get_args(UseClass)
        ):
            return unknown(Text("lack.use_subdivision", use=use))
        return use or _NO_USE

    @flag("用途が(6)項イ(1)・(2)又は(6)項ロである", "Its use class is one of care")
    def use_is_care(self) -> Flag:
        use = self.submission.project.use_class or ""
        may_be = not use or any(care.startswith(use) for care in FORMULAS.care_uses)
        return self.use_class if isinstance(self.use_class, Unsure) and may_be else use in FORMULAS.care_uses

    @flag("令第12条第1項第1号・第9号の施設として扱う", "It is taken as care: by its use, the main or the exception")
    def care(self) -> bool:
        return self.model.duty.design.care

    @choice("head", Head, "判定に用いたヘッドの種別", "Kind of head that it is taken to have", on=DUTY)
    def head_class(self) -> str:
        return self.model.duty.design.head

    @choice("construction", Construction, "構造", "Construction")
    def construction(self) -> str | Unsure:
        return self.submission.project.construction or unknown(not_stated("project.construction"))

    @number("m", "建築物の高さ", "Height of the building", at="project.height_m")
    def building_height_m(self) -> Figure:
        highest = float(self.model.network.rise[self.model.outlet_nodes].max())
        return self.submission.project.height_m or at_least(highest, (not_stated("project.height_m"),))

    @flag("ポンプがある", "A pump feeds it, or stands in its piping")
    def has_pump(self) -> bool:
        return self.supply_type == "pump" or bool(self.model.devices.pumps)

    def _radius(self, profile: Profile | None) -> Figure | None:
        design = self.model.duty.design
        ways = [design.construction] if design.construction else get_args(Construction)
        rows = (row_for(profile.radii if profile else (), design._replace(construction=way)) for way in ways)
        radii = [row.radius_m for row in rows if row]
        return between(min(radii), max(radii), (not_stated("project.construction"),)) if radii else None

    @number("m", "ヘッドから各部分までの水平距離の限度", "How far a head covers", on=DUTY)
    def radius_m(self) -> Figure | None:
        is_a_circle = self.model.profile.outlets == "heads" and self.head_class != "sidewall"
        return self._radius(self.model.profile) if is_a_circle else None

    @number("m", "消火栓・放水口・補助散水栓から各部分までの水平距離の限度", "How far a hydrant reaches")
    def reach_m(self) -> Figure | None:
        profile = self.submission.system.profile
        return self._radius(profile if profile.outlets == "hydrants" else profile.auxiliary)

    @word("ヘッドの警戒範囲の説明", "What a head covers, in words")
    def coverage_words(self) -> Text:
        if self.radius_m is None:
            return Text("reason.sidewall_cover", aside=FORMULAS.sidewall_m[0], ahead=FORMULAS.sidewall_m[1])
        least, most = bounds(self.radius_m)
        return Text("reason.cover" if least == most else "reason.cover_by_construction", least=least, most=most)

    @number("m²", "1個のヘッドが最も近くなる部分の面積の最大", "Largest part of a room that is nearest to one head")
    def largest_share_m2(self) -> float | None:
        places = self.places
        drawn = ((room.outline_m, places.positions(places.heads_of_room[room.id])) for room in self.submission.rooms)
        return max(
            (largest_share_m2(outline, heads) for outline, heads in drawn if outline and heads[1:]), default=None
        )

    @number("A", "主配管の立上り管の最小の呼び", "Least size of a riser of the main")
    def least_riser_size(self) -> int | None:
        return self.submission.system.profile.riser_size

    @number("L/min·m²", "床面積1 m²当たりの必要な放射量", "Least flow on each m² of a zone", on=["project.occupancy"])
    def least_density(self) -> Figure | None:
        rows, lacks = density_rows(self.model)
        rates = [row.lpm_per_m2 for row in rows]
        return between(min(rates), max(rates), lacks) if rates else None

    @number("m", "ヘッドの段の間隔の最大", "Greatest height between one level of heads and the next")
    def tier_gap_m(self) -> Figure:
        heights = sorted(self.model.network.rise[self.model.outlet_nodes[self.model.counted]].tolist())
        gap = max((upper - lower for lower, upper in pairwise(heights)), default=0.0)
        return unknown(Text("lack.one_level")) if self.model.is_route or gap < FORMULAS.floor_within_m else gap

    def _ceilings(self) -> tuple[list[float], tuple[Text, ...]]:
        rooms = [room for room in self.submission.rooms if self.places.heads_of_room[room.id]]
        unstated = tuple(not_stated("room.ceiling_height_m", room.id) for room in rooms if not room.ceiling_height_m)
        heights = [room.ceiling_height_m for room in rooms if room.ceiling_height_m]
        return heights, unstated if rooms else (Text("lack.rooms"),)

    @number("m", "ヘッドのある室の最も低い天井高さ", "Lowest ceiling of a room with heads")
    def lowest_ceiling_m(self) -> Figure:
        heights, lacks = self._ceilings()
        return Unsure(0.0, min(heights, default=float("inf")), lacks) if lacks else min(heights)

    @number("m", "ヘッドのある室の最も高い天井高さ", "Highest ceiling of a room with heads")
    def highest_ceiling_m(self) -> Figure:
        heights, lacks = self._ceilings()
        return at_least(max(heights, default=0.0), lacks)

    @number("m³", "圧力水槽の体積", "Whole volume of the pressure tank")
    def tank_m3(self) -> Figure:
        return given(self.submission.supply.tank_m3, "supply.tank_m3")
