"""An ordered map over worker processes, with flat memory."""

from __future__ import annotations

import multiprocessing
import os
import signal
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from typing import Any, TypeVar

from quizgen.errors import QuizgenError

T = TypeVar("T")
R = TypeVar("R")

# Called with a stage's name, the units done and the units in all.
Progress = Callable[[str, int, int], None]

_work: Callable[[Any], Any]
_start_method: str | None = None


def no_progress(stage: str, done: int, total: int) -> None:
    """The progress callback that shows nothing."""


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def avoid_fork() -> None:
    """Call this before a library starts threads of its own: a forked worker would wait for them for ever."""
    global _start_method
    _start_method = "spawn"


def _start(work: Callable[[Any], Any]) -> None:
    global _work
    _work = work
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to handle.
    signal.signal(signal.SIGTERM, signal.SIG_DFL)


def _call(task: Any) -> Any:
    return _work(task)


def parallel_map(work: Callable[[T], R], tasks: Iterable[T], jobs: int | None = None) -> Iterator[R]:
    """`map(work, tasks)` on `jobs` processes (default: every core).

    `work` is sent to each worker once. It must pickle, because Windows and macOS do not fork.
    """
    jobs = min(jobs or cores(), 61)  # Windows allows no more.
    if jobs == 1:
        yield from map(work, tasks)
        return
    context = multiprocessing.get_context(_start_method)
    pool = ProcessPoolExecutor(jobs, context, initializer=_start, initargs=(work,))
    pending: deque[Future[R]] = deque()
    try:
        for task in tasks:
            pending.append(pool.submit(_call, task))
            if len(pending) >= 4 * jobs:
                yield pending.popleft().result()
        while pending:
            yield pending.popleft().result()
    except BrokenProcessPool:
        raise QuizgenError(
            "A worker process was killed, perhaps for lack of memory. Earlier output is unchanged. "
            "Run again with --jobs 1."
        ) from None
    finally:
        pool.shutdown(cancel_futures=True)
