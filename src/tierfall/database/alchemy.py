"""SQLAlchemy over tierfall's connections, for scripts."""

from collections.abc import Mapping, Sequence
from typing import Any

from sqlalchemy import ClauseElement, Engine, create_engine
from sqlalchemy.sql.compiler import SQLCompiler

from tierfall.database import Connection
from tierfall.database.connection import connect
from tierfall.database.location import url_of

_DRIVER = "postgresql+psycopg://"
_DIALECT = create_engine(_DRIVER).dialect


def engine_beside(connection: Connection) -> Engine:
    """An engine whose connections are opened as this one was."""
    url = url_of(connection)

    def another() -> Connection:
        opened = connect(url, installed=False)
        opened.autocommit = False
        return opened

    return create_engine(_DRIVER, creator=another)


def compiled(
    statement: ClauseElement, parameters: Sequence[Any] | Mapping[str, Any] | None
) -> tuple[str, dict[str, Any]]:
    """The text and values of a statement, so that it can run in the caller's own transaction."""
    if not isinstance(parameters, Mapping | None):
        raise TypeError("the parameters of an SQLAlchemy statement go by name")
    compiler = statement.compile(dialect=_DIALECT)
    if not isinstance(compiler, SQLCompiler):
        return str(compiler), {}
    state = compiler.construct_expanded_state(parameters)
    values = dict(state.parameters)
    for bind, name in compiler.bind_names.items():
        adapt = bind.type.dialect_impl(_DIALECT).bind_processor(_DIALECT)
        if adapt and name in values:
            values[name] = adapt(values[name])
    return state.statement, values
