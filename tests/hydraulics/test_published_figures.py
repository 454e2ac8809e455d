"""The printed tables of losses, and the loop circular's example."""

import csv

import pytest

from tests.hydraulics.checking import check, status
from tests.hydraulics.small_designs import MAINS_SPRINKLER, NOZZLE, in_order, star, worst_case
from tests.support.designs import ROOT, case


def printed_beside_recomputed(table, length_m, system):
    """Each row becomes a pipe, with the row's flow drawn at its end."""
    with (ROOT / "tests" / "data" / f"{table}.csv").open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))
    pipes = [{"material": row["material"], "size": row["size"], "length_m": length_m} for row in rows]
    draws = [{"node": f"N{number}", "flow_lpm": float(row["flow_lpm"])} for number, row in enumerate(rows, 1)]
    _, *wet = in_order(worst_case(star([{}, *pipes], system=system, shared_flows=draws)).pipes)
    return [(row, pipe.loss_m) for row, pipe in zip(rows, wet, strict=True)]


def test_every_printed_loss_of_the_notice_but_the_two_misprints():
    pairs = printed_beside_recomputed("published_notice_losses", 100, NOZZLE)
    assert len(pairs) == 4925
    # One source rounds to 0.01 m and the other truncates.
    differing = [(row, loss) for row, loss in pairs if abs(loss - float(row["loss_m_per_100m"])) > 0.0101]
    assert [row["remark"] for row, _ in differing] == ["misprint", "misprint"]
    # As 表12 of the same handbook prints them.
    assert [loss for _, loss in differing] == pytest.approx([0.93, 3.36], abs=0.0101)


def test_every_printed_loss_by_weston():
    pairs = printed_beside_recomputed("published_weston_losses", 1, MAINS_SPRINKLER)
    assert len(pairs) == 175
    # The manual rounds up.
    assert [row for row, loss in pairs if abs(loss - float(row["loss_m_per_m"])) > 0.00011 + loss * 1e-4] == []


def test_the_loop_circulars_example():
    found = worst_case(case("loop_circular"))
    assert [pipe.flow_lpm for pipe in found.pipes] == pytest.approx([461.203, 538.797], abs=0.001)
    assert [pipe.loss_m for pipe in found.pipes] == pytest.approx([60.979, 60.978], abs=0.0015)
    assert found.friction_head_m == pytest.approx(60.979, abs=0.001)


@pytest.mark.parametrize(
    ("flows", "losses", "imbalance", "expected"),
    [
        ((500, 500), (70.807, 53.105), 17.702, "fail"),
        ((461.350, 538.650), (61.015, 60.948), 0.067, "fail"),
        ((461.203, 538.797), (60.979, 60.978), 0.001, "pass"),
    ],
)
def test_only_the_circulars_third_round_balances(flows, losses, imbalance, expected):
    design = case("loop_circular")
    for row, flow, loss in zip(design["cases"][0]["claimed"]["pipes"], flows, losses, strict=True):
        row |= {"flow_lpm": flow, "loss_m": loss}
    (finding,) = (one for one in check(design).findings if one.rule == "loop.balance")
    assert (finding.status, finding.value) == (expected, pytest.approx(imbalance))


@pytest.mark.parametrize(("flows", "expected"), [((440, 560), "pass"), ((400, 600), "fail"), ((440, 520), "fail")])
def test_claimed_loop_flows_stand_if_they_add_up_and_balance(flows, expected):
    # At 1/200 of the lengths, 440 and 560 L/min lose 0.279 and 0.327 m; 400 and 600 lose 0.234 and 0.372.
    design = case("loop_circular")
    for pipe in design["pipes"]:
        pipe["length_m"] /= 200
    rows = [{"pipe": name, "flow_lpm": flow} for name, flow in zip(("P1", "P2"), flows, strict=True)]
    design["cases"][0]["claimed"] = {"pipes": rows}
    assert status(design, "calc.pipe-flow") == expected
