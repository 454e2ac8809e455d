import os

from tests.support.browser import browser, page

__all__ = ["browser", "page"]

# These need the unzipped zip, which tools/windows/trial.py provides.
collect_ignore = [] if "HAIKAN_UNZIPPED" in os.environ else ["windows"]

# With it set, each worker and command that a test starts would compile haikan afresh.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
# Commands speak the language of the machine, and tests expect English.
os.environ["LC_ALL"] = "C.UTF-8"
