from __future__ import annotations

from collections.abc import Iterable
from typing import Any, Self


class Row(tuple[Any, ...]):
    __fields__: list[str]

    def __new__(cls, *values: Any, **named: Any) -> Self:
        row = super().__new__(cls, values or named.values())
        row.__fields__ = list(named)
        return row

    def __call__(self, *values: Any) -> Row:
        return named_row(list(self), values)

    def __getattr__(self, name: str) -> Any:
        if name.startswith("__") or name not in self.__fields__:
            raise AttributeError(name)
        return self[name]

    def __getitem__(self, place: Any) -> Any:
        return super().__getitem__(self.__fields__.index(place) if isinstance(place, str) else place)

    def asDict(self) -> dict[str, Any]:
        return dict(zip(self.__fields__, self, strict=True))

    def __reduce__(self) -> tuple[Any, ...]:
        return named_row, (self.__fields__, tuple(self))

    def __repr__(self) -> str:
        if not self.__fields__:
            return f"<Row({', '.join(map(repr, self))})>"
        return f"Row({', '.join(f'{name}={value!r}' for name, value in self.asDict().items())})"


def named_row(names: list[str], values: Iterable[Any]) -> Row:
    row = Row(*values)
    row.__fields__ = names
    return row


class DataType:
    name = ""


class StringType(DataType):
    name = "string"


class IntegerType(DataType):
    name = "integer"


class LongType(DataType):
    name = "long"


class DoubleType(DataType):
    name = "double"


class FloatType(DataType):
    name = "float"


class BooleanType(DataType):
    name = "boolean"


class ArrayType(DataType):
    name = "array"

    def __init__(self, elementType: DataType, containsNull: bool = True) -> None:
        self.elementType = elementType


class StructField:
    def __init__(self, name: str, dataType: DataType | str, nullable: bool = True) -> None:
        self.name = name
        self.dataType = dataType


class StructType:
    def __init__(self, fields: Iterable[StructField] = ()) -> None:
        self.fields = list(fields)

    def add(self, field: StructField | str, data_type: DataType | str = "", nullable: bool = True) -> Self:
        self.fields.append(StructField(field, data_type) if isinstance(field, str) else field)
        return self
