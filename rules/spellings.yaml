# The trade's words for the values of haikan/1, and the headings of the workbook.
#
# Width, letter case, hiragana for katakana, spaces, brackets, hyphens, ° and ー are ignored when words are compared.
# A value is also known by its own code. Stored workbooks hold these words, so add to them and remove none.
#
# ja, en:  what a workbook shows (en defaults to the code)
# also:    other words that name it
# needs:   groups of words: one from every group, together, names it
# beside:  words that may stand next to those, and name nothing alone
# Words that fit several values and name none of them are refused as ambiguous.

material:
  SGP:
    also: [G3452, 配管用炭素鋼鋼管, 配管用炭素鋼管, ガス管, 白ガス管, 黒ガス管, 白管, 黒管]
    beside: [JIS, 白, 黒, 管, 鋼管, 炭素鋼鋼管, 亜鉛めっき, 白ねじ, black, white, galvanized, galvanised, steel, pipe]
  SGPW:
    also: [G3442, 水配管用亜鉛めっき鋼管, 水道用亜鉛めっき鋼管]
    beside: [JIS, 白, 管, 鋼管, 亜鉛めっき, galvanized, galvanised, steel, pipe]
  STPG-20:
    needs:
      - &stpg [STPG, STPG370, STPG410, STPG38, G3454, 圧力配管用炭素鋼鋼管, 圧力配管用炭素鋼管]
      - [Sch20, Schedule20, スケジュール20, "20"]
    beside: &by_stpg [JIS, 白, 黒, 管, 鋼管, E, EG, EH, EC, S, SH, SC, ZN, steel, pipe]
  STPG-40: {needs: [*stpg, [Sch40, Schedule40, スケジュール40, "40"]], beside: *by_stpg}
  STPG-60: {needs: [*stpg, [Sch60, Schedule60, スケジュール60, "60"]], beside: *by_stpg}
  STPG-80: {needs: [*stpg, [Sch80, Schedule80, スケジュール80, "80"]], beside: *by_stpg}
  SUS-TPD:
    also: [G3448, SUS304TPD, SUS316TPD, 一般配管用ステンレス鋼鋼管, 一般配管用ステンレス鋼管, Su管]
    beside: &stainless [JIS, SUS, SUS304, SUS316, ステンレス, ステンレス鋼, 管, 鋼管, stainless, steel, pipe]
  SUS-TP-5S:
    needs:
      - &sus_tp [SUS-TP, SUS304TP, SUS316TP, SUS304LTP, SUS316LTP, G3459, 配管用ステンレス鋼鋼管, 配管用ステンレス鋼管]
      - [Sch5S, Sch5, スケジュール5S, 5S]
    beside: *stainless
  SUS-TP-10S: {needs: [*sus_tp, [Sch10S, Sch10, スケジュール10S, 10S]], beside: *stainless}
  SUS-TP-20S: {needs: [*sus_tp, [Sch20S, Sch20, スケジュール20S, 20S]], beside: *stainless}
  SUS-TP-40: {needs: [*sus_tp, [Sch40, Sch40S, スケジュール40, "40"]], beside: *stainless}
  SGP-V:
    also: [SGP-VA, SGP-VB, SGP-VD, VLP, VLP-VA, VLP-VB, VLP-VD, K116, 硬質塩化ビニルライニング鋼管,
           塩化ビニルライニング鋼管, 塩ビライニング鋼管]
    beside: [JWWA, 水道用, ライニング鋼管, 管, VA, VB, VD, lined, steel, pipe]
  SGP-P:
    also: [SGP-PA, SGP-PB, SGP-PD, PLP, K132, ポリエチレン粉体ライニング鋼管, ポリ粉体ライニング鋼管]
    beside: [JWWA, 水道用, ライニング鋼管, 管, PA, PD, lined, steel, pipe]
  VP:
    also: [HIVP, K6742, 硬質ポリ塩化ビニル管, 硬質塩化ビニル管]
    beside: [JIS, 水道用, 耐衝撃性, 塩ビ, 管, PVC, pipe]
  HTVP:
    also: [HT, K6776, 耐熱性硬質ポリ塩化ビニル管, 耐熱性硬質塩化ビニル管, 耐熱塩ビ管]
    beside: [JIS, 塩ビ, 管, PVC, pipe]
  PE:
    also: &polyethylene [ポリエチレン二層管, ポリエチレン2層管, 二層管, 2層管, PP, K6762]
    beside: [JIS, 水道用, 1種, 一種, 軟質, 管, pipe]
  PE-2:
    needs: [*polyethylene, [2種, 二種]]
    beside: [JIS, 水道用, 硬質, 管, pipe]
  PEX: {also: [XPE, K6769, K6787, 架橋ポリエチレン, 架橋ポリ], beside: [JIS, 水道用, 管, pipe]}
  PB: {also: [PBP, K6778, K6792, ポリブテン, polybutene], beside: [JIS, 水道用, 管, pipe]}
  SSP:
    also: [G115, 水道用ステンレス鋼鋼管, 水道用ステンレス鋼管]
    beside: [JWWA, SUS, SUS304, SUS316, ステンレス, ステンレス鋼, 管, 鋼管, stainless, steel, pipe]
  other: {ja: その他}

