# Why a claim differs. A cause holds no figure of one pipe, so that a mistake made on many pipes reads as one.
cause.or: {en: "Or, giving the same figure: {first}", ja: "又は（同じ値になります）、{first}"}
cause.no_fittings: {en: The equivalent length of the fittings and valves was left out., ja: 管継手・バルブ類の等価管長が算入されていません。}
cause.no_fitting: {en: "One kind of fitting was left out: {fitting}.", ja: "管継手・バルブ類のうち、{fitting}が算入されていません。"}
cause.counted_once: {en: "Each kind of fitting was counted once, whatever its number.", ja: 管継手・バルブ類の等価管長に個数を乗じていません。}
cause.own_lengths: {en: "The fittings' stated lengths were used in place of the table's.", ja: 表の値ではなく、記載された独自の等価管長で計算しています。}
cause.welded: {en: The lengths of welded fittings were used., ja: 溶接式の管継手の等価管長を用いています。}
cause.long_elbows: {en: The lengths of long welded elbows were used., ja: 溶接式ロングエルボの等価管長を用いています。}
cause.no_g3459: {en: The factor for a G3459 fitting on G3448 pipe was left out., ja: G3448の管に付けたG3459の管継手の割増しをしていません。}
cause.coefficient_of: {en: "The coefficient of the {edition} was used.", ja: "{edition}の係数を用いています。"}
cause.tables_of: {en: "The equivalent lengths were read from the tables of the {edition}.", ja: "{edition}の別表の等価管長を用いています。"}
cause.all_of: {en: "The coefficient and the tables of the {edition} were used.", ja: "{edition}の係数及び別表を用いています。"}
cause.other_coefficient: {en: "The coefficient {value}, which is for another kind of pipe, was used.", ja: "別の管種の係数 {value} を用いています。"}
cause.larger_size: {en: The figures of the next larger size were used., ja: 1サイズ大きい呼びの値を用いています。}
cause.smaller_size: {en: The figures of the next smaller size were used., ja: 1サイズ小さい呼びの値を用いています。}
cause.other_schedule: {en: "The figures of another schedule or kind of pipe, {material}, were used.", ja: "別のスケジュール又は管種（{material}）の値を用いています。"}
cause.su_as_a:
  en: "The Su size was taken for the A size of the same number, as 25Su for 25A. 25A is 30Su, and 25Su is smaller."
  ja: Su の呼びを同じ数字の A の呼びと取り違えています（25Su を 25A とするなど）。25A に当たるのは 30Su で、25Su はそれより細い管です。
cause.a_as_su:
  en: "The A size was taken for the Su size of the same number, as 25A for 25Su. 25A is 30Su, and 25Su is smaller."
  ja: A の呼びを同じ数字の Su の呼びと取り違えています（25A を 25Su とするなど）。25A に当たるのは 30Su で、25Su はそれより細い管です。
cause.su_as_steel:
  en: The Su size was taken for the SGP size of the same number, as 25Su for 25A.
  ja: Su の呼びを同じ数字の SGP の呼びと取り違えています（25Su を 25A とするなど）。
cause.nominal_bore: {en: The nominal size was used as the bore., ja: 呼び径をそのまま内径として計算しています。}
cause.outside_bore: {en: The outside diameter was used as the bore., ja: 外径を内径として計算しています。}
cause.formula: {en: "The loss was worked out with {formula}.", ja: "{formula}で計算しています。"}
cause.misprinted_bore:
  en: "A misprint was copied: {table} prints {printed_mm} mm as the bore of {material} {size}, which is {right} mm."
  ja: "{table}の誤植を写しています。{material} {size} の内径は {printed_mm} mm と印刷されていますが、正しくは {right} mm です。"
cause.misprinted_loss:
  en: "A misprint was copied: {table} prints {printed_m} m in 100 m for {material} {size} at {flow_lpm} L/min."
  ja: "{table}の誤植（{material} {size}、{flow_lpm} L/min で 100 m 当たり {printed_m} m）を写しています。"
