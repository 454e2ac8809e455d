"""What the design does not use cannot refuse it, and what it does use is not lost in silence."""

import re

import pytest

from checker.errors import InputError
from checker.files import Source
from checker.readers import read_document
from tests.support.ifc_examples import by_id, doubts, line, shop
from tests.support.ifc_sketch import FACTS, Sketch, facts_source
from tests.support.ifc_writing import Choice


def read(content):
    return read_document(Source("model", content.encode()), facts_source(FACTS)).data


def furnished(form):
    """The shop, with a wall called WALL in its storey and a property called Link on a pipe."""
    model = shop()
    model.element("IfcWall", "WALL", model.placement(model.floor, (7.5, 0, 0)))
    model.material("WALL", "CONCRETE")
    model.state("P1", "Link", "LINK")
    return model.bytes(form).decode()


UNUSED_IN_STEP = {
    "a path in the header": (r"FILE_NAME\('", r"FILE_NAME('C:\\plans\\"),
    "an apostrophe in the header": (r"FILE_NAME\('", "FILE_NAME('O'Neil"),
    "no description": (r"FILE_DESCRIPTION.*", ""),
    "a bad escape": ("LINK", r"a\\X2\\12\\"),
    "a bare apostrophe": ("LINK", "6' pipe"),
    "a bad value": (r"IFCLABEL\('LINK'\)", "IFCREAL(1.#INF)"),
    "a wall that is cut off": ("'WALL'.*", "'WA"),
    "a wall's bad number": (r"7500\.", "-nan(ind)"),
    "a wall's lost material": (r"#\d+=IFCMATERIAL\('CONCRETE.*", ""),
    "a class of a later release": ("IFCWALL", "IFCALIGNMENT"),
    "an unknown class": ("DATA;", "DATA;\n#90000=IFCVENDORDATA(1);"),
    "a relation that is not read": ("DATA;", "DATA;\n#90000=IFCRELVOIDSELEMENT('x',$,$,$,#90001,#90002);"),
    "IFC4X1": ("'IFC4'", "'IFC4X1'"),
    "IFC4X2": ("'IFC4'", "'IFC4X2'"),
    "something after the end": (r"\Z", "\n/* signed */\n\x1a"),
}
UNUSED_IN_XML = {
    "an ampersand": ("LINK", "a & b"),
    "a control character": ("LINK", "a\x02&#x1;"),
    "a malformed header": ("(<ifcXML.*>)", r"\1<header><name>a <b> c</name></header>"),
    "an id twice": ("</ifcXML>", '<IfcColourRgb id="c" Red="0"/><IfcDirection id="c"/></ifcXML>'),
}


@pytest.mark.parametrize(
    ("form", "name"), [*(("step", name) for name in UNUSED_IN_STEP), *(("ifcxml", name) for name in UNUSED_IN_XML)]
)
def test_a_fault_in_what_is_not_used_changes_nothing(form, name):
    whole = furnished(form)
    changed = re.sub(*(UNUSED_IN_STEP | UNUSED_IN_XML)[name], whole, count=1)
    assert changed != whole
    assert read(changed) == read(whole)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (r"'Link',\$,IFCLABEL\('LINK'\)", "'InnerDiameter',$,IFCREAL(1.#INF)"),
        (r"(IFCRELDEFINESBYPROPERTIES\('[^']*').*", r"\1,?);"),
        (r"(IFCPROPERTYSET\('[^']*').*", r"\1,?);"),
        (r"\(3000\.,8000\.,3000\.\)", "(3000.,'8000',3000.)"),
    ],
)
def test_a_fault_in_what_is_used_is_doubted(old, new):
    assert "damaged ones" in doubts(read(re.sub(old, new, furnished("step"), count=1)))


def test_text_that_is_no_entity_is_refused_at_its_line():
    whole = furnished("step")
    number = whole[: whole.index("#20=")].count("\n") + 1
    with pytest.raises(InputError, match=f"line {number}.*damaged"):
        read(whole.replace("#20=", "?", 1))


def test_a_header_in_another_encoding_than_the_rest():
    whole = furnished("ifcxml")
    start, rest = whole.split("<Ifc", 1)
    content = start.encode() + "<header><name>消火設備図.ifc</name></header>\n".encode("cp932") + f"<Ifc{rest}".encode()
    assert read_document(Source("model", content), facts_source(FACTS)).data == read(whole)


def escaped(name, encoding):
    """As exporters write the bytes of their own encoding."""
    plain = {0x27: "''", 0x5C: "\\\\"}
    return "".join(
        plain.get(byte, chr(byte)) if byte < 0x80 else f"\\X\\{byte:02X}" if byte < 0xA1 else f"\\S\\{chr(byte - 128)}"
        for byte in name.encode(encoding)
    )


@pytest.mark.parametrize(
    ("name", "encoding"), [("消火ソフト表示棟", "cp932"), ("消火棟", "utf-8"), ("Länge Höhe Straße", "latin-1")]
)
def test_the_bytes_of_an_escape_are_read_in_their_own_encoding(name, encoding):
    content = shop("NAME").bytes("step").decode().replace("'NAME'", f"'{escaped(name, encoding)}'")
    assert read(content)["project"]["name"] == name


def test_xml_that_lacks_only_its_last_tag_is_refused():
    with pytest.raises(InputError, match="cut short"):
        read(furnished("ifcxml").replace("</ifcXML>", ""))


def merged(model):
    """Adds, ahead of the model's own project, another that is in millimetres."""
    unit = model.add("IfcSIUnit", UnitType=Choice("LENGTHUNIT"), Prefix=Choice("MILLI"), Name=Choice("METRE"))
    model.rooted("IfcProject", Name="意匠", UnitsInContext=model.add("IfcUnitAssignment", Units=[unit]))
    model.entities.insert(0, model.entities.pop())
    return model


@pytest.mark.parametrize("form", ["ifcxml", "step"])
def test_of_two_projects_the_pipings_own_gives_the_unit(form):
    data = merged(line(Sketch("消火", unit="m"))).read(form)
    assert (data["project"]["name"], by_id(data)["P1"]["length_m"]) == ("消火", 4)


def test_piping_in_neither_of_two_projects_is_refused():
    model = merged(line(Sketch(unit="m")))
    model.entities = [each for each in model.entities if each.kind != "IfcRelAggregates"]
    for each in model.entities:
        each.fields.pop("RepresentationContexts", None)
    with pytest.raises(InputError, match="several projects with different units"):
        model.read()


def test_an_outlet_of_the_facts_that_is_cut_off_is_named_as_that():
    model = Sketch()
    model.pump()
    model.part("N", (4, 0, 3))
    model.pipe("P1", "pump", (2, 0, 0))
    model.pipe("P2", (4, 0, 0), "N")
    flaws = model.document(supply={"node": "pump", "type": "pump"}, outlets=[{"id": "X", "node": "N"}]).flaws
    assert [flaw.cause.render("en")[:55] for flaw in flaws] == [
        "No pipe leads from the supply (pump) to any outlet (N)."
    ]
