"""A model's DuckDB SQL as Spark SQL with the same meaning.

sqlglot turns some constructs into Spark SQL that runs and gives another answer. So only constructs
known to agree are translated, a few are rewritten until they agree, and the rest are refused.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import sqlglot
from sqlglot import exp

from shrimpdb.errors import DataError

_CLAUSES = (
    *(exp.Select, exp.From, exp.Join, exp.Where, exp.Group, exp.Having, exp.With, exp.CTE),
    *(exp.Union, exp.Subquery, exp.Table, exp.TableAlias, exp.Alias, exp.Column, exp.Identifier),
    *(exp.Star, exp.Distinct, exp.Window, exp.WindowSpec, exp.Order, exp.Ordered, exp.Paren),
)
_OPERATORS = (
    *(exp.Literal, exp.Null, exp.Boolean, exp.DataType, exp.Cast, exp.Case, exp.If),
    *(exp.Add, exp.Sub, exp.Mul, exp.Div, exp.Mod, exp.Neg, exp.And, exp.Or, exp.Not),
    *(exp.EQ, exp.NEQ, exp.LT, exp.LTE, exp.GT, exp.GTE, exp.Is, exp.In, exp.Between),
)
_FUNCTIONS = (
    *(exp.Abs, exp.Floor, exp.Ceil, exp.Sqrt, exp.Pow, exp.Cos, exp.Sin, exp.Radians),
    *(exp.Coalesce, exp.Nullif, exp.Greatest, exp.Least, exp.TimeToUnix, exp.UnixToTime),
    *(exp.Count, exp.Sum, exp.Avg, exp.Min, exp.Max, exp.ArgMin, exp.ArgMax),
    *(exp.Lag, exp.Lead, exp.RowNumber),
)
_WHOLE_TYPES = (exp.DataType.Type.INT, exp.DataType.Type.BIGINT)
_CAST_TYPES = (*_WHOLE_TYPES, exp.DataType.Type.DOUBLE, exp.DataType.Type.DATE)


@dataclass(frozen=True)
class Macro:
    parameters: Sequence[str]
    body: str


def view_name(table: str) -> str:
    """What `schema.table` is called in Spark, whose temporary views have no schema."""
    return table.replace(".", "__")


def to_spark(sql: str, macros: Mapping[str, Macro], source: str) -> str:
    query = _expand_macros(sqlglot.parse_one(sql, read="duckdb"), macros)
    for node in query.walk():
        if not _is_safe(node):
            shown = node.sql("duckdb", comments=False)[:80]
            raise DataError(
                f"{source} cannot run on Spark, which may give another answer for: {shown}\n"
                "  Write that part with the constructs in docs/spark.md, or use --engine duckdb."
            )
    # Children come first, so that each rewrite copies parts that are already rewritten.
    for node in reversed(list(query.bfs())):
        if (rewritten := _rewrite(node)) is not node:
            node.replace(rewritten)
    return query.sql("spark", identify=True, comments=False)


def _expand_macros(tree: exp.Expr, macros: Mapping[str, Macro]) -> exp.Expr:
    for call in reversed(list(tree.find_all(exp.Anonymous))):
        macro = macros.get(call.name.lower())
        if macro is None or len(call.expressions) != len(macro.parameters):
            continue
        arguments = dict(zip(macro.parameters, call.expressions, strict=True))
        body = _expand_macros(exp.paren(sqlglot.parse_one(macro.body, read="duckdb")), macros)
        for column in list(body.find_all(exp.Column)):
            if column.name in arguments:
                column.replace(exp.paren(arguments[column.name]))
        call.replace(body)
    return tree


def _is_safe(node: exp.Expr) -> bool:
    match node:
        case exp.Join():
            return not node.method
        case exp.Union():
            return not node.args.get("by_name")
        case exp.Distinct():
            return not node.args.get("on")
        case exp.Star():
            return not any(node.args.values())
        case exp.DataType():
            return node.this in _CAST_TYPES
        case exp.Sub() | exp.Add() if any(_is_time(side) for side in (node.left, node.right)):
            return False
    return type(node) in (*_CLAUSES, *_OPERATORS, *_FUNCTIONS)


def _is_time(node: exp.Expr) -> bool:
    """Whether this is plainly a date or a time, whose differences have other types in Spark."""
    node = node.unnest()
    if isinstance(node, exp.Cast):
        return node.to.this == exp.DataType.Type.DATE
    return isinstance(node, exp.UnixToTime) or (
        isinstance(node, exp.Column) and node.name.lower().endswith(("time", "date"))
    )


def _rewrite(node: exp.Expr) -> exp.Expr:
    match node:
        case exp.Table() if node.db:
            name = view_name(f"{node.db}.{node.name}".lower())
            return exp.table_(name, alias=node.alias or node.name)
        case exp.Literal() if node.is_number and not node.is_int:
            # Spark would take a decimal, and round quotients of decimals to six places.
            return exp.cast(exp.Literal.string(node.name), "DOUBLE")
        case exp.Cast() if node.to.this in _WHOLE_TYPES:
            # DuckDB rounds half to even, where Spark cuts off the fraction.
            return exp.Cast(this=_call("bround", node.this), to=node.to.copy())
        case exp.Window() if isinstance(node.parent, exp.Sub):
            # Spark would read `OVER track - x` as a window whose name has a hyphen.
            return exp.paren(node)
        case exp.TimeToUnix():
            # sqlglot's choice drops the fraction of a second.
            microseconds = _call("unix_micros", node.this)
            return exp.paren(exp.Div(this=microseconds, expression=exp.Literal.number(1_000_000)))
        case exp.ArgMin() | exp.ArgMax():
            # DuckDB passes over rows whose value is NULL; Spark, only those whose key is.
            key = exp.case().when(node.this.is_(exp.null()).not_(), node.expression)
            return _call("min_by" if isinstance(node, exp.ArgMin) else "max_by", node.this, key)
    return node


def _call(name: str, *arguments: exp.Expr) -> exp.Expr:
    return exp.Anonymous(this=name, expressions=[argument.copy() for argument in arguments])
