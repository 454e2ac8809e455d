"""The letter of corrections (指摘事項通知), as HTML that prints on A4."""

from collections.abc import Mapping
from typing import Annotated, NamedTuple, Self

from pydantic import StringConstraints, ValidationError

from checker.errors import InputError, Problem
from checker.models import Day, Frozen
from checker.readers.tidy.scalars import narrow
from checker.reporting.decided import DecisionsView
from checker.reporting.html import html_environment
from checker.reporting.particulars import particulars_of
from checker.reporting.problems import Correction, problems_of
from checker.result.checked import Checked
from checker.result.models import Result, ToConfirm
from checker.schema_flaws import schema_flaws
from checker.wording import Text

_Words = Annotated[str, StringConstraints(strict=True, max_length=4000)]
_HONORIFICS = ("様", "殿", "御中", "各位", "さま")


class Letterhead(Frozen):
    """What is empty is left blank on the paper, to be filled in by hand."""

    to: _Words = ""
    number: _Words = ""
    date: Day | None = None
    deadline: Day | None = None
    sender: _Words = ""
    contact: _Words = ""
    remarks: _Words = ""

    @classmethod
    def of(cls, fields: Mapping[str, object]) -> Self:
        """From what a person typed. Raises `InputError`."""
        typed = {name: value.strip() if isinstance(value, str) else value for name, value in fields.items()}
        typed |= {name: narrow(str(typed[name])).replace("/", "-") for name in ("date", "deadline") if typed.get(name)}
        try:
            head = cls.model_validate({name: value for name, value in typed.items() if value})
        except ValidationError as error:
            flaws = [(str(flaw.where[0]), flaw.cause) for flaw in schema_flaws(error, cls)]
            raise InputError(
                Problem("", Text(f"letter.field.{name}") if name in cls.model_fields else name, cause)
                for name, cause in flaws
            ) from error
        if head.date and head.deadline and head.deadline < head.date:
            raise InputError([Problem("", Text("letter.field.deadline"), Text("letter.deadline_too_early"))])
        return head


class LetterPart(NamedTuple):
    """What the letter says of one system. `settled` are the numbers of the corrections that it leaves out."""

    result: Result
    particulars: list[tuple[str, str]]
    corrections: list[Correction]
    rejected: list[tuple[int, ToConfirm]]
    settled: list[int]
    decisions: DecisionsView


def letter(checked: Checked, head: Letterhead) -> bytes:
    """It asks for all that is open, except what a decision that still holds has accepted or waived."""
    parts = [_part(each) for each in (checked, *checked.others)]
    template = html_environment(checked.result.language).get_template("review/letter.html.j2")
    asks = any(part.corrections or part.rejected for part in parts)
    bare = checked.result.language == "ja" and not head.to.endswith(_HONORIFICS)
    addressee = f"{head.to}\u3000様" if bare else head.to
    return template.render(addressee=addressee, head=head, parts=parts, result=checked.result, asks=asks).encode()


def _part(checked: Checked) -> LetterPart:
    result, decisions = checked.result, DecisionsView(checked.result)
    corrections, settled = [], []
    for problem in problems_of(result):
        if left := [each for each in problem.every if decisions.outcome(each) in (None, "rejected")]:
            corrections.append(problem.of(left))
        else:
            settled.append(problem.number)
    rejected = [(at, item) for at, item in enumerate(result.to_confirm, 1) if decisions.outcome(item) == "rejected"]
    return LetterPart(
        result, particulars_of(checked.submission, result.language), corrections, rejected, settled, decisions
    )
