about: {en: "{names}: {words}", ja: "{names}: {words}"}

# What an element is
named_pipe: {en: Taken for a pipe by its name., ja: 名前から配管とみなしました。}
named_fitting: {en: Taken for a fitting by its name., ja: 名前から管継手とみなしました。}
named_valve: {en: Taken for a valve by its name., ja: 名前からバルブ類とみなしました。}
named_pump: {en: Taken for a pump by its name., ja: 名前からポンプとみなしました。}
named_tank: {en: Taken for a tank by its name., ja: 名前から水槽とみなしました。}
named_head: {en: Taken for a head by its name., ja: 名前からヘッドとみなしました。}
named_hydrant: {en: Taken for a hydrant by its name., ja: 名前から消火栓とみなしました。}
named_terminal: {en: "Taken, by its name, for a terminal that draws no water.", ja: 名前から、放水しない器具とみなしました。}
named_fixture: {en: "Taken, by its name, for a plumbing fixture, which draws no water.", ja: 名前から、放水しない給水用具とみなしました。}
pipe_by_shape: {en: Taken for a pipe by its shape., ja: 形状から配管とみなしました。}
unknown_terminal:
  en: It ends a pipe, and nothing tells what it is, so it draws no water. If it is a head, list it in the facts file's outlets; if not, in nodes.
  ja: 配管の末端にありますが種類が分からず、放水しないものとしました。ヘッドなら補足ファイルの「ヘッド・消火栓」に、そうでなければ「節点」に記入してください。
may_be_a_head:
  en: It ends a pipe and its name speaks of a head, but it was taken for something else. If it is a head, list it in the facts file's outlets; if not, in nodes.
  ja: 配管の末端にあり、名前はヘッドを思わせますが、別の部材とみなしました。ヘッドなら補足ファイルの「ヘッド・消火栓」に、そうでなければ「節点」に記入してください。
may_be_a_hydrant:
  en: It is a hydrant's valve at the end of a pipe, and draws no water here. If it is an outlet, list it in the facts file's outlets; if not, in nodes.
  ja: 配管の末端にある消火栓弁ですが、放水しないものとしました。放水するなら補足ファイルの「ヘッド・消火栓」に、しないなら「節点」に記入してください。
may_be_a_valve:
  en: Nothing tells what this straight fitting is, so it was counted as a socket. If it is a valve, state its pipe's fittings in the facts file. Then list it in nodes.
  ja: 種類の分からない直線の継手のため、ソケットとしました。バルブであれば補足ファイルの配管に「管継手・バルブ類」を記入し、確認したらこの部材を「節点」に記入してください。
may_not_stay:
  en: "The model calls it \"{stated}\", so it may not be there after the work. It was counted. Take it out of the model, or mark it as new or existing."
  ja: "モデルに「{stated}」とあり、工事後には存在しないおそれがありますが、計算に入れました。モデルから除くか、新設又は既設に改めてください。"
bare_drop:
  en: An upright pipe ends open here, at the level of the outlets. If an outlet belongs here, list it in the facts file's outlets; if not, in nodes.
  ja: ヘッド・消火栓と同じ高さで、立て管の端に何もつながっていません。ヘッド・消火栓が付くなら補足ファイルの「ヘッド・消火栓」に、付かないなら「節点」に記入してください。
unknown_cut_off:
  en: It ends a pipe of the fire-protection system that is not joined to the supply, and may be a head. If it is none, list it in the facts file's nodes.
  ja: 加圧送水装置とつながっていない消火配管の末端にあり、ヘッドの可能性があります。ヘッドでなければ補足ファイルの「節点」に記入してください。
on_a_pipe:
  en: It lies on a pipe but is not joined to it, so it was not counted. Add its loss or its outlet in the facts file, and list it in nodes.
  ja: 配管上にありますが接続されていないため、計算に入れていません。損失又はヘッドを補足ファイルに加え、この部材を「節点」に記入してください。
