# The HTML report.
title: {en: Review of the pipe friction-loss calculation, ja: 配管摩擦損失計算 審査結果}
window_title: {en: "{verdict}: {name} – friction-loss review", ja: "【{verdict}】{name} 配管摩擦損失計算 審査結果"}
contents: {en: Contents, ja: 目次}
section.problems: {en: Findings to act on, ja: 指摘事項}
section.handed_in: {en: The sheet as handed in, ja: 提出された計算書}
section.drawings: {en: Drawings, ja: 配管図}
section.charts: {en: Supply and demand, ja: 給水能力と必要全揚程}
section.zones: {en: Volumes and supply pressures of each zone, ja: 配管容量と必要給水圧力}
section.sheets: {en: Calculation sheet, ja: 配管摩擦損失計算書}
section.rules: {en: Rules applied, ja: 審査項目一覧}
section.confirm: {en: To confirm on the drawings, ja: 図面で確認する事項}
section.basis: {en: Basis of this report, ja: 適用基準と前提}
nav.problems: {en: Findings, ja: 指摘事項}
nav.handed_in: {en: As handed in, ja: 提出書類}
nav.drawings: {en: Drawings, ja: 配管図}
nav.charts: {en: Supply, ja: 給水能力}
nav.zones: {en: Zones, ja: 配管容量}
nav.sheets: {en: Calculation, ja: 計算書}
nav.rules: {en: Rules, ja: 審査項目}
nav.confirm: {en: To confirm, ja: 図面確認}
nav.basis: {en: Basis, ja: 適用基準}

reviewer: {en: Reviewer, ja: 審査者}
reviewed_on: {en: Date, ja: 審査日}
blank_date: {en: " ", ja: "年　　月　　日"}
verdict: {en: Verdict, ja: 総合判定}
lead.fail: {en: "Points that must be corrected: {count}", ja: "是正が必要な事項が {count} 件あります。"}
lead.review: {en: "Points to decide or to complete before it can pass: {count}", ja: "確認又は資料の追加が必要な事項が {count} 件あります。"}
lead.pass: {en: Every rule that applies is met., ja: 対象となるすべての審査項目に適合しています。}
required: {en: Required head, ja: 必要全揚程}
margin: {en: Margin, ja: 余裕}
margin_short: {en: Margin (short), ja: 余裕（不足）}
unknown: {en: unknown, ja: 不明}
tightest: {en: "Tightest case:", ja: "最も余裕のないケース:"}
tightest_is: {en: " ({flow} L/min, governed by {outlet}).", ja: "（流量 {flow} L/min、最も不利な位置 {outlet}）"}
gravity_note:
  en: Heads are measured from the bottom of the tank, so a required head of zero or less means that the fall is enough.
  ja: 水槽の下端を基準とするため、必要全揚程が 0 m 以下であれば落差は足りています。
lower_bound:
  en: Facts are missing, so the required head is only a lower bound (≥). More may be needed.
  ja: 不明な値があるため、必要全揚程は下限値（≥）です。実際にはこれより大きくなることがあります。
no_head: {en: The required head could not be computed. The findings say why., ja: 必要全揚程は計算できませんでした。理由は指摘事項をご覧ください。}
submitted_on: {en: Submitted, ja: 届出日}
edition: {en: Edition applied, ja: 適用基準}
method: {en: Method, ja: 計算方式}
extent: {en: Extent, ja: 規模}
extent.route: {en: "one route of {pipes} sections", ja: "1つの経路（{pipes} 区間）"}
extent.heads: {en: "pipes: {pipes}, heads: {outlets}", ja: "配管 {pipes} 区間、ヘッド {outlets} 個"}
extent.hydrants: {en: "pipes: {pipes}, hydrants: {outlets}", ja: "配管 {pipes} 区間、消火栓 {outlets} 個"}
extent.landing_valves: {en: "pipes: {pipes}, outlets: {outlets}", ja: "配管 {pipes} 区間、放水口 {outlets} 個"}
file: {en: File checked, ja: 審査ファイル}
facts_file: {en: File of facts, ja: 補足ファイル}
local_rules: {en: Local rule pack, ja: ルールパック}

