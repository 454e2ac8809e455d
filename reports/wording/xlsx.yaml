# The report as a workbook.
sheet.summary: {en: Verdict, ja: 審査結果}
sheet.handed_in: {en: As handed in, ja: 提出された計算書}
title.handed_in: {en: The sheet as handed in, ja: 提出された計算書}
sheet.corrections: {en: Corrections, ja: 指摘事項}
sheet.zones: {en: Zones, ja: 配管容量・必要給水圧力}
sheet.calculation: {en: Calculation, ja: 配管摩擦損失計算書}
sheet.passes: {en: Passed, ja: 適合した項目}
title.summary: {en: Check of the friction-loss calculation, ja: 配管摩擦損失計算の審査結果}
title.corrections: {en: Corrections, ja: 指摘事項}
title.zones: {en: Volumes and supply pressures (recomputed), ja: 配管容量と必要給水圧力（再計算）}
title.calculation: {en: Friction-loss calculation sheet (recomputed), ja: 配管摩擦損失計算書（再計算）}
title.passes: {en: What passed, ja: 適合した項目}
about: {en: "{name}  /  {system}  /  submitted {date}", ja: "{name}　／　{system}　／　届出日 {date}"}
labelled: {en: "{label}: {text}", ja: "{label}: {text}"}
folded: {en: "Each rule shows the place nearest its limit. The + at the left unfolds the others.", ja: 各項目には、限度に最も近い箇所を示しています。ほかの箇所は、左端の＋で表示できます。}
same_case: {en: "{title}: the same as {name}.", ja: "{title}: {name} と同じです。"}
none: {en: There are none., ja: 該当する事項はありません。}
cut_short: {en: "{count} more are left out. The JSON report holds them all.", ja: "ほか{count}件は省略しました。JSON形式の報告書にはすべて含まれます。"}

tightest: {en: "(case: {case})", ja: "（計算ケース: {case}）"}
see_corrections: {en: "The sheet {sheet} gives every place, with its source and any cause or remedy found.", ja: "すべての箇所と根拠、分かる場合の原因・是正案は、シート「{sheet}」にあります。"}
basis: {en: What the check rests on, ja: 適用した基準と取扱い}
record: {en: Record, ja: 審査の記録}
record.input: {en: Design file, ja: 設計ファイル}
record.facts: {en: Facts file, ja: 補足ファイル}
record.rules: {en: "Rules, SHA-256", ja: ルールのSHA-256}
record.reviewer: {en: Reviewer, ja: 審査者}
record.day: {en: Date, ja: 審査日}

column.number: {en: No., ja: No.}
column.status: {en: Status, ja: 判定}
column.rule: {en: Rule, ja: 審査項目}
column.place: {en: Place, ja: 箇所}
column.value: {en: Value or claim, ja: 値・計算書の値}
column.limit: {en: Limit or recomputed, ja: 限度・再計算値}
column.unit: {en: Unit, ja: 単位}
column.reason: {en: Reason, ja: 内容}
column.advice: {en: Cause and remedy, ja: 原因・是正案}
column.source: {en: Source, ja: 根拠}
column.reply: {en: Reply, ja: 対応（記入欄）}

formula.notice:
  en: "The notice's formula: loss per 100 m = k × Q^{flow_exponent} ÷ D^{bore_exponent}, with the bore D in cm. Loss = loss per 100 m × total length ÷ 100 + device."
  ja: "告示の算式: 100 m当たりの損失 ＝ k × Q^{flow_exponent} ÷ D^{bore_exponent}（Dは内径 cm）。損失水頭 ＝ 100 m当たりの損失 × 合計長 ÷ 100 ＋ 機器損失"
formula.weston:
  en: "Weston's formula (rows with no k): loss per 100 m = ({constant} + ({velocity_term} − {bore_term} d) ÷ √V) × 100 ÷ d × V² ÷ (2 × {gravity}), with the bore d in m. Loss = loss per 100 m × total length ÷ 100 + device."
  ja: "ウエストンの公式（kのない行）: 100 m当たりの損失 ＝ ({constant} ＋ ({velocity_term} − {bore_term} d) ÷ √V) × 100 ÷ d × V² ÷ (2 × {gravity})（dは内径 m）。損失水頭 ＝ 100 m当たりの損失 × 合計長 ÷ 100 ＋ 機器損失"
how_to_read:
  en: "{edition}, {method}. Change a blue figure and the losses and totals follow. The flows and the verdict do not: check the changed design again."
  ja: "{edition}、{method}。青字の値を変えると損失と合計が再計算されます。流量の配分と判定は変わらないため、設計を変えたときは審査し直してください。"
