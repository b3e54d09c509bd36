"""Keeping other processes away from an output. The system frees the lock of a process that is killed."""

import errno
import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

if sys.platform == "win32":
    import msvcrt

    def _take(file: int) -> None:
        msvcrt.locking(file, msvcrt.LK_NBLCK, 1)
else:
    import fcntl

    def _take(file: int) -> None:
        fcntl.lockf(file, fcntl.LOCK_EX | fcntl.LOCK_NB)  # Unlike flock's, forked workers do not inherit it.


@contextmanager
def process_lock(output: Path, wait: Callable[[], None]) -> Iterator[None]:
    """Hold a hidden file beside `output`, or else inside it. `wait` is called while another process does.

    Where neither can be made or locked, go ahead: writing the output reports any fault that matters.
    """
    for path in (output.parent / f".{output.name}.lock", output / ".lock"):
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            while (file := _locked(path)) is None:
                wait()
        except OSError:
            continue
        try:
            yield
        finally:
            with suppress(OSError):  # Windows does not remove an open file.
                path.unlink()
            os.close(file)
        return
    yield


def _locked(path: Path) -> int | None:
    """The file, open and locked, or None if another process has it."""
    file = os.open(path, os.O_RDWR | os.O_CREAT, 0o666)
    try:
        _take(file)
        if os.path.samestat(os.fstat(file), path.stat()):  # Its last holder may have just removed it.
            return file
    except OSError as error:
        if error.errno not in (errno.EACCES, errno.EAGAIN, errno.ENOENT):
            return file  # This file system has no locks.
    os.close(file)
    return None
