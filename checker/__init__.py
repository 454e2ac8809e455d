"""haikan recomputes and checks the friction-loss calculation of sprinkler and hydrant piping.

The names in `__all__` are the public interface. Everything in the subpackages is internal.
"""

import importlib
from typing import TYPE_CHECKING, Any

from checker.version import __version__

if TYPE_CHECKING:
    from checker.auditing import audit
    from checker.errors import InputError
    from checker.pipeline import check, load
    from checker.result.models import Result
    from checker.submission.models import Submission

__all__ = ["InputError", "Result", "Submission", "__version__", "audit", "check", "load"]

# Each is imported on first use, so that a command loads only what it needs.
_HOMES = {
    "InputError": "checker.errors",
    "Result": "checker.result.models",
    "Submission": "checker.submission.models",
    "audit": "checker.auditing",
    "check": "checker.pipeline",
    "load": "checker.pipeline",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'checker' has no attribute {name!r}")
    return getattr(importlib.import_module(_HOMES[name]), name)


def __dir__() -> list[str]:
    return list(__all__)
