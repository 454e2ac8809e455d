"""Facts of a zone of open heads, water spray or foam."""

from checker.facts.subject import Subject, number
from checker.hydraulics.model import HydraulicModel
from checker.submission.fields import given
from checker.submission.models import DischargeZone
from checker.unsure import Figure, at_least, between, bounds, lacks_of
from checker.wording import Text


class ZoneFacts(Subject):
    def __init__(self, model: HydraulicModel, zone: DischargeZone, listed_heads: int, of_how_many: int) -> None:
        self.model, self.zone, self._listed_heads, self._of_how_many = model, zone, listed_heads, of_how_many
        self.name, self.ifc_guid = zone.id, zone.ifc_guid

    @number("", "ヘッドの数", "Heads in the zone")
    def heads(self) -> Figure:
        model, duty = self.model, self.model.duty
        if not model.is_route:
            left_out = (Text("lack.outlets_left_out"),) if duty.installed > len(model.counted) else ()
            return at_least(self._listed_heads, duty.count_lacks + left_out)
        if self.zone.heads:
            return self.zone.heads
        if duty.count_lacks or duty.zones == self._of_how_many == 1:
            return at_least(duty.count, duty.count_lacks)
        return between(self._listed_heads, duty.count, (Text("lack.route_only"),))

    @number("m²", "区域の面積", "Area", at="zones.area_m2")
    def area_m2(self) -> Figure:
        return given(self.zone.area_m2, "zone.area_m2", self.name)

    @number("L/min", "区域の放射量", "Flow of all its heads")
    def flow_lpm(self) -> Figure:
        duty, (fewest, most) = self.model.duty, bounds(self.heads)
        if duty.flow_lpm is None:
            return at_least(None, duty.flow_lacks)
        return between(fewest * duty.flow_lpm, most * duty.flow_lpm, lacks_of(self.heads))

    @number("", "区域の数", "Zones in the file")
    def zones_listed(self) -> int:
        return self._of_how_many
