"""The rows of a sheet in one year: the template's, and those that the inventory adds to them."""

from collections.abc import Iterator
from dataclasses import replace

from tierfall.formats.crt.blank_cells import Cells
from tierfall.formats.crt.layouts import FUEL_ROWS, GASES, SHADED, Layout, Line, column

_OPTION_A, _OPTION_B = "Option A:", "Option B (country-specific):"


class Tree:
    """The CRF categories. A submission may have own rows that the inventory no longer has."""

    def __init__(self, cells: Cells) -> None:
        rows = cells.source.categories
        self.parents: dict[str, str | None] = {row["category"]: row["parent"] for row in rows}
        self._names = {row["category"]: f"{row['label']} {row['name']}" for row in rows}
        self._names |= {row["category"]: row["name"] for row in rows if "-" in row["category"]}
        self._labels: dict[str, str] = {row["category"]: row["label"] for row in rows}
        self._positions = {row["category"]: row["position"] for row in rows}
        for (table, _, category, _, item), cell in cells.source.cells.items():
            if item == "name" and table == "CRT":
                self.parents[category], self._names[category] = (
                    category.partition("-")[0],
                    str(cell),
                )

    def name(self, category: str) -> str:
        return self._names.get(category, category)

    def full_name(self, category: str) -> str:
        parent, _, own = category.partition("-")
        return f"{self.name(parent)}: {self.name(category)}" if own else self.name(category)

    def code(self, category: str) -> str:
        return self._labels.get(category.partition("-")[0], category)

    def path(self, category: str) -> list[str]:
        """From the top of the tree down to the category."""
        parent = self.parents.get(category)
        return [*(self.path(parent) if parent else ()), category]

    def sector(self, category: str) -> str:
        return self.name(category[0] if category[0].isdigit() else self.path(category)[0])

    def order(self, category: str) -> list[tuple[bool, int, str]]:
        return [("-" in code, self._positions.get(code, 0), code) for code in self.path(category)]


class Rows:
    def __init__(self, layout: Layout, cells: Cells, tree: Tree, year: int) -> None:
        self._layout, self._cells, self._tree, self._year = layout, cells, tree, year
        self._parts = cells.rows.get((layout.table, year), {})

    def lines(self) -> list[Line]:
        lines = [line for given in self._layout.lines for line in self._repeated(given)]
        if self._layout.expands:
            listed = {line.category for line in lines} | self._layout.continued
            for category in sorted(self._parts.keys() - listed, key=self._tree.order):
                self._insert(lines, category)
        if self._layout.by_fuel:
            for head in [line for line in lines if line.category and not line.part]:
                self._add_fuels(lines, head)
        return lines

    def _figures(self, line: Line, items: tuple[str, ...] = ()) -> list[float | str]:
        shown = (column(spec).item for spec in line.shows())
        cells = (
            self._cells.given(self._layout.table, self._year, line.category, line.part, item)
            for item in shown
            if item in items or not items
        )
        return [cell for cell in cells if cell is not None]

    def _repeated(self, line: Line) -> Iterator[Line]:
        if line.role == "each":
            named = {(other.category, other.part) for other in self._layout.lines}
            for category in sorted(self._parts, key=self._tree.order):
                for part in sorted(self._parts[category]):
                    made = replace(line, role="row", category=category, part=part)
                    if (category, part) not in named and self._figures(made):
                        yield made
        elif line.role != "optional" or self._figures(line):
            yield line

    def _insert(self, lines: list[Line], category: str) -> None:
        """A category that has figures goes under its parent, with the nearest rows of fuels."""
        parent, is_own = self._tree.parents.get(category), "-" in category
        above = next((line for line in lines if line.category == parent and not line.part), None)
        if not parent or above is None:
            return
        after = lines.index(above) + 1
        option = next((line for line in lines[after : after + 1] if line.label == _OPTION_A), None)
        if self._layout.expands == "own" and not (is_own and (option or "specify" in above.label)):
            return
        cells = above.cells if self._layout.by_fuel else _opened(above)
        head = replace(above, category=category, cells=cells, indent=min(above.indent + 2, 9))
        head = replace(head, role=above.role if self._layout.by_fuel else "row")
        if set(self._figures(head, () if is_own else (*GASES, "consumption"))) <= {"NE"}:
            return
        place = self._place(lines, category, parent, follows_parent=is_own and not option)
        heading = []
        if is_own and option and not lines[place - 1].category.startswith(f"{parent}-"):
            heading = [option.relabelled(_OPTION_B)]
        block = self._layout.fuels_under(reversed(self._tree.path(category)))
        fuels = [replace(line, category=category) for line in block if self._layout.by_fuel]
        lines[place:place] = [*heading, head.relabelled(self._tree.name(category)), *fuels]

    def _place(self, lines: list[Line], category: str, parent: str, *, follows_parent: bool) -> int:
        """An own row has no code, so only its place tells whose it is."""
        order = self._tree.order(category)

        def comes_before(other: str) -> bool:
            if follows_parent:
                return other.partition("-")[0] == parent
            is_own_row = other.startswith(f"{parent}-")
            return parent in self._tree.path(other) and (
                is_own_row or self._tree.order(other) < order
            )

        return 1 + max(
            n
            for n, line in enumerate(lines)
            if line.category and not line.is_aside and comes_before(line.category)
        )

    def _add_fuels(self, lines: list[Line], head: Line) -> None:
        """A fuel that the template has no row for must not vanish."""
        fuels = _fuels_of(lines, head.category)
        listed = {line.part for line in fuels}
        parts = self._parts.get(head.category, {})
        for part in (part for part in FUEL_ROWS if part in parts):
            is_split = any(other.startswith(f"{part}/") for other in parts)
            if (
                is_split
                or {part, part.partition("/")[0]} & listed
                or (part == "none" and not fuels)
            ):
                continue
            cells = (FUEL_ROWS[part], *("" for _ in head.cells[1:]))
            line = replace(head, role="row", part=part, cells=cells, indent=5)
            if any(
                cell == "C" or (isinstance(cell, float) and cell) for cell in self._figures(line)
            ):
                lines.insert(lines.index((fuels or [head])[-1]) + 1, line)
                fuels.append(line)


def _fuels_of(lines: list[Line], category: str) -> list[Line]:
    return [line for line in lines if line.category == category and line.part and not line.is_aside]


def _opened(parent: Line) -> tuple[str, ...]:
    """A row under a sum has activity data, and a factor for each gas that the sum has."""
    shaded = {item for cell, item in zip(parent.cells, parent.items, strict=True) if cell == SHADED}

    def is_shaded(item: str) -> bool:
        if item in ("production", "description", "unit") or item.startswith("given "):
            return False
        return item.removesuffix(" factor") in shaded

    return tuple(SHADED if is_shaded(item) else "" for item in parent.items)
