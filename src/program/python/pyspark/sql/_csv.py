"""CSV as Spark reads and writes it."""

import csv
import re
from typing import Any

from engine.frames import Rows
from engine.records import Remembered, joined, unchanged
from pyspark._lacking import not_available
from pyspark.errors import IllegalArgumentException, Py4JJavaError, refused
from pyspark.sql import types as t
from pyspark.sql._casts import BLANKS, BOOLEAN, DOUBLE, INT, LONG, TEXT, Convert, caster, text_of, wrapped

Options = dict[str, Any]

INTEGER = re.compile(r"[+-]?\d+")


def is_on(options: Options, name: str) -> bool:
    return str(options.get(name)).lower() == "true"


def separator_of(options: Options) -> str:
    return str(options.get("sep", options.get("delimiter", ","))).replace("\\t", "\t")


def reader_of(kind: t.DataType) -> Convert:
    """Stricter than a cast: " 1" and "1.0" are no integers."""
    if isinstance(kind, t.IntegralType):
        bits = kind._bits
        return lambda text: (
            value if INTEGER.fullmatch(text) and (value := int(text)) == wrapped(bits, value) else None
        )
    if kind == BOOLEAN:
        return lambda text: {"true": True, "false": False}.get(text.lower())
    return caster(TEXT, kind) or unchanged


def require_plain(schema: t.StructType, source: str) -> None:
    for field in schema:
        if not isinstance(field.dataType, t.StringType if source == "Text" else t.AtomicType):
            raise refused(
                "UNSUPPORTED_DATA_TYPE_FOR_DATASOURCE",
                f"The {source} datasource doesn't support the column `{field.name}` "
                f'of the type "{field.dataType.simpleString().upper()}".',
                "Turn that column into text first, with cast or concat_ws.",
            )


def column_as(cells: list[str], kind: t.DataType, nulls: set[str | None]) -> list[Any]:
    read = reader_of(kind)
    values = Remembered(lambda cell: None if cell in nulls else read(cell))
    return [values[cell] for cell in cells]


def likeliest_type(filled: set[str]) -> t.DataType:
    for kind in (INT, LONG, DOUBLE, BOOLEAN) if filled else ():
        if None not in map(reader_of(kind), filled):
            if kind == DOUBLE and all(map(INTEGER.fullmatch, filled)):
                raise not_available("A column of integers that need more than 64 bits")
            return kind
    return TEXT


def cells_of(lines: list[str], options: Options) -> list[list[str]]:
    separator, quote, comment = separator_of(options), options.get("quote", '"'), options.get("comment")
    if not separator:
        raise IllegalArgumentException("Delimiter cannot be empty string")
    if comment and len(comment) > 1:
        raise Py4JJavaError("comment cannot be more than one character")
    lines = [line for line in lines if line.strip(BLANKS) and line[0] != comment]
    if quote and len(separator) == 1 and quote in "".join(lines):
        rows = [next(csv.reader([line], delimiter=separator, quotechar=quote)) for line in lines]
    else:
        rows = [line.split(separator) for line in lines]
    for name, strip in ("ignoreleadingwhitespace", str.lstrip), ("ignoretrailingwhitespace", str.rstrip):
        rows = [list(map(strip, row)) for row in rows] if is_on(options, name) else rows
    return rows


def names_of(first: list[str], has_header: bool) -> list[str]:
    lowered = [name.lower() for name in first]
    names = [f"{name}{at}" if lowered.count(name.lower()) > 1 else name for at, name in enumerate(first)]
    return [name if has_header and first[at] else f"_c{at}" for at, name in enumerate(names)]


def read_csv(
    files: list[list[str]], schema: t.StructType | None, options: Options
) -> tuple[t.StructType, Rows]:
    has_header, mode = is_on(options, "header"), str(options.get("mode")).upper()
    parts = [cells_of(lines, options) for lines in files]
    first = next((part[0] for part in parts if part), [])
    given = joined(part[has_header:] for part in parts)
    width, nulls = len(first if schema is None else schema), {"", options.get("nullvalue")}
    texts = [[row[at] if at < len(row) else "" for row in given] for at in range(width)]
    if schema is None:
        kinds = [
            likeliest_type(set(cells) - nulls) if is_on(options, "inferschema") else TEXT for cells in texts
        ]
        schema = t.StructType(map(t.StructField, names_of(first, has_header), kinds))
    require_plain(schema, "CSV")
    columns = [column_as(cells, field.dataType, nulls) for cells, field in zip(texts, schema, strict=True)]
    rows = list(zip(*columns, strict=True))
    if mode in ("DROPMALFORMED", "FAILFAST"):
        whole = [
            row
            for row, cells in zip(rows, given, strict=True)
            if len(cells) == width and row.count(None) == sum(cell in nulls for cell in cells)
        ]
        if mode == "FAILFAST" and len(whole) < len(rows):
            raise Py4JJavaError(
                "[MALFORMED_RECORD_IN_PARSING] Malformed records are detected in record parsing.",
                "A line of the file does not fit the schema, and the mode is FAILFAST.",
            )
        rows = whole
    return schema, rows


def csv_text(schema: t.StructType, rows: Rows, options: Options) -> str:
    separator, kinds = separator_of(options), [field.dataType for field in schema]

    def cell(value: Any, kind: t.DataType) -> str:
        if type(value) is int:
            return str(value)
        text = text_of(value, kind, "").strip(BLANKS)
        needs_quotes = value is not None and (
            not text or any(each in text for each in (separator, '"', "\n"))
        )
        return '"{}"'.format(text.replace('"', '\\"')) if needs_quotes else text

    header = [separator.join(schema.fieldNames())] if is_on(options, "header") else []
    return "".join(
        f"{line}\n" for line in [*header, *(separator.join(map(cell, row, kinds)) for row in rows)]
    )
