-- Purpose: tell engines that move from boilers and furnaces, in either tree.
-- Rule:    transport but for pipelines, off-road machinery, fishing, mobile military sources, and
--          bunkers. `lineage` is the category and the codes above it.
-- Source:  the names of the categories in the CRT and in NFR 2019-1.
CREATE OR REPLACE FUNCTION base.is_mobile(lineage text[]) RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN
lineage && ARRAY['1A2gvii', '1A3', '1A4aii', '1A4bii', '1A4cii', '1A4ciii', '1A5b', '1A5c', '1D1', '1D2']
AND '1A3ei' <> all(lineage);