filter: {en: Show, ja: 表示}
filter.all: {en: all, ja: すべて}
to_drawing: {en: Drawing, ja: 図で見る}
systems: {en: "This file holds {count} systems. The worst comes first.", ja: "このファイルには{count}つの設備があります。判定の悪い順に示します。"}
handed_in.intro:
  en: A marked cell has a finding. After the arrow is the recomputed figure or the limit, in the cell's own unit. One with a ? follows from the sheet's other figures, which may be the wrong ones.
  ja: 枠で囲んだセルに指摘があります。矢印の後は再計算の値又は限度（そのセルと同じ単位）です。「?」付きは計算書の他の値から求めたもので、他の値の方が誤っている場合もあります。
handed_in.cut: {en: This worksheet is too large to show whole. Every marked cell is shown., ja: シートが大きいため、一部を省略しています。指摘のあるセルはすべて示しています。}
to_cell: {en: Cell, ja: セルを見る}
to_sheet: {en: Sheet, ja: 計算を見る}
applies_to: {en: "({names})", ja: "（{names}）"}
same_remedy: {en: "As for No. {number}.", ja: "No.{number} と同じです。"}
other_places: {en: "and {count} more", ja: "ほか {count} 箇所"}
not_printed: {en: " (shown on screen only)", ja: （印刷では省略）}
show_rest: {en: "{count} more in full", ja: "残りの {count} 件の内容"}
rest_in_json: {en: "{count} more are in the JSON result (--format json).", ja: "ほかの {count} 件はJSON形式の結果（--format json）にあります。"}
see_problem: {en: "{status} ({count}): see No. {number}", ja: "{status} {count} 件（指摘事項 No.{number}）"}
passes: {en: "Passes: {count}", ja: "適合 {count} 件"}

limit.at_most: {en: "≤\_{limit}", ja: "{limit} 以下"}
limit.at_least: {en: "≥\_{limit}", ja: "{limit} 以上"}
limit.under: {en: "<\_{limit}", ja: "{limit} 未満"}
limit.over: {en: ">\_{limit}", ja: "{limit} 超"}

column.status: {en: Status, ja: 判定}
column.problem: {en: Finding, ja: 指摘事項}
column.place: {en: Place, ja: 箇所}
column.value: {en: Value, ja: 設計値}
column.limit: {en: Limit, ja: 基準値}
column.reason: {en: Reason, ja: 内容}
column.rule: {en: Rule and source, ja: 審査項目・根拠}
column.outcome: {en: Outcome, ja: 結果}
column.item: {en: Figure, ja: 項目}
column.how: {en: How it is found, ja: 求め方}
column.recomputed: {en: Recomputed, ja: 再計算}
column.claimed: {en: Claimed, ja: 計算書}
column.unit: {en: Unit, ja: 単位}
column.case: {en: Case, ja: 計算ケース}
column.governing: {en: Governed by, ja: 最も不利な位置}
column.open: {en: Open, ja: 開放個数}
column.flow: {en: Flow, ja: 流量}
column.friction: {en: Friction, ja: 摩擦損失水頭}
column.required: {en: Required, ja: 必要全揚程}
column.available: {en: Available, ja: "加圧送水装置の\u200b全揚程"}
column.margin: {en: Margin, ja: 余裕}
column.pipe: {en: Pipe, ja: 区間}
column.size: {en: Size, ja: 管種・呼び}
column.straight: {en: Straight, ja: 直管長}
column.fittings: {en: Fittings and valves, ja: 管継手・バルブ類}
column.each: {en: m each × count, ja: 等価管長 m × 個数}
column.equivalent: {en: Equiv. length, ja: 等価管長}
column.length: {en: Total length, ja: 合計管長}
column.per_100m: {en: Loss per 100 m, ja: "100 m 当たり"}
column.loss: {en: Loss, ja: 損失水頭}
column.claimed_flow: {en: Claimed flow, ja: "計算書の\u200b流量"}
column.claimed_loss: {en: Claimed loss, ja: "計算書の\u200b損失"}
column.one_way: {en: One way round, ja: 一方の経路}
column.other_way: {en: The other way, ja: 他方の経路}
column.difference: {en: Difference, ja: 差}

