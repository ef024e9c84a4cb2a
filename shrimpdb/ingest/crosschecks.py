"""The checks that span files and tables, in the order in which they must run."""

from collections.abc import Iterator

from duckdb import DuckDBPyConnection

from shrimpdb.console import Console
from shrimpdb.ingest import integrity
from shrimpdb.ingest.catalog import SOURCE_COLUMNS, sql_name
from shrimpdb.ingest.declarations import InputTable, declaration, input_tables
from shrimpdb.ingest.names import counted
from shrimpdb.ingest.overlaps import find_overlaps
from shrimpdb.ingest.plausibility import Doubt, depth_doubts, join_doubts
from shrimpdb.ingest.problems import Problems
from shrimpdb.ingest.spellings import unify_spellings
from shrimpdb.store.quoting import identifier, literal

# Two files that share this much of the smaller one's rows are versions of one file.
MOST_ROWS = 0.5


def check_across_files(
    connection: DuckDBPyConnection,
    console: Console,
    changed: set[str],
    problems: Problems,
    skip_bad: bool,
    must_be_new: set[tuple[str, str]],
) -> list[tuple[str, Doubt]]:
    """Add to the problems, and return the warnings, each with its source.

    `must_be_new` has the table and name of each file that may not repeat another's rows.
    """
    changed = changed | unify_spellings(connection, console)
    loaded = {
        name for (name,) in connection.execute("SELECT table_name FROM meta.files").fetchall()
    }
    undeclared = [declaration(name) for name in sorted(changed - set(input_tables()))]
    found = []
    for table in integrity.parents_first() + undeclared:
        parents = [name for name in table.references if {name, table.name} & changed]
        if table.name not in changed and not parents:
            continue
        source = f"load:{table.name}"
        connection.execute(f"DELETE FROM meta.warnings WHERE source = {literal(source)}")
        if table.name not in loaded:
            continue
        doubts = list(_repeated_rows(connection, table, problems, must_be_new))
        has_bad_rows = False
        if table.key and table.name in changed:
            has_bad_rows = integrity.check_key(connection, table, problems)
        for parent in table.references:
            if parent in problems.refused_tables:
                continue
            if parent in loaded:
                has_bad_rows |= integrity.check_reference(
                    connection, table, parent, problems, skip_bad
                )
            else:
                doubts.append(
                    Doubt(f"{table.name} has rows, and {parent}, which they refer to, has none.")
                )
        if has_bad_rows and skip_bad:
            integrity.remove_bad_rows(connection, table.name)
            changed.add(table.name)
        found += [(source, doubt) for doubt in doubts]
    connection.execute("DELETE FROM meta.warnings WHERE source = 'load'")
    doubts = list(join_doubts(connection))
    if "depth_grid" in loaded:
        for name in sorted(loaded & {"observer_tows", "vessel_pings"}):
            doubts += depth_doubts(connection, name)
    return found + [("load", doubt) for doubt in doubts]


def _repeated_rows(
    connection: DuckDBPyConnection,
    table: InputTable,
    problems: Problems,
    must_be_new: set[tuple[str, str]],
) -> Iterator[Doubt]:
    if table.key:
        return
    overlaps = find_overlaps(connection, table)
    for one in overlaps:
        both = f"{one.first} and {one.second} hold the same rows"
        example = f"row {one.first_row} of the first is row {one.second_row} of the second"
        is_judged = must_be_new & {(table.name, one.first), (table.name, one.second)}
        if is_judged and one.share >= (1 if table.repeats_dropped else MOST_ROWS):
            problems.refuse(
                table.name,
                f"{both}: {one.share:.0%} of the smaller file ({example}).\n"
                f"  Load only one of them; shrimpdb unload {table.name} FILE takes one out. "
                "If they really are different records, set load.allow_repeated_rows=true.",
            )
        else:
            fate = "counts once" if table.repeats_dropped else "counts twice"
            shared = f"{one.first} and {one.second} share {counted(one.n_shared)}"
            yield Doubt(f"{shared}, and each such row {fate}.", example)
    if table.amounts and not overlaps:
        yield from _rows_alike(connection, table)


def _rows_alike(connection: DuckDBPyConnection, table: InputTable) -> Iterator[Doubt]:
    unlike = ", ".join(map(identifier, [*table.amounts, *SOURCE_COLUMNS]))
    place = "source_file || ' row ' || source_row"
    for (places,) in connection.execute(
        f"SELECT _places FROM (SELECT * EXCLUDE ({unlike}), "
        f"list({place} ORDER BY source_file, source_row) AS _places FROM {sql_name(table.name)} "
        "GROUP BY ALL HAVING count(*) > 1) ORDER BY 1 LIMIT 1"
    ).fetchall():
        yield Doubt(
            f"some rows of {table.name} differ only in {table.amounts[0]}, or not at all, and are "
            "added up. If one corrects or repeats another, take it out.",
            " and ".join(places[:2]),
        )
