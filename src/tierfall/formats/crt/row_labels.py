"""What the label of a row of the CRT says: its code, its name, and whether a country fills it."""

import re
import unicodedata

_CODE = re.compile(
    r"(\d(?:\. ?[A-J](?![a-z])(?:\. ?\d+(?:\. ?[a-z](?![a-z])(?:\.[ivx]+(?![a-z])(?:\.\d+)*)?)?)?)?)[. ]"
)
_MARKS = re.compile(r"\s*\(\s*\d+(\s*,\s*\d+)*\),?|\(please specify\)|_x000d_")
_SIGNS = str.maketrans({"<": " under ", ">": " over "})


def clean(label: str) -> str:
    return " ".join(_MARKS.sub(" ", unicodedata.normalize("NFKC", label)).split())


def folded(label: str) -> str:
    return re.sub(r"[\W_]", "", clean(label).casefold())


def steps_of(label: str) -> list[str]:
    """The parts of its code: 3, A, 1, a."""
    match = _CODE.match(label + " ")
    return match[1].replace(" ", "").split(".") if match else []


def code_of(label: str) -> str | None:
    return "".join(steps_of(label)) or None


def starts_with_number(label: str) -> bool:
    """As "2 stroke engines" and "3.5 t trucks" do, which are not in sectors 2 and 3."""
    return bool(re.match(r"\d(?: |\.\d)", label))


def name_of(label: str) -> str:
    """The label without its code and its footnote marks."""
    is_coded = code_of(label) and not starts_with_number(label)
    return clean(_CODE.sub("", label + " ", count=1) if is_coded else label)


def asks_to_specify(label: str) -> bool:
    return bool(re.search(r"\((please )?speci[ft]y", label, re.IGNORECASE))


def word_for(name: str, *, with_signs: bool = False) -> str:
    """What follows the hyphen in the code of an own row."""
    spelled = name.translate(_SIGNS) if with_signs else name
    plain = unicodedata.normalize("NFKD", spelled).encode("ascii", "ignore").decode()
    word = "-".join(re.findall(r"[a-z0-9]+", plain.lower()))
    return word[:60] or name.encode().hex()[:60] or "other"
