"""Names as people write them: headers, file names and labels."""

import difflib
import re
import unicodedata
from collections.abc import Iterable


def snake_case(header: str) -> str:
    """`Depth Zone`, `DepthZone` and `depth.zone` all give `depth_zone`."""
    text = unicodedata.normalize("NFKC", header)
    text = re.sub(r"(?<=[a-z])(?=[A-Z])", "_", text)
    return "_".join(re.findall(r"[^\W_]+", text.lower()))


def letters(name: str) -> str:
    """What is left of a name without its case, spaces and punctuation."""
    return snake_case(name).replace("_", "")


def spelling_key(label: str) -> str:
    """What the spellings of one label share. A space between two digits counts."""
    return re.sub(r"(?<!\d) | (?!\d)", "", label.casefold())


def suggestion(name: str, known: Iterable[str], cutoff: float = 0.6) -> str:
    close = difflib.get_close_matches(name, list(known), n=1, cutoff=cutoff)
    return f" Did you mean {close[0]}?" if close else ""


def shown(value: object, width: int = 60) -> str:
    """A user's value, quoted, short and safe to print."""
    text = "".join(c if c.isprintable() else repr(c)[1:-1] for c in str(value)[: width + 1])
    return f'"{text}"' if len(text) <= width else f'"{text[:width]}..."'


def counted(number: int, noun: str = "row") -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"