pipe.pipe: {en: Pipe, ja: 配管}
pipe.run: {en: From → to, ja: 区間}
pipe.size: {en: Material and size, ja: 管種・呼び}
pipe.bore: {en: Bore (mm), ja: 内径 (mm)}
pipe.coefficient: {en: k, ja: 係数 k}
pipe.flow: {en: Flow Q (L/min), ja: 流量 Q (L/min)}
pipe.speed: {en: V (m/s), ja: 流速V (m/s)}
pipe.length: {en: Length (m), ja: 直管長 (m)}
pipe.fittings: {en: Fittings and valves (m each × count), ja: 管継手・バルブ類（m × 個数）}
pipe.equivalent: {en: Equivalent (m), ja: 等価管長 (m)}
pipe.total: {en: Total (m), ja: 合計長 (m)}
pipe.per_100m: {en: Loss per 100 m, ja: 100 m当たり損失}
pipe.device: {en: Device (m), ja: 機器損失(m)}
pipe.loss: {en: Loss (m), ja: 損失水頭 (m)}
pipe.claimed_loss: {en: Claimed, ja: 計算書の値}
pipe.difference: {en: Claim less recomputed, ja: 差（計算書−再計算）}
pipe.claimed_flow: {en: Claimed flow, ja: 計算書の流量}
pipe.remarks: {en: Corrections, ja: 指摘事項・備考}
fitting: {en: "{name} {each}×{count}", ja: "{name} {each}×{count}"}
lower_bound: {en: lower bound, ja: 下限値}

case.submitted: {en: "Submitted case {id}", ja: "計算書のケース {id}"}
case.search: {en: "Worst case found, of {count} tried", ja: "探索した最も不利なケース（{count}通り中）"}
condition.Pa: {en: "Valve unit {unit}, Pa: flow A as the valve opens", ja: "電動弁ユニット {unit}　Pa（電動弁開放直後、流量A）"}
condition.Pb: {en: "Valve unit {unit}, Pb: flow B just before discharge", ja: "電動弁ユニット {unit}　Pb（放水直前、流量B）"}
condition.Pc: {en: "Valve unit {unit}, Pc: one head discharging", ja: "電動弁ユニット {unit}　Pc（ヘッド1個の放水）"}
condition.Pd: {en: "Valve unit {unit}, Pd: several heads discharging", ja: "電動弁ユニット {unit}　Pd（複数ヘッドの同時放水）"}
open: {en: "Open: {outlets}. Route from the {supply} to the least favoured, {governing}:", ja: "開放: {outlets}。{supply}から最も不利な {governing} までの経路:"}
unsolved: {en: This case could not be computed. See the corrections., ja: このケースは計算できませんでした。指摘事項を確認してください。}
other_pipes: {en: "Other pipes that carry water (not part of the total):", ja: "水の流れるその他の配管（合計には含みません）:"}
loops: {en: "Balance of the loops (the two ways round lose the same):", ja: "ループの釣合い（両方向の損失が等しくなります）:"}
loop.forward: {en: "Loop {number}, one way", ja: "ループ{number} 順方向"}
loop.backward: {en: "Loop {number}, the other way", ja: "ループ{number} 逆方向"}

zone.kind: {en: Beyond the valve, ja: 二次側の配管等}
zone.pipe: {en: "{name} (m)", ja: "{name}（m）"}
zone.hose: {en: "Flexible hose, {name} (pieces)", ja: "巻出フレキ {name}（本）"}
zone.each: {en: L in each m or piece, ja: 単位当たりの容量 (L)}
zone.total_amount: {en: In all, ja: 全体の数量}
zone.total_l: {en: In all (L), ja: 全体の容量 (L)}
zone.route_amount: {en: To the farthest head, ja: 末端までの数量}
zone.route_l: {en: To the farthest head (L), ja: 末端までの容量 (L)}
zone.figure: {en: Figure, ja: 項目}
zone.recomputed: {en: Recomputed, ja: 再計算値}
zone.at_farthest: {en: At the farthest head, ja: 末端ヘッドでの値}
zone.claimed: {en: Claimed, ja: 計算書の値}
zone.difference: {en: Claim less recomputed, ja: 差（計算書−再計算）}
zone.remarks: {en: Corrections, ja: 指摘事項}
zone_note:
  en: Pb to Pd are at the least favoured head. A claim is judged at the farthest head, whose figure is shown where it differs. The volumes are formulas; the flows and pressures do not follow them.
  ja: Pb～Pdは最も不利なヘッドでの値です。計算書の値は末端（最遠）ヘッドで照合しており、値が異なる場合は併記します。容量は数式ですが、流量と圧力はそれに連動しません。

at_least: {en: ", at least", ja: （下限値）}
at_most: {en: ", at most", ja: （上限値）}
head.available_at: {en: "{called} ({flow} L/min)", ja: "{called}（{flow} L/min）"}
head.margin: {en: Margin (negative if short), ja: 余裕（負の値は不足）}
head.total_volume_l: {en: Total volume (L), ja: 二次側総配管容量 (L)}
head.route_volume_l: {en: Volume to the farthest head (L), ja: 末端ヘッドまでの配管容量 (L)}
head.design_volume_l: {en: Volume at which the flows are read (L), ja: 流量を読む配管容量 (L)}
head.flow_a_lpm: {en: Flow A (L/min), ja: 流量A (L/min)}
head.flow_b_lpm: {en: Flow B (L/min), ja: 流量B (L/min)}
head.pa_m: {en: Pa (m), ja: 必要給水圧力Pa (m)}
head.pb_m: {en: Pb (m), ja: 必要給水圧力Pb (m)}
head.pc_m: {en: Pc (m), ja: 必要給水圧力Pc (m)}
head.pd_m: {en: Pd (m), ja: 必要給水圧力Pd (m)}
head.test_pressure_m: {en: Test pressure (m), ja: 放水試験圧力値 (m)}
sheet.plan: {en: Plan, ja: 是正計画}
title.plan: {en: Plan of remedies, ja: 是正計画}
