# The constants of the formulas.
notice:
  # 配管の摩擦損失計算の基準（平成20年消防庁告示第32号）第2
  # h = k · Q^1.85 / D^4.87 · (L + Le) / 100
  flow_exponent: 1.85
  bore_exponent: 4.87
  per_length_m: 100
  # k = 8425.4 / C^1.85
  general_coefficient: 8425.4
  # C = (458 · (Q / 3.785)^1.85 · 3.2787 / (p · (d / 2.54)^4.87 · 1.4223))^(1 / 1.85)
  c_test: [458, 3.785, 3.2787, 2.54, 1.4223]
  flow_detector_m: 5
  # Le = λ · D / (4 f)
  shape_divisor: 4
  # The note to 別表第4
  g3459_factor: 1.3
  add_nothing: [tee_run, socket, alarm_valve]
  valves: [gate_valve, globe_valve, angle_valve, check_valve]

weston:
  # SPlash 設計要領書 5-2
  # h = (0.0126 + (0.01739 − 0.1087 d) / √V) · (L + Le) / d · V² / (2 g)
  constant: 0.0126
  velocity_term: 0.01739
  bore_term: 0.1087
  gravity: 9.8
  largest_size: 50
  add_nothing: [socket, alarm_valve]
  # 表7-1 to 7-6
  read_as: {elbow_45: elbow_90}
  device_sizes: {15: 13, 32: 30}

# 消防法施行規則 第12条第1項第7号; 平成18年消防予第103号
metres_per_mpa: 100

# Decided: the sources do not define a floor for the search. An outlet's floor holds those within this height of it.
floor_within_m: 1.5
# Outlets with no floor are on one, unless a gap of this height parts them.
floor_gap_m: 2.4

# Decided: the statute does not define a riser. It is a climb of this height, unless it feeds only so few heads.
riser_climb_m: 2
riser_spares_heads: 5

# 令第12条第1項第1号, 第9号: the uses that are care facilities.
care_uses: [6イ(1), 6イ(2), 6ロ]

# 規則第13条の3第3項第3号: a sidewall head covers so far to either side, and so far in front.
sidewall_m: [1.8, 3.6]

# Decided: parts that no table has count as these, unless their length is stated.
stand_ins: {foot_valve: check_valve, hydrant_valve: angle_valve}

# Decided: the water in a gravity tank lifts this much over pipe that is no higher than the tank's bottom.
tank_depth_m: 0.5

# 加圧送水装置の基準（平成9年消防庁告示第8号）第5 3(1): at its rated flow a certified pump gives at most 110 % of its rated
# head, or 125 % in a mains-connected system, and at no flow at most 140 % of that.
most_of_rated_head: 1.1
most_of_rated_head_on_mains: 1.25
most_at_shut_off: 1.4

# Decided: a sheet may take up to so many times the legal flow for every outlet. More is the water of outlets left out.
most_of_legal_flow: 1.5

# 平成18年消防予第103号 1(4): the losses round a loop balance to under this.
loop_balance_under_m: 0.05

# Decided: claimed flows add up at a node, and a claimed length is the table's, within the greater of the share and the figure.
agree_percent: 1
flows_agree_lpm: 1
lengths_agree_m: 0.05
volumes_agree_l: 0.1
heads_agree_m: 0.1
