"""The interval and the test of the tracked-against-observed cross-check."""

from __future__ import annotations

from dataclasses import asdict
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from shrimpdb.errors import FitError
from shrimpdb.fits.paired_hours import compare_hours

if TYPE_CHECKING:
    from shrimpdb.pipeline.context import StepContext


def judge_differences(context: StepContext) -> dict[str, pd.DataFrame]:
    differences = context.read("effort.trip_check")["relative_difference"].to_numpy(np.float64)
    row: dict[str, Any]
    try:
        row = asdict(compare_hours(differences))
    except FitError as error:
        row = {"note": str(error)}
        context.warn(f"Tracked hours cannot be tested against observed hours: {error}.")
    return {"effort.check_test": pd.DataFrame([row])}
