"""The submission, `haikan/1`."""

from itertools import pairwise
from typing import Annotated, Literal

from pydantic import AfterValidator

from checker.submission.base import (
    Amount,
    Bilingual,
    Count,
    Day,
    Flag,
    Id,
    Number,
    Part,
    Positive,
    PositiveCount,
    about,
    refuse,
)
from checker.submission.outline import simple_outline
from checker.submission.piping import Node, Outlet, PipeDefaults, PipeEntry
from checker.wording import Text

FORMAT = "haikan/1"
SystemType = Literal[
    "sprinkler", "mains_sprinkler", "splash", "hydrant_1", "hydrant_2", "hydrant_2_wide", "hydrant_outdoor", "other"
]
Occupancy = Literal["general", "department_store", "underground", "rack_1_3", "rack_4", "combustibles"]
Head = Literal["standard", "quick_2_6", "quick_2_8", "small_room", "sidewall"]
FlowDetector = Literal["none", "wet", "dry", "preaction"]
Formula = Literal["notice", "weston"]
Method = Literal["fixed", "actual"]
Relaxation = Literal["small_care_facility", "rack_baffles"]
SupplyType = Literal["pump", "mains", "gravity_tank", "pressure_tank"]
RoomUse = Literal[
    "room", "corridor", "storage", "changing_room", "stairs", "bathroom", "toilet",
    "machine_room", "shaft", "open_corridor", "other_exempt",
]  # fmt: skip
Finish = Literal["noncombustible", "quasi_noncombustible", "flame_retardant", "other"]
ImportNoteKind = Literal["inferred", "left_out", "overridden", "doubt"]


class Project(Part):
    """The building and the submission's date."""

    name: str = about("物件名", "Name of the project")
    date: Day = about("届出日。適用する基準を決めます", "Day of submission; it picks the edition")
    building_started_on: Day | None = about("建物の着工日", "Day on which the building was begun", None)
    storeys: Count | None = about("地上階数", "Storeys above ground", None)
    occupancy: Occupancy = about("防火対象物の区分", "Kind of building", "general")
    floor_area_m2: Positive | None = about("基準面積 (m²)", "Reference floor area, in m²", None)
    freezing: Flag = about("管内の残水が凍結するおそれがある", "Water left in the pipes may freeze", False)


class System(Part):
    """The kind of system, and the duty that it was designed for."""

    type: SystemType = about("設備の種類", "Kind of system")
    head: Head = about("スプリンクラーヘッドの種別", "Kind of sprinkler head", "standard")
    flow_detector: FlowDetector | None = about("流水検知装置。sprinklerは必須", "Required for sprinkler", None)
    formula: Formula | None = about("算式。水道連結型の既定はweston", "Default: weston if mains-connected", None)
    method: Method = about("fixedは簡易計算、actualは実流量計算", "Fixed flows, or actual flows", "fixed")
    flow_per_outlet_lpm: Positive | None = about("1個当たりの放水量 (L/min)", "Flow of each outlet, in L/min", None)
    simultaneous_outlets: PositiveCount | None = about("同時開放個数", "Outlets open at once", None)
    outlet_pressure_mpa: Positive | None = about("放水圧力 (MPa)", "Pressure at the outlet, in MPa", None)
    maximum_pressure_mpa: Positive | None = about("放水圧力の上限 (MPa)", "Highest pressure allowed, in MPa", None)
    installed_outlets: PositiveCount | None = about("設置個数", "Outlets installed; default: those listed", None)
    utility_consent: Flag = about("二次側のSGPを水道事業体が認めた", "The utility accepts SGP past the valve", False)
    exception: Relaxation | None = about("適用する緩和規定", "A relaxation that the design relies on", None)

    @property
    def mains_connected(self) -> bool:
        return self.type in ("splash", "mains_sprinkler")

    @property
    def has_hydrants(self) -> bool:
        return self.type.startswith("hydrant")


class CurvePoint(Part):
    """A point of a pump's curve."""

    flow_lpm: Amount = about("吐出量 (L/min)", "Flow, in L/min")
    head_m: Amount = about("全揚程 (m)", "Head, in m")


