# May this kind of system and of head serve this building?
format: haikan-rules/1

rules:
  - id: use.hydrant
    title: {en: Buildings that type 2 hydrants may serve, ja: 2号消火栓を設置できる防火対象物}
    source: {document: order, clause: 第11条第3項第1号・第1項第5号}
    confirmed_from: 2017-04-01
    systems: [hydrant_2, hydrant_2_wide]
    subject: system
    confirm_if_missing: true
    holds: >-
      occupancy not in ["rack_1_3", "rack_4", "combustibles"]
      and (use_item != "14" and (use_item != "12" or use_class != "12イ") or occupancy != "general" and not known(use_item))
    reason:
      en: A factory, a warehouse or a store of designated combustibles takes type 1 hydrants only.
      ja: 工場・作業場、倉庫及び指定可燃物を貯蔵し又は取り扱う施設には、1号消火栓を設けなければなりません。
    passed:
      en: The building is no factory, warehouse or store of designated combustibles.
      ja: 工場・作業場、倉庫及び指定可燃物の施設のいずれにも当たりません。

  - id: use.mains
    title: {en: Buildings that a mains-connected system may serve, ja: 水道連結型とできる防火対象物}
    source: {document: order, clause: 第12条第2項第3号の2・第1項第1号・第9号}
    confirmed_from: 2017-04-01
    systems: [mains_sprinkler, splash]
    subject: system
    confirm_if_missing: true
    checks:
      - name: occupancy
        when: occupancy != "general"
        holds: occupancy == "underground" and known(use_is_care)
        reason:
          en: A mains-connected system is for care facilities, and may not serve this kind of building ({occupancy}).
          ja: 水道連結型とできるのは社会福祉施設等に限られ、この区分（{occupancy}）には設置できません。
        review_if_failed:
          when: occupancy in ["underground", "parking", "road"]
          reason:
            en: A mains-connected system is for care facilities. Confirm that the part served ({occupancy}) is one.
            ja: 水道連結型とできるのは社会福祉施設等に限られます。設置する部分（{occupancy}）の用途を確認してください。
      - name: use
        holds: use_is_care
        otherwise: review
        reason:
          en: A mains-connected system may serve only (6)イ(1), (6)イ(2) and (6)ロ. The use is in ({use_item}), and is none of them.
          ja: 水道連結型とできるのは(6)項イ(1)・(2)及び(6)項ロです。記載の用途（({use_item})項）はこれに当たりません。
      - name: storeys
        when: known(storeys)
        value: storeys
        at_most: 10
        otherwise: review
        reason:
          en: The building has {value} storeys. One of more than {limit} needs an ordinary sprinkler system.
          ja: 地上 {value} 階の建物です。{limit} 階を超える建物には、通常のスプリンクラー設備が必要です。

  - id: use.head
    title: {en: Kind of head for the building, ja: 防火対象物に応じたヘッドの種別}
    confirmed_from: 2017-04-01
    systems: [sprinkler]
    subject: system
    confirm_if_missing: true
    checks:
      - name: racks
        source: {document: ordinance, clause: 第13条の5第3項}
        when: occupancy in ["rack_1_3", "rack_4"] and head_class != "open"
        value: head_class
        one_of: [standard, quick_2_3]
        reason:
          en: A rack warehouse takes only standard heads of r 2.3, and these are {head_class}.
          ja: ラック式倉庫に使えるのは有効散水半径2.3の標準型ヘッドだけですが、{head_class}です。
      - name: standard
        source: {document: ordinance, clause: 第13条の2第1項・第13条の5第6項・第8項}
        when: occupancy in ["underground", "combustibles", "department_store"] and head_class != "open"
        value: head_class
        one_of: [standard, quick_2_3, quick_2_6, quick_2_8]
        reason:
          en: This kind of building ({occupancy}) takes only standard or quick-response heads, and these are {head_class}.
          ja: この区分（{occupancy}）に使えるのは標準型ヘッド（高感度型を含みます）だけですが、{head_class}です。
        review_if_failed:
          - when: occupancy == "underground" and care and head_class == "small_room"
            reason:
              en: Small-room heads may serve a care facility in an underground mall. Confirm that they serve only that part.
              ja: 地下街で小区画型ヘッドを使えるのは、社会福祉施設等の部分だけです。設置する範囲を確認してください。
          - when: occupancy == "department_store" and known(use_item) and use_item == "16"
            reason:
              en: In a building of mixed use, such heads ({head_class}) may serve only its (5) and (6) parts. Confirm where they are.
              ja: 複合用途の建物で{head_class}ヘッドを使えるのは、(5)項及び(6)項の部分だけです。設置する範囲を確認してください。
      - name: lodging
        source: {document: ordinance, clause: 第13条の3第1項}
        when: >-
          head_class in ["small_room", "sidewall"] and occupancy in ["general", "parking", "road"]
          and (known(use_item) or not care)
        holds: occupancy == "general" and use_item in ["5", "6"]
        reason:
          en: Such heads ({head_class}) may serve only hotels and dwellings, (5), and hospitals and care facilities, (6).
          ja: "{head_class}ヘッドを使えるのは、(5)項（旅館・共同住宅等）及び(6)項（病院・福祉施設等）だけです。"
        passed:
          en: Such heads ({head_class}) may serve a use in ({use_item}).
          ja: ({use_item})項には{head_class}ヘッドを使えます。
        review_if_failed:
          when: known(use_item) and use_item == "16"
          reason:
            en: In a building of mixed use, such heads ({head_class}) may serve only its (5) and (6) parts. Confirm where they are.
            ja: 複合用途の建物で{head_class}ヘッドを使えるのは、(5)項及び(6)項の部分だけです。設置する範囲を確認してください。
      - name: open
        source: {document: ordinance, clause: 第13条の2第1項・第13条の5第1項}
        when: head_class == "open"
        holds: care or use_item == "1" and (occupancy == "general" or occupancy == "underground" and known(use_item))
        otherwise: review
        reason:
          en: Open heads are for the stage of a theatre or hall, (1), and for care facilities. Confirm what they serve.
          ja: 開放型ヘッドは、(1)項の舞台部及び社会福祉施設等に用いるものです。設置する部分を確認してください。
        passed:
          en: Open heads may serve a stage or a care facility.
          ja: 舞台部及び社会福祉施設等には開放型ヘッドを使えます。

  - id: use.care-head
    title: {en: Kind of head in a care facility, ja: 社会福祉施設等のヘッドの種別}
    source: {document: ordinance, clause: 第13条の5第1項}
    confirmed_from: 2017-04-01
    systems: [sprinkler, mains_sprinkler, splash]
    subject: system
    when: care
    confirm_if_missing: true
    holds: >-
      head_class == "small_room" or head_class == "open" and lowest_ceiling_m >= 3 and highest_ceiling_m <= 10
      or head_class not in ["open", "sidewall"] and floor_area_m2 >= 1000
    otherwise: review
    reason:
      en: >-
        A care facility takes small-room heads; open heads under a ceiling of 3 to 10 m; or standard heads from 1000 m². These are
        {head_class}, which will do only if the building is large or tall enough to come under Article 13-2.
      ja: 社会福祉施設等に使えるのは、小区画型、開放型（天井高さ3～10 m）又は標準型（基準面積1,000 m² 以上）です。{head_class}ヘッドは、規模により規則第13条の2が適用される場合に限られます。
    passed:
      en: This care facility may have such heads ({head_class}).
      ja: この施設には{head_class}ヘッドを使えます。

  - id: use.head-room
    title: {en: Rooms that small-room and sidewall heads may serve, ja: 小区画型・側壁型ヘッドを設置できる室}
    source: {document: ordinance, clause: 第13条の3第2項第1号・第3項第1号}
    confirmed_from: 2017-04-01
    systems: [sprinkler]
    subject: room
    when: not care and head_class in ["small_room", "sidewall"]
    confirm_if_missing: true
    checks:
      - name: room
        when: heads > 0
        holds: use == "room" or use == "corridor" and head_class == "sidewall"
        reason:
          en: Small-room heads may not serve a corridor.
          ja: 廊下には小区画型ヘッドを使えません。
        passed:
          en: Such heads ({head_class}) may serve this {use}.
          ja: この{use}には{head_class}ヘッドを使えます。
        review_if_failed:
          when: use != "corridor"
          reason:
            en: Such heads ({head_class}) are for bedrooms, wards and the like. Confirm that this {use} is part of one.
            ja: "{head_class}ヘッドは宿泊室・病室等に用いるものです。この{use}がその一部に当たるか確認してください。"

  - id: use.head-date
    title: {en: Day from which r 2.8 heads exist, ja: 有効散水半径2.8のヘッドの適用日}
    source: {document: head-standard, clause: 第14条第1項第1号・附則}
    confirmed_from: 2017-04-01
    systems: [sprinkler, mains_sprinkler]
    subject: system
    when: head_class == "quick_2_8"
    holds: submitted_on >= 20250730
    otherwise: review
    reason:
      en: The head standard had no r 2.8 until 30 July 2025, after this submission. The count is that of r 2.6.
      ja: 有効散水半径2.8のヘッドが規格に加わったのは令和7年7月30日で、届出日より後です。同時開放個数は r2.6 のものとしました。
    passed:
      en: The head standard has had r 2.8 since 30 July 2025.
      ja: 有効散水半径2.8のヘッドは、令和7年7月30日から規格にあります。

  - id: use.ceiling
    title: {en: Ceiling height for ordinary heads, ja: ヘッドを設置できる天井高さ}
    seriousness: water
    source: [{document: order, clause: 第12条第2項第2号ロ}, {document: ordinance, clause: 第13条の4第1項・第13条の5}]
    confirmed_from: 2017-04-01
    systems: [sprinkler, mains_sprinkler, splash]
    subject: room
    when: >-
      occupancy not in ["rack_1_3", "rack_4"] and (head_class != "open" or care) and not auxiliary_route
      and (system_type != "splash" or scope == "whole")
    confirm_if_missing: true
    checks:
      - name: high
        when: heads > 0
        value: ceiling_height_m
        at_most: 10
        reason:
          en: The ceiling is {value} m high. Above {limit} m it needs 放水型ヘッド等.
          ja: 天井高さは {value} m です。{limit} m を超える部分には放水型ヘッド等が必要です。
      - name: much-to-burn
        when: >-
          heads > 0 and (occupancy == "combustibles" or known(use_item) and use_item == "16の3"
          or use != "corridor" and (occupancy in ["department_store", "underground"] or not care and use_item in ["4", "16の2"]))
        value: ceiling_height_m
        at_most: 6
        reason:
          en: The ceiling is {value} m high. In a shop, an underground mall or a store of combustibles, above {limit} m it needs 放水型ヘッド等.
          ja: 天井高さは {value} m です。物品販売店舗、地下街及び指定可燃物の部分では、{limit} m を超えると放水型ヘッド等が必要です。

  - id: use.detector
    title: {en: Kind of flow detector, ja: 流水検知装置の種別}
    source: {document: ordinance, clause: 第14条第1項第4号の2・第4号の3}
    confirmed_from: 2017-04-01
    systems: [sprinkler, mains_sprinkler]
    subject: system
    checks:
      - name: small-room
        when: head_class == "small_room"
        holds: flow_detector == "wet" or flow_detector == "none" and mains_connected
        reason:
          en: Small-room heads need a wet flow detector, and this one is {flow_detector}.
          ja: 小区画型ヘッドを用いる設備の流水検知装置は湿式としなければなりませんが、{flow_detector}です。
        passed:
          en: The flow detector ({flow_detector}) suits small-room heads.
          ja: 流水検知装置（{flow_detector}）は、小区画型ヘッドに適合します。
        review_if_failed:
          when: flow_detector == "none"
          reason:
            en: Small-room heads need a wet flow detector, and the design has none. Confirm what sounds the alarm.
            ja: 小区画型ヘッドには湿式の流水検知装置が必要ですが、記載は「なし」です。自動警報装置の発信部を確認してください。
      - name: racks
        when: occupancy in ["rack_1_3", "rack_4"]
        holds: flow_detector != "preaction"
        reason:
          en: A rack warehouse may not have a pre-action flow detector.
          ja: ラック式倉庫の流水検知装置は、予作動式以外としなければなりません。
        passed:
          en: The flow detector is not pre-action.
          ja: 流水検知装置は予作動式ではありません。

