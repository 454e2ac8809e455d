# The words by which a contractor's sheet is read. docs/sheets.md says how a user adds words without changing this file.
#
# Each pattern is a regular expression that is looked for in a heading or label, after its unit, spaces, brackets, hyphens,
# slashes and ー are taken out, in lower case and katakana. In each list the first row that fits is used.

# For each kind of quantity: its units, and what one is worth in m, MPa, m/100 m, L/min, m³ or m². A gradient in units of
# pressure is in MPa/100 m.
units:
  length: {m: 1, mAq: 1, mH2O: 1, メートル: 1, cm: 0.01, mm: 0.001}
  pressure: {MPa: 1, kPa: 0.001, Pa: 0.000001, kgf/cm2: 0.1, kg/cm2: 0.1}
  gradient: {m/100m: 1, mAq/100m: 1, /100m: 1, m/m: 100, mAq/m: 100, ‰: 0.1, 0/00: 0.1, o/oo: 0.1, mm/m: 0.1, mmAq/m: 0.1, m/km: 0.1,
             m/1000m: 0.1}
  pressure_gradient: {MPa/100m: 1, MPa/m: 100, kPa/m: 0.1, kPa/100m: 0.001, Pa/m: 0.0001}
  flow: {L/min: 1, L/分: 1, lpm: 1, L/m: 1, リットル/分: 1, リットル毎分: 1, L/s: 60, L/sec: 60, L/秒: 60, m3/min: 1000, m3/分: 1000,
         m3/h: 16.6666667}
  volume: {m3: 1, m^3: 1, 立米: 1, 立方メートル: 1, t: 1, トン: 1, L: 0.001, リットル: 0.001}
  area: {m2: 1, m^2: 1, 平米: 1, 平方メートル: 1}
  speed: {m/s: 1, m/sec: 1, m/秒: 1}
  count: {個: 1, ケ: 1, ヶ: 1, コ: 1, 箇所: 1, ヶ所: 1, 個所: 1, 台: 1, 基: 1, 本: 1, 栓: 1, 口: 1, pcs: 1}
  share: {"%": 1}
  power: {kW: 1}
  size: {A: 1, Su: 1, B: 1, φ: 1}

