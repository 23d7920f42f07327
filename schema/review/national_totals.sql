-- Purpose: the totals that findings are weighed against.
-- Grain:   pollutant and year.
-- Rule:    memo items stay out, and so do air pollutants outside the EMEP area. A removal counts
--          by its size, as it does among the key categories, so that a net total near zero does not
--          make every finding a large one.
CREATE OR REPLACE VIEW calc.national_totals AS
WITH counted AS (  -- decided once for each activity, not for each of its figures
    SELECT
        a.activity, bool_or(a.convention = 'CRF') AS in_crf, bool_or(a.convention = 'NFR') AS in_nfr,
        array_agg(g.fuel_group) FILTER (WHERE a.convention = 'CRF' AND calc.counts(a.category, 'CO2', g.fuel_group))
            AS co2_groups
    FROM calc.activity_categories AS a
    CROSS JOIN (SELECT fuel_group FROM ref.fuel_groups UNION ALL SELECT '') AS g
    WHERE a.in_total
    GROUP BY a.activity
),

figures AS (
    SELECT
        c.in_crf, c.in_nfr, c.co2_groups, s.year, unnest(s.pollutants) AS pollutant,
        unnest(s.fuel_groups) AS fuel_group, unnest(s.tonnes) AS tonnes, unnest(s.inside_tonnes) AS inside_tonnes
    FROM calc.sums AS s
    INNER JOIN counted AS c ON s.activity = c.activity
)

SELECT
    f.pollutant, f.year,
    sum(abs(CASE p.convention WHEN 'NFR' THEN coalesce(f.inside_tonnes, f.tonnes) ELSE f.tonnes END))::double precision
        AS tonnes
FROM figures AS f
INNER JOIN ref.pollutants AS p ON f.pollutant = p.pollutant
WHERE
    CASE
        WHEN p.convention = 'NFR' THEN f.in_nfr
        WHEN f.pollutant = 'CO2' THEN f.fuel_group = any(f.co2_groups)
        ELSE f.in_crf
    END
GROUP BY f.pollutant, f.year;

COMMENT ON VIEW calc.national_totals IS 'The size of the national total of each pollutant and year.';

CREATE OR REPLACE FUNCTION calc.totals_by_name() RETURNS jsonb
LANGUAGE sql STABLE SET enable_nestloop = off SET enable_mergejoin = off SET jit = off
RETURN (
    SELECT coalesce(jsonb_object_agg(pollutant || ' ' || year, tonnes), '{}')
    FROM calc.national_totals
    WHERE tonnes > 0
);

COMMENT ON FUNCTION calc.totals_by_name IS 'The national totals as one value, under names such as "NOx 2020".';
