import os
import subprocess
import sys
from functools import partial

import pytest

from probbank.errors import ProbbankError
from probbank.files.output import staged_output
from probbank.files.processes import in_parallel


def test_results_keep_their_order():
    assert in_parallel([partial(pow, each, 3) for each in range(200)]) == [each**3 for each in range(200)]


def test_the_first_failure_is_the_one_raised():
    def job(number):
        if number in (3, 4):
            raise ProbbankError(f"Job {number}.")

    with pytest.raises(ProbbankError, match="Job 3"):
        in_parallel([partial(job, each) for each in range(9)])


def test_the_jobs_of_a_process_that_dies_are_done_again():
    ours = os.getpid()

    def job(number):
        return sum(range(20_000)) and number if os.getpid() == ours else os._exit(1)

    assert in_parallel([partial(job, each) for each in range(100)]) == list(range(100))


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
with staged_output(pathlib.Path({str(tmp_path)!r})) as output:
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
