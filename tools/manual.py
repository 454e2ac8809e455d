"""Retakes the screenshots of reports/web/manual/ by following its steps in Chromium: `python -m tools.manual`.

It needs `.[dev]`, Chromium with its Japanese locale, and a Japanese font.
"""

import html
import io
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from PIL import Image
from playwright.sync_api import Browser, Page, sync_playwright

from checker.resources import data_folder

MANUAL, EXAMPLES = data_folder("reports") / "web" / "manual", data_folder("examples")
_WIDTH, _HEIGHT, _COLOURS = 1024, 600, 48
_DAY = "2026-06-10T10:00:00"
_SETTLED = "() => !document.getElementById('status').textContent && document.querySelector('#verdict .word')"


def _pack_in_the_manual() -> str:
    text = (MANUAL / "index.html").read_text(encoding="utf-8")
    return html.unescape(text.partition('<pre id="pack-file">')[2].partition("</pre>")[0]) + "\n"


@contextmanager
def _opened(browser: Browser, *options: str) -> Iterator[Page]:
    command = [sys.executable, "-m", "checker", "serve", "--port", "0", "--no-browser", "--lang", "ja", *options]
    with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8") as server:
        try:
            assert server.stdout
            context = browser.new_context(viewport={"width": _WIDTH, "height": _HEIGHT}, locale="ja-JP")
            context.clock.set_fixed_time(_DAY)
            page = context.new_page()
            page.goto(re.findall(r"http://\S+", server.stdout.readline())[0])
            yield page
            context.close()
        finally:
            server.terminate()


def _take(page: Page, name: str, part: str | None = None, height: int = _HEIGHT) -> None:
    page.mouse.move(0, 0)
    if part:
        shot = page.locator(part).screenshot()
    else:
        shot = page.screenshot(clip={"x": 0, "y": 0, "width": _WIDTH, "height": height})
    picture = Image.open(io.BytesIO(shot)).convert("RGB")
    picture.quantize(_COLOURS, Image.Quantize.MAXCOVERAGE, kmeans=2).save(MANUAL / f"{name}.png", optimize=True)


def _press(page: Page, name: str, role: str = "button") -> None:
    page.locator("button, a.button" if role == "button" else f"[role={role}]").filter(
        has_text=name, visible=True
    ).first.click()


def _open_the_example(page: Page) -> None:
    _press(page, "業者の様式の計算書（誤りあり）")
    page.wait_for_function(_SETTLED)


def _review(page: Page) -> None:
    _take(page, "start", height=470)
    _open_the_example(page)
    _take(page, "sheet")
    _press(page, "判断", "tab")
    page.get_by_label("審査者").fill("山田")
    page.get_by_label("理由").first.fill("配管又はポンプを見直してください。")
    _press(page, "是正を求める")
    page.locator(".conclusion").wait_for()
    _take(page, "decisions", height=480)
    _press(page, "指摘事項通知", "tab")
    page.get_by_label("回答期限").fill("2026-06-24")
    page.get_by_label("宛先").fill("若葉防災設備")
    page.frame_locator("#letter").get_by_text("若葉防災設備").first.wait_for()
    _take(page, "letter")


def _self_check(page: Page) -> None:
    _press(page, "計算書", "tab")
    _press(page, "是正した設計を作る")
    page.locator("#fix .word").wait_for()
    _take(page, "fix", "#fix")
    _press(page, "是正した設計を開く")
    page.locator("#badge .pass").wait_for()
    _press(page, "閉じる")


def _audit(page: Page, archive: Path) -> None:
    names = ("office", "office_faulty", "group_home", "group_home_faulty")
    for year, name in enumerate(names, 2023):
        design = json.loads((EXAMPLES / f"{name}.json").read_bytes())
        design["project"]["date"] = f"{year}-06-01"
        (archive / str(year)).mkdir(parents=True)
        (archive / str(year) / "設計.json").write_text(json.dumps(design), encoding="utf-8")
    shutil.copy(EXAMPLES / "sheets" / "hydrants_faulty.xlsx", archive / "2026" / "計算書.xlsx")
    page.locator("#folder-input").set_input_files(archive)
    page.locator("#audit-results").wait_for(timeout=300_000)
    _take(page, "audit", "#audit")
    with page.context.expect_page() as opened:
        _press(page, "一覧と報告書を開く")
    opened.value.locator("#list").evaluate("(heading) => heading.scrollIntoView()")
    _take(opened.value, "index", height=480)


def _pack(page: Page) -> None:
    _open_the_example(page)
    _press(page, "審査結果", "tab")
    page.frame_locator("#report").get_by_text("計算に用いた設定").first.wait_for()
    _take(page, "pack")


def main() -> None:
    with sync_playwright() as driver, tempfile.TemporaryDirectory() as scratch:
        browser = driver.chromium.launch(
            executable_path=shutil.which("chromium"), args=["--disable-lcd-text"], env={**os.environ, "LANGUAGE": "ja"}
        )
        with _opened(browser) as page:
            _review(page)
            _self_check(page)
            _audit(page, Path(scratch, "届出"))
        Path(scratch, "pack").mkdir()
        Path(scratch, "pack", "rules.yaml").write_text(_pack_in_the_manual(), encoding="utf-8")
        with _opened(browser, "--rules", str(Path(scratch, "pack"))) as page:
            _pack(page)


if __name__ == "__main__":
    main()
