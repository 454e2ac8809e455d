sheet: {en: "sheet {sheet}", ja: "シート「{sheet}」"}
row: {en: "sheet {sheet}, row {row}", ja: "シート「{sheet}」{row}行目"}
cell: {en: "{sheet}!{cell}", ja: "{sheet}!{cell}"}
named_cell: {en: "{sheet}!{cell} ({name})", ja: "{sheet}!{cell}（{name}）"}
absent_column: {en: "sheet {sheet}, row {row} (add the column {name})", ja: "シート「{sheet}」{row}行目（列「{name}」を追加してください）"}
items: {en: "sheet {sheet} ({names})", ja: "シート「{sheet}」（{names}）"}
sheets: {en: sheets, ja: シート}
rows: {en: filled rows on a sheet, ja: 1シートの記入行}
cells: {en: cells, ja: セル}

not_the_form: {en: "No sheet of this workbook is part of haikan's form. {advice}", ja: "このブックには haikan の様式のシートがありません。{advice}"}
other_form:
  en: "The form is {value}, and this haikan reads {form}. Install a newer haikan."
  ja: "様式の版が {value} です。この haikan が読めるのは {form} です。新しい haikan をインストールしてください。"
no_headings:
  en: "Its row of headings was not found. Copy it back from a starter, or put # before the sheet's name to leave it unread."
  ja: "見出しの行が見つかりません。ひな形から見出しをコピーしてください。読ませないシートは、名前の先頭に # を付けます。"
second_sheet:
  en: "It holds the same kind of table as sheet {other}. Join them, or put # before the name of the one to leave unread."
  ja: "シート「{other}」と同じ種類の表です。1枚にまとめるか、読ませない方のシート名の先頭に # を付けてください。"
unknown_heading:
  en: "{value} is not a heading of this sheet.{hint} To keep your own working, put # before its heading."
  ja: "見出し {value} はこのシートでは使えません。{hint}独自の欄は、見出しの先頭に # を付けると読み飛ばします。"
no_heading:
  en: "This value has no heading. Move it, or head it with # to leave it unread."
  ja: "見出しのない欄に値があります。正しい欄に移すか、# で始まる見出しを付けて読み飛ばしてください。"
repeated_heading: {en: "There is already a column for {name}. Keep one.", ja: "「{name}」の列が2つあります。1つにしてください。"}
unread_sheet:
  en: "The sheet {sheet} looks like part of the design, but its headings are not those of the form, so it was not read. Move its rows into the form, or put # before its name."
  ja: "シート「{sheet}」は設計の一部のようですが、見出しが様式と異なるため読んでいません。内容を様式のシートに移すか、シート名の先頭に # を付けてください。"
unread_row:
  en: "Row {row} of the sheet {sheet} names a node, but stands above the headings, so it was not read. Move it below them, or delete it."
  ja: "シート「{sheet}」の{row}行目に節点名がありますが、見出しより上にあるため読んでいません。見出しの下に移すか、削除してください。"
above_headings:
  en: This row looks like data, but stands above the headings. Move it below them, or leave an empty row under a title.
  ja: データと思われる行が見出しより上にあります。見出しの下に移してください。表題であれば、下に空行を入れてください。
has_no_unit: {en: "{name} has no unit, so {value} is not understood. Remove it.", ja: "「{name}」に単位はありません。{value} を削除してください。"}
merged_across:
  en: "This cell is merged across {names}, and could belong to any. Unmerge it."
  ja: "セルが {names} の列にまたがって結合されていて、どの列の値かが分かりません。結合を解除してください。"
no_saved_value:
  en: This formula has no saved value. Open the workbook in Excel and save it, or type the value.
  ja: 数式の計算結果が保存されていません。Excelで開いて上書き保存するか、値を直接入力してください。
number_as_unit: {en: This is the column of units. Enter the figure in the column of values., ja: ここは単位の欄です。数値は「値」の欄に記入してください。}
error_value: {en: "The cell shows the error {value}. Mend the formula, or type the value.", ja: "セルがエラー {value} になっています。数式を直すか、値を直接入力してください。"}
height_of_nothing: {en: Name the node that this is the height of., ja: この高さに対応する節点の名前を記入してください。}
two_heights: {en: "Node {name} has another height at {other}.", ja: "節点 {name} の高さが {other} と違います。"}
claims_need_a_case:
  en: "Flows and losses here need exactly one case on sheet {cases}. For several cases, use sheet {claims}."
  ja: "ここに流量・損失を書くには、シート「{cases}」にケースを1つだけ記入してください。複数のケースにはシート「{claims}」を使います。"
too_long: {en: "This is longer than the {most} characters that a cell can hold. Keep it as JSON.", ja: "セルに入る {most} 文字を超えています。JSONのまま使ってください。"}

group_project: {en: Building, ja: 物件}
group_system: {en: System, ja: 設備}
group_route: {en: "Rise, hose and the sheet's totals", ja: 落差・ホース・計算書の合計}
group_supply: {en: "Supply (pump, tank or main)", ja: 加圧送水装置（ポンプ・水槽・水道本管）}
group_pipe_defaults: {en: Defaults for pipes, ja: 配管の既定値}
group_file: {en: This file, ja: このファイル}

