-- Purpose: a rough factor, to estimate how much a missing figure is worth. It enters no total.
-- Grain:   activity, pollutant, fuel group (empty for production) and dimension.
-- Rule:    the median of the factors that the activity has for other fuels of the group, or for other
--          plants, technologies or years.
CREATE OR REPLACE VIEW review.typical_rates AS
SELECT
    f.activity, f.pollutant, coalesce(fuels.fuel_group, '') AS fuel_group, f.dimension,
    percentile_cont(0.5) WITHIN GROUP (ORDER BY f.rate) AS rate
FROM engine.activity_factors AS f
LEFT JOIN ref.fuels ON f.fuel = fuels.fuel
WHERE f.base_pollutant IS NULL AND f.abatement IS NULL
GROUP BY f.activity, f.pollutant, fuels.fuel_group, f.dimension;
