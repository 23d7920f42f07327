"""The parts of an xlsx workbook that its worksheets share: relations, styles and strings."""

import posixpath
import re
import zipfile
from collections.abc import Callable
from functools import lru_cache
from urllib.parse import unquote
from xml.etree.ElementTree import Element, TreeBuilder, XMLParser, parse

from tierfall.intake.reading.grid import Style
from tierfall.intake.reading.number_formats import BUILT_IN, shapes_of
from tierfall.intake.reading.rich_text import Run, Text

_CHUNK = 1 << 14
_ESCAPE = re.compile(
    r"_x(?![dD][89a-fA-F])([0-9a-fA-F]{4})_"
)  # how a string holds a control character


@lru_cache(maxsize=256)
def local(tag: str) -> str:
    """Without its namespace, which differs between the two editions of the format."""
    return tag.rpartition("}")[2]


def is_true(flag: str | None) -> bool:
    return flag in ("1", "true")


class Package:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive = archive
        self._names = {name.replace("\\", "/").lower(): name for name in archive.namelist()}

    def tree(self, part: str) -> Element:
        with self._archive.open(self._names[part.lower()]) as stream:
            return parse(stream).getroot()

    def drain(self, part: str, path: str, take: Callable[[Element], object]) -> Element:
        """Hands over the children of the element at `path` as they are parsed, and forgets them.

        So a large part is never held whole. Returns the rest of the part.
        """
        builder = TreeBuilder()
        outer, parser = builder.start("part", {}), XMLParser(target=builder)
        with self._archive.open(self._names[part.lower()]) as stream:
            more = True
            while more:
                if more := bool(chunk := stream.read(_CHUNK)):
                    parser.feed(chunk)
                else:
                    parser.close()
                for parent in outer.iterfind(path):
                    finished = slice(-1 if more else None)
                    for child in parent[finished]:
                        take(child)
                    del parent[finished]
        return outer[0]

    def related(self, part: str, kind: str) -> dict[str, str]:
        """The parts of one kind that a part refers to, by the id of the relation."""
        folder, name = posixpath.split(part)
        relations = posixpath.join(folder, "_rels", f"{name}.rels")
        targets = {
            relation.attrib["Id"]: posixpath.join("/", folder, unquote(relation.attrib["Target"]))
            for relation in (self.tree(relations) if relations.lower() in self._names else ())
            if relation.get("Type", "").endswith(f"/{kind}")
        }
        return {key: posixpath.normpath(target).lstrip("/") for key, target in targets.items()}

    def present(self, part: str, kind: str) -> list[str]:
        return [each for each in self.related(part, kind).values() if each.lower() in self._names]


def styles_of(package: Package, workbook: str) -> dict[str | None, Style]:
    """By the attribute `s` of a cell, which is absent for the first."""
    styles: dict[str | None, Style] = {}
    for part in package.present(workbook, "styles"):
        root = package.tree(part)
        codes = BUILT_IN | {
            int(custom.attrib["numFmtId"]): custom.get("formatCode", "")
            for custom in root.iterfind("{*}numFmts/{*}numFmt")
        }
        fonts = root.iterfind("{*}fonts//{*}font")
        struck = {str(index) for index, font in enumerate(fonts) if _is_struck(font)}
        for index, style in enumerate(root.iterfind("{*}cellXfs//{*}xf")):
            shapes = shapes_of(codes.get(int(style.get("numFmtId", 0)), ""))
            styles[str(index)] = Style(shapes, style.get("fontId") in struck)
            styles[None] = styles["0"]
    return styles


def strings_of(package: Package, workbook: str) -> list[Text]:
    strings: list[Text] = []
    for part in package.present(workbook, "sharedStrings"):
        package.drain(part, "*", lambda item: strings.append(text_of(item)))
    return strings


def text_of(item: Element) -> Text:
    """A string, without the phonetic reading that may follow it."""
    if len(item) == 1 and local(item[0].tag) == "t":
        return unescaped(item[0].text)
    runs = []
    for child in item:
        if local(child.tag) == "t":
            runs.append(Run(unescaped(child.text)))
        elif local(child.tag) == "r":
            font = child.find("{*}rPr")
            raised = child.find("{*}rPr/{*}vertAlign[@val='superscript']") is not None
            struck = None if font is None else _is_struck(font)
            runs.append(Run(unescaped(child.findtext("{*}t")), struck, raised))
    return tuple(runs)


def unescaped(text: str | None) -> str:
    if text and "_x" in text:
        return _ESCAPE.sub(lambda found: chr(int(found[1], 16) or 0xFFFD), text)
    return text or ""


def _is_struck(font: Element) -> bool:
    strike = font.find("{*}strike")
    return strike is not None and is_true(strike.get("val", "1"))
