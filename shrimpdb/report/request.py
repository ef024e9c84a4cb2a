"""Which report is wanted: the [report] settings and the command's options."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, fields
from pathlib import Path
from typing import Any


@dataclass(frozen=True)
class Request:
    title: str = "Shrimp fishery report"
    authors: Sequence[str] = ()
    logo: str | Path | None = None
    templates: str | Path | None = None
    omit: Sequence[str] = ()
    species: Sequence[str] = ()
    max_table_rows: int = 60
    min_contributors: int = 3
    withhold_unchecked: bool = False
    simulated: bool = False
    year: int | None = None
    internal: bool = False
    only: str | None = None

    @classmethod
    def of(cls, settings: Mapping[str, Any], **options: Any) -> "Request":
        names = {field.name for field in fields(cls)}
        given = {k: v for k, v in settings.items() if k in names and v is not None}
        return cls(**given | options)

    @property
    def marks(self) -> list[str]:
        """What every page and download must say."""
        wanted = {
            "INTERNAL: confidential data, not for release": self.internal,
            "Simulated data: not a real fishery": self.simulated,
        }
        return [mark for mark, is_wanted in wanted.items() if is_wanted]

    @property
    def stamp(self) -> str:
        """The marks in short, for the corner of a figure."""
        return ", ".join(mark.partition(":")[0] for mark in self.marks)
