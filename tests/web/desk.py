"""Works the page as a person does, with the browser's own drags, keys and input method."""

import contextlib
import os
import re
import signal
import subprocess
import sys

import pypdfium2

from tests.support.designs import ROOT

EXAMPLES = ROOT / "examples"
# Looking at each frame, as is usual, would keep the browser drawing.
_POLL_MS = 15
_SETTLED = "() => !document.getElementById('status').textContent && document.querySelector('#verdict .word')"
_HAS_TEXT = """([selector, pattern]) => {
  const found = document.querySelector(selector);
  return found?.checkVisibility() && new RegExp(pattern, "s").test(found.textContent) && found.textContent;
}"""


@contextlib.contextmanager
def serving(folder, *options):
    """The server must end cleanly and quietly, and leave no file behind."""
    command = [sys.executable, "-m", "checker", "serve", "--port", "0", "--no-browser", *options]
    environment = os.environ | {"TMPDIR": str(folder), "PYTHONPATH": str(ROOT)}
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen(command, cwd=folder, env=environment, encoding="utf-8", **pipes) as server:
        try:
            yield re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())[0]
        finally:
            server.send_signal(signal.SIGTERM)
        errors = server.communicate(timeout=60)[1]
    assert errors == ""
    # On Windows the signal kills it.
    assert os.name == "nt" or (server.returncode, list(folder.iterdir())) == (0, [])


class Desk:
    def __init__(self, page, folder):
        self.page, self.folder, self._browser = page, folder, page.context.new_cdp_session(page)

    def begin_afresh(self, address):
        """The page that is left keeps what was typed on it, so another of the same site comes between."""
        self.page.goto(f"{address}page.js")
        kinds = "indexeddb,local_storage"
        self._browser.send("Storage.clearDataForOrigin", {"origin": address.rstrip("/"), "storageTypes": kinds})
        self.page.goto(f"{address}?lang=ja")

    def file(self, name, content):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    def drop(self, *files, on="#app"):
        box = self.page.locator(on).bounding_box()
        at = {"x": box["x"] + box["width"] / 2, "y": box["y"] + box["height"] / 2}
        data = {"items": [], "files": [str(file) for file in files], "dragOperationsMask": 1}
        with self.page.expect_response(re.compile("/kind|/audits")):
            for step in ("dragEnter", "dragOver", "drop"):
                self._browser.send("Input.dispatchDragEvent", {"type": step, "data": data, **at})

    def choose(self, button, *files):
        with self.page.expect_file_chooser() as chooser:
            self.press(button)
        chooser.value.set_files(files)

    def press(self, button):
        self.page.locator("button, a.button").filter(
            has_text=re.compile(f"^{re.escape(button)}$"), visible=True
        ).last.click()

    def tab(self, name):
        self.page.locator("[role=tab]:visible", has_text=re.compile(rf"^{name} ?\d*$")).click()

    def keys(self, *keys):
        for key in keys:
            self.page.keyboard.press(key)

    def type(self, text):
        """A tab and a line end are those keys."""
        for part in filter(None, re.split("([\t\n])", text)):
            if part in "\t\n":
                self.keys("Tab" if part == "\t" else "Enter")
            else:
                self.page.keyboard.type(part)

    def compose(self, reading, word):
        """Japanese input: the reading, an arrow among the candidates, and the Enter that settles the word."""
        self._browser.send("Input.imeSetComposition", {"text": reading, "selectionStart": 0, "selectionEnd": 0})
        for key in ("ArrowDown", "Enter"):
            self._browser.send(
                "Input.dispatchKeyEvent", {"type": "rawKeyDown", "key": key, "windowsVirtualKeyCode": 229}
            )
        self._browser.send("Input.insertText", {"text": word})

    def paste(self, text):
        self.page.context.grant_permissions(["clipboard-read", "clipboard-write"])
        self.page.evaluate("(text) => navigator.clipboard.writeText(text)", text)
        self.keys("Control+v")

    def cell(self, row, heading):
        """Rows count from 1, as the page shows them."""
        header = self.page.locator("[role=columnheader]", has_text=re.compile(f"^{heading}"))
        column = header.first.get_attribute("data-column")
        return self.page.locator(f'#grid [data-row="{row - 1}"][data-column="{column}"]')

    def item(self, name):
        """The value of a row of the overview."""
        return self.page.locator("[role=row]", has_text=re.compile(rf"^\d+{name}")).first.locator('[data-column="1"]')

    def text(self, selector):
        return self.page.locator(f"{selector} >> visible=true").inner_text()

    def until(self, selector, pattern):
        """The element's text, once it is in sight and has these words."""
        return self.page.wait_for_function(_HAS_TEXT, arg=[selector, pattern], polling=_POLL_MS).json_value()

    def panel(self):
        self.page.wait_for_function(_SETTLED, polling=_POLL_MS)
        return self.page.locator("#verdict").text_content()

    def verdict(self):
        self.panel()
        return self.page.locator("#verdict .word strong").text_content()

    def paper(self, name):
        body = self.page.frame_locator(f"#{name}:visible").locator("body:has(*)")
        return body.inner_text()

    def download(self, button):
        with self.page.expect_download() as started:
            self.press(button)
        path = self.folder / started.value.suggested_filename
        started.value.save_as(path)
        return path

    def save(self, entry):
        self.page.locator("[popovertarget=saves]").click()
        return self.download(entry)

    def printed(self):
        """The text of each page, printed as from the browser's own menu."""
        pages = pypdfium2.PdfDocument(self.page.pdf(prefer_css_page_size=True))
        return ["".join(page.get_textpage().get_text_range().split()) for page in pages]
