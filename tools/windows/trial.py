"""Builds the zip from a fresh clone of the last commit, and tries it under Wine: `python -m tools.windows.trial`."""

import argparse
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

from tools.windows import wine
from tools.windows.build import PACKAGES, ROOT, Builder, build, fetch, require, run

_FOLDER = "予防課 共有/審査 ソフト (新)"
_DUMPER = "x86_64-w64-mingw32-objdump"
# Those that the zip may leave to Windows 10. Wine has more, and so would hide the lack of one.
_IN_WINDOWS = re.compile(
    r"api-ms-win-.*|(advapi32|bcrypt|bcryptprimitives|cabinet|crypt32|gdi32|iphlpapi|kernel32|msi|ntdll|ole32|oleaut32"
    r"|propsys|rpcrt4|shell32|shlwapi|ucrtbase|user32|userenv|version|winmm|ws2_32)\.dll"
)
_PYTEST_OPTIONS = ("-q", "--tb=short", "-p", "tools.windows.pytest_wine")
_SUITE_SECONDS = 3600


def missing_libraries(top: Path) -> set[str]:
    """The DLLs that something in the folder loads, and that are neither in it nor part of Windows."""
    binaries = [path for path in top.rglob("*") if path.suffix.lower() in (".dll", ".pyd", ".exe")]
    with subprocess.Popen([_DUMPER, "-p", *binaries], stdout=subprocess.PIPE) as dump:
        needed = {line.split()[-1].decode().lower() for line in dump.stdout or () if b"DLL Name:" in line}
    if not needed:
        raise OSError(f"{_DUMPER} listed no libraries")
    return {name for name in needed - {path.name.lower() for path in binaries} if not _IN_WINDOWS.fullmatch(name)}


def trial(scratch: Path, is_quick: bool) -> bool:
    builder = Builder(scratch)
    with wine.started(scratch / "wine", builder.conda / "ucrtbase.dll") as windows:
        clone, results = windows.drive / "clone", windows.drive / "linux results"
        run("git", "-c", "advice.detachedHead=false", "clone", "--quiet", ROOT, clone)
        archive = build(builder, clone, scratch, with_ifc=True)
        print(f"{archive.name}: {archive.stat().st_size / 1e6:.0f} MB", flush=True)
        home = windows.unzip(archive, _FOLDER)
        if missing := missing_libraries(home):
            sys.exit(f"The zip lacks {', '.join(sorted(missing))}.")

        script, from_clone = clone / "tests" / "windows" / "results.py", os.environ | {"PYTHONPATH": str(clone)}
        subprocess.run([sys.executable, script, clone, results], env=from_clone, check=True, stdout=subprocess.DEVNULL)
        browser = (windows.path(path) for path in (home / "python" / "python.exe", script.with_name("browser.py")))
        windows.open_with('"{}" "{}" "%1"'.format(*browser))

        # pytest runs on a second copy, which heeds PYTHONPATH as the tests expect. The first stays as it is shipped.
        tester = windows.unzip(archive, "tester")
        next((tester / "python").glob("*._pth")).unlink()
        builder.install(tester / PACKAGES, "pytest", "pytest-xdist", "jsonschema")
        pytest: list[str | Path] = [tester / "python" / "python.exe", "-m", "pytest", *_PYTEST_OPTIONS]
        scene = {"HAIKAN_UNZIPPED": windows.path(home), "HAIKAN_LINUX_RESULTS": windows.path(results)}
        if not is_quick:
            fetch(windows.drive / "shell", "--platform", "win-64", "powershell=7.5")
            scene["HAIKAN_POWERSHELL"] = windows.path(windows.drive / "shell" / "powershell" / "pwsh.exe")
        codes = [windows.python(*pytest, "-n0", "tests/windows", cwd=clone, variables=scene)]
        if not is_quick:
            codes.append(windows.python(*pytest, cwd=clone, seconds=_SUITE_SECONDS))
    return not any(codes)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--quick", action="store_true", help="try the zip, without PowerShell and the test suite")
    options = parser.parse_args()
    require("git", "micromamba", "wine", "wineserver", "localedef", wine.COMPILER, _DUMPER)
    with tempfile.TemporaryDirectory() as scratch:
        sys.exit(0 if trial(Path(scratch), options.quick) else 1)


if __name__ == "__main__":
    main()
