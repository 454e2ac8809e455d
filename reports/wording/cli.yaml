about:
  en: Recomputes and checks the friction-loss calculation of sprinkler and hydrant piping.
  ja: スプリンクラー設備・消火栓設備の配管の摩擦損失を再計算し、基準に適合するかを確かめます。
codes:
  en: "Exit codes: 0 pass, 1 fail, 2 unreadable input or wrong usage, 3 needs review."
  ja: "終了コード: 0 適合、1 不適合、2 入力又は使い方の誤り、3 要確認"
version: {en: show the version, ja: バージョンを表示します}
lang: {en: "language (default: Japanese on a Japanese locale, else English)", ja: 表示言語（既定は日本語環境なら ja、それ以外は en）}
rules_option: {en: "a fire department's rule pack, laid over the national rules", ja: 全国の基準に重ねる、消防本部のルールパック}
with: {en: "facts that the sheet or model lacks, as JSON or a workbook", ja: 計算書やモデルにない情報を補うファイル（JSON又はExcel）}
piping_system: {en: "the system to take from an IFC model, or the worksheet to take from a book of sheets", ja: IFCモデルから取り出す配管系統、又は計算書のシートの名前}
layouts: {en: "a layout file that says what a contractor's words mean, or a folder of them", ja: 業者の計算書の言葉の意味を指定する様式ファイル、又はそのフォルダー}
would_overwrite_input: {en: This is an input file. Choose another name for the output., ja: 入力ファイルと同じです。出力には別の名前を付けてください。}
internal_error:
  en: "haikan met a fault of its own, and checked nothing: {detail}. Set HAIKAN_TRACEBACK=1 for details, and please report it."
  ja: "haikan の内部エラーのため、審査できませんでした: {detail}。環境変数 HAIKAN_TRACEBACK=1 で詳細を表示し、開発者にお知らせください。"

check: {en: Check one submission., ja: 設計を1件審査します。}
check_file: {en: "a contractor's sheet (Excel, CSV or PDF), haikan's workbook or JSON, or an IFC model", ja: 計算書（Excel、CSV、PDF）、haikan の様式のExcel・JSON、又はIFCモデル}
format: {en: "default: from the suffix of -o, else text", ja: 出力形式（既定は -o の拡張子による。なければ text）}
output: {en: write the report to this file, ja: 報告書をこのファイルに書き出します}
needs_output: {en: A workbook needs a file. Add -o report.xlsx., ja: Excel形式には出力先が必要です。-o report.xlsx を付けてください。}
written: {en: "{verdict} ({checked}). The report is in {path}.", ja: "{verdict}（{checked}）。報告書: {path}"}

rules: {en: "List the rules, or explain one.", ja: ルールの一覧又は1件の説明を表示します。}
rule_id: {en: the rule to explain, ja: 説明するルールのID}
facts: {en: list the facts that a rule can use, ja: ルールに使える測定項目の一覧を表示します}
no_such_rule: {en: "There is no such rule.{hint}", ja: "このIDのルールはありません。{hint}"}
