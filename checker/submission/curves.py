"""A pump's curve."""

from itertools import pairwise
from typing import Annotated

from pydantic import AfterValidator

from checker.models import Amount, refuse
from checker.submission.fields import Part, field
from checker.wording import Text


class CurvePoint(Part):
    """A point of a pump's curve."""

    flow_lpm: Amount = field("吐出量 / Flow")
    head_m: Amount = field("全揚程 / Head")


def _falling(curve: tuple[CurvePoint, ...]) -> tuple[CurvePoint, ...]:
    for low, high in pairwise(sorted(curve, key=lambda point: (point.flow_lpm, point.head_m))):
        if high.flow_lpm == low.flow_lpm:
            raise refuse(Text("input.curve_repeats", flow=low.flow_lpm))
        if high.head_m > low.head_m:
            raise refuse(
                Text("input.curve_rises", flow=low.flow_lpm, head=low.head_m, next_flow=high.flow_lpm, top=high.head_m)
            )
    return curve


Curve = Annotated[tuple[CurvePoint, ...], AfterValidator(_falling)]
