"""What a request from the page holds."""

from collections.abc import Iterable
from typing import TypeVar

from flask import request
from pydantic import BaseModel, ValidationError
from werkzeug.exceptions import BadRequest

from checker.files import Source

Model = TypeVar("Model", bound=BaseModel)


class Asked(BaseModel):
    """What one action needs beside the design: a layout's particulars, a decision, or a letter's heading."""

    fields: dict[str, str] = {}
    chosen: list[str] = []


class Typed(BaseModel):
    """What was typed on the page. It comes as a file of JSON, since a form's fields are small."""

    answers: dict[str, str] = {}
    taught: dict[str, str] = {}
    draft: dict[str, list[dict[str, str]]] | None = None


def chosen(name: str, choices: Iterable[str]) -> str:
    if request.args[name] not in choices:
        raise BadRequest
    return request.args[name]


def uploads(field: str) -> list[Source]:
    return [Source(file.filename, file.read()) for file in request.files.getlist(field) if file.filename]


def upload(field: str) -> Source | None:
    return next(iter(uploads(field)), None)


def required(field: str) -> Source:
    if found := upload(field):
        return found
    raise BadRequest


def parsed(field: str, model: type[Model]) -> Model:
    found = upload(field)
    try:
        return model.model_validate_json(found.content) if found else model()
    except ValidationError as error:
        raise BadRequest from error
