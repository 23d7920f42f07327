"""Reads a mapping from TOML. All its faults are reported at once, each with its line and key."""

import codecs
import re
import tomllib
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from tierfall.errors import TierfallError
from tierfall.intake.faults import Fault, Faults, LoadRefused
from tierfall.intake.mappings.model import FileMapping, TableMapping
from tierfall.intake.validation.headers import column_named
from tierfall.intake.validation.kinds import Kind, kind_named
from tierfall.intake.validation.numbers import mark_named
from tierfall.names.spelling import Unreadable, suggestion
from tierfall.resources import SEEDS

SHIPPED = SEEDS / "mappings"
_FILE_KEYS = ("sheet", "rename", "decimal", "encoding", "table")
_TABLE_KEYS = (
    *("kind", "columns", "join", "values", "set", "where", "where_not"),
    *("translate", "extract", "repeats"),
)
_NOT_ADDITIVE = ("factors", "settings")
_MAX_BYTES = 10 << 20


def read_mapping(name: str | Path) -> FileMapping:
    """From a file, or else one of the mappings that come with tierfall."""
    shipped = {path.stem: path for path in SHIPPED.glob("*.toml")}
    path = Path(name) if Path(name).is_file() else shipped.get(str(name).removesuffix(".toml"))
    if path is None:
        cause = f"no such mapping: give a file, or one of {', '.join(sorted(shipped))}"
        raise LoadRefused(Fault(cause, str(name)))
    try:
        if path.stat().st_size > _MAX_BYTES:
            raise LoadRefused(Fault("too large for a mapping", str(name)))
        text = _decoded(path.read_bytes())
        document = tomllib.loads(text)
    except OSError as error:
        raise LoadRefused(Fault(f"cannot be read: {error.strerror}", str(name))) from error
    except UnicodeError:
        raise LoadRefused(Fault("a mapping is text in UTF-8", str(name))) from None
    except tomllib.TOMLDecodeError as error:
        raise LoadRefused(Fault(f"not TOML: {error}", str(name))) from None
    return _Parser(FileMapping(str(name), text)).parse(document)


def _decoded(content: bytes) -> str:
    marked = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    return content.decode("utf-16" if marked else "utf-8-sig")


def fault_in(mapping: FileMapping, table: int, keys: tuple[str, ...], cause: str) -> Fault:
    """tomllib keeps no positions, so the line is the first in the table that spells each key."""
    lines = [line.partition(" #")[0].lstrip() for line in mapping.text.splitlines()]
    starts = [n for n, line in enumerate(lines) if re.match(r"\[\[\s*table\s*]]", line)]
    at = starts[table - 1] if 0 < table <= len(starts) else 0
    end = starts[table] if table < len(starts) else len(lines)
    for key in keys:
        spelled = re.compile(rf"""(?<!\w){re.escape(key)}["']?\s*[=.\]]""")
        found = (n for n in range(at, end) if lines[n][:1] != "#" and spelled.search(lines[n]))
        at = next(found, at)
    place = [f"line {at + 1}", f"table {table}" * bool(table), keys and f"key {'.'.join(keys)}"]
    return Fault(cause, ", ".join([mapping.name, *(part for part in place if part)]))


def _text(value: object) -> str:
    if isinstance(value, dict | list):
        raise Unreadable("one word or number is due")
    return str(value).lower() if isinstance(value, bool) else str(value)


def _texts(value: object) -> list[str]:
    if value == []:
        raise Unreadable("the list is empty")
    return [_text(item) for item in (value if isinstance(value, list) else [value])]


def _pairs(value: object) -> dict[str, Any]:
    if not isinstance(value, dict):
        raise Unreadable('pairs are due, such as { name = "value" }')
    return value


def column_of(kind: Kind, name: str) -> str:
    """A `year` may stand for a period, and a `value` for a weight."""
    column = column_named(name)
    if column in ("value", "weight") and kind.value:
        return kind.value
    if column in kind.columns or (column == "year" and {"from_year", "to_year"} <= {*kind.columns}):
        return column
    hint = suggestion(name, kind.columns) or f": it has {', '.join(kind.columns)}"
    raise Unreadable(f"a table of {kind.name} has no column {name!r}{hint}")


