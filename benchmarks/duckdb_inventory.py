"""The fallback of pandas_inventory.py as an analyst would write it in DuckDB: a second yardstick.

python duckdb_inventory.py FOLDER [OUT.csv]
"""

import sys
from pathlib import Path

import duckdb

TABLES = ("activities", "activity_data", "factors", "measurements", "abatement")

if __name__ == "__main__":
    database = duckdb.connect()
    for name in TABLES:
        database.read_csv(Path(sys.argv[1]) / f"{name}.csv", sample_size=-1).to_table(name)
    database.execute(Path(__file__).with_suffix(".sql").read_text())
    if len(sys.argv) > 2:
        database.table("totals").write_csv(sys.argv[2])
    print(database.sql("SELECT sum(tonnes) FROM totals").fetchall()[0][0])