# What a column of the table may be, the likeliest first. The arithmetic chooses among several.
columns:
  - [summary, '^(記号|数値|値|算定値|計算値|計算式|算式)$']
  - [note, '備考|摘要|記事|メモ|判定|^(階|階数|フロア|部位|場所|位置|区分|用途|系統|注記?|特記|適用|コメント|remarks?|notes?)$']
  - [price, '単価|金額']
  - [number, '^(no\.?|番号|項番|連番|行|#|順|順番)$']
  - [from, '始点|起点|^(自|から|カラ|from|上流|上流側|区間自|区間カラ)$|区間.*(自|from)$']
  - [to, '終点|^(至|マデ|to|下流|下流側)$|区間.*(至|マデ|to)$']
  - [flow, '^(?!.*(当|アタリ|単位|径|損失)).*(流量|水量|吐出量)q?$']
  - [outlets, '(ヘッド|個数|栓).*(累計|累積)|(累計|累積).*(ヘッド|個数)']
  - [running, '累計|累積|累加|積算|通算|cumul']
  - [speed, '流速|velocity|^v$']
  - [bore, '^(?!.*(呼|口径)).*内径|^id$|bore']
  - [c_factor, '流量係数|流速係数|^c値?$']
  - [size, '口径|管径|パイプ径|呼ビ|呼径|呼称|サイズ|^管?寸法$|size|^dia(meter)?\.?$|^(d|径|dn|φ)$']
  - [material, '管種|材質|管材|配管材|管ノ種|配管種|使用配?管|material']
  - [joint, '接合|接続|継手(形式|方式)']
  - [unit_loss, '単位(長サ?)?(摩擦|圧力|配管)?(損失|抵抗|圧損|水頭)|損失(水頭)?(係数|率)|勾配|コウ配|動水傾|抵抗(係数|率)|摩擦係数|損失定数|(m|メートル)(当|アタリ|ニツキ|毎)|unitloss|gradient|lossper|^[ir]$']
  - [coefficient, '^(係数|定数|管係数|算式ノ?係数)k?$']
  - [each_flow, '(個|栓|ヘッド)(当|アタリ).*(水量|流量)|単位(水量|流量|放水量)']
  - [each, '単位(相当|等価|換算)|(m|長サ?)個$|(個|ヶ|ケ|所|単位)(当|アタリ|分)|^1(個|ヶ|ケ)|^(単長|単位長サ?|単位値|単|基準長)$|each']
  - [outlets, '開放|同時|作動|受ケ?持|担当|負担|(ヘッド|栓|放水口|sp)ノ?個?数|放水個数|heads|outlets']
  - [flow, '流量|水量|flow|^q$']
  - [head, '所要(水頭|圧)|必要(水頭|圧)|水頭計|^(全水頭|区間水頭)$']
  - [rise, '立チ?上ゲ|立チ?上ガ?リ?高|高低差|標高差|レベル差|落差|高サ|実揚程|位置水頭|静水頭|rise|elevation']
  - [loss unit_loss, '損失|圧損|(区間|摩擦|配管)抵抗|^抵抗|摩擦水頭|loss|^(水頭|h|hf|δp|δh)$']
  - [fitted total, '(継手|弁類|バルブ|局部|器具|用具|付属|附属).*(長|計|相当|換算)|長サ?(局部|継手|弁類|バルブ|器具)|^局部(抵抗)?$']
  - [total length, '^(延長|管長|管延長)合?計$']
  - [total, '(合計|総|全|計算|延ベ|有効).*長|長サ?ノ?(ノ合計|合計)$|l\+l|totall|totalequiv']
  - [fitted total, '相当|等価|直管換算|equiv|^(l''|l′|le|l2)$']
  - [total fitted, '換算']
  - [length rise, '立チ?上ガ?リ|垂直']
  - [length, '直管|実長|管長|延長|実管|配管長|パイプ長|直線|距離|横引|水平|straight|pipelength|^(l|l1)$']
  - [length total fitted, '長サ|length']
  - [total fitted loss, '^(区間)?(計|小計|合計|total|subtotal)$']
  - [count, '個数|数量|員数|所数|台数|使用数|^(数|個|[ヶケ個カ]所|ヶ|n|qty|quantity|count)$']
  - [item, '継手|弁類|バルブ|用具|器具|品名|品目|部材|部品|役物|付属|附属|内訳|fitting|^(名称|種目|構成|種類|種別|項目|内容|item)$']
  - [name, '区間|経路|管路|節点|地点|測点|計算点|点間|管(名|番号|no)|ルート|ノード|ポイント|箇所|部分|区画|系統|符号|section|^(配管|node)']
  - [unit, '^単位$']

# Under or beside the name of a fitting.
fitting_parts:
  - [each, '単位|^m個$|個当|アタリ|個分|^単|^1(個|ヶ|ケ)|^@$|each']
  - [count, '個数|数量|員数|所数|台数|使用数|^(数|個|[ヶケ個箇カ]所|ヶ|ケ|コ|台|n|qty|count)$']
  - [sum, '^(小計|計|合計|延長?|延ベ|total|subtotal)$|長サ?(計|合計|小計)$']
  - [length, '相当|等価|換算|^(長サ?|管長|le?|length)$']

# The rows of a block, other than fittings.
items:
  - [fitted, '(継手|弁類|局部|相当長?|等価管?長).*計$|^(継手|弁類|局部).*長サ?$']
  - [total, '^(区間)?(計|小計|合計|total|subtotal)$|合計長|全長|換算長|総長|延長計']
  - [length, '^(配管)?(直管|直線|配管|パイプ|管|実長|実?管長|.{0,6}(鋼|給水|ビ|ビニル|ガス)管|sgp.{0,3}|(hi)?vp|pipe|straight)(部|長|長サ|実長|延長)?(l|sgp|横引キ?|立チ?上リ|立管)?$|^直管[a-z\d~→]{2,7}$']

