import pytest

from tests.ingest.harness import Loader


@pytest.fixture(scope="session")
def _one_loader():
    return Loader(None)


@pytest.fixture
def loader(_one_loader, tmp_path):
    """An empty database and an empty folder. Emptying is quicker than making the tables again."""
    _one_loader.reset(tmp_path)
    return _one_loader
