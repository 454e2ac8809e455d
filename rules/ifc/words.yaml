# The words by which a model's names are understood. A facts file adds to them under `words`, in this same shape.
#
# A word is looked for anywhere in a name. Width, letter case, hyphens, spaces and ー are ignored, and an English word
# must stand whole. The words for materials, sizes and fittings in ../spellings.yaml count too.

# What an element is, where its class does not say. The last word in a name decides: ポンプ用仕切弁 is a valve.
parts:
  head: [スプリンクラーヘッド, SPヘッド, 散水ヘッド, 閉鎖型ヘッド, 開放型ヘッド, 泡ヘッド, 水噴霧ヘッド, ヘッド,
         sprinkler head, fire sprinkler, pendent, pendant sprinkler, upright sprinkler, sidewall sprinkler]
  hydrant: [消火栓, 消火栓箱, 消火栓弁, 補助散水栓, 放水口, hydrant, hose reel, hose cabinet]
  pump: [ポンプ, 加圧送水装置, pump]
  tank: [水槽, タンク, tank, cistern]
  valve: [弁, バルブ, 止水栓, コック, ストレーナ, メーター, 量水器, 流水検知装置, チャッキ, valve, strainer, meter]
  fitting: [エルボ, チーズ, ティー, クロス, ベンド, ソケット, レジューサ, レデューサ, 継手, フランジ, ユニオン, ニップル, ブッシング,
            カップリング, キャップ, プラグ, ヘッダー, バルブソケット, バルブ用ソケット, メーターユニオン,
            elbow, tee, cross, bend, socket, reducer, coupling, fitting, flange, union, nipple, bushing, cap, plug, transition,
            valve socket, valve adapter, adapter, connector, joint, ジョイント, アダプタ, übergang, muffe]
  # These two draw no water in a fire. A fire-protection terminal that bears a fixture's name is named for its room.
  terminal: [送水口, 圧力計, 連成計, 圧力スイッチ, 末端試験弁, 末端試験装置, gauge, pressure switch, breeching inlet, fire department connection]
  fixture: [流し, 便器, 洗面器, 手洗器, 水栓, 蛇口, 給水栓, シャワー, シャワーヘッド, 給湯器, 湯沸器, 洗濯機,
            sink, basin, toilet, faucet, shower, water heater]
  pipe: [直管, 巻出し管, 巻出管, 立上り管, 立下り管, pipe segment]
  ignore: [ダクト, ケーブル, 電線, 電線管, ケーブルラック, 支持, 吊り, 吊金具, 架台, 基礎, 保温, スリーブ, 盤, 標識, 消火器, ヘッドライト, ヘッドボード,
           duct, cable, conduit, tray, hanger, support, clamp, insulation, sleeve, panel, sign, extinguisher]

# These decide only where no word above is found, in this order: スプリンクラー配管 is a pipe.
loose_parts:
  pipe: [管, パイプ, pipe, piping, tube]
  head: [スプリンクラー, sprinkler, sprinklers]

# The kind of a valve or other device. The longest word decides. `other` has no length in the tables.
fittings:
  gate_valve: [ゲート, 仕切, gate, os&y]
  globe_valve: [グローブ, 玉形, 玉型, globe]
  check_valve: [逆止, check, non return]
  socket: [径違い, 異径, ブッシング, 片落, transition, bushing]
  other: [バタフライ, ボール弁, ボールバルブ, 減圧弁, 減圧逆止弁, 逆流防止, フート弁, フートバルブ, オリフィス, 電動弁, 電磁弁, 一斉開放弁,
          フレキシブル, 可とう, 可撓, 防振継手, 伸縮継手, メーター, 量水器, 流量計,
          butterfly, ball valve, pressure reducing, backflow, double check, foot valve, orifice, deluge, solenoid,
          flexible, expansion joint, meter]

# Parts and systems that the reading treats in a way of their own.
marks:
  flow_detector: [流水検知装置, 流水検知器, アラーム弁, 自動警報弁, alarm valve, alarm check valve, flow detector]
  valve_unit: [電動弁ユニット, valve unit]
  flexible: [フレキ, 巻出, flex, flexible]
  fire_system: [消火, スプリンクラー, 連結送水, 連結散水, 水噴霧, sp, splash, fp, fire, fireprotection, sprinkler, sprinklers,
                hydrant, standpipe]
  # In the class of heads, but on no pipe.
  portable: [消火器, 消火バケツ, 消火用バケツ, 消火砂, 防火毛布, 消火布, 標識, extinguisher, extinguishers, fire extinguisher, fire blanket, fire bucket,
             feuerlöscher]
  # These count only on a straight part in the class of fittings.
  valve_tag: [cv, chv, gv, glv, bv, bfv, sv, mv, av, fv, prv, nrv]
  normally_closed: [常時閉, 常閉, normally closed, normally shut, 閉止板, 閉止フランジ, 盲フランジ, blind flange, spectacle blind]
  opens_in_a_fire: [一斉開放弁, 予作動, deluge, preaction, pre action]
  pressure_reducing: [減圧, prv, pressure reducing]
  not_permanent: [撤去, 解体, 仮設, 将来, 休止, 廃止, 残置, demolish, demolished, demolition, to be removed, temporary, future,
                  abandoned, disused]
  lagging: [保温, 断熱, insulation, lagging, covering common]
  threaded: [ねじ, ネジ, threaded, screwed]

