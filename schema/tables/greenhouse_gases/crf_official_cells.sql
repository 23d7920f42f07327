-- Purpose: the tables of the greenhouse gas submission, for any query: a filter on the table or the
--          year spares the others.
-- Grain:   that of tables.official_cells.
-- Rule:    the energy balance may have years that the inventory lacks. The methods are worked out by
--          period, and so for all years. For every year of every table, archive.freeze_job is quicker.
CREATE OR REPLACE VIEW tables.crf_official_cells AS
SELECT t.official_table, t.year, c.category, c.part, c.item, c.value, c.text
FROM (
    SELECT unnest('{Table1.A(a), Table2(I).A-H, Table10, CRT, Table9, Table7}'::text[]) AS official_table, year
    FROM engine.years
    UNION ALL
    SELECT unnest('{Table1.A(b), Table1.A(c)}'::text[]), year
    FROM (SELECT DISTINCT year::integer AS year FROM input.energy_balance) AS balanced
) AS t
CROSS JOIN LATERAL tables.crf_cells_in(t.official_table, t.year) AS c
UNION ALL
SELECT official_table, year, category, part, item, value, text FROM tables.method_cells;
