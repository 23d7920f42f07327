"""The views of the schema `report`, as SQLAlchemy Core tables. docs/views.md describes them.

Written by `make reference` from the database: do not edit.
"""

import sqlalchemy as sa
from sqlalchemy.dialects import postgresql

from tierfall.views._declaration import view

metadata = sa.MetaData(schema="report")

# fmt: off
all_findings = view(metadata, "all_findings",
    check_name=sa.Text, severity=sa.Text, activity=sa.Text, plant=sa.Text, year=sa.Integer, pollutant=sa.Text,
    message=sa.Text, finding=sa.Text, accepted_because=sa.Text, accepted_by=sa.Text,
    accepted_at=sa.DateTime(timezone=True), tonnes=sa.Double, share_pct=sa.Double, share_of=sa.Text,
    years=postgresql.INT4MULTIRANGE, plants=postgresql.ARRAY(sa.Text))
backtest = view(metadata, "backtest",
    activity=sa.Text, plant=sa.Text, year=sa.Integer, pollutant=sa.Text, measured_tonnes=sa.Double,
    estimated_tonnes=sa.Double, method=sa.Text, default_tonnes=sa.Double)
commitments = view(metadata, "commitments",
    year=sa.Integer, pollutant=sa.Text, base_tonnes=sa.Double, tonnes=sa.Double, ceiling_tonnes=sa.Double,
    reduction_pct=sa.Double, met=sa.Boolean, base_year=sa.Integer, achieved_pct=sa.Double, total=sa.Text,
    rows_not_estimated=sa.Integer, basis=sa.Text)
corrections = view(metadata, "corrections",
    upgraded_at=sa.DateTime(timezone=True), old_version=sa.Text, new_version=sa.Text, convention=sa.Text,
    year=sa.Integer, category=sa.Text, pollutant=sa.Text, old_value=sa.Double, new_value=sa.Double, unit=sa.Text,
    change_pct=sa.Double)
crf = view(metadata, "crf",
    year=sa.Integer, crf=sa.Text, pollutant=sa.Text, value=sa.Double, co2e_kt=sa.Double, notation_key=sa.Text,
    name=sa.Text, kind=sa.Text, parent=sa.Text)
crf_fuel_combustion = view(metadata, "crf_fuel_combustion",
    year=sa.Integer, crf=sa.Text, fuel_group=sa.Text, consumption_tj=sa.Double, co2_kt=sa.Double, ch4_kt=sa.Double,
    n2o_kt=sa.Double, co2_t_per_tj=sa.Double, ch4_kg_per_tj=sa.Double, n2o_kg_per_tj=sa.Double, notation_key=sa.Text)
crf_industrial_processes = view(metadata, "crf_industrial_processes",
    year=sa.Integer, crf=sa.Text, pollutant=sa.Text, description=sa.Text, production_kt=sa.Double,
    implied_t_per_t=sa.Double, emission_kt=sa.Double, notation_key=sa.Text)
crf_methods = view(metadata, "crf_methods",
    year=sa.Integer, crf=sa.Text, gas=sa.Text, methods=sa.Text, factor_types=sa.Text)
crf_summary = view(metadata, "crf_summary",
    year=sa.Integer, crf=sa.Text, gas=sa.Text, co2e_kt=sa.Double, notation_key=sa.Text)
crf_trends = view(metadata, "crf_trends",
    year=sa.Integer, crf=sa.Text, gas=sa.Text, unit=sa.Text, value=sa.Double, notation_key=sa.Text,
    change_pct=sa.Double)
crt_completeness = view(metadata, "crt_completeness",
    year=sa.Integer, crf=sa.Text, pollutant=sa.Text, notation_key=sa.Text, explanation=sa.Text)
crt_figures = view(metadata, "crt_figures",
    year=sa.Integer, category=sa.Text, part=sa.Text, item=sa.Text, value=sa.Double, text=sa.Text)
