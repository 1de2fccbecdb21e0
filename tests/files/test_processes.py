import os
import signal
import subprocess
import sys
from functools import partial

import pytest

import probbank
from probbank.errors import ProbbankError
from probbank.files import processes
from probbank.files.output import staged_output
from probbank.files.processes import forking_allowed, in_parallel
from tests.support import run


@pytest.fixture
def forks(monkeypatch):
    """Counts them, and lets none succeed, as on a machine at its limit of processes."""
    calls = []

    def fork():
        calls.append(1)
        raise BlockingIOError

    monkeypatch.setattr(os, "fork", fork, raising=False)
    monkeypatch.setattr(processes, "cores", lambda: 2)
    monkeypatch.setattr(processes.threading, "active_count", lambda: 1)
    return calls


@forking_allowed()
def test_results_keep_their_order():
    assert in_parallel([partial(pow, each, 3) for each in range(200)]) == [each**3 for each in range(200)]


@forking_allowed()
def test_the_first_failure_is_the_one_raised():
    def job(number):
        if number in (3, 4):
            raise ProbbankError(f"Job {number}.")

    with pytest.raises(ProbbankError, match="Job 3"):
        in_parallel([partial(job, each) for each in range(9)])


@forking_allowed()
def test_the_jobs_of_a_process_that_dies_are_done_again():
    ours = os.getpid()

    def job(number):
        return sum(range(20_000)) and number if os.getpid() == ours else os._exit(1)

    assert in_parallel([partial(job, each) for each in range(100)]) == list(range(100))


@pytest.mark.skipif(sys.platform != "linux", reason="Only there does an export fork.")
def test_only_the_command_line_forks_unasked(forks, tmp_path, monkeypatch):
    names = ["vessel-sphere", "rod-allowable-load"]
    probbank.export_files(names, "moodle", n=1, out=tmp_path)
    assert not forks
    run("export", *names, "--to", "moodle", "-n", 1, "--out", tmp_path)
    assert forks
    forks.clear()
    in_parallel([int, int])
    assert not forks
    monkeypatch.setenv("PROBBANK_FORK", "1")
    probbank.export_files(names, "moodle", n=1, out=tmp_path)
    assert forks
    forks.clear()
    monkeypatch.setattr(signal, "getsignal", lambda _: signal.SIG_IGN)
    in_parallel([int, int])
    assert not forks


def test_a_host_with_no_python_to_start_is_told_so(tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "executable", "")
    with pytest.raises(ProbbankError, match="Cannot start Python"):
        probbank.export_files("vessel-sphere", "canvas", n=1, out=tmp_path)


@pytest.mark.skipif(sys.platform != "linux", reason="Only there does an export fork.")
def test_the_next_export_clears_a_killed_one_away_but_not_a_running_one(tmp_path):
    script = f"""
import os, pathlib, time
from probbank.files import processes
from probbank.files.output import staged_output
ours, processes.cores = os.getpid(), lambda: 2
def job():
    if os.getpid() != ours:  # a helper, which outlives the export
        print(flush=True)
    time.sleep(10)
with staged_output(pathlib.Path({str(tmp_path)!r})) as output, processes.forking_allowed():
    output.path("half").write_text("x")
    processes.in_parallel([job, job])
"""
    with subprocess.Popen(
        [sys.executable, "-c", script], stdin=subprocess.PIPE, stdout=subprocess.PIPE
    ) as other:
        other.stdout.readline()
        with staged_output(tmp_path):
            pass
        assert len(list(tmp_path.glob("*/half"))) == 1
        other.kill()
    with staged_output(tmp_path):
        pass
    assert list(tmp_path.iterdir()) == []
