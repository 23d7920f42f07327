"""The basis and the territory of compliance, and totals of a fuel group."""

from tierfall.database.revision import run_sql_beside

revision = "0021"
down_revision = "0020"


def upgrade() -> None:
    run_sql_beside(__file__)
