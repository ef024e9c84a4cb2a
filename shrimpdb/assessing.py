"""The assessment's own operations: its checks on request, and its export to Stock Synthesis."""

from __future__ import annotations

from collections.abc import Mapping
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

from shrimpdb.errors import DataError, FitError, UsageError
from shrimpdb.store.quoting import qualified

if TYPE_CHECKING:
    from shrimpdb.project import Project

# Each check, and the table that sums it up.
CHECKS = {
    "retrospective": "assessment.mohns_rho",
    "jitter": "assessment.jitter",
    "profile": "assessment.profile",
    "sensitivity": "assessment.sensitivity",
    "projection": "assessment.projection",
}


def assess(
    project: Project,
    *checks: str,
    f: float | None = None,
    config: str | PathLike[str] | None = None,
    set: Mapping[str, Any] | None = None,
) -> list[str]:
    """Build the assessment and the named checks, or all of them. Gives the tables to look at.

    `f` is the fishing mortality of the projection, and asks for one.
    """
    if unknown := [check for check in checks if check not in (*CHECKS, "all")]:
        raise UsageError(f"there is no check {unknown[0]}. Choose from {', '.join(CHECKS)} or all.")
    asked = {*checks, *(["projection"] if f is not None else [])}
    chosen = [check for check in CHECKS if check in asked or "all" in asked]
    overrides = {**(set or {}), **{f"diagnostics.{check}": True for check in chosen}}
    if f is not None:
        overrides["diagnostics.projection_f"] = f
    project.build("assessment.annual", "assessment", config=config, set=overrides)
    with project.connect() as connection:
        [(reason,)] = connection.table("assessment.fit").select("reason").fetchall()
    if reason:
        raise DataError(f"the assessment has no results: {reason}.")
    return [CHECKS[check] for check in chosen] or ["assessment.annual"]


def export_ss3(project: Project, folder: str | PathLike[str]) -> list[Path]:
    """Write the built assessment as Stock Synthesis input files, starting at its estimates."""
    from shrimpdb.ss3.export import HEADING, ss3_files

    status = project.status()
    annual = next(result for result in status.results if result.table == "assessment.annual")
    if annual.lacks:
        raise DataError(f"there is no assessment to export: it lacks {annual.lacks}.")
    if annual.state != "built":
        raise DataError("the assessment is not up to date. Run `shrimpdb build`, then export it.")
    settings = project.settings().section("assessment")
    with project.connect() as connection:
        try:
            files = ss3_files(
                lambda table: connection.execute(f"FROM {qualified(table)} ORDER BY ALL").df(),
                settings,
                project.console.warn,
            )
        except FitError as error:
            raise DataError(f"there is no assessment to export: {error}.") from error
    paths = [Path(folder) / name for name in files]
    try:
        for path in paths:
            if path.exists() and HEADING.encode() not in path.read_bytes()[:100]:
                raise UsageError(f"{path} was not written by shrimpdb. Name another folder.")
        Path(folder).mkdir(parents=True, exist_ok=True)
        for path, lines in zip(paths, files.values(), strict=True):
            path.write_text("\n".join(lines) + "\n", encoding="utf-8")
    except OSError as error:
        raise UsageError(f"{error.filename} cannot be written: {error.strerror}.") from error
    return paths
