"""A small design that is short of head and water, with figures that can be worked by hand."""

import copy
import json

from checker.rulebook.book import rule_book
from checker.submission.fields import references, slots


def loss_per_m(flow_lpm, bore_cm):
    """The notice's formula for SGP."""
    return 1.2 * flow_lpm**1.85 / bore_cm**4.87 / 100


def short_design():
    """Two hydrants on one floor need 260 L/min, 5.2 m³ and about 37 m."""
    curve = [{"flow_lpm": flow, "head_m": head} for flow, head in ((0, 42), (300, 36), (450, 26))]
    elbows = [{"type": "elbow_90", "count": 3}]
    return {
        "format": "haikan/1",
        "project": {"name": "倉庫", "date": "2026-06-01", "storeys": 2},
        "system": {"type": "hydrant_1"},
        "supply": {
            "type": "pump",
            "node": "P",
            "rated_flow_lpm": 300,
            "rated_head_m": 35,
            "water_m3": 4,
            "curve": curve,
        },
        "pipe_defaults": {"material": "SGP", "joint": "threaded"},
        "nodes": [{"id": "P", "z_m": 0}, *({"id": name, "z_m": 8} for name in "ABC")],
        "pipes": [
            {"id": "riser", "from": "P", "to": "A", "size": "50A", "length_m": 50, "fittings": elbows},
            {"id": "east", "from": "A", "to": "B", "size": "40A", "length_m": 30},
            {"id": "west", "from": "A", "to": "C", "size": "40A", "length_m": 10},
        ],
        "outlets": [{"id": f"H{node}", "node": node, "floor": "2F", "hose_loss_m": 3.6} for node in "BC"],
        "cases": [{"id": "both", "outlets": ["HB", "HC"], "claimed": {"pipes": [{"pipe": "riser", "flow_lpm": 260}]}}],
    }


def book_with_flow(folder, flow_lpm):
    """The rules of a department that has each hydrant calculated at this flow."""
    setting = {"systems": ["hydrant_1"], "source": {"document": "own", "clause": "2"}, "flow_per_outlet_lpm": flow_lpm}
    pack = {"format": "haikan-rules/1", "name": {"ja": "市", "en": "City"}, "settings": [setting]}
    (folder / "rules.yaml").write_text(json.dumps(pack | {"documents": {"own": {"ja": "基準", "en": "Standard"}}}))
    return rule_book(folder)


def scrambled(design, rng, *, reuse_names=False):
    """The same design with every row renamed and reordered, and half its pipes written backwards."""
    design = copy.deepcopy(design)
    for kind, paths in references().items():
        old = [row["id"] for row in design.get(kind, ())]
        new = list(old) if reuse_names else [f"{kind}{number}" for number in range(len(old))]
        rng.shuffle(new)
        names = dict(zip(old, new, strict=True))
        for path in (f"{kind}.id", *paths):
            for _, holder, key in slots(design, path):
                holder[key] = names.get(holder[key], holder[key])
        rng.shuffle(design.get(kind, []))
    for pipe in design["pipes"][::2]:
        pipe["from"], pipe["to"] = pipe["to"], pipe["from"]
    return design
