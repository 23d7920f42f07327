-- Purpose: Annex I as the template lays it out, for \copy.
-- Grain:   year and NFR row, in the template's order.
-- Rule:    see submissions.annex1_wide.
CREATE OR REPLACE VIEW report.nfr_wide AS
SELECT
    year, template_row, gnfr, nfr, name, notes, nox_kt, nmvoc_kt, sox_kt, nh3_kt, pm2_5_kt,
    pm10_kt, tsp_kt, bc_kt, co_kt, pb_t, cd_t, hg_t, as_t, cr_t, cu_t, ni_t, se_t, zn_t,
    pcdd_f_g, bap_t, bbf_t, bkf_t, icdp_t, pah_t, hcb_kg, pcb_kg, liquid_tj, solid_tj,
    gaseous_tj, biomass_tj, other_tj, other_activity, other_activity_units
FROM submissions.annex1_wide
WHERE is_live AND NOT is_public
ORDER BY year, template_row;

COMMENT ON VIEW report.nfr_wide IS
'Annex I in the template''s row and column order. Each cell is text: a number or a key.';
COMMENT ON COLUMN report.nfr_wide.notes IS 'The footnote mark.';
COMMENT ON COLUMN report.nfr_wide.nox_kt IS 'NOx, kt.';
COMMENT ON COLUMN report.nfr_wide.nmvoc_kt IS 'NMVOC, kt.';
COMMENT ON COLUMN report.nfr_wide.sox_kt IS 'SOx, kt.';
COMMENT ON COLUMN report.nfr_wide.nh3_kt IS 'NH3, kt.';
COMMENT ON COLUMN report.nfr_wide.pm2_5_kt IS 'PM2.5, kt.';
COMMENT ON COLUMN report.nfr_wide.pm10_kt IS 'PM10, kt.';
COMMENT ON COLUMN report.nfr_wide.tsp_kt IS 'TSP, kt.';
COMMENT ON COLUMN report.nfr_wide.bc_kt IS 'BC, kt.';
COMMENT ON COLUMN report.nfr_wide.co_kt IS 'CO, kt.';
COMMENT ON COLUMN report.nfr_wide.pb_t IS 'Pb, t.';
COMMENT ON COLUMN report.nfr_wide.cd_t IS 'Cd, t.';
COMMENT ON COLUMN report.nfr_wide.hg_t IS 'Hg, t.';
COMMENT ON COLUMN report.nfr_wide.as_t IS 'As, t.';
COMMENT ON COLUMN report.nfr_wide.cr_t IS 'Cr, t.';
COMMENT ON COLUMN report.nfr_wide.cu_t IS 'Cu, t.';
COMMENT ON COLUMN report.nfr_wide.ni_t IS 'Ni, t.';
COMMENT ON COLUMN report.nfr_wide.se_t IS 'Se, t.';
COMMENT ON COLUMN report.nfr_wide.zn_t IS 'Zn, t.';
COMMENT ON COLUMN report.nfr_wide.pcdd_f_g IS 'PCDD/F, g I-TEQ.';
COMMENT ON COLUMN report.nfr_wide.bap_t IS 'BaP, t.';
COMMENT ON COLUMN report.nfr_wide.bbf_t IS 'BbF, t.';
COMMENT ON COLUMN report.nfr_wide.bkf_t IS 'BkF, t.';
COMMENT ON COLUMN report.nfr_wide.icdp_t IS 'IcdP, t.';
COMMENT ON COLUMN report.nfr_wide.pah_t IS 'PAH, t.';
COMMENT ON COLUMN report.nfr_wide.hcb_kg IS 'HCB, kg.';
COMMENT ON COLUMN report.nfr_wide.pcb_kg IS 'PCB, kg.';
COMMENT ON COLUMN report.nfr_wide.liquid_tj IS 'liquid, TJ NCV.';
COMMENT ON COLUMN report.nfr_wide.solid_tj IS 'solid, TJ NCV.';
COMMENT ON COLUMN report.nfr_wide.gaseous_tj IS 'gaseous, TJ NCV.';
COMMENT ON COLUMN report.nfr_wide.biomass_tj IS 'biomass, TJ NCV.';
COMMENT ON COLUMN report.nfr_wide.other_tj IS 'other, TJ NCV.';
COMMENT ON COLUMN report.nfr_wide.other_activity IS 'Activity data other than fuel.';
COMMENT ON COLUMN report.nfr_wide.other_activity_units IS 'What that is, and its unit.';
