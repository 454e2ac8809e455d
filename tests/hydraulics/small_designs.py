"""Designs small enough to calculate by hand."""

from tests.hydraulics.checking import check

NOZZLE = {"type": "other", "flow_per_outlet_lpm": 100, "outlet_pressure_mpa": 0.1, "simultaneous_outlets": 1}
SPRINKLER = {"type": "sprinkler", "flow_detector": "none"}
MAINS_SPRINKLER = {"type": "mains_sprinkler"}
TANK = {"type": "pressure_tank", "pressure_mpa": 0.6}


def steel_50a_loss(flow_lpm, length_m):
    return 1.2 * flow_lpm**1.85 / 5.29**4.87 * length_m / 100


def network(pipes, outlets, system=NOZZLE, supply=TANK, heights=None, project=None, **more):
    """Each pipe is (from, to, fields), by default 10 m of SGP 50A. Each outlet is its fields; S is the supply."""
    names = dict.fromkeys(name for one, other, _ in pipes for name in (one, other))
    return {
        "format": "haikan/1",
        "project": {"name": "small", "date": "2026-06-01", **(project or {})},
        "system": system,
        "supply": {"node": "S", **supply},
        "nodes": [{"id": name, "z_m": (heights or {}).get(name, 0)} for name in names],
        "pipes": [
            {"id": f"P{number}", "from": one, "to": other, "material": "SGP", "size": "50A", "length_m": 10, **fields}
            for number, (one, other, fields) in enumerate(pipes)
        ],
        "outlets": [{"id": f"H{number}", **fields} for number, fields in enumerate(outlets)],
        **more,
    }


def line(pipe=None, outlet=None, **parts):
    """One pipe, from S to an outlet at A."""
    return network([("S", "A", pipe or {})], [{"node": "A", **(outlet or {})}], **parts)


def star(pipes, **parts):
    """Each pipe leads from S to its own node: N0, N1 and so on. The first has the outlet."""
    return network([("S", f"N{number}", fields) for number, fields in enumerate(pipes)], [{"node": "N0"}], **parts)


def in_order(figures):
    return sorted(figures, key=lambda pipe: int(pipe.id[1:]))


def pipe_figures(pipes, **parts):
    return in_order(check(star(pipes, **parts)).calculation.pipes)


def worst_case(design):
    return next(case for case in check(design).calculation.cases if case.origin == "search")
