"""The simulated species, and what a tow catches of each."""

from typing import NamedTuple

import numpy as np
import pandas as pd

from shrimpdb.simulate.fleet.options import YEARS, Variation, stream

GEARS = ["N4", "D4", "N2", "D2"]
LB_PER_KG = 1 / 0.45359237


class Species(NamedTuple):
    per_hour: float  # Animals per hour towed by night with four nets, before the multipliers.
    by_area: tuple[float, ...]
    by_depth: tuple[float, ...]
    by_season: tuple[float, ...]
    factor: tuple[float, ...]  # The catch rate of N4 over that of each of GEARS, by whole tow.
    kg_by_depth: tuple[float, ...]  # Mean whole weight of one animal.
    scarce_per_hour: float  # The rate at which half of the tows miss the species altogether.
    evenness: float  # Gamma shape of the catch rate where it is present: small is patchy.
    whole_to_tail: float | None = None  # For the shrimps.


# The shrimps' and red snapper's factors are those of Smith et al. (2023), Tables 6.3 and 7.2,
# turned from per net to per tow and rounded. Everything else is invented.
# fmt: off
SPECIES = {
    "brown_shrimp": Species(
        950, (0.002, 0.03, 0.9, 1.0, 1.2), (0.9, 1.0, 0.6), (0.55, 1.5, 0.9),
        (1, 1.16, 1.03, 1.21), (0.009, 0.017, 0.030), 25, 3.0, 1.61,
    ),
    "white_shrimp": Species(
        520, (0.001, 0.03, 0.9, 1.1, 0.6), (1.0, 0.15, 0.003), (0.7, 0.8, 1.5),
        (1, 0.63, 1.38, 1.01), (0.018, 0.030, 0.036), 25, 3.0, 1.54,
    ),
    "pink_shrimp": Species(
        1200, (1.0, 0.8, 0.02, 0.001, 0.02), (1.0, 0.85, 0.3), (1.2, 0.8, 0.9),
        (1, 4.2, 1.3, 20.0), (0.015, 0.021, 0.029), 25, 3.0, 1.60,
    ),
    "red_snapper": Species(
        9, (0.05, 0.1, 0.7, 1.0, 1.7), (0.12, 1.4, 0.8), (0.6, 0.9, 1.5),
        (1, 1.66, 3.6, 10.0), (0.03, 0.05, 0.11), 3, 1.0,
    ),
    "atlantic_croaker": Species(
        260, (0.01, 0.05, 1.2, 1.3, 0.7), (1.4, 0.9, 0.2), (0.7, 1.3, 1.0),
        (1, 0.85, 1.7, 1.45), (0.03, 0.045, 0.07), 40, 0.9,
    ),
    "king_mackerel": Species(
        0.35, (0.3, 0.4, 0.9, 1.2, 1.2), (1.3, 1.0, 0.2), (0.3, 1.3, 1.4),
        (1, 0.5, 1.8, 0.9), (0.08, 0.12, 0.2), 0.8, 0.8,
    ),
}
# fmt: on
SHRIMPS = {name: s.whole_to_tail for name, s in SPECIES.items() if s.whole_to_tail}


def _multipliers(rng: np.random.Generator, sd: float, size: int | tuple[int, int]) -> np.ndarray:
    return rng.lognormal(-sd * sd / 2, sd, size)


def catch(
    name: str,
    tows: pd.DataFrame,
    n_vessels: int,
    variation: Variation,
    seed: int,
    batch: int,
) -> tuple[np.ndarray, np.ndarray]:
    """The number and whole kilograms of one species in each tow of a batch of whole trips.

    The expected number is hours x stratum rate x year, vessel and trip effects / gear factor.
    """
    species, is_shrimp = SPECIES[name], name in SHRIMPS
    area, depth, season = (tows[c].to_numpy() - 1 for c in ("area", "depth_zone", "season"))
    trip = np.cumsum(tows["tow_number"].to_numpy() == 1) - 1
    n_trips = int(trip.max(initial=-1)) + 1

    lasting = stream(seed, "abundance", name)
    by_year = _multipliers(lasting, variation.year, (len(YEARS), 1))
    by_year = by_year * _multipliers(lasting, variation.year_by_area, (len(YEARS), 5))
    # A good skipper, or a good trip, is good for all three shrimps.
    group = "shrimp" if is_shrimp else name
    vessel_sd = variation.shrimp_vessel if is_shrimp else variation.fish_vessel
    trip_sd = variation.shrimp_trip if is_shrimp else variation.fish_trip
    skill = _multipliers(stream(seed, "skill", group), vessel_sd, n_vessels)
    luck = _multipliers(stream(seed, "luck", group, batch), trip_sd, n_trips)

    rate = (
        species.per_hour
        * np.array(species.by_area)[area]
        * np.array(species.by_depth)[depth]
        * np.array(species.by_season)[season]
        * by_year[tows["year"].to_numpy() - YEARS[0], area]
        * skill[tows["vessel"].to_numpy()]
        * luck[trip]
        / np.array(species.factor)[tows["gear"].cat.codes.to_numpy()]
    )
    rng = stream(seed, "catch", name, batch)
    chance = rate / (rate + species.scarce_per_hour)
    present = rng.random(rate.size) < chance
    expected = (rate * tows["hours"].to_numpy() / chance)[present]
    number = np.zeros(rate.size, dtype=np.int64)
    number[present] = rng.poisson(rng.gamma(species.evenness, expected / species.evenness))
    animal_kg = np.array(species.kg_by_depth)[depth] * _multipliers(rng, 0.3, n_trips)[trip]
    return number, number * animal_kg
