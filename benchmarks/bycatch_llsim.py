"""How often each interval covers the known bycatch of the LLSIM longline fleet.

    python benchmarks/bycatch_llsim.py FOLDER

FOLDER holds truth.csv (species, year, bycatch) and inputs/, the three analysis-ready tables.
"""

import argparse
import tempfile
from pathlib import Path

import pandas as pd

import shrimpdb


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("folder", type=Path)
    folder = parser.parse_args().folder
    with tempfile.TemporaryDirectory() as scratch:
        project = shrimpdb.open(Path(scratch, "llsim.duckdb"), quiet=True)
        project.run(folder / "inputs", report=False)
        totals = project.query("FROM bycatch.totals")
    totals = totals.merge(pd.read_csv(folder / "truth.csv").rename(columns={"bycatch": "truth"}))

    miss = (totals["bycatch"] - totals["truth"]).abs() / 1.96
    whole_miss = (totals["bycatch"] + totals["unsampled_bycatch"] - totals["truth"]).abs() / 1.96
    covered = pd.DataFrame(
        {
            "totals": True,
            "paper's SE": miss <= totals["bycatch_se"],
            "clustered SE": miss <= totals["bycatch_se_clustered"],
            "full SE": miss <= totals["bycatch_se_full"],
            "full SE, about bycatch + unsampled": whole_miss <= totals["bycatch_se_full"],
            "lower_95 to upper_95": totals["truth"].between(totals["lower_95"], totals["upper_95"]),
        }
    )
    print(covered.groupby(totals["species"]).sum().T.assign(all=covered.sum()).to_string())
    width = (totals["upper_95"] - totals["lower_95"]) / (2 * 1.96 * totals["bycatch_se"])
    print(f"\nMedian width over the paper's: {width.median():.2f}. The totals still missed:")
    columns = ["species", "year", "bycatch", "lower_95", "upper_95", "truth", "n_tows"]
    print(totals.loc[~covered.iloc[:, -1], columns].round().to_string(index=False))


if __name__ == "__main__":
    main()
