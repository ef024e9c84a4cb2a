"""Progress, notes and warnings, on standard error."""

import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager

SECONDS_BETWEEN_UPDATES = 5.0


class Console:
    def __init__(self, quiet: bool = False) -> None:
        self.quiet = quiet
        self._detail = ""

    def note(self, text: str) -> None:
        if not self.quiet:
            print(text, file=sys.stderr, flush=True)

    def warn(self, text: str) -> None:
        print(f"warning: {text}", file=sys.stderr, flush=True)

    def progress(self, detail: str) -> None:
        """Say how far the current piece of work has come. It shows with the next update."""
        self._detail = f": {detail}"

    @contextmanager
    def working(self, label: str) -> Iterator[None]:
        """Stay silent on quick work, and print a line every few seconds on long work."""
        done, started = threading.Event(), time.monotonic()
        self._detail = ""

        def update() -> None:
            while not done.wait(max(SECONDS_BETWEEN_UPDATES, (time.monotonic() - started) / 4)):
                self.note(f"  {label}{self._detail} ({time.monotonic() - started:.0f} s)")

        threading.Thread(target=update, daemon=True).start()
        try:
            yield
        finally:
            done.set()
