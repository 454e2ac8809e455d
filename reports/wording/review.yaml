# A reviewer's decisions.
title: {en: "Reviewer's conclusion", ja: 審査者の結論}
decision: {en: Decision, ja: 審査者の判断}
line: {en: "Reviewer's conclusion: {conclusion}", ja: "審査者の結論: {conclusion}"}
conclusion.accepted: {en: No objection, ja: 支障なし}
conclusion.waived: {en: "No objection, with a waiver", ja: 支障なし（特例適用）}
conclusion.rejected: {en: To be corrected, ja: 要是正}
conclusion.pending: {en: Not yet decided, ja: 審査中}
outcome.accepted: {en: accepted, ja: 了承}
outcome.waived: {en: waived under Article 32, ja: 令第32条の特例}
outcome.confirmed: {en: confirmed, ja: 確認済み}
outcome.rejected: {en: rejected, ja: 要是正}
action.accepted: {en: Accept, ja: 了承する}
action.waived: {en: Waive under Article 32, ja: 令第32条の特例を適用する}
action.confirmed: {en: Confirm, ja: 確認済みにする}
action.rejected: {en: Reject, ja: 是正を求める}
state.holds: {en: holds, ja: 有効}
state.lapsed: {en: lapsed, ja: 失効}
state.gone: {en: no longer needed, ja: 対象なし}
tally: {en: "(places: {counts})", ja: "（{counts}）"}
count.accepted: {en: "{count} accepted", ja: "了承 {count}か所"}
count.waived: {en: "{count} waived", ja: "特例 {count}か所"}
count.confirmed: {en: "{count} confirmed", ja: "確認済み {count}か所"}
count.rejected: {en: "{count} rejected", ja: "要是正 {count}か所"}
count.undecided: {en: "{count} undecided", ja: "未判断 {count}か所"}
lapsed:
  en: "Decisions that have lapsed, because the figures under them changed: {count}."
  ja: "前提の値が変わったため、{count}か所の判断が失効しています。"
decided: {en: "{reason} ({by}, {on})", ja: "{reason}（{by}、{on}）"}
only: {en: "{places}: {text}", ja: "{places}: {text}"}
was.lapsed:
  en: "The design has changed since this was {outcome}: {text}. It then read: {said}"
  ja: "判断の後に前提の値が変わりました。改めて判断してください。以前の判断は「{outcome}」、{text}。当時の内容: {said}"
was.gone: {en: "{said} This was {outcome}: {text}", ja: "{said} 以前の判断は「{outcome}」、{text}"}
heading.gone: {en: Decisions on findings that are no longer open, ja: 対象の指摘がなくなった判断}

not_decisions:
  en: This is not a file of decisions, or it is damaged. Use one that the page or haikan decide has saved.
  ja: 審査記録のファイルではないか、壊れています。画面又は haikan decide で保存したファイルを指定してください。
newer: {en: A later release of haikan wrote these decisions. Update haikan., ja: 新しい版の haikan で保存された審査記録です。haikan を更新してください。}
no_such_item: {en: Nothing of this number or key is open in this design., ja: この番号又はキーの項目は、この設計にはありません。}
unfit_outcome: {en: "This item can only be one of: {allowed}.", ja: "この項目で選べる判断は、{allowed} です。"}
needs.reason: {en: "Give a reason, in at most 2,000 characters.", ja: 理由を2000字以内で記入してください。}
needs.by: {en: Give the name of whoever decides., ja: 判断した人の氏名を記入してください。}
needs.on: {en: "Give the day of the decision, as 2026-06-01.", ja: 判断した日を 2026-06-01 の形で記入してください。}

about: {en: "List what is open in a design, or record a decision on it.", ja: 判断が必要な項目を表示し、又は判断を記録します。}
option.decisions: {en: "a reviewer's decisions, to show beside the verdict", ja: 判定と並べて示す、審査者の判断（審査記録のファイル）}
option.file: {en: "the file of decisions, which is made if need be", ja: 審査記録のファイル（なければ作成します）}
option.accepted: {en: accept items that need review or are unchecked, ja: 要確認又は未判定の項目を了承します}
option.waived: {en: waive failures under Article 32 of the Order, ja: 不適合の項目に令第32条の特例を適用します}
option.confirmed: {en: tick things to confirm on the drawings, ja: 図面で確認する事項を確認済みにします}
option.rejected: {en: require that items be corrected, ja: 項目の是正を求めます}
option.withdraw: {en: take decisions back, ja: 判断を取り消します}
option.reason: {en: why, ja: 理由}
option.by: {en: who decides, ja: 判断した人の氏名}
option.on: {en: "the day, as 2026-06-01 (default: today)", ja: 判断した日（2026-06-01 の形。既定は今日）}
how:
  en: "Name an item by its number, or one place of it by its key."
  ja: 項目は番号で、その中の1か所はキーで指定します。
nothing_open: {en: Nothing is open., ja: 判断が必要な項目はありません。}
to_confirm: {en: to confirm, ja: 図面で確認}
