"""A pytest plugin that makes up for Wine's ways in the tests' own process."""

import sys

if sys.platform == "win32":
    import _winapi
    import ctypes

    # Wine 8 lacks it. `shutil.copy2` does without.
    vars(_winapi).pop("CopyFile2", None)
    # The first to ask for a desktop starts Wine's, which would hold that process's pipes open for ever.
    ctypes.windll.user32.GetDesktopWindow()
