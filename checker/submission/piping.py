"""Nodes, pipes, fittings and outlets."""

from typing import Literal

from checker.submission.base import Amount, Count, Flag, Id, Number, Part, Positive, about

Material = Literal[
    "SGP", "SGPW", "STPG-20", "STPG-40", "STPG-60", "STPG-80",
    "SUS-TPD", "SUS-TP-5S", "SUS-TP-10S", "SUS-TP-20S", "SUS-TP-40",
    "SGP-V", "SGP-P", "VP", "HTVP", "PEX", "PB", "SSP", "other",
]  # fmt: skip
FittingType = Literal[
    "elbow_45", "elbow_90", "return_bend", "tee_branch", "tee_run", "socket",
    "gate_valve", "globe_valve", "angle_valve", "check_valve", "strainer",
    "stop_valve", "straight_tap", "side_tap", "ball_tap", "sluice_valve", "angle_stop_valve", "saddle",
    "utility_gate_valve", "meter_tangential", "meter_axial", "single_check_valve", "other",
]  # fmt: skip
Joint = Literal["threaded", "welded"]
Radius = Literal["short", "long"]


class Node(Part):
    """A point where pipes meet or end."""

    id: Id = about("節点の名前", "Name of the node")
    z_m: Number = about("高さ (m)", "Height, in m")
    x_m: Number | None = about("平面のX座標 (m)", "Plan X, in m", None)
    y_m: Number | None = about("平面のY座標 (m)", "Plan Y, in m", None)
    drain_valve: Flag = about("水抜き弁がある", "It has a drain valve", False)


class Fitting(Part):
    """Fittings or valves of one kind on a pipe."""

    type: FittingType = about("管継手・バルブ類の種別", "Kind of fitting or valve")
    count: Count = about("個数", "How many", 1)
    radius: Radius | None = about("溶接式エルボのショート・ロング", "Short or long, for a welded elbow", None)
    equivalent_length_m: Amount | None = about("1個当たりの等価管長 (m)", "Equivalent length of each, in m", None)
    certified: Flag = about("認定品（表示された等価管長を使う）", "Certified, so its stated length is used", False)
    g3459: Flag = about("G3448の管に付けたG3459の管継手", "A G3459 fitting on G3448 pipe", False)
    shape_factor: Positive | None = about("形状による摩擦係数 λ", "The notice's λ", None)
    friction_factor: Positive | None = about("材質等による摩擦係数 f", "The notice's f", None)


class CTest(Part):
    """A measured loss, from which the notice derives C."""

    flow_lpm: Positive = about("測定時の流量 (L/min)", "Flow in the test, in L/min")
    loss_m_per_100m: Positive = about("100 m当たりの損失水頭 (m)", "Loss over 100 m, in m")


class PipeClaim(Part):
    """What the calculation sheet used for a pipe. It is checked, never calculated with."""

    coefficient: Positive | None = about("算式の係数（1.2、1.0、0.9など）", "Coefficient, such as 1.2 or 0.9", None)
    bore_mm: Positive | None = about("内径 (mm)", "Bore, in mm", None)
    equivalent_length_m: Amount | None = about("管継手等の等価管長の合計 (m)", "Total of its fittings, in m", None)


class PipeDefaults(Part):
    """Pipe fields, for the pipes that omit them."""

    material: Material | None = about("管の種別", "Material", None)
    size: Id | None = about("呼び（25A、SUS-TPDは30Suなど）", "Nominal size: 25A, or 30Su for SUS-TPD", None)
    length_m: Amount | None = about("直管の長さ (m)", "Straight length, in m", None)
    fittings: tuple[Fitting, ...] | None = about("管継手・バルブ類", "Fittings and valves", None)
    joint: Joint | None = about("ねじ込み式・溶接式", "Threaded or welded", None)
    bore_mm: Positive | None = about("内径 (mm)。表にない管のみ", "Bore in mm, where no table fixes it", None)
    c_factor: Positive | None = about("流量係数C。告示に係数がない管のみ", "C, where the notice fixes none", None)
    c_test: CTest | None = about("Cを求める測定値", "A measurement that gives C", None)
    device_loss_m: Amount | None = about("機器の損失水頭 (m)", "A maker's stated loss, in m", None)
    reduced_to_mpa: Positive | None = about("下流端の減圧弁の設定 (MPa)", "Reducing valve at the far end, MPa", None)
    concealed: Flag | None = about("壁・天井に隠蔽されている", "Concealed in a wall or ceiling", None)
    rockwool_mm: Amount | None = about("ロックウール被覆の厚さ (mm)", "Rock wool wrapping, in mm", None)
    crosses_fire_compartment: Flag | None = about("防火区画を貫通する", "It crosses a fire compartment", None)
    claimed: PipeClaim | None = about("計算書の値", "Figures on the calculation sheet", None)


class PipeEntry(PipeDefaults):
    """A pipe. It needs a material, a size and a length, here or in pipe_defaults."""

    id: Id = about("配管の名前", "Name of the pipe")
    from_: Id = about("一方の端の節点（向きは問いません）", "Node at one end; direction means nothing", alias="from")
    to: Id = about("もう一方の端の節点", "Node at the other end")


class Hose(Part):
    """A hydrant's hose."""

    size_mm: Positive = about("ホースの呼称（40、50、65）", "Nominal size: 40, 50 or 65")
    length_m: Positive = about("ホースの長さ (m)", "Length, in m")


class Outlet(Part):
    """A sprinkler head, hydrant or nozzle."""

    id: Id = about("ヘッド・消火栓の名前", "Name of the outlet")
    node: Id = about("取り付く節点", "The node that it is on")
    floor: Id | None = about("階", "Floor", None)
    room: Id | None = about("室の名前", "Id of its room", None)
    hose: Hose | None = about("消防用ホース", "Its hose", None)
    hose_loss_m: Amount | None = about("設計流量でのホースの損失水頭 (m)", "Hose loss at the design flow, in m", None)
    flexible_hose_mm: Positive | None = about("巻出フレキの長さ (mm)", "Length of its flexible hose, in mm", None)
    shielded_from: tuple[Id, ...] = about("放水がかからないヘッド", "Heads whose spray cannot reach it", ())
    cover: Flag = about("保護カバーがある", "It has a protective cover", False)
    tilt_deg: Amount = about("傾き（度）", "Tilt, in degrees", 0)
