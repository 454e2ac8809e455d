"""Seeded floors with uneven lengths, sizes and heights, on which every choice of heads can still be tried."""

import random
from itertools import pairwise

FLOOR_SHAPES = ("tree", "ring", "grid", "lattice")


def uneven_floor(seed, shape, method="fixed", heads=16, at_once=5):
    pick = random.Random(f"{seed} {shape}")
    nodes, pipes, outlets = {"S": -3.0, "R": 6.0}, [], []

    def join(one, other, sizes):
        nodes.setdefault(other, 6.0 + pick.choice([0, 0, 0, 0.3, -0.5, 1.2]))
        length = max(pick.choice([1.5, 3, 3, 4.5, 9]) * pick.uniform(0.7, 1.3), abs(nodes[one] - nodes[other]))
        pipes.append({"id": f"P{len(pipes)}", "from": one, "to": other, "size": pick.choice(sizes), "length_m": length})

    join("S", "R", ["65A", "100A"])
    width = pick.randint(2, 5)
    lines = [[f"N{line}-{at}" for at in range(line, min(line + width, heads))] for line in range(0, heads, width)]
    tees = ["R", *(f"T{place}" for place in range(len(lines)))]
    for one, other in pairwise(tees):
        join(one, other, ["40A", "50A", "65A"])
    for tee, line in zip(tees[1:], lines, strict=True):
        for place, (one, other) in enumerate(pairwise([tee, *line])):
            join(one, other, ["25A", "32A"] if place > len(line) - 3 else ["32A", "40A", "50A"])
        outlets += [{"id": f"H{node}", "node": node} for node in line]
    if shape == "ring":
        join(tees[-1], "R", ["40A", "50A", "65A"])
    for before, line in pairwise(lines) if shape in ("grid", "lattice") else ():
        for one, other in zip(before, line, strict=False) if shape == "lattice" else [(before[-1], line[-1])]:
            join(one, other, ["25A", "32A", "40A"])
    duty = {"flow_per_outlet_lpm": 80, "outlet_pressure_mpa": 0.1, "simultaneous_outlets": at_once}
    return {
        "format": "haikan/1",
        "project": {"name": "uneven", "date": "2026-06-01", "storeys": 1},
        "system": {"type": "other", "method": method, **duty},
        "supply": {"node": "S", "type": "pressure_tank", "pressure_mpa": 0.9},
        "pipe_defaults": {"material": "SGP"},
        "nodes": [{"id": name, "z_m": z} for name, z in nodes.items()],
        "pipes": pipes,
        "outlets": outlets,
    }