# A fitting's name is made up wholly of these, and is then told by the rows below. `meter` is settled by the rest of the sheet.
fitting_words: '送水口|双口|45|90|180|度|エルボウ?|エル|elb(?!ow)|直角|ベンド|曲ガ?リ|曲管|リタン|チーズ|ティーズ?|t字|丁字|クロス|ストレート|分流|分岐|直流|直通|直進|通シ|分|直|又ハ|マタハ|及ビ|ソケット|レ(ジ|デ)ューサ|径違イ|異径|仕切リ?|ゲート|スルース|止水|制御|逆止メ?|チャッキ|チェック|スイング|スウィング|アングル|玉|グローブ|フート|フード|フット|底|ストレーナ付キ?|吸込|消火栓|開閉|屋内|屋外|分水栓|サドル|付キ?|水道|メーター|量水器|軸流|接線流|縦|タテ|羽根車|巻キ?出シ?|フレキシブル|フレキ|配管|継手|バルブ|弁|管|形|型|式|部|類|等|相当|扱イ|トシテ|elbow|tee|gate|check|angle|foot|valve|run|branch|el|gv|ch?v|fv|av|hv|g\.v\.?|c\.v\.?|f\.v\.?|tr|[eltbgc]'
fittings:
  - [foot_valve, 'フート|フード|フット|底弁|f\.?v|foot']
  - [meter_axial, '(メーター|量水器).*軸流|軸流.*(メーター|量水器)']
  - [meter_tangential, '(メーター|量水器).*接線流|接線流.*(メーター|量水器)']
  - [meter, 'メーター|量水器']
  - [saddle, '分水栓|サドル']
  - [inlet, '送水口']
  - [flexible_pipe, '巻キ?出|フレキ']
  - [angle_valve, '^(?!.*止水).*(アングル|angle)|^av$']
  - [globe_valve, '玉|グローブ']
  - [hydrant_valve, '消火栓.*(弁|バルブ)|^hv$']
  - [check_valve, '逆止|チャッキ|チェック|c[.h]?v|^c弁|check']
  - [sluice_valve, 'スルース']
  - [gate_valve, '仕切|ゲート|制御弁|g\.?v|^g弁|gate']
  - [return_bend, 'リタン|180']
  - [tee_run, '^(90度?)?(チーズ|ティー?|t|丁字|クロス).*(直|通シ|ストレート|run)|^直(流|通|進)?(チーズ|ティー?|t)|^(直(流|通|進)|tr)$']
  - [tee_branch, 'チーズ|ティー?|^(90度?|分流?|分岐)?(t|丁)(字|型|形|継手|ee|分|b|90|$)|クロス|^(分流|分岐)$']
  - [socket, 'ソケット|レ(ジ|デ)ューサ']
  - [elbow_45, '^45度?(e|l|エル|曲|ベンド)|^(e|l|el|エルボウ?|ベンド|曲ガ?リ|曲管|elbow)45度?$']
  - [elbow_90, '^(90度?|直角)?(e|l|elb?|エルボウ?|エル|ベンド|曲ガ?リ|曲管|elbow)(90度?)?(継手|部|類)?$']

