"""Facts of the whole design that the submission states."""

from checker.facts.subject import Subject, choice, flag, number, word
from checker.law.circumstances import Head, Occupancy
from checker.law.editions import EditionId
from checker.layout.places import Places
from checker.submission.fields import given, not_stated
from checker.submission.models import Extent, FlowDetector, Formula, Method, SupplyType, SystemType
from checker.submission.plausibility import doubts
from checker.unsure import Figure, at_least, bounds, lacks_of
from checker.wording import Paragraph, Text, Translatable
from checker.wording import number as digits


class StatedFacts(Subject):
    name = "system"

    def __init__(self, places: Places) -> None:
        self.places, self.analysis, self.model = places, places.analysis, places.model
        self.submission = places.model.submission
        self.ifc_guid = self.submission.supply.ifc_guid or self.submission.system.ifc_guid

    @choice("system", SystemType, "設備の種類", "Kind of system")
    def system_type(self) -> str:
        return self.submission.system.type

    @choice("scope", Extent, "記入の範囲", "What the file holds")
    def scope(self) -> str:
        return self.submission.system.scope

    @flag("水道連結型である", "The system is mains-connected")
    def mains_connected(self) -> bool:
        return self.submission.system.mains_connected

    @choice("head", Head, "ヘッドの種別", "Kind of head", on=["system.head"])
    def head_type(self) -> str:
        return self.submission.system.head

    @choice("detector", FlowDetector, "流水検知装置", "Flow detector", on=["system.flow_detector"])
    def flow_detector(self) -> str:
        return self.submission.system.flow_detector or "none"

    @number("m", "流水検知装置の損失水頭", "Loss of the flow detector")
    def detector_loss_m(self) -> float:
        return self.model.detector_m

    @choice("method", Method, "計算方式", "Method", on=["system.method"])
    def method(self) -> str:
        return self.submission.system.method

    @choice("formula", Formula, "設計が用いる算式", "The formula that the design uses", on=["system.formula"])
    def stated_formula(self) -> str:
        return self.submission.system.formula or self.model.formula

    @choice("edition", EditionId, "適用する告示", "Edition of the notice")
    def edition(self) -> str:
        return self.model.choice.edition.id

    @choice("occupancy", Occupancy, "防火対象物の区分", "Kind of building", on=["project.occupancy"])
    def occupancy(self) -> str:
        return self.submission.project.occupancy

    @number("", "地上階数", "Storeys above ground", at="project.storeys")
    def storeys(self) -> Figure:
        return given(self.submission.project.storeys, "project.storeys")

    @number("m²", "基準面積", "Reference floor area", at="project.floor_area_m2")
    def floor_area_m2(self) -> Figure:
        return given(self.submission.project.floor_area_m2, "project.floor_area_m2")

    @flag("凍結のおそれがある", "Water left in the pipes may freeze", on=["project.freezing"])
    def freezing(self) -> bool:
        return self.submission.project.freezing

    @flag(
        "二次側のSGPを水道事業体が認めている",
        "The water utility accepts SGP past the valve",
        on=["system.utility_consent"],
    )
    def utility_consent(self) -> bool:
        return self.submission.system.utility_consent

    @choice("supply", SupplyType, "加圧送水装置等の種類", "Kind of supply")
    def supply_type(self) -> str:
        return self.submission.supply.type

    @number("L/min", "ポンプの定格吐出量", "The pump's rated flow", at="supply.rated_flow_lpm")
    def rated_flow_lpm(self) -> Figure:
        return given(self.submission.supply.rated_flow_lpm, "supply.rated_flow_lpm")

    @number("m", "ポンプの定格全揚程", "The pump's rated head", at="supply.rated_head_m")
    def rated_head_m(self) -> Figure:
        return given(self.submission.supply.rated_head_m, "supply.rated_head_m")

    @flag("ポンプが認定品である", "The pump is certified")
    def pump_certified(self) -> bool:
        return self.submission.supply.certified

    @number("MPa", "ポンプの吸込側の圧力", "Pressure that the pump draws from")
    def suction_pressure_mpa(self) -> float | None:
        return self.submission.supply.pressure_mpa if self.submission.supply.type == "pump" else None

    @number("m³", "水源水量", "Stored water", at="supply.water_m3")
    def water_m3(self) -> Figure:
        return given(self.submission.supply.water_m3, "supply.water_m3")

    @number("L/min", "配管を共用する他の設備の流量", "Flow that other systems draw")
    def shared_flow_lpm(self) -> float:
        return sum((flow for _, flow in self.model.shared), 0.0)

    @number("m³", "他の設備の水量", "Water stated for other systems")
    def shared_water_m3(self) -> float:
        return sum((flow.water_m3 or 0.0 for flow in self.submission.shared_flows), 0.0)

    @word("算式に加える他の設備の流量", "Their flow, as a term to add to a sum")
    def shared_flow_words(self) -> Translatable | str:
        flow = self.shared_flow_lpm
        return Text("reason.and_shared", amount=f"{digits(flow, 1)} L/min") if flow else ""

    @word("算式に加える他の設備の水量", "Their water, as a term to add to a sum")
    def shared_water_words(self) -> Translatable | str:
        water = self.shared_water_m3
        return Text("reason.and_shared", amount=f"{digits(water, 2)} m³") if water else ""

    @number("L/min", "水量の記載がない他の設備の流量", "Flow of the other systems whose water is not stated")
    def shared_flow_without_water_lpm(self) -> float:
        return sum((flow.flow_lpm for flow in self.submission.shared_flows if flow.water_m3 is None), 0.0)

    @number("", "設計の同時開放個数", "Stated number of outlets open at once", at="system.simultaneous_outlets")
    def stated_outlets_at_once(self) -> int | None:
        return self.submission.system.simultaneous_outlets

    @number("", "記載された設置個数", "Stated number of outlets installed", at="system.installed_outlets")
    def stated_outlets_installed(self) -> int | None:
        return self.submission.system.installed_outlets

    @number("L/min", "設計の1個当たりの放水量", "Stated flow of each outlet", at="system.flow_per_outlet_lpm")
    def stated_flow_lpm(self) -> float | None:
        return self.submission.system.flow_per_outlet_lpm

    @number("MPa", "設計の放水圧力", "Stated outlet pressure", at="system.outlet_pressure_mpa")
    def stated_pressure_mpa(self) -> float | None:
        return self.submission.system.outlet_pressure_mpa

    @number("", "ファイルにあるヘッド・消火栓の数", "Outlets in the file")
    def outlets_listed(self) -> int:
        return len(self.model.counted)

    @number("", "設置個数", "Outlets installed", on=["system.installed_outlets"])
    def outlets_installed(self) -> Figure:
        unstated = (not_stated("system.installed_outlets"),) if self.model.is_route else ()
        return self.submission.system.installed_outlets or at_least(len(self.model.counted), unstated)

    @number(
        "",
        "計算書で同時に開放している最多の個数",
        "Most outlets open in a submitted case",
        at="system.simultaneous_outlets",
    )
    def most_outlets_in_a_case(self) -> Figure | None:
        counts = self.analysis.opened.values() or [len(case.outlets) for case in self.submission.cases]
        return at_least(max(bounds(count)[0] for count in counts), lacks_of(*counts)) if counts else None

    @word("読込み時の疑義と、単位の誤りが疑われる値", "Doubts from an import, and likely slips of unit")
    def doubts(self) -> Paragraph | None:
        imported: list[Translatable] = [note.text for note in self.submission.import_notes if note.kind == "doubt"]
        found = [*doubts(self.submission), *imported]
        return Paragraph(found) if found else None
