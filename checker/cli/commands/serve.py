"""`haikan serve`"""

import argparse
import threading

from checker.cli.options import add_layouts, add_rules, print_text
from checker.errors import refusal
from checker.wording import Language, Text, say

ABOUT = Text("web.about")
_PORTS = range(2**16)


def add_arguments(parser: argparse.ArgumentParser, lang: Language) -> None:
    parser.add_argument("--host", default="127.0.0.1", metavar="ADDRESS", help=say("web.host", lang))
    parser.add_argument("--port", type=int, metavar="N", help=say("web.port", lang))
    parser.add_argument("--no-browser", action="store_true", help=say("web.no_browser", lang))
    add_rules(parser, lang)
    add_layouts(parser, lang)


def run(options: argparse.Namespace, lang: Language) -> int:
    import webbrowser

    from checker.readers import layout_files
    from checker.rulebook.book import rule_book
    from checker.web.app import Site
    from checker.web.guard import is_loopback
    from checker.web.server import address_of, listen, serve
    from checker.web.workers import Workers

    if options.port is not None and options.port not in _PORTS:
        raise refusal(f"--port {options.port}", Text("web.no_such_port", most=_PORTS[-1]))
    if not options.host:
        # The socket would take it for every address.
        raise refusal("--host", Text("web.not_this_machine"))
    # A faulty pack is refused now, and not with each design.
    rule_book(options.rules)
    layouts = layout_files(options.layouts)
    listener = listen(options.host, options.port)
    address = address_of(listener)

    def announce() -> None:
        warning = "" if is_loopback(listener.getsockname()[0]) else say("web.shared", lang) + "\n"
        print_text(say("web.serving", lang, address=address) + "\n" + warning)
        if not options.no_browser:
            # Some browsers do not return until they are closed.
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()

    with listener:
        serve(Site(Workers(), options.host, options.lang, options.rules, layouts, Workers()), listener, announce)
    return 0
