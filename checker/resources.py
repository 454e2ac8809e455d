"""Finds the data folders, which sit inside the package in a wheel and beside it in a checkout."""

from pathlib import Path
from typing import Any, Literal

import yaml

_PACKAGE = Path(__file__).resolve().parent
_ROOT = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent

FastYamlLoader: type[yaml.SafeLoader] = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


def data_folder(name: Literal["rules", "schemas", "reports", "examples"]) -> Path:
    return _ROOT / name


def read_shipped_yaml(path: Path) -> Any:
    return yaml.load(path.read_bytes(), Loader=FastYamlLoader)
