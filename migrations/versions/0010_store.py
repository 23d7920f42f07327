"""The store keeps its sums by year."""

from tierfall.database.revision import run_sql_beside

revision = "0010"
down_revision = "0009"


def upgrade() -> None:
    run_sql_beside(__file__)
