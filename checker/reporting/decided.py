"""A reviewer's decisions, as the reports tell them."""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from checker.reporting.problems import Correction, place_of
from checker.result.models import Finding, Result, ToConfirm
from checker.result.review import Standing
from checker.wording import Text, day, first_few, say


def confirm_key(item: ToConfirm) -> str:
    return f"confirm|{item.id}"


class Decided(NamedTuple):
    """One decision in words. `tone` is the status whose colour it takes."""

    tone: str
    label: str
    text: str

    def __str__(self) -> str:
        return f"[{self.label}] {self.text}"


class DecisionsView:
    """False if the result has not been reviewed, and then it tells nothing."""

    def __init__(self, result: Result) -> None:
        self.review, self._result, self._lang = result.review, result, result.language
        self._standings = {each.decision.key: each for each in self.review.decisions} if self.review else {}

    def __bool__(self) -> bool:
        return self.review is not None

    @property
    def tone(self) -> str:
        return {"accepted": "pass", "rejected": "fail"}.get(self.review.conclusion if self.review else "", "review")

    @property
    def conclusion(self) -> str:
        """It says so if it rests on a waiver."""
        conclusion: str = self.review.conclusion if self.review else "pending"
        if conclusion == "accepted" and self._counts["waived"]:
            conclusion = "waived"
        return say(f"review.conclusion.{conclusion}", self._lang)

    @property
    def _counts(self) -> Counter[str]:
        standings = self._standings.values()
        counts = Counter[str](one.decision.outcome if one.state == "holds" else one.state for one in standings)
        counts["undecided"] = len(self.review.undecided) if self.review else 0
        return counts

    @property
    def tally(self) -> str:
        counts = self._counts
        kinds = ("accepted", "waived", "confirmed", "rejected", "undecided")
        told = [Text(f"review.count.{kind}", count=counts[kind]) for kind in kinds if counts[kind]]
        return say("review.tally", self._lang, counts=told) if told else ""

    @property
    def lapsed(self) -> str:
        return say("review.lapsed", self._lang, count=count) if (count := self._counts["lapsed"]) else ""

    @property
    def line(self) -> str:
        """All of the above as one line."""
        words = say("review.line", self._lang, conclusion=self.conclusion)
        return " ".join(filter(None, (words, self.tally, self.lapsed)))

    def outcome(self, about: Finding | ToConfirm) -> str | None:
        """Of the decision on it, if one holds."""
        standing = self._standings.get(confirm_key(about) if isinstance(about, ToConfirm) else about.key or "")
        return standing.decision.outcome if standing and standing.state == "holds" else None

    def on(self, about: Correction | Finding | ToConfirm) -> list[Decided]:
        """A decision that was made on many places at once is told once."""
        if isinstance(about, ToConfirm):
            return [self._told(one) for one in [self._standings.get(confirm_key(about))] if one]
        findings = about.every if isinstance(about, Correction) else [about]
        groups: dict[tuple[object, ...], list[Finding]] = {}
        for finding in findings:
            if standing := self._standings.get(finding.key or ""):
                ruling = standing.decision
                groups.setdefault((standing.state, ruling.outcome, ruling.reason, ruling.by, ruling.on), []).append(
                    finding
                )
        return [
            self._told(self._standings[own[0].key or ""], own if len(own) < len(findings) else ())
            for own in groups.values()
        ]

    @property
    def gone(self) -> list[Decided]:
        """The decisions whose findings are no longer open."""
        return [self._told(each) for each in self._standings.values() if each.state == "gone"]

    def _told(self, standing: Standing, only: Iterable[Finding] = ()) -> Decided:
        ruling, lang = standing.decision, self._lang
        outcome = say(f"review.outcome.{ruling.outcome}", lang)
        text = say(
            "review.decided", lang, reason=" ".join(ruling.reason.split()), by=ruling.by, on=day(ruling.on, lang)
        )
        if places := list(dict.fromkeys(place_of(finding, lang) for finding in only)):
            text = say("review.only", lang, places=first_few(places), text=text)
        if standing.state == "holds":
            return Decided("fail" if ruling.outcome == "rejected" else "pass", outcome, text)
        text = say(f"review.was.{standing.state}", lang, outcome=outcome, text=text, said=ruling.said)
        return Decided(
            "review" if standing.state == "lapsed" else "not_applicable",
            say(f"review.state.{standing.state}", lang),
            text,
        )
