"""Values on their way between Python and a DataFrame, in which arrays and structs are tuples."""

from collections.abc import Callable, Sequence
from functools import partial, reduce
from typing import Any

from engine.records import unchanged
from pyspark._lacking import not_available
from pyspark.errors import IllegalArgumentException, PySparkTypeError, PySparkValueError
from pyspark.sql import types as t
from pyspark.sql._casts import BOOLEAN, DOUBLE, FLOAT, LONG, NULL, TEXT, Convert, single, text_of, wrapped

SIMPLE: dict[type, t.DataType] = {type(None): NULL, bool: BOOLEAN, int: LONG, float: DOUBLE, str: TEXT}
# Spark has a column type for each of these.
LACKED = {"dict", "bytes", "bytearray", "Decimal", "date", "datetime", "timedelta", "array"}


def to_python(kind: t.DataType) -> Convert:
    if isinstance(kind, t.ArrayType):
        element = to_python(kind.elementType)
        if element is unchanged:
            return lambda values: None if values is None else list(values)
        return lambda values: None if values is None else list(map(element, values))
    if not isinstance(kind, t.StructType):
        return unchanged
    names, parts = kind.fieldNames(), [to_python(field.dataType) for field in kind]
    if all(part is unchanged for part in parts):
        return lambda values: None if values is None else t.named_row(names, values)
    return lambda values: (
        values and t.named_row(names, [f(each) for f, each in zip(parts, values, strict=True)])
    )


def members(value: Any, names: list[str]) -> Sequence[Any]:
    if isinstance(value, (tuple, list)):
        return value
    if isinstance(value, dict) or hasattr(value, "__dict__"):
        return list(map((value if isinstance(value, dict) else vars(value)).get, names))
    raise PySparkValueError(f"[UNEXPECTED_TUPLE_WITH_STRUCT] Unexpected tuple {value} with StructType.")


def java_text(value: Any) -> str | None:
    if isinstance(value, list):
        return f"[{', '.join(java_text(each) or 'null' for each in value)}]"
    if type(value) not in SIMPLE:
        raise not_available(f"Turning a {type(value).__name__} into a text column")
    return None if value is None else text_of(value, DOUBLE)


def from_python(kind: t.DataType) -> Convert:
    """As in Spark, a value of another type silently becomes null."""
    if isinstance(kind, t.IntegralType):
        wrap = partial(wrapped, kind._bits)
        # Python is quickest with numbers below 2**30.
        half = 1 << min(kind._bits, 30) - 1
        return lambda value: (
            None if type(value) is not int else value if -half <= value < half else wrap(value)
        )
    if isinstance(kind, t.ArrayType):
        element = from_python(kind.elementType)
        return lambda values: tuple(map(element, values)) if isinstance(values, list | tuple) else None
    if isinstance(kind, t.StructType):
        names, parts = kind.fieldNames(), [from_python(field.dataType) for field in kind]

        def convert(value: Any) -> Any:
            if value is None:
                return None
            values = value if type(value) is tuple else members(value, names)
            if len(values) != len(parts):
                raise IllegalArgumentException(
                    "Input row doesn't have expected number of values required by the schema. "
                    f"{len(parts)} fields are required while {len(values)} values are provided."
                )
            return tuple([part(each) for part, each in zip(parts, values, strict=False)])

        return convert
    if kind == TEXT:
        return lambda value: value if type(value) is str else java_text(value)
    if kind == FLOAT:
        return lambda value: single(value) if type(value) is float else None
    return lambda value: value if SIMPLE.get(type(value)) == kind else None


def verifier(kind: t.DataType, nullable: bool = True, name: str = "obj") -> Callable[[Any], None]:
    """What `createDataFrame` checks when it is given a schema."""
    fields = kind.fields if isinstance(kind, t.StructType) else []
    names = [each.name for each in fields]
    parts = [verifier(each.dataType, each.nullable, each.name) for each in fields]
    element = verifier(kind.elementType, kind.containsNull) if isinstance(kind, t.ArrayType) else None
    half = 1 << kind._bits - 1 if isinstance(kind, t.IntegralType) else 0

    def verify(value: Any) -> None:
        if value is None:
            if not nullable:
                raise PySparkValueError(f"[CANNOT_BE_NONE] Argument `{name}` can not be None.")
        elif half and isinstance(value, int):
            if not -half <= value < half:
                message = f"[VALUE_OUT_OF_BOUND] Value for `obj` is out of range, got {value}"
                raise PySparkValueError(message, "It needs a wider type, such as long.")
        elif parts and (isinstance(value, (tuple, list, dict)) or hasattr(value, "__dict__")):
            values = members(value, names)
            if len(values) != len(parts):
                raise PySparkValueError(
                    "[LENGTH_SHOULD_BE_THE_SAME] obj and fields should be of the same length, "
                    f"got {len(values)} and {len(parts)}."
                )
            for part, each in zip(parts, values, strict=False):
                part(each)
        elif element and isinstance(value, list | tuple):
            for each in value:
                element(each)
        elif kind != TEXT and SIMPLE.get(type(value)) != (DOUBLE if kind == FLOAT else kind):
            raise PySparkTypeError(
                f"[CANNOT_ACCEPT_OBJECT_IN_TYPE] `{kind}` can not accept object `{value}` "
                f"in type `{type(value).__name__}`.",
                "A schema converts nothing, so each value must have its column's type already.",
            )

    return verify