# column: a new workbook has a column for it; for the systems with this feature, or with `null` for all
fitting:
  elbow_90: {ja: 90°エルボ, en: 90° elbow, column: null, also: [エルボ, elbow, 90L, L90], beside: ["90", 度, deg, degree]}
  elbow_45: {ja: 45°エルボ, en: 45° elbow, column: null, also: [45L, L45], needs: [[エルボ, elbow], ["45"]], beside: [度, deg, degree]}
  return_bend: {ja: リタンベンド, en: Return bend, also: [Uベンド, 180エルボ], beside: ["180", 度]}
  tee_branch:
    ja: チーズ（分流）
    en: Tee (branch)
    column: null
    needs: [&tee [チーズ, ティー, クロス, T字, T, tee, cross], [分流, 分岐, branch]]
    beside: ["90", 度, 又は, または, or]
  tee_run: {ja: チーズ（直流）, en: Tee (run), column: null, needs: [*tee, [直流, 直通, 直進, run, straight]], beside: [又は, または, or]}
  socket: {ja: ソケット, en: Socket, also: [径違いソケット, 異径ソケット, レジューサ, レデューサ, カップリング, coupling, reducer]}
  gate_valve: {ja: 仕切弁, en: Gate valve, column: null, also: [仕切り弁, ゲート弁, ゲートバルブ, GV]}
  globe_valve: {ja: 玉形弁, en: Globe valve, also: [玉型弁, グローブ弁, グローブバルブ]}
  angle_valve: {ja: アングル弁, en: Angle valve, column: hydrants, also: [アングルバルブ]}
  check_valve:
    ja: 逆止弁
    en: Check valve
    column: null
    also: [逆止め弁, チャッキ, チェック弁, チェックバルブ, CV, non-return valve]
    beside: [スイング, スウィング, 型, 形, 式, 弁, バルブ, swing]
  strainer: {ja: ストレーナ, en: Strainer, beside: [Y, 型, 形]}
  foot_valve: {ja: フート弁, en: Foot valve, also: [フートバルブ, フット弁, フットバルブ, FV]}
  hydrant_valve: {ja: 消火栓弁, en: Hydrant valve, also: [消火栓開閉弁, 消火栓バルブ]}
  alarm_valve: {ja: アラーム弁, en: Alarm valve, also: [流水検知装置, アラームバルブ, 自動警報弁]}
  flexible_pipe: {ja: 巻出し管, en: Flexible pipe, also: [巻出管, 巻き出し管, フレキシブル管]}
  inlet: {ja: 送水口, en: Inlet, column: inlet}
  stop_valve: {ja: 甲形止水栓, en: Stop valve, also: [甲型止水栓, 甲止水栓]}
  straight_tap: {ja: ストレート水栓, en: Straight tap}
  side_tap: {ja: 横水栓, en: Side tap}
  ball_tap: {ja: ボールタップ, en: Ball tap}
  sluice_valve: {ja: スルース弁, en: Sluice valve, also: [スルースバルブ, スリース弁]}
  angle_stop_valve: {ja: アングル止水弁, en: Angle stop valve, also: [アングル止水栓]}
  saddle: {ja: サドル分水栓, en: Saddle, column: mains, also: [サドル付分水栓, サドル付き分水栓, サドル]}
  utility_gate_valve: {ja: 都規格仕切弁, en: Utility gate valve}
  meter_tangential:
    ja: 水道メーター（接線流）
    en: Meter (tangential)
    column: mains
    needs: [&meter [水道メーター, メーター, 量水器, water meter, meter], [接線流, tangential]]
    beside: [羽根車, 式]
  meter_axial: {ja: 水道メーター（軸流）, en: Meter (axial), needs: [*meter, [軸流, axial]], beside: [たて型, 羽根車, 式]}
  single_check_valve: {ja: 単式逆止弁, en: Single check valve}
  other: {ja: その他, en: Other}

