"""A rule file, `haikan-rules/1`."""

import datetime
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, WithJsonSchema

from checker.facts.design import SubjectKind
from checker.law.circumstances import Head
from checker.models import Bilingual, Frozen, about, refuse
from checker.readers.tidy.scalars import UnclearError, plain, tidy_date, tidy_number
from checker.submission.models import SystemType

FORMAT = "haikan-rules/1"
Comparison = Literal["at_most", "at_least", "under", "over", "equals", "one_of", "agrees_with", "holds", "outcome"]
Seriousness = Literal["water", "design", "calculation"]
Remedy = Literal[
    "stronger_supply", "lower_pressure", "reducer_setting", "pump_flow", "pump_curve", "correct_claim", "add_case",
    "pipe_size", "main_size", "pipe_material", "protect_pipe", "move_valve", "lower_valve", "another_panel",
    "space_heads", "cover_room", "set_field", "more_water", "denser_spray",
]  # fmt: skip
Shows = Literal[
    "coefficient", "bore", "fittings", "unknown_loss", "hose", "flow", "loss", "friction_head", "required_head",
    "balance", "available_head", "supply", "reach", "sidewall_reach", "hydrant_reach", "bare_room",
    "total_volume_l", "route_volume_l", "design_volume_l",
    "flow_a_lpm", "flow_b_lpm", "condition", "test_pressure_m",
]  # fmt: skip


def _tidied(tidy: Any) -> BeforeValidator:
    def validate(value: object) -> object:
        try:
            return tidy(value)
        except UnclearError as error:
            raise refuse(error.cause) from error

    return BeforeValidator(validate)


def _formula(value: object) -> object:
    tidy = tidy_number(value)
    return str(tidy) if isinstance(tidy, int | float) else tidy


def _name(value: object) -> object:
    return plain(value).lower() if isinstance(value, str) else value


def _in_both_languages(value: object) -> object:
    if isinstance(value, dict) and len(value) == 1 and set(value) <= {"ja", "en"}:
        value = next(iter(value.values()))
    return {"ja": value, "en": value} if isinstance(value, str) else value


_SCALAR = {"type": ["string", "number", "boolean"]}
Tidy = BeforeValidator(_name)
Formula = Annotated[str, _tidied(_formula), WithJsonSchema(_SCALAR)]
Name = Annotated[str, Field(min_length=1, max_length=100), Tidy]
Day = Annotated[datetime.date, Field(strict=True), _tidied(tidy_date)]
Slack = Annotated[float, Field(ge=0, le=1000, allow_inf_nan=False), _tidied(tidy_number)]
Words = Annotated[
    Bilingual,
    BeforeValidator(_in_both_languages),
    WithJsonSchema({"type": ["string", "object"], "properties": {"ja": {"type": "string"}, "en": {"type": "string"}}}),
]
Systems = tuple[Annotated[SystemType, Tidy], ...]


class Citation(Frozen):
    """Where a requirement is written."""

    document: str = about("文書の略号（documents）又は題名", "A key of `documents`, or a title", min_length=1)
    clause: Annotated[str, WithJsonSchema(_SCALAR)] = about("条項", "The clause", "")
    systems: Systems = about("この出典が当てはまる設備。省略すればすべて", "The systems it is for; default all", ())


Sources = Annotated[
    tuple[Citation, ...],
    BeforeValidator(
        lambda value: (
            [{"document": value}] if isinstance(value, str) else [value] if isinstance(value, dict) else value
        ),
        json_schema_input_type=Citation | tuple[Citation, ...] | str,
    ),
]


class Within(Frozen):
    """Hand-rounding: the greater of the two."""

    percent: Slack = about("限度に対する割合 (%)", "A share of the limit, in %", 0)
    at_least: Slack = about("最小の許容差", "The least slack, in the value's unit", 0)


class Referral(Frozen):
    """A circumstance in which a person must decide."""

    when: Formula = about("条件", "The condition")
    reason: Words = about("理由", "Why")


Referrals = Annotated[
    tuple[Referral, ...],
    BeforeValidator(
        lambda value: [value] if isinstance(value, dict) else value,
        json_schema_input_type=Referral | tuple[Referral, ...],
    ),
]


