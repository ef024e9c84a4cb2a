import random
from collections import Counter
from datetime import date, timedelta

import numpy as np
import pytest

from shrimpdb.errors import FitError
from shrimpdb.fits.paired import paired_bias
from tests.support import rows


def day(number):
    return date(2019, 6, 1) + timedelta(number)


def match(run_tables, observed, tickets, settings=None):
    """Observed trips are (id, vessel, day), and tickets (vessel, day)."""
    project = run_tables(
        observer_trips=[
            {"trip_id": trip, "vessel_id": vessel, "landing_date": day(n)}
            for trip, vessel, n in observed
        ],
        trip_tickets=[
            {"ticket_id": f"{vessel}-{n}", "state": "LA", "dealer_id": "D", "vessel_id": vessel}
            | {"unload_date": day(n), "species": "brown_shrimp", "pounds": 100}
            for vessel, n in tickets
        ],
        settings=settings,
    )
    sql = "SELECT trip_id, status, unload_date - DATE '2019-06-01', reason FROM matching.trips"
    return {trip: tuple(rest) for trip, *rest in rows(project, sql)}


def test_cases_worked_on_paper(run_tables):
    observed = [
        *[("day 4", "A", 10), ("day 5", "B", 10), ("no tickets", "C", 10)],
        *[("near", "D", 10), ("far", "D", 13)],
        *[("near too", "E", 10), ("second choice", "E", 13)],
        *[("left", "F", 8), ("right", "F", 12), ("onlooker", "F", 14)],
        ("between", "G", 10),
    ]
    tickets = [("A", 6), ("B", 15), ("D", 11), ("E", 11), ("E", 17), ("F", 10), ("G", 9), ("G", 11)]
    rival = "another observed trip is equally near its ticket trip"
    assert match(run_tables, observed, tickets) == {
        "day 4": ("matched", 6, None),
        "day 5": ("unmatched", None, "no ticket within the window"),
        "no tickets": ("unmatched", None, "the vessel has no tickets"),
        "near": ("matched", 11, None),
        "far": ("unmatched", None, "its ticket trips went to nearer observed trips"),
        "near too": ("matched", 11, None),
        "second choice": ("matched", 17, None),
        "left": ("ambiguous", None, rival),
        "right": ("ambiguous", None, rival),
        "onlooker": ("ambiguous", None, "its ticket trip is part of a tie"),
        "between": ("ambiguous", None, "two ticket trips are equally near"),
    }


def test_the_window_is_a_setting(run_tables):
    found = match(run_tables, [("T", "A", 10)], [("A", 15)], {"matching.window_days": 5})
    assert found == {"T": ("matched", 15, None)}


def test_crowded_trips_use_no_ticket_twice_and_ignore_row_order(run_tables):
    rng = random.Random(3)
    observed = [(f"T{i}", f"V{i % 20}", rng.randrange(40)) for i in range(160)]
    tickets = sorted({(f"V{i % 20}", rng.randrange(40)) for i in range(160)})
    first = match(run_tables, observed, tickets)
    used = Counter((vessel, first[trip][1]) for trip, vessel, _ in observed)
    assert max(n for (_, ticket), n in used.items() if ticket is not None) == 1
    assert {status for status, _, _ in first.values()} == {"matched", "ambiguous", "unmatched"}
    rng.shuffle(observed)
    rng.shuffle(tickets)
    assert match(run_tables, observed, tickets) == first


def test_the_test_of_bias_equals_students_sleep_data():
    # R: with(sleep, t.test(extra[group == 2], extra[group == 1], paired = TRUE)); 10 is added.
    first = np.array([0.7, -1.6, -0.2, -1.2, -0.1, 3.4, 3.7, 0.8, 0.0, 2.0]) + 10
    second = np.array([1.9, 0.8, 1.1, 0.1, -0.1, 4.4, 5.5, 1.6, 4.6, 3.4]) + 10
    bias = paired_bias(second, first)
    assert bias.mean_difference == pytest.approx(1.58)
    assert bias.p_value == pytest.approx(0.002833, abs=5e-7)
    assert bias.relative_bias == pytest.approx(15.8 / 107.5)
    with pytest.raises(FitError, match="3 trips"):
        paired_bias(second[:2], first[:2])
