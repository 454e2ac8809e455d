# The sheet that `haikan sheet` writes. haikan reads it back by its `title`, `label.`, `column.`, `volume.`, `case.` and `word.`
# entries, so sheets already handed in depend on those.
about: {en: Write the calculation sheet to hand in., ja: 提出用の配管摩擦損失計算書を書き出します。}
option.output: {en: "the sheet, ending in .xlsx or .html. It is in Japanese unless --lang en is given", ja: 計算書の出力先（.xlsx 又は .html）}
option.author: {en: "who made the sheet (default: project.engineer)", ja: 作成者（既定は消防設備士の欄の記載）}
needs_suffix: {en: The sheet is a workbook or a page. End its name in .xlsx or .html., ja: 計算書はExcel又はHTMLで書き出します。名前の末尾を .xlsx 又は .html にしてください。}
incomplete: {en: "No sheet was written, since the head cannot be worked out. {lacks}", ja: "必要全揚程を計算できないため、計算書を書き出しませんでした。{lacks}"}
no_route: {en: No pipe leads from the supply to an outlet that can be calculated., ja: 加圧送水装置から計算できるヘッド・消火栓に至る配管がありません。}
written.pass: {en: "The design passes ({checked}). The sheet is in {path}.", ja: "設計は適合です（{checked}）。計算書: {path}"}
written.review:
  en: "The design NEEDS REVIEW ({checked}), which the sheet does not show. The sheet is in {path}. Before you hand it in, see:"
  ja: "設計は要確認です（{checked}）。計算書にはそのことを記載していません。計算書: {path}。提出する前に、次の点を確認してください。"
written.fail:
  en: "The design FAILS ({checked}), which the sheet does not show. The sheet is in {path}. Before you hand it in, see:"
  ja: "設計は不適合です（{checked}）。計算書にはそのことを記載していません。計算書: {path}。提出する前に、次の点を確認してください。"
read_back: {en: "A reviewer who checks the sheet alone will see only its routes, and be told:", ja: 計算書には経路しか載らないため、計算書だけを審査すると次の点が指摘されます。}
greater_head:
  en: "A route is checked with the full legal count open, even where no floor has so many. So the sheet needs {head} m, where the design alone needs {own} m."
  ja: "経路の計算書は、その個数のある階がなくても法令上の同時開放個数で審査されます。そのため必要全揚程は、設計では {own} m、計算書では {head} m です。"
recomputed: {en: "The new sheet has the recomputed figures, in place of the file's own.", ja: 書き出した計算書には、入力ファイルの計算値ではなく、再計算した値を記載しています。}
see_check: {en: "`haikan check` gives the details.", ja: 詳しくは haikan check で確認できます。}
save: {en: The sheet to hand in, ja: 提出用の計算書}
save.xlsx: {en: Sheet to hand in (Excel), ja: 配管摩擦損失計算書（Excel）}
save.html: {en: Sheet to hand in (HTML), ja: 配管摩擦損失計算書（HTML）}

title: {en: Pipe friction-loss calculation, ja: 配管摩擦損失計算書}
worksheet: {en: Calculation, ja: 計算書}
heading.volumes: {en: Volume past the valve unit, ja: 二次側の配管容量}
heading.others: {en: Sections off the route (loops and shared pipe), ja: 経路以外の区間（ループ・共用部分）}
heading.supply: {en: Supply and water, ja: 加圧送水装置等及び水源}

