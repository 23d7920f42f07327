"""The store keeps what the back-test compares."""

from tierfall.database.revision import run_sql_beside

revision = "0019"
down_revision = "0018"


def upgrade() -> None:
    run_sql_beside(__file__)
