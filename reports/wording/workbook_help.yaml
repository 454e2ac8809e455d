# Help for a column or overview row, as SHEET_PATH. One that is not here shows its field's own description.
items_project_name: {en: It heads the report., ja: 報告書の表題になります。}
items_project_date: {en: "It picks the edition of the notice. 2026/6/1, for example.", ja: 適用する告示の版が決まります。2026/6/1 でも 令和8年6月1日 でも書けます。}
items_project_building_started_on: {en: Needed only to keep an older edition for an existing building., ja: 既存の建物に改正前の基準を使うときだけ必要です。}
items_project_storeys: {en: Above ground. It sets how many sprinkler heads open at once., ja: スプリンクラーヘッドの同時開放個数に影響します。}
items_project_occupancy: {en: "Empty: general.", ja: 空欄は「一般」です。}
items_project_floor_area_m2: {en: Needed for a mains-connected system., ja: 水道連結型では必要です。}
items_project_freezing: {en: "Water left in the pipes may freeze. Empty: no.", ja: 管内の残水が凍結するおそれの有無です。空欄は「いいえ」です。}
items_system_type: {en: Choose from the list., ja: 一覧から選びます。}
items_system_scope: {en: "The whole system, or the one route that a sheet follows.", ja: 設備全体を記入するか、計算書の1つの経路だけを記入するかを選びます。}
items_system_detector_loss_m: {en: "The maker's figure, if it is more than 5 m.", ja: メーカー値が5 mを超えるときに記入します。}
items_route_rise_m: {en: "From the foot valve, tank or main to the outlet; negative if that is lower. Empty if each section has its rise.", ja: フート弁、水槽又は本管から末端までの高さです（末端の方が低ければ負の値）。区間ごとに書いた場合は空欄にします。}
items_route_hose_size_mm: {en: "40, 50 or 65. For any other hose, give its loss instead.", ja: 40、50又は65です。その他のホースは、代わりに損失を記入します。}
items_route_hose_loss_m: {en: "The sheet's figure, or the maker's. The table's is used if it is greater.", ja: 計算書の値又はメーカー値です。表の値の方が大きければ、表の値を使います。}
items_route_claimed_required_head_m: {en: Before any margin., ja: 余裕率を掛ける前の値です。}
items_supply_certified: {en: "With no curve, the pump notice then bounds its head.", ja: 性能曲線がなくても、告示の上限値で判定します。}
items_system_head: {en: "Empty: standard.", ja: 空欄は「標準型」です。}
items_system_flow_detector: {en: "Required for a sprinkler system. Otherwise, empty: none.", ja: スプリンクラー設備では必須です。その他の設備では、空欄は「なし」です。}
items_system_formula: {en: "Empty: Weston's for a mains-connected system, else the notice's.", ja: 空欄は、水道連結型ではウエストン公式、その他では告示式です。}
items_system_method: {en: "Empty: fixed, in which every outlet draws the same flow.", ja: 空欄は「簡易計算」（どのヘッドも同じ放水量）です。}
items_system_flow_per_outlet_lpm: &legal
  en: "Empty: the legal figure. State it if yours is stricter, or the law gives none for the system."
  ja: 空欄は法定の値です。より厳しい値で設計したときと、法定の値がない設備のときに記入します。
items_system_simultaneous_outlets: *legal
items_system_outlet_pressure_mpa: *legal
items_system_maximum_pressure_mpa: *legal
items_system_installed_outlets: {en: "Empty: as many as are listed.", ja: 空欄は「ヘッド・消火栓」に書いた個数です。}
items_system_exception: {en: Only if the design relies on one. It goes to review., ja: 適用するときだけ選びます。判定は要確認になります。}
items_supply_type: {en: Choose from the list., ja: 一覧から選びます。}
items_supply_node: {en: "The name that the pipes use for the foot valve, tank bottom or tapping.", ja: フート弁、水槽の下端又は本管の分岐点に、「配管」で付けた名前です。}
items_supply_z_m: {en: From the same level as every other height. Negative below it., ja: 他の高さと同じ基準面から測ります。基準面より下は負の値です。}
items_supply_pressure_mpa: {en: "For a main, the least that is guaranteed; or a pressure tank's.", ja: 水道本管（保証される最低値）又は圧力水槽の場合に記入します。}
items_supply_highest_pressure_mpa: {en: "Empty: the same as the supply pressure.", ja: 空欄は加圧送水装置の圧力と同じです。}
items_supply_rated_flow_lpm: &pump {en: For a pump. Give its curve on the Pump curve sheet., ja: ポンプの場合に記入します。性能曲線は「ポンプ曲線」に書きます。}
items_supply_rated_head_m: *pump
items_supply_water_m3: {en: The usable water in the tank., ja: 水源の有効水量です。}
items_pipe_defaults_material: &default {en: For the pipes that leave it empty., ja: 「配管」で空欄にした行に使います。}
items_pipe_defaults_size: *default
items_pipe_defaults_joint: *default
items_pipe_defaults_c_factor: {en: Only for a material whose coefficient the notice does not fix., ja: 告示に係数がない管種の場合だけ記入します。}
items_pipe_defaults_concealed: *default
items_pipe_defaults_claimed_coefficient: {en: "What your calculation used, such as 1.2. It is checked.", ja: 計算書で使った係数（1.2など）です。書くと照合します。}
items_note: {en: Free text., ja: 自由に書けます。計算には使いません。}
items_format: &fixed {en: Leave as it is., ja: 変更しないでください。}
items_form: *fixed