drawing.intro: {en: "Case shown: {case}.", ja: "図示したケースは「{case}」です。"}
drawing.click: {en: Click a number to go to its finding., ja: 番号をクリックすると指摘事項に移動します。}
drawing.isometric: {en: Isometric, ja: アイソメ図}
drawing.schematic: {en: Schematic, ja: 配管系統図}
drawing.plan: {en: Plan, ja: 平面図}
drawing.plan_of: {en: "Plan of {floor}", ja: "{floor} 平面図"}
drawing.floor_unknown: {en: "Rooms with no head, whose floor is not known", ja: ヘッドがなく、階を特定できない室}
drawing.at_height: {en: "height {z} m", ja: "高さ {z} m"}
drawing.heights_adjusted: {en: Heights are not to scale., ja: 高さ方向は縮尺どおりではありません。}
drawing.floors_in_full: {en: "Only these floors are drawn in full: {names}.", ja: "枝管は {names} のみ表示しています。"}
drawing.not_to_scale:
  en: The design does not give the position of every node, so this shows only how the pipes join. Lengths and directions mean nothing.
  ja: 座標のない節点があるため、配管のつながりだけを示しています。長さと向きは実際とは異なります。
drawing.some_parts: {en: "To keep this report small, only some of its parts are drawn.", ja: 分量が多いため、一部の範囲だけを表示しています。}
drawing.folded: {en: "Drawings with no finding: {names}", ja: "指摘事項のない図: {names}"}
drawing.left_out: {en: "To keep this report small, these are not drawn: {names}.", ja: "分量が多いため、{names} の図は省略しました。"}
key.route: {en: governing route, ja: 最も不利な経路}
key.wet: {en: with flow, ja: 通水する配管}
key.pipe: {en: pipe, ja: 配管}
key.governing: {en: governing outlet, ja: 最も不利な位置}
key.open.heads: {en: open head, ja: 開放するヘッド}
key.outlet.heads: {en: head, ja: ヘッド}
key.open.hydrants: {en: open hydrant, ja: 開放する消火栓}
key.outlet.hydrants: {en: hydrant, ja: 消火栓}
key.open.landing_valves: {en: open outlet, ja: 開放する放水口}
key.outlet.landing_valves: {en: outlet, ja: 放水口}
key.auxiliary: {en: auxiliary hydrant, ja: 補助散水栓}
key.reach: {en: "reach of {metres} m", ja: "水平距離 {metres} m"}
key.valve_unit: {en: valve unit, ja: 電動弁ユニット}
key.uncovered: {en: not covered, ja: 未警戒部分}
key.farthest: {en: worst point, ja: 最遠点}
key.available: {en: available head, ja: 加圧送水装置の全揚程}
key.curve: {en: pump curve, ja: 性能曲線}
key.rated: {en: rated point, ja: 定格点}
key.demand: {en: demand, ja: 必要全揚程}
key.end: {en: outlet, ja: 末端}
key.short: {en: short, ja: 不足}
key.left: {en: flowing, ja: 放水時}
key.still: {en: rise alone, ja: 落差のみ}
key.needed: {en: needed, ja: 必要な放水圧力水頭}

