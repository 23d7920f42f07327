"""What a public page must not show."""

from collections import defaultdict
from dataclasses import dataclass, field

from tierfall.database import Connection

# The rule of confidentiality speaks of what the official tables hold. A sheet also shows what they
# leave out, such as a fictional activity, so a confidential plant's own figures are added.
_HIDDEN = """
SELECT activity, year, item FROM submissions.hidden_activities
UNION
SELECT activity, year, pollutant FROM engine.emissions WHERE plant = ANY(%(plants)s)
UNION
SELECT activity, year, 'consumption' FROM engine.stream_years WHERE plant = ANY(%(plants)s)
"""


@dataclass(frozen=True)
class ConfidentialFigures:
    """Empty for a page that is not public."""

    items: dict[str, set[tuple[int, str]]] = field(default_factory=dict)  # by activity, with years
    plants: frozenset[str] = frozenset()

    @classmethod
    def of(cls, connection: Connection) -> "ConfidentialFigures":
        found = connection.execute("SELECT plant FROM input.plants WHERE confidential")
        plants = [plant for (plant,) in found]
        items: dict[str, set[tuple[int, str]]] = defaultdict(set)
        for activity, year, item in connection.execute(_HIDDEN, {"plants": plants}):
            items[activity].add((year, item))
        return cls(dict(items), frozenset(plants))
