# The format's own words, as people say them.
verdict.pass: {en: PASS, ja: 適合}
verdict.fail: {en: FAIL, ja: 不適合}
verdict.review: {en: NEEDS REVIEW, ja: 要確認}
status.pass: {en: pass, ja: 適合}
status.fail: {en: fail, ja: 不適合}
status.review: {en: review, ja: 要確認}
status.unchecked: {en: unchecked, ja: 未判定}
status.not_applicable: {en: not applicable, ja: 対象外}

subject.system: {en: system, ja: 設備全体}
subject.reading: {en: sheet, ja: 計算書}
subject.pipe: {en: pipe, ja: 配管}
subject.fitting: {en: pipe, ja: 配管}
subject.node: {en: node, ja: 節点}
subject.outlet: {en: outlet, ja: ヘッド・消火栓}
subject.room: {en: room, ja: 室}
subject.zone: {en: zone, ja: 放水区域}
subject.case: {en: case, ja: 計算ケース}
subject.pipe_in_case: {en: pipe, ja: 配管}
subject.loop_in_case: {en: case, ja: 計算ケース}
subject.valve_unit: {en: valve unit, ja: 電動弁ユニット}
subject.zone_condition: {en: valve unit, ja: 電動弁ユニット}

system.sprinkler: {en: sprinkler system, ja: スプリンクラー設備}
system.mains_sprinkler: {en: mains-connected sprinkler system, ja: 特定施設水道連結型スプリンクラー設備}
system.splash: {en: SPlash dry mains-connected system, ja: 水道連結型スプリンクラー設備 SPlash（乾式）}
system.hydrant_1: {en: type 1 indoor hydrants, ja: 屋内消火栓設備（1号消火栓）}
system.hydrant_2: {en: type 2 indoor hydrants, ja: 屋内消火栓設備（2号消火栓）}
system.hydrant_2_wide: {en: wide-range type 2 indoor hydrants, ja: 屋内消火栓設備（広範囲型2号消火栓）}
system.hydrant_outdoor: {en: outdoor hydrants, ja: 屋外消火栓設備}
system.standpipe: {en: standpipe, ja: 連結送水管}
system.water_spray: {en: water spray system, ja: 水噴霧消火設備}
system.foam: {en: foam system, ja: 泡消火設備}
system.basement_spray: {en: basement spray system, ja: 連結散水設備}
system.other: {en: other system, ja: その他の消火設備}
head.standard: {en: standard, ja: 標準型}
head.quick_2_3: {en: "quick-response, r 2.3", ja: 標準型（1種・r2.3）}
head.quick_2_6: {en: "quick-response, r 2.6", ja: 高感度型（r2.6）}
head.quick_2_8: {en: "quick-response, r 2.8", ja: 高感度型（r2.8）}
head.small_room: {en: small-room, ja: 小区画型}
head.sidewall: {en: sidewall, ja: 側壁型}
head.open: {en: open, ja: 開放型}
detector.none: {en: none, ja: なし}
detector.wet: {en: wet, ja: 湿式}
detector.dry: {en: dry, ja: 乾式}
detector.preaction: {en: pre-action, ja: 予作動式}
scope.whole: {en: the whole system, ja: 設備全体}
scope.route: {en: one route, ja: 経路}
method.fixed: {en: fixed flows, ja: 簡易計算（規定流量）}
method.actual: {en: actual flows, ja: 実流量計算}
formula.notice: {en: "the notice's formula", ja: 告示の算式}
formula.weston: {en: "Weston's formula", ja: ウエストンの公式}
edition.1976: {en: 1976 notice, ja: 昭和51年告示}
edition.2008: {en: 2008 edition, ja: 平成20年告示}
edition.2016: {en: 2016 edition, ja: 平成28年改正告示}
occupancy.general: {en: general, ja: 一般}
occupancy.department_store: {en: department store, ja: 百貨店等}
occupancy.underground: {en: underground mall, ja: 地下街・準地下街}
occupancy.rack_1_3: {en: "rack warehouse, classes I to III", ja: ラック式倉庫（等級Ⅰ～Ⅲ）}
occupancy.rack_4: {en: "rack warehouse, class IV", ja: ラック式倉庫（等級Ⅳ）}
occupancy.combustibles: {en: designated combustibles, ja: 指定可燃物}
occupancy.parking: {en: car park, ja: 駐車場}
occupancy.road: {en: road, ja: 道路}
construction.fireproof: {en: fireproof, ja: 耐火建築物}
construction.other: {en: not fireproof, ja: 耐火建築物以外}
foam_agent.protein: {en: protein foam, ja: たん白泡}
foam_agent.synthetic: {en: synthetic foam, ja: 合成界面活性剤泡}
foam_agent.aqueous_film: {en: aqueous film foam, ja: 水成膜泡}
role.riser: {en: riser, ja: 立上り管}
role.feed: {en: feed to a riser, ja: 立上り管に至る主管}
role.main: {en: main, ja: 配水管}
role.branch: {en: branch line, ja: 枝管}
relaxation.none: {en: none, ja: なし}
relaxation.small_care_facility: {en: small care facility, ja: 小規模な社会福祉施設等}
relaxation.rack_baffles: {en: racks with baffles, ja: 水平遮へい板のあるラック}
relaxation.fog_gun: {en: fog guns, ja: フォグガン}
supply.pump: {en: pump, ja: ポンプ}
supply.mains: {en: water main, ja: 水道本管}
supply.gravity_tank: {en: gravity tank, ja: 高架水槽}
supply.pressure_tank: {en: pressure tank, ja: 圧力水槽}
supply.inlet: {en: inlet, ja: 送水口}

