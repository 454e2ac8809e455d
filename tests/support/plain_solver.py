"""A slow, plain solver of one case at a time, with dense matrices and no short cuts, to compare the product with."""

from typing import NamedTuple

import numpy as np

from tests.support import plain_solver_tables as tables


class Solution(NamedTuple):
    required_m: float
    at_outlets_m: float  # the same, with no heed to high points
    starved: bool  # a reducing valve leaves an outlet short, whatever the supply gives
    ceiling_m: float
    valve_spare_m: float  # the least by which a reducing valve's setting exceeds what an outlet needs
    drops: dict  # friction from the supply to each node
    flows: dict  # magnitude in each pipe
    total_lpm: float


def newton(residual, start):
    """A root, by damped steps on a Jacobian of differences."""
    x = np.array(start, float)
    for _ in range(200):
        errors = residual(x)
        if not len(x) or abs(errors).max() < 1e-10:
            return x
        jacobian = np.array([residual(x + nudge) - residual(x - nudge) for nudge in np.eye(len(x)) * 1e-5]).T / 2e-5
        step = np.linalg.lstsq(jacobian, errors, rcond=1e-13)[0]
        for _ in range(40):
            if np.linalg.norm(residual(x - step)) < np.linalg.norm(errors):
                break
            step /= 2
        x = x - step
    raise AssertionError("the plain solver did not converge")


