import pytest
from filelock import FileLock


@pytest.fixture(scope="session")
def demo_report(demo):
    """The folder of the demo's public HTML report, written once for all test processes."""
    out = demo.folder.parent / "public_report"
    with FileLock(demo.folder.parent / "public_report.lock"):
        demo.project.report(out=out)
    return out
