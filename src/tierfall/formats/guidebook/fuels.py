"""Which of the guidebook's Tier 1 tables serves a fuel. The pairs are model-labelled.

The guidebook goes by how a fuel burns, and not by its CRF group: LPG, blast furnace gas and
biogas are gases there. A fuel has the labels that fit it, best first, and the first that a chapter
uses decides. Wastes have none, since the guidebook treats them under incineration.
"""

from collections.abc import Collection

from tierfall.names.spelling import loose

_SOLID = ("Hard Coal and Brown Coal", "Coal", "Solid Fuels")
_LIQUID = ("Liquid Fuels", "'Other' Liquid Fuels")
_GASEOUS = ("Gaseous Fuels",)
_LABELS = {
    "anthracite coking-coal bituminous-coal hard-coal sub-bituminous-coal coke": (
        "Hard Coal",
        *_SOLID,
    ),
    "lignite oil-shale patent-fuel peat": ("Brown Coal", *_SOLID),
    "fuel-oil": ("Heavy Fuel Oil", "Bunker Fuel Oil", *_LIQUID),
    "crude-oil petroleum-coke orimulsion bitumen refinery-feedstocks": ("Heavy Fuel Oil", *_LIQUID),
    "gas-oil": (
        "Gas oil",
        "Diesel",
        "Gas Oil/Diesel",
        "Marine diesel oil/marine gas oil (MDO/MGO)",
        *_LIQUID,
    ),
    "kerosene naphtha shale-oil": ("Gas oil", *_LIQUID),
    "gasoline": ("Gasoline", "Petrol", *_LIQUID),
    "aviation-gasoline": ("Jet Gasoline and Aviation Gasoline",),
    "natural-gas": ("Natural gas", "CNG (Buses)", *_GASEOUS),
    "lpg": ("LPG", *_GASEOUS, "Natural gas"),
    "natural-gas-liquids ethane": (*_GASEOUS, "Natural gas"),
    "refinery-gas": ("Refinery Gas", *_GASEOUS, "Natural gas"),
    "coke-oven-gas blast-furnace-gas oxygen-furnace-gas": (
        "Blast furnace/Basic O2 furnace gas",
        *_GASEOUS,
    ),
    "biogas landfill-gas sludge-gas": ("Biogas", *_GASEOUS),
    "wood solid-biomass charcoal": ("Biomass",),
}
_OF_FUEL = {fuel: labels for fuels, labels in _LABELS.items() for fuel in fuels.split()}
_OF_GROUP = {"solid": _SOLID, "liquid": _LIQUID, "gaseous": _GASEOUS}
_KNOWN = {loose(label) for labels in _LABELS.values() for label in labels}


def labels_for(fuel: str, name: str | None, group: str, used: Collection[str]) -> set[str]:
    """Those of a chapter's labels that serve the fuel. One with no pair goes by its name or group."""
    for wanted in _OF_FUEL.get(fuel) or (fuel, name or fuel, *_OF_GROUP.get(group, ())):
        if found := {label for label in used if _stem(label) == loose(wanted)}:
            return found
    return set()


def names_a_fuel(label: str | None) -> bool:
    """The export's column Fuel also holds other things, such as slurry."""
    return label is not None and _stem(label) in _KNOWN


def _stem(label: str) -> str:
    """Gasoline, for `Gasoline: two-stroke`."""
    return loose(label.partition(":")[0])
