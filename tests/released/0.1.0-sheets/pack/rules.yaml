format: haikan-rules/1
name: A made-up pack
rules:
  - id: city.curve
    title: Head at no flow
    source: A made-up standard
    subject: system
    value: curve_head_m(0)
    at_most: 1.3 * rated_head_m
    confirm_if_missing: scope == "route"
    review_if_passed:
      - {when: value < rated_head_m, reason: The curve is below the rating.}
      - {when: not pump_certified, reason: The pump is not certified.}
confirm:
  - {id: city.curve, when: "false", text: "The head at no flow is at most {1.3 * rated_head_m} m."}
