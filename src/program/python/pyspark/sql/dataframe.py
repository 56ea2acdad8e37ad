"""The calls that make one DataFrame of another. Each is one step in the journal."""

from __future__ import annotations

import random
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import reduce
from typing import Any, Self

from engine.calls import all_recorded
from engine.frames import Dealt
from engine.hashing import portable_hash
from engine.layouts import coalesced
from pyspark._lacking import Lacking, lacking, not_available
from pyspark.errors import IllegalArgumentException, explained, wrong_type
from pyspark.sql import _grouping, _joins
from pyspark.sql._casts import BOOLEAN, NUMBERS
from pyspark.sql._compiler import key_function
from pyspark.sql._frame_core import FrameCore
from pyspark.sql._parser import parse_column
from pyspark.sql._resolver import called, required, resolver_of
from pyspark.sql._selecting import order_by, select, where
from pyspark.sql._table import Table, derived, project, shuffled
from pyspark.sql._terms import Expr, Order, Term, cast, constant, identities, named, row_of
from pyspark.sql._typing import call
from pyspark.sql.column import Column, column_expr, flat, name_expr
from pyspark.sql.group import GroupedData

__all__ = ["DataFrame"]


def names_in(subset: str | Sequence[str]) -> Sequence[str]:
    return [subset] if isinstance(subset, str) else subset


def table_of(other: Any) -> Table:
    if not isinstance(other, DataFrame):
        error = AttributeError(f"'{type(other).__name__}' object has no attribute '_jdf'")
        raise explained(error, "The other side must be a DataFrame too.")
    return other._table


