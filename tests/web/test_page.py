"""The page in Chromium, against the real server."""

import io
import json
import re
import zipfile
from urllib.parse import urlsplit

import openpyxl
import yaml

import checker
from checker.cli import main
from checker.web.app import MOST_UPLOAD_BYTES
from tests.support.contractor_sheets import NO_MATERIAL, THEIRS, as_csv, required_head_m, sections, sheet
from tests.web.desk import EXAMPLES, Desk, serving

ROUTE = EXAMPLES / "starters" / "routes" / "sprinkler.json"
MODEL, FACTS = (EXAMPLES / "ifc" / f"office_loop.{ending}" for ending in ("ifcxml", "with.json"))
MARKUP = "<img src=x onerror=alert(1)>"


def route(name="店舗", **supply):
    """It needs 42.54 m."""
    data = json.loads(ROUTE.read_bytes())
    data["project"]["name"] = name
    data["supply"] |= supply
    return data


def test_a_file_dropped_on_any_part_of_the_window_gets_its_own_verdict(desk):
    desk.drop(desk.file("0.json", json.dumps(route("0"))), on="#drop")
    assert desk.verdict() == "適合"
    parts = [("計算書", part) for part in ("#grid", "#verdict", "#app > header")]
    parts += [("審査結果", "#report"), ("指摘事項通知", "#letter")]
    for number, (view, part) in enumerate(parts, 1):
        desk.tab(view)
        if view != "計算書":
            assert f"{number - 1}" in desk.paper(part[1:])
        desk.drop(
            desk.file(f"{number}.json", json.dumps(route(str(number), rated_head_m=(60, 30)[number % 2]))), on=part
        )
        assert (desk.verdict(), desk.text("#design-name")) == (("適合", "不適合")[number % 2], f"{number}.json")
    desk.page.go_back()
    assert "5.json" in desk.text("#kept")


def test_a_file_that_cannot_be_read_says_what_to_do_and_is_not_in_the_way_of_the_next(desk):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        archive.write(ROUTE, "a.json")
    desk.drop(desk.file("a.zip", packed.getvalue()))
    assert "展開して、中の設計のファイルをドロップ" in desk.panel()
    desk.drop(ROUTE)
    assert desk.verdict() == "適合"
    desk.choose("別のファイル・修正版を選ぶ", ROUTE, EXAMPLES / "office.json")
    assert "1件ずつ" in desk.text("#problem")
    with (desk.folder / "huge.ifc").open("wb") as huge:
        huge.truncate(MOST_UPLOAD_BYTES + 1)
    desk.choose("別のファイル・修正版を選ぶ", desk.folder / "huge.ifc")
    desk.page.get_by_text("200 MB").wait_for()


def test_a_model_and_its_facts_stay_a_pair_until_another_design_comes(desk):
    desk.drop(MODEL)
    assert "届出日: 届出日がありません。画面に入力するか" in desk.panel()
    book = openpyxl.load_workbook(desk.download("補足ファイルのひな形をダウンロード"))
    values = {"届出日": "2026/6/1", "地上階数": 2, "設備の種類": "スプリンクラー", "流水検知装置": "なし"}
    values |= {"定格吐出量": 900, "定格全揚程": 60, "水源水量": 20}
    rows = {
        row[0].value.strip(" *"): row[1] for row in book["概要"].iter_rows(min_row=5) if row[1].style != "haikan group"
    }

    def drop_facts():
        book.save(desk.folder / "補足.xlsx")
        desk.drop(desk.folder / "補足.xlsx")

    drop_facts()
    assert f"補足.xlsx: 概要!{rows['届出日'].coordinate}" in desk.panel()
    assert [name for name, cell in rows.items() if cell.value is None] == list(values)
    for name, value in values.items():
        rows[name].value = value
    for row, point in enumerate([(0, 70), (900, 61), (1350, 48)], 5):
        book["ポンプ曲線"].cell(row, 1).value, book["ポンプ曲線"].cell(row, 2).value = point
    drop_facts()
    assert "定格全揚程60.00" in desk.panel()
    # An answer goes over the file, and takes nothing else of it away.
    desk.page.get_by_label("定格全揚程").fill("10")
    desk.keys("Tab")
    assert "定格全揚程10.00" in desk.panel()
    desk.drop(desk.file(MODEL.name, MODEL.read_bytes() + b"\n"))
    assert ("定格全揚程10.00" in desk.panel(), desk.text("#facts-name")) == (True, "補足.xlsx")
    desk.page.get_by_label("配管系統").fill("スプリンクラー")
    assert json.loads(desk.save("JSON").read_bytes())["verdict"] == "fail"
    desk.drop(desk.file("another.ifcxml", MODEL.read_bytes()))
    assert desk.verdict() == "未審査"
    desk.drop(ROUTE)
    assert (desk.verdict(), desk.text("#design-name")) == ("適合", ROUTE.name)


