"""Results are stored by series, and no longer by run of years."""

from tierfall.database.revision import run_sql_beside

revision = "0008"
down_revision = "0007"


def upgrade() -> None:
    run_sql_beside(__file__)
