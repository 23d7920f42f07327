"""Each layer of schema/ has an SQL schema of its own."""

from tierfall.database.revision import run_sql_beside

revision = "0020"
down_revision = "0019"


def upgrade() -> None:
    run_sql_beside(__file__)
