format: haikan-rules/1
name: A made-up pack
settings:
  - {systems: [foam], source: A made-up standard, zones_at_once: 2, zones_for_water: 2, margin: 1.1}
  - systems: [standpipe]
    source: A made-up standard
    flow_per_outlet_lpm: 400
    outlets_at_once: 2
    hose_loss_m: 8
    inlet_length_m: 38.3
    most_inlet_mpa: 1.5
  - {systems: [hydrant_1], source: A made-up standard, from_storeys: 5, floors_at_once: 2, hoses: {flow_lpm: 150, per_100m: {40: 14}}}
  - {systems: [sprinkler], source: A made-up standard, auxiliary_flow_lpm: 70, outlets_by_size: {25A: 2, 32A: 3}, heads_on_branch: 5}
rules:
  - id: city.riser
    title: Size of a riser
    source: A made-up standard
    confirmed_from: 2020-04-01
    subject: pipe
    when: role == "riser" and known(rise_m)
    value: nominal_size
    at_least: 65