joint:
  threaded: {ja: ねじ込み式, also: [ねじ込み, ねじ込, ねじ, screwed], beside: [式, 接合, 継手]}
  welded: {ja: 溶接式, also: [溶接], beside: [接合, 継手]}

radius:
  short: {ja: ショート}
  long: {ja: ロング}

system:
  sprinkler: {ja: スプリンクラー設備, also: [スプリンクラー], beside: [閉鎖型]}
  mains_sprinkler: {ja: 特定施設水道連結型スプリンクラー設備, also: [水道連結型], beside: [特定施設, スプリンクラー, 設備]}
  splash: {ja: SPlash}
  hydrant_1: {ja: 1号消火栓, also: [1号, 易操作性1号, 易操作1号], beside: &indoor [屋内, 消火栓, 設備, hydrant]}
  hydrant_2: {ja: 2号消火栓, also: [2号], beside: *indoor}
  hydrant_2_wide: {ja: 広範囲型2号消火栓, also: [広範囲型2号, 広範囲2号], beside: *indoor}
  hydrant_outdoor: {ja: 屋外消火栓, also: [outdoor hydrant], beside: [設備]}
  standpipe: {ja: 連結送水管}
  water_spray: {ja: 水噴霧消火設備, also: [水噴霧]}
  foam: {ja: 泡消火設備, also: [泡, 泡消火]}
  basement_spray: {ja: 連結散水設備, also: [連結散水]}
  other: {ja: その他}

scope:
  whole: {ja: 設備全体, also: [全体, whole system]}
  route: {ja: 経路, also: [ルート, 1経路, 計算書の経路, 最遠経路]}

route_start:
  outlet: {ja: 末端側, also: [末端, ヘッド側, 消火栓側]}
  supply: {ja: 加圧送水装置側, also: [給水元側, 給水元, 加圧送水装置, ポンプ側, ポンプ]}

outlet_kind:
  test_valve: {ja: テスト弁, en: test valve, also: [試験弁, 末端試験弁, 屋上テスト弁]}
  auxiliary_hydrant: {ja: 補助散水栓, en: auxiliary hydrant}

occupancy:
  general: {ja: 一般}
  department_store: {ja: 百貨店等, also: [百貨店]}
  underground: {ja: 地下街・準地下街, also: [地下街, 準地下街]}
  rack_1_3: {ja: ラック式倉庫（等級Ⅰ～Ⅲ）, needs: [[ラック式倉庫], [等級Ⅰ, 等級Ⅱ, 等級Ⅲ, 等級1, 等級2, 等級3]]}
  rack_4: {ja: ラック式倉庫（等級Ⅳ）, needs: [[ラック式倉庫], [等級Ⅳ, 等級4]]}
  combustibles: {ja: 指定可燃物}
  parking: {ja: 駐車場, also: [駐車の用に供される部分, car park]}
  road: {ja: 道路, also: [道路の用に供される部分]}

