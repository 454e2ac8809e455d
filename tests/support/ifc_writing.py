"""Writes entities as ifcXML in either dialect, or as .ifc."""

from xml.sax.saxutils import escape, quoteattr

FORMS = ("ifcxml", "uos", "nested", "step")
_XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"'
# Attributes whose type is a SELECT: the newer dialect wraps their entity as it does a list's.
_SELECTS = ("RelativePlacement", "WorldCoordinateSystem", "RelatingMaterial", "RelatingPropertyDefinition", "Unit")
_INVERSES = {
    "IfcRelAggregates": ("RelatingObject", "IsDecomposedBy"),
    "IfcRelContainedInSpatialStructure": ("RelatingStructure", "ContainsElements"),
    "IfcRelNests": ("RelatingObject", "IsNestedBy"),
}


class Entity:
    def __init__(self, number, kind, fields):
        self.number, self.kind = number, kind
        self.fields = {name: value for name, value in fields.items() if value is not None}


class Choice(str):
    """A value of an enumeration."""


class Typed:
    def __init__(self, kind, value):
        self.kind, self.value = kind, value


def written(entities, form, schema):
    if form == "step":
        return _step(entities, schema)
    if form == "uos":
        head = f'<ex:iso_10303_28 xmlns:ex="urn:iso.org:standard:10303:part(28):version(2):xmlschema:common" {_XSI}>'
        lines = [head, f'<uos id="uos_1" configuration="i-{schema.lower()}">', *map(_older, entities)]
        lines.append("</uos>\n</ex:iso_10303_28>")
    else:
        lines = [f'<ifcXML xmlns="http://www.buildingsmart-tech.org/ifcXML/IFC4/Add2" {_XSI}>']
        lines += _Nested(entities).lines() if form == "nested" else [_newer(each, each.kind) for each in entities]
        lines.append("</ifcXML>")
    return "\n".join(['<?xml version="1.0" encoding="UTF-8"?>', *lines, ""]).encode()


def _simple(value):
    if isinstance(value, tuple):
        return " ".join(map(_simple, value))
    return str(value).lower() if isinstance(value, Choice | bool) else str(value)


def _reference(entity, tag):
    stated = "" if tag == entity.kind else f' xsi:type="{entity.kind}"'
    return f'<{tag}{stated} ref="i{entity.number}" xsi:nil="true"/>'


def _items(value, entity_as=_reference):
    return "".join(
        entity_as(item, item.kind)
        if isinstance(item, Entity)
        else f"<{item.kind}-wrapper>{escape(_simple(item.value))}</{item.kind}-wrapper>"
        for item in (value if isinstance(value, list) else [value])
    )


def _older(entity):
    inside = []
    for name, value in entity.fields.items():
        if isinstance(value, tuple):
            text = "".join(f'<IfcReal pos="{at}">{_simple(item)}</IfcReal>' for at, item in enumerate(value))
        else:
            text = _items(value) if isinstance(value, Entity | Typed | list) else escape(_simple(value))
        inside.append(f"\n  <{name}>{text}</{name}>")
    return f'<{entity.kind} id="i{entity.number}">{"".join(inside)}\n</{entity.kind}>'


def _newer(entity, tag, entity_as=_reference, without=None, more=str):
    attributes, inside = "" if tag == entity.kind else f' xsi:type="{entity.kind}"', ""
    for name, value in entity.fields.items():
        if name == without:
            continue
        if isinstance(value, Entity) and name not in _SELECTS:
            inside += f"\n  {entity_as(value, name)}"
        elif isinstance(value, Entity | Typed | list):
            inside += f"\n  <{name}>{_items(value, entity_as)}</{name}>"
        else:
            attributes += f" {name}={quoteattr(_simple(value))}"
    inside += more()
    return f'<{tag} id="i{entity.number}"{attributes}' + (f">{inside}\n</{tag}>" if inside else "/>")


class _Nested:
    """Defines each entity where it is first needed, and nests relations under inverse attributes."""

    def __init__(self, entities):
        self._entities, self._done, self._inverses = entities, set(), {}
        for entity in entities:
            if entity.kind in _INVERSES:
                side, name = _INVERSES[entity.kind]
                self._inverses.setdefault(entity.fields[side], {}).setdefault(name, []).append(entity)

    def lines(self):
        first = sorted(self._entities, key=lambda each: (each.kind != "IfcProject", "IfcRel" not in each.kind))
        return [self._write(entity, entity.kind) for entity in first if entity not in self._done]

    def _write(self, entity, tag):
        if entity in self._done:
            return _reference(entity, tag).replace(" ref=", " href=")
        self._done.add(entity)

        def inverses():
            held = self._inverses.get(entity, {})
            return "".join(f"<{name}>{_items(relations, self._write)}</{name}>" for name, relations in held.items())

        return _newer(entity, tag, self._write, _INVERSES.get(entity.kind, (None,))[0], inverses)


def _step(entities, schema):
    import pytest

    file = pytest.importorskip("ifcopenshell", reason=".ifc needs the extra [ifc]").file(schema=schema)
    made = {entity: file.create_entity(entity.kind) for entity in entities}

    def value_of(value):
        if isinstance(value, list):
            return [value_of(item) for item in value]
        if isinstance(value, Typed):
            return file.create_entity(value.kind, value.value)
        return made[value] if isinstance(value, Entity) else str(value) if isinstance(value, Choice) else value

    for entity, instance in made.items():
        for name, value in entity.fields.items():
            setattr(instance, name, value_of(value))
    return file.to_string().encode()
