from __future__ import annotations

from typing import TYPE_CHECKING, Any

from engine.calls import recorded
from engine.journal import program_line
from pyspark._lacking import Lacking
from pyspark.errors import AnalysisException
from pyspark.sql._parser import function_expr
from pyspark.sql._resolver import resolver_of
from pyspark.sql._selecting import select
from pyspark.sql._terms import Expr
from pyspark.sql.column import Column, name_expr
from pyspark.sql.types import NumericType

if TYPE_CHECKING:
    from pyspark.sql.dataframe import DataFrame


def over_numbers(function: str) -> Any:
    def method(grouped: GroupedData, *cols: str) -> DataFrame:
        table = grouped._frame._table
        columns = [resolver_of(table).term(name_expr(name)) for name in cols]
        for column in columns:
            if not isinstance(column.type, NumericType):
                message = f'"{column.title}" is not a numeric column.'
                raise AnalysisException(message, f"For text, write .agg(functions.{function}(name)).")
        numbers = [column for column in columns or table.columns if isinstance(column.type, NumericType)]
        return grouped._aggregated(
            [Expr(function, (Expr("bound", detail=(each, None)),)) for each in numbers]
        )

    return method


class GroupedData(Lacking):
    def __init__(self, frame: DataFrame, keys: list[Expr], shows_keys: bool = True) -> None:
        self._frame = frame
        self._keys = keys
        self._shown = keys if shows_keys else []
        self._line = program_line()

    def _aggregated(self, exprs: list[Expr]) -> DataFrame:
        @recorded
        def agg(frame: DataFrame) -> DataFrame:
            step, resolver = frame._table.dataset.journal.call, resolver_of(frame._table)
            if step and self._keys:
                step.operation, step.line, step.function_line = "groupBy", self._line, step.line
            terms = resolver.outputs([*self._shown, *exprs])
            return frame._like(select(frame._table, terms, resolver.outputs(self._keys)))

        return agg(self._frame)

    def agg(self, *exprs: Any) -> DataFrame:
        assert exprs, "exprs should not be empty"
        if len(exprs) == 1 and isinstance(exprs[0], dict):
            return self._aggregated(
                [function_expr(f.lower(), (name_expr(name),)) for name, f in exprs[0].items()]
            )
        assert all(isinstance(each, Column) for each in exprs), "all exprs should be Column"
        return self._aggregated([each._expr for each in exprs])

    def count(self) -> DataFrame:
        return self._aggregated([Expr("alias", (Expr("count", (name_expr("*"),)),), ("count",))])

    min, max, sum, avg, mean = map(over_numbers, ["min", "max", "sum", "avg", "avg"])
