"""Plant what must not show, or must stay text, in input files, and read the whole report."""

import csv
import re
import zipfile

import pytest

from shrimpdb.simulate.fleet import write_demo
from tests.report.reading import Page, numbers, pdf_pages, sheets, workbook_text
from tests.support import rows, write_table

HOSTILE = ["<script>alert(1)</script>", "{{ 7*7 }}", "=1+1", "#set page()"]
CATEGORIES = {(15, 20): 9, (21, 25): 17, (26, 30): 24, (31, 40): 31, (41, 50): 14, (51, 67): 5}


def observed(vessels_by_area, species=("croaker",), fleet_vessels=None):
    """Each vessel makes 37 tows in 2019 and in 2020."""
    tows, catches, efforts = [], [], []
    for year in (2019, 2020):
        for size, (area, vessels) in enumerate(vessels_by_area.items(), 1):
            n_vessels = (fleet_vessels or {}).get(area, 20)
            efforts.append(
                {"year": year, "area": area, "effort": 7919 + 613 * size**3, "n_vessels": n_vessels}
            )
            for vessel in vessels:
                for i in range(37):
                    tow = {"tow_id": f"TOW{len(tows)}", "year": year, "effort": 2 + i % 3}
                    ids = {"trip_id": f"TRIP{vessel}{year}{i % 2}", "vessel_id": f"BOAT{vessel}"}
                    tows.append(tow | ids | {"area": area})
                    catches += [
                        {"tow_id": tow["tow_id"], "species": name, "catch": 13.7 * size + i % 7}
                        for name in species
                    ]
    return {"sampled_tows": tows, "sampled_catch": catches, "fleet_effort": efforts}


def landed(vessels_by_year, dealers=("DEALERX", "DEALERY", "DEALERZ")):
    return [
        {
            **{"year": year, "month": month, "species": "brown_shrimp", "stat_zone": 18},
            **{"count_min": low, "count_max": high, "pounds": share * (year - 2000) + 0.5},
            **{"vessel_id": f"BOAT{vessel}", "dealer_id": dealer},
        }
        for year, vessels in vessels_by_year.items()
        for month in (6, 9)
        for vessel in vessels
        for dealer in dealers
        for (low, high), share in CATEGORIES.items()
    ]


def published(project, out, **options):
    """The page, and all the text that the page, the PDF and the workbook hold."""
    page = Page(project.report(out=out, **options))
    pdf = pdf_pages(project.report(out=out, format="pdf", **options))
    assert "could not be made" not in page.text
    return page, "\n".join([page.everything, *pdf, workbook_text(out / "tables.xlsx")])


def shows(text, value):
    """Whether the value stands there to four digits or better."""
    return any(abs(found - value) <= 2e-4 * value for found in numbers(text))


def test_a_two_vessel_stratum_cannot_be_found_or_worked_out(run_tables, tmp_path):
    areas = {"east": "abc", "inlet": "yz", "north": "defg", "west": "hijkl"}
    project = run_tables(**observed(areas, fleet_vessels={"inlet": 2}))
    [(cpue, bycatch, effort)] = rows(
        project,
        "SELECT DISTINCT round(cpue, 6), round(bycatch, 3), fleet_effort"
        " FROM bycatch.strata WHERE area = 'inlet'",
    )
    page, text = published(project, tmp_path)
    assert not any(shows(text, secret) for secret in (cpue, bycatch, effort, 2 * effort, 4 * 37))
    assert not re.search("BOAT|TRIP|TOW\\d", text)

    strata, years = page.downloads["bycatch-coverage"][1:], page.downloads["bycatch-years"][1:]
    assert [row[0] for row in strata if row[1:4] == ["withheld"] * 3] == ["east", "inlet"]
    left_over = sum(int(row[2]) for row in years) - sum(int(row[2]) for row in strata[2:])
    assert left_over == 2 * 37 * len("abc" + "yz")

    internal = Page(project.report(out=tmp_path / "internal", internal=True))
    assert shows(internal.everything, effort) and shows(internal.everything, 4 * 37)


def test_the_effort_of_an_unsampled_two_vessel_stratum_is_not_given_as_a_share(
    run_tables, tmp_path
):
    areas = {"east": "abc", "inlet": "", "north": "defg"}
    page = Page(run_tables(**observed(areas, fleet_vessels={"inlet": 2})).report(out=tmp_path))
    assert {row["Effort not sampled (%)"] for row in page.rows("bycatch-totals")} == {"withheld"}


