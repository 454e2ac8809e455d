"true": {en: "yes", ja: はい}
"false": {en: "no", ja: いいえ}
and_more: {en: "{names} and {count} more", ja: "{names} ほか{count}件"}
