"""The plan of remedies in a result."""

from typing import Literal

from checker.models import Frozen, about
from checker.rulebook.judging import Status

Stage = Literal["layout", "sizes", "supply", "sheet"]


class PlanStep(Frozen):
    """One change to the design or its sheet."""

    stage: Stage = about("段階", "What it changes")
    text: str = about("変更の内容", "The change")
    rules: tuple[str, ...] = about("この変更で適合するルール", "The rules that it puts right")


class LeftOpen(Frozen):
    """A rule that still does not pass once the plan is carried out."""

    rule: str = about("ルールのID", "Id of the rule")
    title: str = about("題名", "Its title")
    status: Status = about("判定", "Its worst status then")
    subjects: tuple[str, ...] = about("対象の名前", "Ids of what it is about")
    reason: str = about("最初の対象についての理由", "Why, for the first of them")


class RemedyPlan(Frozen):
    """Remedies that were recomputed together, in the order in which to carry them out."""

    steps: tuple[PlanStep, ...] = about("変更", "The changes")
    verdict: Literal["pass", "fail", "review"] = about("すべて行った後の総合判定", "The verdict once all are made")
    left: tuple[LeftOpen, ...] = about("残る不適合・要確認", "What the plan leaves")