def _falling(curve: tuple[CurvePoint, ...]) -> tuple[CurvePoint, ...]:
    for low, high in pairwise(sorted(curve, key=lambda point: (point.flow_lpm, point.head_m))):
        if high.flow_lpm == low.flow_lpm:
            raise refuse(Text("input.curve_repeats", flow=low.flow_lpm))
        if high.head_m > low.head_m:
            raise refuse(
                Text("input.curve_rises", flow=low.flow_lpm, head=low.head_m, next_flow=high.flow_lpm, top=high.head_m)
            )
    return curve


class Supply(Part):
    """The pump, tank or main."""

    node: Id = about("フート弁、水槽の下端又は本管の分岐の節点", "Node of the foot valve, tank bottom or tapping")
    type: SupplyType = about("加圧送水装置等の種類", "Kind of supply")
    pressure_mpa: Amount | None = about("圧力 (MPa)。水道は保証される最低値", "In MPa; mains: least guaranteed", None)
    highest_pressure_mpa: Amount | None = about("最高の圧力 (MPa)", "Highest pressure; default pressure_mpa", None)
    rated_flow_lpm: Positive | None = about("ポンプの定格吐出量 (L/min)", "A pump's rated flow, in L/min", None)
    rated_head_m: Positive | None = about("ポンプの定格全揚程 (m)", "A pump's rated head, in m", None)
    curve: Annotated[tuple[CurvePoint, ...], AfterValidator(_falling)] = about("ポンプの揚程曲線", "Pump curve", ())
    water_m3: Amount | None = about("水源水量 (m³)", "Stored water, in m³", None)


class ClaimedRow(Part):
    """One pipe's row on the calculation sheet."""

    pipe: Id = about("配管の名前", "Id of the pipe")
    flow_lpm: Amount | None = about("流量の絶対値 (L/min)", "Magnitude of the flow, in L/min", None)
    loss_m: Amount | None = about("摩擦損失水頭の絶対値 (m)", "Magnitude of the loss, in m", None)


class CaseClaim(Part):
    """The calculation sheet's figures for a case."""

    friction_head_m: Amount | None = about("摩擦損失水頭の合計 (m)。5 mを含む", "Total friction, with the 5 m", None)
    required_head_m: Number | None = about("必要全揚程 (m)", "Required head, in m", None)
    pipes: tuple[ClaimedRow, ...] = about("配管ごとの値", "Figures for each pipe", ())


class Case(Part):
    """A set of outlets that the submitter calculated as open at once."""

    id: Id = about("計算ケースの名前", "Name of the case")
    outlets: tuple[Id, ...] = about("同時に開放するヘッド・消火栓", "Ids of the open outlets", min_length=1)
    claimed: CaseClaim | None = about("計算書の値", "Figures on the calculation sheet", None)


class SharedFlow(Part):
    """Another system's draw on shared pipe."""

    node: Id = about("他の設備が分岐する節点", "Node at which it is drawn")
    flow_lpm: Amount = about("他の設備の流量 (L/min)", "Flow, in L/min")


Outline = Annotated[tuple[tuple[Number, Number], ...], AfterValidator(simple_outline)]


class Room(Part):
    """A room that walls close off."""

    id: Id = about("室の名前", "Name of the room")
    use: RoomUse = about("用途", "What it is used for", "room")
    outline_m: Outline | None = about("平面の輪郭 [[x, y], …] (m)", "Corners in plan, [[x, y], …], in m", None)
    ceiling_height_m: Positive | None = about("天井高さ (m)", "Ceiling height, in m", None)
    finish: Finish | None = about("壁及び天井の内装仕上げ", "Finish of the walls and ceiling", None)
    highest_ambient_c: Number | None = about("最高周囲温度 (℃)", "Highest ambient temperature, in °C", None)
    impact_risk: Flag | None = about("ヘッドに物が当たるおそれ", "Default: true for storage and stairs", None)


