"""A Japanese Windows 10 under Wine, in a folder of its own. What Wine lacks is made up for here, never in the zip."""

import contextlib
import os
import select
import shutil
import subprocess
import zipfile
from collections.abc import Iterator, Mapping
from pathlib import Path

from tools.windows.build import run

COMPILER = "x86_64-w64-mingw32-gcc"
_LOCALE = "ja_JP.UTF-8"
# numpy needs Microsoft's ucrt. The rest would wait for a click, or add to the desktop's menus.
_OVERRIDES = "ucrtbase=n,b;winedbg.exe,winemenubuilder.exe,mshtml=d"


class Wine:
    def __init__(self, folder: Path, ucrt: Path) -> None:
        self.drive, self._ucrt = folder / "prefix" / "drive_c", ucrt
        # Nothing else of this machine's environment gets in, so no other Python and no proxy does.
        self._environment = {
            "PATH": os.environ["PATH"],
            "HOME": str(folder),
            "WINEPREFIX": str(self.drive.parent),
            "WINEDEBUG": "-all",
            "WINEDLLOVERRIDES": _OVERRIDES,
            "LOCPATH": str(folder),
            "LC_ALL": _LOCALE,
        }

    def python(
        self, *command: str | Path, cwd: Path, seconds: float = 900, variables: Mapping[str, str] | None = None
    ) -> int:
        """Shows the output as it comes. Under Wine, Python cannot start with a file of Linux's for its output."""
        with subprocess.Popen(
            ["timeout", str(seconds), "wine", *command],
            cwd=cwd,
            env={**self._environment, "PYTHONIOENCODING": "utf-8", **(variables or {})},
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
        ) as process:
            assert process.stdout
            # Not until the pipe closes: a process that was left behind would hold it open.
            while (is_ready := select.select([process.stdout], [], [], 1)[0]) or process.poll() is None:
                if is_ready and not os.write(1, os.read(process.stdout.fileno(), 4096)):
                    break
        return process.returncode

    def run(self, *command: str, check: bool = True) -> None:
        quiet = subprocess.DEVNULL
        subprocess.run(
            command, env=self._environment, check=check, timeout=600, stdin=quiet, stdout=quiet, stderr=quiet
        )

    def path(self, path: Path) -> str:
        return "C:\\" + "\\".join(path.relative_to(self.drive).parts)

    def unzip(self, archive: Path, name: str) -> Path:
        with zipfile.ZipFile(archive) as opened:
            opened.extractall(self.drive / name)
        python = self.drive / name / "python"
        shutil.copy(self._ucrt, python)
        # It calls a function of propsys.dll that Wine 8 lacks. Python does without it.
        (python / "DLLs" / "_wmi.pyd").unlink()
        return python.parent

    def open_with(self, command: str) -> None:
        """Makes `command` the browser."""
        self.run("wine", "reg", "add", r"HKCR\.html", "/ve", "/d", "htmlfile", "/f")
        for kind in ("http", "htmlfile"):
            self.run("wine", "reg", "delete", rf"HKCR\{kind}\shell\open", "/f", check=False)
            self.run("wine", "reg", "add", rf"HKCR\{kind}\shell\open\command", "/ve", "/d", command, "/f")


@contextlib.contextmanager
def started(folder: Path, ucrt: Path) -> Iterator[Wine]:
    """On leaving, it ends the processes of this prefix and no others."""
    wine = Wine(folder, ucrt)
    wine.drive.parent.mkdir(parents=True)
    run("localedef", "-i", "ja_JP", "-f", "UTF-8", folder / _LOCALE)
    try:
        # Or it would start again, with all its services, for each command.
        wine.run("wineserver", "--persistent")
        # With mscoree it would offer to download .NET. PowerShell brings its own, but needs mscoree.
        wine.run("env", f"WINEDLLOVERRIDES={_OVERRIDES};mscoree=d", "wine", "wineboot", "--init")
        wine.run("wine", "winecfg", "-v", "win10")
        library = wine.drive / "windows" / "system32" / "bcryptprimitives.dll"
        if not library.exists():
            run(COMPILER, "-shared", "-o", library, Path(__file__).with_name("process_prng.c"), "-ladvapi32")
        yield wine
    finally:
        wine.run("wineserver", "--kill", check=False)
        wine.run("wineserver", "--wait", check=False)