other_outlet:
  en: It is an outlet of another kind of system on the same piping, and draws no water here. Give its draw in shared_flows.
  ja: 同じ配管につながる別の設備の放水口で、流量を見込んでいません。補足ファイルの「共用流量」に流量を記入してください。

# Joints
joined_by_position: {en: "Joined by position, for the model states no connection there.", ja: モデルに接続の情報がないため、位置から接続しました。}
stops_short:
  en: "It stops {mm} mm short of {part}, which has neither ports nor a shape. It was joined, but there may be a gap."
  ja: "ポートも形状もない {part} の {mm} mm 手前で終わっています。接続しましたが、切れているおそれがあります。"
wide_joint:
  en: "The model connects it to {part}, but their ports are {mm} mm apart. Something may be missing between them."
  ja: "モデルでは {part} と接続されていますが、ポートが {mm} mm 離れています。間の部材が欠けているおそれがあります。"
gap:
  en: "There is a gap of {mm} mm between its open end and that of {part}. They were not joined."
  ja: "開いた端と {part} の端との間に {mm} mm の切れ目があります。接続していません。"
open_end: {en: An open end of a pipe. It was taken to be closed., ja: 配管の端に何もつながっていません。閉止されているものとしました。}
split: {en: Split where something joins its side., ja: 途中に接続があるため、その位置で分割しました。}
touching:
  en: Two parts that touch were joined by a pipe of their distance, in the size and material of the pipe that it continues.
  ja: 直結している部材の間を、中心間の長さの配管でつなぎました。呼びと管の種別は、続く配管に合わせました。
returns_to_itself: {en: "Both its ends are on one node, so it was left out.", ja: 両端が同じ節点につながっているため、除外しました。}
drawn_twice:
  en: "It lies on top of {pipe}. If it was drawn twice, the loss there comes out too low."
  ja: "{pipe} と重なっています。二重に作図されていれば、摩擦損失が小さく計算されます。"

# Lengths and fittings
stated_length: {en: "Its length is the stated one, which is more than the distance between its ports.", ja: ポート間の距離より長いため、属性の長さを使いました。}
bent_without_shape:
  en: Its ports show that it bends, but the model gives neither its shape nor its length. It was taken to be straight.
  ja: ポートの向きから曲がっていると分かりますが、形状も長さもないため、直管として扱いました。
bent_unread:
  en: Its shape strays from the line between its ports, and could not be followed. It was taken to be straight. State its length and fittings in the facts file.
  ja: 形状がポート間の直線から外れていますが、経路を読み取れないため直管として扱いました。補足ファイルに長さと管継手を記入してください。
port_astray:
  en: One of its ports lies {mm} mm from its shape, so its way may be longer than was taken. State its length and fittings in the facts file.
  ja: ポートが形状から {mm} mm 離れており、実際の経路はもっと長いおそれがあります。補足ファイルに長さと管継手を記入してください。
cut_unread:
  en: Its shape is cut or trimmed in a way that could not be followed, so it was taken whole. State its length in the facts file.
  ja: 形状の切断を読み取れないため、切断前の長さとしました。補足ファイルに長さを記入してください。
length_differs:
  en: "The model also makes it {stated} m long, but {taken} m was taken, from where it is joined. State its length in the facts file."
  ja: "モデルには長さ {stated} m ともありますが、接続位置から {taken} m としました。補足ファイルに長さを記入してください。"
corners:
  en: Its length follows its axis, but no fitting was counted at its corners. Give its fittings in the facts file.
  ja: 長さは管の中心線に沿って求めましたが、曲がり部の管継手は見込んでいません。補足ファイルに「管継手・バルブ類」を記入してください。
flexible:
  en: It is flexible, and was counted as plain pipe of its length. Give its loss in the facts file, for the pipe or for the head.
  ja: フレキシブル管ですが、同じ長さの直管として扱いました。補足ファイルの配管又はヘッドに、等価管長又は損失を記入してください。
