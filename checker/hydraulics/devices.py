"""Elements in the line that change the head of all the water that passes: reducing valves and valve units."""

import math
from collections.abc import Callable, Iterable
from typing import NamedTuple

import numpy as np

from checker.graph import NONE
from checker.hydraulics.arrays import Floats, Ints, ints
from checker.hydraulics.network import Network


class Device(NamedTuple):
    """It stands just before its node. It loses `loss(flow)` metres, and passes on no more than `cap_m`."""

    node: int
    loss: Callable[[Floats], Floats] | None = None
    cap_m: float = math.inf


class Devices:
    """Numbered in the order that water meets them. Index NONE of each array stands for no device.

    `last` gives for each node the last device on the way to it, and `before` for each device the one before it.
    """

    def __init__(self, network: Network, devices: Iterable[Device]) -> None:
        self.each = sorted(devices, key=lambda device: device.node)
        self.nodes = ints([*(device.node for device in self.each), 0])
        self.ends = np.append(network.beyond_end[self.nodes[:-1]], 0)
        self.caps_m = np.array([*(device.cap_m for device in self.each), math.inf])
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

    def losses(self, numbers: Ints, flows: Floats) -> Floats:
        lost = np.zeros(flows.shape)
        for loss, obeys in self._laws:
            lost[obeys[numbers]] = loss(flows[obeys[numbers]])
        return lost
