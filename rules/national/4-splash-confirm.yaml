# What the SPlash manual asks for and no file can show. These do not affect the verdict.
format: haikan-rules/1

confirm:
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
      en: No light or other fixture keeps the spray from the walls, and no door can touch a head.
      ja: 照明器具などが壁面への散水の障害とならず、扉の開閉でヘッドに接触しないこと。
    source: {document: splash-manual, clause: 4-1(2) ③・⑤}
  - id: splash.valve-piping
    systems: [splash]
    text:
      en: The piping round the valve unit, with its test tee, follows 図4-2, and the unit is easy to inspect and replace.
      ja: 電動弁ユニット廻りの配管（試験用チーズを含む）が図4-2のとおりで、点検・操作・交換が容易なこと。
    source: {document: splash-manual, clause: 4-2}
  - id: splash.drain-outfall
    systems: [splash]
    text:
      en: The drain has an ample outfall, an air inlet and insect screens, and can be reconnected for the pressure test.
      ja: 排水管に十分な放水先、空気吸込み用の逆止弁及び防虫網があり、耐圧試験時の盛替えができること。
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
      en: Any extra buzzer can be heard where it is needed, and is wired in heat-resistant cable.
      ja: 増設ブザーを設ける場合は、鳴動を確認できる位置にあり、耐熱電線で配線されていること。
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
  - id: splash.wiring
    systems: [splash]
    text:
      en: The signal wire runs through every head to the terminator, and the panel has a dedicated breaker.
      ja: 信号線がすべてのヘッドを送り配線で経由して終端抵抗に至り、制御盤が専用ブレーカーに接続されていること。
    source: {document: splash-manual, clause: 4-6(1)・(4)}
  - id: splash.figures-on-drawings
    systems: [splash]
    text:
      en: The drawings state the pressure needed at the main, and each valve's secondary volume and test pressure.
      ja: 図面に、本管接続点での必要給水圧力と、電動弁ごとの二次側管内容量及び試験圧力が記載されていること。
    source: {document: splash-manual, clause: 4-7}
