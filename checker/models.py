"""What the models of every format and table share."""

import datetime
from typing import Annotated, Any

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field
from pydantic_core import PydanticCustomError

from checker.wording import Language, Translatable

# Far beyond any design, and small enough that no formula overflows.
LARGEST = 10**9
SMALLEST = 1e-6


def refuse(cause: Translatable) -> PydanticCustomError:
    """A validator's error that can still be told in either language."""
    return PydanticCustomError("refused", "refused", {"cause": cause})


def parse_day(value: object) -> object:
    if isinstance(value, str):
        try:
            return datetime.datetime.strptime(value, "%Y-%m-%d").date()
        except ValueError:
            pass
    return value


Number = Annotated[float, Field(strict=True, allow_inf_nan=False, ge=-LARGEST, le=LARGEST)]
Amount = Annotated[float, Field(strict=True, allow_inf_nan=False, ge=0, le=LARGEST)]
Positive = Annotated[float, Field(strict=True, allow_inf_nan=False, ge=SMALLEST, le=LARGEST)]
Factor = Annotated[float, Field(strict=True, allow_inf_nan=False, ge=1, le=LARGEST)]
Count = Annotated[int, Field(strict=True, ge=0, le=LARGEST)]
PositiveCount = Annotated[int, Field(strict=True, ge=1, le=LARGEST)]
Flag = Annotated[bool, Field(strict=True)]
Id = Annotated[str, Field(strict=True, min_length=1)]
Day = Annotated[datetime.date, Field(strict=True), BeforeValidator(parse_day)]


def about(ja: str, en: str, default: Any = ..., **options: Any) -> Any:
    """A field, described for editors in both languages."""
    return Field(default, description=f"{ja} / {en}", **options)


class Frozen(BaseModel):
    # Building on first use spares start-up the models that a run never validates alone.
    model_config = ConfigDict(extra="forbid", frozen=True, serialize_by_alias=True, defer_build=True)


class Bilingual(Frozen):
    """Words in Japanese and English."""

    ja: str = about("日本語", "Japanese")
    en: str = about("英語", "English")

    def render(self, lang: Language) -> str:
        return self.ja if lang == "ja" else self.en
