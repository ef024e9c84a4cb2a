import gzip

import pytest

from shrimpdb.store import catalog
from shrimpdb.store.format import FORMAT_VERSION
from shrimpdb.store.quoting import qualified
from tests.support import FIXTURES, rows, write_table

TOTALS = "SELECT bycatch FROM bycatch.totals ORDER BY year"


@pytest.mark.parametrize("version", range(1, FORMAT_VERSION + 1))
def test_a_released_database_opens_whole_and_takes_new_data(project, tmp_path, version):
    packed = FIXTURES / "formats" / f"format_{version}.duckdb.gz"
    project.path.write_bytes(gzip.decompress(packed.read_bytes()))
    with project.connect() as connection:
        for table in catalog.relations(connection):
            connection.execute(f"FROM {qualified(table)}").fetchall()
    stored = [total for (total,) in rows(project, TOTALS)]
    assert stored == pytest.approx([237204.1, 290382.1], abs=0.05)
    assert [file["n_rows"] for file in project.status().files] == [4, 36, 60]
    assert project.explain("bycatch.totals.bycatch").input_columns["input.sampled_catch"]

    effort = "year,area,effort,n_vessels\n2021,east,1000,50"
    project.load("fleet_effort", write_table(tmp_path / "new", "fleet_effort_2021", effort))
    project.build()
    rebuilt = [total for (total,) in rows(project, TOTALS)]
    assert rebuilt == pytest.approx([*stored, None])
    assert project.report(out=tmp_path / "report").is_file()
