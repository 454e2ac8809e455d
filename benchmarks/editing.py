"""An edit on the page: from the Enter key in Chromium to the new verdict on the screen, through the real server."""

import re
import shutil
import statistics
import subprocess
import sys
from importlib.util import find_spec

from benchmarks import Row
from checker.resources import data_folder

_EDITS = 21
_TARGET_MS = 300
_TIME_THE_NEXT_EDIT = """() => {
  window.took = new Promise((resolve) => {
    addEventListener("keydown", ({ timeStamp }) => {
      const watch = new MutationObserver(() => {
        if (document.body.classList.contains("stale")) return;
        watch.disconnect();
        requestAnimationFrame(() => resolve(performance.now() - timeStamp));
      });
      watch.observe(document.body, { attributeFilter: ["class"] });
    }, { once: true, capture: true });
  });
}"""


def _edit_times(address: str, design: str) -> list[float]:
    from playwright.sync_api import sync_playwright

    with sync_playwright() as driver:
        page = driver.chromium.launch(executable_path=shutil.which("chromium")).new_page()
        page.goto(f"{address}?lang=en")
        page.locator("#design-input").set_input_files(data_folder("examples") / design)
        column = page.get_by_role("columnheader", name=re.compile("^Length")).get_attribute("data-column")
        page.keyboard.press("Control+Home")
        page.locator(f'#grid [data-row="0"][data-column="{column}"]').click()
        times = []
        for edit in range(_EDITS):
            page.keyboard.type(f"1.{edit + 10}")
            page.evaluate(_TIME_THE_NEXT_EDIT)
            page.keyboard.press("Enter")
            times.append(page.evaluate("window.took"))
            page.locator("#badge .badge").wait_for()
        return times


def measure() -> list[Row]:
    if not (shutil.which("chromium") and find_spec("playwright")):
        print("editing was not run: it needs Chromium and .[dev]", file=sys.stderr)
        return []
    command = [sys.executable, "-m", "checker", "serve", "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8") as server:
        try:
            address = re.findall(r"http://\S+", server.stdout.readline() if server.stdout else "")[0]
            times = _edit_times(address, "office_faulty.json")
        finally:
            server.terminate()
    figures = {"median": statistics.median(times), "slowest": max(times)}
    return [
        (f"An edit of 59 pipes on the page, the {name} of {_EDITS}: ms", ms, f"at most {_TARGET_MS}", ms <= _TARGET_MS)
        for name, ms in figures.items()
    ]
