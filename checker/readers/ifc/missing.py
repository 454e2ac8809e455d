"""What a submission needs that neither the model nor the facts hold."""

from collections.abc import Iterator
from typing import Any

from checker.errors import Flaw
from checker.readers.ifc.design import DesignPiping
from checker.wording import Text, first_few

Data = dict[str, Any]

_REQUIRED = (("project", "name"), ("project", "date"), ("system", "type"), ("supply", "node"), ("supply", "type"))


def missing_facts(data: Data, design: DesignPiping, file: str) -> Iterator[Flaw]:
    """Validation would call these only missing. Here they can be told with the way to supply them."""
    starter = Text("ifc.starter_hint", file=file)
    for section, field in _REQUIRED:
        if isinstance(data[section], dict) and field not in data[section]:
            yield Flaw((section, field), Text(f"ifc.needs_{section}_{field}", hint=starter))
            starter = Text("ifc.facts_hint")
    if data["outlets"] == []:
        cut_off = first_few(node.id for node in design.every_outlet)
        cause = Text("ifc.no_outlet_joined", supply=design.supply.id, names=cut_off) if design.supply else None
        yield Flaw(("outlets",), cause if cause and design.every_outlet else Text("ifc.no_outlets"))
    if data["pipes"] == [] and design.supply:
        yield Flaw(("pipes",), Text("ifc.supply_has_no_pipe", supply=design.supply.id))
    for field, lacking in _pipes_lacking(data).items():
        for count, index in enumerate(lacking):
            yield Flaw(("pipes", index, field), Text(f"ifc.needs_{field}", hint=starter if count == 0 else ""))


def _pipes_lacking(data: Data) -> dict[str, list[int]]:
    defaults, pipes = data.get("pipe_defaults", {}), data["pipes"]
    if not isinstance(defaults, dict) or not isinstance(pipes, list):
        return {}
    return {
        field: [
            at for at, pipe in enumerate(pipes) if isinstance(pipe, dict) and field not in pipe and "ifc_guid" in pipe
        ]
        for field in ("material", "size")
        if field not in defaults
    }
