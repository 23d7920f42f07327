"""A blank name may mean "as above", "as in the title", or "none"."""

from collections.abc import Iterable, Iterator, Sequence

from tierfall.intake.forms import words
from tierfall.intake.forms.context import TableContext
from tierfall.intake.reading.sheet import Cell, Row, as_text

_MAY_BE_BLANK = ("activity", "plant", "province", "fuel", "technology")
_IF_AS_ABOVE = "if that of the row above is meant, fill it in"
_MEANING = {
    "plant": "no plant, so it counts outside any plant, and is never confidential",
    "activity": "no activity, so it is read as of the whole site",
}


def with_dittos(rows: Iterable[Row], context: TableContext) -> Iterator[Row]:
    above: Sequence[Cell] = ()
    indexes = list(context.names.values())
    for number, cells in rows:
        if above and not words.DITTO.isdisjoint(cells):
            dittos = [index for index in indexes if cells[index] in words.DITTO]
            cells = [above[index] if index in dittos else cell for index, cell in enumerate(cells)]
        yield number, (above := cells)


def with_titles(rows: Iterable[Row], context: TableContext) -> Iterator[Row]:
    layout = context.layout
    total = layout.columns.get("includes_plants")
    for number, given in rows:
        cells = list(given)
        is_total = total is not None and as_text(cells[total]).lower()[:1] in tuple("ys1xtv")
        for index, text in layout.fills.items():
            if not as_text(cells[index]) and not (
                is_total and index == layout.columns.get("plant")
            ):
                cells[index] = text
                context.notes.add(
                    f"a blank in {layout.label(index)} takes {text!r} from the title", number
                )
        yield number, cells


def noting_blanks(rows: Iterable[Row], context: TableContext) -> Iterator[Row]:
    """A blank under a name is legal, so it is only pointed out, where it looks like a ditto."""
    watched = [(column, i) for column, i in context.names.items() if column in _MAY_BE_BLANK]
    above: Sequence[Cell] = ()
    running: list[str] = []  # the columns in which the row above was such a blank
    for number, cells in rows:
        running = [
            column
            for column, index in (watched if above else ())
            if cells[index] == "" and (above[index] != "" or column in running)
            if _looks_like_a_ditto(column, cells, above, context)
        ]
        for column in running:
            context.notes.add(f"{_MEANING.get(column, f'no {column}')}; {_IF_AS_ABOVE}", number)
        yield number, (above := cells)


def _looks_like_a_ditto(
    column: str, cells: Sequence[Cell], above: Sequence[Cell], context: TableContext
) -> bool:
    layout = context.layout
    given = {name for name, index in layout.columns.items() if cells[index] != ""}
    differing = {c for c, i in context.names.items() if c in given and cells[i] != above[i]}
    if all(cells[index] == "" for index in layout.figure_indexes):
        return False
    if column == "plant":
        return "activity" not in differing and not given & {"includes_plants", "province"}
    if column == "activity":
        return "plant" not in differing and layout.kind.name == "measurements"
    placed = column == "province" and "plant" in given
    return bool(differing) and differing <= {"year", "pollutant"} and not placed
