"""The list to confirm on the drawings holds only what bears on the design."""

import pytest

import checker
from tests.rules.designs import HOME, RING, RISER, home, hydrants, pipe, rectangle, wet_mains
from tests.rules.splash_flows import booster
from tests.rules.splash_piping import DIP
from tests.rules.splash_rooms import headless
from tests.rules.statute_layout import cornered, room_of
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


def test_a_design_that_states_everything_keeps_only_what_no_file_shows():
    stated = {
        "project.construction": "fireproof",
        "project.use_class": "15",
        "pipes.P1": {"riser": True, "proof_mpa": 2},
        "rooms.R.ceiling_height_m": 3,
    }
    assert listed(cornered(2, changes=stated)) == ["whole-design", "pump-valves", "sprinkler-fittings"]


@pytest.mark.parametrize(
    ("design", "item", "figure"),
    [
        (RISER, "pipe.proof", "1.05 MPa"),
        (RISER, "layout.coverage", "2.1 m of a head in plan, or 2.3 m"),
        (hydrants("hydrant_2"), "layout.reach", "15 m"),
        (changed(hydrants("hydrant_2"), {"nodes.N.z_m": 0}), "pipe.riser", "32A"),
        (changed(RISER, {"supply.curve": None}), "supply.rating", "900 L/min"),
    ],
)
def test_a_rule_that_lacks_its_fact_is_listed_with_its_figure(design, item, figure):
    assert figure in next(each.text for each in checker.check(design).to_confirm if each.id == item)


@pytest.mark.parametrize(("second_x", "is_listed"), [(2, False), (0.5, True)])
def test_a_head_that_is_nearest_to_over_13_m2_is_to_be_confirmed(second_x, is_listed):
    # 24 m², parted halfway between the heads: into 12 and 12, or into 9 and 15.
    second = {
        "nodes.E": {"z_m": 10, "x_m": second_x, "y_m": 0},
        "pipes.P2": pipe("N", "E", "25A", 2),
        "outlets.H2.node": "E",
    }
    assert ("layout.head-area" in listed(room_of(rectangle(-2, -2, 6, 4), wet_mains(2), second))) == is_listed
