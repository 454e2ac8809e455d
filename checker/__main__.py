"""The `haikan` process. These settings are for a process of our own, so the library leaves them alone."""

import gc
import os
import sys
from pathlib import Path
from typing import TextIO

_ALLOCATIONS_BETWEEN_COLLECTIONS = 200_000


def run(portable_folder: Path | None = None) -> None:
    """`portable_folder` holds haikan.exe, if that is what started the process."""
    # Our matrices are too small to gain from threads, which an audit's workers would only fight over.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Looking for pydantic's plugins reads the metadata of every installed package.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    gc.set_threshold(_ALLOCATIONS_BETWEEN_COLLECTIONS)

    from checker.cli import main
    from checker.cli.options import EXIT_UNREADABLE

    if sys.stderr is None:
        # It was closed, and `print` would send messages to standard output instead.
        sys.stderr = Path(os.devnull).open("w", encoding="utf-8")  # noqa: SIM115
    code: int | str | None
    try:
        if portable_folder:
            from checker.cli.launcher import launch

            code = launch(sys.argv[1:], portable_folder)
        else:
            code = main()
    except SystemExit as stop:
        code = stop.code
    except OSError:
        if os.environ.get("HAIKAN_TRACEBACK"):
            raise
        # Not even a message could be written. Left alone, Python would exit with 1, which reads as a verdict.
        code = EXIT_UNREADABLE
    if not all([_flushed(stream) for stream in (sys.stdout, sys.stderr) if stream]):  # noqa: C419
        code = EXIT_UNREADABLE
    # Spares a last collection of everything on the way out.
    gc.freeze()
    sys.exit(code)


def _flushed(stream: TextIO) -> bool:
    """What cannot be written is dropped, or Python would try again on exit and end with a code of its own."""
    try:
        stream.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
        return False
    return True


if __name__ == "__main__":
    run()