elbow_at_corner: {en: "It meets another pipe at an angle with no fitting between, so an elbow was counted.", ja: 管継手なしで別の配管と角度をなしているため、エルボを見込みました。}
valve_by_type: {en: "Counted as {fitting}, since its type is {type} and its name tells no more.", ja: "タイプが {type} で名前からは種類が分からないため、{fitting} としました。"}
valve_differs:
  en: "Its name or type makes it {named}, but its mechanism {built}. It was counted as {fitting}. Mend the model."
  ja: "名前又はタイプでは {named} ですが、弁の構造の属性では {built} です。{fitting} としました。モデルを確かめてください。"
shut:
  en: It is normally closed, so no water was sent through it. If it is open, list it in the facts file's nodes.
  ja: 常時閉の弁のため、通水しないものとしました。開いているなら補足ファイルの「節点」に記入してください。
opened:
  en: It is normally closed in the model, but was taken to be open, since the facts file lists it in nodes.
  ja: モデルでは常時閉の弁ですが、補足ファイルの「節点」に記入があるため、開いているものとしました。
shut_on_the_way:
  en: It is normally closed, yet outlets are fed only through it, so it was taken to be open. If it does open in a fire, list it in the facts file's nodes.
  ja: 常時閉の弁ですが、ヘッド・消火栓への唯一の経路にあるため、開いているものとしました。火災時に開くなら補足ファイルの「節点」に記入してください。
reducing_valve:
  en: It reduces the pressure, which was not calculated. State reduced_to_mpa for the pipe that leads to it.
  ja: 減圧弁ですが、減圧を計算に入れていません。補足ファイルで、手前の配管に「減圧弁の設定」を記入してください。
narrower_than_its_pipes:
  en: "Its size is {size}, but it was counted at the larger size of its pipes. State that pipe's fittings or device_loss_m in the facts file."
  ja: "呼びは {size} ですが、それより太い配管の呼びで損失を見込みました。補足ファイルの配管に「管継手・バルブ類」又は「機器の損失」を記入してください。"
greater_loss:
  en: "Its properties give a loss coefficient of {k}, far more than the tables allow for {fitting}. State its pipe's fittings or device_loss_m in the facts file."
  ja: "属性による損失係数は {k} で、表の {fitting} より大幅に大きい値です。補足ファイルの配管に「管継手・バルブ類」又は「機器の損失」を記入してください。"
stated_loss:
  en: "Its properties give a loss of {loss} m, but it was counted by the table for {fitting}. State its pipe's device_loss_m in the facts file."
  ja: "属性による損失は {loss} m ですが、表の {fitting} として計算しました。補足ファイルの配管に「機器の損失」を記入してください。"
partly_open:
  en: "It is only partly open ({stated}), but was counted as fully open. State its pipe's device_loss_m in the facts file."
  ja: "開度が {stated} ですが、全開として計算しました。補足ファイルの配管に「機器の損失」を記入してください。"
unknown_fitting:
  en: It is no fitting that the tables know, so it is counted as "other", with no length. Give its equivalent length in the facts file.
  ja: 表にある管継手・バルブ類に当たらないため、等価管長のない「その他」としました。補足ファイルに等価管長を記入してください。
flow_detector:
  en: Taken for the flow detector, whose loss the system adds once. It adds no fitting.
  ja: 流水検知装置とみなしました。損失は設備として1回加算するため、管継手には数えません。

# Sizes and materials
size_by_diameter: {en: The size was told from the outside diameter., ja: 外径から呼びを判定しました。}
size_conflict:
  en: "The model calls it {stated}, but its outside diameter is {mm} mm. The smaller, {size}, was taken."
  ja: "モデルの呼びは {stated} ですが、外径は {mm} mm です。細い方の {size} としました。"
