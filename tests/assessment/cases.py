"""The data sets that the assessment's tests share."""

import tomllib

import pandas as pd

from shrimpdb.simulate.stock import Stock, simulate_stock
from tests.support import FIXTURES

REFERENCE = FIXTURES / "ss3_white_shrimp"
INPUTS = ("assessment_catch", "assessment_indices", "assessment_sizes")
SMALL_STOCK = Stock(years=5, walk_years=2)


def expected(run, name):
    return pd.read_csv(REFERENCE / "expected" / run / f"{name}.csv")


def reference_inputs():
    return {name: (REFERENCE / f"{name}.csv").read_text(encoding="utf-8") for name in INPUTS}


def reference_settings():
    text = (REFERENCE / "shrimpdb.toml").read_text(encoding="utf-8")
    return {f"assessment.{key}": value for key, value in tomllib.loads(text)["assessment"].items()}


def small_inputs():
    tables = simulate_stock(SMALL_STOCK, seed=1)
    return {name: tables[name] for name in INPUTS}


def small_settings(**changes):
    settings = SMALL_STOCK.settings() | changes
    return {f"assessment.{key}": value for key, value in settings.items()}
