# Outside diameters in mm, from makers' catalogues, for the materials that have none in ../tables/bores.csv.
# They serve only to tell a pipe's size from its shape; no loss is calculated from them. Any other size of steel pipe
# has the outside diameter of SGP.
VP: &vp {13A: 18, 16A: 22, 20A: 26, 25A: 32, 30A: 38, 40A: 48, 50A: 60, 65A: 76, 75A: 89, 100A: 114, 125A: 140, 150A: 165}
HTVP: *vp
SUS-TPD: {13Su: 15.88, 20Su: 22.22, 25Su: 28.58, 30Su: 34.0, 40Su: 42.7, 50Su: 48.6, 60Su: 60.5, 75Su: 76.3, 80Su: 89.1,
          100Su: 114.3, 125Su: 139.8, 150Su: 165.2, 200Su: 216.3, 250Su: 267.4, 300Su: 318.5}
SSP: {13A: 15.88, 20A: 22.22, 25A: 28.58, 30A: 34.0, 40A: 42.7, 50A: 48.6}
PEX: &resin {10A: 13, 13A: 17, 16A: 22, 20A: 27, 25A: 34}
PB: *resin