def test_a_sheet_is_typed_from_paper_corrected_and_saved(desk):
    rows = sections()
    desk.page.get_by_label("設備の種類").select_option("hydrant_1")
    desk.press("白紙の計算書を開く")
    assert desk.verdict() == "未審査"
    desk.compose("わかば", "若葉")
    desk.type(f"{MARKUP}\n令和8年6月1日\n")
    typed = {"管種の既定値": "SGP", "同時開放個数": "２", "落差": "12.5", "ホースの損失": "3.6", "定格吐出量": "300"}
    typed |= {"定格全揚程": "60", "水源水量": "5.2", "計算書の必要全揚程": str(required_head_m(rows))}
    for name, text in typed.items():
        desk.item(name).click()
        desk.type(f"{text}\n")
    desk.page.locator("#errors button", has_text="の種類").click()
    desk.keys("Alt+ArrowDown", "Enter")

    desk.tab("配管")
    # Enter returns to the column where the Tabs began.
    desk.type("".join(f"{row['name']}\t{row['size']}\t{row['flow']}\t{row['length']}\n" for row in rows))
    desk.cell(1, "計算書の等価管長").click()
    desk.paste("".join(f"{row['fitted']}\t{row['loss']}\r\n" for row in rows))
    for heading, role in (("90°エルボ", "elbow"), ("チーズ（分流）", "tee"), ("仕切弁", "gate"), ("逆止弁", "check")):
        desk.cell(1, heading).click()
        desk.paste("".join(f"{row.get(role, '')}\r\n" for row in rows))
    desk.panel()
    desk.page.get_by_label("列を追加").select_option("fittings.angle_valve")
    desk.page.locator("#cell-name", has_text="アングル弁").wait_for()
    desk.type("1\n")
    assert desk.verdict() == "適合"

    desk.cell(4, "計算書の損失").click()
    desk.type("0.5")
    desk.keys("ArrowUp")
    assert desk.verdict() == "不適合"
    assert desk.cell(4, "計算書の損失").text_content() == f"0.5→ {rows[3]['loss']}"
    desk.keys("Control+z")
    assert desk.verdict() == "適合"

    saved = [checker.load(desk.save(entry)) for entry in ("Excelブック", "JSONデータ")]
    assert saved[0] == saved[1]
    assert (saved[0].project.name, [pipe.length_m for pipe in saved[0].pipes]) == (
        f"若葉{MARKUP}",
        [row["length"] for row in rows],
    )


def test_the_grid_answers_to_excels_keys_and_mouse(desk):
    def sizes():
        return [desk.cell(row, "呼び").text_content() for row in range(1, 5)]

    desk.drop(ROUTE)
    desk.panel()
    desk.cell(2, "呼び").click()
    desk.keys("Control+Shift+Equal")
    assert sizes() == ["25A", "", "25A", "32A"]
    desk.keys("Control+d", "ArrowDown", "Shift+ArrowDown", "Control+Minus")
    assert sizes() == ["25A", "25A", "40A", "50A"]
    desk.keys("Control+z", "Control+z", "Control+z")
    assert sizes() == ["25A", "25A", "32A", "40A"]
    desk.keys("Control+y", "Control+z", "Control+ArrowUp", "F2", "ArrowLeft", "Backspace", "0", "Enter", "9", "Escape")
    assert sizes() == ["20A", "25A", "32A", "40A"]

    desk.cell(1, "呼び").drag_to(desk.cell(2, "直管長"))
    desk.page.context.grant_permissions(["clipboard-read"])
    desk.keys("Control+x")
    assert desk.page.evaluate("navigator.clipboard.readText()").split() == ["20A", "80", "3", "25A", "160", "3"]
    assert (desk.verdict(), sizes()) == ("未審査", ["", "", "32A", "40A"])
    desk.cell(3, "呼び").click(button="right")
    desk.page.locator(".menu:visible").get_by_text("行の削除").click()
    desk.cell(1, "配管名").click()
    desk.paste(f'"=1+1"\r\n"{MARKUP}\n""2"""\r\n')
    assert [desk.cell(row, "配管名").text_content() for row in (1, 2)] == ["=1+1", f'{MARKUP}\n"2"']
    desk.keys("Control+c")
    assert desk.page.evaluate("navigator.clipboard.readText()").startswith("'=1+1")
    desk.press("編集前に戻す")
    assert (desk.verdict(), sizes()) == ("適合", ["25A", "25A", "32A", "40A"])


def test_two_tabs_on_one_design_keep_each_others_edits(desk):
    desk.drop(ROUTE)
    desk.panel()
    other = Desk(desk.page.context.new_page(), desk.folder)
    other.page.goto(desk.page.url)
    for row, (one, watching) in enumerate([(other, desk), (desk, other)], 1):
        one.cell(row, "直管長").click()
        one.type("77\n")
        watching.cell(row, "直管長").get_by_text("77").wait_for()
    assert other.cell(1, "直管長").text_content() == "77"


