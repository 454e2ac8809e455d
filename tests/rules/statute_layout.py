"""The statute's distances, areas and densities, and the duties of zones and auxiliary hydrants."""

from tests.rules.designs import (
    HOME,
    RISER,
    STANDPIPE,
    hydrants,
    notice_loss,
    pipe,
    rectangle,
    riser,
    route,
    section,
    wet_mains,
    zoned,
)
from tests.rules.table import FAIL, NOT_APPLICABLE, PASS, REVIEW, UNCHECKED, changed, edge, row, same, varying

PLACED = {"nodes.S": {"x_m": 0, "y_m": 0}, "nodes.N": {"x_m": 0, "y_m": 0}}
FIREPROOF = {"project.construction": "fireproof"}
OTHER_BUILD = {"project.construction": "other"}
PARKING, ROAD = {"project.occupancy": "parking"}, {"project.occupancy": "road"}
COMBUSTIBLES, FILM = {"project.occupancy": "combustibles"}, {"system.foam_agent": "aqueous_film"}
AUXILIARY = {"outlets.A1": {"node": "N", "kind": "auxiliary_hydrant", "hose_loss_m": 10, "floor": "3F"}}
# 20 m of 50A, which holds 2.2 L/m.
IN_PIPES_M3 = 0.044


def room_of(outline, design=RISER, changes=None):
    """Every outlet stands at the origin."""
    outlets = [{**outlet, "room": "R"} for outlet in design["outlets"]]
    return changed(
        changed(design, {**PLACED, "outlets": outlets, "rooms": [{"id": "R", "outline_m": outline}]}), changes or {}
    )


def cornered(far, design=RISER, changes=None):
    """A 3:4 room whose far corner is so far from the origin."""
    return room_of(rectangle(0, 0, 0.6 * far, 0.8 * far), design, changes)


def radius(what, limit, changes, design=RISER):
    return edge(what, lambda far: cornered(far, design, changes), limit, 0.01, check="reach", limit=limit)


def beside_wall(width=3.6, depth=3.6, gap=0.1):
    return room_of(rectangle(-width / 2, -gap, width, depth), changes={"system.head": "sidewall"})


def bare(design=RISER, changes=None, **room):
    """A second room, with no head."""
    return changed(cornered(2, design), {"rooms.B": {"outline_m": rectangle(5, 0, 1, 1.99), **room}, **(changes or {})})


def on_floor(far, design, changes=None):
    outlets = [{**outlet, "floor": "3F"} for outlet in design["outlets"]]
    room = {"id": "R", "floor": "3F", "outline_m": rectangle(0.3 * far, 0.4 * far, 0.3 * far, 0.4 * far)}
    return changed(changed(design, {**PLACED, "outlets": outlets, "rooms": [room]}), changes or {})


def reach(what, limit, design, changes=None):
    return edge(what, lambda far: on_floor(far, design, changes), limit, 0.01, value=same, limit=limit)


def tiers(gap, occupancy):
    upper = {"nodes.U": {"z_m": 10 + gap}, "pipes.P2": pipe("N", "U", "50A", gap), "outlets.H2.node": "U"}
    return riser(2, changes={**upper, "project.occupancy": occupancy})


def density(what, kind, rate, changes):
    """Ten heads give 400 L/min."""
    return edge(what, lambda area: zoned(kind, 10, area=area, changes=changes), 400 / rate, 0.01, limit=rate)


def foam(area, heads=20, zones=2, changes=PARKING):
    return zoned("foam", *[heads] * zones, area=area, changes=changes)


def water(what, design, needed, beyond=FAIL):
    return edge(what, varying(design, "supply.water_m3"), needed, -0.01, beyond=beyond, limit=needed)


def flow(what, design, needed, beyond=FAIL):
    return edge(what, varying(design, "supply.rated_flow_lpm"), needed, -1, beyond=beyond, limit=needed)