confirm:
  - id: use.hydrant
    when: "false"
    text:
      en: The building is no factory, (12)イ, or warehouse, (14), and has under 750 times the listed quantity of combustibles.
      ja: 工場・作業場（(12)項イ）、倉庫（(14)項）及び指定可燃物（規定数量の750倍以上）の施設でないこと。
    source: {document: order, clause: 第11条第3項第1号}
  - id: use.mains
    systems: [mains_sprinkler, splash]
    when: not known(storeys)
    text:
      en: The use is (6)イ(1), (6)イ(2) or (6)ロ, in a building of up to 10 storeys.
      ja: 用途が(6)項イ(1)・(2)又は(6)項ロで、地上10階以下の建物であること。
    source: {document: order, clause: 第12条第2項第3号の2}
  - id: use.head
    when: "false"
    text:
      en: The use allows these heads ({head_class}). Small-room and sidewall heads are for (5) and (6), and open heads for a stage or care.
      ja: "{head_class}ヘッドを使える用途であること（小区画型・側壁型は(5)項・(6)項、開放型は舞台部又は社会福祉施設等）。"
    source: {document: ordinance, clause: 第13条の2第1項・第13条の3第1項}
  - id: use.care-head
    when: "false"
    text:
      en: Standard heads serve a care facility only from 1000 m², and open heads only under a ceiling of 3 to 10 m.
      ja: 標準型ヘッドは基準面積1,000 m² 以上、開放型ヘッドは天井高さ3～10 m の部分に限ること。
    source: {document: ordinance, clause: 第13条の5第1項}
  - id: use.head-room
    systems: [sprinkler]
    when: not care and head_class in ["small_room", "sidewall"]
    text:
      en: Small-room heads are only in bedrooms, wards and the like, and sidewall heads only there and in corridors.
      ja: 小区画型ヘッドは宿泊室・病室等に、側壁型ヘッドは宿泊室・病室等及び廊下等に限ること。
    source: {document: ordinance, clause: 第13条の3第2項第1号・第3項第1号}
  - id: use.ceiling
    when: "false"
    text:
      en: No head is under a ceiling over 10 m, or over 6 m in a shop, an underground mall or a store of combustibles.
      ja: ヘッドのある部分の天井高さが10 m（物品販売店舗、地下街及び指定可燃物の部分は6 m）以下であること。
    source: {document: order, clause: 第12条第2項第2号ロ}
  - id: use.detector
    systems: [sprinkler]
    when: flow_detector == "none" and head_class != "small_room"
    text:
      en: With no flow detector, a pressure detector (圧力検知装置) sounds the alarm.
      ja: 流水検知装置に代えて、圧力検知装置を設けていること。
    source: {document: ordinance, clause: 第14条第1項第4号ロ}
  - id: rack-heads
    systems: [sprinkler]
    when: occupancy in ["rack_1_3", "rack_4"]
    text:
      en: The heads are of size 20, and those outside the racks cover every point within 2.1 m.
      ja: ヘッドの呼びが20であり、ラック等以外の部分のヘッドの水平距離が2.1 m以下であること。
    source: {document: ordinance, clause: 第13条の5第3項・第5項}
