"""The size of a model's units, in SI."""

from checker.readers.ifc.entities import Entity, Model, UnreadableEntity, number, word

_PREFIXES = {
    "": 1.0, "GIGA": 1e9, "MEGA": 1e6, "KILO": 1e3, "HECTO": 1e2, "DECA": 10.0, "DECI": 0.1, "CENTI": 1e-2,
    "MILLI": 1e-3, "MICRO": 1e-6,
}  # fmt: skip
# Each unit's size, and the power to which its prefix is raised.
_SI_UNITS = {
    "METRE": (1.0, 1), "SQUARE_METRE": (1.0, 2), "CUBIC_METRE": (1.0, 3), "RADIAN": (1.0, 1), "SECOND": (1.0, 1),
    "GRAM": (1e-3, 1), "PASCAL": (1.0, 1), "NEWTON": (1.0, 1),
}  # fmt: skip
# A foot may be defined in inches, and those in metres.
_DEEPEST = 6


def project_unit(model: Model, project: Entity | None, unit_type: str) -> float | None:
    """None unless there is just one. Derived units hold lengths of their own, so only direct members count."""
    sizes = {size_of_unit(model, named) for named in assigned_units(model, project, unit_type)}
    return sizes.pop() if len(sizes) == 1 else None


def assigned_units(model: Model, project: Entity | None, unit_type: str) -> list[Entity]:
    own = model.one(project, "UnitsInContext") if project else None
    return [
        member
        for assignment in ([own] if own else model.every("IfcUnitAssignment"))
        for member in model.many(assignment, "Units")
        if word(member, "UnitType") == unit_type
    ]


def size_of_unit(model: Model, named: Entity) -> float | None:
    try:
        size = _size(model, named, 0)
    except (UnreadableEntity, KeyError, ArithmeticError):
        return None
    return size if 1e-12 < size < 1e10 else None


def _size(model: Model, named: Entity, depth: int) -> float:
    elements = model.many(named, "Elements")
    if depth > _DEEPEST or len(elements) > _DEEPEST:
        raise UnreadableEntity("IfcUnit")
    if elements:
        size = 1.0
        for element in elements:
            size *= _size(model, model.need(element, "Unit"), depth + 1) ** round(number(element, "Exponent"))
        return size
    if factor := model.one(named, "ConversionFactor"):
        return number(factor, "ValueComponent") * _size(model, model.need(factor, "UnitComponent"), depth + 1)
    if "SI_equivalent" in named:
        return number(named, "SI_equivalent")
    size, power = _SI_UNITS[word(named, "Name")]
    return size * _PREFIXES[word(named, "Prefix")] ** power
