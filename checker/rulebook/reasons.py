"""A judgement in words."""

import math
from typing import Any

from checker.facts.design import DesignFacts
from checker.facts.subject import FactInfo, Subject
from checker.rulebook import logic
from checker.rulebook.expressions import Expression, Scope
from checker.rulebook.judging import Judgement, widened
from checker.rulebook.rule import Check, ReadyReminder, Template, own_facts
from checker.unsure import Unsure, known_part
from checker.wording import Language, Paragraph, Text, catalogue, number, places_to_tell_apart, say, show

_PLACES = {"L": 1, "L/min": 1, "°": 1, "°C": 1, "m": 2, "mm": 2, "m²": 2, "m³": 2, "L/min·m²": 2}
_ATTACHED_UNITS = ("", "A", "°")


class Reasons:
    def __init__(self, facts: DesignFacts, lang: Language) -> None:
        self._scope, self._lang = Scope(facts.system), lang
        self._words = {key: message[lang] for key, message in catalogue("reason").items()}

    def reason(self, judgement: Judgement) -> str:
        check, lang = judgement.check, self._lang
        if judgement.predates:
            plain = self.reason(judgement._replace(predates=False))
            return say("reason.older_text", lang, reason=plain, day=check.test.confirmed_from)
        if judgement.excuse:
            return self._words[judgement.excuse]
        if judgement.status in ("unchecked", "not_applicable"):
            key = "unchecked" if judgement.status == "unchecked" else "to_confirm"
            return say(f"reason.{key}", lang, lacks=Paragraph(judgement.lacks))
        template = judgement.referral or (check.passed if judgement.met else check.reason)
        if template:
            return self._filled(template, judgement)
        fact = check.value.fact if check.value else None
        label = fact.label.render(lang) if fact else judgement.rule.title.render(lang)
        outcome = "met" if judgement.met else "unmet"
        if check.comparison in ("holds", "outcome"):
            return self._words[f"{'holds' if fact else 'rule'}_{outcome}"].format(label=label)
        key, gap = f"{check.comparison}_{outcome}", ""
        if judgement.met and check.test.within:
            key, gap = self._leeway(judgement, key)
        places = places_for(judgement)
        value, limit = (
            self._shown(side, fact, check.unit, places, True) for side in (judgement.value, judgement.limit)
        )
        return self._words[key].format(label=label, value=value, limit=limit, gap=gap)

    def reminder(self, reminder: ReadyReminder, subject: Subject) -> str:
        scope = self._scope
        scope.subject, scope.own = subject, own_facts(reminder.item.subject)
        return "".join(
            piece
            if isinstance(piece, str)
            else self._shown(piece.evaluate(scope), piece.fact, piece.unit, _PLACES.get(piece.unit, 3), False)
            for piece in reminder.text[self._lang]
        )

    def _leeway(self, judgement: Judgement, key: str) -> tuple[str, str]:
        """Says so where a value passes on the safe side, or only by the allowance for rounding."""
        check, value, limit = judgement.check, known_part(judgement.value), known_part(judgement.limit)
        if check.comparison != "agrees_with":
            strictly = getattr(logic, check.comparison, logic.equal)(value, limit)
            return key if strictly else "within_rounding", ""
        if (
            value is None
            or limit is None
            or widened(check, limit, -1) - 1e-9 <= value <= widened(check, limit, 1) + 1e-9
        ):
            return key, ""
        return "safe_side", self._shown(abs(value - limit), None, check.unit, _PLACES.get(check.unit, 3), True)

    def _filled(self, template: Template, judgement: Judgement) -> str:
        scope = self._scope
        scope.subject, scope.own = judgement.subject, own_facts(judgement.check.subject)
        scope.compared |= {"value": judgement.value, "limit": judgement.limit}
        return "".join(
            piece if isinstance(piece, str) else self._piece(piece, judgement) for piece in template[self._lang]
        )

    def _piece(self, piece: Expression, judgement: Judgement) -> str:
        value = piece.evaluate(self._scope)
        places = places_for(judgement) if piece.text in ("value", "limit") else _PLACES.get(piece.unit, 3)
        limit = judgement.limit
        if piece.text not in ("value", "limit") and isinstance(value, float) and math.isfinite(value):
            # A small amount never reads as none, nor another figure as equal to the limit.
            places = min(places_to_tell_apart(value, 0.0, places), 6)
            if judgement.status != "pass" and piece.unit == judgement.check.unit and isinstance(limit, float | int):
                places = places_to_tell_apart(value, limit, places)
        return self._shown(value, piece.fact, piece.unit, places, False)

    def _shown(self, value: Any, fact: FactInfo | None, unit: str, places: int, with_unit: bool) -> str:
        lang = self._lang
        if isinstance(value, Unsure):
            value = known_part(value)
        if value is None:
            return "—"
        if isinstance(value, list):
            return show([self._shown(item, fact, unit, places, with_unit) for item in value], lang)
        if isinstance(value, bool) or not isinstance(value, int | float):
            return Text(f"terms.{fact.terms}.{value}").render(lang) if fact and fact.terms else show(value, lang)
        digits = "∞" if math.isinf(value) else f"{value:.{places}f}" if unit == "L" else number(value, places)
        return digits + (unit if unit in _ATTACHED_UNITS else f" {unit}") if with_unit else digits


def places_for(judgement: Judgement) -> int:
    """Enough decimal places that a value never reads as equal to a limit that it breaks."""
    check: Check = judgement.check
    places = _PLACES.get(check.unit, 3)
    if check.value is None or check.value.kind != "number" or isinstance(judgement.limit, list):
        return places
    value, limit = known_part(judgement.value), known_part(judgement.limit)
    if value is None or limit is None or (judgement.met and check.comparison not in ("under", "over")):
        return places
    return places_to_tell_apart(value, limit, places)