use_class:
  "1": {ja: "(1)項"}
  "1イ": {ja: "(1)項イ"}
  "1ロ": {ja: "(1)項ロ"}
  "2": {ja: "(2)項"}
  "2イ": {ja: "(2)項イ"}
  "2ロ": {ja: "(2)項ロ"}
  "2ハ": {ja: "(2)項ハ"}
  "2ニ": {ja: "(2)項ニ"}
  "3": {ja: "(3)項"}
  "3イ": {ja: "(3)項イ"}
  "3ロ": {ja: "(3)項ロ"}
  "4": {ja: "(4)項"}
  "5": {ja: "(5)項"}
  "5イ": {ja: "(5)項イ"}
  "5ロ": {ja: "(5)項ロ"}
  "6": {ja: "(6)項"}
  "6イ": {ja: "(6)項イ"}
  "6イ(1)": {ja: "(6)項イ(1)"}
  "6イ(2)": {ja: "(6)項イ(2)"}
  "6イ(3)": {ja: "(6)項イ(3)"}
  "6イ(4)": {ja: "(6)項イ(4)"}
  "6ロ": {ja: "(6)項ロ", also: [6ロ(1), 6ロ(2), 6ロ(3), 6ロ(4), 6ロ(5), 6項ロ(1), 6項ロ(2), 6項ロ(3), 6項ロ(4), 6項ロ(5)]}
  "6ハ": {ja: "(6)項ハ", also: [6ハ(1), 6ハ(2), 6ハ(3), 6ハ(4), 6ハ(5), 6項ハ(1), 6項ハ(2), 6項ハ(3), 6項ハ(4), 6項ハ(5)]}
  "6ニ": {ja: "(6)項ニ"}
  "7": {ja: "(7)項"}
  "8": {ja: "(8)項"}
  "9": {ja: "(9)項"}
  "9イ": {ja: "(9)項イ"}
  "9ロ": {ja: "(9)項ロ"}
  "10": {ja: "(10)項"}
  "11": {ja: "(11)項"}
  "12": {ja: "(12)項"}
  "12イ": {ja: "(12)項イ"}
  "12ロ": {ja: "(12)項ロ"}
  "13": {ja: "(13)項"}
  "13イ": {ja: "(13)項イ"}
  "13ロ": {ja: "(13)項ロ"}
  "14": {ja: "(14)項"}
  "15": {ja: "(15)項"}
  "16": {ja: "(16)項"}
  "16イ": {ja: "(16)項イ"}
  "16ロ": {ja: "(16)項ロ"}
  "16の2": {ja: "(16の2)項", also: [16項の2]}
  "16の3": {ja: "(16の3)項", also: [16項の3]}
  "17": {ja: "(17)項"}
  "18": {ja: "(18)項"}
  "19": {ja: "(19)項"}
  "20": {ja: "(20)項"}

construction:
  fireproof: {ja: 耐火建築物, also: [耐火]}
  other: {ja: その他, also: [準耐火建築物, 準耐火, 耐火建築物以外]}

foam_agent:
  protein: {ja: たん白泡, also: [蛋白泡], beside: &agent [消火薬剤]}
  synthetic: {ja: 合成界面活性剤泡, also: [合成界面活性剤], beside: *agent}
  aqueous_film: {ja: 水成膜泡, also: [水成膜, AFFF], beside: *agent}

head:
  standard: {ja: 標準型, also: [標準], beside: [ヘッド]}
  quick_2_3: {ja: 標準型（1種・r2.3）, needs: [[1種, 一種, quick], [r2.3, "2.3"]], beside: [標準型, ヘッド, m]}
  quick_2_6: {ja: 高感度型（r2.6）, needs: [[高感度型, 高感度, quick], [r2.6, "2.6"]], beside: [ヘッド, m]}
  quick_2_8: {ja: 高感度型（r2.8）, needs: [[高感度型, 高感度, quick], [r2.8, "2.8"]], beside: [ヘッド, m]}
  small_room: {ja: 小区画型, also: [小区画], beside: [ヘッド]}
  sidewall: {ja: 側壁型, also: [側壁], beside: [ヘッド]}
  open: {ja: 開放型, also: [開放], beside: [ヘッド]}

