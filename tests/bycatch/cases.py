"""Small fisheries for the bycatch tests."""

import numpy as np
import pandas as pd

GULF_METHOD = {"bycatch.pool_years": True, "bycatch.impute": True}
POWER = {"N4": 1.0, "D4": 1.6, "N2": 3.0}


def random_fishery(seed, years=(2019, 2020), n_trips=90):
    """Tables with trips that span gears and areas, blank catches, and cells of every basis."""
    rng = np.random.default_rng(seed)
    tows = []
    for trip in range(n_trips):
        area, season, two_nets = rng.choice(["A", "B"]), rng.integers(1, 3), rng.random() < 0.25
        luck, year = rng.lognormal(0, 0.4), rng.choice(years)
        for _ in range(rng.integers(2, 9)):
            gear = "N2" if two_nets else rng.choice(["N4", "D4"])
            here = area if rng.random() < 0.8 else "A"
            # Area B is hardly sampled in season 2, and never with two nets.
            if here == "B" and (two_nets or (season == 2 and rng.random() < 0.92)):
                continue
            effort = round(rng.uniform(1, 6), 2)
            mean = effort * luck * (2 if here == "A" else 5) / POWER[gear]
            tows.append((year, effort, f"t{trip}", here, season, gear, mean))
    tows = pd.DataFrame(
        tows, columns=["year", "effort", "trip_id", "area", "season", "gear", "mean"]
    )
    tows["tow_id"] = tows.index
    mean = tows.pop("mean")
    catch = pd.concat(
        pd.DataFrame(
            {"tow_id": tows.index, "species": name, "catch": rng.poisson(mean * scale) * 1.0}
        )
        for name, scale in (("brown_shrimp", 3), ("red_snapper", 0.3))
    )
    catch["catch"] = catch["catch"].mask(rng.random(len(catch)) < 0.05)
    levels = {"year": years, "area": ["A", "B"], "season": [1, 2], "gear": list(POWER)}
    fleet = pd.MultiIndex.from_product(levels.values(), names=list(levels)).to_frame(index=False)
    fleet["effort"] = rng.uniform(500, 3000, len(fleet)).round()
    return {
        "sampled_tows": tows,
        "sampled_catch": catch[catch["catch"] != 0],
        "fleet_effort": fleet,
    }


def with_zeros(tables, species):
    """The tows on which the species was looked for, each with its catch."""
    catch = tables["sampled_catch"].query("species == @species").set_index("tow_id")["catch"]
    tows = tables["sampled_tows"]
    return tows.assign(catch=catch.reindex(tows["tow_id"], fill_value=0).to_numpy()).dropna()
