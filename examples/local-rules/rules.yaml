# A made-up pack that shows each thing a pack can do. No fire department has issued it.
# 架空のルールパックです。ルールパックでできることを一通り示します。
#
#   haikan check examples/office.json --rules examples/local-rules
format: haikan-rules/1
name: {ja: 見本市消防局の審査基準（架空）, en: Sample City's standard (made up)}

documents:
  city: {ja: 見本市 消防用設備等審査基準（架空）, en: Sample City's review standard (made up)}

# Set how designs are calculated. 計算の方法を定める
settings:
  - systems: [hydrant_1]
    source: {document: city, clause: 第4 1}
    flow_per_outlet_lpm: 150

  # With one hydrant a floor, two floors open at once. 各階1個の場合は2階層を同時に開放する
  - systems: [hydrant_1, hydrant_2, hydrant_2_wide]
    source: {document: city, clause: 第4 2}
    from_storeys: 5
    floors_at_once: 2

  - systems: [hydrant_outdoor]
    source: {document: city, clause: 第4 3}
    hoses: {flow_lpm: 350, per_100m: {50: 15, 65: 5}}
    margin: 1.1

  - systems: [sprinkler]
    source: {document: city, clause: 第5 1}
    auxiliary_flow_lpm: 70
    outlets_by_size: {25A: 2, 32A: 3, 40A: 5, 50A: 10}
    heads_on_branch: 5

  - systems: [foam]
    source: {document: city, clause: 第6 1}
    zones_at_once: 2
    zones_for_water: 2

  - systems: [standpipe]
    source: {document: city, clause: 第7 1}
    flow_per_outlet_lpm: 400
    outlets_at_once: 2
    outlet_pressure_mpa: 0.6
    hose_loss_m: 8
    inlet_length_m: 38.3
    most_inlet_mpa: 1.5

rules:
  # Change a limit, from a date on. 限度を変える（適用開始日つき）
  - id: splash.valve-distance
    from: 2026-04-01
    at_most: 0.5
    source: {document: city, clause: 第3 2}

  # Switch a rule off. ルールを停止する
  - id: geometry.bends
    enabled: false

  # Add a rule. ルールを加える
  - id: city.head-margin
    title: {ja: ポンプの全揚程の余裕, en: Margin in the pump's head}
    source: {document: city, clause: 第2 5}
    subject: system
    when: supply_type == "pump"
    value: available_head_m
    at_least: required_head_m * 1.1
    reason:
      ja: 全揚程は {value} m ですが、必要全揚程 {required_head_m} m に10%の余裕を加えた {limit} m が必要です。
      en: The pump gives {value} m, but the required {required_head_m} m with a margin of 10 % is {limit} m.

  - id: city.water-speed
    title: {ja: 管内の流速, en: Speed of the water}
    source: {document: city, clause: 第2 6}
    subject: pipe_in_case
    systems: [sprinkler]
    value: speed_m_per_s
    at_most: 6
    otherwise: review

# Add to the list to confirm on the drawings. 図面で確認する事項を加える
confirm:
  - id: city.inlet
    systems: [sprinkler]
    text: {ja: 送水口が消防車の寄り付ける位置にあること。, en: A fire engine can draw up to the inlet.}
    source: {document: city, clause: 第2 9}
