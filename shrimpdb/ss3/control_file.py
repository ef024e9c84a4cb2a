"""control.ss, which sets up the model, and ss3.par, with its parameters in the same order."""

from dataclasses import dataclass, field

import numpy as np

from shrimpdb.fits.assessment.parameters import FISHERY_OFFSETS
from shrimpdb.fits.assessment.population import HYBRID_STEPS
from shrimpdb.fits.assessment.problem import CYCLE, Floats, Parameter, Problem
from shrimpdb.fits.assessment.schedules import BIOLOGY
from shrimpdb.ss3.lines import FIRST_YEAR, LAST_PHASE, end_of_list, line

ADDITIVE_LINK = 201  # The parameter plus a coefficient times environmental variable 1.
RANDOM_WALK = 3
DEVIATION_LIMIT = 15


@dataclass
class ControlFiles:
    parameters: dict[str, Parameter]
    control: list[str] = field(default_factory=list)
    values: list[str] = field(
        default_factory=lambda: ["# Written by shrimpdb.", "# dummy_parm:", "1"]
    )

    def option(self, *values: float, note: str) -> None:
        self.control.append(line(*values, note=note))

    def value(self, name: str, *values: float) -> None:
        self.values += [line(note=f"{name}:"), line(*values)]

    def parameter(
        self, name: str, phase: int, *links: int, prior_sd: float = 0, short: bool = False
    ) -> None:
        """Bounds, value, prior, phase and, unless short, seven links that vary it in time."""
        p = self.parameters[name]
        rest = () if short else (*links, *[0] * (7 - len(links)))
        self.option(
            p.lower,
            p.upper,
            p.value,
            0,
            prior_sd,
            0,
            phase if p.estimated else -1,
            *rest,
            note=name,
        )
        self.value(name, p.value)

    def constant(self, name: str, value: float, short: bool = False) -> None:
        self.parameters[name] = Parameter(name, value, value - 1, value + 1, estimated=False)
        self.parameter(name, -1, short=short)


def control_files(problem: Problem, deviations: Floats, walk_deviations: Floats) -> ControlFiles:
    files = ControlFiles({parameter.name: parameter for parameter in problem.parameters})
    files.control.append("#C Written by shrimpdb. Rates are per month.")
    _biology(files)
    _recruitment(files, problem, deviations)
    files.option(0.3, note="ballpark F, unused")
    files.option(-FIRST_YEAR, note="no ballpark year")
    files.option(3, note="F by the hybrid method")
    files.option(problem.structure.max_f, note="highest F")
    files.option(HYBRID_STEPS + 1, note="its iterations, with the first guess")
    if problem.observations.catch_t[:12].any():
        files.parameter("initial_f", 3, short=True)
    _catchability(files, problem)
    _selectivity(files, problem)
    if (in_walk := problem.observations.in_walk > 0).any():
        files.value("q_walk_deviation", *walk_deviations[in_walk])
    files.option(0, note="no two-dimensional selectivity deviations")
    files.option(0, note="no tag parameters")
    files.option(-9999, 0, 0, note="no variance adjustments")
    files.option(1, note="phases with their own lambdas")
    files.option(1, note="the likelihood has its log standard deviation terms")
    files.option(-9999, 0, 0, 0, 0, note="every lambda is 1")
    files.option(0, note="no further standard errors")
    files.control.append("999")
    files.value("checksum999", 999)
    return files


def _biology(files: ControlFiles) -> None:
    files.option(0, note="weights at age come from the parameters")
    files.option(1, note="number of growth patterns")
    files.option(1, note="number of platoons")
    files.option(4, note="recruits are not apportioned")
    files.option(1, note="one spawner-recruit curve")
    files.option(1, note="number of settlements")
    files.option(0, note="reserved")
    files.option(1, 1, 1, 0, note="settlement: growth pattern, month, area, age")
    files.option(0, note="number of block patterns")
    files.option(1, note="time-varying parameters are not bounded")
    files.option(1, 1, 1, 1, 1, note="their lines are read from this file")
    files.option(0, note="one M for all ages")
    files.option(1, note="von Bertalanffy growth")
    files.option(1, note="age of the first length")
    files.option(999, note="the second length is Linf")
    files.option(-998, note="the plus group does not grow")
    files.option(0, note="reserved")
    files.option(0, note="nothing is added to the spread of length")
    files.option(0, note="its CV follows length")
    files.option(1, note="maturity is logistic in length")
    files.option(1, note="youngest age that can spawn")
    files.option(1, note="spawning output is proportional to weight")
    files.option(0, note="no change of sex")
    files.option(1, note="parameters are not offsets")
    files.control.append("# low, high, value, prior, its sd, its type, phase, then links in time")
    for name in ("natural_mortality", *BIOLOGY):
        files.parameter(name, 4)
    files.constant("eggs_per_kg", 1)
    files.constant("eggs_per_kg_slope", 0)
    files.constant("cohort_growth", 1)
    files.parameters["fraction_female"] = Parameter("fraction_female", 0.5, 0.01, 0.99, False)
    files.parameter("fraction_female", -1)
    files.option(*[0] * 10, note="biology has no seasons")


