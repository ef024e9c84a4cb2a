"""What a fit is given: the model's shape, the observations and the parameters."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

Array = Any  # A NumPy or a JAX array.
Floats = NDArray[np.float64]
Values = Mapping[str, Array]

BY_COUNT = "count_per_lb"
CYCLE = tuple(f"cycle_{month:02d}" for month in range(1, 13))


@dataclass(frozen=True)
class Fleet:
    """The fishery or a survey. Size bins run from the smallest shrimp to the largest."""

    name: str
    has_index: bool
    size_unit: str | None = None
    inner_edges: tuple[float, ...] = ()

    @property
    def n_bins(self) -> int:
        return len(self.inner_edges) + 1


@dataclass(frozen=True)
class Structure:
    """All that sets the shape of the calculation. Fits that share it share compiled code."""

    n_months: int
    first_month: int  # 1 is January.
    n_ages: int
    length_min_mm: float
    length_bin_mm: float
    n_lengths: int
    fleets: tuple[Fleet, ...]  # The fishery is first.
    offset_months: tuple[int, ...]
    max_f: float

    @property
    def length_edges(self) -> Floats:
        return self.length_min_mm + self.length_bin_mm * np.arange(self.n_lengths + 1.0)

    @property
    def lengths(self) -> Floats:
        return self.length_edges[:-1] + self.length_bin_mm / 2

    def calendar_months(self, steps: NDArray[np.int64] | None = None) -> NDArray[np.int64]:
        """The calendar month, 1 to 12, of the given time steps or of all."""
        steps = np.arange(self.n_months) if steps is None else steps
        return (self.first_month - 1 + steps) % 12 + 1

    def seasons(self, steps: NDArray[np.int64] | None = None) -> NDArray[np.int64]:
        """Which fishery selectivity curve holds: 0 the usual one, 1 the offset one."""
        return np.isin(self.calendar_months(steps), self.offset_months).astype(np.int64)


class FleetData(NamedTuple):
    """One fleet's observations by month. A month with none has a weight or sample size of 0."""

    ln_index: Array
    index_weight: Array  # 1 / log_se.
    proportions: Array  # Months by bins.
    sample_size: Array


class Observations(NamedTuple):
    catch_t: Array
    fleets: tuple[FleetData, ...]
    in_model: Array  # 1, or 0 for the months that a retrospective run leaves off the end.
    in_walk: Array  # 1 in the months in which the fishery's catchability takes a step.


@dataclass(frozen=True)
class Parameter:
    name: str
    value: float
    lower: float
    upper: float
    estimated: bool

    @property
    def scale(self) -> float:
        """A large but reasonable change in this parameter."""
        return (self.upper - self.lower) / 10


@dataclass(frozen=True)
class Problem:
    structure: Structure
    observations: Observations
    parameters: tuple[Parameter, ...]
    fixed_recruitment_deviations: Floats  # By month; NaN where it is estimated.
    fixed_walk_deviations: Floats

    @property
    def values(self) -> dict[str, float]:
        return {parameter.name: parameter.value for parameter in self.parameters}

    def starting_at(self, values: Mapping[str, float]) -> "Problem":
        parameters = (replace(p, value=values.get(p.name, p.value)) for p in self.parameters)
        return replace(self, parameters=tuple(parameters))

    def ending_after(self, n_months: int) -> "Problem":
        in_model = (np.arange(self.structure.n_months) < n_months).astype(float)
        return replace(self, observations=self.observations._replace(in_model=in_model))


class Series(NamedTuple):
    """The monthly unknowns, as the optimiser sees them.

    Given these, a month depends only on the cohorts alive in it. Given deviations and catches
    instead, it depends on every earlier month, and a small change early on collapses the stock.
    """

    ln_recruits: Array
    ln_f: Array
    walk: Array  # The running sum of the catchability deviations.
