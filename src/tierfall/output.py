"""Writes files whole or not at all, and keeps text from turning into formulas."""

import csv
import os
import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from tierfall.errors import TierfallError

_FORMULA = re.compile(r"[=+\-@\t\r]")


@contextmanager
def written_whole(path: Path) -> Iterator[Path]:
    """Gives a path to write to, which takes the real name only if the block succeeds."""
    if path.is_dir():
        raise TierfallError(f"{path} is a folder: name a file")
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".{path.name}.{os.getpid()}.tmp")
    try:
        draft.touch()
        yield draft
        draft.replace(path)
    except OSError as error:
        if error.strerror and error.filename in (None, str(draft)):  # a full disk names no file
            raise OSError(error.errno, error.strerror, str(path)) from error
        raise
    finally:
        draft.unlink(missing_ok=True)


def require_suffix(path: Path, *suffixes: str) -> str:
    if path.suffix.lower() not in suffixes:
        raise TierfallError(f"{path}: the name must end in {' or '.join(suffixes)}")
    return path.suffix.lower()


def for_spreadsheets(cell: object) -> object:
    """An apostrophe makes a spreadsheet take the cell as text. `tierfall load` takes it off again."""
    return f"'{cell}" if isinstance(cell, str) and _FORMULA.match(cell) else cell


def write_csv(path: Path, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    with written_whole(path) as draft, draft.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(header)
        writer.writerows(map(for_spreadsheets, row) for row in rows)