class _Parser:
    def __init__(self, mapping: FileMapping) -> None:
        self._mapping, self._faults, self._table = mapping, Faults(), 0

    @contextmanager
    def _at(self, *keys: str) -> Iterator[None]:
        try:
            yield
        except (Unreadable, TierfallError) as error:
            self._faults.add(fault_in(self._mapping, self._table, keys, str(error)))

    def _entries(self, given: Mapping[str, Any], key: str) -> list[tuple[str, Any]]:
        with self._at(key):
            return list(_pairs(given.get(key, {})).items())
        return []

    def _refuse_other_keys(self, given: Mapping[str, Any], known: tuple[str, ...]) -> None:
        for key in given.keys() - set(known):
            with self._at(key):
                if self._table and key in _FILE_KEYS:
                    raise Unreadable("this key belongs above the first [[table]]")
                raise Unreadable(
                    "unknown key" + (suggestion(key, known) or f": there are {', '.join(known)}")
                )

    def parse(self, document: Mapping[str, Any]) -> FileMapping:
        mapping = self._mapping
        self._refuse_other_keys(document, _FILE_KEYS)
        with self._at("sheet"):
            mapping.sheets = _texts(document["sheet"]) if "sheet" in document else []
        with self._at("decimal"):
            if "decimal" in document:
                mapping.decimal = mark_named(_text(document["decimal"]))
        with self._at("encoding"):
            mapping.encoding = _text(document.get("encoding", "")) or None
        for old, new in self._entries(document, "rename"):
            with self._at("rename", old):
                mapping.rename[old] = _text(new)
        tables = document.get("table")
        with self._at("table"):
            if not (tables and isinstance(tables, list) and all(type(t) is dict for t in tables)):
                raise Unreadable("a mapping has at least one table, each under a line [[table]]")
            for self._table, given in enumerate(tables, start=1):
                self._refuse_other_keys(given, _TABLE_KEYS)
                with self._at("kind"):
                    if "kind" not in given:
                        raise Unreadable('a table needs its kind, such as kind = "activity_data"')
                    mapping.tables.append(
                        self._parse_table(kind_named(_text(given["kind"])), given)
                    )
        self._faults.refuse_if_any()
        return mapping

    def _parse_table(self, kind: Kind, given: Mapping[str, Any]) -> TableMapping:
        table = TableMapping(kind, self._table)
        self._parse_sources(table, given)
        for key, conditions in (("where", table.where), ("where_not", table.where_not)):
            for header, texts in self._entries(given, key):
                with self._at(key, header):
                    conditions[header] = _texts(texts)
        for name, words in self._entries(given, "translate"):
            with self._at("translate", name):
                translated = {old: _text(new) for old, new in _pairs(words).items()}
                table.translate[_read_from_cells(table, name)] = translated
        for name, pattern in self._entries(given, "extract"):
            with self._at("extract", name):
                table.extract[_read_from_cells(table, name)] = _pattern(_text(pattern))
        with self._at("repeats"):
            table.repeats = _repeats(table, given.get("repeats"))
        return table

    def _parse_sources(self, table: TableMapping, given: Mapping[str, Any]) -> None:
        """Each column comes from one place: a header, several, a constant, or a value's header."""
        kind = table.kind

        def unclaimed(name: str, as_text: bool = True) -> str:
            column = column_of(kind, name)
            if column in {*table.columns, *table.join, *table.constants}:
                raise Unreadable(f"the column {column} is given twice")
            if as_text and column == kind.value:
                raise Unreadable(f"{column} is read from a column of the file")
            return column

        for header, names in self._entries(given, "columns"):
            with self._at("columns", header):
                for name in _texts(names):
                    if (column := unclaimed(name, as_text=False)) == kind.value:
                        table.values[header] = {}
                    else:
                        table.columns[column] = header
        for name, headers in self._entries(given, "join"):
            with self._at("join", name):
                table.join[unclaimed(name)] = _texts(headers)
        for name, text in self._entries(given, "set"):
            with self._at("set", name):
                table.constants[unclaimed(name)] = _text(text)
        for header, facts in self._entries(given, "values"):
            with self._at("values", header):
                if not kind.value:
                    raise Unreadable(f"a table of {kind.name} has no column of values")
                header_facts = {
                    column_of(kind, name): _text(t) for name, t in _pairs(facts).items()
                }
                if twice := header_facts.keys() & {*table.columns, *table.join, kind.value}:
                    raise Unreadable(f"the column {min(twice)} is given twice")
                table.values[header] = header_facts


def _read_from_cells(table: TableMapping, name: str) -> str:
    column = column_of(table.kind, name)
    if column not in (*table.columns, *table.join, table.kind.value):
        raise Unreadable(f"the table reads no {column} from the file: name it under columns")
    return column


def _pattern(text: str) -> re.Pattern[str]:
    try:
        pattern = re.compile(text)
    except re.error as error:
        raise Unreadable(f"not a regular expression: {error}") from None
    if pattern.groups != 1:
        raise Unreadable("the pattern needs one pair of brackets, around the part to take")
    return pattern


def _repeats(table: TableMapping, how: object) -> str | None:
    if how not in (None, "first", "last", "sum"):
        raise Unreadable('repeats is "first", "last" or "sum"')
    if how == "sum" and (not table.kind.value or table.kind.name in _NOT_ADDITIVE):
        raise Unreadable(f"the rows of {table.kind.name} cannot be summed")
    header_facts = list(table.values.values())
    if how != "sum" and (
        alike := [h for h, facts in table.values.items() if header_facts.count(facts) > 1]
    ):
        raise Unreadable(
            f"{alike[0]!r} and {alike[1]!r} give the same figure: say how they differ under values,"
            ' or add them up with repeats = "sum"'
        )
    return None if how is None else str(how)
