# The text report, and what all formats share.
counts: {en: "Corrections: {corrections}. Rules that pass: {passed}", ja: "指摘事項: {corrections}。適合した審査項目: {passed}"}
count.fail: {en: "{count} to correct", ja: "是正 {count}件"}
count.review: {en: "{count} to decide", ja: "要確認 {count}件"}
count.unchecked: {en: "{count} unchecked", ja: "未判定 {count}件"}
count.none: {en: none, ja: なし}
heads: {en: "Required head {required} m. {called} {available} m. Margin {margin} m", ja: "必要全揚程 {required} m、{called} {available} m、余裕 {margin} m"}
heads_unknown: {en: "Required head {required} m. {called} not known", ja: "必要全揚程 {required} m、{called}は不明"}
available.rated: {en: Rated head of the pump, ja: ポンプ定格全揚程}
available.pump: {en: Head of the pump at that flow, ja: この流量でのポンプ全揚程}
available.boosted: {en: Head of the pump and the main, ja: ポンプ全揚程と給水圧力の和}
available.mains: {en: Head of the water main, ja: 水道本管の圧力水頭}
available.gravity_tank: {en: Head at the bottom of the tank, ja: 高架水槽の下端の水頭}
available.pressure_tank: {en: Head of the pressure tank, ja: 圧力水槽の圧力水頭}
available.inlet: {en: Design pressure at the inlet, ja: 設計送水圧力の水頭}
inlet: {en: "Design pressure needed at the inlet: {needed} MPa{bound}", ja: "必要な設計送水圧力 {needed} MPa{bound}"}
inlet_stated:
  en: "Design pressure needed at the inlet: {needed} MPa{bound}. Stated: {stated} MPa"
  ja: "必要な設計送水圧力 {needed} MPa{bound}、届出の値 {stated} MPa"
supply: {en: supply, ja: 加圧送水装置}
water_needed: {en: "Stored water needed, other systems aside: {volume} m³.", ja: "必要な水源水量は {volume} m³ です（他の設備の分を除きます）。"}
setting: {en: "Setting used in the calculation: {detail}", ja: "計算に用いた設定　{detail}"}
local_rules: {en: "Local rule pack: {name}", ja: "適用したルールパック: {name}"}
heading.fail: {en: Must be corrected, ja: 是正が必要な事項}
heading.review: {en: For a person to decide, ja: 確認が必要な事項}
heading.unchecked: {en: Could not be checked, ja: 判定できなかった事項}
heading.pass: {en: Passed, ja: 適合した項目}
heading.calculation: {en: Recomputation, ja: 再計算の結果}
heading.import: {en: Reading the file, ja: 読込みの記録}
heading.confirm: {en: To confirm on the drawings (not part of the verdict), ja: 図面で確認する事項（判定には含みません）}
places: {en: "({count})", ja: "（{count}件）"}
place_in_cells: {en: "{place} [{cells}]", ja: "{place}［{cells}］"}
systems: {en: "This file holds {count} systems, reported in turn: {systems}", ja: "このファイルには{count}つの設備があり、順に報告します: {systems}"}
system_is: {en: "{part} ({system}) {verdict}", ja: "{part}（{system}）{verdict}"}
place_in_case: {en: "{kind} {name} ({case})", ja: "{kind} {name}（{case}）"}
also: {en: "Likewise: {names}", ja: "同様の箇所: {names}"}
cause: {en: Likely cause, ja: 考えられる原因}
remedy: {en: What would pass, ja: 是正案}
source: {en: Source, ja: 根拠}
case.submitted: {en: "Submitted case {id}: {outlets}", ja: "計算書のケース {id}: {outlets}"}
case.search: {en: "Worst found ({count} tried): {outlets}", ja: "探索した最も不利なケース（{count}通り中）: {outlets}"}
term.friction: {en: "friction {head}", ja: "摩擦損失 {head}"}
term.hose: {en: " + hose {head}", ja: " ＋ ホース {head}"}
term.flexible_hose: {en: " + flexible hose {head}", ja: " ＋ 巻出フレキ {head}"}
term.rise: {en: " + rise {head}", ja: " ＋ 落差 {head}"}
term.outlet: {en: " + outlet {head}", ja: " ＋ 放水圧力 {head}"}
sum: {en: "{required} m = ", ja: "{required} m ＝ "}
sum.pipes: {en: Pipes on the route, ja: 配管の損失水頭 小計}
sum.detector: {en: Flow detector, ja: 流水検知装置}
sum.valve_unit: {en: Valve unit, ja: 電動弁ユニット}
sum.rounding: {en: Rounding of the rows above, ja: 表示の丸めによる端数}
sum.other: {en: Losses not itemised above, ja: 上記以外の損失}
sum.friction: {en: Friction head, ja: 摩擦損失水頭 合計}
sum.hose: {en: Hose, ja: 消防用ホースの摩擦損失水頭}
sum.flexible_hose: {en: Flexible hose, ja: 巻出フレキ等の損失水頭}
sum.rise: {en: "Rise ({name} at {top} m, {supply} at {datum} m)", ja: "落差（{name} の高さ {top} m、{supply}側の高さ {datum} m）"}
sum.outlet: {en: Head at the outlet, ja: 放水圧力水頭}
sum.boost: {en: Added by boosters, ja: 直列ポンプによる加圧}
sum.high_point: {en: "More, to get water to {node}", ja: "{node} まで水を上げるための追加分"}
sum.required: {en: Required head, ja: 必要全揚程}
lower_bound: {en: " (lower bound: facts are missing)", ja: （不明な値があるため下限値）}
zone: {en: "Valve unit {unit}, farthest head {head}", ja: "電動弁ユニット {unit}（末端ヘッド {head}）"}
volumes:
  en: "Total {total} L, route {route} L, read at {design} L: A {a} L/min, B {b} L/min"
  ja: "総配管容量 {total} L、末端まで {route} L、流量を読む容量 {design} L: A {a} L/min、B {b} L/min"
