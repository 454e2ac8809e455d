"""Nodes, pipes, fittings and outlets."""

from typing import Literal

from checker.models import Amount, Count, Flag, Id, Number, Positive
from checker.submission.curves import Curve
from checker.submission.fields import Part, field

Material = Literal[
    "SGP", "SGPW", "STPG-20", "STPG-40", "STPG-60", "STPG-80",
    "SUS-TPD", "SUS-TP-5S", "SUS-TP-10S", "SUS-TP-20S", "SUS-TP-40",
    "SGP-V", "SGP-P", "VP", "HTVP", "PE", "PE-2", "PEX", "PB", "SSP", "other",
]  # fmt: skip
FittingType = Literal[
    "elbow_45", "elbow_90", "return_bend", "tee_branch", "tee_run", "socket",
    "gate_valve", "globe_valve", "angle_valve", "check_valve", "strainer",
    "foot_valve", "hydrant_valve", "alarm_valve", "flexible_pipe", "inlet",
    "stop_valve", "straight_tap", "side_tap", "ball_tap", "sluice_valve", "angle_stop_valve", "saddle",
    "utility_gate_valve", "meter_tangential", "meter_axial", "single_check_valve", "other",
]  # fmt: skip
Joint = Literal["threaded", "welded"]
Radius = Literal["short", "long"]
OutletKind = Literal["test_valve", "auxiliary_hydrant"]


class Node(Part):
    """A point where pipes meet or end."""

    id: Id = field("節点名 / Node")
    z_m: Number = field("高さ / Height", 0.0, on_route="optional")
    x_m: Number | None = field("X座標 / X", None)
    y_m: Number | None = field("Y座標 / Y", None)
    drain_valve: Flag = field("水抜き弁 / Drain valve", False, only="valve_units")


class Fitting(Part):
    """Fittings or valves of one kind on a pipe."""

    type: FittingType = field("種別 / Fitting", words="fitting")
    count: Count = field("個数 / Count", 1)
    radius: Radius | None = field("ショート・ロング / Radius", None, "溶接式エルボ / Of a welded elbow", words="radius")
    equivalent_length_m: Amount | None = field("1個の等価管長 / Equivalent length of each", None, usual=(0, 300))
    certified: Flag = field("認定品 / Certified", False, "表示された等価管長を使います / Its stated length is used")
    g3459: Flag = field("G3459の継手 / G3459 fitting", False, "G3448の管に付けたもの / On G3448 pipe")
    shape_factor: Positive | None = field("形状の係数 λ / Shape factor λ", None)
    friction_factor: Positive | None = field("材質の係数 f / Friction factor f", None)


class CTest(Part):
    """A measured loss, from which the notice derives C."""

    flow_lpm: Positive = field("C測定時の流量 / Flow in C test")
    loss_m_per_100m: Positive = field("C測定時の100 m当たり損失 / Loss per 100 m in C test")


class PipeClaim(Part):
    """What the calculation sheet used for a pipe."""

    coefficient: Positive | None = field("計算書の係数 / Claimed coefficient", None, "1.2など / Such as 1.2")
    bore_mm: Positive | None = field("計算書の内径 / Claimed bore", None)
    equivalent_length_m: Amount | None = field("計算書の等価管長 / Claimed length of fittings", None, "合計 / In all")
    total_length_m: Amount | None = field(
        "計算書の合計長 / Claimed total length", None, "直管と等価管長の和 / With the fittings"
    )


