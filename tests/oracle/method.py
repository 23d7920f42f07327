"""The fallback, for one stream, year and pollutant at a time."""

import math
from functools import cache
from typing import NamedTuple

from oracle.inventions import LINEAGE, POLLUTANTS, YEARS
from oracle.quantities import (
    DIMENSION,
    Stream,
    covers,
    fuel_property,
    in_force,
    portions,
    whole_quantities,
)

PARTICLES = ("TSP", "PM10", "PM2.5", "BC")
STEPS = {2: "plant_factor", 3: "plant_implicit", 8: "default_factor"}


class Factor(NamedTuple):
    order: tuple
    rate: float  # before any efficiency
    per: str | None  # a dimension, or for a ratio the base pollutant
    passes: float = 1


class Share(NamedTuple):
    row: dict
    part: float
    times_expected: float | None


def emissions(tables):
    """Tonnes and method by activity, plant, technology, fuel, portion, year and pollutant."""
    return _Method(tables).all()


def tonnes_of(row):
    if isinstance(row["value"], str):
        return float(row["value"].lstrip("<")) / 2
    return row["value"] * (row["flow_nm3_per_h"] * row["hours"] / 1e9 if row["hours"] else 1)


def under(row, stream):
    in_scope = row["scope"] == "total" or not stream.is_biomass
    return in_scope and covers(row, stream, "activity", "technology", "fuel")


