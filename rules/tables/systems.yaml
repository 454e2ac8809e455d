# One profile for each type of system. In each list the first row whose `when` fits the design is used. The last row of
# `duties` and of `counts` has no `when`.
#
# outlets:    heads, hydrants or nozzles
# among:      the outlets that open together: those of a floor, of a room, or all
# analysis:   `search` for the worst outlets, or `zones` for SPlash's Pa to Pd
# stated:     the submission, or a department's settings, give whichever of flow, pressure and count the law does not
# head_classes: the kind of head and of building decide the duty
# usual_head: the kind of head where none is stated
# fed_by_inlet: a fire engine supplies it, so it stores no water
# floor_caps_count: a floor or room with fewer outlets than the count needs a pump and water for only those
# one_floor:  the kinds of building whose levels are tiers, and not floors
# pairs_within_m: two outlets that are known to be farther apart than this do not open together
# riser_size: the least A size of a riser of the main
# valve_size: the usual A size of a hydrant's own valve. It is no rule, but sizing chooses no smaller pipe on the way to one
# booster_outlets: a pump serves the outlets of two adjacent floors, up to so many
# duties:     least_mpa, most_mpa at an outlet; flow_lpm, pump_lpm, water_m3 for each outlet open at once;
#             k_factor in Q = K · √(10 P), for the highest pressure. With `water_outlets` the water is for so many of those
#             installed, and `water_in_all_m3` is for the whole system. `tall_water_m3` is for each head of the fullest floor,
#             where a stage may be on the floor `tall_from_storeys` or above
# counts:     outlets open at once (規則第13条の6第1項; 令第11条, 第19条). `tall` replaces `count` from `tall_from_storeys`,
#             and `more_if_dry` multiplies it by `dry_factor`. With `zones`, all the heads of so many zones open
# radii:      the horizontal distance that a head covers, or a hydrant reaches
# densities:  the least flow on each m² of a zone. The water is that flow for `minutes` on an `area`, with the volume of
#             the pipes if it `fills_pipes`
# heads_by_size: the most heads that a pipe of each A size may feed
# hoses:      loss in 100 m, in m, for each size (消防用設備 handbook 2.19 表1, 表6). A stated loss far below that of the
#             usual hose is doubted
# auxiliary:  the profile of its 補助散水栓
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
  riser_size: 50
  duties:
    - when: {occupancy: [rack_1_3, rack_4], exception: [rack_baffles]}
      relaxed: rack_baffles
      <<: &rack {least_mpa: 0.1, most_mpa: 1.0, flow_lpm: 114, pump_lpm: 130, water_m3: 3.42}
      water_m3: 2.28
    - {when: {occupancy: [rack_1_3, rack_4]}, <<: *rack}
    - {when: {head: [small_room]}, least_mpa: 0.1, most_mpa: 1.0, flow_lpm: 50, pump_lpm: 60, water_m3: 1.0}
    - when: {head: [open], care: true, under_m2: 1000}
      <<: &standard {least_mpa: 0.1, most_mpa: 1.0, flow_lpm: 80, pump_lpm: 90, water_m3: 1.6}
      water_outlets: 4
    # 1.6 m³ for each of 1.6 times the heads of the largest zone
    - {when: {head: [open]}, <<: *standard, water_m3: 2.56, tall_water_m3: 1.6}
    - *standard
  counts:
    - {when: {head: [open]}, zones: 1}
    - {when: {occupancy: [rack_1_3], head: &quick [quick_2_3, quick_2_6, quick_2_8]}, count: 24, more_if_dry: true}
    - {when: {occupancy: [rack_1_3]}, count: 30, more_if_dry: true}
    - {when: {occupancy: [rack_4], head: *quick}, count: 16, more_if_dry: true}
    - {when: {occupancy: [rack_4]}, count: 20, more_if_dry: true}
    - {when: {head: [small_room], exception: [small_care_facility], under_m2: 1000}, count: 4, relaxed: small_care_facility}
    - {when: {head: [small_room], care: true, under_m2: 1000}, count: 4}
    - {when: {head: [small_room]}, count: 8, tall: 12}
    - {when: {head: [sidewall]}, count: 8, tall: 12, more_if_dry: true}
    - {when: {occupancy: [combustibles], head: [standard]}, count: 20, more_if_dry: true}
    - {when: {occupancy: [combustibles]}, count: 16, more_if_dry: true}
    - {when: {occupancy: &ordinary [general, parking, road], head: &plain [standard, quick_2_3]}, count: 10, tall: 15, more_if_dry: true}
    - {when: {occupancy: *ordinary, head: [quick_2_8], from: 2025-07-30}, count: 7, tall: 11, more_if_dry: true}
    - {when: {occupancy: *ordinary}, count: 8, tall: 12, more_if_dry: true}
    - {when: {head: *plain}, count: 15, more_if_dry: true}
    - {when: {head: [quick_2_8], from: 2025-07-30}, count: 11, more_if_dry: true}
    - {count: 12, more_if_dry: true}
  # 令第12条第2項第2号イ; 規則第13条の2第3項, 第13条の3第2項第3号, 第13条の5. A quick head covers 1, 0.9 or 0.75 times its r.
  radii:
    - {when: {head: [open]}, radius_m: 1.7}
    - &small_room {when: {head: [small_room]}, radius_m: 2.6}
    - {when: {occupancy: [rack_1_3, rack_4]}, radius_m: 2.5}
    - {when: {occupancy: [combustibles], head: [quick_2_8]}, radius_m: 2.1}
    - {when: {occupancy: [combustibles], head: [quick_2_6]}, radius_m: 1.95}
    - &in_combustibles {when: {occupancy: [combustibles]}, radius_m: 1.7}
    - {when: {construction: [fireproof], occupancy: &above_ground [general, department_store, parking, road], head: [quick_2_8]}, radius_m: 2.8}
    - {when: {construction: [fireproof], occupancy: *above_ground, head: [quick_2_6]}, radius_m: 2.6}
    - &in_fireproof {when: {construction: [fireproof], occupancy: *above_ground}, radius_m: 2.3}
    - {when: {construction: [fireproof], use_class: [16の3], head: [quick_2_8]}, radius_m: 2.8}
    - {when: {construction: [fireproof], use_class: [16の3], head: [quick_2_6]}, radius_m: 2.6}
    - &in_fireproof_arcade {when: {construction: [fireproof], use_class: [16の3]}, radius_m: 2.3}
    - {when: {head: [quick_2_8]}, radius_m: 2.52}
    - {when: {head: [quick_2_6]}, radius_m: 2.34}
    - &elsewhere {radius_m: 2.1}
  auxiliary:
    source: 消防法施行規則 第13条の6第4項
    outlets: hydrants
    among: floor
    analysis: search
    floor_caps_count: true
    pairs_within_m: 30
    duties: [{least_mpa: 0.25, flow_lpm: 60}]
    counts: [{count: 2}]
    radii: [{radius_m: 15}]

