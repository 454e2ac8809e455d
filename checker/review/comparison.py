"""What `haikan compare` finds, `haikan-comparison/1`."""

from typing import Any, Literal

from checker.models import Frozen, about
from checker.result.models import InputFile, ProjectSummary, Verdict
from checker.rulebook.judging import Status
from checker.wording import Language

CorrectionState = Literal["new", "remains", "dropped", "resolved"]
ChangeGroup = Literal["unasked", "asked", "other"]


class ChangedFact(Frozen):
    """One fact that differs. Null stands for what is absent."""

    field: str = about("項目のパス", "Path of the field, such as pipes.length_m")
    subject: str | None = about("行の名前。改名後のもの", "Id of its row, as the new design has it")
    before: Any = about("変更前の値", "Its value in the old design")
    after: Any = about("変更後の値", "Its value in the new design")
    place: str = about("箇所", "Where, in words")
    label: str = about("項目名", "What, in words")
    was: str = about("変更前", "The old value in words")
    now: str = about("変更後", "The new value in words")


class DesignChange(Frozen):
    """Facts that changed at one stroke."""

    number: int = about("番号", "Its number")
    group: ChangeGroup = about(
        "指摘になく設計に有利、指摘への対応、又はその他",
        "unasked favours the design and answers no correction; asked answers one",
    )
    title: str = about("概要", "In a few words")
    facts: tuple[ChangedFact, ...] = about("変わった値", "The facts")
    required_head_change_m: float | None = about(
        "この変更だけによる必要全揚程の増減", "What it alone adds to the required head; null if that cannot be told"
    )
    margin_change_m: float | None = about("この変更だけによる余裕の増減", "What it alone adds to the margin")
    helps: tuple[int, ...] = about(
        "この変更で軽くなる前回の指摘の番号", "Numbers of the old corrections that it lessens"
    )
    effect: str = about("影響", "Its effect in words")


class CorrectionCourse(Frozen):
    """What became of a correction."""

    state: CorrectionState = about(
        "新規、未解消、判定されなくなった、又は解消", "dropped means that it is no longer checked, not that it passes"
    )
    rule: str = about("ルールのID", "Id of the rule")
    title: str = about("題名", "Title of the rule")
    old_number: int | None = about("前回の報告書での番号", "Its number in the old report")
    new_number: int | None = about("今回の報告書での番号", "Its number in the new report")
    old_status: Status | None = about("前回の判定", "Its status then")
    new_status: Status | None = about("今回の判定", "Its status now, if it is open")
    was: str = about("前回の内容", "What its worst place said")
    now: str = about("今回の内容", "What that place, or the worst one, says now")
    resolved_at: tuple[str, ...] = about("指摘がなくなった箇所", "Places where it is no longer open")
    remains_at: tuple[str, ...] = about("残っている箇所", "Places where it is still open")
    new_at: tuple[str, ...] = about("新たな箇所", "Places where it is newly open")
    unasked_changes: tuple[int, ...] = about(
        "これを軽くした、指摘にない変更の番号", "The unasked changes that lessen it"
    )


class Renaming(Frozen):
    """A row that is the same under another name."""

    list: str = about("行のある一覧", "The list that it is in")
    old: str = about("前回の名前", "Its old id")
    new: str = about("今回の名前", "Its new id")


class ComparedSide(Frozen):
    """One system of one of the two files."""

    project: ProjectSummary = about("物件", "The design")
    part: str | None = about("計算書のシート名又はページ", "The worksheet or page of a contractor's sheet")
    verdict: Verdict = about("判定", "Its verdict")
    checked: str = about("判定の範囲", "What the verdict covers")
    required_head_m: float | None = about("必要全揚程", "Required head of the tightest case")
    available_head_m: float | None = about("加圧送水装置の全揚程", "Available head")
    complete: bool = about("falseなら必要全揚程は下限値", "False if the required head is only a lower bound")
    printed: tuple[str, ...] = about(
        "報告書に示す必要全揚程、全揚程、余裕", "The required and available head and the margin, as a report has them"
    )


class ComparedSystem(Frozen):
    """A system in the two files. A side is null if that file lacks it."""

    old: ComparedSide | None = about("前回", "As it was")
    new: ComparedSide | None = about("今回", "As it is")
    changes: tuple[DesignChange, ...] = about("変更。指摘にない有利なものが先", "The changes, the unasked ones first")
    corrections: tuple[CorrectionCourse, ...] = about("指摘事項", "The corrections of both")
    renamed: tuple[Renaming, ...] = about("名前の変わった行", "Rows that were renamed")


class ComparisonReport(Frozen):
    """A resubmission, set against what it replaces."""

    format: Literal["haikan-comparison/1"] = about("形式と版", "The format and its version", "haikan-comparison/1")
    verdict: Verdict = about("今回のファイルの判定", "The verdict on the new file")
    language: Language = about("文の言語", "Language of the sentences")
    checker_version: str = about("haikanの版", "Version of haikan")
    old: InputFile = about("前回のファイル", "The old file")
    new: InputFile = about("今回のファイル", "The new file")
    systems: tuple[ComparedSystem, ...] = about("設備ごとの比較", "Each system of the files")

    def to_json(self) -> str:
        return self.model_dump_json(indent=1) + "\n"
