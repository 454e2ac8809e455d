"""Stands in for the browser, and notes what it is asked to open."""

import os
import sys
from pathlib import Path

if __name__ == "__main__":
    with Path(os.environ["OPENED_LOG"]).open("a", encoding="utf-8") as log:
        print(sys.argv[1], file=log)
