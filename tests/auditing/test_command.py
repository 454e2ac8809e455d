import pytest

import checker
from checker.cli import main
from tests.auditing.archives import FAILING, PASSING, TO_REVIEW, fill, verdicts, zipped


def audit(path, output, *options):
    return main(["audit", str(path), "-o", str(output), "--jobs", "1", "--lang", "en", *options])


def test_the_exit_code_is_that_of_the_worst_result(tmp_path, capsys):
    files = {"fail.json": FAILING, "unreadable.zip": b"PK", "review.json": TO_REVIEW, "pass.json": PASSING}
    archive, codes = fill(tmp_path / "a", files | {"notes.txt": b"notes"}), []
    for name in files:
        codes.append(audit(archive, tmp_path / "out", "--reports", "none"))
        (archive / name).unlink()
    assert codes == [1, 2, 3, 0]
    assert capsys.readouterr().out.startswith("Submissions: 4. Fail 1, unreadable 1, needs review 1, pass 1.\n")
    assert audit(archive, tmp_path / "out") == 2
    assert "No submission was found. Other files ignored: 1." in capsys.readouterr().err


def test_a_pattern_that_the_shell_left_alone_is_expanded(tmp_path):
    fill(tmp_path / "[a]", {"1.zip": b"", "2.zip": zipped({"d.json": b"{"})[:-9], "3.json": PASSING})
    audit(tmp_path / "[a]" / "*.zip", tmp_path / "out")
    assert verdicts(tmp_path / "out") == {"1.zip": "unreadable", "2.zip": "unreadable"}


@pytest.mark.parametrize("option", [["--jobs", "0"], ["--jobs", "1.5"], ["--time-limit", "nan"]])
def test_a_number_that_cannot_be_used_is_refused(tmp_path, capsys, option):
    with pytest.raises(SystemExit, match="2"):
        audit(tmp_path, tmp_path / "out", *option)
    assert "Give a number above 0" in capsys.readouterr().err


@pytest.mark.parametrize("option", [{"jobs": 0}, {"time_limit": 0}, {"reports": "some"}, {"lang": "fr"}])
def test_the_function_refuses_a_wrong_argument_before_it_writes(tmp_path, option):
    with pytest.raises(ValueError, match=next(iter(option))):
        checker.audit(tmp_path, tmp_path / "out", **option)
    assert not (tmp_path / "out").exists()


def test_progress_rises_to_all_the_files_known(tmp_path):
    told = []
    archive = fill(tmp_path / "a", {"1.json": PASSING, "z.zip": zipped({"2.json": PASSING, "3.pdf": b""})})
    checker.audit(archive, tmp_path / "out", jobs=1, progress=lambda done, known: told.append((done, known)))
    assert (told[0], told[-1]) == ((0, 2), (4, 4))
    assert told == sorted(told)