label.project.name: {en: Project, ja: 工事名称}
label.project.address: {en: Address, ja: 所在地}
label.project.engineer: {en: Prepared by, ja: 作成者}
label.project.date: {en: Date of submission, ja: 届出日}
label.project.building_started_on: {en: Building begun on, ja: 着工日}
label.project.use_class: {en: Use class, ja: 用途（項）}
label.project.occupancy: {en: Occupancy, ja: 防火対象物の区分}
label.project.construction: {en: Construction, ja: 構造}
label.project.storeys: {en: Storeys, ja: 地上階数}
label.project.height_m: {en: Height (m), ja: 建築物の高さ (m)}
label.project.total_floor_area_m2: {en: Total floor area (m²), ja: 延べ面積 (m²)}
label.project.floor_area_m2: {en: Reference area (m²), ja: 基準面積 (m²)}
label.project.freezing: {en: Risk of freezing, ja: 凍結のおそれ}
label.system.type: {en: Kind of system, ja: 設備の種類}
label.system.head: {en: Kind of head, ja: ヘッドの種別}
label.system.flow_detector: {en: Flow detector, ja: 流水検知装置}
label.system.foam_agent: {en: Foam agent, ja: 泡消火薬剤}
label.system.exception: {en: Relaxation, ja: 緩和規定}
label.system.formula: {en: Formula, ja: 算式}
label.system.method: {en: Method, ja: 計算方式}
label.system.installed_outlets: {en: Outlets installed, ja: 設置個数}
label.system.simultaneous_outlets: {en: Outlets open at once, ja: 同時開放個数}
label.system.flow_per_outlet_lpm: {en: Flow of each (L/min), ja: 放水量 (L/min・個)}
label.system.outlet_pressure_mpa: {en: Outlet pressure (MPa), ja: 放水圧力 (MPa)}
label.system.maximum_pressure_mpa: {en: Pressure limit (MPa), ja: 放水圧力の上限 (MPa)}
label.system.utility_consent: {en: "Utility's consent", ja: 水道事業体の承諾}
label.route.finish: {en: Finish, ja: 内装仕上げ}
label.pipe_defaults.joint: {en: Joints, ja: 管継手の接合}
label.pipe_defaults.c_factor: {en: C of all pipes, ja: 管の流量係数C}
label.pipe_defaults.certified: {en: All pipes certified, ja: 管はすべて認定品}
label.pipe_defaults.proof_mpa: {en: Proof of all pipes (MPa), ja: 管の耐圧力 (MPa)}
label.zones.id: {en: Zone, ja: 放水（放射）区域}
label.zones.id.room: {en: Room with most heads, ja: 最大の放水区域（室）}
label.zones.heads: {en: Heads in it, ja: 区域のヘッド数}
label.zones.area_m2: {en: Area of the zone (m²), ja: 区域の面積 (m²)}
label.shared_flows.node: {en: Another system draws at, ja: 他の設備の分岐点}
label.shared_flows.flow_lpm: {en: Its flow (L/min), ja: 他の設備の流量 (L/min)}
label.shared_flows.water_m3: {en: Its water (m³), ja: 他の設備の水量 (m³)}
label.valve_units.id: {en: Valve unit, ja: 電動弁ユニット}
label.valve_units.node: {en: Its node, ja: 電動弁の位置}
label.valve_units.test_node: {en: Test tee, ja: 試験用チーズの位置}
label.nodes.id: {en: Drain valve at, ja: 水抜き弁の位置}
label.valve_units.claimed.total_volume_l: {en: Total volume, ja: 二次側総配管容量}
label.valve_units.claimed.route_volume_l: {en: Volume to the farthest head, ja: 末端ヘッドまでの配管容量}
label.valve_units.claimed.design_volume_l: {en: Design volume, ja: 流量を読む配管容量}
label.valve_units.claimed.flow_a_lpm: {en: Flow A, ja: 流量A（電動弁開放直後）}
label.valve_units.claimed.flow_b_lpm: {en: Flow B, ja: 流量B（放水直前）}
label.valve_units.claimed.test_pressure_m: {en: Test pressure, ja: 放水試験圧力値}
label.supply.type: {en: Supply, ja: 加圧送水装置等}
label.supply.model: {en: Model, ja: 型式}
label.supply.rated_flow_lpm: {en: Rated flow (L/min), ja: 定格吐出量 (L/min)}
label.supply.rated_head_m: {en: Rated head (m), ja: 定格全揚程 (m)}
label.supply.certified: {en: Certified pump, ja: 認定品のポンプ}
label.supply.pressure_mpa: {en: Supply pressure (MPa), ja: 給水圧力 (MPa)}
label.supply.pressure_mpa.inlet: {en: Design pressure (MPa), ja: 設計送水圧力 (MPa)}
label.supply.highest_pressure_mpa: {en: Highest pressure (MPa), ja: 最高の給水圧力 (MPa)}
label.supply.water_m3: {en: Stored water (m³), ja: 水源有効水量 (m³)}
label.supply.tank_m3: {en: Tank volume (m³), ja: 圧力水槽の体積 (m³)}
label.supply.curve: {en: "Pump's curve", ja: ポンプの性能曲線}
label.need.pump_flow_lpm: {en: Flow needed, ja: 必要吐出量}
label.need.water_m3: {en: Water needed, ja: 必要水源水量}

