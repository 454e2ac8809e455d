"true": {en: "yes", ja: はい}
"false": {en: "no", ja: いいえ}
and_more: {en: "{names} and {count} more", ja: "{names} ほか{count}件"}
more_like_it: {en: "And {count} more.", ja: "ほかに{count}件あります。"}
