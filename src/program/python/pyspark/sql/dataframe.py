from __future__ import annotations

from typing import Any, Self

from engine.absent import Absent
from engine.journal import JOURNAL
from pyspark.rdd import RDD
from pyspark.sql.column import Column, as_column, not_available
from pyspark.sql.types import Row, named_row

WIDEST_CELL = 20


def cell_text(value: Any) -> str:
    if isinstance(value, list):
        return f"[{', '.join(map(cell_text, value))}]"
    return "NULL" if value is None else str(value).lower() if isinstance(value, bool) else str(value)


def drawn_table(rows: list[list[str]], widest: int) -> str:
    if widest:
        rows = [[cell if len(cell) <= widest else f"{cell[: widest - 3]}..." for cell in row] for row in rows]
    widths = [max(3, *map(len, column)) for column in zip(*rows, strict=True)]
    pad = str.rjust if widest else str.ljust
    rule = f"+{'+'.join('-' * width for width in widths)}+"
    lines = [f"|{'|'.join(map(pad, row, widths))}|" for row in rows]
    return "\n".join([rule, lines[0], rule, *lines[1:], rule, ""])


def flat(columns: tuple[Any, ...]) -> list[Any]:
    return columns[0] if columns and isinstance(columns[0], list) else list(columns)


class DataFrame:
    def __init__(self, values: RDD[Any], columns: list[str]) -> None:
        self.columns = columns
        self.rdd = values.map(lambda record: named_row(columns, record))

    def __getitem__(self, name: Any) -> Any:
        if isinstance(name, Column):
            return self.filter(name)
        return as_column(self.columns[name] if isinstance(name, int) else name)

    def __getattr__(self, name: str) -> Any:
        if name.startswith("__") or name == "columns":
            raise AttributeError(name)
        if name in self.columns:
            return as_column(name)
        if name in ("write", "toPandas", "printSchema", "explain", "display", "createOrReplaceTempView"):
            JOURNAL.get().skip(f"DataFrame.{name} is not available here, so it does nothing.")
            return Absent(f"DataFrame.{name}")
        raise not_available(f"DataFrame.{name}")

    def select(self, *cols: Any) -> DataFrame:
        names = (
            name
            for each in flat(cols)
            for name in (self.columns if isinstance(each, str) and each == "*" else [each])
        )
        columns = [as_column(name) for name in names]
        return DataFrame(
            self.rdd.map(lambda row: [column.of(row) for column in columns]),
            [column.title for column in columns],
        )

    def filter(self, condition: Column) -> DataFrame:
        if not isinstance(condition, Column):
            raise not_available("A condition written in SQL")
        return DataFrame(self.rdd.filter(condition.of), self.columns)

    where = filter

    def withColumn(self, colName: str, col: Column) -> DataFrame:
        return self.select(
            [col.alias(name) if name == colName else name for name in dict.fromkeys([*self.columns, colName])]
        )

    def withColumnRenamed(self, existing: str, new: str) -> DataFrame:
        return self.toDF(*(new if name == existing else name for name in self.columns))

    def toDF(self, *cols: str) -> DataFrame:
        return DataFrame(self.rdd, flat(cols))

    def drop(self, *cols: str) -> DataFrame:
        return self.select([name for name in self.columns if name not in cols])

    def dropna(self) -> DataFrame:
        return DataFrame(self.rdd.filter(lambda row: None not in row), self.columns)

    def distinct(self) -> DataFrame:
        return DataFrame(self.rdd.distinct(), self.columns)

    dropDuplicates = distinct

    def orderBy(self, *cols: Any, ascending: bool = True) -> DataFrame:
        columns = [as_column(each) for each in flat(cols)]
        return DataFrame(
            self.rdd.sortBy(lambda row: [column.of(row) for column in columns], ascending, 1), self.columns
        )

    sort = orderBy

    def limit(self, num: int) -> DataFrame:
        return DataFrame(self.rdd.context.parallelize(self.take(num), 1), self.columns)

    def repartition(self, numPartitions: int) -> DataFrame:
        return DataFrame(self.rdd.repartition(numPartitions), self.columns)

    def coalesce(self, numPartitions: int) -> DataFrame:
        return DataFrame(self.rdd.coalesce(numPartitions), self.columns)

    def cache(self, storageLevel: object = None) -> Self:
        self.rdd.cache()
        return self

    persist = cache

    def unpersist(self, blocking: bool = False) -> Self:
        self.rdd.unpersist()
        return self

    def count(self) -> int:
        return self.rdd.count()

    def collect(self) -> list[Row]:
        return self.rdd.collect()

    def take(self, num: int) -> list[Row]:
        return self.rdd.take(num)

    def first(self) -> Row | None:
        return next(iter(self.take(1)), None)

    def head(self, n: int | None = None) -> Any:
        return self.first() if n is None else self.take(n)

    def show(self, n: int = 20, truncate: bool | int = True) -> None:
        rows = self.take(n + 1)
        cells = [[cell_text(value).replace("\t", "\\t") for value in row] for row in rows[:n]]
        more = f"only showing top {n} row{'' if n == 1 else 's'}\n" if len(rows) > n else ""
        print(drawn_table([self.columns, *cells], WIDEST_CELL if truncate is True else truncate) + more)
