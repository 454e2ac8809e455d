"""Each module here is a subcommand of its name, with `ABOUT`, `add_arguments(parser, lang)` and `run(options, lang)`.

`haikan --help` loads them all, so each imports what it needs inside `run`.
"""
