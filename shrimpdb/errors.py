"""The errors that a user can cause, each with its exit status."""


class ShrimpdbError(Exception):
    """A problem whose message is complete: it is printed with no traceback."""

    exit_status = 1


class DataError(ShrimpdbError):
    """Bad data, a failed audit, or a database that cannot be used."""


class UsageError(ShrimpdbError):
    """A wrong command, argument or setting."""

    exit_status = 2


class FitError(Exception):
    """A fit cannot be made from these data. The message is the reason."""
