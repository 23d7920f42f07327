"""Shortens a command's notes, so that one which is said many times does not bury the others."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path

_ALIKE_SHOWN = 5
_PARTICULARS = re.compile(r"^.*?: |'[^']*'|\"[^\"]*\"|\S*\d\S*")
_FIGURE = re.compile(r"(?<![\w.])-?\d+(\.\d+)?(e[-+]\d+)?(?![\w.])")


def shortened(notes: Sequence[str], workbooks: Sequence[Path] = ()) -> Iterator[str]:
    """`workbooks` are the files of one submission, which has a workbook for each year."""
    return _few_of_each_cause(list(_once_for_all(notes, workbooks)))


def _once_for_all(notes: Sequence[str], workbooks: Sequence[Path]) -> Iterator[str]:
    """Notes that differ only in their workbook and their figures are one."""
    names = sorted(map(str, workbooks), key=len, reverse=True)
    files = [next(filter(note.startswith, names), "") for note in notes]
    texts = [
        _FIGURE.sub("", note.removeprefix(file)) for note, file in zip(notes, files, strict=True)
    ]
    said_of: dict[str, dict[str, None]] = defaultdict(dict)
    for text, file in zip(texts, files, strict=True):
        said_of[text][file] = None
    for note, text, file in zip(notes, texts, files, strict=True):
        first, *others = said_of[text]
        if file == first:
            count = f"{len(others)} other workbook" + "s" * (len(others) > 1)
            yield f"{note} (and alike in {count}; --all-notes lists them)" if others else note


def _few_of_each_cause(notes: Sequence[str]) -> Iterator[str]:
    causes = [_PARTICULARS.sub("", note) for note in notes]
    counts, seen = Counter(causes), Counter[str]()
    for note, cause in zip(notes, causes, strict=True):
        seen[cause] += 1
        if seen[cause] <= _ALIKE_SHOWN:
            yield note
        if seen[cause] == _ALIKE_SHOWN < counts[cause]:
            yield f"and {counts[cause] - _ALIKE_SHOWN:,} more like it; --all-notes lists them"
