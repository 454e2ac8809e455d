# The list of corrections, in Markdown.
title: {en: Corrections, ja: 指摘事項}
project: {en: Project, ja: 物件名}
system: {en: System, ja: 設備の種類}
date: {en: Day of submission, ja: 届出日}
verdict: {en: Verdict, ja: 判定}
request.fail: {en: Please correct the following., ja: 次の事項を是正してください。}
request.review: {en: The following need a person's decision. Please explain or document them., ja: 次の事項は個別の判断が必要です。説明又は資料を提出してください。}
request.unchecked: {en: The following could not be checked. Please supply what is missing., ja: 次の事項は判定できませんでした。不足している内容を補ってください。}
none: {en: The check found nothing to correct., ja: 指摘事項はありません。}
basis: {en: What was checked, ja: 審査の対象と適用した基準}
files: {en: "Files: {names}", ja: "ファイル: {names}"}
