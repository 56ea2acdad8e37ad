"""What a DataFrame holds, how it is kept, and the calls that make Spark run."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING, Any, NoReturn, Self

from engine.absent import Absent, left_out
from engine.calls import Traced, recorded
from engine.datasets import Plan
from engine.frames import Rows, plan_afresh
from engine.layouts import coalesced
from engine.scheduler import compute, run_job
from pyspark._lacking import not_available
from pyspark.errors import refused, wrong_type
from pyspark.rdd import RDD
from pyspark.sql._casts import text_of
from pyspark.sql._python import to_python
from pyspark.sql._showing import drawn_table, schema_lines
from pyspark.sql._table import Table
from pyspark.sql._terms import schema_of
from pyspark.sql.types import Row, StructType
from pyspark.storagelevel import LEVELS, StorageLevel

if TYPE_CHECKING:
    from pyspark.sql.readwriter import DataFrameWriter
    from pyspark.sql.session import SparkSession

WIDEST_CELL = 20


class FrameCore(Traced):
    def __init__(self, session: SparkSession, table: Table) -> None:
        session.sparkContext._require_running()
        self.sparkSession = self.sql_ctx = session
        self.is_cached = False
        self.storageLevel = LEVELS["NONE"]
        self._table = table
        self._is_planned = False
        self._plan = Plan(table.dataset)
        self._journal = table.dataset.journal
        if call := self._journal.call:
            call.columns, call.types = table.names, [kind for _, kind in self.dtypes]

    def _like(self, table: Table) -> Self:
        return type(self)(self.sparkSession, table)

    @property
    def columns(self) -> list[str]:
        return self._table.names

    @property
    def schema(self) -> StructType:
        return schema_of(self._table.columns)

    @property
    def dtypes(self) -> list[tuple[str, str]]:
        return [(column.title, column.type.simpleString()) for column in self._table.columns]

    def printSchema(self, level: int | None = None) -> None:
        print("".join(["root\n", *schema_lines(self.schema)]))

    def __repr__(self) -> str:
        return f"DataFrame[{', '.join(f'{name}: {kind}' for name, kind in self.dtypes)}]"

    def __reduce__(self) -> NoReturn:
        raise RuntimeError(
            "A function given to Spark refers to a DataFrame. Only the driver can use one (SPARK-5063)."
        )

    def _planned(self, keeps_plan: bool = False) -> Table:
        """A few calls share the DataFrame's own plan, and so its shuffles. Any other makes a new one."""
        self.sparkSession.sparkContext._require_running()
        if not (keeps_plan and self._is_planned):
            plan_afresh(self._table.dataset)
        self._is_planned |= keeps_plan
        return self._table

    @cached_property
    @recorded
    def rdd(self) -> RDD[Row]:
        if self._planned(keeps_plan=True).dataset.counts:
            # Spark runs the shuffles at once, to learn how many partitions there are.
            compute(self._table.dataset, [])
        convert = to_python(self.schema)
        return RDD(self.sparkSession.sparkContext, self._plan)._pipe(lambda _, rows: map(convert, rows))

    @property
    def write(self) -> DataFrameWriter:
        from pyspark.sql.readwriter import DataFrameWriter

        return DataFrameWriter(self)

    def persist(self, storageLevel: StorageLevel = LEVELS["MEMORY_AND_DISK_DESER"]) -> Self:
        self.storageLevel = self.storageLevel if self.is_cached else storageLevel
        self.is_cached = self._table.dataset.persisted = True
        return self

    def cache(self) -> Self:
        return self.persist()

    def unpersist(self, blocking: bool = False) -> Self:
        self.is_cached, self.storageLevel = False, LEVELS["NONE"]
        self._table.dataset.release()
        return self

    @recorded
    def localCheckpoint(self, eager: bool = True) -> Self:
        source = self._planned(keeps_plan=True).dataset
        kept = coalesced(source, source.partitions)
        kept.persisted = kept.is_checkpointed = True
        kept.counts = False
        frame = self._like(Table([replace(column, former=()) for column in self._table.columns], kept))
        with self._table.needing(self._table.columns):
            run_job(kept, None if eager else [])
        return frame

    @recorded
    def checkpoint(self, eager: bool = True) -> Self:
        self.sparkSession.sparkContext._require_checkpoint_folder()
        frame = self.localCheckpoint(eager)
        if eager and self._table.dataset.counts:
            # The checkpoint is written by a second job, which runs the steps after the last shuffle again.
            run_job(self._table.dataset)
        return frame

    def _rows(self) -> Rows:
        return self._planned().rows()

    @recorded
    def count(self) -> int:
        return self._planned().count()

    @recorded
    def isEmpty(self) -> bool:
        return not self.count()

    @recorded
    def collect(self) -> list[Row]:
        rows = list(map(to_python(self.schema), self._planned(keeps_plan=True).rows()))
        if self._step:
            self._journal.collected = self._step, rows.copy()
        return rows

    @recorded
    def toLocalIterator(self, prefetchPartitions: bool = False) -> Iterator[Row]:
        return iter(self.collect())

    @recorded
    def take(self, num: int) -> list[Row]:
        return list(map(to_python(self.schema), self._rows()[:num]))

    @recorded
    def tail(self, num: int) -> list[Row]:
        return list(map(to_python(self.schema), self._rows()[-num:] if num else []))

    @recorded
    def first(self) -> Row | None:
        return next(iter(self.take(1)), None)

    @recorded
    def head(self, n: int | None = None) -> Any:
        return self.first() if n is None else self.take(n)

    def foreach(self, f: Callable[[Row], None]) -> None:
        self.rdd.foreach(f)

    def foreachPartition(self, f: Callable[[Iterator[Row]], None]) -> None:
        self.rdd.foreachPartition(f)

    @recorded
    def show(self, n: int = 20, truncate: bool | int = True, vertical: bool = False) -> None:
        if type(n) is not int:
            raise wrong_type("NOT_INT", "n", "an int", n, "To see whole cells, write show(truncate=False).")
        if vertical:
            raise not_available("show with vertical=True")
        rows, kinds = self._rows(), [column.type for column in self._table.columns]
        cells = [[text_of(*cell, "NULL") for cell in zip(row, kinds, strict=True)] for row in rows[:n]]
        more = f"only showing top {n} row{'' if n == 1 else 's'}\n" if len(rows) > n else ""
        print(drawn_table(self.columns, cells, WIDEST_CELL if truncate is True else int(truncate)) + more)

    @recorded
    def toPandas(self) -> Absent:
        self._rows()
        return left_out("pandas")

    def explain(self, extended: Any = None, mode: str | None = None) -> None:
        self._journal.skip("Starfold has no query plans, so explain prints nothing.")

    def display(self) -> None:
        left_out("display")

    def createOrReplaceTempView(self, name: str) -> None:
        self._journal.views[name.lower()] = self

    registerTempTable = createOrReplaceTempView

    def createTempView(self, name: str) -> None:
        if name.lower() in self._journal.views:
            message = f"Cannot create the temporary view `{name}` because it already exists."
            raise refused("TEMP_TABLE_OR_VIEW_ALREADY_EXISTS", message, "Use createOrReplaceTempView.")
        self.createOrReplaceTempView(name)
