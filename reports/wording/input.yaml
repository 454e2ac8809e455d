heading: {en: "The input cannot be used. Problems found: {count}", ja: "入力を処理できません。問題が{count}件あります。"}
line: {en: "line {line}", ja: "{line}行目"}
line_column: {en: "line {line}, column {column}", ja: "{line}行目 {column}文字目"}
line_path: {en: "line {line}, {path}", ja: "{line}行目 {path}"}
suggestion: {en: " Did you mean {name}?", ja: "{name} の誤りではありませんか。"}

no_such_file: {en: There is no such file or folder., ja: ファイル又はフォルダーがありません。}
no_permission:
  en: Access was denied. If it is open in another program, close it there.
  ja: アクセスできません。他のプログラムで開いている場合は閉じてください。
is_folder: {en: "This is a folder, not a file.", ja: ファイルではなくフォルダーです。}
disk_full: {en: The disk is full., ja: ディスクの空きがありません。}
os_error: {en: "The system reported: {detail}.", ja: "システムのエラー: {detail}"}
cannot_write: {en: "Cannot write it. {cause}", ja: "書き込めません。{cause}"}
not_utf8: {en: This is not UTF-8 text. Save it as UTF-8., ja: UTF-8のテキストではありません。UTF-8で保存してください。}
not_json:
  en: "This is not valid JSON ({detail}). Look for a missing or extra comma, quote or bracket."
  ja: "JSONとして読めません（{detail}）。カンマ、引用符、括弧の過不足を確かめてください。"
json_beyond_reason:
  en: The JSON is nested too deeply, or holds a number with thousands of digits.
  ja: JSONの入れ子が深すぎるか、数値の桁数が多すぎます。
duplicate_key: {en: This key is given twice. Keep one., ja: 同じ項目が2回書かれています。1つにしてください。}

missing: {en: "This is required, and missing.", ja: 必須の項目がありません。}
missing_from_pipe:
  en: This is required. Give it on the pipe or in pipe_defaults.
  ja: 必須の項目がありません。配管又は pipe_defaults に記入してください。
unknown_field: {en: "There is no such field.{hint}", ja: "この項目名は使えません。{hint}"}
not_a_choice: {en: "{value} is not one of: {choices}.{hint}", ja: "{value} は使えません（使える値: {choices}）。{hint}"}
empty: {en: This must not be empty., ja: 空にはできません。}
negative: {en: "{value} is negative. It must be 0 or more.", ja: "{value} は負の値です。0以上にしてください。"}
not_positive: {en: "{value} is too small. It must be more than 0.", ja: "{value} は小さすぎます。0より大きい値にしてください。"}
too_small: {en: "{value} is too small. The least is {limit}.", ja: "{value} は小さすぎます。{limit}以上にしてください。"}
too_large: {en: "{value} is too large. The most is {limit}.", ja: "{value} は大きすぎます。{limit}以下にしてください。"}
invalid: {en: "{value} cannot be used here.", ja: "{value} はここには使えません。"}
expected_number: {en: "{value} is not a number.", ja: "{value} は数値ではありません。"}
expected_whole_number: {en: "{value} is not a whole number.", ja: "{value} は整数ではありません。"}
expected_finite: {en: "{value} is not a finite number.", ja: "{value} は有限の数値ではありません。"}
expected_flag: {en: "{value} is not true or false.", ja: "{value} ではなく true 又は false にしてください。"}
expected_text: {en: "{value} is not text.", ja: "{value} は文字列ではありません。"}
expected_date: {en: "{value} is not a date such as 2026-06-01.", ja: "{value} は日付として読めません（例: 2026-06-01）。"}
expected_list: {en: "A list [ … ] belongs here, not {value}.", ja: "{value} ではなくリスト [ … ] にしてください。"}
expected_object: {en: "An object {{ … }} belongs here, not {value}.", ja: "{value} ではなくオブジェクト {{ … }} にしてください。"}
expected_size: {en: "{value} is not a nominal size such as 25A.", ja: "{value} は呼びとして読めません（例: 25A）。"}
expected_pair: {en: "A corner is two numbers, [x, y].", ja: "頂点は2つの数値 [x, y] にしてください。"}

duplicate_id: {en: "The id {name} is already used above.", ja: "名前 {name} が重複しています。"}
listed_twice: {en: "{name} is listed twice.", ja: "{name} が2回書かれています。"}
no_such_id: {en: "There is no {name} in {kind}.{hint}", ja: "{name} は {kind} にありません。{hint}"}
pipe_to_itself: {en: "Both ends of the pipe are on node {name}.", ja: "配管の両端が同じ節点 {name} です。"}
cut_off:
  en: "No pipe leads from the supply ({supply}) to node {name}."
  ja: "節点 {name} が給水元（{supply}）と配管でつながっていません。"
inside_loop:
  en: This cannot be on a pipe inside a loop. Give a device there as a fitting with its equivalent length.
  ja: ループ内の配管には指定できません。ループ内の機器は、等価管長を持つ管継手として記入してください。
detector_required:
  en: "A sprinkler system must state this: none, wet, dry or preaction."
  ja: スプリンクラー設備では流水検知装置の種別（none、wet、dry、preaction）が必須です。
valve_units_required: {en: A SPlash system needs at least one valve unit., ja: SPlashには電動弁ユニットが1台以上必要です。}
valve_units_unused:
  en: Only a SPlash system has valve units. Set system.type to splash, or remove them.
  ja: 電動弁ユニットを記入できるのはSPlashだけです。system.type を splash にするか、削除してください。
highest_below_least:
  en: "The highest pressure, {most} MPa, is below pressure_mpa, {least} MPa."
  ja: "最高の圧力 {most} MPa が pressure_mpa の {least} MPa を下回っています。"
needed_with: {en: "This is needed together with {other}.", ja: "{other} と併せて記入してください。"}
not_both: {en: "Give {one} or {other}, not both.", ja: "{one} と {other} は、どちらか一方だけを記入してください。"}
no_such_size:
  en: "{material} does not come in {size}. Its sizes are {sizes}."
  ja: "{material} に呼び {size} はありません（呼び: {sizes}）。"
ambiguous_size:
  en: "A bare {size} is ambiguous on {material}: write A or Su after it. 25A is 30Su, and 25Su is smaller."
  ja: "{material} の呼び {size} は、AかSuかが分かりません。25Aは30Suに当たり、25Suはそれより細い管です。"
bore_is_fixed:
  en: "The table fixes the bore of {material} {size} at {bore} mm. The sheet's figure belongs in claimed.bore_mm."
  ja: "{material} {size} の内径は表により {bore} mm です。計算書の値は claimed.bore_mm に記入してください。"
coefficient_is_fixed:
  en: "The notice fixes the coefficient of {material}. The sheet's figure belongs in claimed.coefficient."
  ja: "{material} の係数は告示で定められています。計算書の値は claimed.coefficient に記入してください。"
curve_rises:
  en: "The pump curve rises, from {head} m at {flow} L/min to {top} m at {next_flow} L/min."
  ja: "揚程曲線が右上がりです（{flow} L/min で {head} m、{next_flow} L/min で {top} m）。"
curve_repeats: {en: "The pump curve has two points at {flow} L/min.", ja: "揚程曲線に {flow} L/min の点が2つあります。"}
outline_too_few: {en: An outline needs at least three different corners., ja: 輪郭には異なる頂点が3つ以上必要です。}
outline_crosses:
  en: The outline crosses or touches itself. List the corners in order round the room.
  ja: 輪郭が自己交差しています。頂点を室の周りに沿って順に並べてください。
