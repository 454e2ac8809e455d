not_a_model: {en: "It holds no IFC model: neither .ifc nor ifcXML.", ja: IFCモデル（.ifc 又は ifcXML）が入っていません。}
not_ifc:
  en: "This XML is not an IFC model: its root is <{root}>. Export the model as ifcXML or .ifc."
  ja: "このXMLはIFCモデルではありません（ルート要素は <{root}>）。ifcXML 又は .ifc で書き出してください。"
several_models:
  en: "The zip holds several models: {names}. Unpack it and give one, or check them all with haikan audit."
  ja: "zipに複数のモデルがあります（{names}）。展開して1つを指定するか、haikan audit でまとめて審査してください。"
doctype:
  en: The file has a DOCTYPE, which can declare entities and reach other files. IFC has no use for one, so it is not read.
  ja: DOCTYPE宣言（エンティティの宣言や外部ファイルの参照）があるため読み込みません。IFCモデルには不要な宣言です。
cut_short:
  en: The file is cut short (truncated) or damaged at its end. Export or copy it again.
  ja: ファイルが途中で切れているか、末尾が壊れています。もう一度書き出すか、コピーし直してください。
bad_xml:
  en: "The XML is damaged or cut short (truncated): {detail}. Export or copy it again."
  ja: "XMLが壊れているか、途中で切れています（{detail}）。もう一度書き出すか、コピーし直してください。"
bad_step:
  en: "The IFC file is damaged: {detail}. Export or copy it again."
  ja: "IFCファイルが壊れています（{detail}）。もう一度書き出すか、コピーし直してください。"
id_twice:
  en: "The XML is damaged: two entities have the id {id}. Export it again."
  ja: "XMLが壊れています（id {id} が重複しています）。もう一度書き出してください。"
too_deep: {en: The XML is nested far more deeply than any model is., ja: XMLの入れ子が深すぎます。}
unknown_schema:
  en: "Its schema is \"{schema}\". Export the model as IFC2x3, IFC4 or IFC4.3."
  ja: "スキーマ「{schema}」は読めません。IFC2x3、IFC4 又は IFC4.3 で書き出してください。"
needs_extra:
  en: "Reading .ifc needs ifcopenshell. In haikan's folder, install it with: pip install -e \".[ifc]\". With the Windows zip, take the one whose name ends in -ifc. Or export the model as ifcXML, which needs nothing more."
  ja: ".ifc を読むには ifcopenshell が必要です。haikan のフォルダーで pip install -e \".[ifc]\" を実行して追加する（Windows 用の zip では、名前が -ifc で終わるものを使う）か、追加の要らない ifcXML で書き出してください。"
no_piping:
  en: The model holds no piping (no pipes were found). If it is the architectural model, export the fire-protection one.
  ja: モデルに配管がありません。意匠モデルであれば、消火設備のモデルを書き出してください。
no_unit:
  en: The model states no unit of length that can be read, so its sizes cannot be told. Export it again.
  ja: モデルの長さの単位が読み取れないため、寸法が分かりません。もう一度書き出してください。
several_units:
  en: "The file holds several projects with different units of length ({names}), and the piping is not in just one. Export the fire-protection model alone."
  ja: "長さの単位が異なる複数のプロジェクト（{names}）が入っており、配管がどれに属するか決まりません。消火設備のモデルだけを書き出してください。"
all_demolished:
  en: Every pipe in the model is marked to be demolished. Export the model as it will be after the work.
  ja: モデルの配管はすべて撤去の扱いです。工事後の状態のモデルを書き出してください。
no_ports:
  en: This XML from IfcOpenShell has no ports, so it does not say where the pipes run. Give the model as ifcXML or .ifc.
  ja: IfcOpenShell が書き出したこのXMLにはポートがなく、配管の経路が分かりません。ifcXML 又は .ifc を指定してください。
