"""What the page asks a worker to do. Each job gives the bytes of one file, and imports what it needs on use."""

from collections.abc import Callable, Collection, Mapping

from checker.errors import InputError, refusal
from checker.files import Source
from checker.web.inputs import PageDesign
from checker.web.page_words import for_the_page
from checker.wording import Text


def in_page_words(job: Callable[[], bytes]) -> bytes:
    try:
        return job()
    except InputError as error:
        raise for_the_page(error) from None


def kind(source: Source) -> bytes:
    """A layout or a file of decisions is refused here if it is faulty, so that the page never keeps one."""
    from checker.readers.sheets.layouts import read_layouts
    from checker.review.decisions import read_decisions
    from checker.web.kinds import kind_of

    found = kind_of(source)
    if found == "layout":
        read_layouts([source])
    if found == "decisions":
        read_decisions(source)
    return found.encode()


def desk(design: PageDesign, is_full: bool) -> bytes:
    from checker.web.desk import desk_json

    return desk_json(design, is_full)


def report(design: PageDesign, form: str) -> bytes:
    from checker.reporting import render

    return render(form, *design.checked())


def hand_in(design: PageDesign, form: str) -> bytes:
    from checker.reporting.hand_in import hand_in_sheet
    from checker.rulebook.book import rule_book

    return hand_in_sheet(form, design.checked(advise=False), rule_book(design.rules), design.lang)


def design_file(design: PageDesign, form: str) -> bytes:
    from checker.readers.workbook import workbook_bytes
    from checker.submission.writing import json_bytes

    return workbook_bytes(design.data(), design.lang) if form == "xlsx" else json_bytes(design.data())


def fixed(design: PageDesign) -> bytes:
    """JSON with the `plan`, and the text of the file that `haikan fix` writes as `design`."""
    import json

    from checker.fixing import fix
    from checker.rulebook.book import rule_book
    from checker.submission.writing import json_bytes

    data, plan = fix(design.source, design.readings, rule_book(design.rules), design.lang)
    return json.dumps({"plan": plan.model_dump(mode="json"), "design": json_bytes(data).decode()}).encode()


def facts_starter(design: PageDesign) -> bytes:
    """A workbook for what a model lacks, with the model's ids in it."""
    from checker.readers import is_model
    from checker.readers.ifc.starter import starter_facts, starter_workbook

    if not is_model(design.source):
        raise refusal(design.source.name, Text("ifc.not_a_model"))
    return starter_workbook(starter_facts(design.source, design.piping_system), design.lang)


def layout(design: PageDesign, fields: Mapping[str, str], chosen: Collection[str]) -> bytes:
    from checker.web.teaching import layout_file

    facts = {path: value for path, value in design.answers.items() if path in chosen}
    return layout_file(
        design.source, fields.get("name", "").strip(), fields.get("when", "").strip(), design.taught, facts
    )


def decided(design: PageDesign, fields: Mapping[str, str], chosen: Collection[str]) -> bytes:
    """The file of decisions, with one more on the chosen findings. With no outcome, theirs are withdrawn."""
    from checker.review.decisions import decide, read_decisions, withdraw

    file, checked = read_decisions(design.decisions) if design.decisions else None, design.checked(advise=False)
    if not fields.get("outcome"):
        return withdraw(file, checked, chosen).to_json().encode()
    given = {name: fields.get(name, "") for name in ("reason", "by", "on")}
    return decide(file, checked, chosen, fields["outcome"], **given).to_json().encode()


def comparison(earlier: PageDesign, design: PageDesign, form: str) -> bytes:
    from checker.review.comparing import compare
    from checker.review.comparison_pages import render_comparison
    from checker.rulebook.book import rule_book

    return render_comparison(form, compare(earlier.checked(advise=False), design.checked(), rule_book(design.rules)))


def letter(design: PageDesign, fields: Mapping[str, str]) -> bytes:
    from checker.review import letter

    head = letter.Letterhead.of(fields)
    return letter.letter(design.checked(), head)
