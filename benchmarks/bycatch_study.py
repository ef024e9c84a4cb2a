"""Simulation study of the bycatch estimators: coverage, calibration, fishing power, allocation.

Each fleet is simulated tow by tow, written as the three analysis-ready tables and run through
shrimpdb with the paper's pooling and imputation.

    python benchmarks/bycatch_study.py [--fleets 500] [--allocation-fleets 100] [--jobs 2]
"""

import argparse
import io
import sys
import tempfile
from collections import defaultdict
from concurrent.futures import ProcessPoolExecutor
from contextlib import redirect_stderr
from functools import partial
from pathlib import Path

import numpy as np
import pandas as pd

import shrimpdb
from shrimpdb.project import Project
from shrimpdb.simulate.fleet import STUDY, Faults, simulate_fishing, true_fishing_power

STRATUM = ["area", "depth_zone", "season", "gear"]
SHRIMPS = {"brown_shrimp": 1.61, "white_shrimp": 1.54, "pink_shrimp": 1.60}
CATCH = {name: f"{name}_kg" for name in SHRIMPS} | {"red_snapper": "red_snapper_number"}
EFFORT_CV = 0.2  # Of each cell's effort, independently.
BOXES_OFF = 0.28  # Share of tracked trips with a fault, which loses about 17.5% of the hours.
# Pooled rates serve any year, so the effort with boxes off rides along as seven further years.
LATER = 100
FIRST_SEED = 1001  # Lower seeds served in working out the method.


def simulate(seed: int) -> pd.DataFrame:
    tows = simulate_fishing(STUDY, seed, Faults.only(boxes_off=BOXES_OFF), species=list(CATCH)).tows
    return tows[tows["in_scope"]]


def fleet_tables(tows: pd.DataFrame, rng: np.random.Generator) -> dict[str, pd.DataFrame]:
    cells = tows.groupby(["year", *STRATUM, "fleet"], observed=True)["hours"].sum().reset_index()
    noise = rng.gamma(EFFORT_CV**-2, EFFORT_CV**2, len(cells))
    cells["effort"] = cells.pop("hours") * noise
    tracked = tows[tows["is_tracked"]].groupby("year")[["recorded_hours", "hours"]].sum()
    recorded = cells["year"].map(tracked["recorded_hours"] / tracked["hours"])
    boxes_off = cells.assign(year=cells["year"] + LATER, effort=cells["effort"] * recorded)
    effort = pd.concat([cells, boxes_off])

    federal = tows[tows["fleet"] == "federal"].groupby("year")
    landings = pd.concat(
        (federal[CATCH[name]].sum() / 0.45359237 / factor)
        .reset_index(name="pounds")
        .assign(species=name)
        for name, factor in SHRIMPS.items()
    )
    return {
        "fleet_effort": effort.assign(effort_se=effort["effort"] * EFFORT_CV),
        "landings": landings.assign(
            year=landings["year"] + LATER, month=6, count_min=21, count_max=25
        ),
    }


def sample_tables(sample: pd.DataFrame, species: list[str]) -> dict[str, pd.DataFrame]:
    sample = sample.rename(columns={"hours": "effort", "trip": "trip_id"})
    sample = sample.assign(tow_id=np.arange(len(sample)))
    catch = pd.concat(
        sample[["tow_id"]].assign(
            species=name, catch=sample[CATCH[name]], unit="kg" if name in SHRIMPS else "number"
        )
        for name in species
    )
    return {
        "sampled_tows": sample[["tow_id", "year", "effort", "trip_id", *STRATUM]],
        "sampled_catch": catch[catch["catch"] > 0],
    }


def estimate(folder: Path, tables: dict[str, pd.DataFrame], settings: dict) -> Project:
    folder.mkdir()
    for name, frame in tables.items():
        frame.to_csv(folder / f"{name}.csv", index=False)
    project = shrimpdb.open(folder.with_suffix(".duckdb"), quiet=True)
    settings = {"bycatch.pool_years": True, "bycatch.impute": True, "build.threads": 1} | settings
    with redirect_stderr(io.StringIO()):
        project.run(folder, build=False, set=settings)
        project.build("bycatch.totals", "bycatch.allocation_inputs")
    return project