cause.no_shared_flow: {en: The shared flow of the other systems on this piping was left out., ja: 配管を共用する他の設備の流量が加算されていません。}
cause.low_outlet_flow: {en: "Each outlet was taken to draw {flow} L/min, less than the legal flow.", ja: "1個当たりの放水量を、法令の値より少ない {flow} L/min として計算しています。"}
cause.fixed_flows:
  en: Every outlet was given the design flow, though the method is that of actual flows.
  ja: 実流量計算としながら、すべてのヘッド・消火栓を設計放水量で計算しています。
cause.one_outlet: {en: "The flow of one outlet was used, and the others' were not added.", ja: 1個分の流量だけで計算し、同時に開放する他のヘッド・消火栓の流量を加算していません。}
cause.halves:
  en: The flow was split in half round the loop, and not corrected until the losses balance.
  ja: ループの流量を半分ずつに分けたままで、損失が釣り合うまで補正していません。
cause.no_detector: {en: "The flow detector's {head} m was left out.", ja: "流水検知装置の {head} m が加算されていません。"}
cause.no_valve_unit: {en: "The valve unit's loss of {head} m was left out.", ja: "電動弁ユニットの損失水頭 {head} m が加算されていません。"}
cause.no_device: {en: "The {head} m lost in devices was left out.", ja: "機器の損失水頭 {head} m が加算されていません。"}
cause.no_rise: {en: "The rise of {head} m was left out.", ja: "落差 {head} m が加算されていません。"}
cause.no_hose: {en: "The {head} m lost in the hose was left out.", ja: "ホース（巻出フレキ）の摩擦損失水頭 {head} m が加算されていません。"}
cause.no_outlet_head: {en: "The {head} m needed at the outlet was left out.", ja: "放水圧力換算水頭 {head} m が加算されていません。"}
cause.no_hose_volume: {en: The water in the flexible hoses was left out., ja: 巻出フレキの容量が算入されていません。}
cause.route_to_one_head:
  en: Only the pipes to the farthest head were counted, and not those to the other heads of its room.
  ja: 末端ヘッド1個までの配管だけを数え、同じ室の他のヘッドまでの配管を算入していません。
cause.total_volume:
  en: "The flows were read at the total volume, in place of {factor} × the route volume."
  ja: "末端ヘッドまでの配管容量の{factor}倍ではなく、二次側総配管容量で流量を読んでいます。"
cause.doubled_route:
  en: "The flows were read at {factor} × the route volume, though the total volume is greater."
  ja: "二次側総配管容量の方が大きいのに、末端ヘッドまでの配管容量の{factor}倍で流量を読んでいます。"
cause.route_volume: {en: The flows were read at the route volume itself., ja: 末端ヘッドまでの配管容量そのもので流量を読んでいます。}
cause.other_flow_table: {en: The flow was read from the table for the other kind of pipe., ja: 別の管種の流量表を読んでいます。}
cause.row_below: {en: "The flow was read from the table's row below, and not interpolated.", ja: 流量表を補間せず、小さい方の配管容量の行を読んでいます。}
cause.carried_coefficient: {en: "It follows from the sheet's coefficient, which differs.", ja: 計算書の係数の相違が引き継がれています。}
cause.carried_bore_mm: {en: "It follows from the sheet's bore, which differs.", ja: 計算書の内径の相違が引き継がれています。}
cause.carried_fittings_m: {en: "It follows from the sheet's equivalent length, which differs.", ja: 計算書の等価管長の相違が引き継がれています。}
cause.carried_flow: {en: "It follows from the sheet's flow, which differs.", ja: 計算書の流量の相違が引き継がれています。}
cause.carried_losses: {en: "It adds up losses of pipes that differ.", ja: 各配管の損失の相違が合計に引き継がれています。}
cause.carried_friction: {en: "It follows from the sheet's friction head, which differs.", ja: 計算書の摩擦損失水頭の相違が引き継がれています。}
cause.carried_volume: {en: "It follows from the sheet's volume, which differs.", ja: 計算書の配管容量の相違が引き継がれています。}

