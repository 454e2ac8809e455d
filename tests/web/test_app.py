"""The routes, with the jobs run in this process."""

import html
import io
import json
import socket

import openpyxl
import pytest

from checker.cli import main
from checker.reporting import SUFFIXES
from checker.starters import SYSTEM_TYPES
from checker.web import app
from checker.web.app import EXAMPLES, Site
from checker.wording import LANGUAGES, say
from tests.support.designs import ROOT

DESIGN = ROOT / "examples" / "starters" / "sprinkler.json"
MODEL = ROOT / "examples" / "ifc" / "office_loop.ifcxml"


class InProcess:
    def run(self, prepare, is_abandoned):
        return prepare()()


def client(**settings):
    return Site(InProcess(), **settings).app().test_client()


def post(route, fields=None, site=None, headers=None, **files):
    data = {field: (io.BytesIO(content), name) for field, (name, content) in files.items()}
    return (site or client()).post(route, data=data | (fields or {}), headers=headers)


def upload(path):
    return path.name, path.read_bytes()


@pytest.mark.parametrize("form", SUFFIXES)
def test_a_report_is_the_one_that_the_terminal_writes(form, tmp_path):
    written = tmp_path / f"report{SUFFIXES[form]}"
    main(["check", str(DESIGN), "--lang", "ja", "-o", str(written)])
    assert post(f"/report?format={form}&lang=ja", design=upload(DESIGN)).data == written.read_bytes()


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize(
    ("name", "content"),
    [("設計 1.json", b'{"format": "haikan/1", "pipes": [{}]}'), ("a.pdf", b"%PDF-1.7"), ("a.xlsx", b""), upload(MODEL)],
    ids=["incomplete", "pdf", "empty", "model"],
)
def test_errors_are_in_the_words_of_the_terminal(name, content, lang, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    (tmp_path / name).write_bytes(content)
    assert main(["check", name, "--lang", lang]) == 2
    answer = post(f"/report?format=html&lang={lang}", design=(name, content))
    assert (answer.status_code, answer.mimetype, answer.text) == (422, "text/plain", capsys.readouterr().err)


@pytest.mark.parametrize("name", EXAMPLES)
def test_each_example_has_the_verdict_that_its_label_suggests(name):
    files = [(path, client().get(f"/examples/{path}").data) for path in EXAMPLES[name]]
    answer = post("/report?format=json", **dict(zip(("design", "facts"), files, strict=False)))
    result = json.loads(answer.data)
    if name == "model":
        assert result["input_facts"]["name"] == "office_loop.with.json"
    else:
        assert result["verdict"] == ("fail" if name.endswith("faulty") else "pass")


@pytest.mark.parametrize(("system_type", "form"), [("splash", "xlsx"), *((one, "json") for one in SYSTEM_TYPES)])
def test_a_starter_is_of_the_kind_asked_for(system_type, form):
    starter = client().get(f"/starter?type={system_type}&format={form}&lang=ja")
    assert starter.headers["Content-Disposition"] == f"attachment; filename={system_type}.{form}"
    result = json.loads(post("/report?format=json", design=(f"a.{form}", starter.data)).data)
    assert (result["project"]["system"], result["project"]["name"][:3]) == (system_type, "記入例")


def test_a_starter_may_be_for_a_route():
    starter = client().get("/starter?type=hydrant_1&format=json&scope=route")
    assert json.loads(starter.data)["system"]["scope"] == "route"
    assert client().get("/starter?type=hydrant_1&format=json&scope=part").status_code == 400


def test_a_model_gives_a_workbook_of_just_what_it_lacks_and_takes_a_piping_system():
    starter = post("/facts", design=upload(MODEL)).data
    book = openpyxl.load_workbook(io.BytesIO(starter))
    assert [each.title for each in book if each.sheet_state == "visible"] == [
        "Overview",
        "Outlets",
        "Rooms",
        "Pump curve",
    ]
    rows = [row for row in book["Overview"].iter_rows(min_row=5) if row[0].style != "haikan group"]
    assert [row[0].value for row in rows if row[1].value is None] == [
        "Date of submission *", "Storeys", "Kind of system *", "Flow detector",
        "Rated flow", "Rated head", "Stored water"
    ]  # fmt: skip
    refusal = post("/report?format=text", design=upload(MODEL), facts=("f.xlsx", starter)).text
    assert f"f.xlsx: Overview!{rows[0][1].coordinate} (Date of submission)" in refusal
    assert "no piping system named Drains" in post("/facts", {"piping_system": "Drains"}, design=upload(MODEL)).text
    assert post("/facts", design=upload(DESIGN)).status_code == 422


@pytest.mark.parametrize(
    ("route", "browser", "fixed", "expected"),
    [
        ("/", "ja-JP,en;q=0.8", None, "ja"),
        ("/", "en;q=0.5,ja", None, "ja"),
        ("/", "fr", None, "en"),
        ("/", "en-US", "ja", "ja"),
        ("/?lang=en", "ja", "ja", "en"),
    ],
)
def test_language(route, browser, fixed, expected):
    assert f'<html lang="{expected}">' in client(lang=fixed).get(route, headers={"Accept-Language": browser}).text


@pytest.mark.parametrize(
    ("listening_on", "host", "status"),
    [
        ("127.0.0.1", "127.0.0.1:8765", 200),
        ("127.0.0.1", "LocalHost:8765", 200),
        ("::1", "[::1]:8765", 200),
        ("127.0.0.1", "other.example:8765", 400),
        ("127.0.0.1", "localhost.other.example", 400),
        ("127.0.0.1", "192.0.2.7:8765", 400),
        ("0.0.0.0", "192.0.2.7:8765", 200),
        ("0.0.0.0", socket.gethostname(), 200),
        ("0.0.0.0", "other.example", 400),
        ("Review.example", "review.example:8765", 200),
    ],
)
def test_host_header(listening_on, host, status):
    assert client(host=listening_on).get("/page.js", headers={"Host": host}).status_code == status


@pytest.mark.parametrize("origin", ["http://other.example", "http://localhost:9", "null"])
def test_another_site_cannot_send_a_design(origin):
    assert post("/report?format=json", headers={"Origin": origin}, design=upload(DESIGN)).status_code == 403


def test_a_rule_pack_is_named_on_the_page_and_applied():
    site = client(rules=ROOT / "examples" / "local-rules")
    pack = json.loads(post("/report?format=json", site=site, design=upload(DESIGN)).data)["local_rules"]
    assert f"Local rule pack: {pack['name']}" in html.unescape(site.get("/").text)


def test_an_upload_over_the_limit_is_refused(monkeypatch):
    monkeypatch.setattr(app, "MOST_UPLOAD_BYTES", 2**20)
    answer = post("/report?format=json&lang=ja", design=("a.json", b" " * 2**21))
    assert (answer.status_code, answer.text) == (413, say("web.too_large", "ja", most=1) + "\n")


def test_a_request_that_the_page_never_makes_is_refused_in_plain_words():
    answers = [
        client().get("/examples/starters/other.json"),
        client().get("/starter?type=none&format=xlsx"),
        client().get("/report"),
        post("/report?format=pdf", design=upload(DESIGN)),
        post("/report?format=html"),
    ]
    assert [answer.status_code for answer in answers] == [404, 400, 405, 400, 400]
    assert {answer.text for answer in answers} == {say("web.not_understood", "en") + "\n"}
    assert {answer.headers["Cache-Control"] for answer in answers} == {"no-store"}
