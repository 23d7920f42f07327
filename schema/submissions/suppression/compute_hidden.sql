-- Purpose: the rule of confidentiality: all that public output hides. Read it through submissions.hidden_items.
-- Grain:   tree, category, part, item and fuel group, with the years in which it is hidden.
--          Tree CRF or NFR is a sum; its part is a fuel group, or empty for all. Tree `streams` is the
--          streams of an activity (the category) at one plant (the part, empty for none).
-- Rule:    both figures of each pair are hidden, and the streams with no plant beside a confidential one,
--          which may be a public total less the plants. So is a confidential figure's own category, and every
--          sum that holds one figure of a pair and not the other. An amount could then move within each pair
--          and change nothing that is shown. PAH moves with its species. A weight is NULL where it is not
--          known here, and then no pair balances in that sum: the rows by fuel (`liquid/`), a recovery by
--          fuel group or from biogenic waste, stored CO2 in the row of biomass, a factor implied by a
--          category's `own` activities, and road transport and farming, which a compliance total holds only
--          at times; and in the NECD's total, an activity that reaches beyond its territory.
CREATE OR REPLACE FUNCTION submissions.compute_hidden(of_years integer[], against text[])
RETURNS TABLE (tree text, category text, part text, item text, fuel_group text, years int4multirange)
LANGUAGE sql STABLE
AS $$
    WITH pairs AS (
        SELECT
            moved.item, b.is_confidential, b.activity, b.plant, b.inside, b.other_activity, b.other_plant,
            b.other_inside, b.crf, b.nfr, b.years,
            CASE WHEN p.convention = 'NFR' THEN '' ELSE b.fuel_group END AS fuel_group,
            CASE WHEN p.convention = 'NFR' THEN '' ELSE b.other_group END AS other_group,
            CASE
                WHEN b.item IN ('CO2', 'consumption', 'production') THEN b.item
                WHEN b.item IN ('NOx', 'NMVOC') THEN 'ozone precursor'
                WHEN b.item IN ('CO', 'SOx') THEN 'precursor'
                WHEN p.convention = 'NFR' THEN 'air'
                WHEN p.convention = 'CRF' THEN 'gas'
                ELSE 'recovered'
            END AS kind
        FROM submissions.pairs_across_submissions(of_years, against) AS b
        LEFT JOIN ref.pollutants AS p ON b.item = p.pollutant
        CROSS JOIN LATERAL (VALUES (b.item), (p.part_of)) AS moved (item)
        WHERE moved.item IS NOT NULL
    ),

    -- Pairs that lie in the same sums are worked out together.
    routes AS (
        SELECT
            row_number() OVER () AS route, kind, is_confidential, activity, fuel_group, inside,
            other_activity, other_group, other_inside, crf, nfr,
            array_agg(item) AS items, array_agg(years) AS years
        FROM pairs
        GROUP BY kind, is_confidential, activity, fuel_group, inside, other_activity, other_group, other_inside,
            crf, nfr
    ),

    ends AS (
        SELECT
            r.route, r.kind, e.*, coalesce(r.nfr, a.nfr) AS nfr,
            coalesce(r.crf, CASE WHEN r.kind ~ 'precursor' THEN t.crf WHEN r.kind <> 'air' THEN a.crf END) AS crf
        FROM routes AS r
        CROSS JOIN LATERAL (
            VALUES
            (1, r.is_confidential, r.activity, r.fuel_group, r.inside),
            (-1, FALSE, r.other_activity, r.other_group, r.other_inside)
        ) AS e (sign, is_confidential, activity, fuel_group, inside)
        LEFT JOIN input.activities AS a ON e.activity = a.activity
        LEFT JOIN tables.crt_activities AS t ON e.activity = t.activity
        WHERE e.activity IS NOT NULL
    ),

    rollup AS (
        SELECT * FROM engine.crf_rollup
    ),

    beyond_necd AS (
        SELECT activity FROM engine.stream_places
        WHERE province IN (TABLE engine.emep_only_provinces) AND EXISTS (TABLE engine.emep_only_provinces)
    ),

    held AS (
        SELECT
            e.route, 'CRF' AS tree, h.summed_in AS category, '' AS part, e.sign::double precision AS weight,
            e.is_confidential AND h.summed_in = engine.reported_in(e.crf, 'any other gas', e.fuel_group) AS is_own
        FROM ends AS e
        INNER JOIN rollup AS h
            ON (engine.reported_in(e.crf, e.kind, e.fuel_group), e.kind = 'CO2') = (h.category, h.co2)
        UNION ALL
        SELECT e.route, 'CRF', h.summed_in, fuel.part, fuel.weight, e.is_confidential AND h.summed_in = e.crf
        FROM ends AS e
        INNER JOIN rollup AS h ON e.crf = h.category AND NOT h.co2 AND h.summed_in ~ '^1[AD]'
        CROSS JOIN LATERAL (
            VALUES
            (coalesce(nullif(e.fuel_group, ''), 'none'), e.sign, TRUE),
            ('liquid/', NULL, e.fuel_group = 'liquid'),
            ('fossil', CASE WHEN e.fuel_group <> '' THEN e.sign END, h.summed_in = '1A' AND e.fuel_group <> 'biomass')
        ) AS fuel (part, weight, applies)
        WHERE fuel.applies AND e.kind IN ('CO2', 'gas', 'consumption', 'recovered')
        UNION ALL
        SELECT e.route, 'CRF', h.summed_in, g.fuel_group, NULL, FALSE
        FROM ends AS e
        INNER JOIN rollup AS h ON e.crf = h.category AND NOT h.co2 AND h.summed_in ~ '^1[AD]'
        CROSS JOIN (SELECT fuel_group FROM ref.fuel_groups UNION ALL SELECT 'liquid/') AS g
        WHERE e.kind = 'recovered'
        UNION ALL
        SELECT e.route, 'CRF', h.summed_in, '', NULL, FALSE
        FROM ends AS e
        INNER JOIN rollup AS h ON engine.reported_in(e.crf, e.kind, 'biomass') = h.category AND NOT h.co2
        WHERE e.kind = 'recovered' AND h.category <> e.crf
        UNION ALL
        SELECT e.route, 'CRF', h.summed_in, unnest('{biomass, none}'::text[]), NULL, FALSE
        FROM ends AS e
        INNER JOIN rollup AS h ON e.crf = h.category AND NOT h.co2 AND starts_with(h.summed_in, '1A')
        WHERE (e.kind, e.fuel_group) = ('CO2', '') AND e.activity IN (SELECT activity FROM engine.stored_biogenic)
        UNION ALL
        SELECT route, 'CRF', crf, 'own', NULL, FALSE
        FROM ends
        WHERE kind IN ('CO2', 'gas') AND starts_with(crf, '2')
        UNION ALL
        SELECT
            e.route, 'NFR', h.total, coalesce(g.nfr_group, ''),
            CASE
                WHEN h.total !~ '^COMPLIANCE' THEN e.sign * e.inside
                WHEN h.total ~ 'NECD' AND e.activity IN (TABLE beyond_necd) THEN NULL
                WHEN e.nfr !~ '^1A3b' AND NOT (e.nfr ~ '^3[BD]' AND e.kind = 'ozone precursor') THEN e.sign * e.inside
            END,
            e.is_confidential AND h.total = e.nfr
        FROM ends AS e
        INNER JOIN (SELECT total, part FROM tables.nfr_parts UNION ALL SELECT nfr, nfr FROM tables.nfr_rows) AS h
            ON e.nfr = h.part
        LEFT JOIN ref.fuel_groups AS g ON e.fuel_group = g.fuel_group AND e.kind = 'consumption'
        WHERE e.kind NOT IN ('CO2', 'gas', 'recovered') AND e.inside > 0
    ),

    unbalanced AS (
        SELECT route, tree, category, part
        FROM held
        GROUP BY route, tree, category, part
        HAVING bool_or(is_own OR weight IS NULL) OR sum(weight) <> 0
    ),

    places AS (
        SELECT DISTINCT activity, coalesce(plant, '') AS plant FROM engine.series
    ),

    streams AS (
        SELECT e.activity, e.plant, p.item, e.fuel_group, p.years
        FROM pairs AS p
        CROSS JOIN LATERAL (
            VALUES
            (p.activity, coalesce(p.plant, ''), p.fuel_group),
            (CASE WHEN p.is_confidential THEN p.activity END, '', p.fuel_group),
            (p.other_activity, coalesce(p.other_plant, ''), p.other_group)
        ) AS e (activity, plant, fuel_group)
        WHERE e.activity IS NOT NULL
    )

    SELECT u.tree, u.category, u.part, moved.item, '', range_agg(moved.years)
    FROM unbalanced AS u
    INNER JOIN (SELECT route, unnest(items) AS item, unnest(years) AS years FROM routes) AS moved USING (route)
    GROUP BY u.tree, u.category, u.part, moved.item
    UNION ALL
    SELECT 'streams', s.activity, coalesce(every.plant, s.plant), s.item, s.fuel_group, range_agg(s.years)
    FROM streams AS s
    LEFT JOIN places AS every ON CASE s.plant WHEN '*' THEN s.activity END = every.activity
    GROUP BY s.activity, coalesce(every.plant, s.plant), s.item, s.fuel_group;
$$;
