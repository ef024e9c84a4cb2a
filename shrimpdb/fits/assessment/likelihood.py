"""The negative log likelihood (equation 11), and the ties that a solution must meet."""

from types import ModuleType
from typing import NamedTuple

import numpy as np

from shrimpdb.fits.assessment.model import Stock, add_constant
from shrimpdb.fits.assessment.population import cycle_values
from shrimpdb.fits.assessment.problem import Array, Observations, Structure, Values

CATCH_LOG_SE = 0.01
EQUILIBRIUM_CATCH_LOG_SE = 0.2
CYCLE_PENALTY = 10_000


class Ties(NamedTuple):
    """Equalities, months by three: F is the hybrid F, and each fixed deviation has its value.

    They enter as an augmented Lagrangian: half the square of weight * gap + pull.
    """

    targets: Array
    weights: Array  # 0 where there is no tie.
    pulls: Array
    slack: Array  # Widens the catch error and the cycle penalty in early stages; 1 at the end.


class Score(NamedTuple):
    components: dict[str, Array]
    gaps: Array
    objective: Array  # The components and the ties together.
    residuals: Array  # By month. Their Jacobian J gives the Fisher information, J'J.


def catch_residual(xp: ModuleType, observed: Array, expected: Array, log_se: Array) -> Array:
    known = xp.where(observed > 0, observed, 1.0)
    return (observed > 0) * xp.log(1.1 * known / (expected + 0.1 * known)) / log_se


def equilibrium_catch(xp: ModuleType, observations: Observations) -> Array:
    return xp.mean(observations.catch_t[:12])


def score(
    xp: ModuleType,
    structure: Structure,
    observations: Observations,
    values: Values,
    stock: Stock,
    ties: Ties,
) -> Score:
    in_model, once = observations.in_model, np.arange(structure.n_months) == 0
    catch = catch_residual(xp, observations.catch_t, stock.catch_t, CATCH_LOG_SE * ties.slack)
    initial = catch_residual(
        xp, equilibrium_catch(xp, observations), stock.equilibrium_catch, EQUILIBRIUM_CATCH_LOG_SE
    )
    cycle_excess = xp.sum(xp.exp(cycle_values(xp, values))) - 12
    normal = {
        "catch": in_model * catch,
        "equilibrium_catch": once * initial,
        "recruitment": in_model * stock.deviations / values["sigma_r"],
        "cycle_penalty": once * np.sqrt(2 * CYCLE_PENALTY) * cycle_excess / ties.slack**2,
        "q_walk": in_model * observations.in_walk * stock.walk_deviations,
    }
    components = {"recruitment": xp.sum(in_model) * xp.log(values["sigma_r"])}
    size_residuals = []
    for fleet, data, expected in zip(
        structure.fleets, observations.fleets, stock.fleets, strict=True
    ):
        if fleet.has_index:
            weight = in_model * data.index_weight
            normal[f"index_{fleet.name}"] = weight * (data.ln_index - expected.ln_index)
            components[f"index_{fleet.name}"] = -xp.sum(xp.log(xp.where(weight > 0, weight, 1.0)))
        if fleet.size_unit:
            n, observed = (in_model * data.sample_size)[:, None], add_constant(xp, data.proportions)
            deviance = n * observed * (xp.log(observed) - xp.log(expected.proportions))
            components[f"sizes_{fleet.name}"] = xp.sum(deviance)
            size_residuals.append(2 * xp.sqrt(n) * xp.sqrt(expected.proportions))
    for name, residual in normal.items():
        components[name] = components.get(name, 0.0) + xp.sum(residual**2) / 2

    f_gap = xp.log(xp.where(observations.catch_t > 0, stock.f / stock.hybrid_f, 1.0))
    gaps = xp.stack([f_gap, stock.deviations, stock.walk_deviations], axis=1) - ties.targets
    strain = ties.weights * gaps
    return Score(
        components=components,
        gaps=gaps,
        objective=sum(components.values()) + xp.sum(strain * (strain / 2 + ties.pulls)),
        residuals=xp.concatenate(
            [xp.stack(list(normal.values()), axis=1), strain, *size_residuals], axis=1
        ),
    )
