"""How the cell of each column is read."""

import re
import unicodedata
from collections.abc import Callable
from decimal import Decimal
from typing import NamedTuple

from tierfall.intake.checking.headers import loose
from tierfall.intake.checking.kinds import Kind
from tierfall.intake.checking.names import Vocabulary
from tierfall.intake.checking.numbers import SIMPLE, Mark, read_number
from tierfall.intake.faults import Unreadable, suggestion
from tierfall.intake.reading.sheet import Cell, as_text

Reader = Callable[[Cell], object]

NO_VALUE = ("", "-", "–", "—")
NO_REFERENCE_YEAR = "none"
KEYS = ("NO", "NE", "NA", "IE", "NR", "C")  # in the order of the domain ref.notation
FLAGS = ("confidential", "includes_plants", "is_default", "stand_in", "fictional")
DEFAULTS: dict[str, object] = {**dict.fromkeys(FLAGS, False), "quality": "accepted"}
# The lowest and the highest value of each column of numbers.
RANGES: dict[str, tuple[int | None, int | None]] = {
    "latitude": (-90, 90),
    "longitude": (-180, 180),
    "carbon_pct": (0, 100),
    "sulphur_pct": (0, 100),
    "oxidation": (0, 1),
    **dict.fromkeys(
        ("stack_height", "activity_pct", "factor_pct", "weight", "rounding"), (0, None)
    ),
    **dict.fromkeys(("ncv_gj_per_t", "density_kg_per_m3", "scale"), (0, None)),
}
_ABOVE_ZERO = ("ncv_gj_per_t", "density_kg_per_m3", "scale")
CHOICES: dict[str, dict[str, tuple[str, ...]]] = {
    "tier": {f"T{n}": (str(n), f"{n}.0", f"tier {n}", f"tier{n}", f"nivel {n}") for n in (1, 2, 3)},
    "source_type": {
        "D": ("default", "por defecto"),
        "CS": ("country specific",),
        "PS": ("plant specific",),
        "M": ("model", "modelo"),
        "OTH": ("other", "otros"),
    },
    "quality": {"accepted": ("aceptada", "aceptado"), "rejected": ("rechazada", "rechazado")},
    "method": {"interpolation": ("interpolate", "interpolación"), "surrogate": ("subrogación",)},
    "cause": dict.fromkeys(("misprint", "reconstruction", "unpublished"), ()),
    "setting": dict.fromkeys(("country", "gwp", "base_year"), ()),
}
_YES_OR_NO: dict[str, tuple[str, ...]] = {
    "yes": ("y", "true", "1", "1.0", "x", "sí", "s", "verdadero"),
    "no": ("n", "false", "0", "0.0", "falso"),
}
_SPREADSHEET_ERROR = re.compile(r"#(N/A|N/D|NAME\?|¿NOMBRE\?|FORMULA .*|¡?[A-Z/0]+!)")


class Value(NamedTuple):
    """What a value cell holds: a number, perhaps written with a % sign, or notation keys."""

    number: Decimal | None
    keys: str | None = None
    per_cent: bool = False


def reader(column: str, kind: Kind, vocabulary: Vocabulary, mark: Mark | None) -> Reader:
    """A function from a cell to the column's value. A blank gives the column's default."""
    read = _reader(column, kind, vocabulary, mark)
    default = DEFAULTS.get(column)

    def read_cell(cell: Cell) -> object:
        text = as_text(cell)
        if text in NO_VALUE:
            return default
        if text[0] == "#" and _SPREADSHEET_ERROR.fullmatch(text):
            raise Unreadable("the cell holds a spreadsheet error")
        return read(text if isinstance(cell, str) else cell)

    def read_figure(cell: Cell) -> object:
        """Nearly every cell of a large file that was not seen before is a plain number."""
        if isinstance(cell, str) and SIMPLE(cell):
            return Value(Decimal(cell))
        return read_cell(cell)

    return (
        read_figure if column == "value" and kind.name != "settings" and mark == "." else read_cell
    )


