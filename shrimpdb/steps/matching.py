"""The test of bias between observers' and dealers' weights."""

from dataclasses import asdict
from typing import Any

from shrimpdb.errors import FitError
from shrimpdb.fits.paired import paired_bias
from shrimpdb.pipeline.context import StepContext


def compare_weights(context: StepContext) -> dict[str, list[dict[str, Any]]]:
    trips = context.read("matching.compared")
    row: dict[str, Any] = {"n_trips": len(trips)}
    row |= trips[["observer_lb", "ticket_lb"]].sum(min_count=1).to_dict()
    try:
        row |= asdict(paired_bias(trips["observer_lb"].to_numpy(), trips["ticket_lb"].to_numpy()))
        row["mean_difference_lb"] = row.pop("mean_difference")
    except FitError as error:
        row["reason"] = str(error)
        context.warn(f"Observer and ticket weights were not compared: {error}.")
    return {"matching.comparison": [row]}
