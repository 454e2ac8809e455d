about: {en: "Write a starter to fill in, as a workbook or JSON.", ja: 記入例の入ったひな形（Excel又はJSON）を作ります。}
output: {en: "the file to write, ending in .xlsx or .json", ja: 作るファイル（拡張子は .xlsx 又は .json）}
type: {en: "the kind of system: {types} (default: sprinkler)", ja: "設備の種類: {types}（既定は sprinkler）"}
scope:
  en: "route to copy a calculation sheet, or whole for every pipe and outlet (default: whole)"
  ja: 計算書を書き写す場合は route、すべての配管とヘッド・消火栓を記入する場合は whole（既定は whole）
force: {en: replace the file if it exists, ja: 同じ名前のファイルがあれば上書きします}
suffix: {en: "End the name in .xlsx for a workbook, or in .json.", ja: ファイル名の末尾を .xlsx（Excel）又は .json にしてください。}
exists:
  en: "This file exists. Choose another name, or add --force to replace it."
  ja: 同じ名前のファイルがあります。別の名前にするか、上書きする場合は --force を付けてください。
written:
  en: "Wrote {path}, with an example of {system}. Replace the example with your design, then run: haikan check {argument}"
  ja: "{path} を作りました（{system}の記入例入り）。記入例を実際の設計に書き換えてから、次を実行してください: haikan check {argument}"