class Drain(Part):
    """A valve unit's drain pipe."""

    size: Id = about("排水管の呼び（20Aなど）", "Nominal size, such as 20A", pattern=r"^[1-9][0-9]{0,3}A?$")
    length_m: Amount = about("排水管の長さ (m)", "Length, in m")
    outlet_z_m: Number = about("排水管の出口の高さ (m)", "Height of its outlet, in m")


class Cable(Part):
    """The cable from the panel to a valve unit."""

    diameter_mm: Positive = about("心線の径 (mm)", "Conductor diameter, in mm")
    length_m: Amount = about("長さ (m)。付属の10 mを含む", "Length in m, the supplied 10 m included")


class ZoneClaim(Part):
    """The calculation sheet's figures for a valve unit."""

    total_volume_l: Amount | None = about("二次側総配管容量 (L)", "Total secondary volume, in L", None)
    route_volume_l: Amount | None = about("末端ヘッドまでの配管容量 (L)", "Volume to the farthest head, in L", None)
    design_volume_l: Amount | None = about("流量を読む配管容量 (L)", "Volume at which flows are read, in L", None)
    flow_a_lpm: Amount | None = about("電動弁開放直後の流量A (L/min)", "Flow A, in L/min", None)
    flow_b_lpm: Amount | None = about("放水直前の流量B (L/min)", "Flow B, in L/min", None)
    pa_m: Number | None = about("必要給水圧力Pa (m)", "Pa, in m", None)
    pb_m: Number | None = about("必要給水圧力Pb (m)", "Pb, in m", None)
    pc_m: Number | None = about("必要給水圧力Pc (m)", "Pc, in m", None)
    pd_m: Number | None = about("必要給水圧力Pd (m)", "Pd, in m", None)
    test_pressure_m: Number | None = about("放水試験圧力値 (m)", "Test pressure, in m", None)


class ValveUnit(Part):
    """An electric valve unit of a SPlash system."""

    id: Id = about("電動弁ユニットの名前", "Name of the valve unit")
    node: Id = about("電動弁ユニットの節点", "Its node")
    branch_node: Id = about("水道管から分岐するチーズの節点", "The tee on the building's water pipe")
    test_node: Id | None = about("放水試験用チーズの節点", "The test tee; default: its own node", None)
    drain: Drain | None = about("排水管", "Its drain pipe", None)
    panel: Id | None = about("スプリンクラー制御盤の名前", "Name of its control panel", None)
    cable: Cable | None = about("制御盤までの信号線", "Its cable", None)
    claimed: ZoneClaim | None = about("計算書の値", "Figures on the calculation sheet", None)


class ImportNote(Part):
    """What reading a model inferred, left out or overrode. A doubt sends the design to review."""

    kind: ImportNoteKind = about("種別", "Kind of note")
    subject: str | None = about("対象の名前", "Id of what it is about", None)
    text: Bilingual = about("内容", "What happened")


class Submission(Part):
    """A piping design with its friction-loss calculation."""

    schema_: str | None = about("エディタ用のスキーマの場所", "Where editors find this schema", None, alias="$schema")
    format: Literal["haikan/1"] = about("形式と版", "The format and its version")
    project: Project = about("物件", "The building")
    system: System = about("設備", "The system")
    supply: Supply = about("加圧送水装置・水道本管", "The pump, tank or main")
    pipe_defaults: PipeDefaults | None = about("配管の既定値", "Fields for the pipes that omit them", None)
    nodes: tuple[Node, ...] = about("節点", "Points where pipes meet or end", min_length=1)
    pipes: tuple[PipeEntry, ...] = about("配管", "The pipes", min_length=1)
    outlets: tuple[Outlet, ...] = about("ヘッド・消火栓", "Heads, hydrants or nozzles", min_length=1)
    cases: tuple[Case, ...] = about("計算書のケース", "The cases that the submitter calculated", ())
    shared_flows: tuple[SharedFlow, ...] = about("配管を共用する他の設備の流量", "Draws of other systems", ())
    rooms: tuple[Room, ...] = about("室", "The rooms", ())
    valve_units: tuple[ValveUnit, ...] = about("電動弁ユニット。splashは必須", "Required for splash", ())
    import_notes: tuple[ImportNote, ...] = about("モデル読込みの記録", "Written when a model is read", ())
