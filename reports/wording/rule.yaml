# `haikan rules ID`
systems: {en: For, ja: 対象の設備}
local: {en: Local pack, ja: ルールパック}
subject: {en: Looks at each, ja: 対象}
when: {en: Applies when, ja: 適用条件}
requires: {en: Requires, ja: 要件}
outcome: {en: Gives, ja: 判定}
otherwise: {en: Otherwise, ja: 満たさない場合}
review_if_failed: {en: A failure goes to review when, ja: 不適合を要確認とする場合}
confirm_if_missing: {en: A missing fact is only to be confirmed when, ja: 記載がないとき図面での確認事項とする場合}
review_if_passed: {en: A pass goes to review when, ja: 適合を要確認とする場合}
at_most: {en: "{value} is at most {limit}", ja: "{value} が {limit} 以下"}
at_least: {en: "{value} is at least {limit}", ja: "{value} が {limit} 以上"}
under: {en: "{value} is under {limit}", ja: "{value} が {limit} 未満"}
over: {en: "{value} is over {limit}", ja: "{value} が {limit} を超える"}
equals: {en: "{value} is {limit}", ja: "{value} が {limit}"}
one_of: {en: "{value} is one of {limit}", ja: "{value} が {limit} のいずれか"}
agrees_with: {en: "{value} agrees with {limit}", ja: "{value} が {limit} と一致"}
holds: {en: "{value}", ja: "{value}"}
within: {en: "Allowance: the greater of {percent} % and {least} {unit}", ja: "許容差: {percent}% と {least} {unit} の大きい方"}
within_fixed: {en: "Allowance: {least} {unit}", ja: "許容差: {least} {unit}"}
safe_higher: {en: ". A higher value passes too.", ja: 。大きい側は安全側として適合}
safe_lower: {en: ". A lower value passes too.", ja: 。小さい側は安全側として適合}
facts:
  en: A rule can use the facts of its subject, and those of the system.
  ja: ルールでは、その対象（subject）の測定項目と、system の測定項目を使えます。