emissions = view(metadata, "emissions",
    activity=sa.Text, snap=sa.Text, crf=sa.Text, nfr=sa.Text, plant=sa.Text, province=sa.Text, technology=sa.Text,
    fuel=sa.Text, year=sa.Integer, pollutant=sa.Text, tonnes=sa.Double, method=sa.Text, tier=sa.Text,
    source_type=sa.Text, factor=sa.Double, factor_unit=sa.Text, reference_year=sa.Integer, reference=sa.Text,
    fuel_group=sa.Text, quantity=sa.Double, quantity_unit=sa.Text, gap_filled=sa.Text, in_total=sa.Boolean)
explanations = view(metadata, "explanations",
    activity=sa.Text, crf=sa.Text, nfr=sa.Text, plant=sa.Text, province=sa.Text, technology=sa.Text, fuel=sa.Text,
    year=sa.Integer, pollutant=sa.Text, role=sa.Text, method=sa.Text, tonnes=sa.Double, detail=sa.Text, reason=sa.Text,
    reference=sa.Text, file=sa.Text, sheet=sa.Text, file_row=sa.Integer, load=sa.Integer, line_order=sa.Integer,
    fuel_group=sa.Text, portion=sa.Text, is_routine=sa.Boolean)
findings = view(metadata, "findings",
    check_name=sa.Text, severity=sa.Text, activity=sa.Text, plant=sa.Text, year=sa.Integer, pollutant=sa.Text,
    message=sa.Text, finding=sa.Text, tonnes=sa.Double, share_pct=sa.Double, share_of=sa.Text,
    years=postgresql.INT4MULTIRANGE, plants=postgresql.ARRAY(sa.Text))
grid = view(metadata, "grid",
    year=sa.Integer, longitude=sa.Double, latitude=sa.Double, gnfr=sa.Text, pollutant=sa.Text, tonnes=sa.Double,
    in_total=sa.Boolean)
guidebook = view(metadata, "guidebook",
    entry=sa.Integer, chapter=sa.Text, sector=sa.Text, table_code=sa.Text, type=sa.Text, technology=sa.Text,
    fuel=sa.Text, abatement=sa.Text, region=sa.Text, pollutant=sa.Text, value=sa.Double, unit=sa.Text, basis=sa.Text,
    tier=sa.Text, ci_lower=sa.Double, ci_upper=sa.Double, reference=sa.Text, problem=sa.Text, printed_pollutant=sa.Text,
    printed_value=sa.Text, printed_unit=sa.Text, note=sa.Text)
history = view(metadata, "history",
    change=sa.BigInteger, load=sa.Integer, changed_at=sa.DateTime(timezone=True), changed_by=sa.Text, operator=sa.Text,
    table_name=sa.Text, row_id=sa.BigInteger, operation=sa.Text, old_values=postgresql.JSONB,
    new_values=postgresql.JSONB, file=sa.Text, sheet=sa.Text, sha256=sa.Text, file_row=sa.Integer, mapping=sa.Text)
key_categories = view(metadata, "key_categories",
    year=sa.Integer, convention=sa.Text, category=sa.Text, pollutant=sa.Text, fuel_group=sa.Text, level_pct=sa.Double,
    trend_pct=sa.Double, key_by_level=sa.Boolean, key_by_trend=sa.Boolean, emission=sa.Double, base_year=sa.Integer,
    base_emission=sa.Double, emission_unit=sa.Text, tier1_default_pct=sa.Double, key_on_tier1=sa.Boolean)
key_categories_excluding_lulucf = view(metadata, "key_categories_excluding_lulucf",
    year=sa.Integer, convention=sa.Text, category=sa.Text, pollutant=sa.Text, fuel_group=sa.Text, level_pct=sa.Double,
    trend_pct=sa.Double, key_by_level=sa.Boolean, key_by_trend=sa.Boolean, emission=sa.Double, base_year=sa.Integer,
    base_emission=sa.Double, emission_unit=sa.Text, tier1_default_pct=sa.Double, key_on_tier1=sa.Boolean)
