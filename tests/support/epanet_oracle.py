"""A case solved by EPANET, with each pipe's C tuned until its loss is that of the Japanese formula."""

import math
from contextlib import contextmanager

import pytest

from tests.support import plain_solver_tables as tables

en = pytest.importorskip("epanet.toolkit", reason="needs owa-epanet: install .[dev]")

_LPM_PER_CFS, _M_PER_FT = 1699.0, 0.3048
_LENGTH_M, _TRIALS = 100.0, 500


def _roughness(loss_m, flow_lpm, bore_mm):
    """The C at which EPANET's law, 4.727 L Q^1.852 / (C^1.852 D^4.871) in feet and cfs, gives this loss."""
    at_c_1 = 4.727 * _LENGTH_M * (flow_lpm / _LPM_PER_CFS) ** 1.852 / (bore_mm / 1000 / _M_PER_FT) ** 4.871
    return (at_c_1 / max(loss_m, 1e-7 * (flow_lpm / 100) ** 1.852)) ** (1 / 1.852)


@contextmanager
def _project(folder):
    project = en.createproject()
    en.init(project, str(folder / "epanet.rpt"), "", en.LPM, en.HW)
    en.setoption(project, en.ACCURACY, 1e-5)
    en.setoption(project, en.TRIALS, _TRIALS)
    try:
        yield project
    finally:
        en.close(project)
        en.deleteproject(project)


def _add_pump(project, suction, delivery, curve):
    """EPANET joins the points of a curve with straight lines, unless there are one or three."""
    en.addcurve(project, suction)
    number = en.getcurveindex(project, suction)
    for place, point in enumerate(curve, 1):
        en.setcurvevalue(project, number, place, point["flow_lpm"], point["head_m"])
    en.setheadcurveindex(project, en.addlink(project, suction, en.PUMP, suction, delivery), number)


def epanet_case(plain, opened, supply_m, folder, duties=None):
    """With this head at the supply: the head left at each open outlet, and each pipe's flow.

    `plain` gives only the design's facts and each pipe's law. A hose is one more pipe, with the outlet at its end.
    `duties` gives some outlets a flow and a head of their own. A pipe with a booster runs from `from` to `to`.
    """
    duties = dict.fromkeys(opened, (plain.flow_lpm, plain.head_m)) | (duties or {})
    suctions = {pipe["id"]: f"to_{pipe['id']}" for pipe in plain.pipes if "booster" in pipe}
    links = [
        (pipe["from"], suctions.get(pipe["id"], pipe["to"]), tables.bore_mm(pipe), law, pipe.get("device_loss_m", 0))
        for pipe, law in zip(plain.pipes, plain.laws, strict=True)
    ]
    outlets = [plain.outlets[name] for name in opened]
    links += [(one["node"], one["id"], 40, lambda flow, one=one: plain.hose_loss(one, flow), 0) for one in outlets]
    heights = {name: plain.rise(name) for name in plain.nodes} | {one["id"]: plain.rise(one["node"]) for one in outlets}
    # EPANET's rounding errors grow with the heads and keep it from converging, so the supply's head is the datum.
    heights = {name: rise - supply_m + plain.detector_m for name, rise in heights.items()}
    heights |= dict.fromkeys(suctions.values(), 0.0)
    demands = dict.fromkeys(heights, 0.0) | {name: 0.0 if plain.actual else duties[name][0] for name in opened}
    for shared in plain.design.get("shared_flows", []):
        demands[shared["node"]] += shared["flow_lpm"]

    with _project(folder) as project:
        for name in sorted(heights.keys() - {plain.supply["node"]}):
            en.setjuncdata(project, en.addnode(project, name, en.JUNCTION), heights[name], demands[name], "")
        en.addnode(project, plain.supply["node"], en.RESERVOIR)
        for name in opened if plain.actual else ():
            flow, head = duties[name]
            en.setnodevalue(project, en.getnodeindex(project, name), en.EMITTER, flow / math.sqrt(head))
        for number, (one, other, *_) in enumerate(links):
            one_way = number < len(plain.pipes) and plain.pipes[number].get("one_way")
            en.addlink(project, f"L{number}", en.CVPIPE if one_way else en.PIPE, one, other)
        for pipe in (pipe for pipe in plain.pipes if "booster" in pipe):
            _add_pump(project, suctions[pipe["id"]], pipe["to"], pipe["booster"]["curve"])

        flows = [plain.flow_lpm] * len(links)
        for _ in range(40):
            for index, ((_, _, bore, law, device), flow) in enumerate(zip(links, flows, strict=True), 1):
                at = max(flow, 0.01)
                en.setpipedata(project, index, _LENGTH_M, bore, _roughness(law(at) + device, at, bore), 0)
            en.openH(project)
            en.initH(project, 0)
            en.runH(project)
            assert en.getstatistic(project, en.ITERATIONS) < _TRIALS, "EPANET did not converge"
            before, flows = flows, [abs(en.getlinkvalue(project, index + 1, en.FLOW)) for index in range(len(links))]
            left = {
                name: en.getnodevalue(project, en.getnodeindex(project, name), en.HEAD) - heights[name]
                for name in opened
            }
            en.closeH(project)
            if max(abs(old - new) for old, new in zip(before, flows, strict=True)) < 1e-3:
                break
    return left, {pipe["id"]: flow for pipe, flow in zip(plain.pipes, flows, strict=False)}