class Test(Frozen):
    """What is compared with what. Give one comparison."""

    subject: Annotated[SubjectKind, Tidy] | None = about("対象の種類", "The kind of thing that it looks at", None)
    source: Sources | None = about("根拠", "The source and clause", None)
    when: Formula | None = about("適用する条件", "It applies only where this holds", None)
    value: Formula | None = about("調べる値（測定項目又は式）", "The fact or formula to compare", None)
    at_most: Formula | None = about("以下", "The value must be this or less", None)
    at_least: Formula | None = about("以上", "The value must be this or more", None)
    under: Formula | None = about("未満", "The value must be less than this", None)
    over: Formula | None = about("超える", "The value must be more than this", None)
    equals: Formula | None = about("等しい", "The value must be this", None)
    one_of: tuple[Formula, ...] | None = about("いずれか", "The value must be one of these", None, min_length=1)
    agrees_with: Formula | None = about("許容差の範囲で一致", "The value must agree with this", None)
    holds: Formula | None = about("成り立つべき条件（valueなし）", "A condition that must hold; no value", None)
    outcome: Literal["fail", "review"] | None = about("whenに該当すれば常にこの判定", "Given whenever it applies", None)
    within: Within | None = about("許容差", "Slack for rounding", None)
    safe_side: Literal["higher", "lower"] | None = about("一致しなくても適合とする側", "A side that passes too", None)
    otherwise: Literal["fail", "review"] | None = about("満たさないときの判定。既定はfail", "Default: fail", None)
    unit: str | None = about("単位。既定は測定項目の単位", "Default: that of the fact", None)
    reason: Words | None = about("満たさないときの理由。{value}、{limit}、{式}を使えます", "Why it does not pass", None)
    passed: Words | None = about("満たすときの説明", "What is said when it passes", None)
    remedy: Annotated[Remedy, Tidy] | None = about("是正案の種類", "The kind of change that may cure it", None)
    shows: Annotated[Shows, Tidy] | None = about("計算書・図面で示す位置", "Its place on the sheet or drawing", None)
    review_if_failed: Referrals | None = about("不適合を要確認とする場合", "Turns a failure into review", None)
    review_if_passed: Referrals | None = about("適合を要確認とする場合", "Turns a pass into review", None)
    confirmed_from: Day | None = about(
        "この日より前の届出・着工では、不適合を要確認とします",
        "A failure goes to review if the design was submitted, or the building begun, before this day",
        None,
    )
    confirm_if_missing: Formula | None = about(
        "記載がなくても未判定とせず、図面での確認事項とする条件",
        "Where this holds, a missing fact is only to be confirmed",
        None,
    )


class NamedTest(Test):
    """One of a rule's checks. Unless it gives them, it takes the keys that its rule may hold for all its checks."""

    name: Name = about("チェックの名前", "Name of the check")


class RuleEntry(Test):
    """A new rule, or, with the id of a national rule, only the keys that change."""

    id: Name = about("ルールのID", "Id of the rule")
    title: Words | None = about("題名", "Title", None)
    seriousness: Annotated[Seriousness, Tidy] = about("不適合の重さ", "How an audit ranks a failure", "design")
    enabled: Annotated[bool, Tidy] = about("falseでルールを停止します", "false switches the rule off", True)
    systems: Systems | None = about("適用する設備。省略すればすべて", "The systems it applies to; default all", None)
    from_: Day | None = about("この日以後の届出に適用", "For submissions of this day or later", None, alias="from")
    until: Day | None = about("この日までの届出に適用", "For submissions up to this day", None)
    checks: tuple[NamedTest, ...] | None = about("複数のチェック", "Several checks", None, min_length=1)


class Reminder(Frozen):
    """Something that no file can show, to be confirmed on the drawings. It does not affect the verdict."""

    id: Name = about("項目のID", "Id of the item")
    systems: Systems | None = about("適用する設備。省略すればすべて", "The systems it applies to; default all", None)
    subject: Annotated[SubjectKind, Tidy] = about("whenで調べる対象の種類", "What `when` looks at", "system")
    when: Formula | None = about("該当する対象があれば載せます", "Listed if this may hold for any subject", None)
    text: Words = about("確認する内容。{式}を使えます", "What to confirm. It may hold a {formula}")
    source: Sources = about("根拠", "The source and clause", ())


