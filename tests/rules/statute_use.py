"""The rules on which system and head may serve which building, from 令第11条, 第12条 and 規則第13条の2 to 第14条."""

from tests.rules.designs import RISER, hydrants, rectangle, riser, wet_mains
from tests.rules.table import FAIL, NOT_APPLICABLE, PASS, REVIEW, UNCHECKED, changed, edge, row

TYPE_2 = hydrants("hydrant_2")
MAINS = wet_mains()


def heads(head, use=None, occupancy="general", **more):
    project = {"project.occupancy": occupancy, **({"project.use_class": use} if use else {})}
    return changed(
        RISER, {"system.head": head, **project, **{key.replace("__", "."): one for key, one in more.items()}}
    )


def in_room(design, **room):
    return changed(design, {"rooms": [{"id": "R", **room}], "outlets.H1.room": "R"})


def under(height, design=RISER, **room):
    return in_room(design, ceiling_height_m=height, **room)


def five_zones(count):
    design = riser(
        5, changes={"system.head": "open", "rooms": [{"id": "R", "outline_m": rectangle(0, 0, 1, 1)}]}, room="R"
    )
    return changed(design, {f"outlets.H{at}.zone": f"Z{min(at, count)}" for at in range(1, 6)})


ROWS = {
    "use.hydrant": [
        row("a hotel", changed(TYPE_2, {"project.use_class": "5イ"}), PASS),
        row("a studio", changed(TYPE_2, {"project.use_class": "12ロ"}), PASS),
        row("a store", changed(TYPE_2, {"project.occupancy": "department_store"}), PASS),
        row("a factory", changed(TYPE_2, {"project.use_class": "12イ"}), FAIL),
        row("a warehouse, as Excel has it", changed(hydrants("hydrant_2_wide"), {"project.use_class": 14}), FAIL),
        row(
            "a factory in a mall",
            changed(TYPE_2, {"project.use_class": "(12)項イ", "project.occupancy": "underground"}),
            FAIL,
        ),
        row("combustibles", changed(TYPE_2, {"project.occupancy": "combustibles"}), FAIL),
        row("racks", changed(TYPE_2, {"project.occupancy": "rack_4", "project.use_class": "15"}), FAIL),
        row(
            "a factory of 2016",
            changed(TYPE_2, {"project.use_class": "12イ", "project.date": "2017-03-31"}),
            REVIEW,
            en="2017",
        ),
        row(
            "a factory begun then",
            changed(TYPE_2, {"project.use_class": "14", "project.building_started_on": "2017-03-31"}),
            REVIEW,
        ),
        row(
            "a factory of the first day",
            changed(TYPE_2, {"project.use_class": "12イ", "project.date": "2017-04-01"}),
            FAIL,
        ),
        row("no use", TYPE_2, NOT_APPLICABLE, en="use_class"),
        row("(12) alone", changed(TYPE_2, {"project.use_class": "12"}), NOT_APPLICABLE, en="subdivision"),
        row("type 1", changed(hydrants("hydrant_1"), {"project.use_class": "14"}), NOT_APPLICABLE),
    ],
    "use.mains": [
        row("a nursing home", changed(MAINS, {"project.use_class": "6ロ"}), PASS, check="use"),
        row("a clinic with no beds", changed(MAINS, {"project.use_class": "6イ(4)"}), REVIEW),
        row("a day centre", changed(MAINS, {"project.use_class": "6ハ"}), REVIEW),
        row("a hospital of no known kind", changed(MAINS, {"project.use_class": "6イ"}), NOT_APPLICABLE, check="use"),
        row("no use", MAINS, NOT_APPLICABLE, check="use"),
        row("a store", changed(MAINS, {"project.occupancy": "department_store"}), FAIL),
        row("a mall", changed(MAINS, {"project.occupancy": "underground"}), REVIEW),
        row("care in a mall", changed(MAINS, {"project.occupancy": "underground", "project.use_class": "6ロ"}), PASS),
        *edge(
            "storeys", lambda count: changed(MAINS, {"project.storeys": count}), 10, 1, beyond=REVIEW, check="storeys"
        ),
    ],
    "use.head": [
        row("standard in racks", heads("standard", occupancy="rack_4"), PASS),
        row("quick r 2.3 in racks", heads("quick_2_3", occupancy="rack_1_3"), PASS),
        row("r 2.6 in racks", heads("quick_2_6", occupancy="rack_1_3"), FAIL),
        row("r 2.6 in a mall", heads("quick_2_6", occupancy="underground"), PASS),
        row("sidewall in combustibles", heads("sidewall", occupancy="combustibles"), FAIL),
        row("small-room in a mall", heads("small_room", occupancy="underground"), FAIL),
        row("small-room in a mall's care", heads("small_room", "6ロ", "underground"), REVIEW),
        row("small-room in a store", heads("small_room", occupancy="department_store"), FAIL),
        row("small-room in a mixed store", heads("small_room", "16イ", "department_store"), REVIEW),
        row("small-room in a hotel", heads("small_room", "5イ"), PASS),
        row("sidewall in a hospital", heads("sidewall", "6"), PASS),
        row("sidewall in an office", heads("sidewall", "15"), FAIL),
        row("sidewall in a car park", heads("sidewall", occupancy="parking"), FAIL),
        row("sidewall in mixed use", heads("sidewall", "16イ"), REVIEW),
        row("sidewall, no use", heads("sidewall"), NOT_APPLICABLE, en="use_class"),
        row("open on a stage", heads("open", "1イ"), PASS),
        row("open in care", heads("open", "6ロ"), PASS),
        row("open in an office", heads("open", "15"), REVIEW),
        row("open in racks", heads("open", occupancy="rack_4"), REVIEW),
        row("open, no use", heads("open"), NOT_APPLICABLE),
    ],
    "use.care-head": [
        row("small-room", heads("small_room", "6ロ"), PASS),
        row("the default on the main", MAINS, PASS),
        row("quick heads on the main", changed(MAINS, {"system.head": "quick_2_6"}), REVIEW),
        row("sidewall", heads("sidewall", "6ロ", project__floor_area_m2=2000), REVIEW),
        *edge(
            "standard", lambda area: heads("standard", "6イ(1)", project__floor_area_m2=area), 1000, -1, beyond=REVIEW
        ),
        *edge("open, low", lambda height: under(height, heads("open", "6ロ")), 3, -0.01, beyond=REVIEW),
        *edge("open, high", lambda height: under(height, heads("open", "6ロ")), 10, 0.01, beyond=REVIEW),
        row("standard, no area", heads("standard", "6ロ"), NOT_APPLICABLE, en="floor_area_m2"),
        row("open, no height", heads("open", "6ロ"), NOT_APPLICABLE),
    ],
    "use.head-room": [
        row("a bedroom", in_room(heads("small_room", "5イ")), PASS),
        row("a corridor", in_room(heads("small_room", "5イ"), use="corridor"), FAIL),
        row("sidewall in a corridor", in_room(heads("sidewall", "5イ"), use="corridor"), PASS),
        row("a store room", in_room(heads("sidewall", "5イ"), use="storage"), REVIEW),
        row("a corridor in care", in_room(heads("small_room", "6ロ"), use="corridor"), NOT_APPLICABLE),
        row("no rooms", heads("small_room", "5イ"), NOT_APPLICABLE, en="rooms"),
    ],
    "use.head-date": [
        row("the first day", heads("quick_2_8", project__date="2025-07-30"), PASS),
        row("the day before", heads("quick_2_8", project__date="2025-07-29"), REVIEW),
        row("another head", heads("quick_2_6", project__date="2025-07-29"), NOT_APPLICABLE),
    ],
    "use.ceiling": [
        *edge("an office", lambda height: under(height, heads("standard", "15")), 10, 0.01, check="high"),
        *edge("a shop", lambda height: under(height, heads("standard", "4")), 6, 0.01, check="much-to-burn"),
        row("combustibles", under(6.1, heads("standard", occupancy="combustibles"), use="corridor"), FAIL),
        row("a mall", under(6.1, heads("standard", occupancy="underground")), FAIL),
        row("a mall's corridor", under(9, heads("standard", occupancy="underground"), use="corridor"), PASS),
        row("an arcade's corridor", under(9, heads("standard", "16の3", "underground"), use="corridor"), FAIL),
        row("it may be a shop", under(7), NOT_APPLICABLE, check="much-to-burn", en="use_class"),
        row("racks", under(20, heads("standard", occupancy="rack_4")), NOT_APPLICABLE),
        row("a stage", under(20, heads("open", "1イ")), NOT_APPLICABLE),
        row("no height", in_room(RISER), NOT_APPLICABLE, en="ceiling_height_m"),
    ],
    "use.detector": [
        row("wet", heads("small_room"), PASS),
        row("dry", heads("small_room", system__flow_detector="dry"), FAIL),
        row("none", heads("small_room", system__flow_detector="none"), REVIEW),
        row("none on the main", MAINS, PASS),
        row("pre-action on the main", changed(MAINS, {"system.flow_detector": "preaction"}), FAIL),
        row("dry racks", heads("standard", occupancy="rack_4", system__flow_detector="dry"), PASS),
        row("pre-action racks", heads("standard", occupancy="rack_4", system__flow_detector="preaction"), FAIL),
        row("an office", RISER, NOT_APPLICABLE),
    ],
    "zone.open": [
        *edge("zones", five_zones, 4, 1, beyond=REVIEW),
        row("no rooms", heads("open"), NOT_APPLICABLE, en="rooms"),
    ],
}
NEVER = dict.fromkeys(ROWS, frozenset({UNCHECKED}))