loads = view(metadata, "loads",
    load=sa.Integer, loaded_at=sa.DateTime(timezone=True), loaded_by=sa.Text, operator=sa.Text, command=sa.Text,
    added=sa.BigInteger, changed=sa.BigInteger, removed=sa.BigInteger, undone_by=sa.Integer, files=sa.Text,
    mapping=sa.Text)
nfr = view(metadata, "nfr",
    year=sa.Integer, nfr=sa.Text, pollutant=sa.Text, value=sa.Double, unit=sa.Text, notation_key=sa.Text, name=sa.Text,
    kind=sa.Text, gnfr=sa.Text, template_row=sa.Integer)
nfr_activity = view(metadata, "nfr_activity",
    year=sa.Integer, nfr=sa.Text, item=sa.Text, value=sa.Double, text=sa.Text)
nfr_wide = view(metadata, "nfr_wide",
    year=sa.Integer, template_row=sa.Integer, gnfr=sa.Text, nfr=sa.Text, name=sa.Text, notes=sa.Text, nox_kt=sa.Text,
    nmvoc_kt=sa.Text, sox_kt=sa.Text, nh3_kt=sa.Text, pm2_5_kt=sa.Text, pm10_kt=sa.Text, tsp_kt=sa.Text, bc_kt=sa.Text,
    co_kt=sa.Text, pb_t=sa.Text, cd_t=sa.Text, hg_t=sa.Text, as_t=sa.Text, cr_t=sa.Text, cu_t=sa.Text, ni_t=sa.Text,
    se_t=sa.Text, zn_t=sa.Text, pcdd_f_g=sa.Text, bap_t=sa.Text, bbf_t=sa.Text, bkf_t=sa.Text, icdp_t=sa.Text,
    pah_t=sa.Text, hcb_kg=sa.Text, pcb_kg=sa.Text, liquid_tj=sa.Text, solid_tj=sa.Text, gaseous_tj=sa.Text,
    biomass_tj=sa.Text, other_tj=sa.Text, other_activity=sa.Text, other_activity_units=sa.Text)
official_cells = view(metadata, "official_cells",
    official_table=sa.Text, year=sa.Integer, category=sa.Text, part=sa.Text, item=sa.Text, value=sa.Double,
    text=sa.Text)
outside_territory = view(metadata, "outside_territory",
    year=sa.Integer, province=sa.Text, nfr=sa.Text, pollutant=sa.Text, tonnes=sa.Double)
outstanding = view(metadata, "outstanding",
    year=sa.Integer, activity=sa.Text, plant=sa.Text, last_year=sa.Integer)
point_sources = view(metadata, "point_sources",
    year=sa.Integer, plant=sa.Text, name=sa.Text, gnfr=sa.Text, facility_id=sa.Text, height_class=sa.Integer,
    longitude=sa.Double, latitude=sa.Double, pollutant=sa.Text, value=sa.Double, unit=sa.Text)
provinces = view(metadata, "provinces",
    year=sa.Integer, province=sa.Text, nfr=sa.Text, pollutant=sa.Text, tonnes=sa.Double, memo_tonnes=sa.Double,
    province_name=sa.Text, in_emep=sa.Boolean)
reconciliation = view(metadata, "reconciliation",
    activity=sa.Text, year=sa.Integer, pollutant=sa.Text, published=sa.Double, computed=sa.Double, unit=sa.Text,
    tolerance=sa.Double, status=sa.Text, explanation=sa.Text)
reference_approach = view(metadata, "reference_approach",
    year=sa.Integer, fuel_group=sa.Text, consumption_tj=sa.Double, co2_kt=sa.Double, sectoral_co2_kt=sa.Double,
    difference_pct=sa.Double, energy_use_tj=sa.Double, sectoral_tj=sa.Double, energy_difference_pct=sa.Double)
