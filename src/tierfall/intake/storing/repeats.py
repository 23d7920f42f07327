"""Rows of a mapping's table that share a key: the first or the last is kept, or all are summed."""

from collections.abc import Sequence

from tierfall.intake.storing.staging import Stage


def settle_repeats(stage: Stage, sources: Sequence[int], how: str) -> str | None:
    """Leaves one row for each key of these sources, and says what that took."""
    kind = stage.kind
    own = f"source_id IN ({', '.join(map(str, sources))})"
    if how == "sum":
        # Rows that differ in more than their figure, say in its unit, are left to be refused.
        alike = [c for c in kind.stored if c not in (kind.value, "reference", "note")]
        own += f" AND {kind.value} IS NOT NULL" + " AND hours IS NULL" * ("hours" in kind.stored)
        figure = f"sum({kind.value}::numeric) OVER (PARTITION BY {', '.join(alike)})"
    else:
        alike, figure = list(kind.key), "NULL"
    order = "source_id DESC, source_row DESC" if how == "last" else "source_id, source_row"
    summing = f""",
        summed AS (
            UPDATE {stage.name} AS s SET {kind.value} = total FROM numbered
            WHERE s.ctid = numbered.ctid AND place = 1 AND size > 1
        )"""
    gone = stage.run(
        f"""
        WITH numbered AS (
            SELECT ctid, row_number() OVER (alike ORDER BY {order}) AS place,
                count(*) OVER alike AS size, {figure} AS total
            FROM {stage.name} WHERE {own}
            WINDOW alike AS (PARTITION BY {", ".join(alike)})
        ){summing if how == "sum" else ""}
        DELETE FROM {stage.name} AS s USING numbered WHERE s.ctid = numbered.ctid AND place > 1
        """
    )
    stage.rows -= gone
    fate = "they are added up" if how == "sum" else f"the {how} is kept"
    return f"where rows share a key, {fate} ({gone:,} fewer)" if gone else None
