"""The recomputed figures in a result. One that could not be computed is null."""

from typing import Literal

from checker.hydraulics.friction import Basis
from checker.law.editions import EditionId
from checker.models import Frozen, about
from checker.submission.models import Formula, Method
from checker.submission.piping import PipeClaim


class FittingFigures(Frozen):
    """Fittings of one kind on a pipe."""

    type: str = about("種別", "Kind")
    count: int = about("個数", "How many")
    each_m: float | None = about("1個当たりの等価管長", "Equivalent length of each")
    basis: Basis = about("値の出どころ", "Where that comes from")


class PipeFigures(Frozen):
    """What a pipe's loss was computed from."""

    id: str = about("配管の名前", "Id of the pipe")
    material: str = about("管の種別", "Material")
    size: str = about("呼び", "Size")
    formula: Formula = about("算式", "Formula")
    bore_mm: float | None = about("内径", "Bore")
    litres_per_m: float | None = about("1 m当たりの配管容量", "Volume of 1 m")
    coefficient: float | None = about("告示の算式の係数", "Coefficient of the notice's formula")
    length_m: float = about("直管の長さ", "Straight length")
    equivalent_length_m: float = about("分かっている等価管長の合計", "Total of the fittings whose length is known")
    device_loss_m: float = about("機器の損失水頭", "Loss of a device")
    fittings: tuple[FittingFigures, ...] = about("管継手・バルブ類", "Fittings and valves")
    complete: bool = about("必要な値がそろっている", "False if its loss is only a lower bound")
    from_: str = about("一方の端の節点", "Node at one end", "", alias="from")
    to: str = about("もう一方の端の節点", "Node at the other end", "")
    reduced_to_mpa: float | None = about("減圧弁の設定", "Setting of its reducing valve", None)
    claimed: PipeClaim | None = about("計算書の値", "Figures on the calculation sheet", None)


class PipeFlow(Frozen):
    """A pipe that carries water in a case."""

    id: str = about("配管の名前", "Id of the pipe")
    flow_lpm: float = about("流量の絶対値", "Magnitude of the flow")
    loss_m: float | None = about("損失水頭。機器の損失を含む", "Magnitude of the loss, any device included")
    loss_per_100m: float | None = about("100 m当たりの損失水頭", "Loss in 100 m")
    upstream: str = about("上流側の節点", "Node that the water comes from")
    downstream: str = about("下流側の節点", "Node that it goes to")
    claimed_flow_lpm: float | None = about("計算書の流量", "Claimed flow")
    claimed_loss_m: float | None = about("計算書の損失水頭", "Claimed loss")


class LoopBalance(Frozen):
    """The two ways round a loop."""

    forward: tuple[str, ...] = about("一方の向きに流れる配管", "Pipes that flow one way round")
    backward: tuple[str, ...] = about("逆向きに流れる配管", "Pipes that flow the other way")
    forward_loss_m: float = about("一方の向きの損失の合計", "Their losses, one way")
    backward_loss_m: float = about("逆向きの損失の合計", "Their losses, the other way")


class CaseFigures(Frozen):
    """Outlets open at once. required = friction + hose + elevation + outlet head - boost + high point head."""

    id: str = about("ケースの名前", "Name of the case")
    origin: Literal["submitted", "search"] = about("計算書のケースか、探索したケースか", "Who chose the outlets")
    outlets: tuple[str, ...] = about("開放するヘッド・消火栓", "The open outlets")
    governing_outlet: str | None = about("最も不利なヘッド・消火栓", "The outlet that needs most", None)
    friction_head_m: float | None = about("摩擦損失水頭。次の2つを含む", "Friction, with the next two", None)
    detector_loss_m: float | None = about("流水検知装置の損失水頭", "Loss of the flow detector", None)
    valve_unit_loss_m: float | None = about("電動弁ユニットの損失水頭", "Loss of the valve unit", None)
    hose_loss_m: float | None = about("ホースの損失水頭", "Loss of the hose", None)
    elevation_head_m: float | None = about("落差", "Rise from the supply", None)
    outlet_head_m: float | None = about("放水圧力水頭", "Head at the outlet", None)
    boost_m: float | None = about("直列ポンプが加える水頭", "Head that boosters add on the way", None)
    high_point: str | None = about(
        "必要全揚程を決める高所・直列ポンプの節点", "High point or booster that needs more", None
    )
    high_point_head_m: float | None = about("そのために加わる水頭", "How much more it needs", None)
    required_head_m: float | None = about("必要全揚程", "Required head", None)
    unlisted_flow_lpm: float | None = about(
        "経路の途中で分岐する流量", "Flow that leaves a route for other outlets", None
    )
    total_flow_lpm: float | None = about("加圧送水装置の流量", "Flow from the supply", None)
    available_head_m: float | None = about(
        "その流量での加圧送水装置の全揚程", "Head that the supply gives at that flow", None
    )
    complete: bool = about("falseなら各水頭は下限値", "False if the heads are only lower bounds", False)
    outlet_flows_lpm: tuple[float, ...] = about("各ヘッド・消火栓の放水量", "Flow of each open outlet", ())
    route: tuple[str, ...] = about(
        "加圧送水装置から最も不利な位置までの配管", "Pipes to the governing outlet, in order", ()
    )
    pipes: tuple[PipeFlow, ...] = about("水の流れる配管", "The pipes that carry water", ())
    loops: tuple[LoopBalance, ...] = about("ループの釣合い", "The balance of each loop", ())


