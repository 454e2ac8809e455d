"""What the standard property sets say is read, or doubted; and what agrees with the design raises no doubt."""

import pytest

from checker.errors import InputError
from checker.files import Source
from checker.readers import read_document
from checker.submission.validation import validate
from tests.support.ifc_examples import by_id, doubts, fittings, line, notes, ring, shop
from tests.support.ifc_sketch import FACTS, Sketch, facts_source
from tests.support.ifc_writing import Choice, Typed

BOTH = pytest.mark.parametrize("form", ["ifcxml", "step"])


def real(figure):
    return Typed("IfcReal", float(figure))


def with_a_part(kind="IfcValve", type_name="弁", predefined="NOTDEFINED", name="V"):
    """pump –P1– V –P2– H1, in a straight line of 50A."""
    model = Sketch()
    model.pump()
    model.part(name, (2, 0, 0), kind, type_name, predefined)
    model.head("H1", (4, 0, 0))
    model.pipe("P1", "pump", name, 50)
    model.pipe("P2", name, "H1", 50)
    return model


def ring_with_a_valve():
    """The ring, and a cross main from T0's neighbour E1 to T2 through the valve V."""
    model = ring()
    model.part("V", (1.5, 2, 3), "IfcValve", "仕切弁", "ISOLATING")
    model.pipe("X1", "E1", "V", 40)
    model.pipe("X2", "V", "T2", 40)
    return model


@BOTH
@pytest.mark.parametrize(("name", "value"), [("Status", "DEMOLISH"), ("Status", "Demolished"), ("工事区分", "撤去")])
def test_what_is_demolished_is_left_out_and_opens_no_gap(form, name, value):
    model = ring_with_a_valve()
    for part in ("X1", "V", "X2"):
        model.state(part, name, value)
    data = model.read(form)
    assert set(by_id(data)) == {f"P{number}" for number in range(1, 12)}
    assert "V, X1, X2: Marked to be demolished, and left out." in notes(data, "left_out")
    assert not doubts(data)


def test_a_parts_own_status_counts_before_its_types():
    model = line()
    model.state("配管用炭素鋼鋼管 SGP", "Status", "DEMOLISH")
    with pytest.raises(InputError, match="Every pipe in the model is marked to be demolished"):
        model.read()
    for pipe in ("P1", "P2"):
        model.state(pipe, "Status", "EXISTING")
    assert set(by_id(model.read())) == {"P1", "P2"}


@pytest.mark.parametrize(
    ("set_name", "name", "value", "is_doubted"),
    [
        ("Pset_PipeSegmentTypeCommon", "Status", "TEMPORARY", True),
        ("Pset_PipeSegmentTypeCommon", "Status", "MOTHBALLED", True),
        ("Pset_PipeSegmentTypeCommon", "Status", "NEW", False),
        ("Pset_PipeSegmentTypeCommon", "Status", "NOTKNOWN", False),
        ("Workflow", "Status", "Approved", False),
        ("改修", "工事区分", "一部撤去", True),
        ("Phasing", "Phase Demolished", "Phase 2", True),
        ("Phasing", "Phase Demolished", "None", False),
    ],
)
def test_a_status_that_is_not_plainly_lasting_is_doubted(set_name, name, value, is_doubted):
    model = line()
    model.state("P2", name, value, set_name)
    assert ("may not be there" in doubts(model.read())) == is_doubted


@BOTH
def test_a_name_or_history_of_removal_is_doubted(form):
    assert "SGP (仮設)" in doubts(line(type_name="SGP (仮設)").read(form))
    model = line()
    model.named["P2"].fields["OwnerHistory"] = model.add("IfcOwnerHistory", ChangeAction=Choice("DELETED"))
    assert 'P2: The model calls it "DELETED"' in doubts(model.read(form))


@BOTH
def test_a_shut_valve_in_a_loop_carries_no_water_until_the_facts_open_it(form):
    model = ring_with_a_valve()
    model.state("V", "IsNormallyOpen", False, "Pset_ValveTypeIsolating")

    def meet(data):
        pipes = by_id(data)
        return all("V" in (pipes[name]["from"], pipes[name]["to"]) for name in ("X1", "X2"))

    document = model.document(form)
    validate(document)
    assert not meet(document.data) and not doubts(document.data)
    assert meet(model.read(form, nodes=[{"id": "V"}]))


