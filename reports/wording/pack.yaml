# What can be wrong with a rule pack.
no_rules: {en: There are no rules here. A pack is a folder of .yaml files., ja: ルールがありません。ルールパックは .yaml ファイルを入れたフォルダーです。}
too_large: {en: "A rule file may be at most {most} MB.", ja: "ルールのファイルは {most} MB までです。"}
not_yaml:
  en: "This is not valid YAML ({detail}). Check the indentation, and put quotes round text that starts with a brace or holds a colon."
  ja: "YAMLとして読めません（{detail}）。字下げを確かめ、波かっこで始まる文やコロンを含む文は引用符で囲んでください。"
plain_yaml_only:
  en: "A rule file holds one document of plain keys, lists and text: no tags, aliases or deep nesting."
  ja: ルールのファイルに書けるのは、キー、リスト及び文字だけの文書1つです。タグ、エイリアス、深い入れ子は使えません。
duplicate_key: {en: "{key} is given twice.", ja: "{key} が重複しています。"}
twice: {en: "The pack has {id} twice for the same days.", ja: "同じ期間に {id} が2回書かれています。"}
no_such_rule:
  en: "There is no national rule {id}.{hint} A new rule needs a title, a source, a subject and a comparison."
  ja: "{id} という全国のルールはありません。{hint}新しいルールには title、source、subject と比較の指定が必要です。"
has_no_checks: {en: "This rule makes one comparison. Give the keys directly, without `checks`.", ja: このルールの比較は1つです。checks を使わず、キーを直接書いてください。}
ends_before_start: {en: "`until` is before `from`.", ja: until が from より前の日付です。}
in_rule: {en: "{cause} (rule {id})", ja: "{cause}（ルール {id}）"}
belongs_in_check: {en: "This rule has several checks. Put this key under `checks`, with one of the names {names}.", ja: "このルールには複数のチェックがあります。checks の下に、名前（{names}）を付けて書いてください。"}
one_comparison: {en: "Give exactly one of {keys}.", ja: "{keys} のうち1つだけを指定してください。"}
no_value_wanted: {en: "`holds` and `outcome` take no value.", ja: holds と outcome には value を付けません。}
not_an_expression: {en: "\"{text}\" is not a number, a fact or a formula.", ja: "「{text}」は数値、測定項目、式のいずれでもありません。"}
not_allowed:
  en: "\"{text}\" is not allowed. Use facts, numbers, + - * /, one comparison at a time, and, or, not, in, min, max, abs, stated and known."
  ja: "「{text}」は使えません。使えるのは、測定項目、数値、+ - * /、比較（1つずつ）、and、or、not、in、min、max、abs、stated、known です。"
no_such_fact: {en: "This subject has no fact {name}.{hint} `haikan rules --facts` lists them.", ja: "この対象に {name} という測定項目はありません。{hint}一覧は haikan rules --facts で表示できます。"}
expected_number: {en: "\"{text}\" is not a number.", ja: "「{text}」は数値ではありません。"}
expected_flag: {en: "\"{text}\" is not a condition that is true or false.", ja: "「{text}」は真偽の定まる条件ではありません。"}
expected_word: {en: "\"{text}\" is not a word. Put a word in quotes.", ja: "「{text}」は文字ではありません。文字は引用符で囲んでください。"}
incomplete_profile:
  en: "The profile is incomplete: {keys}. It needs rows of duties and of counts, the last of each with no `when`, and every figure that they use."
  ja: "設備の定義が不完全です（{keys}）。duties と counts には when のない最後の行が必要で、各行が使う値もすべて必要です。"
unfit_remedy: {en: This kind of remedy is not for this kind of subject., ja: この是正案の種類は、この対象の種類には使えません。}
thousands:
  en: "In {text}, a comma may mark thousands or part two numbers. Write 1000 for a thousand, and put a space after any other comma."
  ja: "{text} のカンマは、桁区切りか値の区切りかが分かりません。千は 1000 と書き、値の区切りのカンマの後には空白を入れてください。"
sets_nothing: {en: "This entry sets nothing. Give one of {keys}.", ja: "設定がありません。{keys} のいずれかを指定してください。"}
setting_unfit: {en: "This setting is not for a {system}.", ja: "この設定は{system}には使えません。"}
below_the_law:
  en: "A setting may not ask less than the national law. For {system}, that is {least}."
  ja: "法令を下回る設定はできません。{system}では {least} 以上としてください。"
above_the_law:
  en: "A setting may not ask less than the national law. For {system}, a {size}A pipe feeds at most {most}."
  ja: "法令より緩い設定はできません。{system}では、{size}A の配管が受け持てるのは {most} 個までです。"
