"""The energy balance, the rows of Table7, and the variables of the reporting tool."""

from tierfall.database.revision import run_sql_beside

revision = "0013"
down_revision = "0012"


def upgrade() -> None:
    run_sql_beside(__file__)
