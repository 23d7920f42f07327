-- Purpose: engine.stack_shares, each beside its stream's quantities of that year. Read the result
--          through engine.measured.
-- Grain:   measurement and series.
-- Rule:    the quantities are one row of the series' amounts.
CREATE OR REPLACE FUNCTION store.compute_measured(of_activities text[]) RETURNS SETOF store.measured
LANGUAGE plpgsql STABLE
AS $$
BEGIN
    RETURN QUERY
    SELECT computed.* FROM unnest(of_activities) AS of_activity, LATERAL (
        SELECT
            s.activity, s.series, m.pollutant, m.year, s.stream, s.plant, m.measurement_id, m.tonnes, m.share,
            m.basis, m.method, m.tier, m.source_type, m.reference, s.dimensions,
            s.amounts[engine.year_index(s.year_list, m.year):engine.year_index(s.year_list, m.year)],
            s.fuel_group, s.data_stream, s.fraction, m.quality, m.scope, m.expected, m.times_expected,
            s.dimension, engine.quantity(s, m.year, s.dimension)
        FROM engine.stack_shares(of_activity) AS m
        INNER JOIN engine.series AS s ON s.activity = of_activity AND m.series = s.series
        OFFSET 0
    ) AS computed;
END
$$;