chart.supply: {en: Supply curve and demand, ja: 給水能力と各ケースの必要全揚程}
chart.route: {en: Head along the governing route, ja: 最も不利な経路の圧力水頭}
chart.flow: {en: Flow (L/min), ja: 流量（L/min）}
chart.head: {en: Head (m), ja: 水頭（m）}
chart.distance: {en: "Straight length from the {supply} (m)", ja: "{supply}からの直管長（m）"}
chart.pressure: {en: Pressure head (m), ja: 圧力水頭（m）}
chart.reducing_valve: {en: Reducing valve, ja: 減圧弁}
chart.rated_note: {en: No more than the rated head is counted on., ja: 加圧送水装置の全揚程は、定格全揚程を上限としています。}
chart.supply_unknown: {en: The design does not say what head the supply gives., ja: 供給できる水頭は、記載がないため表示できません。}
chart.from_available: {en: It starts from the available head. The largest losses are named., ja: 供給できる水頭から損失と落差を引いた値と、主な損失です。}
chart.from_required: {en: "It starts from the required head, since the available head is not known.", ja: 供給できる水頭が不明なため、必要全揚程から損失と落差を差し引いています。}
chart.rise_first: {en: "The route gives only its total rise, which is drawn at the first section.", ja: 落差は合計だけが分かっているため、最初の区間にまとめて描いています。}
chart.detector_last: {en: "The flow detector's loss is drawn at the end.", ja: 流水検知装置の損失は末端に表示しています。}

case.submitted: {en: Submitted case, ja: 計算書のケース}
case.searched: {en: "Worst case found{suffix}", ja: "探索した最も不利なケース{suffix}"}
case.same_as: {en: "the same as {name}", ja: "{name} と同じ"}
case.unsolved: {en: could not be computed, ja: 計算できませんでした}
searched:
  en: "Apart from any submitted case, sets of up to {most} open outlets were searched for the worst ({count} solved)."
  ja: "計算書のケースとは別に、同時開放 {most} 個までの組合せ {count} 通りを計算し、最も不利なものを求めました。"
sheets_left_out:
  en: "To keep this report short, the rows of some cases ({count}) are left out. They are in the JSON result (--format json)."
  ja: "分量が多いため、{count} ケースの内訳は省略しました。JSON形式の結果（--format json）にあります。"
formula.notice: {en: "The notice's formula", ja: 告示の算式}
formula.weston: {en: "Weston's formula", ja: ウエストンの公式}
formula.note:
  en: "i is the loss per 100 m, Q the flow, D the bore, L the straight length and Le the equivalent length. {metres} m of head is 1 MPa. Figures are rounded only for print."
  ja: "i は100 m当たりの損失水頭、Q は流量、D は内径、L は直管長、Le は等価管長です。水頭 {metres} m を 1 MPa とし、計算の途中では端数を丸めていません。"
formula.claims: {en: "A claimed D, k or Le is shown only where it differs.", ja: 計算書の D、k、Le は、再計算と異なる場合だけ併記しています。}
opened_alike: {en: "Open: {names}, at {flow} L/min each.", ja: "開放: {names}（各 {flow} L/min）"}
opened: {en: "Open (L/min):", ja: "開放（L/min）:"}
shared: {en: "Another system draws {flow} L/min at {node}.", ja: "他の設備の流量: 節点 {node} で {flow} L/min"}
device: {en: "device: {loss} m added to h", ja: "機器の損失 {loss} m を h に加算"}
reducing_valve: {en: "reducing valve, {pressure} MPa", ja: "減圧弁 {pressure} MPa"}
stated_length: {en: "* From the design's own data, not from a table.", ja: "* は、表の値ではなく、設計図書に記載の値によるものです。"}
others: {en: "Other pipes that carry water, not in the sum ({count})", ja: "経路外で水が流れる配管（{count} 区間。合計には含みません）"}
loops: {en: "Balance of each loop ({count})", ja: "ループの損失水頭の釣合い（{count} ループ）"}

