"""The submission, `haikan/1`."""

from typing import TYPE_CHECKING, Annotated, Literal

from pydantic import AfterValidator, Field

from checker.law.circumstances import Construction, Finish, FoamAgent, Head, Occupancy, Relaxation, UseClass
from checker.law.systems import Profile, profiles
from checker.models import Amount, Bilingual, Count, Day, Factor, Flag, Id, Number, Positive, PositiveCount
from checker.submission.curves import Curve
from checker.submission.fields import Part, field
from checker.submission.outline import simple_outline
from checker.submission.piping import Hose, Material, Node, Outlet, OutletKind, PipeDefaults, PipeEntry

FORMAT = "haikan/1"
if TYPE_CHECKING:
    SystemType = str
else:
    SystemType = Literal[tuple(profiles())]
FlowDetector = Literal["none", "wet", "dry", "preaction"]
Formula = Literal["notice", "weston"]
Extent = Literal["whole", "route"]
RouteStart = Literal["outlet", "supply"]
Method = Literal["fixed", "actual"]
SupplyType = Literal["pump", "mains", "gravity_tank", "pressure_tank", "inlet"]
RoomUse = Literal[
    "room", "corridor", "storage", "changing_room", "stairs", "bathroom", "toilet",
    "machine_room", "shaft", "open_corridor", "other_exempt",
]  # fmt: skip
ImportNoteKind = Literal["inferred", "left_out", "overridden", "doubt", "unclear", "discrepancy"]


class Project(Part):
    """The building and the submission's date."""

    name: str = field("物件名 / Project name")
    date: Day = field("届出日 / Date of submission", hint="適用する基準を決めます / It picks the edition")
    building_started_on: Day | None = field("着工日 / Building begun on", None, called="The day the building was begun")
    storeys: Count | None = field(
        "地上階数 / Storeys", None, "地階を除く / Above ground", called="The number of storeys"
    )
    occupancy: Occupancy = field(
        "防火対象物の区分 / Occupancy", "general", called="The kind of building", words="occupancy"
    )
    use_class: UseClass | None = field(
        "用途（項） / Use class", None, "令別表第一の項。設置する部分のもの / In 令別表第一, of the part served",
        words="use_class",
    )  # fmt: skip
    construction: Construction | None = field("構造 / Construction", None, only="heads", words="construction")
    height_m: Positive | None = field("建築物の高さ / Height of the building", None, only="inlet", usual=(2, 700))
    address: str | None = field("所在地 / Address", None)
    engineer: str | None = field("消防設備士 / Fire protection engineer", None)
    total_floor_area_m2: Positive | None = field("延べ面積 / Total floor area", None, usual=(5, 2e6))
    floor_area_m2: Positive | None = field("基準面積 / Reference floor area", None, usual=(5, 2e6))
    freezing: Flag = field("凍結のおそれ / Risk of freezing", False, only="valve_units")


class System(Part):
    """The kind of system, and the duty that it was designed for."""

    type: SystemType = field("設備の種類 / Kind of system", words="system")
    scope: Extent = field("記入の範囲 / Scope", "whole", words="scope")
    head: Head = field("ヘッドの種別 / Kind of head", "standard", only="head_kinds", words="head")
    flow_detector: FlowDetector | None = field("流水検知装置 / Flow detector", None, words="flow_detector")
    detector_loss_m: Amount | None = field("流水検知装置の損失 / Flow detector's loss", None, usual=(0.5, 30))
    formula: Formula | None = field("算式 / Formula", None, only="mains", words="formula")
    method: Method = field("計算方式 / Method", "fixed", words="method")
    flow_per_outlet_lpm: Positive | None = field("1個当たりの放水量 / Flow of each outlet", None, usual=(5, 1e4))
    simultaneous_outlets: PositiveCount | None = field(
        "同時開放個数 / Outlets open at once", None, called="The number of outlets open at once"
    )
    outlet_pressure_mpa: Positive | None = field("放水圧力 / Outlet pressure", None, usual=(0.005, 1.6))
    maximum_pressure_mpa: Positive | None = field("放水圧力の上限 / Highest outlet pressure", None, usual=(0.05, 2.5))
    installed_outlets: PositiveCount | None = field(
        "設置個数 / Outlets installed", None, called="The number of outlets installed"
    )
    utility_consent: Flag = field(
        "水道事業体の承諾 / Utility's consent", False, "二次側のSGPについて / To SGP past the valve",
        called="The water utility's consent", only="valve_units",
    )  # fmt: skip
    exception: Relaxation | None = field("緩和規定 / Relaxation", None, only="relaxations", words="exception")
    foam_agent: FoamAgent | None = field("泡消火薬剤 / Foam agent", None, only="foam_agents", words="foam_agent")

    @property
    def profile(self) -> Profile:
        return profiles()[self.type]

    @property
    def is_route(self) -> bool:
        return self.scope == "route"

    @property
    def mains_connected(self) -> bool:
        return self.profile.mains_connected

    @property
    def head_class(self) -> Head:
        """A mains-connected `standard` is read as the usual head even if stated, since forms fill it in."""
        is_default = self.head == "standard" and (self.mains_connected or "head" not in self.model_fields_set)
        return self.profile.usual_head if is_default else self.head

    @property
    def has_hydrants(self) -> bool:
        return self.profile.outlets == "hydrants"