mains_sprinkler: &mains
  source: 消防法施行規則 第13条の6第2項第2号, 第14条第1項第11号の2
  outlets: heads
  among: room
  analysis: search
  mains_connected: true
  usual_head: small_room
  floor_caps_count: true
  duties:
    - {when: {any_finish: [flame_retardant, other]}, least_mpa: 0.05, most_mpa: 1.0, flow_lpm: 30, pump_lpm: 35, k_factor: 30,
       water_m3: 0.6, water_outlets: 4}
    - &good_finish {least_mpa: 0.02, most_mpa: 1.0, flow_lpm: 15, pump_lpm: 20, k_factor: 30, water_in_all_m3: 1.2}
  counts: [{count: 4}]
  radii: [{when: {head: [open]}, radius_m: 1.7}, *small_room, *elsewhere]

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
  radii: [{radius_m: 25}]
  riser_size: 50
  valve_size: 40
  hoses: {flow_lpm: 150, per_100m: {40: 12, 50: 3}, usual_size_mm: 40, usual_length_m: 30}

hydrant_2:
  <<: *hydrants
  source: 消防法施行令 第11条第3項第2号イ; 消防法施行規則 第12条第2項
  duties: [{least_mpa: 0.25, most_mpa: 0.7, flow_lpm: 60, pump_lpm: 70, water_m3: 1.2}]
  radii: [{radius_m: 15}]
  riser_size: 32
  valve_size: 25
  hoses: null

