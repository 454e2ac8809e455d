"""Seeded damage to the samples. Each file must be read or refused in words: nothing else may be raised."""

import json
import os
import random
import re

import pytest

from checker.errors import InputError
from checker.files import Source
from checker.readers.plain import read_plain
from checker.readers.workbook import workbook_bytes
from checker.submission.plausibility import doubts
from checker.submission.validation import validate
from checker.wording import LANGUAGES
from tests.support.typed_input import parts_of, sample, zipped

# HAIKAN_DAMAGE_ROUNDS=2000 makes a longer search.
ROUNDS = int(os.environ.get("HAIKAN_DAMAGE_ROUNDS", "40"))
SAMPLES = ["tests/cases/splash_manual.json", "tests/cases/stainless_existing.json", "examples/starters/splash.json"]
ODD_VALUES = [
    None, True, -1, 0, 1.5, 1e308, 10**400, float("nan"), float("inf"), "", " ", "-", "〃", "合計", "1e999", "\ud800",
    "\0", "=1+1", "{0}", "R8.6.1", "25", "P1", [], {}, [[]], [None], [{}], {"id": []}, {"type": {}}, "x" * 5000,
]  # fmt: skip
ODD_XML = [b"", b"-1", b"0", b"99999999", b"1e999", b"nan", b"s", b"b", b"d", b"e", b"A1", b"XFD1048576", b"_xD800_"]


def is_refused(content):
    try:
        for doubt in doubts(validate(read_plain(Source("damaged.json", content)))):
            assert doubt.render("ja")
    except InputError as error:
        assert error.problems
        assert all(error.describe(lang).encode() for lang in LANGUAGES)
        return True
    return False


def with_damaged_bytes(content, chance):
    at, length = chance.randrange(len(content)), chance.choice([1, 1, 4, 60])
    put = chance.choice([b"", chance.randbytes(length), content[chance.randrange(len(content)) :][:length]])
    return content[:at] if chance.random() < 0.1 else content[:at] + put + content[at + chance.choice([0, length]) :]


def slots(value):
    for key, item in value.items() if isinstance(value, dict) else enumerate(value):
        yield value, key
        if isinstance(item, dict | list):
            yield from slots(item)


def with_odd_values(name, chance):
    data = sample(name)
    places = [*slots(data)]
    shallow = [(data, key) for key in data] + [(data[key], each) for key in ("supply", "project") for each in data[key]]
    for owner, key in chance.sample(places, 2) + chance.sample(shallow, chance.randrange(2)):
        owner[key] = chance.choice(ODD_VALUES)
    return json.dumps(data).encode()


def with_odd_xml(parts, chance):
    name = chance.choice([*parts, *[name for name in parts if re.search("sheet[0-9]", name)] * 2])
    part = parts[name]
    texts = re.findall(rb"<t>([^<]+)<", part)
    for _ in range(chance.choice([1, 3, 20])):
        spot = chance.choice([*re.finditer(chance.choice([rb'(?<==")[^"]*', rb"(?<=>)[^<]+|$"]), part)])
        part = part[: spot.start()] + chance.choice(chance.choice([ODD_XML, texts or ODD_XML])) + part[spot.end() :]
    return zipped({**parts, name: part})


@pytest.mark.parametrize("name", SAMPLES)
@pytest.mark.parametrize("kind", ["json bytes", "json values", "workbook bytes", "workbook xml"])
def test_damage_never_gives_a_traceback(name, kind):
    chance = random.Random(f"{name} {kind}")
    text = json.dumps(sample(name), ensure_ascii=False, indent=1)
    workbook = workbook_bytes(sample(name), "ja")
    parts = parts_of(workbook)
    damage = {
        "json bytes": lambda: with_damaged_bytes(text.encode(chance.choice(["utf-8", "utf-16", "cp932"])), chance),
        "json values": lambda: with_odd_values(name, chance),
        "workbook bytes": lambda: with_damaged_bytes(workbook, chance),
        "workbook xml": lambda: with_odd_xml(parts, chance),
    }[kind]
    assert sum(is_refused(damage()) for _ in range(ROUNDS)) > ROUNDS / 10
