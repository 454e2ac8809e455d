"""The head that the supply must give each open outlet, for many cases at once."""

from functools import partial

import numpy as np

from checker.hydraulics.arrays import Flags, Floats, Ints, each_row, ints
from checker.hydraulics.draws import Draws
from checker.hydraulics.model import HydraulicModel
from checker.hydraulics.solver import LossBatch, Solver

SEARCH_TOLERANCE_M = 1e-7
_SLOPE_STEP_LPM = 1e-4


class CaseBatch:
    """`rows` has a row for each case, of places among the `draws`. Each array has a value for each of those.

    `needs` is the head at the supply that leaves a draw its own head, at the present flows. `ceilings` is the head
    at the supply above which a reducing valve, the device at `reducers`, passes on no more. Another `solver`
    stands for the same pipes with other frictions.
    """

    def __init__(
        self,
        model: HydraulicModel,
        draws: Draws,
        rows: Ints,
        tolerance_m: float = SEARCH_TOLERANCE_M,
        solver: Solver | None = None,
    ) -> None:
        self.model, self.draws, self.rows = model, draws, rows
        cases, self.width = rows.shape
        self.nodes = draws.nodes[rows]
        # The pipes are solved for columns: the draws, then each device's inlet, which takes nothing, then shared flows.
        self._devices = devices = model.devices.passed(self.nodes)
        shared = np.broadcast_to(ints([node for node, _ in draws.shared]), (cases, len(draws.shared)))
        columns = np.concatenate([self.nodes, model.devices.nodes[devices], shared], axis=1)
        self._measured = self.width + devices.shape[1]
        self._taken = np.zeros(columns.shape)
        self._taken[:, self._measured :] = [flow for _, flow in draws.shared]
        self.pipes = LossBatch(solver or model.solver, columns, tolerance_m)

        device, column = devices[..., None], columns[:, None]
        self._behind = (model.devices.nodes[device] <= column) & (column < model.devices.ends[device])
        self._behind[..., self.width : self._measured] &= device < devices[:, None]
        self.ceilings = np.full(rows.shape, np.inf)
        self.reducers = np.zeros_like(rows)
        self.device_losses = np.zeros(rows.shape)
        self.draw(draws.flows[rows])

    def draw(self, flows: Floats) -> None:
        model, width, devices = self.model, self.width, self._devices
        self.flows = self._taken[:, :width] = flows
        losses = self.pipes.losses(self._taken) + model.detector_m
        if devices.size:
            self._device_flows = (self._behind * self._taken[:, None]).sum(axis=2)
            in_devices = (self._behind * model.devices.losses(devices, self._device_flows)[..., None]).sum(axis=1)
            losses += in_devices
            self.device_losses = in_devices[:, :width]
            inlets = losses[:, width : self._measured] + model.network.rise[model.devices.nodes[devices]]
            limits = np.where(self._behind[..., :width], (inlets + model.devices.caps_m[devices])[..., None], np.inf)
            self.ceilings = limits.min(axis=1)
            self.reducer_columns = limits.argmin(axis=1) + width
            self.reducers = devices[each_row(self.reducer_columns - width)]
        self.frictions = losses[:, :width]
        self.hoses = self.draws.hoses.losses(self.rows, flows)
        self.needs: Floats = self.frictions + self.hoses + model.network.rise[self.nodes] + self.draws.heads[self.rows]
        self.converged: Flags = self.pipes.converged & np.isfinite(self.needs).all(axis=1)

    @property
    def total_flows(self) -> Floats:
        total: Floats = self._taken.sum(axis=1)
        return total

    def slopes(self) -> Floats:
        """How the loss to each draw, and then to each device, grows with each draw's flow."""
        slopes = self.pipes.slopes()[:, : self._measured, : self.width]
        if self._devices.size:
            lost = partial(self.model.devices.losses, self._devices)
            rise = (lost(self._device_flows + _SLOPE_STEP_LPM) - lost(self._device_flows)) / _SLOPE_STEP_LPM
            through = self._behind[..., : self._measured].astype(np.float64)
            slopes += (through * rise[..., None]).transpose(0, 2, 1) @ through[..., : self.width]
        return slopes
