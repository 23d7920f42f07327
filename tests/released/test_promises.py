"""What a release offered stays: nothing in its list may vanish, and new columns come last."""

import json
from pathlib import Path

from released.interface import interface

RELEASES = sorted(Path(__file__).parent.glob("*.json"))


def broken_promises(released, today):
    broken = {}
    for section, things in released.items():
        for name, parts in things.items():
            now = today[section].get(name)
            if now is None:
                broken[name] = "is gone"
            elif gone := [part for part in parts if part not in now]:
                broken[name] = f"has lost {', '.join(gone)}"
            elif section.endswith("in order") and now[: len(parts)] != parts:
                broken[name] = f"no longer starts with {', '.join(parts)}"
    return broken


def test_commands_flags_columns_and_functions_are_all_still_there(db):
    today = interface(db.inventory)
    for release in RELEASES:
        released = json.loads(release.read_text())
        assert broken_promises(released, today) == {}, release.stem

    views = today["views, in order"]
    views["report.loads"].remove("command text")
    views["report.nfr"].insert(0, "edition integer")
    del views["report.guidebook"]
    assert set(broken_promises(released, today)) == {
        "report.loads",
        "report.nfr",
        "report.guidebook",
    }
