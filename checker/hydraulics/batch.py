"""The head that the supply must give each open outlet, for many cases at once."""

from functools import partial

import numpy as np

from checker.hydraulics.arrays import Flags, Floats, Ints, ints
from checker.hydraulics.draws import Draws
from checker.hydraulics.model import HydraulicModel
from checker.hydraulics.solver import LossBatch, Solver

SEARCH_TOLERANCE_M = 1e-7
_SLOPE_STEP_LPM = 1e-4
NO_NODES = ints([])


class CaseBatch:
    """`rows` has a row for each case, of places among the `draws`. Most arrays have a value for each of those.

    `needs` is the head at the supply that leaves a draw its own head, at the present flows. `ceilings` is the head
    at the supply above which a reducing valve passes on no more. `high_points` are nodes that water may have to get
    over. Another `solver` stands for the same pipes with other frictions.
    """

    def __init__(
        self,
        model: HydraulicModel,
        draws: Draws,
        rows: Ints,
        tolerance_m: float = SEARCH_TOLERANCE_M,
        high_points: Ints = NO_NODES,
        solver: Solver | None = None,
    ) -> None:
        self.model, self.draws, self.rows = model, draws, rows
        cases, self.width = rows.shape
        self.nodes = draws.nodes[rows]
        # The pipes are solved for columns: the draws, each device's inlet, the high points, and the shared flows.
        self.devices = devices = model.devices.passed(self.nodes)
        others = np.concatenate([high_points, ints([node for node, _ in draws.shared])])
        columns = np.concatenate([self.nodes, model.devices.nodes[devices], np.tile(others, (cases, 1))], axis=1)
        self._inlets = slice(self.width, self.width + devices.shape[1])
        self._measured = self._inlets.stop + len(high_points)
        self._taken = np.zeros(columns.shape)
        self._taken[:, self._measured :] = [flow for _, flow in draws.shared]
        self.pipes = LossBatch(solver or model.solver, columns, tolerance_m)

        device, column = devices[..., None], columns[:, None]
        self._behind = (model.devices.nodes[device] <= column) & (column < model.devices.ends[device])
        self._behind[..., self._inlets] &= device < devices[:, None]
        # The points at which a pressure must hold: the draws, each booster's suction, and the high points passed.
        self.points = columns[:, : self._measured]
        first = model.network.feeds_from[high_points, None] if len(high_points) else NO_NODES[:, None]
        passes = (first <= self.nodes[:, None]) & (self.nodes[:, None] < model.network.subtree_end[first])
        self._holds = np.concatenate([model.devices.is_pump[devices], passes.any(axis=2)], axis=1)
        self.draw(draws.flows[rows])

    def draw(self, flows: Floats) -> None:
        model, width, devices = self.model, self.width, self.devices
        self.flows = self._taken[:, :width] = flows
        losses = self.pipes.losses(self._taken)[:, : self._measured] + model.detector_m
        self.frictions = losses[:, :width]
        behind, rise = self._behind[..., : self._measured], model.network.rise[self.points]
        self.device_flows = (self._behind * self._taken[:, None]).sum(axis=2)
        self.device_losses = behind * model.devices.losses(devices, self.device_flows, self.draws.rated)[..., None]
        heads = losses + self.device_losses.sum(axis=1) + rise
        self._limits = np.where(behind, (heads[:, self._inlets] + model.devices.caps_m[devices])[..., None], np.inf)
        self.point_ceilings = self._limits.min(axis=1, initial=np.inf)
        self.ceilings = self.point_ceilings[:, :width]
        self.hoses = self.draws.hoses.losses(self.rows, flows)
        self.needs: Floats = heads[:, :width] + self.hoses + self.draws.heads[self.rows]
        # The flow detector may be anywhere, but pipe no higher than the supply is taken to come before it.
        clearing = heads[:, width:] - np.where(rise[:, width:] > 0, 0.0, model.detector_m + model.tank_depth_m)
        self.point_needs = np.concatenate(
            [self.needs, np.where(self._holds & (clearing > 0), clearing, -np.inf)], axis=1
        )
        self.converged: Flags = self.pipes.converged & np.isfinite(self.needs).all(axis=1)

    @property
    def reducers(self) -> Ints:
        """For each point, the place among the case's `devices` of the one that sets its ceiling."""
        places: Ints = self._limits.argmin(axis=1)
        return places

    @property
    def total_flows(self) -> Floats:
        total: Floats = self._taken.sum(axis=1)
        return total

    def slopes(self) -> Floats:
        """How the loss to each draw, and then to each device, grows with each draw's flow."""
        slopes = self.pipes.slopes()[:, : self._inlets.stop, : self.width]
        if self.devices.size:
            lost = partial(self.model.devices.losses, self.devices)
            rise = (lost(self.device_flows + _SLOPE_STEP_LPM) - lost(self.device_flows)) / _SLOPE_STEP_LPM
            through = self._behind[..., : self._inlets.stop].astype(np.float64)
            slopes += (through * rise[..., None]).transpose(0, 2, 1) @ through[..., : self.width]
        return slopes