def follow_plan(tows: pd.DataFrame, plan: pd.DataFrame, rng: np.random.Generator) -> pd.DataFrame:
    """Whole trips, as observers sample them, each from the cell furthest below its plan."""
    cells = pd.MultiIndex.from_frame(plan[STRATUM].astype(tows[STRATUM].dtypes))
    cell = cells.get_indexer(pd.MultiIndex.from_frame(tows[STRATUM]))
    trip, planned = tows["trip"].to_numpy(), plan["allocated_tows"].to_numpy()
    lacking, budget = planned.astype(float), planned.sum()
    taken = np.zeros(len(tows), dtype=bool)
    while budget > 0:
        emptiest = lacking.argmax()
        candidates = np.flatnonzero((cell == emptiest) & ~taken)
        if not candidates.size:
            lacking[emptiest] = -np.inf
            continue
        chosen = np.flatnonzero(trip == trip[rng.choice(candidates)])[:budget]
        taken[chosen] = True
        budget -= chosen.size
        np.subtract.at(lacking, cell[chosen][cell[chosen] >= 0], 1)
    return tows[taken]


def study_fleet(seed: int, allocation_fleets: int, settings: dict) -> dict[str, pd.DataFrame]:
    tows, rng = simulate(seed), np.random.default_rng(seed)
    sample = tows[tows["is_observed"] & tows["is_sampled"]]
    fleet = fleet_tables(tows, rng)
    truth = tows.groupby("year")[list(CATCH.values())].sum().set_axis(list(CATCH), axis=1).stack()

    def totals(project: Project) -> pd.DataFrame:
        found = project.query(
            "FROM bycatch.totals LEFT JOIN bycatch.variances USING (species, year)"
        )
        later = found["year"] > tows["year"].max()
        keys = zip(found["year"] - LATER * later, found["species"], strict=True)
        return found.assign(boxes_off=later, truth=truth[list(keys)].to_numpy(), seed=seed)

    with tempfile.TemporaryDirectory() as scratch:
        project = estimate(Path(scratch, "a"), fleet | sample_tables(sample, list(CATCH)), settings)
        results = {"totals": totals(project), "power": project.query("FROM bycatch.fishing_power")}
        if seed < FIRST_SEED + allocation_fleets:
            plan = project.allocate(tows=len(sample), years=3, species="red_snapper")
            planned = follow_plan(tows[tows["fleet"] == "federal"], plan.strata, rng)
            tables = sample_tables(planned, ["red_snapper"]) | {
                "fleet_effort": fleet["fleet_effort"]
            }
            results["planned"] = totals(estimate(Path(scratch, "b"), tables, settings)).assign(
                expected_cv=plan.species["expected_cv"].iloc[0]
            )
    return results


def show(title: str, table: pd.DataFrame) -> None:
    print(f"\n{title}\n{table.to_string(float_format='{:.3f}'.format)}")


def show_coverage(totals: pd.DataFrame) -> None:
    miss = (totals["bycatch"] - totals["truth"]).abs() / 1.96
    covered = totals[["species"]].assign(
        paper=miss <= totals["bycatch_se"],
        clustered=miss <= totals["bycatch_se_clustered"],
        full=totals["truth"].between(totals["lower_95"], totals["upper_95"]),
    )
    table = covered.groupby("species").mean()
    table.loc["all"] = covered.drop(columns="species").mean()
    show("Share of annual totals whose 95% interval covers the truth", table)
    parts = totals.set_index("species").loc[:, "tows":"unsampled"]
    show(
        "Mean share of the full variance",
        parts.div(parts.sum(axis=1), axis=0).groupby("species").mean(),
    )


