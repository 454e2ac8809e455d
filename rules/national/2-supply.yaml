# Does the supply suffice? The flows, counts and pressures that each system must deliver are in ../tables/systems.yaml.
format: haikan-rules/1

rules:
  - id: supply.head
    title: {en: Head of the supply, ja: 加圧送水装置の全揚程}
    seriousness: water
    shows: available_head
    source:
      - {document: ordinance, clause: 第12条第1項第7号, systems: [hydrant_1, hydrant_2, hydrant_2_wide]}
      - {document: ordinance, clause: 第14条第1項第11号, systems: [sprinkler]}
      - {document: ordinance, clause: 第14条第1項第11号の2, systems: [mains_sprinkler, splash]}
      - {document: ordinance, clause: 第22条第10号, systems: [hydrant_outdoor]}
      - {document: ordinance, clause: 第16条・第17条, systems: [water_spray]}
      - {document: ordinance, clause: 第18条, systems: [foam]}
      - {document: ordinance, clause: 第30条の3, systems: [basement_spray]}
      - {document: ordinance, clause: 第31条, systems: [standpipe]}
      - {document: ordinance, clause: 第16条・第18条・第31条, systems: [other]}
    subject: system
    checks:
      - name: head
        remedy: stronger_supply
        # A sheet for an inlet may give its pressure only as the head that it works out.
        confirm_if_missing: supply_type == "inlet" and stated(claimed_head_m) and known(required_head_m)
        value: available_head_m
        at_least: required_head_m
        reason:
          en: >-
            With {tightest_outlets} open, at {tightest_flow_lpm} L/min, the supply gives {value} m but {limit} m is needed:
            {limit - value} m short.
          ja: "{tightest_outlets} の開放時（{tightest_flow_lpm} L/min）に {limit} m が必要ですが、得られるのは {value} m で、{limit - value} m 不足します。"
        passed:
          en: In the tightest case, with {tightest_outlets} open, {limit} m is needed and the supply gives {value} m.
          ja: 最も余裕のない {tightest_outlets} の開放時に {limit} m が必要で、{value} m が得られます。
        review_if_passed:
          - when: claimed_need_m > claimed_supply_m
            reason:
              en: >-
                By its own figures the sheet needs {claimed_need_m} m, and the supply gives {claimed_supply_m} m. The file as it
                stands needs {limit} m, so the sheet may rest on something that the file lacks.
              ja: 計算書自身の値では {claimed_need_m} m が必要ですが、得られるのは {claimed_supply_m} m です。再計算の {limit} m との差は、ファイルにない条件によるおそれがあります。
          - when: claimed_lengths_shortfall_m > 0
            reason:
              en: >-
                The supply suffices by the tables, but is {claimed_lengths_shortfall_m} m short with the sheet's own, greater,
                equivalent lengths or volumes. Confirm which are right.
              ja: 表の値では足りますが、計算書のより大きな等価管長又は配管容量を用いると {claimed_lengths_shortfall_m} m 不足します。どちらが正しいか確認してください。
          - when: claimed_margin_shortfall_m > 0
            reason:
              en: >-
                The supply gives the {limit} m that is needed, but is {claimed_margin_shortfall_m} m short of the
                {claimed_with_margin_m} m that the sheet asks for with its own margin.
              ja: 必要な {limit} m は得られますが、計算書が余裕率を見込んで求めた {claimed_with_margin_m} m には {claimed_margin_shortfall_m} m 不足します。
          - when: head_class != "open" and wider_shortfall_m > 0
            reason:
              en: >-
                The supply suffices for each floor. But the count falls only where fewer heads are installed, and with
                {wider_outlets} open together it is {wider_shortfall_m} m short.
              ja: 各階のヘッドに対しては足りますが、同時開放個数を減らせるのは設置個数が少ない場合だけです。{wider_outlets} を同時に開放すると {wider_shortfall_m} m 不足します。
          - when: head_class == "open" and storeys >= 11 and (wider_shortfall_m > 0 or scope == "route" and stated(high_stage_heads))
            reason:
              en: >-
                The supply suffices for a zone. A stage on the 11th floor or above opens every head of the floor, and it is not
                shown to suffice for that. Confirm the stage's floor.
              ja: 放水区域に対しては足りますが、11階以上の舞台部では階のすべてのヘッドを開放します。その場合に足りることは示されていないため、舞台部の階を確認してください。
      - name: reducing-valve
        remedy: reducer_setting
        value: reducer_setting_mpa
        at_least: reducer_need_mpa
        reason:
          en: The reducing valve on {reducer_pipe} is set to {value} MPa, but the outlets behind it need {limit} MPa.
          ja: "{reducer_pipe} の減圧弁の設定は {value} MPa ですが、その先の放水には {limit} MPa が必要です。"
        passed:
          en: The reducing valve on {reducer_pipe} is set to {value} MPa, and the outlets behind it need {limit} MPa.
          ja: "{reducer_pipe} の減圧弁の設定は {value} MPa で、その先の放水に必要な {limit} MPa を満たします。"
        review_if_passed:
          when: reducer_setting_mpa < reducer_need_mpa + detector_loss_mpa
          reason:
            en: >-
              The reducing valve on {reducer_pipe}, set to {reducer_setting_mpa} MPa, suffices only if the flow detector is
              upstream of it. Otherwise {reducer_need_mpa + detector_loss_mpa} MPa is needed.
            ja: "{reducer_pipe} の減圧弁（{reducer_setting_mpa} MPa）で足りるのは、流水検知装置が減圧弁の一次側にある場合だけです。二次側にあれば {reducer_need_mpa + detector_loss_mpa} MPa が必要です。"

  - id: supply.flow
    title: {en: Flow of the pump, ja: ポンプの吐出量}
    seriousness: water
    remedy: pump_flow
    shows: supply
    source:
      - {document: ordinance, clause: 第12条第1項第7号, systems: [hydrant_1, hydrant_2, hydrant_2_wide]}
      - {document: ordinance, clause: 第14条第1項第11号, systems: [sprinkler]}
      - {document: ordinance, clause: 第14条第1項第11号の2, systems: [mains_sprinkler, splash]}
      - {document: ordinance, clause: 第22条第10号, systems: [hydrant_outdoor]}
      - {document: ordinance, clause: 第16条・第17条, systems: [water_spray]}
      - {document: ordinance, clause: 第18条, systems: [foam]}
      - {document: ordinance, clause: 第30条の3, systems: [basement_spray]}
      - {document: ordinance, clause: 第31条, systems: [standpipe]}
      - {document: ordinance, clause: 第16条・第18条・第31条, systems: [other]}
    subject: system
    when: supply_type == "pump"
    value: rated_flow_lpm
    at_least: outlets_at_once * pump_flow_each_lpm + shared_flow_lpm
    reason:
      en: >-
        The pump is rated at {value} L/min, but {limit} L/min is needed: {outlets_at_once} × {pump_flow_each_lpm} L/min{shared_flow_words}.
      ja: ポンプの定格吐出量は {value} L/min ですが、{limit} L/min（{outlets_at_once} 個 × {pump_flow_each_lpm} L/min{shared_flow_words}）が必要です。
    review_if_failed:
      when: system_type == "standpipe" and value >= 1600 + shared_flow_lpm
      reason:
        en: The booster is rated at {value} L/min, short of {limit} L/min. 1600 L/min will do only if each riser has a pump of its own.
        ja: ポンプの定格吐出量は {value} L/min で、{limit} L/min に足りません。1,600 L/min で足りるのは、立管ごとにポンプを設ける場合だけです。
    review_if_passed:
      when: storeys >= 11 and value < high_stage_heads * pump_flow_each_lpm + shared_flow_lpm
      reason:
        en: >-
          {value} L/min serves the largest zone, but not the {high_stage_heads} heads of a floor, which all open for a stage on the
          11th floor or above. Confirm the stage's floor.
        ja: 定格吐出量 {value} L/min は最大の放水区域には足りますが、11階以上の舞台部で開放する階の全ヘッド {high_stage_heads} 個には足りません。舞台部の階を確認してください。
    passed:
      en: The pump is rated at {value} L/min, and {limit} L/min is needed.
      ja: ポンプの定格吐出量は {value} L/min で、必要な {limit} L/min を満たします。

  - id: supply.curve
    title: {en: Head of the pump at 150 % of its rated flow, ja: 定格吐出量の150%での全揚程}
    seriousness: water
    remedy: pump_curve
    shows: supply
    source: {document: ordinance, clause: 第12条第1項第7号ハ(ハ)}
    subject: system
    when: supply_type == "pump" and not mains_connected
    confirm_if_missing: scope == "route" or pump_certified
    value: curve_head_m(1.5 * rated_flow_lpm)
    at_least: 0.65 * rated_head_m
    reason:
      en: At 150 % of its rated flow the pump gives no more than {value} m. With a rated head of {rated_head_m} m it must give {limit} m.
      ja: 定格吐出量の150%での全揚程は {value} m 以下です。定格全揚程 {rated_head_m} m に対し、{limit} m 以上が必要です。
    passed:
      en: At 150 % of its rated flow the pump gives {value} m, and it must give {limit} m.
      ja: 定格吐出量の150%での全揚程は {value} m で、必要な {limit} m を満たします。
    checks:
      - name: pump-notice
        source: {document: pump-notice, clause: 第5 3(1)ロ}
        confirmed_from: 2017-04-01
        when: system_type != "other" and known(curve_head_m(1.5 * rated_flow_lpm))
        value: curve_head_m(1.5 * rated_flow_lpm)
        at_least: 0.65 * curve_above_rating_m
        passed: {en: "At 150 % of its rated flow it gives {value} m, and the pump notice asks {limit} m.", ja: "定格吐出量の150%での全揚程は {value} m で、告示の求める {limit} m を満たします。"}
        reason:
          en: At 150 % of its rated flow the pump gives {value} m, under 65 % of the {curve_above_rating_m} m on its curve at the rated flow, or {limit} m.
          ja: 定格吐出量の150%での全揚程は {value} m です。性能曲線上の定格吐出量での全揚程 {curve_above_rating_m} m の65%（{limit} m）以上が必要です。

  - id: supply.shut-off
    title: {en: Shut-off head of the pump, ja: ポンプの締切全揚程}
    remedy: pump_curve
    shows: supply
    source: {document: pump-notice, clause: 第5 3(1)ハ}
    confirmed_from: 2017-04-01
    subject: system
    when: supply_type == "pump" and not mains_connected and system_type != "other"
    confirm_if_missing: true
    value: curve_head_m(0)
    at_most: 1.4 * curve_head_m(rated_flow_lpm)
    reason:
      en: At no flow the pump gives {value} m, more than 140 % of its head at the rated flow, or {limit} m.
      ja: 締切全揚程は {value} m で、定格吐出量での全揚程の140%（{limit} m）を超えます。
    passed:
      en: At no flow the pump gives {value} m, no more than {limit} m.
      ja: 締切全揚程は {value} m で、上限の {limit} m 以下です。

  - id: supply.rating
    title: {en: The pump's curve against its rating, ja: 性能曲線と定格の整合}
    shows: supply
    source: {document: pump-notice, clause: 第5 3(1)イ}
    confirmed_from: 2017-04-01
    subject: system
    when: supply_type == "pump" and system_type != "other"
    confirm_if_missing: true
    otherwise: review
    within: {at_least: 0.05}
    checks:
      - name: least
        value: curve_head_m(rated_flow_lpm)
        at_least: rated_head_m
        passed: {en: "At its rated flow the curve gives {value} m, for a rating of {limit} m.", ja: "性能曲線の定格吐出量での全揚程は {value} m で、定格 {limit} m を満たします。"}
        reason:
          en: At its rated flow the curve gives {value} m, less than the rated {limit} m. One of the two may be another pump's.
          ja: 性能曲線の定格吐出量での全揚程は {value} m で、定格全揚程 {limit} m を下回ります。どちらかが別のポンプの値ではないか確認してください。
      - name: most
        when: not mains_connected
        value: curve_head_m(rated_flow_lpm)
        at_most: 1.1 * rated_head_m
        passed: {en: "At its rated flow the curve gives {value} m, within 110 % of the rating.", ja: "性能曲線の定格吐出量での全揚程は {value} m で、定格の110%以下です。"}
        reason:
          en: At its rated flow the curve gives {value} m, over 110 % of the rated head, or {limit} m. One of the two may be another pump's.
          ja: 性能曲線の定格吐出量での全揚程は {value} m で、定格全揚程の110%（{limit} m）を超えます。どちらかが別のポンプの値ではないか確認してください。
      - name: most-on-mains
        when: mains_connected
        value: curve_head_m(rated_flow_lpm)
        at_most: 1.25 * rated_head_m
        passed: {en: "At its rated flow the curve gives {value} m, within 125 % of the rating.", ja: "性能曲線の定格吐出量での全揚程は {value} m で、定格の125%以下です。"}
        reason:
          en: At its rated flow the curve gives {value} m, over 125 % of the rated head, or {limit} m. One of the two may be another pump's.
          ja: 性能曲線の定格吐出量での全揚程は {value} m で、定格全揚程の125%（{limit} m）を超えます。どちらかが別のポンプの値ではないか確認してください。

  - id: supply.kind
    title: {en: Kind of supply, ja: 加圧送水装置等の種類}
    seriousness: water
    shows: supply
    source:
      - {document: order, clause: 第11条第3項, systems: [hydrant_1, hydrant_2, hydrant_2_wide]}
      - {document: order, clause: 第12条第2項第4号・第6号, systems: [sprinkler, mains_sprinkler, splash]}
      - {document: order, clause: 第14条第4号・第5号, systems: [water_spray]}
      - {document: order, clause: 第15条第5号・第6号, systems: [foam]}
      - {document: order, clause: 第19条第3項第3号, systems: [hydrant_outdoor]}
      - {document: order, clause: 第28条の2第2項, systems: [basement_spray]}
      - {document: order, clause: 第29条第2項, systems: [standpipe]}
    confirmed_from: 2017-04-01
    subject: system
    when: system_type != "other"
    holds: >-
      (supply_type != "mains" or mains_connected) and (supply_type != "inlet" or system_type in ["standpipe", "basement_spray"])
    reason:
      en: This kind of system may not rely on the {supply_type}. It needs stored water, and a pump or tank.
      ja: この設備は{supply_type}だけで給水することはできません。水源と加圧送水装置が必要です。
    passed:
      en: This kind of system may be fed by the {supply_type}.
      ja: この設備は{supply_type}で給水できます。

  - id: supply.tank
    title: {en: Water in a pressure tank, ja: 圧力水槽の水量}
    shows: supply
    source: {document: ordinance, clause: 第12条第1項第7号ロ(ロ)}
    confirmed_from: 2017-04-01
    subject: system
    when: supply_type == "pressure_tank" and system_type != "other"
    confirm_if_missing: true
    value: water_m3
    at_most: tank_m3 * 2 / 3
    otherwise: review
    reason:
      en: The tank holds {value} m³ of water, more than two thirds of its volume, or {limit} m³. Only one driven by gas cylinders may.
      ja: 圧力水槽の水量 {value} m³ は、体積の3分の2（{limit} m³）を超えます。加圧用ガス容器で加圧するものでなければ認められません。

  - id: supply.booster
    title: {en: Pump in series, ja: 直列のポンプ}
    seriousness: water
    shows: supply
    source: [{document: ordinance, clause: 第12条第1項第7号ハ}, {document: ordinance, clause: 第14条第1項第11号ハ}]
    subject: pipe
    when: stated(booster_flow_lpm)
    checks:
      - name: flow
        remedy: set_field
        value: booster_flow_lpm
        at_least: min(outlets_at_once, outlets_together_beyond) * pump_flow_each_lpm
        reason:
          en: The booster is rated at {value} L/min, but the outlets beyond it need {limit} L/min.
          ja: 直列ポンプの定格吐出量は {value} L/min ですが、その先のヘッド・消火栓には {limit} L/min が必要です。
        review_if_failed:
          when: system_type == "standpipe" and value >= 1600
          reason:
            en: The booster is rated at {value} L/min, short of {limit} L/min. 1600 L/min will do only if each riser has a pump of its own.
            ja: 直列ポンプの定格吐出量は {value} L/min で、{limit} L/min に足りません。1,600 L/min で足りるのは、立管ごとにポンプを設ける場合だけです。
      - name: curve
        when: not mains_connected
        confirm_if_missing: scope == "route"
        value: booster_curve_m(1.5 * booster_flow_lpm)
        at_least: 0.65 * booster_head_m
        reason:
          en: At 150 % of its rated flow the booster gives no more than {value} m, and it must give {limit} m.
          ja: 直列ポンプの定格吐出量の150%での全揚程は {value} m 以下です。{limit} m 以上が必要です。

  - id: supply.water
    title: {en: Stored water, ja: 水源水量}
    seriousness: water
    remedy: more_water
    shows: supply
    source:
      - {document: ordinance, clause: 第13条の6第1項, systems: [sprinkler, mains_sprinkler, splash]}
      - {document: ordinance, clause: 第16条第2項・第17条第3項, systems: [water_spray]}
      - {document: ordinance, clause: 第18条第2項, systems: [foam]}
      - {document: order, clause: 第11条第3項, systems: [hydrant_1, hydrant_2, hydrant_2_wide]}
      - {document: order, clause: 第19条第3項, systems: [hydrant_outdoor]}
    subject: system
    value: water_m3
    at_least: water_needed_m3 + shared_water_m3
    confirm_if_missing: mains_connected
    reason:
      en: "{value} m³ is stored, but {limit} m³ is needed: {water_workings}{shared_water_words}."
      ja: 水源水量は {value} m³ ですが、{limit} m³（{water_workings}{shared_water_words}）が必要です。
    passed:
      en: "{value} m³ is stored, and {limit} m³ is needed."
      ja: 水源水量は {value} m³ で、必要な {limit} m³ を満たします。
    review_if_failed:
      - when: mains_connected and (value >= limit / 2 or suction_pressure_mpa > 0)
        reason:
          en: "{value} m³ is stored, and {limit} m³ is needed. That will do only if 20 minutes of refill from the main make up the rest."
          ja: 水源水量は {value} m³ で、必要な {limit} m³ に足りません。水道からの20分間の補給水量で不足分を補える場合に限り認められます。
      - when: storeys >= 11 and value >= high_stage_heads * high_stage_water_each_m3 + shared_water_m3
        reason:
          en: "{value} m³ will do only for a stage on the 11th floor or above. One lower down needs {limit} m³."
          ja: 水源水量 {value} m³ で足りるのは、舞台部が11階以上にある場合だけです。10階以下では {limit} m³ が必要です。
    review_if_passed:
      - when: storeys >= 11 and value < high_stage_heads * high_stage_water_each_m3 + shared_water_m3
        reason:
          en: >-
            {value} m³ serves the largest zone, but not the {high_stage_heads} heads of a floor, which count for a stage on the 11th
            floor or above. Confirm the stage's floor.
          ja: 水源水量 {value} m³ は最大の放水区域には足りますが、11階以上の舞台部で算定する階の全ヘッド {high_stage_heads} 個には足りません。舞台部の階を確認してください。
      - when: value < limit + shared_flow_without_water_lpm * 20 / 1000
        reason:
          en: >-
            {value} m³ covers the {limit} m³ needed, but not 20 minutes of the {shared_flow_without_water_lpm} L/min that other
            systems draw as well. State their water (shared_flows.water_m3).
          ja: 水源水量 {value} m³ は必要な {limit} m³ を満たしますが、他の設備の {shared_flow_without_water_lpm} L/min の20分間分を加えると不足します。他の設備の水量を記入してください。
      - when: named_relaxation == "rack_baffles"
        reason:
          en: >-
            The design names the exception for racks with baffles (system.exception), and was checked at {water_each_m3} m³ for
            each outlet. Only classes III and IV may use it, and classes I and II keep 3.42 m³. Confirm that it applies.
          ja: 水平遮へい板を設けたラック式倉庫の緩和規定の記載があり、1個当たり {water_each_m3} m³ で判定しました。適用できるのは等級Ⅲ及びⅣだけで、等級Ⅰ及びⅡは 3.42 m³ のままです。適用できることを確認してください。

  - id: pressure.maximum
    title: {en: Highest outlet pressure, ja: 放水圧力の上限}
    remedy: lower_pressure
    source:
      - {document: ordinance, clause: 第14条第1項第11号ニ, systems: [sprinkler, mains_sprinkler, splash]}
      - {document: ordinance, clause: 第12条第1項第7号, systems: [hydrant_1, hydrant_2, hydrant_2_wide]}
      - {document: ordinance, clause: 第22条第10号, systems: [hydrant_outdoor]}
      - {document: loop-circular, clause: 1 ウ}
    subject: outlet
    value: highest_pressure_mpa
    at_most: pressure_limit_mpa
    reason:
      en: Open alone at {highest_pressure_flow_lpm} L/min, it has {value} MPa, more than the {limit} MPa allowed. The pressure must be reduced.
      ja: 単独で {highest_pressure_flow_lpm} L/min を放水したときの圧力は {value} MPa で、上限の {limit} MPa を超えます。減圧の措置が必要です。
    passed: {en: "Open alone, it stays within {limit} MPa.", ja: "単独で開放しても、放水圧力は上限の {limit} MPa 以下です。"}
    confirm_if_missing: scope == "route"
    review_if_passed:
      - when: highest_pressure_without_detector_mpa > limit
        reason:
          en: >-
            It stays within {limit} MPa only because the flow detector is taken to lose {detector_loss_m} m. Without that it has
            {highest_pressure_without_detector_mpa} MPa.
          ja: "{limit} MPa 以下に収まるのは、流水検知装置の損失を {detector_loss_m} m と見込んだ場合だけです。見込まなければ {highest_pressure_without_detector_mpa} MPa になります。"
      - when: highest_pressure_without_devices_mpa > limit
        reason:
          en: >-
            It stays within {limit} MPa only because devices are taken to lose as much as at the design flow (device_loss_m).
            Without those losses it has {highest_pressure_without_devices_mpa} MPa.
          ja: "{limit} MPa 以下に収まるのは、機器の損失を設計流量での値のまま見込んだ場合だけです。見込まなければ {highest_pressure_without_devices_mpa} MPa になります。"

  - id: mains.floor-area
    title: {en: Floor area served from the main, ja: 水道連結型とできる基準面積}
    source: {document: order, clause: 第12条第2項第3号の2}
    systems: [mains_sprinkler, splash]
    subject: system
    value: floor_area_m2
    under: 1000
    reason:
      en: The reference floor area is {value} m². A mains-connected system may serve only under {limit} m².
      ja: 基準面積は {value} m² です。水道連結型とできるのは {limit} m² 未満に限られます。

confirm:
  - id: supply.head
    when: "false"
    text:
      en: The inlet is marked with a design pressure of {design_pressure_mpa} MPa or more.
      ja: 送水口に表示する設計送水圧力が {design_pressure_mpa} MPa 以上であること。
    source: {document: ordinance, clause: 第31条第5号ロ}
  - id: supply.curve
    when: "false"
    text:
      en: At {1.5 * rated_flow_lpm} L/min the pump's curve gives at least {0.65 * rated_head_m} m, 65 % of its rated head.
      ja: ポンプの性能曲線で、{1.5 * rated_flow_lpm} L/min での全揚程が {0.65 * rated_head_m} m（定格全揚程の65%）以上であること。
    source: {document: ordinance, clause: 第12条第1項第7号ハ(ハ)}
  - id: supply.shut-off
    when: "false"
    text:
      en: The pump's shut-off head is at most 140 % of its head at the rated flow.
      ja: ポンプの締切全揚程が、定格吐出量での全揚程の140%以下であること。
    source: {document: pump-notice, clause: 第5 3(1)ハ}
  - id: supply.rating
    when: "false"
    text:
      en: At {rated_flow_lpm} L/min the pump's curve gives 100 to 110 % of the rated {rated_head_m} m (to 125 % if mains-connected).
      ja: ポンプの性能曲線で、{rated_flow_lpm} L/min での全揚程が定格 {rated_head_m} m の100～110%（水道連結型は125%まで）であること。
    source: {document: pump-notice, clause: 第5 3(1)イ}
  - id: supply.tank
    when: "false"
    text:
      en: Water fills at most two thirds of the pressure tank.
      ja: 圧力水槽の水量が、体積の3分の2以下であること。
    source: {document: ordinance, clause: 第12条第1項第7号ロ(ロ)}
  - id: supply.water
    when: "false"
    text:
      en: Unless the pump draws straight from the main, {water_needed_m3} m³ of water is stored.
      ja: 水道に直結する場合を除き、水源水量が {water_needed_m3} m³ 以上あること。
    source: {document: ordinance, clause: 第13条の6第1項第2号}
  - id: pressure.maximum
    when: scope == "route" and lowest_rise_m < 0 and stated(pressure_limit_mpa)
    text:
      en: >-
        No outlet has more than {pressure_limit_mpa} MPa. One that is less than {overpressure_below_m} m above the supply could, as
        the supply gives up to {greatest_supply_head_m} m (with no curve, the most that the pump notice allows).
      ja: 放水圧力が {pressure_limit_mpa} MPa を超えるヘッド・消火栓がないこと。加圧送水装置の水頭は最大 {greatest_supply_head_m} m（性能曲線がない場合は告示の上限）のため、加圧送水装置からの高さが {overpressure_below_m} m 未満のものは超えるおそれがあります。
    source: {document: loop-circular, clause: 1 ウ}
  - id: mains-pressure
    when: supply_type == "mains" and mains_connected
    text:
      en: The mains pressure was confirmed with the water utility, or measured.
      ja: 水道本管の圧力を水道事業体に確認し、又は測定していること。
    source: {document: splash-manual, clause: 5-3 ⑩}
  - id: approved-booster
    when: mains_connected and supply_type == "pump"
    text:
      en: The pump is a booster for water service, or a certified pump for mains-connected sprinklers.
      ja: ポンプが水道用増圧ポンプ又は特定施設水道連結型スプリンクラー設備用の認定品であること。
    source: {document: splash-manual, clause: 5-1}