class Supply(Part):
    """The pump, tank or main."""

    node: Id = field("加圧送水装置の節点 / Supply node", "", refers_to="nodes", on_route="optional")
    type: SupplyType = field("加圧送水装置の種類 / Kind of supply", words="supply")
    pressure_mpa: Amount | None = field(
        "加圧送水装置の圧力 / Supply pressure", None,
        "保証される最低値。送水口では設計送水圧力 / The least guaranteed; at an inlet, its design pressure",
        called="給水圧力 / The supply's pressure", usual=(0.01, 2.5),
    )  # fmt: skip
    highest_pressure_mpa: Amount | None = field(
        "加圧送水装置の最高の圧力 / Highest supply pressure", None,
        called="最高の給水圧力 / The supply's highest pressure", usual=(0.01, 2.5),
    )  # fmt: skip
    rated_flow_lpm: Positive | None = field(
        "定格吐出量 / Rated flow", None, called="ポンプの定格吐出量 / The pump's rated flow", usual=(15, 5e4)
    )
    rated_head_m: Positive | None = field(
        "定格全揚程 / Rated head", None, called="ポンプの定格全揚程 / The pump's rated head", usual=(3, 350)
    )
    curve: Curve = field("ポンプの性能曲線 / Pump's curve", ())
    certified: Flag = field("認定品のポンプ / Certified pump", False)
    model: str | None = field("ポンプの型式 / Pump's model", None)
    water_m3: Amount | None = field("水源水量 / Stored water", None, only="water", usual=(0, 1100))
    tank_m3: Positive | None = field("圧力水槽の体積 / Pressure tank's volume", None, only="water", usual=(0.1, 1100))


class ClaimedRow(Part):
    """One pipe's row on the calculation sheet. Its figures are magnitudes."""

    pipe: Id = field("配管名 / Pipe", refers_to="pipes")
    flow_lpm: Amount | None = field("計算書の流量 / Claimed flow", None)
    loss_m: Amount | None = field("計算書の損失 / Claimed loss", None)
    unit_loss_m_per_100m: Amount | None = field("計算書の100 m当たり損失 / Claimed loss per 100 m", None)


class HeadClaim(Part):
    """The calculation sheet's totals."""

    friction_head_m: Amount | None = field("計算書の摩擦損失水頭 / Claimed friction head", None, "合計 / In all")
    required_head_m: Number | None = field("計算書の必要全揚程 / Claimed required head", None)
    margin: Factor | None = field("計算書の余裕率 / Claimed margin", None, "×1.1なら1.1 / 1.1 for × 1.1", usual=(1, 2))
    pump_flow_lpm: Amount | None = field("計算書の必要吐出量 / Claimed flow needed", None)
    water_m3: Amount | None = field("計算書の必要水源水量 / Claimed water needed", None)
    rounded_to_m: Annotated[Positive, Field(le=0.1)] | None = field(
        "計算書の損失の丸め / Losses rounded to", None, "小数第1位までなら0.1 / 0.1 for one decimal place"
    )


