"""The page, the PDF and the workbook, from a lab's own sections."""

import itertools
import re
import zipfile
from pathlib import Path

import pytest
from pypdf import PdfReader

import shrimpdb
from shrimpdb.errors import UsageError
from tests.report.reading import Page, pdf_pages, sheets
from tests.support import ROOT, write_table

GALLERY = Path(__file__).parent / "gallery"
LOGO = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><circle r="9"/></svg>'


@pytest.fixture(scope="module")
def tows(tmp_path_factory):
    """Three vessels tow 2 hours each in 2019, and four do in 2020."""
    folder = tmp_path_factory.mktemp("tows")
    rows = [
        {"tow_id": f"{year}-{i}", "year": year, "effort": 2, "vessel_id": f"V{i}"}
        for year, n in ((2019, 3), (2020, 4))
        for i in range(n)
    ]
    write_table(folder / "data", "sampled_tows", rows)
    project = shrimpdb.open(folder / "shrimp.duckdb", quiet=True)
    project.run(folder / "data", report=False)
    return project


@pytest.fixture(scope="module")
def gallery(tows, tmp_path_factory):
    out = tmp_path_factory.mktemp("gallery")
    (out / "logo.svg").write_text(LOGO, encoding="utf-8")
    settings = {
        "report.templates": str(GALLERY),
        "report.title": "Our bay",
        "report.authors": ["Bay Lab", "State Office"],
        "report.logo": str(out / "logo.svg"),
        "report.simulated": True,
        "report.max_table_rows": 40,
    }
    for format in ("html", "pdf"):
        tows.report(out=out, format=format, internal=True, set=settings)
    return out


def own(folder, **files):
    """A lab's folder with one section, whose files are given as section_html=... and so on."""
    section = folder / "lab" / "sections" / "70_own"
    section.mkdir(parents=True)
    for name, text in ({"section_toml": 'title = "Own"'} | files).items():
        (section / ".".join(name.rsplit("_", 1))).write_text(text, encoding="utf-8")
    return {"report.templates": str(folder / "lab")}


def test_the_documented_section_works_and_obeys_the_year(tows, tmp_path):
    manual = (ROOT / "docs" / "custom-reports.md").read_text(encoding="utf-8")
    for name, text in re.findall(r"`(sections/70_tows/\S+)`:\n\n```\w+\n(.*?)```", manual, re.S):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text, encoding="utf-8")
    settings = {"report.templates": str(tmp_path)}
    page = Page(tows.report(out=tmp_path / "latest", set=settings))
    assert "Observers sampled 4 tows in 2020 (Table 2, Figure 1)" in page.text
    assert "Observed effort (hours) 2020 8 6 +33%" in page.text
    assert "Cochran, W. G. 1977." in page.text
    assert page.alts == [
        "Line chart. Horizontal axis: Year, from 2019 to 2020. Vertical axis: Effort (hours towed),"
        " from 6 to 8. The values run from 6 in 2019 to 8 in 2020."
    ]
    earlier = Page(tows.report(year=2019, out=tmp_path / "earlier", set=settings))
    assert earlier.downloads["tows-by-year"][1:] == [["2019", "3", "6.0"]]
    with pytest.raises(UsageError, match=r"no results for 1999. The data cover 2019.2020"):
        tows.report(year=1999, out=tmp_path / "none", set=settings)


def test_the_title_page_is_the_labs(gallery):
    page, first = Page(gallery / "index.html"), pdf_pages(gallery / "report.pdf")[0]
    for text in (page.text, first):
        assert "Our bay" in text and "Bay Lab and State Office" in text
    assert page.alts[0] == "Logo"


def test_every_page_figure_and_download_is_marked(gallery):
    page = Page(gallery / "index.html")
    places = [
        *pdf_pages(gallery / "report.pdf"),
        *(" ".join(texts) for texts in page.figures[1:]),
        *(row[-1] for rows in page.downloads.values() for row in rows[1:]),
        *(rows[0][0] for rows in sheets(gallery / "tables.xlsx").values()),
    ]
    assert len(page.figures) == 9
    assert all("INTERNAL" in text and "Simulated data" in text for text in places)


def test_the_pdf_is_tagged_with_a_title_a_language_bookmarks_and_alt_text(gallery):
    pdf = PdfReader(gallery / "report.pdf")
    root = pdf.root_object
    assert root["/MarkInfo"]["/Marked"] and root["/Lang"] == "en-US"
    assert pdf.metadata.title.startswith("Our bay") and pdf.outline[0].title == "Summary"
    assert b"pdfuaid:part" in root["/Metadata"].get_data()

    def walk(node):
        node = node.get_object()
        if isinstance(node, list | dict):
            yield from [node] if isinstance(node, dict) else []
            for child in node if isinstance(node, list) else [node["/K"]] if "/K" in node else []:
                yield from walk(child)

    elements = list(walk(root["/StructTreeRoot"]))
    assert {"/H1", "/H2", "/Table", "/TH", "/L"} <= {element.get("/S") for element in elements}
    alts = [element["/Alt"] for element in elements if "/Alt" in element]
    assert set(Page(gallery / "index.html").alts) <= set(alts)


