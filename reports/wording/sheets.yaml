# Reading a contractor's own sheet.
pages: {en: pages, ja: ページ}
letters: {en: letters, ja: 文字}
page: {en: "page {page}", ja: "{page}ページ"}
page_line: {en: "p.{page} line {line}", ja: "{page}ページ{line}行目"}
at: {en: "{cell}: {words}", ja: "{cell}: {words}"}
place: {en: "{cell} ({label})", ja: "{cell}（{label}）"}
not_found: {en: "{label} ({path}), not found on the sheet", ja: "{label}（{path}）が計算書に見つかりません"}
numbered: {en: "{number} ({name})", ja: "{number}（{name}）"}

# Why it cannot be read.
is_scan:
  en: "This PDF is a scan or a picture, with no text to read. Ask for the Excel file, or for a PDF saved from it. Or copy the sheet into the workbook that `haikan new sheet.xlsx --scope route` writes."
  ja: "このPDFはスキャン又は画像で、文字を読み取れません。元のExcelファイルか、Excelから保存したPDFの提出を求めてください。「haikan new 計算書.xlsx --scope route」で作るひな形に書き写すこともできます。"
not_a_sheet:
  en: "No friction-loss calculation was found in this file: it has no table of sizes, flows, lengths and losses. {advice}"
  ja: "このファイルに摩擦損失計算書（呼び径・流量・管長・損失の表）は見つかりませんでした。{advice}"
no_table:
  en: "This looks like a calculation sheet, but its table of sections could not be read. A layout file (--layouts) can say what its headings mean."
  ja: 計算書のようですが、区間の表を読み取れませんでした。見出しの意味は、様式ファイル（--layouts）で指定できます。
heading.size: {en: "Found a heading for the size: {text}", ja: "呼び径の見出しがあります: {text}"}
heading.flow: {en: "Found a heading for the flow: {text}", ja: "流量の見出しがあります: {text}"}
heading.length: {en: "Found a heading for the length: {text}", ja: "管長の見出しがあります: {text}"}
heading.loss: {en: "Found a heading for the loss: {text}", ja: "損失の見出しがあります: {text}"}
no_heading.size: {en: No heading for the size was found., ja: 呼び径の見出しが見つかりません。}
no_heading.flow: {en: No heading for the flow was found., ja: 流量の見出しが見つかりません。}
no_heading.length: {en: No heading for the length was found., ja: 管長の見出しが見つかりません。}
no_heading.loss: {en: No heading for the loss was found., ja: 損失の見出しが見つかりません。}
found:
  en: "A table of {count} sections was read at {cell}, with the headings {headings}. Give what the sheet lacks with --with, or on the page."
  ja: "{cell} の表から {count} 区間を読み取りました（見出し: {headings}）。計算書にない情報は、--with 又は画面の入力欄で補ってください。"
which_system: {en: "This file holds several systems: {names}. Choose one with piping_system.", ja: "このファイルには複数の設備があります: {names}。piping_system で1つを選んでください。"}
no_such_system: {en: "No system is named {name}. The file holds: {names}.", ja: "{name} という設備はありません。このファイルの設備: {names}"}
unread_system: {en: "Another system of this file, in {name}, could not be checked. {causes}", ja: "同じファイルの別の設備（{name}）を審査できませんでした。{causes}"}

