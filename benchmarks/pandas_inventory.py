"""The fallback as an analyst would write it in pandas: the yardstick, and an independent check.

It covers what the generated inventory uses: measurements, shared stacks, plant factors,
plant-implicit factors under abatement and within the two limits, country and default factors by
period, finer particles scaled to measured dust, and ratios.

    python pandas_inventory.py FOLDER [OUT.csv]
"""

import sys
from pathlib import Path

import numpy as np
import pandas as pd

STREAM = ["activity", "plant", "technology", "fuel"]
MIN_SHARE, MAX_RATIO = 0.1, 100
PARTICLES = ["TSP", "PM10", "PM2.5", "BC"]


def national_totals(folder: Path) -> pd.DataFrame:
    """Tonnes by year, category and pollutant."""
    read = {
        name: pd.read_csv(
            folder / f"{name}.csv",
            keep_default_na=False,
            na_values={"from_year": "", "to_year": ""},
        )
        for name in ("activities", "activity_data", "factors", "measurements", "abatement")
    }
    data, factors, measurements = read["activity_data"], read["factors"], read["measurements"]
    data["stream"] = data.groupby(STREAM, sort=False).ngroup()
    streams = data.drop_duplicates("stream")[[*STREAM, "stream"]]
    pollutants = pd.Index(factors["pollutant"].unique())
    for table in (factors, measurements, read["abatement"]):
        table["p"] = pollutants.get_indexer(table["pollutant"])
    data = data[["stream", "year", "value"]].rename(columns={"value": "amount"})

    result = by_factor(streams, factors, data)
    measured = share_out(streams, measurements, result)
    result = result.merge(measured, on=["stream", "p", "year"], how="left")
    implicit = implicit_rates(result, streams, read["abatement"])
    result["tonnes"] = result["measured"].fillna(
        implicit.where(result["step"] > 0).reindex(result.index) * result["amount"]
    )
    scale_particles(result, pollutants.get_indexer(PARTICLES))
    result["tonnes"] = result["tonnes"].fillna(
        (result["rate"] * result["amount"]).where(result["base"] < 0)
    )
    apply_ratios(result)

    streams = streams.merge(read["activities"], on="activity")
    by_stream = streams.set_index("stream").sort_index()
    gas = pollutants.isin(["CO2", "CH4", "N2O"])[result["p"]]
    codes, names = pd.factorize(pd.concat([by_stream["crf"], by_stream["nfr"], pd.Series(["1D3"])]))
    stream = result["stream"].to_numpy()
    burns_wood = (by_stream["fuel"] == "wood") & by_stream["crf"].str.startswith("1A")
    biomass = burns_wood.to_numpy()[stream] & (result["p"] == pollutants.get_loc("CO2"))
    result["category"] = np.where(biomass, codes[-1], codes[stream + len(by_stream) * ~gas])
    totals = result.groupby(["year", "category", "p"], as_index=False)["tonnes"].sum()
    return totals.assign(category=names[totals["category"]], pollutant=pollutants[totals.pop("p")])


def by_factor(streams: pd.DataFrame, factors: pd.DataFrame, data: pd.DataFrame) -> pd.DataFrame:
    """The best factor of each stream, pollutant and year."""
    ratio = factors["unit"].str.startswith("%")
    bases = (
        factors.drop_duplicates("pollutant").set_index("pollutant")["p"].rename("% of {}".format)
    )
    factors = factors.assign(
        step=factors["source_type"].map({"PS": 0, "CS": 1, "D": 2}),
        rate=factors["value"] * np.where(ratio, 0.01, 1e-6),
        base=factors["unit"].map(bases).fillna(-1).astype(int),
        first=factors["from_year"].fillna(data["year"].min()).astype(int),
        last=factors["to_year"].fillna(data["year"].max()).astype(int),
    )
    own = factors["plant"] != ""
    general = factors[~own].drop(columns="plant")
    candidates = pd.concat(
        [
            streams.merge(factors[own], on=STREAM),
            streams.merge(general, on=["activity", "technology", "fuel"]),
        ]
    ).sort_values("step")[["stream", "p", "step", "rate", "base", "first", "last"]]
    lengths = (candidates.pop("last") - candidates["first"] + 1).to_numpy()
    yearly = candidates.take(np.repeat(np.arange(len(candidates)), lengths))
    yearly["year"] = (
        yearly.pop("first")
        + np.arange(len(yearly))
        - np.repeat(lengths.cumsum() - lengths, lengths)
    )
    return yearly.drop_duplicates(["stream", "p", "year"]).merge(data, on=["stream", "year"])


