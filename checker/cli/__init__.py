"""The `haikan` command. Each module in commands/ is one subcommand."""

import argparse
import importlib
import os
import pkgutil
import sys
from collections.abc import Sequence

from checker.cli import commands
from checker.cli.options import EXIT_UNREADABLE, add_language, language_of
from checker.cli.streams import set_up_streams
from checker.errors import InputError
from checker.version import __version__
from checker.wording import say

EXIT_INTERRUPTED = 130


def main(arguments: Sequence[str] | None = None) -> int:
    set_up_streams()
    arguments = sys.argv[1:] if arguments is None else list(arguments)
    lang = language_of(arguments)
    parser = argparse.ArgumentParser(prog="haikan", description=say("cli.about", lang), epilog=say("cli.codes", lang))
    parser.add_argument("--version", action="version", version=f"haikan {__version__}", help=say("cli.version", lang))
    add_language(parser, lang)
    subcommands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    names = [module.name for module in pkgutil.iter_modules(commands.__path__)]
    # Loading only the command that was asked for keeps start-up short.
    for name in [name for name in names if arguments[:1] == [name]] or names:
        command = importlib.import_module(f"{commands.__name__}.{name}")
        about = command.ABOUT.render(lang)
        subparser = subcommands.add_parser(name, help=about, description=about, allow_abbrev=False)
        command.add_arguments(subparser, lang)
        add_language(subparser, lang)
        subparser.set_defaults(run=command.run)
    options = parser.parse_args(arguments)
    try:
        code: int = options.run(options, lang)
    except InputError as error:
        print(error.describe(lang), file=sys.stderr)
        return EXIT_UNREADABLE
    except KeyboardInterrupt:
        return EXIT_INTERRUPTED
    except Exception as error:
        # Left alone, Python would exit with 1, which reads as a verdict.
        if os.environ.get("HAIKAN_TRACEBACK"):
            raise
        print(say("cli.internal_error", lang, detail=repr(error)), file=sys.stderr)
        return EXIT_UNREADABLE
    return code
