from __future__ import annotations

from typing import Any, NoReturn, Self

from engine.absent import Absent
from engine.journal import JOURNAL
from pyspark.conf import SparkConf
from pyspark.context import VERSION, SparkContext
from pyspark.rdd import RDD
from pyspark.sql._casting import fields_of
from pyspark.sql.column import not_available
from pyspark.sql.dataframe import DataFrame
from pyspark.sql.readwriter import DataFrameReader


class Builder:
    def __init__(self) -> None:
        self._conf = SparkConf()

    def __get__(self, session: object, kind: type) -> Builder:
        return Builder()

    def config(
        self,
        key: str | None = None,
        value: Any = None,
        conf: SparkConf | None = None,
        *,
        map: dict[str, Any] | None = None,
    ) -> Self:
        self._conf.setAll([(key, value)] if key else conf.getAll() if conf else (map or {}).items())
        return self

    def master(self, master: str) -> Self:
        return self.config("spark.master", master)

    def appName(self, name: str) -> Self:
        return self.config("spark.app.name", name)

    def enableHiveSupport(self) -> Self:
        return self

    def getOrCreate(self) -> SparkSession:
        journal = JOURNAL.get()
        journal.session = journal.session or SparkSession(SparkContext.getOrCreate(self._conf))
        session: SparkSession = journal.session
        return session


class SparkSession:
    builder = Builder()
    version = VERSION
    catalog = Absent("spark.catalog")

    def __init__(self, sparkContext: SparkContext) -> None:
        self.sparkContext = self._sc = sparkContext
        self._jvm = sparkContext._jvm
        self.conf = sparkContext.getConf()

    @staticmethod
    def getActiveSession() -> Any:
        return JOURNAL.get().session

    @property
    def read(self) -> DataFrameReader:
        return DataFrameReader(self.sparkContext)

    def createDataFrame(self, data: Any, schema: Any = None) -> DataFrame:
        rows = data if isinstance(data, RDD) else self.sparkContext.parallelize(data)
        if schema is not None:
            return DataFrame(rows, [field.name for field in fields_of(schema)])
        first = rows.first()
        if isinstance(first, dict):
            names = sorted(first)
            return DataFrame(rows.map(lambda row: [row[name] for name in names]), names)
        return DataFrame(
            rows, getattr(first, "__fields__", None) or [f"_{place + 1}" for place in range(len(first))]
        )

    def stop(self) -> None:
        self.sparkContext.stop()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self.stop()

    def __reduce__(self) -> NoReturn:
        self.sparkContext.__reduce__()

    def __getattr__(self, name: str) -> Any:
        if name == "_jsc":
            return self.sparkContext._jsc
        raise AttributeError(name) if name.startswith("_") else not_available(f"SparkSession.{name}")


SQLContext = SparkSession