class CaseClaim(HeadClaim):
    """The calculation sheet's figures for a case."""

    pipes: tuple[ClaimedRow, ...] = field("配管ごとの値 / Figures for each pipe", ())


class Case(Part):
    """A set of outlets that the submitter calculated as open at once."""

    id: Id = field("ケース名 / Case")
    outlets: tuple[Id, ...] = field("同時に開放するヘッド・消火栓 / Open outlets", min_length=1, refers_to="outlets")
    flow_per_outlet_lpm: Positive | None = field("このケースの放水量 / Flow in this case", None, usual=(5, 1e4))
    outlet_pressure_mpa: Positive | None = field(
        "このケースの放水圧力 / Pressure in this case", None, usual=(0.005, 1.6)
    )
    claimed: CaseClaim | None = field("計算書の値 / Figures on the calculation sheet", None)


class Route(Part):
    """What a sheet gives beside its sections. With it, a route needs no nodes, outlets or cases."""

    rise_m: Number | None = field("落差 / Rise", None, usual=(0, 450))
    starts_at: RouteStart | None = field("最初の区間の位置 / First section is at", None, words="route_start")
    kind: OutletKind | None = field(
        "末端の種別 / Kind of outlet", None, "補助散水栓の経路の場合のみ / Only for a route to an auxiliary hydrant",
        only="head_classes", words="outlet_kind",
    )  # fmt: skip
    hose: Hose | None = field("ホースの呼称・長さ / Hose size and length", None)
    hose_loss_m: Amount | None = field("ホースの損失 / Hose loss", None)
    flexible_hose_mm: Positive | None = field("巻出フレキの長さ / Flexible hose", None, only="mains")
    finish: Finish | None = field("内装仕上げ / Finish", None, only="mains", words="finish")
    claimed: HeadClaim | None = field("計算書の値 / Figures on the calculation sheet", None)


class SharedFlow(Part):
    """Another system's draw on shared pipe."""

    node: Id = field("節点 / Node", hint="他の設備が分岐する位置 / Where it is drawn", refers_to="nodes")
    flow_lpm: Amount = field("他の設備の流量 / Flow drawn", called="A shared flow", usual=(3, 5e4))
    water_m3: Amount | None = field("他の設備の水量 / Water that it needs", None, usual=(0, 1100))


Outline = Annotated[tuple[tuple[Number, Number], ...], AfterValidator(simple_outline)]


class Room(Part):
    """A room that walls close off."""

    id: Id = field("室名 / Room")
    use: RoomUse = field("用途 / Use", "room", words="room_use")
    floor: Id | None = field("階 / Floor", None, "ヘッド・消火栓の階と同じ名前 / Named as its outlets' floor is")
    outline_m: Outline | None = field("輪郭 / Outline", None)
    ceiling_height_m: Positive | None = field("天井高さ / Ceiling height", None, usual=(0.3, 100))
    finish: Finish | None = field("内装仕上げ / Finish", None, only="mains", words="finish")
    highest_ambient_c: Number | None = field(
        "最高周囲温度 / Highest ambient", None, called="The highest ambient temperature", only="valve_units"
    )
    impact_risk: Flag | None = field(
        "衝撃のおそれ / Risk of impact",
        None,
        called="ヘッドに物が当たるおそれ / The risk of impact",
        only="valve_units",
    )


class DischargeZone(Part):
    """Heads that one valve opens together: a 放水区域, 放射区域 or 送水区域."""

    id: Id = field("区域名 / Zone")
    area_m2: Positive | None = field("区域の面積 / Area of the zone", None, usual=(2, 5000))
    heads: PositiveCount | None = field("区域のヘッド数 / Heads in the zone", None, on_route="only")


class Drain(Part):
    """A valve unit's drain pipe."""

    size: Id = field("排水管の呼び / Drain size", pattern=r"^[1-9][0-9]{0,3}A?$")
    length_m: Amount = field("排水管の長さ / Drain length", usual=(0, 200))
    outlet_z_m: Number = field("排水管の出口の高さ / Height of drain outlet")


class Cable(Part):
    """The cable from the panel to a valve unit."""

    diameter_mm: Positive = field("信号線の径 / Cable diameter", hint="心線の径 / Of a conductor", usual=(0.2, 5))
    length_m: Amount = field("信号線の長さ / Cable length", hint="付属の10 mを含む / The supplied 10 m included")


