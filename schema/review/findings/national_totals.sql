-- Purpose: the totals that findings are weighed against.
-- Grain:   pollutant and year.
-- Rule:    what the national totals hold. A removal counts by its size, as it does among the key
--          categories, so that a net total near zero does not make every finding a large one.
CREATE OR REPLACE VIEW review.national_totals AS
SELECT pollutant, year, sum(abs(tonnes))::double precision AS tonnes
FROM engine.category_totals
WHERE in_total
GROUP BY pollutant, year;
