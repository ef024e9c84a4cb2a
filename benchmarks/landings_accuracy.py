"""Each conversion's error in the number of shrimp, on simulated landings whose number is known.

Each kind of fishery is loaded as a species of its own, and each year is an independent repeat.
"""

import argparse
import tempfile
from pathlib import Path

import pandas as pd

import shrimpdb
from shrimpdb.simulate.landings import simulate_landings

CLOSED = [0.4, 0.35, 0.25, 0]
FISHERIES = {
    "small shrimp": {"usual_count": 55, "scheme_shares": CLOSED},
    "medium shrimp": {"usual_count": 35, "scheme_shares": CLOSED},
    "large shrimp": {"usual_count": 22, "count_sd": 0.35, "scheme_shares": CLOSED},
    "very small shrimp": {"usual_count": 100, "scheme_shares": CLOSED},
    "small, sold unsorted": {"usual_count": 55, "scheme_shares": CLOSED, "is_sorted": False},
    "small, one scheme": {"usual_count": 55, "scheme_shares": [1, 0, 0, 0]},
    "small, open above 67": {"usual_count": 55, "scheme_shares": [0, 0, 0, 1]},
    "small, no vessel ids": {"usual_count": 55, "scheme_shares": CLOSED},
    "small, with wide categories": {"usual_count": 55, "scheme_shares": CLOSED},
}
WIDE_SHARE = 0.005  # About the share of trips that the paper lost as outliers.


def as_written(name: str, records: pd.DataFrame) -> pd.DataFrame:
    if "wide" in name:
        wide = records.sample(frac=WIDE_SHARE, random_state=1).index
        records.loc[wide, "count_max"] = records.loc[wide, "count_max"].clip(lower=100)
        records.loc[wide, "count_min"] = 9
    if "no vessel" in name:
        records["vessel_id"] = pd.NA
    text = records["count_min"].astype(str) + "-" + records["count_max"].astype(str)
    records = records.assign(species=name, count_category=text.replace("68-999", ">67"))
    return records.drop(columns=["count_min", "count_max"])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--years", type=int, default=60)
    parser.add_argument("--lots", type=int, default=2_000, help="lots landed in each year")
    arguments = parser.parse_args()
    years = range(1900, 1900 + arguments.years)
    records = pd.concat(
        as_written(name, simulate_landings(years, arguments.lots, seed=seed, **options))
        for seed, (name, options) in enumerate(FISHERIES.items())
    )
    records["biological_year"] = records["year"] - (records["month"] < 5)
    key = ["species", "biological_year"]
    truth = records.groupby(key)["shrimp"].sum()

    with tempfile.TemporaryDirectory() as scratch:
        path = Path(scratch) / "landings.csv"
        records.drop(columns=["shrimp", "biological_year"]).to_csv(path, index=False)
        project = shrimpdb.open(Path(scratch) / "shrimp.duckdb", quiet=True)
        project.run(scratch, report=False, set={"landings.first_month": 5})
        conversions, annual, sensitivity = (
            project.query(f"FROM landings.{table}").set_index(key)
            for table in ("conversions", "tail_weights", "outlier_sensitivity")
        )

    def show(title: str, rows: pd.DataFrame, values: pd.Series, columns: list[str]) -> None:
        table = rows.assign(value=100 * values.to_numpy()).pivot_table("value", "species", columns)
        print(f"\n{title}\n{table.loc[list(FISHERIES)].round(1).to_string()}")

    def error(rows: pd.DataFrame) -> pd.Series:
        return rows["shrimp"] / truth.loc[rows.index] - 1

    show("Mean error in the number of shrimp, %", conversions, error(conversions), ["method"])
    cuts = ["outlier_width", "outlier_sd"]
    show("The Richards error by outlier cut-off, %", sensitivity, error(sensitivity), cuts)
    show("Pounds lost as outliers, %", sensitivity, sensitivity["share_of_pounds_lost"], cuts)

    def covers(name: str, value: pd.Series) -> pd.Series:
        return value.between(annual[f"{name}_lower_95"], annual[f"{name}_upper_95"])

    usual = annual.groupby("species")[["mean_count", "w50_lb"]].transform("mean")
    coverage = pd.DataFrame(
        {
            "the method's mean N": covers("shrimp", usual["mean_count"] * annual["yield_lb"]),
            "its mean w50": covers("w50", usual["w50_lb"]),
            "the true N": covers("shrimp", truth.loc[annual.index]),
        }
    )
    coverage = coverage.melt(var_name="target", ignore_index=False)
    show("Years in which the 95% interval covers, %", coverage, coverage["value"], ["target"])


if __name__ == "__main__":
    main()
