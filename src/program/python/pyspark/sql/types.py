from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any, ClassVar, Self

from pyspark._lacking import Lacking, exported, stand_in
from pyspark.errors import PySparkValueError, explained


class Row(tuple[Any, ...]):
    __fields__: list[str]

    def __new__(cls, *values: Any, **named: Any) -> Self:
        if values and named:
            raise PySparkValueError("[CANNOT_SET_TOGETHER] args and kwargs should not be set together.")
        row = super().__new__(cls, values or named.values())
        if named:
            row.__dict__["__fields__"] = list(named)
        return row

    def __call__(self, *values: Any) -> Row:
        return named_row(list(self), values)

    def __contains__(self, item: object) -> bool:
        return item in self.__fields__ if hasattr(self, "__fields__") else super().__contains__(item)

    def __getattr__(self, name: str) -> Any:
        if name.startswith("__") or name not in self.__fields__:
            raise AttributeError(name)
        return self[name]

    def __setattr__(self, name: str, value: Any) -> None:
        raise RuntimeError("Row is read-only")

    def __getitem__(self, place: Any) -> Any:
        if isinstance(place, str):
            if place not in self.__fields__:
                raise PySparkValueError(place, f"The row's columns are {', '.join(self.__fields__)}.")
            place = self.__fields__.index(place)
        return tuple.__getitem__(self, place)

    def asDict(self, recursive: bool = False) -> dict[str, Any]:
        def plain(value: Any) -> Any:
            if isinstance(value, list):
                return list(map(plain, value))
            return value.asDict(True) if isinstance(value, Row) else value

        return dict(zip(self.__fields__, map(plain, self) if recursive else self, strict=False))

    def __reduce__(self) -> tuple[Any, ...]:
        return (
            (named_row, (self.__fields__, tuple(self))) if hasattr(self, "__fields__") else (Row, tuple(self))
        )

    def __repr__(self) -> str:
        if not hasattr(self, "__fields__"):
            return f"<Row({', '.join(map(repr, self))})>"
        named = zip(self.__fields__, self, strict=False)
        return f"Row({', '.join(f'{name}={value!r}' for name, value in named)})"


def named_row(names: list[str], values: Iterable[Any]) -> Row:
    row = tuple.__new__(Row, values)
    row.__dict__["__fields__"] = names
    return row


class DataType(Lacking):
    # Its name in SQL, where that is not the class's.
    _sql: ClassVar[str] = ""

    @classmethod
    def typeName(cls) -> str:
        return cls.__name__.removesuffix("Type").lower()

    def simpleString(self) -> str:
        return self._sql or self.typeName()

    def __repr__(self) -> str:
        return f"{type(self).__name__}()"

    def __eq__(self, other: object) -> bool:
        return type(self) is type(other) and vars(self) == vars(other)

    def __hash__(self) -> int:
        return hash(repr(self))


class NullType(DataType):
    @classmethod
    def typeName(cls) -> str:
        return "void"


class AtomicType(DataType):
    pass


class StringType(AtomicType):
    pass


class BooleanType(AtomicType):
    pass


class NumericType(AtomicType):
    pass


class IntegralType(NumericType):
    _bits: ClassVar[int]


class ByteType(IntegralType):
    _sql, _bits = "tinyint", 8


class ShortType(IntegralType):
    _sql, _bits = "smallint", 16


class IntegerType(IntegralType):
    _sql, _bits = "int", 32


class LongType(IntegralType):
    _sql, _bits = "bigint", 64


class FloatType(NumericType):
    pass


class DoubleType(NumericType):
    pass


def require_type(name: str, given: object) -> None:
    if not isinstance(given, DataType):
        error = AssertionError(f"{name} {given} should be an instance of {DataType}")
        raise explained(error, "A type is written with its brackets, as in IntegerType().")


class ArrayType(DataType):
    def __init__(self, elementType: DataType, containsNull: bool = True) -> None:
        require_type("elementType", elementType)
        self.elementType = elementType
        self.containsNull = containsNull

    def simpleString(self) -> str:
        return f"array<{self.elementType.simpleString()}>"

    def __repr__(self) -> str:
        return f"ArrayType({self.elementType}, {self.containsNull})"


class StructField(DataType):
    def __init__(self, name: str, dataType: DataType, nullable: bool = True, metadata: Any = None) -> None:
        require_type("dataType", dataType)
        self.name = name
        self.dataType = dataType
        self.nullable = nullable
        self.metadata = metadata or {}

    def simpleString(self) -> str:
        return f"{self.name}:{self.dataType.simpleString()}"

    def __repr__(self) -> str:
        return f"StructField('{self.name}', {self.dataType}, {self.nullable})"


class StructType(DataType):
    def __init__(self, fields: Iterable[StructField] | None = None) -> None:
        self.fields = list(fields or ())
        assert all(isinstance(each, StructField) for each in self.fields), (
            "fields should be a list of StructField"
        )

    def add(self, field: Any, data_type: Any = None, nullable: bool = True, metadata: Any = None) -> Self:
        from pyspark.sql._parser import as_type

        is_whole = isinstance(field, StructField)
        self.fields.append(field if is_whole else StructField(field, as_type(data_type), nullable, metadata))
        return self

    def fieldNames(self) -> list[str]:
        return [field.name for field in self.fields]

    names = property(fieldNames)

    def __iter__(self) -> Iterator[StructField]:
        return iter(self.fields)

    def __len__(self) -> int:
        return len(self.fields)

    def __getitem__(self, key: str | int) -> StructField:
        return {each.name: each for each in self}[key] if isinstance(key, str) else self.fields[key]

    def simpleString(self) -> str:
        return f"struct<{','.join(field.simpleString() for field in self)}>"

    def __repr__(self) -> str:
        return f"StructType({self.fields})"


def __getattr__(name: str) -> Any:
    if name == "__all__":
        return ["Row", *(each for each in globals() if each.endswith(("Type", "Field"))), *exported(__name__)]
    return stand_in(__name__, name)