# What a label outside the table stands for.
labels:
  - [name, '^(工事|物件|建物|建築物|件|現場|施設|防火対象物|対象物|計画|案件|プロジェクト)ノ?(件名|名|名称)$|^(名称|工事|物件|(防火)?対象物|業務名|project|projectname|job|jobname)$']
  - [started, '^着工']
  - [submitted, '^(届出|提出|申請)(年月)?日$']
  - [date, '^(作成|計算|設計|作図|発行|記入|改訂|更新|検討)?(年月日|日付|日)$|^(作成|date)$']
  - [system, '^(消火|消防用|対象|消防)?(設備|システム)等?ノ?(種別|種類|名|名称|区分|方式)?$|^(消火栓ノ?(種別|種類|型式|形式|区分)|種別|種類|system)$']
  - [material, '^(使用)?(配管|管)ノ?(種|材|材料|材質|種類|種別|仕様|規格)$|^(材質|使用材料|使用配管|使用管|material|pipematerial)$']
  - [joint, '^(管|配管|使用)?(継手|接合|接続)ノ?(方式|方法|種別|種類|形式|仕様)?$|^継手ノ種類$|^joints?$']
  - [head_type, '^(使用|sp|スプリンクラー)?ヘッドノ?(種別|種類|型式|形式|仕様|区分|感度|タイプ)?$|^感度(種別)?$']
  - [storeys, '^(建物|構造|建築)?(ノ|及ビ)?(規模|階数|概要)(構造)?$|^(地上階数|(建物)?構造|階|storeys)$']
  - [use, '^(建物|主要|主)?用途(区分)?$|^項別?$|別表']
  - [finish, '^(壁|天井|室内|壁天井)?ノ?(内装|仕上)']
  - [formula, '^(使用|損失|計算|損失計算)?(計算式|算式|公式|計算方法)$']
  - [other, '^(施工|設計|作成|担当|届出|申請|計算|確認|承認|審査|検|照査|受付|工事施工)(者|会社|業者|者名|印|図)?$|^(会社名?|住所|所在地|工事場所|設置場所|場所|電話|tel|図面?番号?|工事番号|整理番号|頁|ページ|no\.?|消防設備士|方式|配管方式|備考|摘要|単位|記号|項目|数値|判定)$']
  - [area, '基準面積']
  - [zone_area, '(放射|放水|噴霧|防護|送水)(区域|区画)?ノ?(床)?面積|(区域|区画)ノ?(床)?面積|^(最大ノ?)?(放射|放水)区域$']
  - [zone_count, '区[域画]数']
  - [zone_heads, '区[域画].*ヘッドノ?個?数']
  - [other, '管内.*(容積|容量)|上限|限度|許容|耐圧|混合(比|率|濃度)|濃度|原液|薬剤|密度|単位面積|(m2|m²)(当|アタリ)']
  - [whole_area, '延ベ?床?面積|床面積(ノ?合計)?$']
  - [other, '面積|電動機|出力|モーター|電圧|回転|口径|締切|呼水|型式|型番|流速|時間|告示|補助(?!散水栓)|ジョッキ|(建物|天井|最高|軒|階)ノ?高サ?$']
  - [count, '同時(?!.*量$)|(開放|放水|放射|算定|計算|基準|作動|使用)(個|ヘッド個?|栓|口)数|開放数']
  - [installed, '設置(個|台|基|箇所)?数|(設置階ノ?|最大|最多)個数|^消火栓ノ?個?数$']
  - [margin, '余裕|安全率|割増|増シ$|安全係数|マージン|margin']
  - [rise, '(カラ|ヨリ).*マデノ?(落差|高サ|高低差)$']
  - [highest, '(最大|最高).*圧|静水圧']
  - [mains, '^(?!.*(必要|所要)).*(設計水圧|配水管.*(圧|水頭)|本管.*(圧|水頭)|動水圧|給水圧力?$|供給(水?圧|水頭)|水道.*圧|設計水頭|有効水圧|元圧|引込.*圧|配水圧|保証水?圧|分岐.*圧|(圧力水槽|圧力タンク)ノ?(圧|設定))']
  - [water, '水源|水溶液|水槽.*(容量|量)|貯水|有効(水|容)量|保有水量|消火用水|(規定|法定)水量|^(消火|専用|地下|受)?水槽$|タンク容量|water|tank']
  - [each_flow, '(個|栓|ヘッド|基|台)(当|アタリ|ノ).*量|^(規定|基準|ノズル|ヘッド|単位|設計|各|標準)?放[水射]量個?$|^ヘッド流量$']
  - [pump_flow, '吐キ?出シ?量|揚水量|ポンプ.*(水量|流量)|(必要|所要|定格)(水量|流量)|送水量|(必要|総|合計|全|同時|区域ノ?)放[水射]量']
  - [hose, 'ホース|補助散水栓.*損失|フレキ|巻キ?出|消火栓(本体|装置|ノ)*(圧力|摩擦)?損失|hose']
  - [detector, '流水検知|検知装置|アラーム|警報(弁|装置)|alarm']
  - [outlet, '放水圧|放射圧|噴霧圧|ノズル|筒先|(ヘッド|末端|先端|吐水).*(圧|水頭)|放水水頭|^末端ヘッド$|outlet|nozzle']
  - [rise_part, '(吸込|吸上|吸水|吐出|押上|押込).*(揚程|高|落差)']
  - [head, '(全|総|合計|必要|所要|計算|算定|設計|定格|ポンプ|選定|採用|^送水).*(揚程|水頭|圧力|水圧|落差)(?<!損失水頭)(?<!損失圧力)(?<!実揚程)|^揚程(合計|計)?$|(totalhead|requiredhead)']
  - [rise, '実揚程|実高|揚水?高|落差|高低差|標高差|レベル差|垂直距離|位置損失|背圧|立チ?上|高サ|静水頭|位置水頭|静揚程|高度差|static|elevation']
  - [friction, '^(全|総|合計)?(配管|管路|管|直管)?(等|部|類|系|内|継手|弁類|管継手|及ビ|ノ|全|総)*(摩擦|損失|抵抗|圧力損失|圧損|ロス)(損失|抵抗|水頭|圧力|圧|値|ノ|合計|計|小計|総計|換算)*$|friction']
  - [sum, '^((総|圧力|水頭)?合計|小計|計|総計|累計|total|subtotal|sum|σ.{0,2})$|繰リ?越|(頁|ページ)小?計|(頁|ページ)(ヨリ|ヘ)|損失.*計$']
  - [device, '損失|抵抗|圧損|ストレーナ|減圧弁|一斉開放弁|混合器|オリフィス|逆流防止|メーター|量水器']
  - [pump, 'ポンプ|^(選定|採用|使用)(機|機器|機種)$|加圧送水装置|pump']

