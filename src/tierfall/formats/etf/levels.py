"""Finds the deepest level at which one year's figures are known.

The tool adds up its own totals, so a figure that is sent beside a figure under it would count
twice. Figures nest in two ways at once: by category, and by fuel.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Set
from dataclasses import dataclass, field

from tierfall.formats.crt.layouts import PRECURSORS, STORED_BIOMASS
from tierfall.formats.etf.variables import Place

Figure = float | str


class Tree:
    def __init__(self, parents: Mapping[str, str | None], summing: Set[str]) -> None:
        """`summing` are the categories whose activity data is the sum of their rows'."""
        self._parents, self._summing = parents, summing

    def adds_up(self, place: Place) -> bool:
        if place.item == "production":
            return place.category in self._summing
        return not place.item.startswith("given ")

    def parent(self, place: Place) -> Place | None:
        """The CO2 of biogenic waste stands in its own rows, and stays out of the sums above."""
        parent = self._parents.get(place.category)
        if parent is None or (place.item.startswith("CO2") and place.category in ("5C1a", "5C2a")):
            return None
        return place._replace(category=parent)

    def whole(self, place: Place) -> Place | None:
        """The same category's row for the fuel's group, or for all fuels."""
        if not place.part or (place.item, place.part) == ("CO2", "biomass"):
            return None
        return place._replace(part=place.part.rpartition("/")[0])

    def net_co2(self, place: Place) -> Place | None:
        """For stored CO2 of biomass, the CO2 of all fuels, in which it is a negative emission."""
        is_stored = (place.part, place.item) == STORED_BIOMASS and place.category.startswith("1A")
        return place._replace(part="", item="CO2") if is_stored else None

    def above(self, place: Place) -> Iterator[Place]:
        """Every other place whose figure holds this one's."""
        row: Place | None = place
        while row:
            wider: Place | None = row
            while wider:
                if wider != place:
                    yield wider
                wider = self.whole(wider)
            yield from filter(None, [self.net_co2(row)])
            row = self.parent(row)


@dataclass
class Levels:
    deepest: dict[Place, Figure] = field(default_factory=dict)
    remainders: dict[Place, float] = field(default_factory=dict)  # not in the rows under them


def find_levels(figures: Mapping[Place, Figure], tree: Tree, known: Set[Place]) -> Levels:
    """`known` are the places that have a variable."""
    figures = _without_unknown_depth(figures, tree, known)
    sums = {
        wider for place, figure in figures.items() if _counts(figure) for wider in tree.above(place)
    }
    with_rows = {wider for place in figures for wider in tree.above(place)}
    numbers = {place for place, figure in figures.items() if _counts(figure) and place not in sums}
    levels = Levels()
    for place, figure in figures.items():
        if place in numbers or (place not in with_rows and numbers.isdisjoint(tree.above(place))):
            levels.deepest[place] = figure
    for place, own in _own_amounts(figures, tree).items():
        if (
            place in sums
            and tree.adds_up(place)
            and abs(own) > 1e-9 * abs(float(figures[place])) + 1e-12
        ):
            levels.remainders[place] = own
    return levels


def _counts(figure: Figure) -> bool:
    """A confidential figure is one, though its number is not given."""
    return not isinstance(figure, str) or "C" in figure.split(",")


def _without_unknown_depth(
    figures: Mapping[Place, Figure], tree: Tree, known: Set[Place]
) -> dict[Place, Figure]:
    """The tool stops at a fuel group, or for a precursor at a category, where the inventory may go on."""
    with_rows = {wider for place in known for wider in tree.above(place)}
    last = known - with_rows

    def is_too_deep(place: Place) -> bool:
        by_category = place.item in PRECURSORS and "-" not in place.category
        return any(
            wider in last and wider in figures and (by_category or wider.category == place.category)
            for wider in tree.above(place)
        )

    return {place: figure for place, figure in figures.items() if not is_too_deep(place)}


def _own_amounts(figures: Mapping[Place, Figure], tree: Tree) -> dict[Place, float]:
    """Each number less its subcategories, and then less the fuels within what is left."""
    amounts = {place: figure for place, figure in figures.items() if not isinstance(figure, str)}
    for wider_of in (tree.parent, tree.net_co2, tree.whole):
        within: dict[Place | None, float] = defaultdict(float)
        for place, amount in amounts.items():
            within[wider_of(place)] += amount
        amounts = {place: amount - within[place] for place, amount in amounts.items()}
    return amounts
