"""Expressions. An `Expr` is one as it was written; a `Term` is one whose columns and types are known."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import count
from typing import Any, Literal, NamedTuple

from engine.records import Remembered, unchanged
from pyspark._lacking import not_available
from pyspark.errors import Py4JJavaError, refused
from pyspark.sql import types as t
from pyspark.sql._casts import BOOLEAN, DOUBLE, INT, LONG, NULL, TEXT, caster, may_fail, text_of, wrapped

IDENTITIES = count(1)

# "strict" gives null if any argument is null, and "lenient" sees to nulls itself.
Kind = Literal[
    "column", "constant", "alias", "strict", "lenient", "aggregate", "ranking", "window", "generator"
]


class Expr(NamedTuple):
    # A row of the table of functions, or one of the forms that `_resolver` has a method for.
    op: str
    args: tuple[Expr, ...] = ()
    detail: Any = None


class Order(NamedTuple):
    descending: bool
    nulls_first: bool

    def __str__(self) -> str:
        return f"{'DESC' if self.descending else 'ASC'} NULLS {'FIRST' if self.nulls_first else 'LAST'}"


class Frame(NamedTuple):
    """The rows of a window that a function sees. None is unbounded, and 0 the current row."""

    by_rows: bool
    start: int | None
    end: int | None


@dataclass(frozen=True, eq=False)
class Term:
    kind: Kind
    title: str
    type: t.DataType
    nullable: bool
    # Python, in which {0} is the first argument, {all} is all of them, and {t} and {u} are spare variables.
    code: str = ""
    args: tuple[Term, ...] = ()
    # A column's identity, a constant's value, or what a window or an aggregate needs beside its code.
    value: Any = None
    # For a column: its table's alias, and each identity that it lost in a self-join, with that join's side.
    qualifier: str = ""
    former: tuple[tuple[int, Any], ...] = ()

    def walk(self, stops_at: Kind | None = None) -> Iterator[Term]:
        yield self
        for arg in () if self.kind == stops_at else self.args:
            yield from arg.walk(stops_at)

    def has(self, kind: Kind) -> bool:
        return any(each.kind == kind for each in self.walk())

    def rewritten(self, change: Callable[[Term], Term | None]) -> Term:
        return change(self) or replace(self, args=tuple(arg.rewritten(change) for arg in self.args))

    @property
    def text(self) -> str:
        """As it is written within another's title."""
        if self.kind == "alias":
            return f"{self.args[0].text} AS {self.title}"
        return f"{self.qualifier}.{self.title}" if self.kind == "column" and self.qualifier else self.title


def new_column(name: str, kind: t.DataType, nullable: bool) -> Term:
    return Term("column", name, kind, nullable, value=next(IDENTITIES))


def columns_of(schema: t.StructType) -> list[Term]:
    return [new_column(field.name, field.dataType, field.nullable) for field in schema]


def schema_of(terms: Iterable[Term]) -> t.StructType:
    return t.StructType(t.StructField(term.title, term.type, term.nullable) for term in terms)


def identities(terms: Iterable[Term]) -> set[int]:
    return {each.value for term in terms for each in term.walk() if each.kind == "column"}


def named(term: Term, name: str) -> Term:
    return Term(
        "alias", name, term.type, term.nullable, "{0}", (term.args[0] if term.kind == "alias" else term,)
    )


def helper(value: Any) -> Term:
    """A Python object that the code of a term needs."""
    return Term("constant", "", NULL, False, value=value)


def constant(value: Any) -> Term:
    kinds = {type(None): NULL, bool: BOOLEAN, float: DOUBLE, str: TEXT}
    if type(value) is int and value == wrapped(64, value):
        kinds[int] = INT if value == wrapped(32, value) else LONG
    if isinstance(value, list | tuple | set | dict):
        raise Py4JJavaError(
            f"[UNSUPPORTED_FEATURE.LITERAL_TYPE] The feature is not supported: Literal for '{value}'.",
            f"A {type(value).__name__} cannot stand where one value is wanted.",
        )
    if type(value) not in kinds:
        raise not_available(f"A literal of type {type(value).__name__}")
    kind = kinds[type(value)]
    return Term("constant", text_of(value, kind, "NULL"), kind, value is None, value=value)


def sql_name(kind: t.DataType) -> str:
    return kind.simpleString().upper()


def cast(term: Term, kind: t.DataType) -> Term:
    """It keeps its title, as Spark's implicit casts do."""
    if term.type == kind:
        return term
    convert = caster(term.type, kind)
    if not convert:
        raise refused(
            "DATATYPE_MISMATCH.CAST_WITHOUT_SUGGESTION",
            f'Cannot resolve "{term.text}" due to data type mismatch: '
            f'cannot cast "{sql_name(term.type)}" to "{sql_name(kind)}".',
            "Spark has no way to turn the one type into the other.",
        )
    if convert is unchanged:
        return Term("lenient", term.text, kind, term.nullable, "{0}", (term,))
    nullable = term.nullable or may_fail(term.type, kind)
    if term.type == TEXT:
        return Term("strict", term.text, kind, nullable, "{1}[{0}]", (term, helper(Remembered(convert))))
    return Term("strict", term.text, kind, nullable, "{1}({0})", (term, helper(convert)))


def row_of(terms: Sequence[Term]) -> Term:
    return Term("lenient", "", NULL, False, "({all},)" if terms else "()", tuple(terms))


def key_of(terms: Sequence[Term]) -> Term:
    return terms[0] if len(terms) == 1 else row_of(terms)
