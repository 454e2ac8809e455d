"""Coverage-guided fuzzing of the IFC reader, from the examples. It needs atheris.

    python -m tools.fuzzing.ifc step FOLDER -max_total_time=240     # or xml

A model must be read or refused. FOLDER keeps the inputs that reached new code, and any that did neither.
"""

import importlib
import random
import sys
from pathlib import Path

EXAMPLES = Path(__file__).parents[2] / "examples" / "ifc"
_FORMS = {"step": ("*.ifc",), "xml": ("*.ifcxml", "*.xml")}


def main(form: str, folder: str, *options: str) -> None:
    atheris = importlib.import_module("atheris")
    with atheris.instrument_imports(include=["checker.readers.ifc"]):
        importlib.import_module("checker.readers.ifc.extraction")
    from checker.files import read_source

    tests = importlib.import_module("tests.readers.ifc.test_damage")
    damaged, read_or_refused = tests.damaged, tests.read_or_refused
    facts = read_source(EXAMPLES / "office_loop.with.json")
    Path(folder).mkdir(exist_ok=True)
    for example in (path for pattern in _FORMS[form] for path in EXAMPLES.glob(pattern)):
        Path(folder, example.name).write_bytes(example.read_bytes())

    def mutate(content: bytes, most: int, seed: int) -> bytes:
        """Changed bytes seldom get past the syntax, so most changes are to figures, references and classes."""
        chance = random.Random(seed)
        changed: bytes = (
            damaged(content, chance) if content and chance.random() < 0.8 else atheris.Mutate(content, most)
        )
        return changed[:most]

    arguments = [sys.argv[0], folder, f"-artifact_prefix={folder}/", "-timeout=20", *options]
    atheris.Setup(arguments, lambda content: read_or_refused(content, facts), custom_mutator=mutate)
    atheris.Fuzz()


if __name__ == "__main__":
    main(*sys.argv[1:])
