"""Exact derivatives of the model, by JAX. The unknowns are one vector: see `Layout`."""

import math
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from functools import cache, cached_property
from types import ModuleType
from typing import Any, NamedTuple

import jax
import jax.numpy as jnp
import numpy as np
from numpy.typing import NDArray

from shrimpdb.fits.assessment.likelihood import Score, Ties, score
from shrimpdb.fits.assessment.model import Stock, build_stock
from shrimpdb.fits.assessment.problem import Array, Floats, Observations, Series, Structure, Values
from shrimpdb.fits.assessment.schedules import Biology

jax.config.update("jax_enable_x64", True)

REPORTED = (
    "recruits",
    "spawning_biomass_t",
    "f_apical",
    "f_weighted",
    "recruitment_deviation",
    "q_walk_deviation",
)


class Given(NamedTuple):
    """What can change from one fit to the next with no new compilation."""

    observations: Observations
    fixed_values: Values
    biology: Biology | None  # Worked out once, unless some of it is estimated.
    ties: Ties


@dataclass(frozen=True)
class Layout:
    """The vector of unknowns: the named parameters, then each monthly series in turn."""

    structure: Structure
    names: tuple[str, ...]
    memory: int  # Months after which a cohort no longer counts in the Fisher information.

    @property
    def size(self) -> int:
        return len(self.names) + len(Series._fields) * self.structure.n_months

    def split(self, xp: ModuleType, x: Array, fixed_values: Values) -> tuple[Values, Series]:
        sizes = [1] * len(self.names) + [self.structure.n_months] * len(Series._fields)
        parts = xp.split(x, np.cumsum(sizes[:-1]))
        named = {name: part.reshape(()) for name, part in zip(self.names, parts, strict=False)}
        return {**fixed_values, **named}, Series(*parts[len(self.names) :])

    def evaluate(self, xp: ModuleType, x: Array, given: Given) -> tuple[Stock, Score]:
        values, series = self.split(xp, x, given.fixed_values)
        stock = build_stock(xp, self.structure, given.observations, values, series, given.biology)
        return stock, score(xp, self.structure, given.observations, values, stock, given.ties)

    @cached_property
    def columns(self) -> NDArray[np.int64]:
        """For each month and direction, the one unknown of that direction that the month feels.

        A month feels the recruits and F of the last `memory` months, and two months of the walk.
        Unknowns further apart can so share a direction of differentiation, and about a hundred
        directions serve however long the series. `size` stands for none.
        """
        n_months, n_named = self.structure.n_months, len(self.names)
        months = np.arange(n_months)[:, None]
        blocks = [np.tile(np.arange(n_named), (n_months, 1))]
        for position, span in enumerate((self.memory, self.memory, 2)):
            latest = months - (months - np.arange(span)) % span
            blocks.append(np.where(latest >= 0, n_named + position * n_months + latest, self.size))
        return np.hstack(blocks)

    @cached_property
    def directions(self) -> Floats:
        directions = np.zeros((self.columns.shape[1], self.size + 1))
        directions[np.arange(len(directions)), self.columns] = 1
        return directions[:, :-1].copy()


def _slopes(layout: Layout, x: Array, given: Given, directions: Array) -> tuple[Array, ...]:
    def outputs(x: Array) -> tuple[Array, ...]:
        stock, scored = layout.evaluate(jnp, x, given)
        weighted_f = jnp.sum(stock.numbers * stock.f_at_age, 1) / jnp.sum(stock.numbers, 1)
        monthly = [1000 * stock.numbers[:, 0], stock.biomass, stock.f, weighted_f]
        reported = jnp.stack([*monthly, stock.deviations, stock.walk_deviations])
        return scored.residuals, reported, jnp.log(stock.survivors[-1])

    return jax.lax.map(jax.linearize(outputs, x)[1], directions)


def _curvatures(
    layout: Layout, x: Array, given: Given, unknowns: Array, n_rows: Array
) -> tuple[Array, Array]:
    """The gradient, and the Hessian's rows for the first `n_rows` of the unknowns."""
    slope_at = jax.grad(lambda x: layout.evaluate(jnp, x, given)[1].objective)
    slope, change_along = jax.linearize(slope_at, x)

    def add_row(row: Array, rows: Array) -> Array:
        return rows.at[row].set(change_along(jax.nn.one_hot(unknowns[row], layout.size)))

    return slope, jax.lax.fori_loop(0, n_rows, add_row, jnp.zeros((layout.size, layout.size)))


@cache
def _compiled(function: Callable[..., Array]) -> Callable[..., Array]:
    """Optimising takes longer than it saves, so compile in the quickest way that this JAX has."""
    wanted: dict[str, Any] = {
        "xla_backend_optimization_level": 0,
        "xla_cpu_use_fusion_emitters": False,
        "xla_cpu_parallel_codegen_split_count": 1,
    }
    options = {}
    for name, value in wanted.items():
        with suppress(jax.errors.JaxRuntimeError):
            jax.jit(jnp.negative).lower(1.0).compile({name: value})
            options[name] = value
    return jax.jit(function, static_argnums=0, compiler_options=options)


def _gradient_and_rows(
    layout: Layout, x: Floats, given: Given, unknowns: NDArray[np.int64]
) -> tuple[Array, Array]:
    padded = np.pad(unknowns, (0, layout.size - unknowns.size))
    return _compiled(_curvatures)(layout, x, given, padded, unknowns.size)


def gradient(layout: Layout, x: Floats, given: Given) -> Floats:
    return np.asarray(_gradient_and_rows(layout, x, given, np.arange(0))[0])


def hessian(layout: Layout, x: Floats, given: Given, free: NDArray[np.int64]) -> Floats:
    square = np.asarray(_gradient_and_rows(layout, x, given, free)[1])[: free.size, free]
    return (square + square.T) / 2


def information(layout: Layout, x: Floats, given: Given, free: NDArray[np.int64]) -> Floats:
    """The Fisher information of the free unknowns: a cheap Hessian that is never indefinite."""
    by_direction = _compiled(_slopes)(layout, x, given, layout.directions)[0]
    slopes = np.asarray(by_direction).transpose(1, 0, 2)
    by_month = slopes @ slopes.transpose(0, 2, 1)
    place = np.full(layout.size + 1, free.size)
    place[free] = np.arange(free.size)
    columns, side = place[layout.columns], free.size + 1
    cells = columns[:, :, None] * side + columns[:, None, :]
    total = np.bincount(cells.ravel(), by_month.ravel(), minlength=side * side)
    return total.reshape(side, side)[:-1, :-1].astype(float)


def reported_slopes(
    layout: Layout, x: Floats, given: Given, free: NDArray[np.int64]
) -> tuple[Floats, Floats]:
    """By free unknown, the slopes of `REPORTED` in each month and of the last log survivors."""
    at_once = len(layout.directions)
    directions = np.zeros((math.ceil(free.size / at_once) * at_once, layout.size))
    directions[np.arange(free.size), free] = 1
    batches = directions.reshape(-1, at_once, layout.size)
    slopes = (_compiled(_slopes)(layout, x, given, batch)[1:] for batch in batches)
    monthly, survivors = zip(*slopes, strict=True)
    return np.concatenate(monthly)[: free.size], np.concatenate(survivors)[: free.size]
