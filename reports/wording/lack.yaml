# What keeps a figure from being known. Each names the field that would supply it.
field: {en: "{label} ({field}) is not stated.", ja: "{label}の記載がありません。"}
field_of: {en: "{label} ({field}) of {owner} is not stated.", ja: "{owner} の{label}の記載がありません。"}
rooms: {en: The file lists no rooms (rooms)., ja: 室の記載がありません。}
position:
  en: "The node {node} of {outlet} has no plan coordinates (x_m, y_m)."
  ja: "{outlet} の節点 {node} に平面座標がありません。"
bore:
  en: "No table gives the bore of {material} {size}: state bore_mm on {pipe}."
  ja: "{material} {size} の内径は表にありません。{pipe} に内径を記入してください。"
coefficient:
  en: "The notice fixes no coefficient for {material}: state c_factor or c_test on {pipe}."
  ja: "{material} の係数は告示に定めがありません。{pipe} に流量係数を記入してください。"
fitting_length:
  en: "No table gives the {fitting} on {material} {size}: state its equivalent_length_m on {pipe}."
  ja: "{material} {size} の{fitting}の等価管長は表にありません。{pipe} に等価管長を記入してください。"
certified_length:
  en: "The certified {fitting} on {pipe} has no stated length (equivalent_length_m)."
  ja: "{pipe} の認定品の{fitting}に、等価管長の記載がありません。"
this_fitting: {en: The fitting has no known length (equivalent_length_m)., ja: この管継手の等価管長が不明です。}
hose:
  en: "No table gives the loss of the hose of {outlet}: state hose_loss_m."
  ja: "{outlet} のホースの損失を表から求められません。ホースの損失水頭を記入してください。"
curve_range:
  en: "The pump's curve ({field}) runs from {first} to {last} L/min, and does not cover {flow} L/min."
  ja: "ポンプの性能曲線は {first}～{last} L/min の範囲で、{flow} L/min を含みません。"
unsolved: {en: The flows did not converge., ja: 流量の計算が収束しませんでした。}
outlets_left_out:
  en: The file holds fewer outlets than are installed (system.installed_outlets).
  ja: ファイルにあるヘッド・消火栓が、設置個数より少なくなっています。
loop_claims: {en: "The sheet gives no loss (loss_m) for {pipes} on this loop.", ja: "このループの {pipes} に、計算書の損失の記載がありません。"}
pipe_in_loop: {en: "{pipe} lies on a loop, so it feeds no fixed set of heads.", ja: "{pipe} はループの一部のため、受け持つヘッドが定まりません。"}
secondary_loop: {en: "The secondary side of {unit} has a loop, so its route volume is not defined.", ja: "{unit} の二次側にループがあり、末端ヘッドまでの配管容量が定まりません。"}
past_flow_table:
  en: "The volume of {unit} is past the flow table's {last} L, so A and B are not known."
  ja: "{unit} の配管容量が流量表の上限 {last} L を超えるため、流量A・Bを求められません。"
branch_off_route:
  en: "The branch (branch_node) of {unit} is not on the way from the supply to the valve."
  ja: "{unit} の分岐点が、加圧送水装置から電動弁までの経路上にありません。"
branch_feeder:
  en: "The file has no pipe that feeds the branch (branch_node) of {unit}."
  ja: "{unit} の分岐点に至る水道管がファイルにありません。"
undefined: {en: "The rule's formula has no value here, as in a division by zero or an overflow.", ja: 0による除算や桁あふれなどのため、ルールの式の値を求められません。}
case_across_floors:
  en: "{count} outlets open at once, but no floor has that many. Give a case (cases) that opens the worst {count}."
  ja: "同時開放個数は {count} 個ですが、それだけの個数がある階がありません。最も不利な {count} 個を開放する計算ケースを記入してください。"
one_way:
  en: "{pipe} has a check valve and lies on a loop. Say which way water runs: from From to To, with one_way."
  ja: "{pipe} はループ上にあり、逆止弁が付いています。流れの向きを始点から終点とし、一方向を指定してください。"
device_height:
  en: "The height of the valve or pump of {name} is not known. Give the rise of each section (rise_m) in place of the total."
  ja: "{name} の弁又はポンプの高さが分かりません。落差の代わりに、区間ごとの立上げ高さを記入してください。"
route_flows:
  en: "The route has no flow for {pipes}, so it is not known how much of the other outlets' water runs there."
  ja: "{pipes} に流量の記載がなく、他のヘッド・消火栓の分の水がどこまで流れるか分かりません。"
fittings_not_listed:
  en: "Only a total of equivalent length is given for {pipe}. It was used, but with no fittings listed it cannot be checked."
  ja: "{pipe} は等価管長の合計だけが記載されています。計算には用いましたが、管継手等の内訳がないため照合できません。"
fullest_room:
  en: "The sheet opens {count} heads. That suffices only if no room has more, which a route does not show."
  ja: "計算書の同時開放個数は {count} 個です。これで足りるのは、それより多くのヘッドがある室がない場合だけですが、経路からは分かりません。"
route_only: {en: "The file holds only one route (system.scope).", ja: "ファイルには1つの経路しかありません。"}
pressure_bounded:
  en: In a mesh this large, the pressure of an outlet that is within the legal limit is found only between bounds.
  ja: 大規模な格子状配管のため、法令の上限に収まるヘッド・消火栓の圧力は、範囲でのみ求めています。
zones: {en: "No head names its zone (outlets.zone).", ja: "ヘッドに放水区域の記載がありません。"}
zone_area: {en: "The area of the zone (zones.area_m2) is not stated.", ja: "区域の面積の記載がありません。"}
spray_occupancy:
  en: "Say what the spray protects (project.occupancy): combustibles, parking or a road."
  ja: 防火対象物の区分を、指定可燃物、駐車場、道路のいずれかにしてください。
use_subdivision:
  en: "The use class (project.use_class) {use} does not say which subdivision it is."
  ja: "用途{use} に、イ・ロ等の細分の記載がありません。"
one_level: {en: The file shows heads at only one level., ja: ファイルのヘッドは1段だけです。}
bare_floor: {en: "The file has no outlet on the floor of {room}.", ja: "{room} のある階には、ファイルにヘッド・消火栓がありません。"}
outlet_floors: {en: "Some outlets name no floor (outlets.floor).", ja: "階の記載がないヘッド・消火栓があります。"}
adjacent_zone:
  en: "The route opens {stated} heads, but {zones} adjacent zones open together and would hold {heads} or more."
  ja: "経路の同時開放個数は {stated} 個ですが、隣接する {zones} 区域を同時に開放すると {heads} 個以上になります。"