use.room: {en: room, ja: 室}
use.corridor: {en: corridor, ja: 廊下}
use.storage: {en: storage, ja: 収納設備}
use.changing_room: {en: changing room, ja: 脱衣所}
use.stairs: {en: staircase, ja: 階段}
use.bathroom: {en: bathroom, ja: 浴室}
use.toilet: {en: toilet, ja: 便所}
use.machine_room: {en: machine room, ja: 機械室}
use.shaft: {en: shaft, ja: 昇降路等}
use.open_corridor: {en: open corridor, ja: 開放廊下}
use.other_exempt: {en: other exempt place, ja: その他の免除部分}
finish.noncombustible: {en: noncombustible, ja: 不燃材料}
finish.quasi_noncombustible: {en: quasi-noncombustible, ja: 準不燃材料}
finish.flame_retardant: {en: flame-retardant, ja: 難燃材料}
finish.other: {en: of another material, ja: その他の材料}

fitting.elbow_45: {en: 45° elbow, ja: 45°エルボ}
fitting.elbow_90: {en: 90° elbow, ja: 90°エルボ}
fitting.return_bend: {en: return bend, ja: リタンベンド}
fitting.tee_branch: {en: branch tee, ja: チーズ（分流）}
fitting.tee_run: {en: run tee, ja: チーズ（直流）}
fitting.socket: {en: socket, ja: ソケット}
fitting.gate_valve: {en: gate valve, ja: 仕切弁}
fitting.globe_valve: {en: globe valve, ja: 玉形弁}
fitting.angle_valve: {en: angle valve, ja: アングル弁}
fitting.check_valve: {en: check valve, ja: 逆止弁}
fitting.strainer: {en: strainer, ja: ストレーナ}
fitting.foot_valve: {en: foot valve, ja: フート弁}
fitting.hydrant_valve: {en: hydrant valve, ja: 消火栓弁}
fitting.alarm_valve: {en: alarm valve, ja: アラーム弁}
fitting.flexible_pipe: {en: flexible pipe, ja: 巻出し管}
fitting.inlet: {en: inlet, ja: 送水口}
fitting.stop_valve: {en: stop valve, ja: 甲形止水栓}
fitting.straight_tap: {en: straight tap, ja: ストレート水栓}
fitting.side_tap: {en: side tap, ja: 横水栓}
fitting.ball_tap: {en: ball tap, ja: ボールタップ}
fitting.sluice_valve: {en: sluice valve, ja: スルース弁}
fitting.angle_stop_valve: {en: angle stop valve, ja: アングル止水弁}
fitting.saddle: {en: tapping saddle, ja: サドル分水栓}
fitting.utility_gate_valve: {en: "utility's gate valve", ja: 都規格仕切弁}
fitting.meter_tangential: {en: tangential meter, ja: 水道メーター（接線流羽根車式）}
fitting.meter_axial: {en: axial meter, ja: 水道メーター（たて型軸流羽根車式）}
fitting.single_check_valve: {en: single check valve, ja: 単式逆止弁}
fitting.other: {en: other fitting, ja: その他の管継手等}

import.inferred: {en: inferred, ja: 推定}
import.left_out: {en: left out, ja: 除外}
import.overridden: {en: overridden, ja: 上書き}
import.unclear: {en: not sure, ja: 読取りの疑義}
import.discrepancy: {en: discrepancy, ja: 不一致}
import.doubt: {en: in doubt, ja: 疑義}
change.added: {en: added, ja: 追加}
change.changed: {en: changed, ja: 変更}
change.disabled: {en: switched off, ja: 停止}
change.set: {en: setting, ja: 設定}
