# The limits that a department's pack may set. Without one, none of these applies.
format: haikan-rules/1

rules:
  - id: setting.duty
    title: {en: The department's flow and pressure, ja: 審査基準の放水量及び放水圧力}
    seriousness: calculation
    remedy: set_field
    source: local-settings
    subject: system
    checks:
      - name: flow
        value: stated_flow_lpm
        at_least: set_flow_lpm
        reason:
          en: The design takes {value} L/min for each outlet, but the department asks for {limit} L/min, which the checker used.
          ja: 設計の放水量は1個当たり {value} L/min ですが、審査基準は {limit} L/min です。再計算には審査基準の値を用いました。
      - name: pressure
        value: stated_pressure_mpa
        at_least: set_pressure_mpa
        reason:
          en: The design takes {value} MPa at the outlet, but the department asks for {limit} MPa, which the checker used.
          ja: 設計の放水圧力は {value} MPa ですが、審査基準は {limit} MPa です。再計算には審査基準の値を用いました。

  - id: setting.margin
    title: {en: The department's margin on the head, ja: 審査基準の余裕率}
    seriousness: water
    remedy: stronger_supply
    shows: available_head
    source: local-settings
    subject: system
    value: head_for_margin_m
    at_least: head_with_margin_m
    reason:
      en: The supply gives {value} m, but with the department's margin of {set_margin} it must give {limit} m.
      ja: 加圧送水装置の全揚程は {value} m ですが、審査基準の余裕率 {set_margin} を見込むと {limit} m が必要です。
    passed:
      en: The supply gives {value} m, and with the department's margin of {set_margin} it must give {limit} m.
      ja: 加圧送水装置の全揚程は {value} m で、審査基準の余裕率 {set_margin} を見込んだ {limit} m を満たします。

  - id: setting.inlet-pressure
    title: {en: The department's cap on the inlet's pressure, ja: 審査基準の設計送水圧力の上限}
    remedy: stronger_supply
    seriousness: water
    shows: supply
    source: local-settings
    subject: system
    when: supply_type == "inlet"
    value: design_pressure_mpa
    at_most: set_most_inlet_mpa
    reason:
      en: The design pressure at the inlet is {value} MPa, over the department's cap of {limit} MPa.
      ja: 設計送水圧力は {value} MPa で、審査基準の上限 {limit} MPa を超えます。

  - id: setting.pipe-size
    title: {en: The department's sizes of pipe, ja: 審査基準の配管の呼び}
    source: local-settings
    subject: pipe
    checks:
      - name: outlets
        remedy: pipe_size
        when: stated(set_most_outlets)
        value: outlets_served
        at_most: set_most_outlets
        reason:
          en: This {size} pipe feeds {value} outlets, and the department allows it {limit}.
          ja: この配管（{size}）は {value} 個を受け持ちます。審査基準では {limit} 個までです。
      - name: branch
        when: stated(set_heads_on_branch) and role == "branch"
        value: outlets_served
        at_most: set_heads_on_branch
        otherwise: review
        reason:
          en: "{value} heads stand in one line beyond this pipe, and the department allows {limit} on a branch line."
          ja: この配管の先には {value} 個のヘッドが1列に並びます。審査基準では、枝管1本につき {limit} 個までです。
