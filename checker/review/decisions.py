"""The file of a reviewer's decisions, `haikan-decisions/1`, and what it makes of a checked design."""

import datetime
import json
from collections.abc import Collection, Iterator, Sequence
from functools import cached_property
from typing import Literal, NamedTuple

from pydantic import ValidationError

from checker.errors import InputError, Problem, dotted, refusal
from checker.files import MEGABYTE, Source, too_large
from checker.models import Frozen, about
from checker.readers.decoding import decode
from checker.reporting.decided import confirm_key
from checker.reporting.problems import place_of, problems_of
from checker.result.checked import Checked
from checker.result.models import Finding
from checker.result.review import Conclusion, Review, Ruling, RulingKind, Standing
from checker.review.figures import Grounds
from checker.schema_flaws import schema_flaws
from checker.wording import Text, show

_MOST_BYTES = 20 * MEGABYTE
_MOST_PROBLEMS = 20
_IN_FAVOUR: dict[str, RulingKind] = {
    "fail": "waived",
    "review": "accepted",
    "unchecked": "accepted",
    "confirm": "confirmed",
}


class DecisionFile(Frozen):
    """A reviewer's decisions on one submission."""

    format: Literal["haikan-decisions/1"] = about("形式と版", "The format and its version")
    project: str = about("物件名", "Name of the project", "")
    decisions: tuple[Ruling, ...] = about("判断", "The decisions. Of two on one key, the later stands")

    def to_json(self) -> str:
        return self.model_dump_json(indent=1) + "\n"


class OpenPlace(Frozen):
    """One finding, or one thing to confirm."""

    id: str
    key: str
    place: str
    text: str
    standing: Standing | None


class OpenItem(Frozen):
    """A correction of the report, under its number there, or a thing to confirm, numbered C1, C2 and so on."""

    id: str
    number: str
    system: str
    part: str | None
    status: str
    title: str
    source: str
    outcomes: tuple[RulingKind, ...]
    places: tuple[OpenPlace, ...]


class _Open(NamedTuple):
    status: str
    text: str
    finding: Finding | None = None


class _System:
    """One system of a file, with what is open in it by key."""

    def __init__(self, checked: Checked, systems: Sequence[Checked]) -> None:
        self.checked, result = checked, checked.result
        self.type = result.project.system
        has_twin = sum(each.result.project.system == self.type for each in systems) > 1
        self.part = show(checked.sheet.handed_in.name, "en") if has_twin and checked.sheet else None
        # The ids of a file with one system are the bare numbers and keys.
        self.prefix = f"{self.part or self.type}:" if systems[1:] else ""
        self.open = {
            **{
                one.key or "": _Open(one.status, one.reason, one) for one in result.findings if one.status in _IN_FAVOUR
            },
            **{confirm_key(item): _Open("confirm", item.text) for item in result.to_confirm},
        }

    @cached_property
    def _grounds(self) -> Grounds:
        return Grounds(self.checked.submission)

    def figures(self, key: str) -> str:
        finding = self.open[key].finding
        return self._grounds.of_finding(finding) if finding else self._grounds.of_design

    def owns(self, ruling: Ruling) -> bool:
        return ruling.system == self.type and (self.part is None or ruling.part in (None, self.part))

    def standing(self, ruling: Ruling) -> Standing:
        if ruling.key not in self.open:
            return Standing(decision=ruling, state="gone")
        holds = ruling.outcome in self.outcomes(ruling.key) and ruling.figures == self.figures(ruling.key)
        return Standing(decision=ruling, state="holds" if holds else "lapsed")

    def outcomes(self, key: str) -> tuple[RulingKind, ...]:
        return _IN_FAVOUR[self.open[key].status], "rejected"

    def review(self, file: DecisionFile) -> Review:
        standings = [
            self.standing(each) for each in {one.key: one for one in file.decisions if self.owns(one)}.values()
        ]
        held = {each.decision.key: each.decision.outcome for each in standings if each.state == "holds"}
        undecided = tuple(key for key in self.open if key not in held)
        conclusion: Conclusion = "pending" if undecided else "accepted"
        if "rejected" in held.values() or any(self.open[key].status == "fail" for key in undecided):
            conclusion = "rejected"
        return Review(conclusion=conclusion, undecided=undecided, decisions=tuple(standings))

    def items(self) -> Iterator[OpenItem]:
        result = self.checked.result
        standings = {each.decision.key: each for each in result.review.decisions} if result.review else {}
        listed = [
            (
                str(one.number),
                one.title,
                one.source,
                {each.key or "": place_of(each, result.language) for each in one.every},
            )
            for one in problems_of(result)
        ]
        listed += [
            (f"C{at}", one.text, one.source, {confirm_key(one): ""}) for at, one in enumerate(result.to_confirm, 1)
        ]
        for number, title, source, places in listed:
            first = next(iter(places))
            yield OpenItem(
                id=self.prefix + number,
                number=number,
                system=self.type,
                part=result.part,
                status=self.open[first].status,
                title=title,
                source=source,
                outcomes=self.outcomes(first),
                places=tuple(
                    OpenPlace(
                        id=self.prefix + key,
                        key=key,
                        place=place,
                        text=self.open[key].text,
                        standing=standings.get(key),
                    )
                    for key, place in places.items()
                ),
            )


