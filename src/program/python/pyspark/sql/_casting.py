"""Schemas, and the casting of a value to a column's type."""

from typing import Any

from engine.errors import UnsupportedError
from pyspark.sql.types import DataType, StructField, StructType

CASTS: dict[str, Any] = {
    **dict.fromkeys(["int", "integer", "long", "bigint", "short"], int),
    **dict.fromkeys(["double", "float"], float),
    "string": str,
}


def cast(value: Any, kind: DataType | str) -> Any:
    name = kind.lower() if isinstance(kind, str) else kind.name
    if name not in CASTS:
        raise UnsupportedError(f"Casting to {name} is not available here.")
    try:
        return None if value is None else CASTS[name](value)
    except ValueError:
        return None


def fields_of(schema: Any) -> list[StructField]:
    if isinstance(schema, StructType):
        return schema.fields
    if isinstance(schema, str):
        described = (field.replace(":", " ").split() for field in schema.split(","))
        return [StructField(words[0], words[-1]) for words in described]
    return [StructField(name, "string") for name in schema]
