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
read_only: {en: "The file is read-only. Choose another name, or make it writable.", ja: 読み取り専用のファイルです。別の名前を指定するか、読み取り専用を解除してください。}
closed: {en: It has been closed., ja: 出力先が閉じられています。}
os_error: {en: "The system reported: {detail}.", ja: "システムのエラー: {detail}"}
cannot_write: {en: "Cannot write it. {cause}", ja: "書き込めません。{cause}"}
not_json:
  en: "This is not valid JSON. Look for a missing or extra comma, quote or bracket. JSON has no comments."
  ja: "JSONとして読めません。カンマ、引用符、括弧の過不足を確かめてください。JSONにコメントは書けません。"
long_number: {en: The JSON holds a number with thousands of digits., ja: JSONに桁数が多すぎる数値があります。}
duplicate_key: {en: This key is given twice. Keep one., ja: 同じ項目が2回書かれています。1つにしてください。}

missing: {en: "This is required, and missing.", ja: 必須の項目がありません。}
missing_from_pipe:
  en: This is required. Give it on the pipe, or as a default for pipes (pipe_defaults).
  ja: 必須の項目がありません。配管ごと又は配管の既定値（pipe_defaults）に記入してください。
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
no_such_id: {en: "There is no {name} among the {kind}.{hint}", ja: "{name} という名前の{kind}はありません。{hint}"}
pipe_to_itself: {en: "Both ends of the pipe are on node {name}.", ja: "配管の両端が同じ節点 {name} です。"}
cut_off:
  en: "No pipe leads from the supply ({supply}) to node {name}."
  ja: "節点 {name} が加圧送水装置（{supply}）と配管でつながっていません。"
inside_loop:
  en: This cannot be on a pipe inside a loop. Give a device there as a fitting with its equivalent length.
  ja: ループ内の配管には指定できません。ループ内の機器は、等価管長を持つ管継手として記入してください。
wrong_way:
  en: "Water can run only from {name}, and none can reach {name}. Are From and To the wrong way round?"
  ja: "{name} の側からしか流れない配管ですが、{name} に水が届きません。始点と終点が逆になっていませんか。"
only_test_valves:
  en: Every outlet is a test valve or an auxiliary hydrant. List the heads or hydrants too.
  ja: テスト弁・補助散水栓しかありません。ヘッド又は消火栓も記入してください。
missing_unless_route:
  en: "This is required, and missing. If the file follows one route of a calculation sheet, make the scope (system.scope) route."
  ja: 必須の項目がありません。計算書の1つの経路だけを記入した場合は、記入の範囲（system.scope）を「経路」（route）にしてください。
only_on_route:
  en: Only a route has this. Make the scope (system.scope) route, or remove it.
  ja: この項目を使えるのは経路の入力だけです。記入の範囲（system.scope）を「経路」（route）にするか、削除してください。
ends_on_all_or_none:
  en: Name both ends of every section, or of none.
  ja: 始点と終点は、すべての区間に記入するか、すべて空欄にしてください。
which_end:
  en: The flows and sizes do not show which end is the supply's. Say whether the first section is at the outlet or at the supply.
  ja: 流量と呼びからは、どちらの端が加圧送水装置か分かりません。最初の区間が末端側か加圧送水装置側かを記入してください。
rise_required:
  en: Give the rise from the supply to the outlet, or the rise of each section. It may be 0, or negative.
  ja: 加圧送水装置から末端までの落差、又は区間ごとの立上げ高さを記入してください（0や負の値も使えます）。
rises_differ:
  en: "This is {stated} m, but the other heights and rises make it {found} m."
  ja: "{stated} m とありますが、他の高さ・立上げ高さからは {found} m になります。"
finish_beside_rooms: {en: "The file lists rooms. Give each its own finish instead.", ja: 室の一覧がある場合は、内装仕上げを室ごとに記入してください。}
claims_beside_cases:
  en: The file lists cases, so the sheet's figures belong under each case's claims.
  ja: 計算ケースがある場合は、計算書の値をケースごとに記入してください。
valve_place:
  en: Mark the sections that lie past the valve unit (secondary), or give each valve unit its node.
  ja: 電動弁の二次側にある区間に印（secondary）を付けるか、電動弁ユニットごとに節点を記入してください。
route_over_total: {en: This is more than the length in the whole zone., ja: 二次側の総延長を超えています。}
zone_lengths: {en: zone lengths, ja: 二次側配管の延長}
detector_required:
  en: "A sprinkler system must state this: none, wet, dry or preaction."
  ja: スプリンクラー設備では流水検知装置の種別（なし none、湿式 wet、乾式 dry、予作動式 preaction）が必須です。