title_overview: {en: Piping design for the friction-loss check, ja: 配管の摩擦損失計算 入力票}
about_overview:
  en: Fill in the white cells here, then Pipes and Outlets. * marks what is required. On the other sheets, select a cell to see its help.
  ja: 白いセルに記入し、続けて「配管」「ヘッド・消火栓」に記入します。* は必須です。他のシートでは、セルを選ぶと説明が出ます。
title_pipes: {en: Pipes of the design, ja: 配管の一覧}
about_pipes:
  en: One row for each run of pipe between two nodes, which you name. Count its fittings in the pale blue columns. The yellow columns are for your own calculation's figures, and may stay empty.
  ja: 節点（分岐・管径の変わり目・ヘッド等）から節点までを1行に書きます。節点の名前は自由です。水色の列は継手・弁の個数、黄の列は計算書の値（任意）です。
title_outlets: {en: Heads and hydrants, ja: ヘッド・消火栓の一覧}
about_outlets:
  en: List every one, not only the farthest. The worst are found for you.
  ja: 最遠のものだけでなく、すべて記入します。最も不利なものは自動で探します。
title_curve: {en: The pump's curve, ja: ポンプの性能曲線}
about_curve:
  en: For a pump only. Give points from no flow to 150 % of the rated flow.
  ja: ポンプの場合だけ記入します。締切りから定格吐出量の150 %までの点を書きます。
title_nodes: {en: Heights and positions of nodes, ja: 節点の高さと位置}
about_nodes:
  en: Leave it empty if the heights are beside the pipes and no plan positions are needed.
  ja: 「配管」に終点の高さを書き、平面座標を使わない場合は、空欄で構いません。
title_rooms: {en: Rooms of the building, ja: 室の一覧}
about_rooms: {en: "List every room, also those with no heads.", ja: ヘッドのない室も含めて、すべて記入します。}
title_valve_units: {en: SPlash valve units, ja: 電動弁ユニットの一覧}
about_valve_units:
  en: One row for each unit. The yellow columns are for your own calculation's figures, and may stay empty.
  ja: 1台を1行に書きます。黄の列は計算書の値（任意）です。
title_zone_lengths: {en: All the pipe past the valve unit, ja: 電動弁の二次側の配管の延長}
about_zone_lengths:
  en: One row for each size. Give its length in the whole zone, the route included, and its length to all the heads of the farthest room.
  ja: 呼びごとに1行に書きます。総延長には経路の分も含めます。末端の室までの延長は、その室のすべてのヘッドに至る配管の合計です。
title_cases: {en: Cases that you calculated, ja: 計算書のケース}
about_cases:
  en: Optional. Name the outlets that your calculation opened, and its totals are checked too.
  ja: 任意です。計算書で同時に開放したヘッド・消火栓と合計値を書くと、計算書も照合します。
title_claims: {en: Flows and losses of each case, ja: ケースごとの流量と損失}
about_claims:
  en: Optional. With only one case, these figures can stand beside the pipes instead.
  ja: 任意です。ケースが1つだけなら、「配管」の黄の列に書くこともできます。
title_fittings: {en: Fittings that need more than a count, ja: 個数以外の情報がある継手・弁}
about_fittings:
  en: Optional. For certified fittings, long elbows and the like. They add to the counts beside the pipe.
  ja: 任意です。認定品やロングエルボなどを書きます。「配管」に書いた個数に加算されます。
title_shared_flows: {en: Other systems on the same pipes, ja: 配管を共用する他の設備}
about_shared_flows: {en: Optional. Give the flow that each draws., ja: 任意です。他の設備が同時に使う流量を書きます。}
title_import_notes: {en: Notes from reading the model, ja: モデルを読み込んだときの記録}
about_import_notes:
  en: A doubt sends the design to review. Delete its row once it is settled.
  ja: 「要確認」の行があると判定は要確認になります。確かめ終えた行は削除してください。

route_title_pipes: {en: Sections of the calculation sheet, ja: 計算書の区間}
route_about_pipes:
  en: Copy the sheet, a row for each section, from either end. Delete the example's rows that you do not need. Then fill in the Overview.
  ja: 計算書の区間を1行ずつ、末端側・ポンプ側のどちらからでも書き写します。記入例の余った行は削除してください。続けて「概要」に記入します。
route_title_overview: {en: "The building, the rise, the hose and the pump", ja: 物件・落差・ホース・ポンプ}
route_about_overview:
  en: Write over the example in the white cells, and clear what your sheet does not give. * marks what is required.
  ja: 白いセルの記入例を書き換え、計算書にない項目は空欄にします。* は必須です。
route_about_curve:
  en: Optional. With no curve, the report lists what to confirm on it.
  ja: 任意です。記入がなければ、性能曲線で確認する事項を報告書に載せます。
route_about_valve_units: {en: Optional. The sheet's figures for the zone., ja: 任意です。計算書の配管容量、流量及び必要給水圧力を書くと照合します。}
