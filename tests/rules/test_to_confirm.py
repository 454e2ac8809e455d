"""The list to confirm on the drawings holds only what bears on the design."""

import pytest

import checker
from tests.rules.designs import HOME, RING, RISER, home, wet_mains
from tests.rules.splash_flows import booster
from tests.rules.splash_piping import DIP
from tests.rules.splash_rooms import headless
from tests.rules.table import changed

CERTIFIED = {"pipes.P1.fittings": [{"type": "elbow_90", "certified": True, "equivalent_length_m": 1}]}
# An item, a design that it bears on, and one that it does not.
ITEMS = [
    ("certified-fittings", changed(RISER, CERTIFIED), RISER),
    ("spare-loop-capacity", RING, RISER),
    ("mains-pressure", HOME, booster((0, 40), (90, 25))),
    ("approved-booster", booster((0, 40), (90, 25)), RISER),
    ("splash.approval", HOME, wet_mains()),
    ("splash.welfare-facility", headless("corridor"), headless("toilet")),
    ("splash.concealing-finish", HOME, home({"pipe_defaults.material": "SGP-V"})),
    ("splash.flexible-hoses", home({"outlets.H1.flexible_hose_mm": 1500}), HOME),
    ("splash.hatches", DIP, HOME),
    ("splash.freezing-drainage", home({"project.freezing": True}), HOME),
]


def listed(design):
    return [item.id for item in checker.check(design).to_confirm]


@pytest.mark.parametrize(("item", "bears_on", "not_on"), ITEMS, ids=[entry[0] for entry in ITEMS])
def test_item_is_listed_once_and_only_where_it_bears(item, bears_on, not_on):
    assert listed(bears_on).count(item) == 1
    assert item not in listed(not_on)


def test_a_plain_design_has_only_its_wholeness_to_confirm():
    assert listed(RISER) == ["whole-design"]
