"""The page in Chromium, against the real server."""

import io
import json
import re
import zipfile

import openpyxl
import yaml
from pytest import approx

import checker
from checker.cli import main
from checker.web.app import MOST_UPLOAD_BYTES
from tests.support.contractor_sheets import NO_MATERIAL, THEIRS, as_csv, required_head_m, sections, sheet
from tests.web.desk import EXAMPLES, Desk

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
    desk.drop(desk.file("a.7z", b"7z\xbc\xaf"))
    assert "展開して、中の設計のファイルをドロップ" in desk.panel()
    desk.drop(ROUTE)
    assert desk.verdict() == "適合"
    desk.choose("別のファイル・修正版を選ぶ", ROUTE, EXAMPLES / "office.json")
    assert "1件ずつ" in desk.text("#problem")
    with (desk.folder / "huge.ifc").open("wb") as huge:
        huge.truncate(MOST_UPLOAD_BYTES + 1)
    desk.choose("別のファイル・修正版を選ぶ", desk.folder / "huge.ifc")
    desk.until("#problem", "200 MB")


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
    desk.until("#problem", "様式をこのブラウザーに登録しました")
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
    desk.until("#items", "山田")
    assert (desk.verdict(), "審査者の結論" in desk.panel()) == ("不適合", True)
    decisions = desk.download("判断を保存")
    main(["check", str(desk.folder / "1回目.json"), "--decisions", str(decisions), "--format", "json"])
    assert [each["state"] for each in json.loads(capsys.readouterr().out)["review"]["decisions"]] == ["holds"]

    first["pipes"][5] |= {"id": MARKUP, "length_m": 22}
    desk.drop(desk.file("2回目.json", json.dumps(first)))
    desk.until("#items", "この判断は失効しました")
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


def test_no_work_is_lost_to_a_silent_server_a_reload_another_language_or_back(desk):
    page = desk.page
    desk.drop(ROUTE)
    assert desk.verdict() == "適合"
    page.context.set_offline(True)
    desk.cell(1, "直管長").click()
    desk.type("300\n")
    assert desk.verdict() == "未審査"
    assert "応答がありません" in desk.panel()
    page.context.set_offline(False)
    desk.until("#badge", "不適合")
    desk.type("7")
    page.reload()
    assert desk.verdict() == "不適合"
    page.get_by_role("link", name="English").click()
    desk.until("#badge", "FAIL")
    page.go_back()
    desk.press(ROUTE.name)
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


def test_a_design_is_fixed_as_by_the_command_and_handed_in_and_the_original_stays(desk, capsys):
    data = route(MARKUP, rated_head_m=41, water_m3=15)
    data["pipes"][0]["id"] = MARKUP
    original = desk.file("設計.json", json.dumps(data))
    main(["fix", str(original), "-o", str(desk.folder / "fixed.json"), "--lang", "ja"])
    steps = re.findall(r"\d\. \[.*?\] (.*)", capsys.readouterr().out)
    desk.drop(original)
    assert desk.verdict() == "不適合"
    desk.press("是正した設計を作る…")
    listed = desk.until("#fix", "変更後の判定適合")
    assert [step in listed for step in steps] == [True] * max(2, len(steps))
    assert desk.download("JSONで保存").read_bytes() == (desk.folder / "fixed.json").read_bytes()
    assert checker.load(desk.download("Excelブックで保存")) == checker.load(desk.folder / "fixed.json")
    desk.press("是正した設計を開く")
    assert (desk.verdict(), desk.text("#design-name")) == ("適合", "設計_是正後.json")
    handed_in = checker.check(desk.download("提出用の計算書を保存（Excel）"))
    desk.page.locator("body:not(.saving)").wait_for()
    assert (handed_in.verdict, desk.page.locator("#message").is_visible()) == ("pass", False)
    assert float(re.search(r"必要全揚程([\d.]+)", desk.panel())[1]) == approx(
        handed_in.calculation.required_head_m, abs=0.02
    )
    desk.page.go_back()
    desk.press("設計.json")
    assert desk.verdict() == "不適合"
    assert checker.check(desk.save("配管摩擦損失計算書（HTML）")).calculation.required_head_m == approx(42.54, abs=0.02)
    desk.until("#problem", "この設計は「不適合」です")
    # A route that is narrower at the pump than at the outlet goes to review.
    whole = json.loads((EXAMPLES / "starters" / "hydrant_1.json").read_bytes())
    whole["pipes"][0]["size"], whole["pipes"][8]["size"], whole["pipes"][9]["size"] = "50A", "65A", "65A"
    desk.drop(desk.file("whole.json", json.dumps(whole)))
    assert desk.verdict() == "適合"
    desk.download("提出用の計算書を保存（Excel）")
    desk.until("#problem", "計算書だけを審査すると.*\n.+")


