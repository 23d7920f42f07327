"""What real plants report: site totals, concentrations, efficiencies, recoveries and closures."""

from tierfall.database.revision import run_sql_beside

revision = "0009"
down_revision = "0008"


def upgrade() -> None:
    run_sql_beside(__file__)
