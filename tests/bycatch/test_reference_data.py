"""The estimator against R's survey package, on data sets that others made."""

import io
import shutil
import subprocess
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from tests.support import require

STRATA = {"observer_llsim": ["fleet_group", "area", "season"], "observer_nz": ["area", "method"]}


def assert_equal(ours, theirs, keys, columns):
    ours, theirs = (
        frame.astype(dict.fromkeys(keys, str)).set_index(keys) for frame in (ours, theirs)
    )
    assert sorted(ours.index) == sorted(theirs.index)
    for column in columns:
        np.testing.assert_allclose(
            ours.loc[theirs.index, column].astype(float), theirs[column], rtol=1e-6, err_msg=column
        )


@pytest.mark.parametrize("name", STRATA)
def test_strata_and_totals_equal_the_survey_package(project, shared_data, name):
    project.run(shared_data / name / "inputs", report=False)
    assert_equal(
        project.query("FROM bycatch.strata"),
        pd.read_csv(shared_data / name / "expected_strata.csv"),
        ["species", "year", *STRATA[name]],
        ["n_tows", "cpue", "cpue_se", "fleet_effort", "bycatch", "bycatch_se"],
    )
    totals = project.query("FROM bycatch.totals")
    assert_equal(
        totals,
        pd.read_csv(shared_data / name / "expected_totals.csv"),
        ["species", "year"],
        ["bycatch", "bycatch_se", "bycatch_se_clustered", "unsampled_effort"],
    )
    assert totals.eval("lower_95 <= bycatch < upper_95").all()
    assert totals.eval("bycatch_se_full * (1 + 1e-9) >= bycatch_se_clustered").all()


@pytest.mark.parametrize(
    ("name", "cluster", "pool_years", "species", "strata"),
    [
        ("observer_nz", "vessel_id", False, "RAT,SQU", ["area"]),
        ("observer_nz", "vessel_id", True, "COL,JMA", ["method"]),
        ("observer_llsim", "trip_id", False, "swordfish,blue_marlin", []),
        ("observer_llsim", "trip_id", True, "swordfish,blue_marlin", ["season", "fleet_group"]),
    ],
)
def test_other_strata_equal_the_survey_package(
    project, shared_data, name, cluster, pool_years, species, strata
):
    require(shutil.which("Rscript"), "needs R, with its survey package")
    folder = shared_data / name / "inputs"
    script = Path(__file__).with_name("survey_reference.R")
    done = subprocess.run(
        ["Rscript", script, folder, cluster, str(pool_years), species, *strata],
        capture_output=True,
        encoding="utf-8",
    )
    require("no package called" not in done.stderr, "needs R's survey package")
    theirs = pd.read_csv(io.StringIO(done.stdout))

    settings = {"strata": ["year", *strata], "pool_years": pool_years, "species": species}
    project.run(folder, report=False, set={f"bycatch.{k}": v for k, v in settings.items()})
    ours = project.query("FROM bycatch.strata WHERE basis <> 'unsampled'")
    assert_equal(ours, theirs, ["species", "year", *strata], ["n_tows", "cpue", "cpue_se"])

    totals = theirs.assign(
        bycatch=theirs["cpue"] * theirs["effort"],
        bycatch_se=(theirs["cpue_se"] * theirs["effort"]) ** 2,
        bycatch_se_clustered=(theirs["cpue_se_clustered"] * theirs["effort"]) ** 2,
    ).groupby(["species", "year"], as_index=False)
    errors = ["bycatch_se", "bycatch_se_clustered"]
    expected = totals[["bycatch", *errors]].sum()
    expected[errors] **= 0.5
    assert_equal(
        project.query("FROM bycatch.totals"), expected, ["species", "year"], ["bycatch", *errors]
    )
