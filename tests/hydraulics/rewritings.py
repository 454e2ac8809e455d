"""Other ways to write the same design. Each changes the design in place, with choices from `pick`."""

LISTS = ("nodes", "pipes", "outlets", "cases", "shared_flows", "rooms", "valve_units")
NAMING = {
    *("id", "from", "to", "node", "branch_node", "test_node"),
    *("room", "floor", "panel", "pipe", "outlets", "shielded_from"),
}


def objects_in(data):
    if isinstance(data, dict):
        yield data
    if isinstance(data, dict | list):
        for part in list(data.values() if isinstance(data, dict) else data):
            yield from objects_in(part)


def reorder(design, pick):
    for entry in objects_in(design):
        for field in (*LISTS, "fittings", "curve"):
            pick.shuffle(entry.get(field, []))


def reverse_pipes(design, pick):
    for pipe in pick.sample(design["pipes"], len(design["pipes"]) // 2 + 1):
        pipe["from"], pipe["to"] = pipe["to"], pipe["from"]


def rename(design, pick):
    names = {}

    def renamed(name):
        return names.setdefault(name, f"{pick.randrange(10**6)}-{len(names)}") if isinstance(name, str) else name

    for entry in objects_in(design):
        for field in sorted(NAMING & entry.keys()):
            old = entry[field]
            entry[field] = [renamed(name) for name in old] if isinstance(old, list) else renamed(old)


def split_pipes(design, pick):
    """Halves some pipes in a straight line. Fittings and devices stay whole; claimed losses are shared out."""
    nodes = {node["id"]: node for node in design["nodes"]}
    # A new node would move a reducing valve, which sits at its pipe's end.
    free = [pipe for pipe in design["pipes"] if "reduced_to_mpa" not in pipe]
    for pipe in pick.sample(free, len(free) // 3 + 1):
        ends, name = (nodes[pipe["from"]], nodes[pipe["to"]]), f"{pipe['id']}/2"
        middle = {axis: (ends[0][axis] + ends[1][axis]) / 2 for axis in ("x_m", "y_m", "z_m") if axis in ends[0]}
        design["nodes"].append({"id": name, **middle})
        pipe["length_m"] /= 2
        half = {field: value for field, value in pipe.items() if field not in ("claimed", "device_loss_m")}
        design["pipes"].append(half | {"id": name, "from": name, "fittings": []})
        pipe["to"] = name
