# The letter of corrections.
title: {en: Notice of corrections, ja: 指摘事項通知書}
blank_number: {en: "No.", ja: 第　　　　　号}
blank_date: {en: "Date:", ja: 令和　　年　　月　　日}
blank_deadline: {en: "________________", ja: 令和　　年　　月　　日}
opening:
  en: "We have reviewed the design below, which was submitted on {date}. Please deal with the following and reply by {deadline}."
  ja: "{date}付けで届出のあった下記の設計を審査したところ、次のとおり指摘事項がありましたので通知します。{deadline}までに是正又は回答してください。"
opening_none:
  en: "We have reviewed the design below, which was submitted on {date}, and have no corrections to ask for."
  ja: "{date}付けで届出のあった下記の設計を審査したところ、指摘事項はありませんでしたので通知します。"
note: {en: Particulars, ja: 記}
end: {en: End, ja: 以上}
column.item: {en: Correction, ja: 指摘事項}
column.reply: {en: Reply, ja: 回答欄}
heading.rejected: {en: Found on the drawings, ja: 図面の確認による事項}
request.rejected: {en: The drawings do not show the following. Please correct them., ja: 次の事項を図面で確認できませんでした。是正してください。}
suggestion: {en: "For reference, what would pass", ja: 是正案（参考）}
comment: {en: "Reviewer's comment", ja: 審査者の意見}
settled:
  en: "The numbers are those of the report. These need no reply, having been accepted or waived: {numbers}."
  ja: "番号は審査結果の報告書と同じです。No.{numbers} は、了承又は特例の適用により回答を要しません。"
field.to: {en: Addressee, ja: 宛先}
field.number: {en: Number of the letter, ja: 文書番号}
field.date: {en: Date of the letter, ja: 通知日}
field.deadline: {en: Deadline, ja: 回答期限}
field.sender: {en: Sender, ja: 発信者}
field.contact: {en: Contact, ja: 問合せ先}
field.remarks: {en: Remarks, ja: 備考}
deadline_too_early: {en: It is before the date of the letter., ja: 通知日より前の日付です。}
about: {en: "Write the letter of corrections, to print on A4.", ja: 指摘事項通知書（A4）を作成します。}
option.output: {en: "write the letter to this file, as HTML", ja: 通知書をこのファイル（HTML）に書き出します}
option.decisions: {en: "a reviewer's decisions: what they accept or waive is left out", ja: 審査記録のファイル（了承又は特例を適用した項目を除きます）}
needs_html: {en: "The letter is HTML: end the name with .html, and print it from a browser.", ja: 通知書はHTML形式です。名前を .html で終え、ブラウザーから印刷してください。}
written: {en: "The letter is in {path}. Open it in a browser and print it.", ja: "通知書: {path}（ブラウザーで開いて印刷してください）"}
