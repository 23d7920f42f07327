-- Purpose: show a recorded row as the analyst gave it.
-- Rule:    blanks, and the columns that the database fills in, are left out.
CREATE OR REPLACE FUNCTION base.row_content(recorded json) RETURNS jsonb
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN jsonb_strip_nulls(recorded::jsonb) - '{id, source_id, source_row, stream, convention}'::text[];
