"""Long work, on a thread of its own so that Ctrl+C reaches the caller at once."""

import threading
from collections.abc import Callable
from concurrent.futures import Future, wait
from typing import TypeVar

from . import _core
from ._messages import in_python_terms

Result = TypeVar("Result")
Progress = Callable[[float], object]

SECONDS_BETWEEN_REPORTS = 0.1


def run(work: Callable[[_core.Control], Result], progress: Progress | None = None) -> Result:
    """Waits for `work`. An exception meanwhile, as from Ctrl+C or `progress`, stops it."""
    if progress is not None and not callable(progress):
        raise _core.UsageError("progress needs a function, which is given the fraction done")
    control = _core.Control()
    outcome: Future[Result] = Future()

    def carry_out() -> None:
        try:
            outcome.set_result(work(control))
        except _core.Error as error:
            outcome.set_exception(type(error)(in_python_terms(str(error))))
        except BaseException as error:
            outcome.set_exception(error)

    # No daemon: the interpreter must not end under the library's feet.
    worker = threading.Thread(target=carry_out, name="trama", daemon=False)
    try:
        worker.start()
        while not wait([outcome], SECONDS_BETWEEN_REPORTS).done:
            if progress is not None:
                progress(control.fraction)
    finally:
        control.stop()
        if worker.is_alive():
            worker.join()
    result = outcome.result()
    if progress is not None:
        progress(1.0)
    return result
