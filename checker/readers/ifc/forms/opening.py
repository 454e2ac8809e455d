"""Opens a model in whichever form its content shows."""

from checker.errors import InputError, refusal
from checker.files import Source
from checker.readers import limits
from checker.readers.ifc.entities import Model
from checker.readers.ifc.forms import ifcxml, openshell_xml
from checker.readers.ifc.forms.step import read_step
from checker.readers.ifc.forms.xml_stream import in_utf8, mended, root_name
from checker.readers.model_forms import form_of, models_in
from checker.wording import Text, first_few


def open_model(source: Source) -> Model:
    if source.content.startswith(b"PK"):
        source = _unzipped(source)
    form = form_of(source.content)
    if form is None:
        raise refusal(source.name, Text("ifc.not_a_model"))
    if form == "step":
        return read_step(source)
    source = in_utf8(source)
    try:
        return _read_xml(source)
    except InputError:
        second_try = mended(source)
        if second_try.content == source.content:
            raise
    return _read_xml(second_try)


def _read_xml(source: Source) -> Model:
    root = root_name(source)
    try:
        if root in ifcxml.ROOTS:
            return ifcxml.read_ifcxml(source, root)
    except RecursionError as error:
        raise refusal(source.name, Text("ifc.too_deep")) from error
    model = openshell_xml.read_openshell_xml(source) if root == openshell_xml.ROOT else None
    if model is None:
        raise refusal(source.name, Text("ifc.not_ifc", root=root))
    return model


def _unzipped(source: Source) -> Source:
    archive = limits.open_zip(source.name, source.content)
    members = models_in(archive)
    if not members:
        raise refusal(source.name, Text("ifc.not_a_model"))
    if len(members) > 1:
        raise refusal(source.name, Text("ifc.several_models", names=first_few(member.filename for member in members)))
    member = members[0]
    # What is no model is refused by its first megabyte.
    if form_of(next(limits.member_chunks(source.name, archive, member), b"")) is None:
        raise refusal(source.name, Text("ifc.not_a_model"))
    return Source(source.name, limits.read_member(source.name, archive, member))
