"""Facts of a SPlash valve unit and its zone."""

import math
from functools import cached_property

from checker.facts.subject import LOSS, Subject, choice, number, word
from checker.facts.system import tightest
from checker.graph import NONE
from checker.hydraulics.solution import Solution
from checker.hydraulics.zones import Zone
from checker.law.tables import size_number
from checker.layout.places import Places
from checker.submission.fields import given, not_stated
from checker.submission.models import ZoneClaim
from checker.unsure import Figure, Unsure, at_least, between, bounds, lacks_of, unknown
from checker.wording import Text


class ValveUnitFacts(Subject):
    def __init__(self, places: Places, zone: Zone) -> None:
        self.places, self.model, self.zone, self.side = places, places.model, zone, zone.secondary
        self.unit = zone.secondary.unit
        self.name, self.ifc_guid = self.unit.id, self.unit.ifc_guid

    @number("", "ヘッドの数", "Heads in the zone")
    def heads(self) -> int:
        return len(self.side.heads)

    @word("末端（最遠）ヘッド", "The farthest head")
    def farthest_head(self) -> str | None:
        return None if self.side.farthest is None else self.model.outlets[self.side.farthest].id

    @word("末端（最遠）ヘッドのある室", "The farthest head's room")
    def farthest_room(self) -> str | None:
        return None if self.side.farthest is None else self.model.outlets[self.side.farthest].room or self.farthest_head

    @number("L", "二次側総配管容量", "Total volume")
    def total_volume_l(self) -> Figure:
        return at_least(self.side.total_l, self.side.total_lacks)

    @number("L", "末端ヘッドまでの配管容量", "Route volume")
    def route_volume_l(self) -> Figure:
        return at_least(self.side.route_l, self.side.route_lacks)

    @number("L", "流量を読む配管容量", "Design volume")
    def design_volume_l(self) -> Figure:
        return at_least(self.side.design_l, self.side.route_lacks)

    @number("L", "計算書の配管容量による、流量を読む配管容量", "Design volume by the sheet's volumes, if that is more")
    def claimed_greater_volume_l(self) -> float:
        return self.side.claimed_design_l

    @number("A", "経路以外も含む二次側配管の最小の呼び径", "Smallest size among a route's lengths by size")
    def smallest_zone_size(self) -> int | None:
        return min((friction.nominal for _, friction in self.side.by_size), default=None)

    @number("A", "経路以外も含む二次側配管の最大の呼び径", "Largest size among a route's lengths by size")
    def largest_zone_size(self) -> int | None:
        return max((friction.nominal for _, friction in self.side.by_size), default=None)

    @number("L", "流量表の最大の配管容量", "Last volume of the flow table")
    def flow_table_end_l(self) -> float:
        return self.side.flows.last_row_l

    def _filling(self, flow_lpm: float | None) -> Figure:
        return at_least(flow_lpm, self.side.route_lacks if flow_lpm else self.zone.conditions["pa"].lacks)

    @number("L/min", "電動弁開放直後の流量A", "Flow A")
    def flow_a_lpm(self) -> Figure:
        return self._filling(self.side.flows.a_lpm)

    @number("L/min", "放水直前の流量B", "Flow B")
    def flow_b_lpm(self) -> Figure:
        return self._filling(self.side.flows.b_lpm)

    @number("m", "放水試験圧力値", "Test pressure", on=["valve_unit.test_node"])
    def test_pressure_m(self) -> Figure | None:
        return self.zone.test_pressure

    @cached_property
    def _branch_lack(self) -> Text | None:
        network = self.model.network
        if not self.unit.branch_node:
            return not_stated("valve_unit.branch_node", self.name)
        branch = network.node_number[self.unit.branch_node]
        is_upstream = not self.side.node < branch < self.side.nodes.stop
        if network.mesh_of_node(branch) == NONE:
            is_upstream = branch <= self.side.node < int(network.subtree_end[branch])
        return None if is_upstream else Text("lack.branch_off_route", unit=self.name)

    @number("m", "分岐から電動弁までの配管の長さ", "Pipe from the branch to the valve")
    def branch_distance_m(self) -> Figure:
        if self._branch_lack:
            return unknown(self._branch_lack)
        return sum(self.model.network.lengths[pipe] for pipe in self.places.branch_routes[self.name])

    @number("A", "分岐元の水道管から電動弁までの最小の呼び径", "Smallest size from the water pipe to the valve")
    def smallest_main_size(self) -> Figure:
        network = self.model.network
        if self._branch_lack:
            return unknown(self._branch_lack)
        feeders = network.feeders(network.node_number[self.unit.branch_node])
        sizes = [self.model.frictions[pipe].nominal for pipe in [*feeders, *self.places.branch_routes[self.name]]]
        if feeders:
            return min(sizes)
        return Unsure(-math.inf, min(sizes, default=math.inf), (Text("lack.branch_feeder", unit=self.name),))

    @cached_property
    def _lowest(self) -> int | None:
        nodes = self.side.nodes[1:] if self.model.known_heights else ()
        return min(nodes, key=self.model.network.rise.__getitem__, default=None)

    @number("m", "電動弁の高さ", "Height of the valve")
    def valve_z_m(self) -> float:
        return self.model.network.nodes[self.side.node].z_m

    @number("m", "二次側配管の最も低い高さ", "Height of the lowest secondary node")
    def lowest_secondary_z_m(self) -> float | None:
        return None if self._lowest is None else self.model.network.nodes[self._lowest].z_m

    @word("二次側配管の最も低い節点", "The lowest secondary node")
    def lowest_secondary_node(self) -> str | None:
        return None if self._lowest is None else self.model.network.nodes[self._lowest].id

    @number("m", "排水管の出口の高さ", "Height of the drain's outlet")
    def drain_outlet_z_m(self) -> Figure:
        return given(self.unit.drain.outlet_z_m if self.unit.drain else None, "valve_unit.drain", self.name)

    @number("A", "排水管の呼び径", "Size of the drain")
    def drain_size(self) -> Figure:
        return given(size_number(self.unit.drain.size) if self.unit.drain else None, "valve_unit.drain", self.name)

    @number("m", "排水管の長さ", "Length of the drain")
    def drain_length_m(self) -> Figure:
        return given(self.unit.drain.length_m if self.unit.drain else None, "valve_unit.drain", self.name)

    @word("制御盤", "Its panel")
    def panel(self) -> str | Unsure:
        return self.unit.panel or unknown(not_stated("valve_unit.panel", self.name))

    @number("", "同じ制御盤の電動弁ユニットの数", "Valve units on its panel")
    def units_on_panel(self) -> Figure:
        if self.unit.panel is None:
            return unknown(not_stated("valve_unit.panel", self.name))
        lacks = tuple(not_stated("valve_unit.panel", unit.id) for unit in self.model.units if unit.panel is None)
        count = self.places.units_on_panel[self.unit.panel]
        return between(count, count + len(lacks), lacks)

    @number("mm", "信号線の心線の径", "Diameter of the cable")
    def cable_diameter_mm(self) -> Figure:
        return given(self.unit.cable.diameter_mm if self.unit.cable else None, "valve_unit.cable", self.name)

    @number("m", "信号線の長さ", "Length of the cable")
    def cable_length_m(self) -> Figure:
        return given(self.unit.cable.length_m if self.unit.cable else None, "valve_unit.cable", self.name)

    @cached_property
    def claim(self) -> ZoneClaim:
        return self.unit.claimed or ZoneClaim.model_construct()

    @number("L", "計算書の二次側総配管容量", "Claimed total volume")
    def claimed_total_volume_l(self) -> float | None:
        return self.claim.total_volume_l

    @number("L", "計算書の末端ヘッドまでの配管容量", "Claimed route volume")
    def claimed_route_volume_l(self) -> float | None:
        return self.claim.route_volume_l

    @number("L", "計算書の流量を読む配管容量", "Claimed design volume")
    def claimed_design_volume_l(self) -> float | None:
        return self.claim.design_volume_l

    @number("L/min", "計算書の流量A", "Claimed flow A")
    def claimed_flow_a_lpm(self) -> float | None:
        return self.claim.flow_a_lpm

    @number("L/min", "計算書の流量B", "Claimed flow B")
    def claimed_flow_b_lpm(self) -> float | None:
        return self.claim.flow_b_lpm

    @number("m", "計算書の放水試験圧力値", "Claimed test pressure")
    def claimed_test_pressure_m(self) -> float | None:
        return self.claim.test_pressure_m


