"""The models that the tests share. `python -m tests.support.ifc_examples` writes those of examples/ifc/."""

from pathlib import Path

from checker.submission.writing import json_bytes
from tests.support.ifc_sketch import FACTS, Sketch

FOLDER = Path(__file__).parents[2] / "examples" / "ifc"


def by_id(data, kind="pipes"):
    return {item["id"]: item for item in data[kind]}


def fittings(data):
    return {pipe["id"]: [each["type"] for each in pipe["fittings"]] for pipe in data["pipes"] if pipe.get("fittings")}


def notes(data, kind):
    return [note["text"]["en"] for note in data.get("import_notes", ()) if note["kind"] == kind]


def doubts(data):
    return " ".join(notes(data, "doubt"))


def line(model=None, **second_pipe):
    """pump –P1– E1 –P2– H1, with a right angle at E1."""
    model = model or Sketch()
    model.pump()
    model.part("E1", (4, 0, 0))
    model.head("H1", (4, 0, 3))
    model.pipe("P1", "pump", "E1", 32)
    model.pipe("P2", "E1", "H1", **second_pipe)
    return model


def shop(name="駅前店舗", **options):
    """A riser with two valves, a reducer, and a branch line of two heads."""
    model = Sketch(name, **options)
    model.pump(at=(0, 0, 0.5))
    model.part("CV1", (1, 0, 0.5), "IfcValve", "逆止弁", "CHECK")
    model.part("GV1", (2, 0, 0.5), "IfcValve", "仕切弁", "ISOLATING")
    for elbow, at in {"E1": (3, 0, 0.5), "E2": (3, 0, 3.5), "E3": (3, 8, 3.5)}.items():
        model.part(elbow, at, type_name="エルボ", predefined="BEND")
    model.part("R1", (3, 2, 3.5), type_name="径違いソケット", predefined="TRANSITION")
    model.part("T1", (3, 5, 3.5), type_name="チーズ", predefined="JUNCTION")
    model.head("H1", (3, 5, 3))
    model.head("H2", (3, 8, 3))
    route = (
        ("pump", "CV1", 50), ("CV1", "GV1", 50), ("GV1", "E1", 50), ("E1", "E2", 50), ("E2", "R1", 50),
        ("R1", "T1", 32), ("T1", "H1", 25), ("T1", "E3", 25), ("E3", "H2", 25),
    )  # fmt: skip
    for number, (one, other, size) in enumerate(route, 1):
        model.pipe(f"P{number}", one, other, size)
    return model


def ring(**options):
    """A loop of 6 m by 4 m with two heads, and a drain that is no part of it."""
    model = Sketch("ループ配管の事務所", **options)
    model.pump(at=(0, -3, 0))
    for name, at in {"E0": (0, -3, 3), "E1": (3, 0, 3), "E2": (3, 4, 3), "E3": (-3, 4, 3), "E4": (-3, 0, 3)}.items():
        model.part(name, at, type_name="エルボ", predefined="BEND")
    for name, at in {"T0": (0, 0, 3), "T1": (3, 2, 3), "T2": (0, 4, 3)}.items():
        model.part(name, at, type_name="チーズ", predefined="JUNCTION")
    model.head("H1", (3, 2, 2.6))
    model.head("H2", (0, 4, 2.6))
    route = (
        ("pump", "E0", 65), ("E0", "T0", 65), ("T0", "E1", 40), ("E1", "T1", 40), ("T1", "E2", 40), ("E2", "T2", 32),
        ("T2", "E3", 40), ("E3", "E4", 40), ("E4", "T0", 40), ("T1", "H1", 25), ("T2", "H2", 25),
    )  # fmt: skip
    for number, (one, other, size) in enumerate(route, 1):
        model.pipe(f"P{number}", one, other, size)
        model.state(f"P{number}", "NominalDiameter", size / 1000)
    model.system("スプリンクラー", [name for name, each in model.named.items() if each in model.contents])
    model.pipe("D1", (5, 0, -0.5), (5, 6, -0.6), outside_mm=89, type_name="排水管 VU")
    model.system("雑排水", ["D1"])
    model.room("事務室", [(1.6, 0.6), (4.4, 0.6), (4.4, 3.4), (1.6, 3.4)], 2.6)
    model.room("会議室", [(-1.4, 2.6), (1.4, 2.6), (1.4, 5.4), (-1.4, 5.4)], 2.6)
    return model


EXAMPLES = {
    "office_loop.ifcxml": lambda: ring(turn_deg=30).bytes("ifcxml"),
    "office_loop.ifc": lambda: ring(turn_deg=30).bytes("step"),
    "shop_2x3_inches.ifcxml": lambda: shop(schema="IFC2X3", unit="inch", turn_deg=90).bytes("uos"),
    "shop_no_ports.ifc": lambda: shop(unit="m", ports=False).bytes("step"),
}

if __name__ == "__main__":
    for file, content in EXAMPLES.items():
        (FOLDER / file).write_bytes(content())
        (FOLDER / file).with_suffix(".with.json").write_bytes(json_bytes({"format": "haikan/1", **FACTS}))
