"""A sketch of the Gulf: three stretches of coast, their depth contours, the zones and the sun.

Positions are degrees, west negative. Times are seconds since 1970 in UTC.
"""

import numpy as np
import pandas as pd

FLORIDA, NORTH, TEXAS = range(3)
HOUR, DAY = 3_600, 86_400
TIME_ZONE = "America/Chicago"

CONTOURS_FM = np.array([1.5, 10.0, 30.0, 55.0])
# Each row is a place along the coast, then where the shore and the three contours lie across it.
# The north coast runs along longitude, the other two along latitude.
COASTS = {
    FLORIDA: np.array(
        [
            [24.5, -81.20, -82.00, -83.10, -83.90],
            [25.5, -81.30, -82.05, -83.10, -83.80],
            [26.0, -81.85, -82.30, -83.25, -83.85],
            [27.0, -82.45, -82.75, -83.60, -84.20],
            [27.7, -82.85, -83.15, -84.05, -84.50],
            [28.7, -82.85, -83.40, -84.70, -85.10],
            [29.5, -83.50, -84.00, -85.20, -85.60],
        ]
    ),
    NORTH: np.array(
        [
            [-96.5, 28.25, 28.05, 27.65, 27.35],
            [-95.5, 28.78, 28.55, 27.97, 27.75],
            [-94.5, 29.42, 28.97, 28.20, 27.90],
            [-93.5, 29.68, 29.10, 28.30, 27.97],
            [-92.5, 29.50, 29.10, 28.40, 27.97],
            [-91.5, 29.35, 28.85, 28.35, 28.08],
            [-90.8, 29.00, 28.68, 28.30, 28.05],
            [-90.2, 29.05, 28.85, 28.45, 28.30],
            [-89.5, 29.20, 29.00, 28.75, 28.60],
            [-88.8, 30.18, 29.92, 29.35, 29.15],
            [-87.7, 30.20, 30.02, 29.50, 29.30],
            [-86.5, 30.35, 30.20, 29.90, 29.70],
        ]
    ),
    TEXAS: np.array(
        [
            [26.0, -97.12, -96.95, -96.55, -96.35],
            [27.0, -97.35, -97.17, -96.80, -96.55],
            [27.5, -97.22, -97.04, -96.62, -96.30],
            [28.0, -96.85, -96.60, -96.00, -95.60],
        ]
    ),
}
SEAWARD_RADIANS = np.array([1.5 * np.pi, np.pi, 0.5 * np.pi])  # Clockwise from north, by coast.

# The two stretches of coast that each area's trips go to: coast, from, to.
GROUNDS = np.array(
    [
        [[FLORIDA, 24.85, 25.0], [FLORIDA, 24.9, 25.8]],
        [[FLORIDA, 26.2, 27.7], [FLORIDA, 27.7, 29.2]],
        [[NORTH, -88.5, -86.8], [NORTH, -90.8, -89.85]],
        [[NORTH, -93.0, -91.2], [NORTH, -94.8, -93.0]],
        [[NORTH, -96.0, -95.2], [TEXAS, 26.25, 27.7]],
    ]
)
LAST_ZONE_OF_AREA = np.array([3, 8, 14, 18, 21])


def _contours(coast: np.ndarray, along: np.ndarray) -> np.ndarray:
    across = np.empty((CONTOURS_FM.size, along.size))
    for name, table in COASTS.items():
        here = coast == name
        places = along[here]
        for contour in range(CONTOURS_FM.size):
            across[contour, here] = np.interp(places, table[:, 0], table[:, contour + 1])
    return across


