"""What the sender hid or struck out is named, and with --visible-only left out."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from tierfall.intake.forms.context import TableContext
from tierfall.intake.reading.sheet import Row, as_text

_LOADED, _LEFT_OUT = "but loaded; --visible-only would leave it out", "and left out"


def as_shown(rows: Iterable[Row], context: TableContext) -> Iterator[Row]:
    """A concealed figure is a blank. A row whose name is concealed would be misplaced, and goes."""
    layout, notes = context.layout, context.notes
    appearance, leaving = layout.sheet.appearance, layout.visible_only
    fate = _LEFT_OUT if leaving else _LOADED
    figures = set(context.numeric)
    read = figures | set(layout.columns.values())
    marked: dict[int, dict[int, str]] = defaultdict(dict)
    for places, how in ((appearance.hidden_cells, "hidden"), (appearance.struck, "struck out")):
        for number, index in places:
            if index in read:
                marked[number][index] = how
    # A column of figures is struck out by its header.
    columns = dict.fromkeys(appearance.hidden_columns & read, "hidden")
    for number in range(layout.header_row, layout.first_row):
        columns |= {index: how for index, how in marked[number].items() if index in figures}
    for index, how in columns.items():
        kept = index not in figures and "but still read, since it says what the figures are of"
        context.remarks.append(str(layout.fault(f"the column is {how}, {kept or fate}", index)))
    for number, cells in rows:
        cut = {i: how for i, how in marked.get(number, {}).items() if as_text(cells[i])}
        names = [how for index, how in cut.items() if index in context.names.values()]
        if number in appearance.hidden_rows or names:
            notes.add(
                f"{'hidden' if number in appearance.hidden_rows else names[0]}, {fate}", number
            )
            if leaving:
                continue
        else:
            for index, how in cut.items():
                notes.add(f"the cell in {layout.label(index)} is {how}, {fate}", number)
        if leaving:
            gone = {*cut, *(figures & set(columns))}
            cells = ["" if index in gone else cell for index, cell in enumerate(cells)]
        yield number, cells
