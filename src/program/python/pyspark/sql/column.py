from __future__ import annotations

import operator
import re
from collections.abc import Callable
from typing import Any

from engine.errors import UnsupportedError
from pyspark.sql._casting import cast
from pyspark.sql.types import DataType, Row

ADVICE = "Starfold runs RDD programs. For a DataFrame job, save each round's pairs and check those."


def not_available(name: str) -> UnsupportedError:
    return UnsupportedError(f"{name} is not available here. {ADVICE}")


def operation(function: Callable[..., Any]) -> Any:
    def method(column: Column, *others: Any) -> Column:
        return column.then(function, *others)

    return method


class Column:
    def __init__(self, title: str, of: Callable[[Row], Any]) -> None:
        self.title = title
        self.of = of

    def then(self, function: Callable[..., Any], *others: Any) -> Column:
        """As in SQL, a null among the operands makes the result null."""

        def of(row: Row) -> Any:
            values = [each.of(row) if isinstance(each, Column) else each for each in (self, *others)]
            return None if None in values else function(*values)

        return Column(self.title, of)

    def alias(self, name: str) -> Column:
        return Column(name, self.of)

    def cast(self, dataType: DataType | str) -> Column:
        return self.then(cast, dataType)

    def isNull(self) -> Column:
        return Column(self.title, lambda row: self.of(row) is None)

    def isNotNull(self) -> Column:
        return Column(self.title, lambda row: self.of(row) is not None)

    astype = cast
    startswith = operation(str.startswith)
    contains = operation(operator.contains)
    rlike = operation(lambda text, pattern: bool(re.search(pattern, text)))
    getItem = __getitem__ = operation(lambda items, place: items[place] if place < len(items) else None)
    __invert__ = operation(operator.not_)
    __and__ = operation(operator.and_)
    __or__ = operation(operator.or_)
    __eq__ = operation(operator.eq)
    __ne__ = operation(operator.ne)
    __lt__ = operation(operator.lt)
    __le__ = operation(operator.le)
    __gt__ = operation(operator.gt)
    __ge__ = operation(operator.ge)

    def __getattr__(self, name: str) -> Any:
        raise AttributeError(name) if name.startswith("_") else not_available(f"Column.{name}")


def as_column(column: Column | str) -> Column:
    return column if isinstance(column, Column) else Column(column, operator.itemgetter(column))
