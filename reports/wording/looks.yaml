# What a worksheet shows that its values do not hold.
at: {en: "{cells}: {words}", ja: "{cells}: {words}"}
struck_cell: {en: "{place}, which is struck out", ja: "{place}（取り消し線あり）"}
conditions: {en: conditional formats, ja: 条件付き書式}
struck:
  en: This is struck out, but was read as if it were not. Delete it, or take the line off.
  ja: 取り消し線又は斜線がありますが、有効な記入として読みました。削除するか、線を外してください。
partly_struck:
  en: "{gone} is struck out, and the cell was read as {value}. Delete what no longer holds."
  ja: "{gone} に取り消し線があるため、{value} として読みました。不要な記入は削除してください。"
conditional:
  en: A conditional format may strike this out or show another figure, and haikan cannot tell whether it does. Look at the cell, and remove the rule.
  ja: 条件付き書式で、取り消し線が付くか別の値に見える可能性がありますが、条件を判定できません。セルの表示を確認し、条件付き書式を外してください。
drawn_over:
  en: A line, a box or a picture lies over this. The value under it was read. Move the shape, or change the cell itself.
  ja: 線、図形又は画像が重なっています。その下の値を読みました。図形を動かすか、セルそのものを書き換えてください。
raised:
  en: "A raised or lowered digit follows the figure, and the two were read together as {value}. Type the figure alone."
  ja: "数値に上付き又は下付きの数字が続いており、つなげて {value} と読みました。数値だけを記入してください。"
unseen:
  en: "The cell holds {value}, which was read, but it cannot be seen on the sheet. Make it visible, or delete it."
  ja: "シート上では見えない値 {value} があり、これを読みました。見えるようにするか、削除してください。"
format:
  en: "The cell holds {value}, but its number format {code} shows another figure or unit. Give it the General format, and check the value."
  ja: "セルの値は {value} ですが、表示形式 {code} により別の数値又は単位に見えます。表示形式を「標準」にして値を確認してください。"
hidden:
  en: This is hidden, but was read like the rest. Show it, or delete it.
  ja: 非表示になっていますが、他の記入と同じように読みました。再表示するか、削除してください。
stale:
  en: "The saved value {value} was read, but the formula gives {worked}. Recalculate the workbook in Excel (Ctrl+Alt+F9), and save it."
  ja: "保存されている値 {value} を読みましたが、数式の計算結果は {worked} です。Excelで再計算（Ctrl+Alt+F9）して保存してください。"
rests_on_stale:
  en: "The formula uses {cell}, whose saved value may be out of date. Recalculate the workbook in Excel (Ctrl+Alt+F9), and save it."
  ja: "数式が参照している {cell} の値が、古いままの可能性があります。Excelで再計算（Ctrl+Alt+F9）して保存してください。"
uncalculated:
  en: "The workbook was saved without being calculated, so this formula's value {value} may be out of date. Set calculation to Automatic in Excel, and save it."
  ja: "再計算せずに保存されたブックのため、この数式の値 {value} は古いままの可能性があります。Excelのオプションで「ブックの計算」を「自動」にして保存してください。"
