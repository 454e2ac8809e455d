"""Elements in the line that change the head of all the water that passes: reducing valves, valve units, boosters."""

import math
from collections.abc import Callable, Iterable
from typing import NamedTuple

import numpy as np

from checker.graph import NONE
from checker.hydraulics.arrays import Floats, Ints, ints
from checker.hydraulics.network import Network
from checker.hydraulics.supply import pump_heads
from checker.submission.piping import Booster


class Device(NamedTuple):
    """It stands just before its node. It loses `loss(flow)` metres, adds the head of its `pump`, and passes on no
    more than `cap_m`.
    """

    node: int
    loss: Callable[[Floats], Floats] | None = None
    cap_m: float = math.inf
    pump: Booster | None = None


class Devices:
    """Numbered in the order that water meets them. Index NONE of each array stands for no device.

    `last` gives for each node the last device on the way to it, and `before` for each device the one before it.
    """

    def __init__(self, network: Network, devices: Iterable[Device]) -> None:
        self.each = sorted(devices, key=lambda device: device.node)
        self.nodes = ints([*(device.node for device in self.each), 0])
        self.ends = np.append(network.beyond_end[self.nodes[:-1]], 0)
        self.caps_m = np.array([*(device.cap_m for device in self.each), math.inf])
        self.pumps = {number: device.pump for number, device in enumerate(self.each) if device.pump}
        self.is_pump = np.isin(np.arange(len(self.nodes)), list(self.pumps))
        self.last, self.before = np.full(len(network.nodes), NONE), np.full(len(self.nodes), NONE)
        numbers: dict[Callable[[Floats], Floats], list[int]] = {}
        for number, device in enumerate(self.each):
            self.before[number] = self.last[device.node]
            self.last[device.node : self.ends[number]] = number
            if device.loss:
                numbers.setdefault(device.loss, []).append(number)
        self._laws = [(loss, np.isin(np.arange(len(self.nodes)), listed)) for loss, listed in numbers.items()]

    def passed(self, nodes: Ints) -> Ints:
        """For each row of nodes, the devices on the way to any of them, padded with NONE."""
        if not self.each:
            return nodes[:, :0]
        layers = [self.last[nodes]]
        while (layers[-1] != NONE).any():
            layers.append(self.before[layers[-1]])
        found = np.sort(np.concatenate(layers, axis=1), axis=1)
        found[:, 1:][found[:, 1:] == found[:, :-1]] = NONE
        found.sort(axis=1)
        return found[:, (found != NONE).any(axis=0)]

    def losses(self, numbers: Ints, flows: Floats, rated: bool = True) -> Floats:
        """A booster's is negative. With `rated=False` it gives all that its curve does."""
        lost = np.zeros(flows.shape)
        for number, pump in self.pumps.items():
            lost[numbers == number] = -pump_heads(pump, flows[numbers == number], rated)
        for loss, obeys in self._laws:
            lost[obeys[numbers]] = loss(flows[obeys[numbers]])
        return lost
