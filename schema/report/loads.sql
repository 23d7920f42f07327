-- Purpose: the list that `tierfall history` prints.
-- Grain:   load, import or undo that changed something.
-- Rule:    a load is undone while the last undo of it has not been undone in its turn.
CREATE OR REPLACE VIEW report.loads AS
SELECT
    l.load, l.loaded_at, l.loaded_by, l.operator, l.command,
    counted.added, counted.changed, counted.removed,
    (
        SELECT max(u.load) FROM audit.loads AS u
        WHERE u.undoes = l.load AND NOT EXISTS (SELECT FROM audit.loads AS r WHERE r.undoes = u.load)
    ) AS undone_by,
    (SELECT string_agg(DISTINCT s.file, ', ') FROM audit.sources AS s WHERE s.load = l.load) AS files,
    (SELECT string_agg(DISTINCT s.mapping, e'\n') FROM audit.sources AS s WHERE s.load = l.load) AS mapping
FROM audit.loads AS l
CROSS JOIN LATERAL (
    SELECT
        count(*) FILTER (WHERE c.old_row IS NULL) AS added,
        count(*) FILTER (WHERE c.old_row IS NOT NULL AND c.new_row IS NOT NULL) AS changed,
        count(*) FILTER (WHERE c.new_row IS NULL) AS removed
    FROM audit.changes AS c
    WHERE c.load = l.load
) AS counted;

COMMENT ON VIEW report.loads IS 'Each load, import and undo, with the rows that it changed.';
COMMENT ON COLUMN report.loads.loaded_at IS 'When.';
COMMENT ON COLUMN report.loads.loaded_by IS 'The database role.';
COMMENT ON COLUMN report.loads.command IS 'What was asked for.';
COMMENT ON COLUMN report.loads.added IS 'Rows added.';
COMMENT ON COLUMN report.loads.changed IS 'Rows changed.';
COMMENT ON COLUMN report.loads.removed IS 'Rows removed.';
COMMENT ON COLUMN report.loads.undone_by IS 'The undo that took it back.';
COMMENT ON COLUMN report.loads.files IS 'Its files.';
COMMENT ON COLUMN report.loads.mapping IS 'The mapping by which they were read, as TOML.';
