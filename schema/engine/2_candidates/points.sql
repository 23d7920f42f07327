-- Purpose: the points of one trait in engine.order_of_candidates.
-- Rule:    PostgreSQL looks them up once, when it plans a query.
CREATE OR REPLACE FUNCTION engine.points(of_trait text) RETURNS integer
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN (SELECT points FROM engine.order_of_candidates() WHERE trait = of_trait);
