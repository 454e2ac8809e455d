# haikan serve, and its page.
about: {en: Open a page in the browser that checks designs., ja: ブラウザーで設計を審査する画面を開きます。}
host: {en: "the address to listen on (default: 127.0.0.1, this machine only)", ja: 待ち受けるアドレス（既定は 127.0.0.1 で、このパソコンからだけ使えます）}
port: {en: "the port (default: 8765, or any free one if that is taken)", ja: ポート番号（既定は 8765。使用中なら空いている番号）}
no_browser: {en: do not open the browser, ja: ブラウザーを自動で開きません}
serving:
  en: "haikan is at {address}\nKeep this window open while you use it. Ctrl+C stops it."
  ja: "haikan の画面: {address}\n使っている間は、このウィンドウを閉じないでください。Ctrl+C で終了します。"
shared:
  en: Anyone who can reach this machine can use the page. It has no password, and files travel unencrypted.
  ja: このパソコンに接続できる人は、誰でも画面を使えます。パスワードはなく、ファイルは暗号化せずに送られます。
no_such_port: {en: "A port is a number from 0 to {most}.", ja: "ポート番号は 0～{most} の整数にしてください。"}
port_taken: {en: "This port is in use or not allowed. Choose another, or leave out --port.", ja: このポートは使用中か、使用が許可されていません。別の番号にするか、--port を外してください。}
not_this_machine: {en: This is not an address or name of this machine., ja: このパソコンのアドレス又は名前ではありません。}

