"""However a table is saved, it loads as the records that were saved."""

import os

import pytest

from shrimpdb.ingest import input_tables
from tests.ingest.samples import VARIANTS, Saver, sample

# Between them these have every type of column. SHRIMPDB_ALL_VARIANTS=1 tries each on every table.
TABLES = ["trip_tickets", "observer_tows", "vessel_pings"]
CASES = [(TABLES[number % 3], variant) for number, variant in enumerate(VARIANTS)]
CASES += [(table, "clean") for table in input_tables() if table != TABLES[0]]
if os.environ.get("SHRIMPDB_ALL_VARIANTS"):
    CASES = [(table, variant) for table in input_tables() for variant in VARIANTS]


@pytest.mark.parametrize(("table", "variant"), CASES)
def test_a_saved_table_loads_as_the_records_that_were_saved(loader, tmp_path, table, variant):
    records = sample(input_tables()[table])
    suffix, content = VARIANTS[variant](Saver(input_tables()[table], records), tmp_path)
    loader.write(f"{table}_2019{suffix}", content)
    loader.run()
    assert loader.records(table) == records
