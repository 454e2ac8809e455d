"""Refusals of fields that contradict each other or the tables. Like references.py, it reads sifted plain data."""

import datetime
import math
from collections.abc import Iterator

from checker.errors import Flaw, Where
from checker.law.editions import choose_edition
from checker.law.systems import profiles
from checker.law.tables import MaterialTable, materials
from checker.models import parse_day
from checker.submission.fields import field_at, fields_by_scope
from checker.submission.references import Data, items
from checker.submission.resolved import stated, with_defaults
from checker.wording import Text


def is_route(data: Data) -> bool:
    return bool((data.get("system") or {}).get("scope") == "route")


def scope_flaws(data: Data) -> Iterator[Flaw]:
    """A whole design must state what a route may leave out, and has no place for what only a route has."""
    for path, spec in () if is_route(data) else fields_by_scope():
        owner, _, name = path.rpartition(".")
        found = data.get(owner)
        holders = (
            items(data, owner) if isinstance(found, list | tuple) else [((owner,), found) if owner else ((), data)]
        )
        for at, holder in holders:
            if holder is not None and spec.declared.on_route == "optional" and name not in holder:
                yield Flaw((*at, name), Text("input.missing_unless_route" if not owner else "input.missing"))
            elif holder and spec.declared.on_route == "only" and holder.get(name) not in (None, [], ()):
                yield Flaw((*at, name), Text("input.only_on_route"))


def consistency_flaws(data: Data) -> Iterator[Flaw]:
    system, supply = data.get("system") or {}, data.get("supply") or {}
    if profile := profiles().get(system.get("type", "")):
        if profile.needs_flow_detector and system.get("flow_detector") is None:
            yield Flaw(("system", "flow_detector"), Text("input.detector_required"))
        marked = is_route(data) and any(pipe.get("secondary") for _, pipe in items(data, "pipes"))
        if (profile.analysis == "zones") != bool(data.get("valve_units") or marked):
            required = "valve_place" if is_route(data) else "valve_units_required"
            yield Flaw(
                ("valve_units",), Text(f"input.{required if profile.analysis == 'zones' else 'valve_units_unused'}")
            )
        holders = [*items(data, "outlets"), (("route",), data.get("route") or {})]
        for at, outlet in () if profile.auxiliary else holders:
            if outlet.get("kind") == "auxiliary_hydrant":
                yield Flaw((*at, "kind"), Text("plausibility.auxiliary_unused"))
    least, most = supply.get("pressure_mpa"), supply.get("highest_pressure_mpa")
    if least is not None and most is not None and most < least:
        yield Flaw(("supply", "highest_pressure_mpa"), Text("input.highest_below_least", most=most, least=least))
    for at, node in items(data, "nodes"):
        yield from _both_or_neither(at, node, "x_m", "y_m")
    outlets = [] if is_route(data) else list(items(data, "outlets"))
    for at, outlet in outlets:
        yield from _not_both(at, outlet, "hose", "hose_loss_m")
    if outlets and all(outlet.get("kind") for _, outlet in outlets):
        yield Flaw((*outlets[0][0], "kind"), Text("input.only_test_valves"))
    for at, length in items(data, "zone_lengths"):
        yield from _zone_length_flaws(at, length)
    # A flaw in pipe_defaults turns up once for every pipe that takes it.
    yield from dict.fromkeys(_pipe_flaws(data))


def _named(at: Where, name: str) -> Text:
    path = ".".join(step for step in (*at, name) if isinstance(step, str))
    return Text("input.field", label=field_at(path).declared.label, name=name)


def _both_or_neither(at: Where, item: Data, one: str, other: str) -> Iterator[Flaw]:
    if (item.get(one) is None) != (item.get(other) is None):
        absent, present = (one, other) if item.get(one) is None else (other, one)
        yield Flaw((*at, absent), Text("input.needed_with", other=_named(at, present)))


def _not_both(at: Where, item: Data, one: str, other: str) -> Iterator[Flaw]:
    if item.get(one) is not None and item.get(other) is not None:
        yield Flaw((*at, other), Text("input.not_both", one=_named(at, one), other=_named(at, other)))


def _pipe_flaws(data: Data) -> Iterator[Flaw]:
    defaults = stated(data.get("pipe_defaults") or {})
    pipes = [(at, stated(pipe)) for at, pipe in items(data, "pipes")]
    for at, own in [(("pipe_defaults",), defaults), *pipes]:
        yield from _not_both(at, own, "c_factor", "c_test")
        for fitting_at, fitting in items(own, "fittings", at):
            yield from _both_or_neither(fitting_at, fitting, "shape_factor", "friction_factor")

    fixed_coefficients = _materials_with_fixed_coefficient(data, [own for _, own in pipes], defaults)
    for at, own in pipes:
        pipe = with_defaults(own, defaults)
        for field in ("material", "size", "length_m"):
            if field not in pipe:
                yield Flaw((*at, field), Text("input.missing_from_pipe"))
        if "material" not in pipe:
            continue
        material = materials()[pipe["material"]]
        causes = dict(_size_causes(pipe, material))
        if material.name in fixed_coefficients:
            fixed = [field for field in ("c_factor", "c_test") if field in pipe]
            causes |= {field: Text("input.coefficient_is_fixed", material=material.name) for field in fixed}
        for field, cause in causes.items():
            yield Flaw((*at, field) if field in own else ("pipe_defaults", field), cause)


def _zone_length_flaws(at: Where, length: Data) -> Iterator[Flaw]:
    if length.get("material"):
        yield from (
            Flaw((*at, field), cause) for field, cause in _size_causes(stated(length), materials()[length["material"]])
        )
    if (length.get("route_m") or 0) > (length.get("total_m") or math.inf):
        yield Flaw((*at, "route_m"), Text("input.route_over_total"))


def _size_causes(pipe: Data, material: MaterialTable) -> Iterator[tuple[str, Text]]:
    if "size" not in pipe:
        return
    size = material.size_named(pipe["size"])
    if size is None and material.is_ambiguous(pipe["size"]):
        yield "size", Text("input.ambiguous_size", size=pipe["size"], material=material.name)
    elif size is None and material.sizes:
        yield "size", Text("input.no_such_size", size=pipe["size"], material=material.name, sizes=material.sizes)
    elif size is None:
        yield "size", Text("input.expected_size", value=pipe["size"])
    elif "bore_mm" in pipe and size in material.bores:
        bore = material.bores[size].bore_mm
        yield "bore_mm", Text("input.bore_is_fixed", material=material.name, size=size, bore=bore)


def _materials_with_fixed_coefficient(data: Data, pipes: list[Data], defaults: Data) -> set[str]:
    project = data.get("project") or {}
    day, started = (parse_day(project.get(field)) for field in ("date", "building_started_on"))
    if not isinstance(day, datetime.date):
        return set()
    default_claim = (defaults.get("claimed") or {}).get("coefficient")
    claims = (
        (
            str(pipe.get("material", defaults.get("material"))),
            (pipe.get("claimed") or {}).get("coefficient") or default_claim,
        )
        for pipe in pipes
    )
    choice = choose_edition(day, started if isinstance(started, datetime.date) else None, claims)
    return {name for name in materials() if choice.edition.coefficient(name) is not None}
