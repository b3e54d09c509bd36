"""What every job shares: notes, progress, cancelling and worker processes. See docs/python.md."""

import time
from collections.abc import Callable, Generator, Iterable, Iterator, Sized
from contextlib import closing, contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from pkgutil import resolve_name
from threading import Event, Lock, RLock
from typing import Any, TypeVar, cast

from quizgen.errors import CancelledError
from quizgen.locks import process_lock
from quizgen.parallel import POLL_SECONDS, cores, parallel_map

T = TypeVar("T")
R = TypeVar("R")
Progress = Callable[[str, int, int], None]  # given a stage's name, the units done and the units in all
Notify = Callable[[str], None]  # given a remark for the user

_output_locks: dict[Path, Lock] = {}
_import_lock = RLock()


def load(name: str) -> Any:
    """Import `module:attribute`. Two threads that both import a package for the first time can deadlock."""
    with _import_lock:
        return resolve_name(name)


@dataclass(frozen=True)
class Job:
    """One run of a job, made from its caller's `jobs`, `progress`, `notify` and `cancel`."""

    processes: int | None = None
    progress: Progress | None = None
    notify: Notify | None = None
    cancel: Event | None = None
    notes: list[str] = field(default_factory=list)

    def note(self, *messages: str) -> None:
        for message in messages:
            self.notes.append(message)
            if self.notify:
                self.notify(message)

    def stop_if_cancelled(self) -> None:
        if self.cancel and self.cancel.is_set():
            raise CancelledError("Cancelled. Earlier output is unchanged.")

    def report(self, stage: str, done: int, total: int) -> None:
        if self.progress:
            self.progress(stage, done, total)
        self.stop_if_cancelled()

    def map(
        self, stage: str, work: Callable[[T], R], tasks: Iterable[T], total: int = 0, *, most: int = 0
    ) -> Generator[R, None, None]:
        """`map(work, tasks)` on at most `most` processes, with progress. Give `total` if tasks has no length.

        Closing the generator stops the workers.
        """
        self.stop_if_cancelled()
        total = total or len(cast(Sized, tasks))
        processes = min(self.processes or cores(), most or total or 1)
        # Only a worker can be stopped in the middle of a task, so even one is worth starting for that.
        here = self.processes == 1 or (processes == 1 and not self.cancel)
        results = (
            (work(task) for task in tasks)
            if here
            else parallel_map(work, tasks, processes, self.stop_if_cancelled)
        )
        with closing(results):
            for done, result in enumerate(results, 1):
                yield result
                self.report(stage, done, total)

    @contextmanager
    def writing(self, output: Path) -> Iterator[None]:
        """Wait until no other thread or process is writing `output`, and keep them out meanwhile."""
        waiting = f"Waiting for another run of quizgen, which is writing {output}."

        def wait() -> None:
            if waiting not in self.notes:
                self.note(waiting)
            time.sleep(POLL_SECONDS)
            self.stop_if_cancelled()

        lock = _output_locks.setdefault(output.resolve(), Lock())
        while not lock.acquire(timeout=POLL_SECONDS):
            self.stop_if_cancelled()
        try:
            with process_lock(output.resolve(), wait):
                yield
        finally:
            lock.release()
