"""What a submission keeps of its confidential figures and their covers."""

from tierfall.database.revision import run_sql_beside

revision = "0015"
down_revision = "0014"


def upgrade() -> None:
    run_sql_beside(__file__)
