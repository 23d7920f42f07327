"""Writes mappings: one to start from, and one that records the options of a load."""

import json
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import islice

from tierfall.intake.forms.sheet_tables import raw_layout
from tierfall.intake.mappings.applying import YEAR_HEADER
from tierfall.intake.options import LoadOptions
from tierfall.intake.reading.sheet import Sheet, as_text
from tierfall.intake.validation.headers import column_named
from tierfall.intake.validation.kinds import KINDS, Kind, kind_named
from tierfall.intake.validation.names import Vocabulary
from tierfall.names.spelling import Unreadable

_SAMPLED_ROWS = 200


def _toml(value: object) -> str:
    if isinstance(value, Mapping):
        pairs = ", ".join(f"{_key(key)} = {_toml(item)}" for key, item in value.items())
        return f"{{ {pairs} }}" if pairs else "{}"
    return json.dumps(value, ensure_ascii=False).replace("\x7f", "")


def _key(name: str) -> str:
    return name if re.fullmatch(r"[\w-]+", name, re.ASCII) else _toml(name)


def options_as_text(options: LoadOptions) -> str | None:
    """The options that bear on how a file is read, for the history."""
    names = ("kind", "sheet", "rename", "set", "where", "ignore_columns")
    given = {
        name: getattr(options, name) for name in (*names, "decimal", "encoding", "visible_only")
    }
    return "".join(f"{name} = {_toml(value)}\n" for name, value in given.items() if value) or None


@dataclass
class _Guesses:
    columns: dict[str, str] = field(default_factory=dict)  # the header of each column
    values: dict[str, dict[str, str]] = field(default_factory=dict)
    unknown: dict[str, list[str]] = field(default_factory=dict)  # with examples of their cells


def suggest_mapping(sheet: Sheet, vocabulary: Vocabulary, kind: str | None = None) -> str:
    """A unit is never guessed: it is left blank, and the mapping is refused until it is given."""
    guesses = _guess(sheet, vocabulary)
    lines = ["# A mapping to start from. Check each line, and fill in what is blank."]
    if sheet.name:
        lines.append(f"sheet = {_toml(sheet.name)}")
    for table, values in _tables(guesses, kind):
        lines += ["", *_table_lines(table, guesses, values)]
    if guesses.unknown:
        lines += ["", "# Headers that were not understood, each with some of its cells:"]
        lines += [f"#   {_key(h)}: {_toml(cells)[1:-1]}" for h, cells in guesses.unknown.items()]
    return "\n".join(lines) + "\n"


def _guess(sheet: Sheet, vocabulary: Vocabulary) -> _Guesses:
    layout, guesses = raw_layout(sheet), _Guesses()
    under = (cells for number, cells in sheet.rows() if number >= layout.first_row)
    rows = list(islice(under, _SAMPLED_ROWS))
    for index, header in enumerate(layout.headers):
        texts = (as_text(cells[index]) for cells in rows if index < len(cells))
        cells = list(dict.fromkeys(filter(None, texts)))
        words = re.sub(r"(?<=[a-z])(?=[A-Z][a-z])|_", " ", header)
        column = _column(words, cells)
        if column in ("value", "weight"):
            guesses.values[header] = {}
        elif column and column not in guesses.columns:
            guesses.columns[column] = header
        elif facts := _subject(words, vocabulary):
            guesses.values[header] = facts
        elif header:
            guesses.unknown[header] = [cell[:40] for cell in cells[:3]]
    return guesses


def _column(words: str, cells: Sequence[str]) -> str | None:
    named = column_named(words) or column_named(re.sub(r"\s*\(deg\)$", "", words))
    parts = {column_named(word) for word in words.split()}
    if "year" in parts and named not in ("from_year", "to_year"):
        return "year" if all(map(YEAR_HEADER.fullmatch, cells)) else None
    if named is None and re.search(r"(?i)\b(plant|site|planta|instalaci[oó]n)\b", words):
        return "name" if "name" in parts else "plant"
    return named


def _subject(words: str, vocabulary: Vocabulary) -> dict[str, str] | None:
    if YEAR_HEADER.fullmatch(words):
        return {"year": words}
    name = re.split(r"\s*[(\[]", words)[0]
    for column in ("pollutant", "fuel"):
        if len(found := vocabulary.lists[column].matches(name)) == 1:
            # A name that has two meanings stays as it is, for the load to judge.
            code = vocabulary.lists[column].find(name) if name != "Co" else name
            facts = {column: min(found) if type(code) is str else name}
            if unit := re.search(r"[(\[]([^()\[\]]+)[)\]]$", words):
                try:
                    vocabulary.units.split(unit[1])
                    facts["unit"] = unit[1]
                except Unreadable:
                    pass
            return facts
    return None


def _tables(guesses: _Guesses, told: str | None) -> list[tuple[Kind, dict[str, dict[str, str]]]]:
    if told:
        return [(kind_named(told), guesses.values)]
    emissions = {h: facts for h, facts in guesses.values.items() if "pollutant" in facts}
    others = {h: facts for h, facts in guesses.values.items() if h not in emissions}
    tables: list[tuple[Kind, dict[str, dict[str, str]]]] = []
    if "plant" in guesses.columns and (guesses.values or "year" not in guesses.columns):
        tables.append((kind_named("plants"), {}))
    if others:
        by_pollutant = "pollutant" in guesses.columns
        tables.append((kind_named("measurements" if by_pollutant else "activity_data"), others))
    if emissions:
        tables.append((kind_named("measurements"), emissions))
    if not tables:
        alike = max(KINDS, key=lambda kind: len(guesses.columns.keys() & set(kind.required)))
        tables.append((alike if len(guesses.columns) > 2 else kind_named("activity_data"), {}))
    return tables


def _table_lines(kind: Kind, guesses: _Guesses, values: dict[str, dict[str, str]]) -> list[str]:
    own = {*kind.columns, *(["year"] if "from_year" in kind.columns else [])}
    from_headers = {column for facts in values.values() for column in facts}
    columns = {h: c for c, h in guesses.columns.items() if c in own and c not in from_headers}
    everywhere = {c for c in from_headers if all(c in facts for facts in values.values())}
    present = {*columns.values(), *everywhere, kind.value}
    blanks = [column for column in kind.required if column not in present]
    lines = ["[[table]]", f"kind = {_toml(kind.name)}"]
    if blanks:
        # Not in force until it is filled in: a blank activity would mean the whole site.
        lines.append(f"# set = {_toml(dict.fromkeys(blanks, ''))}  # needed, here or under columns")
    if kind.declares:
        lines.append('repeats = "last"')
    lines += ["[table.columns]", *(f"{_key(h)} = {_toml(c)}" for h, c in columns.items())]
    if kind.value:
        lines += ["[table.values]", *(f"{_key(h)} = {_toml(facts)}" for h, facts in values.items())]
        lines += [] if values else ["# HEADER = {}  # needed: the column of figures"]
    return lines
