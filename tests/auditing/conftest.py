import os
from pathlib import Path

import pytest

from tests.support.designs import ROOT


@pytest.fixture
def checked(tmp_path, monkeypatch):
    """Switches on faulty_workers/. Each call gives the names that workers have begun to check since the last."""
    log = tmp_path / "checked.log"
    log.touch()
    monkeypatch.setenv("CHECKED_LOG", str(log))
    monkeypatch.setenv("PYTHONPATH", os.pathsep.join(map(str, (Path(__file__).parent / "faulty_workers", ROOT))))

    def take():
        names = log.read_text(encoding="utf-8").splitlines()
        log.write_text("")
        return sorted(names)

    return take
