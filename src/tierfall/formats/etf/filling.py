"""Puts one year's figures into the template, and keeps account of what is not sent."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field

from tierfall.formats.etf.levels import Figure, Tree, find_levels
from tierfall.formats.etf.template import Template, bits
from tierfall.formats.etf.variables import Place, Variable, Variables

NO_VARIABLE = "no variable is known for it"
_ABOVE_ROWS = "it is in none of the rows under it, which are sent"
_IN_DETAIL = "the template gives it in more detail, which is kept"
_EMPTIED = "the template's number is emptied, since the figure is sent at another level"
_KEPT = "the template's number is kept, since the inventory has no figure"


@dataclass(frozen=True)
class Item:
    """A line of the list that goes with the file."""

    year: int
    place: Place
    figure: Figure
    what: str
    is_ours: bool = True  # a figure of the inventory, and not a number of the template
    uid: str = ""


@dataclass
class Account:
    items: list[Item] = field(default_factory=list)
    counts: Counter[str] = field(default_factory=Counter)
    sectors: set[str] = field(default_factory=set)  # of the entries that are added
    sums: set[str] = field(default_factory=set)  # categories sent that the tool may add up itself


class Filler:
    def __init__(
        self, template: Template, variables: Variables, tree: Tree, families: Mapping[str, str]
    ) -> None:
        """`families` has each gas and precursor."""
        self._template, self._variables, self._tree, self._families = (
            template,
            variables,
            tree,
            families,
        )
        self._own = template.own_variables()
        self._with_rows = {wider for place in variables.at for wider in tree.above(place)}
        self.account = Account()

    def fill(
        self, year: int, figures: Mapping[Place, Figure], methods: Mapping[Place, str]
    ) -> None:
        levels = find_levels(figures, self._tree, self._variables.at.keys())
        held = {
            uid: (variable, number)
            for uid, number in self._template.numbers(year).items()
            if (variable := self._meaning(uid))
        }
        detailed = {
            place
            for variable, _ in held.values()
            if variable.is_detail
            for place in (variable.place, *self._tree.above(variable.place))
        }
        sent = set()
        for place, figure in levels.deepest.items():
            if obstacle := _IN_DETAIL if place in detailed else self._send(year, place, figure):
                self.account.items.append(Item(year, place, figure, obstacle))
            else:
                sent.add(place)
        self.account.items += [
            Item(year, place, rest, _ABOVE_ROWS) for place, rest in levels.remainders.items()
        ]
        for place in sorted(sent):
            if place.item in self._families and not isinstance(figures[place], str):
                self._send_methods(year, place, methods)

        sums = {wider for place in sent for wider in self._tree.above(place)}
        for uid, (variable, number) in held.items():
            place = variable.place
            if place in sent or variable.is_detail:
                continue
            if place in sums or not sent.isdisjoint(self._tree.above(place)):
                self._template.empty(year, uid)
                what = _EMPTIED
            else:
                what = _KEPT
            self.account.counts["emptied" if what == _EMPTIED else "kept"] += 1
            self.account.items.append(Item(year, place, number / variable.scale, what, False, uid))

    def _meaning(self, uid: str) -> Variable | None:
        """A country's own variable with no row in etf_uids is a detail of the one it was copied from."""
        known = self._variables.by_uid
        if uid in known or (copied := known.get(self._own.get(uid, ""))) is None:
            return known.get(uid)
        return Variable(uid, copied.place, copied.scale, is_detail=True)

    def _variable(self, year: int, place: Place) -> Variable | str:
        """The variable of a place, or why there is none."""
        offered = self._variables.at.get(place, [])
        present = [
            v for v in offered if v.uid in self._template.entries[year] or v.uid in self._own
        ]
        if len(found := present or offered) != 1:
            return "several variables have its name: give its UID" if found else NO_VARIABLE
        if "-" not in found[0].uid and not present:
            return f"the template has no variable {found[0].uid}"
        return found[0]

    def _send(self, year: int, place: Place, figure: Figure) -> str | None:
        variable = self._variable(year, place)
        if isinstance(variable, str):
            return variable
        is_new = variable.uid not in self._template.entries[year]
        if not isinstance(figure, str):
            self._template.set_number(year, variable.uid, figure * variable.scale)
            self.account.sums |= {place.category} if place in self._with_rows else set()
        elif keys := bits(figure):
            self._template.set_keys(year, variable.uid, keys)
        elif self._template.held(year, variable.uid).get("type") == "text":
            self._template.set_text(year, variable.uid, figure)
        else:
            return "it is not known how the tool takes these words: set them there"
        self.account.counts["keys" if isinstance(figure, str) else "numbers"] += 1
        self.account.sectors |= {place.category[0]} if is_new else set()
        return None

    def _send_methods(self, year: int, place: Place, methods: Mapping[Place, str]) -> None:
        """They are known by category, so a fuel's row gets them only if all fuels have the same."""
        for suffix in (" method", " factor type"):
            item = self._families[place.item] + suffix
            used = methods.get(Place(place.category, "", item), "")
            variable = self._variable(year, place._replace(item=item))
            if (
                (choices := bits(used))
                and not isinstance(variable, str)
                and not (place.part and "," in used)
            ):
                self._template.set_choices(year, variable.uid, choices)