@all_recorded(but="hint transform groupBy groupby agg")
class DataFrame(FrameCore):
    def _column(self, name: str) -> Term:
        return resolver_of(self._table).term(name_expr(name))

    def __getitem__(self, item: Any) -> Any:
        if isinstance(item, Column | list | tuple):
            return self.filter(item) if isinstance(item, Column) else self.select(*item)
        if not isinstance(item, str | int):
            raise wrong_type(
                "NOT_COLUMN_OR_FLOAT_OR_INT_OR_LIST_OR_STR", "item", "a column, list or name", item
            )
        name = f"`{self.columns[item]}`" if isinstance(item, int) else item
        if name == "*":
            columns = (Expr("bound", detail=(each, self._table)) for each in self._table.columns)
            return Column(Expr("star", tuple(columns), ()))
        term = self._column(name)
        return Column(Expr("bound", detail=(term, self._table)) if term.kind == "column" else name_expr(name))

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_") or name not in self.columns:
            lacking(DataFrame, name)
        return self[name]

    def select(self, *cols: Any) -> Self:
        return self._like(select(self._table, resolver_of(self._table).outputs(map(column_expr, flat(cols)))))

    def selectExpr(self, *expr: Any) -> Self:
        return self.select([Column(parse_column(each)) for each in flat(expr)])

    def filter(self, condition: Column | str) -> Self:
        if not isinstance(condition, Column | str):
            sentence = 'Write the column as col("a"). A function of rows works only on .rdd.'
            raise wrong_type("NOT_COLUMN_OR_STR", "condition", "a Column or str", condition, sentence)
        expr = parse_column(condition) if isinstance(condition, str) else condition._expr
        return self._like(where(self._table, resolver_of(self._table, looks_beneath=True).term(expr)))

    def withColumns(self, *colsMap: dict[str, Column]) -> Self:
        terms = list(self._table.columns)
        for name, column in colsMap[0].items():
            if not isinstance(column, Column):
                raise wrong_type("NOT_COLUMN", "col", "a Column", column, "Wrap a plain value in lit().")
            term, old = named(resolver_of(self._table).term(column._expr), name), called(terms, name)
            terms = [term if each in old else each for each in terms] if old else [*terms, term]
        return self._like(select(self._table, terms))

    def withColumn(self, colName: str, col: Column) -> Self:
        return self.withColumns({colName: col})

    def withColumnRenamed(self, existing: str, new: str) -> Self:
        columns = self._table.columns
        old = called(columns, existing)
        return self._like(
            project(self._table, [named(each, new) if each in old else each for each in columns])
        )

    def withColumnsRenamed(self, colsMap: dict[str, str]) -> Self:
        return reduce(lambda frame, names: frame.withColumnRenamed(*names), colsMap.items(), self.select("*"))

    def toDF(self, *cols: str) -> Self:
        if not all(isinstance(name, str) for name in cols):
            raise wrong_type("NOT_LIST_OF_STR", "cols", "a list[str]", cols[0], "Give the names one by one.")
        if len(cols) != len(self.columns):
            raise IllegalArgumentException(
                "requirement failed: The number of columns doesn't match.\n"
                f"Old column names ({len(self.columns)}): {', '.join(self.columns)}\n"
                f"New column names ({len(cols)}): {', '.join(cols)}",
                "toDF needs one name for each column. If a file gave too few, check its separator.",
            )
        return self._like(project(self._table, list(map(named, self._table.columns, cols))))

    def drop(self, *cols: Column | str) -> Self:
        columns, dropped = self._table.columns, set()
        for each in cols:
            expr = column_expr(each)
            if isinstance(each, str):
                dropped |= identities(called(columns, each))
            elif expr.op == "bound":
                dropped.add(expr.detail[0].value)
            elif expr.op == "name" and called(columns, expr.detail[-1], *expr.detail[-2:-1]):
                dropped.add(resolver_of(self._table).term(expr).value)
        return self._like(project(self._table, [each for each in columns if each.value not in dropped]))

    def alias(self, alias: str) -> Self:
        columns = [replace(column, qualifier=alias) for column in self._table.columns]
        return self._like(Table(columns, self._table.dataset, [self._table]))

    def hint(self, name: str, *parameters: Any) -> Self:
        return self

    def transform(self, func: Callable[..., Self], *args: Any, **kwargs: Any) -> Self:
        return func(self, *args, **kwargs)

    def dropna(
        self, how: str = "any", thresh: int | None = None, subset: str | Sequence[str] | None = None
    ) -> Self:
        columns = self._table.columns if subset is None else list(map(self._column, names_in(subset)))
        least = thresh if thresh is not None else len(columns) if how == "any" else 1
        code = f"sum(x is not None and x == x for x in {{0}}) >= {int(least)}"
        return self._like(where(self._table, Term("lenient", "", BOOLEAN, False, code, (row_of(columns),))))

    def fillna(self, value: Any, subset: str | Sequence[str] | None = None) -> Self:
        columns = self._table.columns
        if isinstance(value, dict):
            fillers = {self._column(name).value: constant(each) for name, each in value.items()}
        else:
            filler = constant(float(value) if type(value) is int else value)
            chosen = columns if subset is None else map(self._column, names_in(subset))
            kinds = NUMBERS if filler.type in NUMBERS else [filler.type]
            fillers = {column.value: filler for column in chosen if column.type in kinds}
        terms = [
            named(call("coalesce", each, cast(fillers[each.value], each.type)), each.title)
            if each.value in fillers
            else each
            for each in columns
        ]
        return self._like(project(self._table, terms))

    @property
    def na(self) -> DataFrameNaFunctions:
        return DataFrameNaFunctions(self)

    def sample(self, withReplacement: Any = None, fraction: Any = None, seed: int | None = None) -> Self:
        if isinstance(withReplacement, float):
            return self.sample(False, withReplacement, fraction if seed is None else seed)
        if withReplacement:
            raise not_available("DataFrame.sample with replacement")

        def draw(split: int, rows: Any) -> list[Any]:
            dice = random.Random((seed or 0) + split)
            return [row for row in rows if dice.random() < fraction]

        return self._like(self._table.same_columns(derived(self._table.dataset, draw)))

    def groupBy(self, *cols: Any) -> GroupedData:
        return GroupedData(self, list(map(column_expr, flat(cols))))

    def agg(self, *exprs: Any) -> DataFrame:
        return self.groupBy().agg(*exprs)

    def distinct(self) -> Self:
        return self._like(_grouping.deduplicate(self._table, self._table.columns))

    def dropDuplicates(self, subset: Sequence[str] | None = None) -> Self:
        if isinstance(subset, str):
            raise wrong_type(
                "NOT_LIST_OR_TUPLE", "subset", "a list or tuple", subset, "Put the name in a list."
            )
        keys: list[Term] = []
        for name in dict.fromkeys(subset or ()):
            keys += required(self._table, name, f"At this point the DataFrame has no column called {name}.")
        return self._like(_grouping.deduplicate(self._table, self._table.columns if subset is None else keys))

    def _sorted(self, cols: tuple[Any, ...], ascending: Any, whole: bool) -> Self:
        exprs = list(map(column_expr, flat(cols)))
        ways = ascending if isinstance(ascending, list) else [ascending] * len(exprs)
        ordering = resolver_of(self._table, looks_beneath=True).ordering(exprs)
        turned = [
            (term, order if up else Order(True, False))
            for (term, order), up in zip(ordering, ways, strict=False)
        ]
        return self._like(order_by(self._table, turned, whole))

    def orderBy(self, *cols: Any, **kwargs: Any) -> Self:
        return self._sorted(cols, kwargs.get("ascending", True), whole=True)

    def sortWithinPartitions(self, *cols: Any, **kwargs: Any) -> Self:
        return self._sorted(cols, kwargs.get("ascending", True), whole=False)

    def limit(self, num: int) -> Self:
        return self._like(_grouping.limit(self._table, num))

    def repartition(self, numPartitions: Any, *cols: Any) -> Self:
        table, has_number = self._table, isinstance(numPartitions, int)
        keys = resolver_of(table).outputs(
            map(column_expr, flat(cols if has_number else (numPartitions, *cols)))
        )
        key = key_function(table.columns, keys)
        dataset = Dealt(
            shuffled(None, (table, keys)),
            positive(numPartitions) if has_number else 1,
            (lambda row: portable_hash(key(row))) if keys else None,
        )
        return self._like(table.same_columns(dataset, keys))

    def coalesce(self, numPartitions: int) -> Self:
        return self._like(self._table.same_columns(coalesced(self._table.dataset, positive(numPartitions))))

    def join(self, other: DataFrame, on: Any = None, how: str | None = None) -> Self:
        given = on if isinstance(on, list) else [] if on is None else [on]
        if given and isinstance(given[0], str):
            return self._like(_joins.join_using(how or "inner", self._table, table_of(other), given))
        assert all(isinstance(each, Column) for each in given), "on should be Column or list of Column"
        condition = reduce(Column.__and__, given)._expr if given else None
        return self._like(_joins.join_on(how or "inner", self._table, table_of(other), condition))

    def crossJoin(self, other: DataFrame) -> Self:
        return self.join(other)

    def union(self, other: DataFrame) -> Self:
        return self._like(_joins.union(self._table, table_of(other)))

    def unionByName(self, other: DataFrame, allowMissingColumns: bool = False) -> Self:
        return self._like(_joins.union_by_name(self._table, table_of(other), allowMissingColumns))

    def subtract(self, other: DataFrame) -> Self:
        return self._like(_joins.compare(self._table, table_of(other), wanted=False, keeps_repeats=False))

    def exceptAll(self, other: DataFrame) -> Self:
        return self._like(_joins.compare(self._table, table_of(other), wanted=False, keeps_repeats=True))

    def intersect(self, other: DataFrame) -> Self:
        return self._like(_joins.compare(self._table, table_of(other), wanted=True, keeps_repeats=False))

    def intersectAll(self, other: DataFrame) -> Self:
        return self._like(_joins.compare(self._table, table_of(other), wanted=True, keeps_repeats=True))

    where, groupby, sort, unionAll, drop_duplicates = filter, groupBy, orderBy, union, dropDuplicates


def positive(partitions: int) -> int:
    if partitions < 1:
        raise IllegalArgumentException(
            f"requirement failed: Number of partitions ({partitions}) must be positive."
        )
    return partitions


class DataFrameNaFunctions(Lacking):
    def __init__(self, df: DataFrame) -> None:
        self.drop, self.fill = df.dropna, df.fillna
