# The command.
about: {en: "Check every submission in folders and zip files, and rank them.", ja: フォルダーやZIP内の設計をまとめて審査し、重大な順に並べます。}
paths: {en: "folders, zip files or single submissions", ja: フォルダー、ZIPファイル又は設計のファイル}
output: {en: the folder for the results; use it again to resume or update, ja: 結果を書き出すフォルダー（同じフォルダーを指定すると、続きや変更分だけを審査します）}
reports:
  en: "which designs get a full report (default: open, those that did not pass)"
  ja: 報告書を作る範囲（既定の open は、不適合又は要確認の設計）
jobs: {en: "files to check at once (default: one for each core)", ja: 同時に審査するファイルの数（既定はCPUのコア数）}
time_limit: {en: "the longest that one file may take (default: {seconds})", ja: "1ファイル当たりの制限時間（秒。既定は {seconds}）"}
not_positive: {en: "{value} cannot be used. Give a number above 0, such as 2.", ja: "{value} は使えません。2 のような正の数を指定してください。"}
counts:
  en: "Submissions: {total}. Fail {fail}, unreadable {unreadable}, needs review {review}, pass {pass}."
  ja: "設計 {total}件: 不適合 {fail}、読込不可 {unreadable}、要確認 {review}、適合 {pass}"
not_read:
  en: "Likely submissions that could not be read, and were not checked: {count}. Any of them may fail."
  ja: "設計と思われるのに読み込めず、審査していないファイルが {count}件あります。不適合のものが含まれている可能性があります。"
scans:
  en: "Scanned PDFs, whose content is not known: {count}. Some may be calculation sheets."
  ja: "内容を読めないスキャンのPDFが {count}件あります。計算書が含まれている可能性があります。"
unrecognised:
  en: "Workbooks, PDFs and archives that were not checked, because no calculation was found in them or they cannot be opened: {count}. Look through the ignored files."
  ja: "計算書が見つからないか、開けない形式のため、審査していないブック・PDF・圧縮ファイルが {count}件あります。対象外のファイルの一覧を確認してください。"
with_systems: {en: "{text}. Systems: {systems}", ja: "{text}。設備: {systems}"}
reused: {en: "Checked now: {checked}. Unchanged since an earlier run: {reused}.", ja: "今回の審査 {checked}件、前回から変更なし {reused}件"}
were_ignored: {en: "Other files ignored: {count}. They are listed in {list}.", ja: "対象外のファイル {count}件（一覧: {list}）"}
written: {en: "Open {path}.", ja: "結果: {path}"}
interrupted: {en: Stopped. Run the same command again to resume., ja: 中断しました。同じコマンドをもう一度実行すると、続きから再開します。}

# What stops an audit.
nothing_found:
  en: "No submission was found. Other files ignored: {count}. They are listed in {list}."
  ja: "設計のファイルが見つかりません。対象外のファイルは {count}件です（一覧: {list}）。"
not_a_folder: {en: "This is a file, and the results need a folder.", ja: これはファイルです。結果の出力先にはフォルダーを指定してください。}
in_archive:
  en: This folder is part of the archive, which an audit never alters. Choose a new folder for the results.
  ja: このフォルダーは審査の対象に含まれるため、書き込みません。結果の出力先には新しいフォルダーを指定してください。
in_the_way:
  en: No audit wrote this, and the results need its name. Move it, or choose another folder.
  ja: 一括審査が作ったものではないため、上書きしません。別の場所に移すか、別のフォルダーを指定してください。
in_use:
  en: Another audit is writing in this folder. Wait for it, or choose another folder.
  ja: 別の一括審査がこのフォルダーを使用中です。終了を待つか、別のフォルダーを指定してください。
other_format:
  en: "This folder was written by another version of haikan, as {format}. Use that version, or choose another folder."
  ja: "このフォルダーは別の版の haikan が作ったものです（{format}）。その版を使うか、別のフォルダーを指定してください。"
cannot_write:
  en: "Cannot write it. {cause} Once that is put right, the same command resumes the audit."
  ja: "書き込めません。{cause} 原因を取り除いて同じコマンドを実行すると、続きから再開します。"
