# What the SPlash manual asks for and no file can show. These do not affect the verdict.
format: haikan-rules/1

confirm:
  - id: splash.several-heads
    systems: [splash]
    when: scope == "route"
    text:
      en: Where a room has three heads or more, Pd is met there too. A route to one head does not show it.
      ja: ヘッドが3個以上ある室では、Pd も満たすこと（1個のヘッドまでの経路からは判定できません）。
    source: {document: splash-manual, clause: 表5-1 d}
  - id: splash.approval
    systems: [splash]
    text:
      en: The fire department has approved a dry system, which in some areas is an exception under 令第32条.
      ja: 乾式の設備であることについて、所轄消防の承認を得ていること（地域により令第32条の特例扱い）。
    source: {document: splash-manual, clause: 1}
  - id: splash.finish-to-floor
    systems: [splash]
    text:
      en: The walls have their finish right down to the floor.
      ja: 壁の内装仕上げが、床面から1.2 mまでの部分を含む全範囲に施されていること。
    source: {document: splash-manual, clause: 2 ①}
  - id: splash.highest-ceiling
    systems: [splash]
    text:
      en: Where a ceiling slopes or steps, the stated height is that of the room's highest head.
      ja: 勾配天井や段差のある室では、記載の天井高さがヘッドの最も高い設置場所のものであること。
    source: {document: splash-manual, clause: 2 ②}
  - id: splash.interference
    systems: [splash]
    text:
      en: No radio mast or high-voltage line nearby may cause interference.
      ja: 電波塔や高圧電線などによる電波障害のおそれがないこと。
    source: {document: splash-manual, clause: 2 ③}
  - id: splash.welfare-facility
    systems: [splash]
    subject: room
    when: heads == 0 and use in ["corridor", "changing_room", "storage"]
    text:
      en: The building is a small welfare facility, as leaving corridors, changing rooms or storage without heads requires.
      ja: 廊下、脱衣所又は収納設備のヘッドを省略できる、小規模社会福祉施設であること。
    source: {document: splash-manual, clause: 4-1(1)}
  - id: splash.obstructions
    systems: [splash]
    text:
      en: No light or other fixture keeps the spray from the walls up to 0.5 m below the ceiling, and no door can touch a head.
      ja: 照明器具などが壁面（天井面より0.5 m下の高さまで）への散水の障害とならず、扉の開閉でヘッドに接触しないこと。
    source: {document: splash-manual, clause: 4-1(2) ③・⑤}
  - id: splash.heat-sources
    systems: [splash]
    text:
      en: Heads in a kitchen are as far as they can be from the stove and other sources of heat.
      ja: キッチンなどのヘッドが、ガスコンロなどの熱源からできるだけ離れていること。
    source: {document: splash-manual, clause: 4-1(2) ④}
  - id: splash.low-heads
    systems: [splash]
    text:
      en: Heads under stairs or low ceilings, where things may hit them, have covers, whatever the use of the room.
      ja: 室の用途にかかわらず、階段下など天井が低く物が当たるおそれのある部分のヘッドに、保護カバーがあること。
    source: {document: splash-manual, clause: 4-1(2) ⑥}
  - id: splash.valve-piping
    systems: [splash]
    text:
      en: The piping round the valve unit, with its test tee, follows 図4-2, and the unit is easy to inspect and replace.
      ja: 電動弁ユニット廻りの配管（試験用チーズを含む）が図4-2のとおりで、点検・操作・交換が容易なこと。
    source: {document: splash-manual, clause: 4-2}
  - id: splash.drain-outfall
    systems: [splash]
    text:
      en: >-
        The drain has an ample outfall, an air inlet unless its shape is simple, and screens where insects could enter. It can be
        reconnected for the pressure test.
      ja: 排水管に十分な放水先、空気吸込み用の逆止弁（単純な形状の場合を除く）及び必要な防虫網があり、耐圧試験時の盛替えができること。
    source: {document: splash-manual, clause: 4-2(2)}
  - id: splash.attended-panel
    systems: [splash]
    text:
      en: The control panel is where someone is always present, and safe from tampering.
      ja: 制御盤が、常時人がいて、いたずらを受けにくい場所にあること。
    source: {document: splash-manual, clause: 4-3}
  - id: splash.buzzers
    systems: [splash]
    text:
      en: Any extra buzzer can be heard where it is needed, and is daisy-chained in 2-core HP of 0.9 mm.
      ja: 増設ブザーを設ける場合は、鳴動を確認できる位置にあり、耐熱電線HPφ0.9-2Cの送り配線であること。
    source: {document: splash-manual, clause: 4-4・4-6(3)}
  - id: splash.concealing-finish
    systems: [splash]
    subject: pipe
    when: past_branch and concealed and material in ["VP", "HTVP", "PEX", "PB"]
    text:
      en: The walls and ceilings that conceal resin pipe are finished in flame-retardant material or better.
      ja: 樹脂管を隠蔽する壁・天井の内装仕上げが、難燃材料以上であること。
    source: {document: splash-manual, clause: 4-5(1)}
  - id: splash.flexible-hoses
    systems: [splash]
    subject: outlet
    when: has_flexible_hose
    text:
      en: Flexible hoses are certified for water service, or accepted by the utility, and are laid with no sag.
      ja: 巻出フレキが給水器具の認証品（又は水道事業体が認めたもの）で、残水溜りのないよう配管されていること。
    source: {document: splash-manual, clause: 4-5(1)・(2)}
  - id: splash.hatches
    systems: [splash]
    subject: node
    when: stated(drain_valves_in_dip)
    text:
      en: Each dip has an inspection hatch.
      ja: 排水溜りとなる部分に点検口があること。
    source: {document: splash-manual, clause: 4-5(2)}
  - id: splash.freezing-drainage
    systems: [splash]
    when: freezing
    text:
      en: Once the pipes have been filled, they can be emptied at the drain valves and by taking off the heads.
      ja: 配管に充水した後、水抜き弁とヘッドの取外しによって残水を抜けること。
    source: {document: splash-manual, clause: 4-5(2)}
  - id: splash.wiring
    systems: [splash]
    text:
      en: >-
        The signal wire is 4-core HP or AE of 0.9 mm, and runs through every head to the terminator in the panel. Any extension
        of a valve's cable is 4-core HP.
      ja: 信号線がHPφ0.9-4C又はAEφ0.9-4Cで、すべてのヘッドを送り配線で経由して制御盤の終端抵抗に至ること。電動弁の延長ケーブルがHPの4心であること。
    source: {document: splash-manual, clause: 4-6(1)・(2)}
  - id: splash.power
    systems: [splash]
    text:
      en: The panel has AC 100 V from a dedicated breaker, and each extra buzzer has AC 100 V or 200 V.
      ja: 制御盤に専用ブレーカーからAC100Vが、各増設ブザーにAC100V又はAC200Vが供給されること。
    source: {document: splash-manual, clause: 4-6(4)}
  - id: splash.figures-on-drawings
    systems: [splash]
    text:
      en: >-
        The drawings have a system diagram, a legend, notes and a detail of the test valve. They state the pressure needed at the
        main, and each valve's secondary volume and test pressure.
      ja: 図面に系統図、凡例、注記及びテスト弁廻り詳細図があり、本管接続点での必要給水圧力と、電動弁ごとの二次側管内容量及び試験圧力が記載されていること。
    source: {document: splash-manual, clause: 4-7}
  - id: splash.discharge-test
    systems: [splash]
    text:
      en: >-
        The planned discharge test runs one head's flow through the test valve, and passes only if the gauge before the valve
        unit reads above the test pressure.
      ja: 放水試験では、テスト弁にヘッド1個分を流したときの電動弁一次側の送水圧力が、放水試験圧力値を上回ることを確認する計画であること。
    source: {document: splash-manual, clause: 6-1}
