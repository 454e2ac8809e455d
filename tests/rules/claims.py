"""The rules that compare a calculation sheet with the recomputation."""

from tests.rules.designs import (
    OTHER,
    RING,
    RING_LONG_FLOW,
    RING_LOSS,
    RING_SHORT_FLOW,
    RISER,
    RISER_LOSS,
    RISER_NEED,
    UNKNOWN_FITTING,
    hydrants,
    notice_loss,
    riser,
    wet_mains,
)
from tests.rules.table import FAIL, NOT_APPLICABLE, PASS, REVIEW, UNCHECKED, changed, edge, row, same, varying

INCOMPLETE = changed(RISER, UNKNOWN_FITTING)
STAINLESS = changed(RISER, {"pipes.P1.material": "SUS-TPD", "pipes.P1.size": "60Su"})
RESIN = changed(RISER, {"pipes.P1.material": "PB", "pipes.P1.fittings": []})
TEN_HEADS = riser(10)
TEN_HEADS_LOSS = notice_loss(800, 5.29, 23.2)


def coefficient(design, claimed, date="2026-06-01", started=None):
    dates = {"project.date": date, **({"project.building_started_on": started} if started else {})}
    return changed(design, {"pipes.P1.claimed.coefficient": claimed, **dates})


def fitting(**fields):
    return changed(RISER, {"pipes.P1.fittings": [{"type": "elbow_90", **fields}]})


def sheet(design, field, **figures):
    return changed(design, {"cases.C1.claimed.pipes": [{"pipe": name, field: one} for name, one in figures.items()]})


def ring_sheet(short_lpm, long_lpm):
    """Losses that are right for the claimed flows."""
    rows = [
        {"pipe": name, "flow_lpm": flow, "loss_m": notice_loss(flow, 2.76, length)}
        for name, flow, length in (("short", short_lpm, 10), ("long", long_lpm, 40))
    ]
    return changed(RING, {"cases.C1.claimed.pipes": rows})


def friction(design):
    return varying(design, "cases.C1.claimed.friction_head_m")


def required(design):
    return varying(design, "cases.C1.claimed.required_head_m")