cannot_start: {en: The process that checks the files could not be started., ja: 審査用のプロセスを起動できません。}
other_program:
  en: A worker has another copy of haikan than this machine. Install the same on all of them.
  ja: ワーカーの haikan がこのコンピューターのものと異なります。すべてに同じものをインストールしてください。
other_rules:
  en: A worker read other rules than the audit began with. Give every machine the same, and run it again.
  ja: ワーカーが読んだルールが、開始時のものと異なります。すべてのコンピューターで同じルールにして、もう一度実行してください。

# What costs one file.
too_slow:
  en: "It was not checked within the limit of {seconds} seconds. Allow longer with --time-limit."
  ja: "制限時間の {seconds} 秒以内に審査が終わりませんでした。--time-limit で延長できます。"
crashed:
  en: The process that was checking it ended abruptly, twice. It may need more memory than is free. Try it alone with haikan check.
  ja: 審査中のプロセスが2回続けて異常終了しました。メモリ不足の可能性があります。haikan check で単独に審査してください。
grows_too_much:
  en: "The zips within this zip unpack to more than {most} times its size. If it holds submissions, audit it on its own."
  ja: "入れ子のZIPを展開すると元の大きさの {most} 倍を超えるため、開きませんでした。設計が入っていれば、取り出して審査してください。"
no_memory: {en: There was not enough memory to check it. Try again with --jobs 1., ja: メモリが不足したため審査できませんでした。--jobs 1 でもう一度実行してください。}
internal_error:
  en: "haikan met a fault of its own ({detail}). Try the file alone with haikan check, and please report it."
  ja: "haikan の内部エラー（{detail}）のため審査できませんでした。haikan check で単独に実行し、開発者にお知らせください。"

verdict.fail: {en: fail, ja: 不適合}
verdict.unreadable: {en: unreadable, ja: 読込不可}
verdict.review: {en: review, ja: 要確認}
verdict.pass: {en: pass, ja: 適合}
seriousness.water: {en: Too little water, ja: 放水性能の不足}
seriousness.design: {en: Other fault of design, ja: その他の設計の不備}
seriousness.calculation: {en: Calculation only, ja: 計算書の誤りのみ}
seriousness.unreadable: {en: Not checked, ja: 未審査}
seriousness.review: {en: For a person to decide, ja: 確認が必要}
seriousness.pass: {en: Nothing found, ja: 指摘なし}

ignored.other: {en: Not a kind of file that holds a submission, ja: 設計以外の種類のファイル}
ignored.other_json: {en: JSON that is not a submission, ja: 設計以外のJSON}
ignored.other_xml: {en: XML that is not an IFC model, ja: IFCモデル以外のXML}
ignored.other_workbook: {en: A workbook with no friction-loss calculation, ja: 摩擦損失計算書のないブック}
ignored.other_document: {en: "A PDF or CSV with no friction-loss calculation, such as a drawing or an estimate", ja: 摩擦損失計算書のないPDF・CSV（図面、見積書など）}
ignored.scan: {en: "A scanned PDF. If it is a calculation sheet, ask for the original file", ja: スキャンのPDF（計算書であれば、元のファイルの提出を求めてください）}
ignored.old_workbook: {en: "A workbook in a format that cannot be read. If it is a submission, save it as .xlsx", ja: 読めない形式のブック（設計であれば .xlsx で保存してください）}
ignored.packed: {en: "An archive other than zip. If it holds submissions, unpack it", ja: ZIP以外の圧縮ファイル（設計が入っていれば展開してください）}
ignored.haikan_file: {en: "A result, report or rule file of haikan", ja: haikan の結果、報告書又はルール}
ignored.facts: {en: "A facts file that no model, workbook or sheet beside it uses", ja: 対応するモデル・ブック・計算書のない補足ファイル}
ignored.closed: {en: "Could not be opened, and is not named as a submission", ja: 開けないファイル（名前は設計以外の種類）}
ignored.special: {en: "A device or pipe, not a file", ja: デバイスなどの特殊なファイル}
ignored.seen: {en: A folder that is audited under another path or that holds the archive itself, ja: 別のパスで審査したフォルダー、又は上位のフォルダーへのリンク}

