import pytest

import shrimpdb
from tests.support import write_table


@pytest.fixture(scope="module")
def run_landings(tmp_path_factory):
    """Build landings once for the tests of a module."""

    def run(records, **settings):
        folder = tmp_path_factory.mktemp("landings")
        write_table(folder / "data", "landings", records)
        project = shrimpdb.open(folder / "shrimp.duckdb", quiet=True)
        named = {f"landings.{key.replace('__', '.')}": value for key, value in settings.items()}
        project.run(folder / "data", report=False, set=named)
        return project

    return run