# Whether a figure is what is needed or what is provided.
sides:
  - [need, '必要|所要|要求|規定|法定|基準|計算|算定|算出|以上$|required']
  - [have, '定格|選定|採用|仕様|設置|実|保有|確保|有効|容量|決定|使用|能力|性能|設計値|rated|selected|provided']

# Looked for in any text outside the table.
title: '計算書|計算表|算定書|算定表|計算シート|calculation'
subject: '摩擦損失|揚程(計算|算定)|水理計算|損失(水頭)?計算|圧力損失|配管抵抗|frictionloss'
# In the name of a file that cannot be read, for an audit to pass it over.
other_papers: '図|見積|請求|写真|カタログ|契約|drawing|plan|estimate|invoice|photo|catalog'
sentence: '。$|(トスル|トシタ|ニヨル|ヲ示ス|ヲ含ム|デアル|シタ|スル|コト)$'
# A size that is no pipe's.
other_sizes: 'ポンプ|吐出|吸込|ホース|ノズル|メーター|量水器|ヘッド'
caption: '(計算|算定|算出|一覧|集計)[書表]?$'
# On the line of a pump's rating.
pump_data: '^(電動機|出力|モーター)'
numbered_system: '^.{0,3}((屋内消火栓|屋外消火栓|スプリンクラー|泡消火|水噴霧消火|連結散水)設備|連結送水管).{0,10}$'
systems:
  - [splash, 'splash']
  - [mains_sprinkler, '水道連結|水道直結.*(スプリンクラー|sp)|特定施設']
  - [standpipe, '連結送水|standpipe']
  - [basement_spray, '連結散水']
  - [water_spray, '水噴霧']
  - [foam, '泡消火(?!薬剤)|^泡設備']
  - [hydrant_2_wide, '広範囲']
  - [hydrant_outdoor, '屋外(型|形)?消火栓']
  - [hydrant_2, '(?<![\d第])(2|二)号(?!館|棟)(?=.*消火栓|$)|消火栓.*(?<![\d第])(2|二)号(?!館|棟)|第2号消火栓']
  - [hydrant_1, '(?<![\d第])(1|一)号(?!館|棟)(?=.*消火栓|$)|消火栓.*(?<![\d第])(1|一)号(?!館|棟)|第1号消火栓|易操作']
  - [sprinkler, 'スプリンクラー(?!ヘッド)|補助散水栓|^(閉鎖型|湿式)*sp(消火)?(設備)?$|sprinkler']
