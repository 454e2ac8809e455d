"""`python results.py CHECKOUT FOLDER` writes the JSON result of every example and sample sheet, in both languages."""

import os
import sys
from pathlib import Path

from checker.cli import main


def checks(root):
    """Each as the folder to run in and the arguments. Only names are given, since a result holds them."""
    examples = root / "examples"
    for path in sorted([*examples.rglob("*"), *(root / "tests" / "sheets" / "samples").glob("[gt]*")]):
        if path.is_file() and path.suffix != ".yaml" and ".with." not in path.name:
            facts = path.with_name(f"{path.stem}.with.json")
            name = "-".join(path.relative_to(root).parts)
            yield name, path.parent, [path.name, *(["--with", facts.name] if facts.exists() else [])]
    yield "local-rules", examples, ["office.json", "--rules", "local-rules"]
    yield "layout", examples / "sheets", ["hydrants_faulty.xlsx", "--layouts", "layout.yaml"]


if __name__ == "__main__":
    checkout, output = (Path(argument).absolute() for argument in sys.argv[1:])
    output.mkdir()
    for name, folder, arguments in checks(checkout):
        os.chdir(folder)
        for lang in ("ja", "en"):
            if main(["check", *arguments, "--lang", lang, "-o", str(output / f"{name}.{lang}.json")]) == 2:
                sys.exit(f"{name} was not read")
