"""Units that a header or a mapping may name, and the factors between them."""

from shrimpdb.ingest.names import letters

# Each unit's names, and its size. The foot, fathom and pound are exact by definition.
_SIZES = {
    "length": {
        "mm millimetres millimeters": 0.001,
        "cm centimetres centimeters": 0.01,
        "inches inch": 0.0254,
        "ft feet foot": 0.3048,
        "m metres meters metre meter": 1.0,
        "fm fathoms fathom fath": 1.8288,
    },
    "mass": {
        "g grams": 0.001,
        "lb lbs pounds": 0.45359237,
        "kg kilograms kilos": 1.0,
        "t mt tonnes": 1000.0,
    },
    "time": {
        "seconds sec": 1.0,
        "minutes min mins": 60.0,
        "hours h hr hrs": 3600.0,
        "days": 86400.0,
        "months": 86400 * 365.25 / 12,
        "years yr": 86400 * 365.25,
    },
    "angle": {"degrees deg degreeseast degreesnorth": 1.0, "degreeswest degreessouth": -1.0},
}
UNITS = {
    name: (dimension, size)
    for dimension, sizes in _SIZES.items()
    for names, size in sizes.items()
    for name in names.split()
}


def factor(source: str, target: str) -> float | None:
    """What turns a value in `source` into one in `target`; None if nothing does."""
    given, wanted = UNITS.get(letters(source)), UNITS.get(letters(target))
    return given[1] / wanted[1] if given and wanted and given[0] == wanted[0] else None