# What would pass.
remedy.redo: {en: Redo the calculation for the changed design., ja: 変更後の設計で計算書を作り直してください。}
remedy.redo_as_it_is: {en: Redo the calculation with the recomputed figures., ja: 再計算の値で計算書を作り直してください。}
remedy.sheet_was_higher:
  en: "The earlier sheet asked for {value} m more than the recomputed head, and the supply does not give that. Confirm what it rested on."
  ja: "以前の計算書の必要全揚程は再計算より {value} m 大きく、その分は満たしていません。根拠を確認してください。"
remedy.route_flows:
  en: "Multiply every flow on the route by {ratio}, so that each outlet has its due."
  ja: "1個当たりの放水量が足りるよう、経路の各区間の流量を {ratio} 倍にしてください。"
remedy.resize: {en: "Change the size of {swaps}.", ja: "配管の呼びを変更してください（{swaps}）。"}
remedy.sizes: {en: "Make the pipes with no size: {pipes}.", ja: "呼びが空欄の配管は、{pipes} としてください。"}
remedy.size: {en: "{pipe} {size}", ja: "{pipe} を {size}"}
remedy.booster:
  en: "Unless the water utility confirms {value} MPa, fit a booster that draws from the main."
  ja: "水道事業体が {value} MPa を保証する場合を除き、水道に直結する増圧ポンプを設けてください。"
remedy.own_pump:
  en: "Feed the system from stored water and a pump, in place of the {old}. Add the pump's suction pipe to the design."
  ja: "{old}に代えて、水源と加圧送水装置（ポンプ）を設けてください。吸水管は設計に書き加えてください。"
remedy.tank:
  en: "Raise the tank's bottom by {rise} m, and lengthen {pipes} by as much."
  ja: "高架水槽の下端を {rise} m 上げ、{pipes} をその分延長してください。"
remedy.certified_pump:
  en: "Use a certified pump rated {head} m at {flow} L/min, or more."
  ja: "ポンプを定格吐出量 {flow} L/min、定格全揚程 {head} m 以上の認定品にしてください。"
remedy.curve:
  en: "Its curve is assumed to be {points}. Enter the real one once the pump is chosen."
  ja: "仮定した性能曲線は、{points} です。機種が決まったら、実際の曲線に置き換えてください。"
remedy.set.proof_mpa: {en: "Use pipe that stands {value} MPa for {name}.", ja: "{name} を耐圧力 {value} MPa 以上の管にしてください。"}
remedy.in_series: {en: "Use a booster rated {value} L/min on {name}.", ja: "{name} の直列ポンプを定格吐出量 {value} L/min のものにしてください。"}
remedy.pump: {en: "Use a pump rated {head} m at {flow} L/min.", ja: "ポンプを定格吐出量 {flow} L/min、定格全揚程 {head} m のものにしてください。"}
remedy.point: {en: "{head} m at {flow} L/min", ja: "{flow} L/min で {head} m"}
remedy.pressure.pressure_tank: {en: "Raise the tank's pressure to {value} MPa.", ja: "圧力水槽の圧力を {value} MPa に上げてください。"}
remedy.pressure.inlet: {en: "Raise the design pressure at the inlet to {value} MPa.", ja: "設計送水圧力を {value} MPa に上げてください。"}
remedy.lower_tank_pressure: {en: "Keep the tank's pressure to {value} MPa at most.", ja: "圧力水槽の圧力を最高 {value} MPa に抑えてください。"}
remedy.replace: {en: "Change {swaps}.", ja: "配管を変更してください（{swaps}）。"}
remedy.swap: {en: "{pipe} from {old} to {new}", ja: "{pipe} を {old} から {new} へ"}
remedy.wrap: {en: "Wrap {pipe} in {value} mm of rock wool.", ja: "{pipe} を厚さ {value} mm のロックウールで被覆してください。"}
remedy.conceal: {en: "Conceal {pipe} in a wall or ceiling.", ja: "{pipe} を壁又は天井に隠蔽してください。"}
remedy.fit_reducer:
  en: "Fit a reducing valve on {pipe}, at {node}, set to {value} MPa."
  ja: "{pipe} の {node} 側の端に減圧弁を設け、{value} MPa に設定してください。"
