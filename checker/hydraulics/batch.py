"""The head that the supply must give each open outlet, for many cases at once."""

from dataclasses import dataclass

import numpy as np

from checker.graph import NONE
from checker.hydraulics.arrays import Flags, Floats, Ints, each_row
from checker.hydraulics.model import HydraulicModel
from checker.hydraulics.solver import LossBatch
from checker.law.splash import valve_unit_loss

SEARCH_TOLERANCE_M = 1e-7
_SLOPE_STEP_LPM = 1e-4


@dataclass(frozen=True)
class Demand:
    """What each open outlet needs. With `actual`, the better placed ones draw more."""

    flow_lpm: float
    head_m: float
    actual: bool = False
    shared_flows: bool = True


class CaseBatch:
    """`points` has a row of open points for each case. After `draw`, each array has a value for each of them.

    `needs` is the head at the supply that leaves the demanded head at the point, at the present flows.
    `ceilings` is the head at the supply above which a reducing valve, the one at `reducers`, passes on no more.
    """

    def __init__(
        self, model: HydraulicModel, points: Ints, demand: Demand, tolerance_m: float = SEARCH_TOLERANCE_M
    ) -> None:
        self.model, self.points, self.demand = model, points, demand
        cases, self.width = points.shape
        self.nodes = model.point_nodes[points]
        # Valves are measured as points that draw nothing.
        self._stations = self._stations_passed()
        shared = slice(None if demand.shared_flows else 0)
        shared_nodes = np.broadcast_to(model.shared_nodes[shared], (cases, len(model.shared_nodes[shared])))
        self._columns = np.concatenate([self.nodes, np.maximum(self._stations, 0), shared_nodes], axis=1)
        self._measured = self.width + self._stations.shape[1]
        self._draws = np.zeros(self._columns.shape)
        self._draws[:, self._measured :] = model.shared_flows[shared]
        self.pipes = LossBatch(model.solver, self._columns, tolerance_m)

        station, column = self._stations[..., None], self._columns[:, None]
        self._behind = (station != NONE) & (station <= column) & (column < model.network.beyond_end[station])
        self._through_unit = self._behind & model.has_unit[station]
        # A reducing valve on the pipe into a valve unit comes before it.
        self._through_unit[..., self.width : self._measured] &= station != self._stations[:, None]
        self.ceilings = np.full(points.shape, np.inf)
        self.reducers = np.zeros_like(points)
        self.unit_losses = np.zeros(points.shape)
        self.draw(np.full(points.shape, float(demand.flow_lpm)))

    def _stations_passed(self) -> Ints:
        if not len(self.model.stations):
            return self.nodes[:, :0]
        last, before = self.model.station_chain
        layers = [last[self.nodes]]
        while (layers[-1] != NONE).any():
            layers.append(before[layers[-1]])
        found = np.sort(np.concatenate(layers, axis=1), axis=1)
        found[:, 1:][found[:, 1:] == found[:, :-1]] = NONE
        found.sort(axis=1)
        return found[:, (found != NONE).any(axis=0)]

    def draw(self, flows: Floats) -> None:
        model, width = self.model, self.width
        self.flows = self._draws[:, :width] = flows
        losses = self.pipes.losses(self._draws) + model.detector_m
        if self._stations.size:
            self.unit_flows = (self._through_unit * self._draws[:, None]).sum(axis=2)
            unit_losses = (self._through_unit * valve_unit_loss(self.unit_flows)[..., None]).sum(axis=1)
            losses += unit_losses
            self.unit_losses = unit_losses[:, :width]
            valves = self._stations
            passed = losses[:, width : self._measured] + model.network.rise[valves] + model.caps_m[valves]
            limits = np.where(self._behind[..., :width], passed[..., None], np.inf)
            self.ceilings = limits.min(axis=1)
            self.reducer_columns = limits.argmin(axis=1) + width
            self.reducers = self._columns[each_row(self.reducer_columns)]
        self.frictions = losses[:, :width]
        self.hoses = model.hoses.losses(self.points, flows)
        self.needs: Floats = self.frictions + self.hoses + model.network.rise[self.nodes] + self.demand.head_m
        self.converged: Flags = self.pipes.converged & np.isfinite(self.needs).all(axis=1)

    @property
    def total_flows(self) -> Floats:
        total: Floats = self._draws.sum(axis=1)
        return total

    def slopes(self) -> Floats:
        """How the friction to each open point, and then to each valve, grows with each point's flow."""
        slopes = self.pipes.slopes()[:, : self._measured, : self.width]
        if self._stations.size:
            rise = valve_unit_loss(self.unit_flows + _SLOPE_STEP_LPM) - valve_unit_loss(self.unit_flows)
            through = self._through_unit[..., : self._measured].astype(np.float64)
            slopes += (through * (rise / _SLOPE_STEP_LPM)[..., None]).transpose(0, 2, 1) @ through[..., : self.width]
        return slopes
