-- Purpose: report.nfr_wide of each submission.
-- Grain:   submission, year and NFR row, in the template's order.
-- Rule:    see submissions.annex1_wide.
CREATE OR REPLACE VIEW report.submission_nfr_wide AS
SELECT
    submission,
    year, template_row, gnfr, nfr, name, notes, nox_kt, nmvoc_kt, sox_kt, nh3_kt, pm2_5_kt,
    pm10_kt, tsp_kt, bc_kt, co_kt, pb_t, cd_t, hg_t, as_t, cr_t, cu_t, ni_t, se_t, zn_t,
    pcdd_f_g, bap_t, bbf_t, bkf_t, icdp_t, pah_t, hcb_kg, pcb_kg, liquid_tj, solid_tj,
    gaseous_tj, biomass_tj, other_tj, other_activity, other_activity_units
FROM submissions.annex1_wide
WHERE NOT is_live AND NOT is_public
ORDER BY submission, year, template_row;

COMMENT ON VIEW report.submission_nfr_wide IS
'report.nfr_wide of each submission.';
