"""The one way through: file, submission, analysis, facts, judgements, result."""

import os
from collections.abc import Container, Mapping, Sequence
from pathlib import PureWindowsPath
from typing import Any, NamedTuple

from checker.facts.design import DesignFacts
from checker.files import Source, read_source
from checker.hydraulics.analysis import analyse
from checker.readers import read_document
from checker.result.assembly import result_of, verdict_of
from checker.result.findings import findings_of
from checker.result.models import InputFile, Result
from checker.rulebook.book import RuleBook, rule_book
from checker.rulebook.judging import judge
from checker.submission.models import Submission
from checker.submission.route import laid_out
from checker.submission.validation import in_memory, validate
from checker.submission.writing import json_bytes, plain_data
from checker.wording import LANGUAGES, Language

FilePath = str | os.PathLike[str]
_IN_MEMORY = "<submission>"


class Checked(NamedTuple):
    """What a report is made from."""

    submission: Submission
    result: Result


def load(path: FilePath, *, facts: FilePath | None = None, piping_system: str | None = None) -> Submission:
    """Reads a submission from JSON, a workbook or an IFC model. Raises `InputError` with all that is wrong with it.

    `facts` is a file of what a model lacks, and `piping_system` names the system to take from the model.
    """
    return validate(read_document(read_source(path), read_source(facts) if facts else None, piping_system))


def check(
    design: FilePath | Submission | Mapping[str, Any],
    *,
    facts: FilePath | None = None,
    piping_system: str | None = None,
    rules: FilePath | None = None,
    lang: Language = "en",
) -> Result:
    """Checks a file, a submission, or plain data in the shape of one. Raises `InputError` if it cannot be read.

    `rules` is the folder of a local rule pack, and `lang` the language of the result's sentences.
    """
    if lang not in LANGUAGES:
        raise ValueError(f"lang must be one of {LANGUAGES}")
    book = rule_book(rules)
    if isinstance(design, str | os.PathLike):
        return check_source(
            read_source(design), read_source(facts) if facts else None, book, lang, piping_system
        ).result
    if facts or piping_system:
        raise ValueError("facts and piping_system go with a file")
    # A submission built or changed in Python has met only pydantic's checks.
    submission = validate(in_memory(plain_data(design) if isinstance(design, Submission) else dict(design), _IN_MEMORY))
    return check_submission(submission, [Source(_IN_MEMORY, json_bytes(plain_data(submission)))], book, lang)


def check_source(
    source: Source,
    facts: Source | None,
    book: RuleBook,
    lang: Language,
    piping_system: str | None = None,
    *,
    advise: bool = True,
    brief: Container[str] = (),
) -> Checked:
    submission = validate(read_document(source, facts, piping_system))
    sources = [source, facts] if facts else [source]
    return Checked(laid_out(submission), check_submission(submission, sources, book, lang, advise=advise, brief=brief))


def check_submission(
    submission: Submission,
    sources: Sequence[Source],
    book: RuleBook,
    lang: Language,
    *,
    advise: bool = True,
    brief: Container[str] = (),
) -> Result:
    """`advise=False` spares the search for the causes and remedies of failures.

    So does a verdict in `brief`, whose result keeps one passing finding for each rule and is not fit for a report.
    """
    facts = DesignFacts(analyse(laid_out(submission)))
    judgements = list(judge(facts, book))
    if verdict_of(judgement.status for judgement in judgements) in brief:
        passes = {judgement.rule.entry.id: judgement for judgement in judgements if judgement.status == "pass"}
        judgements = [*(judgement for judgement in judgements if judgement.status != "pass"), *passes.values()]
        advise = False
    findings = findings_of(judgements, facts, book, lang)
    if advise and any(judgement.status == "fail" for judgement in judgements):
        # Imported on use: a design that passes pays nothing for it.
        from checker.advice import advised

        findings = advised(findings, judgements, facts, book, lang)
    return result_of(findings, judgements, facts, book, [_input_file(source) for source in sources], lang)


def _input_file(source: Source) -> InputFile:
    # Only the last part of the path, so that a result does not depend on where the file lay.
    name = PureWindowsPath(source.name).name.encode("utf-8", "replace").decode()
    return InputFile(name=name, sha256=source.sha256)
