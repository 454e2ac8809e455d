"""Seeded sprinkler buildings of any size."""

import math
import random
from typing import Any, Literal

# grid: branch lines between two cross mains, as gridded systems are built. lattice: every head joined to four others.
Kind = Literal["tree", "loop", "grid", "lattice"]
_SPACING_M = 3.0


class _Drawing:
    def __init__(self, seed: int) -> None:
        self.random = random.Random(seed)
        self.nodes: dict[str, dict[str, Any]] = {}
        self.pipes: list[dict[str, Any]] = []
        self.outlets: list[dict[str, Any]] = []

    def node(self, name: str, x: float, y: float, z: float) -> str:
        self.nodes[name] = {"id": name, "x_m": round(x, 3), "y_m": round(y, 3), "z_m": round(z, 3)}
        return name

    def pipe(self, one: str, other: str, size: str, fitting: str) -> None:
        ends = ([self.nodes[name][axis] for axis in ("x_m", "y_m", "z_m")] for name in (one, other))
        length = round(math.dist(*ends) + self.random.uniform(0, 0.4), 2)
        pipe = {"id": f"P{len(self.pipes) + 1}", "from": one, "to": other, "size": size, "length_m": length}
        self.pipes.append({**pipe, "fittings": [{"type": fitting}]})

    def floor(self, label: str, riser: str, pipes: int, kind: Kind) -> None:
        z = self.nodes[riser]["z_m"]
        width = {"tree": 5, "loop": 5, "grid": min(12, pipes // 5), "lattice": math.isqrt(pipes // 2)}[kind]
        lines = max(
            2, round(pipes / {"tree": width + 1, "loop": width + 1, "grid": width + 3}.get(kind, 2 * width + 1))
        )
        main, far_main = riser, ""
        for line in range(lines):
            y = (line + 1) * _SPACING_M
            tee = self.node(f"{label}-{line}", 0, y, z)
            self.pipe(main, tee, "150A" if lines > 30 else "100A", "tee_run")
            main = last = tee
            for place in range(width):
                x = (place + 1) * _SPACING_M + self.random.uniform(-0.2, 0.2)
                head = self.node(f"{label}-{line}-{place}", x, y, z)
                size = ("50A", "40A", "40A", "32A", "25A")[place] if kind in ("tree", "loop") else "40A"
                self.pipe(last, head, size, "tee_run" if place else "tee_branch")
                self.outlets.append({"id": f"H{len(self.outlets) + 1}", "node": head, "floor": label})
                if kind == "lattice" and line:
                    self.pipe(f"{label}-{line - 1}-{place}", head, "32A", "tee_branch")
                last = head
            if kind == "grid":
                far_tee = self.node(f"{label}-{line}-far", (width + 1) * _SPACING_M, y, z)
                self.pipe(last, far_tee, "40A", "tee_branch")
                if far_main:
                    self.pipe(far_main, far_tee, "65A", "tee_run")
                far_main = far_tee
        if kind == "loop":
            self.pipe(riser, main, "80A", "elbow_90")


def building(pipes: int, kind: Kind = "tree", seed: int = 0, pipes_a_floor: int = 1000) -> dict[str, Any]:
    """A sound design of about so many pipes."""
    drawing, floors = _Drawing(seed), max(1, round(pipes / pipes_a_floor))
    below = drawing.node("pump", 0, 0, -2)
    for floor in range(1, floors + 1):
        riser = drawing.node(f"{floor}F", 0, 0, min(3.5, 35 / floors) * floor if floors <= 20 else 3.5 * floor)
        drawing.pipe(below, riser, "150A", "tee_branch")
        drawing.floor(f"{floor}F", riser, pipes // floors - 1, kind)
        below = riser
    curve = [{"flow_lpm": flow, "head_m": head} for flow, head in ((0, 96), (700, 94), (1400, 90), (2100, 72))]
    return {
        "format": "haikan/1",
        "project": {"name": f"{kind} {pipes} ({seed})", "date": "2026-06-01", "storeys": floors},
        "system": {"type": "sprinkler", "flow_detector": "wet"},
        "supply": {
            "node": "pump",
            "type": "pump",
            "rated_flow_lpm": 1400,
            "rated_head_m": 90,
            "curve": curve,
            "water_m3": 30,
        },
        "pipe_defaults": {"material": "SGP"},
        "nodes": list(drawing.nodes.values()),
        "pipes": drawing.pipes,
        "outlets": drawing.outlets,
    }


def one_floor(pipes: int, kind: Kind) -> dict[str, Any]:
    return building(pipes, kind, pipes_a_floor=pipes)
