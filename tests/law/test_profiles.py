"""A table that is incomplete, or has a key that nothing reads, is refused when it is loaded."""

import pytest
import yaml

from checker import InputError
from checker.law import tables
from checker.law.systems import Profile
from tests.support.designs import ROOT

TEXT = (ROOT / "rules" / "tables" / "systems.yaml").read_text(encoding="utf-8")


def load(tmp_path, monkeypatch, text):
    (tmp_path / "tables").mkdir()
    (tmp_path / "tables" / "systems.yaml").write_text(text, encoding="utf-8")
    monkeypatch.setattr(tables, "data_folder", lambda _: tmp_path)
    return tables.load_table("systems", dict[str, Profile])


def test_a_misspelt_key_is_named_with_the_right_one(tmp_path, monkeypatch):
    with pytest.raises(InputError, match=r"systems\.yaml: sprinkler\.counts\[13\]\.more_if_dyr: .*more_if_dry"):
        load(
            tmp_path,
            monkeypatch,
            TEXT.replace("*ordinary}, count: 8, tall: 12, more_if_dry", "*ordinary}, count: 8, more_if_dyr"),
        )


@pytest.mark.parametrize("key", ["counts", "duties", "dry_factor", "tall_from_storeys", "among", "floor_caps_count"])
def test_a_new_type_that_lacks_a_part_is_refused(tmp_path, monkeypatch, key):
    profile = {name: value for name, value in yaml.safe_load(TEXT)["sprinkler"].items() if name != key}
    with pytest.raises(InputError, match=f"drencher.*{key}"):
        load(tmp_path, monkeypatch, yaml.safe_dump({"drencher": profile}))


def test_rows_that_leave_some_design_without_a_count_are_refused(tmp_path, monkeypatch):
    with pytest.raises(InputError, match="incomplete: counts"):
        load(tmp_path, monkeypatch, TEXT.replace("    - {count: 12, more_if_dry: true}\n", ""))
