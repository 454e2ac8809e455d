# Is the submitted calculation right? docs/rules.md explains the keys, and docs/facts.md the facts.
format: haikan-rules/1

documents:
  notice: {ja: 配管の摩擦損失計算の基準（平成20年消防庁告示第32号）, en: Friction-loss notice (平成20年消防庁告示第32号)}
  amendment-2016: {ja: 平成28年消防庁告示第7号, en: 2016 amendment (平成28年消防庁告示第7号)}
  loop-circular: {ja: ループ配管の取扱い（平成18年消防予第103号）, en: Loop circular (平成18年消防予第103号)}
  review-standard: {ja: 審査基準 第9章 配管の摩擦損失水頭, en: Review standard (第9章 配管の摩擦損失水頭)}
  order: {ja: 消防法施行令, en: Enforcement Order (消防法施行令)}
  ordinance: {ja: 消防法施行規則, en: Enforcement Ordinance (消防法施行規則)}
  pump-notice: {ja: 加圧送水装置の基準（平成9年消防庁告示第8号）, en: Pump notice (平成9年消防庁告示第8号)}
  head-standard: {ja: 閉鎖型スプリンクラーヘッドの技術上の規格を定める省令, en: Head standard (閉鎖型スプリンクラーヘッドの技術上の規格を定める省令)}
  local-settings: {ja: ルールパックの設定, en: "The rule pack's settings"}
  splash-manual: {ja: SPlash 設計要領書, en: SPlash manual}
  haikan: {ja: haikan の確認事項（法令の定めではありません）, en: "haikan's own safeguard, not a legal clause"}