flow_detector:
  none: {ja: なし, also: [無し, 無]}
  wet: {ja: 湿式, beside: [流水検知装置]}
  dry: {ja: 乾式, beside: [流水検知装置]}
  preaction: {ja: 予作動式, also: [予作動], beside: [流水検知装置]}

formula:
  notice: {ja: 告示式, also: [告示]}
  weston: {ja: ウエストン公式, also: [ウエストン, ウェストン], beside: [公式, 式]}

method:
  fixed: {ja: 簡易計算, also: [簡易]}
  actual: {ja: 実流量計算, also: [実流量]}

exception:
  small_care_facility: {ja: 小規模な福祉施設}
  rack_baffles: {ja: ラック式倉庫の水平遮へい板}
  fog_gun: {ja: フォグガン}

supply:
  pump: {ja: ポンプ, also: [消火ポンプ, 加圧送水ポンプ], beside: [方式]}
  mains: {ja: 水道本管, also: [水道, 水道直結, 直結直圧, 配水管, main], beside: [式, 方式]}
  gravity_tank: {ja: 高架水槽, also: [高置水槽], beside: [方式]}
  pressure_tank: {ja: 圧力水槽, beside: [方式]}
  inlet: {ja: 送水口}

room_use:
  room: {ja: 居室}
  corridor: {ja: 廊下}
  storage: {ja: 収納, also: [収納設備, 物入, 物入れ, 押入, 押入れ, 倉庫]}
  changing_room: {ja: 脱衣所, also: [脱衣室]}
  stairs: {ja: 階段, also: [階段室]}
  bathroom: {ja: 浴室}
  toilet: {ja: 便所, also: [トイレ, WC]}
  machine_room: {ja: 機械室}
  shaft: {ja: シャフト, also: [パイプシャフト, PS]}
  open_corridor: {ja: 開放廊下}
  other_exempt: {ja: その他の免除部分}

finish:
  noncombustible: {ja: 不燃, beside: [材料, 材]}
  quasi_noncombustible: {ja: 準不燃, beside: [材料, 材]}
  flame_retardant: {ja: 難燃, beside: [材料, 材]}
  other: {ja: その他, also: [可燃]}

note_kind:
  inferred: {ja: 推定}
  left_out: {ja: 除外}
  overridden: {ja: 上書き}
  doubt: {ja: 要確認}
  unclear: {ja: 読取りの疑義}
  discrepancy: {ja: 計算書内の不一致}

flag:
  "true": {ja: はい, en: "yes", also: ["y", "1", あり, 有り, 有, ○, 〇, ◯, ●, ✓, ✔, ☑]}
  "false": {ja: いいえ, en: "no", also: ["n", "0", なし, 無し, 無, ×, ✕, ☐]}

# B sizes, in inches, and the A size of each.
b_sizes: {1/4: 8A, 3/8: 10A, 1/2: 15A, 3/4: 20A, "1": 25A, 1 1/4: 32A, 1 1/2: 40A, "2": 50A, 2 1/2: 65A, "3": 80A,
          3 1/2: 90A, "4": 100A, "5": 125A, "6": 150A, "7": 175A, "8": 200A, "10": 250A, "12": 300A, "14": 350A}

# Each era's names, and its first year.
eras: {明治: 1868, M: 1868, 大正: 1912, T: 1912, 昭和: 1926, 昭: 1926, S: 1926, 平成: 1989, 平: 1989, H: 1989,
       令和: 2019, 令: 2019, R: 2019}

# For the unit that ends a field's name: the units that may follow a number or stand in a heading, and what one is
# worth. The first is the field's own.
units:
  m: {m: 1, メートル: 1, mAq: 1, cm: 0.01, mm: 0.001}
  mm: {mm: 1, cm: 10, m: 1000}
  m2: {m²: 1, 平米: 1}
  m3: {m³: 1, 立米: 1, L: 0.001}
  l: {L: 1, リットル: 1, m³: 1000}
  mpa: {MPa: 1, kPa: 0.001}
  lpm: {L/min: 1, L/分: 1, lpm: 1, m³/min: 1000, m³/分: 1000, L/s: 60}
  c: {℃: 1, 度: 1}
  deg: {°: 1, 度: 1, deg: 1}
  count: {個: 1, ヶ: 1, 箇所: 1, 台: 1, 基: 1, pcs: 1}
  storeys: {階: 1, 階建: 1, 階建て: 1}

