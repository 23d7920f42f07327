"""The category trees and SNAP."""

from tierfall.tables.columns import Column, Flag, Text, required
from tierfall.tables.description import NAME, Description

TABLES = (
    Description(
        "categories",
        schema="ref",
        key=[Text("convention", required=True), Text("category", required=True)],
        other=[
            Text("parent"),
            required(NAME),
            Text("kind", required=True),
            Text("label", required=True),
            Column("position", type="integer"),
            Text("gnfr"),
            Text("footnote"),
            Flag("allows_negative"),
            Text("shaded"),
            Text("counterpart"),
        ],
        internal=[Text("crf"), Text("nfr")],
        provenance=False,
        loadable=False,
    ),
    Description(
        "snap",
        schema="ref",
        key=[Text("snap", required=True)],
        other=[required(NAME)],
        provenance=False,
        loadable=False,
    ),
)
