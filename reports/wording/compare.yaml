# haikan compare
title: {en: Comparison of a resubmission, ja: 再提出の比較}
old: {en: Before, ja: 前回}
new: {en: Now, ja: 今回}
file: {en: File, ja: ファイル}
checked: {en: Checked, ja: 判定の範囲}
warning:
  en: "Changes that nobody asked for, and that favour the design: {count}. Check them against the drawings."
  ja: "指摘していない変更で、設計に有利なものが{count}件あります。図面と照合してください。"
no_warning: {en: No change favours the design without answering a correction., ja: 指摘していない変更で、設計に有利なものはありません。}
no_changes: {en: No fact has changed., ja: 値の変更はありません。}
only_old: {en: This system is missing from the new file., ja: この設備は今回のファイルにありません。}
only_new: {en: This system was not in the old file., ja: この設備は前回のファイルにありませんでした。}
tally: {en: "Corrections: {counts}", ja: "指摘事項: {counts}"}
count.resolved: {en: "{count} resolved", ja: "解消 {count}件"}
count.remains: {en: "{count} remaining", ja: "未解消 {count}件"}
count.new: {en: "{count} new", ja: "新規 {count}件"}
count.dropped: {en: "{count} no longer checked", ja: "判定されなくなったもの {count}件"}
state.resolved: {en: resolved, ja: 解消}
state.remains: {en: remains, ja: 未解消}
state.new: {en: new, ja: 新規}
state.dropped: {en: no longer checked, ja: 判定なし}
dropped: {en: "What it compared is gone from the file, so it has not been shown to pass.", ja: 比べる対象がファイルからなくなったため、適合を確認できていません。}
by_unasked: {en: "This rests on changes that nobody asked for: {numbers}.", ja: "指摘していない変更（{numbers}）によるものです。"}
change_number: {en: "change {number}", ja: "変更{number}"}
old_number: {en: "was No. {number}", ja: "前回 No.{number}"}
new_number: {en: "now No. {number}", ja: "今回 No.{number}"}
resolved_at: {en: "No longer at: {places}", ja: "なくなった箇所: {places}"}
remains_at: {en: "Still at: {places}", ja: "残っている箇所: {places}"}
new_at: {en: "Newly at: {places}", ja: "新たな箇所: {places}"}
heading.unasked: {en: "Not asked for, and in the design's favour", ja: 指摘していない、設計に有利な変更}
heading.corrections: {en: The corrections, ja: 指摘事項の対応状況}
heading.asked: {en: Changes that answer a correction, ja: 指摘に対応する変更}
heading.other: {en: Other changes, ja: その他の変更}
heading.renamed: {en: Renamed, ja: 名前の変更}
column.place: {en: Place, ja: 箇所}
column.fact: {en: Fact, ja: 項目}
column.state: {en: State, ja: 状況}
column.correction: {en: Correction, ja: 指摘事項}
more_facts: {en: "{count} more facts", ja: "ほか{count}項目"}
rest_in_json: {en: "{count} more facts are in the JSON comparison.", ja: "ほか{count}項目は、JSON形式の比較にあります。"}
method:
  en: "Each effect is that of making the one change in the old design, so they need not add up to the whole difference."
  ja: 影響は、前回の設計にその変更だけを加えて求めた値です。合計は全体の差と一致しないことがあります。
not_stated: {en: not stated, ja: 記載なし}
no_row: {en: none, ja: なし}
numbered: {en: "No. {number} ({title})", ja: "No.{number}（{title}）"}
title.changed: {en: "{places}: {label}", ja: "{places}: {label}"}
title.removed: {en: "Removed: {places}", ja: "削除: {places}"}
title.added: {en: "Added: {places}", ja: "追加: {places}"}
title.both: {en: "{removed}. {added}", ja: "{removed}。{added}"}
title.claims_removed: {en: Figures of the submitted calculation were deleted, ja: 計算書の値の削除}
title.claims_added: {en: Figures were added to the submitted calculation, ja: 計算書の値の追加}
title.claims_changed: {en: Figures of the submitted calculation were changed, ja: 計算書の値の変更}
rows: {en: "{label}: {count} rows", ja: "{label} {count}行"}
namesake: {en: "{name} (another of that name)", ja: "{name}（同名の別のもの）"}
effect.head: {en: "Required head {change} m.", ja: "必要全揚程 {change} m。"}
effect.same_head: {en: The required head is the same., ja: 必要全揚程は変わりません。}
effect.unknown: {en: Its effect on the required head cannot be told by itself., ja: この変更だけによる必要全揚程の増減は求められません。}
effect.margin: {en: "Margin {change} m.", ja: "余裕 {change} m。"}
effect.answers: {en: "It answers {names}.", ja: "前回の {names}に対応します。"}
effect.lessens: {en: "It lessens {names}.", ja: "前回の {names}の解消に働きます。"}
effect.needed: {en: "Without it these would fare worse: {names}.", ja: "この変更がなければ、次の判定が悪くなります: {names}。"}
effect.unchecks: {en: "No longer checked: {names}.", ja: "次の項目が判定されなくなります: {names}。"}

about: {en: Compare a resubmission with what it replaces., ja: 再提出された設計を前回のものと比較します。}
option.old: {en: the design as it was first submitted, ja: 前回の設計（どの形式でも可）}
option.new: {en: the resubmission, ja: 今回の設計（どの形式でも可）}
option.old_with: {en: "facts for OLD, if they are not those of --with", ja: 前回の設計を補うファイル（--with と異なる場合）}
option.old_piping_system: {en: "the system to take from OLD, if it is not that of --piping-system", ja: 前回の設計から取り出す系統（--piping-system と異なる場合）}
forms: {en: "A comparison is written as .txt, .html or .json.", ja: 比較の出力先は .txt、.html 又は .json にしてください。}
