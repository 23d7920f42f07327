"""The store keeps the shares within the EMEP area."""

from tierfall.database.revision import run_sql_beside

revision = "0018"
down_revision = "0017"


def upgrade() -> None:
    run_sql_beside(__file__)
