"""A reviewer's decisions, and how they stand against a result."""

from typing import Annotated, Literal

from pydantic import StringConstraints

from checker.models import Day, Frozen, about

RulingKind = Literal["accepted", "waived", "confirmed", "rejected"]
Conclusion = Literal["accepted", "rejected", "pending"]
_Words = Annotated[str, StringConstraints(strict=True, strip_whitespace=True, min_length=1, max_length=2000)]


class Ruling(Frozen):
    """What a reviewer decided of one finding, or of one thing to confirm on the drawings."""

    key: str = about("所見のkey、又は confirm|項目のID", "A finding's key, or confirm|ID for a thing to confirm")
    outcome: RulingKind = about(
        "了承、令第32条の特例、確認済み又は是正を求める",
        "A review or an unchecked finding is accepted, a failure waived and a thing confirmed. Any can be rejected",
    )
    reason: _Words = about("理由", "Why")
    by: _Words = about("判断した人", "Who decided")
    on: Day = about("判断した日", "When")
    system: str = about("設備の種類", "The type of system")
    part: str | None = about("同じ種類の設備が複数ある計算書のシート名", "Its sheet, among several of that type", None)
    said: str = about("判断した時点の所見", "What the finding said then", "")
    figures: str = about("判断の前提となった値の要約", "Digest of the figures under it. It lapses when they change")


class Standing(Frozen):
    """Whether a decision still counts."""

    decision: Ruling = about("判断", "The decision")
    state: Literal["holds", "lapsed", "gone"] = about(
        "有効、値が変わり失効、又は対象の所見がない", "It holds; its figures changed; or its finding is no longer open"
    )


class Review(Frozen):
    """The reviewer's conclusion. It never changes the verdict."""

    conclusion: Conclusion = about(
        "審査者の結論", "rejected if anything is, or a failure is not waived; else pending while anything is undecided"
    )
    undecided: tuple[str, ...] = about(
        "有効な判断のない項目のkey", "Keys of the open items with no decision that holds"
    )
    decisions: tuple[Standing, ...] = about("この設備についての判断", "The decisions on this system")