class PipeDefaults(Part):
    """Pipe fields, for the pipes that omit them."""

    material: Material | None = field("管種 / Material", None, words="material")
    size: Id | None = field("呼び / Size", None, "25A、SUS-TPDは30Suなど / 25A, or 30Su for SUS-TPD")
    length_m: Amount | None = field("直管長 / Length", None, called="配管の長さ / A pipe's length", usual=(0, 1000))
    fittings: tuple[Fitting, ...] | None = field("管継手・バルブ類 / Fittings and valves", None)
    joint: Joint | None = field(
        "接合 / Joint", None, called="管継手の接合方式・形状 / The kind of joint or bend", words="joint"
    )
    bore_mm: Positive | None = field("内径 / Bore", None, "表にない管のみ / Only where no table fixes it")
    c_factor: Positive | None = field("流量係数C / C factor", None, called="The C factor", usual=(40, 170))
    c_test: CTest | None = field("Cの測定値 / Measurement of C", None)
    device_loss_m: Amount | None = field("機器の損失 / Device loss", None, "メーカー値 / The maker's", usual=(0.1, 100))
    reduced_to_mpa: Positive | None = field(
        "減圧弁の設定 / Reducing valve setting", None, "下流端にある弁 / At the downstream end", usual=(0.02, 2.5)
    )
    one_way: Flag | None = field("一方向 / One way", None, "始点から終点へのみ流れる / Water runs only from From to To")
    certified: Flag | None = field("認定品の管 / Certified pipe", None)
    proof_mpa: Positive | None = field("耐圧力 / Proof pressure", None, usual=(0.2, 20))
    concealed: Flag | None = field("隠蔽 / Concealed", None, called="隠蔽の有無 / Concealment", only="valve_units")
    rockwool_mm: Amount | None = field("ロックウール / Rock wool", None, only="valve_units", usual=(1, 300))
    crosses_fire_compartment: Flag | None = field(
        "防火区画貫通 / Crosses fire compartment", None,
        called="防火区画の貫通 / Crossing a fire compartment", only="valve_units",
    )  # fmt: skip
    claimed: PipeClaim | None = field("計算書の値 / Figures on the calculation sheet", None)


class Booster(Part):
    """A pump in series, at the downstream end of its pipe."""

    rated_flow_lpm: Positive | None = field("直列ポンプの定格吐出量 / Booster's rated flow", None, usual=(15, 5e4))
    rated_head_m: Positive | None = field("直列ポンプの定格全揚程 / Booster's rated head", None, usual=(3, 350))
    curve: Curve = field("直列ポンプの性能曲線 / Booster's curve", ())


class PipeEntry(PipeDefaults):
    """A pipe. It needs a material, a size and a length, here or in pipe_defaults."""

    id: Id = field("配管名 / Pipe", "", on_route="optional")
    from_: Id = field("始点 / From", "", alias="from", refers_to="nodes", on_route="optional")
    to: Id = field("終点 / To", "", refers_to="nodes", on_route="optional")
    riser: Flag = field("立上り管 / Riser", False, "主配管の立上り管 / A riser of the main")
    booster: Booster | None = field("直列のポンプ / Booster", None)
    flow_lpm: Amount | None = field("計算書の流量 / Claimed flow", None, on_route="only")
    loss_m: Amount | None = field("計算書の損失 / Claimed loss", None, on_route="only")
    unit_loss_m_per_100m: Amount | None = field(
        "計算書の100 m当たり損失 / Claimed loss per 100 m", None, on_route="only"
    )
    rise_m: Number | None = field("立上げ高さ / Rise", None, "下りは負の値 / Negative if it falls", on_route="only")
    secondary: Flag = field("電動弁の二次側 / Past the valve unit", False, only="valve_units", on_route="only")


class Hose(Part):
    """A hydrant's hose."""

    size_mm: Positive = field("ホースの呼称 / Hose size", hint="40、50、65 / 40, 50 or 65", only="hoses")
    length_m: Positive = field("ホースの長さ / Hose length", only="hoses", usual=(1, 300))


class Outlet(Part):
    """A sprinkler head, hydrant or nozzle."""

    id: Id = field("名前 / Outlet")
    node: Id = field("節点 / Node", refers_to="nodes")
    kind: OutletKind | None = field(
        "種別 / Kind",
        None,
        "テスト弁又は補助散水栓の場合のみ / Only for a test valve or an auxiliary hydrant",
        words="outlet_kind",
    )
    floor: Id | None = field("階 / Floor", None)
    room: Id | None = field("室 / Room", None, only="heads", refers_to="rooms")
    zone: Id | None = field("放水区域 / Zone", None, only="discharge_zones", refers_to="zones")
    hose: Hose | None = field("ホースの呼称・長さ / Hose size and length", None)
    hose_loss_m: Amount | None = field("ホースの損失 / Hose loss", None, "設計流量での値 / At the design flow")
    flexible_hose_mm: Positive | None = field("巻出フレキの長さ / Flexible hose", None, only="heads", usual=(100, 1e4))
    shielded_from: tuple[Id, ...] = field(
        "放水がかからないヘッド / Shielded from", (), only="valve_units", refers_to="outlets"
    )
    cover: Flag = field("保護カバー / Cover", False, only="valve_units")
    tilt_deg: Amount = field("傾き / Tilt", 0, only="valve_units")