@pytest.mark.parametrize(
    ("type_name", "predefined", "is_open", "is_doubted"),
    [
        ("仕切弁", "ISOLATING", False, True),
        ("仕切弁(常時閉)", "ISOLATING", None, True),
        ("仕切弁", "ISOLATING", True, False),
        ("逆止弁", "CHECK", False, False),
        ("一斉開放弁", "ISOLATING", False, False),
    ],
)
def test_a_shut_valve_on_the_only_way_is_doubted_unless_a_fire_opens_it(type_name, predefined, is_open, is_doubted):
    model = with_a_part(type_name=type_name, predefined=predefined)
    if is_open is not None:
        model.state(type_name, "IsNormallyOpen", is_open)
    assert ("normally closed" in doubts(model.read())) == is_doubted
    assert not doubts(model.read(nodes=[{"id": "V"}]))


def test_a_shut_drain_is_no_doubt():
    model = shop()
    model.part("D", (3, 0, 0), "IfcValve", "仕切弁", "ISOLATING")
    model.pipe("D1", "E1", "D")
    model.pipe("D2", "D", (3, 0, -1))
    model.state("D", "IsNormallyOpen", False)
    assert not doubts(model.read())


@pytest.mark.parametrize(
    ("type_name", "predefined", "stated", "kind", "is_doubted"),
    [
        ("弁", "ISOLATING", {"ValveMechanism": "GLOBE"}, "globe_valve", False),
        ("弁", "NOTDEFINED", {"ValveMechanism": "WEDGEGATE"}, "gate_valve", False),
        ("弁", "ISOLATING", {"ValveMechanism": "BUTTERFLY"}, "other", False),
        ("弁", "ISOLATING", {"ValveMechanism": "NOTKNOWN"}, "gate_valve", False),
        ("弁", "ISOLATING", {"ValvePattern": "ANGLED_2_PORT"}, "angle_valve", False),
        ("甲形止水栓", "STOPCOCK", {"ValveMechanism": "GLOBE"}, "stop_valve", False),
        ("仕切弁", "ISOLATING", {"ValveMechanism": "GLOBE"}, "globe_valve", True),
        ("玉形弁", "ISOLATING", {"ValveMechanism": "WEDGEGATE"}, "globe_valve", True),
        ("逆止弁", "CHECK", {"ValveMechanism": "BALL"}, "check_valve", True),
        ("仕切弁", "REGULATING", {}, "other", False),
        ("仕切弁", "ISOLATING", {"Size": 0.025}, "gate_valve", True),
        ("仕切弁", "ISOLATING", {"Size": 0.050}, "gate_valve", False),
        # At 50 mm, Kv 20 is K = (100 / 20)² = 25, and Kv 250 is K = 0.16.
        ("仕切弁", "ISOLATING", {"FlowCoefficient": real(20)}, "gate_valve", True),
        ("仕切弁", "ISOLATING", {"FlowCoefficient": real(250)}, "gate_valve", False),
        ("仕切弁", "ISOLATING", {"FlowCoefficient": real(0)}, "gate_valve", False),
        ("ストレーナ", "NOTDEFINED", {"NominalPressureDrop": real(5e4)}, "strainer", True),
        ("ストレーナ", "NOTDEFINED", {"NominalPressureDrop": real(500)}, "strainer", False),
        ("仕切弁", "ISOLATING", {"PercentageOpen": real(30)}, "gate_valve", True),
        ("仕切弁", "ISOLATING", {"PercentageOpen": real(0)}, "gate_valve", True),
        ("仕切弁", "ISOLATING", {"PercentageOpen": real(100)}, "gate_valve", False),
        ("玉形弁", "ISOLATING", {"DownstreamPressure": real(3e5)}, "globe_valve", True),
        ("弁", "PRESSUREREDUCING", {}, "other", True),
    ],
)
def test_a_valve_by_its_properties(type_name, predefined, stated, kind, is_doubted):
    model = with_a_part(type_name=type_name, predefined=predefined)
    for name, value in stated.items():
        model.state("V", name, value, "Pset_ValveTypeCommon")
    data = model.read()
    assert (fittings(data)["P2"], bool(doubts(data))) == ([kind], is_doubted)