# A system that these words name is not also one of those.
narrows: {splash: [mains_sprinkler, sprinkler], mains_sprinkler: [sprinkler], hydrant_2_wide: [hydrant_2]}
choices:
  system.head: {open: '開放型(?!.*散水ヘッド)', quick_2_3: '(?<!高感度)(?<!高感度型)(1|一)種.*r=?2\.3', quick_2_8: '高感度.*2\.8', quick_2_6: '高感度(?!.*2\.8)|r=?2\.6', small_room: 小区画, sidewall: 側壁, standard: '(?<!高感度)(?<!高感度型)標準(型|形|ヘッド|2種)(?!.*(高感度|r=?2\.[68]|(1|一)種.*r=?2\.3))|^標準$'}
  system.flow_detector: {preaction: 予作動, dry: '(?<!予作動)(?<!予作動式)乾式', wet: '(?<!予作動)(?<!予作動式)湿式'}
  system.formula: {weston: 'ウ[エェ]ストン|weston'}
  route.finish: {quasi_noncombustible: '準不燃(?!材?料?(以外|未満|デナイ))', noncombustible: '^(?!.*準不燃).*不燃(?!材?料?(以外|未満|デナイ))', flame_retardant: 難燃, other: '可燃|^(?!.*難燃).*不燃材?料?(以外|未満|デナイ)'}
  project.occupancy: {department_store: 百貨店, underground: 地下街, combustibles: 指定可燃物}
  protected: {parking: '駐車|車庫', road: '道路ノ用|^道路|車道', combustibles: 指定可燃物}
  system.foam_agent: {protein: '(タン|蛋)白', synthetic: 合成界面, aqueous_film: '水成膜|afff'}
  supply.type: {gravity_tank: '高架水槽方式|^高架水槽|(?<!補助)(?<!補助用)高[架置]水槽(ノ|底|下端|カラ|ニヨル|式)', pressure_tank: '圧力水槽方式'}
  meter: {meter_axial: 軸流, meter_tangential: 接線流}
# Beside a date that is not the sheet's own.
other_day: '告示|通知|消防予|施行|改正|制定|省令|規則|条例|基準|着工|竣工|完成|完了|工期|予定|期限|認定|測定|調査|試験|回答|版'
# Over a column of the summary that shows how each figure came about.
workings: '^(算式|算定式|計算式|式|根拠|算定根拠|計算根拠|計算内容|備考|摘要|記事)等?$'
auxiliary: 補助散水栓
inlet_pressure: '送水圧|送水口.*圧'
has_detector: '(流水検知装置|アラーム弁)(アリ|有|設置)'
no_detector: '(流水検知装置|アラーム弁)(ナシ|無|ハ設ケナイ)'
# Uses whose legal count may be more than that of an ordinary building.
special_use: '店舗|物販|物品販売|スーパー|ショッピング|ラック|量販'
# A building's whole floor area stands for its reference area, which is never greater, where that settles the matter.
whole_area_serves_under_m2: 1000
# Marks of the same as above, and of nothing.
ditto: [〃, 同上, ″, ′′, '"', 同, ↑, ↓, 々]
blank: ["-", "|", ー, ―, —, ‐, –, /, ・, なし, 無し, "*", ×, x, "=", +, ～, "~", →, ←, ⇒]
