"""The views of the schema `public_report`, as SQLAlchemy Core tables. docs/views.md describes them.

Written by `make reference` from the database: do not edit.
"""

import sqlalchemy as sa
from sqlalchemy.dialects import postgresql

from tierfall.views._declaration import view

metadata = sa.MetaData(schema="public_report")

# fmt: off
categories = view(metadata, "categories",
    convention=sa.Text, category=sa.Text, parent=sa.Text, name=sa.Text, kind=sa.Text, label=sa.Text,
    position=sa.Integer, gnfr=sa.Text, footnote=sa.Text)
commitments = view(metadata, "commitments",
    year=sa.Integer, pollutant=sa.Text, base_tonnes=sa.Double, tonnes=sa.Double, ceiling_tonnes=sa.Double,
    reduction_pct=sa.Double, met=sa.Boolean, base_year=sa.Integer, achieved_pct=sa.Double, total=sa.Text,
    notation_key=sa.Text, rows_not_estimated=sa.Integer, basis=sa.Text)
crf = view(metadata, "crf",
    year=sa.Integer, crf=sa.Text, pollutant=sa.Text, value=sa.Double, co2e_kt=sa.Double, notation_key=sa.Text,
    name=sa.Text, kind=sa.Text, parent=sa.Text)
emissions = view(metadata, "emissions",
    activity=sa.Text, snap=sa.Text, crf=sa.Text, nfr=sa.Text, plant=sa.Text, province=sa.Text, technology=sa.Text,
    fuel=sa.Text, year=sa.Integer, pollutant=sa.Text, tonnes=sa.Double, notation_key=sa.Text, method=sa.Text,
    tier=sa.Text, source_type=sa.Text, fuel_group=sa.Text, gap_filled=sa.Text, in_total=sa.Boolean)
nfr = view(metadata, "nfr",
    year=sa.Integer, nfr=sa.Text, pollutant=sa.Text, value=sa.Double, unit=sa.Text, notation_key=sa.Text, name=sa.Text,
    kind=sa.Text, gnfr=sa.Text, template_row=sa.Integer)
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
pollutants = view(metadata, "pollutants",
    pollutant=sa.Text, name=sa.Text, convention=sa.Text, family=sa.Text, unit=sa.Text, label=sa.Text,
    position=sa.Integer)
provinces = view(metadata, "provinces",
    year=sa.Integer, province=sa.Text, nfr=sa.Text, pollutant=sa.Text, tonnes=sa.Double, notation_key=sa.Text)
submission_cells = view(metadata, "submission_cells",
    submission=sa.Text, official_table=sa.Text, year=sa.Integer, category=sa.Text, part=sa.Text, item=sa.Text,
    value=sa.Double, text=sa.Text)
submissions = view(metadata, "submissions",
    submission=sa.Text, frozen_at=sa.DateTime(timezone=True), gwp_set=sa.Text, country=sa.Text, errors=sa.Integer,
    has_secrets=sa.Boolean, years=postgresql.ARRAY(sa.Integer))
thresholds = view(metadata, "thresholds",
    pollutant=sa.Text, threshold=sa.Double, unit=sa.Text)
