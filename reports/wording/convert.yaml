about: {en: "Convert a design to haikan's JSON or workbook.", ja: 計算書やIFCモデルなどを、haikan の様式のJSON又はExcelに変換します。}
input: {en: "a contractor's sheet, an IFC model, JSON or a workbook", ja: 変換するファイル（計算書、IFCモデル、JSON又はExcel）}
output: {en: "the file to write: .json or .xlsx", ja: 書き出すファイル（.json 又は .xlsx）}
starter:
  en: write a facts file to fill in, with the model's ids, in place of the design
  ja: 設計の代わりに、モデルの名前が入った補足ファイルのひな形を書き出します

unknown_suffix: {en: The output's name must end in .json or .xlsx., ja: 出力ファイルの拡張子は .json 又は .xlsx にしてください。}
starter_needs_model:
  en: --starter makes a facts file from an IFC model alone. Give it a model, and no --with.
  ja: --starter はIFCモデルだけから補足ファイルのひな形を作ります。モデルを指定し、--with は付けないでください。
starter_exists:
  en: This file exists, and a starter would wipe what is in it. Choose another name, or delete it first.
  ja: このファイルは既にあります。ひな形で上書きすると記入内容が消えるため、別の名前にするか、先に削除してください。
starter_written:
  en: "Wrote {path}. Fill in its blanks, then run: haikan check \"{model}\" --with \"{path}\""
  ja: "{path} を書き出しました。空欄を記入し、haikan check \"{model}\" --with \"{path}\" を実行してください。"

census:
  en: "In the model: pipes {pipes} ({length_m} m as drawn), fittings {fittings}, ports {ports}, connections {connections}."
  ja: "モデルの内容: 配管 {pipes}本（作図長 {length_m} m）、管継手 {fittings}個、ポート {ports}個、接続 {connections}箇所"
systems: {en: "Its systems: {systems}", ja: "モデルの系統: {systems}"}
written:
  en: "Wrote {path}: pipes {pipes} ({length_m} m), nodes {nodes}, outlets {outlets}, rooms {rooms}."
  ja: "{path} に書き出しました: 配管 {pipes}本（{length_m} m）、節点 {nodes}個、ヘッド・消火栓 {outlets}個、室 {rooms}室"
written_route: {en: "Wrote {path}: a route of {pipes} sections ({length_m} m).", ja: "{path} に書き出しました: {pipes}区間の経路（{length_m} m）"}
unclear: {en: "Not sure of these, which hold the design at review:", ja: "読取りの疑義（審査結果は要確認になります）:"}
discrepancy: {en: "Where the sheet disagrees with itself:", ja: "計算書の中で値が合わない箇所:"}
doubt: {en: "In doubt, which sends the design to review:", ja: "要確認（審査結果は要確認になります）:"}
left_out: {en: "Left out:", ja: "除外したもの:"}
overridden: {en: "Changed by the facts file:", ja: "補足ファイルで変更したもの:"}
inferred: {en: "Inferred:", ja: "推定したもの:"}
needed: {en: "Still needed before it can be checked:", ja: "審査するには、次の記入が必要です:"}
more: {en: "…and {count} more.", ja: "…ほか{count}件"}
