"""On PYTHONPATH, makes an audit's workers note each file that they check, and misbehave on those named for it."""

import os
import sys
import time
from pathlib import Path


def _misbehaving(check_source, log):
    def check(source, *arguments, **options):
        is_first_try = source.name not in log.read_text(encoding="utf-8").splitlines()
        with log.open("a", encoding="utf-8") as file:
            print(source.name, file=file)
        if "always-dies" in source.name or ("dies-once" in source.name and is_first_try):
            os._exit(9)
        if "always-hangs" in source.name or ("hangs-once" in source.name and is_first_try):
            log.with_name("hanging").write_text(str(os.getpid()))
            time.sleep(600)
        if "raises" in source.name:
            raise ZeroDivisionError
        if "prints" in source.name:
            print("noise from a library", flush=True)
        return check_source(source, *arguments, **options)

    return check


if sys.argv[0] == "-c":
    import checker.pipeline

    checker.pipeline.check_source = _misbehaving(checker.pipeline.check_source, Path(os.environ["CHECKED_LOG"]))
