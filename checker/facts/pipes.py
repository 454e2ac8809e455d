"""Facts of a pipe, and of the fittings on it."""

import math
from collections.abc import Callable, Mapping

from checker.facts.subject import Flag, Subject, choice, flag, number, true_unless, word
from checker.graph import NONE
from checker.hydraulics.friction import FittingLength, Friction
from checker.hydraulics.model import HydraulicModel
from checker.hydraulics.pressures import pressure_behind
from checker.hydraulics.supply import curve_head
from checker.layout.pipe_roles import Role
from checker.layout.places import Places
from checker.submission.fields import given, not_stated
from checker.submission.piping import FittingType, Material
from checker.submission.resolved import Pipe
from checker.unsure import Figure, at_least, between, unknown
from checker.wording import Text


class PipeFacts(Subject):
    def __init__(self, model: HydraulicModel, places: Places, index: int, friction: Friction | None = None) -> None:
        self.model, self.places, self.index = model, places, index
        self.friction = friction or model.frictions[index]
        self.pipe = self.friction.pipe
        self.name, self.ifc_guid = self.pipe.id, self.pipe.ifc_guid

    @choice("", Material, "管の種別", "Material")
    def material(self) -> str:
        return self.pipe.material

    @word("呼び（記載のまま）", "Size, as written")
    def size(self) -> str:
        return self.pipe.size

    @number("A", "呼び径", "Nominal size", at="pipes.size")
    def nominal_size(self) -> int:
        return self.friction.nominal

    @number("m", "直管の長さ", "Straight length", at="pipes.length_m")
    def length_m(self) -> float:
        return self.pipe.length_m

    @number("m", "両端の距離（平面座標がなければ高低差）", "Distance between its ends, or their heights alone")
    def span_m(self) -> float:
        network = self.model.network
        one, other = (network.nodes[end] for end in network.ends[self.index])
        rise = abs(one.z_m - other.z_m)
        if not self.model.known_heights:
            # Any pipe of the route may be the riser. This one must make up what all the others cannot.
            rise = max(rise - (sum(network.lengths) - self.pipe.length_m), 0.0)
        if one.x_m is None or other.x_m is None or one.y_m is None or other.y_m is None:
            return rise
        return math.hypot(one.x_m - other.x_m, one.y_m - other.y_m, rise)

    @number("mm", "内径", "Bore")
    def bore_mm(self) -> Figure:
        return at_least(self.friction.bore_mm, self.friction.bore_lacks)

    @number("mm", "計算書の内径", "Claimed bore", at="pipes.claimed.bore_mm")
    def claimed_bore_mm(self) -> float | None:
        return self.pipe.claimed.bore_mm if self.pipe.claimed else None

    @number("", "算式の係数", "Coefficient", on=["pipe.c_factor"])
    def coefficient(self) -> Figure | None:
        friction = self.friction
        if friction.formula != "notice":
            return None
        return friction.coefficient or unknown(*(friction.coefficient_lacks or friction.bore_lacks))

    @number("", "計算書の係数", "Claimed coefficient", at="pipes.claimed.coefficient")
    def claimed_coefficient(self) -> float | None:
        return self.pipe.claimed.coefficient if self.pipe.claimed else None

    @flag("適用する告示に、この管の係数の定めがない", "The edition gives no coefficient for it")
    def outside_edition(self) -> bool:
        return self.friction.formula == "notice" and not self.model.choice.edition.covers(self.pipe.material)

    @flag("旧係数によるが、着工日の記載がない", "It keeps the older coefficient with no start date to allow it")
    def transition_unproven(self) -> bool:
        choice, material = self.model.choice, self.pipe.material
        changed = choice.edition.coefficient(material) not in (None, choice.by_date.coefficient(material))
        return choice.grounds == "transition_unproven" and changed

    @number("m", "管継手等の等価管長の合計", "Equivalent length of its fittings", on=["pipe.joint"])
    def equivalent_length_m(self) -> Figure:
        friction = self.friction
        if friction.equivalent_length_m and not friction.fittings:
            return unknown(Text("lack.fittings_not_listed", pipe=self.name))
        return at_least(friction.equivalent_length_m, friction.length_lacks)

    @number("m", "計算書の等価管長", "Claimed equivalent length", at="pipes.claimed.equivalent_length_m")
    def claimed_equivalent_length_m(self) -> float | None:
        return self.pipe.claimed.equivalent_length_m if self.pipe.claimed else None

    @number("m", "直管長と等価管長の合計", "Straight and equivalent length together", on=["pipe.joint"])
    def total_length_m(self) -> Figure:
        return at_least(self.friction.total_length_m, self.friction.length_lacks)

    @number("m", "計算書の合計長", "Claimed total length", at="pipes.claimed.total_length_m")
    def claimed_total_length_m(self) -> float | None:
        return self.pipe.claimed.total_length_m if self.pipe.claimed else None

    @flag("損失の計算に必要な値がそろっている", "All that its loss needs is known")
    def loss_is_known(self) -> Flag:
        return true_unless(self.friction.lacks)

    @flag("ループの一部である", "It lies on a loop")
    def in_loop(self) -> bool:
        return self.model.network.mesh_of_pipe[self.index] != NONE

    @number("", "受け持つヘッド・消火栓の数", "Outlets that it feeds")
    def outlets_fed(self) -> Figure:
        network = self.model.network
        if not self.in_loop:
            unlisted = (Text("lack.route_only"),) if self.model.is_route else ()
            return at_least(self.places.outlets_under(network.ends[self.index][1]), unlisted)
        mesh = self.model.solver.meshes[network.mesh_of_pipe[self.index]]
        return between(0, self.places.outlets_under(mesh.span[0]), (Text("lack.pipe_in_loop", pipe=self.name),))

    @number(
        "",
        "受け持つヘッド・消火栓の数。経路では流量による",
        "The same with auxiliary hydrants; on a route, by its flow",
    )
    def outlets_served(self) -> int | None:
        """Round a loop the water divides, so no table of sizes fits."""
        return None if self.in_loop else int(self.places.roles.outlets_served[self.index])

    @number("", "同時に放水するヘッドのうち受け持つ最多の数", "Most outlets that it feeds of one floor, room or zone")
    def outlets_served_together(self) -> Figure:
        most = int(self.places.roles.most_together[self.index])
        return between(min(most, 1), most, (Text("lack.pipe_in_loop", pipe=self.name),)) if self.in_loop else most

    def _most_for_size(self, table: Mapping[int, int] | None) -> int | None:
        size = self.nominal_size
        if not table or size > max(table):
            return None
        return max((most for listed, most in table.items() if listed <= size), default=0)

    @number("", "この呼びで受け持てるヘッドの数（法令）", "Most heads that the law lets its size feed")
    def legal_most_outlets(self) -> int | None:
        return self._most_for_size(self.model.profile.heads_by_size)

    @number("", "この呼びで受け持てる個数（審査基準）", "Most outlets that the department lets its size feed")
    def set_most_outlets(self) -> int | None:
        return self._most_for_size(self.model.practice.outlets_by_size)

    @choice("role", Role, "配管の役割", "Its role")
    def role(self) -> str:
        return self.places.roles.role(self.index)

    @flag("立上り管と記載されている", "It is marked as a riser")
    def marked_riser(self) -> bool:
        return self.pipe.riser

    @flag("2以上の階のヘッド・消火栓を受け持つ", "It feeds outlets on two floors or more")
    def feeds_two_floors(self) -> bool:
        return bool(self.places.roles.feeds_two_floors[self.index])

    @number("m", "立上げ高さ。下りは負の値", "Its rise away from the supply; negative if it falls")
    def rise_m(self) -> Figure:
        near, far = self.model.network.rise[list(self.model.network.ends[self.index])].tolist()
        if not self.model.known_heights:
            return between(-self.length_m, self.length_m, (not_stated("pipe.rise_m", self.name),))
        return float(abs(far - near) if self.in_loop else far - near)

    @number("MPa", "この配管に加わる締切圧力", "Shut-off pressure of the supply and the boosters before it")
    def shut_off_behind_mpa(self) -> Figure:
        return pressure_behind(self.places.analysis, self.index, self.places.shut_off, in_place=False)

    @number("MPa", "締切時の、低い方の端での圧力", "Pressure at its lower end with every outlet shut")
    def pressure_mpa(self) -> Figure:
        return pressure_behind(self.places.analysis, self.index, self.places.shut_off, in_place=True)

    @number("MPa", "耐圧力", "Proof pressure")
    def proof_mpa(self) -> float | None:
        return self.pipe.proof_mpa

    @flag("認定品の管である", "It is certified")
    def certified(self) -> bool:
        return bool(self.pipe.certified)

    @number("L/min", "直列ポンプの定格吐出量", "Rated flow of its booster")
    def booster_flow_lpm(self) -> Figure | None:
        booster = self.pipe.booster
        return given(booster.rated_flow_lpm, "pipe.booster.rated_flow_lpm", self.name) if booster else None

    @number("m", "直列ポンプの定格全揚程", "Rated head of its booster")
    def booster_head_m(self) -> Figure | None:
        booster = self.pipe.booster
        return given(booster.rated_head_m, "pipe.booster.rated_head_m", self.name) if booster else None

    @number(
        "m", "直列ポンプの性能曲線上の、ある吐出量での全揚程", "Head on its booster's curve at a flow", takes="L/min"
    )
    def booster_curve_m(self) -> Callable[[float], Figure | None]:
        return lambda flow: curve_head(self.pipe.booster, flow) if self.pipe.booster else None

    @number(
        "", "この配管の先にある、1つの階又は室のヘッド・消火栓の最多の数", "Most outlets of one floor or room beyond it"
    )
    def outlets_together_beyond(self) -> int | None:
        model, node = self.model, self.model.network.ends[self.index][1]
        if self.in_loop or model.is_route:
            return None if self.in_loop else model.duty.count
        beyond = (node <= model.outlet_nodes) & (model.outlet_nodes < model.network.subtree_end[node])
        return max(int(beyond[group].sum()) for group in self.places.analysis.groups)

    @flag("電動弁の二次側にある", "It is beyond a valve unit")
    def secondary(self) -> bool:
        return self.index in self.places.secondary_pipes

    @flag("水道管の分岐から先にある", "It is past the branch from the water pipe")
    def past_branch(self) -> bool:
        return self.secondary or self.index in self.places.branch_pipes

    @flag("壁・天井に隠蔽されている", "It is concealed", on=["pipe.concealed"])
    def concealed(self) -> Flag:
        if self.model.is_route and self.pipe.concealed is None:
            return unknown(not_stated("pipe.concealed", self.name))
        return bool(self.pipe.concealed)

    @number("mm", "ロックウール被覆の厚さ", "Rock wool wrapping")
    def rockwool_mm(self) -> float:
        return self.pipe.rockwool_mm or 0.0

    @flag("防火区画を貫通する", "It crosses a fire compartment", on=["pipe.crosses_fire_compartment"])
    def crosses_fire_compartment(self) -> bool:
        return bool(self.pipe.crosses_fire_compartment)


