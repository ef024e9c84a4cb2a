"""Ctrl-C during a query."""

import os
import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress

import duckdb
from duckdb import DuckDBPyConnection


@contextmanager
def as_keyboard_interrupt() -> Iterator[None]:
    """DuckDB reports Ctrl-C as a RuntimeError, which a caller would take for a fault."""
    try:
        yield
    except RuntimeError as error:
        if str(error) == "Query interrupted":
            raise KeyboardInterrupt from error
        raise


@contextmanager
def stopped_by_ctrl_c(connection: DuckDBPyConnection) -> Iterator[None]:
    """Stop the running query at once. Left to itself, DuckDB may first finish it.

    Python runs a signal's handler only when DuckDB pauses, but writes the signal's number to the
    wake-up pipe as it arrives, where another thread can see it.
    """
    is_main = threading.current_thread() is threading.main_thread()
    if not is_main or signal.getsignal(signal.SIGINT) is not signal.default_int_handler:
        yield
        return
    receiver, sender = os.pipe()
    if os.name == "posix":
        os.set_blocking(sender, False)

    def watch() -> None:
        while numbers := os.read(receiver, 64):
            if signal.SIGINT in numbers:
                with suppress(duckdb.Error):
                    connection.interrupt()
        os.close(receiver)

    threading.Thread(target=watch, daemon=True).start()
    previous = signal.set_wakeup_fd(sender, warn_on_full_buffer=False)
    try:
        yield
    finally:
        signal.set_wakeup_fd(previous)
        os.close(sender)