def _reader(column: str, kind: Kind, vocabulary: Vocabulary, mark: Mark | None) -> Reader:
    if column == "value" and kind.name != "settings":
        return lambda cell: _value(cell, kind, mark)
    if column in RANGES:
        return lambda cell: _number(cell, column, mark)
    read_text = _text_reader(column, kind, vocabulary)
    return lambda cell: read_text(_tidied(as_text(cell)))


def _text_reader(column: str, kind: Kind, vocabulary: Vocabulary) -> Callable[[str], object]:
    if column == kind.declares:
        return _name
    if names := vocabulary.lists.get(column.removeprefix("only_")):
        return names.find
    if column in CHOICES:
        return lambda text: _choice(text, CHOICES[column])
    if column in FLAGS:
        return lambda text: _choice(text, _YES_OR_NO) == "yes"
    if column.endswith("year"):
        return _reference_year if column == "reference_year" else read_year
    if column in ("technique", "abatement", "surrogate"):
        free = vocabulary.surrogates if column == "surrogate" else vocabulary.techniques
        return lambda text: min(free.matches(text) or {free.declare(_name(text))})
    return _keys if column == "key" else str


def _tidied(text: str) -> str:
    """One encoding of ñ and of a space. Spreadsheet-safe CSV writes =1 as '=1, and 08 as ="08"."""
    text = unicodedata.normalize("NFC", text).replace("\xa0", " ")
    return re.sub(r"""^'(?=[=+\-@])|^="(.*)"$""", r"\1", text)


def _name(text: str) -> str:
    name = " ".join(text.split())
    if len(name) > 200 or not name.isprintable():
        raise Unreadable("a name has at most 200 characters, and no control characters")
    return name


def _choice(text: str, choices: dict[str, tuple[str, ...]]) -> str:
    for choice, others in choices.items():
        if loose(text) in map(loose, (choice, *others)):
            return choice
    raise Unreadable(f"not one of {', '.join(choices)}{suggestion(text, choices)}")


def read_year(text: str) -> int:
    found = re.fullmatch(r"([12])[.,\s]?(\d{3})(?:[.,]0+)?", text, re.ASCII)
    if found is None or not 1900 <= (year := int(found[1] + found[2])) <= 2100:
        raise Unreadable("not a year between 1900 and 2100")
    return year


def _reference_year(text: str) -> int | str:
    return NO_REFERENCE_YEAR if loose(text) in ("none", "ninguno") else read_year(text)


def read_keys(text: str) -> str | None:
    """`NO, NE` and `NE,NO` are the same pair. None if the text is not made of keys."""
    given = set(re.split(r"[,;/\s]+", text.upper().replace(".", "").strip(", ")))
    return ",".join(key for key in KEYS if key in given) if given <= set(KEYS) else None


def _keys(text: str) -> str:
    if keys := read_keys(text):
        return keys
    raise Unreadable(f"not a notation key: {', '.join(KEYS[:-1])}")


def _value(cell: Cell, kind: Kind, mark: Mark | None) -> Value:
    if isinstance(cell, str):
        if cell[0].isalpha() and "notation_key" in kind.derived and (keys := read_keys(cell)):
            if "C" in keys:
                raise Unreadable("give the number, and mark the plant as confidential")
            return Value(None, keys)
        if cell[-1] == "%" and kind.name == "factors":
            return Value(read_number(cell[:-1].strip(), mark), per_cent=True)
    number = read_number(cell, mark)
    if number < 0 and kind.name in ("activity_data", "surrogates"):
        raise Unreadable("a quantity cannot be negative")
    return Value(number)


def _number(cell: Cell, column: str, mark: Mark | None) -> Decimal:
    if (
        isinstance(cell, str)
        and cell[-1] == "%"
        and column.endswith(("_pct", "oxidation", "weight"))
    ):
        number = read_number(cell[:-1].strip(), mark).scaleb(-2 * (column == "oxidation"))
    else:
        number = read_number(cell, mark)
    low, high = RANGES[column]
    if low is not None and high is not None and not low <= number <= high:
        raise Unreadable(f"not between {low} and {high}")
    if high is None and number < 0:
        raise Unreadable("cannot be negative")
    if column in _ABOVE_ZERO and not number:
        raise Unreadable("must be above zero")
    return number
