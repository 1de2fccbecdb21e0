"""Using every core for work in Python."""

from __future__ import annotations

import os
import pickle
import signal
import sys
import threading
import warnings
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from contextvars import ContextVar
from itertools import pairwise
from typing import BinaryIO, NoReturn, TypeVar

Result = TypeVar("Result")

_MOST_CORES = 4
_MOST_FILES = 1024
_TICKET = 2  # bytes
_MOST_JOBS = 2048  # their tickets fit the smallest pipe
_IS_OUR_PROCESS = ContextVar("is_our_process", default=False)


def cores() -> int:
    usable = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min(usable, _MOST_CORES)


@contextmanager
def forking_allowed() -> Iterator[None]:
    """Lets `in_parallel` fork. It is for the command line: a program that imports us may not survive a fork."""
    token = _IS_OUR_PROCESS.set(True)
    try:
        yield
    finally:
        _IS_OUR_PROCESS.reset(token)


def _may_fork() -> bool:
    return (
        (_IS_OUR_PROCESS.get() or os.environ.get("PROBBANK_FORK") == "1")
        and sys.platform == "linux"
        and threading.active_count() == 1
        # If something else reaps our children, the id that we kill may by then be another process's.
        and signal.getsignal(signal.SIGCHLD) == signal.SIG_DFL
    )


def in_parallel(jobs: Sequence[Callable[[], Result]]) -> list[Result]:
    """Their results, which must pickle. The first job to fail raises here, as if they had run in turn.

    Forked copies of this process share the work, since a new one would take longer to start than most jobs do.
    Where forking is not allowed or not safe, this process does it all.
    """
    done: dict[int, Result] = {}
    if _may_fork() and 1 < len(jobs) <= _MOST_JOBS:
        with suppress(OSError):  # such as a limit on processes
            done = _shared(jobs)
    return [done[index] if index in done else job() for index, job in enumerate(jobs)]


def _shared(jobs: Sequence[Callable[[], Result]]) -> dict[int, Result]:
    with ExitStack() as stack:
        tickets, writer = _pipe(stack)
        writer.write(b"".join(index.to_bytes(_TICKET) for index in range(len(jobs))))
        writer.close()
        replies = []
        for _ in range(cores() - 1):
            reader, writer = _pipe(stack)
            with warnings.catch_warnings(action="ignore"):  # of NumPy's own threads, which are safe
                child = os.fork()
            if not child:
                _help(jobs, tickets, writer)
            writer.close()
            stack.callback(_end, child)
            replies.append(reader)
        done = _work(jobs, tickets)
        for reply in replies:
            with suppress(EOFError, pickle.UnpicklingError):  # it died, so its jobs are done again
                done |= pickle.load(reply)
        return done


def _pipe(stack: ExitStack) -> tuple[BinaryIO, BinaryIO]:
    reader, writer = os.pipe()
    return stack.enter_context(os.fdopen(reader, "rb")), stack.enter_context(os.fdopen(writer, "wb"))


def _work(jobs: Sequence[Callable[[], Result]], tickets: BinaryIO, parent: int = 0) -> dict[int, Result]:
    done = {}
    with suppress(Exception):  # the job is run again, in its turn
        while parent in (0, os.getppid()) and (ticket := os.read(tickets.fileno(), _TICKET)):
            done[int.from_bytes(ticket)] = jobs[int.from_bytes(ticket)]()
    os.read(tickets.fileno(), _TICKET * _MOST_JOBS)
    return done


def _help(jobs: Sequence[Callable[[], Result]], tickets: BinaryIO, reply: BinaryIO) -> NoReturn:
    try:
        # Left open, our copy of a lock would outlive a killed export.
        for below, above in pairwise(sorted([2, tickets.fileno(), reply.fileno(), _MOST_FILES])):
            os.closerange(below + 1, above)
        pickle.dump(_work(jobs, tickets, os.getppid()), reply)
        reply.flush()
    finally:
        os._exit(0)


def _end(child: int) -> None:
    os.kill(child, signal.SIGKILL)
    os.waitpid(child, 0)
