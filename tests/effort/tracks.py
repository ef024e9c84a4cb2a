"""Tracks laid out by hand, so that the right tows are known."""

from datetime import datetime, timedelta

BAND = {"pings.min_tow_knots": 2.0, "pings.max_tow_knots": 4.0}
STEAM, TOW, HAUL, STILL = 8.0, 3.0, 0.8, 0.0


def track(vessel, start, *legs, at=(28.2, -93.5), minutes=10, box=None, **columns):
    """Pings along a meridian. A leg is (hours, knots); a negative speed heads south."""
    time, (latitude, longitude) = datetime.fromisoformat(start), at
    fixes = [(time, latitude)]
    for hours, knots in legs:
        for _ in range(round(hours * 60 / minutes)):
            time += timedelta(minutes=minutes)
            latitude += knots * minutes / 3600
            fixes.append((time, latitude))
    ids = {"box_id": box or f"box {vessel}", "vessel_id": vessel}
    return [
        {**ids, "time": time, "latitude": round(latitude, 6), "longitude": longitude, **columns}
        for time, latitude in fixes
    ]


def one_tow(vessel, start, hours, **options):
    """Ten minutes of steaming, the tow from `start`, and ten minutes of steaming."""
    early = (datetime.fromisoformat(start) - timedelta(minutes=10)).isoformat()
    return track(vessel, early, (1 / 6, STEAM), (hours, TOW), (1 / 6, STEAM), **options)


def ticket(vessel, date, pounds, species="brown_shrimp", **columns):
    return {
        "ticket_id": f"{vessel} {date}",
        "state": "LA",
        "dealer_id": "D1",
        "vessel_id": vessel,
        "unload_date": date,
        "species": species,
        "pounds": pounds,
        "stat_zone": 17,
        "gear": "otter trawl",
        "waters": "offshore",
        "permit": "federal",
        **columns,
    }
