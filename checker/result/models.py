"""The result, `haikan-result/1`."""

from typing import Literal

from checker.facts.design import SubjectKind
from checker.models import Frozen, about
from checker.result.calculation import Calculation
from checker.result.plan import RemedyPlan
from checker.result.review import Review
from checker.rulebook.format import Comparison, Seriousness, Shows
from checker.rulebook.judging import Status
from checker.submission.models import Extent, ImportNoteKind, SystemType
from checker.wording import Language

Verdict = Literal["pass", "fail", "review"]


class Finding(Frozen):
    """What one check of a rule found of one subject."""

    rule: str = about("ルールのID", "Id of the rule")
    status: Status = about("判定", "Outcome")
    subject: str = about("対象の名前、又はsystem", "Id of the pipe, outlet, room, case, node or valve unit; or system")
    value: bool | float | str | None = about("調べた値。照合では計算書の値", "The value; for a claim, as claimed")
    limit: bool | float | str | None = about("限度。照合では再計算の値", "The limit; for a claim, as recomputed")
    unit: str | None = about("単位", "Unit of both")
    comparison: Comparison | None = about("値と限度の比べ方", "How the value must stand to the limit")
    reason: str = about("理由", "Why")
    source: str = about("根拠", "Source and clause")
    check: str | None = about("ルールの中のチェックの名前", "Name of the check, where the rule has several")
    subject_kind: SubjectKind = about("対象の種類", "Kind of subject")
    case: str | None = about("計算ケース、又はPa～Pd", "The case, or which of Pa to Pd")
    ifc_guid: str | None = about("IFCモデルのGlobalId", "GlobalId of the element in an IFC model")
    key: str | None = about("所見の識別子", "Unique, and kept when the file is reordered or changed elsewhere", None)
    shows: Shows | None = about("計算書・図面で示す位置", "Its place on the sheet or drawing", None)
    cells: tuple[str, ...] = about(
        "提出された計算書のセル、又はページと行", "Its cells, or page and line, on a contractor's sheet", ()
    )
    cause: str | None = about("計算書の値を再現する誤り", "The mistake that reproduces the claimed figure", None)
    remedy: str | None = about("是正計画のうち、この所見を解消する変更", "The part of the plan that cures it", None)


class RuleSummary(Frozen):
    """One rule, with its worst status over all subjects."""

    id: str = about("ルールのID", "Id of the rule")
    title: str = about("題名", "Title")
    status: Status = about("最も悪い判定", "Its worst status")
    seriousness: Seriousness = about("不適合の重さ", "How an audit ranks its failure", "design")


class InputFile(Frozen):
    """What was checked."""

    name: str = about("ファイル名", "Name of the file")
    sha256: str = about("内容のSHA-256", "SHA-256 of its bytes")


class ProjectSummary(Frozen):
    """The design in brief."""

    name: str = about("物件名", "Name of the project")
    date: str = about("届出日", "Day of submission")
    system: SystemType = about("設備の種類", "Kind of system")


class Coverage(Frozen):
    """What the verdict covers."""

    scope: Extent = about("設備全体か、1つの経路か", "The whole system, or one route")
    calculation: bool = about("計算書の損失・水頭を照合した", "False if the file has no losses or heads to verify")
    text: str = about("その説明", "The same in words")


class ToConfirm(Frozen):
    """Something that no file can show. It does not affect the verdict."""

    id: str = about("項目のID", "Id of the item")
    text: str = about("図面で確認する内容", "What to confirm on the drawings")
    source: str = about("根拠", "Source and clause")


class Default(Frozen):
    """An omitted field that findings rest on."""

    field: str = about("項目", "The field")
    subjects: tuple[str, ...] = about("省略した対象", "Ids of the objects that omit it")
    rules: tuple[str, ...] = about("それに依拠するルール", "The rules whose findings rest on it")
    text: str = about("用いた値", "What was taken")


class Decision(Frozen):
    """A point on which the sources are silent, and that mattered here."""

    id: str = about("項目のID", "Id of the point")
    text: str = about("取扱い", "What was decided")


class ImportRecord(Frozen):
    """What reading a model inferred, left out, overrode or doubted."""

    kind: ImportNoteKind = about("種別", "Kind of note")
    subject: str | None = about("対象の名前", "Id of what it is about")
    text: str = about("内容", "What happened")
    ifc_guid: str | None = about("IFCモデルのGlobalId", "GlobalId of the element")


class LocalChange(Frozen):
    """What a local pack did to one rule, or set in the calculation."""

    rule: str = about("ルールのID、又は設定のキー", "Id of the rule, or key of the setting")
    change: Literal["added", "changed", "disabled", "set"] = about("変更の種類", "Kind of change")
    detail: str = about("内容", "What changed")


class LocalRules(Frozen):
    """The rule pack laid over the national rules."""

    name: str = about("ルールパックの名前", "Name of the pack")
    changes: tuple[LocalChange, ...] = about("届出日に効力のある変更", "Its changes in force on the day of submission")


class Result(Frozen):
    """The outcome of checking one submission. The same input and rules give the same bytes."""

    format: Literal["haikan-result/1"] = about("形式と版", "The format and its version", "haikan-result/1")
    verdict: Verdict = about("総合判定", "fail if any finding fails; else review if any is review or unchecked")
    checked: Coverage | None = about("判定の範囲", "What the verdict covers", None)
    input: InputFile = about("審査したファイル", "The file checked")
    input_facts: InputFile | None = about("モデルを補ったファイル", "The file of facts given with a model")
    checker_version: str = about("haikanの版", "Version of haikan")
    rules_sha256: str = about("ルールと表のSHA-256", "SHA-256 of the rules and tables")
    language: Language = about("文の言語", "Language of the sentences")
    project: ProjectSummary = about("物件", "The design")
    local_rules: LocalRules | None = about("ルールパック", "The local rule pack")
    rules: tuple[RuleSummary, ...] = about("すべてのルール", "Every rule")
    findings: tuple[Finding, ...] = about("所見。適合を含む", "The findings, passes included")
    calculation: Calculation = about("再計算", "The recomputation")
    to_confirm: tuple[ToConfirm, ...] = about("図面で確認する事項", "Things to confirm on the drawings")
    decisions: tuple[Decision, ...] = about("基準に定めのない点の取扱い", "Decided points that mattered here")
    defaults: tuple[Default, ...] = about("所見が依拠する既定値", "Defaults that findings rest on")
    import_notes: tuple[ImportRecord, ...] = about("読込みの記録", "Notes from reading a model or a sheet")
    plan: RemedyPlan | None = about(
        "是正計画。不適合がなければnull", "The remedies as one plan; null if nothing fails", None
    )
    part: str | None = about("計算書のシート名又はページ", "The worksheet or page of a contractor's sheet", None)
    review: Review | None = about("審査者の判断と結論", "The decisions of a reviewer, if any were given", None)
    other_systems: tuple["Result", ...] = about(
        "同じファイルの他の設備。判定はどれもこれより悪くありません",
        "The file's other systems. None has a worse verdict",
        (),
    )

    def to_json(self) -> str:
        return self.model_dump_json(indent=1) + "\n"
