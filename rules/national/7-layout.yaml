# Do the heads cover each room, the hydrants reach it, and the zones hold enough heads? The distances and densities are in
# ../tables/systems.yaml.
format: haikan-rules/1

rules:
  - id: layout.coverage
    title: {en: Distance to a head, ja: ヘッドまでの水平距離}
    seriousness: water
    source:
      - {document: order, clause: 第12条第2項第2号イ, systems: [sprinkler]}
      - {document: ordinance, clause: 第13条の2第3項・第13条の3・第13条の5, systems: [sprinkler]}
      - {document: ordinance, clause: 第13条の5第2項, systems: [mains_sprinkler]}
      - {document: ordinance, clause: 第30条の3第1号ロ, systems: [basement_spray]}
    confirmed_from: 2017-04-01
    systems: [sprinkler, mains_sprinkler, basement_spray]
    subject: room
    when: not auxiliary_route
    confirm_if_missing: true
    checks:
      - name: reach
        shows: reach
        remedy: cover_room
        when: heads > 0 and head_class != "sidewall" and scope == "whole"
        value: farthest_from_head_m
        at_most: radius_m
        reason:
          en: >-
            {uncovered_m2(limit)} m² of the room is not within {limit} m of a head in a straight line. The worst point is
            {worst_point}: {worst_point_distance}.
          ja: ヘッドから水平距離 {limit} m 以内で見通せない部分が {uncovered_m2(limit)} m² あります。最も不利な点は {worst_point} で、{worst_point_distance}。
        review_if_failed:
          when: outlets_left_out
          reason:
            en: The heads in the file do not cover {worst_point}, but it leaves some heads out.
            ja: ファイルのヘッドでは {worst_point} を警戒できませんが、ファイルにないヘッドがあります。
      - name: floors
        when: head_class != "sidewall" and scope == "whole" and farthest_on_one_floor_m > radius_m and farthest_from_head_m <= radius_m
        outcome: review
        reason:
          en: The room's heads are on several floors, and those of one floor alone do not cover it. Confirm their room and floor.
          ja: 室のヘッドが複数の階にあり、1つの階のヘッドだけでは警戒できません。ヘッドの室と階を確認してください。
      - name: elsewhere
        when: heads_are_elsewhere
        outcome: review
        reason:
          en: All the room's heads are on another floor than the room. Confirm their room and floor.
          ja: 室のヘッドがすべて、室とは別の階にあります。ヘッドの室と階を確認してください。
      - name: sidewall
        shows: sidewall_reach
        when: heads > 0 and head_class == "sidewall" and scope == "whole"
        value: sidewall_uncovered_m2
        at_most: 0
        reason:
          en: "{value} m² of the room, as at {sidewall_worst_point}, is not within 1.8 m to the side of a head and 3.6 m in front of it."
          ja: ヘッドの両側1.8 m、前方3.6 mの範囲に入らない部分が {value} m² あります（{sidewall_worst_point} の付近）。
        review_if_failed:
          when: outlets_left_out
          reason:
            en: The heads in the file do not cover {sidewall_worst_point}, but it leaves some heads out.
            ja: ファイルのヘッドでは {sidewall_worst_point} を警戒できませんが、ファイルにないヘッドがあります。
      - name: wall
        when: heads > 0 and head_class == "sidewall" and scope == "whole"
        value: farthest_from_wall_m
        at_most: 0.15
        reason:
          en: A sidewall head is {value} m from its wall, and must be within {limit} m.
          ja: 側壁型ヘッドが壁から {value} m 離れています。{limit} m 以内としなければなりません。

  - id: layout.head-area
    title: {en: Floor area to each small-room head, ja: 小区画型ヘッド1個当たりの床面積}
    seriousness: water
    source: {document: ordinance, clause: 第13条の3第2項第3号・第13条の5第2項}
    confirmed_from: 2017-04-01
    systems: [sprinkler, mains_sprinkler, splash]
    subject: room
    when: head_class == "small_room" and not auxiliary_route
    confirm_if_missing: true
    checks:
      - name: area
        remedy: cover_room
        when: heads > 0 and scope == "whole"
        value: area_m2 / max(heads, 1)
        at_most: 13
        reason:
          en: The room has {area_m2} m² for {heads} head(s), or {value} m² each. One head may protect at most {limit} m².
          ja: 床面積 {area_m2} m² にヘッドが {heads} 個で、1個当たり {value} m² です。{limit} m² 以下としなければなりません。
        passed:
          en: Each head protects {value} m², no more than {limit} m².
          ja: ヘッド1個当たりの床面積は {value} m² で、{limit} m² 以下です。
        review_if_failed:
          when: outlets_left_out
          reason:
            en: Each head in the file protects {value} m², more than {limit} m², but it leaves some heads out.
            ja: ファイルのヘッドでは1個当たり {value} m² で {limit} m² を超えますが、ファイルにないヘッドがあります。

  - id: layout.exempt
    title: {en: Rooms with no head, ja: ヘッドのない室}
    seriousness: water
    remedy: cover_room
    shows: bare_room
    source: {document: ordinance, clause: 第13条第3項・第13条の5第5項第2号}
    confirmed_from: 2017-04-01
    systems: [sprinkler, mains_sprinkler]
    subject: room
    when: not auxiliary_route
    confirm_if_missing: true
    checks:
      - name: use
        when: heads == 0 and floor_has_heads and scope == "whole"
        holds: >-
          use in ["stairs", "bathroom", "toilet"]
          or use in ["machine_room", "shaft", "open_corridor"] and occupancy not in ["rack_1_3", "rack_4"]
          or care and floor_area_m2 < 1000 and (use in ["corridor", "changing_room"] or use == "storage" and area_m2 < 2)
        reason:
          en: >-
            This {use} has no head, and is not exempt. Corridors, changing rooms and storage of under 2 m² are exempt only in a care
            facility of under 1000 m².
          ja: この{use}にはヘッドがなく、設置を免除される部分にも当たりません（廊下、脱衣所及び2 m² 未満の収納設備の免除は、基準面積1,000 m² 未満の社会福祉施設等に限られます）。
        passed:
          en: This {use} needs no head.
          ja: この{use}は、ヘッドの設置を免除される部分です。
        review_if_failed:
          - when: use in ["other_exempt", "machine_room", "shaft", "open_corridor"]
            reason:
              en: There is no head in this {use}. Confirm under which clause it is exempt.
              ja: この部分（{use}）にはヘッドがありません。免除の根拠を確認してください。
          - when: outlets_left_out
            reason:
              en: This {use} has no head in the file, but the file leaves some heads out.
              ja: この{use}のヘッドはファイルにありませんが、ファイルにないヘッドがあります。

  - id: layout.rack-tiers
    title: {en: Height between levels of heads in racks, ja: ラック式倉庫のヘッドの段の間隔}
    seriousness: water
    source: {document: ordinance, clause: 第13条の5第5項第1号ロ}
    confirmed_from: 2017-04-01
    systems: [sprinkler]
    subject: system
    confirm_if_missing: true
    otherwise: review
    checks:
      - {name: classes-1-3, when: occupancy == "rack_1_3", value: tier_gap_m, at_most: 4}
      - {name: class-4, when: occupancy == "rack_4", value: tier_gap_m, at_most: 6}

  - id: layout.reach
    title: {en: Distance to a hydrant, ja: 消火栓・放水口までの水平距離}
    seriousness: water
    shows: hydrant_reach
    source:
      - {document: order, clause: 第11条第3項第1号イ, systems: [hydrant_1]}
      - {document: order, clause: 第11条第3項第2号イ(1), systems: [hydrant_2]}
      - {document: order, clause: 第11条第3項第2号ロ(1), systems: [hydrant_2_wide]}
      - {document: order, clause: 第19条第3項第1号, systems: [hydrant_outdoor]}
      - {document: order, clause: 第29条第2項第1号, systems: [standpipe]}
      - {document: ordinance, clause: 第13条の6第4項第1号, systems: [sprinkler]}
    confirmed_from: 2017-04-01
    systems: [hydrant_1, hydrant_2, hydrant_2_wide, hydrant_outdoor, standpipe, sprinkler]
    subject: room
    when: system_type != "sprinkler" or auxiliary_hydrants > 0
    confirm_if_missing: true
    checks:
      - name: reach
        when: scope == "whole" and (system_type != "sprinkler" or heads == 0 and hydrants_on_floor > 0)
        value: farthest_from_hydrant_m
        at_most: reach_m
        reason:
          en: The point {point_farthest_from_hydrant} is {value} m in plan from the nearest hydrant of its floor, and must be within {limit} m.
          ja: 点 {point_farthest_from_hydrant} は、同じ階の最も近い消火栓等から水平距離で {value} m あります。{limit} m 以下としなければなりません。
        review_if_failed:
          - when: use == "other_exempt"
            reason:
              en: The point {point_farthest_from_hydrant} is {value} m from a hydrant, beyond {limit} m. Confirm that another system covers it.
              ja: 点 {point_farthest_from_hydrant} は消火栓等から {value} m あり、{limit} m を超えます。他の設備の有効範囲内であることを確認してください。
          - when: outlets_left_out
            reason:
              en: The hydrants in the file do not reach {point_farthest_from_hydrant}, but it leaves some out.
              ja: ファイルの消火栓等は {point_farthest_from_hydrant} に届きませんが、ファイルにないものがあります。

  - id: zone.density
    title: {en: Flow on each m² of a zone, ja: 床面積1 m²当たりの放射量}
    remedy: denser_spray
    seriousness: water
    source:
      - {document: ordinance, clause: 第16条第1項第2号・第17条第1項第2号, systems: [water_spray]}
      - {document: ordinance, clause: 第18条第1項第2号ハ, systems: [foam]}
    confirmed_from: 2017-04-01
    systems: [water_spray, foam]
    subject: zone
    confirm_if_missing: scope == "route" and zone_areas_stated and known(least_density)
    value: flow_lpm / area_m2
    at_least: least_density
    unit: L/min·m²
    reason:
      en: The zone's heads give {flow_lpm} L/min on {area_m2} m², or {value} L/min on each m². It needs {limit}.
      ja: 区域の放射量は {area_m2} m² に {flow_lpm} L/min で、1 m² 当たり {value} L/min です。{limit} L/min 以上が必要です。
    passed:
      en: The zone has {value} L/min on each m², and needs {limit}.
      ja: 1 m² 当たりの放射量は {value} L/min で、必要な {limit} L/min を満たします。
    review_if_failed:
      when: system_type == "foam" and occupancy == "parking" and submitted_on >= 20260306
      reason:
        en: >-
          The zone has {value} L/min on each m², under the usual {limit}. Since 6 March 2026 a notice allows less for some car-park
          systems. Confirm that this is one.
        ja: 1 m² 当たりの放射量は {value} L/min で、{limit} L/min を下回ります。令和8年3月6日からは、消防庁長官が定める性能を有する駐車場の設備に限り緩和されます。該当するか確認してください。

  - id: zone.area
    title: {en: Area of the zones of a room, ja: 室の面積と区域の面積}
    seriousness: water
    source: {document: haikan}
    systems: [water_spray, foam]
    subject: room
    confirm_if_missing: true
    when: scope == "whole" and not outlets_left_out
    value: zones_area_m2
    at_least: 0.9 * area_m2
    otherwise: review
    reason:
      en: The zones of this room are said to hold {value} m², but its outline holds {area_m2} m². Confirm the area to protect.
      ja: この室の区域の面積は合計 {value} m² と記載されていますが、室の輪郭の面積は {area_m2} m² です。防護する面積を確認してください。
    passed:
      en: Its zones hold {value} m², and its outline {area_m2} m².
      ja: 区域の面積の合計は {value} m²、室の輪郭の面積は {area_m2} m² です。

  - id: zone.foam
    title: {en: Size of a foam zone, ja: 泡消火設備の放射区域}
    seriousness: water
    source: {document: ordinance, clause: 第18条第1項第2号ロ・第4項第5号}
    confirmed_from: 2017-04-01
    systems: [foam]
    subject: zone
    confirm_if_missing: scope == "route"
    checks:
      - name: heads
        value: heads
        at_least: area_m2 / 9
        reason:
          en: The zone has {value} heads on {area_m2} m². It needs one to each 9 m².
          ja: 区域の面積 {area_m2} m² にヘッドが {value} 個です。9 m² につき1個以上が必要です。
        passed:
          en: The zone has {value} heads on {area_m2} m², at least one to each 9 m².
          ja: 区域の面積 {area_m2} m² にヘッドが {value} 個で、9 m² につき1個以上あります。
      - name: least
        when: occupancy != "road"
        value: area_m2
        at_least: 50
        review_if_failed:
          when: zones_listed == 1
          reason:
            en: The only zone has {value} m², under {limit} m². Confirm that the whole floor to protect is no larger.
            ja: 区域は1つで、面積 {value} m² は {limit} m² 未満です。防護する部分の全体がこの面積であることを確認してください。
      - {name: most, when: occupancy != "road", value: area_m2, at_most: 100}
      - name: least-on-road
        when: occupancy == "road"
        value: area_m2
        at_least: 80
        review_if_failed:
          when: zones_listed == 1
          reason:
            en: The only zone has {value} m², under {limit} m². Confirm that the whole road to protect is no larger.
            ja: 区域は1つで、面積 {value} m² は {limit} m² 未満です。防護する部分の全体がこの面積であることを確認してください。
      - {name: most-on-road, when: occupancy == "road", value: area_m2, at_most: 160}

  - id: zone.open
    title: {en: Zones of open heads in one room, ja: 開放型ヘッドの放水区域の数}
    source: {document: ordinance, clause: 第14条第1項第2号}
    confirmed_from: 2017-04-01
    systems: [sprinkler]
    subject: room
    when: head_class == "open"
    confirm_if_missing: true
    checks:
      - name: zones
        when: heads > 0 and scope == "whole"
        value: zones
        at_most: 4
        otherwise: review
        reason:
          en: The room has {value} zones. A stage may have at most {limit}; another room may have more if they put out a fire as well.
          ja: この室の放水区域は {value} 個です。舞台部では {limit} 以下に限られ、居室では有効に消火できる場合に限り超えられます。

  - id: zone.basement
    title: {en: Heads of a basement spray zone, ja: 連結散水設備の送水区域}
    seriousness: water
    source: {document: ordinance, clause: 第30条の3第1号ハ・第3号ニ}
    confirmed_from: 2017-04-01
    systems: [basement_spray]
    confirm_if_missing: scope == "route"
    checks:
      - {name: heads, subject: zone, when: head_class == "open", value: heads, at_most: 10}
      - {name: closed-heads, subject: zone, when: head_class != "open", value: heads, at_most: 20}
      - name: size
        subject: pipe
        remedy: pipe_size
        when: head_class == "open"
        value: outlets_served_together
        at_most: legal_most_outlets
        reason:
          en: This {size} pipe feeds {value} heads of one zone, and may feed at most {limit}.
          ja: この配管（{size}）は1つの送水区域のヘッドを {value} 個受け持ちます。{size} で受け持てるのは {limit} 個までです。

