"""`python -m benchmarks [NAME ...]` prints the measurements as a Markdown table."""

import argparse
import importlib
import os

_NAMES = ("searching", "checking", "advising", "auditing", "ifc_reading", "editing")

if __name__ == "__main__":
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help=f"{', '.join(_NAMES)}; default: all")
    names = parser.parse_args().names or _NAMES
    if unknown := set(names) - set(_NAMES):
        parser.error(f"no such benchmark: {', '.join(sorted(unknown))}")
    # An installed haikan starts from compiled bytecode, as the libraries beside it do.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    print("| Work | Measured | Target | |\n|---|---|---|---|")
    for name in names:
        for label, value, target, met in importlib.import_module(f"benchmarks.{name}").measure():
            figure = f"{value:.2f}" if value < 10 else f"{value:.0f}"
            print(f"| {label} | {figure} | {target} | {'met' if met else 'missed'} |", flush=True)