# fmt: off
ROWS = {
    "calc.coefficient": [
        *edge("too low", lambda k: coefficient(RISER, k), 1.195, -0.001, subject="P1", value=same, limit=1.2),
        *edge("too high", lambda k: coefficient(RISER, k), 1.205, 0.001, value=same, limit=1.2),
        row("stainless today", coefficient(STAINLESS, 0.9), PASS, limit=0.9),
        row("0.9 a day early", coefficient(STAINLESS, 0.9, "2016-03-31"), FAIL, limit=1.0, en="2008 edition"),
        row("0.9 on the first day", coefficient(STAINLESS, 0.9, "2016-04-01"), PASS),
        row("1.0 on the last day", coefficient(STAINLESS, 1.0, "2016-03-31"), PASS),
        row("1.0, begun the day before", coefficient(STAINLESS, 1.0, started="2016-03-31"), PASS, limit=1.0),
        row("1.0, begun on the day", coefficient(STAINLESS, 1.0, started="2016-04-01"), FAIL, limit=0.9),
        row("1.0 with no start date", coefficient(STAINLESS, 1.0), REVIEW, says="building_started_on"),
        row("stainless under the 1976 notice", coefficient(STAINLESS, 1.0, "2008-12-25"), REVIEW, en="1976"),
        row("the same, unclaimed", changed(STAINLESS, {"project.date": "2008-12-25"}), REVIEW, subject="P1"),
        row("stainless on the 2008 day", coefficient(STAINLESS, 1.0, "2008-12-26"), PASS),
        row("steel under the 1976 notice", coefficient(RISER, 1.2, "2008-12-25"), PASS),
        row("SGPW at C = 120", coefficient(changed(RISER, {"pipes.P1.material": "SGPW"}), 1.2, "2010-01-01"), PASS),
        row("from C", coefficient(changed(RESIN, {"pipes.P1.c_factor": 150}), 0.79), PASS, limit=8425.4 / 150**1.85),
        row("no C", coefficient(RESIN, 0.79), UNCHECKED, says="c_factor"),
        row("no claim", RISER, NOT_APPLICABLE),
        row("Weston's formula has none", coefficient(wet_mains(), 1.2), NOT_APPLICABLE),
    ],
    "calc.bore": [
        *edge("larger", varying(RISER, "pipes.P1.claimed.bore_mm"), 52.95, 0.01, subject="P1", value=same, limit=52.9),
        row("smaller", changed(RISER, {"pipes.P1.claimed.bore_mm": 50}), PASS, says="2.9 mm", ja="安全側"),
        row("no table", changed(RESIN, {"pipes.P1.claimed.bore_mm": 50}), UNCHECKED, says="bore_mm"),
        row("no claim", RISER, NOT_APPLICABLE),
    ],
    "calc.equivalent-length": [
        *edge("0.05 m", varying(RISER, "pipes.P1.claimed.equivalent_length_m"), 3.15, -0.001,
              subject="P1", check="total", value=same, limit=3.2),
        *edge("1 %", varying(fitting(count=10), "pipes.P1.claimed.equivalent_length_m"), 15.84, -0.001, limit=16),
        *edge("one fitting", lambda each: fitting(equivalent_length_m=each), 1.55, -0.001,
              subject="P1", check="each", value=same, limit=1.6),
        row("longer", changed(RISER, {"pipes.P1.claimed.equivalent_length_m": 4}), PASS, says="0.8 m", en="safe side"),
        row("certified", changed(fitting(equivalent_length_m=0.5, certified=True),
                                 {"pipes.P1.claimed.equivalent_length_m": 0.5}), PASS, limit=0.5),
        row("welded", changed(RISER, {"pipes.P1.joint": "welded", "pipes.P1.claimed.equivalent_length_m": 1.8}),
            PASS, limit=1.8),
        row("a fitting unknown", changed(INCOMPLETE, {"pipes.P1.claimed.equivalent_length_m": 30}),
            UNCHECKED, says="equivalent_length_m"),
        row("short of the known ones", changed(INCOMPLETE, {"pipes.P1.claimed.equivalent_length_m": 3}), FAIL),
        row("no claim", RISER, NOT_APPLICABLE),
    ],
    "calc.pipe-flow": [
        *edge("1 L/min", lambda flow: sheet(RISER, "flow_lpm", P1=flow), 79, -0.01,
              subject="P1", case="C1", value=same, limit=80),
        *edge("1 %", lambda flow: sheet(TEN_HEADS, "flow_lpm", P1=flow), 792, -0.01, limit=800),
        row("more", sheet(RISER, "flow_lpm", P1=90), PASS, says="10 L/min", en="safe side"),
        row("shared flow forgotten",
            sheet(changed(RISER, {"shared_flows": [{"node": "N", "flow_lpm": 300}]}), "flow_lpm", P1=80),
            FAIL, limit=380),
        row("round a loop", ring_sheet(RING_SHORT_FLOW, RING_LONG_FLOW), PASS, subject="long", limit=RING_LONG_FLOW),
        row("halved round a loop", ring_sheet(40, 40), FAIL, subject="short", limit=RING_SHORT_FLOW),
        row("a loop with an unknown loss",
            changed(ring_sheet(54, 26), {"pipes.long.fittings": [{"type": "strainer"}]}),
            UNCHECKED, says="equivalent_length_m"),
        row("the duty unknown", sheet(wet_mains(changes={"rooms.R.finish": None}), "flow_lpm", P1=15),
            UNCHECKED, says="finish"),
        row("no claim", sheet(RISER, "loss_m", P1=1), NOT_APPLICABLE),
    ],
    "calc.pipe-loss": [
        *edge("0.02 m", lambda loss: sheet(RISER, "loss_m", P1=loss), RISER_LOSS - 0.02, -0.001,
              subject="P1", case="C1", value=same, limit=RISER_LOSS),
        *edge("1 %", lambda loss: sheet(TEN_HEADS, "loss_m", P1=loss), 0.99 * TEN_HEADS_LOSS, -0.001,
              limit=TEN_HEADS_LOSS),
        row("more", sheet(RISER, "loss_m", P1=RISER_LOSS + 1), PASS, says="1 m", en="safe side"),
        row("a device forgotten", sheet(changed(RISER, {"pipes.P1.device_loss_m": 2}), "loss_m", P1=RISER_LOSS),
            FAIL, limit=RISER_LOSS + 2),
        row("round a loop", sheet(RING, "loss_m", long=RING_LOSS), PASS, limit=RING_LOSS),
        row("a fitting unknown", sheet(INCOMPLETE, "loss_m", P1=9), UNCHECKED, says="equivalent_length_m"),
        row("less than the known part", sheet(INCOMPLETE, "loss_m", P1=0.1), FAIL),
        row("no claim", sheet(RISER, "flow_lpm", P1=80), NOT_APPLICABLE),
    ],
    "calc.friction-head": [
        *edge("0.1 m", friction(RISER), RISER_LOSS + 4.9, -0.001,
              subject="C1", value=same, limit=RISER_LOSS + 5),
        *edge("no detector", friction(OTHER), RISER_LOSS - 0.1, -0.001, value=same, limit=RISER_LOSS),
        *edge("1 %", friction(TEN_HEADS), 0.99 * (TEN_HEADS_LOSS + 5), -0.001),
        row("the detector forgotten", friction(RISER)(RISER_LOSS), FAIL, says="5 m", ja="流水検知装置", en="detector"),
        row("the hose is not friction", friction(hydrants("hydrant_1"))(9), PASS, limit=notice_loss(260, 5.29, 23.2)),
        row("a fitting unknown", friction(INCOMPLETE)(50), UNCHECKED, says="equivalent_length_m"),
        row("less than the known part", friction(INCOMPLETE)(5), FAIL),
        row("no claim", RISER, NOT_APPLICABLE),
    ],
    "calc.required-head": [
        *edge("1 %", required(RISER), 0.99 * RISER_NEED, -0.001, subject="C1", value=same, limit=RISER_NEED),
        *edge("0.1 m", required(changed(OTHER, {"nodes.N.z_m": -5})), RISER_LOSS + 4.9, -0.001),
        row("a hydrant", required(hydrants("hydrant_1"))(30), FAIL, limit=notice_loss(260, 5.29, 23.2) + 3 + 10 + 17),
        row("a stricter pressure", required(changed(RISER, {"system.outlet_pressure_mpa": 0.2}))(RISER_NEED),
            FAIL, limit=RISER_NEED + 10),
        row("a fitting unknown", required(INCOMPLETE)(50), UNCHECKED, says="equivalent_length_m"),
        row("no pressure stated", required(changed(OTHER, {"system.outlet_pressure_mpa": None}))(50),
            UNCHECKED, says="outlet_pressure_mpa"),
        row("no claim", RISER, NOT_APPLICABLE),
    ],
    "loop.balance": [
        *edge("one way", lambda gap: sheet(RING, "loss_m", short=1.4 + gap, long=1.4), 0.05, 0.001,
              under=True, subject="C1", value=same, limit=0.05),
        row("the other way", sheet(RING, "loss_m", short=1.4, long=1.5), FAIL, value=0.1, says=("short", "long")),
        row("a pipe drawn backwards",
            sheet(changed(RING, {"pipes.long.from": "E", "pipes.long.to": "N"}), "loss_m", short=1.4, long=1.4), PASS),
        row("partly claimed", sheet(RING, "loss_m", short=1.4), UNCHECKED, says=("loss_m", "long")),
        row("claimed off the loop only", sheet(RING, "loss_m", P1=1), NOT_APPLICABLE),
        row("flows only", sheet(RING, "flow_lpm", short=54, long=26), NOT_APPLICABLE),
        row("no loop", sheet(RISER, "loss_m", P1=1), NOT_APPLICABLE),
    ],
}
# fmt: on
