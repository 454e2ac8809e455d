# The SPlash manual. Its conditions and tables are in ../tables/.
format: haikan-rules/1

rules:
  - id: splash.zone
    title: {en: Zone of each head, ja: ヘッドの属する監視区域}
    source: {document: splash-manual, clause: 4-5}
    systems: [splash]
    confirm_if_missing: scope == "route"
    subject: outlet
    checks:
      - name: valve
        value: valve_units_passed
        equals: 1
        reason:
          en: A head must lie beyond exactly one valve unit, with no way round it. This one lies beyond {value}.
          ja: ヘッドは1台の電動弁ユニットの二次側になければなりませんが、必ず通る電動弁ユニットは {value} 台です。
      - name: route
        when: past_secondary_loop
        outcome: review
        reason:
          en: Water can reach the head by more than one route. The manual's volumes and flows hold only for branching pipe.
          ja: ヘッドまでの経路が複数あります。設計要領書の配管容量と流量は、ループのない配管を前提としています。
      - name: room
        remedy: space_heads
        holds: inside_room
        reason:
          en: The head lies outside the outline of its room, {room_name}.
          ja: ヘッドが {room_name} の輪郭の外にあります。

  - id: splash.half-volume
    title: {en: The 1/2-volume rule, ja: 末端ヘッドまでの配管容量（1/2の条件）}
    source: {document: splash-manual, clause: 4-5(3)・5-3 ④}
    systems: [splash]
    subject: valve_unit
    checks:
      - name: half
        when: not stated(claimed_design_volume_l) or route_volume_l <= total_volume_l / 2
        value: route_volume_l
        at_most: total_volume_l / 2
        otherwise: review
        reason:
          en: >-
            The route to {farthest_room} holds {value} L, more than half of the {total_volume_l} L total, so the flows are read
            at {design_volume_l} L. The submission does not say at what volume it read them.
          ja: "{farthest_room} までの配管容量は {value} L で、総配管容量 {total_volume_l} L の1/2を超えるため、流量は {design_volume_l} L で読み取ります。計算書がどの容量で読み取ったかの記載がありません。"
        passed:
          en: The route to {farthest_room} holds {value} L, no more than half of the {total_volume_l} L total.
          ja: "{farthest_room} までの配管容量は {value} L で、総配管容量 {total_volume_l} L の1/2以下です。"
      - name: doubled
        remedy: correct_claim
        when: route_volume_l > total_volume_l / 2
        value: claimed_design_volume_l
        at_least: 2 * route_volume_l
        within: {percent: 1, at_least: 0.1}
        reason:
          en: >-
            The route to {farthest_room} holds {route_volume_l} L, more than half of the {total_volume_l} L total, so the flows
            are read at {limit} L. The submission reads them at {value} L.
          ja: "{farthest_room} までの配管容量は {route_volume_l} L で、総配管容量 {total_volume_l} L の1/2を超えるため、流量は {limit} L で読み取ります。計算書は {value} L で読み取っています。"
        passed:
          en: >-
            The route to {farthest_room} holds {route_volume_l} L, more than half of the {total_volume_l} L total, and the
            submission rightly reads the flows at {value} L.
          ja: "{farthest_room} までの配管容量 {route_volume_l} L は総配管容量 {total_volume_l} L の1/2を超えますが、計算書は流量を {value} L で読み取っています。"

  - id: splash.volume-range
    title: {en: Volume within the flow table, ja: 配管容量の上限}
    source: {document: splash-manual, clause: 4-5(5)・表7-9・表7-10}
    systems: [splash]
    subject: valve_unit
    value: design_volume_l
    at_most: flow_table_end_l
    reason:
      en: >-
        The design volume is {value} L (total {total_volume_l} L, route {route_volume_l} L), but the flow table ends at
        {limit} L. Shorten the piping or divide the zone.
      ja: 流量を読む配管容量は {value} L（総容量 {total_volume_l} L、末端まで {route_volume_l} L）で、流量表の上限 {limit} L を超えます。配管を短くするか、系統を分けてください。
    review_if_passed:
      when: claimed_greater_volume_l > limit
      reason:
        en: By the sheet's own volumes the flows are read at {claimed_greater_volume_l} L, past the table's {limit} L. The file may lack some pipe.
        ja: 計算書自身の配管容量では {claimed_greater_volume_l} L となり、流量表の上限 {limit} L を超えます。ファイルに記入されていない配管がないか確認してください。

  - id: splash.volumes
    title: {en: Claimed volumes, ja: 計算書の配管容量}
    seriousness: calculation
    remedy: correct_claim
    source: {document: splash-manual, clause: 5-4}
    systems: [splash]
    subject: valve_unit
    within: {percent: 1, at_least: 0.1}
    safe_side: higher
    checks:
      - name: total
        shows: total_volume_l
        value: claimed_total_volume_l
        agrees_with: total_volume_l
        reason:
          en: The sheet's total volume is {value} L, but the secondary pipes and flexible hoses hold {limit} L.
          ja: 計算書の二次側総配管容量は {value} L ですが、二次側の配管と巻出フレキの合計は {limit} L です。
      - name: route
        shows: route_volume_l
        value: claimed_route_volume_l
        agrees_with: route_volume_l
        reason:
          en: The sheet's route volume is {value} L, but the pipes to all the heads of {farthest_room} hold {limit} L.
          ja: 計算書の末端ヘッドまでの配管容量は {value} L ですが、{farthest_room} のすべてのヘッドに至る配管の合計は {limit} L です。
      - name: design
        shows: design_volume_l
        value: claimed_design_volume_l
        agrees_with: design_volume_l
        reason:
          en: >-
            The sheet reads the flows at {value} L. They must be read at {limit} L, the greater of the {total_volume_l} L total
            and twice the {route_volume_l} L route.
          ja: 計算書は流量を {value} L で読み取っていますが、総配管容量 {total_volume_l} L と末端までの容量 {route_volume_l} L の2倍との大きい方、{limit} L で読み取る必要があります。

  - id: splash.discharge-flows
    title: {en: Claimed flows A and B, ja: 計算書の流量A・B}
    seriousness: calculation
    remedy: correct_claim
    source: {document: splash-manual, clause: 5-3 ⑤}
    systems: [splash]
    subject: valve_unit
    within: {percent: 1, at_least: 1}
    safe_side: higher
    checks:
      - name: a
        shows: flow_a_lpm
        value: claimed_flow_a_lpm
        agrees_with: flow_a_lpm
        reason:
          en: >-
            With a total of {total_volume_l} L and {route_volume_l} L on the route to {farthest_room}, the flows are read at
            {design_volume_l} L. A must be {limit} L/min, and the submission uses {value}.
          ja: 総配管容量 {total_volume_l} L、{farthest_room} までの容量 {route_volume_l} L から、流量は {design_volume_l} L で読み取ります。流量Aは {limit} L/min ですが、計算書は {value} L/min としています。
      - name: b
        shows: flow_b_lpm
        value: claimed_flow_b_lpm
        agrees_with: flow_b_lpm
        reason:
          en: At {design_volume_l} L, B must be {limit} L/min, and the submission uses {value}.
          ja: 配管容量 {design_volume_l} L での流量Bは {limit} L/min ですが、計算書は {value} L/min としています。

  - id: splash.discharge-20s
    title: {en: Water at the head within 20 s, ja: 20秒以内の放水開始}
    seriousness: water
    remedy: stronger_supply
    source: {document: splash-manual, clause: 表5-1 a・b}
    systems: [splash]
    subject: zone_condition
    when: condition in ["Pa", "Pb"]
    value: supplied_head_m
    at_least: needed_head_m
    reason:
      en: >-
        For water to leave the head within 20 s, {flow_lpm} L/min must reach {destination}. That needs {limit} m at the supply
        ({condition}), which gives {value} m.
      ja: 20秒以内に放水を始めるには、{destination} まで {flow_lpm} L/min を通水する必要があります。必要給水圧力 {condition} は {limit} m ですが、得られるのは {value} m です。
    passed:
      en: "{condition}, with {flow_lpm} L/min to {destination}, is {limit} m, and the supply gives {value} m."
      ja: "{destination} まで {flow_lpm} L/min を通水するための {condition} は {limit} m で、{value} m が得られます。"
    review_if_passed:
      - when: claimed_head_m > value
        reason:
          en: The sheet's own {condition} is {claimed_head_m} m, and the supply gives {value} m. It may rest on something that the file lacks.
          ja: 計算書自身の {condition} は {claimed_head_m} m ですが、得られるのは {value} m です。ファイルにない条件によるおそれがあります。
      - when: claimed_lengths_lack_m > 0
        reason:
          en: With the sheet's own, greater, equivalent lengths or volumes, the supply is {claimed_lengths_lack_m} m short of {condition}.
          ja: 計算書のより大きな等価管長又は配管容量を用いると、{condition} に {claimed_lengths_lack_m} m 不足します。

  - id: splash.discharge-pressure
    title: {en: Pressure at the heads, ja: ヘッドの放水圧力}
    seriousness: water
    remedy: stronger_supply
    source: {document: splash-manual, clause: 表5-1 c・d}
    systems: [splash]
    subject: zone_condition
    when: condition in ["Pc", "Pd"]
    value: supplied_head_m
    at_least: needed_head_m
    reason:
      en: Discharging {flow_lpm} L/min from {destination} needs {limit} m at the supply ({condition}), which gives {value} m.
      ja: "{destination} から {flow_lpm} L/min を放水するための必要給水圧力 {condition} は {limit} m ですが、得られるのは {value} m です。"
    passed:
      en: "{condition}, with {flow_lpm} L/min from {destination}, is {limit} m, and the supply gives {value} m."
      ja: "{destination} から {flow_lpm} L/min を放水するための {condition} は {limit} m で、{value} m が得られます。"
    review_if_passed:
      - when: claimed_head_m > value
        reason:
          en: The sheet's own {condition} is {claimed_head_m} m, and the supply gives {value} m. It may rest on something that the file lacks.
          ja: 計算書自身の {condition} は {claimed_head_m} m ですが、得られるのは {value} m です。ファイルにない条件によるおそれがあります。
      - when: claimed_lengths_lack_m > 0
        reason:
          en: With the sheet's own, greater, equivalent lengths or volumes, the supply is {claimed_lengths_lack_m} m short of {condition}.
          ja: 計算書のより大きな等価管長又は配管容量を用いると、{condition} に {claimed_lengths_lack_m} m 不足します。

  - id: splash.claimed-pressures
    title: {en: Claimed Pa to Pd, ja: 計算書の必要給水圧力（Pa～Pd）}
    seriousness: calculation
    remedy: correct_claim
    shows: condition
    source: {document: splash-manual, clause: 5-4}
    systems: [splash]
    subject: zone_condition
    value: claimed_head_m
    agrees_with: head_at_farthest_m
    within: {percent: 1, at_least: 0.1}
    safe_side: higher
    reason:
      en: The sheet's {condition} is {value} m, but it is recomputed as {limit} m.
      ja: 計算書の {condition} は {value} m ですが、再計算では {limit} m です。

  - id: splash.test-pressure
    title: {en: Claimed test pressure, ja: 計算書の放水試験圧力値}
    seriousness: calculation
    remedy: correct_claim
    shows: test_pressure_m
    source: {document: splash-manual, clause: 6}
    systems: [splash]
    subject: valve_unit
    value: claimed_test_pressure_m
    agrees_with: test_pressure_m
    within: {percent: 1, at_least: 0.1}
    safe_side: higher
    reason:
      en: The sheet's test pressure is {value} m, but {farthest_head} needs {limit} m at the test tee. Too weak a supply could pass the test.
      ja: 計算書の放水試験圧力値は {value} m ですが、{farthest_head} の放水には {limit} m が必要です。圧力不足でも試験に合格するおそれがあります。

  - id: splash.bore
    title: {en: Size of secondary pipe, ja: 二次側配管の口径}
    remedy: pipe_size
    source: {document: splash-manual, clause: 4-5(5)}
    systems: [splash]
    subject: pipe
    when: secondary
    value: nominal_size
    one_of: [20, 25]
    reason:
      en: "The pipe is {size}. Beyond the valve only these nominal sizes (A) may be used: {limit}. A narrower pipe loses too much, and a wider one fills too slowly."
      ja: この配管は {size} です。電動弁の二次側に使える呼び径（A）は {limit} だけです。細いと損失が過大になり、太いと充水が遅れます。

  - id: splash.zone-sizes
    title: {en: Size of a route's other secondary pipe, ja: 経路以外の二次側配管の口径}
    source: {document: splash-manual, clause: 4-5(5)}
    systems: [splash]
    subject: valve_unit
    when: stated(smallest_zone_size)
    holds: smallest_zone_size >= 20 and largest_zone_size <= 25
    reason:
      en: The zone has pipe of {smallest_zone_size}A to {largest_zone_size}A. Beyond the valve only 20A and 25A may be used.
      ja: 二次側に {smallest_zone_size}A～{largest_zone_size}A の配管があります。電動弁の二次側に使えるのは 20A と 25A だけです。

  - id: splash.heads-per-bore
    title: {en: Heads on a 20A pipe, ja: 20Aの配管が受け持つヘッド数}
    remedy: pipe_size
    source: {document: splash-manual, clause: 表4-2}
    systems: [splash]
    confirm_if_missing: scope == "route"
    subject: pipe
    when: secondary and nominal_size == 20
    value: outlets_fed
    at_most: 2
    reason:
      en: This {size} pipe feeds {value} heads, and may feed at most {limit}. Use the next size up.
      ja: この {size} の配管はヘッド {value} 個を受け持っています。接続できるのは {limit} 個までのため、口径を1サイズ上げてください。

  - id: splash.main-size
    title: {en: Size of the pipe to the valve, ja: 電動弁までの配管の口径}
    remedy: main_size
    source: {document: splash-manual, clause: 4-2(2)}
    systems: [splash]
    confirm_if_missing: scope == "route"
    subject: valve_unit
    value: smallest_main_size
    at_least: 25
    reason:
      en: The water pipe at the branch, or a pipe from there to the valve, is {value}A. All must be {limit}A or more.
      ja: 分岐元の水道管又は分岐から電動弁までに {value}A の配管があります。すべて {limit}A 以上としてください。

  - id: splash.valve-distance
    title: {en: Distance from branch to valve, ja: 分岐から電動弁までの距離}
    remedy: move_valve
    source: {document: splash-manual, clause: 4-2(1)}
    systems: [splash]
    confirm_if_missing: scope == "route"
    subject: valve_unit
    value: branch_distance_m
    at_most: 0.6
    reason:
      en: "{value} m of pipe lies between the branch and the valve. Water stagnates there, so at most {limit} m is allowed."
      ja: 水道管の分岐から電動弁まで {value} m あります。停滞水を防ぐため、{limit} m 以下としてください。

  - id: splash.valve-level
    title: {en: Level of the valve, ja: 電動弁の設置レベル}
    source: {document: splash-manual, clause: 4-2(1)}
    systems: [splash]
    confirm_if_missing: scope == "route"
    subject: valve_unit
    checks:
      - name: secondary
        remedy: lower_valve
        value: lowest_secondary_z_m
        at_least: valve_z_m
        reason:
          en: "{lowest_secondary_node} is at {value} m, below the valve at {limit} m, so the pipe cannot drain."
          ja: 二次側の {lowest_secondary_node}（高さ {value} m）が電動弁（{limit} m）より低く、排水できません。
        passed:
          en: The lowest secondary node is at {value} m, not below the valve at {limit} m.
          ja: 二次側の最も低い節点の高さは {value} m で、電動弁（{limit} m）以上です。
      - name: drain
        remedy: set_field
        value: drain_outlet_z_m
        under: valve_z_m
        reason:
          en: The drain's outlet is at {value} m, not below the valve at {limit} m, so stale water stays in the pipe.
          ja: 排水管の出口の高さは {value} m です。残水が死水とならないよう、電動弁（{limit} m）より低くしてください。

  - id: splash.drain
    title: {en: Drain pipe, ja: 排水管}
    remedy: set_field
    source: {document: splash-manual, clause: 4-2(2)}
    systems: [splash]
    confirm_if_missing: scope == "route"
    subject: valve_unit
    checks:
      - name: size
        value: drain_size
        at_least: 20
        reason:
          en: The drain is {value}A, and must be at least {limit}A.
          ja: 排水管が {value}A です。{limit}A 以上としてください。
      - name: length
        when: drain_size < 25
        value: drain_length_m
        at_most: 10
        reason:
          en: The {drain_size}A drain is {value} m long. At that size it may be at most {limit} m. Shorten or widen it.
          ja: "{drain_size}A の排水管の長さが {value} m あります。{limit} m 以下とするか、口径を上げてください。"

  - id: splash.head-spacing
    title: {en: Distance between heads, ja: ヘッド相互間の距離}
    remedy: space_heads
    source: {document: splash-manual, clause: 4-1(2) ②}
    systems: [splash]
    confirm_if_missing: scope == "route"
    subject: outlet
    value: nearest_head_m
    at_least: 1.8
    reason:
      en: "{nearest_unshielded_head} is {nearest_unshielded_head_m} m away in {room_name}. Heads must be {limit} m apart, or one wets the other and delays it."
      ja: "{room_name} の {nearest_unshielded_head} との距離が {nearest_unshielded_head_m} m です。放水が他のヘッドを濡らさないよう、{limit} m 以上離してください。"
    review_if_failed:
      when: nearest_unshielded_head_m >= limit
      reason:
        en: "{nearest_head} is {value} m away, under {limit} m, and is listed as shielded. Confirm that neither can wet the other."
        ja: "{nearest_head} との距離は {value} m で {limit} m 未満ですが、放水がかからないとされています。照明器具などで遮られることを確認してください。"

  - id: splash.coverage
    title: {en: Coverage of each room, ja: 室の各部分の警戒}
    seriousness: water
    remedy: cover_room
    shows: bare_room
    source: {document: splash-manual, clause: 4-1(2) ①・表4-1}
    systems: [splash]
    confirm_if_missing: scope == "route"
    subject: room
    checks:
      - name: reach
        shows: reach
        when: heads > 0
        value: farthest_from_head_m
        at_most: 2.6
        reason:
          en: >-
            {uncovered_m2(limit)} m² of the room is not within {limit} m of a head in a straight line. The worst point is
            {worst_point}: {worst_point_distance}.
          ja: ヘッドから水平距離 {limit} m 以内で見通せない部分が {uncovered_m2(limit)} m² あります。最も不利な点は {worst_point} で、{worst_point_distance}。
      - name: no-heads
        when: heads == 0 and use not in ["corridor", "changing_room", "storage"]
        holds: use in ["stairs", "bathroom", "toilet", "machine_room", "shaft", "open_corridor"]
        reason:
          en: This {use} has no head, so none of it is covered, and its use is not one that is exempt.
          ja: この{use}にはヘッドがなく、全体が未警戒です。ヘッドの設置を免除される用途にも当たりません。
        passed:
          en: This {use} needs no head.
          ja: この{use}は、ヘッドの設置を免除される部分です。
        review_if_failed:
          when: use == "other_exempt"
          reason:
            en: There is no head here, and the room is said to be exempt. Confirm under which clause.
            ja: ヘッドがなく、その他の免除部分とされています。免除の根拠を確認してください。
      - name: small-building
        when: heads == 0 and use in ["corridor", "changing_room", "storage"]
        value: floor_area_m2
        under: 1000
        reason:
          en: This {use} has no head. That is allowed only where the reference floor area is under {limit} m², and it is {value} m².
          ja: この{use}にはヘッドがありません。省略できるのは基準面積が {limit} m² 未満の場合だけですが、{value} m² あります。
        passed:
          en: The reference floor area is {value} m². Under {limit} m², corridors, changing rooms and small storage need no head.
          ja: 基準面積は {value} m² です。{limit} m² 未満では、廊下、脱衣所及び小さな収納設備のヘッドを省略できます。
      - name: small-storage
        when: heads == 0 and use == "storage"
        value: area_m2
        under: 2
        reason:
          en: This storage of {value} m² has no head. Only storage of under {limit} m² may go without.
          ja: この収納設備（{value} m²）にはヘッドがありません。省略できるのは {limit} m² 未満のものだけです。

  - id: splash.ceiling-height
    title: {en: Ceiling height, ja: 天井高さ}
    remedy: set_field
    source: {document: splash-manual, clause: 2 ②}
    systems: [splash]
    confirm_if_missing: scope == "route"
    subject: room
    when: heads > 0
    value: ceiling_height_m
    under: 3
    otherwise: review
    reason:
      en: The ceiling is {value} m high. Heads at {limit} m or more need consultation with the fire department.
      ja: 天井高さが {value} m あります。{limit} m 以上の場所については、所轄消防と協議してください。

  - id: splash.finish
    title: {en: Interior finish, ja: 内装仕上げ}
    remedy: set_field
    source: {document: splash-manual, clause: 2 ①}
    systems: [splash]
    confirm_if_missing: scope == "route"
    subject: room
    value: finish
    one_of: [noncombustible, quasi_noncombustible]
    reason:
      en: "The finish is {value}. SPlash may be installed only where the walls and ceiling have one of these: {limit}."
      ja: 内装仕上げが{value}です。SPlash を設置できるのは、壁及び天井が{limit}のいずれかの場合だけです。

  - id: splash.ambient
    title: {en: Ambient temperature, ja: 最高周囲温度}
    remedy: set_field
    source: {document: splash-manual, clause: 4-1(2) ④}
    systems: [splash]
    confirm_if_missing: scope == "route"
    subject: room
    when: heads > 0
    value: highest_ambient_c
    under: 39
    reason:
      en: The room reaches {value} °C. A head may open with no fire at {limit} °C or more, so none may be placed there.
      ja: 最高周囲温度が {value} ℃ です。誤作動のおそれがあるため、{limit} ℃ 以上となる部分にはヘッドを設置できません。

  - id: splash.cover
    title: {en: Protective cover, ja: ヘッドの保護カバー}
    remedy: set_field
    source: {document: splash-manual, clause: 4-1(2) ⑥}
    systems: [splash]
    confirm_if_missing: scope == "route"
    subject: outlet
    checks:
      - name: needed
        when: impact_risk
        holds: has_cover
        reason:
          en: Things may hit a head in {room_name}, and this one has no cover.
          ja: "{room_name} はヘッドに物が当たるおそれのある場所ですが、保護カバーがありません。"
      - name: tilt
        when: has_cover
        value: tilt_deg
        under: 45
        reason:
          en: The head has a cover and tilts {value}°. It must tilt under {limit}°.
          ja: 保護カバー付きのヘッドが {value}° 傾いています。{limit}° 未満としてください。

  - id: splash.one-valve-per-room
    title: {en: One valve unit for each room, ja: 室ごとの監視区域}
    source: {document: splash-manual, clause: 4-5(4)}
    systems: [splash]
    confirm_if_missing: scope == "route"
    subject: room
    when: heads > 0
    checks:
      - name: count
        value: valve_units
        at_most: 1
        reason:
          en: The room's heads are fed by {valve_unit_names}. If those open together, the water comes late. Feed them all from one.
          ja: 同じ室のヘッドが {valve_unit_names} に分かれて接続されています。複数の電動弁が同時に開くと放水が遅れるため、1台にまとめてください。
      - name: none
        when: stated(heads_past_no_valve)
        outcome: fail
        reason:
          en: No one valve unit feeds {heads_past_no_valve}. All the room's heads must lie beyond the same one.
          ja: "{heads_past_no_valve} を受け持つ電動弁ユニットが定まりません。同じ室のヘッドは、すべて1台の二次側に接続してください。"

  - id: splash.panel-zones
    title: {en: Valve units on a panel, ja: 制御盤1台の電動弁ユニット数}
    remedy: another_panel
    source: {document: splash-manual, clause: 4-3}
    systems: [splash]
    confirm_if_missing: scope == "route"
    subject: valve_unit
    value: units_on_panel
    at_most: 2
    reason:
      en: The panel {panel} has {value} valve units, and can take {limit}.
      ja: 制御盤 {panel} に電動弁ユニットが {value} 台接続されています。接続できるのは {limit} 台までです。

  - id: splash.cable
    title: {en: Cable to the valve, ja: 電動弁までの信号線}
    remedy: set_field
    source: {document: splash-manual, clause: 4-6(2)}
    systems: [splash]
    confirm_if_missing: scope == "route"
    subject: valve_unit
    checks:
      - name: diameter
        value: cable_diameter_mm
        at_least: 0.9
        reason:
          en: The cable's conductors are {value} mm, thinner than the {limit} mm that the manual allows.
          ja: 信号線の径が {value} mm です。{limit} mm 以上としてください。
      - name: thin
        when: cable_diameter_mm < 1.2
        value: cable_length_m
        at_most: 50
        reason:
          en: The {cable_diameter_mm} mm cable is {value} m long, and may be at most {limit} m.
          ja: φ{cable_diameter_mm} の信号線の長さが {value} m あります。{limit} m 以下としてください。
      - name: thick
        when: cable_diameter_mm >= 1.2
        value: cable_length_m
        at_most: 100
        reason:
          en: The {cable_diameter_mm} mm cable is {value} m long, and may be at most {limit} m.
          ja: φ{cable_diameter_mm} の信号線の長さが {value} m あります。{limit} m 以下としてください。

  - id: splash.material
    title: {en: Pipe material, ja: 配管材}
    source: {document: splash-manual, clause: 4-5(1)}
    systems: [splash]
    confirm_if_missing: scope == "route"
    subject: pipe
    when: past_branch
    checks:
      - name: listed
        remedy: pipe_material
        value: material
        one_of: [SGP-V, SGP-P, VP, HTVP, SSP, PEX, PB, SGP]
        otherwise: review
        reason:
          en: The manual does not list {value}. Confirm that it may be used.
          ja: "{value} は設計要領書の配管材の一覧にありません。使用できることを確認してください。"
      - name: resin
        remedy: protect_pipe
        when: not concealed and material in ["VP", "HTVP", "PEX", "PB"]
        value: rockwool_mm
        at_least: 50
        reason:
          en: >-
            This {material} pipe is not marked as concealed, and has {value} mm of rock wool. Resin pipe must lie inside a wall or
            ceiling, or be wrapped in at least {limit} mm.
          ja: この {material} 管は隠蔽（concealed）とされておらず、ロックウール被覆は {value} mm です。樹脂管は壁・天井に隠蔽するか、厚さ {limit} mm 以上で覆ってください。
      - name: compartment
        when: crosses_fire_compartment and material in ["VP", "HTVP", "PEX", "PB"]
        outcome: review
        reason:
          en: >-
            This {material} pipe crosses a fire compartment. Confirm that the crossing follows the Building Standard Law, as
            with steel pipe for 1 m on each side.
          ja: この {material} 管は防火区画を貫通します。貫通部の前後1 mを鋼管とするなど、建築基準法の方法によることを確認してください。
      - name: steel
        remedy: pipe_material
        when: material == "SGP"
        holds: secondary and utility_consent
        reason:
          en: SGP may be used only beyond the valve, and only with the water utility's consent (system.utility_consent).
          ja: SGP を使えるのは、電動弁の二次側で、水道事業体が給水配管とみなさないと判断した場合だけです。
        passed: {en: "The SGP is beyond the valve, with the utility's consent.", ja: SGP は二次側にあり、水道事業体が認めています。}

  - id: splash.low-point
    title: {en: Drain valves at dips, ja: 排水溜りの水抜き弁}
    remedy: set_field
    source: {document: splash-manual, clause: 4-5(2)}
    systems: [splash]
    subject: node
    value: drain_valves_in_dip
    at_least: 1
    reason:
      en: Water stays in the dip here, where it may freeze, and there is no drain valve.
      ja: ここは排水溜りとなり、残水が凍結するおそれがありますが、水抜き弁がありません。
    review_if_failed:
      when: not freezing
      reason:
        en: Water stays in the dip here, and there is no drain valve. The manual recommends one against stagnant water.
        ja: ここは排水溜りとなりますが、水抜き弁がありません。死水対策のため、設置が推奨されています。
