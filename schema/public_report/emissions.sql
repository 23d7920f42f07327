-- Purpose: report.emissions for the public.
-- Grain:   stream, year and pollutant.
-- Rule:    see submissions.marked_emissions. Quantities, factors and references are left out altogether:
--          one row's quantity times another's factor would give a hidden emission.
CREATE OR REPLACE VIEW public_report.emissions AS
SELECT
    activity, snap, crf, nfr, plant, located_in AS province, technology, fuel, year, pollutant,
    CASE WHEN NOT hidden THEN tonnes END AS tonnes,
    CASE WHEN hidden THEN 'C' END AS notation_key,
    method, tier, source_type, fuel_group, filled AS gap_filled, in_total
FROM submissions.marked_emissions;

COMMENT ON VIEW public_report.emissions IS
'report.emissions, with C for what is hidden, and without quantities and factors.';