def test_downloads_hold_every_row_at_full_precision(gallery):
    page = Page(gallery / "index.html")
    assert "This shows 40 of 48 rows" in page.text
    book = sheets(gallery / "tables.xlsx")
    assert len(book) == len(page.downloads) + 1
    # Brown, federal, 2012: 12 x (3 + sin 2012) million pounds.
    assert "Brown federal 2012 47.8 " in page.text
    for rows in (page.downloads["long"][1:], book["Table 3"][4:]):
        assert len(rows) == 48
        assert float(rows[0][3]) == pytest.approx(47.783836, abs=1e-6)


def test_text_from_the_settings_is_not_markup(tows, tmp_path):
    title = '<b>#set page() {{ 7*7 }} "\\ $x$ &C'
    settings = {"report.title": title, "report.authors": ["=1+1"]}
    assert title in Page(tows.report(out=tmp_path, set=settings)).text
    assert title in pdf_pages(tows.report(out=tmp_path, format="pdf", set=settings))[0]
    with zipfile.ZipFile(tmp_path / "tables.xlsx") as book:
        assert b"<f>" not in book.read("xl/worksheets/sheet1.xml")


def test_a_lab_replaces_the_introduction_and_omits_the_discussion(tows, tmp_path):
    folder = tmp_path / "sections" / "05_introduction"
    folder.mkdir(parents=True)
    (folder / "section.html").write_text("<p>The bay opened in May.</p>", encoding="utf-8")
    settings = {"report.templates": str(tmp_path), "report.omit": ["discussion"]}
    page = Page(tows.report(out=tmp_path / "out", set=settings))
    assert "The bay opened in May." in page.text and "have not supplied" not in page.text


def test_a_section_without_data_is_left_out_with_what_it_needs(tows, tmp_path):
    declared = 'title = "Own"\nneeds = ["input.landings"]\nmissing = "It needs landings."'
    settings = own(tmp_path, section_toml=declared, section_html="<p>Never shown.</p>")
    page = Page(tows.report(out=tmp_path / "out", set=settings))
    assert "Own. It needs landings." in page.text and "Never shown" not in page.text


@pytest.mark.parametrize(
    ("files", "message"),
    [
        ({"section_html": "<p>\n{{ q.absent }}</p>"}, r"section.html, line 2: .*absent"),
        ({"section_html": "{% if %}"}, "section.html, line 1"),
        ({"section_html": "<script>x</script>"}, "<script> cannot be used"),
        ({"section_html": "<p>Open"}, "<p> is never closed"),
        ({"section_html": "", "x_sql": "SELECT 1"}, "x.sql must say what it may publish"),
        ({"section_html": "", "x_sql": "-- Public: a.\nSELEC"}, "x.sql: "),
        ({"section_html": "", "section_toml": "titel = 'a'"}, "must give a title"),
        ({}, "has no section.html"),
    ],
)
def test_a_fault_in_a_labs_section_names_its_file_and_writes_nothing(
    tows, tmp_path, files, message
):
    with pytest.raises(UsageError, match=message):
        tows.report(out=tmp_path / "out", set=own(tmp_path, **files))
    assert not (tmp_path / "out").exists()


def test_the_same_database_gives_the_same_bytes(tows, tmp_path):
    settings = {"report.templates": str(GALLERY)}
    for folder, format in itertools.product("ab", ("html", "pdf")):
        tows.report(out=tmp_path / folder, format=format, set=settings)
    for name in ("index.html", "report.pdf", "tables.xlsx"):
        assert (tmp_path / "a" / name).read_bytes() == (tmp_path / "b" / name).read_bytes()


def test_a_report_is_made_again_only_if_it_would_differ(run_tables, tmp_path):
    project = run_tables(sampled_tows="tow_id,year,effort\n1,2020,2")
    path = project.report(out=tmp_path)
    written = path.stat().st_mtime_ns
    assert project.report(out=tmp_path).stat().st_mtime_ns == written
    path.write_text("spoilt", encoding="utf-8")
    assert "Provenance" in Page(project.report(out=tmp_path)).text
    assert "INTERNAL" in Page(project.report(out=tmp_path, internal=True)).text
    assert "INTERNAL" not in Page(project.report(out=tmp_path)).text
    project.load(
        "tag_releases",
        write_table(
            tmp_path, "tag_releases", "release_group,release_date,released\nA,2020-01-01,9"
        ),
    )
    assert "tag_releases.csv" in Page(project.report(out=tmp_path)).text


def test_an_internal_file_beside_a_public_report_is_pointed_out(tows, tmp_path, capsys):
    tows.report(out=tmp_path, format="pdf", internal=True)
    tows.report(out=tmp_path)
    assert "report.pdf is an internal report" in capsys.readouterr().err


def test_a_file_named_after_a_vessel_is_not_named_in_public(run_tables, tmp_path):
    project = run_tables(sampled_tows="tow_id,year,effort\n1,2020,2")
    rows = "tow_id,year,effort,vessel_id\n2,2020,3,MISSANNA"
    project.load("sampled_tows", write_table(tmp_path, "sampled_tows_MISSANNA", rows))
    public = Page(project.report(out=tmp_path / "public")).everything
    assert "MISSANNA" not in public and "sampled_tows.csv" in public
    assert "MISSANNA" in Page(project.report(out=tmp_path / "all", internal=True)).text
