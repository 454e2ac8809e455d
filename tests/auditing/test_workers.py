"""Workers that misbehave, and executors."""

import multiprocessing
import subprocess
import sys
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor

import pytest

import checker
from checker.auditing import fingerprints
from tests.auditing.archives import FACTS, FAILING, MODEL, PASSING, contents, fill, mixed, results, verdicts


@pytest.fixture(scope="module")
def audited(tmp_path_factory):
    folder = tmp_path_factory.mktemp("local")
    archive = fill(folder / "a", mixed(4) | {"m.ifcxml": MODEL, "m.with.json": FACTS, "cut.json": PASSING[:99]})
    checker.audit(archive, folder / "out", jobs=1)
    return archive, contents(folder / "out")


def test_a_worker_that_dies_hangs_or_raises_costs_that_file_alone(tmp_path, checked):
    lost = {"always-dies.json": "ended abruptly", "always-hangs.json": "limit of 2 seconds", "raises.json": "ZeroDiv"}
    kept = ("a.json", "dies-once.json", "prints.json", "z.json")
    archive, output = fill(tmp_path / "a", dict.fromkeys([*lost, *kept], FAILING)), tmp_path / "out"
    checker.audit(archive, output, jobs=2, time_limit=2, reports="none")
    assert verdicts(output) == {f"a/{name}": "unreadable" if name in lost else "fail" for name in [*lost, *kept]}
    for name, words in lost.items():
        assert words in results(output)[f"a/{name}"]["problems"][0]
    assert checked() == sorted([*lost, *kept, "always-dies.json", "dies-once.json"])

    # The machine may have been at fault, so the next run tries them again.
    with pytest.MonkeyPatch.context() as sound_workers:
        sound_workers.delenv("PYTHONPATH")
        summary = checker.audit(archive, output, jobs=1, reports="none")
    assert (summary.counts["fail"], summary.reused) == (7, 4)


def test_a_script_needs_no_main_guard_where_processes_are_spawned(tmp_path, audited):
    archive, expected = audited
    script = "import multiprocessing, sys, checker\nmultiprocessing.set_start_method('spawn')\n"
    fill(tmp_path, {"script.py": f"{script}checker.audit(*sys.argv[1:], jobs=1)\n".encode()})
    subprocess.run([sys.executable, tmp_path / "script.py", archive, tmp_path / "out"], check=True)
    assert contents(tmp_path / "out") == expected


@pytest.mark.filterwarnings("error:The executor failed")
def test_a_pool_of_spawned_processes_gives_the_same_files(tmp_path, audited):
    archive, expected = audited
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        checker.audit(archive, tmp_path, executor=pool)
    assert contents(tmp_path) == expected


@pytest.mark.filterwarnings("error:The executor failed")
def test_a_dask_cluster_gives_the_same_files(tmp_path, audited):
    distributed = pytest.importorskip("distributed", reason="needs dask[distributed]: install .[dev]")
    archive, expected = audited
    loopback = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0", "worker_dashboard_address": "127.0.0.1:0"}
    with (
        distributed.LocalCluster(n_workers=2, threads_per_worker=1, protocol="tcp://", **loopback) as cluster,
        distributed.Client(cluster) as client,
    ):
        checker.audit(archive, tmp_path, executor=client.get_executor())
        assert sum(client.run(lambda dask_worker: dask_worker.state.executed_count).values()) == 6
    assert contents(tmp_path) == expected


def test_what_a_broken_executor_cannot_take_is_checked_here(tmp_path, audited):
    class Failing(ThreadPoolExecutor):
        def submit(self, *task):
            future = super().submit(int, "lost")
            self.shutdown()
            return future

    archive, expected = audited
    with pytest.warns(RuntimeWarning, match="checked on this machine"):
        checker.audit(archive, tmp_path, executor=Failing())
    assert contents(tmp_path) == expected


def test_a_worker_with_another_program_stops_the_audit(tmp_path, audited, monkeypatch):
    monkeypatch.setattr(fingerprints, "program_digest", lambda: "another")
    with ThreadPoolExecutor(1) as pool, pytest.raises(checker.InputError, match="another copy of haikan"):
        checker.audit(audited[0], tmp_path, executor=pool)
