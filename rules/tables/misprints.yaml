# Misprints in published tables. The checker never calculates with them: it names one when a sheet has copied it.

# All 43 figures of that column in 別表9-2 fit 62.3 mm. 64.3 mm is the bore of Sch60.
- {table: 審査基準 別表9-1, material: STPG-80, size: 65A, printed_mm: 64.3}
# All 64 figures of that column in 別表9-2 fit 95.6 mm.
- {table: 審査基準 別表9-1, material: SUS-TP-10S, size: 90A, printed_mm: 95.3}

# Metres in 100 m. The formula, and 表12 of the same handbook, give 0.93 and 3.36.
- {table: 消防用設備 handbook 2.19 表2, material: SGP, size: 50A, flow_lpm: 70, printed_m: 0.98}
- {table: 消防用設備 handbook 2.19 表2, material: SGP, size: 50A, flow_lpm: 140, printed_m: 3.71}
