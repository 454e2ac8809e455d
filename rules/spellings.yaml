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
  PEX: {also: [XPE, K6769, K6787, 架橋ポリエチレン, 架橋ポリ], beside: [JIS, 水道用, 管, pipe]}
  PB: {also: [PBP, K6778, K6792, ポリブテン, polybutene], beside: [JIS, 水道用, 管, pipe]}
  SSP:
    also: [G115, 水道用ステンレス鋼鋼管, 水道用ステンレス鋼管]
    beside: [JWWA, SUS, SUS304, SUS316, ステンレス, ステンレス鋼, 管, 鋼管, stainless, steel, pipe]
  other: {ja: その他}

fitting:
  elbow_90: {ja: 90°エルボ, en: 90° elbow, also: [エルボ, elbow, 90L, L90], beside: ["90", 度, deg, degree]}
  elbow_45: {ja: 45°エルボ, en: 45° elbow, also: [45L, L45], needs: [[エルボ, elbow], ["45"]], beside: [度, deg, degree]}
  return_bend: {ja: リタンベンド, en: Return bend, also: [Uベンド, 180エルボ], beside: ["180", 度]}
  tee_branch:
    ja: チーズ（分流）
    en: Tee (branch)
    needs: [&tee [チーズ, ティー, クロス, T字, T, tee, cross], [分流, 分岐, branch]]
    beside: ["90", 度, 又は, または, or]
  tee_run: {ja: チーズ（直流）, en: Tee (run), needs: [*tee, [直流, 直通, 直進, run, straight]], beside: [又は, または, or]}
  socket: {ja: ソケット, en: Socket, also: [径違いソケット, 異径ソケット, レジューサ, レデューサ, カップリング, coupling, reducer]}
  gate_valve: {ja: 仕切弁, en: Gate valve, also: [仕切り弁, ゲート弁, ゲートバルブ, GV]}
  globe_valve: {ja: 玉形弁, en: Globe valve, also: [玉型弁, グローブ弁, グローブバルブ]}
  angle_valve: {ja: アングル弁, en: Angle valve, also: [アングルバルブ]}
  check_valve:
    ja: 逆止弁
    en: Check valve
    also: [逆止め弁, チャッキ, チェック弁, チェックバルブ, CV, non-return valve]
    beside: [スイング, スウィング, 型, 形, 式, 弁, バルブ, swing]
  strainer: {ja: ストレーナ, en: Strainer, beside: [Y, 型, 形]}
  stop_valve: {ja: 甲形止水栓, en: Stop valve, also: [甲型止水栓, 甲止水栓]}
  straight_tap: {ja: ストレート水栓, en: Straight tap}
  side_tap: {ja: 横水栓, en: Side tap}
  ball_tap: {ja: ボールタップ, en: Ball tap}
  sluice_valve: {ja: スルース弁, en: Sluice valve, also: [スルースバルブ, スリース弁]}
  angle_stop_valve: {ja: アングル止水弁, en: Angle stop valve, also: [アングル止水栓]}
  saddle: {ja: サドル分水栓, en: Saddle, also: [サドル付分水栓, サドル付き分水栓, サドル]}
  utility_gate_valve: {ja: 都規格仕切弁, en: Utility gate valve}
  meter_tangential:
    ja: 水道メーター（接線流）
    en: Meter (tangential)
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
  hydrant_1: {ja: 1号消火栓, also: [1号], beside: &indoor [屋内, 消火栓, 設備, hydrant]}
  hydrant_2: {ja: 2号消火栓, also: [2号], beside: *indoor}
  hydrant_2_wide: {ja: 広範囲型2号消火栓, also: [広範囲型2号, 広範囲2号], beside: *indoor}
  hydrant_outdoor: {ja: 屋外消火栓, also: [outdoor hydrant], beside: [設備]}
  other: {ja: その他}

occupancy:
  general: {ja: 一般}
  department_store: {ja: 百貨店等, also: [百貨店]}
  underground: {ja: 地下街・準地下街, also: [地下街, 準地下街]}
  rack_1_3: {ja: ラック式倉庫（等級Ⅰ～Ⅲ）, needs: [[ラック式倉庫], [等級Ⅰ, 等級Ⅱ, 等級Ⅲ, 等級1, 等級2, 等級3]]}
  rack_4: {ja: ラック式倉庫（等級Ⅳ）, needs: [[ラック式倉庫], [等級Ⅳ, 等級4]]}
  combustibles: {ja: 指定可燃物}