def test_a_two_vessel_year_of_landings_cannot_be_found_or_worked_out(run_tables, tmp_path):
    records = landed({2017: "abcd", 2018: "abc", 2019: "yz", 2020: "abcde"})
    project = run_tables(landings=records, settings={"landings.replicates": 20})
    secret = sum(record["pounds"] for record in records if record["year"] == 2019)
    [(shrimp,)] = rows(
        project, "SELECT shrimp FROM landings.tail_weights WHERE biological_year = 2019"
    )
    page, text = published(project, tmp_path)
    assert (
        not shows(text, secret) and not shows(text, shrimp) and not re.search("BOAT|DEALER", text)
    )
    hidden = [row[1] for row in page.downloads["landings-numbers"] if "withheld" in row]
    assert hidden == ["2018", "2019"]


def test_a_state_fleet_of_two_vessels_is_not_all_landings_less_the_federal(project, tmp_path):
    folder = tmp_path / "data"
    folder.mkdir()
    (folder / "shrimpdb.toml").write_text(write_demo(folder, 0.15, 1), encoding="utf-8")
    path = folder / "trip_tickets_2020.csv"
    with path.open(encoding="utf-8", newline="") as file:
        tickets = [
            row
            for row in csv.DictReader(file)
            if (row["gear"], row["waters"]) == ("otter trawl", "offshore")
        ]
    for row in (row for row in tickets if row["permit"] == "state"):
        row["vessel_id"] = f"BOAT{sum(map(ord, row['ticket_id'])) % 2}"
    write_table(folder, path.stem, tickets)
    project.run(folder, out=tmp_path / "out", set={"landings.replicates": 20})
    page = Page(tmp_path / "out" / "index.html")

    [(hours,)] = rows(
        project, "SELECT effort_hours FROM effort.totals WHERE year = 2020 AND fleet = 'state'"
    )
    effort = {(r["Year"], r["Fleet"]): r["Hours towed"] for r in page.rows("effort-years")}
    assert hours > 0 and effort["2020", "state"] == effort["2020", "federal"] == "withheld"
    reported = {r["Year"]: r["Reported (pounds of tails)"] for r in page.rows("bycatch-gap")}
    assert reported["2020"] == "withheld" and set(reported.values()) != {"withheld"}
    assert "could not be made" not in page.text


def test_inputs_with_no_ids_are_shown_and_said_to_be_unchecked(run_tables, tmp_path):
    tables = observed({"east": "a"})
    for row in tables["sampled_tows"]:
        del row["vessel_id"]
    page = Page(run_tables(**tables).report(out=tmp_path))
    assert float(page.rows("bycatch-totals")[0]["Bycatch"]) > 0
    assert "cannot tell how many vessels stand behind these values" in page.text


def test_hostile_names_stay_text_in_every_output(run_tables, tmp_path):
    tables = observed(dict(zip(HOSTILE, ["abc"] * 4, strict=True)), species=HOSTILE)
    records = landed({2020: "abc"}, dealers=HOSTILE)
    project = run_tables(landings=records, settings={"landings.replicates": 20}, **tables)
    page = Page(project.report(out=tmp_path, internal=True))
    pdf = " ".join(pdf_pages(project.report(out=tmp_path, format="pdf", internal=True)))
    cells = {c for sheet in sheets(tmp_path / "tables.xlsx").values() for row in sheet for c in row}
    drawn = {text for figure in page.figures for text in figure}
    for name in HOSTILE:
        assert name in page.text and name in pdf and name in cells
        assert any(text.startswith(name[:18]) for text in drawn)
    assert "script" not in page.tags
    in_csv = {row["Species"] for row in page.rows("bycatch-totals")}
    assert in_csv == {name.replace("=1", "'=1") for name in HOSTILE}
    with zipfile.ZipFile(tmp_path / "tables.xlsx") as book:
        assert not any(b"<f>" in book.read(name) for name in book.namelist())


@pytest.fixture(scope="module")
def demo_page(demo_report):
    return Page(demo_report / "index.html")


def test_the_demo_names_no_vessel_dealer_trip_or_box(demo, demo_page, demo_report):
    ids = rows(
        demo.project,
        "SELECT unnest([vessel_id, dealer_id, ticket_id]) FROM input.trip_tickets"
        " UNION SELECT unnest([trip_id, box_id]) FROM input.observer_trips",
    )
    # Ids that are plain numbers or words cannot be told from other text.
    telling = {id for (id,) in ids if id and re.search(r"[A-Z].*\d", id)}
    text = demo_page.everything + workbook_text(demo_report / "tables.xlsx")
    assert len(telling) > 100 and not telling.intersection(re.findall(r"[\w-]+", text))


def test_the_demo_has_every_section_and_cites_every_table_and_figure(demo_page):
    assert "Analyses left out" not in demo_page.text
    assert not re.search(
        "could not be made|not shown\\b(?!\\))|not available|\\bnan\\b", demo_page.text
    )
    exhibits = set(re.findall(r'class="exhibit" id="([^"]+)"', demo_page.source))
    assert exhibits - set(re.findall(r'href="#([^"]+)"', demo_page.source)) == set()