confirm:
  - id: layout.coverage
    when: "false"
    text:
      en: Every point of each room is {coverage_words}.
      ja: 各室のすべての部分が、{coverage_words}にあること。
    source: [{document: order, clause: 第12条第2項第2号イ, systems: [sprinkler, mains_sprinkler]}, {document: ordinance, clause: 第30条の3第1号ロ, systems: [basement_spray]}]
  - id: layout.head-area
    systems: [sprinkler, mains_sprinkler, splash]
    when: head_class == "small_room" and largest_share_m2 > 13
    text:
      en: No small-room head protects more than 13 m².
      ja: 小区画型ヘッド1個の防護面積が13 m² 以下であること。
    source: {document: ordinance, clause: 第13条の3第2項第3号}
  - id: layout.exempt
    when: "false"
    text:
      en: Each room with no head is one that is exempt.
      ja: ヘッドのない室が、設置を免除される部分であること。
    source: {document: ordinance, clause: 第13条第3項}
  - id: exempt-stairs
    systems: [sprinkler]
    subject: room
    when: >-
      use == "stairs" and heads == 0
      and (occupancy in ["department_store", "underground"] or known(use_item) and use_item in ["2", "4", "16の2"])
    text:
      en: Each staircase with no head is an escape stair (避難階段).
      ja: ヘッドのない階段が、避難階段又は特別避難階段であること。
    source: {document: ordinance, clause: 第13条第3項第1号}
  - id: underground-kitchens
    systems: [sprinkler]
    when: occupancy == "underground"
    text:
      en: In kitchens and other places with fire, heads cover 1.7 m, or 0.75 times the r of a quick head.
      ja: 厨房その他火気を使用する部分では、ヘッドの水平距離が1.7 m（高感度型は有効散水半径の0.75倍）以下であること。
    source: {document: ordinance, clause: 第13条の5第7項第2号・第9項第2号}
  - id: layout.rack-tiers
    when: "false"
    text:
      en: The racks have heads every 4 m of height, or every 6 m in class IV.
      ja: ラック等の高さ4 m（等級Ⅳは6 m）につき1個以上のヘッドがあること。
    source: {document: ordinance, clause: 第13条の5第5項第1号ロ}
  - id: layout.reach
    when: "false"
    text:
      en: Every point that they serve is within {reach_m} m in plan of a hydrant or outlet.
      ja: 警戒する各部分から消火栓・放水口までの水平距離が {reach_m} m 以下であること。
    source:
      - {document: order, clause: 第11条第3項, systems: [hydrant_1, hydrant_2, hydrant_2_wide]}
      - {document: order, clause: 第19条第3項第1号, systems: [hydrant_outdoor]}
      - {document: order, clause: 第29条第2項第1号, systems: [standpipe]}
      - {document: ordinance, clause: 第13条の6第4項第1号, systems: [sprinkler]}
  - id: hose-length
    systems: [hydrant_1, hydrant_2, hydrant_2_wide, hydrant_outdoor]
    text:
      en: The hose is long enough to wet every point within {reach_m} m.
      ja: ホースの長さが、水平距離 {reach_m} m の範囲の各部分に有効に放水できるものであること。
    source:
      - {document: order, clause: 第11条第3項, systems: [hydrant_1, hydrant_2, hydrant_2_wide]}
      - {document: order, clause: 第19条第3項第2号, systems: [hydrant_outdoor]}
  - id: zone.density
    when: "false"
    text:
      en: Each zone has at least {least_density} L/min on each m².
      ja: 各区域の放射量が、床面積1 m² 当たり {least_density} L/min 以上であること。
    source: {document: ordinance, clause: 第16条～第18条}
  - id: zone.area
    when: "false"
    text:
      en: The zones together cover all the floor that is to be protected.
      ja: 防護する床面の全体が、いずれかの区域に含まれること。
    source: {document: haikan}
  - id: zone.foam
    when: "false"
    text:
      en: Each zone covers 50 to 100 m², or 80 to 160 m² of road, with a head to each 9 m².
      ja: 各放射区域が50～100 m²（道路は80～160 m²）で、9 m² につき1個以上のヘッドがあること。
    source: {document: ordinance, clause: 第18条第1項第2号ロ・第4項第5号}
  - id: zone.open
    when: "false"
    text:
      en: A stage has at most 4 zones.
      ja: 1つの舞台部の放水区域が4以下であること。
    source: {document: ordinance, clause: 第14条第1項第2号}
  - id: zone.basement
    when: "false"
    text:
      en: Each zone has at most 10 heads, or 20 closed sprinkler heads.
      ja: 1つの送水区域のヘッドが10個（閉鎖型スプリンクラーヘッドは20個）以下であること。
    source: {document: ordinance, clause: 第30条の3第1号ハ}
  - id: adjacent-zones
    systems: [water_spray, foam, sprinkler]
    when: zones_at_once > 1 and has_cases
    text:
      en: The calculation opens the {zones_at_once} adjacent zones of greatest area.
      ja: 計算書が、面積の合計が最大となる隣接する {zones_at_once} 区域を開放していること。
    source: {document: ordinance, clause: 第17条第2項・第3項}
  - id: foam-in-pipes
    systems: [foam]
    when: scope == "route"
    text:
      en: The solution also fills the pipes that the route leaves out.
      ja: 泡水溶液の量が、経路にない配管を満たす量も含むこと。
    source: {document: ordinance, clause: 第18条第2項第5号}