# What a cell or a row of a workbook may say instead of a value.
marks:
  ditto: [〃, 同上, ″, ditto]
  total: [合計, 計, 小計, 総計, 総合計, total, totals, subtotal, grand total, sum]
  unread_column: ["No.", №, 番号, 行, 項番, 連番, メモ, memo]
  every_pipe: [（既定値）, (default)]

# The workbook's sheets. A sheet with another name is known by its headings.
sheets:
  overview: {ja: 概要, en: Overview, also: [基本情報, 設計条件, design]}
  pipes: {ja: 配管, en: Pipes, also: [配管表, 配管一覧]}
  outlets: {ja: ヘッド・消火栓, en: Outlets, also: [ヘッド, 消火栓, heads, hydrants]}
  curve: {ja: ポンプ曲線, en: Pump curve, also: [揚程曲線, 性能曲線]}
  nodes: {ja: 節点, en: Nodes, also: [ノード]}
  rooms: {ja: 室, en: Rooms, also: [部屋]}
  zones: {ja: 放水区域, en: Zones, also: [放射区域, 送水区域]}
  valve_units: {ja: 電動弁ユニット, en: Valve units}
  zone_lengths: {ja: 二次側の延長, en: Zone lengths}
  cases: {ja: 計算ケース, en: Cases}
  claims: {ja: ケース別の値, en: Case figures}
  fittings: {ja: 継手の詳細, en: Fitting details}
  shared_flows: {ja: 共用流量, en: Shared flows}
  import_notes: {ja: 読込みの記録, en: Import notes, shown: false}
  choices: {ja: 選択肢, en: Choices}

