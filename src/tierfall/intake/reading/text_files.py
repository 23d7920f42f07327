"""Reads CSV and TSV: finds the encoding and the separator."""

import codecs
import csv
import re
from collections.abc import Callable, Iterator
from itertools import islice
from pathlib import Path

from tierfall.intake.faults import Fault, LoadRefused
from tierfall.intake.reading.sheet import MAX_COLUMNS, MAX_ROWS, TOO_WIDE, Row, Sheet

_SEPARATORS = (",", ";", "\t", "|")
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# What Windows-1252 makes of the accents of other code pages, or of UTF-8 mixed into the file.
# Cyrillic, Greek, Chinese and Korean turn into runs of accented letters, and Japanese into ƒ.
_NOT_WINDOWS = re.compile(r"[a-zA-Z][¢£¤¥¡‚‡Ž][a-z]|[ÃÂ][\x80-\xbf]|[À-ÿ][¡-ÿ]{3}|ƒ.ƒ")
_CHUNK = 1 << 20
_SAMPLED_LINES, _SAMPLED_LENGTH = 50, 20_000
_UNSPLIT = re.compile(r"[;\t|]|(?<!\d),|,(?!\d)")


def read_text(
    path: Path, digest: str, encoding: str | None, is_header: Callable[[str], object] | None
) -> Sheet:
    encoding, lines = _decodable(path, encoding)
    if lines > MAX_ROWS:
        raise LoadRefused(Fault(f"over the limit of {MAX_ROWS:,} rows: split the file", str(path)))
    with path.open(encoding=encoding, newline="") as file:
        head = [file.readline()[:_SAMPLED_LENGTH] for _ in range(_SAMPLED_LINES)]
    declared = re.fullmatch(r'"?sep=(.)"?[,;\s]*', head[0].lstrip("\ufeff"), re.IGNORECASE)
    fits = {separator: _fit(head, separator, is_header) for separator in _SEPARATORS}
    separator = declared[1] if declared else max(fits, key=fits.__getitem__)

    def rows() -> Iterator[Row]:
        with path.open(encoding=encoding, newline="") as file:
            skipped = len(list(islice(file, 1))) if declared else 0
            reader = csv.reader(file, delimiter=separator, skipinitialspace=True)
            number = skipped + 1
            try:
                for cells in reader:
                    last = reader.line_num + skipped
                    if last > number:
                        _refuse_runaway_quote(cells, separator)
                    if len(cells) > MAX_COLUMNS:
                        cells = _without_padding(cells, path, number)
                    yield number, cells
                    number = last + 1
            except csv.Error as error:
                cause = f"not valid CSV ({error}): look for a quotation mark that is not closed"
                raise LoadRefused(Fault(cause, str(path), row=number)) from error

    return Sheet(str(path), digest, rows, comma_separated=separator == ",", approximate_rows=lines)


def _refuse_runaway_quote(cells: list[str], separator: str) -> None:
    """A cell may hold line breaks, but not whole rows: those would be lost inside it."""
    for cell in cells:
        later_lines = cell.splitlines()[1:]
        if len(cells) > 1 and any(line.count(separator) >= len(cells) - 1 for line in later_lines):
            raise csv.Error("a quoted cell runs on over the following rows")


def _without_padding(cells: list[str], path: Path, number: int) -> list[str]:
    if any(cells[MAX_COLUMNS:]):
        raise LoadRefused(Fault(TOO_WIDE, str(path), row=number))
    return cells[: max((i + 1 for i in range(MAX_COLUMNS) if cells[i]), default=0)]


def _fit(
    head: list[str], separator: str, is_header: Callable[[str], object] | None
) -> tuple[int, int]:
    """The right separator lays bare the most known headers, and leaves the fewest cells unsplit."""
    try:
        rows = list(csv.reader(head, delimiter=separator, skipinitialspace=True))
    except csv.Error:
        return 0, 0
    known = (
        max((sum(map(bool, map(is_header, row))) for row in rows), default=0) if is_header else 0
    )
    return known, sum(not _UNSPLIT.search(cell) for row in rows if len(row) > 1 for cell in row)


def _decodable(path: Path, chosen: str | None) -> tuple[str, int]:
    """An encoding in which the whole file can be read, and its number of lines."""
    with path.open("rb") as file:
        start = file.read(4096)
    marked = next((name for mark, name in _MARKS if start.startswith(mark)), None)
    if marked is None and start.count(0) > len(start) // 4:
        marked = "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    certain = marked or chosen
    for encoding in [certain] if certain else ["utf-8", "cp1252"]:
        try:
            return encoding, _count_lines(path, encoding, guessed=not certain)
        except UnicodeError:
            continue
        except LookupError:
            raise LoadRefused(Fault(f"unknown encoding {encoding!r}")) from None
    tried = certain or "UTF-8, UTF-16 or Windows-1252"
    raise LoadRefused(
        Fault(f"not text in {tried}: save it as CSV UTF-8, or name its --encoding", str(path))
    )


def _count_lines(path: Path, encoding: str, guessed: bool) -> int:
    lines = 0
    with path.open(encoding=encoding) as file:
        while chunk := file.read(_CHUNK):
            if "\0" in chunk:
                row = lines + chunk[: chunk.index("\0")].count("\n") + 1
                raise LoadRefused(Fault("not a text file: it holds a NUL byte", str(path), row=row))
            if guessed and encoding == "cp1252" and (odd := _NOT_WINDOWS.search(chunk)):
                raise LoadRefused(
                    Fault(
                        "this is neither UTF-8 nor, it seems, Windows-1252: save the file as CSV"
                        " UTF-8, or name its --encoding (such as cp1252, cp850 or mac_roman)",
                        str(path),
                        row=lines + chunk[: odd.start()].count("\n") + 1,
                        found=odd[0],
                    )
                )
            breaks = chunk.count("\n")
            if not breaks and len(chunk) == _CHUNK:
                cause = "the row is over a million characters long"
                raise LoadRefused(Fault(cause, str(path), row=lines + 1))
            lines += breaks
    return lines
