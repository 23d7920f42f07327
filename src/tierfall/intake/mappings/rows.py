"""What a mapping does to rows: the cells that it rewrites, and the rows that it leaves out."""

from collections.abc import Sequence
from functools import lru_cache

from tierfall.intake.mappings.model import TableMapping
from tierfall.intake.reading.sheet import Cell, as_text
from tierfall.intake.validation.layout import Layout
from tierfall.intake.validation.rows import Rewrite, Table
from tierfall.names.spelling import Unreadable, loose


def rewriter(table: TableMapping, column: str, joined: list[int] | None) -> Rewrite:
    """A cell is joined, then its part extracted, then translated."""
    pattern = table.extract.get(column)
    words = {loose(old): new for old, new in table.translate.get(column, {}).items()}

    def rewrite(cells: Sequence[Cell], index: int) -> Cell:
        cell = cells[index]
        if joined:
            cell = " ".join(filter(None, (as_text(cells[i]) for i in joined)))
        if pattern and (text := as_text(cell)):
            if (found := pattern.fullmatch(text)) is None:
                raise Unreadable(f"it does not fit the mapping's pattern for {column}")
            cell = found[1] or ""
        return words.get(loose(as_text(cell)), cell) if words else cell

    return rewrite


def rows_left_out(raw: Layout, tables: Sequence[Table]) -> list[int]:
    """A row that only declares its plant has still lost its figures."""
    tables = [table for table in tables if not table.layout.kind.declares] or tables
    if not tables or not all(table.layout.where or table.layout.where_not for table in tables):
        return []
    folded = lru_cache(maxsize=10_000)(lambda cell: loose(as_text(cell)))

    def meets(cells: Sequence[Cell], condition: tuple[int, frozenset[str]]) -> bool:
        index, texts = condition
        return folded(cells[index] if index < len(cells) else "") in texts

    return [
        number
        for number, cells in raw.sheet.typed_rows()
        if number >= raw.first_row
        and any(map(as_text, cells))
        and not any(
            all(meets(cells, condition) for condition in table.layout.where)
            and not any(meets(cells, condition) for condition in table.layout.where_not)
            for table in tables
        )
    ]


def conditions_never_met(mapping: TableMapping, tables: Sequence[Table]) -> list[str]:
    """The texts of `where` and `where_not` that no row of these tables has, as with a slip."""
    unmet = {
        (key, header, loose(text)): text
        for key, conditions in (("where", mapping.where), ("where_not", mapping.where_not))
        for header, texts in conditions.items()
        for text in texts
    }
    for layout in (table.layout for table in tables if unmet):
        # A layout has the conditions in the mapping's order, and then those of --where.
        asked = [*zip(mapping.where, layout.where, strict=False)]
        asked += zip(mapping.where_not, layout.where_not, strict=True)
        indexes = {header: index for header, (index, _) in asked}
        folded = lru_cache(maxsize=10_000)(lambda cell: loose(as_text(cell)))
        for number, cells in layout.sheet.typed_rows():
            if not unmet:
                break
            for header, index in indexes.items() if number >= layout.first_row else ():
                text = folded(cells[index] if index < len(cells) else "")
                unmet.pop(("where", header, text), None)
                unmet.pop(("where_not", header, text), None)
    return [
        f"table {mapping.number} of the mapping: no row has {header} = {text!r}, which {key} names"
        for (key, header, _), text in unmet.items()
    ]