def tank_fed(installed=4, finish="quasi_noncombustible", **supply):
    pump = {"node": "S", "type": "pump", "rated_flow_lpm": 140, "rated_head_m": 40, **supply}
    return wet_mains(installed, changes={"supply": pump, "rooms.R.finish": finish})


def booster(*floors):
    """So many outlets on each floor, 4 m apart."""
    design = changed(STANDPIPE, {"supply": RISER["supply"], "outlets": [], "cases": []})
    for floor, count in enumerate(floors):
        more = {f"nodes.F{floor}": {"z_m": 14 + 4 * floor}, f"pipes.R{floor}": pipe("N", f"F{floor}", "100A", 20)}
        design = changed(
            design, more | {f"outlets.H{floor}{at}": {"node": f"F{floor}", "hose_loss_m": 8} for at in range(count)}
        )
    return design


def two_auxiliaries(apart):
    second = {"outlets.A2": {**AUXILIARY["outlets.A1"], "node": "E"}, "pipes.P2": pipe("N", "E", "50A", 31)}
    return changed(
        RISER,
        {**PLACED, **AUXILIARY, "outlets.A1.hose_loss_m": 20, **second, "nodes.E": {"z_m": 10, "x_m": apart, "y_m": 0}},
    )


def corridor(second, changes=None):
    """8 m by 1 m. A head 2 m from each end covers it, and one alone does not."""
    far = {"nodes.E": {"z_m": 10, "x_m": 4, "y_m": 0}, "pipes.P2": pipe("N", "E", "50A", 6), "outlets.H1.floor": "3F"}
    design = room_of(rectangle(-2, -0.5, 8, 1), changes={**far, "outlets.H2": {"node": "E", "floor": "3F", **second}})
    return changed(design, changes or {})


def zone_route(kind, opened, *heads, flow_lpm=None, changes=None):
    """Heads of 40 L/min, or open heads of 80, in zones of so many."""
    system = {**zoned(kind, 1)["system"], "simultaneous_outlets": opened}
    each = system.get("flow_per_outlet_lpm", 80)
    design = route(system, [section("32A", each, 3), section("100A", flow_lpm or each * opened, 20)], changes)
    return {**design, "zones": [{"id": f"Z{at}", "heads": count, "area_m2": 54} for at, count in enumerate(heads)]}


def basement_ring(size):
    ring = {"nodes.E": {"z_m": 10}, "pipes.P2": pipe("N", "E", size, 5), "pipes.P3": pipe("N", "E", size, 5)}
    return zoned("basement_spray", 3, changes=ring | {f"outlets.H1-{at}.node": "E" for at in range(3)})


def labelled_zones(first, second, changes=None):
    floors = {"outlets.H1-0.floor": first, "outlets.H2-0.floor": second}
    return zoned("water_spray", 1, 1, changes={**PARKING, **floors, **(changes or {})})


SPELLINGS = [("3F", "3階"), ("3F", "3f"), ("3FL", "3"), ("B1F", "地下1階"), ("A棟10F", "A棟10階")]
UPSTAIRS = {"nodes.E.z_m": 14, "outlets.H2.floor": "4F"}
TWO_LEVELS = {"nodes.U": {"z_m": 14}, "pipes.P2": pipe("N", "U", "50A", 4)}
SIX_AND_SIX = riser(12, 6, {**TWO_LEVELS, **{f"outlets.H{at}.node": "U" for at in range(1, 7)}})
# Six heads of the upper floor, and with them four of the lower.
SIX_M, TEN_M = (notice_loss(each, 5.29, 23.2) + notice_loss(480, 5.29, 4) + 5 + 14 + 10 for each in (480, 800))
TALL_STAGE = {"project.storeys": 11}

