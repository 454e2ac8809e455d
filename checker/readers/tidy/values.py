"""One untidy value, made clean for its field."""

import datetime
import re
from dataclasses import dataclass

from checker.readers.spellings import candidates, label, meaning, size_of, word_key
from checker.readers.tidy.scalars import UnclearError, tidy_date, tidy_name, tidy_number
from checker.schema_flaws import choice_hint, quoted
from checker.submission.fields import FieldSpec
from checker.wording import Language, Text

CLEAN_SIZE = re.compile(r"[1-9][0-9]{0,3}(A|Su)?")


@dataclass(frozen=True)
class Unreadable:
    """What a reader puts in place of a value that it could not read, such as a formula that was never calculated."""

    cause: Text


@dataclass(frozen=True)
class _Choice:
    """A code, with its Japanese word for those who read Japanese."""

    vocabulary: str
    code: str

    def render(self, lang: Language) -> str:
        word = label(self.vocabulary, self.code, lang)
        return f"{word} ({self.code})" if lang == "ja" and word != self.code else self.code


def tidy_value(value: object, field: FieldSpec) -> object:
    if isinstance(value, Unreadable):
        raise UnclearError(value.cause)
    if field.kind == "date":
        day = tidy_date(value)
        return day.isoformat() if isinstance(day, datetime.date) else day
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        if field.kind != "text":
            raise UnclearError(Text("input.turned_into_date", value=str(value).removesuffix(" 00:00:00")))
        return str(value).removesuffix(" 00:00:00")
    match field.kind:
        case "number" | "whole":
            number = tidy_number(value, field.unit)
            return int(number) if field.kind == "whole" and isinstance(number, float) and number % 1 == 0 else number
        case "name":
            return tidy_name(value)
        case "text":
            return value if isinstance(value, str) else tidy_name(value)
        case "size":
            return _size(value)
        case "flag":
            word = tidy_name(value)
            said = meaning("flag", word) if isinstance(word, str) and word[:1] != "-" else None
            return value if said is None else said == "true"
        case "choice":
            # A use class such as 14 is a number to Excel.
            word = tidy_name(value) if any(choice.isdecimal() for choice in field.choices) else value
            return _choice(word, field) if isinstance(word, str) else word
    return value


def _size(value: object) -> object:
    text = value if isinstance(value, str) else tidy_name(value)
    if not isinstance(text, str) or CLEAN_SIZE.fullmatch(text):
        return text
    return size_of(text) or text


def _choice(text: str, field: FieldSpec) -> str:
    if not field.declared.words:
        return next((choice for choice in field.choices if word_key(choice) == word_key(text[:80])), text)
    found = candidates(field.declared.words, text)
    if len(found) == 1:
        return found[0]
    choices = [_Choice(field.declared.words, code) for code in found or field.choices]
    if found:
        raise UnclearError(Text("input.ambiguous_word", value=quoted(text), choices=choices))
    words = (*(label(field.declared.words, code, "ja") for code in field.choices), *field.choices)
    raise UnclearError(
        Text("input.not_a_choice", value=quoted(text), choices=choices, hint=choice_hint(text[:80], words))
    )
