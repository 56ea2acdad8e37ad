"""What the code in the table of functions may call."""

import math
import random  # noqa: F401
import re
from collections import Counter, defaultdict  # noqa: F401
from collections.abc import Callable, Iterable, Sequence
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache, reduce
from itertools import count, zip_longest  # noqa: F401
from typing import Any

from pyspark._lacking import not_available
from pyspark.errors import IllegalArgumentException, SparkRuntimeException
from pyspark.sql._casts import whole_of_real, wrapped  # noqa: F401

Array = tuple[Any, ...]

# A projection has its own partition number and row counter. Elsewhere, as in a sort key, these serve.
split, serial = 0, count()


def rank(value: Any) -> Any:
    """Orders any values of one type, with nulls first at each level."""
    return () if value is None else (tuple(map(rank, value)) if type(value) is tuple else value,)


def present(values: Iterable[Any]) -> list[Any]:
    return [value for value in values if value is not None]


def extreme(pick: Callable[..., Any], values: Sequence[Any]) -> Any:
    try:
        return pick(values) if values else None
    except TypeError:
        return pick(present(values), key=rank, default=None)


def total(values: Sequence[Any]) -> Any:
    if not values:
        return None
    return reduce(float.__add__, values) if type(values[0]) is float else wrapped(64, sum(values))


def mean(values: Sequence[float]) -> float | None:
    return total(values) / len(values) if values else None


def deviation(values: Sequence[float]) -> float | None:
    if len(values) < 2:
        return None
    middle = sum(values) / len(values)
    return math.sqrt(sum((value - middle) ** 2 for value in values) / (len(values) - 1))


def ordered(values: Array, ascending: bool = True) -> Array:
    try:
        return tuple(sorted(values, reverse=not ascending))
    except TypeError:
        return tuple(sorted(values, key=rank, reverse=not ascending))


def nulls_last(values: Array) -> Array:
    return ordered(tuple(present(values))) + (None,) * values.count(None)


def unique(values: Iterable[Any]) -> Array:
    return tuple(dict.fromkeys(values))


def sifted(values: Array, others: Array, wanted: bool) -> Array:
    known = set(others)
    return unique([value for value in values if (value in known) is wanted])


def among(value: Any, values: Any) -> bool | None:
    return value in values or (None if None in values else False)


def some(truths: Iterable[bool | None], wanted: bool) -> bool | None:
    found = set(truths)
    return wanted if wanted in found else None if None in found else not wanted


def from_one(name: str, values: Sequence[Any], place: int) -> int:
    if not place:
        raise SparkRuntimeException(
            "[INVALID_INDEX_OF_ZERO] The index 0 is invalid.", f"{name} counts from 1."
        )
    return place - 1 if place > 0 else len(values) + place


def item(values: Sequence[Any], place: int) -> Any:
    return values[place] if 0 <= place < len(values) else None


def sliced(values: Array, start: int, length: int) -> Array:
    first = from_one("slice", values, start)
    if length < 0:
        raise SparkRuntimeException(
            "Unexpected value for length in function slice: length must be greater than or equal to 0."
        )
    return values[first : first + length] if first >= 0 else ()


def sequence(start: int, stop: int, step: int | None = None) -> Array:
    step = (1 if stop >= start else -1) if step is None else step
    if start != stop and (stop - start) * step <= 0:
        raise IllegalArgumentException(f"Illegal sequence boundaries: {start} to {stop} by {step}")
    return tuple(range(start, stop + (1 if step >= 0 else -1), step or 1))


def remainder(a: Any, b: Any) -> Any:
    """It has the sign of `a`, as in Java."""
    return (abs(a) % abs(b)) * (-1 if a < 0 else 1) if b else None


def rounded(value: Any, places: int) -> Any:
    if not math.isfinite(value):
        return value
    return type(value)(Decimal(repr(value)).quantize(Decimal(1).scaleb(-places), ROUND_HALF_UP, Context(400)))


def substring(text: str, start: int, length: int = 2**31) -> str:
    first = start - 1 if start > 0 else len(text) + start if start else 0
    return text[max(first, 0) : max(first + length, 0)]


@lru_cache(maxsize=64)
def pattern(java: str) -> re.Pattern[str]:
    try:
        return re.compile(java, re.ASCII)
    except re.error as error:
        raise not_available(f"The regular expression {java}") from error


@lru_cache(maxsize=64)
def like(wildcards: str) -> re.Pattern[str]:
    parts = re.findall(r"\\.|.", wildcards, re.DOTALL)
    return re.compile(
        "".join({"%": ".*", "_": "."}.get(part) or re.escape(part[-1]) for part in parts), re.DOTALL
    )


def split_text(text: str, java: str, limit: int = -1) -> Array:
    if limit == 1 or not java:
        return (text,) if limit == 1 or not text else tuple(text)
    regex = pattern(java)
    parts = regex.split(text) if limit <= 0 else regex.split(text, limit - 1)
    return tuple(parts[:: regex.groups + 1] if regex.groups else parts)


def replaced(text: str, java: str, replacement: str) -> str:
    template = re.sub(
        r"\$(\d)|\\(.)", lambda m: f"\\g<{m[1]}>" if m[1] else m[2].replace("\\", r"\\"), replacement
    )
    return pattern(java).sub(template, text)


def extracted(text: str, java: str, group: int = 1) -> str:
    match = pattern(java).search(text)
    if match and not 0 <= group <= match.re.groups:
        raise SparkRuntimeException(f"[INVALID_PARAMETER_VALUE.REGEX_GROUP_INDEX] There is no group {group}.")
    return (match[group] or "") if match else ""


def joined(separator: str | None, *parts: Any) -> str | None:
    texts = (text for part in parts for text in (part if type(part) is tuple else [part]))
    return None if separator is None else separator.join(present(texts))