label.pipes.device_loss_m: {en: Device loss (m), ja: 機器の損失水頭 (m)}
label.pipes.reduced_to_mpa: {en: Reduced to (MPa), ja: 減圧弁の設定 (MPa)}
label.pipes.booster.rated_flow_lpm: {en: Booster (L/min), ja: 直列ポンプ (L/min)}
label.pipes.booster.rated_head_m: {en: "Booster's head (m)", ja: 直列ポンプ全揚程 (m)}
label.pipes.booster.curve: {en: "Booster's curve", ja: 直列ポンプ性能曲線}
label.pipes.one_way: {en: One way, ja: 一方向の流れ}
label.pipes.riser: {en: Riser, ja: 立上り管}
label.pipes.c_factor: {en: C factor, ja: 流量係数C}
label.pipes.c_test.flow_lpm: {en: C test (L/min), ja: C測定の流量 (L/min)}
label.pipes.c_test.loss_m_per_100m: {en: C test (m/100m), ja: C測定の損失 (m/100m)}
label.pipes.certified: {en: Certified pipe, ja: 認定品の管}
label.pipes.proof_mpa: {en: Proof (MPa), ja: 耐圧力 (MPa)}

label.case.kind: {en: Case, ja: 計算ケース}
label.case.open: {en: Open outlets, ja: 開放する位置}
label.case.flow_per_outlet_lpm: {en: Flow in this case (L/min), ja: ケースの放水量 (L/min)}
label.case.outlet_pressure_mpa: {en: Pressure in this case (MPa), ja: ケースの放水圧力 (MPa)}
label.outlet.hose.size_mm: {en: Hose size, ja: ホースの呼称}
label.outlet.hose.length_m: {en: Hose length (m), ja: ホースの長さ (m)}
label.outlet.flexible_hose_mm: {en: Flexible hose (mm), ja: 巻出フレキの長さ (mm)}
label.term.pipes_m: {en: Sum of the sections, ja: 区間の損失水頭の計}
label.term.detector_m: {en: Loss in the flow detector, ja: 流水検知装置の損失水頭}
label.term.valve_unit_m: {en: Loss in the valve unit, ja: 電動弁ユニットの損失水頭}
label.term.hose_m: {en: Friction head of the hose, ja: ホース等の摩擦損失水頭}
label.term.stated_hose_m: {en: "Hose's loss, as stated", ja: ホース等の損失水頭（指定値）}
label.term.friction_m: {en: Friction head of the piping, ja: 配管の摩擦損失水頭}
label.term.rise_m: {en: Rise, ja: 落差}
label.term.boost_m: {en: Less what boosters add, ja: 直列ポンプによる加圧}
label.term.high_point_m: {en: "More, to pass a high point", ja: 高所を越えるための水頭}
label.term.outlet_m: {en: Head at the outlet, ja: 放水圧力換算水頭}
label.term.required_m: {en: Required head, ja: 必要全揚程}
label.term.required_m.pressure: {en: Head needed at the supply, ja: 必要水頭}
label.term.needed_fall_m: {en: Fall needed, ja: 必要な落差}
label.term.fall_m: {en: Fall from the tank, ja: 水槽の下端からの落差}
label.term.needed_mpa: {en: Pressure needed, ja: 必要な圧力}
label.term.needed_mpa.inlet: {en: Design pressure needed, ja: 必要な設計送水圧力}
label.term.margin: {en: Margin, ja: 余裕率}
label.term.with_margin_m: {en: Head with the margin, ja: 余裕を見込んだ全揚程}
label.ring.forward_m: {en: "Loss round the loop, one way", ja: ループの損失（一方）}
label.ring.backward_m: {en: "Loss round the loop, other way", ja: ループの損失（他方）}

