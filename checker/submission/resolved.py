"""Pipes with pipe_defaults filled in, as the calculation sees them."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from checker.law.tables import materials
from checker.submission.models import Submission
from checker.submission.piping import CTest, Fitting, Joint, Material, PipeClaim

_C_FIELDS = ("c_factor", "c_test")


@dataclass(frozen=True, slots=True)
class Pipe:
    id: str
    from_: str
    to: str
    material: Material
    size: str
    length_m: float
    fittings: tuple[Fitting, ...] = ()
    joint: Joint | None = None
    bore_mm: float | None = None
    c_factor: float | None = None
    c_test: CTest | None = None
    device_loss_m: float = 0.0
    reduced_to_mpa: float | None = None
    concealed: bool = False
    rockwool_mm: float | None = None
    crosses_fire_compartment: bool = False
    claimed: PipeClaim | None = None
    note: str | None = None
    ifc_guid: str | None = None


def stated(fields: Mapping[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in fields.items() if value is not None}


def with_defaults(own: Mapping[str, Any], defaults: Mapping[str, Any]) -> dict[str, Any]:
    """A pipe that states C in either way takes neither way from the defaults."""
    if "c_factor" in own or "c_test" in own:
        defaults = {name: value for name, value in defaults.items() if name not in _C_FIELDS}
    return {**defaults, **own}


def resolved_pipes(submission: Submission) -> list[Pipe]:
    """The pipes of a valid submission, in its order, each with its size in the tables' spelling."""
    defaults = stated(vars(submission.pipe_defaults)) if submission.pipe_defaults else {}
    known = materials()
    pipes = []
    for entry in submission.pipes:
        fields = with_defaults(stated(vars(entry)), defaults)
        if entry.claimed and "claimed" in defaults:
            fields["claimed"] = defaults["claimed"].model_copy(update=stated(vars(entry.claimed)))
        fields["size"] = known[fields["material"]].size_named(fields["size"])
        pipes.append(Pipe(**fields))
    return pipes
