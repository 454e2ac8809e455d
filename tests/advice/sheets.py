"""Calculation sheets with a mistake in them, worked out by the plain solver."""

import copy
import json
import random

from checker.files import Source
from checker.fixing import fix
from checker.pipeline import check_source
from checker.readers import read_designs
from checker.rulebook.book import rule_book
from tests.support import plain_solver_tables as tables
from tests.support.designs import ROOT
from tests.support.plain_solver import Plain

STEEL = ("100A", "80A", "65A", "50A", "40A", "32A")
STAINLESS = ("100Su", "80Su", "60Su", "50Su", "40Su", "40Su")


def example(name):
    return json.loads((ROOT / "examples" / f"{name}.json").read_bytes())


def seeded(seed, material="SGP", sizes=STEEL, loop=False, others=("tee_branch", "gate_valve", "check_valve")):
    """A riser, a main and a branch line of four heads, with one case and a supply to spare."""
    pick = random.Random(seed)
    names = ["pump", *(f"N{number}" for number in range(1, len(sizes) + 1))]
    height = round(pick.uniform(4, 20), 1)

    def pipe(number, one, other, size, longest):
        kinds = ["elbow_90", *pick.sample(others, 2)]
        fittings = [{"type": kind, "count": pick.randint(1, 3)} for kind in kinds]
        length = round(pick.uniform(longest / 2, longest) + height * (one == "pump"), 1)
        ends = {"id": f"P{number}", "from": one, "to": other}
        return ends | {"material": material, "size": size, "length_m": length, "fittings": fittings}

    pipes = [pipe(at + 1, names[at], names[at + 1], size, 30 if at < 3 else 4) for at, size in enumerate(sizes)]
    if loop:
        pipes.append(pipe(len(names), "N2", "N3", sizes[2], 200))
        pipes[2]["one_way"] = pipes[-1]["one_way"] = True
    return {
        "format": "haikan/1",
        "project": {"name": "seeded", "date": "2026-06-01", "storeys": 3, "building_started_on": "2025-04-01"},
        "system": {"type": "sprinkler", "flow_detector": "wet"},
        "supply": {"node": "pump", "type": "pressure_tank", "pressure_mpa": 0.9, "water_m3": 20},
        "nodes": [{"id": name, "z_m": height * (name != "pump")} for name in names],
        "pipes": pipes,
        "outlets": [{"id": f"H{number}", "node": node} for number, node in enumerate(names[-4:], 1)],
        "cases": [{"id": "far", "outlets": ["H1", "H2", "H3", "H4"]}],
    }


def figures_of(pipe):
    """What a sheet should put into the notice's formula."""
    fittings = sum(one["count"] * tables.notice_length(pipe, one) for one in pipe["fittings"])
    return {"coefficient": tables.coefficient(pipe), "bore_mm": tables.bore_mm(pipe), "equivalent_length_m": fittings}


def law_of(pipe, figures):
    length = pipe["length_m"] + figures["equivalent_length_m"]
    return lambda flow: length * tables.notice_per_metre(figures["coefficient"], figures["bore_mm"], flow)


def with_sheet(design, detail, misread=figures_of, left_out=(), flows=None):
    """`detail` is what the sheet shows: `pipes`, their `flows`, their `losses`, its `friction`. It shows the head.

    `misread` gives each pipe's figures, `left_out` names parts of the sum, and `flows` replaces some of the flows.
    """
    design = copy.deepcopy(design)
    plain, case = Plain(design), design["cases"][0]
    figures = [misread(pipe) for pipe in design["pipes"]]
    plain.laws = [law_of(pipe, own) for pipe, own in zip(design["pipes"], figures, strict=True)]
    solved = plain.solve(case["outlets"], shared="shared" not in left_out).flows | (flows or {})
    losses = {pipe["id"]: law(solved[pipe["id"]]) for pipe, law in zip(design["pipes"], plain.laws, strict=True)}
    far = plain.outlets[case["outlets"][-1]]
    friction = sum(losses[pipe["id"]] for pipe, _ in plain.via[far["node"]])
    friction += plain.detector_m * ("detector" not in left_out)
    rest = {"rise": plain.rise(far["node"]), "outlet": plain.head_m, "hose": far.get("hose_loss_m", 0)}
    head = friction + sum(part for name, part in rest.items() if name not in left_out)

    case["claimed"] = {"required_head_m": round(float(head), 2), "pipes": []}
    if "friction" in detail:
        case["claimed"]["friction_head_m"] = round(float(friction), 2)
    for pipe, own in zip(design["pipes"], figures, strict=True):
        row = {"flow_lpm": round(float(solved[pipe["id"]]), 1)} if "flows" in detail else {}
        row |= {"loss_m": round(float(losses[pipe["id"]]), 2)} if "losses" in detail else {}
        case["claimed"]["pipes"] += [{"pipe": pipe["id"], **row}] if row else []
        if "pipes" in detail:
            pipe["claimed"] = {name: round(figure, 2) for name, figure in own.items()}
    return design


def failing(design, pack=None):
    """The rules that fail, with no search for advice."""
    result = check_source(
        Source("changed.json", json.dumps(design).encode()), None, rule_book(pack), "en", advise=False
    ).result
    return {rule.id for rule in result.rules if rule.status == "fail"}


def fixed(design, pack=None):
    source = Source("design.json", json.dumps(design).encode())
    return fix(source, read_designs(source), rule_book(pack), "en")
