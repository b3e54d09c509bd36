"""How a worker takes the signals that stop it."""

import multiprocessing
import signal

import pytest

from quizgen import parallel
from quizgen.parallel import uninterrupted


def test_a_second_signal_does_not_interrupt_a_worker_that_is_already_stopping(monkeypatch):
    stop, stopper = multiprocessing.Pipe(duplex=False)
    unwound = []

    def work(_):
        stopper.send_bytes(b"stop")
        try:
            parallel._raise_if_stopped()
        finally:
            parallel._raise_if_stopped()
            unwound.append(True)

    monkeypatch.setattr(parallel, "_stop", stop, raising=False)
    monkeypatch.setattr(parallel, "_work", work, raising=False)
    with stop, stopper, pytest.raises(KeyboardInterrupt):
        parallel._run_task(None)
    assert unwound


def test_ctrl_c_waits_for_an_uninterrupted_block():
    earlier, done = signal.signal(signal.SIGINT, signal.default_int_handler), []
    try:
        with pytest.raises(KeyboardInterrupt), uninterrupted():
            signal.raise_signal(signal.SIGINT)
            done.append(True)
    finally:
        signal.signal(signal.SIGINT, earlier)
    assert done
