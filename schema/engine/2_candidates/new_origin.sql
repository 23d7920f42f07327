-- Purpose: make an engine.origin from named parts.
-- Rule:    a part that is not named is NULL.
CREATE OR REPLACE FUNCTION engine.new_origin(
    rank integer = NULL, method text = NULL, base_pollutant text = NULL, abatement text = NULL, tier text = NULL,
    source_type text = NULL, factor float8 = NULL, factor_unit text = NULL, unreduced_rate float8 = NULL,
    reference_year integer = NULL, input_table text = NULL, input_id bigint = NULL, reference text = NULL
) RETURNS engine.origin
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN (
    rank, method, base_pollutant, abatement, tier, source_type, factor, factor_unit, unreduced_rate,
    reference_year, input_table, input_id, reference
)::engine.origin;