pressures:
  en: "Pa {pa} m, Pb {pb} m, Pc {pc} m, Pd {pd} m, test pressure {test} m"
  ja: "Pa {pa} m、Pb {pb} m、Pc {pc} m、Pd {pd} m、放水試験圧力値 {test} m"
checked: {en: "Checked: {text}", ja: "判定の範囲: {text}"}
unlisted: {en: ", and {flow} L/min for other outlets", ja: "（ほかに他のヘッド・消火栓の分 {flow} L/min）"}
less_boost: {en: " − booster {head}", ja: " − 直列ポンプ {head}"}
plus_high_point: {en: " + {head} to reach {node}", ja: " ＋ {node} まで上げる分 {head}"}
search_exact: {en: The search for the worst outlets is exact., ja: 最も不利な組合せの探索は厳密です。}
search_near:
  en: "Not every choice was solved, so the search for the worst outlets is not exact: one that is slightly worse may exist."
  ja: すべての組合せを計算したものではないため、この探索は厳密ではなく、わずかに不利な組合せが残る可能性があります。
highest_settled:
  en: "Open alone, {outlet} has the highest pressure: {settled} MPa. The limit is judged by the circular's test at {flow} L/min, which gives {pressure} MPa."
  ja: "放水圧力が最も高いのは {outlet} で、単独で開放すると {settled} MPa になります。上限の判定には、通知の方法による値（{flow} L/min で {pressure} MPa）を用います。"
highest_settled_low:
  en: "Open alone, {outlet} has the highest pressure: {settled} MPa. The supply cannot give the {flow} L/min that it would pass at the limit."
  ja: "放水圧力が最も高いのは {outlet} で、単独で開放すると {settled} MPa になります。上限の圧力に相当する {flow} L/min には達しません。"
highest_low:
  en: "No outlet can be given the {flow} L/min that it would pass at the highest pressure allowed."
  ja: "どのヘッド・消火栓も、放水圧力の上限に相当する {flow} L/min には達しません。"
highest:
  en: "By the circular's test at {flow} L/min, {outlet} has the highest pressure: {pressure} MPa."
  ja: "通知の方法（単独で {flow} L/min を放水）による最高の放水圧力は、{outlet} の {pressure} MPa です。"
highest_bound:
  en: "By the circular's test at {flow} L/min, {outlet} has about {pressure} MPa. Facts are missing, so this is only a bound."
  ja: "通知の方法（単独で {flow} L/min を放水）による最高の放水圧力は、{outlet} の {pressure} MPa です（不明な値があるため参考値）。"
disclaimer: {en: This report supports a review. It grants no approval., ja: この結果は審査を補助するものであり、承認を与えるものではありません。}
hashes: {en: "input {input}, rules {rules}", ja: "入力 {input}、ルール {rules}"}
