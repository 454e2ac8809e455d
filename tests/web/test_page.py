"""The real server, used in headless Chromium."""

import http.client
import os
import re
import signal
import socket
import subprocess
import sys
from urllib.parse import urlsplit

import openpyxl
import pytest

from checker.cli import main
from checker.web.app import MOST_UPLOAD_BYTES
from checker.web.server import address_of, listen
from tests.support.contractor_sheets import LAYOUT, THEIRS, as_csv, sheet
from tests.support.designs import ROOT

EXAMPLES = ROOT / "examples"
_DROP = """([name, text]) => {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([text], name));
  document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
}"""


@pytest.fixture(scope="module")
def address(tmp_path_factory):
    """The server must end cleanly and quietly, and leave no file behind."""
    folder = tmp_path_factory.mktemp("server")
    command = [sys.executable, "-m", "checker", "serve", "--port", "0", "--no-browser"]
    environment = os.environ | {"TMPDIR": str(folder), "PYTHONPATH": str(ROOT)}
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen(command, cwd=folder, env=environment, encoding="utf-8", **pipes) as server:
        try:
            yield re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())[0]
        finally:
            server.send_signal(signal.SIGTERM)
        errors = server.communicate(timeout=60)[1]
    assert (server.returncode, errors, list(folder.iterdir())) == (0, "", [])


@pytest.fixture
def site(page, address):
    """The page in Japanese. It must raise no error, and ask nothing of any other server."""
    complaints, requests = [], []
    page.on("pageerror", lambda error: complaints.append(str(error)))
    page.on("console", lambda message: complaints.append(message.text))
    page.on("request", lambda request: requests.append(request.url))
    page.goto(f"{address}?lang=ja")
    yield page
    assert [one for one in complaints if "status of 422" not in one] == []
    assert [url for url in requests if not url.startswith((address, f"blob:{address}", "data:"))] == []


def choose(page, button, *files):
    with page.expect_file_chooser() as chooser:
        page.get_by_role("button", name=button, exact=True).click()
    chooser.value.set_files(files)


def verdict(page):
    return page.frame_locator("#report:visible").locator("nav .badge").first.inner_text()


def download(page, button, folder):
    with page.expect_download() as started:
        page.get_by_role("button", name=button, exact=True).click()
    path = folder / started.value.suggested_filename
    started.value.save_as(path)
    return path


def test_a_passing_a_failing_and_a_broken_design_and_a_download(site, tmp_path):
    choose(site, "ファイルを選ぶ", EXAMPLES / "office.json")
    assert verdict(site) == "適合"

    design = tmp_path / "設計 1.json"
    design.write_bytes((EXAMPLES / "office_faulty.json").read_bytes())
    choose(site, "別のファイル・修正版を選ぶ", design)
    assert verdict(site) == "不適合"

    # What is saved is the report on screen, whatever has become of the file.
    design.write_text('{"format": "haikan/1", "<script>alert(1)</script>": 1}')
    saved = download(site, "Excel", tmp_path)
    assert saved.name == "設計 1_審査結果.xlsx"
    assert "× 不適合" in [cell.value for cell in openpyxl.load_workbook(saved)["審査結果"]["A"]]

    choose(site, "別のファイル・修正版を選ぶ", design)
    problem = site.locator("#problem:visible").inner_text()
    assert "設計 1.json" in problem
    assert "<script>alert(1)</script>" in problem
    assert not site.locator("#report").is_visible()
    assert not site.get_by_role("button", name="印刷").is_visible()


def test_from_the_starter_to_a_printed_report_in_either_language(site, tmp_path):
    site.locator("#start").get_by_label("設備の種類").select_option("hydrant_1")
    choose(site, "ファイルを選ぶ", download(site, "Excelのひな形をダウンロード", tmp_path))
    assert verdict(site) == "適合"
    site.get_by_role("link", name="English").click()
    assert verdict(site) == "PASS"
    frame = site.locator("#report").element_handle().content_frame()
    link = frame.locator("nav a").last
    link.click()
    assert frame.locator(":target").get_attribute("id") == link.get_attribute("href")[1:]
    site.evaluate("report.contentWindow.addEventListener('beforeprint', () => (window.printed = true))")
    site.get_by_role("button", name="Print").click()
    site.wait_for_function("() => window.printed")


