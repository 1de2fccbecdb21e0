"""Running Typst beside other work, each job in a fresh process: its cache outlives a job, and would fill the memory."""

from __future__ import annotations

import json
import os
import subprocess
import sys
from collections.abc import Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path

from probbank.errors import ProbbankError
from probbank.files.processes import cores

_JOB = Path(__file__).with_name("typst_job.py")
# The jobs fill the cores already. Typst asks for memory in many small pieces, and these settings make glibc quicker at that.
_TUNING = {
    "RAYON_NUM_THREADS": "1",
    "GLIBC_TUNABLES": "glibc.malloc.hugetlb=1:glibc.malloc.arena_max=1:glibc.malloc.tcache_count=2000:glibc.malloc.top_pad=16777216",
}


class Typesetter:
    def __init__(self, folder: Path, threads: ThreadPoolExecutor) -> None:
        self.folder, self._threads = folder, threads

    def start(self, source: str, output: str, failure: tuple[str, str], **options: object) -> Future[None]:
        """Names are within `folder`. `failure` is the start of the message, and the remedy."""
        paths = {"input": self.folder / source, "output": self.folder / output, "root": self.folder}
        return self.run(_JOB, options | {key: str(path) for key, path in paths.items()}, failure)

    def run(self, script: Path, job: object, failure: tuple[str, str]) -> Future[None]:
        """Any script that uses Typst. It reads the job as JSON."""
        return self._threads.submit(_run, script, json.dumps(job), failure)


def _run(script: Path, job: str, failure: tuple[str, str]) -> None:
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, sys.path)), "PYTHONUTF8": "1"}
    try:
        ended = subprocess.run(
            [sys.executable or "", "-P", "-S", script],
            input=job.encode(),
            capture_output=True,
            env=_TUNING | environment,
            check=False,
        )
    except OSError as error:
        raise ProbbankError(
            f"Cannot start Python as '{sys.executable or ''}' to set pages and draw images: {error.strerror}.",
            "A program that embeds Python must set sys.executable to an interpreter. Or use the probbank command.",
        ) from error
    if ended.returncode:
        said = (
            ended.stderr.decode(errors="replace").strip() or "Typst was stopped, perhaps for want of memory."
        )
        raise ProbbankError(f"{failure[0]}: {said}", failure[1])


@contextmanager
def typesetter(folder: Path) -> Iterator[Typesetter]:
    threads = ThreadPoolExecutor(cores())
    try:
        yield Typesetter(folder.resolve(), threads)
    finally:
        threads.shutdown(cancel_futures=True)