# What leaves the reading in doubt.
held_back: {en: "{reason} This is a failure if the sheet was read rightly.", ja: "{reason}計算書の読取りが正しければ不適合です。"}
unaccounted: {en: "“{text}” was not understood, and is not in the calculation.", ja: "「{text}」の意味を読み取れず、計算に含めていません。"}
unreadable: {en: "{cause}", ja: "{cause}"}
column_unknown: {en: "The meaning of the figures under “{text}” is not known, and they are not in the calculation.", ja: "「{text}」の欄の数値の意味が分からず、計算に含めていません。"}
column_unsure: {en: "The meaning of the figures under “{text}” could not be confirmed by the sheet's sums.", ja: "「{text}」の欄の意味を、計算書の計算から確かめられませんでした。"}
column_place: {en: "With no ruled lines, the figures taken for “{text}” could be those of the next column.", ja: "罫線がないため、「{text}」として読んだ数値が隣の欄のものである可能性があります。"}
not_the_head: {en: "“{text}” was read as the required head, but is not the sum of the terms as they were read.", ja: "「{text}」を必要全揚程として読みましたが、読み取った各項の合計と合いません。"}
not_in_the_sum: {en: "“{text}” was read as the loss of a device, but the sheet's head leaves it out.", ja: "「{text}」を機器の損失として読みましたが、計算書の必要全揚程には含まれていません。"}
rows_at_odds: {en: "The figures of many rows do not add up, so a column may have been misread.", ja: 多くの行で計算が合いません。欄を読み違えている可能性があります。}
fittings_astray: {en: "Several rows have an equivalent length but no fittings, so fittings may have been missed or put in the wrong row.", ja: 等価管長があるのに管継手等のない行が複数あります。管継手等を読み落としたか、行を取り違えている可能性があります。}
rows_without_loss: {en: "Several rows have no loss, so the table may have been parted into sections wrongly.", ja: 損失のない行が複数あります。区間の区切りを読み違えている可能性があります。}
no_product: {en: "In most rows the length times the unit loss is not the loss, so a column may have been misread.", ja: 多くの行で「長さ×単位損失」が損失と合いません。欄を読み違えている可能性があります。}
unit_differs: {en: The unit in the heading of the unit loss is not the one that the sheet calculates with., ja: 単位損失の見出しの単位と、計算に使われている単位が一致しません。}
no_unit: {en: The unit of this column is not stated and could not be worked out., ja: この欄の単位の記載がなく、計算からも確かめられません。}
carried.size: {en: This row has no size. That of the row above was taken., ja: この行に呼び径がないため、上の行の値を用いました。}
carried.flow: {en: This row has no flow. That of the row above was taken., ja: この行に流量がないため、上の行の値を用いました。}
no_length: {en: "This row has no straight length, but its total is more than its fittings.", ja: この行に直管長がありませんが、合計長は等価管長を上回っています。}
not_joined: {en: "{other} does not join {one}. A section may be missing, or the table may have branches.", ja: "{other} が {one} とつながりません。区間の抜け又は分岐の可能性があります。"}
not_one_route: {en: "The sections branch or form a loop, and were read as one route.", ja: 区間に分岐又はループがありますが、1つの経路として読みました。}
second_table: {en: "This table was read as the rest of the route, but its flows do not follow on from the table before.", ja: この表を経路の続きとして読みましたが、流量が前の表とつながりません。}
several: {en: "The sheet names more than one of: {choices}.", ja: "計算書に複数の記載があり、決められません: {choices}"}
two_ratings: {en: "“{text}” differs from {other}. The lesser was taken as what is provided.", ja: "「{text}」が {other} と異なります。小さい方を設置される値としました。"}
no_head_type: {en: "The kind of head (system.head) is not stated. Standard heads were taken, of which more must open.", ja: ヘッドの種別の記載がないため、同時開放個数の多い標準型としました。}
unknown_fitting: {en: "The fitting “{text}” is not known, so its length could not be checked.", ja: "管継手等「{text}」の種類が分からず、等価管長を表と照合できません。"}
unread_rows: {en: "Rows that look like sections stand here, outside any table that was read.", ja: 読み取った表の外に、区間と思われる行があります。}
read_by_machine: {en: "The text of {page} was read by machine from a scan, and may be wrong.", ja: "{page} の文字はスキャン画像から機械で読み取られたもので、誤りを含む可能性があります。"}

