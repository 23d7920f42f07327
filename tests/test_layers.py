"""Each part of the program uses only the parts that it should."""

import ast

import pytest
from support import ROOT

SOURCE = ROOT / "src"
# A package, and what it must not import.
BARRED = {
    "tables": ["intake", "database", "names", "review", "export"],
    "names": ["intake", "review", "export"],
    "database": ["export", "intake", "review"],
    "review": ["intake"],
    "intake.reading": ["intake.checking", "intake.storing", "intake.load", "database", "tables"],
    "intake.checking": ["intake.storing", "intake.load"],
    "intake.storing": ["intake.reading", "intake.load"],
    "intake": ["cli", "export", "importers", "review"],
}


def imports(path):
    for node in ast.walk(ast.parse(path.read_text())):
        if isinstance(node, ast.Import):
            yield from (name.name for name in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert not node.level, f"{path} has a relative import"
            yield from (f"{node.module}.{name.name}" for name in node.names)


@pytest.mark.parametrize("package", BARRED)
def test_a_package_imports_nothing_that_comes_after_it(package):
    files = list(SOURCE.joinpath("tierfall", *package.split(".")).rglob("*.py"))
    barred = tuple(f"tierfall.{other}." for other in BARRED[package])
    found = [
        (str(path.relative_to(SOURCE)), name)
        for path in files
        for name in imports(path)
        if f"{name}.".startswith(barred)
    ]
    assert files and found == []