rules:
  - id: calc.coefficient
    title: {en: Coefficient of the formula, ja: 算式の係数}
    seriousness: calculation
    shows: coefficient
    source: [{document: notice, clause: 第2}, {document: amendment-2016, clause: 附則}]
    subject: pipe
    checks:
      - name: claim
        remedy: correct_claim
        when: not outside_edition
        value: claimed_coefficient
        agrees_with: coefficient
        within: {at_least: 0.005}
        reason:
          en: The sheet uses the coefficient {value}, but under the {edition} that of {material} is {limit}.
          ja: 計算書の係数は {value} ですが、{edition}による {material} の係数は {limit} です。
        review_if_passed:
          when: transition_unproven
          reason:
            en: >-
              The older coefficient {value} is allowed only in a building that stood or was being built when the notice
              was amended. The day on which the building was begun (project.building_started_on) is not stated.
            ja: 旧係数 {value} を使えるのは、改正告示の施行時に現に存する又は工事中の防火対象物に限られます。着工日の記載がありません。
      - name: edition
        when: outside_edition
        outcome: review
        reason:
          en: The {edition} gives no coefficient for {material}. The loss was calculated as under the 2008 edition.
          ja: "{edition}には {material} の係数の定めがありません。損失は平成20年告示により計算しました。"

  - id: calc.formula
    title: {en: Choice of formula, ja: 算式の選択}
    seriousness: calculation
    remedy: set_field
    source: [{document: notice, clause: 第2}, {document: splash-manual, clause: 5-2, systems: [mains_sprinkler, splash]}]
    subject: system
    holds: stated_formula == "notice" or mains_connected
    reason:
      en: Weston's formula is allowed only for a mains-connected system. The losses were recomputed with the notice's.
      ja: ウエストンの公式を使えるのは水道連結型スプリンクラー設備だけです。損失は告示の算式で再計算しました。
    passed:
      en: This kind of system may use {stated_formula}.
      ja: この設備には{stated_formula}を使えます。

  - id: calc.bore
    title: {en: Bore, ja: 管の内径}
    seriousness: calculation
    remedy: correct_claim
    shows: bore
    source: {document: review-standard, clause: 第2 1}
    subject: pipe
    value: claimed_bore_mm
    agrees_with: bore_mm
    within: {at_least: 0.05}
    safe_side: lower
    reason:
      en: The sheet uses a bore of {value} mm, but that of {material} {size} is {limit} mm. A larger bore understates the loss.
      ja: 計算書の内径は {value} mm ですが、{material} {size} の内径は {limit} mm です。内径を大きくとると損失が過小になります。

  - id: calc.equivalent-length
    title: {en: Equivalent length of fittings, ja: 管継手・バルブ類の等価管長}
    seriousness: calculation
    remedy: correct_claim
    shows: fittings
    source: [{document: notice, clause: 別表}, {document: review-standard, clause: 第2 2・3}]
    within: {percent: 1, at_least: 0.05}
    safe_side: higher
    checks:
      - name: total
        subject: pipe
        value: claimed_equivalent_length_m
        agrees_with: equivalent_length_m
        reason:
          en: The sheet counts the fittings as {value} m, but on {material} {size} they come to {limit} m.
          ja: 計算書の等価管長は {value} m ですが、{material} {size} の管継手等の合計は {limit} m です。
      - name: each
        subject: fitting
        value: claimed_equivalent_length_m
        agrees_with: equivalent_length_m
        reason:
          en: >-
            The sheet counts each {fitting_type} as {value} m, but the table gives {limit} m. Only a certified fitting may
            use its own figure.
          ja: 計算書は{fitting_type}を1個 {value} m としていますが、表の値は {limit} m です。独自の値を使えるのは認定品だけです。

  - id: calc.total-length
    title: {en: Total length of each pipe, ja: 直管長と等価管長の合計}
    seriousness: calculation
    remedy: correct_claim
    source: {document: notice, clause: 第2}
    subject: pipe
    value: claimed_total_length_m
    agrees_with: total_length_m
    within: {percent: 1, at_least: 0.05}
    safe_side: higher
    reason:
      en: The sheet's total length is {value} m, but {length_m} m of pipe and its fittings come to {limit} m.
      ja: 計算書の合計長は {value} m ですが、直管 {length_m} m と管継手等の合計は {limit} m です。

  - id: calc.complete
    title: {en: Facts needed for each loss, ja: 損失の計算に必要な値}
    source: {document: notice, clause: 第2}
    checks:
      - {name: pipe, subject: pipe, holds: loss_is_known, shows: unknown_loss}
      - {name: hose, subject: outlet, holds: hose_loss_is_known, shows: hose}

  - id: calc.solved
    title: {en: Convergence, ja: 計算の収束}
    source: {document: loop-circular, clause: 1}
    subject: system
    holds: all_cases_solved

  - id: calc.pipe-flow
    title: {en: Flow in each pipe, ja: 各配管の流量}
    seriousness: calculation
    remedy: correct_claim
    shows: flow
    source: {document: review-standard, clause: 第2 4}
    subject: pipe_in_case
    value: claimed_flow_lpm
    agrees_with: flow_lpm
    within: {percent: 1, at_least: 1}
    safe_side: higher
    reason:
      en: The sheet has {value} L/min in this pipe, but it carries {limit} L/min.
      ja: 計算書の流量は {value} L/min ですが、この配管には {limit} L/min が流れます。

  - id: calc.unit-loss
    title: {en: Loss per 100 m, ja: 単位長さ当たりの損失}
    seriousness: calculation
    remedy: correct_claim
    source: {document: notice, clause: 第2}
    subject: pipe_in_case
    value: claimed_unit_loss_m_per_100m
    agrees_with: unit_loss_m_per_100m
    within: {percent: 1, at_least: 0.05}
    safe_side: higher
    reason:
      en: The sheet takes {value} m of loss in 100 m, but at its flow this pipe loses {limit} m.
      ja: 計算書の単位損失は 100 m 当たり {value} m ですが、この管の計算書の流量での値は {limit} m です。

  - id: calc.pipe-loss
    title: {en: Loss in each pipe, ja: 各配管の摩擦損失水頭}
    seriousness: calculation
    remedy: correct_claim
    shows: loss
    source: {document: notice, clause: 第2}
    subject: pipe_in_case
    when: not loss_is_rounded
    value: claimed_loss_m
    agrees_with: loss_m
    within: {percent: 1, at_least: 0.02}
    safe_side: higher
    reason:
      en: The sheet has a loss of {value} m, but at {flow_lpm} L/min the pipe loses {limit} m.
      ja: 計算書の損失は {value} m ですが、{flow_lpm} L/min での損失は {limit} m です。

  - id: calc.friction-head
    title: {en: Total friction head, ja: 摩擦損失水頭の合計}
    seriousness: calculation
    remedy: correct_claim
    shows: friction_head
    source: {document: notice, clause: 第2}
    subject: case
    within: {percent: 1, at_least: 0.1}
    safe_side: higher
    checks:
      - name: with-detector
        when: detector_loss_m > 0 and not friction_is_rounded
        value: claimed_friction_head_m
        agrees_with: friction_head_m - detector_apart_m
        reason:
          en: >-
            The sheet's friction head is {value} m, but the way to {governing_outlet} loses {limit} m, the flow detector's
            {detector_loss_m} m included.
          ja: 計算書の摩擦損失水頭は {value} m ですが、{governing_outlet} までの損失は、流水検知装置の {detector_loss_m} m を含めて {limit} m です。
      - name: no-detector
        when: detector_loss_m == 0 and not friction_is_rounded
        value: claimed_friction_head_m
        agrees_with: friction_head_m
        reason:
          en: The sheet's friction head is {value} m, but the way to {governing_outlet} loses {limit} m.
          ja: 計算書の摩擦損失水頭は {value} m ですが、{governing_outlet} までの損失は {limit} m です。

  - id: calc.required-head
    title: {en: Required head, ja: 必要全揚程}
    seriousness: calculation
    remedy: correct_claim
    shows: required_head
    source:
      - {document: ordinance, clause: 第12条, systems: [hydrant_1, hydrant_2, hydrant_2_wide]}
      - {document: ordinance, clause: 第14条, systems: [sprinkler, mains_sprinkler, splash]}
      - {document: ordinance, clause: 第22条, systems: [hydrant_outdoor]}
      - {document: ordinance, clause: 第16条・第17条, systems: [water_spray]}
      - {document: ordinance, clause: 第18条, systems: [foam]}
      - {document: ordinance, clause: 第30条の3, systems: [basement_spray]}
      - {document: ordinance, clause: 第31条, systems: [standpipe]}
      - {document: ordinance, clause: 第16条・第18条・第31条, systems: [other]}
    subject: case
    when: not head_is_rounded
    value: claimed_required_head_m
    agrees_with: case_head_m
    within: {percent: 1, at_least: 0.1}
    safe_side: higher
    reason:
      en: The sheet's required head is {value} m, but {governing_outlet} needs {limit} m.
      ja: 計算書の必要全揚程は {value} m ですが、{governing_outlet} には {limit} m が必要です。

  - id: calc.supply-need
    title: {en: Flow and water that the sheet asks for, ja: 計算書の必要吐出量及び必要水源水量}
    remedy: correct_claim
    seriousness: calculation
    source:
      - {document: ordinance, clause: 第12条, systems: [hydrant_1, hydrant_2, hydrant_2_wide]}
      - {document: ordinance, clause: 第13条の6・第14条, systems: [sprinkler, mains_sprinkler, splash]}
      - {document: ordinance, clause: 第22条, systems: [hydrant_outdoor]}
      - {document: ordinance, clause: 第16条・第17条, systems: [water_spray]}
      - {document: ordinance, clause: 第18条, systems: [foam]}
      - {document: ordinance, clause: 第30条の3, systems: [basement_spray]}
      - {document: ordinance, clause: 第31条, systems: [standpipe]}
      - {document: ordinance, clause: 第16条・第18条・第31条, systems: [other]}
    subject: system
    within: {percent: 0.1}
    safe_side: higher
    checks:
      - name: flow
        when: supply_type == "pump"
        value: claimed_pump_flow_lpm
        agrees_with: outlets_at_once * pump_flow_each_lpm
        reason:
          en: "The sheet asks for {value} L/min of the pump, but {limit} L/min is needed: {outlets_at_once} × {pump_flow_each_lpm} L/min."
          ja: 計算書の必要吐出量は {value} L/min ですが、{limit} L/min（{outlets_at_once} 個 × {pump_flow_each_lpm} L/min）が必要です。
        review_if_passed:
          when: value > rated_flow_lpm and value > limit
          reason:
            en: The sheet itself asks for {value} L/min, and the pump is rated at {rated_flow_lpm} L/min.
            ja: 計算書自身が {value} L/min を必要としていますが、ポンプの定格吐出量は {rated_flow_lpm} L/min です。
      - name: water
        value: claimed_water_m3
        agrees_with: water_needed_m3
        confirm_if_missing: mains_connected
        reason:
          en: "The sheet asks for {value} m³ of water, but {limit} m³ is needed: {water_workings}."
          ja: 計算書の必要水源水量は {value} m³ ですが、{limit} m³（{water_workings}）が必要です。
        review_if_passed:
          when: value > water_m3 and value > limit
          reason:
            en: The sheet itself asks for {value} m³, and {water_m3} m³ is stored.
            ja: 計算書自身が {value} m³ を必要としていますが、水源水量は {water_m3} m³ です。

  - id: calc.outlet-count
    title: {en: Outlets open at once, ja: 同時開放個数}
    seriousness: calculation
    source:
      - {document: ordinance, clause: 第13条の6, systems: [sprinkler, mains_sprinkler, splash]}
      - {document: order, clause: 第11条第3項, systems: [hydrant_1, hydrant_2, hydrant_2_wide]}
      - {document: order, clause: 第19条第3項, systems: [hydrant_outdoor]}
      - {document: ordinance, clause: 第16条・第17条, systems: [water_spray]}
      - {document: ordinance, clause: 第18条, systems: [foam]}
      - {document: ordinance, clause: 第30条の3, systems: [basement_spray]}
      - {document: ordinance, clause: 第31条, systems: [standpipe]}
      - {document: ordinance, clause: 第16条・第18条・第31条, systems: [other]}
    subject: system
    when: system_type != "splash"
    checks:
      - name: count
        remedy: add_case
        value: most_outlets_in_a_case
        at_least: legal_outlets_at_once
        reason:
          en: "{limit} outlets must be open at once, but no submitted case opens more than {value}."
          ja: 計算書の同時開放個数は最多で {value} 個ですが、{limit} 個の同時開放で計算する必要があります。
        passed:
          en: A submitted case opens {value} at once, and the law asks for {limit}.
          ja: 計算書の同時開放個数は {value} 個で、必要な {limit} 個を満たします。
      - name: zone-flow
        # A pump's allowance, or the real flows, may add a little to each head.
        when: scope == "route" and stated(zones_at_once) and known(outlets_at_once) and most_outlets_in_a_case > 1.3 * outlets_at_once
        outcome: review
        reason:
          en: The route's flow would serve {most_outlets_in_a_case} heads, but it says that {outlets_at_once} open. Confirm how many the zone has.
          ja: 経路の流量はヘッド {most_outlets_in_a_case} 個分ですが、同時開放個数は {outlets_at_once} 個とされています。区域のヘッドの数を確認してください。
      - name: exception
        when: relaxation == "small_care_facility" and not (known(use_is_care) and use_is_care and known(floor_area_m2))
        outcome: review
        reason:
          en: The count of {legal_outlets_at_once} rests on the exception for small care facilities. Confirm that it applies.
          ja: 同時開放個数 {legal_outlets_at_once} 個は、小規模な社会福祉施設等の緩和規定によるものです。適用できることを確認してください。
      - name: exception-unused
        when: named_relaxation == "small_care_facility" and relaxation != named_relaxation and head_class != "open"
        outcome: review
        reason:
          en: >-
            The exception for small care facilities (system.exception) does not fit this kind of head or building, or its floor
            area, and was not used.
          ja: 小規模な社会福祉施設等の緩和規定は、ヘッドの種別、防火対象物の区分又は基準面積が条件に合わないため、適用していません。
      - name: occupancy
        when: system_type == "sprinkler" and occupancy == "general" and known(use_item) and use_item in ["4", "16の2", "16の3"]
        outcome: review
        reason:
          en: >-
            The use is ({use_item}), but the count is that of an ordinary building. A retail shop of 1000 m² or more is a
            department store, and a mall below ground is underground. Both open more heads (project.occupancy).
          ja: 用途は({use_item})項ですが、同時開放個数は一般の建物のものです。1,000 m² 以上の物品販売店舗は百貨店等に、地下街・準地下街はその区分に当たり、個数が増えます。

  - id: calc.outlet-flow
    title: {en: Outlet flow and pressure, ja: 放水量及び放水圧力}
    seriousness: calculation
    remedy: set_field
    source:
      - {document: ordinance, clause: 第13条の6第2項, systems: [sprinkler, mains_sprinkler, splash]}
      - {document: order, clause: 第11条第3項, systems: [hydrant_1, hydrant_2, hydrant_2_wide]}
      - {document: order, clause: 第19条第3項, systems: [hydrant_outdoor]}
      - {document: ordinance, clause: 第31条第5号ロ, systems: [standpipe]}
    subject: system
    checks:
      - name: flow
        value: stated_flow_lpm
        at_least: legal_flow_lpm
        reason:
          en: The design takes {value} L/min for each outlet, but {limit} L/min is required. The checker used the legal flow.
          ja: 設計の放水量は1個当たり {value} L/min ですが、{limit} L/min 以上が必要です。再計算には法令の値を用いました。
      - name: pressure
        value: stated_pressure_mpa
        at_least: legal_pressure_mpa
        reason:
          en: The design takes {value} MPa at the outlet, but {limit} MPa is required. The checker used the legal pressure.
          ja: 設計の放水圧力は {value} MPa ですが、{limit} MPa 以上が必要です。再計算には法令の値を用いました。
      - name: case-flow
        subject: case
        value: case_flow_lpm
        at_least: legal_flow_lpm
      - name: case-pressure
        subject: case
        value: case_pressure_mpa
        at_least: legal_pressure_mpa
      - name: exempt-rooms
        when: stated(rooms_set_aside)
        outcome: review
        reason:
          en: >-
            The finish of {rooms_set_aside} would call for a greater flow. With no head, and an exempt use, it was not counted.
            Confirm that the department agrees.
          ja: "{rooms_set_aside} の内装仕上げは、より大きな放水量を要するものですが、ヘッドのない免除部分のため考慮していません。この取扱いでよいか確認してください。"

  - id: calc.worst-case
    title: {en: Choice of the worst outlets, ja: 最も不利な位置の選定}
    shows: required_head
    source: {document: loop-circular, clause: 3 イ}
    subject: system
    value: worst_found_head_m
    at_most: worst_submitted_head_m
    within: {percent: 1, at_least: 0.1}
    otherwise: review
    reason:
      en: Opening {worst_found_outlets} needs {value} m, more than the {limit} m of the worst submitted case.
      ja: "{worst_found_outlets} を開放すると {value} m が必要で、計算書の最も不利なケースの {limit} m を上回ります。"

  - id: calc.extent
    title: {en: Extent and soundness of the input, ja: 入力値の妥当性}
    source: {document: haikan}
    subject: system
    otherwise: review
    checks:
      - name: outlets
        when: scope == "whole"
        value: outlets_installed
        at_most: outlets_listed
        reason:
          en: "{value} outlets are installed, but the file holds {limit}. The worst may be among those left out. If it follows one route, say so (system.scope)."
          ja: 設置個数は {value} 個ですが、ファイルには {limit} 個しかありません。最も不利なものが漏れているおそれがあります。計算書の経路だけを記入した場合は、記入の範囲を「経路」にしてください。
        passed:
          en: The file holds {limit} outlets, and no more are said to be installed.
          ja: ファイルのヘッド・消火栓は {limit} 個で、これを超える設置個数の記載はありません。
      - name: count
        when: scope == "whole" and stated_outlets_at_once > outlets_listed
        outcome: review
        reason:
          en: >-
            The design opens {stated_outlets_at_once} outlets, but the file holds {outlets_listed}, so it is only a part. If it
            follows one route, make the scope (system.scope) route.
          ja: 同時開放個数は {stated_outlets_at_once} 個ですが、ファイルには {outlets_listed} 個しかなく、設備の一部とみられます。計算書の経路だけを記入した場合は、記入の範囲を「経路」にしてください。
      - name: flows
        when: stated(claimed_undrawn_flow_lpm)
        outcome: review
        reason:
          en: >-
            The sheet has {claimed_undrawn_flow_lpm} L/min, more than the open outlets in the file can draw, so it is only a part.
            If it follows one route, make the scope (system.scope) route.
          ja: 計算書に {claimed_undrawn_flow_lpm} L/min の流量がありますが、ファイルで開放するヘッド・消火栓ではこれだけ流れず、設備の一部とみられます。計算書の経路だけを記入した場合は、記入の範囲を「経路」にしてください。
      - name: installed
        when: scope == "route" and most_outlets_in_a_case > 1.5 * stated_outlets_installed
        outcome: review
        reason:
          en: >-
            The route's flow is that of {most_outlets_in_a_case} outlets, but only {stated_outlets_installed} are said to be installed
            (system.installed_outlets). The pump's flow and the water were judged by the latter.
          ja: 経路の流量は {most_outlets_in_a_case} 個分ですが、設置個数は {stated_outlets_installed} 個とされています。ポンプの吐出量と水源水量は設置個数で判定しました。
      - name: curve
        when: curve_at_rated_flow_m < rated_head_m - 0.05
        outcome: review
        reason:
          en: >-
            The pump is rated {rated_head_m} m at {rated_flow_lpm} L/min, but its curve gives {curve_at_rated_flow_m} m there. One
            of the two may be another pump's.
          ja: ポンプの定格は {rated_flow_lpm} L/min・{rated_head_m} m ですが、性能曲線ではその吐出量で {curve_at_rated_flow_m} m です。どちらかが別のポンプの値ではないか確認してください。
      - name: suction
        when: suction_pressure_mpa > 0 and not mains_connected and system_type != "other"
        outcome: review
        reason:
          en: >-
            The pump is said to draw from {suction_pressure_mpa} MPa (supply.pressure_mpa), and that was added to its head. Confirm
            it, or leave it out if it is the pump's own pressure.
          ja: ポンプの吸込側に {suction_pressure_mpa} MPa があるものとして、全揚程に加算しました。ポンプ自体の圧力を記入した場合は削除してください。
      - name: hose
        subject: outlet
        when: stated_hose_loss_m < usual_hose_loss_m / 2
        outcome: review
        reason:
          en: The hose is said to lose {stated_hose_loss_m} m, under half the {usual_hose_loss_m} m of the usual hose. It may be a slip.
          ja: ホースの損失水頭 {stated_hose_loss_m} m は、標準的なホースの {usual_hose_loss_m} m の半分未満です。誤記ではないか確認してください。
      - name: no-hose
        when: stated(lossless_hoses)
        outcome: review
        reason:
          en: The hose of {lossless_hoses} is said to lose nothing. Give the maker's figure.
          ja: "{lossless_hoses} のホースの損失水頭が 0 m とされています。製造者の値を記入してください。"
      - name: doubts
        when: stated(doubts)
        outcome: review
        reason: "{doubts}"

  - id: sheet.reading
    title: {en: Reading of the sheet, ja: 計算書の読取り}
    source: {document: haikan}
    subject: reading
    when: note_kind == "unclear"
    outcome: review
    reason: "{note_text}"

  - id: sheet.arithmetic
    title: {en: The sheet against itself, ja: 計算書の中の整合}
    source: {document: haikan}
    subject: reading
    when: note_kind == "discrepancy"
    outcome: review
    reason: "{note_text}"

  - id: loop.balance
    title: {en: Balance round each loop, ja: ループの損失の釣合い}
    seriousness: calculation
    remedy: correct_claim
    shows: balance
    source: {document: loop-circular, clause: 1(4)}
    subject: loop_in_case
    value: claimed_imbalance_m
    under: loop_balance_limit_m
    reason:
      en: The claimed losses round {pipes} are out of balance by {value} m. The difference must be under {limit} m.
      ja: "{pipes} のループで、計算書の損失が {value} m 釣り合っていません。{limit} m 未満になるまで流量を補正してください。"

  - id: loop.simple
    title: {en: Simple loops, ja: 単純なループ}
    source: {document: loop-circular, clause: 3 ア}
    subject: system
    when: loops > 0
    holds: loops_are_simple
    otherwise: review
    reason:
      en: Some of the {loops} loops share pipes. The grid was solved, but the circular covers only simple loops.
      ja: "{loops} 個のループに、配管を共有するものがあります（格子状配管）。計算はできていますが、通知が扱うのは単純なループだけです。"

  - id: geometry.pipe-length
    title: {en: Pipe length against the drawing, ja: 配管の長さと座標の整合}
    remedy: set_field
    source: {document: notice, clause: 第2}
    subject: pipe
    value: length_m
    at_least: span_m
    within: {percent: 1, at_least: 0.1}
    reason:
      en: The pipe is given as {value} m long, but its ends are {limit} m apart.
      ja: 配管の長さは {value} m とされていますが、両端は {limit} m 離れています。

  - id: geometry.bends
    title: {en: Fittings at bends, ja: 曲がりの管継手}
    source: {document: notice, clause: 第2}
    subject: node
    when: stated(turn_deg)
    holds: has_elbow_or_tee or turn_deg < 30
    otherwise: review
    passed: {en: No turn here lacks its elbow or tee., ja: エルボ又はチーズの計上漏れが疑われる曲がりはありません。}
    reason:
      en: The route turns {turn_deg}° here, but no pipe at the turn ({pipes}) lists an elbow or tee. Its loss may be left out.
      ja: 配管がここで {turn_deg}° 曲がりますが、{pipes} のいずれにもエルボ又はチーズがありません。等価管長の計上漏れがないか確認してください。