class ZoneClaim(Part):
    """The calculation sheet's figures for a valve unit."""

    total_volume_l: Amount | None = field("計算書の総配管容量 / Claimed total volume", None)
    route_volume_l: Amount | None = field("計算書の末端までの容量 / Claimed route volume", None)
    design_volume_l: Amount | None = field("計算書の設計容量 / Claimed design volume", None)
    flow_a_lpm: Amount | None = field("計算書の流量A / Claimed flow A", None)
    flow_b_lpm: Amount | None = field("計算書の流量B / Claimed flow B", None)
    pa_m: Number | None = field("計算書のPa / Claimed Pa", None)
    pb_m: Number | None = field("計算書のPb / Claimed Pb", None)
    pc_m: Number | None = field("計算書のPc / Claimed Pc", None)
    pd_m: Number | None = field("計算書のPd / Claimed Pd", None)
    test_pressure_m: Number | None = field("計算書の放水試験圧力 / Claimed test pressure", None)


class ValveUnit(Part):
    """An electric valve unit of a SPlash system."""

    id: Id = field("ユニット名 / Valve unit")
    node: Id = field("節点 / Node", "", refers_to="nodes", on_route="optional")
    branch_node: Id = field("分岐の節点 / Branch node", "", refers_to="nodes", on_route="optional")
    test_node: Id | None = field(
        "試験用チーズの節点 / Test node", None, called="放水試験用チーズの位置 / The test tee", refers_to="nodes"
    )
    drain: Drain | None = field("排水管 / Drain", None)
    panel: Id | None = field("制御盤 / Panel", None)
    cable: Cable | None = field("信号線 / Cable", None)
    claimed: ZoneClaim | None = field("計算書の値 / Figures on the calculation sheet", None)


class ZoneLength(Part):
    """All the secondary pipe of one size in the zone of a SPlash route, the listed pipe included."""

    valve_unit: Id | None = field("ユニット名 / Valve unit", None, refers_to="valve_units")
    material: Material = field("管種 / Material", words="material")
    size: Id = field("呼び / Size")
    total_m: Amount = field("二次側の総延長 / Length in the zone", usual=(0, 1000))
    route_m: Amount | None = field("末端の室までの延長 / Length to the farthest room", None)


class ImportNote(Part):
    """What reading a model or a sheet found. The last three kinds need review; `unclear` also holds back a failure."""

    kind: ImportNoteKind = field("種別 / Kind", words="note_kind")
    subject: str | None = field("対象 / Subject", None)
    text: Bilingual = field("内容 / What happened")


class Submission(Part):
    """A piping design with its friction-loss calculation."""

    schema_: str | None = field("エディタ用のスキーマの場所 / Where editors find this schema", None, alias="$schema")
    format: Literal["haikan/1"] = field("データの形式 / Data format")
    project: Project = field("物件 / The building")
    system: System = field("設備 / The system")
    supply: Supply = field("加圧送水装置・水道本管 / The pump, tank or main")
    route: Route | None = field("経路 / The route", None, on_route="only")
    pipe_defaults: PipeDefaults | None = field("配管の既定値 / Fields for the pipes that omit them", None)
    nodes: tuple[Node, ...] = field("節点 / nodes", (), min_length=1, on_route="optional")
    pipes: tuple[PipeEntry, ...] = field("配管 / pipes", min_length=1)
    outlets: tuple[Outlet, ...] = field("ヘッド・消火栓 / outlets", (), min_length=1, on_route="optional")
    cases: tuple[Case, ...] = field("計算ケース / cases", ())
    shared_flows: tuple[SharedFlow, ...] = field("共用流量 / shared flows", ())
    rooms: tuple[Room, ...] = field("室 / rooms", ())
    zones: tuple[DischargeZone, ...] = field("放水区域 / zones", (), only="densities")
    valve_units: tuple[ValveUnit, ...] = field("電動弁ユニット / valve units", (), only="valve_units")
    zone_lengths: tuple[ZoneLength, ...] = field(
        "二次側配管の延長 / zone lengths", (), only="valve_units", on_route="only"
    )
    import_notes: tuple[ImportNote, ...] = field("読込みの記録 / import notes", ())
