"""Other names for what is declared, and the mapping that a file was read with."""

from tierfall.database.revision import run_sql_beside

revision = "0011"
down_revision = "0010"


def upgrade() -> None:
    run_sql_beside(__file__)
