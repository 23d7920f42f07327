-- Purpose: CRT Table1.A(b) and Table1.A(c), for the years that have an energy balance.
-- Grain:   table, year, category (a line of tables.reference_approach) and item.
-- Rule:    quantities are in TJ, so the conversion factor is 1. A row's carbon factor and fraction
--          oxidized are the means that its sums imply; where those are zero, the fuel's own.
CREATE OR REPLACE VIEW tables.reference_approach_cells AS
WITH own_factors AS (
    SELECT
        year, balance_row AS line, avg(oxidation) AS oxidation,
        avg(carbon_t_per_tj) FILTER (WHERE flow <> 'non_energy') AS carbon_t_per_tj
    FROM tables.balance_flows
    GROUP BY year, balance_row
),

cells AS (
    SELECT
        'Table1.A(b)' AS official_table, year, balance_row AS line, flow AS item,
        CASE WHEN count(*) FILTER (WHERE lacks <> 'carbon') = 0 THEN sum(tj) END AS value,
        coalesce(base.crf_keys(bit_or(key_set)), 'NE') AS text
    FROM tables.balance_flows
    WHERE flow <> 'non_energy'
    GROUP BY year, balance_row, flow
    UNION ALL
    SELECT 'Table1.A(b)', r.year, r.line, cell.item, cell.value, cell.text
    FROM tables.reference_approach AS r
    LEFT JOIN own_factors AS o ON (r.year, r.line) = (o.year, o.line)
    CROSS JOIN LATERAL base.crf_keys(r.key_set) AS keys (shown)
    CROSS JOIN
        LATERAL (
            VALUES
            ('apparent quantity', r.consumption_tj, keys.shown),
            ('consumption', r.consumption_tj, keys.shown), ('carbon', r.carbon_kt, keys.shown),
            ('excluded carbon', r.excluded_kt, coalesce(base.crf_keys(r.excluded_key_set), 'NO')),
            ('net carbon', r.net_carbon_kt, keys.shown), ('CO2', r.co2_kt, keys.shown),
            ('unit', NULL, 'TJ'), ('conversion factor', 1, NULL), ('calorific basis', NULL, 'NCV'),
            (
                'carbon factor',
                coalesce(1000 * r.carbon_kt / nullif(r.consumption_tj, 0), o.carbon_t_per_tj), keys.shown
            ),
            (
                'oxidation',
                coalesce(r.co2_kt * 12 / 44 / nullif(round(r.net_carbon_kt, 9), 0), o.oxidation), keys.shown
            )
        ) AS cell (item, value, text)
    WHERE r.is_row OR cell.item IN ('consumption', 'carbon', 'excluded carbon', 'net carbon', 'CO2')
    UNION ALL
    SELECT
        'Table1.A(c)', a.year, a.line, cell.item, cell.value,
        CASE
            WHEN a.key_set IS NULL OR num_nonnulls(a.co2_kt, a.sectoral_co2_kt) > 0 THEN 'NE'
            ELSE base.crf_keys(a.key_set)
        END
    FROM tables.compared_approaches AS a
    CROSS JOIN
        LATERAL (
            VALUES
            ('consumption', a.consumption_tj * 0.001), ('energy use', a.energy_use_tj * 0.001),
            ('CO2', a.co2_kt),
            ('sectoral consumption', a.sectoral_tj * 0.001), ('sectoral CO2', a.sectoral_co2_kt),
            ('consumption difference', a.energy_difference_pct), ('CO2 difference', a.difference_pct)
        ) AS cell (item, value)
    WHERE a.line <> ''
)

SELECT
    official_table, year, line AS category, '' COLLATE "C" AS part, item, value::double precision AS value,
    CASE WHEN value IS NULL THEN text END AS text
FROM cells
WHERE num_nonnulls(value, text) > 0;