@pytest.mark.parametrize(
    ("name", "type_name", "predefined", "stated", "kind", "is_doubted"),
    [
        ("CV-2", None, "NOTDEFINED", {}, "other", False),
        ("A7", None, "NOTDEFINED", {}, "socket", True),
        ("A7", "標準", "CONNECTOR", {}, "socket", False),
        ("A7", "閉止フランジ", "CONNECTOR", {}, "socket", True),
        ("A7", "カップリング", "NOTDEFINED", {}, "socket", False),
        ("A7", "標準", "CONNECTOR", {"ValveMechanism": "GLOBE"}, "globe_valve", False),
        ("A7", "標準", "CONNECTOR", {"FittingLossFactor": real(12)}, "socket", True),
        ("A7", "標準", "CONNECTOR", {"FittingLossFactor": real(0.1)}, "socket", False),
    ],
)
def test_a_straight_fitting_may_be_a_valve(name, type_name, predefined, stated, kind, is_doubted):
    model = with_a_part("IfcPipeFitting", type_name, predefined, name)
    for each, value in stated.items():
        model.state(name, each, value)
    data = model.read()
    assert (fittings(data)["P2"], bool(doubts(data))) == ([kind], is_doubted)
    assert not doubts(model.read(nodes=[{"id": name}]))


def test_a_landing_valve_at_a_pipes_end_is_doubted():
    model = shop()
    model.part("L", (4, 0, 3.5), "IfcValve", "弁", "ISOLATING")
    model.pipe("B", "E2", "L", 40)
    assert not doubts(model.read())
    model.state("L", "IsolatingPurpose", "LANDING")
    assert "L: It is a hydrant's valve" in doubts(model.read())


@pytest.mark.parametrize(
    ("name", "value", "settled_by"),
    [
        # P2 is SGP 25A, 34.0 mm outside and 27.6 inside; 2.92 m as drawn, and 3 m between centres.
        ("InnerDiameter", 0.020, {"size": "25A"}),
        ("InnerDiameter", 0.0529, {"size": "25A"}),
        ("InnerDiameter", 0.0266, None),
        ("InnerDiameter", 0.025, None),
        ("OuterDiameter", 0.0272, {"size": "25A"}),
        ("OuterDiameter", 0.0334, None),
        ("Length", 9.0, {"length_m": 9}),
        ("Length", 1.0, {"length_m": 3}),
        ("Length", 2.92, None),
        ("Length", 3.0, None),
        ("Length", 0.003, None),
        ("InteriorRoughnessCoefficient", 0.002, {"c_factor": 100}),
        ("InteriorRoughnessCoefficient", 0.00005, None),
    ],
)
def test_a_second_sign_of_a_pipes_figure_agrees_or_is_doubted(name, value, settled_by):
    model = line()
    model.state("P2", name, value)
    assert doubts(model.read()).startswith("P2") == bool(settled_by)
    assert not doubts(model.read(pipes=[{"id": "P2", **(settled_by or {})}]))


def test_a_types_length_is_that_of_its_stock():
    model = line(shape=None, type_name="SGP 25A")
    model.state("SGP 25A", "Length", 5.5)
    data = model.read()
    assert (by_id(data)["P2"]["length_m"], doubts(data)) == (3, "")


def test_a_threaded_pipe_is_not_welded_by_default_in_silence():
    model = line()
    model.state("P2", "EndStyleTreatment", ["THREADED", "THREADED"])
    assert not doubts(model.read())
    assert "threaded" in doubts(model.read(pipe_defaults={"joint": "welded"}))


@pytest.mark.parametrize(
    ("stated", "head", "is_doubted"),
    [
        ({"DischargeFlowRate": real(114 / 60_000)}, "standard", True),
        ({"DischargeFlowRate": real(80 / 60_000)}, "standard", False),
        ({"DischargeFlowRate": real(80)}, "standard", False),
        ({"DischargeFlowRate": real(80)}, "small_room", True),
        # 160 L/min at 0.4 MPa is 80 L/min at 0.1 MPa.
        ({"DischargeFlowRate": real(160), "ResidualFlowingPressure": real(4e5)}, "standard", False),
        ({"DischargeCoefficient": real(5.6)}, "standard", False),
        ({"DischargeCoefficient": real(115)}, "standard", True),
        ({"Response": "STANDARD"}, "quick_2_6", True),
        ({"Response": "QUICK"}, "standard", False),
        ({"SprinklerType": "PENDANT"}, "sidewall", True),
    ],
)
def test_a_head_that_needs_more_than_was_calculated_is_doubted(stated, head, is_doubted):
    model = line()
    for name, value in stated.items():
        model.state("スプリンクラーヘッド", name, value)
    assert doubts(model.read(system=FACTS["system"] | {"head": head})).startswith("H1") == is_doubted


@pytest.mark.parametrize(
    ("name", "upper", "field"),
    [
        ("FlowRateRange", 10, "rated_flow_lpm is 900"),
        ("FlowRateRange", 20, ""),
        ("FlowResistanceRange", 4e5, "rated_head_m is 60"),
        ("FlowResistanceRange", 7e5, ""),
    ],
)
def test_a_pump_that_cannot_do_what_the_facts_say_is_doubted(name, upper, field):
    model = line()
    model.attach(
        "pump", model.add("IfcPropertyBoundedValue", Name=name, UpperBoundValue=real(upper), LowerBoundValue=real(1))
    )
    found = doubts(model.read())
    assert field in found and bool(found) == bool(field)