size_ambiguous: {en: "Its size may be any of {stated}. The smallest, {size}, was taken.", ja: "呼びが {stated} のどれか分からないため、最も細い {size} としました。"}
size_not_made:
  en: "The model calls it {stated}, which {material} does not come in. Any other size here was told from its outside diameter."
  ja: "モデルの呼び {stated} は {material} にありません。別の呼びとしている場合は、外径から判定したものです。"
size_unmatched:
  en: "Its outside diameter, {mm} mm, is that of no size. The next smaller, {size}, was taken."
  ja: "外径 {mm} mm に当たる呼びがないため、それより細い {size} としました。"
size_differs: {en: "{size} was taken, though the model also calls it {stated}.", ja: "モデルには {stated} ともありますが、{size} としました。"}
size_as_nominal:
  en: "Every pipe seems to be drawn as wide as its nominal size, so {mm} mm was taken for {size}."
  ja: "どの配管も呼び寸法の太さで描かれているとみられるため、{mm} mm を {size} としました。"
size_of_lagging:
  en: "Its size is told only by its shape, which seems to include lagging. {size} was taken."
  ja: "呼びは形状からしか分かりませんが、形状に保温材が含まれているとみられます。{size} としました。"
bore_differs:
  en: "The model gives it a bore of {mm} mm, which is not that of {material} {size}. The table's was used."
  ja: "モデルの内径 {mm} mm は {material} {size} の内径と合いません。表の内径で計算しました。"
rough:
  en: "The model gives it a roughness of {mm} mm, far more than new pipe has. State its c_factor in the facts file."
  ja: "モデルの内面粗さ {mm} mm は新しい管より大幅に粗い値です。補足ファイルに「流量係数C」を記入してください。"
threaded:
  en: The model says that it is threaded, but pipe_defaults makes it welded. State its joint in the facts file.
  ja: モデルではねじ込みですが、配管の既定値により溶接式としました。補足ファイルの配管に「接合」を記入してください。
open_channel: {en: "Its type is {type}, which is no pressure pipe, but it was counted as one.", ja: "タイプ {type} は圧力のかかる配管ではありませんが、配管として計算しました。"}
size_by_default:
  en: "The model does not tell its size, so {size} was taken from pipe_defaults. State it for the pipe to settle it."
  ja: "モデルから呼びが分からないため、配管の既定値の {size} としました。配管ごとに記入すれば確定します。"
material_by_default: {en: "The model does not tell the material, so {material} was taken from pipe_defaults.", ja: "モデルから管の種別が分からないため、配管の既定値の {material} としました。"}
material_differs: {en: "{material} was taken, though the model also calls it \"{name}\".", ja: "モデルには「{name}」ともありますが、{material} としました。"}
material_against: {en: "{material} was taken, but the model calls it \"{name}\", which is another kind.", ja: "{material} としましたが、モデルには別の種類の「{name}」とあります。"}

# The supply
supply_pump: {en: "Taken for the supply, as the only pump.", ja: 唯一のポンプであるため、加圧送水装置としました。}
supply_entry: {en: "Taken for the supply, as the only entry.", ja: 唯一の引込口であるため、加圧送水装置としました。}
inlet_assumed:
  en: With no supply known, fittings were counted as if water entered here. Convert the model again with the supply's node in the facts file.
  ja: 加圧送水装置が分からないため、ここから給水されるものとして管継手を数えました。補足ファイルに加圧送水装置の節点を記入し、変換し直してください。
suction_side:
  en: The pump was taken for the supply, but it has more than one pipe, so a suction side may be uncounted. Name the foot valve, or the pump, in supply.node.
  ja: ポンプを加圧送水装置としましたが、配管が複数つながっており、吸水側を見込んでいないおそれがあります。「加圧送水装置の節点」にフート弁（なければポンプ）を記入してください。

# Outlets, pumps and tanks
draws_more:
  en: "By its properties it gives {stated} L/min, but {flow} L/min was calculated. State the flow in the facts file's system, or list the head in nodes."
  ja: "属性による放水量は {stated} L/min ですが、{flow} L/min で計算しました。補足ファイルに1個当たりの放水量を記入するか、このヘッドを「節点」に記入してください。"
