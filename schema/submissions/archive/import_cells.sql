-- Purpose: keep the workbooks of a past submission.
-- Rule:    their cells are kept as they were reported, totals included. `cells` is a JSON array of
--          objects with the columns of tables.official_cells; `part` may be left out.
CREATE OR REPLACE FUNCTION archive.import_cells(
    name text, country text, file text, sha256 text, cells json
) RETURNS void
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp
AS $$
BEGIN
    PERFORM archive.claim_name(name);
    INSERT INTO archive.cells
    SELECT name, c.official_table, c.year, c.category, coalesce(c.part, ''), c.item, c.value, c.text, FALSE
    FROM json_to_recordset(cells) AS c (
        official_table text, year ref.year, category text, part text, item text,
        value ref.number, text text
    );
    INSERT INTO archive.submissions (submission, country, imported_from, sha256)
    VALUES (name, country, file, sha256);
    ANALYZE archive.cells;
END
$$;
