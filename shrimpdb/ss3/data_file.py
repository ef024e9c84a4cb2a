"""data.ss: the model's dimensions and its observations."""

import re

import numpy as np

from shrimpdb.fits.assessment.likelihood import (
    CATCH_LOG_SE,
    EQUILIBRIUM_CATCH_LOG_SE,
    equilibrium_catch,
)
from shrimpdb.fits.assessment.model import PROPORTION_CONSTANT
from shrimpdb.fits.assessment.problem import BY_COUNT, Fleet, Problem, Structure
from shrimpdb.ss3.lines import FIRST_YEAR, end_of_list, line

MID_STEP = 7  # The "month" in the middle of a Stock Synthesis year.


def data_file(problem: Problem, first_year: int) -> list[str]:
    structure = problem.structure
    first = f"{first_year}-{structure.first_month:02d}"
    # Length compositions must share their bins. Other fleets' sizes go in as generalized ones.
    shared_edges = next((f.inner_edges for f in structure.fleets if _fits_bins(f, structure)), None)
    numbers = [n for n, fleet in enumerate(structure.fleets, start=1) if fleet.size_unit]
    by_length = [
        n
        for n in numbers
        if _fits_bins(fleet := structure.fleets[n - 1], structure)
        and fleet.inner_edges == shared_edges
    ]
    return [
        f"#C Written by shrimpdb. A year is a month: {FIRST_YEAR} is {first}.",
        "#C Lengths are in mm, and weights are of tails.",
        line(FIRST_YEAR, note="start year"),
        line(FIRST_YEAR + structure.n_months - 1, note="end year"),
        line(1, note="number of seasons"),
        line(12, note="length of the season, so that rates are per step"),
        line(2, note="number of subseasons"),
        line(1, note="spawning month"),
        line(1, note="number of sexes"),
        line(structure.n_ages - 1, note="age of the plus group"),
        line(1, note="number of areas"),
        *_fleets_and_catch(problem),
        *_indices(problem),
        line(0, note="fleets with discards"),
        line(0, note="no mean body sizes"),
        line(2, note="population length bins: width, first and last lower edge"),
        line(structure.length_bin_mm, structure.length_min_mm, structure.length_edges[-2]),
        *_length_compositions(problem, by_length),
        line(0, note="number of age bins"),
        line(0, note="no mean sizes at age"),
        line(1, note="one environmental variable: 1 in the months of offset selectivity"),
        *(line(FIRST_YEAR + step, 1, season) for step, season in enumerate(structure.seasons())),
        end_of_list(3),
        *_generalized_sizes(problem, [n for n in numbers if n not in by_length]),
        line(0, note="no tags"),
        line(0, note="no morph compositions"),
        line(0, note="no selectivity priors"),
        "999",
    ]


def _fits_bins(fleet: Fleet, structure: Structure) -> bool:
    edges = structure.length_edges[1:-1]
    return fleet.size_unit == "mm" and bool(np.isin(fleet.inner_edges, edges).all())


def _fleets_and_catch(problem: Problem) -> list[str]:
    names = [re.sub(r"[^A-Za-z0-9]+", "_", fleet.name) for fleet in problem.structure.fleets]
    names = [name if names.count(name) == 1 else f"{name}_{n}" for n, name in enumerate(names, 1)]
    steady = equilibrium_catch(np, problem.observations)
    return [
        line(len(names), note="number of fleets: type, timing, area, unit, multiplier, name"),
        line(1, -1, 1, 1, 0, names[0]),
        *(line(3, 1, 1, 2, 0, name) for name in names[1:]),
        "# Catch: year, season, fleet, metric tons, log standard error. -999 is the equilibrium.",
        line(-999, 1, 1, steady, EQUILIBRIUM_CATCH_LOG_SE),
        *(
            line(FIRST_YEAR + step, 1, 1, catch_t, CATCH_LOG_SE)
            for step, catch_t in enumerate(problem.observations.catch_t)
        ),
        end_of_list(5),
    ]


def _indices(problem: Problem) -> list[str]:
    fleets = list(enumerate(problem.observations.fleets, start=1))
    return [
        "# Indices: fleet, unit (1 biomass, 0 numbers), lognormal error, no extra report",
        *(line(number, number == 1, 0, 0) for number, _ in fleets),
        "# year, month, fleet, index, log standard error",
        *(
            line(
                FIRST_YEAR + step, MID_STEP, number, *_tidy(np.exp(data.ln_index[step]), 1 / weight)
            )
            for number, data in fleets
            for step, weight in enumerate(data.index_weight)
            if weight > 0
        ),
        end_of_list(5),
    ]


def _tidy(*values: float) -> list[str]:
    """Without the last digits, which arithmetic on the loaded values has disturbed."""
    return [f"{value:.13g}" for value in values]


def _samples(problem: Problem, number: int) -> list[str]:
    data = problem.observations.fleets[number - 1]
    return [
        line(FIRST_YEAR + step, MID_STEP, number, 0, 0, n, *_tidy(*n * data.proportions[step]))
        for step, n in enumerate(data.sample_size)
        if n > 0
    ]


def _length_compositions(problem: Problem, numbers: list[int]) -> list[str]:
    structure = problem.structure
    if not numbers:
        return [line(0, note="no length compositions")]
    edges = (structure.length_min_mm, *structure.fleets[numbers[0] - 1].inner_edges)
    return [
        line(1, note="length compositions; no tail is pooled, and a constant is added"),
        *(line(-1, PROPORTION_CONSTANT, 0, 0, 0, 0, 0.001) for _ in structure.fleets),
        line(len(edges), note="number of bins, then their lower edges"),
        line(*edges),
        "# year, month, fleet, sex, partition, sample size, numbers",
        *(sample for number in numbers for sample in _samples(problem, number)),
        end_of_list(6 + len(edges)),
    ]


def _generalized_sizes(problem: Problem, numbers: list[int]) -> list[str]:
    if not numbers:
        return [line(0, note="no generalized size compositions")]
    structure = problem.structure
    fleets = [structure.fleets[number - 1] for number in numbers]
    samples = [_samples(problem, number) for number in numbers]
    by_count = [fleet.size_unit == BY_COUNT for fleet in fleets]
    edges = []
    for fleet, is_count in zip(fleets, by_count, strict=True):
        inner = 1 / np.array(fleet.inner_edges) if is_count else np.array(fleet.inner_edges)
        first = inner[0] / 10 if is_count else min(structure.length_min_mm, inner[0] / 2)
        edges.append(line(-first, *inner))
    return [
        line(len(fleets), note="generalized size methods, one for each fleet"),
        line(*(fleet.n_bins for fleet in fleets), note="numbers of bins"),
        line(*(1 if is_count else 2 for is_count in by_count), note="1 by weight, 2 by number"),
        line(*(2 if is_count else 3 for is_count in by_count), note="edges: 2 in lb, 3 in length"),
        line(*[PROPORTION_CONSTANT] * len(fleets), note="added constants"),
        line(*map(len, samples), note="numbers of samples"),
        "# Lower edges. A negative one makes its bin open below.",
        *edges,
        "# method, year, month, fleet, sex, partition, sample size, amounts",
        *(line(method, row) for method, rows in enumerate(samples, start=1) for row in rows),
    ]
