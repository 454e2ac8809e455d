# The kinds of pipe. A material comes in the sizes that bores.csv lists for it, and in `more_sizes`, for which the
# submission must state the bore. One with no size listed anywhere takes any nominal size.
#
# tables:  the material whose rows it uses in bores.csv and in the tables of equivalent lengths
# a_sizes: the A size that heads the notice's column for each Su size (notice 別表第4)
# usual_bores: in mm, for a pipe that states no bore of its own
# lined:   SPlash reads its flows from 表7-9 and not 表7-10
SGP: {}
SGPW: {tables: SGP}
STPG-20: {more_sizes: [250A, 300A, 350A]}
STPG-40: {}
STPG-60: {}
STPG-80: {}
SUS-TPD:
  a_sizes: {30Su: 25A, 40Su: 32A, 50Su: 40A, 60Su: 50A, 75Su: 65A, 80Su: 80A, 100Su: 100A, 125Su: 125A,
            150Su: 150A, 200Su: 200A, 250Su: 250A, 300Su: 300A}
  # Below the notice's table: the A size of the nearest outside diameter.
  counts_as: {13Su: 10A, 20Su: 15A, 25Su: 20A}
SUS-TP-5S: {}
SUS-TP-10S: {}
SUS-TP-20S: {}
SUS-TP-40: {}
SGP-V: {lined: true, more_sizes: [65A, 80A, 100A, 125A, 150A]}
SGP-P: {lined: true, more_sizes: [65A, 80A, 100A]}
VP: {more_sizes: [65A, 75A, 100A, 125A, 150A]}
HTVP: {}
# 水道用ポリエチレン二層管 1種 and 2種 (JIS K 6762), and 水道用 PEX M種 (JIS K 6787), from the makers' associations
PE: {usual_bores: {13A: 14.5, 20A: 19.0, 25A: 24.0, 30A: 30.8, 40A: 35.0, 50A: 44.0}}
PE-2: {usual_bores: {13A: 16.5, 20A: 21.0, 25A: 27.0, 30A: 34.0, 40A: 39.0, 50A: 50.0}}
PEX: {usual_bores: {10A: 9.8, 13A: 12.8, 16A: 16.2, 20A: 21.2, 25A: 26.0, 30A: 32.1, 40A: 36.8, 50A: 46.1}}
PB: {}
SSP: {}
other: {}