other_head:
  en: "The model calls it {stated}, but the facts file's kind of head is {head}. Mend one of them, or list the head in nodes."
  ja: "モデルでは {stated} ですが、補足ファイルのヘッドの種別は {head} です。どちらかを改めるか、このヘッドを「節点」に記入してください。"
facts_more_favourable:
  en: "{field} is {facts} in the facts file, but {model} by the model's properties. If the facts file is right, list this part in its nodes."
  ja: "{field} は補足ファイルでは {facts} ですが、モデルの属性では {model} です。補足ファイルが正しければ、この部材を「節点」に記入してください。"

# Left out
demolished: {en: "Marked to be demolished, and left out.", ja: 撤去とされているため、除外しました。}
cut_off: {en: "Not joined to the supply, and left out.", ja: 加圧送水装置とつながっていないため、除外しました。}
outlet_cut_off: {en: "This outlet is not joined to the supply, and was left out.", ja: このヘッド・消火栓は加圧送水装置とつながっていないため、除外しました。}
outlet_of_other_system:
  en: This outlet is on the same piping but in another system, and was left out.
  ja: このヘッド・消火栓は同じ配管につながっていますが、別の系統のため除外しました。
other_system: {en: "The system {system} was left out (elements: {count}).", ja: "系統 {system}（{count}部材）は除外しました。"}
bypass:
  en: Piping of another system leaves here and joins the design again. That loop was left out.
  ja: 別の系統の配管がここから分かれて再び合流しています。このループは除外しました。
unplaced: {en: "Left out, for the model does not show where it is.", ja: モデルから位置が分からないため、除外しました。}
damage:
  en: "The file lacks entities that it refers to, or holds damaged ones ({count}; the first: {first}). Piping may be missing."
  ja: "参照先のない要素又は壊れた要素が{count}件あります（最初: {first}）。配管が欠けているおそれがあります。"
no_outline: {en: The model gives no outline that can be read., ja: モデルから室の輪郭を読み取れません。}
no_room:
  en: It stands for a floor area, a void, a group of rooms or a part of one, and is no room. If it is one, list it in the facts file's rooms.
  ja: 床面積の範囲、天井裏、室のまとまり又は室の一部を表すため、室としていません。室であれば補足ファイルの「室」に記入してください。
outside:
  en: The model calls it external and it has no head, so it was left out. List it in the facts file's rooms, with its use.
  ja: モデルでは屋外とされ、ヘッドもないため除外しました。補足ファイルの「室」に用途とともに記入してください。
area_differs:
  en: "Its floor area is stated as {stated} m², but its shape has only {drawn} m². State its outline in the facts file."
  ja: "床面積は属性では {stated} m² ですが、形状では {drawn} m² しかありません。補足ファイルに室の輪郭を記入してください。"
ceiling_differs:
  en: "Its ceiling height is stated as {stated} m and drawn as {drawn} m. The greater was taken."
  ja: "天井高さは属性では {stated} m、形状では {drawn} m です。高い方としました。"
in_no_room: {en: It is in none of the model's rooms., ja: モデルのどの室にも入っていません。}

# The facts file
overridden: {en: "{field} is {facts} in the facts file, in place of {model}.", ja: "{field} は {model} でしたが、補足ファイルにより {facts} としました。"}
added: {en: "Added to {list} by the facts file.", ja: "補足ファイルにより {list} に追加しました。"}
facts_unused:
  en: "This entry of {list} in the facts file was not used, for it names piping that was left out."
  ja: "補足ファイルの {list} のこの項目は、除外した配管に関するものなので使っていません。"
words_unused: {en: "The facts file's words were not used: they apply only to a model.", ja: 補足ファイルの words はモデルの読込みにだけ使うため、使っていません。}
