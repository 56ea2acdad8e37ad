from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NoReturn, Self

from engine.calls import recorded
from engine.frames import Held
from engine.journal import JOURNAL
from engine.layouts import even_ranges
from pyspark._lacking import Lacking, lacking, not_available
from pyspark.conf import SparkConf
from pyspark.context import VERSION, SparkContext, sliced
from pyspark.errors import PySparkTypeError, PySparkValueError, refused
from pyspark.rdd import RDD
from pyspark.sql._casts import LONG
from pyspark.sql._parser import as_type
from pyspark.sql._python import from_python, inferred, is_undetermined, schema_of, verifier
from pyspark.sql._query import Query
from pyspark.sql._table import Table
from pyspark.sql._terms import columns_of, new_column
from pyspark.sql.dataframe import DataFrame
from pyspark.sql.functions import UserDefinedFunction
from pyspark.sql.readwriter import DataFrameReader
from pyspark.sql.types import DataType, StructField, StructType

ROWS_TO_INFER_FROM = 100
DEFAULTS = {"spark.sql.shuffle.partitions": "200", "spark.sql.adaptive.enabled": "true"}
# Starfold follows Spark's default for each of these, and cannot follow the other value.
FIXED = {"spark.sql.ansi.enabled": "false", "spark.sql.caseSensitive": "false"}


class RuntimeConfig(Lacking):
    def __init__(self, conf: SparkConf) -> None:
        self._settings = DEFAULTS | FIXED
        for key, value in conf.getAll():
            self.set(key, value)

    def set(self, key: str, value: object) -> None:
        text = str(value).lower() if isinstance(value, bool) else str(value)
        if FIXED.get(key, text.lower()) != text.lower():
            raise not_available(f"The setting {key}={text}")
        self._settings[key] = text

    def get(self, key: str, *default: Any) -> Any:
        if key not in self._settings and not default:
            raise not_available(f"The value of the setting {key}")
        return self._settings.get(key, *default)

    def unset(self, key: str) -> None:
        self._settings.pop(key, None)


class Catalog(Lacking):
    def dropTempView(self, viewName: str) -> bool:
        return JOURNAL.get().views.pop(viewName.lower(), None) is not None

    def cacheTable(self, tableName: str, storageLevel: Any = None) -> None:
        view_named(tableName).cache()

    def uncacheTable(self, tableName: str) -> None:
        view_named(tableName).unpersist()

    def clearCache(self) -> None:
        for step in JOURNAL.get().steps:
            if step.plan and step.columns is not None:
                step.plan.base.release()


class UDFRegistration(Lacking):
    def register(self, name: str, f: Any, returnType: Any = None) -> UserDefinedFunction:
        udf = (
            f if isinstance(f, UserDefinedFunction) else UserDefinedFunction(f, returnType or "string", name)
        )
        udf._send()
        JOURNAL.get().udfs[name.lower()] = udf
        return udf


def view_named(name: str) -> DataFrame:
    frame: DataFrame | None = JOURNAL.get().views.get(name.lower())
    if frame is None:
        message = f"The table or view `{name}` cannot be found."
        raise refused(
            "TABLE_OR_VIEW_NOT_FOUND", message, "Name a DataFrame first, with createOrReplaceTempView."
        )
    return frame


def sample_of(rdd: RDD[Any]) -> list[Any]:
    """The records that Spark looks at to find the types."""
    first = rdd.first()
    return rdd.take(ROWS_TO_INFER_FROM) if is_undetermined(schema_of(first)) else [first]


def renamed(schema: StructType, names: Sequence[str]) -> StructType:
    if len(names) > len(schema):
        message = f"[AXIS_LENGTH_MISMATCH] Length mismatch: {len(names)} names, but {len(schema)} elements."
        raise PySparkValueError(message, "There are more column names than values in a record.")
    for field, name in zip(schema, names, strict=False):
        field.name = name
    return schema


class Builder(Lacking):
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
        for key, value in self._conf.getAll():
            session.conf.set(key, value)
        return session


class SparkSession:
    builder = Builder()
    version = VERSION
    catalog = Catalog()
    udf = UDFRegistration()

    def __init__(self, sparkContext: SparkContext | SparkSession, *others: Any, **options: Any) -> None:
        self._sc: SparkContext = sparkContext._sc if isinstance(sparkContext, SparkSession) else sparkContext
        self.sparkContext = self._sc
        self._jvm = self._sc._jvm
        self.conf = RuntimeConfig(self._sc.getConf())

    @staticmethod
    def getActiveSession() -> Any:
        return JOURNAL.get().session

    @property
    def read(self) -> DataFrameReader:
        return DataFrameReader(self)

    @recorded
    def createDataFrame(
        self, data: Any, schema: Any = None, samplingRatio: float | None = None, verifySchema: bool = True
    ) -> DataFrame:
        if isinstance(data, DataFrame):
            raise PySparkTypeError("[SHOULD_NOT_DATAFRAME] Argument `data` should not be a DataFrame.")
        records: Any = data if isinstance(data, RDD) else list(data)
        is_given = isinstance(schema, DataType | str)
        kind = (
            as_type(schema) if is_given else inferred(sample_of(data) if isinstance(data, RDD) else records)
        )
        is_whole = isinstance(kind, StructType)
        struct = kind if isinstance(kind, StructType) else StructType([StructField("value", kind)])
        convert, verify = from_python(struct), verifier(kind)

        def row_of(record: Any) -> Any:
            if is_given and verifySchema:
                verify(record)
            return convert(record if is_whole else (record,))

        columns = columns_of(struct if is_given or schema is None else renamed(struct, schema))
        if isinstance(data, RDD):
            return DataFrame(self, Table(columns, data.map(row_of if is_given else convert)._dataset()))
        journal = self._sc._journal
        journal.build_on_collected(records)
        parts = sliced(list(map(row_of, records)), self._sc.defaultParallelism)
        return DataFrame(self, Table(columns, Held(journal, list(map(list, parts)))))

    @recorded
    def range(
        self, start: int, end: int | None = None, step: int = 1, numPartitions: int | None = None
    ) -> DataFrame:
        rows = list(zip(range(0, start, step) if end is None else range(start, end, step)))
        ranges = even_ranges(len(rows), numPartitions or self._sc.defaultParallelism)
        parts = [rows[each.start : each.stop] for each in ranges]
        return DataFrame(self, Table([new_column("id", LONG, False)], Held(self._sc._journal, parts)))

    def table(self, tableName: str) -> DataFrame:
        return view_named(tableName).alias(tableName)

    def sql(self, sqlQuery: str, args: Any = None, **kwargs: Any) -> DataFrame:
        if args or kwargs:
            raise not_available("spark.sql with parameters")
        return Query(self, sqlQuery).statement()

    def stop(self) -> None:
        self.sparkContext.stop()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self.stop()

    def __reduce__(self) -> NoReturn:
        self.sparkContext.__reduce__()

    def __getattr__(self, name: str) -> Any:
        return self.sparkContext._jsc if name in ("_jsc", "_jsparkSession") else lacking(type(self), name)


class SQLContext(SparkSession):
    """What programs used before there were sessions."""

    @property
    def sparkSession(self) -> SparkSession:
        return self

    @classmethod
    def getOrCreate(cls, sc: SparkContext) -> Self:
        return cls(sc)

    def setConf(self, key: str, value: object) -> None:
        self.conf.set(key, value)

    def registerDataFrameAsTable(self, df: DataFrame, tableName: str) -> None:
        df.createOrReplaceTempView(tableName)
