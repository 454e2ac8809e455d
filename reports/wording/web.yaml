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
  en: haikan does not answer. If its window was closed, start haikan serve again.
  ja: haikan から応答がありません。ウィンドウを閉じた場合は、haikan serve をもう一度起動してください。
unreadable: {en: "This cannot be read. Choose a file, not a folder, and save it first if it is open.", ja: 読み込めませんでした。フォルダーではなくファイルを選んでください。編集中の場合は、保存してから選び直してください。}
one_at_a_time:
  en: Give one design at a time. A sheet or an IFC model may come with its facts file.
  ja: 設計は1件ずつ選んでください。計算書やIFCモデルの場合は、補足ファイル1つを一緒に選べます。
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
stays_here: {en: Files do not leave this computer and are not kept., ja: ファイルはこのパソコンの外へ送られず、保存もされません。}
not_kept: {en: Files go to the computer that runs haikan and are not kept., ja: ファイルは haikan を動かしているパソコンへ送られますが、保存はされません。}

starter.heading: {en: Start from a workbook, ja: ひな形から作る}
starter.lead: {en: "Write your design over the example in it, save it, and drop it above.", ja: 記入例を実際の設計に書き換えて保存し、上の枠にドロップしてください。}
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

choose_again: {en: Choose another or a revised file, ja: 別のファイル・修正版を選ぶ}
close: {en: Close, ja: 閉じる}
working: {en: Checking…, ja: 審査しています…}
report: {en: Report, ja: 審査結果}
print: {en: Print, ja: 印刷}
print_hint: {en: "To print the report, use the Print button on the page.", ja: 審査結果を印刷するには、画面の「印刷」ボタンを使ってください。}
save: {en: "Save as:", ja: "保存:"}
format.html: {en: HTML, ja: HTML}
format.xlsx: {en: Excel, ja: Excel}
format.md: {en: Corrections (Markdown), ja: 指摘事項 (Markdown)}
format.text: {en: Text, ja: テキスト}
format.json: {en: JSON, ja: JSON}
name.report: {en: report, ja: 審査結果}
name.facts: {en: facts, ja: 補足}
facts: {en: "Facts file:", ja: "補足ファイル:"}
facts.none: {en: none, ja: なし}
facts.choose: {en: Choose the facts file, ja: 補足ファイルを選ぶ}
facts.starter: {en: Download one to fill in, ja: 補足ファイルのひな形をダウンロード}
model_hint:
  en: What a model does not say goes in a facts file. Download one with the button above, fill in its blanks, and drop it on this page. No command is needed.
  ja: モデルにない情報は、補足ファイルに記入します。上のボタンでひな形をダウンロードし、空欄を記入して、この画面にドロップしてください。コマンドの入力は不要です。
answers: {en: Give what the sheet does not say, ja: 計算書にない情報を補う}
answers.lead:
  en: Leave blank what the sheet states. A value given here is used in place of the sheet's, and the report says so.
  ja: 計算書に記載のある項目は空欄のままにします。記入した値は計算書の値より優先し、その旨を報告書に記録します。
answers.name: {en: answers on the page.json, ja: 画面での入力.json}
answers.check: {en: Check with these, ja: この内容で審査する}
worksheet: {en: "Only this worksheet:", ja: "対象のシート:"}
worksheet.all: {en: all, ja: すべて}
layout: {en: "Layout file:", ja: "様式ファイル:"}
layout.choose: {en: Choose a layout, ja: 様式ファイルを選ぶ}
layout.remove: {en: Remove it, ja: 外す}
piping_system: {en: "Piping system:", ja: "配管系統:"}
piping_system.any: {en: automatic, ja: 自動で選択}
