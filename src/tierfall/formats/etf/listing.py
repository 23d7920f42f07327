"""Tells the user what the file for the reporting tool holds, and what it does not."""

from collections.abc import Mapping
from pathlib import Path

from tierfall.formats.cell_source import Source
from tierfall.formats.etf.filling import Account, Item
from tierfall.output import write_csv

_SHOWN = 15
_HEADER = ("year", "crf", "part", "item", "value", "share_pct", "share_of", "what", "uid")


def list_beside(out: Path, account: Account, source: Source, gwp: Mapping[str, float]) -> list[str]:
    """Writes the whole list as CSV, the largest share first, and returns its summary."""

    def share(item: Item) -> tuple[float | None, str | None]:
        gas = item.place.item
        whole, weight = ("Total CO2e", gwp[gas]) if gas in gwp else (gas, 1)
        total = source.cell("CRT", item.year, "TOTAL", whole)
        if (
            gas in ("production", "consumption")
            or isinstance(item.figure, str)
            or not isinstance(total, float)
        ):
            return None, None
        return (100 * abs(item.figure * weight / total), whole) if total else (None, None)

    items = sorted(
        account.items, key=lambda i: (not i.is_ours, isinstance(i.figure, str), -(share(i)[0] or 0))
    )
    path = out.with_name(f"{out.stem}-not-sent.csv")
    write_csv(
        path, _HEADER, ((i.year, *i.place, i.figure, *share(i), i.what, i.uid) for i in items)
    )

    counts, ours = account.counts, [item for item in items if item.is_ours]
    numbers = [item for item in ours if not isinstance(item.figure, str)]
    remarks = [f"{counts['numbers']:,} numbers and {counts['keys']:,} notation keys are filled in"]
    if ours:
        remarks.append(
            f"{len(numbers):,} numbers and {len(ours) - len(numbers):,} keys or words are not sent: see {path}"
        )
    gases: dict[int, float] = {}
    for item in numbers:
        gases[item.year] = gases.get(item.year, 0) + (share(item)[0] or 0) * (
            item.place.item in gwp
        )
    if any(gases.values()):
        year = max(gases, key=gases.__getitem__)
        remarks.append(
            f"the greenhouse gases not sent are up to {gases[year]:.3g}% of the national total ({year})"
        )
    # A figure that is missing in every year is shown once, and greenhouse gases go first.
    largest = {item.place: item for item in reversed(numbers)}.values()
    for item in sorted(largest, key=lambda i: (i.place.item not in gwp, -(share(i)[0] or 0)))[
        :_SHOWN
    ]:
        pct, whole = share(item)
        size = (
            ""
            if pct is None
            else f" ({pct:.3g}% of the national {(whole or '').removeprefix('Total ')})"
        )
        place = " ".join(filter(None, item.place))
        remarks.append(
            f"not sent: {place} in {item.year}, {item.figure:.7g}{' kt' * bool(whole)}{size}: {item.what}"
        )
    for outcome, why in (
        ("emptied", "are emptied, so that no figure is there at two levels"),
        ("kept", "are kept, since the inventory has no figure for them"),
    ):
        if counts[outcome]:
            remarks.append(f"{counts[outcome]:,} numbers of the template {why}: see {path}")
    if account.sums:
        remarks.append(
            "the tool may add these up from rows that the inventory does not tell apart, and then needs"
            f" their aggregation switched off: {', '.join(sorted(account.sums))}"
        )
    return remarks
