"""Why the server gives no file."""

import os
import traceback
from http import HTTPStatus

from checker.errors import InputError
from checker.models import Bilingual
from checker.wording import Text, Translatable


class Declined(Exception):
    def __init__(self, status: HTTPStatus, cause: Translatable) -> None:
        super().__init__(status, cause)
        self.status, self.cause = status, cause


def declined_for(error: Exception) -> Declined:
    """In the words of the terminal, and in a form that can be sent from one process to another."""
    if isinstance(error, Declined):
        return error
    if isinstance(error, InputError):
        return Declined(HTTPStatus.UNPROCESSABLE_ENTITY, Bilingual(ja=error.describe("ja"), en=error.describe("en")))
    if os.environ.get("HAIKAN_TRACEBACK"):
        traceback.print_exception(error)
    return Declined(HTTPStatus.INTERNAL_SERVER_ERROR, Text("cli.internal_error", detail=repr(error)))
