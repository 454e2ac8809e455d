"""Draws small IFC models. Figures are given in metres, on the storey's own axes, and written in the model's unit."""

import json
import math

from checker.files import Source
from checker.readers import read_document
from tests.support.ifc_writing import Choice, Entity, Typed, written

OUTSIDE_MM = {20: 27.2, 25: 34.0, 32: 42.7, 40: 48.6, 50: 60.5, 65: 76.3, 80: 89.1, 100: 114.3}
FACTS = {
    "project": {"date": "2026-06-01", "storeys": 2},
    "system": {"type": "sprinkler", "flow_detector": "none"},
    "supply": {
        "type": "pump",
        "rated_flow_lpm": 900,
        "rated_head_m": 60,
        "curve": [{"flow_lpm": 0, "head_m": 70}, {"flow_lpm": 900, "head_m": 61}, {"flow_lpm": 1350, "head_m": 48}],
        "water_m3": 20,
    },
}
_METRES = {"mm": 0.001, "m": 1.0, "inch": 0.0254}
_IN_2X3 = {
    "IfcPipeSegment": "IfcFlowSegment",
    "IfcPipeFitting": "IfcFlowFitting",
    "IfcValve": "IfcFlowController",
    "IfcPump": "IfcFlowMovingDevice",
    "IfcFireSuppressionTerminal": "IfcFlowTerminal",
    "IfcSanitaryTerminal": "IfcFlowTerminal",
}
_DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$"
HALF_FITTING_M = 0.04


