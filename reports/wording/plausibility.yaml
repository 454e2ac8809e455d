# The fields that a doubt can name.
date: {en: The date of submission, ja: 届出日}
building_started_on: {en: The day the building was begun, ja: 着工日}
flow_per_outlet_lpm: {en: The flow of each outlet, ja: 1個当たりの放水量}
outlet_pressure_mpa: {en: The outlet pressure, ja: 放水圧力}
maximum_pressure_mpa: {en: The highest pressure allowed, ja: 放水圧力の上限}
pressure_mpa: {en: The supply's pressure, ja: 給水元の圧力}
highest_pressure_mpa: {en: The supply's highest pressure, ja: 給水元の最高の圧力}
rated_flow_lpm: {en: The pump's rated flow, ja: ポンプの定格吐出量}
rated_head_m: {en: The pump's rated head, ja: ポンプの定格全揚程}
curve_flow_lpm: {en: The greatest flow on the pump curve, ja: 揚程曲線の最大の吐出量}
curve_head_m: {en: The greatest head on the pump curve, ja: 揚程曲線の最大の全揚程}
water_m3: {en: The stored water, ja: 水源水量}
floor_area_m2: {en: The reference floor area, ja: 基準面積}
rise_m: {en: A node's height above or below the supply, ja: 給水元と節点の高低差}
length_m: {en: A pipe's length, ja: 配管の長さ}
bore_mm: {en: A pipe's bore for its size, ja: 呼びに対する配管の内径}
c_factor: {en: A pipe's C, ja: 流量係数C}
equivalent_length_m: {en: A fitting's equivalent length, ja: 管継手等の等価管長}
device_loss_m: {en: A device's loss, ja: 機器の損失水頭}
reduced_to_mpa: {en: A reducing valve's setting, ja: 減圧弁の設定圧力}
rockwool_mm: {en: The thickness of rock wool, ja: ロックウールの厚さ}
hose_length_m: {en: A hose's length, ja: ホースの長さ}
hose_loss_m: {en: A hose's loss, ja: ホースの損失水頭}
flexible_hose_mm: {en: A flexible hose's length, ja: 巻出フレキの長さ}
flow_lpm: {en: A shared flow, ja: 他の設備の流量}
ceiling_height_m: {en: A ceiling height, ja: 天井高さ}
outline_m: {en: A room's width, ja: 室の輪郭の大きさ}
drain_length_m: {en: A drain's length, ja: 排水管の長さ}
drain_fall_m: {en: The fall from a valve unit to its drain's outlet, ja: 電動弁と排水管の出口の高低差}
diameter_mm: {en: A cable's conductor diameter, ja: 信号線の心線の径}

fittings_only_claimed:
  en: "{pipes} claim an equivalent length but list no fittings, so none were counted. List the fittings."
  ja: "{pipes} は等価管長の記載がありますが、管継手・バルブ類の記入がないため、再計算に含まれていません。種別ごとの個数を記入してください。"
