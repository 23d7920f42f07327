-- Purpose: Annex I with a column for each column of the template, written once for all its sources.
-- Grain:   source (live or a submission, whole or public), year and NFR row.
-- Rule:    a cell is text, since it holds a number or a key. Numbers keep their full precision.
CREATE OR REPLACE VIEW submissions.annex1_wide AS
WITH cells AS (
    SELECT TRUE AS is_live, FALSE AS is_public, NULL::text AS submission, * FROM tables.nfr_official_cells
    UNION ALL
    SELECT TRUE AS is_live, TRUE AS is_public, NULL AS submission, * FROM submissions.public_cells
    UNION ALL
    SELECT FALSE AS is_live, FALSE AS is_public, submission, official_table, year, category, part, item, value, text
    FROM archive.frozen_cells
),

by_row AS (
    SELECT
        is_live, is_public, submission, year, category,
        jsonb_object_agg(item, coalesce(value::text, text)) AS cell
    FROM cells
    WHERE official_table = 'Annex I'
    GROUP BY is_live, is_public, submission, year, category
)

SELECT
    r.is_live, r.is_public, r.submission, r.year, c.position AS template_row, c.gnfr,
    c.category AS nfr, c.name, c.footnote AS notes,
    r.cell ->> 'NOx' AS nox_kt,
    r.cell ->> 'NMVOC' AS nmvoc_kt,
    r.cell ->> 'SOx' AS sox_kt,
    r.cell ->> 'NH3' AS nh3_kt,
    r.cell ->> 'PM2.5' AS pm2_5_kt,
    r.cell ->> 'PM10' AS pm10_kt,
    r.cell ->> 'TSP' AS tsp_kt,
    r.cell ->> 'BC' AS bc_kt,
    r.cell ->> 'CO' AS co_kt,
    r.cell ->> 'Pb' AS pb_t,
    r.cell ->> 'Cd' AS cd_t,
    r.cell ->> 'Hg' AS hg_t,
    r.cell ->> 'As' AS as_t,
    r.cell ->> 'Cr' AS cr_t,
    r.cell ->> 'Cu' AS cu_t,
    r.cell ->> 'Ni' AS ni_t,
    r.cell ->> 'Se' AS se_t,
    r.cell ->> 'Zn' AS zn_t,
    r.cell ->> 'PCDD/F' AS pcdd_f_g,
    r.cell ->> 'BaP' AS bap_t,
    r.cell ->> 'BbF' AS bbf_t,
    r.cell ->> 'BkF' AS bkf_t,
    r.cell ->> 'IcdP' AS icdp_t,
    r.cell ->> 'PAH' AS pah_t,
    r.cell ->> 'HCB' AS hcb_kg,
    r.cell ->> 'PCB' AS pcb_kg,
    r.cell ->> 'liquid' AS liquid_tj,
    r.cell ->> 'solid' AS solid_tj,
    r.cell ->> 'gaseous' AS gaseous_tj,
    r.cell ->> 'biomass' AS biomass_tj,
    r.cell ->> 'other' AS other_tj,
    r.cell ->> 'production' AS other_activity,
    r.cell ->> 'production_unit' AS other_activity_units
FROM by_row AS r
INNER JOIN ref.categories AS c ON r.category = c.category AND c.convention = 'NFR';
