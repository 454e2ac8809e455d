# `haikan fix`, and the plan in a report.
about: {en: "Write the design with its remedies carried out, and blank sizes chosen", ja: 是正計画を反映し、空欄の呼びを決めた設計を書き出します}
file: {en: The design. It is never altered., ja: 設計のファイル（書き換えません）}
output: {en: "The file to write: .xlsx or .json", ja: 書き出すファイル（.xlsx 又は .json）}
changes: {en: "Changes:", ja: "変更の内容:"}
no_changes: {en: There is nothing that haikan can change., ja: 変更できる点はありません。}
stage.layout: {en: layout, ja: 配置・仕様}
stage.sizes: {en: pipes, ja: 配管}
stage.supply: {en: supply, ja: 加圧送水装置・水源}
stage.sheet: {en: sheet, ja: 計算書}
left: {en: "What is left:", ja: "残る事項:"}
left_one: {en: "{status}: {title} [{rule}]. {reason}", ja: "{status}: {title} [{rule}] {reason}"}
left_of: {en: "{status}: {title} [{rule}], {subjects}. {reason}", ja: "{status}: {title} [{rule}]（{subjects}）{reason}"}
written:
  en: "Wrote {path}, with these changes made. Its verdict is {verdict}. Carry the changes over to the drawings before you submit."
  ja: "以上を反映した設計を {path} に書き出しました。判定は「{verdict}」です。提出の前に、変更を図面にも反映してください。"
unclear:
  en: "The sheet was not read with certainty, so nothing was changed. Settle this first: {note}"
  ja: "計算書の読取りに疑義があるため、変更していません。先に次の点を解消してください。{note}"
cannot_size:
  en: "No sizes could be chosen for the pipes that have none. {reason}"
  ja: "呼びが空欄の配管の呼びを決められません。{reason}"
plan: {en: Plan of remedies, ja: 是正計画}
together.pass: {en: "These changes were recomputed together, and the design then passes.", ja: 次の変更をすべて行った設計を再計算し、適合することを確かめました。}
together.review:
  en: These changes were recomputed together. Nothing then fails, and some points are left for a person to decide.
  ja: 次の変更をすべて行った設計を再計算しました。不適合はなくなりますが、要確認の事項が残ります。
together.fail:
  en: These changes were recomputed together. They leave failures that need another design.
  ja: 次の変更をすべて行った設計を再計算しました。設計の見直しが必要な不適合が残ります。
