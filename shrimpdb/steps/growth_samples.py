"""Steps that work on one length sample at a time: the bootstrap and Bhattacharya's method."""

import zlib
from dataclasses import asdict
from typing import Any

import numpy as np
import pandas as pd

from shrimpdb.fits.growth.bhattacharya import separate_components
from shrimpdb.fits.growth.curve import Floats
from shrimpdb.pipeline.context import StepContext


def is_wanted(method: str, settings: dict[str, Any]) -> bool:
    return method == settings["method"] or method in (settings["alternatives"] or [])


def draw_again(counts: Floats, n_replicates: int, seed: int, name: str) -> Floats:
    """One row per replicate. Each name has its own stream, so more data moves no other draw."""
    random = np.random.default_rng([seed, zlib.crc32(name.encode("utf-8"))])
    total = counts.sum()
    return random.multinomial(round(total), counts / total, size=n_replicates).astype(float)


def resample(context: StepContext) -> dict[str, pd.DataFrame]:
    seed = context.settings("growth")["seed"]
    samples = _samples(context)
    histograms = context.read("growth.histograms").query("replicate > 0")
    drawn = []
    for (series, date), replicates in histograms.groupby(["series", "sample_date"]):
        sample = samples[series, date]
        counts = draw_again(
            sample["count"].to_numpy(), len(replicates), seed, f"{series} {date:%Y%m%d}"
        )
        ids, classes = np.meshgrid(
            np.sort(replicates["histogram_id"]), sample["class_number"], indexing="ij"
        )
        drawn.append(np.column_stack([ids.ravel(), classes.ravel(), counts.ravel().astype(int)]))
    rows = np.concatenate(drawn) if drawn else None
    return {
        "growth.resamples": pd.DataFrame(rows, columns=["histogram_id", "class_number", "count"])
    }


def separate(context: StepContext) -> dict[str, pd.DataFrame]:
    rows = []
    if is_wanted("bhattacharya", context.settings("growth")):
        samples = _samples(context)
        for (series, date), spans in context.read("growth.spans").groupby(
            ["series", "sample_date"]
        ):
            sample = samples[series, date]
            components = separate_components(
                sample["length_mm"].to_numpy(),
                sample["count"].to_numpy(),
                list(zip(spans["from_mm"], spans["to_mm"], strict=True)),
            )
            rows += [{"series": series, "sample_date": date, **asdict(one)} for one in components]
    return {"growth.components": pd.DataFrame(rows)}


def _samples(context: StepContext) -> dict[Any, pd.DataFrame]:
    frequencies = context.read("growth.frequencies").sort_values("class_number")
    return dict(iter(frequencies.groupby(["series", "sample_date"])))