# The whole values of a status. Any other in a standard property set is a doubt.
statuses:
  demolished: [demolish, demolished, to be demolished, removed, to be removed, 撤去, 既設撤去, 既存撤去, 解体]
  in_service: [new, existing, active, 新設, 新規, 既設, 既存, 既設流用, 増設, 移設]
  unset: [unset, notknown, not known, notdefined, none, n/a, "", なし, 無し, keine, aucun, aucune]

# The whole names of spaces that are no rooms.
no_rooms: [GFA, gross floor area, gross area, 延床面積, 延べ面積, 延べ床面積, 床面積, plenum, ceiling void, 天井裏, 天井内]

# Material names beyond those in ../spellings.yaml.
materials:
  other: [銅管, 被覆銅管, 鋳鉄管, ダクタイル, copper, kupfer, cast iron, ductile, cpvc]

# Names that tell only the family of a material. The longest word decides.
material_families:
  carbon_steel:
    words: [炭素鋼, 鋼管, steel, carbon steel]
    materials: [SGP, SGPW, STPG-20, STPG-40, STPG-60, STPG-80, SGP-V, SGP-P]
  pressure_steel:
    words: [STPG, G3454, 圧力配管用炭素鋼]
    materials: [STPG-20, STPG-40, STPG-60, STPG-80]
  lined_steel:
    words: [ライニング, ライニング鋼管, lined steel]
    materials: [SGP-V, SGP-P]
  stainless:
    words: [ステンレス, ステンレス鋼管, SUS, stainless, stainless steel]
    materials: [SUS-TPD, SUS-TP-5S, SUS-TP-10S, SUS-TP-20S, SUS-TP-40, SSP]
  resin:
    words: [塩ビ, 塩化ビニル, 樹脂, ポリエチレン, PVC, plastic, polyethylene]
    materials: [VP, HTVP, PEX, PB, other]

# Names for a size, such as `25A: [枝管]`. Names that spell a size (25A, 30Su, DN25, φ25, 1B) need no entry.
sizes: {}

# The whole names of properties, in any property set. Of those that an element has, the first here counts.
properties:
  size: [NominalDiameter, Nominal Size, 呼び径, 呼び, 管径, 口径, 配管サイズ, サイズ, 接続口径, DN, NPS, Pipe Size, Size,
         Diameter, 直径]
  outside_diameter: [OuterDiameter, Outside Diameter, 外径, 管外径]
  material: [管種, 管材, 配管材, 配管材料, Pipe Material, Pipe Segment, 配管セグメント, 材質, 材料, マテリアル, Material, 規格]
  length: [Length, 長さ, 配管長, 管長]
  system: [System Name, System Type, System Classification, 系統名, 系統, 用途, 配管用途, システム名, システムタイプ, システム分類]
  inside_diameter: [InnerDiameter, Inside Diameter, 内径, 管内径]
  lagging_thickness: [Insulation Thickness, 保温厚, 保温厚さ, 断熱材の厚さ]
  roughness: [InteriorRoughnessCoefficient, Roughness]
  joint: [ConnectionType, EndStyleTreatment, 接合方法, 接続方法, 接続タイプ]
  status: [Status, Renovation Status, 工事区分, 改修区分, ステータス, 状態]
  phase_demolished: [Phase Demolished, 解体フェーズ, 解体されるフェーズ]
  normally_open: [IsNormallyOpen, Normally Open, 常時開]
  normally_closed: [IsNormallyClosed, Normally Closed, 常時閉]
  opening: [PercentageOpen]
  valve_mechanism: [ValveMechanism]
  valve_pattern: [ValvePattern]
  valve_purpose: [IsolatingPurpose]
  downstream_pressure: [DownstreamPressure]
  flow_coefficient: [FlowCoefficient, Cv値, Kv値]
  loss_factor: [FittingLossFactor]
  pressure_drop: [FinalResistance, NominalPressureDrop, MaximumPressureLoss]
  discharge: [DischargeFlowRate, 放水量]
  discharge_pressure: [ResidualFlowingPressure, 放水圧力]
  k_factor: [DischargeCoefficient, K Factor, K値]
  response: [Response]
  sprinkler_type: [SprinklerType]
  hose_length: [HoseLength]
  pump_flow: [FlowRateRange]
  pump_pressure: [FlowResistanceRange]
  capacity: [EffectiveCapacity, 有効容量, 有効水量, NominalCapacity, TankNominalCapacity]
  ceiling_height: [FinishCeilingHeight, 天井高, 天井高さ, Ceiling Height]
  height: [Height]
  floor_area: [NetFloorArea, GrossFloorArea]
  is_external: [IsExternal]