class FittingFacts(Subject):
    """Findings name the pipe that it is on."""

    def __init__(self, pipe: Pipe, entry: FittingLength, part: str) -> None:
        self.entry, self.part = entry, part
        self.name, self.ifc_guid = pipe.id, entry.fitting.ifc_guid or pipe.ifc_guid

    @choice("fitting", FittingType, "管継手・バルブ類の種別", "Kind of fitting")
    def fitting_type(self) -> str:
        return self.entry.fitting.type

    @flag("認定品である", "It is certified")
    def certified(self) -> bool:
        return self.entry.fitting.certified

    @number("m", "1個当たりの等価管長", "Equivalent length of each", on=["pipe.joint"])
    def equivalent_length_m(self) -> Figure:
        return at_least(self.entry.each_m, (Text("lack.this_fitting"),) if self.entry.each_m is None else ())

    @number(
        "m",
        "表の値に代えて記載された1個当たりの等価管長",
        "Length of each, stated in place of the table's",
        at="pipes.fittings.equivalent_length_m",
    )
    def claimed_equivalent_length_m(self) -> float | None:
        return self.entry.claimed_m


def fittings_on(friction: Friction) -> list[FittingFacts]:
    """Fittings have no ids, so entries of one type are numbered by their content and not by their place in the file."""
    alike: dict[str, list[FittingLength]] = {}
    for entry in sorted(friction.fittings, key=lambda entry: str(vars(entry.fitting))) if friction.fittings[1:] else ():
        alike.setdefault(entry.fitting.type, []).append(entry)
    place = {id(entry): f"{kind}#{at}" for kind, entries in alike.items() for at, entry in enumerate(entries[1:], 2)}
    return [FittingFacts(friction.pipe, entry, place.get(id(entry), entry.fitting.type)) for entry in friction.fittings]
