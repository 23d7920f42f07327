"""How the cell of each column is read."""

import re
import unicodedata
from collections.abc import Callable, Mapping, Sequence
from decimal import Decimal
from typing import NamedTuple

from tierfall.intake.reading.sheet import Cell, as_text
from tierfall.intake.validation.kinds import Kind
from tierfall.intake.validation.names import Vocabulary
from tierfall.intake.validation.numbers import SIMPLE, Mark, number_and_words, read_number
from tierfall.intake.validation.spelling import without_marks
from tierfall.names.spelling import Unreadable, loose, suggestion
from tierfall.tables.columns import (
    Choice,
    Column,
    Figure,
    Flag,
    FreeName,
    Keys,
    Listed,
    NewName,
    Number,
    Year,
)
from tierfall.tables.description import VALUE, YEAR

Reader = Callable[[Cell], object]

NO_VALUE = ("", "-", "–", "—")
KEYS = ("NO", "NE", "NA", "IE", "NR", "FX", "C")  # the last only comes with an imported table
_KEYS_AS_STORED = ("NO", "NE", "NA", "IE", "NR", "C", "FX")  # the order of the domain ref.notation
_YES_OR_NO: dict[str, tuple[str, ...]] = {
    "yes": ("y", "true", "1", "1.0", "x", "sí", "s", "verdadero"),
    "no": ("n", "false", "0", "0.0", "falso"),
}
_SPREADSHEET_ERROR = re.compile(r"#(N/A|N/D|NAME\?|¿NOMBRE\?|FORMULA .*|¡?[A-Z/0]+!)")


class Value(NamedTuple):
    """What a value cell holds: notation keys, or a number, perhaps with %, < or a unit."""

    number: Decimal | None
    keys: str | None = None
    per_cent: bool = False
    below_limit: bool = False
    unit: str | None = None


def reader(
    name: str, kind: Kind, vocabulary: Vocabulary, mark: Mark | None, marked: Callable[[str], None]
) -> Reader:
    """A function from a cell to the column's value. A blank gives the column's default.

    `marked` is told each figure or year that had the mark of a footnote.
    """
    # A table of periods may have a column of years, and a file's values may be a kind's weights.
    column = kind.column.get(name) or {"year": YEAR, "value": VALUE}[name]
    read = _reader(column, vocabulary, mark)
    default, may_be_marked = column.default, isinstance(column, Figure | Number | Year)

    def read_cell(cell: Cell) -> object:
        text = as_text(cell)
        if text in NO_VALUE:
            return default
        if text[0] == "#" and _SPREADSHEET_ERROR.fullmatch(text):
            raise Unreadable("the cell holds a spreadsheet error")
        if not isinstance(cell, str):
            return read(cell)
        value = read(text)
        if may_be_marked and without_marks(text) != text:
            marked(text)
        return value

    return read_cell


def plain_figures_first(read: Reader) -> Reader:
    """Nearly every figure of a large file is new, and is a plain number with a decimal point."""
    new = tuple.__new__  # a third of the cost of Value()

    def read_figure(cell: Cell) -> object:
        if type(cell) is str and SIMPLE(cell):
            return new(Value, (Decimal(cell), None, False, False, None))
        return read(cell)

    return read_figure


def _reader(column: Column, vocabulary: Vocabulary, mark: Mark | None) -> Reader:
    if isinstance(column, Figure):
        return lambda cell: _value(cell, column, mark)
    if isinstance(column, Number):
        return lambda cell: _number(cell, column, mark)
    read_text = _text_reader(column, vocabulary)
    return lambda cell: read_text(_tidied(as_text(cell)))


def _text_reader(column: Column, vocabulary: Vocabulary) -> Callable[[str], object]:
    """What depends on another cell, such as a unit, is left as text for the row's rules."""
    match column:
        case NewName():
            return _name
        case Listed():
            return vocabulary.lists[column.list].find
        case Choice(choices=choices):
            return lambda text: _choice(text, choices)
        case Flag():
            return lambda text: _choice(text, _YES_OR_NO) == "yes"
        case Year(words=words):
            return lambda text: _chosen(text, words) or read_year(without_marks(text))
        case FreeName():
            free = vocabulary.surrogates if column.name == "surrogate" else vocabulary.techniques
            return lambda text: min(free.matches(text) or {free.declare(_name(text))})
        case Keys():
            return _keys
    return str


