"""The functions that take a line of text apart. Any other can be imported, and fails when it is called."""

import re
from typing import Any, NoReturn

from pyspark.sql.column import Column, as_column, not_available

OTHERS = (
    "array array_min asc collect_list collect_set concat count countDistinct desc explode expr greatest "
    "least struct udf when"
)

col = column = as_column


def lit(value: Any) -> Column:
    return Column(str(value), lambda row: value)


def split(text: Column | str, pattern: str) -> Column:
    return as_column(text).then(lambda value: re.split(pattern, value))


def trim(text: Column | str) -> Column:
    return as_column(text).then(lambda value: value.strip(" "))


def size(items: Column | str) -> Column:
    return as_column(items).then(len)


def __getattr__(name: str) -> Any:
    if name == "__all__":
        return ["col", "column", "lit", "size", "split", "trim", *OTHERS.split()]
    if name.startswith("_"):
        raise AttributeError(name)

    def refuse(*args: Any, **kwargs: Any) -> NoReturn:
        raise not_available(f"pyspark.sql.functions.{name}")

    return refuse