@BOTH
@pytest.mark.parametrize(("litres", "is_doubted"), [(9000, True), (20_000, False)])
def test_a_tank_smaller_than_the_stored_water_is_doubted(form, litres, is_doubted):
    model = Sketch()
    model.part("T", (0, 0, 20), "IfcTank", "高架水槽")
    model.head("H1", (0, 0, 3))
    model.pipe("P1", "T", "H1", 50)
    litre = model.add("IfcSIUnit", UnitType=Choice("VOLUMEUNIT"), Prefix=Choice("DECI"), Name=Choice("CUBIC_METRE"))
    model.attach(
        "T", model.add("IfcPropertySingleValue", Name="EffectiveCapacity", NominalValue=real(litres), Unit=litre)
    )
    found = doubts(model.read(form, supply={"node": "T", "type": "gravity_tank", "water_m3": 20}))
    assert ("water_m3 is 20 in the facts file, but 9" in found) == is_doubted == bool(found)


def test_a_hose_longer_than_the_facts_say_is_doubted():
    model = line()
    model.named["スプリンクラーヘッド"].fields["PredefinedType"] = Choice("HOSEREEL")
    model.state("H1", "HoseLength", 30.0)
    found = [
        doubts(model.read(system={"type": "hydrant_1"}, outlets=[{"id": "H1", "hose": {"size_mm": 40, "length_m": m}}]))
        for m in (15, 30)
    ]
    assert "hose.length_m is 15" in found[0] and not found[1]


@pytest.mark.parametrize("name", ["消火器 ABC10型", "FIREEXTINGUISHER"])
def test_an_extinguisher_is_no_outlet(name):
    model = line()
    model.part("X", (1, 1, 0), "IfcFireSuppressionTerminal", name, "USERDEFINED")
    assert not doubts(model.read())
    model.part("Y", (2, 1, 0), "IfcFireSuppressionTerminal", "消火器置場 ヘッド", "USERDEFINED")
    assert doubts(model.read()).startswith("Y: This outlet is not joined")


@pytest.mark.parametrize(("holder", "size"), [("Dimensions", "32A"), ("Insulation", None)])
def test_a_complex_property_is_looked_into_unless_it_is_of_the_lagging(holder, size):
    model = line(shape=None)
    inner = model.add("IfcPropertySingleValue", Name="Size", NominalValue=Typed("IfcLabel", "32A"))
    model.attach("P2", model.add("IfcComplexProperty", Name=holder, HasProperties=[inner]))
    assert by_id(model.read())["P2"].get("size") == size


def test_a_material_by_reference_and_a_size_on_the_ports():
    model = line(shape=None, type_name="標準")
    steel = model.add("IfcMaterial", Name="SGPW")
    model.attach("P2", model.add("IfcPropertyReferenceValue", Name="Material", PropertyReference=steel))
    nests = (each.fields for each in model.entities if each.kind == "IfcRelNests")
    model.named["port"] = next(
        each["RelatedObjects"][0] for each in nests if each["RelatingObject"] is model.named["P2"]
    )
    model.state("port", "NominalDiameter", 0.04, "Pset_DistributionPortTypePipe")
    pipe = by_id(model.read())["P2"]
    assert (pipe["material"], pipe["size"]) == ("SGPW", "40A")


@pytest.mark.parametrize(
    ("form", "one", "several"),
    [
        ("step", ",#{0});", ",IFCPROPERTYSETDEFINITIONSET((#{0},#{1})));"),
        (
            "ifcxml",
            '<IfcPropertySet ref="i{0}" xsi:nil="true"/>',
            '<IfcPropertySetDefinitionSet-wrapper><IfcPropertySet ref="i{0}"/><IfcPropertySet ref="i{1}"/>'
            "</IfcPropertySetDefinitionSet-wrapper>",
        ),
    ],
)
def test_a_set_of_property_sets(form, one, several):
    model = line(shape=None)
    model.state("P2", "Reference", "x")
    model.state("pump", "Size", "40A")
    numbers = [each.number for each in model.entities if each.kind == "IfcPropertySet"]
    content = model.bytes(form).replace(one.format(*numbers).encode(), several.format(*numbers).encode())
    assert by_id(read_document(Source("model", content), facts_source(FACTS)).data)["P2"]["size"] == "40A"