def test_blank_sizes_are_chosen_on_request_and_what_is_left_is_listed(desk):
    data = route()
    del data["supply"]["water_m3"]
    data["import_notes"] = [{"kind": "doubt", "text": {"ja": MARKUP, "en": MARKUP}}]
    desk.drop(desk.file("a.json", json.dumps(data)))
    desk.panel()
    desk.cell(1, "呼び").click()
    desk.keys("Control+Shift+ArrowDown", "Delete", "ArrowRight", "ArrowRight", "x", "Enter")
    assert desk.verdict() == "未審査"
    desk.press("空欄の呼びを決める…")
    desk.until("#fix", "配管 1行目 直管長")
    assert "是正した設計を開く" not in desk.text("#fix")
    desk.keys("Escape")
    desk.press("元に戻す")
    desk.panel()
    desk.press("空欄の呼びを決める…")
    assert MARKUP in desk.until("#fix", "変更後の判定要確認").partition("残る事項")[2]
    desk.press("是正した設計を開く")
    assert desk.verdict() == "要確認"
    sizes = [int(desk.cell(row, "呼び").text_content().removesuffix("A")) for row in (1, 5, 8)]
    assert sizes == sorted(sizes)


def test_a_folder_is_audited_with_the_browsers_layouts_and_its_results_are_read_and_saved(desk, server_folder):
    layout = {"format": "haikan-layout/1", "name": "若葉", "words": {"太さ": "口径", "通水(L/min)": "流量"}}
    layout["words"] |= {"拾い(m)": "直管長", "曲": "90°エルボ"}
    desk.drop(desk.file("若葉.yaml", json.dumps(layout, ensure_ascii=False)))
    desk.file("届出/北署/表.csv", as_csv(sheet(headings=THEIRS, spare_m=4), "cp932"))
    desk.file("届出/南署/店舗.json", json.dumps(route(MARKUP, rated_head_m=41)))
    desk.file("届出/壊れ.xlsx", b"")
    # More than a browser lists at once, and than one request carries.
    for number in range(210):
        desk.file(f"届出/写真/{number}.jpg", b"\xff\xd8\xff")
    desk.until("#problem", "様式をこのブラウザーに登録しました")
    desk.drop(desk.folder / "届出", on="#drop")
    desk.until("#audit-stage", "準備して|審査して")
    desk.page.reload()
    assert "".join(desk.until("#audit-counts", "適合").split()) == "不適合1読込不可1要確認0適合1"
    assert list(server_folder.rglob("*.jpg")) == []

    with zipfile.ZipFile(desk.download("結果一式を保存（zip）")) as packed:
        rows = [json.loads(line) for line in packed.read("results.jsonl").splitlines()]
        assert [row["path"] for row in rows] == ["届出/北署/表.csv", "届出/南署/店舗.json", "届出/壊れ.xlsx"]
        assert len(packed.read("ignored.csv").splitlines()) == 1 + 210
        assert {row["report"] for row in rows[:2]} < set(packed.namelist())
        workbook = desk.download("一覧表を保存（Excel）")
        assert (workbook.name, workbook.read_bytes()) == ("届出_一括審査.xlsx", packed.read("summary.xlsx"))
    with desk.page.context.expect_page() as opened:
        desk.press("一覧と報告書を開く")
    index = opened.value
    index.locator(".card.fail").click()
    assert index.evaluate("origin") == "null"
    index.locator("#designs tr.shown a", has_text=MARKUP).click()
    assert "42.54" in index.locator("body:not(:has(#designs)) main").inner_text()
    with desk.page.expect_response(lambda response: response.request.method == "DELETE"):
        desk.press("結果を削除")
    assert list(server_folder.iterdir()) == []


def test_an_audit_is_cancelled_or_replaced_and_a_zip_leads_to_one_from_anywhere(desk, server_folder):
    desk.choose("フォルダーを選ぶ", EXAMPLES)
    desk.until("#audit-stage", "準備して|審査して")
    with desk.page.expect_response(lambda response: response.request.method == "DELETE"):
        desk.press("中止")
    assert (desk.page.locator("#audit").is_visible(), list(server_folder.iterdir())) == (False, [])

    desk.drop(ROUTE)
    desk.panel()
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        archive.writestr("写真.jpg", b"\xff\xd8\xff")
    desk.drop(desk.file("写真.zip", packed.getvalue()))
    assert desk.until("#audit-failure", "設計が見つかりません").startswith("1件のファイル")
    # The server must remove this one as it stops.
    desk.choose("フォルダーを選ぶ", EXAMPLES / "sheets")
    desk.until("#audit", "sheets.*(準備して|審査して)")
    assert len(list(server_folder.iterdir())) == 1
