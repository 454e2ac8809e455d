# Editions of 配管の摩擦損失計算の基準, oldest first. The day of submission picks one.
#
# coefficients:        k in h = k · Q^1.85 / D^4.87 · (L + Le) / 100, for the materials that the edition names
# usual_c_factors:     C for the general formula, where the submission states none
# lengths:             the `edition` column of notice_equivalent_lengths.csv, beside the rows marked `all`
# others_as:           the edition gives nothing for other materials: calculate as this one, and ask for review
# older_buildings_may: a building that stood or was being built on the first day may keep this edition
- id: "1976"
  source: 昭和51年消防庁告示第3号
  coefficients: {SGP: 1.2, STPG-20: 1.2, STPG-40: 1.2, STPG-60: 1.2, STPG-80: 1.2}
  lengths: "2008"
  others_as: "2008"

# The day of promulgation. Its commencement has not been confirmed.
- id: "2008"
  from: 2008-12-26
  source: 平成20年消防庁告示第32号 第2
  coefficients: {SGP: 1.2, STPG-20: 1.2, STPG-40: 1.2, STPG-60: 1.2, STPG-80: 1.2,
                 SUS-TPD: 1.0, SUS-TP-5S: 1.0, SUS-TP-10S: 1.0, SUS-TP-20S: 1.0, SUS-TP-40: 1.0}
  usual_c_factors: {SGPW: 120}
  lengths: "2008"

- id: "2016"
  from: 2016-04-01
  source: 平成28年消防庁告示第7号, and its 附則
  coefficients: {SGP: 1.2, SGPW: 1.2, STPG-20: 1.2, STPG-40: 1.2, STPG-60: 1.2, STPG-80: 1.2,
                 SUS-TPD: 0.9, SUS-TP-5S: 0.9, SUS-TP-10S: 0.9, SUS-TP-20S: 0.9, SUS-TP-40: 0.9}
  lengths: "2016"
  older_buildings_may: "2008"
  # A claimed coefficient this close to the older edition's shows that the submitter chose it.
  choice_shown_within: 0.005