zone.lower_bound: {en: "Facts are missing, so these figures are only lower bounds (≥).", ja: 不明な値があるため、各値は下限値（≥）です。}
zone.pipe: {en: Secondary pipe, ja: 二次側配管}
zone.litres_each: {en: L per m or piece, ja: 単位容量（L/m、L/本）}
zone.amount: {en: Quantity, ja: 数量}
zone.volume: {en: Volume (L), ja: 容量（L）}
zone.hose: {en: "flexible hose, {length}", ja: "巻出フレキ {length}"}
zone.pieces: {en: "{count} pcs", ja: "{count} 本"}
zone.sum: {en: Total, ja: 合計}
zone.at_farthest: {en: "farthest: {value}", ja: "最遠 {value}"}
zone.total_volume_l: {en: Total volume, ja: 二次側総配管容量}
zone.route_volume_l: {en: Volume to the farthest head, ja: 末端ヘッドまでの配管容量}
zone.design_volume_l: {en: Design volume, ja: 流量を読む配管容量}
zone.flow_a_lpm: {en: Flow A, ja: 流量A}
zone.flow_b_lpm: {en: Flow B, ja: 流量B}
zone.pa_m: {en: Supply pressure Pa, ja: 必要給水圧力 Pa}
zone.pb_m: {en: Supply pressure Pb, ja: 必要給水圧力 Pb}
zone.pc_m: {en: Supply pressure Pc, ja: 必要給水圧力 Pc}
zone.pd_m: {en: Supply pressure Pd, ja: 必要給水圧力 Pd}
zone.test_pressure_m: {en: Test pressure, ja: 放水試験圧力値}
zone.condition.Pa: {en: as the valve opens, ja: 電動弁の開放直後}
zone.condition.Pb: {en: just before water leaves the head, ja: ヘッドからの放水直前}
zone.condition.Pc: {en: one head discharging, ja: ヘッド1個の放水}
zone.condition.Pd: {en: several heads discharging, ja: 複数ヘッドの同時放水}
how.total_volume_l: {en: Every pipe and hose beyond the valve, ja: 電動弁の二次側の配管と巻出フレキの合計}
how.route_volume_l: {en: "Pipes and hoses to the heads in the farthest head's room", ja: 末端ヘッドのある室の各ヘッドに至る配管と巻出フレキ}
how.design_volume_l: {en: "The total, or {factor} × the volume to the farthest head if more", ja: "総配管容量と、末端ヘッドまでの容量の {factor} 倍の大きい方"}
how.flow_a_lpm: {en: "As the valve opens; interpolated in the manual's flow table", ja: 電動弁の開放直後の流量（流量表を直線補間）}
how.flow_b_lpm: {en: Just before water leaves the head; from the same table, ja: ヘッドからの放水直前の流量（同上）}
how.pa_m: {en: "Flow A, as far as the valve unit", ja: 流量Aを電動弁ユニットまで通水}
how.pb_m: {en: "Flow B, to the worst head", ja: 流量Bを最も不利なヘッドまで通水}
how.pc_m: {en: "{flow} L/min from the worst head", ja: "最も不利なヘッド1個から {flow} L/min を放水"}
how.pd_m: {en: "Up to {most} heads of the worst room with {least} or more, if there is one", ja: "ヘッドが {least} 個以上の室がある場合に、{most} 個まで同時に放水"}
how.test_pressure_m: {en: "At the test tee, for {flow} L/min from the farthest head", ja: "末端ヘッドから {flow} L/min を放水するときの試験用チーズでの値"}

confirm_intro: {en: No file can show these. They are not part of the verdict., ja: ファイルからは判定できない事項です。総合判定には含まれていません。}
decisions: {en: Points on which the sources are silent, ja: 基準に定めのない点の取扱い}
defaults: {en: Defaults taken for what is not stated, ja: 記載がないため既定値とした項目}
record: {en: What was checked, ja: 審査の記録}
rules_and_tables: {en: Rules and tables, ja: ルールと表}
supply_table: {en: "The {supply}", ja: "{supply}等"}
dry_pipes: {en: Other pipes with a finding, ja: 指摘のあるその他の配管}
rules_intro: {en: Rules that do not bear on this design are listed only in the JSON result., ja: この設計に関係しない審査項目は、JSON形式の結果にだけ記載しています。}
