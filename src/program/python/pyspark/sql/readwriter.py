from __future__ import annotations

import json
from typing import TYPE_CHECKING, Any, Self

from engine.calls import recorded
from engine.files import plain_path
from engine.frames import Held, Rows
from pyspark._lacking import Lacking, not_available
from pyspark.errors import (
    AnalysisException,
    IllegalArgumentException,
    Py4JJavaError,
    explained,
    refused,
    wrong_type,
)
from pyspark.rdd import RDD
from pyspark.sql import types as t
from pyspark.sql._casts import TEXT
from pyspark.sql._csv import Options, csv_text, read_csv, require_plain
from pyspark.sql._frame_core import FrameCore
from pyspark.sql._joins import require_unique
from pyspark.sql._parser import as_type
from pyspark.sql._table import Table
from pyspark.sql._terms import columns_of
from pyspark.sql.dataframe import DataFrame

if TYPE_CHECKING:
    from pyspark.sql.session import SparkSession

TYPED_FORMATS = ("parquet", "orc", "delta")
MODES = ("overwrite", "append", "ignore", "error", "errorifexists", "default")
# They would change what is read or written.
LACKED_OPTIONS = ("linesep", "wholetext", "quoteall", "columnnameofcorruptrecord", "partitionby")
CSV_KEYWORDS = """
encoding quote escape comment header inferSchema ignoreLeadingWhiteSpace ignoreTrailingWhiteSpace nullValue
nanValue positiveInf negativeInf dateFormat timestampFormat maxColumns maxCharsPerColumn mode multiLine locale
maxMalformedLogPerPartition columnNameOfCorruptRecord charToEscapeQuoteEscaping samplingRatio enforceSchema
emptyValue lineSep pathGlobFilter recursiveFileLookup modifiedBefore modifiedAfter unescapedQuoteHandling
escapeQuotes quoteAll
"""


def all_nullable(kind: Any) -> Any:
    """Whatever is read from a file may be null."""
    if isinstance(kind, t.StructType):
        return t.StructType(t.StructField(field.name, all_nullable(field.dataType)) for field in kind)
    return t.ArrayType(all_nullable(kind.elementType)) if isinstance(kind, t.ArrayType) else kind


def json_of(value: Any, kind: t.DataType) -> Any:
    if value is not None and isinstance(kind, t.StructType):
        fields = zip(kind, value, strict=True)
        return {field.name: json_of(each, field.dataType) for field, each in fields if each is not None}
    if value and isinstance(kind, t.ArrayType):
        return [json_of(each, kind.elementType) for each in value]
    return value


class Configured(Lacking):
    def __init__(self) -> None:
        self._options: Options = {}

    def options(self, **options: Any) -> Self:
        self._options |= {key.lower(): value for key, value in options.items() if value is not None}
        for name in LACKED_OPTIONS:
            if self._options.get(name, False) not in (False, "false", "\n"):
                raise not_available(f"The option {name}")
        return self

    def option(self, key: str, value: Any) -> Self:
        return self.options(**{key: value})

    def format(self, source: str) -> Self:
        return self.options(format=source)

    def _format(self) -> str:
        return str(self._options.get("format", "parquet")).lower().rpartition(".")[2]

    def _csv_options(self, options: Options) -> Self:
        for name in options.keys() - CSV_KEYWORDS.split():
            error = TypeError(f"{type(self).__name__}.csv() got an unexpected keyword argument '{name}'")
            raise explained(error, "The usual ones are sep, header, comment and inferSchema.")
        return self.options(format="csv", **options)


class DataFrameReader(Configured):
    """Reads into one partition, as Spark does with a file of a few megabytes."""

    def __init__(self, session: SparkSession) -> None:
        super().__init__()
        self._session = session
        self.table = session.table

    def schema(self, schema: t.StructType | str) -> Self:
        if not isinstance(schema, t.StructType | str):
            raise wrong_type("NOT_STR_OR_STRUCT", "schema", "a str or structType", schema)
        return self.options(schema=as_type(schema))

    @recorded
    def load(
        self, path: Any = None, format: str | None = None, schema: Any = None, **options: Any
    ) -> DataFrame:
        self.options(format=format, path=path, **options)
        given = (self if schema is None else self.schema(schema))._options
        path = given["path"]
        paths = path if isinstance(path, list) else [path]
        context, source = self._session.sparkContext, self._format()
        files, journal = context._journal.files, context._journal
        # CSV may come as an RDD of lines.
        lines = (
            [path.collect()]
            if isinstance(path, RDD)
            else [part for each in paths for part in context._lines(each, 1)]
        )
        if source == "csv":
            schema, rows = read_csv(lines, given.get("schema"), given)
        elif source == "text":
            schema = given.get("schema", t.StructType([t.StructField("value", TEXT)]))
            rows = [row for part in lines for row in zip(part)]
        elif source in TYPED_FORMATS and len(paths) == 1 and files.saved_path(paths[0]) in files.tables:
            schema, rows = files.tables[files.saved_path(paths[0]) or ""]
        else:
            raise not_available(f"Reading {source} that the program has not saved itself")
        table = Table(columns_of(all_nullable(schema)), Held(journal, [rows]), path=plain_path(paths[0]))
        return DataFrame(self._session, table)

    @recorded
    def csv(self, path: Any, schema: Any = None, sep: str | None = None, **options: Any) -> DataFrame:
        return self._csv_options(options).load(path, schema=schema, sep=sep)

    @recorded
    def text(self, paths: Any, wholetext: bool = False, **options: Any) -> DataFrame:
        return self.load(paths, "text", wholetext=wholetext, **options)

    @recorded
    def parquet(self, *paths: str, **options: Any) -> DataFrame:
        return self.load(list(paths), "parquet")

    @recorded
    def orc(self, path: str, **options: Any) -> DataFrame:
        return self.load(path, "orc")


