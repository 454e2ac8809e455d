"""Every sheet of a sample, retyped and rearranged at once, still gives the sample."""

import random

import openpyxl
import pytest

from tests.support.typed_input import opened, read, sample

WIDE = {code: code + 0xFEE0 for code in range(0x21, 0x7F)}
SAMPLES = ["group_home_weak_main", "hydrants", "loop_circular", "office_loop", "splash_manual", "stainless_existing"]


def retyped(value, chance, free_text):
    if not isinstance(value, str | int | float) or value in free_text:
        return value
    text = str(value) if isinstance(value, str) else f"{value:,}".replace("-", chance.choice("-−▲"))
    return chance.choice([value, text, text.translate(WIDE), f"　{text} "])


def free_text_of(value):
    if isinstance(value, dict):
        return {value.get("name"), value.get("note")}.union(*map(free_text_of, value.values()))
    return set().union(*map(free_text_of, value)) if isinstance(value, list) else set()


@pytest.mark.parametrize("lang", ["ja", "en"])
@pytest.mark.parametrize("name", SAMPLES)
def test_retyped_and_rearranged(name, lang):
    data, chance = sample(f"tests/cases/{name}.json"), random.Random(name + lang)
    free_text = free_text_of(data)
    book = openpyxl.Workbook()
    sheets = [sheet for sheet in opened(data, lang) if sheet.sheet_state == "visible"]
    for old in chance.sample(sheets, len(sheets)):
        new = book.create_sheet(chance.choice([old.title, f"{old.title} ", f"表{len(book.sheetnames)}"]))
        order = chance.sample(range(old.max_column), old.max_column)
        new.append(["摩擦損失計算書", None, "作成日", "2026/6/1"])
        new.append([])
        for row in old.iter_rows(min_row=4, values_only=True):
            new.append([None, *(retyped(row[column], chance, free_text) for column in order)])
            if chance.random() < 0.1:
                new.append([" "])
        new.append(["合計", None, "=SUM(C4:C999)"])
    assert read(book) == data
