-- Purpose: who changed what, when, and from which file.
-- Grain:   change to one row of a loadable table.
-- Rule:    an undo restores rows with the file that they first came from. A removal names the
--          file of its load, if that had only one.
CREATE OR REPLACE VIEW report.history AS
SELECT
    c.change, c.load, c.changed_at, c.changed_by, l.operator, c.table_name, c.row_id,
    CASE WHEN c.old_row IS NULL THEN 'added' WHEN c.new_row IS NULL THEN 'removed' ELSE 'changed' END
        AS operation,
    base.row_content(c.old_row) AS old_values,
    base.row_content(c.new_row) AS new_values,
    s.file, s.sheet, s.sha256, (c.new_row ->> 'source_row')::integer AS file_row, s.mapping
FROM audit.changes AS c
LEFT JOIN audit.loads AS l ON c.load = l.load
LEFT JOIN (
    SELECT load, min(source_id) AS source_id FROM audit.sources GROUP BY load HAVING count(*) = 1
) AS sole ON c.load = sole.load
LEFT JOIN audit.sources AS s
    ON coalesce((c.new_row ->> 'source_id')::integer, sole.source_id) = s.source_id;

COMMENT ON VIEW report.history IS 'Every change to an input table, by a load or by plain SQL.';
COMMENT ON COLUMN report.history.change IS 'Its place in the order of changes.';
COMMENT ON COLUMN report.history.changed_at IS 'When.';
COMMENT ON COLUMN report.history.changed_by IS 'The database role.';
COMMENT ON COLUMN report.history.table_name IS 'The table.';
COMMENT ON COLUMN report.history.row_id IS 'The id of the row in that table.';
COMMENT ON COLUMN report.history.operation IS 'added, changed or removed.';
COMMENT ON COLUMN report.history.old_values IS 'The row before.';
COMMENT ON COLUMN report.history.new_values IS 'The row after.';
COMMENT ON COLUMN report.history.sha256 IS 'The hash of the file.';
COMMENT ON COLUMN report.history.mapping IS 'The mapping by which the file was read, as TOML.';
