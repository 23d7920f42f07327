"""Names what a sheet holds and a load does not use, in a few lines however much there is."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from tierfall.intake.reading.sheet import Sheet, column_letters
from tierfall.listing import runs, some

_MOST_PLACES, _MOST_TEXTS, _LONGEST_TEXT = 30, 12, 100


class Notes:
    """One remark for each cause, with all its rows. On a turned sheet, rows are columns."""

    def __init__(self, sheet: Sheet, turned: bool = False) -> None:
        self._sheet, self._turned = sheet, turned
        self._rows: dict[str, list[int]] = defaultdict(list)
        self._texts: dict[str, dict[str, None]] = defaultdict(dict)

    def add(self, cause: str, number: int, text: str = "") -> None:
        self._rows[cause].append(number)
        if text and len(self._texts[cause]) <= _MOST_TEXTS:
            self._texts[cause][" ".join(text.split())] = None

    def __iter__(self) -> Iterator[str]:
        for cause, numbers in self._rows.items():
            texts = [quoted(text) for text in self._texts[cause]]
            texts[_MOST_TEXTS:] = ["and more"] * (len(texts) > _MOST_TEXTS)
            place = places(numbers, lettered=self._turned)
            remark = f"{cause}: {', '.join(texts)}" if texts else cause
            yield f"{self._sheet.fault('')}, {place}: {remark}"


def quoted(text: str) -> str:
    return repr(text[:_LONGEST_TEXT] + "..." * (len(text) > _LONGEST_TEXT))


def places(numbers: Iterable[int], lettered: bool = False) -> str:
    """`rows 3, 7-9`, or `columns C, G-I`."""
    distinct = set(numbers)
    spans = [
        "-".join(column_letters(n - 1) if lettered else str(n) for n in sorted(set(ends)))
        for ends in runs(distinct)
    ]
    more = f" and others, {len(distinct):,} in all" * (len(spans) > _MOST_PLACES)
    word = ("column" if lettered else "row") + "s" * (len(distinct) > 1)
    return f"{word} {', '.join(spans[:_MOST_PLACES])}{more}"


def asides(sheet: Sheet) -> Iterator[str]:
    """The comments and text boxes, and the formats that show something else than is read."""
    cells = defaultdict(list)
    for (number, index), text in sheet.appearance.asides:
        cells[text].append(f"{column_letters(index)}{number}")
    for text, where in list(cells.items())[:_MOST_PLACES]:
        yield f"{sheet.fault('')}, cell {some(where, _MOST_TEXTS)}: {text}"
    if len(cells) > _MOST_PLACES:
        yield str(
            sheet.fault(f"{len(cells) - _MOST_PLACES:,} more cells have such comments or formats")
        )
    if boxes := sheet.appearance.text_boxes[:_MOST_TEXTS]:
        yield str(sheet.fault(f"passed over, in a text box: {', '.join(map(quoted, boxes))}"))