class Plain:
    """A complete design under the 2016 edition."""

    def __init__(self, design):
        self.design, self.system, self.supply = design, design["system"], design["supply"]
        self.pipes = [design.get("pipe_defaults", {}) | pipe for pipe in design["pipes"]]
        self.nodes = {node["id"]: node for node in design["nodes"]}
        self.outlets = {outlet["id"]: outlet for outlet in design["outlets"]}
        self.mains_connected = self.system["type"] in ("splash", "mains_sprinkler")
        self.weston = self.mains_connected and self.system.get("formula") != "notice"
        self.laws = [tables.pipe_law(pipe, self.weston) for pipe in self.pipes]
        self.actual = self.system.get("method") == "actual"
        self.legal_lpm, self.legal_mpa, self.most_mpa, count = tables.duty(design)
        self.flow_lpm = max(self.legal_lpm, self.system.get("flow_per_outlet_lpm", 0))
        self.head_m = 100 * max(self.legal_mpa, self.system.get("outlet_pressure_mpa", 0))
        self.count = max(count, self.system.get("simultaneous_outlets", 0))
        self.detector_m = 0 if self.system.get("flow_detector", "none") == "none" else 5
        self._walk()

    def _walk(self):
        """A way from the supply to each node, as +1 or -1 for each pipe, and the loop that each other pipe closes."""
        one_pipe = np.eye(len(self.pipes))
        self.way, self.via = {self.supply["node"]: np.zeros(len(self.pipes))}, {self.supply["node"]: []}
        unused = dict(enumerate(self.pipes))
        while len(self.way) < len(self.nodes):
            for index, pipe in list(unused.items()):
                for near, far, sign in ((pipe["from"], pipe["to"], 1), (pipe["to"], pipe["from"], -1)):
                    if near in self.way and far not in self.way:
                        self.way[far] = self.way[near] + sign * one_pipe[index]
                        self.via[far] = [*self.via[near], (pipe, far)]
                        del unused[index]
        loops = [self.way[pipe["from"]] + one_pipe[index] - self.way[pipe["to"]] for index, pipe in unused.items()]
        self.loops = np.array(loops).reshape(len(loops), len(self.pipes))

    def rise(self, node):
        return self.nodes[node]["z_m"] - self.nodes[self.supply["node"]]["z_m"]

    def hose_loss(self, outlet, flow):
        if "hose_loss_m" in outlet:
            return outlet["hose_loss_m"] * (flow / self.flow_lpm) ** 2
        if "hose" in outlet:
            listed_at, per_100m = tables.HOSES[self.system["type"]]
            return per_100m[outlet["hose"]["size_mm"]] * outlet["hose"]["length_m"] / 100 * (flow / listed_at) ** 2
        if "flexible_hose_mm" in outlet:
            length = float(tables.flexible_hose(outlet)["equivalent_length_m"])
            feeder, _ = self.via[outlet["node"]][-1]
            return tables.pipe_law({"material": feeder["material"], "size": "20A", "length_m": length}, True)(flow)
        return 0

    def losses(self, flows):
        return np.array(
            [law(flow) if flow >= 0 else -law(-flow) for law, flow in zip(self.laws, flows.tolist(), strict=True)]
        )

    def drop(self, node, flows, losses):
        """Friction from the supply to a node that water reaches."""
        units = [unit["node"] for unit in self.design.get("valve_units", [])]
        return self.way[node] @ losses + sum(
            pipe.get("device_loss_m", 0)
            + (tables.valve_unit_loss(abs(flows[self.pipes.index(pipe)])) if far in units else 0)
            for pipe, far in self.via[node]
            if far in units or "device_loss_m" in pipe
        )

    def ceiling(self, node, flows, losses):
        """The head at the supply above which the reducing valves on the way to a node pass on no more."""
        return self.detector_m + min(
            (
                100 * pipe["reduced_to_mpa"] + self.drop(far, flows, losses) + self.rise(far)
                for pipe, far in self.via[node]
                if "reduced_to_mpa" in pipe
            ),
            default=np.inf,
        )

    def solve(self, opened, flow=None, head=None, actual=None, shared=True):
        """`opened` holds outlets, or ids of outlets."""
        opened = [self.outlets[one] if isinstance(one, str) else one for one in opened]
        flow, head = flow or self.flow_lpm, self.head_m if head is None else head
        draws = self.design.get("shared_flows", []) if shared else []
        background = sum(self.way[draw["node"]] * draw["flow_lpm"] for draw in draws)
        ways = np.array([self.way[outlet["node"]] for outlet in opened])

        def state(drawn, circling):
            flows = background + drawn @ ways + circling @ self.loops
            return flows, self.losses(flows)

        def needs(drawn, flows, losses):
            return np.array([
                self.detector_m + self.drop(outlet["node"], flows, losses) + self.rise(outlet["node"])
                + self.hose_loss(outlet, abs(own)) + head * own * abs(own) / flow**2
                for outlet, own in zip(opened, drawn, strict=True)
            ])  # fmt: skip

        def ceilings(flows, losses):
            return np.array([self.ceiling(outlet["node"], flows, losses) for outlet in opened])

        def draws_at(supply_m, start):
            """What the outlets draw, and what circles in the loops, with this head at the supply."""

            def residual(x):
                own, round_loops = np.split(x, [len(opened)])
                flows, losses = state(own, round_loops)
                surplus = needs(own, flows, losses) - np.minimum(supply_m, ceilings(flows, losses))
                return np.concatenate([surplus, self.loops @ losses])

            return np.split(newton(residual, start), [len(opened)])

        drawn = np.full(len(opened), float(flow))
        circling = newton(lambda x: self.loops @ state(drawn, x)[1], np.ones(len(self.loops)))
        heads = needs(drawn, *state(drawn, circling))
        required, starved = heads.max(), (heads > ceilings(*state(drawn, circling))).any()
        if (self.actual if actual is None else actual) and not starved:
            # Raise the head until the least favoured outlet has its flow. The secant method, kept from overshooting.
            last = None
            while True:
                drawn, circling = draws_at(required, [*drawn, *circling])
                short = head * (1 - drawn.min() * abs(drawn.min()) / flow**2)
                starved = last and short > last[1] - 1e-11 and short > 1e-8 and required > last[0]
                if abs(short) < 1e-8 or starved:
                    break
                gain = (required - last[0]) / (last[1] - short) if last and abs(last[1] - short) > 1e-11 else 1
                last, required = (required, short), required + short * min(gain, 50)
        flows, losses = state(drawn, circling)
        at_design_flow = needs(drawn, flows, losses) + head * (1 - (drawn / flow) ** 2)
        wet = {
            pipe[end] for pipe, own in zip(self.pipes, flows, strict=True) for end in ("from", "to") if abs(own) > 1e-3
        }
        over = [
            self.detector_m + self.drop(node, flows, losses) + self.rise(node) for node in wet if self.rise(node) > 0
        ]
        return Solution(
            required_m=max([required, *over]),
            at_outlets_m=required,
            starved=bool(starved),
            ceiling_m=ceilings(flows, losses).min(),
            valve_spare_m=(ceilings(flows, losses) - at_design_flow).min(),
            drops={node: self.drop(node, flows, losses) for node in self.nodes},
            flows={pipe["id"]: abs(own) for pipe, own in zip(self.pipes, flows, strict=True)},
            total_lpm=drawn.sum() + sum(draw["flow_lpm"] for draw in draws),
        )

    def curve_head(self, flow):
        """None off the curve."""
        curve = sorted((point["flow_lpm"], point["head_m"]) for point in self.supply.get("curve", []))
        return np.interp(flow, *zip(*curve, strict=True)) if curve and curve[0][0] <= flow <= curve[-1][0] else None

    def available(self, flow):
        """None if unknown."""
        if self.supply["type"] != "pump":
            return 100 * self.supply.get("pressure_mpa", 0)
        if "curve" not in self.supply:
            return self.supply["rated_head_m"] if flow <= self.supply["rated_flow_lpm"] else None
        head = self.curve_head(flow)
        return None if head is None else min(head, self.supply["rated_head_m"])

    def highest_pressure(self, name):
        """In MPa. The supply's head must be known at the flow of the test."""
        flow = 30 * 10**0.5 if self.mains_connected else self.legal_lpm * (self.most_mpa / self.legal_mpa) ** 0.5
        alone = self.solve([name], flow, head=0, actual=False, shared=False)
        if self.supply["type"] == "pump":
            source = self.curve_head(flow)
        else:
            source = 100 * self.supply.get("highest_pressure_mpa", self.supply.get("pressure_mpa", 0))
        return max(0, min(source, alone.ceiling_m) - alone.at_outlets_m) / 100