def share_out(
    streams: pd.DataFrame, measurements: pd.DataFrame, result: pd.DataFrame
) -> pd.DataFrame:
    """Each stream's part of its measurement, and how far that is above what the factors give."""
    stack = measurements["technology"] == ""
    measured = measurements[~stack].merge(streams, on=STREAM).assign(above=np.nan)
    if stack.any():
        shared = measurements[stack].reset_index().merge(streams, on=["activity", "plant"])
        shared = shared.merge(result, on=["stream", "p", "year"])
        weight = shared["rate"] * shared["amount"]
        expected = weight.groupby(shared["index"]).transform("sum")
        shared["above"] = shared["value"] / expected
        shared["value"] *= weight / expected
        measured = pd.concat([measured, shared])
    return measured[["stream", "p", "year", "value", "above"]].rename(columns={"value": "measured"})


def implicit_rates(
    result: pd.DataFrame, streams: pd.DataFrame, abatement: pd.DataFrame
) -> pd.Series:
    """Measured tonnes per unit in the nearest usable year under the same abatement; the earlier on a tie."""
    pair = result["stream"] * 100 + result["p"]
    rows = result[pair.isin(pair[result["measured"].notna()])].reset_index()
    since = streams.merge(abatement, on=["activity", "plant"])[["stream", "p", "from_year"]]
    rows = rows.merge(since, on=["stream", "p"], how="left").sort_values("year")
    rows["abated"] = rows["year"] >= rows["from_year"]
    references = rows[rows["measured"].notna() & (rows["amount"] > 0)]
    expected = references["rate"] * references["amount"]
    references = references[
        references["above"].fillna(references["measured"] / expected) <= MAX_RATIO
    ]
    references = references.assign(
        implicit=references["measured"] / references["amount"], then=references["amount"]
    )
    alike = ["stream", "p", "abated"]
    references = references[[*alike, "year", "implicit", "then"]]
    nearest = pd.merge_asof(rows, references, on="year", by=alike, direction="nearest").set_index(
        "index"
    )
    too_small = nearest[nearest["then"] < MIN_SHARE * nearest["amount"]]
    others = too_small[[*alike, "year", "amount"]].reset_index().merge(references, on=alike)
    others = others[others["then"] >= MIN_SHARE * others["amount"]]
    others = others.assign(apart=abs(others["year_x"] - others["year_y"])).sort_values(
        ["apart", "year_y"]
    )
    nearest.loc[too_small.index, "implicit"] = others.groupby("index")["implicit"].first()
    return nearest["implicit"].reindex(result.index)


def scale_particles(result: pd.DataFrame, sizes: np.ndarray) -> None:
    """So far only the plants' own figures have tonnes. A finer fraction follows the nearest."""
    dust = result[result["p"].isin(sizes) & (result["base"] < 0)]
    cell = dust["stream"] * 10_000 + dust["year"]
    correction = pd.Series(dtype=float)  # by cell: measured tonnes over the factor
    for size in sizes:
        rows = dust[dust["p"] == size]
        waiting = rows[rows["tonnes"].isna() & (rows["step"] > 0)]
        result.loc[waiting.index, "tonnes"] = waiting["rate"] * cell[waiting.index].map(correction)
        own = rows[rows["tonnes"].notna()]
        correction = (
            (own["tonnes"] / own["rate"]).set_axis(cell[own.index]).combine_first(correction)
        )


def apply_ratios(result: pd.DataFrame) -> None:
    """One link of each chain at a time."""
    if (result["base"] < 0).all():
        return
    cell = (result["stream"] * 10_000 + result["year"]) * 100
    base_row = pd.Index(cell + result["p"]).get_indexer(cell + result["base"])
    while (waiting := result["tonnes"].isna().to_numpy()).any():
        bases = result["tonnes"].to_numpy()[base_row[waiting]]
        result.loc[waiting, "tonnes"] = result["rate"].to_numpy()[waiting] * bases


if __name__ == "__main__":
    totals = national_totals(Path(sys.argv[1]))
    if len(sys.argv) > 2:
        totals.to_csv(sys.argv[2], index=False)
    print(totals["tonnes"].sum())
