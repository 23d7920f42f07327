-- Purpose: how far apart two points are.
-- Rule:    along a great circle, on a sphere of 6,371 km.
CREATE OR REPLACE FUNCTION base.distance_km(
    longitude1 double precision, latitude1 double precision, longitude2 double precision, latitude2 double precision
) RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN 6371 * acos(greatest(-1, least(
    1, sind(latitude1) * sind(latitude2) + cosd(latitude1) * cosd(latitude2) * cosd(longitude1 - longitude2)
)));
