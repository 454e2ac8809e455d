# How to read one contractor's sheets: haikan check 計算書.xlsx --layouts layout.yaml
format: haikan-layout/1
name: 若葉防災設備の様式
# It serves only sheets that hold these words.
when: 若葉防災設備
# Each of their words, and a usual word for the same thing.
words:
  太さ: 口径
  通水: 流量
  拾い: 直管長
  曲: 90°エルボ
# What their sheets leave unsaid. Anything that a sheet does say comes first.
facts:
  pipe_defaults: {material: SGP}