reference_approach_totals = view(metadata, "reference_approach_totals",
    year=sa.Integer, consumption_tj=sa.Double, co2_kt=sa.Double, sectoral_co2_kt=sa.Double, difference_pct=sa.Double,
    energy_use_tj=sa.Double, sectoral_tj=sa.Double, energy_difference_pct=sa.Double)
submission_cells = view(metadata, "submission_cells",
    submission=sa.Text, official_table=sa.Text, year=sa.Integer, category=sa.Text, part=sa.Text, item=sa.Text,
    value=sa.Double, text=sa.Text)
submission_emissions = view(metadata, "submission_emissions",
    submission=sa.Text, activity=sa.Text, convention=sa.Text, category=sa.Text, plant=sa.Text, province=sa.Text,
    technology=sa.Text, fuel=sa.Text, year=sa.Integer, pollutant=sa.Text, tonnes=sa.Double, method=sa.Text,
    tier=sa.Text, source_type=sa.Text, factor=sa.Double, factor_unit=sa.Text, reference_year=sa.Integer,
    reference=sa.Text, gap_filled=sa.Text, fuel_group=sa.Text)
submission_nfr_wide = view(metadata, "submission_nfr_wide",
    submission=sa.Text, year=sa.Integer, template_row=sa.Integer, gnfr=sa.Text, nfr=sa.Text, name=sa.Text,
    notes=sa.Text, nox_kt=sa.Text, nmvoc_kt=sa.Text, sox_kt=sa.Text, nh3_kt=sa.Text, pm2_5_kt=sa.Text, pm10_kt=sa.Text,
    tsp_kt=sa.Text, bc_kt=sa.Text, co_kt=sa.Text, pb_t=sa.Text, cd_t=sa.Text, hg_t=sa.Text, as_t=sa.Text, cr_t=sa.Text,
    cu_t=sa.Text, ni_t=sa.Text, se_t=sa.Text, zn_t=sa.Text, pcdd_f_g=sa.Text, bap_t=sa.Text, bbf_t=sa.Text,
    bkf_t=sa.Text, icdp_t=sa.Text, pah_t=sa.Text, hcb_kg=sa.Text, pcb_kg=sa.Text, liquid_tj=sa.Text, solid_tj=sa.Text,
    gaseous_tj=sa.Text, biomass_tj=sa.Text, other_tj=sa.Text, other_activity=sa.Text, other_activity_units=sa.Text)
submissions = view(metadata, "submissions",
    submission=sa.Text, frozen_at=sa.DateTime(timezone=True), frozen_by=sa.Text, gwp_set=sa.Text, country=sa.Text,
    imported_from=sa.Text, errors=sa.Integer)
uncertainty = view(metadata, "uncertainty",
    year=sa.Integer, convention=sa.Text, category=sa.Text, pollutant=sa.Text, fuel_group=sa.Text,
    activity_pct=sa.Double, factor_pct=sa.Double, combined_pct=sa.Double, emission=sa.Double, base_year=sa.Integer,
    base_emission=sa.Double, emission_unit=sa.Text, pct_of_total=sa.Double, type_a=sa.Double, type_b=sa.Double,
    trend_from_factor_pct=sa.Double, trend_from_activity_pct=sa.Double, trend_pct=sa.Double, serves=sa.Text)
uncertainty_totals = view(metadata, "uncertainty_totals",
    year=sa.Integer, convention=sa.Text, scope=sa.Text, emission=sa.Double, emission_unit=sa.Text, level_pct=sa.Double,
    base_year=sa.Integer, trend_pct=sa.Double, without_figure_pct=sa.Double, emission_excluding_lulucf=sa.Double,
    level_pct_excluding_lulucf=sa.Double, trend_pct_excluding_lulucf=sa.Double,
    without_figure_pct_excluding_lulucf=sa.Double)
