"""Which kind of table a header is of, or why it is of none."""

from collections.abc import Mapping
from dataclasses import replace
from itertools import islice
from pathlib import PurePath

from tierfall.intake.faults import LoadRefused
from tierfall.intake.forms import header_faults, words
from tierfall.intake.forms.title_text import Facts
from tierfall.intake.forms.titles import AMOUNTS, columns_from_titles
from tierfall.intake.options import LoadOptions
from tierfall.intake.validation.cells import unit_in
from tierfall.intake.validation.kinds import KINDS, Kind, kind_named
from tierfall.intake.validation.layout import Layout, ValueColumn
from tierfall.names.spelling import loose


class KindChooser:
    def __init__(self, options: LoadOptions, facts: Facts, given: Mapping[str, str]) -> None:
        self._options, self._facts, self._given = options, facts, given

    def tables(self, layout: Layout) -> list[Layout]:
        """One table, or several where a row gives both fuel and emissions. Refuses any other."""
        told = layout.sheet.kind or self._options.kind
        called = layout.sheet.name or PurePath(layout.sheet.file).stem
        meant = (
            kind_named(told)
            if told
            else next((k for k in KINDS if loose(k.name) == loose(called)), None)
        )
        if layout.unknown:
            raise LoadRefused(*header_faults.not_understood(layout, meant))
        if not told and (parts := self._parts(layout)):
            return [_noting_recovery(self._checked(part)) for part in parts]
        kind = meant if told and meant else self._choose(layout, meant)
        table = self._checked(self._as(layout, kind))
        return [table if told else _noting_recovery(table)]

    def _as(self, layout: Layout, kind: Kind) -> Layout:
        constants = columns_from_titles(layout, kind, self._facts, self._given)
        return replace(layout, kind=kind, constants=constants, fills={}, remarks=[*layout.remarks])

    def _misfits(self, layout: Layout, kind: Kind) -> tuple[list[str], list[str]]:
        """The columns that the kind lacks, and those that the header lacks."""
        removing, present = self._options.remove, self._as(layout, kind).present
        # A `year` is a period of one year, and the values of proxies are their weights.
        if (
            "year" in present
            and "from_year" in kind.columns
            and not {"from_year", "to_year"} & present
        ):
            bare_key = removing and not layout.values and "year" in layout.own
            present = present - (set() if bare_key else {"year"}) | {"from_year", "to_year"}
        if "value" in present and kind.value == "weight":
            present = present - {"value"} | {"weight"}
        missing = [c for c in kind.required if c not in present and (not removing or c in kind.key)]
        if removing and "dimension" in kind.key and "unit" not in present:
            missing.append("unit")
        if "unit" in missing and _has_units_in_cells(layout):
            missing.remove("unit")
        needs_one = kind.one_of and (not removing or kind.one_of[0] in kind.key)
        if needs_one and not present & set(kind.one_of):
            missing.append(" or ".join(kind.one_of))
        surplus = sorted(present - set(kind.columns))
        if "pollutant" not in kind.columns and any(v.measure == "emission" for v in layout.values):
            surplus.append("of emissions")
        if "pollutant" in kind.columns and any(
            v.measure in ("consumption", "production") for v in layout.values
        ):
            surplus.append("of consumption or production")
        return surplus, missing

    def _choose(self, layout: Layout, meant: Kind | None) -> Kind:
        sheet = layout.sheet
        named = [kind for kind in KINDS if kind.is_called(sheet.name or "")] or [
            kind for kind in KINDS if kind.is_called(PurePath(sheet.file).stem)
        ]
        misfits = {kind: self._misfits(layout, kind) for kind in KINDS}
        fitting = [kind for kind in KINDS if not any(misfits[kind])]
        ordinary = [kind for kind in KINDS if kind in named or not kind.only_by_name]
        # A column that only one kind has tells it as well as its name does.
        if "biogenic" not in layout.columns:
            fitting = [kind for kind in fitting if kind in ordinary]
        # A file called measurements that lacks its pollutant column is not activity data.
        if meant and meant not in fitting and not (fitting and misfits[meant][0]):
            return meant
        if not fitting:
            raise LoadRefused(
                header_faults.fits_none(layout, {kind: misfits[kind] for kind in ordinary}, named)
            )
        fitting = [kind for kind in fitting if kind in named] or self._by_titles(layout, fitting)
        if len(fitting) > 1:
            names = " or ".join(kind.name for kind in fitting)
            raise LoadRefused(
                layout.fault(f"this could be {names}: name the file so, or add --kind")
            )
        return fitting[0]

    def _by_titles(self, layout: Layout, fitting: list[Kind]) -> list[Kind]:
        """A title's unit or pollutant tells the kind. A year in a file's name does not."""
        certain = {
            c: titles for c, titles in self._facts.items() if c != "year" or titles[0].certain
        }
        undated = KindChooser(self._options, certain, self._given)
        fitting = [kind for kind in fitting if not any(undated._misfits(layout, kind))] or fitting
        telling = {"unit", "pollutant"} & self._facts.keys() - self._given.keys()
        columns_matched = {kind: len(telling & self._as(layout, kind).present) for kind in fitting}
        return [kind for kind in fitting if columns_matched[kind] == max(columns_matched.values())]

    def _parts(self, layout: Layout) -> list[Layout]:
        """A plant's table of fuels often has their analysis too, and what burning them emitted."""
        activity, emitted, analysis = map(
            kind_named, ("activity_data", "measurements", "fuel_properties")
        )
        values: dict[Kind, list[ValueColumn]] = {activity: [], emitted: [], analysis: []}
        for value in layout.values:
            is_emission = "pollutant" in value.facts or value.measure == "emission"
            is_emission |= "pollutant" in layout.columns and not value.measure
            values[emitted if is_emission else activity].append(value)
        analysed = set(layout.columns) & set(analysis.columns) - {*activity.columns, *analysis.key}
        parts = []
        for kind, own in values.items():
            columns = {c: i for c, i in layout.columns.items() if c in (*kind.columns, "year")}
            if all("unit" in value.facts for value in own):
                columns.pop("unit", None)
            if own or (kind is analysis and analysed):
                month = layout.month if own else None
                parts.append(
                    self._as(
                        replace(layout, columns=columns, values=own, month=month, shared=True), kind
                    )
                )
        used = {column for part in parts for column in part.columns}
        if (
            len(parts) < 2
            or used != set(layout.columns)
            or sum("unit" in p.columns for p in parts) > 1
        ):
            return []
        return [] if analysed and layout.month is not None else parts

    def _checked(self, layout: Layout) -> Layout:
        kind, options = layout.kind, self._options
        surplus, missing = self._misfits(layout, kind)
        faults = [
            layout.fault(
                f"a table of {kind.name} has no column {column}", layout.columns.get(column)
            )
            for column in surplus
        ]
        faults += [
            layout.fault(header_faults.missing_columns(layout, kind, [column]))
            for column in missing
        ]
        faults += header_faults.value_faults(layout)
        if layout.by_month and (kind.name not in AMOUNTS or "hours" in layout.present):
            cause = "only amounts can be summed over months or quarters: give the year's figure"
            faults.append(layout.fault(cause))
        for column in layout.own & {c for c, text in self._given.items() if text}:
            if not kind.declares:
                cause = f"--set names {column}, but the table has its own"
                faults.append(layout.fault(cause, layout.columns.get(column)))
        if len(layout.where) != len(options.where):
            faults.append(layout.fault("a column that --where names is not in the header"))
        if faults:
            raise LoadRefused(*faults)
        return layout


def _noting_recovery(layout: Layout) -> Layout:
    """What is captured has the header of what is emitted, so only a name can tell of it."""
    names = loose(f"{PurePath(layout.sheet.file).stem} {layout.sheet.name or ''}")
    if layout.kind.name == "measurements" and words.RECOVERY.search(names):
        cause = (
            "its name speaks of capture or recovery, but its figures are read as what was emitted."
            " If they are what was recovered, name it `recoveries`, or add --kind recoveries"
        )
        layout.remarks.append(str(layout.sheet.fault(cause)))
    return layout


def _has_units_in_cells(layout: Layout) -> bool:
    first = islice(layout.cells_under(layout.figure_indexes), 100)
    return bool(layout.units_beside) or any(map(unit_in, first))