class HighestPressure(Frozen):
    """By the loop circular's test."""

    outlet: str = about("圧力が最も高いヘッド・消火栓", "The outlet with the highest pressure")
    pressure_mpa: float = about("その圧力", "That pressure")
    flow_lpm: float = about("単独で放水する流量", "The flow at which it is open alone")
    settled_pressure_mpa: float | None = about(
        "単独で開放したとき実際に生じる圧力", "What a gauge there would show", None
    )
    exact: bool = about("falseなら上限値又は下限値", "False if it is only a bound")


class ZoneFigures(Frozen):
    """A SPlash valve unit."""

    valve_unit: str = about("電動弁ユニットの名前", "Id of the valve unit")
    farthest_outlet: str | None = about("末端（最遠）ヘッド", "The farthest head")
    total_volume_l: float | None = about("二次側総配管容量", "Total volume")
    route_volume_l: float | None = about("末端ヘッドまでの配管容量", "Route volume")
    design_volume_l: float | None = about("流量を読む配管容量", "Design volume")
    flow_a_lpm: float | None = about("流量A", "Flow A")
    flow_b_lpm: float | None = about("流量B", "Flow B")
    pa_m: float | None = about("必要給水圧力Pa", "Pa")
    pb_m: float | None = about("必要給水圧力Pb", "Pb")
    pc_m: float | None = about("必要給水圧力Pc", "Pc")
    pd_m: float | None = about("必要給水圧力Pd", "Pd")
    test_pressure_m: float | None = about("放水試験圧力値", "Test pressure")
    complete: bool = about("falseなら各値は下限値", "False if some figure is only a lower bound")
    secondary_pipes: tuple[str, ...] = about("二次側の配管", "The pipes beyond the valve")
    route_pipes: tuple[str, ...] = about("末端ヘッドの室に至る配管", "The pipes counted in the route volume")
    cases: tuple[CaseFigures, ...] = about("Pa～Pdの計算", "Pa to Pd in full, under those ids")


class Margin(Frozen):
    """The case that leaves the supply least to spare."""

    case: str = about("ケースの名前", "Id of the case")
    valve_unit: str | None = about("Pa～Pdの場合の電動弁ユニット", "Its valve unit, for Pa to Pd")
    required_head_m: float = about("必要全揚程", "Required head")
    available_head_m: float | None = about("加圧送水装置の全揚程", "Available head")
    margin_m: float | None = about("余裕。負なら不足", "What is left; negative if short")
    complete: bool = about("falseなら必要全揚程は下限値", "False if more may be needed")


class FloorOutlets(Frozen):
    """The outlets that bear one floor's label, or with no label those at about one height."""

    label: str | None = about("階", "The label")
    outlets: tuple[str, ...] = about("ヘッド・消火栓", "Its outlets")


class Gap(Frozen):
    """What the heads of a room, or the hydrants of its floor, leave uncovered."""

    room: str = about("室の名前", "Id of the room")
    rings: tuple[tuple[tuple[float, float], ...], ...] = about("輪郭。大きい順", "Outlines and holes, largest first")
    worst_point: tuple[float, float] | None = about("ヘッドから最も遠い点", "The point farthest from a head")


class Calculation(Frozen):
    """The recomputation."""

    edition: EditionId = about("適用した告示", "Edition of the notice")
    edition_reason: str = about("その理由", "Why that edition")
    formula: Formula = about("算式", "Formula")
    method: Method = about("計算方式", "Method")
    outlets_at_once: int = about("探索した同時開放個数", "Most outlets that the search opens at once")
    cases_searched: int = about("探索したケースの数", "Cases that the search solved")
    search_exact: bool | None = about(
        "探索が厳密である", "False if a slightly worse case may exist; null with no search", None
    )
    required_head_m: float | None = about(
        "すべてのケースと区域で最大の必要全揚程", "The greatest of all cases and zones"
    )
    margin: Margin | None = about("最も余裕のないケース", "The tightest case")
    highest_pressure: HighestPressure | None = about("最高の放水圧力", "The highest outlet pressure")
    cases: tuple[CaseFigures, ...] = about("計算書のケースと、探索した最も不利なケース", "Submitted and worst cases")
    zones: tuple[ZoneFigures, ...] = about("SPlashの監視区域", "SPlash zones")
    pipes: tuple[PipeFigures, ...] = about("すべての配管", "Every pipe")
    floors: tuple[FloorOutlets, ...] = about("階ごとのヘッド・消火栓", "The outlets of each floor", ())
    design_pressure_mpa: float | None = about("送水口に必要な設計送水圧力", "The pressure needed at an inlet", None)
    water_needed_m3: float | None = about("必要な水源水量", "The water that must be stored, other systems aside", None)
    radius_m: float | None = about("ヘッドの水平距離", "How far each head covers, in any construction", None)
    reach_m: float | None = about("消火栓・放水口・補助散水栓の水平距離", "How far each hydrant reaches", None)
    gaps: tuple[Gap, ...] = about("未警戒の部分", "Where coverage fails", ())
