"""Carries out a remedy from its English words alone, as a contractor would."""

import copy
import re

from tests.support.designs import item

NUMBER = r"(-?[0-9.]*[0-9])"
NAME = r"([^\s,]+)"
_ACTIONS = []
_CLAIMS = {
    "coefficient": ("pipes", "coefficient"),
    "bore": ("pipes", "bore_mm"),
    "equivalent length": ("pipes", "equivalent_length_m"),
    "friction head": ("cases", "friction_head_m"),
    "required head": ("cases", "required_head_m"),
    "total volume": ("valve_units", "total_volume_l"),
    "route volume": ("valve_units", "route_volume_l"),
    "design volume": ("valve_units", "design_volume_l"),
    "flow A": ("valve_units", "flow_a_lpm"),
    "flow B": ("valve_units", "flow_b_lpm"),
    "test pressure": ("valve_units", "test_pressure_m"),
    **{f"P{letter}": ("valve_units", f"p{letter}_m") for letter in "abcd"},
}
# The words, with @ for a name and # for a figure; the list and field that they set; and the value, if not the figure.
_SETTINGS = [
    ("Use a (?:certified )?pump rated # m", "supply.rated_head_m"),
    (r"pump rated \S+ m at # L/min", "supply.rated_flow_lpm"),
    ("Use a certified pump", "supply.certified", True),
    ("fit a booster that draws from the main", "supply.type", "pump"),
    ("Raise the (?:tank's pressure|design pressure at the inlet) to # MPa", "supply.pressure_mpa"),
    ("Store # m³", "supply.water_m3"),
    ("Design for # L/min", "system.flow_per_outlet_lpm"),
    ("Design for # MPa", "system.outlet_pressure_mpa"),
    ("Use the notice's formula", "system.formula", "notice"),
    (r"reducing valve on @(?:, at \S+ set)? to # MPa", "pipes.reduced_to_mpa"),
    ("give @ a length of # m", "pipes.length_m"),
    ("Wrap @ in # mm", "pipes.rockwool_mm"),
    ("Conceal @ in", "pipes.concealed", True),
    ("Shorten the drain of @ to # m", "valve_units.drain.length_m"),
    ("outlet of the drain of @ to a height of # m", "valve_units.drain.outlet_z_m"),
    ("Shorten the cable to @ to # m", "valve_units.cable.length_m"),
    (r"Fit a protective cover to @\.", "outlets.cover", True),
    ("Tilt @ by #°", "outlets.tilt_deg"),
    ("Keep @ at # °C", "rooms.highest_ambient_c"),
    ("walls and ceiling of @ quasi-noncombustible", "rooms.finish", "quasi_noncombustible"),
    (r"Fit a drain valve at @\.", "nodes.drain_valve", True),
    ("@ at a height of # m", "nodes.z_m"),
]


def applied(design, words):
    changed = copy.deepcopy(design)
    for pattern, action in _ACTIONS:
        for match in re.finditer(pattern, words):
            action(changed, *match.groups())
    if "Redo the calculation" in words:
        for fitting in (
            one for pipe in changed["pipes"] for one in pipe.get("fittings", ()) if not one.get("certified")
        ):
            fitting.pop("equivalent_length_m", None) if fitting["type"] == "elbow_90" else None
        for part in (
            changed.get("pipe_defaults", {}),
            *changed["pipes"],
            *changed.get("cases", ()),
            *changed.get("valve_units", ()),
        ):
            part.pop("claimed", None)
    supply = changed["supply"]
    if "highest_pressure_mpa" in supply and "pressure_mpa" in supply:
        supply["highest_pressure_mpa"] = max(supply["highest_pressure_mpa"], supply["pressure_mpa"])
    return changed


def on(words):
    def register(action):
        _ACTIONS.append((words.replace("#", NUMBER).replace("@", NAME), action))

    return register


def setter(path, *fixed):
    def action(design, *found):
        kind, *inner, field = path.split(".")
        part = design[kind] if isinstance(design[kind], dict) else item(design, kind, found[0])
        for name in inner:
            part = part[name]
        part[field] = fixed[0] if fixed else float(found[-1])

    return action