# The columns of each sheet, in order; for the overview, its rows. A field is headed by its own label, or by its path,
# and one that is not listed comes after the others. On the pipes sheet, every word for a fitting is a heading too.
#
# ja, en: the heading, where it is not a field's label     shown: false leaves the column out until it holds a value
headings:
  overview:
    item: {ja: 項目, en: Item}
    value: {ja: 値, en: Value, also: [記入欄, 入力値]}
    unit: {ja: 単位, en: Unit}
    help: {ja: 説明, en: Help, also: [備考, note, notes, remarks]}
  items:
    project.name: {also: [件名, 工事名]}
    project.date: {also: [提出日, date]}
    project.building_started_on: {}
    project.storeys: {}
    project.occupancy: {}
    project.use_class: {}
    project.construction: {}
    project.height_m: {}
    project.total_floor_area_m2: {}
    project.floor_area_m2: {}
    project.freezing: {}
    project.address: {}
    project.engineer: {}
    project.note: {ja: 物件の備考, en: Note on the project, shown: false}
    system.type: {}
    system.scope: {}
    system.head: {}
    system.flow_detector: {}
    system.detector_loss_m: {}
    system.formula: {}
    system.method: {also: [計算方法]}
    system.flow_per_outlet_lpm: {}
    system.simultaneous_outlets: {}
    system.outlet_pressure_mpa: {}
    system.maximum_pressure_mpa: {}
    system.installed_outlets: {}
    system.utility_consent: {}
    system.exception: {}
    system.foam_agent: {}
    system.note: {ja: 設備の備考, en: Note on the system, shown: false}
    route.rise_m: {also: [実揚程]}
    route.starts_at: {}
    route.kind: {}
    route.hose.size_mm: {}
    route.hose.length_m: {}
    route.hose_loss_m: {}
    route.flexible_hose_mm: {}
    route.finish: {}
    route.claimed.friction_head_m: {}
    route.claimed.required_head_m: {}
    route.claimed.margin: {}
    route.claimed.pump_flow_lpm: {}
    route.claimed.water_m3: {}
    route.claimed.rounded_to_m: {shown: false}
    supply.type: {also: [給水元の種類]}
    supply.node: {also: [給水元の節点]}
    supply.z_m: {ja: 加圧送水装置の高さ, en: Height of the supply, also: [給水元の高さ]}
    supply.pressure_mpa: {also: [給水元の圧力]}
    supply.highest_pressure_mpa: {also: [給水元の最高の圧力]}
    supply.rated_flow_lpm: {}
    supply.rated_head_m: {}
    supply.certified: {}
    supply.model: {}
    supply.water_m3: {}
    supply.tank_m3: {shown: false}
    supply.note: {ja: 加圧送水装置の備考, en: Note on the supply, also: [給水元の備考], shown: false}
    pipe_defaults.material: {ja: 管種の既定値, en: Default material}
    pipe_defaults.size: {ja: 呼びの既定値, en: Default size, shown: false}
    pipe_defaults.joint: {ja: 接合の既定値, en: Default joint}
    pipe_defaults.c_factor: {ja: 流量係数Cの既定値, en: Default C}
    pipe_defaults.concealed: {ja: 隠蔽の既定値, en: Concealed by default}
    pipe_defaults.claimed.coefficient: {ja: 計算書の係数の既定値, en: Default claimed coefficient}
    note: &note {also: [notes, remarks, comment, comments, 摘要, コメント]}
    format: {}
    form: {ja: 様式の版, en: Version of this form}
  pipes:
    id: {also: [配管, 配管番号, 区間, 区間名, 管路, 名前, name]}
    from: {also: [起点, 始点の節点]}
    to: {also: [終点の節点]}
    from_z_m: {ja: 始点の高さ, en: Height at From, shown: false}
    to_z_m: {ja: 終点の高さ, en: Height at To}
    material: {also: [管の種別, 材質]}
    size: {also: [呼び径, 口径, 管径]}
    length_m: {also: [長さ, 管長, 直管長さ, 直管の長さ]}
    claimed.equivalent_length_m: {also: [等価管長, 相当管長, 直管相当長]}
    flow_lpm: {also: [流量, flow]}
    loss_m: {also: [損失, 損失水頭, 摩擦損失, 摩擦損失水頭, loss]}
    claimed.total_length_m: {shown: false}
    unit_loss_m_per_100m: {shown: false}
    claimed.coefficient: {also: [係数]}
    claimed.bore_mm: {}
    joint: {also: [接合方法]}
    device_loss_m: {}
    reduced_to_mpa: {}
    bore_mm: {}
    c_factor: {also: [流量係数]}
    c_test.flow_lpm: {shown: false}
    c_test.loss_m_per_100m: {shown: false}
    riser: {}
    certified: {shown: false}
    proof_mpa: {shown: false}
    concealed: {also: [隠ぺい]}
    rockwool_mm: {}
    crosses_fire_compartment: {}
    one_way: {}
    booster.rated_flow_lpm: {shown: false}
    booster.rated_head_m: {shown: false}
    note: *note
    fitting_order: {ja: 継手の並び, en: Order of fittings, shown: false}
  outlets:
    id: {also: [ヘッド, ヘッド名, ヘッド番号, 消火栓, 消火栓名, name]}
    node: {}
    floor: {}
    room: {also: [室名]}
    hose.size_mm: {}
    hose.length_m: {}
    hose_loss_m: {}
    flexible_hose_mm: {}
    shielded_from: {}
    cover: {}
    tilt_deg: {}
    kind: {}
    note: *note
  curve:
    flow_lpm: {also: [流量]}
    head_m: {also: [揚程]}
    pipe: {ja: 直列ポンプの配管, en: Pipe of a booster, shown: false}
    note: *note
  nodes:
    id: {also: [節点, 名前, name]}
    z_m: {also: [Z, Z座標]}
    x_m: {}
    y_m: {}
    drain_valve: {}
    note: *note
  rooms:
    id: {also: [室, 名前, name]}
    use: {}
    finish: {also: [内装]}
    ceiling_height_m: {also: [天井高]}
    highest_ambient_c: {}
    impact_risk: {}
    outline_m: {}
    note: *note
  valve_units:
    id: {also: [名前, name]}
    node: {}
    branch_node: {}
    test_node: {}
    drain.size: {}
    drain.length_m: {}
    drain.outlet_z_m: {}
    panel: {}
    cable.diameter_mm: {}
    cable.length_m: {}
    claimed.total_volume_l: {}
    claimed.route_volume_l: {}
    claimed.design_volume_l: {}
    claimed.flow_a_lpm: {}
    claimed.flow_b_lpm: {}
    claimed.pa_m: {}
    claimed.pb_m: {}
    claimed.pc_m: {}
    claimed.pd_m: {}
    claimed.test_pressure_m: {}
    note: *note
  zones:
    id: {also: [区域, 放水区域, 放射区域, 送水区域]}
    area_m2: {also: [面積, 床面積]}
    note: *note
  zone_lengths:
    material: {}
    size: {also: [呼び径, 口径, 管径]}
    total_m: {}
    route_m: {}
    valve_unit: {shown: false}
    note: *note
  cases:
    id: {also: [ケース, 計算ケース]}
    outlets: {}
    claimed.friction_head_m: {also: [摩擦損失水頭]}
    claimed.required_head_m: {also: [必要全揚程, 全揚程]}
    claimed.pump_flow_lpm: {shown: false}
    claimed.water_m3: {shown: false}
    claimed.rounded_to_m: {shown: false}
    note: *note
  claims:
    case: {also: [ケース, 計算ケース]}
    pipe: {also: [配管, 配管番号, 区間]}
    flow_lpm: {also: [流量, flow]}
    loss_m: {also: [損失, 損失水頭, 摩擦損失, 摩擦損失水頭, loss]}
    unit_loss_m_per_100m: {shown: false}
    note: *note
  fittings:
    pipe: {also: [配管, 配管番号, 区間]}
    type: {}
    count: {also: [数量]}
    radius: {}
    equivalent_length_m: {}
    certified: {}
    g3459: {}
    shape_factor: {}
    friction_factor: {}
    note: *note
  shared_flows:
    node: {}
    flow_lpm: {also: [流量, flow]}
    note: *note
  import_notes:
    kind: {}
    subject: {}
    text.ja: {ja: 内容（日本語）, en: In Japanese}
    text.en: {ja: 内容（英語）, en: In English}