confirm:
  - id: worst-route
    when: scope == "route"
    text:
      en: The route is the worst one, and has every pipe and fitting that the drawings show on it.
      ja: この経路が最も不利な経路であり、図面にある経路上の配管及び管継手がすべて含まれていること。
    source: {document: notice, clause: 第2}
  - id: one-hydrant-a-floor
    systems: [hydrant_1, hydrant_2, hydrant_2_wide]
    when: scope == "route" and outlets_at_once == 1
    text:
      en: No floor has two hydrants. The route opens only one.
      ja: 消火栓が2個以上ある階がないこと（経路は1個の開放で計算されています）。
    source: {document: order, clause: 第11条第3項}
  - id: fullest-room
    systems: [mains_sprinkler, splash]
    when: fullest_room_heads < 4
    text:
      en: No room has more than {fullest_room_heads} heads, as the sheet says.
      ja: 計算書のとおり、ヘッドが {fullest_room_heads} 個を超える室がないこと。
    source: {document: ordinance, clause: 第13条の6}
  - id: one-outdoor-hydrant
    systems: [hydrant_outdoor]
    when: scope == "route" and outlets_at_once == 1
    text:
      en: Only one outdoor hydrant is installed. The route opens only one.
      ja: 屋外消火栓の設置個数が1個であること（経路は1個の開放で計算されています）。
    source: {document: order, clause: 第19条第3項}
  - id: whole-design
    when: scope == "whole"
    text:
      en: The file holds every room, pipe and fitting on the drawings.
      ja: 図面にあるすべての室、配管及び管継手がファイルに含まれていること。
    source: {document: notice, clause: 第2}
  - id: certified-fittings
    subject: fitting
    when: certified
    text:
      en: Each fitting marked as certified has a certificate that shows the stated equivalent length.
      ja: 認定品とした管継手等について、記載の等価管長を認定書で確認できること。
    source: {document: review-standard, clause: 第2 3}
  - id: spare-loop-capacity
    when: loops > 0
    text:
      en: The loop's pipes have capacity to spare for later changes.
      ja: 将来の変更に備え、ループ部の配管の口径に余裕があること。
    source: {document: loop-circular, clause: 2}
