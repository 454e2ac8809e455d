# What the statute asks of the pipes. 規則第12条第1項第6号 reaches each system through that system's own article.
format: haikan-rules/1

rules:
  - id: pipe.material
    title: {en: Pipe material, ja: 管の材質}
    remedy: pipe_material
    source:
      - {document: ordinance, clause: 第12条第1項第6号ニ, systems: [sprinkler, hydrant_1, hydrant_2, hydrant_2_wide, hydrant_outdoor, water_spray, foam]}
      - {document: ordinance, clause: 第31条第5号ロ, systems: [standpipe]}
      - {document: ordinance, clause: 第30条の3第3号, systems: [basement_spray]}
    confirmed_from: 2017-04-01
    subject: pipe
    when: not mains_connected and system_type != "other"
    holds: >-
      material in ["SGP", "SGPW", "STPG-20", "STPG-40", "STPG-60", "STPG-80", "SUS-TPD", "SUS-TP-5S", "SUS-TP-10S", "SUS-TP-20S", "SUS-TP-40"]
      or certified and (material in ["SGP-V", "SGP-P", "SSP"] or system_type not in ["standpipe", "basement_spray"])
    passed: {en: "{material} is a listed steel pipe, or is certified.", ja: "{material} は、規則に掲げる鋼管又は認定品です。"}
    reason:
      en: "{material} is resin pipe, and a basement spray system must be of metal."
      ja: "{material} は合成樹脂製の管です。連結散水設備の配管は金属製としなければなりません。"
    review_if_failed:
      - when: material in ["SGP-V", "SGP-P", "SSP", "other"]
        reason:
          en: "{material} is not one of the listed steel pipes. It must be shown to be as strong, and to stand corrosion and heat as well."
          ja: "{material} は規則に掲げる鋼管ではありません。同等以上の強度、耐食性及び耐熱性を確認してください。"
      - when: system_type != "basement_spray"
        reason:
          en: "{material} is resin pipe. It must meet the notice on resin pipe, and is not listed for a standpipe at all."
          ja: "{material} は合成樹脂製の管です。告示の基準への適合を確認してください（連結送水管には規定がありません）。"

  - id: pipe.riser
    title: {en: Size of a riser, ja: 立上り管の呼び}
    seriousness: water
    remedy: pipe_size
    source:
      - {document: ordinance, clause: 第12条第1項第6号ヘ, systems: [sprinkler, hydrant_1, hydrant_outdoor, water_spray, foam]}
      - {document: ordinance, clause: 第12条第2項第2号, systems: [hydrant_2]}
      - {document: ordinance, clause: 第12条第3項第1号, systems: [hydrant_2_wide]}
    confirmed_from: 2017-04-01
    systems: [sprinkler, hydrant_1, hydrant_2, hydrant_2_wide, hydrant_outdoor, water_spray, foam]
    subject: pipe
    when: role == "riser"
    value: nominal_size
    at_least: least_riser_size
    reason:
      en: This riser is {size}. A riser of the main must be {limit}A or more.
      ja: この立上り管は {size} です。主配管の立上り管は {limit}A 以上としなければなりません。
    review_if_failed:
      when: not marked_riser and (in_loop or not feeds_two_floors or not heights_known)
      reason:
        en: This {size} pipe seems to climb. If it is a riser of the main, it must be {limit}A or more.
        ja: この配管（{size}）は立ち上がっているとみられます。主配管の立上り管であれば {limit}A 以上が必要です。

  - id: pipe.proof
    title: {en: Proof pressure of the pipes, ja: 配管の耐圧力}
    remedy: set_field
    source:
      - {document: ordinance, clause: 第12条第1項第6号リ, systems: [sprinkler, mains_sprinkler, splash, hydrant_1, hydrant_2, hydrant_2_wide, hydrant_outdoor, water_spray, foam, basement_spray]}
      - {document: ordinance, clause: 第31条第5号チ, systems: [standpipe]}
    confirmed_from: 2017-04-01
    subject: pipe
    when: system_type != "other"
    confirm_if_missing: true
    value: proof_mpa
    at_least: 1.5 * shut_off_behind_mpa
    reason:
      en: The pipe stands {value} MPa. It must stand 1.5 times the {shut_off_behind_mpa} MPa behind it, or {limit} MPa.
      ja: 管の耐圧力は {value} MPa です。締切圧力（送水口では設計送水圧力）{shut_off_behind_mpa} MPa の1.5倍の {limit} MPa 以上が必要です。

  - id: standpipe.main
    title: {en: Bore of a standpipe's main, ja: 連結送水管の主管の内径}
    seriousness: water
    remedy: pipe_size
    source: [{document: order, clause: 第29条第2項第2号}, {document: ordinance, clause: 第30条の4第1項}]
    confirmed_from: 2017-04-01
    systems: [standpipe]
    subject: pipe
    when: role in ["riser", "feed"] or feeds_two_floors
    value: bore_mm
    at_least: 100
    reason:
      en: This part of the main has a bore of {value} mm, and must have {limit} mm or more.
      ja: 主管の内径は {value} mm です。{limit} mm 以上としなければなりません。
    review_if_failed:
      - when: named_relaxation == "fog_gun"
        reason:
          en: A bore of {value} mm will do only where the fire chief has named the building for fog guns of at most 200 L/min.
          ja: 内径 {value} mm で足りるのは、フォグガン等（200 L/min 以下）のみを使用するものとして消防長等が指定した場合だけです。
      - when: nominal_size >= 100
        reason:
          en: This {size} pipe has a bore of {value} mm, under the {limit} mm that the Order names. Confirm that the department takes it.
          ja: 呼びは {size} ですが、内径は {value} mm で {limit} mm に足りません。取扱いを確認してください。

  - id: standpipe.schedule
    title: {en: A standpipe's pipe above 1 MPa, ja: 設計送水圧力が1 MPaを超える連結送水管の管}
    remedy: pipe_material
    source: {document: ordinance, clause: 第31条第5号ロ}
    confirmed_from: 2017-04-01
    systems: [standpipe]
    subject: pipe
    when: design_pressure_mpa > 1
    holds: >-
      material in ["STPG-40", "STPG-60", "STPG-80", "SUS-TP-10S", "SUS-TP-20S", "SUS-TP-40"]
      or material == "SUS-TPD" and submitted_on >= 20180601
    reason:
      en: At {design_pressure_mpa} MPa, {material} will not do. Above 1 MPa the pipe must be STPG Sch40, SUS-TP Sch10 or heavier, or SUS-TPD.
      ja: 設計送水圧力は {design_pressure_mpa} MPa です。1 MPa を超える場合、{material} は使えません。STPG Sch40 以上、SUS-TP Sch10 以上又は SUS-TPD としてください。
    passed:
      en: "{material} may carry more than 1 MPa."
      ja: "{material} は、1 MPa を超える設計送水圧力に使えます。"
    review_if_failed:
      when: material not in ["SGP", "SGPW", "STPG-20", "SUS-TP-5S"]
      reason:
        en: The design pressure is {design_pressure_mpa} MPa. Confirm that {material} is as strong as the pipes listed for more than 1 MPa.
        ja: 設計送水圧力は {design_pressure_mpa} MPa です。{material} が、1 MPa を超える場合の管と同等以上であることを確認してください。

  - id: standpipe.booster
    title: {en: A tall standpipe's booster, ja: 連結送水管の加圧送水装置}
    seriousness: water
    source: [{document: order, clause: 第29条第2項第4号ロ}, {document: ordinance, clause: 第31条第6号イ}]
    confirmed_from: 2017-04-01
    systems: [standpipe]
    subject: system
    when: (not known(storeys) or storeys >= 11) and building_height_m > 70
    confirm_if_missing: true
    holds: has_pump
    otherwise: review
    reason:
      en: A building of 11 storeys or more and over 70 m needs a booster, and this file has none. Ask for the booster's calculation.
      ja: 11階以上で高さ70 mを超える建築物には加圧送水装置が必要ですが、このファイルにはありません。加圧送水装置の計算書を求めてください。
    passed: {en: The standpipe has a booster., ja: 加圧送水装置があります。}

confirm:
  - id: pipe.riser
    systems: [sprinkler, hydrant_1, hydrant_2, hydrant_2_wide, hydrant_outdoor, water_spray, foam]
    when: not risers_are_sure
    text:
      en: Each riser of the main is {least_riser_size}A or more.
      ja: 主配管の立上り管が {least_riser_size}A 以上であること。
    source: {document: ordinance, clause: 第12条第1項第6号ヘ・第2項第2号・第3項第1号}
  - id: standpipe.main
    systems: [standpipe]
    when: not risers_are_sure
    text:
      en: The main has a bore of 100 mm or more.
      ja: 主管の内径が100 mm以上であること。
    source: {document: order, clause: 第29条第2項第2号}
  - id: pipe.proof
    subject: pipe
    when: system_type != "other" and supply_type != "mains" and not stated(proof_mpa)
    text:
      en: The pipes stand 1.5 times the shut-off, tank or inlet pressure, so no less than {1.5 * highest_shut_off_mpa} MPa.
      ja: 配管の耐圧力が、締切圧力（送水口では設計送水圧力）の1.5倍（少なくとも {1.5 * highest_shut_off_mpa} MPa）以上であること。
    source: {document: ordinance, clause: 第12条第1項第6号リ・第31条第5号チ}
  - id: standpipe.schedule
    systems: [standpipe]
    subject: pipe
    when: has_pump and material in ["SGP", "SGPW", "STPG-20", "SUS-TP-5S"]
    text:
      en: Past the booster, pipe that bears more than 1 MPa is STPG Sch40, SUS-TP Sch10 or heavier, or SUS-TPD.
      ja: 加圧送水装置の二次側で1 MPa を超える圧力が加わる管が、STPG Sch40 以上、SUS-TP Sch10 以上又は SUS-TPD であること。
    source: {document: ordinance, clause: 第31条第5号ロ}
  - id: standpipe.booster
    systems: [standpipe]
    when: has_pump
    text:
      en: If the building has 11 storeys or more and is over 70 m, the standpipe is wet and has a booster.
      ja: 11階以上で高さ70 mを超える建築物では、湿式とし、加圧送水装置を設けていること。
    source: {document: ordinance, clause: 第31条第6号イ}
  - id: pump-valves
    when: supply_type == "pump" and not mains_connected and system_type != "other"
    text:
      en: The pump has its own suction pipe, and a check valve and a stop valve at its outlet.
      ja: ポンプの吸水管が専用であり、吐出側の直近に逆止弁及び止水弁があること。
    source: {document: ordinance, clause: 第12条第1項第6号ロ・ハ}
  - id: sprinkler-fittings
    systems: [sprinkler]
    when: head_class != "open"
    text:
      en: There is a twin inlet and a test valve, and the heads' temperature rating suits their rooms.
      ja: 双口形の送水口及び末端試験弁があり、ヘッドの標示温度が周囲温度に適合していること。
    source: [{document: order, clause: 第12条第2項第7号}, {document: ordinance, clause: 第14条第1項第5号の2・第7号}]
  - id: dry-pipe
    systems: [sprinkler]
    when: flow_detector in ["dry", "preaction"]
    text:
      en: Past the flow detector the pipe is galvanised and drained, and water reaches an open head within a minute.
      ja: 流水検知装置の二次側の配管に亜鉛メッキ等の防食処理と排水の措置があり、ヘッドの開放から1分以内に放水できること。
    source: {document: ordinance, clause: 第14条第1項第8号の2・第10号}
  - id: deluge-pipe
    systems: [sprinkler]
    when: head_class == "open"
    text:
      en: There is a twin inlet, the pipe past the deluge valve is galvanised, and adjacent zones overlap.
      ja: 双口形の送水口があり、一斉開放弁の二次側の配管に亜鉛メッキ等の防食処理があり、隣接する放水区域が重複していること。
    source: [{document: order, clause: 第12条第2項第7号}, {document: ordinance, clause: 第14条第1項第2号・第10号イ}]
  - id: basement-pipe
    systems: [basement_spray]
    text:
      en: The pipe is galvanised.
      ja: 配管に亜鉛メッキ等の防食処理があること。
    source: {document: ordinance, clause: 第30条の3第3号ロ}
  - id: standpipe-inlet
    systems: [standpipe]
    when: supply_type == "inlet"
    text:
      en: The inlet is twin, and the flow and the losses of the inlet, outlets and hoses are those that the department uses.
      ja: 送水口が双口形であり、流量並びに送水口・放水口・ホースの損失が所轄消防の基準によっていること。
    source: {document: order, clause: 第29条第2項第3号}
  - id: auxiliary-hydrants
    systems: [sprinkler]
    when: auxiliary_hydrants > 0
    text:
      en: The pressure at each auxiliary hydrant is within its maker's limit.
      ja: 補助散水栓の圧力が、製造者の定める上限以下であること。
    source: {document: ordinance, clause: 第13条の6第4項}
  - id: auxiliary-route
    systems: [sprinkler]
    when: auxiliary_route
    text:
      en: Another sheet checks the heads, the pump's flow and the water. This one has only the auxiliary hydrants.
      ja: ヘッドの経路、ポンプの吐出量及び水源水量を、別の計算書で確認していること（この経路は補助散水栓のものです）。
    source: {document: ordinance, clause: 第14条第1項第11号}
