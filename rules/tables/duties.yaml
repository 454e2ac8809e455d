# What each system must deliver. In every list, the first row whose `when` fits the design is used.
# A row with `from` holds for submissions of that day or later.
#
# least_mpa, most_mpa: pressure at an outlet    flow_lpm, pump_lpm, water_m3: for each outlet open at once
# among: the outlets that open together         k_factor: Q = K · √(10 P), for the highest pressure
duties:
  - when: {type: [sprinkler], occupancy: [rack_1_3, rack_4], exception: [rack_baffles]}
    source: 消防法施行規則 第13条の6, 第14条第1項第11号
    relaxed: rack_baffles
    figures: {least_mpa: 0.1, most_mpa: 1.0, flow_lpm: 114, pump_lpm: 130, water_m3: 2.28, among: neighbours}
  - when: {type: [sprinkler], occupancy: [rack_1_3, rack_4]}
    source: 消防法施行規則 第13条の6, 第14条第1項第11号
    figures: {least_mpa: 0.1, most_mpa: 1.0, flow_lpm: 114, pump_lpm: 130, water_m3: 3.42, among: neighbours}
  - when: {type: [sprinkler], head: [small_room]}
    source: 消防法施行規則 第13条の6, 第14条第1項第11号
    figures: {least_mpa: 0.1, most_mpa: 1.0, flow_lpm: 50, pump_lpm: 60, water_m3: 1.0, among: neighbours}
  - when: {type: [sprinkler]}
    source: 消防法施行規則 第13条の6, 第14条第1項第11号
    figures: {least_mpa: 0.1, most_mpa: 1.0, flow_lpm: 80, pump_lpm: 90, water_m3: 1.6, among: neighbours}
  - when: {type: [mains_sprinkler], any_finish: [flame_retardant, other]}
    source: 消防法施行規則 第13条の6第2項第2号, 第14条第1項第11号の2
    figures: {least_mpa: 0.05, most_mpa: 1.0, flow_lpm: 30, pump_lpm: 35, k_factor: 30, among: room}
  - when: {type: [mains_sprinkler, splash]}
    source: 消防法施行規則 第13条の6第2項第2号, 第14条第1項第11号の2
    figures: {least_mpa: 0.02, most_mpa: 1.0, flow_lpm: 15, pump_lpm: 20, k_factor: 30, among: room}
  - when: {type: [hydrant_1]}
    source: 消防法施行令 第11条第3項第1号; 消防法施行規則 第12条第1項第7号
    figures: {least_mpa: 0.17, most_mpa: 0.7, flow_lpm: 130, pump_lpm: 150, water_m3: 2.6, among: floor}
  - when: {type: [hydrant_2]}
    source: 消防法施行令 第11条第3項第2号イ; 消防法施行規則 第12条第2項
    figures: {least_mpa: 0.25, most_mpa: 0.7, flow_lpm: 60, pump_lpm: 70, water_m3: 1.2, among: floor}
  - when: {type: [hydrant_2_wide]}
    source: 消防法施行令 第11条第3項第2号ロ; 消防法施行規則 第12条第3項
    figures: {least_mpa: 0.17, most_mpa: 0.7, flow_lpm: 80, pump_lpm: 90, water_m3: 1.6, among: floor}
  - when: {type: [hydrant_outdoor]}
    source: 消防法施行令 第19条第3項; 消防法施行規則 第22条第10号
    figures: {least_mpa: 0.25, most_mpa: 0.6, flow_lpm: 350, pump_lpm: 400, water_m3: 7, among: all}
  - when: {type: [other]}
    source: 消防法施行規則 第16条, 第18条, 第31条
    figures: {among: neighbours}

# Outlets open at once (規則第13条の6第1項; 令第11条, 第19条). `tall` replaces `count` from `tall_from_storeys`.
tall_from_storeys: 11
dry_factor: 1.5
counts:
  - {when: {type: [mains_sprinkler, splash]}, count: 4}
  - {when: {type: [hydrant_1, hydrant_2, hydrant_2_wide, hydrant_outdoor]}, count: 2}
  - {when: {type: [other]}}
  - {when: {occupancy: [rack_1_3], head: [quick_2_6, quick_2_8]}, count: 24, more_if_dry: true}
  - {when: {occupancy: [rack_1_3]}, count: 30, more_if_dry: true}
  - {when: {occupancy: [rack_4], head: [quick_2_6, quick_2_8]}, count: 16, more_if_dry: true}
  - {when: {occupancy: [rack_4]}, count: 20, more_if_dry: true}
  - {when: {head: [small_room], exception: [small_care_facility]}, under_m2: 1000, count: 4, relaxed: small_care_facility}
  - {when: {head: [small_room]}, count: 8, tall: 12}
  - {when: {head: [sidewall]}, count: 8, tall: 12, more_if_dry: true}
  - {when: {occupancy: [combustibles], head: [standard]}, count: 20, more_if_dry: true}
  - {when: {occupancy: [combustibles]}, count: 16, more_if_dry: true}
  - {when: {occupancy: [general], head: [standard]}, count: 10, tall: 15, more_if_dry: true}
  - {when: {occupancy: [general], head: [quick_2_8]}, from: 2025-07-30, count: 7, tall: 11, more_if_dry: true}
  - {when: {occupancy: [general]}, count: 8, tall: 12, more_if_dry: true}
  - {when: {head: [standard]}, count: 15, more_if_dry: true}
  - {when: {head: [quick_2_8]}, from: 2025-07-30, count: 11, more_if_dry: true}
  - {when: {}, count: 12, more_if_dry: true}

# Loss in 100 m of hose, in m, for each size (消防用設備 handbook 2.19 表1, 表6).
hoses:
  hydrant_1: {flow_lpm: 150, per_100m: {40: 12, 50: 3}}
  hydrant_outdoor: {flow_lpm: 400, per_100m: {50: 20, 65: 6}}
