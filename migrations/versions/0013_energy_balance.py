"""The energy balance, and the variables of the UNFCCC's reporting tool."""

from tierfall.database.revision import run_sql_beside

revision = "0013"
down_revision = "0012"


def upgrade() -> None:
    run_sql_beside(__file__)