column.to: {en: "Node,\ndown", ja: "区間\n下流側"}
column.from: {en: "Node,\nup", ja: "区間\n上流側"}
column.material: {en: Material, ja: 管種}
column.size: {en: Size, ja: 呼び}
column.joint: {en: Joint, ja: 接合}
column.bore: {en: "Bore\n(mm)", ja: "内径\n(mm)"}
column.coefficient: {en: k, ja: "係数\nk"}
column.flow: {en: "Flow\n(L/min)", ja: "流量\n(L/min)"}
column.rise: {en: "Rise\n(m)", ja: "立上り\n(m)"}
column.length: {en: "Length\n(m)", ja: "直管長\n(m)"}
column.item: {en: Fittings and valves, ja: 管継手・バルブ類}
column.count: {en: "No.", ja: 個数}
column.each: {en: "Each\n(m)", ja: "1個分\n(m)"}
column.fitted: {en: "Equiv.\n(m)", ja: "相当長\n(m)"}
column.total: {en: "Total\n(m)", ja: "合計長\n(m)"}
column.unit_loss: {en: "Unit loss\n(m/100m)", ja: "単位損失\n(m/100m)"}
column.loss: {en: "Loss\n(m)", ja: "損失水頭\n(m)"}

volume.material: {en: Pipe or hose, ja: 管種・巻出フレキ}
volume.size: {en: "Size, or mm", ja: 呼び・長さ(mm)}
volume.each: {en: L in 1 m or 1 hose, ja: 単位容量 (L/m・L/本)}
volume.total: {en: In the zone (m or hoses), ja: 総延長 (m・本)}
volume.route: {en: To the farthest head (m or hoses), ja: 末端ヘッドまで (m・本)}

case.worst: {en: The worst route, ja: 最も不利な経路}
case.auxiliary: {en: Auxiliary hydrants, ja: 補助散水栓の経路}
case.own: {en: A route with its own duty, ja: 個別の条件による経路}
case.pa: {en: "Pa: as the valve opens", ja: Pa（電動弁開放直後）}
case.pb: {en: "Pb: just before discharge", ja: Pb（放水直前）}
case.pc: {en: "Pc: one head", ja: Pc（ヘッド1個の放水）}
case.pd: {en: "Pd: several heads", ja: Pd（複数ヘッドの放水）}

word.true: {en: "yes", ja: 該当}
word.false: {en: "no", ja: 非該当}
word.as_above: {en: (as above), ja: （前掲）}
word.certified: {en: certified, ja: 認定品}
word.g3459: {en: G3459, ja: G3459}
word.flexible_hose: {en: flexible hose, ja: 巻出フレキ}

basis.and: {en: "{workings}; {source}", ja: "{workings}　{source}"}
basis.by_count: {en: "{count} × {each} L/min", ja: "{count} 個 × {each} L/min"}
basis.shared: {en: "{workings} + other systems", ja: "{workings} ＋ 他の設備"}
basis.design_volume: {en: "The total, or {factor} times the volume to the farthest head if more", ja: "総配管容量と、末端ヘッドまでの容量の{factor}倍の大きい方"}
basis.high_point: {en: "At {node}", ja: "{node} の位置"}
unlisted: {en: "{outlets} and others", ja: "{outlets} ほか"}
note.notice:
  en: "※ Unit loss = k × Q^{flow_exponent} ÷ D^{bore_exponent}, with the bore D in cm: 配管の摩擦損失計算の基準, {edition}."
  ja: "※ 単位損失 ＝ k × Q^{flow_exponent} ÷ D^{bore_exponent}（Dは内径 cm）。配管の摩擦損失計算の基準（{edition}）による。"
note.weston:
  en: "※ With no k, Weston's formula: unit loss = ({constant} + ({velocity_term} − {bore_term} d) ÷ √V) × 100 ÷ d × V² ÷ (2 × {gravity}), with the bore d in m and the speed V in m/s."
  ja: "※ kのない区間はウエストンの公式による。単位損失 ＝ ({constant} ＋ ({velocity_term} − {bore_term} d) ÷ √V) × 100 ÷ d × V² ÷ (2 × {gravity})（dは内径 m、Vは流速 m/s）"
note.rounding:
  en: "※ Loss = total length × unit loss ÷ 100. Losses are shown rounded, and added unrounded."
  ja: "※ 損失水頭 ＝ 合計長 × 単位損失 ÷ 100。損失は丸めて表示し、合計は丸める前の値による。"

read.unit: {en: "The unit here should be {unit}.", ja: "ここの単位は {unit} のはずです。"}
read.restyled:
  en: The page has markup or a style that haikan did not write, so it may show other figures than those that were read.
  ja: haikan が書いたものではない書式がページにあるため、読み取った値と表示が異なるおそれがあります。
read.hoses: {en: "The {litres} L in the other flexible hoses were counted as {size} pipe.", ja: "他の巻出フレキの容量 {litres} L は、{size} の配管に換算しました。"}
