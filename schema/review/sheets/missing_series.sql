-- Purpose: the years in which a national total lacks a series that it had before, for the overview.
-- Grain:   year, activity, plant (NULL for the activity as a whole) and pollutant.
-- Rule:    an activity's pollutant is missing if it had a figure in an earlier year, and now has
--          neither a figure nor a key that accounts for it: NE does not. A plant's is missing while
--          its return is outstanding, unless the whole activity is.
CREATE OR REPLACE VIEW review.missing_series AS
WITH series AS (
    SELECT activity, pollutant, range_agg(input.period(year, year)) AS years
    FROM engine.category_totals
    WHERE in_total
    GROUP BY activity, pollutant
),

absent AS (
    SELECT s.activity, s.pollutant, y.year
    FROM series AS s
    INNER JOIN input.activities AS a ON s.activity = a.activity
    INNER JOIN engine.years AS y ON y.year > lower(s.years) AND NOT s.years @> y.year
    WHERE NOT a.stand_in  -- an imported estimate is replaced, and is not missed
    EXCEPT
    SELECT activity, pollutant, year FROM review.sheet_keys WHERE keys NOT LIKE '%NE%'
),

outstanding AS MATERIALIZED (
    SELECT * FROM review.missing_returns((SELECT max(year) FROM engine.years)) WHERE NOT filled
)

SELECT year, activity, NULL AS plant, pollutant
FROM absent
-- An activity whose plants have all closed owes no return, and has no key.
WHERE
    (activity, year) IN (
        SELECT activity, year FROM outstanding
        UNION ALL
        SELECT activity, year FROM engine.emitting_years
        UNION ALL
        SELECT activity, year FROM review.sheet_keys
    )
UNION ALL
SELECT o.year, o.activity, o.plant, s.pollutant
FROM outstanding AS o
INNER JOIN series AS s ON o.activity = s.activity AND s.years @> o.year
WHERE o.plant IS NOT NULL;