# What a reviewer must look at.
page_is_scan: {en: "{page} is a picture, and was not read.", ja: "{page} は画像のため、読み取っていません。"}
unread_table: {en: "Another table of sizes, flows and losses stands here, and was not read.", ja: ここに呼び径・流量・損失の別の表がありますが、読み取っていません。}
no_head: {en: The sheet's required head was not found., ja: 計算書の必要全揚程が見つかりません。}
only_totals: {en: "Some sections give only one length, with the fittings in it. It cannot be checked against the tables.", ja: 直管と管継手等を合わせた長さだけの区間があり、等価管長を表と照合できません。}
special_use: {en: "“{text}” may call for more heads than an ordinary building. State project.occupancy.", ja: "用途「{text}」は、同時開放個数が一般の建物より多い区分の可能性があります。防火対象物の区分を指定してください。"}
taken_as_wet: {en: "The flow detector was taken as wet. A dry or pre-action system needs more heads (system.flow_detector).", ja: 流水検知装置は湿式としました。乾式又は予作動式では同時開放個数が増えます。}
joint_from_lengths.short: {en: "The sheet uses the lengths of welded fittings, and does not say that they are welded.", ja: 溶接式管継手の等価管長が使われていますが、溶接式である旨の記載がありません。}
joint_from_lengths.long: {en: "The sheet uses the lengths of long welded bends, and does not say so.", ja: 溶接式（ロング）の等価管長が使われていますが、その旨の記載がありません。}

# Where the sheet disagrees with itself.
differs.fitting: {en: "It has {stated}, but the count times the length of each is {right}.", ja: "{stated} とありますが、個数×1個の長さは {right} です。"}
differs.fitted: {en: "It has {stated}, but the fittings listed add up to {right}.", ja: "{stated} とありますが、記載の管継手等の合計は {right} です。"}
differs.total: {en: "It has {stated}, but the straight and equivalent lengths add up to {right}.", ja: "{stated} とありますが、直管長と等価管長の和は {right} です。"}
differs.loss: {en: "It has {stated}, but the row's length times its unit loss is {right}.", ja: "{stated} とありますが、この行の長さ×単位損失は {right} です。"}
differs.outlets: {en: "It has {stated}, but the row's outlets draw {right}.", ja: "{stated} とありますが、この行の開放個数では {right} になります。"}
differs.running: {en: "It has {stated}, but the losses and rises give {right}.", ja: "{stated} とありますが、損失と立上げ高さからは {right} になります。"}
differs.restated: {en: "It has {stated}, but the row's other figures give {right}.", ja: "{stated} とありますが、この行の他の値からは {right} になります。"}
differs.sum: {en: "It has {stated}, but the rows add up to {right}.", ja: "{stated} とありますが、各行の合計は {right} です。"}
differs.carried: {en: "It has {stated}, but the table's sum is {right}.", ja: "{stated} とありますが、表の合計は {right} です。"}
differs.head: {en: "It has {stated}, but the terms that were read add up to {right}.", ja: "{stated} とありますが、読み取った各項の合計は {right} です。"}
differs.margin: {en: "It has {stated}, but the head with the sheet's margin is {right}.", ja: "{stated} とありますが、必要全揚程に余裕率を掛けると {right} です。"}
differs.parts: {en: "It has {stated}, but its parts add up to {right}.", ja: "{stated} とありますが、内訳の合計は {right} です。"}
differs.rise: {en: "It has {stated}, but the rises in the table add up to {right}. The greater was taken.", ja: "{stated} とありますが、表の立上げ高さの合計は {right} です。大きい方を用いました。"}
differs.twice: {en: "It has {stated}, but elsewhere the sheet has {right}.", ja: "{stated} とありますが、計算書の他の箇所では {right} です。"}

# What was inferred.
as_device: {en: "“{text}” is part of the sheet's head, and was taken as the loss of a device.", ja: "「{text}」は計算書の全揚程に含まれているため、機器の損失としました。"}
column_is.length: {en: "The sums show “{text}” to be the straight length.", ja: "計算から、「{text}」を直管長と判断しました。"}
column_is.fitted: {en: "The sums show “{text}” to be the equivalent length.", ja: "計算から、「{text}」を等価管長と判断しました。"}
column_is.total: {en: "The sums show “{text}” to be the total length.", ja: "計算から、「{text}」を合計長と判断しました。"}
column_is.unit_loss: {en: "The sums show “{text}” to be the unit loss.", ja: "計算から、「{text}」を単位損失と判断しました。"}
column_is.loss: {en: "The sums show “{text}” to be the loss.", ja: "計算から、「{text}」を損失と判断しました。"}

layout.used: {en: "It was read with the layout “{name}”.", ja: "様式「{name}」を用いて読み取りました。"}
layout.used_with: {en: "It was read with the layout “{name}”, which also gave: {fields}.", ja: "様式「{name}」を用いて読み取り、次の値を補いました: {fields}"}
layout.none: {en: This folder holds no layout (.yaml)., ja: このフォルダーに様式ファイル（.yaml）がありません。}
layout.unknown_word:
  en: "haikan does not know “{word}” either. Give a usual word, such as 直管長, 流量, 損失水頭, 90°エルボ, 落差 or 備考."
  ja: "「{word}」も haikan が知らない言葉です。直管長、流量、損失水頭、90°エルボ、落差、備考などの一般的な言葉にしてください。"
layout.unknown_fact: {en: "A layout can give only fields of: {sections}.", ja: "様式で補えるのは次の項目の値だけです: {sections}"}
layout.facts_need_when:
  en: "Facts must not reach other contractors' sheets. Add `when`, with words that only this contractor's sheets hold."
  ja: 他の業者の計算書に値を補わないよう、この業者の計算書だけにある文字（会社名など）を when に指定してください。