def position(
    coast: np.ndarray, along: np.ndarray, depth_fm: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Latitude and longitude of the point with this depth, at this place along the coast."""
    contours = _contours(coast, along)
    passed = np.clip((depth_fm - CONTOURS_FM[:-1, None]) / np.diff(CONTOURS_FM)[:, None], 0, 1)
    across = contours[0] + (passed * np.diff(contours, axis=0)).sum(axis=0)
    return np.where(coast == NORTH, across, along), np.where(coast == NORTH, along, across)


def along_coast(coast: np.ndarray, latitude: np.ndarray, longitude: np.ndarray) -> np.ndarray:
    return np.where(coast == NORTH, longitude, latitude)


def depth_fm(coast: np.ndarray, latitude: np.ndarray, longitude: np.ndarray) -> np.ndarray:
    """Depth to a tenth of a fathom: linear between contours, and level beyond the outer two."""
    contours = _contours(coast, along_coast(coast, latitude, longitude))
    across = np.where(coast == NORTH, latitude, longitude)
    passed = np.clip((across - contours[:-1]) / np.diff(contours, axis=0), 0, 1)
    return np.round(CONTOURS_FM[0] + (np.diff(CONTOURS_FM)[:, None] * passed).sum(axis=0), 1)


def stat_zone(latitude: np.ndarray, longitude: np.ndarray) -> np.ndarray:
    """Zones bounded by whole degrees. Zone 12 is inshore water, and never occurs."""
    row, column = latitude.astype(np.int8), (-longitude).astype(np.int8)
    florida = np.where(row < 25, 1 + (column >= 82), np.minimum(row - 22, 7))
    north = column - 77 + (column >= 89)
    texas = np.clip(47 - row, 19, 21)
    return np.where(column < 85, florida, np.where(column < 95, north, texas)).astype(np.int8)


def area(zone: np.ndarray) -> np.ndarray:
    return np.searchsorted(LAST_ZONE_OF_AREA, zone) + 1


def depth_zone(areas: np.ndarray, depth: np.ndarray) -> np.ndarray:
    return 1 + (depth > 10).astype(int) + ((depth > 30) & (areas != 2))


def state(zone: np.ndarray) -> np.ndarray:
    names = np.array(["FL", "AL", "MS", "LA", "TX"])
    return names[np.searchsorted([9, 10, 12, 17], zone)]


def year_and_season(seconds: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """By Central Standard Time, which the clocks keep at the turn of the year."""
    months = (seconds - 6 * HOUR).astype("datetime64[s]").astype("datetime64[M]").astype(int)
    return 1970 + months // 12, months % 12 // 4 + 1


def local_time(utc: pd.Series) -> pd.Series:
    return utc.dt.tz_localize("UTC").dt.tz_convert(TIME_ZONE).dt.tz_localize(None)


def solar_clock(
    seconds: np.ndarray, latitude: np.ndarray, longitude: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Hours after solar noon (-12 to 12), and hours from noon to sunset.

    Cooper's declination and a three-term equation of time: good to about three minutes.
    """
    angle = 2 * np.pi * (seconds / DAY - 79.3) / 365.2422  # From the March equinox.
    fast_minutes = 9.87 * np.sin(2 * angle) - 7.53 * np.cos(angle) - 1.5 * np.sin(angle)
    # The earth moves faster in the northern winter, which the plain angle leaves out.
    sun_longitude = angle + 0.0334 * (np.sin(angle + 1.345) - np.sin(1.345))
    declination = np.arcsin(np.sin(np.radians(23.44)) * np.sin(sun_longitude))
    after_noon = (seconds / HOUR + longitude / 15 + fast_minutes / 60) % 24 - 12
    phi = np.radians(latitude)
    cosine = (np.sin(np.radians(-0.833)) - np.sin(phi) * np.sin(declination)) / (
        np.cos(phi) * np.cos(declination)
    )
    return after_noon, np.arccos(cosine) * 12 / np.pi


def is_day(seconds: np.ndarray, latitude: np.ndarray, longitude: np.ndarray) -> np.ndarray:
    after_noon, half_day = solar_clock(seconds, latitude, longitude)
    return np.abs(after_noon) < half_day


def sail(
    latitude: np.ndarray,
    longitude: np.ndarray,
    miles: np.ndarray,
    heading: np.ndarray,
    turn: np.ndarray | float = 0.0,
) -> tuple[np.ndarray, np.ndarray]:
    """The end of an arc of so many nautical miles, in which the heading changes by `turn`."""
    chord = miles * np.sinc(turn / (2 * np.pi)) / 60
    bearing = heading + turn / 2
    return (
        latitude + chord * np.cos(bearing),
        longitude + chord * np.sin(bearing) / np.cos(np.radians(latitude)),
    )


def course(
    latitude: np.ndarray, longitude: np.ndarray, to_latitude: np.ndarray, to_longitude: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Nautical miles and heading to a point."""
    north, east = to_latitude - latitude, (to_longitude - longitude) * np.cos(np.radians(latitude))
    return 60 * np.hypot(north, east), np.arctan2(east, north)
