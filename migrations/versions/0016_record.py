"""A finished load is closed."""

from tierfall.database.revision import run_sql_beside

revision = "0016"
down_revision = "0015"


def upgrade() -> None:
    run_sql_beside(__file__)
