-- Purpose: published against computed.
-- Grain:   published value.
-- Rule:    the computed figure is the activity's total, so CO2 that is a memo item is no part of it.
--          The tolerance is half the last printed digit, plus what the rounding of the inputs allows.
--          A value that an input was solved from proves nothing, so it never counts as a match. A
--          discrepancy that says which streams the value holds explains it only if they do match.
CREATE OR REPLACE VIEW review.reconciliation AS
WITH compared AS (
    SELECT
        p.activity, p.year::integer AS year, p.pollutant, p.value AS published, p.unit, d.cause,
        d.explanation, num_nonnulls(d.only_fuel, d.only_technology) > 0 AS testable,
        0.5 * 10 ^ -scale(p.value) AS half_digit,
        t.tonnes / u.scale AS computed,
        sum(e.slack) / u.scale AS slack,
        coalesce(sum(e.tonnes) FILTER (WHERE claimed.yes), 0) / u.scale AS part,
        coalesce(sum(e.slack) FILTER (WHERE claimed.yes), 0) / u.scale AS part_slack
    FROM input.published AS p
    INNER JOIN ref.units AS u ON p.unit = u.unit
    LEFT JOIN input.discrepancies AS d
        ON
            (p.activity, p.pollutant) = (d.activity, d.pollutant)
            AND input.period(d.from_year, d.to_year) @> p.year::integer
    LEFT JOIN engine.activity_totals AS t
        ON (p.activity, p.year, p.pollutant) = (t.activity, t.year, t.pollutant) AND NOT t.is_biogenic
    LEFT JOIN review.rounding_margins AS e ON (p.activity, p.year, p.pollutant) = (e.activity, e.year, e.pollutant)
    CROSS JOIN
        LATERAL (
            SELECT base.covers(d.only_fuel, e.fuel) AND base.covers(d.only_technology, e.technology) AS yes
        ) AS claimed
    GROUP BY p.id, d.id, u.scale, t.tonnes
),

classed AS (
    SELECT
        *,
        CASE
            WHEN cause = 'reconstruction' THEN 'reconstruction'
            WHEN abs(computed - published) <= half_digit + slack THEN 'match'
            WHEN testable AND abs(part - published) > half_digit + part_slack THEN 'unexplained'
            ELSE coalesce(cause, 'unexplained')
        END AS status
    FROM compared
)

SELECT
    activity, year, pollutant, published::double precision AS published, computed, unit,
    half_digit + coalesce(slack, 0) AS tolerance, status,
    CASE WHEN status = cause THEN explanation END AS explanation
FROM classed;
