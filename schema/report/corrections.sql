-- Purpose: say which figures moved because a release corrected a rule, and no input changed.
-- Grain:   upgrade, convention, year, category and pollutant.
-- Rule:    `init` and `restore` compare report.nfr and report.crf before and after they upgrade.
CREATE OR REPLACE VIEW report.corrections AS
SELECT
    upgraded_at, old_version, new_version, convention, year, category, pollutant,
    old_value, new_value, unit,
    100 * (coalesce(new_value, 0) - old_value) / abs(nullif(old_value, 0)) AS change_pct
FROM audit.corrections;

COMMENT ON VIEW report.corrections IS
'The figures of report.nfr and report.crf that an upgrade changed, with the same inputs.';
COMMENT ON COLUMN report.corrections.upgraded_at IS 'When `init` or `restore` made the upgrade.';
COMMENT ON COLUMN report.corrections.old_version IS 'The release before.';
COMMENT ON COLUMN report.corrections.new_version IS 'The release after.';
COMMENT ON COLUMN report.corrections.old_value IS 'The figure before. NULL if there was no number.';
COMMENT ON COLUMN report.corrections.new_value IS 'The figure after. NULL if there is no number.';
COMMENT ON COLUMN report.corrections.unit IS 'The unit of both.';
COMMENT ON COLUMN report.corrections.change_pct IS 'The change, in per cent of the figure before.';
