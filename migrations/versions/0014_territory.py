"""The EMEP area, the grid's weights, reporting thresholds and commitments."""

from tierfall.database.revision import run_sql_beside

revision = "0014"
down_revision = "0013"


def upgrade() -> None:
    run_sql_beside(__file__)
