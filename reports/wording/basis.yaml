# What a result rests on: the edition, the decided points and the defaults.
edition.date: {en: "The {edition} was in force on the day of submission, {date}.", ja: "届出日（{date}）により、{edition}を適用しました。"}
edition.transition:
  en: "The building was begun on {started} and the sheet keeps the older coefficient, so the {edition} applies to the whole design (transition clause)."
  ja: "着工日が {started} で、計算書が旧係数によっているため、経過措置により設計全体に{edition}を適用しました。"
edition.transition_unproven:
  en: "The sheet keeps the older coefficient, so the {edition} was used. Whether the transition clause allows it is not shown."
  ja: "計算書が旧係数によっているため{edition}で計算しました。経過措置の対象であることは確認できていません。"

checked.whole_with: {en: "whole system, with its calculation", ja: 設備全体・計算書と照合}
checked.whole_without: {en: "whole system, no calculation submitted", ja: 設備全体・計算書の値なし（未照合）}
checked.route_with: {en: "one route only, with its calculation", ja: 1経路のみ・計算書と照合}
checked.route_without: {en: "one route only, no calculation submitted", ja: 1経路のみ・計算書の値なし（未照合）}

route_flows:
  en: "On a route, water leaves for the other open outlets where the sheet's flows say. The law sets the least flow."
  ja: 経路の計算では、他のヘッド・消火栓の分の水は計算書の流量のとおりに分岐するものとし、法令の流量を下限としました。
stand_ins:
  en: "The notice has no foot valve or hydrant valve. On {pipes} they count as a check valve and an angle valve."
  ja: "フート弁と消火栓弁は告示の表にないため、{pipes} では、それぞれ逆止弁、アングル弁の等価管長を用いました。"
test_valve: {en: "The test valve {names} was opened alone, and counts toward no floor.", ja: "テスト弁 {names} は単独で開放し、階の個数には含めていません。"}
large_pipe:
  en: "Weston's formula holds up to size 50, so larger pipe uses the notice's formula and tables."
  ja: ウエストンの公式は口径50以下に用いるため、それより太い配管は告示の算式と別表で計算しました。
reconstructed:
  en: "Equivalent lengths on {pipes} come from cells of the old tables that could not be read, and were rebuilt from the 2016 values."
  ja: "{pipes} の等価管長には、旧別表の判読できない欄を平成28年の値から復元したものを用いました。"
catalogue_bore:
  en: "The bores of {sizes} come from makers' tables, and were not confirmed against JIS."
  ja: "{sizes} の内径はメーカーの寸法表によるもので、JISとは照合していません。"
rounded_up: {en: "The count for a dry or pre-action system was rounded up to {count}.", ja: "乾式・予作動式の同時開放個数は、端数を切り上げて {count} 個としました。"}
detector_in_highest:
  en: "The highest pressure takes off the flow detector's loss. An outlet that passes only because of it goes to review."
  ja: 最高の放水圧力は流水検知装置の損失を差し引いて求め、それによってのみ適合する場合は要確認としました。
detector_apart:
  en: "In {cases}, the sheet adds the flow detector's loss on a line of its own, so its friction head is compared without it."
  ja: "{cases} の計算書は流水検知装置の損失を別の行で加えているため、摩擦損失水頭はこれを除いて照合しました。"
filling_head: {en: Pa and Pb leave no head at the outlet., ja: Pa及びPbの放水圧力水頭は0 mとしました。}
first_row: {en: "{unit} holds less than the flow table's first row, {first} L, so that row was used.", ja: "{unit} の配管容量は流量表の最小値 {first} L 未満のため、その行の流量を用いました。"}
mixed_groups:
  en: "{unit} mixes lined and other pipe, so it takes the larger A, the larger B and the lower limit of the two flow tables."
  ja: "{unit} はライニング鋼管とその他の管が混在するため、2つの流量表の大きい方の流量と小さい方の上限を用いました。"
worst_not_farthest:
  en: "For {unit}, {conditions} were taken at the worst head or room, which is not the farthest. Claims are compared at the farthest."
  ja: "{unit} の {conditions} は、最遠ではなく最も不利なヘッド又は室で求めました。計算書の値は最遠の位置で照合しています。"
unit_loss_extended:
  en: "The flow through {unit} is past the last row of 表7-8, so its loss was extended along the table's last step."
  ja: "{unit} の流量が表7-8の範囲を超えるため、電動弁ユニットの損失は表の最後の区間の傾きで延長しました。"
flexible_hose:
  en: A flexible hose counts as its equivalent length of 20A pipe, in the material that feeds it.
  ja: 巻出フレキは、接続する配管と同じ管種の20Aの等価管長として計算しました。
accepted_loop_flows:
  en: "In {cases}, the flows claimed round a loop add up and balance, so each claimed loss is compared with the loss at its claimed flow."
  ja: "{cases} では、計算書のループの流量が収支・釣合いとも成り立つため、各損失は計算書の流量での値と照合しました。"

default: {en: "{label} ({field}) is not stated{where}, and was taken as: {value}.", ja: "{label}の記載がない{where}ため、{value}としました。"}
default_where: {en: " for {names}", ja: "（{names}）"}
larger_form: {en: "threaded, or else short, which are the larger", ja: 値の大きい方（ねじ込み式、なければショート）}
those_listed: {en: "the {count} listed", ja: "ファイルにある {count} 個"}
by_use: {en: "yes for storage and stairs, else no", ja: 収納設備と階段はあり、その他はなし}
own_node: {en: the valve unit itself, ja: 電動弁ユニットの位置}
absent: {en: "no", ja: なし}
amount: {en: "{value} {unit}", ja: "{value} {unit} "}
change: {en: "{key}: {before} → {after}", ja: "{key}: {before} → {after}"}
auxiliary_hydrants:
  en: Auxiliary hydrants were opened apart from the heads, each alone and each two of a floor not known to be over 30 m apart. The flow detector's loss counts.
  ja: 補助散水栓はヘッドとは別に、1個ずつ、及び同じ階で30 mを超えて離れていると分からない2個ずつを開放しました。流水検知装置の損失を含みます。
adjacent_zones:
  en: "The file does not show which zones adjoin. Any {count} of a floor were opened together, unless a submitted case names them."
  ja: "区域の隣接はファイルから分からないため、計算ケースに指定がなければ、同じ階の任意の {count} 区域を同時に開放しました。"
setting: {en: "{label}: {value}, by {source}", ja: "{label}: {value}（{source}による）"}