# The tables.
sheet.designs: {en: Audit, ja: 一括審査}
sheet.rules: {en: By rule, ja: ルール別}
sheet.years: {en: By year, ja: 届出年別}
sheet.ignored: {en: Ignored, ja: 対象外のファイル}
column.rank: {en: rank, ja: 順位}
column.verdict: {en: verdict, ja: 判定}
column.path: {en: path, ja: ファイル}
column.project: {en: project, ja: 物件名}
column.date: {en: date, ja: 届出日}
column.system: {en: system, ja: 設備の種類}
column.seriousness: {en: seriousness, ja: 区分}
column.shortfall: {en: shortfall (%), ja: 不足率 (%)}
column.required_head: {en: required head (m), ja: 必要全揚程 (m)}
column.margin: {en: margin (m), ja: 水頭の余裕 (m)}
column.failed: {en: failed rules, ja: 不適合のルール}
column.to_review: {en: rules to review or unchecked, ja: 要確認・未判定のルール}
column.reason: {en: chief reason, ja: 主な理由}
column.checked: {en: What was checked, ja: 判定の範囲}
column.facts: {en: facts file, ja: 補足ファイル}
column.report: {en: report, ja: 報告書}
column.why: {en: why, ja: 理由}
column.rule: {en: rule, ja: ルール}
column.title: {en: title, ja: 題名}
column.year: {en: year, ja: 届出年}
column.fail: {en: fail, ja: 不適合}
column.review: {en: review, ja: 要確認}
column.unchecked: {en: unchecked, ja: 未判定}
column.pass: {en: pass, ja: 適合}

# The index.
index.title: {en: Audit of submissions, ja: 一括審査の結果}
index.scope:
  en: "Submissions: {count}. Each that could be read was checked under the law of its own date."
  ja: "設計は {count}件です。読み込めたものを、それぞれの届出日の基準で審査しました。"
index.ignored: {en: "Other files ignored: {count}", ja: "対象外のファイル {count}件"}
index.with_facts: {en: "with the facts in {name}", ja: "補足ファイル {name} を適用"}
index.by_rule: {en: Failures by rule, ja: ルール別の不適合}
index.by_rule_note: {en: Designs that fail each rule. Choose one to list them., ja: ルールごとの不適合の設計の数です。選ぶと一覧を絞り込みます。}
index.more_rules: {en: "{count} more", ja: "ほか{count}件のルール"}
index.no_failures: {en: None of the designs that were checked fails., ja: 審査できた設計に、不適合はありません。}
index.by_year: {en: Failures by year, ja: 届出年別の不適合}
index.by_year_note: {en: "Failed / checked, by year of submission.", ja: 数字は「不適合 / 審査した設計」です。}
index.designs: {en: "Designs, the most serious first", ja: 設計の一覧（重大な順）}
index.order:
  en: >-
    First those that would deliver too little water, by how far they fall short (a room with no head is 100 % short); then other
    faults of design; then faults of the calculation only. The order is a guide to where to look first.
  ja: 放水性能の不足（不足率の大きい順。ヘッドのない室は100%）、その他の設計の不備、計算書の誤りのみ、の順です。順位は確認する順序の目安です。
index.search: {en: Name or path, ja: 物件名・ファイル名}
index.any: {en: All, ja: すべて}
index.fails: {en: Fails, ja: 不適合}
index.not_passed: {en: "Not passed (fail, review or unchecked)", ja: 不適合・要確認・未判定}
index.clear: {en: Clear, ja: 条件を解除}
index.design: {en: design, ja: 物件・ファイル}
index.findings: {en: findings, ja: 指摘}
index.short: {en: "{percent} % short", ja: "{percent}% 不足"}
index.shown: {en: "{first}–{last} of {count}", ja: "{count}件中 {first}～{last}件目"}
index.none_shown: {en: No design matches., ja: 該当する設計はありません。}
index.previous: {en: Previous, ja: 前へ}
index.next: {en: Next, ja: 次へ}
index.all_ignored: {en: "All are listed in", ja: "すべての一覧:"}
index.rules: {en: "rules {rules}", ja: "ルール {rules}"}
