"""An ordered map over worker processes, with flat memory, that is safe to call from any thread."""

import gc
import multiprocessing
import os
import signal
import threading
from _thread import interrupt_main
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import ProcessPoolExecutor, wait
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager
from itertools import islice
from multiprocessing.connection import Connection
from typing import Any, TypeVar

from quizgen.errors import QuizgenError

T = TypeVar("T")
R = TypeVar("R")

POLL_SECONDS = 0.05  # between looks at whether to stop waiting
# Held around what the whole process shares: PDFium, the PDF engines, Pillow's switches, warnings filters.
LIBRARY_LOCK = threading.RLock()
# Set this before a library starts threads that Python cannot see.
LIBRARY_THREADS = threading.Event()

# These three are used only inside a worker process, which serves one map.
_work: Callable[[Any], Any]
_stop: Connection
_in_task = False


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextmanager
def uninterrupted() -> Iterator[None]:
    """Put off Ctrl-C until the block ends. Raised while some libraries are loading, it aborts the process."""
    caught: list[int] = []
    main = threading.current_thread() is threading.main_thread()  # No other thread is interrupted.
    numbers = [each for each in (signal.SIGINT, signal.SIGTERM) if main and callable(signal.getsignal(each))]
    handlers = {each: signal.signal(each, lambda number, _: caught.append(number)) for each in numbers}
    try:
        yield
    finally:
        for number, handler in handlers.items():
            signal.signal(number, handler)
        if caught:
            signal.raise_signal(caught[0])


def _start_worker(work: Callable[[Any], Any], stop: Connection) -> None:
    global _work, _stop
    _work, _stop = work, stop
    gc.freeze()  # What the parent loaded is never garbage, and scanning it would copy its memory.
    signal.signal(signal.SIGINT, _raise_if_stopped)  # Ctrl-C is the parent's to handle.
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    threading.Thread(target=_interrupt_when_stopped, daemon=True).start()


def _interrupt_when_stopped() -> None:
    _stop.poll(None)
    interrupt_main()


def _raise_if_stopped(*_: object) -> None:
    """Once a task at most: Ctrl-C and the parent's stop are two signals, and may come together."""
    global _in_task
    if _in_task and _stop.poll():
        _in_task = False
        raise KeyboardInterrupt


def _run_task(task: Any) -> Any:
    """Only the task can be interrupted. A worker killed while it sends a result would hang the pool."""
    global _in_task
    try:
        _in_task = True
        _raise_if_stopped()
        return _work(task)
    finally:
        _in_task = False


def parallel_map(
    work: Callable[[T], R],
    tasks: Iterable[T],
    processes: int | None = None,
    check: Callable[[], None] = lambda: None,
) -> Generator[R, None, None]:
    """`map(work, tasks)` in worker processes (default: one for each core). `check` may raise to stop them.

    `work` is sent to each worker once. It must pickle, because workers are not always forked.
    """
    processes = min(processes or cores(), 61)  # Windows allows no more.
    # A forked worker has none of the other threads, and would wait for ever for the locks that they held.
    threaded = threading.active_count() > 1 or LIBRARY_THREADS.is_set()
    context = multiprocessing.get_context("spawn" if threaded else None)
    stop, stopper = context.Pipe(duplex=False)
    pool = ProcessPoolExecutor(processes, context, initializer=_start_worker, initargs=(work, stop))
    try:
        futures = (pool.submit(_run_task, task) for task in tasks)
        pending = deque(islice(futures, 4 * processes))
        while pending:
            while wait([pending[0]], POLL_SECONDS).not_done:
                check()
            yield pending.popleft().result()
            pending.extend(islice(futures, 1))
    except BrokenProcessPool:
        raise QuizgenError(
            "A worker process was killed, perhaps for lack of memory. Earlier output is unchanged. "
            "Run again with --jobs 1."
        ) from None
    finally:
        with stop, stopper:
            stopper.send_bytes(b"stop")
            pool.shutdown(cancel_futures=True)
