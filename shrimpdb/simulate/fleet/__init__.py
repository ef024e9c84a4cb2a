"""A simulated Gulf shrimp fleet: the fishing, the faulty records of it, and the truth."""

from shrimpdb.simulate.fleet.files import write_demo, write_fleet
from shrimpdb.simulate.fleet.fishing import Fishing, simulate_fishing
from shrimpdb.simulate.fleet.options import (
    DEMO,
    GULF,
    NO_FAULTS,
    SMALL,
    STUDY,
    Faults,
    Size,
    Variation,
)
from shrimpdb.simulate.fleet.truth import true_bycatch, true_effort, true_fishing_power

__all__ = [
    "DEMO",
    "GULF",
    "NO_FAULTS",
    "SMALL",
    "STUDY",
    "Faults",
    "Fishing",
    "Size",
    "Variation",
    "simulate_fishing",
    "true_bycatch",
    "true_effort",
    "true_fishing_power",
    "write_demo",
    "write_fleet",
]