# A route's workbook shows only these sheets and columns, in this order, besides any that hold a value. A feature after
# one keeps it to the systems that have it.
route_form:
  pipes: [id, size, flow_lpm, length_m, fittings.elbow_90, fittings.elbow_45, fittings.tee_branch, fittings.tee_run,
          fittings.gate_valve, fittings.check_valve, fittings.foot_valve stored_water, fittings.hydrant_valve hydrants,
          fittings.inlet inlet, fittings.saddle mains, fittings.meter_tangential mains, claimed.equivalent_length_m, loss_m, rise_m mains,
          secondary, material, device_loss_m, note]
  items: [project.name, project.date, project.storeys head_classes, project.occupancy, project.use_class,
          project.height_m, project.floor_area_m2 mains, system.type, system.scope, system.head, system.foam_agent,
          system.flow_detector heads, system.flow_per_outlet_lpm stated, system.simultaneous_outlets,
          system.outlet_pressure_mpa, pipe_defaults.material, pipe_defaults.joint stored_water, route.rise_m,
          route.hose.size_mm hydrants, route.hose.length_m hydrants, route.hose_loss_m, route.flexible_hose_mm, route.finish,
          route.claimed.friction_head_m, route.claimed.required_head_m, route.claimed.margin, supply.type,
          supply.pressure_mpa mains, supply.rated_flow_lpm, supply.rated_head_m, supply.water_m3, note, format, form]
  zones: [id, area_m2, heads, note]
  zone_lengths: [material, size, total_m, route_m, note]
  valve_units: [id, claimed.total_volume_l, claimed.route_volume_l, claimed.design_volume_l, claimed.flow_a_lpm,
                claimed.flow_b_lpm, claimed.pa_m, claimed.pb_m, claimed.pc_m, claimed.pd_m, claimed.test_pressure_m, note]
  curve: [flow_lpm, head_m, note]
  fittings: [pipe, type, count, radius, equivalent_length_m, certified, note]