def _tidied(text: str) -> str:
    """One encoding of ñ and of a space. Spreadsheet-safe CSV writes =1 as '=1, and 08 as ="08"."""
    text = unicodedata.normalize("NFC", text).replace("\xa0", " ")
    return re.sub(r"""^'(?=[=+\-@])|^="(.*)"$""", r"\1", text)


def _name(text: str) -> str:
    name = " ".join(text.split())
    if len(name) > 200 or not name.isprintable():
        raise Unreadable("a name has at most 200 characters, and no control characters")
    return name


def _chosen(text: str, choices: Mapping[str, Sequence[str]]) -> str | None:
    for choice, others in choices.items():
        if loose(text) in map(loose, (choice, *others)):
            return choice
    return None


def _choice(text: str, choices: Mapping[str, Sequence[str]]) -> str:
    if choice := _chosen(text, choices):
        return choice
    raise Unreadable(f"not one of {', '.join(choices)}{suggestion(text, choices)}")


def read_year(text: str) -> int:
    found = re.fullmatch(r"([12])[.,\s]?(\d{3})(?:[.,]0+)?", text, re.ASCII)
    if found is None or not 1900 <= (year := int(found[1] + found[2])) <= 2100:
        raise Unreadable("not a year between 1900 and 2100")
    return year


def read_keys(text: str) -> str | None:
    """`NO, NE` and `NE,NO` are the same pair. None if the text is not made of keys."""
    given = set(re.split(r"[,;/\s]+", text.upper().replace(".", "").strip(", ")))
    return ",".join(key for key in _KEYS_AS_STORED if key in given) if given <= set(KEYS) else None


def _keys(text: str) -> str:
    if keys := read_keys(text):
        return keys
    raise Unreadable(f"not a notation key: {', '.join(KEYS[:-1])}")


def unit_in(cell: Cell) -> str | None:
    """The words after the number in a cell such as `12,5 t`."""
    return number_and_words(as_text(cell).lstrip("< "))[1] or None


def _value(cell: Cell, column: Figure, mark: Mark | None) -> Value:
    unit, below_limit = "", False
    if isinstance(cell, str):
        if cell[0].isalpha() and column.keys and (keys := read_keys(without_marks(cell))):
            if "C" in keys:
                raise Unreadable("give the number, and mark the plant as confidential")
            return Value(None, keys)
        below_limit = cell[0] == "<" and column.limit
        cell, unit = number_and_words(cell[below_limit:].strip())
        if cell[-1:] == "%" and column.per_cent:
            return Value(read_number(cell[:-1].strip(), mark), per_cent=True)
    number = read_number(cell, mark)
    if number < 0 and not column.negative:
        raise Unreadable("a quantity cannot be negative")
    if below_limit and number <= 0:
        raise Unreadable("a detection limit is above zero")
    return Value(number, below_limit=below_limit, unit=unit or None)


def _number(cell: Cell, column: Number, mark: Mark | None) -> Decimal:
    per_cent = False
    if isinstance(cell, str):
        cell, unit = number_and_words(cell)
        if unit and unicodedata.normalize("NFKC", unit) not in column.units:
            raise Unreadable("not a number" + "".join(f" in {own}" for own in column.units[:1]))
        per_cent = cell[-1:] == "%" and (
            column.fraction or column.name.endswith(("_pct", "weight"))
        )
        cell = cell[:-1].strip() if per_cent else cell
    number = read_number(cell, mark)
    if per_cent and column.fraction:
        number = number.scaleb(-2)
    low, high = column.low, column.high
    if low is not None and high is not None and not low <= number <= high:
        raise Unreadable(f"not between {low} and {high}")
    if low is not None and number < low:
        raise Unreadable(f"cannot be under {low}" if low else "cannot be negative")
    if column.above_zero and not number:
        raise Unreadable("must be above zero")
    return number
