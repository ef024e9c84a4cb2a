"""Landings of shrimp whose number is known, with no fleet behind them."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from shrimpdb.simulate.fleet.grading import SCHEME_SHARES, grade

N_VESSELS = 1_500


def simulate_landings(
    years: Sequence[int],
    lots_per_year: int,
    usual_count: float,
    seed: int,
    count_sd: float = 0.5,
    scheme_shares: Sequence[float] = SCHEME_SHARES,
    is_sorted: bool = True,
) -> pd.DataFrame:
    """Brown shrimp records from May of the first year, with each one's true number in `shrimp`.

    The lots' mean counts are lognormal about `usual_count`. A lot that is not sorted is sold whole,
    under the category of its mean count.
    """
    rng = np.random.default_rng(seed)
    n_lots = len(years) * lots_per_year
    months = np.repeat(years, lots_per_year) * 12 + 4 + rng.integers(0, 12, n_lots)
    pounds = rng.lognormal(6.8, 1.0, n_lots)
    counts = np.clip(usual_count * rng.lognormal(0, count_sd, n_lots), 9, 230)
    scheme = rng.choice(len(scheme_shares), n_lots, p=scheme_shares)
    records = grade(pounds * counts, pounds, scheme, is_sorted)
    lot = records.pop("lot").to_numpy()
    return records.assign(
        year=months[lot] // 12,
        month=months[lot] % 12 + 1,
        species="brown_shrimp",
        stat_zone=rng.integers(10, 22, n_lots)[lot],
        vessel_id=rng.integers(1, N_VESSELS + 1, n_lots)[lot],
    )