class _Method:
    def __init__(self, tables):
        self.tables = tables
        self.settings = {row["setting"]: row["value"] for row in tables["settings"]}
        self.whole = whole_quantities(tables)
        self.quantities = portions(tables, self.whole)
        self.factors, self.gross = cache(self.factors), cache(self.gross)
        self.measured = {}
        for row in tables["measurements"]:
            if row["quality"] != "rejected":
                self.share(row)
        self.cells = {*self.quantities, *((stream, year) for stream, year, _ in self.measured)}

    def techniques(self, stream, year, pollutant):
        """The efficiency of each technique in place; None where it has none."""
        found = {}
        for row in sorted(self.tables["abatement"], key=lambda row: row["technology"] is None):
            fits = (row["plant"], row["pollutant"]) == (stream.plant, pollutant)
            fits = fits and covers(row, stream, "activity", "technology") and in_force(row, year)
            if fits and found.get(row["technique"]) is None:
                found[row["technique"]] = row["efficiency_pct"]
        return found

    def factors(self, stream, year, pollutant):
        """Best first."""
        quantity, found, named = self.quantities.get((stream, year), {}), [], set()
        techniques = self.techniques(stream, year, pollutant)
        passes = math.prod(1 - (efficiency or 0) / 100 for efficiency in techniques.values())
        for row in self.tables["factors"]:
            ratio = row["unit"][0] == "%"
            per = row["unit"][5:] if ratio else DIMENSION[row["unit"][3:]]
            if (
                (row["fuel"], row["pollutant"]) == (stream.fuel, pollutant)
                and covers(row, stream, "activity", "plant", "technology")
                and row["abatement"] in {None, *techniques}
                and in_force(row, year)
                and (ratio or per in quantity)
            ):
                own = row["source_type"] == "PS" and row["plant"]
                step = 2 if own else 4 + ["PS", "CS", "M", "OTH", "D"].index(row["source_type"])
                vague = [row[column] is None for column in ("plant", "abatement", "technology")]
                depth = [None, *LINEAGE].index(row["category"])
                order = (step, *vague, depth, row["tier"] == "T1", row["abatement"] or "")
                reduced = passes if vague[0] and vague[1] and not ratio else 1
                found.append(Factor(order, row["value"] / (100 if ratio else 1000), per, reduced))
                named |= set() if ratio else {row["abatement"]}
        if not any(efficiency is None and name in named for name, efficiency in techniques.items()):
            found += self.mass_balance(stream, year, pollutant, passes)
        return sorted(found, key=lambda factor: factor.order)

    def mass_balance(self, stream, year, pollutant, passes):
        def value(name):
            return fuel_property(self.tables, stream, year, name)

        name = {"CO2": "carbon_pct", "SOx": "sulphur_pct"}.get(pollutant)
        content, own = value(name) if name else (None, False)
        (activity,) = (a for a in self.tables["activities"] if a["activity"] == stream.activity)
        known = "mass" in self.quantities.get((stream, year), {})
        if content is None or not known or activity["burns_fuel"] is False:
            return []
        if pollutant == "CO2":
            rate = content / 100 * 44 / 12 * (value("oxidation")[0] or 1)
        else:
            rate = content / 100 * 2 * (1 - (value("sulphur_retention_pct")[0] or 0) / 100)
        return [Factor((2 if own else 5, not own, True, True, 99), rate, "mass", passes)]

    def best_factor(self, stream, year, pollutant):
        return next(
            (f for f in self.factors(stream, year, pollutant) if f.per not in POLLUTANTS), None
        )

    def by_factor(self, stream, year, factor):
        return (
            factor.rate * factor.passes * self.quantities[stream, year][factor.per] if factor else 0
        )

    def share(self, row):
        year, pollutant = row["year"], row["pollutant"]
        covered = {
            stream: quantity
            for (stream, when), quantity in self.quantities.items()
            if (stream.plant, when) == (row["plant"], year) and under(row, stream)
        }
        if not covered and row["activity"]:
            covered = {Stream.of(row)._replace(portion={"fossil": "fossil"}.get(row["scope"])): {}}
        fuels = {stream: quantity for stream, quantity in covered.items() if stream.fuel}
        energy, mass = ({s: q[d] for s, q in fuels.items() if d in q} for d in ("energy", "mass"))
        expected = {
            s: self.by_factor(s, year, self.best_factor(s, year, pollutant)) for s in covered
        }
        options = [
            expected,
            {stream: q.get("mass", 0) for stream, q in covered.items() if not stream.fuel},
            {} if len(energy) < len(mass) == len(fuels) else energy,
            mass,
            dict.fromkeys(covered, 1),
        ]
        weights = next((option for option in options if sum(option.values()) > 0), {})
        times = tonnes_of(row) / sum(expected.values()) if any(expected.values()) else None
        for stream in covered:
            part = weights.get(stream, 0) / sum(weights.values())
            self.measured[stream, year, pollutant] = Share(row, part, times)

    def lent(self, stream, year, pollutant, other, limits):
        """What `year` emits by the factor that `other` implies, if that may be used."""
        sisters = [stream._replace(portion=portion) for portion in (None, "biogenic")]
        there = [sister for sister in sisters if (sister, other) in self.quantities]
        lender = there[0] if len(there) == 1 else stream
        share = self.measured.get((lender, other, pollutant))
        if not share or not share.part or share.row["quality"] == "unrepresentative":
            return None
        now, then = (
            self.quantities.get((stream, year), {}),
            self.quantities.get((lender, other), {}),
        )
        dimension = next((d for d in ("energy", "mass") if d in now and d in then), None)
        if not then.get(dimension) or (lender != stream and share.row["scope"] == "fossil"):
            return None
        least, most = (self.settings[f"reference_{name}"] for name in ("min_share", "max_ratio"))
        size, wanted = (self.whole[stream.whole, y][dimension] for y in (other, year))
        if limits and least != "none" and size < float(least) * wanted * (1 - 1e-12):
            return None
        if limits and most != "none" and (share.times_expected or 0) > float(most) * (1 + 1e-12):
            return None
        return tonnes_of(share.row) * share.part / then[dimension] * now[dimension]

    def implicit(self, stream, year, pollutant):
        if not stream.plant:
            return None
        rules = [
            rule["reference_year"]
            for plant in (stream.plant, None)
            for rule in self.tables["implicit_rules"]
            if (rule["activity"], rule["plant"], rule["pollutant"])
            == (stream.activity, plant, pollutant)
            and in_force(rule, year)
        ]
        how = rules[0] if rules else self.settings["implicit_method"]
        if how not in ("nearest", "interpolate"):
            return None if how == "none" else self.lent(stream, year, pollutant, how, limits=False)
        here = self.techniques(stream, year, pollutant).keys()
        offers = {
            other: tonnes
            for other in YEARS
            if self.techniques(stream, other, pollutant).keys() == here
            and (tonnes := self.lent(stream, year, pollutant, other, limits=True)) is not None
        }
        before = max((other for other in offers if other < year), default=None)
        after = min((other for other in offers if other > year), default=None)
        if how == "interpolate" and before and after:
            rise = (offers[after] - offers[before]) / (after - before)
            return offers[before] + rise * (year - before)
        return offers.get(min(offers, key=lambda other: (abs(other - year), other), default=None))

    def remainder(self, row):
        total = tonnes_of(row)
        if not row["includes_plants"]:
            return total
        plants = [
            self.emission(stream, year, row["pollutant"])
            for stream, year in self.cells
            if stream.plant and year == row["year"] and under(row, stream)
        ]
        return max(0, total - sum(found[0] for found in plants if found))

    def scaled(self, stream, year, pollutant, factor):
        """A finer fraction in step with the nearest coarser one that the plant measures."""
        if pollutant not in PARTICLES or self.settings["scale_particles"] == "no":
            return None
        for coarser in reversed(PARTICLES[: PARTICLES.index(pollutant)]):
            dust = self.gross(stream, year, coarser)
            if dust and dust[1] in ("measured", "plant_implicit"):
                base, quantity = (
                    self.best_factor(stream, year, coarser),
                    self.quantities[stream, year],
                )
                if not base or not base.rate or (base.per != factor.per and not quantity[base.per]):
                    return None
                per_unit = (
                    1 if base.per == factor.per else quantity[factor.per] / quantity[base.per]
                )
                return dust[0] * factor.rate / base.rate * per_unit, "ratio"
        return None

    def gross(self, stream, year, pollutant):
        """Before any recovery."""
        if share := self.measured.get((stream, year, pollutant)):
            return self.remainder(
                share.row
            ) * share.part, "measured" if stream.plant else "reported"
        candidates = self.factors(stream, year, pollutant)
        if (implicit := self.implicit(stream, year, pollutant)) is not None:
            candidates = sorted(
                [*candidates, Factor((3,), implicit, None)], key=lambda f: f.order[0]
            )
        for factor in candidates:
            step = factor.order[0]
            if step == 3:
                return factor.rate, STEPS[step]
            if factor.per not in POLLUTANTS:
                own = self.by_factor(stream, year, factor), STEPS.get(step, "country_factor")
                return (step > 3 and self.scaled(stream, year, pollutant, factor)) or own
            if base := self.gross(stream, year, factor.per):
                return factor.rate * base[0], "ratio"
        if pollutant == "PAH":
            species = [e[0] for name in ("BaP", "BbF") if (e := self.gross(stream, year, name))]
            return (sum(species), "sum") if species else None
        return None

    def estimate(self, stream, year, pollutant):
        """What a recovery can come off."""
        tonnes, method = self.gross(stream, year, pollutant) or (0, "")
        return tonnes * (
            method.endswith("_factor") and not (pollutant == "CO2" and stream.is_biomass)
        )

    def emission(self, stream, year, pollutant):
        found = self.gross(stream, year, pollutant)
        for row in self.tables["recoveries"]:
            place = (row["activity"], row["plant"], row["year"], row["pollutant"], row["biogenic"])
            if place == (*stream[:2], year, pollutant, False) and self.estimate(
                stream, year, pollutant
            ):
                sisters = [s for s, when in self.cells if (s[:2], when) == (stream[:2], year)]
                estimate = sum(self.estimate(sister, year, pollutant) for sister in sisters)
                return found[0] * max(0, 1 - row["value"] / estimate), found[1]
        return found

    def all(self):
        stored = {
            (row["activity"], row["plant"], None, None, "stored", row["year"], "CO2"): (
                -row["value"],
                "recovery",
            )
            for row in self.tables["recoveries"]
            if row["biogenic"] and row["value"]
        }
        return stored | {
            (*stream, year, pollutant): found
            for stream, year in self.cells
            for pollutant in POLLUTANTS
            if (found := self.emission(stream, year, pollutant))
        }