head:
  standard: {ja: 標準型, also: [標準], beside: [ヘッド]}
  quick_2_6: {ja: 高感度型（r2.6）, needs: [[高感度型, 高感度, quick], [r2.6, "2.6"]], beside: [ヘッド, m]}
  quick_2_8: {ja: 高感度型（r2.8）, needs: [[高感度型, 高感度, quick], [r2.8, "2.8"]], beside: [ヘッド, m]}
  small_room: {ja: 小区画型, also: [小区画], beside: [ヘッド]}
  sidewall: {ja: 側壁型, also: [側壁], beside: [ヘッド]}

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

supply:
  pump: {ja: ポンプ, also: [消火ポンプ, 加圧送水ポンプ], beside: [方式]}
  mains: {ja: 水道本管, also: [水道, 水道直結, 直結直圧, 配水管, main], beside: [式, 方式]}
  gravity_tank: {ja: 高架水槽, also: [高置水槽], beside: [方式]}
  pressure_tank: {ja: 圧力水槽, beside: [方式]}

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
  curve: {ja: ポンプ曲線, en: Pump curve, also: [揚程曲線]}
  nodes: {ja: 節点, en: Nodes, also: [ノード]}
  rooms: {ja: 室, en: Rooms, also: [部屋]}
  valve_units: {ja: 電動弁ユニット, en: Valve units}
  cases: {ja: 計算ケース, en: Cases}
  claims: {ja: ケース別の値, en: Case figures}
  fittings: {ja: 継手の詳細, en: Fitting details}
  shared_flows: {ja: 共用流量, en: Shared flows}
  import_notes: {ja: 読込みの記録, en: Import notes}
  choices: {ja: 選択肢, en: Choices}