def _systems(checked: Checked) -> list[_System]:
    every = [checked, *checked.others]
    return [_System(each, every) for each in every]


def is_decisions(source: Source) -> bool:
    return b"haikan-decisions/" in source.content[:1000].replace(b"\0", b"")


def read_decisions(source: Source) -> DecisionFile:
    if len(source.content) > _MOST_BYTES:
        raise too_large(source.name, _MOST_BYTES)
    try:
        data = json.loads(decode(source))
    except json.JSONDecodeError as error:
        place = Text("input.line_column", line=error.lineno, column=error.colno)
        raise refusal(source.name, Text("review.not_decisions"), place) from error
    except (RecursionError, ValueError) as error:
        raise refusal(source.name, Text("review.not_decisions")) from error
    form = str(data.get("format")) if isinstance(data, dict) else ""
    if form != "haikan-decisions/1":
        raise refusal(
            source.name, Text("review.newer" if form.startswith("haikan-decisions/") else "review.not_decisions")
        )
    try:
        return DecisionFile.model_validate(data)
    except ValidationError as error:
        flaws = schema_flaws(error, DecisionFile)[:_MOST_PROBLEMS]
        raise InputError(Problem(source.name, dotted(flaw.where), flaw.cause) for flaw in flaws) from error


def reviewed(checked: Checked, file: DecisionFile) -> Checked:
    """The same, with the reviewer's conclusion in the result of each system."""
    first, *others = (
        each.checked._replace(result=each.checked.result.model_copy(update={"review": each.review(file)}))
        for each in _systems(checked)
    )
    result = first.result.model_copy(update={"other_systems": tuple(each.result for each in others)})
    return first._replace(result=result, others=others)


def open_items(checked: Checked) -> list[OpenItem]:
    """All that can be decided, in every system. The places have standings if `checked` has been `reviewed`."""
    return [item for system in _systems(checked) for item in system.items()]


def decide(
    file: DecisionFile | None,
    checked: Checked,
    ids: Collection[str],
    outcome: str,
    *,
    reason: str,
    by: str,
    on: datetime.date | str,
) -> DecisionFile:
    """The file, with this decision in place of any earlier one on the items and places that `ids` name."""
    made = []
    for system, key, name in _named(checked, ids):
        if outcome not in system.outcomes(key):
            allowed = [Text(f"review.outcome.{each}") for each in system.outcomes(key)]
            raise refusal(name, Text("review.unfit_outcome", allowed=allowed))
        fields = {"key": key, "outcome": outcome, "reason": reason, "by": by, "on": on, "system": system.type}
        fields |= {"said": system.open[key].text, "figures": system.figures(key)}
        try:
            made.append(Ruling.model_validate(fields | {"part": system.part}))
        except ValidationError as error:
            wrong = dict.fromkeys(each["loc"][0] for each in error.errors())
            raise InputError(Problem("", "", Text(f"review.needs.{field}")) for field in wrong) from error
    kept = withdraw(file, checked, ids)
    return kept.model_copy(update={"decisions": (*kept.decisions, *made)})


def withdraw(file: DecisionFile | None, checked: Checked, ids: Collection[str]) -> DecisionFile:
    """The file, without its decisions on the items and places that `ids` name."""
    systems: dict[str, list[_System]] = {}
    for system, key, _ in _named(checked, ids):
        systems.setdefault(key, []).append(system)
    kept = [one for one in (file.decisions if file else ()) if not any(s.owns(one) for s in systems.get(one.key, ()))]
    return DecisionFile(format="haikan-decisions/1", project=checked.result.project.name, decisions=tuple(kept))


def _named(checked: Checked, ids: Collection[str]) -> list[tuple[_System, str, str]]:
    """The system and key of each finding that is named, and the id that named it."""
    wanted = set(ids)
    found, known = [], set()
    for system in _systems(checked):
        for item in system.items():
            for place in item.places:
                known |= {item.id, place.id}
                if item.id in wanted or place.id in wanted:
                    found.append((system, place.key, item.id if item.id in wanted else place.id))
    if unknown := sorted(wanted - known):
        raise InputError(Problem(name, "", Text("review.no_such_item")) for name in unknown)
    return found