def _keyed_by_size(value: object) -> object:
    """`25A` and `25` are one key."""
    return {size.removesuffix("a"): each for size, each in value.items()} if isinstance(value, dict) else value


Quantity = Annotated[float, Field(gt=0, le=100_000, allow_inf_nan=False), _tidied(tidy_number)]
Whole = Annotated[int, Field(ge=1, le=10_000), _tidied(tidy_number)]


class HoseSetting(Frozen):
    """A department's table of hose losses."""

    flow_lpm: Quantity = about("表の流量", "The flow that the table is for")
    per_100m: dict[Quantity, Quantity] = about(
        "呼称ごとの100 m当たりの損失 (m)", "By size, the loss in 100 m", min_length=1
    )


class SettingEntry(Frozen):
    """How a department has its designs calculated. Of two entries that set one key for a design, the later holds."""

    systems: Systems = about("適用する設備", "The systems it applies to", min_length=1)
    source: Sources = about("根拠", "The source and clause", min_length=1)
    head: tuple[Annotated[Head, Tidy], ...] = about(
        "適用するヘッドの種別。省略すればすべて", "The kinds of head; default all", ()
    )
    from_storeys: Whole | None = about("この階数以上の建物に適用", "For buildings of so many storeys or more", None)
    from_: Day | None = about("この日以後の届出に適用", "For submissions of this day or later", None, alias="from")
    until: Day | None = about("この日までの届出に適用", "For submissions up to this day", None)
    flow_per_outlet_lpm: Quantity | None = about("1個当たりの放水量 (L/min)", "Flow of each outlet (L/min)", None)
    auxiliary_flow_lpm: Quantity | None = about(
        "補助散水栓の放水量 (L/min)", "Flow of each auxiliary hydrant (L/min)", None
    )
    outlet_pressure_mpa: Quantity | None = about("放水圧力 (MPa)", "Outlet pressure (MPa)", None)
    outlets_at_once: Whole | None = about("同時開放個数", "Outlets open at once", None)
    floors_at_once: Whole | None = about(
        "各階1個の場合に同時に開放する階の数", "Floors open at once, where each has one hydrant", None
    )
    zones_at_once: Whole | None = about("同時に放射する区域の数", "Zones open at once", None)
    zones_for_water: Whole | None = about("水源水量を求める区域の数", "Zones that the water must serve", None)
    hoses: HoseSetting | None = about("ホースの損失の表", "Table of hose losses", None)
    hose_loss_m: Quantity | None = about("ホースの損失水頭の下限 (m)", "Least loss of a hose (m)", None)
    inlet_length_m: Quantity | None = about("送水口の等価管長 (m)", "Equivalent length of the inlet (m)", None)
    most_inlet_mpa: Quantity | None = about(
        "設計送水圧力の上限 (MPa)", "Highest design pressure at the inlet (MPa)", None
    )
    outlets_by_size: (
        Annotated[dict[Whole, Whole], BeforeValidator(_keyed_by_size, json_schema_input_type=dict[str, int])] | None
    ) = about("呼びごとに受け持てる個数", "Most outlets that each size may feed", None)
    heads_on_branch: Whole | None = about("枝管1本当たりのヘッドの数の上限", "Most heads on one branch line", None)
    margin: Annotated[Quantity, Field(le=2)] | None = about("必要全揚程の余裕率", "Margin on the required head", None)


class RuleFile(Frozen):
    """Rules. A file may also be just the list of rules."""

    format: Literal["haikan-rules/1"] = about("形式と版", "The format and its version", FORMAT)
    name: Words | None = about("ルールパックの名前", "Name of the pack", None)
    documents: dict[str, Words] = about("出典の略号と題名", "Titles of the documents cited", {})
    settings: tuple[SettingEntry, ...] = about("計算の方法", "How the calculation is made", ())
    rules: tuple[RuleEntry, ...] = about("ルール", "The rules", ())
    confirm: tuple[Reminder, ...] = about("図面で確認する事項", "Things to confirm on the drawings", ())
