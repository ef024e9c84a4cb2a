"""Where to put observers."""

import itertools
import json

import numpy as np
import pytest

from shrimpdb import UsageError
from shrimpdb.allocation import allocate
from shrimpdb.errors import FitError
from shrimpdb.fits.allocation import allocate_budget, allocate_for_cv
from tests.bycatch.cases import random_fishery

ONES, PLENTY = np.ones(3, dtype=int), np.full(3, 1000)


def test_one_species_gets_neymans_allocation_within_the_bounds():
    cost = np.array([[1.0, 4, 49]])
    free = allocate_budget(cost, ONES, PLENTY, 100)
    assert free.tows.tolist() == [10, 20, 70]
    assert free.cv == pytest.approx([1])
    assert allocate_budget(cost, 19 * ONES, PLENTY, 109).tows.tolist() == [19, 20, 70]
    assert allocate_budget(cost, ONES, np.array([99, 99, 40]), 100).tows.tolist() == [20, 40, 40]
    assert allocate_for_cv(cost, ONES, PLENTY, 0.5001).tows.tolist() == [40, 80, 280]
    with pytest.raises(FitError, match="whole fleet"):
        allocate_for_cv(cost, ONES, PLENTY, 0.01)


@pytest.mark.parametrize("seed", range(5))
def test_several_species_come_within_a_per_cent_of_exhaustive_search(seed):
    cost = np.random.default_rng(seed).lognormal(0, 1, (3, 3))
    plans = np.array(
        [(a, b, 150 - a - b) for a, b in itertools.product(range(5, 141), repeat=2) if a + b <= 145]
    )
    best = np.sqrt(1 / plans @ cost.T).max(axis=1).min()
    found = allocate_budget(cost, 5 * ONES, PLENTY, 150)
    assert found.tows.sum() == 150
    assert found.cv.max() == pytest.approx(best, rel=0.01)


def test_the_command_spends_the_budget_and_names_the_cells_that_it_mends(run_tables, cli):
    project = run_tables(**random_fishery(1), settings={"bycatch.pool_years": True})
    options = ["--sea-days", 200, "--tows-per-day", 3, "--years", 3, "--format", "json"]
    done = cli("allocate", "--db", project.path, "--species", "Red snapper,brown_shrimp", *options)
    plan = json.loads(done.stdout)
    tows = [cell["allocated_tows"] for cell in plan["strata"]]
    assert (sum(tows), len(tows), len(plan["species"])) == (600, 12, 2)
    assert min(tows) >= 10
    mended = {(c["area"], c["season"], c["gear"]) for c in plan["strata"] if c["no_longer_sparse"]}
    assert mended == {("B", "1", "N2"), ("B", "2", "N2"), ("B", "2", "N4"), ("B", "2", "D4")}

    reached = allocate(project, target_cv=0.08, years=3)
    assert reached.species["species"].tolist() == ["red_snapper"]
    assert reached.species["expected_cv"].max() <= 0.08
    assert allocate(project, tows=reached.tows - 5, years=3).species["expected_cv"].max() > 0.08

    for request, message in [
        ({"tows": 50}, "floors alone take 120"),
        ({"sea_days": 50}, "--tows-per-day"),
        ({"tows": 500, "years": 4}, "1 to 3"),
        ({"tows": 500, "species": "cod"}, "Choose from"),
        ({"target_cv": 20}, "proportion"),
    ]:
        with pytest.raises(UsageError, match=message):
            allocate(project, **request)
