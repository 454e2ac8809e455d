"""A contractor's sheet for a No. 1 hydrant system, worked by hand from the notice, in the columns that a test wants."""

import csv
import io
import json
import random

import openpyxl
import pypdfium2

from checker.files import Source
from checker.pipeline import check_source
from checker.rulebook.book import rule_book
from tests.support.designs import ROOT

SAMPLES, INVENTED = ROOT / "tests" / "sheets" / "samples", ROOT / "tests" / "sheets" / "invented"
# For threaded SGP: the bore in cm, then the lengths of an elbow, a tee, a gate valve, a check valve and an angle valve.
_SGP = {
    "40A": (4.16, 1.3, 2.5, 0.3, 3.5, 7.0),
    "50A": (5.29, 1.6, 3.2, 0.3, 4.4, 8.9),
    "65A": (6.79, 2.0, 4.1, 0.4, 5.6, 11.3),
}
_FITTINGS = ("elbow", "tee", "gate", "check", "angle")
_ROUTE = (
    ("A-B", "40A", 150, (2, 0, 0, 0, 1)),
    ("B-C", "50A", 150, (3, 1, 0, 0, 0)),
    ("C-D", "50A", 300, (1, 1, 0, 0, 0)),
    ("D-E", "65A", 300, (4, 1, 0, 0, 0)),
    ("E-F", "65A", 300, (2, 0, 1, 1, 0)),
)
WORDS = {
    "name": ("区間", "計算区間", "測点", "経路"),
    "size": ("口径", "呼び径", "管サイズ", "管　径"),
    "flow": ("流量(L/min)", "水量（ℓ/分）", "通過流量 L/min"),
    "length": ("直管長(m)", "実長(m)", "管延長", "配管長 m"),
    "elbow": ("90°エルボ", "エルボ90°", "90L", "90°ｴﾙﾎﾞ"),
    "tee": ("チーズ(分流)", "T分", "T字管(分流)"),
    "gate": ("仕切弁", "ゲートバルブ", "GV"),
    "check": ("逆止弁", "チャッキ弁", "CV"),
    "angle": ("アングル弁", "消火栓弁"),
    "fitted": ("直管相当長(m)", "継手相当長", "等価管長 (m)"),
    "total": ("合計長(m)", "換算長(m)", "全長"),
    "unit_loss": ("単位損失(m/100m)", "摩擦損失係数", "単位抵抗 m/100m"),
    "loss": ("損失水頭(m)", "摩擦損失(m)", "区間抵抗 m"),
}
USUAL = {role: words[0] for role, words in WORDS.items()}
TITLE_BLOCK = {
    "工事名称": "若葉町会館新築工事",
    "作成日": "令和8年6月1日",
    "設備種別": "屋内消火栓設備(1号消火栓)",
    "階数": "地上4階",
    "管種": "SGP",
    "継手": "ねじ込み",
    "同時使用個数": "2個 (各150L/min)",
    "施工者": "若葉防災設備",
}
# One contractor's sheets, which the example layout explains.
LAYOUT = ROOT / "examples" / "sheets" / "layout.yaml"
THEIRS = USUAL | {"size": "太さ", "flow": "通水(L/min)", "elbow": "曲", "length": "拾い(m)"}
NO_MATERIAL = {label: value for label, value in TITLE_BLOCK.items() if label != "管種"}
RISE_M, HOSE_M, NOZZLE_M = 12.5, 3.6, 17.0


def sections(seed=0):
    lengths = random.Random(seed)
    found = []
    for name, size, flow, counts in _ROUTE:
        bore_cm, *each = _SGP[size]
        length = round(lengths.uniform(3, 30), 1)
        fitted = round(sum(count * one for count, one in zip(counts, each, strict=True)), 1)
        unit_loss = 1.2 * flow**1.85 / bore_cm**4.87
        figures = {
            "length": length,
            "fitted": fitted,
            "total": round(length + fitted, 1),
            "unit_loss": round(unit_loss, 2),
        }
        figures["loss"] = round((length + fitted) * unit_loss / 100, 2)
        counted = {role: count for role, count in zip(_FITTINGS, counts, strict=True) if count}
        found.append({"name": name, "size": size, "flow": flow, **counted, **figures})
    return found


def required_head_m(rows):
    return round(sum(row["loss"] for row in rows) + RISE_M + HOSE_M + NOZZLE_M, 2)


def sheet(rows=None, headings=USUAL, title=TITLE_BLOCK, spare_m=4):
    """Rows of cells. Under a whole title block, the table's headings are in row 12."""
    rows = rows or sections()
    friction, head = round(sum(row["loss"] for row in rows), 2), required_head_m(rows)
    sums = {next(role for role in headings if role in ("name", "size")): "合計", "loss": friction}
    return [
        ["配管摩擦損失計算書"],
        [],
        *([label, value] for label, value in title.items()),
        [],
        list(headings.values()),
        *([row.get(role) for role in headings] for row in (*rows, sums)),
        [],
        ["配管摩擦損失", friction, "m"],
        ["落差", RISE_M, "m"],
        ["ホース損失", HOSE_M, "m"],
        ["放水圧力換算水頭", NOZZLE_M, "m"],
        ["必要全揚程", head, "m"],
        ["必要吐出量", 300, "L/min"],
        ["選定ポンプ", f"65φ×300L/min×{round(head + spare_m)}m×5.5kW"],
        ["水源有効水量", 5.5, "m3"],
    ]


def as_workbook(*sheets, titles=("計算書", "その2")):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in zip(titles, sheets, strict=False):
        page = book.create_sheet(title)
        for row in rows:
            page.append(row)
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def as_csv(rows, encoding="utf-8", separator=","):
    text = io.StringIO()
    csv.writer(text, delimiter=separator).writerows(rows)
    return text.getvalue().encode(encoding)


def checked_sheet(content, name="sheet.csv", facts=None, layout=None, lang="en", **options):
    """`content` is a file's bytes, or rows."""
    source = Source(name, content if isinstance(content, bytes) else as_csv(content))
    over = facts and Source("facts.json", json.dumps(facts).encode())
    layouts = [Source("layout.yaml", layout.encode())] if layout else []
    return check_source(source, over, rule_book(), lang, layouts=layouts, advise=False, **options)


def listed(folder):
    return json.loads((folder / "expected.json").read_bytes())


def troubles(result, *statuses):
    return [finding for finding in result.findings if finding.status in (statuses or ("fail", "review", "unchecked"))]


def scan(after=None):
    """A PDF whose last page is a picture."""
    document, content = pypdfium2.PdfDocument(after) if after else pypdfium2.PdfDocument.new(), io.BytesIO()
    page, picture = document.new_page(595, 842), pypdfium2.PdfImage.new(document)
    picture.set_bitmap(pypdfium2.PdfBitmap.new_native(8, 8, pypdfium2.raw.FPDFBitmap_BGR))
    picture.set_matrix(pypdfium2.PdfMatrix().scale(595, 842))
    page.insert_obj(picture)
    page.gen_content()
    document.save(content)
    return content.getvalue()