def show_calibration(totals: pd.DataFrame) -> None:
    miss = (totals["bycatch_calibrated"] - totals["truth"]).abs() / 1.96
    fleets = totals.groupby(["species", "seed"])[["bycatch", "bycatch_calibrated", "truth"]].sum()
    errors = fleets.div(fleets.pop("truth"), axis=0) - 1
    table = errors.groupby("species").agg(["mean", "sem"])
    table["coverage"] = (miss <= totals["bycatch_calibrated_se"]).groupby(totals["species"]).mean()
    show("Boxes off: relative error of a fleet's seven years; coverage when calibrated", table)


def show_power(power: pd.DataFrame) -> None:
    power = power[~power["is_reference"]].merge(
        true_fishing_power().rename(columns={"factor": "truth"})
    )
    miss = np.log(power["factor"] / power["truth"]).abs() / 1.96
    power["covered"] = (miss <= power["factor_se"] / power["factor"]).where(miss.notna())
    table = power.groupby(["species", "gear"]).agg(
        truth=("truth", "first"),
        median=("factor", "median"),
        harmonic_mean=("factor", lambda factor: 1 / (1 / factor).mean()),
        fitted=("factor", lambda factor: factor.notna().mean()),
        coverage=("covered", lambda covered: covered.astype(float).mean()),
    )
    # Imputed catch goes as 1 / factor, so the harmonic mean is the one that must be right.
    show("Fishing power", table.assign(error=table["harmonic_mean"] / table["truth"] - 1))


def show_allocation(present: pd.DataFrame, planned: pd.DataFrame) -> None:
    present = present[(present["species"] == "red_snapper") & present["seed"].isin(planned["seed"])]
    rows = {}
    for name, totals in (("random trips", present), ("as allocated", planned)):
        sums = totals.groupby("seed")[["bycatch", "truth"]].sum()
        rows[name] = {
            "fleets": len(sums),
            "cv_of_seven_years": np.sqrt(((sums["bycatch"] / sums["truth"] - 1) ** 2).mean()),
            "cv_of_one_year": np.sqrt(((totals["bycatch"] / totals["truth"] - 1) ** 2).mean()),
            "imputed_share": totals["imputed_share"].mean(),
        }
    rows["as allocated"]["expected_cv"] = planned["expected_cv"].mean()
    show("Red snapper at the same number of tows: realised CV", pd.DataFrame(rows).T)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--fleets", type=int, default=500)
    parser.add_argument("--allocation-fleets", type=int, default=100, help="those sampled twice")
    parser.add_argument("--jobs", type=int, default=1)
    parser.add_argument("--power-model", default="multiplicative", help="or additive")
    parser.add_argument("--save", type=Path, help="a folder for every fleet's results, as CSV")
    options = parser.parse_args()
    one_fleet = partial(
        study_fleet,
        allocation_fleets=options.allocation_fleets,
        settings={"bycatch.power_model": options.power_model},
    )
    frames = defaultdict(list)
    with ProcessPoolExecutor(options.jobs) as pool:
        seeds = range(FIRST_SEED, FIRST_SEED + options.fleets)
        for done, fleet in enumerate(pool.map(one_fleet, seeds), 1):
            for name, frame in fleet.items():
                frames[name].append(frame)
                if options.save:
                    options.save.mkdir(parents=True, exist_ok=True)
                    path, mode = options.save / f"{name}.csv", "w" if done == 1 else "a"
                    frame.to_csv(path, mode=mode, header=done == 1, index=False)
            if done % 25 == 0:
                print(f"{done} fleets done", file=sys.stderr)
    results = {name: pd.concat(each, ignore_index=True) for name, each in frames.items()}

    totals = results["totals"]
    print(f"{options.fleets} simulated fleets")
    show_coverage(totals[~totals["boxes_off"]])
    show_calibration(totals[totals["boxes_off"]])
    show_power(results["power"])
    if "planned" in results:
        planned = results["planned"]
        show_allocation(totals[~totals["boxes_off"]], planned[~planned["boxes_off"]])


if __name__ == "__main__":
    main()
