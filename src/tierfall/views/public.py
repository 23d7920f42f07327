"""The views of the schema `public_report`, as SQLAlchemy Core tables. docs/views.md describes them.

Written by `make reference` from the database: do not edit.
"""

import sqlalchemy as sa
from sqlalchemy.dialects import postgresql

metadata = sa.MetaData(schema="public_report")

categories = sa.Table(
    "categories",
    metadata,
    sa.Column("convention", sa.Text),
    sa.Column("category", sa.Text),
    sa.Column("parent", sa.Text),
    sa.Column("name", sa.Text),
    sa.Column("kind", sa.Text),
    sa.Column("label", sa.Text),
    sa.Column("position", sa.Integer),
    sa.Column("gnfr", sa.Text),
    sa.Column("footnote", sa.Text),
)

commitments = sa.Table(
    "commitments",
    metadata,
    sa.Column("year", sa.Integer),
    sa.Column("pollutant", sa.Text),
    sa.Column("base_tonnes", sa.Double),
    sa.Column("tonnes", sa.Double),
    sa.Column("ceiling_tonnes", sa.Double),
    sa.Column("reduction_pct", sa.Double),
    sa.Column("met", sa.Boolean),
    sa.Column("base_year", sa.Integer),
    sa.Column("achieved_pct", sa.Double),
    sa.Column("total", sa.Text),
    sa.Column("notation_key", sa.Text),
)

crf = sa.Table(
    "crf",
    metadata,
    sa.Column("year", sa.Integer),
    sa.Column("crf", sa.Text),
    sa.Column("pollutant", sa.Text),
    sa.Column("value", sa.Double),
    sa.Column("co2e_kt", sa.Double),
    sa.Column("notation_key", sa.Text),
    sa.Column("name", sa.Text),
    sa.Column("kind", sa.Text),
    sa.Column("parent", sa.Text),
)

emissions = sa.Table(
    "emissions",
    metadata,
    sa.Column("activity", sa.Text),
    sa.Column("snap", sa.Text),
    sa.Column("crf", sa.Text),
    sa.Column("nfr", sa.Text),
    sa.Column("plant", sa.Text),
    sa.Column("province", sa.Text),
    sa.Column("technology", sa.Text),
    sa.Column("fuel", sa.Text),
    sa.Column("year", sa.Integer),
    sa.Column("pollutant", sa.Text),
    sa.Column("tonnes", sa.Double),
    sa.Column("notation_key", sa.Text),
    sa.Column("method", sa.Text),
    sa.Column("tier", sa.Text),
    sa.Column("source_type", sa.Text),
    sa.Column("fuel_group", sa.Text),
    sa.Column("gap_filled", sa.Text),
    sa.Column("in_total", sa.Boolean),
)

nfr = sa.Table(
    "nfr",
    metadata,
    sa.Column("year", sa.Integer),
    sa.Column("nfr", sa.Text),
    sa.Column("pollutant", sa.Text),
    sa.Column("value", sa.Double),
    sa.Column("unit", sa.Text),
    sa.Column("notation_key", sa.Text),
    sa.Column("name", sa.Text),
    sa.Column("kind", sa.Text),
    sa.Column("gnfr", sa.Text),
    sa.Column("template_row", sa.Integer),
)

nfr_wide = sa.Table(
    "nfr_wide",
    metadata,
    sa.Column("year", sa.Integer),
    sa.Column("template_row", sa.Integer),
    sa.Column("gnfr", sa.Text),
    sa.Column("nfr", sa.Text),
    sa.Column("name", sa.Text),
    sa.Column("notes", sa.Text),
    sa.Column("nox_kt", sa.Text),
    sa.Column("nmvoc_kt", sa.Text),
    sa.Column("sox_kt", sa.Text),
    sa.Column("nh3_kt", sa.Text),
    sa.Column("pm2_5_kt", sa.Text),
    sa.Column("pm10_kt", sa.Text),
    sa.Column("tsp_kt", sa.Text),
    sa.Column("bc_kt", sa.Text),
    sa.Column("co_kt", sa.Text),
    sa.Column("pb_t", sa.Text),
    sa.Column("cd_t", sa.Text),
    sa.Column("hg_t", sa.Text),
    sa.Column("as_t", sa.Text),
    sa.Column("cr_t", sa.Text),
    sa.Column("cu_t", sa.Text),
    sa.Column("ni_t", sa.Text),
    sa.Column("se_t", sa.Text),
    sa.Column("zn_t", sa.Text),
    sa.Column("pcdd_f_g", sa.Text),
    sa.Column("bap_t", sa.Text),
    sa.Column("bbf_t", sa.Text),
    sa.Column("bkf_t", sa.Text),
    sa.Column("icdp_t", sa.Text),
    sa.Column("pah_t", sa.Text),
    sa.Column("hcb_kg", sa.Text),
    sa.Column("pcb_kg", sa.Text),
    sa.Column("liquid_tj", sa.Text),
    sa.Column("solid_tj", sa.Text),
    sa.Column("gaseous_tj", sa.Text),
    sa.Column("biomass_tj", sa.Text),
    sa.Column("other_tj", sa.Text),
    sa.Column("other_activity", sa.Text),
    sa.Column("other_activity_units", sa.Text),
)

official_cells = sa.Table(
    "official_cells",
    metadata,
    sa.Column("official_table", sa.Text),
    sa.Column("year", sa.Integer),
    sa.Column("category", sa.Text),
    sa.Column("part", sa.Text),
    sa.Column("item", sa.Text),
    sa.Column("value", sa.Double),
    sa.Column("text", sa.Text),
)

pollutants = sa.Table(
    "pollutants",
    metadata,
    sa.Column("pollutant", sa.Text),
    sa.Column("name", sa.Text),
    sa.Column("convention", sa.Text),
    sa.Column("family", sa.Text),
    sa.Column("unit", sa.Text),
    sa.Column("label", sa.Text),
    sa.Column("position", sa.Integer),
)

provinces = sa.Table(
    "provinces",
    metadata,
    sa.Column("year", sa.Integer),
    sa.Column("province", sa.Text),
    sa.Column("nfr", sa.Text),
    sa.Column("pollutant", sa.Text),
    sa.Column("tonnes", sa.Double),
    sa.Column("notation_key", sa.Text),
)

submission_cells = sa.Table(
    "submission_cells",
    metadata,
    sa.Column("submission", sa.Text),
    sa.Column("official_table", sa.Text),
    sa.Column("year", sa.Integer),
    sa.Column("category", sa.Text),
    sa.Column("part", sa.Text),
    sa.Column("item", sa.Text),
    sa.Column("value", sa.Double),
    sa.Column("text", sa.Text),
)

submissions = sa.Table(
    "submissions",
    metadata,
    sa.Column("submission", sa.Text),
    sa.Column("frozen_at", sa.DateTime(timezone=True)),
    sa.Column("gwp_set", sa.Text),
    sa.Column("country", sa.Text),
    sa.Column("errors", sa.Integer),
    sa.Column("has_secrets", sa.Boolean),
    sa.Column("years", postgresql.ARRAY(sa.Integer)),
)

thresholds = sa.Table(
    "thresholds",
    metadata,
    sa.Column("pollutant", sa.Text),
    sa.Column("threshold", sa.Double),
    sa.Column("unit", sa.Text),
)
