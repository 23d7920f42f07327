"""The Common Reporting Tables: their keys and methods, a country's own rows, and imports."""

from tierfall.database.revision import run_sql_beside

revision = "0012"
down_revision = "0011"


def upgrade() -> None:
    run_sql_beside(__file__)
