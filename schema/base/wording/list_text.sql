-- Purpose: the streams or plants that share a finding, in few words.
-- Rule:    each name once, in order; of more than four, the first three and a count.
CREATE OR REPLACE FUNCTION base.list_text(names text[]) RETURNS text
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
BEGIN
    IF cardinality(names) > 1 THEN
        names := array(SELECT DISTINCT name COLLATE "C" FROM unnest(names) AS name WHERE name IS NOT NULL ORDER BY 1);
    END IF;
    IF cardinality(names) > 4 THEN
        names := names[:3] || format('%s others', cardinality(names) - 3);
    END IF;
    RETURN concat_ws(
        ' and ', nullif(array_to_string(names[:cardinality(names) - 1], ', '), ''), names[cardinality(names)]
    );
END
$$;
