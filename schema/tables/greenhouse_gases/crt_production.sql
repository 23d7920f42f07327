-- Purpose: the activity data of modelled activities, other than fuel burned.
-- Grain:   year, category and part (`biomass` or `none`).
-- Rule:    that of the category's own activities that emit a greenhouse gas, in the table's unit
--          (tables.crt_measures). Different substances are never added. Streams are taken for one substance
--          if they have a gas in common, one kind of unit, and (where any fuel may count) one fuel group.
--          If they have no gas in common, only those count that give the gas of the table's heading; in
--          wastewater only those ever do, since N2O comes from nitrogen. Otherwise there is no figure. Nor is
--          there one for a category whose emissions hold those of another product, in a row under it.
CREATE OR REPLACE VIEW tables.crt_production AS
WITH activities AS (
    SELECT a.activity, coalesce(a.name, a.activity) AS name, a.crf, m.*
    FROM base.reported_activities AS a
    INNER JOIN tables.crt_measures AS m ON starts_with(a.crf, m.under)
    WHERE NOT a.stand_in OR a.activity IN (SELECT activity FROM engine.series WHERE dimension IS NOT NULL)
),

of_activity AS NOT MATERIALIZED (
    SELECT year, activity, array_agg(DISTINCT pollutant) AS gases
    FROM engine.totals
    WHERE convention = 'CRF' AND activity = any(array(SELECT activity FROM activities))
    GROUP BY year, activity
),

-- A technology that has no gas of its own is taken to lack a factor, and has those of its activity.
of_technology AS (
    SELECT year, activity, coalesce(technology, '') AS technology, array_agg(DISTINCT pollutant) AS gases
    FROM engine.emissions
    WHERE
        activity = any(array(SELECT activity FROM activities))
        AND pollutant NOT IN (SELECT pollutant FROM ref.pollutants WHERE convention = 'NFR')
    GROUP BY year, activity, coalesce(technology, '')
),

quantities AS (
    SELECT
        s.year, a.crf, s.dimension, a.name, a.main_gas, a.under, coalesce(own.gases, g.gases) AS gases,
        CASE WHEN s.fuel_group = 'biomass' THEN 'biomass' ELSE 'none' END AS part,
        CASE WHEN a.fuel_groups IS NULL THEN coalesce(s.fuel_group, '') ELSE '' END AS fuel_group,
        s.amount::numeric * coalesce(
            a.scale, CASE s.dimension WHEN 'volume' THEN 1e-6 WHEN 'mass' THEN 1e-3 WHEN 'energy' THEN 1e-3 END, 1
        ) AS quantity
    FROM engine.stream_years AS s
    INNER JOIN activities AS a ON s.activity = a.activity
    INNER JOIN of_activity AS g ON (s.activity, s.year) = (g.activity, g.year)
    LEFT JOIN of_technology AS own
        ON (s.activity, s.year, coalesce(s.technology, '')) = (own.activity, own.year, own.technology)
    WHERE
        s.activity = any(array(SELECT activity FROM activities))
        AND coalesce(s.dimension = a.dimension, s.preferred)
        AND (s.fuel IS NULL OR a.fuel_groups IS NULL OR s.fuel_group = any(a.fuel_groups))
),

counted AS (
    SELECT
        *, min(dimension) OVER category = max(dimension) OVER category
        AND min(fuel_group) OVER category = max(fuel_group) OVER category AS is_alike
    FROM (SELECT *, base.common_values(gases) OVER (PARTITION BY year, crf) AS common FROM quantities) AS q
    WHERE main_gas = any(gases) OR (common <> '{}' AND under <> '5D')
    WINDOW category AS (PARTITION BY year, crf)
)

SELECT
    year, crf, part, sum(quantity) AS quantity, array_agg(DISTINCT name) AS names,
    CASE min(dimension)
        WHEN 'mass' THEN 'kt' WHEN 'volume' THEN '10^6 m^3' WHEN 'energy' THEN 'TJ'
        ELSE base.base_unit(min(dimension))
    END AS unit
FROM counted
WHERE
    is_alike AND NOT EXISTS (
        SELECT FROM of_activity AS g
        INNER JOIN activities AS a ON g.activity = a.activity AND a.main_gas IS NULL
        INNER JOIN base.category_tree AS t ON (t.convention, t.category) = ('CRF', a.crf)
        WHERE
            (g.year, t.ancestor) = (counted.year, counted.crf)
            AND NOT tables.adds_up(a.crf, t.ancestor, '', 'production')
    )
GROUP BY year, crf, part;
