# One profile for each type of system. In `duties` and `counts`, the first row whose `when` fits the design is used, and
# the last has no `when`.
#
# outlets:    heads, hydrants or nozzles
# among:      the outlets that open together: those of a floor, of a room, or all
# analysis:   `search` for the worst outlets, or `zones` for SPlash's Pa to Pd
# stated:     the law gives no figures, so the submission states its flow, pressure and count
# head_classes: the kind of head and of building decide the duty
# floor_caps_count: a floor or room with fewer outlets than the count needs a pump and water for only those
# one_floor:  the kinds of building whose levels are tiers, and not floors
# duties:     least_mpa, most_mpa at an outlet; flow_lpm, pump_lpm, water_m3 for each outlet open at once;
#             k_factor in Q = K · √(10 P), for the highest pressure
# counts:     outlets open at once (規則第13条の6第1項; 令第11条, 第19条). `tall` replaces `count` from `tall_from_storeys`,
#             and `more_if_dry` multiplies it by `dry_factor`
# hoses:      loss in 100 m, in m, for each size (消防用設備 handbook 2.19 表1, 表6). A stated loss far below that of the
#             usual hose is doubted
sprinkler:
  source: 消防法施行規則 第13条の6, 第14条第1項第11号
  outlets: heads
  among: floor
  analysis: search
  head_classes: true
  needs_flow_detector: true
  floor_caps_count: false
  one_floor: [rack_1_3, rack_4]
  tall_from_storeys: 11
  dry_factor: 1.5
  duties:
    - when: {occupancy: [rack_1_3, rack_4], exception: [rack_baffles]}
      relaxed: rack_baffles
      least_mpa: 0.1
      most_mpa: 1.0
      flow_lpm: 114
      pump_lpm: 130
      water_m3: 2.28
    - {when: {occupancy: [rack_1_3, rack_4]}, least_mpa: 0.1, most_mpa: 1.0, flow_lpm: 114, pump_lpm: 130, water_m3: 3.42}
    - {when: {head: [small_room]}, least_mpa: 0.1, most_mpa: 1.0, flow_lpm: 50, pump_lpm: 60, water_m3: 1.0}
    - {least_mpa: 0.1, most_mpa: 1.0, flow_lpm: 80, pump_lpm: 90, water_m3: 1.6}
  counts:
    - {when: {occupancy: [rack_1_3], head: [quick_2_6, quick_2_8]}, count: 24, more_if_dry: true}
    - {when: {occupancy: [rack_1_3]}, count: 30, more_if_dry: true}
    - {when: {occupancy: [rack_4], head: [quick_2_6, quick_2_8]}, count: 16, more_if_dry: true}
    - {when: {occupancy: [rack_4]}, count: 20, more_if_dry: true}
    - {when: {head: [small_room], exception: [small_care_facility], under_m2: 1000}, count: 4, relaxed: small_care_facility}
    - {when: {head: [small_room]}, count: 8, tall: 12}
    - {when: {head: [sidewall]}, count: 8, tall: 12, more_if_dry: true}
    - {when: {occupancy: [combustibles], head: [standard]}, count: 20, more_if_dry: true}
    - {when: {occupancy: [combustibles]}, count: 16, more_if_dry: true}
    - {when: {occupancy: [general], head: [standard]}, count: 10, tall: 15, more_if_dry: true}
    - {when: {occupancy: [general], head: [quick_2_8], from: 2025-07-30}, count: 7, tall: 11, more_if_dry: true}
    - {when: {occupancy: [general]}, count: 8, tall: 12, more_if_dry: true}
    - {when: {head: [standard]}, count: 15, more_if_dry: true}
    - {when: {head: [quick_2_8], from: 2025-07-30}, count: 11, more_if_dry: true}
    - {count: 12, more_if_dry: true}

mains_sprinkler: &mains
  source: 消防法施行規則 第13条の6第2項第2号, 第14条第1項第11号の2
  outlets: heads
  among: room
  analysis: search
  mains_connected: true
  floor_caps_count: true
  duties:
    - {when: {any_finish: [flame_retardant, other]}, least_mpa: 0.05, most_mpa: 1.0, flow_lpm: 30, pump_lpm: 35, k_factor: 30, water_in_all_m3: 2.4}
    - &good_finish {least_mpa: 0.02, most_mpa: 1.0, flow_lpm: 15, pump_lpm: 20, k_factor: 30, water_in_all_m3: 1.2}
  counts: [{count: 4}]

splash:
  <<: *mains
  analysis: zones
  duties: [*good_finish]

hydrant_1: &hydrants
  source: 消防法施行令 第11条第3項第1号; 消防法施行規則 第12条第1項第7号
  outlets: hydrants
  among: floor
  analysis: search
  floor_caps_count: true
  duties: [{least_mpa: 0.17, most_mpa: 0.7, flow_lpm: 130, pump_lpm: 150, water_m3: 2.6}]
  counts: [{count: 2}]
  hoses: {flow_lpm: 150, per_100m: {40: 12, 50: 3}, usual_size_mm: 40, usual_length_m: 30}

hydrant_2:
  <<: *hydrants
  source: 消防法施行令 第11条第3項第2号イ; 消防法施行規則 第12条第2項
  duties: [{least_mpa: 0.25, most_mpa: 0.7, flow_lpm: 60, pump_lpm: 70, water_m3: 1.2}]
  hoses: null

hydrant_2_wide:
  <<: *hydrants
  source: 消防法施行令 第11条第3項第2号ロ; 消防法施行規則 第12条第3項
  duties: [{least_mpa: 0.17, most_mpa: 0.7, flow_lpm: 80, pump_lpm: 90, water_m3: 1.6}]
  hoses: null

hydrant_outdoor:
  <<: *hydrants
  source: 消防法施行令 第19条第3項; 消防法施行規則 第22条第10号
  among: all
  duties: [{least_mpa: 0.25, most_mpa: 0.6, flow_lpm: 350, pump_lpm: 400, water_m3: 7}]
  hoses: {flow_lpm: 400, per_100m: {50: 20, 65: 6}, usual_size_mm: 65, usual_length_m: 40}

other:
  source: 消防法施行規則 第16条, 第18条, 第31条
  outlets: nozzles
  among: floor
  analysis: search
  floor_caps_count: false
  stated: true