no_positions:
  en: No pipe has ports or a shape that shows where it runs. Export the model with its ports, or its pipes as extrusions.
  ja: どの配管にも、経路の分かるポートや形状がありません。ポートを含めるか、配管を押出し形状にして書き出してください。

no_such_system:
  en: "The model has no piping system named {name}. It has: {known}.{hint}"
  ja: "モデルに配管系統 {name} はありません（ある系統: {known}）。{hint}"
no_systems:
  en: "The model names no piping systems, so {name} cannot be taken. Leave out --piping-system."
  ja: "モデルに配管系統の情報がないため、{name} を取り出せません。--piping-system を外してください。"
system_needs_model:
  en: "--piping-system picks a system out of an IFC model or a contractor's sheets, and this is neither. Leave it out."
  ja: "--piping-system はIFCモデル又は業者の計算書から設備を選ぶ指定です。このファイルはどちらでもないので、外してください。"

facts_not_an_object:
  en: "A facts file is a partial submission: one object, {{ … }}."
  ja: "補足ファイルは、設計ファイルの一部を1つのオブジェクト {{ … }} に書いたものにしてください。"
expected_vocabulary:
  en: 'An object belongs here, as in "words": {{"materials": {{"SGP": ["fire pipe"]}}}}.'
  ja: 'ここはオブジェクトにしてください（例: "words": {{"materials": {{"SGP": ["消火用鋼管"]}}}}）。'
expected_words: {en: 'A list of words belongs here, such as ["fire pipe"].', ja: 'ここは語のリストにしてください（例: ["消火用鋼管"]）。'}

starter_hint:
  en: " Give it in a facts file, with --with. To start one with the model's ids: haikan convert \"{file}\" facts.json --starter"
  ja: "補足ファイルに記入し、--with で指定してください。モデルの名前入りのひな形は haikan convert \"{file}\" facts.xlsx --starter で作れます。"
facts_hint: {en: " Give it in the facts file.", ja: 補足ファイルに記入してください。}
needs_project_name: {en: "The project's name is missing.{hint}", ja: "物件名がありません。{hint}"}
needs_project_date: {en: "The day of submission is missing.{hint}", ja: "届出日がありません。{hint}"}
needs_system_type: {en: "The kind of system is missing.{hint}", ja: "設備の種類がありません。{hint}"}
needs_supply_type: {en: "The kind of supply is missing.{hint}", ja: "加圧送水装置等の種類がありません。{hint}"}
needs_supply_node:
  en: "The supply's node is missing, and no one pump in the model can be taken for it.{hint}"
  ja: "加圧送水装置の節点がありません。加圧送水装置とみなせるポンプも、モデルから1台に絞れません。{hint}"
needs_material:
  en: "The model does not tell its material. Give it for the pipe or in pipe_defaults, or add the model's word for it to words.{hint}"
  ja: "モデルから管の種別が分かりません。配管ごと又は pipe_defaults に記入するか、モデルでの呼び方を words に加えてください。{hint}"
needs_size:
  en: "The model does not tell its size, by a property, its name or its shape.{hint}"
  ja: "モデルの属性、名前、形状のいずれからも呼びが分かりません。{hint}"
no_outlets:
  en: The model has no head or hydrant that can be recognised. List them in the facts file's outlets, or add the model's word for them to words.
  ja: モデルにヘッド・消火栓が見つかりません。補足ファイルの outlets に記入するか、モデルでの呼び方を words に加えてください。
no_outlet_joined:
  en: "No pipe leads from the supply ({supply}) to any outlet ({names}). Look for a gap; haikan convert lists what is cut off."
  ja: "加圧送水装置（{supply}）からどのヘッド・消火栓（{names}）にも配管がつながっていません。切れ目を確かめてください。切り離された部分は haikan convert で一覧できます。"
supply_has_no_pipe: {en: "No pipe is joined to the supply ({supply}).", ja: "加圧送水装置（{supply}）に配管がつながっていません。"}