hydrant_2_wide:
  <<: *hydrants
  source: 消防法施行令 第11条第3項第2号ロ; 消防法施行規則 第12条第3項
  duties: [{least_mpa: 0.17, most_mpa: 0.7, flow_lpm: 80, pump_lpm: 90, water_m3: 1.6}]
  riser_size: 40
  valve_size: 25
  hoses: null

hydrant_outdoor:
  <<: *hydrants
  source: 消防法施行令 第19条第3項; 消防法施行規則 第22条第10号
  among: all
  duties: [{least_mpa: 0.25, most_mpa: 0.6, flow_lpm: 350, pump_lpm: 400, water_m3: 7}]
  radii: [{radius_m: 40}]
  valve_size: 65
  hoses: {flow_lpm: 400, per_100m: {50: 20, 65: 6}, usual_size_mm: 65, usual_length_m: 40}

standpipe:
  source: 消防法施行令 第29条; 消防法施行規則 第31条
  outlets: hydrants
  among: all
  analysis: search
  floor_caps_count: true
  stated: true
  fed_by_inlet: true
  booster_outlets: 3
  valve_size: 65
  duties: [{least_mpa: 0.6, pump_lpm: 800}]
  radii: [{when: {occupancy: [road]}, radius_m: 25}, {when: {use_class: ["18"]}, radius_m: 25}, {radius_m: 50}]

water_spray: &spray
  source: 消防法施行規則 第16条, 第17条
  outlets: nozzles
  among: floor
  analysis: search
  floor_caps_count: true
  stated: true
  riser_size: 50
  counts: [{when: {occupancy: [parking, road]}, zones: 2}, {zones: 1}]
  densities:
    - {when: {occupancy: [combustibles]}, lpm_per_m2: 10, minutes: 20, area: all_zones, up_to_m2: 50}
    - {when: {occupancy: [parking]}, lpm_per_m2: 20, minutes: 20, area: all_zones, up_to_m2: 50}
    - {when: {occupancy: [road]}, lpm_per_m2: 20, minutes: 20}

foam:
  <<: *spray
  source: 消防法施行規則 第18条
  counts: [{zones: 1}]
  densities:
    - &foam {when: {occupancy: [combustibles]}, lpm_per_m2: 6.5, minutes: 10, fills_pipes: true}
    - {<<: *foam, when: {occupancy: [road], foam_agent: [protein]}, lpm_per_m2: 6.5, area: 80}
    - {<<: *foam, when: {occupancy: [road], foam_agent: [synthetic]}, lpm_per_m2: 8.0, area: 80}
    - {<<: *foam, when: {occupancy: [road], foam_agent: [aqueous_film]}, lpm_per_m2: 3.7, area: 80}
    - {<<: *foam, when: {foam_agent: [protein]}, lpm_per_m2: 6.5}
    - {<<: *foam, when: {foam_agent: [synthetic]}, lpm_per_m2: 8.0}
    - {<<: *foam, when: {foam_agent: [aqueous_film]}, lpm_per_m2: 3.7}

basement_spray:
  source: 消防法施行規則 第30条の3
  outlets: heads
  among: floor
  analysis: search
  floor_caps_count: true
  stated: true
  fed_by_inlet: true
  usual_head: open
  counts: [{zones: 1}]
  radii: [{when: {head: [open]}, radius_m: 3.7}, *in_combustibles, *in_fireproof, *in_fireproof_arcade, *elsewhere]
  heads_by_size: {32: 1, 40: 2, 50: 3, 65: 5, 80: 10}

other:
  source: 消防法施行規則 第16条, 第18条, 第31条
  outlets: nozzles
  among: floor
  analysis: search
  floor_caps_count: false
  stated: true