class DataFrameWriter(Configured):
    def __init__(self, frame: FrameCore) -> None:
        super().__init__()
        self._frame = frame

    def mode(self, saveMode: str | None) -> Self:
        if saveMode and saveMode.lower() not in MODES:
            raise IllegalArgumentException(
                f"Unknown save mode: {saveMode}. Accepted save modes are {', '.join(MODES)}."
            )
        return self.options(savemode=saveMode and saveMode.lower())

    def _text(self, schema: t.StructType, rows: Rows) -> str:
        source = self._format()
        if source == "json":
            return "".join(f"{json.dumps(json_of(row, schema), separators=(',', ':'))}\n" for row in rows)
        if source == "text":
            return "".join(f"{line or ''}\n" for (line,) in rows)
        return csv_text(schema, rows, self._options if source == "csv" else {})

    def _require_fit(self) -> None:
        source, schema = self._format(), self._frame.schema
        if source not in ("csv", "text", "json", "noop", *TYPED_FORMATS):
            raise not_available(f"Writing {source}")
        require_unique(self._frame._table)
        if source in ("csv", "text"):
            require_plain(schema, "CSV" if source == "csv" else "Text")
        if source == "text" and len(schema) != 1:
            raise AnalysisException(
                f"Text data source supports only a single column, and you have {len(schema)} columns.",
                "Join the columns with concat_ws, or write CSV.",
            )

    def save(
        self,
        path: Any = None,
        format: str | None = None,
        mode: str | None = None,
        partitionBy: Any = None,
        **options: Any,
    ) -> None:
        @recorded
        def save(frame: FrameCore) -> None:
            files, mode, path = frame._journal.files, self._options.get("savemode"), self._options.get("path")
            if self._format() == "noop":
                frame._rows()
            elif mode != "ignore" or not files.surely_exists(path):
                self._require_free(path, mode)
                schema, rows = frame.schema, frame._rows()
                plain = plain_path(path)
                before = files.saved.get(plain, []) if mode == "append" else []
                earlier = files.tables[plain][1] if before and plain in files.tables else []
                files.save(path, [*before, self._text(schema, rows)], frame._step)
                if self._format() in TYPED_FORMATS:
                    files.tables[plain] = schema, earlier + rows

        self.mode(mode).options(path=path, format=format, partitionBy=partitionBy, **options)._require_fit()
        save(self._frame)

    def _require_free(self, path: Any, mode: str | None) -> None:
        if mode not in ("overwrite", "append") and self._frame._journal.files.surely_exists(path):
            message = (
                f'Path file:{path} already exists. Set mode as "overwrite" to overwrite the existing path.'
            )
            raise refused(
                "PATH_ALREADY_EXISTS", message, "Spark does not save twice to one path unless it is told to."
            )
        sources = self._frame._table.ancestry(lambda table: not table.dataset.persisted)
        if mode == "overwrite" and any(
            table.path == plain_path(path) and not table.dataset.persisted for table in sources
        ):
            raise Py4JJavaError(
                f"SparkFileNotFoundException: File file:{path} does not exist",
                "Spark empties the folder before it reads these rows from it, so save to a new path.",
            )

    def csv(
        self, path: str, mode: str | None = None, compression: Any = None, sep: Any = None, **options: Any
    ) -> None:
        self._csv_options(options).save(path, mode=mode, sep=sep)

    def text(self, path: str, compression: Any = None, lineSep: str | None = None) -> None:
        self.save(path, "text", lineSep=lineSep)

    def json(self, path: str, mode: str | None = None, **options: Any) -> None:
        self.save(path, "json", mode, **options)

    def parquet(
        self, path: str, mode: str | None = None, partitionBy: Any = None, compression: Any = None
    ) -> None:
        self.save(path, "parquet", mode, partitionBy)

    def orc(
        self, path: str, mode: str | None = None, partitionBy: Any = None, compression: Any = None
    ) -> None:
        self.save(path, "orc", mode, partitionBy)

    def saveAsTable(
        self, name: str, format: Any = None, mode: Any = None, partitionBy: Any = None, **options: Any
    ) -> None:
        self.save(f"spark-warehouse/{name}", "parquet", mode, partitionBy)
        self._frame.sparkSession.read.parquet(f"spark-warehouse/{name}").createOrReplaceTempView(name)