ROWS = {
    "layout.coverage": [
        *radius("fireproof", 2.3, FIREPROOF),
        *radius("other construction", 2.1, OTHER_BUILD),
        *radius("r 2.6, fireproof", 2.6, {**FIREPROOF, "system.head": "quick_2_6"}),
        *radius("r 2.8, other", 2.52, {**OTHER_BUILD, "system.head": "quick_2_8"}),
        *radius("r 2.6 in a mall", 2.34, {**FIREPROOF, "system.head": "quick_2_6", "project.occupancy": "underground"}),
        *radius(
            "a fireproof arcade", 2.3, {**FIREPROOF, "project.occupancy": "underground", "project.use_class": "16の3"}
        ),
        *radius("combustibles", 1.7, {**FIREPROOF, **COMBUSTIBLES}),
        *radius("r 2.6 in combustibles", 1.95, {"system.head": "quick_2_6", **COMBUSTIBLES}),
        *radius("racks", 2.5, {"project.occupancy": "rack_4"}),
        *radius("open", 1.7, {"system.head": "open"}),
        *radius("on the main", 2.6, {}, wet_mains()),
        *radius("a basement", 3.7, {}, zoned("basement_spray", 1)),
        *radius(
            "closed heads in a basement", 2.3, {**FIREPROOF, "system.head": "standard"}, zoned("basement_spray", 1)
        ),
        row("no construction, near", cornered(2.1), PASS),
        row("no construction, between", cornered(2.2), NOT_APPLICABLE, en="construction"),
        row("no construction, far", cornered(2.31), FAIL, limit=2.3, says="(1.39, 1.85)"),
        row("heads left out", cornered(3, changes={"system.installed_outlets": 2}), REVIEW),
        row("no coordinates", cornered(3, changes={"nodes.N.x_m": None, "nodes.N.y_m": None}), NOT_APPLICABLE),
        row("no rooms", RISER, NOT_APPLICABLE, en="rooms"),
        row("two heads", corridor({"room": "R"}), PASS, value=4.25**0.5),
        row("one names no room", corridor({}), PASS, value=4.25**0.5),
        row("neither names it", corridor({}, {"outlets.H1.room": None, "nodes.E.x_m": 3}), FAIL, value=9.25**0.5),
        row("one may be in it", corridor({"floor": None}, {"rooms.R.floor": "3F"}), NOT_APPLICABLE, en="room"),
        row("and would not cover it", corridor({"floor": None}, {"rooms.R.floor": "3F", "nodes.E.x_m": 3}), FAIL),
        row("one is upstairs", corridor({"room": "R"}, UPSTAIRS), REVIEW, check="floors"),
        row(
            "each floor is covered",
            corridor({"room": "R"}, {**UPSTAIRS, "nodes.E.x_m": 0, "rooms.R.outline_m": rectangle(-1, -1, 2, 2)}),
            PASS,
        ),
        row(
            "its only head is downstairs",
            corridor({}, {**UPSTAIRS, "rooms.R.floor": "4F", "rooms.R.outline_m": rectangle(-1, -1, 2, 2)}),
            REVIEW,
            check="elsewhere",
        ),
        *edge("sidewall, wide", lambda width: beside_wall(width=width), 3.6, 0.02, check="sidewall"),
        *edge("sidewall, deep", lambda depth: beside_wall(depth=depth), 3.6, 0.02, check="sidewall"),
        *edge("sidewall, off the wall", lambda gap: beside_wall(gap=gap), 0.15, 0.01, check="wall"),
        row("sidewall, what is left", beside_wall(depth=4.6), FAIL, value=3.6),
    ],
    "layout.head-area": [
        *edge("one head", lambda depth: room_of(rectangle(-2, -1.6, 4, depth), wet_mains()), 3.25, 0.01, limit=13),
        row("covered, and too large", room_of(rectangle(-1.8, -1.85, 3.6, 3.7), wet_mains()), FAIL, value=13.32),
        row("two heads", room_of(rectangle(-2, -2, 4, 6), wet_mains(2)), PASS, value=12),
        row("heads left out", room_of(rectangle(-2, -2, 4, 4), wet_mains(), {"system.installed_outlets": 2}), REVIEW),
        row("SPlash", HOME, PASS),
        row("no outline", wet_mains(), NOT_APPLICABLE, en="outline_m"),
    ],
    "layout.exempt": [
        row("a bedroom", bare(), FAIL),
        row("a toilet", bare(use="toilet"), PASS),
        row("a shaft", bare(use="shaft"), PASS),
        row("a shaft in racks", bare(use="shaft", changes={"project.occupancy": "rack_4"}), REVIEW),
        row("an operating room", bare(use="other_exempt"), REVIEW),
        row("an office's corridor", bare(use="corridor"), FAIL),
        row("a home's corridor", bare(wet_mains(), use="corridor"), PASS),
        row(
            "a large home's",
            bare(changes={"project.use_class": "6ロ", "project.floor_area_m2": 1000}, use="corridor"),
            FAIL,
        ),
        row("a home's cupboard", bare(wet_mains(), use="storage"), PASS),
        row("a home's store of 2 m²", bare(wet_mains(), use="storage", outline_m=rectangle(5, 0, 1, 2)), FAIL),
        row("heads left out", bare(changes={"system.installed_outlets": 2}), REVIEW),
        row("on another floor", bare(changes={"outlets.H1.floor": "3F"}, floor="1F"), NOT_APPLICABLE),
        row("on the same floor", bare(changes={"outlets.H1.floor": "3F"}, floor="3F"), FAIL),
        *(
            row(f"{one} is {other}", bare(changes={"outlets.H1.floor": one}, floor=other), FAIL)
            for one, other in SPELLINGS
        ),
        row("B1 is not 1", bare(changes={"outlets.H1.floor": "B1F"}, floor="1階"), NOT_APPLICABLE),
        row("heads on two floors", bare(SIX_AND_SIX), NOT_APPLICABLE, en="floor"),
    ],
    "layout.rack-tiers": [
        *edge("classes I to III", lambda gap: tiers(gap, "rack_1_3"), 4, 0.01, beyond=REVIEW),
        *edge("class IV", lambda gap: tiers(gap, "rack_4"), 6, 0.01, beyond=REVIEW),
        row("one level", tiers(0, "rack_4"), NOT_APPLICABLE, en="one level"),
    ],
    "layout.reach": [
        *reach("type 1", 25, hydrants("hydrant_1")),
        *reach("type 2", 15, hydrants("hydrant_2")),
        *reach("wide type 2", 25, hydrants("hydrant_2_wide")),
        *reach("outdoors", 40, hydrants("hydrant_outdoor"), {"rooms.R.floor": None}),
        *reach("a standpipe", 50, STANDPIPE),
        *reach("a road's standpipe", 25, STANDPIPE, ROAD),
        *reach("an arcade's standpipe", 25, STANDPIPE, {"project.use_class": "18"}),
        *reach(
            "an auxiliary hydrant", 15, changed(RISER, AUXILIARY), {"rooms.Q": {"floor": "3F"}, "outlets.H1.room": "Q"}
        ),
        row("another system's part", on_floor(30, hydrants("hydrant_1"), {"rooms.R.use": "other_exempt"}), REVIEW),
        row("a floor with none", on_floor(30, hydrants("hydrant_1"), {"rooms.R.floor": "1F"}), NOT_APPLICABLE),
        row("no floor", on_floor(30, hydrants("hydrant_1"), {"rooms.R.floor": None}), NOT_APPLICABLE, en="floor"),
        row("one storey", on_floor(30, hydrants("hydrant_1"), {"rooms.R.floor": None, "project.storeys": 1}), FAIL),
        row("no rooms", hydrants("hydrant_1"), NOT_APPLICABLE, en="rooms"),
    ],
    "zone.density": [
        *density("spray on combustibles", "water_spray", 10, COMBUSTIBLES),
        *density("spray in a car park", "water_spray", 20, PARKING),
        *density("foam on combustibles", "foam", 6.5, {**COMBUSTIBLES, **FILM}),
        *density("protein foam", "foam", 6.5, {"system.foam_agent": "protein"}),
        *density("synthetic foam", "foam", 8, {**ROAD, "system.foam_agent": "synthetic"}),
        *density("film foam", "foam", 3.7, {**PARKING, **FILM, "project.date": "2026-03-05"}),
        row(
            "the new notice",
            zoned("foam", 5, area=60, changes={**PARKING, **FILM, "project.date": "2026-03-06"}),
            REVIEW,
        ),
        row("no agent, but enough for any", zoned("foam", 10, area=50), PASS),
        row("no agent", zoned("foam", 10, area=60), UNCHECKED, en="foam_agent"),
        row("no occupancy", zoned("water_spray", 10, area=30), UNCHECKED, en="occupancy"),
        row("no area", zoned("water_spray", 10, changes=PARKING), UNCHECKED, en="area_m2"),
        row("heads", RISER, NOT_APPLICABLE),
    ],
    "zone.area": [
        *edge(
            "two zones in 100 m²", lambda area: room_of(rectangle(0, 0, 10, 10), foam(area)), 45, -0.1, beyond=REVIEW
        ),
        row("no rooms", foam(50), NOT_APPLICABLE, en="rooms"),
        row("heads", RISER, NOT_APPLICABLE),
    ],
    "zone.foam": [
        *edge("heads", lambda area: foam(area, 6), 54, 0.1, check="heads"),
        *edge("least", foam, 50, -0.1, check="least"),
        *edge("most", foam, 100, 0.1, check="most"),
        *edge("least of a road", lambda area: foam(area, changes=ROAD), 80, -0.1, check="least-on-road"),
        *edge("most of a road", lambda area: foam(area, changes=ROAD), 160, 0.1, check="most-on-road"),
        row("the only zone", foam(40, zones=1), REVIEW),
        row("no area", foam(None), UNCHECKED),
        row("heads", RISER, NOT_APPLICABLE),
    ],
    "zone.basement": [
        *edge("heads", lambda count: zoned("basement_spray", count, 2), 10, 1, check="heads"),
        *edge("closed", lambda count: zoned("basement_spray", count, changes={"system.head": "standard"}), 20, 1),
        *edge("50A", lambda count: zoned("basement_spray", count, 2), 3, 1, check="size"),
        *edge(
            "65A", lambda count: zoned("basement_spray", count, changes={"pipes.P1.size": "65A"}), 5, 1, check="size"
        ),
        row("25A", zoned("basement_spray", 1, changes={"pipes.P1.size": "25A"}), FAIL, limit=0),
        row("a loop of 25A", basement_ring("25A"), FAIL, limit=0),
        row("a loop of 40A", basement_ring("40A"), UNCHECKED, en="loop"),
        row("a loop of 50A", basement_ring("50A"), PASS),
        *edge("a route's one zone", lambda count: zone_route("basement_spray", count), 10, 1, check="heads"),
        row("no zones", changed(RISER, {"system": zoned("basement_spray", 1)["system"]}), UNCHECKED, en="zone"),
        row("heads", RISER, NOT_APPLICABLE),
    ],
    "supply.water": [
        *water("open heads", zoned("open", 5, 3), 1.6 * 1.6 * 5),
        *water(
            "open heads in care",
            zoned("open", 5, 3, changes={"project.use_class": "6ロ", "project.floor_area_m2": 900}),
            6.4,
        ),
        row("a high stage's floor", zoned("open", 5, 5, changes={**TALL_STAGE, "supply.water_m3": 15.9}), REVIEW),
        row("a high stage, both duties", zoned("open", 5, 5, changes={**TALL_STAGE, "supply.water_m3": 16}), PASS),
        row("a high stage's floor alone", zoned("open", 5, changes={**TALL_STAGE, "supply.water_m3": 8}), REVIEW),
        row("a high stage, neither", zoned("open", 5, changes={**TALL_STAGE, "supply.water_m3": 7.9}), FAIL),
        *water("spray on combustibles", zoned("water_spray", 5, 5, area=20, changes=COMBUSTIBLES), 40 * 10 * 20 / 1000),
        *water("spray in a car park", zoned("water_spray", 5, 5, area=40, changes=PARKING), 50 * 20 * 20 / 1000),
        *water("spray on a road", zoned("water_spray", 5, 5, area=90, changes=ROAD), 90 * 20 * 20 / 1000),
        *water("foam in a car park", foam(60, changes={**PARKING, **FILM}), 60 * 3.7 * 10 / 1000 + IN_PIPES_M3),
        *water("foam on a road", foam(120, changes={**ROAD, **FILM}), 80 * 3.7 * 10 / 1000 + IN_PIPES_M3),
        row("foam with no area", foam(None, changes=FILM), UNCHECKED),
        *water("a tank on the main", tank_fed(), 1.2, REVIEW),
        *water("with a poor finish", tank_fed(6, "other"), 2.4, REVIEW),
        *water("with three heads", tank_fed(3, "other"), 1.8, REVIEW),
        row("under half", tank_fed(water_m3=0.59), FAIL),
        row("no water stated", tank_fed(), NOT_APPLICABLE, en="water_m3"),
        row("a booster on the main", tank_fed(pressure_mpa=0.1), NOT_APPLICABLE),
        row("a standpipe", STANDPIPE, NOT_APPLICABLE),
        row("an auxiliary hydrant adds none", changed(RISER, AUXILIARY), PASS, limit=1.6),
    ],
    "supply.flow": [
        *flow("open heads", zoned("open", 5, 3), 450),
        row("a high stage", zoned("open", 5, 3, changes={**TALL_STAGE, "supply.rated_flow_lpm": 719}), REVIEW),
        *flow("one zone of spray", zoned("water_spray", 5, 4, 3, changes=COMBUSTIBLES), 200),
        *flow("two zones of spray", zoned("water_spray", 5, 4, 3, changes=PARKING), 360),
        *flow(
            "the two that a case names",
            zoned("water_spray", 2, 4, 1, changes={**PARKING, "cases.C1": {"outlets": ["H1-0", "H1-1", "H3-0"]}}),
            160,
        ),
        *flow("foam", foam(60, 7), 280),
        *flow("two labels at one height", labelled_zones("1F", "駐車場"), 80),
        *flow("two floors", labelled_zones("1F", "2F", {**TWO_LEVELS, "outlets.H2-0.node": "U"}), 40),
        *flow("a route's largest zone", zone_route("foam", 6, 6, 11), 440),
        *flow("a route with both zones", zone_route("water_spray", 12, 6, 6, changes=PARKING), 480),
        row(
            "a route with one zone of two",
            zone_route("water_spray", 6, 6, 6, changes=PARKING),
            UNCHECKED,
            en="adjacent",
        ),
        *flow("a booster for two outlets", booster(1, 1, 1), 1600),
        *flow("a booster for four", booster(1, 2, 2), 2400, REVIEW),
        row("a booster under 1600", changed(booster(2, 2), {"supply.rated_flow_lpm": 1599}), FAIL),
        *flow(
            "quick r 2.3 in racks",
            riser(30, changes={"system.head": "quick_2_3", "project.occupancy": "rack_1_3"}),
            24 * 130,
        ),
        *flow("quick r 2.3 in combustibles", riser(30, changes={"system.head": "quick_2_3", **COMBUSTIBLES}), 16 * 90),
        *flow("quick r 2.3 in a car park", riser(30, changes={"system.head": "quick_2_3", **PARKING}), 900),
    ],
    "supply.booster": [
        row(
            "for a riser of its own",
            changed(booster(2, 2), {"supply": STANDPIPE["supply"], "pipes.P1.booster": {"rated_flow_lpm": 1600}}),
            REVIEW,
        ),
    ],
    "supply.head": [
        row(
            "an auxiliary hydrant",
            changed(RISER, AUXILIARY),
            PASS,
            limit=notice_loss(60, 5.29, 23.2) + 5 + 10 + 10 + 25,
        ),
        row("two within 30 m", two_auxiliaries(30), FAIL, limit=notice_loss(120, 5.29, 23.2) + 5 + 10 + 20 + 25),
        row("two farther apart", two_auxiliaries(30.1), FAIL, limit=notice_loss(60, 5.29, 23.2) + 5 + 10 + 20 + 25),
        row("one with no hose", changed(RISER, {**AUXILIARY, "outlets.A1.hose_loss_m": None}), UNCHECKED, en="hose"),
        row("the largest zone", zoned("open", 5, 3), PASS, limit=notice_loss(400, 5.29, 23.2) + 10 + 10),
        row("a high stage", zoned("open", 5, 3, changes={**TALL_STAGE, "supply.rated_head_m": 30}), REVIEW, en="11th"),
        row("heads in no zone", changed(zoned("open", 2), {"outlets.H1-0.zone": None}), UNCHECKED, en="zone"),
        row("a standpipe", STANDPIPE, PASS, value=100, limit=notice_loss(800, 10.53, 20) + 10 + 8 + 60),
        row("a standpipe with no flow", changed(STANDPIPE, {"system.flow_per_outlet_lpm": None}), UNCHECKED),
        row("a standpipe with no pressure", changed(STANDPIPE, {"supply.pressure_mpa": None}), UNCHECKED),
        row("ten heads across floors", changed(SIX_AND_SIX, {"supply.rated_head_m": TEN_M + 0.01}), PASS, limit=SIX_M),
        row("only those of a floor", changed(SIX_AND_SIX, {"supply.rated_head_m": TEN_M - 0.01}), REVIEW, limit=SIX_M),
    ],
    "calc.extent": [
        row(
            "an auxiliary hose with no loss",
            changed(RISER, {**AUXILIARY, "outlets.A1.hose_loss_m": 0}),
            REVIEW,
            en="A1",
        ),
        row("type 2 with none", hydrants("hydrant_2", changes={"outlets.H1.hose_loss_m": 0}), REVIEW, check="no-hose"),
    ],
    "calc.outlet-count": [
        row("a route at the pump's flow", zone_route("open", 8, flow_lpm=720), PASS),
        row("a route that states too few", zone_route("open", 2, flow_lpm=640), REVIEW, check="zone-flow"),
        row("a small zone in full", zoned("open", 3, 2, changes={"cases.C1": {"outlets": ["H2-0", "H2-1"]}}), PASS),
        row("part of a zone", zoned("open", 3, 2, changes={"cases.C1": {"outlets": ["H1-0", "H1-1"]}}), FAIL),
        row(
            "one zone of two", zoned("water_spray", 1, 1, changes={**PARKING, "cases.C1": {"outlets": ["H1-0"]}}), FAIL
        ),
        row(
            "four in a care home",
            riser(9, 4, {"system.head": "small_room", "project.use_class": "6ロ", "project.floor_area_m2": 999}),
            PASS,
        ),
        row(
            "four in a large one",
            riser(9, 4, {"system.head": "small_room", "project.use_class": "6ロ", "project.floor_area_m2": 1000}),
            FAIL,
        ),
        row("four, and no area", riser(9, 4, {"system.head": "small_room", "project.use_class": "6ロ"}), UNCHECKED),
        row("a shop as an ordinary building", changed(RISER, {"project.use_class": "4"}), REVIEW, check="occupancy"),
    ],
}
NEVER = {rule: {UNCHECKED} for rule in ROWS if rule.startswith(("layout.", "zone.area"))}
