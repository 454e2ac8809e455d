# The figures that a doubt can name, other than single fields.
curve_flow_lpm: {en: The greatest flow on the pump curve, ja: 性能曲線の最大の吐出量}
curve_head_m: {en: The greatest head on the pump curve, ja: 性能曲線の最大の全揚程}
rise_m: {en: A node's height above or below the supply, ja: 加圧送水装置と節点の高低差}
bore_mm: {en: A pipe's bore for its size, ja: 呼びに対する配管の内径}
hose_loss_m: {en: A hose's loss, ja: ホースの損失水頭}
outline_m: {en: A room's width, ja: 室の輪郭の大きさ}
drain_fall_m: {en: The fall from a valve unit to its drain's outlet, ja: 電動弁と排水管の出口の高低差}

fittings_only_claimed:
  en: "{pipes} claim an equivalent length but list no fittings, so none were counted. List the fittings."
  ja: "{pipes} は等価管長の記載がありますが、管継手・バルブ類の記入がないため、再計算に含まれていません。種別ごとの個数を記入してください。"
narrow_at_supply:
  en: "The route was read as starting in size {first} at the supply and ending in size {last}. Confirm its direction and its flows."
  ja: "加圧送水装置側が呼び {first}、末端側が呼び {last} の経路として読みました。経路の向きと流量を確認してください。"
auxiliary_unused: {en: Only a sprinkler system has auxiliary hydrants., ja: 補助散水栓を設けられるのはスプリンクラー設備だけです。}
