"""The short form in which the generated modules declare a view."""

from typing import Any

import sqlalchemy as sa


def view(metadata: sa.MetaData, name: str, /, **types: Any) -> sa.Table:
    return sa.Table(name, metadata, *(sa.Column(column, type_) for column, type_ in types.items()))
