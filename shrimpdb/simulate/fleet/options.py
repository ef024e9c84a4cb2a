"""What can be chosen about a simulated fleet: its size, its variability and its faults."""

from dataclasses import dataclass, fields, replace
from typing import Self
from zlib import crc32

import numpy as np

YEARS = range(2014, 2021)


@dataclass(frozen=True)
class Size:
    """Counts are for the whole fleet and all seven years."""

    vessels: int
    trips: int
    observed_trips: int
    federal_tracked: float = 0.5  # Share of federal otter trawlers that carry a box.
    state_tracked: float = 0.25

    def scaled(self, factor: float) -> Self:
        return replace(
            self,
            vessels=round(self.vessels * factor),
            trips=round(self.trips * factor),
            observed_trips=round(self.observed_trips * factor),
        )


DEMO = Size(vessels=360, trips=4_000, observed_trips=400)
SMALL = Size(vessels=50, trips=500, observed_trips=60)
STUDY = Size(vessels=600, trips=14_000, observed_trips=400)
GULF = Size(vessels=2_000, trips=296_000, observed_trips=1_010, federal_tracked=0.69)


@dataclass(frozen=True)
class Variation:
    """Standard deviations, on the log scale, of multipliers of the catch rate with mean 1."""

    shrimp_vessel: float = 0.15
    shrimp_trip: float = 0.25
    fish_vessel: float = 0.3
    fish_trip: float = 0.5
    year: float = 0.1
    year_by_area: float = 0.08


@dataclass(frozen=True)
class Faults:
    """The chance of each fault in the records. None of them changes the fishing."""

    # Trip tickets: of trips, then of tickets, then of rows.
    unreported_catch: float = 0.03
    wrong_dates: float = 0.15
    lumped_species: float = 0.15
    split_tickets: float = 0.12
    whole_weights: float = 0.2
    recurring_ticket_ids: float = 0.5
    duplicate_ticket_rows: float = 0.01
    ungraded_rows: float = 0.01
    swapped_counts: float = 0.005
    # Pings: of tracked trips, then of pings.
    boxes_off: float = 0.12
    gps_jumps: float = 0.0005
    duplicate_pings: float = 0.002
    # Observer records: of trips, then of tows, nets and values.
    special_projects: float = 0.05
    unsampled_tows: float = 0.1
    midnight_end_dates: float = 0.05  # Of the tows that cross midnight.
    mistyped_years: float = 0.003
    overlapping_tows: float = 0.004
    unsampled_nets: float = 0.4
    missing_codes: float = 0.005
    unweighed_traces: float = 1.0  # Of the basket weights under 0.1 kg.
    # Gear survey: of vessel-years.
    missing_gear_years: float = 0.1

    @classmethod
    def only(cls, **rates: float) -> Self:
        """The named faults and no others."""
        return cls(**{field.name: 0.0 for field in fields(cls)} | rates)


ALL_FAULTS = Faults()
NO_FAULTS = Faults.only()
USUAL_VARIATION = Variation()


def stream(seed: int, *purpose: object) -> np.random.Generator:
    """Random numbers for one purpose, so that changing one part leaves the others as they were."""
    return np.random.default_rng([abs(seed), *(crc32(str(part).encode()) for part in purpose)])


class FaultLog:
    """Decides which records a fault strikes, and counts them."""

    def __init__(self, faults: Faults, seed: int) -> None:
        self.faults = faults
        self.seed = seed
        self.exposed = {field.name: 0 for field in fields(faults)}
        self.struck = dict(self.exposed)

    def strike(self, fault: str, exposed: np.ndarray | int) -> np.ndarray:
        """A mask of the records struck, among a count of records or those in a mask."""
        mask = np.ones(exposed, dtype=bool) if isinstance(exposed, int) else exposed
        draws = stream(self.seed, fault, self.exposed[fault]).random(mask.size, dtype=np.float32)
        struck = mask & (draws < getattr(self.faults, fault))
        self.exposed[fault] += int(mask.sum())
        self.struck[fault] += int(struck.sum())
        return struck
