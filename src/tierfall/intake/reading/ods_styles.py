"""The styles of an ods workbook, as far as they change what a cell shows."""

from dataclasses import replace
from xml.etree.ElementTree import Element

from tierfall.intake.reading.grid import Style
from tierfall.intake.reading.number_formats import PLAIN, Shape

OFFICE, TABLE, TEXT, _STYLE, _NUMBER = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("office", "table", "text", "style", "datastyle")
)
_DEEPEST_INHERITANCE = 20


class Styles:
    def __init__(self) -> None:
        self._named: dict[str | None, dict[str, str]] = {}
        self._shapes: dict[str, Shape] = {}

    def add(self, group: Element) -> None:
        for style in group:
            name = style.get(f"{_STYLE}name", "")
            if style.tag == f"{_STYLE}style":
                self._named[name] = {k: v for part in style.iter() for k, v in part.items()}
            elif style.tag.startswith(_NUMBER):
                # A format of several sections keeps that of positive numbers in a style of its own.
                first = style.find(f"{_STYLE}map")
                section = "" if first is None else first.get(f"{_STYLE}apply-style-name", "")
                self._shapes[name] = self._shapes.get(section) or _shape(style)

    def _property(self, name: str | None, key: str) -> str | None:
        for _ in range(_DEEPEST_INHERITANCE):
            properties = self._named.get(name, {})
            if key in properties or not properties:
                return properties.get(key)
            name = properties.get(f"{_STYLE}parent-style-name")
        return None

    def hides_table(self, name: str | None) -> bool:
        return self._property(name, f"{TABLE}display") == "false"

    def strikes(self, name: str | None) -> bool | None:
        lines = {self._property(name, f"{_STYLE}text-line-through-{w}") for w in ("style", "type")}
        return None if lines == {None} else "none" not in lines

    def raises(self, name: str | None) -> bool:
        position = self._property(name, f"{_STYLE}text-position") or "0"
        return not position.startswith(("0", "sub", "-"))

    def of_cell(self, name: str | None, per_cent: bool) -> Style:
        shape = self._shapes.get(self._property(name, f"{_STYLE}data-style-name") or "", PLAIN)
        shape = replace(shape, per_cent=per_cent)
        return Style(None if shape == PLAIN else (shape, shape, shape), bool(self.strikes(name)))


def _shape(style: Element) -> Shape:
    parts = {part.tag.removeprefix(_NUMBER): part for part in style if part.tag.startswith(_NUMBER)}
    printed = "".join(part.text or "" for part in style.iterfind(f"{_NUMBER}text")).strip()
    return Shape(
        divisor=int(float(parts.get("number", style).get(f"{_NUMBER}display-factor", 1))) or 1,
        year_only=set(parts) == {"year"},
        words=printed if any(map(str.isalpha, printed)) else "",
        invisible=set(parts) <= {"text"} and not printed,
    )
