-- Purpose: the keys that an activity column of Annex I shows if it has no number.
-- Grain:   year, NFR row and column, where a key stands in place of activity data.
-- Rule:    the keys of the row's activities, joined. One that does not run cannot say that the
--          production of one that does is NO.
CREATE OR REPLACE VIEW tables.nfr_activity_keys AS
SELECT
    a.nfr, k.year, coalesce(g.nfr_group, 'production') AS item,
    bit_or(
        CASE
            WHEN k.fuel_group IS NULL AND k.activity <> all(r.activities) THEN k.key_set & ~base.key_set('NO')
            ELSE k.key_set
        END
    ) AS key_set
FROM engine.activity_data_keys AS k
INNER JOIN base.reported_activities AS a ON k.activity = a.activity
LEFT JOIN ref.fuel_groups AS g ON k.fuel_group = g.fuel_group
LEFT JOIN (
    SELECT category, year, array_agg(activity) AS activities
    FROM engine.occurring_activities
    WHERE convention = 'NFR' AND occurs
    GROUP BY category, year
) AS r ON (a.nfr, k.year) = (r.category, r.year)
GROUP BY a.nfr, k.year, g.nfr_group;