pipes_id: {en: "Any name, used once: P1, for example.", ja: 重複しない名前を付けます（例：P1）。}
pipes_from: {en: "The supply node, or the To of another pipe.", ja: 加圧送水装置の節点か、他の配管の終点の名前を書きます。}
pipes_to: {en: "A name for the far end. To close a loop, use a name that is already there.", ja: 配管の先の節点に名前を付けます。ループを閉じるときは、既にある節点の名前を書きます。}
pipes_to_z_m: {en: From the same level as the supply's. Once for each node is enough., ja: 加圧送水装置の高さと同じ基準面から測ります。同じ節点には1回書けば足ります。}
pipes_material: {en: "Empty: the default on the Overview. STPG370 Sch40 and the like can be typed too.", ja: 空欄は「概要」の既定値です。SGP(白)、STPG370 Sch40 のようにも書けます。}
pipes_length_m: {en: "Straight length in metres, without the fittings.", ja: 継手・弁を含まない直管の長さをメートルで書きます。}
pipes_count: {en: "How many. For another kind, add a column headed with its name.", ja: 個数を書きます。他の継手・弁は、列を挿入して見出しにその名前を書きます。}
pipes_flow_lpm: &one_case {en: Your figure for the one case on the Cases sheet., ja: 「計算ケース」に書いた1つのケースでの、計算書の値です。}
pipes_loss_m: *one_case
outlets_node: {en: "The node that it is on, as the pipes name it.", ja: 取り付く節点を、「配管」で付けた名前で書きます。}
outlets_shielded_from: {en: "Heads whose spray cannot reach it, with commas between.", ja: 放水がかからないヘッドの名前を、カンマで区切って書きます。}
rooms_outline_m: {en: "Its corners in order, as x, y; x, y; …", ja: "頂点を周りに沿って順に x, y; x, y; … と書きます。"}
rooms_impact_risk: {en: "Empty: yes for storage and stairs, else no.", ja: ヘッドに物が当たるおそれです。空欄は、収納と階段では「はい」、その他では「いいえ」です。}
cases_outlets: {en: "Their names, with commas between: H1, H2", ja: "名前をカンマで区切って書きます（例：H1, H2）。"}
curve_pipe: {en: "Empty for the supply's pump.", ja: 加圧送水装置のポンプの点では空欄にします。}

route_pipes_id: {en: "Optional. Empty: No.1, No.2 and so on.", ja: 任意です。空欄は上から No.1、No.2… になります。}
route_pipes_flow_lpm: {en: The flow in this section., ja: この区間の流量です。}
route_pipes_loss_m: {en: "Optional. The sheet's figure, to be checked.", ja: 任意です。計算書の値を書くと照合します。}
route_pipes_claimed_equivalent_length_m:
  en: "Optional. With no fittings counted, it is used but cannot be checked."
  ja: 任意です。継手の個数がなければ、この値で計算しますが照合はできません。
route_pipes_secondary: {en: Yes for each section past the valve unit., ja: 電動弁より先の区間を「はい」にします。}
route_items_system_simultaneous_outlets: {en: "Empty: the legal number. For hydrants, as many as the flows show.", ja: 空欄は法定の個数です。消火栓は流量から判断します。}
route_items_supply_rated_flow_lpm: &rating {en: For a pump., ja: ポンプの場合に記入します。}
route_items_supply_rated_head_m: *rating
