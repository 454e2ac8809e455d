checking: {en: "Checking {names}…", ja: "{names} を審査しています…"}
using: {en: "Using {path}.", ja: "{path} を使います。"}
already_open: {en: "haikan is already running at {address}", ja: "haikan は起動済みです: {address}"}
press_enter: {en: Press Enter to close this window., ja: Enter キーを押すと、このウィンドウを閉じます。}