valve_units_required: {en: A SPlash system needs at least one valve unit., ja: SPlashには電動弁ユニットが1台以上必要です。}
valve_units_unused:
  en: Only a SPlash system has valve units. Make the kind of system splash, or remove them.
  ja: 電動弁ユニットを記入できるのはSPlashだけです。設備の種類を SPlash にするか、削除してください。
highest_below_least:
  en: "The highest pressure, {most} MPa, is below the supply pressure, {least} MPa."
  ja: "最高の圧力 {most} MPa が 加圧送水装置の圧力 {least} MPa を下回っています。"
field: {en: "{label} ({name})", ja: "{label}（{name}）"}
needed_with: {en: "This is needed together with {other}.", ja: "{other}と併せて記入してください。"}
not_both: {en: "Give {one} or {other}, not both.", ja: "{one}と{other}は、どちらか一方だけを記入してください。"}
no_such_size:
  en: "{material} does not come in {size}. Its sizes are {sizes}."
  ja: "{material} に呼び {size} はありません（呼び: {sizes}）。"
ambiguous_size:
  en: "A bare {size} is ambiguous on {material}: write A or Su after it. 25A is 30Su, and 25Su is smaller."
  ja: "{material} の呼び {size} は、AかSuかが分かりません。25Aは30Suに当たり、25Suはそれより細い管です。"
bore_is_fixed:
  en: "The table fixes the bore of {material} {size} at {bore} mm. The sheet's figure belongs in the claimed bore (claimed.bore_mm)."
  ja: "{material} {size} の内径は表により {bore} mm です。計算書の値は「計算書の内径」（claimed.bore_mm）に記入してください。"
coefficient_is_fixed:
  en: "The notice fixes the coefficient of {material}. The sheet's figure belongs in the claimed coefficient (claimed.coefficient)."
  ja: "{material} の係数は告示で定められています。計算書の値は「計算書の係数」（claimed.coefficient）に記入してください。"
curve_rises:
  en: "The pump curve rises, from {head} m at {flow} L/min to {top} m at {next_flow} L/min."
  ja: "性能曲線が右上がりです（{flow} L/min で {head} m、{next_flow} L/min で {top} m）。"
curve_repeats: {en: "The pump curve has two points at {flow} L/min.", ja: "性能曲線に {flow} L/min の点が2つあります。"}
outline_too_few: {en: An outline needs at least three different corners., ja: 輪郭には異なる頂点が3つ以上必要です。}
outline_crosses:
  en: The outline crosses or touches itself. List the corners in order round the room.
  ja: 輪郭が自己交差しています。頂点を室の周りに沿って順に並べてください。

file_too_large: {en: "The file is larger than the limit of {most} MB.", ja: "ファイルの大きさが上限の {most} MB を超えています。"}
unpacks_too_large: {en: "Unpacked, it is larger than the limit of {most} MB.", ja: "展開後の大きさが上限の {most} MB を超えています。"}
too_many: {en: "It has more {what} than the limit of {most}.", ja: "{what}の数が上限の {most} を超えています。"}
too_deep: {en: "It is nested deeper than the limit of {most} levels.", ja: "入れ子の深さが上限の {most} 段を超えています。"}
zip_members: {en: packed files, ja: 圧縮されたファイル}
values: {en: values, ja: 値}
nodes: {en: nodes, ja: 節点}
pipes: {en: pipes, ja: 配管}
outlets: {en: outlets, ja: ヘッド・消火栓}
cases: {en: cases, ja: 計算ケース}
rooms: {en: rooms, ja: 室}
zones: {en: zones, ja: 放水区域}
valve_units: {en: valve units, ja: 電動弁ユニット}
shared_flows: {en: shared flows, ja: 共用流量}
import_notes: {en: import notes, ja: 読込みの記録}
damaged:
  en: The file is damaged or cut short. Save or copy it again from the original.
  ja: ファイルが壊れているか、途中で切れています。元のファイルから保存又はコピーし直してください。
encrypted:
  en: It is protected by a password. Save a copy with no password.
  ja: パスワードで保護されています。パスワードを外して保存し直してください。
zip_method:
  en: It is packed by an unusual method, such as the Deflate64 that Windows uses for large zips. Unpack the zip, and give the folder or the files in it.
  ja: haikan では読めない方式（Windowsが大きなZIPに使う Deflate64 など）で圧縮されています。ZIPを展開し、そのフォルダー又は中のファイルを指定してください。
unknown_encoding:
  en: The text is damaged here, or is not in UTF-8, UTF-16 or Shift_JIS. Save it as UTF-8.
  ja: 文字が壊れているか、文字コードがUTF-8、UTF-16、Shift_JISのいずれでもありません。UTF-8で保存してください。

empty_file:
  en: The file is empty. Save or copy it again from the original.
  ja: ファイルが空です。元のファイルから保存又はコピーし直してください。
