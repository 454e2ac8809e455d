"""The loops of a mesh, and the balance of the losses round each."""

from collections.abc import Mapping, Sequence

from checker.graph import nearest_first
from checker.hydraulics.runs import Run

# Each pipe, with 1 where the loop runs from its lower-numbered end and else -1.
Loop = Sequence[tuple[int, int]]


def loops_of(runs: Sequence[Run], flows: Mapping[int, float]) -> list[Loop]:
    """Independent loops, as a calculation sheet would draw them: the runs that carry most water close theirs first."""
    carried = [round(max(abs(flows.get(pipe, 0.0)) for pipe in run.pipes), 6) for run in runs]
    sizes = [float(len(run.pipes)) for run in runs]
    links: dict[int, list[tuple[int, int]]] = {node: [] for run in runs for node in (run.nodes[0], run.nodes[-1])}
    leader = {node: node for node in links}

    def group_of(node: int) -> int:
        while leader[node] != node:
            leader[node] = leader[leader[node]]
            node = leader[node]
        return node

    loops: list[Loop] = []
    for index in sorted(range(len(runs)), key=lambda index: -carried[index]):
        start, end = runs[index].nodes[0], runs[index].nodes[-1]
        if group_of(start) == group_of(end):
            arrivals = {}
            for _, node, arrival in nearest_first(links, sizes, start):
                arrivals[node] = arrival
                if node == end:
                    break
            loop, node = _steps(runs[index], start), end
            while node != start:
                back = runs[arrivals[node]]
                loop += _steps(back, node)
                node = back.nodes[-1] if back.nodes[0] == node else back.nodes[0]
            loops.append(loop)
        leader[group_of(start)] = group_of(end)
        links[start].append((end, index))
        links[end].append((start, index))
    return loops


def _steps(run: Run, start: int) -> list[tuple[int, int]]:
    forward = [(pipe, 1 if run.nodes[at] < run.nodes[at + 1] else -1) for at, pipe in enumerate(run.pipes)]
    return forward if run.nodes[0] == start else [(pipe, -sign) for pipe, sign in reversed(forward)]


def imbalance(loop: Loop, flows: Mapping[int, float], losses: Mapping[int, float]) -> float:
    """The sum of the losses round a loop, each signed by its pipe's flow."""
    return sum(losses[pipe] * (sign if flows[pipe] > 0 else -sign) for pipe, sign in loop if pipe in flows)
