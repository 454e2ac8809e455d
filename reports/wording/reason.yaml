# The reasons that a rule does not word for itself.
unchecked: {en: "Not checked. {lacks}", ja: "判定できません。{lacks}"}
to_confirm: {en: "Left to confirm on the drawings. {lacks}", ja: "図面等での確認事項としました。{lacks}"}
confirm_rule: {en: "{title}, which the file does not show.", ja: "{title}（ファイルに記載がなく、判定していません）。"}
disabled: {en: The local rule pack switches this rule off., ja: このルールは、ルールパックにより停止されています。}
other_dates: {en: The rule is not in force on the day of submission., ja: 届出日には適用されないルールです。}
other_system: {en: The rule is for another kind of system., ja: この種類の設備には適用されません。}
nothing_to_check: {en: The design has nothing that this rule looks at., ja: この設計には、対象となるものがありません。}

holds_met: {en: "{label}.", ja: "{label}ことを確認しました。"}
holds_unmet: {en: "This does not hold: {label}.", ja: "「{label}」という条件を満たしません。"}
rule_met: {en: "{label}: the condition holds.", ja: "{label}: 条件を満たします。"}
rule_unmet: {en: "{label}: the condition does not hold.", ja: "{label}: 条件を満たしません。"}
at_most_met: {en: "{label}: {value}, no more than {limit}.", ja: "{label}は {value} で、{limit} 以下です。"}
at_most_unmet: {en: "{label}: {value}, but it must be at most {limit}.", ja: "{label}は {value} です。{limit} 以下としてください。"}
at_least_met: {en: "{label}: {value}, no less than {limit}.", ja: "{label}は {value} で、{limit} 以上です。"}
at_least_unmet: {en: "{label}: {value}, but it must be at least {limit}.", ja: "{label}は {value} です。{limit} 以上としてください。"}
under_met: {en: "{label}: {value}, under {limit}.", ja: "{label}は {value} で、{limit} 未満です。"}
under_unmet: {en: "{label}: {value}, but it must be under {limit}.", ja: "{label}は {value} です。{limit} 未満としてください。"}
over_met: {en: "{label}: {value}, over {limit}.", ja: "{label}は {value} で、{limit} を超えています。"}
over_unmet: {en: "{label}: {value}, but it must be over {limit}.", ja: "{label}は {value} です。{limit} を超える必要があります。"}
equals_met: {en: "{label}: {value}.", ja: "{label}は {value} です。"}
equals_unmet: {en: "{label}: {value}, but it must be {limit}.", ja: "{label}は {value} です。{limit} としてください。"}
one_of_met: {en: "{label}: {value}, which is allowed.", ja: "{label}は {value} で、認められています。"}
one_of_unmet: {en: "{label}: {value}, but it must be one of {limit}.", ja: "{label}は {value} です。{limit} のいずれかとしてください。"}
agrees_with_met: {en: "{label}: {value}, which agrees with {limit}.", ja: "{label}は {value} で、再計算の {limit} と一致します。"}
agrees_with_unmet: {en: "{label}: {value}, which does not agree with {limit}.", ja: "{label}は {value} で、{limit} と一致しません。"}
within_rounding: {en: "{label}: {value}, within the allowance for rounding of {limit}.", ja: "{label}は {value} で、{limit} との差は許容範囲内です。"}
safe_side: {en: "{label}: {value} against {limit}, on the safe side by {gap}.", ja: "{label}は {value} で、再計算の {limit} より {gap} 安全側です。"}

and_unlisted: {en: "{outlets} and the sheet's other outlets", ja: "{outlets} ほか"}
by_way_of: {en: "{outlets} (whose water must be lifted to {node})", ja: "{outlets}（途中の {node} まで水を上げる必要があります）"}
out_of_sight: {en: walls hide it from every head, ja: どのヘッドからも壁に遮られます}
from_head: {en: "{far} m from the nearest head in sight", ja: "見通せる最寄りのヘッドから {far} m です"}
local_source: {en: "{source} (changed by {pack})", ja: "{source}（{pack}により変更）"}
older_text:
  en: "{reason} The law was read only as it has stood since {day}, and an earlier design may be spared."
  ja: "{reason}なお、{day} より前の規定と経過措置は確認していないため、要確認としました。"
water_by_count: {en: "{count} × {each} m³", ja: "{count} 個 × {each} m³"}
water_in_all: {en: "{volume} m³ for the whole system", ja: "設備全体で {volume} m³"}
water_by_area: {en: "{area} m² × {density} L/min × {minutes} min", ja: "{area} m² × {density} L/min × {minutes} 分"}
water_with_pipes:
  en: "{area} m² × {density} L/min × {minutes} min, with {pipes} m³ to fill the pipes"
  ja: "{area} m² × {density} L/min × {minutes} 分 ＋ 配管内 {pipes} m³"
and_shared: {en: ", and {amount} for other systems", ja: " ＋ 他の設備 {amount}"}
cover: {en: "within {least} m of a head in plan", ja: "ヘッドから水平距離 {least} m 以内"}
cover_by_construction:
  en: "within {least} m of a head in plan, or {most} m in a fireproof building"
  ja: "ヘッドから水平距離 {least} m（耐火建築物は {most} m）以内"
sidewall_cover: {en: "within {aside} m to the side of a head and {ahead} m in front", ja: "ヘッドの両側 {aside} m、前方 {ahead} m の範囲"}
confirm_rooms: {en: " Not judged: {rooms}.", ja: "（未判定の室: {rooms}）"}
