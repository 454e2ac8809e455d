"""Why the server gives no file."""

import os
import traceback
from http import HTTPStatus

from checker.errors import InputError
from checker.models import Bilingual
from checker.wording import Text, Translatable


class Declined(Exception):
    """`lacking` are the fields that a contractor's sheet does not state, for the page to ask for."""

    def __init__(self, status: HTTPStatus, cause: Translatable, lacking: tuple[str, ...] = ()) -> None:
        super().__init__(status, cause, lacking)
        self.status, self.cause, self.lacking = status, cause, lacking


def not_on_the_sheet(place: object) -> str:
    """The path of the field, if a problem's place says that a contractor's sheet does not state it."""
    return str(place.values["path"]) if isinstance(place, Text) and place.key == "sheets.not_found" else ""


def declined_for(error: Exception) -> Declined:
    """In the words of the terminal, and in a form that can be sent from one process to another."""
    if isinstance(error, Declined):
        return error
    if isinstance(error, InputError):
        lacking = {not_on_the_sheet(problem.place) for problem in error.problems} - {""}
        cause = Bilingual(ja=error.describe("ja"), en=error.describe("en"))
        return Declined(HTTPStatus.UNPROCESSABLE_ENTITY, cause, tuple(sorted(lacking)))
    if os.environ.get("HAIKAN_TRACEBACK"):
        traceback.print_exception(error)
    return Declined(HTTPStatus.INTERNAL_SERVER_ERROR, Text("cli.internal_error", detail=repr(error)))
