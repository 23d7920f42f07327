-- Purpose: the order of the fallback. It is stated here and nowhere else.
-- Grain:   trait that a candidate can have.
-- Rule:    a candidate takes the points of its step, and those of each further trait that it has.
--          That sum is its rank, and the lowest rank wins. The points are such that the list is read
--          from the top: a trait decides only where all those above it are equal.
--          `reason` is what `explain` says when the trait decides.
--          For example, a Tier 1 default for the activity ranks 800000 + 10000 + 1000 + 100 + 2.
-- Source:  the methodology sheets of Spain's inventory (see seeds/spain), for the order of
--          measured, implicit and default.
CREATE OR REPLACE FUNCTION engine.order_of_candidates()
RETURNS TABLE (is_step boolean, points integer, trait text, reason text)
LANGUAGE sql IMMUTABLE PARALLEL SAFE
AS $$
    VALUES
    (TRUE,  100000, 'measurement',             'a measurement comes first'),
    (TRUE,  200000, 'plant factor',            'a plant factor comes first'),
    (TRUE,  300000, 'plant-implicit factor',   'a plant-implicit factor comes first'),
    (TRUE,  400000, 'PS factor with no plant', 'a PS factor comes first'),
    (TRUE,  500000, 'country-specific factor', 'a country-specific factor comes first'),
    (TRUE,  600000, 'factor from a model',     'a factor from a model comes first'),
    (TRUE,  700000, 'factor of type OTH',      'a factor of type OTH comes first'),
    (TRUE,  800000, 'default factor',          'a default factor comes first'),
    (FALSE,  10000, 'names no plant',          'the winner names the plant'),
    (FALSE,   1000, 'names no technique',      'the winner names the abatement technique'),
    (FALSE,    100, 'names no technology',     'the winner names the technology'),
    (FALSE,     90, 'mass balance',            'a typed factor beats a mass balance'),
    (FALSE,     10, 'each level up the tree',  'the winner names the activity, or a deeper category'),
    (FALSE,      1, 'each tier below 3',       'the winner has a higher tier');
$$;
