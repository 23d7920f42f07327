"""Lets long work say what it is doing, without knowing who, if anyone, is watching."""

from collections.abc import Callable

Watcher = Callable[[str | None, int, int], None]
watchers: list[Watcher] = []


def report(doing: str | None, done: int = 0, total: int = 0) -> None:
    """Name the step that is under way, and say how far it is if that is known.

    None asks for the terminal to be left alone until the next step.
    """
    for watcher in watchers:
        watcher(doing, done, total)
