"""The `haikan` process. These settings are for a process of our own, so the library leaves them alone."""

import gc
import os
import sys

_ALLOCATIONS_BETWEEN_COLLECTIONS = 200_000


def run() -> None:
    # Our matrices are too small to gain from threads, which an audit's workers would only fight over.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Looking for pydantic's plugins reads the metadata of every installed package.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    gc.set_threshold(_ALLOCATIONS_BETWEEN_COLLECTIONS)

    from checker.cli import main

    code = main()
    # Spares a last collection of everything on the way out.
    gc.freeze()
    sys.exit(code)


if __name__ == "__main__":
    run()