use_a_starter:
  en: "Enter the piping in the workbook that `haikan new design.xlsx` writes, or give an IFC model."
  ja: "「haikan new 設計.xlsx」で作るひな形に配管を記入するか、IFCモデルを指定してください。"
old_workbook:
  en: This kind of workbook cannot be read here. Open it and use Save As, Excel Workbook (.xlsx).
  ja: この形式のブックは読めません。「名前を付けて保存」で「Excel ブック (.xlsx)」として保存してください。
is_document: {en: "A picture or a document of this kind cannot be read. {advice}", ja: "画像やこの種類の文書は読めません。{advice}"}
is_drawing:
  en: "A CAD drawing or a design program's own file cannot be checked. {advice}"
  ja: "CADの図面や設計ソフト独自のファイルは審査できません。{advice}"
is_table: {en: "A CSV file is read only as a contractor's calculation sheet. {advice}", ja: "CSVは業者の計算書としてだけ読めます。{advice}"}
is_archive:
  en: "This is an archive, not one design. Unpack it; `haikan audit` checks all the designs in a zip file."
  ja: "圧縮ファイルです。展開してから指定してください。ZIP内の設計は「haikan audit」でまとめて審査できます。"
is_lock_file:
  en: This is the lock file that Excel keeps beside an open workbook. Give the file whose name has no ~$.
  ja: Excelがブックを開いている間に作る一時ファイルです。名前に ~$ が付いていないファイルを指定してください。
unknown_kind: {en: "This is not Excel, CSV, PDF or JSON. {advice}", ja: "Excel、CSV、PDF、JSONのいずれでもありません。{advice}"}

ambiguous_word: {en: "{value} could mean any of: {choices}. Write which.", ja: "{value} だけでは、{choices} のどれかが分かりません。いずれかを記入してください。"}
ambiguous_date:
  en: "{value} can be read as more than one date. Write the year first and in full, as in 2026-06-01."
  ja: "{value} は年・月・日の読み方が一通りに決まりません。2026-06-01 又は 令和8年6月1日 のように記入してください。"
ambiguous_comma:
  en: "The comma in {value} may be a decimal point or a slip. Write decimals with a point, as in 2.5."
  ja: "{value} のカンマは、小数点か桁区切りかが分かりません。小数は 2.5 のようにピリオドで記入してください。"
wrong_unit: {en: "{value} is not in a unit that can be used here. Give it in {unit}.", ja: "{value} の単位はここには使えません。{unit} で記入してください。"}
turned_into_date:
  en: "Excel holds this as a date or time ({value}), as it does when 1-2 or 1/2 is typed. Format the cell as Text and type it again."
  ja: "Excelが日付又は時刻（{value}）に変換しています（1-2 や 1/2 と入力すると起こります）。セルの書式を「文字列」にして入力し直してください。"
differ_in_width:
  en: "{name} and {other} differ only in full-width and half-width characters. If they are two things, rename one."
  ja: "{name} と {other} は全角・半角の違いしかありません。別のものであれば、どちらかの名前を変えてください。"
impossible:
  en: "{value} {unit} is not possible here. Was it entered in another unit? This field is in {unit}."
  ja: "{value} {unit} はあり得ない値です。単位を取り違えていませんか。この項目は {unit} で記入します。"
unlikely:
  en: "{field} is unusual, so confirm that it is in {unit}: {values}"
  ja: "{field}が通常の範囲を外れています。単位が {unit} であることを確認してください（{values}）"
unlikely_figure: {en: "{field} is unusual, so confirm it: {values}", ja: "{field}が通常の範囲を外れています。値を確認してください（{values}）"}

repeated: {en: "{cause} The same is wrong in {count} more places.", ja: "{cause}同じ問題がほかに{count}か所あります。"}
more_problems: {en: "More problems, not shown: {count}", ja: "ほか{count}件は省略しました。"}
flooded:
  en: "So many of these {count} entries are wrong that checking stopped at entry {last}."
  ja: "この{count}件には誤りが多すぎるため、{last}件目で確認を打ち切りました。"
empty_column: {en: "{sheet}!{cells} (the column {name} is empty)", ja: "{sheet}!{cells}（列「{name}」がすべて空欄です）"}
no_height:
  en: >-
    The rows run from the outlet towards the supply, so the height of {names} is not given. It was taken to be that of the pipe's other
    end. Write each pipe from the supply towards the outlet, or add a column headed "{column}".
  ja: >-
    配管が末端から加圧送水装置に向かう向きで書かれているため、{names} の高さが分かりません。仮に配管の反対側の端と同じ高さとしました。始点を加圧送水装置側に書き直すか、列「{column}」を追加してください。
