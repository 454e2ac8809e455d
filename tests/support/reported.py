"""Checked designs for the tests of the workbook and the list of corrections."""

import json

from checker.files import Source
from checker.pipeline import check_source
from checker.rulebook.book import rule_book
from tests.support.designs import ROOT


def example(name):
    return json.loads((ROOT / "examples" / f"{name}.json").read_bytes())


def checked(design, lang="en", file_name="design.json"):
    return check_source(Source(file_name, json.dumps(design).encode()), None, rule_book(), lang, advise=False)


def named(name):
    """The faulty office, with this name for the project, a failing pipe, a node, a head and the case."""
    text = json.dumps(example("office_faulty"), ensure_ascii=False)
    for old in ("（仮称）若葉町ビル新築工事", "吐出管", "立管下", "SP3-B5", "3階最遠部"):
        assert f'"{old}"' in text
        text = text.replace(f'"{old}"', json.dumps(name))
    return json.loads(text)


def a_millimetre_short():
    design = example("office")
    required_m = checked(design).result.calculation.margin.required_head_m
    design["supply"] = {key: design["supply"][key] for key in ("node", "type", "rated_flow_lpm")}
    design["supply"]["rated_head_m"] = required_m - 0.001
    return design


def advised(result, rule, cause=None, remedy=None):
    """The result, with this advice on the rule's failures. `{}` stands for the subject."""

    def told(finding):
        advice = {"cause": cause, "remedy": remedy}
        return finding.model_copy(update={key: text and text.format(finding.subject) for key, text in advice.items()})

    findings = (told(one) if (one.rule, one.status) == (rule, "fail") else one for one in result.findings)
    return result.model_copy(update={"findings": tuple(findings)})
