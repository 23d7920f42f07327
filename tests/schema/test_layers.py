"""schema/calc/ is for an inventory expert to read."""

import re

from support import ROOT

STORAGE = re.compile(
    r"year_list|amounts\[|hashtext|fingerprint|OFFSET 0|SET (enable_|jit|work_mem)|\bstore\.\w"
)


def test_no_rule_deals_in_packing_hashes_or_planner_settings():
    rules = sorted((ROOT / "schema/calc").rglob("*.sql"))
    assert len(rules) > 50
    assert [path.name for path in rules if STORAGE.search(path.read_text())] == []
