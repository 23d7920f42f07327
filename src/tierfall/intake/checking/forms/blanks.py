"""A blank name may mean "as above", "as in the title", or "none"."""

from collections.abc import Iterable, Iterator, Sequence

from tierfall.intake.checking.forms import words
from tierfall.intake.checking.forms.context import Context
from tierfall.intake.checking.forms.supplying import RETURNS
from tierfall.intake.reading.sheet import Cell, Row, as_text

_IF_AS_ABOVE = "if that of the row above is meant, fill it in"
_MEANING = {
    "plant": "no plant, so it counts outside any plant, and is never confidential",
    "activity": "no activity, so it is read as of the whole site",
}


def with_dittos(rows: Iterable[Row], context: Context) -> Iterator[Row]:
    above: Sequence[Cell] = ()
    indexes = list(context.names.values())
    for number, cells in rows:
        dittos = [
            i
            for i in indexes
            if isinstance(c := cells[i], str)
            and len(c) < 7
            and c.strip().lower().replace("í", "i") in words.DITTO
        ]
        if dittos and above:
            cells = [above[i] if i in dittos else cell for i, cell in enumerate(cells)]
        yield number, (above := cells)


def with_titles(rows: Iterable[Row], context: Context) -> Iterator[Row]:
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


def noting_blanks(rows: Iterable[Row], context: Context) -> Iterator[Row]:
    """A blank under a name is legal, so it is only pointed out, where it looks like a ditto."""
    layout, names = context.layout, context.names
    watched = [
        (c, i)
        for c, i in names.items()
        if c in ("activity", "plant", "province", "fuel", "technology")
    ]
    if layout.kind.name not in RETURNS[:3]:
        watched = []
    explaining = [i for c, i in layout.columns.items() if c in ("includes_plants", "province")]
    above: Sequence[Cell] = ()
    running: set[str] = set()  # the columns in which the row above was such a blank
    for number, cells in rows:
        blank = set()
        for column, index in watched if above else ():
            if cells[index] == "" and (above[index] != "" or column in running):
                differing = {c for c, i in names.items() if cells[i] not in ("", above[i])}
                if column == "plant":
                    doubtful = "activity" not in differing and all(
                        cells[i] == "" for i in explaining
                    )
                elif column == "activity":
                    doubtful = "plant" not in differing and layout.kind.name == "measurements"
                else:
                    doubtful = (
                        differing <= {"year", "pollutant"}
                        and bool(differing)
                        and not (
                            column == "province" and "plant" in names and cells[names["plant"]]
                        )
                    )
                if doubtful and any(cells[i] != "" for i in layout.figure_indexes):
                    context.notes.add(
                        f"{_MEANING.get(column, f'no {column}')}; {_IF_AS_ABOVE}", number
                    )
                    blank.add(column)
        above, running = cells, blank
        yield number, cells