class Sketch:
    def __init__(self, name="試験棟", schema="IFC4", unit="mm", turn_deg=0, ports=True, connect=True):
        self.schema, self.metres, self.has_ports, self.connects = schema, _METRES[unit], ports, connect
        self.entities, self.named, self.at, self._types, self._owner = [], {}, {}, {}, None
        if schema == "IFC2X3":
            maker = self.add("IfcOrganization", Name="haikan")
            person = self.add("IfcPerson", FamilyName="-")
            user = self.add("IfcPersonAndOrganization", ThePerson=person, TheOrganization=maker)
            names = {"Version": "1", "ApplicationFullName": "haikan examples", "ApplicationIdentifier": "haikan"}
            program = self.add("IfcApplication", ApplicationDeveloper=maker, **names)
            history = {"ChangeAction": Choice("NOCHANGE"), "CreationDate": 0}
            self._owner = self.add("IfcOwnerHistory", OwningUser=user, OwningApplication=program, **history)
        self.context = self.add(
            "IfcGeometricRepresentationContext",
            ContextType="Model",
            CoordinateSpaceDimension=3,
            WorldCoordinateSystem=self.axes((0, 0, 0)),
        )
        units = self.add("IfcUnitAssignment", Units=[self._unit(unit)])
        project = self.rooted("IfcProject", Name=name, RepresentationContexts=[self.context], UnitsInContext=units)
        turn = (math.cos(math.radians(turn_deg)), math.sin(math.radians(turn_deg)), 0)
        plot = self.placement(None, (10, 20, 0) if turn_deg else (0, 0, 0), x=turn)
        whole = {"CompositionType": Choice("ELEMENT")}
        self.building = self.rooted("IfcBuilding", Name="本館", ObjectPlacement=plot, **whole)
        self.floor = self.placement(plot, (0, 0, 0))
        self.storey = self.rooted("IfcBuildingStorey", Name="1F", ObjectPlacement=self.floor, **whole)
        self.rooted("IfcRelAggregates", RelatingObject=project, RelatedObjects=[self.building])
        self.rooted("IfcRelAggregates", RelatingObject=self.building, RelatedObjects=[self.storey])
        self.contents = []
        self.rooted("IfcRelContainedInSpatialStructure", RelatedElements=self.contents, RelatingStructure=self.storey)

    def _unit(self, unit):
        length = {"UnitType": Choice("LENGTHUNIT")}
        metre = self.add("IfcSIUnit", **length, Prefix=Choice("MILLI") if unit == "mm" else None, Name=Choice("METRE"))
        if unit != "inch":
            return metre
        others = ("Mass", "Time", "ElectricCurrent", "ThermodynamicTemperature", "AmountOfSubstance")
        powers = {f"{name}Exponent": 0 for name in (*others, "LuminousIntensity")}
        dimensions = self.add("IfcDimensionalExponents", LengthExponent=1, **powers)
        factor = self.add("IfcMeasureWithUnit", ValueComponent=Typed("IfcLengthMeasure", 0.0254), UnitComponent=metre)
        return self.add("IfcConversionBasedUnit", Dimensions=dimensions, **length, Name="inch", ConversionFactor=factor)

    def add(self, kind, **fields):
        self.entities.append(Entity(len(self.entities) + 1, kind, fields))
        return self.entities[-1]

    def rooted(self, kind, **fields):
        number = (len(self.entities) + 1) * 0x9E3779B97F4A7C15F39CC0605CEDC835 % 2**128
        guid = "".join(_DIGITS[number >> shift & 63] for shift in range(126, -1, -6))
        return self.add(kind, GlobalId=guid, OwnerHistory=self._owner, **fields)

    def guid(self, name):
        return self.named[name].fields["GlobalId"]

    def size(self, metres):
        return round(metres / self.metres, 9)

    def point(self, at):
        return self.add("IfcCartesianPoint", Coordinates=tuple(map(self.size, at)))

    def direction(self, way):
        return way and self.add("IfcDirection", DirectionRatios=tuple(round(each, 12) + 0.0 for each in way))

    def axes(self, at, z=None, x=None):
        if z or x:
            z = z or (0, 0, 1)
            x = x or ((-z[1], z[0], 0) if z[0] or z[1] else (1, 0, 0))
        fields = {"Location": self.point(at), "Axis": self.direction(z), "RefDirection": self.direction(x)}
        return self.add("IfcAxis2Placement3D", **fields)

    def placement(self, parent, at, z=None, x=None):
        return self.add("IfcLocalPlacement", PlacementRelTo=parent, RelativePlacement=self.axes(at, z, x))

    def polyline(self, points):
        return self.add("IfcPolyline", Points=[self.point(at) for at in points])

    def representation(self, items, name="Body", style="SweptSolid"):
        fields = {"RepresentationIdentifier": name, "RepresentationType": style, "Items": items}
        return self.add("IfcShapeRepresentation", ContextOfItems=self.context, **fields)

    def shape(self, *items, **naming):
        return self.add("IfcProductDefinitionShape", Representations=[self.representation(list(items), **naming)])

    def extruded(self, profile, depth, at=(0, 0, 0), way=None):
        fields = {"Position": self.axes(at, way), "ExtrudedDirection": self.direction((0, 0, 1))}
        return self.add("IfcExtrudedAreaSolid", SweptArea=profile, **fields, Depth=self.size(depth))

    def prism(self, corners, height, floor=0, voids=()):
        outer, *inner = (self.polyline([*ring, ring[0]]) for ring in (corners, *voids))
        kind = "IfcArbitraryProfileDefWithVoids" if inner else "IfcArbitraryClosedProfileDef"
        profile = self.add(kind, ProfileType=Choice("AREA"), OuterCurve=outer, InnerCurves=inner or None)
        return self.extruded(profile, height, (0, 0, floor))

    def half_space(self, at, normal, agrees=False):
        plane = self.add("IfcPlane", Position=self.axes(at, normal))
        return self.add("IfcHalfSpaceSolid", BaseSurface=plane, AgreementFlag=agrees)

    def boolean(self, first, second, operator="DIFFERENCE"):
        return self.add("IfcBooleanResult", Operator=Choice(operator), FirstOperand=first, SecondOperand=second)

    def profile(self, kind, **sizes):
        centre = self.add("IfcAxis2Placement2D", Location=self.point((0, 0)))
        sizes = {name: self.size(each) for name, each in sizes.items()}
        return self.add(kind, ProfileType=Choice("AREA"), Position=centre, **sizes)

    def element(self, kind, name, placement, type_name=None, predefined="NOTDEFINED", shape=None):
        written_as = _IN_2X3.get(kind, kind) if self.schema == "IFC2X3" else kind
        element = self.named[name] = self.rooted(written_as, Name=name, ObjectPlacement=placement, Representation=shape)
        self.contents.append(element)
        if type_name and kind in _IN_2X3:
            if (kind, type_name) not in self._types:
                members = self._types[kind, type_name] = []
                self.named[type_name] = self.rooted(f"{kind}Type", Name=type_name, PredefinedType=Choice(predefined))
                self.rooted("IfcRelDefinesByType", RelatedObjects=members, RelatingType=self.named[type_name])
            self._types[kind, type_name].append(element)
        elif type_name:
            element.fields["ObjectType"] = type_name
        return element

    def part(self, name, at, kind="IfcPipeFitting", type_name="継手", predefined="NOTDEFINED", box_m=None):
        self.at[name] = at
        square = box_m and self.profile("IfcRectangleProfileDef", XDim=box_m, YDim=box_m)
        shape = box_m and self.shape(self.extruded(square, box_m, (0, 0, -box_m / 2)))
        return self.element(kind, name, self.placement(self.floor, at), type_name, predefined, shape)

    def pump(self, name="pump", at=(0, 0, 0)):
        return self.part(name, at, "IfcPump", "消火ポンプ", "ENDSUCTION")

    def head(self, name, at):
        return self.part(name, at, "IfcFireSuppressionTerminal", "スプリンクラーヘッド", "SPRINKLER")

    def pipe(self, name, one, other, size=25, *, kind="IfcPipeSegment", type_name="配管用炭素鋼鋼管 SGP", **options):
        """Each end is a part's name or a point. Options: outside_mm, shape, short_m (at `other`), connect."""
        start, end = (self.at.get(each, each) for each in (one, other))
        way = _way(start, end)
        start = _along(start, way, HALF_FITTING_M * (one in self.at))
        end = _along(end, way, -HALF_FITTING_M * (other in self.at) - options.get("short_m", 0))
        length = math.dist(start, end)
        if "shape" not in options:
            circle = self.profile("IfcCircleProfileDef", Radius=options.get("outside_mm", OUTSIDE_MM.get(size)) / 2000)
            options["shape"] = self.shape(self.extruded(circle, length))
        pipe = self.element(kind, name, self.placement(self.floor, start, way), type_name, shape=options["shape"])
        for part, along, outward in ((one, 0, -1), (other, length, 1)) if self.has_ports else ():
            port = self.port(pipe, (0, 0, along), (0, 0, outward))
            if part in self.at:
                facing = tuple(-outward * each for each in way)
                mate = self.port(self.named[part], _along((0, 0, 0), facing, HALF_FITTING_M), facing)
                if outward < 0 or options.get("connect", True):
                    self.connect(port, mate)
        return pipe

    def touch(self, one, other):
        """Joins two parts with no pipe between."""
        way, half = _way(self.at[one], self.at[other]), math.dist(self.at[one], self.at[other]) / 2
        facings = ((one, way), (other, tuple(-each for each in way)))
        self.connect(*(self.port(self.named[name], _along((0, 0, 0), to, half), to) for name, to in facings))

    def port(self, owner, at, way):
        placement = self.placement(owner.fields["ObjectPlacement"], at, way)
        port = self.rooted("IfcDistributionPort", ObjectPlacement=placement, FlowDirection=Choice("SOURCEANDSINK"))
        if self.schema == "IFC2X3":
            self.rooted("IfcRelConnectsPortToElement", RelatingPort=port, RelatedElement=owner)
        else:
            self.rooted("IfcRelNests", RelatingObject=owner, RelatedObjects=[port])
        return port

    def connect(self, one, other):
        if self.connects:
            self.rooted("IfcRelConnectsPorts", RelatingPort=one, RelatedPort=other)

    def state(self, name, property_name, value, set_name="Pset_PipeSegmentTypeCommon"):
        """A property: text, a length in metres, a truth, a `Typed` value, or a list of these."""

        def typed(each):
            if isinstance(each, Typed | bool):
                return Typed("IfcBoolean", each) if isinstance(each, bool) else each
            return Typed("IfcLabel", each) if isinstance(each, str) else Typed("IfcLengthMeasure", self.size(each))

        if isinstance(value, list):
            stated = self.add("IfcPropertyListValue", Name=property_name, ListValues=list(map(typed, value)))
        else:
            stated = self.add("IfcPropertySingleValue", Name=property_name, NominalValue=typed(value))
        self.attach(name, stated, set_name)

    def attach(self, name, stated, set_name="Pset_PipeSegmentTypeCommon"):
        holder, owner = self.rooted("IfcPropertySet", Name=set_name, HasProperties=[stated]), self.named[name]
        if owner.kind.endswith("Type"):
            owner.fields.setdefault("HasPropertySets", []).append(holder)
        else:
            self.rooted("IfcRelDefinesByProperties", RelatedObjects=[owner], RelatingPropertyDefinition=holder)

    def material(self, name, material):
        associated = self.add("IfcMaterial", Name=material)
        self.rooted("IfcRelAssociatesMaterial", RelatedObjects=[self.named[name]], RelatingMaterial=associated)

    def system(self, name, members):
        system = self.rooted("IfcSystem", Name=name)
        self.rooted("IfcRelAssignsToGroup", RelatedObjects=[self.named[each] for each in members], RelatingGroup=system)

    def room(self, name, corners, height=2.4, floor=0, shape=None):
        if shape is None:
            outline = self.polyline([*corners, corners[0]])
            outline.fields["Points"][-1] = outline.fields["Points"][0]
            profile = self.add("IfcArbitraryClosedProfileDef", ProfileType=Choice("AREA"), OuterCurve=outline)
            shape = self.shape(self.extruded(profile, height))
        placement = self.placement(self.floor, (0, 0, floor))
        room = self.named[name] = self.rooted("IfcSpace", Name=name, ObjectPlacement=placement, Representation=shape)
        self.rooted("IfcRelAggregates", RelatingObject=self.storey, RelatedObjects=[room])

    def bytes(self, form="ifcxml"):
        return written(self.entities, form, self.schema)

    def document(self, form="ifcxml", piping_system=None, **facts):
        return read_document(Source("model", self.bytes(form)), facts_source(FACTS | facts), piping_system)

    def read(self, form="ifcxml", piping_system=None, **facts):
        return self.document(form, piping_system, **facts).data


def facts_source(facts):
    return Source("facts.json", json.dumps(facts, ensure_ascii=False, indent=1).encode())


def _way(start, end):
    return tuple((b - a) / math.dist(start, end) for a, b in zip(start, end, strict=True))


def _along(start, way, far):
    return tuple(a + far * each for a, each in zip(start, way, strict=True))
