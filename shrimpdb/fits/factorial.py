"""Main-effects models of categories: the design, least-squares means and type 3 tests."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy.special import chdtrc, fdtrc

Floats = NDArray[np.float64]

# A factor is taken in only if it leaves this many degrees of freedom to estimate the variance.
MIN_RESIDUAL_DF = 3


@dataclass(frozen=True)
class Factor:
    """A category of each observation, as an index into the sorted levels."""

    name: str
    levels: NDArray
    codes: NDArray[np.intp]

    @classmethod
    def of(cls, name: str, values: ArrayLike) -> "Factor":
        levels, codes = np.unique(np.asarray(values), return_inverse=True)
        return cls(name, levels, codes)

    def subset(self, keep: NDArray[np.bool_]) -> "Factor":
        """The same factor on some observations, with only the levels that they hold."""
        held, codes = np.unique(self.codes[keep], return_inverse=True)
        return Factor(self.name, self.levels[held], codes)

    @property
    def counts(self) -> NDArray[np.intp]:
        return np.bincount(self.codes)

    def total(self, values: NDArray) -> Floats:
        """The sum of `values` in each level."""
        return np.bincount(self.codes, weights=values).astype(float)


@dataclass(frozen=True)
class Design:
    """One mean for each level of the focal factor, and contrasts for the other factors."""

    focal: Factor
    others: tuple[Factor, ...] = ()

    @cached_property
    def matrix(self) -> Floats:
        blocks = [np.eye(self.focal.levels.size)[self.focal.codes]]
        blocks += [np.eye(factor.levels.size)[factor.codes, 1:] for factor in self.others]
        return np.hstack(blocks)

    @property
    def residual_df(self) -> int:
        return self.matrix.shape[0] - self.matrix.shape[1]

    def without(self, name: str) -> "Design":
        return Design(self.focal, tuple(f for f in self.others if f.name != name))

    def mean_rows(self, observed_weights: bool) -> Floats:
        """Rows that turn coefficients into each focal level's least-squares mean."""
        n_focal = self.focal.levels.size
        blocks = [np.eye(n_focal)]
        for factor in self.others:
            weights = factor.counts if observed_weights else np.ones(factor.levels.size)
            blocks.append(np.tile(weights[1:] / weights.sum(), (n_focal, 1)))
        return np.hstack(blocks)

    def contrasts(self) -> dict[str, Floats]:
        """For each factor, rows that are all zero when it has no effect."""
        identity = np.eye(self.matrix.shape[1])
        start = self.focal.levels.size
        rows = {self.focal.name: identity[1:start] - identity[0]} if start > 1 else {}
        for factor in self.others:
            stop = start + factor.levels.size - 1
            rows[factor.name], start = identity[start:stop], stop
        return rows


def estimable_design(focal: Factor, others: Sequence[Factor]) -> tuple[Design, dict[str, str]]:
    """The design with every factor that can be estimated, and why each other one cannot.

    Factors with more levels come first, so that a region gives way to the zones within it.
    """
    design, refused = Design(focal), {}
    for factor in sorted(others, key=lambda f: -f.levels.size):
        wider = Design(focal, (*design.others, factor))
        if factor.levels.size < 2:
            refused[factor.name] = "one level"
        elif wider.residual_df < MIN_RESIDUAL_DF:
            refused[factor.name] = "too few tows"
        elif np.linalg.matrix_rank(wider.matrix.T @ wider.matrix) < wider.matrix.shape[1]:
            refused[factor.name] = "confounded"
        else:
            design = wider
    return design, refused


@dataclass(frozen=True)
class WaldTest:
    factor: str
    df: int
    statistic: float
    p_value: float


@dataclass(frozen=True)
class LinearFit:
    """A fitted design. `denominator_df` is None where the scale is known, as in a logistic fit."""

    design: Design
    coefficients: Floats
    covariance: Floats
    aic: float
    denominator_df: int | None

    def means(self, observed_weights: bool) -> tuple[Floats, Floats]:
        """Least-squares means of the focal levels on the link scale, and their variances."""
        rows = self.design.mean_rows(observed_weights)
        return rows @ self.coefficients, np.sum(rows @ self.covariance * rows, axis=1)

    def type3_tests(self) -> list[WaldTest]:
        """Each factor given all the others: F where the scale is estimated, else chi-square."""
        if not self.covariance.any():
            return []
        tests = []
        for name, rows in self.design.contrasts().items():
            effects, df = rows @ self.coefficients, len(rows)
            wald = float(effects @ np.linalg.solve(rows @ self.covariance @ rows.T, effects))
            if self.denominator_df is None:
                tests.append(WaldTest(name, df, wald, chdtrc(df, wald)))
            else:
                p_value = fdtrc(df, self.denominator_df, wald / df)
                tests.append(WaldTest(name, df, wald / df, p_value))
        return tests


@dataclass(frozen=True)
class SelectionStep:
    tests: list[WaldTest]
    aic: float
    dropped: str | None


Fit = TypeVar("Fit", bound=LinearFit)


def select_backward(
    full: Fit, refit: Callable[[Design], Fit], alpha: float | None
) -> tuple[Fit, list[SelectionStep]]:
    """Drop the least significant factor until all pass `alpha`. The focal one always stays."""
    fit, path = full, []
    while True:
        tests = fit.type3_tests()
        failing = [
            test
            for test in tests
            if alpha is not None and test.p_value > alpha and test.factor != fit.design.focal.name
        ]
        dropped = max(failing, key=lambda test: test.p_value).factor if failing else None
        path.append(SelectionStep(tests, fit.aic, dropped))
        if dropped is None:
            return fit, path
        fit = refit(fit.design.without(dropped))