@on(r"Add a head @ like @ at \(#, #\), fed from a tee at @ by # m of @ (\w+)")
def add_head(design, name, like, x, y, source, length, material, size):
    design["nodes"].append({"id": name, "x_m": float(x), "y_m": float(y), "z_m": item(design, "nodes", source)["z_m"]})
    pipe = {"id": name, "from": source, "to": name, "material": material, "size": size, "length_m": float(length)}
    design["pipes"].append(pipe | {"fittings": [{"type": "tee_branch"}], "concealed": True})
    outlet = item(design, "outlets", like)
    design["outlets"].append(outlet | {"id": name, "node": name, "room": name.rpartition("+")[0], "cover": False})


for words, *setting in _SETTINGS:
    on(words)(setter(*setting))


@on(r"Its curve is assumed to be (.*?L/min)\.")
def set_curve(design, points):
    pairs = re.findall(f"{NUMBER} m at {NUMBER} L/min", points)
    design["supply"]["curve"] = [{"flow_lpm": float(flow), "head_m": float(head)} for head, flow in pairs]


@on("Keep the tank's pressure to # MPa")
def limit_tank(design, pressure):
    supply = design["supply"]
    supply |= {"highest_pressure_mpa": float(pressure), "pressure_mpa": float(pressure)}


@on(r"Raise the tank's bottom by # m, and lengthen (.*) by as much")
def raise_tank(design, rise, pipes):
    item(design, "nodes", design["supply"]["node"])["z_m"] += float(rise)
    for name in pipes.split(", "):
        item(design, "pipes", name)["length_m"] += float(rise)


@on(r"@ from (?:\S+ )?\d+(?:A|Su) to (?:(\S+) )?(\d+(?:A|Su))")
def swap_pipe(design, name, material, size):
    item(design, "pipes", name).update({"size": size}, **({"material": material} if material else {}))


@on(r"Move @ by \S+ m, to \(#, #\)")
def move_head(design, name, x, y):
    item(design, "nodes", item(design, "outlets", name)["node"]).update(x_m=float(x), y_m=float(y))


@on(r"@ at \(#, #, #\)")
def move_node(design, name, x, y, z):
    item(design, "nodes", name).update(x_m=float(x), y_m=float(y), z_m=float(z))


@on(r"Lower the valve unit @ by \S+ m, to a height of # m")
def lower_valve(design, name, height):
    item(design, "nodes", item(design, "valve_units", name)["node"])["z_m"] = float(height)


@on(r"The lengths become: (.*? m)\.")
def set_lengths(design, lengths):
    for name, length in re.findall(f"{NAME} {NUMBER} m", lengths):
        item(design, "pipes", name)["length_m"] = float(length)


@on(r"Make the drain of @ (\d+A)")
def set_drain(design, name, size):
    item(design, "valve_units", name)["drain"]["size"] = size


@on(r"Use # mm cable to @\.")
def set_cable(design, diameter, name):
    item(design, "valve_units", name)["cable"]["diameter_mm"] = float(diameter)


@on("Add a panel @, and connect (.*?) to it")
def add_panel(design, panel, units):
    for name in units.split(", "):
        item(design, "valve_units", name)["panel"] = panel


@on(r"outlets? open: (.*?)\.(?: |$)")
def add_case(design, outlets):
    cases = design.setdefault("cases", [])
    cases.append({"id": f"added {len(cases)}", "outlets": outlets.split(", ")})


@on(f"Correct (?:the )?({'|'.join(_CLAIMS)}) of (?:case )?@ to #")
def correct_claim(design, what, name, figure):
    kind, field = _CLAIMS[what]
    item(design, kind, name).setdefault("claimed", {})[field] = float(figure)


@on("Correct each 90° elbow on @ to # m")
def correct_elbow(design, name, length):
    fittings = item(design, "pipes", name)["fittings"]
    next(one for one in fittings if one["type"] == "elbow_90")["equivalent_length_m"] = float(length)


def row_of(design, case, pipe):
    return next(row for row in item(design, "cases", case)["claimed"]["pipes"] if row["pipe"] == pipe)


@on("Correct the (flow|loss) of @ in case @ to #")
def correct_row(design, what, pipe, case, figure):
    row_of(design, case, pipe)["flow_lpm" if what == "flow" else "loss_m"] = float(figure)
