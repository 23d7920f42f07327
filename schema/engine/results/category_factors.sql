-- Purpose: the factors that are filed under one category.
-- Rule:    by index. Without the fence, the planner would hash every factor for each activity.
CREATE OR REPLACE FUNCTION engine.category_factors(tree text, code text) RETURNS SETOF input.factors
LANGUAGE sql STABLE PARALLEL SAFE
AS $$
    SELECT * FROM input.factors WHERE convention = tree COLLATE "C" AND category = code COLLATE "C" OFFSET 0;
$$;
