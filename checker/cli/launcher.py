"""haikan.exe of the portable zip. It turns a double-click, or what is dropped on it, into a command."""

import contextlib
import hashlib
import mmap
import os
import sys
import webbrowser
from collections.abc import Sequence
from pathlib import Path

from checker.auditing.archive.kinds import FACTS_ENDINGS, is_facts
from checker.auditing.output.layout import INDEX
from checker.cli import EXIT_INTERRUPTED, main
from checker.cli.options import EXIT_UNREADABLE, language_of, print_text
from checker.cli.streams import set_up_streams
from checker.files import long_path
from checker.wording import Language, printable, say

# Folders beside haikan.exe, for those who cannot type an option.
_OPTION_OF_FOLDER = {"local-rules": "--rules", "layouts": "--layouts"}
_SPARE_FOLDER = "haikan-results"
# Browsers open no path of over 259 characters, and an audit's reports lie up to 71 below its folder.
_LONGEST_OUTPUT = 185
_LONGEST_NAME = 60
_ADDRESS_BYTES = 64


def launch(arguments: Sequence[str], home: Path) -> int:
    """Explorer gives whole paths, and no command is one, so anything else is an ordinary command line."""
    if not all(Path(argument).is_absolute() for argument in arguments):
        return main(arguments)
    set_up_streams()
    lang, options = language_of(()), []
    for name, option in _OPTION_OF_FOLDER.items():
        if (home / name).is_dir():
            options += [option, str(home / name)]
            _tell("launcher.using", lang, path=home / name)
    code = _examine(list(map(Path, arguments)), options, lang) if arguments else _open_page(home, options, lang)
    if code == EXIT_UNREADABLE and _window_ends_with_us():
        _tell("launcher.press_enter", lang)
        with contextlib.suppress(EOFError, KeyboardInterrupt):
            input()
    return code


def _examine(dropped: Sequence[Path], options: Sequence[str], lang: Language) -> int:
    """One design is checked, with its facts file, and anything more is audited. The result opens in the browser."""
    _tell("launcher.checking", lang, names=[path.name or path for path in dropped])
    facts = [path for path in dropped if is_facts(path.name)]
    first, *others = [path for path in dropped if path not in facts] or dropped
    if others or facts[1:] or long_path(first).is_dir() or first.suffix.lower() == ".zip":
        # Another choice of files must not replace the audit of this one.
        output = _place_for(min(dropped), f"+{_digest(sorted(dropped))}.haikan" if dropped[1:] else ".haikan")
        command, result = ["audit", *map(str, dropped)], output / INDEX
    else:
        output = result = _place_for(first, ".haikan.html")
        command = ["check", str(first)]
        for path in [path for path in facts or _facts_beside(first) if path != first][:1]:
            command += ["--with", str(path)]
            _tell("launcher.using", lang, path=path)
    earlier = _stamp(result)
    code = main([*command, "-o", str(output), *options])
    # An audit of unreadable files has an index too. What an earlier run left must never pass for this one's result.
    if code not in (EXIT_UNREADABLE, EXIT_INTERRUPTED) or _stamp(result) != earlier:
        webbrowser.open(str(result))
    return code


def _facts_beside(design: Path) -> list[Path]:
    """As in an audit: a design in JSON is whole, and facts of its name are those of the model that it came from."""
    stems = () if design.suffix.lower() == ".json" else (design.name, design.stem)
    paths = [design.parent / f"{stem}{ending}" for stem in stems for ending in FACTS_ENDINGS]
    return [path for path in paths if os.path.isfile(long_path(path))]  # noqa: PTH113


def _place_for(dropped: Path, ending: str) -> Path:
    """Beside what was dropped. For a disc, a read-only share or a deep folder, in the user's own folder."""
    beside = dropped.parent / f"{dropped.name}{ending}"
    if dropped.name and len(str(beside)) <= _LONGEST_OUTPUT and _takes_files(dropped.parent):
        return beside
    spare = Path.home() / _SPARE_FOLDER
    # If it cannot be made, the command says so.
    with contextlib.suppress(OSError):
        spare.mkdir(exist_ok=True)
    return spare / f"{dropped.name[:_LONGEST_NAME] or 'drive'}-{_digest(dropped)}{ending}"


def _takes_files(folder: Path) -> bool:
    """On Windows `os.access` does not look at permissions."""
    probe = folder / f".{os.urandom(6).hex()}.haikan-draft"
    try:
        probe.touch(exist_ok=False)
        probe.unlink()
    except OSError:
        return False
    return True


def _stamp(path: Path) -> int | None:
    try:
        return path.stat().st_mtime_ns
    except OSError:
        return None


def _open_page(home: Path, options: Sequence[str], lang: Language) -> int:
    """A second double-click leads to the first one's page: at another port the browser would show no kept work."""
    from checker.web.server import address_of, listen

    with _shared_memory(f"haikan-{_digest(home, options)}") as memory:
        if address := memory[:].rstrip(b"\0").decode():
            _tell("launcher.already_open", lang, address=address)
            webbrowser.open(address)
            return 0
        with listen("127.0.0.1", None) as listener:
            port = listener.getsockname()[1]
            memory.write(address_of(listener).encode())
        return main(["serve", "--port", str(port), *options])


def _shared_memory(name: str) -> mmap.mmap:
    """Windows keeps it for one signed-in user, until the last process that holds it ends in whatever way."""
    if sys.platform == "win32":
        return mmap.mmap(-1, _ADDRESS_BYTES, tagname=name)
    return mmap.mmap(-1, _ADDRESS_BYTES)


def _window_ends_with_us() -> bool:
    """With no shell in the console, but only haikan.exe and its Python, a message would vanish unread."""
    if sys.platform == "win32":
        import ctypes

        return bool(ctypes.windll.kernel32.GetConsoleProcessList((ctypes.c_ulong * 2)(), 2) == 2)
    return False


def _digest(*parts: object) -> str:
    return hashlib.sha256(ascii(parts).encode()).hexdigest()[:6]


def _tell(key: str, lang: Language, **values: object) -> None:
    print_text(printable(say(key, lang, **values)) + "\n")
