import csv
from typing import Any, Self

from pyspark.context import SparkContext
from pyspark.sql._casting import cast, fields_of
from pyspark.sql.column import not_available
from pyspark.sql.dataframe import DataFrame


def likeliest_type(cells: list[Any]) -> str:
    filled = [cell for cell in cells if cell is not None]
    return next(
        kind for kind in ("long", "double", "string") if all(cast(cell, kind) is not None for cell in filled)
    )


class DataFrameReader:
    """Reads into one partition, as Spark does with a file of a few megabytes."""

    def __init__(self, context: SparkContext) -> None:
        self._context = context
        self._options: dict[str, Any] = {}

    def options(self, **options: Any) -> Self:
        self._options.update({key.lower(): value for key, value in options.items()})
        return self

    def option(self, key: str, value: Any) -> Self:
        return self.options(**{key: value})

    def format(self, source: str) -> Self:
        return self.options(format=source)

    def schema(self, schema: Any) -> Self:
        return self.options(schema=schema)

    def load(self, path: str, format: str | None = None, **options: Any) -> DataFrame:
        source = str(format or self._options.get("format", "parquet")).lower()
        if source.endswith("csv"):
            return self.csv(path, **options)
        if source == "text":
            return self.text(path)
        raise not_available(f"Reading {source}")

    def text(self, paths: str, **options: Any) -> DataFrame:
        return DataFrame(self._context.textFile(paths, 1).map(lambda line: [line]), ["value"])

    def csv(self, path: str, schema: Any = None, sep: str | None = None, **options: Any) -> DataFrame:
        given = self.options(**options)._options
        separator = (sep or given.get("sep") or given.get("delimiter") or ",").replace("\\t", "\t")
        comment = given.get("comment") or "\0"
        lines = self._context.textFile(path, 1).filter(
            lambda line: line.strip() and not line.startswith(comment)
        )
        rows = lines.mapPartitions(lambda part: csv.reader(part, delimiter=separator))
        first = rows.first()
        names = [f"_c{place}" for place in range(len(first))]
        if str(given.get("header")).lower() == "true":
            names = [name or unnamed for name, unnamed in zip(first, names, strict=True)]
            rows = rows.filter(lambda row: row != first)
        fields = fields_of(schema or given.get("schema") or names)
        width = len(fields)
        rows = rows.map(lambda row: [cell or None for cell in [*row, *[""] * width][:width]])
        kinds = [field.dataType for field in fields]
        if str(given.get("inferschema")).lower() == "true" and not (schema or given.get("schema")):
            kinds = [likeliest_type(list(cells)) for cells in zip(*rows.collect(), strict=True)]
        return DataFrame(rows.map(lambda row: list(map(cast, row, kinds))), [field.name for field in fields])

    def __getattr__(self, name: str) -> Any:
        raise AttributeError(name) if name.startswith("_") else not_available(f"spark.read.{name}")
