# The names that the files in examples/starters/ use, and their Japanese.
shop: {en: "Example: a shop", ja: 記入例：店舗}
water_spray_in_a_store: {en: "Example: water spray in a store", ja: 記入例：倉庫の水噴霧消火設備}
three_storey_factory: {en: "Example: a three-storey factory", ja: 記入例：3階建ての工場}
three_storey_hotel: {en: "Example: a three-storey hotel", ja: 記入例：3階建てのホテル}
three_storey_school: {en: "Example: a three-storey school", ja: 記入例：3階建ての学校}
warehouse_yard: {en: "Example: a warehouse yard", ja: 記入例：倉庫の敷地}
group_home: {en: "Example: a group home", ja: 記入例：グループホーム}
foot_valve: {en: foot valve, ja: フート弁}
pump: {en: pump, ja: ポンプ}
riser: {en: riser, ja: 立管}
main: {en: main, ja: 本管}
entry: {en: entry, ja: 引込}
branch: {en: branch, ja: 分岐}
valve: {en: valve, ja: 電動弁}
living_room: {en: living room, ja: 居間}
hall: {en: hall, ja: 廊下}
panel_1: {en: panel 1, ja: 制御盤1}
bedroom_1: {en: bedroom 1, ja: 居室1}
bedroom_2: {en: bedroom 2, ja: 居室2}
bedroom_3: {en: bedroom 3, ja: 居室3}
bedroom_4: {en: bedroom 4, ja: 居室4}
bedroom_5: {en: bedroom 5, ja: 居室5}
bedroom_6: {en: bedroom 6, ja: 居室6}
bedroom_7: {en: bedroom 7, ja: 居室7}
bedroom_8: {en: bedroom 8, ja: 居室8}
seven_storey_office: {en: "Example: a seven-storey office", ja: 記入例：7階建ての事務所}
car_park: {en: "Example: a car park", ja: 記入例：駐車場の泡消火設備}
basement_store: {en: "Example: a basement store", ja: 記入例：地階の倉庫}
inlet: {en: inlet, ja: 送水口}