# The headings of each sheet, in order; for the overview, its rows. A field's path is a heading too, and the only one
# for a field that is not here. On the pipes sheet, so is every word for a fitting.
headings:
  overview:
    item: {ja: 項目, en: Item}
    value: {ja: 値, en: Value, also: [記入欄, 入力値]}
    unit: {ja: 単位, en: Unit}
    help: {ja: 説明, en: Help, also: [備考, note, notes, remarks]}
  items:
    project.name: {ja: 物件名, en: Project name, also: [件名, 工事名]}
    project.date: {ja: 届出日, en: Date of submission, also: [提出日, date]}
    project.building_started_on: {ja: 着工日, en: Building begun on}
    project.storeys: {ja: 地上階数, en: Storeys}
    project.occupancy: {ja: 防火対象物の区分, en: Occupancy}
    project.floor_area_m2: {ja: 基準面積, en: Reference floor area}
    project.freezing: {ja: 凍結のおそれ, en: Risk of freezing}
    project.note: {ja: 物件の備考, en: Note on the project}
    system.type: {ja: 設備の種類, en: Kind of system}
    system.head: {ja: ヘッドの種別, en: Kind of head}
    system.flow_detector: {ja: 流水検知装置, en: Flow detector}
    system.formula: {ja: 算式, en: Formula}
    system.method: {ja: 計算方法, en: Method}
    system.flow_per_outlet_lpm: {ja: 1個当たりの放水量, en: Flow of each outlet}
    system.simultaneous_outlets: {ja: 同時開放個数, en: Outlets open at once}
    system.outlet_pressure_mpa: {ja: 放水圧力, en: Outlet pressure}
    system.maximum_pressure_mpa: {ja: 放水圧力の上限, en: Highest outlet pressure}
    system.installed_outlets: {ja: 設置個数, en: Outlets installed}
    system.utility_consent: {ja: 水道事業体の承諾, en: Utility's consent}
    system.exception: {ja: 緩和規定, en: Relaxation}
    system.note: {ja: 設備の備考, en: Note on the system}
    supply.type: {ja: 給水元の種類, en: Kind of supply}
    supply.node: {ja: 給水元の節点, en: Supply node}
    supply.z_m: {ja: 給水元の高さ, en: Height of the supply}
    supply.pressure_mpa: {ja: 給水元の圧力, en: Supply pressure}
    supply.highest_pressure_mpa: {ja: 給水元の最高の圧力, en: Highest supply pressure}
    supply.rated_flow_lpm: {ja: 定格吐出量, en: Rated flow}
    supply.rated_head_m: {ja: 定格全揚程, en: Rated head}
    supply.water_m3: {ja: 水源水量, en: Stored water}
    supply.note: {ja: 給水元の備考, en: Note on the supply}
    pipe_defaults.material: {ja: 管種の既定値, en: Default material}
    pipe_defaults.size: {ja: 呼びの既定値, en: Default size}
    pipe_defaults.joint: {ja: 接合の既定値, en: Default joint}
    pipe_defaults.c_factor: {ja: 流量係数Cの既定値, en: Default C}
    pipe_defaults.concealed: {ja: 隠蔽の既定値, en: Concealed by default}
    pipe_defaults.claimed.coefficient: {ja: 計算書の係数の既定値, en: Default claimed coefficient}
    note: &note {ja: 備考, en: Note, also: [notes, remarks, comment, comments, 摘要, コメント]}
    format: {ja: データの形式, en: Data format}
    form: {ja: 様式の版, en: Version of this form}
  pipes:
    id: {ja: 配管名, en: Pipe, also: [配管, 配管番号, 区間, 区間名, 管路, 名前, name]}
    from: {ja: 始点, en: From, also: [起点, 始点の節点]}
    to: {ja: 終点, en: To, also: [終点の節点]}
    from_z_m: {ja: 始点の高さ, en: Height at From}
    to_z_m: {ja: 終点の高さ, en: Height at To}
    material: {ja: 管種, en: Material, also: [管の種別, 材質]}
    size: {ja: 呼び, en: Size, also: [呼び径, 口径, 管径]}
    length_m: {ja: 直管長, en: Length, also: [長さ, 管長, 直管長さ, 直管の長さ]}
    claimed.equivalent_length_m: {ja: 計算書の等価管長, en: Claimed length of fittings, also: [等価管長, 相当管長, 直管相当長]}
    flow_lpm: &claimed_flow {ja: 計算書の流量, en: Claimed flow, also: [流量, flow]}
    loss_m: &claimed_loss {ja: 計算書の損失, en: Claimed loss, also: [損失, 損失水頭, 摩擦損失, 摩擦損失水頭, loss]}
    claimed.coefficient: {ja: 計算書の係数, en: Claimed coefficient, also: [係数]}
    claimed.bore_mm: {ja: 計算書の内径, en: Claimed bore}
    joint: {ja: 接合, en: Joint, also: [接合方法]}
    device_loss_m: {ja: 機器の損失, en: Device loss}
    reduced_to_mpa: {ja: 減圧弁の設定, en: Reducing valve setting}
    bore_mm: {ja: 内径, en: Bore}
    c_factor: {ja: 流量係数C, en: C factor, also: [流量係数]}
    c_test.flow_lpm: {ja: C測定時の流量, en: Flow in C test}
    c_test.loss_m_per_100m: {ja: C測定時の100 m当たり損失, en: Loss per 100 m in C test}
    concealed: {ja: 隠蔽, en: Concealed, also: [隠ぺい]}
    rockwool_mm: {ja: ロックウール, en: Rock wool}
    crosses_fire_compartment: {ja: 防火区画貫通, en: Crosses fire compartment}
    note: *note
    fitting_order: {ja: 継手の並び, en: Order of fittings}
  outlets:
    id: {ja: 名前, en: Outlet, also: [ヘッド, ヘッド名, ヘッド番号, 消火栓, 消火栓名, name]}
    node: &node {ja: 節点, en: Node}
    floor: {ja: 階, en: Floor}
    room: {ja: 室, en: Room, also: [室名]}
    hose.size_mm: {ja: ホースの呼称, en: Hose size}
    hose.length_m: {ja: ホースの長さ, en: Hose length}
    hose_loss_m: {ja: ホースの損失, en: Hose loss}
    flexible_hose_mm: {ja: 巻出フレキの長さ, en: Flexible hose}
    shielded_from: {ja: 放水がかからないヘッド, en: Shielded from}
    cover: {ja: 保護カバー, en: Cover}
    tilt_deg: {ja: 傾き, en: Tilt}
    note: *note
  curve:
    flow_lpm: {ja: 吐出量, en: Flow, also: [流量]}
    head_m: {ja: 全揚程, en: Head, also: [揚程]}
    note: *note
  nodes:
    id: {ja: 節点名, en: Node, also: [節点, 名前, name]}
    z_m: {ja: 高さ, en: Height, also: [Z, Z座標]}
    x_m: {ja: X座標, en: X}
    y_m: {ja: Y座標, en: "Y"}
    drain_valve: {ja: 水抜き弁, en: Drain valve}
    note: *note
  rooms:
    id: {ja: 室名, en: Room, also: [室, 名前, name]}
    use: {ja: 用途, en: Use}
    finish: {ja: 内装仕上げ, en: Finish, also: [内装]}
    ceiling_height_m: {ja: 天井高さ, en: Ceiling height, also: [天井高]}
    highest_ambient_c: {ja: 最高周囲温度, en: Highest ambient}
    impact_risk: {ja: 衝撃のおそれ, en: Risk of impact}
    outline_m: {ja: 輪郭, en: Outline}
    note: *note
  valve_units:
    id: {ja: ユニット名, en: Valve unit, also: [名前, name]}
    node: *node
    branch_node: {ja: 分岐の節点, en: Branch node}
    test_node: {ja: 試験用チーズの節点, en: Test node}
    drain.size: {ja: 排水管の呼び, en: Drain size}
    drain.length_m: {ja: 排水管の長さ, en: Drain length}
    drain.outlet_z_m: {ja: 排水管の出口の高さ, en: Height of drain outlet}
    panel: {ja: 制御盤, en: Panel}
    cable.diameter_mm: {ja: 信号線の径, en: Cable diameter}
    cable.length_m: {ja: 信号線の長さ, en: Cable length}
    claimed.total_volume_l: {ja: 計算書の総配管容量, en: Claimed total volume}
    claimed.route_volume_l: {ja: 計算書の末端までの容量, en: Claimed route volume}
    claimed.design_volume_l: {ja: 計算書の設計容量, en: Claimed design volume}
    claimed.flow_a_lpm: {ja: 計算書の流量A, en: Claimed flow A}
    claimed.flow_b_lpm: {ja: 計算書の流量B, en: Claimed flow B}
    claimed.pa_m: {ja: 計算書のPa, en: Claimed Pa}
    claimed.pb_m: {ja: 計算書のPb, en: Claimed Pb}
    claimed.pc_m: {ja: 計算書のPc, en: Claimed Pc}
    claimed.pd_m: {ja: 計算書のPd, en: Claimed Pd}
    claimed.test_pressure_m: {ja: 計算書の放水試験圧力, en: Claimed test pressure}
    note: *note
  cases:
    id: &case {ja: ケース名, en: Case, also: [ケース, 計算ケース]}
    outlets: {ja: 同時に開放するヘッド・消火栓, en: Open outlets}
    claimed.friction_head_m: {ja: 計算書の摩擦損失水頭, en: Claimed friction head, also: [摩擦損失水頭]}
    claimed.required_head_m: {ja: 計算書の必要全揚程, en: Claimed required head, also: [必要全揚程, 全揚程]}
    note: *note
  claims:
    case: *case
    pipe: &pipe {ja: 配管名, en: Pipe, also: [配管, 配管番号, 区間]}
    flow_lpm: *claimed_flow
    loss_m: *claimed_loss
    note: *note
  fittings:
    pipe: *pipe
    type: {ja: 種別, en: Fitting}
    count: {ja: 個数, en: Count, also: [数量]}
    radius: {ja: ショート・ロング, en: Radius}
    equivalent_length_m: {ja: 1個の等価管長, en: Equivalent length of each}
    certified: {ja: 認定品, en: Certified}
    g3459: {ja: G3459の継手, en: G3459 fitting}
    shape_factor: {ja: 形状の係数 λ, en: Shape factor λ}
    friction_factor: {ja: 材質の係数 f, en: Friction factor f}
    note: *note
  shared_flows:
    node: *node
    flow_lpm: {ja: 他の設備の流量, en: Flow drawn, also: [流量, flow]}
    note: *note
  import_notes:
    kind: {ja: 種別, en: Kind}
    subject: {ja: 対象, en: Subject}
    text.ja: {ja: 内容（日本語）, en: In Japanese}
    text.en: {ja: 内容（英語）, en: In English}
