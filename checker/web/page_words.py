"""Problems in the words of the page: its own buttons where the terminal names a command."""

from checker.errors import InputError, Problem
from checker.wording import Text, catalogue


def for_the_page(error: InputError) -> InputError:
    return InputError(map(reworded, error.problems))


def reworded(problem: Problem) -> Problem:
    place, cause = problem.place, problem.cause
    return Problem(
        problem.file,
        _reworded(place) if isinstance(place, Text) else place,
        _reworded(cause) if isinstance(cause, Text) else cause,
    )


def _reworded(text: Text) -> Text:
    """web.yaml's `instead.KEY` takes the place of the message KEY."""
    values = {name: _reworded(value) if isinstance(value, Text) else value for name, value in text.values.items()}
    return Text(f"web.instead.{text.key}" if f"instead.{text.key}" in catalogue("web") else text.key, **values)