def test_a_contractors_words_are_taught_and_the_layout_serves_their_next_sheet(desk):
    theirs = [as_csv(sheet(headings=THEIRS, title=NO_MATERIAL, spare_m=spare_m), "cp932") for spare_m in (4, -4)]
    desk.drop(desk.file("a.csv", theirs[0]))
    assert "表の見出しを選んで" in desk.panel()
    for heading, meaning in {"太さ": "口径", "通水(L/min)": "流量", "拾い(m)": "直管長", "曲": "90°エルボ"}.items():
        desk.press(heading)
        desk.page.get_by_label("この言葉の意味").select_option(label=meaning)
        desk.press("この意味で読み取る")
        desk.panel()
    desk.page.locator("#answers [aria-invalid=true]").select_option(index=1)
    assert desk.verdict() == "適合"
    desk.page.get_by_label("様式の名前").fill("若葉")
    desk.page.get_by_label("この業者だけの文字").fill("若葉防災設備")
    layout = desk.download("様式を保存")
    assert yaml.safe_load(layout.read_bytes())["facts"] == {"pipe_defaults": {"material": "SGP"}}
    assert checker.check(desk.folder / "a.csv", layouts=layout).verdict == "pass"
    desk.page.get_by_text("様式をこのブラウザーに登録しました").wait_for()
    desk.page.reload()
    desk.panel()
    desk.drop(desk.file("b.csv", theirs[1]))
    assert desk.verdict() == "不適合"


def test_a_review_from_the_first_decision_to_the_resubmission(desk, capsys):
    first = route(MARKUP, rated_head_m=41)
    desk.drop(desk.file("1回目.json", json.dumps(first)))
    desk.tab("判断")
    desk.page.get_by_label("審査者").fill("山田")
    failure = desk.page.get_by_role("article", name="1", exact=True)
    failure.get_by_label("理由").fill(MARKUP)
    failure.get_by_role("button", name="令第32条の特例を適用する").click()
    failure.get_by_text("山田").wait_for()
    assert (desk.verdict(), "審査者の結論" in desk.panel()) == ("不適合", True)
    decisions = desk.download("判断を保存")
    main(["check", str(desk.folder / "1回目.json"), "--decisions", str(decisions), "--format", "json"])
    assert [each["state"] for each in json.loads(capsys.readouterr().out)["review"]["decisions"]] == ["holds"]

    first["pipes"][5] |= {"id": MARKUP, "length_m": 22}
    desk.drop(desk.file("2回目.json", json.dumps(first)))
    desk.page.get_by_text("この判断は失効しました").wait_for()
    desk.tab("前回との比較")
    assert all(words in desk.paper("comparison") for words in ("1回目.json", "2回目.json", MARKUP, "28", "22"))
    desk.tab("指摘事項通知")
    desk.page.get_by_label("宛先").fill(f"若葉防災{MARKUP}")
    desk.page.frame_locator("#letter").get_by_text(f"若葉防災{MARKUP}").wait_for()
    assert "若葉防災<imgsrc=x" in desk.printed()[0]

    desk.tab("審査結果")
    assert "2回目.json" in desk.paper("report")
    desk.page.frame_locator("#report").locator("nav a").last.click()
    pages = desk.printed()
    assert len(pages) > 2
    assert "2回目.json" in pages[0]
    desk.page.go_back()
    assert re.search("2回目.json.*1回目.json", desk.text("#kept"), re.DOTALL)


def test_no_work_is_lost_to_a_stopped_server_a_reload_another_language_or_back(desk, tmp_path_factory):
    page, folder = desk.page, tmp_path_factory.mktemp("own")
    with serving(folder) as address:
        page.goto(f"{address}?lang=ja")
        desk.drop(ROUTE)
        assert desk.verdict() == "適合"
    desk.cell(1, "直管長").click()
    desk.type("300\n")
    assert desk.verdict() == "未審査"
    assert "応答がありません" in desk.panel()
    with serving(folder, urlsplit(address).port):
        page.locator("#badge", has_text="不適合").wait_for()
        desk.type("7")
        page.reload()
        assert desk.verdict() == "不適合"
        page.get_by_role("link", name="English").click()
        page.locator("#badge", has_text="FAIL").wait_for()
        page.go_back()
        page.get_by_role("button", name=ROUTE.name).click()
        desk.panel()
        assert [desk.cell(row, "Length").text_content() for row in (1, 2)] == ["300", "7"]
        desk.keys("Control+z", "Control+z")
        assert desk.verdict() == "PASS"
        page.go_back()
        desk.press("Delete all")
        page.locator("#kept").wait_for(state="hidden")
        page.go_forward()
        page.reload()
        page.locator("#start").wait_for()