wrong_host: {en: haikan does not answer to this name. Open the address that haikan serve printed., ja: この名前では接続できません。haikan serve が表示したアドレスを開いてください。}
other_site: {en: Files are taken only from haikan's own page., ja: ファイルは haikan の画面からだけ受け付けます。}
not_understood: {en: haikan has no such page or request. Open its first page again., ja: このページ又は要求はありません。haikan の最初の画面を開き直してください。}
too_large:
  en: "The page takes files of up to {most} MB in all. Check a larger design with haikan check."
  ja: "この画面で扱えるファイルは合計 {most} MB までです。これより大きい設計は haikan check で審査してください。"
busy: {en: Several other designs are being checked. Try again in a moment., ja: ほかの設計を審査中で、混み合っています。しばらくしてから、もう一度お試しください。}
too_slow:
  en: "The check was stopped after {seconds} s, and there is no verdict. haikan check has no time limit."
  ja: "{seconds} 秒で終わらなかったため、審査を中止しました。判定は出ていません。haikan check には時間の制限がありません。"
crashed:
  en: The check ended early, perhaps for lack of memory, and there is no verdict.
  ja: メモリ不足などにより審査が途中で終了しました。判定は出ていません。
unreachable:
  en: haikan does not answer. If its window was closed, start haikan again. What you enter is kept in this browser, and is checked once haikan is back.
  ja: haikan から応答がありません。ウィンドウを閉じた場合は、haikan をもう一度起動してください。入力した内容はこのブラウザーに保存してあり、起動後に審査します。
unreadable: {en: "This cannot be read. Choose a file, not a folder, and save it first if it is open.", ja: 読み込めませんでした。フォルダーではなくファイルを選んでください。編集中の場合は、保存してから選び直してください。}
one_at_a_time:
  en: Give one design at a time. A sheet or an IFC model may come with its facts file. To audit several, drop them on “Audit many at once” on the first screen.
  ja: 設計は1件ずつ選んでください。計算書やIFCモデルの場合は、補足ファイル1つを一緒に選べます。複数の設計は、最初の画面の「まとめて審査する」にドロップしてください。
needs_script: {en: This page needs JavaScript. Turn it on in the browser., ja: この画面には JavaScript が必要です。ブラウザーの設定で有効にしてください。}

title: {en: Check of friction-loss calculations, ja: 配管摩擦損失計算の審査}
other_language: {en: 日本語, ja: English}
heading: {en: Check a design, ja: 設計を審査する}
lead:
  en: Recomputes the friction losses of sprinkler and hydrant piping, and reports what does not meet the rules, and why.
  ja: スプリンクラー設備・消火栓設備の配管の摩擦損失を再計算し、基準に適合しない箇所とその理由を報告します。
drop: {en: Drop the design here, ja: 設計のファイルをここにドロップ}
choose: {en: Choose a file, ja: ファイルを選ぶ}
kinds:
  en: The contractor's own sheet (Excel, CSV or PDF), a workbook made from the starter, JSON, or an IFC model with its facts file.
  ja: 提出された計算書そのまま（Excel、CSV、PDF）、ひな形に記入したExcel、JSON、又はIFCモデルと補足ファイル
stays_here: {en: Files do not leave this computer. Only this browser keeps your work., ja: ファイルはこのパソコンの外へ送られません。作業内容は、このブラウザーの中にだけ保存します。}
not_kept: {en: "Files go to the computer that runs haikan, which keeps none but an audit's results. Only this browser keeps your work.", ja: ファイルは haikan を動かしているパソコンへ送られますが、一括審査の結果のほかは、そこに保存されません。作業内容は、このブラウザーの中にだけ保存します。}

starter.heading: {en: Type in a sheet, ja: 計算書を入力する}
starter.lead: {en: "Copy a sheet from paper on the page, or in Excel.", ja: 紙の計算書は、画面又はExcelに書き写して審査します。}
starter.blank: {en: Open a blank sheet, ja: 白紙の計算書を開く}
starter.filled: {en: Open an example, ja: 記入例を開く}
starter.scope: {en: What to enter, ja: 記入する内容}
starter.route: {en: A calculation sheet (one route), ja: 計算書を書き写す（1つの経路）}
starter.whole: {en: The whole system, ja: 設備全体}
starter.type: {en: Kind of system, ja: 設備の種類}
starter.xlsx: {en: Download the Excel starter, ja: Excelのひな形をダウンロード}
example.heading: {en: Try an example, ja: 見本で試す}
example.sheet_faulty: {en: "A contractor's own sheet, with a mistake", ja: 業者の様式の計算書（誤りあり）}
example.office: {en: Office sprinklers, ja: 事務所ビルのスプリンクラー設備}
example.office_faulty: {en: "The same, with fittings left out of the sheet", ja: 同じ設備で、計算書に管継手の計上漏れ}
example.group_home: {en: Group home with SPlash, ja: グループホームのSPlash}
example.group_home_faulty: {en: "The same, with faults in volumes and layout", ja: 同じ設備で、配管容量と配置に誤り}
example.model: {en: An IFC model with its facts file, ja: IFCモデルと補足ファイル}

kept.heading: {en: Go on with your work, ja: 作業の続き}
kept.lead: {en: "This browser keeps these, with copies of their files. On a shared computer, delete them when you have finished.", ja: ファイルの写しとともに、このブラウザーに保存しています。共用のパソコンでは、終わったら削除してください。}
kept.decided: {en: has decisions, ja: 判断あり}
kept.forget: {en: Delete, ja: 削除}
kept.forget_all: {en: Delete all, ja: すべて削除}
kept.sure: {en: "Delete {name} from this browser, with its edits and decisions?", ja: "「{name}」を、編集内容や判断とともに、このブラウザーから削除しますか。"}
kept.sure_of_all: {en: "Delete all work and layouts from this browser, and any audit? Files that you have saved stay.", ja: このブラウザーから、すべての作業、様式及び一括審査の結果を削除しますか。保存済みのファイルは残ります。}
kept.gone: {en: This browser no longer has that work., ja: この作業は、ブラウザーに残っていません。}
unkept: {en: This browser cannot keep your work. Save it as a file before you leave the page., ja: このブラウザーには作業内容を保存できません。画面を閉じる前に、ファイルに保存してください。}

# The audit.
audit.heading: {en: Audit, ja: 一括審査}
audit.drop: {en: Audit many at once, ja: まとめて審査する（一括審査）}
audit.lead: {en: "Drop a folder or a zip. Every design in it is checked, and the most serious come first.", ja: フォルダーやzipをドロップすると、中の設計をすべて審査し、重大な順に並べます。}
audit.choose_folder: {en: Choose a folder, ja: フォルダーを選ぶ}
audit.choose_zip: {en: Choose a zip, ja: zipを選ぶ}
audit.and_more: {en: "{name} and {count} more", ja: "{name} ほか{count}件"}
audit.stage.listing: {en: "Looking for files: {done}", ja: "ファイルを探しています（{done}件）"}
audit.stage.copying: {en: "Reading the files: {done} of {known}. Keep this page open.", ja: "ファイルを読み込んでいます（{done} / {known}件）。この画面を閉じないでください。"}
audit.stage.waiting: {en: Waiting for another audit to end…, ja: ほかの一括審査が終わるのを待っています…}
audit.stage.starting: {en: Starting…, ja: 準備しています…}
audit.stage.running: {en: "Checking: {done} of {known} files. You can check other designs meanwhile.", ja: "審査しています（{done} / {known}件）。この間も、ほかの設計を審査できます。"}
audit.stage.writing: {en: Writing the results…, ja: 結果をまとめています…}
audit.cancel: {en: Cancel the audit, ja: 中止}
audit.cancelled: {en: The audit was cancelled. Your files are as they were., ja: 一括審査を中止しました。元のファイルは変更していません。}
audit.delete: {en: Delete the audit, ja: 結果を削除}
audit.open: {en: Open the index, ja: 一覧と報告書を開く}
audit.save_zip: {en: Save everything (zip), ja: 結果一式を保存（zip）}
audit.save_workbook: {en: Save the list (Excel), ja: 一覧表を保存（Excel）}
audit.held:
  en: "The results are in haikan's temporary folder. They go when haikan stops, or a day after they were last opened. Save the zip to keep them."
  ja: 結果は一時フォルダーにあり、haikan を終了したとき、又は最後に開いてから1日後に削除します。残すときは「結果一式を保存」を押してください。
audit.sure: {en: "Delete the audit of {name}? Its results have not been saved.", ja: "「{name}」の一括審査は、結果一式を保存していません。削除してよろしいですか。"}
audit.gone: {en: "haikan no longer has this audit. If you did not save it, run it again.", ja: この一括審査の結果は、すでに削除されています。保存していない場合は、もう一度実行してください。}
audit.unreachable: {en: "haikan does not answer. If its window was closed, start haikan and run the audit again.", ja: haikan から応答がありません。ウィンドウを閉じた場合は、haikan を起動して、もう一度実行してください。}
audit.empty: {en: The folder holds no files., ja: フォルダーにファイルがありません。}
audit.shut: {en: "The folder {path} cannot be opened, so nothing was audited. Copy the archive to a place with a short path, and try again.", ja: "フォルダー「{path}」を開けないため、審査していません。アクセス権を確かめるか、パスの短い場所にコピーして、もう一度お試しください。"}
audit.most: {en: "The page takes up to {most} files. Audit the folders one by one.", ja: "この画面で扱えるファイルは {most}件までです。フォルダーを分けて審査してください。"}
audit.unopened:
  en: "Files that the browser could not open, which the audit lists as empty or ignored: {count} ({names}). They may be in use, or their paths too long."
  ja: "ブラウザーが開けなかったファイルが {count}件あります（{names}）。一覧では、空のファイル又は対象外になっています。使用中でないか、パスが長すぎないかを確かめてください。"
audit.no_room:
  en: "The audit needs about {needed} MB for a temporary copy, and {free} MB is free. Audit the folders one by one."
  ja: "一時的なコピーに約 {needed} MB 必要ですが、ディスクの空きは {free} MB です。フォルダーを分けて審査してください。"
audit.too_many: {en: "haikan already holds {most} audits. Delete one, or start haikan again.", ja: "一括審査の結果がすでに {most}件あります。どれかを削除するか、haikan を起動し直してください。"}
name.audit: {en: audit, ja: 一括審査}

# The bars.
manual: {en: Manual (Japanese), ja: 使い方}
choose_again: {en: Choose another or a revised file, ja: 別のファイル・修正版を選ぶ}
drop_anywhere: {en: Drop the file to check it, ja: ドロップすると審査します}
close: {en: Close, ja: 閉じる}
dismiss: {en: OK, ja: OK}
cancel: {en: Cancel, ja: キャンセル}
remove: {en: Remove, ja: 外す}
edited: {en: edited, ja: 編集済み}
edits_kept: {en: The file was read again. The sheet that you edited is kept on the first screen., ja: ファイルを読み込み直しました。編集した計算書は、最初の画面の「作業の続き」に残しています。}
working: {en: Checking…, ja: 審査しています…}
view.sheet: {en: Sheet, ja: 計算書}
view.reading: {en: Reading, ja: 読取り・補足}
view.report: {en: Report, ja: 審査結果}
view.decisions: {en: Decisions, ja: 判断}
view.comparison: {en: Comparison, ja: 前回との比較}
view.letter: {en: Letter, ja: 指摘事項通知}
print: {en: Print, ja: 印刷}
nothing_to_print: {en: "There is nothing to print yet. Wait for the check to end, and print again.", ja: 印刷できる内容がまだありません。審査が終わってから、もう一度印刷してください。}
save: {en: Save, ja: 保存}
save.design: {en: "The sheet, to open again", ja: 計算書（あとで開ける形式）}
save.workbook: {en: Excel workbook, ja: Excelブック}
save.json: {en: JSON data, ja: JSONデータ}
format.html: {en: HTML, ja: HTML}
format.xlsx: {en: Excel, ja: Excel}
format.md: {en: Corrections (Markdown), ja: 指摘事項 (Markdown)}
format.text: {en: Text, ja: テキスト}
format.json: {en: JSON, ja: JSON}
name.report: {en: report, ja: 審査結果}
name.facts: {en: facts, ja: 補足}
name.design: {en: sheet, ja: 計算書}
name.edited: {en: edited, ja: 編集済み}
name.blank: {en: New sheet, ja: 新しい計算書}
name.filled: {en: Example, ja: 記入例}
name.decisions_file: {en: decisions.json, ja: 判断.json}

# The verdict.
verdict: {en: Computed verdict, ja: 計算による判定}
conclusion: {en: Reviewer's conclusion, ja: 審査者の結論}
margin: {en: Margin, ja: 余裕}
again: {en: Check again, ja: もう一度審査する}
more_places: {en: "{count} more", ja: "ほか {count} 件"}
not_checked: {en: None yet, ja: 未審査}
not_checked.lead: {en: It is checked as soon as these are put right. Choose one to go to its place., ja: 次の項目を入力又は修正すると、すぐに審査します。項目を選ぶと、その欄に移動します。}
not_checked.unread: {en: The file could not be read as a design., ja: 設計として読み込めませんでした。}
no_verdict: {en: The design has not been checked yet. The panel says what is needed., ja: まだ審査できていません。右の欄の項目を確かめてください。}
no_sheet: {en: There is no sheet to show. The panel says why., ja: 表示できる計算書がありません。理由は右の欄にあります。}
several_systems: {en: "The file holds several systems. The verdict and the sheet are of the worst. Choose one to see it alone.", ja: このファイルには複数の設備があり、最も判定の悪いものを表示しています。選ぶと、その設備だけを審査します。}
only_system: {en: "Only “{name}” is being checked.", ja: "「{name}」だけを審査しています。"}
every_system: {en: Check the whole file, ja: ファイル全体に戻す}

# The plan, carried out.
fix.plan: {en: Carry out the remedies…, ja: 是正した設計を作る…}
fix.size: {en: Choose the blank sizes…, ja: 空欄の呼びを決める…}
fix.heading: {en: The design with its remedies, ja: 是正した設計}
fix.working: {en: Trying the remedies together…, ja: 是正案を組み合わせて、再計算しています…}
fix.verdict: {en: Verdict after the changes, ja: 変更後の判定}
fix.steps: {en: Changes, ja: 変更の内容}
fix.open_items: {en: What is left, ja: 残る事項}
fix.lead: {en: "The sheet's figures have been recomputed, and your own design stays as it is. Carry the changes over to the drawings before you submit.", ja: 計算書の値は再計算済みです。元の設計はそのまま残ります。提出の前に、変更を図面にも反映してください。}
fix.open: {en: Open the fixed design, ja: 是正した設計を開く}
fix.save_xlsx: {en: Save as a workbook, ja: Excelブックで保存}
fix.save_json: {en: Save as JSON, ja: JSONで保存}
fix.opened: {en: "This is the fixed design. “{name}” is kept on the first screen.", ja: "是正した設計を開きました。元の「{name}」は、最初の画面の「作業の続き」にあります。"}
hand_in.offer: {en: Save the sheet to hand in (Excel), ja: 提出用の計算書を保存（Excel）}
hand_in.read_back:
  en: "The sheet was saved. It shows only routes, so a reviewer who checks it alone will be told:"
  ja: 計算書を保存しました。計算書には経路しか載らないため、計算書だけを審査すると次の点が指摘されます。
hand_in.told:
  en: "The sheet was saved, but the design's verdict is {verdict}, which the sheet does not show. Put the findings right before you hand it in."
  ja: "計算書を保存しましたが、この設計は「{verdict}」です。計算書には判定を記載しません。提出する前に、指摘を解消してください。"
name.fixed: {en: fixed, ja: 是正後}

# The sheet.
cell: {en: "{sheet} row {row} {name}", ja: "{sheet} {row}行目 {name}"}
sums: {en: "Recomputed heads in m: {case}", ja: "再計算した水頭 (m)　計算ケース: {case}"}
grid.undo: {en: Undo, ja: 元に戻す}
grid.redo: {en: Redo, ja: やり直し}
grid.insert: {en: Insert rows, ja: 行の挿入}
grid.delete: {en: Delete rows, ja: 行の削除}
grid.add_column: {en: Add a column, ja: 列を追加}
grid.add_item: {en: Add an item, ja: 項目を追加}
grid.add_sheet: {en: Add a sheet, ja: シートを追加}
grid.revert: {en: Back to the file as it came, ja: 編集前に戻す}
grid.cut: {en: "The block was larger than the sheet, and what lay outside was not pasted.", ja: 貼り付けた範囲が表より大きいため、はみ出した部分は入力していません。}
grid.item: {en: Item, ja: 項目}
grid.value: {en: Value, ja: 値}
grid.unit: {en: Unit, ja: 単位}
grid.help: {en: Help, ja: 説明}
grid.recomputed.equivalent: {en: "Correct\nlength of fittings", ja: "再計算\n等価管長"}
grid.recomputed.flow: {en: "Correct\nflow", ja: "再計算\n流量"}
grid.recomputed.loss: {en: "Correct\nloss", ja: "再計算\n損失水頭"}
grid.recomputed.help: {en: haikan computes this figure. It cannot be typed over., ja: haikan が計算した値です。入力はできません。}
note.unread: {en: "This could not be read from the file, and is not on the sheet. {place}: {cause}", ja: "元のファイルから読み取れず、この計算書に含まれていない値があります。{place}: {cause}"}
note.other_system: {en: "Another system of the same file, in {name}, is not part of this sheet.", ja: "同じファイルの別の設備（{name}）は、この計算書に含まれていません。"}

# Help with a contractor's sheet or a model.
reading.heading: {en: The sheet as it was handed in, ja: 提出された計算書}
reading.lead: {en: Choose a heading or a cell to say what it means., ja: 見出しやセルを選ぶと、その意味を指定できます。}
reading.read: {en: read, ja: 読取り済み}
reading.doubt: {en: in doubt, ja: 要確認}
reading.wrong: {en: wrong, ja: 不適合}
reading.taught: {en: explained, ja: 指定済み}
meaning.cell: {en: "{address}: “{text}”", ja: "{address}「{text}」"}
meaning.read: {en: "It was read as: {name}", ja: "「{name}」として読み取りました。"}
meaning.of_word: {en: "What does it mean?", ja: この言葉の意味}
meaning.of_figure: {en: "Which item is this the value of?", ja: この値を使う項目}
meaning.none: {en: (leave it to haikan), ja: （指定しない）}
meaning.set: {en: Read it so, ja: この意味で読み取る}
meanings.columns: {en: The heading of a column, ja: 表の列の見出し}
meanings.labels: {en: A label outside the table, ja: 表の外の項目名}
meanings.fittings: {en: A fitting or valve, ja: 管継手・バルブ類}
meanings.materials: {en: A material, ja: 管種}
meanings.values: {en: The value of an item, ja: 次の項目の値}
taught.name: {en: explained on the page, ja: 画面での指定}
answers: {en: Give what the sheet does not say, ja: 計算書にない情報を補う}
answers.model: {en: Give what the model does not say, ja: モデルにない情報を補う}
answers.lead:
  en: What was read is in grey. A value given here is used in its place, and the report says so.
  ja: 灰色は読み取った値です。ここに入力した値はそれより優先し、その旨を審査結果に記録します。
answers.date: {en: such as 2026-06-01, ja: "例: R8.6.1"}
answers.several: {en: "An answer serves every system of this file. For a value of one system, choose that system first.", ja: 入力した値は、このファイルのすべての設備に使います。1つの設備だけの値は、右の欄でその設備を選んでから入力してください。}
answers.more: {en: Other items, ja: その他の項目}
answers.name: {en: answers on the page.json, ja: 画面での入力.json}
worksheet: {en: "Only this worksheet:", ja: "対象のシート:"}
piping_system: {en: "Piping system:", ja: "配管系統:"}
piping_system.any: {en: automatic, ja: 自動で選択}
facts: {en: "Facts file:", ja: "補足ファイル:"}
facts.taken: {en: "“{facts}” is now the facts file of “{design}”.", ja: "「{facts}」を「{design}」の補足ファイルとして使います。"}
facts.none: {en: none, ja: なし}
facts.choose: {en: Choose the facts file, ja: 補足ファイルを選ぶ}
facts.starter: {en: Download one to fill in, ja: 補足ファイルのひな形をダウンロード}
layout: {en: "Layout:", ja: "様式:"}
layout.heading: {en: Save as the contractor's layout, ja: 業者の様式として保存する}
layout.lead:
  en: The meanings that you gave, and the values that you tick, then serve this contractor's later sheets.
  ja: 指定した言葉の意味と、チェックを付けた値を、次回からこの業者の計算書に使います。
layout.name: {en: Name of the layout, ja: 様式の名前}
layout.when: {en: "Words only on their sheets, such as their name", ja: この業者だけの文字（会社名など）}
layout.save: {en: Save the layout, ja: 様式を保存}
layout.choose: {en: Choose a layout, ja: 様式ファイルを選ぶ}
layout.saved: {en: "The layout is kept in this browser, and was saved as a file for other computers.", ja: 様式をこのブラウザーに登録しました。保存したファイルは、ほかのパソコンでも使えます。}
layout.kept: {en: "The layout is kept in this browser, and serves later sheets too.", ja: 様式をこのブラウザーに登録しました。これから開く計算書にも使います。}
layout.when_absent:
  en: "“{words}” is not on this sheet. Give words that it holds, and that other contractors' sheets do not."
  ja: "「{words}」はこの計算書にありません。この計算書にあり、他の業者の計算書にはない文字を入力してください。"

# Decisions, the comparison and the letter.
making: {en: Preparing…, ja: 作成しています…}
save.review: {en: The review, ja: 審査の記録}
name.letter: {en: letter, ja: 指摘事項通知}
name.comparison: {en: comparison, ja: 比較}
linked: {en: "“{name}” is of the same building, so the comparison takes it as the earlier submission.", ja: "同じ物件の「{name}」を前回の提出としました。違いは「前回との比較」で確かめられます。"}
linked.decisions: {en: The decisions on this building were taken over. Any whose figures changed has lapsed., ja: この物件の判断を引き継ぎました。前提の値が変わった判断は失効します。}
decisions.by: {en: Reviewer, ja: 審査者}
decisions.on: {en: Date, ja: 判断日}
decisions.lead: {en: "Give a reason, and decide each item. The computed verdict does not change; your conclusion stands beside it.", ja: 項目ごとに理由を入力して判断します。計算による判定は変わらず、その下に審査者の結論を記録します。}
decisions.reason: {en: Reason, ja: 理由}
decisions.seen: {en: Seen on the drawings., ja: 図面で確認しました。}
decisions.to_confirm: {en: to confirm, ja: 図面で確認}
decisions.needs: {en: "A decision needs your name, the date and a reason.", ja: 判断には、審査者、判断日及び理由を入力してください。}
decisions.told: {en: "{reason} ({by}, {on})", ja: "{reason}（{by}、{on}）"}
decisions.lapsed: {en: This decision has lapsed because its figures changed. Decide again., ja: 前提の値が変わったため、この判断は失効しました。もう一度判断してください。}
decisions.some_lapsed: {en: "Decisions that have lapsed: {count}", ja: "失効した判断が {count} 件あります"}
decisions.gone: {en: "Decisions on findings that are no longer open: {count}", ja: "対象の指摘がなくなった判断 {count} 件"}
decisions.not_made: {en: "The design changed meanwhile, so the decision was not recorded.", ja: 途中で設計が変わったため、判断を記録していません。}
decisions.nothing: {en: There is nothing to decide., ja: 判断が必要な項目はありません。}
decisions.withdraw: {en: Withdraw, ja: 取り消す}
decisions.clear: {en: Withdraw all decisions, ja: 判断をすべて取り消す}
decisions.sure: {en: "Withdraw every decision on this design?", ja: この設計の判断をすべて取り消しますか。}
decisions.open: {en: Open decisions, ja: 判断を読み込む}
decisions.save: {en: Save decisions, ja: 判断を保存}
comparison.heading: {en: Compare with the earlier submission, ja: 前回の提出と比べる}
comparison.lead: {en: "It shows which corrections were resolved, and every change, with those that nobody asked for first.", ja: 指摘事項が是正されたかどうかと、すべての変更を示します。指摘していない変更を先に挙げます。}
comparison.drop: {en: Drop the earlier file here, ja: 前回のファイルをここにドロップ}
comparison.choose: {en: Choose the earlier file, ja: 前回のファイルを選ぶ}
comparison.kept: {en: Or take one that this browser keeps, ja: このブラウザーにある作業から選ぶ}
comparison.unedited: {en: "This file, before it was edited", ja: 編集前のこのファイル}
comparison.earlier: {en: "Earlier:", ja: "前回の提出:"}
comparison.unedit: {en: Take it as it was before editing, ja: 編集前の内容と比べる}
comparison.swap: {en: Swap earlier and later, ja: 前回と今回を入れ替える}
comparison.other: {en: Choose another, ja: 選び直す}
letter.lead: {en: What is left empty can be filled in by hand. Items that you accepted or waived are left out., ja: 空欄は印刷後に手書きできます。了承した項目と特例を適用した項目は、通知に載せません。}
decisions.need_a_design: {en: "This is a file of decisions. Open its design first, or drop the two together.", ja: これは判断のファイルです。先に設計を開くか、設計と一緒にドロップしてください。}

# What a word on a sheet may mean. The Japanese is the usual word that goes into the layout.
column_means.name: {en: Section, ja: 区間}
column_means.from: {en: From, ja: 始点}
column_means.to: {en: To, ja: 終点}
column_means.size: {en: Size, ja: 口径}
column_means.material: {en: Material, ja: 管種}
column_means.flow: {en: Flow, ja: 流量}
column_means.outlets: {en: Outlets open, ja: 開放個数}
column_means.length: {en: Straight length, ja: 直管長}
column_means.item: {en: Fittings, ja: 継手}
column_means.count: {en: Count, ja: 個数}
column_means.each: {en: Equivalent length of each, ja: 単位相当長}
column_means.fitted: {en: Equivalent length of the fittings, ja: 継手相当長}
column_means.total: {en: Total length, ja: 合計長}
column_means.unit_loss: {en: Unit loss, ja: 単位損失}
column_means.loss: {en: Loss, ja: 損失水頭}
column_means.running: {en: Running total, ja: 累計}
column_means.rise: {en: Rise of the section, ja: 立上げ高さ}
column_means.bore: {en: Bore, ja: 内径}
column_means.speed: {en: Speed, ja: 流速}
column_means.note: {en: "Remarks, not calculated with", ja: 備考}
label_means.name: {en: Project name, ja: 工事名称}
label_means.submitted: {en: Date of submission, ja: 届出日}
label_means.system: {en: Kind of system, ja: 設備種別}
label_means.storeys: {en: Storeys, ja: 地上階数}
label_means.count: {en: Outlets open at once, ja: 同時開放個数}
label_means.friction: {en: Friction head, ja: 配管摩擦損失水頭}
label_means.rise: {en: Rise, ja: 落差}
label_means.hose: {en: Hose loss, ja: ホース損失}
label_means.detector: {en: Flow detector's loss, ja: 流水検知装置}
label_means.outlet: {en: Outlet pressure, ja: 放水圧力}
label_means.head: {en: Required head, ja: 必要全揚程}
label_means.margin: {en: Margin, ja: 余裕率}
label_means.rated_head: {en: Pump's rated head, ja: ポンプ定格全揚程}
label_means.rated_flow: {en: Pump's rated flow, ja: ポンプ定格吐出量}
label_means.water: {en: Stored water, ja: 水源有効水量}
label_means.mains: {en: Pressure of the main, ja: 設計水圧}

# In place of messages that name a command or an option.
instead.input.use_a_starter:
  en: Close this, and use “Open a blank sheet” to type it in.
  ja: 「閉じる」で最初の画面に戻り、「白紙の計算書を開く」から書き写してください。
instead.input.missing_from_pipe: {en: "This is required. Enter it in the row, or as a default on the overview.", ja: この行に入力するか、「概要」で既定値を指定してください。}
instead.input.missing_unless_route:
  en: This is required, and missing. To enter just one route, set the scope on the overview to route.
  ja: 必須の項目がありません。1つの経路だけを記入するときは、「概要」の「記入の範囲」を「経路」にしてください。
instead.input.is_archive: {en: "This is an archive, not one design. Unpack it, and drop the design from it.", ja: 圧縮ファイルです。展開して、中の設計のファイルをドロップしてください。}
instead.audit.nothing_found:
  en: "No design was found among its {count} files. Scanned PDFs, and archives other than zip, cannot be read."
  ja: "{count}件のファイルの中に、設計が見つかりません。スキャンしたPDFと、zip以外の圧縮ファイルは読めません。"
instead.audit.cannot_write: {en: "The audit's temporary folder cannot be written. {cause}", ja: "一括審査の一時フォルダーに書き込めません。{cause}"}
instead.sheets.is_scan:
  en: "This PDF is a scan or a picture, with no text to read. Ask for the Excel file, or for a PDF saved from it. Or close this, and use “Open a blank sheet” to type it in."
  ja: このPDFはスキャン又は画像で、文字を読み取れません。元のExcelファイルか、Excelから保存したPDFの提出を求めてください。最初の画面の「白紙の計算書を開く」から書き写すこともできます。
instead.sheets.which_system: {en: "The file holds several systems: {names}. Choose one beside the sheet first.", ja: "このファイルには複数の設備があります（{names}）。先に、右の欄で1つを選んでください。"}
instead.sheets.no_table:
  en: "This looks like a calculation sheet, but its table of sections could not be read. Choose its headings, and say what they mean."
  ja: 計算書のようですが、区間の表を読み取れませんでした。表の見出しを選んで、意味を指定してください。
instead.sheets.not_found: {en: "{label}, not found on the sheet", ja: "{label}が計算書に見つかりません"}
instead.sheets.found: {en: "A table of {count} sections was read at {cell}.", ja: "{cell} の表から {count} 区間を読み取りました。"}
instead.ifc.starter_hint: &give {en: " Enter it on the page, or in a facts file.", ja: 画面に入力するか、補足ファイルに記入してください。}
instead.ifc.facts_hint: *give
instead.ifc.several_models: {en: "The zip holds several models: {names}. Unpack it, and drop one.", ja: "zipに複数のモデルがあります（{names}）。展開して、1つをドロップしてください。"}
instead.ifc.no_systems: {en: "The model names no piping systems, so {name} cannot be taken. Leave the field empty.", ja: "モデルに配管系統の情報がないため、{name} を取り出せません。「配管系統」を空欄にしてください。"}
instead.ifc.no_outlet_joined:
  en: "No pipe leads from the supply ({supply}) to any outlet ({names}). Look for a gap in the model."
  ja: "加圧送水装置（{supply}）からどのヘッド・消火栓（{names}）にも配管がつながっていません。モデルの切れ目を確かめてください。"
