import os
import sys

import pytest

from tests.support.browser import browser, page

__all__ = ["browser", "page"]

# These need the unzipped zip, which tools/windows/trial.py provides.
collect_ignore = [] if "HAIKAN_UNZIPPED" in os.environ else ["windows"]

# With it set, each worker and command that a test starts would compile haikan afresh.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
# Commands speak the language of the machine, and tests expect English.
os.environ["LC_ALL"] = "C.UTF-8"

NOT_UNDER_WINE = {
    "test_every_file_gets_a_name_of_its_own_that_windows_takes": "Linux beneath Wine cuts a name at 255 bytes",
}


def pytest_runtest_setup(item):
    if sys.platform == "win32" and "WINEPREFIX" in os.environ and item.name in NOT_UNDER_WINE:
        pytest.skip(NOT_UNDER_WINE[item.name])