def merged(a: t.DataType, b: t.DataType) -> t.DataType:
    if a is b or b == NULL or a == NULL:
        return b if a == NULL else a
    if isinstance(a, t.ArrayType) and isinstance(b, t.ArrayType):
        return t.ArrayType(merged(a.elementType, b.elementType))
    if isinstance(a, t.StructType) and isinstance(b, t.StructType):
        kinds = {field.name: field.dataType for field in a}
        kinds |= {field.name: merged(kinds.get(field.name, NULL), field.dataType) for field in b}
        return t.StructType(t.StructField(*each) for each in kinds.items())
    if a == b or (TEXT in (a, b) and isinstance(a, t.AtomicType) and isinstance(b, t.AtomicType)):
        return a if a == b else TEXT
    raise PySparkTypeError(
        f"[CANNOT_MERGE_TYPE] Can not merge type `{type(a).__name__}` and `{type(b).__name__}`.",
        "All the values of a column must have one type.",
    )


def type_of(value: Any, name: str) -> t.DataType:
    if type(value) in SIMPLE:
        return SIMPLE[type(value)]
    if type(value).__name__ in LACKED or isinstance(value, dict):
        raise not_available(f"A column that holds a {type(value).__name__}")
    if isinstance(value, list):
        return t.ArrayType(reduce(merged, dict.fromkeys(type_of(each, name) for each in value), NULL))
    if isinstance(value, tuple) or hasattr(value, "__dict__"):
        return schema_of(value)
    raise PySparkTypeError(
        f"[CANNOT_INFER_TYPE_FOR_FIELD] Unable to infer the type of the field `{name}`.",
        f"A column cannot hold a {type(value).__name__}, so make it a list.",
    )


def schema_of(row: Any) -> t.StructType:
    if isinstance(row, tuple | list):
        names = getattr(row, "__fields__", None) or getattr(row, "_fields", None)
        named = list(zip(names or [f"_{place + 1}" for place in range(len(row))], row, strict=False))
    elif isinstance(row, dict) or hasattr(row, "__dict__"):
        named = sorted((row if isinstance(row, dict) else vars(row)).items())
    else:
        raise PySparkTypeError(
            f"[CANNOT_INFER_SCHEMA_FOR_TYPE] Can not infer schema for type: `{type(row).__name__}`.",
            "Each record must be a tuple, even for one column, as in (node,).",
        )
    return t.StructType(t.StructField(name, type_of(value, name)) for name, value in named)


def is_undetermined(kind: t.DataType) -> bool:
    if isinstance(kind, t.StructType):
        return any(is_undetermined(field.dataType) for field in kind)
    return is_undetermined(kind.elementType) if isinstance(kind, t.ArrayType) else kind == NULL


def inferred(rows: Sequence[Any]) -> t.StructType:
    if not rows:
        raise PySparkValueError(
            "[CANNOT_INFER_EMPTY_SCHEMA] Can not infer schema from empty dataset.",
            "With no rows to look at, Spark needs the columns' types as well as their names.",
        )
    # Of plain tuples, one of each shape says all that there is to know.
    shapes = {tuple(map(type, row)) if type(row) is tuple else (type(row),): row for row in rows}
    are_plain = all(kind in SIMPLE for shape in shapes for kind in shape)
    schema = reduce(merged, map(schema_of, shapes.values() if are_plain else rows), NULL)
    if not isinstance(schema, t.StructType) or is_undetermined(schema):
        raise PySparkValueError("[CANNOT_DETERMINE_TYPE] Some of types cannot be determined after inferring.")
    return schema
