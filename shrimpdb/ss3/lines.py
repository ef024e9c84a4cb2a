"""What the Stock Synthesis files have in common."""

FIRST_YEAR = 1001
LAST_PHASE = 10


def line(*values: float | str, note: str = "") -> str:
    """Numbers keep every digit: rounding the estimates to six moves the stock by 0.5%."""
    words = [v if isinstance(v, str) else repr(float(v)).removesuffix(".0") for v in values]
    return " ".join([*words, *(["#", *note.split()] if note else [])])


def end_of_list(n_columns: int) -> str:
    return line(-9999, *[0] * (n_columns - 1))
