"""What the open database holds."""

from typing import Any

from duckdb import DuckDBPyConnection


def relations(connection: DuckDBPyConnection) -> dict[str, str]:
    """`schema.name`, in lower case, of each table and view, with its kind: TABLE or VIEW."""
    rows = connection.execute(
        """
        SELECT lower(schema_name || '.' || table_name), 'TABLE' FROM duckdb_tables()
        WHERE database_name = current_database()
        UNION ALL
        SELECT lower(schema_name || '.' || view_name), 'VIEW' FROM duckdb_views()
        WHERE database_name = current_database()
        """
    ).fetchall()
    return dict(rows)


def table_comments(connection: DuckDBPyConnection) -> dict[str, str | None]:
    rows = connection.execute(
        """
        SELECT lower(schema_name || '.' || table_name), comment FROM duckdb_tables()
        WHERE database_name = current_database()
        UNION ALL
        SELECT lower(schema_name || '.' || view_name), comment FROM duckdb_views()
        WHERE database_name = current_database()
        """
    ).fetchall()
    return dict(rows)


def column_comments(connection: DuckDBPyConnection) -> dict[str, dict[str, str | None]]:
    """The columns of each table and view, in order, with their comments."""
    rows = connection.execute(
        """
        SELECT lower(schema_name || '.' || table_name), column_name, comment FROM duckdb_columns()
        WHERE database_name = current_database() ORDER BY column_index
        """
    ).fetchall()
    tables: dict[str, dict[str, str | None]] = {}
    for table, column, comment in rows:
        tables.setdefault(table, {})[column] = comment
    return tables


def records(connection: DuckDBPyConnection, sql: str) -> list[dict[str, Any]]:
    """The rows of a query, each as a dict."""
    result = connection.execute(sql)
    names = [column[0] for column in result.description]
    return [dict(zip(names, row, strict=True)) for row in result.fetchall()]
