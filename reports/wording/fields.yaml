# Short names of the submission's fields, for saying that one is missing or took its default.
project.storeys: {en: The number of storeys, ja: 地上階数}
project.floor_area_m2: {en: The reference floor area, ja: 基準面積}
project.occupancy: {en: The kind of building, ja: 防火対象物の区分}
project.freezing: {en: The risk of freezing, ja: 凍結のおそれ}
system.head: {en: The kind of head, ja: ヘッドの種別}
system.flow_detector: {en: The flow detector, ja: 流水検知装置}
system.formula: {en: The formula, ja: 算式}
system.method: {en: The method, ja: 計算方式}
system.flow_per_outlet_lpm: {en: The flow of each outlet, ja: 1個当たりの放水量}
system.outlet_pressure_mpa: {en: The outlet pressure, ja: 放水圧力}
system.simultaneous_outlets: {en: The number of outlets open at once, ja: 同時開放個数}
system.installed_outlets: {en: The number of outlets installed, ja: 設置個数}
system.utility_consent: {en: "The water utility's consent", ja: 水道事業体の承諾}
supply.pressure_mpa: {en: "The supply's pressure", ja: 給水圧力}
supply.highest_pressure_mpa: {en: "The supply's highest pressure", ja: 最高の給水圧力}
supply.rated_flow_lpm: {en: "The pump's rated flow", ja: ポンプの定格吐出量}
supply.rated_head_m: {en: "The pump's rated head", ja: ポンプの定格全揚程}
supply.curve: {en: "The pump's curve", ja: ポンプの揚程曲線}
supply.water_m3: {en: The stored water, ja: 水源水量}
pipe.joint: {en: The kind of joint or bend, ja: 管継手の接合方式・形状}
pipe.c_factor: {en: The C factor, ja: 流量係数C}
pipe.concealed: {en: Concealment, ja: 隠蔽の有無}
pipe.crosses_fire_compartment: {en: Crossing a fire compartment, ja: 防火区画の貫通}
node.drain_valve: {en: The drain valve, ja: 水抜き弁}
outlet.room: {en: The room, ja: 室}
outlet.cover: {en: The cover, ja: 保護カバー}
outlet.tilt_deg: {en: The tilt, ja: 傾き}
room.use: {en: The use, ja: 用途}
room.finish: {en: The finish, ja: 内装仕上げ}
room.outline_m: {en: The outline, ja: 輪郭}
room.ceiling_height_m: {en: The ceiling height, ja: 天井高さ}
room.highest_ambient_c: {en: The highest ambient temperature, ja: 最高周囲温度}
room.impact_risk: {en: The risk of impact, ja: ヘッドに物が当たるおそれ}
valve_unit.drain: {en: The drain, ja: 排水管}
valve_unit.panel: {en: The panel, ja: 制御盤}
valve_unit.cable: {en: The cable, ja: 信号線}
valve_unit.test_node: {en: The test tee, ja: 放水試験用チーズの位置}
