"""What the server holds of an audit, and when it lets go. The page's own tests run whole audits."""

import io
import json
import tempfile
import time
import zipfile
from contextlib import closing

import pytest

import checker
from checker.files import Source, long_path
from checker.readers import layout_files
from checker.web.app import Site
from checker.web.audits import held
from checker.web.audits.scratch import ScratchFolder, remove_orphans
from checker.web.kinds import kind_of
from tests.web.desk import EXAMPLES

PACK, LAYOUT = EXAMPLES / "local-rules", EXAMPLES / "sheets" / "layout.yaml"


@pytest.fixture
def temporary(tmp_path, monkeypatch):
    (tmp_path / "temporary").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "temporary"))
    return tmp_path / "temporary"


@pytest.fixture
def site(temporary):
    with closing(Site(None, lang="ja", rules=PACK, layouts=layout_files(LAYOUT))) as site:
        yield site
    assert list(temporary.iterdir()) == []


@pytest.fixture
def client(site):
    return site.app().test_client()


def part(value):
    return io.BytesIO(value if isinstance(value, bytes) else json.dumps(value).encode()), "part"


def listed(client, *files, **more):
    return client.post("/audits", data={"manifest": part({"files": files})}, **more)


def sent(client, route, *pieces):
    data = {"pieces": part({"places": [piece[:2] for piece in pieces]}), "piece": [part(piece[2]) for piece in pieces]}
    return client.post(f"{route}/pieces", data=data).status_code


def copied(client, files):
    """Each file goes in two pieces."""
    route = "/audits/" + listed(client, *((path, len(content)) for path, content in files.items())).json["key"]
    for number, content in enumerate(files.values()):
        assert sent(client, route, (number, 0, content[:1]), (number, 1, content[1:])) == 200
    return route


def test_the_results_are_those_of_the_command_with_the_same_pack_and_layouts(client, tmp_path):
    names = ("starters/routes/hydrant_1.json", "ifc/office_loop.ifcxml", "ifc/office_loop.with.json")
    files = {f"届出 2026/{name}": (EXAMPLES / name).read_bytes() for name in names}
    route = copied(client, files)
    assert client.get(f"{route}/results/index.html").status_code == 410
    client.post(f"{route}/start")
    for name, content in files.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_bytes(content)
    out = tmp_path / "out"
    checker.audit(tmp_path / "届出 2026", out, rules=PACK, layouts=LAYOUT, reports="all", lang="ja", jobs=1)
    while (stage := client.get(route).json["stage"]) in ("waiting", "running"):
        time.sleep(0.05)
    assert stage == "done"
    with client.get(f"{route}/results.zip") as answer, zipfile.ZipFile(io.BytesIO(answer.data)) as packed:
        for path in (out / "index.html", out / "summary.xlsx", out / "results.jsonl", *out.glob("reports/*")):
            assert packed.read(path.relative_to(out).as_posix()) == path.read_bytes()
    with client.get(f"{route}/results/index.html") as index:
        assert ("sandbox" in index.headers["Content-Security-Policy"], index.headers["Cache-Control"]) == (
            True,
            "no-store",
        )
    assert client.get(f"{route}/results/../progress").status_code == 404
    assert client.get(f"/audits/{'0' * 32}/results/index.html").status_code == 410


@pytest.mark.parametrize("path", ["../a.json", "/a.json", "a/../../b.json", "a//b", ""])
def test_a_path_that_leads_out_is_refused(client, temporary, path):
    assert (listed(client, (path, 1)).status_code, list(temporary.iterdir())) == (400, [])


def test_every_file_gets_a_name_of_its_own_that_windows_takes(client, temporary):
    names = ["a/C:\\b?.json", "a/表.json", "a/表.JSON", "a/" + "届" * 250 + ".with.json", "a/b."]
    copied(client, {name: f"{number}!".encode() for number, name in enumerate(names)})
    found = {path.read_bytes(): path.name for path in long_path(temporary).glob("*/archive/a/*")}
    assert [found[b"0!"], found[b"1!"], found[b"2!"]] == ["C：＼b？.json", "表.json", "(2) 表.JSON"]
    assert (found[b"3!"][-11:], found[b"4!"]) == ("届.with.json", "b._")


def test_an_audit_never_starts_on_a_part_of_the_files(client, site, temporary):
    route = "/audits/" + listed(client, ("a.csv", 4), ("b.csv", 4)).json["key"]
    assert [sent(client, route, piece) for piece in ((0, 2, b"cd"), (0, 0, b"abcde"), (2, 0, b"a"))] == [400] * 3
    assert sent(client, route, (0, 0, b"abcd"), (1, 0, b"ab")) == 200
    assert client.post(f"{route}/start").status_code == 400
    with site.audits.turn:
        assert client.post(f"{route}/start", data={"unread": part({"files": [1]})}).status_code == 200
        assert sorted(path.read_bytes() for path in temporary.glob("*/archive/*")) == [b"", b"abcd"]
        assert (client.get(route).json["stage"], sent(client, route, (1, 2, b"cd"))) == ("waiting", 410)
        client.delete(route)
    assert (client.get(route).status_code, list(temporary.iterdir())) == (410, [])


def test_what_the_server_cannot_hold_is_refused_before_it_is_sent(client, monkeypatch):
    assert "ディスクの空き" in listed(client, ("a.zip", 2**60)).text
    assert listed(client, ("a.json", 1), headers={"Origin": "http://other.example"}).status_code == 403
    monkeypatch.setattr(held, "MOST_HELD", 1)
    assert [listed(client, ("a.json", 1)).status_code for _ in range(2)] == [200, 503]


def test_an_audit_that_nobody_asks_for_is_removed(client, site, temporary, monkeypatch):
    copied(client, {"a.json": b"{}"})
    site.audits.sweep()
    assert len(list(temporary.iterdir())) == 1
    monkeypatch.setattr(held, "COPYING_SECONDS", -1)
    site.audits.sweep()
    assert list(temporary.iterdir()) == []


def test_the_folder_of_a_killed_server_is_removed_and_no_other(temporary):
    living = ScratchFolder()
    for name in ("haikan-audit-killed/in-use", "haikan-audit-killed/archive/a.json", "haikan-audit-mine/a.json"):
        (temporary / name).parent.mkdir(exist_ok=True)
        (temporary / name).touch()
    remove_orphans()
    assert set(temporary.iterdir()) == {living.path, temporary / "haikan-audit-mine"}
    living.remove()


@pytest.mark.parametrize(
    ("members", "kind"),
    [(["a.ifc", "a.jpg"], "model"), (["a.ifc", "b.xlsx"], "archive"), (["a.ifc", "b.ifc"], "archive"), ([], "archive")],
)
def test_a_zip_is_audited_unless_it_is_one_packed_model(members, kind):
    with zipfile.ZipFile(packed := io.BytesIO(), "w") as archive:
        for name in members:
            archive.writestr(name, "x")
    assert kind_of(Source("a.zip", packed.getvalue())) == kind
