"""Shows on a terminal that a slow command is at work: its step, a bar, and the time so far.

No command has to ask for it. The line appears after a while, gives way to anything that is
printed, and leaves no trace. A script's log never gets it.
"""

import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, redirect_stderr, redirect_stdout
from datetime import timedelta
from typing import TYPE_CHECKING, Any, TextIO, cast

from tierfall import progress

if TYPE_CHECKING:
    from rich.progress import Progress

_PATIENCE_SECONDS = 1.0
_REDRAW_SECONDS = 0.2


@contextmanager
def shown() -> Iterator[None]:
    if sys.stderr is None or not sys.stderr.isatty():
        yield
        return
    line = _StatusLine(sys.stderr)
    with ExitStack() as stack:
        # Output may go to a pager, which then has the screen: so the line stays away after it.
        output, messages = _Announced(sys.stdout, line.hide), _Announced(sys.stderr, line.postpone)
        stack.enter_context(redirect_stdout(cast(TextIO, output)))
        stack.enter_context(redirect_stderr(cast(TextIO, messages)))
        progress.watchers.append(line.update)
        stack.callback(progress.watchers.remove, line.update)
        stack.callback(line.close)
        yield


class _Announced:
    """A stream that gives notice before it is written to."""

    def __init__(self, stream: TextIO, notice: Callable[[], None]) -> None:
        self._stream, self._notice = stream, notice

    def write(self, text: str) -> int:
        self._notice()
        return self._stream.write(text)

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)


class _StatusLine:
    def __init__(self, terminal: TextIO) -> None:
        self._terminal, self._began = terminal, time.monotonic()
        self._step = ("Starting", 0, 0)
        self._due: float | None = self._began + _PATIENCE_SECONDS
        self._bar: Progress | None = None
        self._lock, self._closed = threading.Lock(), threading.Event()
        self._painter = threading.Thread(target=self._keep_drawing, daemon=True)
        self._painter.start()

    def update(self, doing: str | None, done: int, total: int) -> None:
        if doing is None:
            self.hide()
            return
        self._step = (doing, done, total)
        if self._due is None:
            self.postpone()

    def hide(self) -> None:
        self._erase_until(None)

    def postpone(self) -> None:
        self._erase_until(time.monotonic() + _PATIENCE_SECONDS)

    def close(self) -> None:
        self.hide()
        self._closed.set()
        self._painter.join()

    def _erase_until(self, due: float | None) -> None:
        with self._lock:
            self._due = due
            if self._bar:
                self._bar.stop()
                self._bar = None

    def _keep_drawing(self) -> None:
        while not self._closed.wait(_REDRAW_SECONDS):
            with self._lock:
                if self._due is not None and time.monotonic() >= self._due:
                    self._draw()

    def _draw(self) -> None:
        doing, done, total = self._step
        elapsed = timedelta(seconds=round(time.monotonic() - self._began))
        bar = self._bar = self._bar or self._new_bar()
        (task,) = bar.tasks
        task.description, task.completed, task.total = doing, done, total or None
        bar.update(task.id, elapsed=elapsed, refresh=True)
        if not bar.live.is_started:
            bar.start()
            bar.console.show_cursor()  # or a command that is killed would leave it hidden

    def _new_bar(self) -> "Progress":
        from rich.console import Console
        from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn

        bar = Progress(
            TextColumn("{task.description}", markup=False),
            BarColumn(),
            TaskProgressColumn(),
            TextColumn("{task.fields[elapsed]}"),
            console=Console(file=self._terminal),
            auto_refresh=False,
            transient=True,
            redirect_stdout=False,
            redirect_stderr=False,
        )
        bar.add_task("", total=None, elapsed="")
        return bar
