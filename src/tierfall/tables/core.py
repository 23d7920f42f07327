"""Makes the SQLAlchemy Core tables from their descriptions."""

from typing import Any

import sqlalchemy as sa
from sqlalchemy.dialects import postgresql

from tierfall.tables import descriptions
from tierfall.tables.columns import Column, Listed, Technology
from tierfall.tables.description import Description

_TYPES: dict[str, sa.types.TypeEngine[Any]] = {
    "text": sa.Text(),
    "text[]": postgresql.ARRAY(sa.Text()),
    "boolean": sa.Boolean(),
    "integer": sa.Integer(),
    "bigint": sa.BigInteger(),
    "double precision": sa.Double(),
    "numeric": sa.Numeric(),
    "timestamp with time zone": sa.DateTime(timezone=True),
}
# Where each list of names is kept, so that a join needs no condition.
_LISTS = {
    "activity": "input.activities.activity",
    "plant": "input.plants.plant",
    "province": "ref.provinces.province",
    "fuel": "ref.fuels.fuel",
    "fuel_group": "ref.fuel_groups.fuel_group",
    "pollutant": "ref.pollutants.pollutant",
    "air_pollutant": "ref.pollutants.pollutant",
    "snap": "ref.snap.snap",
    "crf": "ref.categories.crf",
    "nfr": "ref.categories.nfr",
}


def _foreign_keys(column: Column) -> list[sa.ForeignKeyConstraint]:
    if isinstance(column, Technology):
        targets = ["input.technologies.activity", "input.technologies.technology"]
        return [sa.ForeignKeyConstraint(["activity", column.name], targets)]
    if isinstance(column, Listed) and column.list in _LISTS:
        return [sa.ForeignKeyConstraint([column.name], [_LISTS[column.list]])]
    return []


def _table(described: Description, metadata: sa.MetaData) -> sa.Table:
    primary_key = ["id"] if described.provenance else [column.name for column in described.key]
    return sa.Table(
        described.name,
        metadata,
        *(sa.Column(c.name, _TYPES[c.type], nullable=c.nullable) for c in described.columns),
        sa.PrimaryKeyConstraint(*primary_key),
        *(key for column in described.columns for key in _foreign_keys(column)),
        schema=described.schema,
    )


METADATA = sa.MetaData()
for _described in descriptions().values():
    _table(_described, METADATA)
