-- Purpose: the totals that findings are weighed against.
-- Grain:   pollutant and year.
-- Rule:    memo items stay out. A removal counts by its size, as it does among the key categories,
--          so that a net total near zero does not make every finding a large one.
CREATE OR REPLACE VIEW calc.national_totals AS
SELECT pollutant, year, sum(abs(tonnes))::double precision AS tonnes
FROM calc.category_totals
WHERE in_total
GROUP BY pollutant, year;

COMMENT ON VIEW calc.national_totals IS 'The size of the national total of each pollutant and year.';

CREATE OR REPLACE FUNCTION calc.totals_by_name() RETURNS jsonb
LANGUAGE sql STABLE SET enable_nestloop = off SET jit = off
RETURN (
    SELECT coalesce(jsonb_object_agg(pollutant || ' ' || year, tonnes), '{}')
    FROM calc.national_totals
    WHERE tonnes > 0
);

COMMENT ON FUNCTION calc.totals_by_name IS 'The national totals as one value, under names such as "NOx 2020".';
