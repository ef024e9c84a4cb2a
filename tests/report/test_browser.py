"""The demo's page in a real browser."""

import shutil
from importlib.util import find_spec

import pytest

from tests.support import require

PHONE, DESKTOP = {"width": 320, "height": 640}, {"width": 1280, "height": 800}
OFFLINE = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]


@pytest.fixture(scope="module")
def visit(demo_report):
    """The open page, the errors on its console, and what it asked for."""
    chromium = next(filter(None, map(shutil.which, ["chromium", "chromium-browser"])), None)
    require(chromium, "needs Chromium on PATH")
    require(find_spec("axe_playwright_python"), 'needs pip install ".[browser]"')
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium, args=OFFLINE)
        page = browser.new_page(viewport=PHONE, offline=True)
        errors, requests = [], []
        page.on("console", lambda said: said.type in ("error", "warning") and errors.append(said))
        page.on("pageerror", lambda error: errors.append(error))
        page.on("request", lambda request: requests.append(request.url))
        page.goto((demo_report / "index.html").as_uri())
        yield page, errors, requests
        browser.close()


def test_the_page_stands_alone_on_a_phone_and_a_desktop_and_is_accessible(visit, tmp_path):
    from axe_playwright_python.sync_playwright import Axe

    page, errors, requests = visit
    assert errors == []
    assert [url for url in requests if not url.startswith("data:")] == [page.url]
    widths = page.evaluate("[...document.images].map(image => image.naturalWidth)")
    assert widths and all(widths)
    for size in (DESKTOP, PHONE):
        page.set_viewport_size(size)
        assert page.evaluate("document.documentElement.scrollWidth") <= size["width"]

    found = Axe().run(page).response["violations"]
    assert [(v["id"], v["nodes"][0]["html"][:200]) for v in found] == []

    with page.expect_download() as download:
        page.get_by_role("link", name="as CSV").first.press("Enter")
    download.value.save_as(tmp_path / "table.csv")
    assert (tmp_path / "table.csv").read_text(encoding="utf-8-sig").startswith("Measure,Year,")
