"""What analysts have said of the findings."""

from tierfall.tables.columns import Column, Text
from tierfall.tables.description import Description

TABLES = (
    Description(
        "accepted_findings",
        key=[Text("finding", required=True)],
        other=[
            Text("check_name", required=True),
            Text("message", required=True),
            Text("reason", required=True),
        ],
        internal=[
            Text("accepted_by", null=False),
            Column("accepted_at", type="timestamp with time zone", null=False),
        ],
        loadable=False,
    ),
)
