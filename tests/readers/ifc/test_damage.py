"""Seeded damage to models and facts: each is read or refused, and never raises anything else."""

import copy
import os
import random
import re

import pytest

from checker.errors import InputError
from checker.files import Source
from checker.readers import read_document
from checker.submission.validation import validate
from checker.submission.writing import json_bytes
from tests.support.ifc_examples import FOLDER, ring, shop
from tests.support.ifc_sketch import FACTS, facts_source

ROUNDS = int(os.environ.get("HAIKAN_DAMAGE_ROUNDS", "25"))
FIGURES = (b"0", b"0.", b"-1.", b"1.E308", b"1.E-300", b"NaN", b"INF", b"", b"$", b"99999999.", b"1 2", b"'a'", b"()")
JUNK = (None, 0, -1, 1e300, True, "", "x", "P1", "H1", "pump", "T0", [], [None], [[]], ["H1"], {}, {"id": []}, [{}])


def damaged(content, chance):
    def swap(pattern, choices=None):
        found = list(re.finditer(pattern, content))
        if not found:
            return content
        at = chance.choice(found)
        return (
            content[: at.start()]
            + (chance.choice(choices) if choices else chance.choice(found)[0])
            + content[at.end() :]
        )

    at = chance.randrange(len(content))
    return chance.choice(
        [
            lambda: content[:at] + chance.randbytes(1) + content[at + 1 :],
            lambda: content[:at] + content[at + chance.randrange(300) :],
            lambda: swap(rb"-?\d+\.\d*", FIGURES),
            lambda: swap(rb'(?<=ref=")[^"]+|(?<=[(,]#)\d+'),
            lambda: swap(rb'(?<=ref=")[^"]+|(?<=[(,]#)\d+'),
            lambda: swap(rb'(?<=[(,])#\d+|(?<== )\w+| \w+="[^"]*"', (b"$", b"")),
            lambda: swap(rb"(?<==)IFC\w+|(?<=<)Ifc\w+(?=[^>]*/>)"),
            lambda: swap(rb"\n[^\n]*(?:/>|;)", (b"",)),
        ]
    )()


def read_or_refused(model, facts):
    """Whether it was read."""
    try:
        document = read_document(Source("model", model), facts)
        json_bytes(validate(document) and document.data)
    except InputError as error:
        assert error.describe("ja") and error.describe("en")
        return False
    return True


MODELS = {
    "ifcxml": lambda: ring().bytes(),
    "nested": lambda: ring().bytes("nested"),
    "uos": lambda: shop(schema="IFC2X3", unit="inch").bytes("uos"),
    "no ports": lambda: ring(ports=False).bytes(),
    "step": lambda: ring().bytes("step"),
    "openshell": (FOLDER / "office_loop.openshell.xml").read_bytes,
}


@pytest.mark.parametrize("name", MODELS)
def test_a_damaged_model(name):
    whole, chance = MODELS[name](), random.Random(name)
    outcomes = set()
    for _ in range(ROUNDS):
        content = whole
        for _ in range(chance.randint(1, 3)):
            content = damaged(content, chance)
        outcomes.add(read_or_refused(content, facts_source(FACTS)))
    assert outcomes == {True, False}


def slots(holder):
    for key in range(len(holder)) if isinstance(holder, list) else list(holder):
        yield holder, key
        if isinstance(holder[key], list | dict):
            yield from slots(holder[key])


def test_damaged_facts():
    model, chance = ring(ports=False).bytes(), random.Random(4)
    converted = json_bytes(read_document(Source("model", model)).data)
    whole = FACTS | {
        "supply": {"node": "pump", "type": "pump"},
        "pipe_defaults": {"material": "SGP", "size": "25A"},
        "nodes": [{"id": "N", "z_m": 0}],
        "pipes": [
            {"id": "Q", "from": "N", "to": "T0", "length_m": 1},
            {"id": "P3", "to": "E1", "material": "SGP", "size": "40A"},
        ],
        "outlets": [{"id": "H1", "node": "H1", "room": "事務室", "shielded_from": ["H2"]}],
        "cases": [{"id": "c", "outlets": ["H1"], "claimed": {"pipes": [{"pipe": "P1"}]}}],
        "shared_flows": [{"node": "T1", "flow_lpm": 10}],
        "rooms": [{"id": "事務室", "use": "room"}],
        "valve_units": [],
        "import_notes": [],
        "words": {"parts": {"head": ["x"]}},
    }
    assert read_or_refused(model, facts_source(whole))
    for _ in range(ROUNDS * 3):
        facts = copy.deepcopy(whole)
        if chance.random() < 0.2:
            facts["valve_units"] = [{"id": "V", "node": "E0", "branch_node": "pump"}]
        for holder, key in chance.sample(list(slots(facts)), 2):
            holder[key] = copy.deepcopy(chance.choice(JUNK))
        for base in (model, converted):
            read_or_refused(base, facts_source(facts))
