"""Sorts lots of shrimp of known number into dealers' count categories."""

import numpy as np
import pandas as pd
from scipy.special import ndtr

# The upper limits of each scheme's categories, in shrimp per pound. Dealers differ, so their
# categories overlap. The first category is written from 0, and 999 stands for an open end.
SCHEMES = [
    [15, 20, 25, 30, 40, 50, 67, 80, 100, 130, 180, 250],
    [12, 15, 20, 25, 30, 35, 40, 50, 60, 70, 80, 90, 110, 130, 150, 200, 250],
    [10, 14, 18, 22, 28, 36, 42, 55, 65, 75, 100, 120, 160, 250],
    [15, 20, 25, 30, 40, 50, 67, 999],
]
SCHEME_SHARES = [0.4, 0.35, 0.2, 0.05]
WEIGHT_SD = 0.25  # Of the log weight of the shrimp in one lot.
# Less than this at either end of a lot goes in with the next category.
LEAST_SHARE, LEAST_POUNDS = 0.08, 50.0


def grade(
    shrimp: np.ndarray, pounds: np.ndarray, scheme: np.ndarray, is_sorted: bool = True
) -> pd.DataFrame:
    """Rows of lot (a position in the arguments), count_min, count_max, pounds and shrimp.

    Weights within a lot are lognormal. Each lot's pounds and shrimp are shared out exactly.
    A lot that is not sorted goes whole into the category of its mean count.
    """
    weight_sd = WEIGHT_SD if is_sorted else 1e-9
    graded = []
    for number, limits in enumerate(SCHEMES):
        lots = np.flatnonzero(scheme == number)
        upper = np.array(limits)
        lower = np.concatenate([[0], upper[:-1] + 1])
        # How far each boundary lies above the lot's mean count, in standard deviations.
        above = np.log((upper[:-1] + 0.5) * (pounds[lots] / shrimp[lots])[:, None]) / weight_sd
        pounds_below, shrimp_below = ndtr(above + weight_sd / 2), ndtr(above - weight_sd / 2)
        least = np.maximum(LEAST_SHARE, LEAST_POUNDS / pounds[lots])[:, None]
        is_end = (pounds_below < least) | (pounds_below > 1 - least)
        pounds_share, shrimp_share = (
            np.diff(np.where(is_end, pounds_below.round(), below), prepend=0, append=1)
            for below in (pounds_below, shrimp_below)
        )
        lot, category = np.nonzero(pounds_share)
        graded.append(
            pd.DataFrame(
                {
                    "lot": lots[lot],
                    "count_min": lower[category],
                    "count_max": upper[category],
                    "pounds": pounds[lots[lot]] * pounds_share[lot, category],
                    "shrimp": shrimp[lots[lot]] * shrimp_share[lot, category],
                }
            )
        )
    return pd.concat(graded).sort_values("lot", kind="stable", ignore_index=True)