class ConditionFacts(Subject):
    """One of Pa to Pd. Findings name the valve unit."""

    def __init__(self, unit: ValveUnitFacts, name: str) -> None:
        self.unit, self.of_zone = unit, unit.zone.conditions[name]
        self.name, self.ifc_guid, self.case = unit.name, unit.ifc_guid, name.capitalize()

    @cached_property
    def solution(self) -> Solution | None:
        return tightest(self.of_zone.solutions)

    @choice("", None, "計算条件", "Which condition", "Pa", "Pb", "Pc", "Pd")
    def condition(self) -> str | None:
        return self.case

    @number("m", "必要給水圧力水頭", "Head needed at the main", on=LOSS)
    def needed_head_m(self) -> Figure | None:
        return self.of_zone.need(self.solution)

    @number("m", "得られる給水圧力水頭", "Head that the supply gives")
    def supplied_head_m(self) -> Figure | None:
        if self.solution is None:
            return self.needed_head_m
        reductions = (solution.reduction for solution in self.of_zone.solutions if solution.reduction)
        short_m = max((reduction.need_m - reduction.cap_m for reduction in reductions), default=0.0)
        if short_m <= 0:
            return self.solution.available
        # Head that a reducing valve holds back is as good as not supplied.
        low, high = (min(bound, self.solution.required_m - short_m) for bound in bounds(self.solution.available))
        return between(low, high, lacks_of(self.solution.available))

    @number("L/min", "流量", "Flow")
    def flow_lpm(self) -> Figure | None:
        return self.solution.total_flow_lpm if self.solution else self.needed_head_m

    @word("計算する位置", "Where the water goes")
    def destination(self) -> object:
        return self.unit.model.names_of(self.solution.points) if self.solution else None

    @number("m", "末端（最遠）の位置での必要給水圧力水頭", "Head needed for the farthest head or room")
    def head_at_farthest_m(self) -> Figure | None:
        return self.of_zone.need(self.of_zone.farthest)

    @number(
        "m",
        "計算書の等価管長・配管容量を用いたときの、この条件での不足",
        "Head lacking for it with the sheet's longer lengths or volumes",
    )
    def claimed_lengths_lack_m(self) -> float | None:
        again = self.unit.places.analysis.as_claimed
        zones = (zone for zone in again.zones if zone.secondary.unit.id == self.name) if again else ()
        solutions = (solution for zone in zones for solution in zone.conditions[str(self.case).lower()].solutions)
        return max((solution.shortfall_m for solution in solutions), default=None)

    @number("m", "計算書の必要給水圧力水頭", "Claimed head at the main")
    def claimed_head_m(self) -> float | None:
        claimed: float | None = getattr(self.unit.claim, f"{self.case}_m".lower())
        return claimed