remedy.lower_reducer: {en: "Lower the reducing valve on {pipe} to {value} MPa.", ja: "{pipe} の減圧弁の設定を {value} MPa に下げてください。"}
remedy.raise_reducer: {en: "Raise the reducing valve on {pipe} to {value} MPa.", ja: "{pipe} の減圧弁の設定を {value} MPa に上げてください。"}
remedy.move_head: {en: "Move {head} by {distance} m, to ({x}, {y}).", ja: "{head} を {distance} m 動かし、({x}, {y}) に設けてください。"}
remedy.add_head:
  en: "Add a head {head} like {like} at ({x}, {y}), fed from a tee at {node} by {length} m of {material} {size}."
  ja: "({x}, {y}) に {like} と同じ仕様のヘッド {head} を増設し、{node} からチーズで分岐して {material} {size} を {length} m 配管してください。"
remedy.valve_nearer: {en: "Move the valve unit {unit} {distance} m nearer to the branch at {node}.", ja: "電動弁ユニット {unit} を分岐（{node}）に {distance} m 近づけてください。"}
remedy.valve_lower: {en: "Lower the valve unit {unit} by {distance} m, to a height of {height} m.", ja: "電動弁ユニット {unit} を {distance} m 下げ、高さ {height} m に設けてください。"}
remedy.places: {en: "The nodes become: {nodes}.", ja: "節点の位置は、{nodes} になります。"}
remedy.place: {en: "{node} at ({x}, {y}, {z})", ja: "{node} が ({x}, {y}, {z})"}
remedy.height: {en: "{node} at a height of {z} m", ja: "{node} が高さ {z} m"}
remedy.lengths: {en: "The lengths become: {pipes}.", ja: "配管の長さは、{pipes} になります。"}
remedy.length: {en: "{pipe} {value} m", ja: "{pipe} が {value} m"}
remedy.panel: {en: "Add a panel {panel}, and connect {units} to it.", ja: "制御盤 {panel} を増設し、{units} を接続してください。"}
remedy.set.water_m3: {en: "Store {value} m³ of water.", ja: "水源水量を {value} m³ にしてください。"}
remedy.set.tank_m3: {en: "Use a pressure tank of {value} m³.", ja: "圧力水槽の体積を {value} m³ にしてください。"}
remedy.set.length_m: {en: "If the coordinates are right, give {name} a length of {value} m.", ja: "座標が正しければ、{name} の長さを {value} m に改めてください。"}
remedy.set.stated_flow_lpm: {en: "Design for {value} L/min at each outlet.", ja: "1個当たりの放水量を {value} L/min としてください。"}
remedy.set.stated_pressure_mpa: {en: "Design for {value} MPa at the outlet.", ja: "放水圧力を {value} MPa としてください。"}
remedy.set.stated_formula: {en: "Use the notice's formula.", ja: 告示の算式を用いてください。}
remedy.set.drain_size: {en: "Make the drain of {name} {value}.", ja: "{name} の排水管を {value} にしてください。"}
remedy.set.drain_length_m: {en: "Shorten the drain of {name} to {value} m.", ja: "{name} の排水管を {value} m に短くしてください。"}
remedy.set.drain_outlet_z_m: {en: "Lower the outlet of the drain of {name} to a height of {value} m or less.", ja: "{name} の排水管の出口を高さ {value} m 以下に下げてください。"}
remedy.set.cable_diameter_mm: {en: "Use {value} mm cable to {name}.", ja: "{name} までの信号線を心線の径 {value} mm のものにしてください。"}
remedy.set.cable_length_m: {en: "Shorten the cable to {name} to {value} m.", ja: "{name} までの信号線を {value} m に短くしてください。"}
remedy.set.has_cover: {en: "Fit a protective cover to {name}.", ja: "{name} に保護カバーを付けてください。"}
remedy.set.tilt_deg: {en: "Tilt {name} by {value}° at most.", ja: "{name} の傾きを {value}° 以下にしてください。"}
remedy.set.highest_ambient_c: {en: "Keep {name} at {value} °C at most.", ja: "{name} の最高周囲温度を {value} ℃ 以下に抑えてください。"}
remedy.set.ceiling_height_m: {en: "Make the ceiling of {name} {value} m high.", ja: "{name} の天井高さを {value} m にしてください。"}
remedy.set.finish: {en: "Make the walls and ceiling of {name} {value}.", ja: "{name} の壁及び天井の仕上げを{value}にしてください。"}
remedy.set.drain_valves_in_dip: {en: "Fit a drain valve at {name}.", ja: "{name} に水抜き弁を設けてください。"}
remedy.add_case: {en: "Calculate the case with these {count} outlets open: {outlets}.", ja: "次の {count} 個を同時に開放するケースを計算してください: {outlets}。"}
remedy.add_case.alone: {en: "Calculate the case with one outlet open: {outlets}.", ja: "{outlets} だけを開放するケースを計算してください。"}
remedy.correct: {en: "Correct {what}, and redo what follows from it.", ja: "{what} に改め、以降の計算をやり直してください。"}
remedy.claim.coefficient: {en: "the coefficient of {name} to {value}", ja: "{name} の係数を {value}"}
remedy.claim.bore_mm: {en: "the bore of {name} to {value} mm", ja: "{name} の内径を {value} mm"}
remedy.claim.equivalent_length_m: {en: "the equivalent length of {name} to {value} m", ja: "{name} の等価管長を {value} m"}
remedy.claim.fitting: {en: "each {fitting} on {name} to {value} m", ja: "{name} の{fitting}を1個 {value} m"}
remedy.claim.flow_lpm: {en: "the flow of {name} in case {case} to {value} L/min", ja: "ケース {case} の {name} の流量を {value} L/min"}
remedy.claim.total_length_m: {en: "the total length of {name} to {value} m", ja: "{name} の合計長を {value} m"}
remedy.claim.unit_loss_m_per_100m: {en: "the unit loss of {name} to {value} m in 100 m", ja: "{name} の単位損失を 100 m 当たり {value} m"}
remedy.claim.loss_m: {en: "the loss of {name} in case {case} to {value} m", ja: "ケース {case} の {name} の損失を {value} m"}
remedy.claim.friction_head_m: {en: "the friction head of case {name} to {value} m", ja: "ケース {name} の摩擦損失水頭を {value} m"}
remedy.claim.required_head_m: {en: "the required head of case {name} to {value} m", ja: "ケース {name} の必要全揚程を {value} m"}
remedy.claim.total_volume_l: {en: "the total volume of {name} to {value} L", ja: "{name} の二次側総配管容量を {value} L"}
remedy.claim.route_volume_l: {en: "the route volume of {name} to {value} L", ja: "{name} の末端ヘッドまでの配管容量を {value} L"}
remedy.claim.design_volume_l: {en: "the design volume of {name} to {value} L", ja: "{name} の流量を読む配管容量を {value} L"}
remedy.claim.flow_a_lpm: {en: "flow A of {name} to {value} L/min", ja: "{name} の流量Aを {value} L/min"}
remedy.claim.flow_b_lpm: {en: "flow B of {name} to {value} L/min", ja: "{name} の流量Bを {value} L/min"}
remedy.claim.head_m: {en: "{case} of {name} to {value} m", ja: "{name} の {case} を {value} m"}
remedy.claim.test_pressure_m: {en: "the test pressure of {name} to {value} m", ja: "{name} の放水試験圧力値を {value} m"}

# The text report.
same_as: {en: "See {number}.", ja: "{number}. の是正案と同じです。"}
more.cause: {en: "The workbook (--format xlsx) has the other causes: {count} more.", ja: "ほか {count} 件の原因は、ワークブック（--format xlsx）にあります。"}
more.remedy: {en: "The workbook (--format xlsx) has the other remedies: {count} more.", ja: "ほか {count} 件の是正案は、ワークブック（--format xlsx）にあります。"}