def _recruitment(files: ControlFiles, problem: Problem, deviations: Floats) -> None:
    last_year = FIRST_YEAR + problem.structure.n_months - 1
    files.option(3, note="Beverton-Holt")
    files.option(0, note="the first equilibrium has R0 recruits")
    files.option(0, note="reserved")
    files.parameter("ln_r0", 3)
    files.parameter("steepness", 4)
    files.parameter("sigma_r", 4)
    files.constant("regime", 0)
    files.constant("autocorrelation", 0)
    files.option(2, note="deviations need not sum to 0")
    files.option(FIRST_YEAR, last_year, note="their first and last year")
    # A negative phase would fix the deviations, but also turn off their bias adjustment.
    is_free = np.isnan(problem.fixed_recruitment_deviations).any()
    files.option(2 if is_free else LAST_PHASE + 1, note="their phase")
    files.option(1, note="further options follow")
    files.option(0, -4, note="no early deviations, and their phase")
    files.option(-1, 1, note="phase and lambda of forecast deviations")
    ramp = (FIRST_YEAR - 2, FIRST_YEAR - 1, last_year, last_year + 1)
    files.option(*ramp, 1, note="full bias adjustment in every year")
    files.option(12, note="length of the recruitment cycle")
    files.option(-DEVIATION_LIMIT, DEVIATION_LIMIT, note="bounds of the deviations")
    files.option(0, note="their values are in ss3.par")
    files.control.append(
        "# The cycle, from the first month. A prior sd holds its mean multiplier at 1."
    )
    for month in problem.structure.calendar_months()[:12]:
        files.parameter(CYCLE[month - 1], 1, prior_sd=1)
    files.value("recruitment_deviation", *deviations)


def _catchability(files: ControlFiles, problem: Problem) -> None:
    indexed = [(n, f.name) for n, f in enumerate(problem.structure.fleets, start=1) if f.has_index]
    walk_years = FIRST_YEAR + np.flatnonzero(problem.observations.in_walk)
    for number, _ in indexed:
        files.option(number, 1, 0, 0, 0, 0, note="fleet whose index is q times what is available")
    files.control.append(end_of_list(6))
    for number, name in indexed:
        links: tuple[int, ...] = ()
        if number == 1 and walk_years.size:
            is_free = np.isnan(problem.fixed_walk_deviations[walk_years - FIRST_YEAR]).any()
            links = (0, RANDOM_WALK, walk_years[0], walk_years[-1], 3 if is_free else -3)
        files.parameter(f"ln_q_{'fishery' if number == 1 else name}", 1, *links)
    if walk_years.size:
        files.parameter("q_walk_sd", 4, short=True)
        files.constant("q_walk_autocorrelation", 0, short=True)


def _selectivity(files: ControlFiles, problem: Problem) -> None:
    fishery, *surveys = problem.structure.fleets
    files.option(24, 0, 0, 0, note=f"{fishery.name}: double normal in length")
    for survey in surveys:
        files.option(1, 0, 0, 0, note=f"{survey.name}: logistic in length")
    for fleet in problem.structure.fleets:
        files.option(0, 0, 0, 0, note=f"{fleet.name}: no selectivity by age")
    files.parameter("fishery_peak", 2, ADDITIVE_LINK)
    files.parameter("fishery_top", 3)
    files.parameter("fishery_ascending", 2)
    files.parameter("fishery_descending", 3, ADDITIVE_LINK)
    files.constant("fishery_first_bin_unused", -999)
    files.constant("fishery_last_bin_unused", -999)
    for survey in surveys:
        files.parameter(f"{survey.name}_l50", 2)
        files.parameter(f"{survey.name}_width", 2)
    for name, phase in zip(FISHERY_OFFSETS, (2, 3), strict=True):
        files.parameter(name, phase, short=True)