def test_a_model_asks_for_its_facts_and_the_next_design_does_not_inherit_them(site):
    model, facts = (EXAMPLES / "ifc" / f"office_loop.{ending}" for ending in ("ifcxml", "with.json"))
    site.get_by_role("button", name="IFCモデルと補足ファイル").click()
    assert verdict(site) == "適合"
    site.evaluate(_DROP, [model.name, model.read_text("utf-8")])
    assert "届出日がありません" in site.locator("#problem:visible").inner_text()
    site.evaluate(_DROP, [facts.name, facts.read_text("utf-8")])
    assert verdict(site) == "適合"


def test_the_page_refuses_two_designs_and_a_huge_file_without_sending_them(site, tmp_path):
    choose(site, "ファイルを選ぶ", EXAMPLES / "office.json", EXAMPLES / "group_home.json")
    assert "1件ずつ" in site.locator("#problem:visible").inner_text()
    with (tmp_path / "huge.ifc").open("wb") as huge:
        huge.truncate(MOST_UPLOAD_BYTES + 1)
    choose(site, "ファイルを選ぶ", tmp_path / "huge.ifc")
    assert "200 MB" in site.locator("#problem:visible").inner_text()


@pytest.mark.parametrize(
    ("headers", "status"), [({"Host": "other.example"}, 400), ({"Content-Length": str(2 * MOST_UPLOAD_BYTES)}, 413)]
)
def test_the_server_refuses_on_the_headers_alone(address, headers, status):
    connection = http.client.HTTPConnection(urlsplit(address).netloc, timeout=60)
    connection.request("POST", "/report?format=json", headers=headers)
    assert connection.getresponse().status == status
    connection.close()


def test_a_port_in_use_is_refused_if_it_was_asked_for_and_else_avoided(monkeypatch, capsys):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        assert main(["serve", "--port", str(port), "--lang", "en"]) == 2
        assert f"--port {port}: This port is in use" in capsys.readouterr().err
        monkeypatch.setattr("checker.web.server.USUAL_PORT", port)
        with listen("127.0.0.1", None) as other:
            assert address_of(other) != address_of(taken)


@pytest.mark.parametrize("arguments", [["--port", "70000"], ["--host", ""], ["--rules", "no-such-pack"]])
def test_wrong_options_are_refused_before_it_listens(arguments, capsys):
    assert main(["serve", *arguments, "--lang", "en"]) == 2
    assert capsys.readouterr().err.startswith("The input cannot be used")


def test_a_sheet_asks_for_what_it_lacks_and_the_next_does_not_inherit_the_answers(site, tmp_path):
    path = tmp_path / "計算書.csv"
    path.write_bytes(as_csv([row for row in sheet() if row[:1] not in (["作成日"], ["管種"])], "cp932"))
    for _ in range(2):
        site.evaluate(_DROP, ["other.json", "{"])
        site.locator("#problem:visible").wait_for()
        choose(site, "ファイルを選ぶ", path)
        site.locator("#sheet[open]").wait_for()
        asked = [field.get_attribute("name") for field in site.locator("[aria-invalid=true]").all()]
        assert asked == ["project.date", "pipe_defaults.material"]
        site.get_by_label("届出日").fill("2026-06-01")
        site.get_by_label("管種").select_option("SGP")
        site.get_by_label("地上階数").press("Enter")
        assert verdict(site) == "適合"
    assert "2026-06-01" in download(site, "テキスト", tmp_path).read_text(encoding="utf-8")


def test_a_dropped_layout_serves_that_sheet_and_later_ones(site):
    theirs = [as_csv(sheet(headings=THEIRS, spare_m=spare_m)).decode() for spare_m in (4, -4)]
    site.evaluate(_DROP, ["a.csv", theirs[0]])
    assert "呼び径の見出しが見つかりません" in site.locator("#problem:visible").inner_text()
    site.evaluate(_DROP, ["layout.yaml", LAYOUT.read_text(encoding="utf-8")])
    assert verdict(site) == "適合"
    site.evaluate(_DROP, ["b.csv", theirs[1]])
    site.get_by_text("b.csv", exact=True).wait_for()
    assert verdict(site) == "不適合"
