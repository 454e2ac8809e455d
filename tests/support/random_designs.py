"""Seeded designs as plain data: small, complete, and as awkward as the format allows."""

import math
import random

SHAPES = ("tree", "loop", "grid", "tangle")
TYPES = ("sprinkler", "other", "hydrant_1", "hydrant_2", "hydrant_2_wide", "hydrant_outdoor", "mains_sprinkler")
STEEL = [
    ("SGP", "32A"),
    ("SGP", "50A"),
    ("SGPW", "40A"),
    ("STPG-40", "65A"),
    ("SUS-TPD", "50Su"),
    ("SUS-TP-10S", "50A"),
]
LARGE = [("SGP", "65A"), ("SGP", "80A"), ("STPG-80", "100A"), ("SUS-TPD", "75Su")]
PLUMBING = [("VP", "20A"), ("VP", "25A"), ("SGP-V", "25A"), ("SGP-P", "20A"), ("SGP", "25A")]
FITTINGS = ("elbow_45", "elbow_90", "tee_branch", "tee_run", "socket", "gate_valve", "check_valve")
HOSE_SIZES = {"hydrant_1": (40, 50), "hydrant_outdoor": (50, 65)}


class Sketch:
    """Piping that grows from the supply node. On a `lattice`, many heads are equally near each other."""

    def __init__(self, seed, stock):
        self.random, self.stock = random.Random(seed), stock
        self.nodes, self.pipes = [], []
        self.lattice = self.chance(0.4)
        self.supply = self.node(self.random.uniform(-2, 2))

    def chance(self, share):
        return self.random.random() < share

    def name(self, letter, others):
        """Ids say nothing of the order in which things were made."""
        return f"{letter}{self.random.randrange(100)}-{len(others)}"

    def node(self, z):
        x, y = (3.0 * self.random.randrange(5) if self.lattice else self.random.uniform(0, 12) for _ in "xy")
        self.nodes.append({"id": self.name("N", self.nodes), "x_m": x, "y_m": y, "z_m": z})
        return self.nodes[-1]

    def pipe(self, one, other, **fields):
        material, size = self.random.choice(self.stock)
        kinds = self.random.sample(FITTINGS, self.random.randrange(3))
        ends = self.random.sample([one["id"], other["id"]], 2)
        pipe = {"id": self.name("P", self.pipes), "from": ends[0], "to": ends[1], "material": material, "size": size}
        pipe["length_m"] = 3.0 * self.random.randint(1, 3) if self.lattice else self.random.uniform(0.5, 9)
        pipe["fittings"] = [{"type": kind, "count": self.random.randint(1, 3)} for kind in kinds]
        self.pipes.append(pipe | fields)
        return self.pipes[-1]

    def branch(self, start, z, **fields):
        end = self.node(z)
        self.pipe(start, end, **fields)
        return end

    def floor(self, entry, shape, size):
        """The nodes of one floor. A tangle has rings on rings, chords, parallel pipes and pipes of no length."""
        nodes, level = [entry], entry["z_m"]
        if shape == "grid":
            across = self.random.randint(2, max(3, math.isqrt(size)))
            nodes += [self.node(level) for _ in range(across * max(2, size // across - 1) - 1)]
            for index, node in enumerate(nodes):
                for before in [index - 1] * (index % across > 0) + [index - across] * (index >= across):
                    self.pipe(nodes[before], node)
        if shape == "loop":
            nodes += self.ring(entry, self.random.randint(1, 4))
        while len(nodes) < size:
            start = self.random.choice(nodes)
            move = self.random.choice(["branch", "ring", "twin", "chord", "stub"]) if shape == "tangle" else "branch"
            if move == "branch":
                nodes.append(self.branch(start, level + self.random.choice([0, 0, 0, -0.4, 0.7, 1.5])))
            elif move == "stub":
                nodes.append(self.branch(start, start["z_m"], length_m=0, fittings=[]))
            elif move == "ring":
                nodes += self.ring(start, self.random.randint(1, 3))
            elif move == "twin":
                nodes += self.balanced_ring(start)
            elif len(nodes) > 1:
                self.pipe(*self.random.sample(nodes, 2))
        return nodes

    def ring(self, start, size):
        nodes = [start]
        for _ in range(size):
            nodes.append(self.branch(nodes[-1], start["z_m"]))
        self.pipe(nodes[-1], start)
        return nodes[1:]

    def balanced_ring(self, start):
        """Two equal ways to the far corner, so that the pipe across them stays dry."""
        same = dict(zip(("material", "size"), self.random.choice(self.stock), strict=True), length_m=4.0, fittings=[])
        left, right = (self.branch(start, start["z_m"], **same) for _ in "lr")
        far = self.branch(left, start["z_m"], **same)
        self.pipe(right, far, **same)
        self.pipe(left, right)
        return [left, right, far]

    def outside_loops(self):
        return [pipe for pipe in self.pipes if not joined([other for other in self.pipes if other is not pipe], pipe)]

    def supply_of(self, head_m, flow_lpm):
        """About this head, from any kind of supply that has one."""
        kind = self.random.choice(["pump", "pump", "mains", "pressure_tank"])
        supply = {"node": self.supply["id"], "type": kind}
        if kind != "pump":
            return supply | {"pressure_mpa": head_m / 100, "highest_pressure_mpa": head_m / 70}
        curve = [
            {"flow_lpm": flow_lpm * x, "head_m": head_m * y} for x, y in ((0, 1.3), (0.7, 1.05), (2, 0.8), (40, 0))
        ]
        return supply | {"rated_flow_lpm": flow_lpm, "rated_head_m": head_m, "curve": curve}

    def design(self, system, supply, outlets, **more):
        # A check valve in a loop needs a direction.
        outside = self.outside_loops()
        for fitting in (fitting for pipe in self.pipes if pipe not in outside for fitting in pipe["fittings"]):
            fitting["type"] = fitting["type"].replace("check_valve", "elbow_90")
        project = {"name": "seeded", "date": "2026-06-01", "storeys": 3, "floor_area_m2": 500}
        parts = {"system": system, "supply": supply, "nodes": self.nodes, "pipes": self.pipes, "outlets": outlets}
        return {"format": "haikan/1", "project": project, **parts, **more}


def joined(pipes, ends):
    reached, size = {ends["from"]}, 0
    while len(reached) > size:
        size = len(reached)
        for pipe in pipes:
            if pipe["from"] in reached or pipe["to"] in reached:
                reached |= {pipe["from"], pipe["to"]}
    return ends["to"] in reached


def random_system(sketch, kind, method):
    pick = sketch.random
    system = {"type": kind, "method": method}
    if kind == "sprinkler":
        system["head"] = pick.choice(["standard", "quick_2_6", "quick_2_8", "small_room", "sidewall"])
        system["flow_detector"] = pick.choice(["none", "wet", "wet", "dry"])
    elif kind == "other":
        system |= {"flow_per_outlet_lpm": pick.uniform(30, 150), "outlet_pressure_mpa": pick.uniform(0.1, 0.35)}
        system |= {"simultaneous_outlets": pick.randint(1, 5), "maximum_pressure_mpa": 0.8}
    if kind != "other" and sketch.chance(0.25):
        system["flow_per_outlet_lpm"] = {"mains_sprinkler": 20, "hydrant_outdoor": 420}.get(kind, 160)
    if kind.startswith("hydrant") and sketch.chance(0.2):
        system["simultaneous_outlets"] = 3
    return system


def random_design(seed, kind="sprinkler", shape="tree", method="fixed", size=8, reducers=False):
    """One or two floors of about `size` nodes, some with no outlet and some with two."""
    stock = {"mains_sprinkler": [*PLUMBING, ("SGP", "65A")], "hydrant_outdoor": LARGE}.get(kind, STEEL + LARGE)
    sketch = Sketch(f"{seed} {kind} {shape}", stock)
    pick, system = sketch.random, random_system(sketch, kind, method)
    outlets, riser = [], sketch.supply
    for storey in range(pick.randint(1, 2)):
        riser = sketch.branch(riser, sketch.supply["z_m"] + 3.5 * (storey + 1))
        places = sketch.floor(riser, shape, size)
        places = pick.sample(places, size * 2 // 3) + pick.choices([*places, sketch.supply], k=pick.randrange(3))
        for node in places:
            outlet = {"id": sketch.name("H", outlets), "node": node["id"], "floor": f"{storey}F"}
            if sketch.chance(0.1):
                outlet["floor"] = pick.choice(["0F", "1F", "typo"])
            if kind in HOSE_SIZES and sketch.chance(0.7):
                outlet["hose"] = {"size_mm": pick.choice(HOSE_SIZES[kind]), "length_m": pick.choice([15, 30, 40])}
            elif kind.startswith("hydrant") or sketch.chance(0.2):
                outlet["hose_loss_m"] = pick.uniform(0.2, 6)
            if kind == "mains_sprinkler":
                outlet["room"] = f"R{storey}{int(sketch.chance(0.2))}"
            outlets.append(outlet)
    for pipe in sketch.outside_loops():
        if sketch.chance(0.15):
            pipe["device_loss_m"] = pick.uniform(0.1, 3)
        if reducers and sketch.chance(0.25):
            pipe["reduced_to_mpa"] = pick.uniform(0.15, 0.7)
    if sketch.chance(0.3):
        for node in sketch.nodes:
            del node["x_m"], node["y_m"]
    finishes = ["noncombustible", "quasi_noncombustible"] * 2 + ["flame_retardant"]
    rooms = sorted({outlet["room"] for outlet in outlets if "room" in outlet})
    return sketch.design(
        system,
        sketch.supply_of(pick.uniform(30, 130), 80 if kind == "mains_sprinkler" else 700),
        outlets,
        cases=[{"id": "own", "outlets": [one["id"] for one in pick.sample(outlets, pick.randint(1, 5))]}],
        shared_flows=[
            {"node": node["id"], "flow_lpm": pick.uniform(0, 30 if kind == "mains_sprinkler" else 200)}
            for node in pick.sample(sketch.nodes, pick.choice([0, 0, 1, 2]))
        ],
        rooms=[{"id": room, "finish": pick.choice(finishes)} for room in rooms],
    )


def random_splash(seed, method="fixed", shape="tree"):
    """Up to three valve units on a main of this shape, which may be over size 50."""
    sketch = Sketch(f"{seed} splash", [("SGP-V", "40A"), ("VP", "50A"), ("SGP", "65A"), ("SGP-P", "32A")])
    pick = sketch.random
    main = sketch.floor(
        sketch.branch(sketch.supply, 0.3, material="VP", size="40A", fittings=[{"type": "saddle"}]), shape, 3
    )
    outlets, units = [], []
    for number in range(pick.randint(1, 3)):
        sketch.stock = pick.choice([PLUMBING, PLUMBING[:2], PLUMBING[2:4]])
        tee = pick.choice(main)
        ahead = sketch.branch(tee, 0.3, length_m=0.2)
        valve = sketch.branch(ahead, 0.3, length_m=0.3)
        nodes = sketch.floor(sketch.branch(valve, 2.7), "tree", pick.randint(3, 13))
        units.append({"id": f"V{number}", "node": valve["id"], "branch_node": tee["id"]})
        if sketch.chance(0.6):
            units[-1]["test_node"] = pick.choice([ahead, nodes[0]])["id"]
        for node in pick.sample(nodes, len(nodes) - 1):
            outlets.append(
                {"id": sketch.name("H", outlets), "node": node["id"], "room": f"R{number}{pick.choice('aaabc')}"}
            )
            if sketch.chance(0.4):
                outlets[-1]["flexible_hose_mm"] = pick.choice([1100, 1500, 2000, 2600])
    return sketch.design(
        {"type": "splash", "method": method},
        sketch.supply_of(pick.uniform(15, 70), 80),
        outlets,
        valve_units=units,
        rooms=[{"id": room, "finish": "noncombustible"} for room in sorted({outlet["room"] for outlet in outlets})],
        shared_flows=[{"node": pick.choice(main)["id"], "flow_lpm": 12}] if sketch.chance(0.3) else [],
    )
