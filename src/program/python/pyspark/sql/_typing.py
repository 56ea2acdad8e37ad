"""Checks a call against its row in the table of functions, casts its arguments, and finds its type.

A row says what it takes with one word for each argument:

    any                             whatever it is
    string, int, double, boolean    that type, or one that Spark casts to it unasked
    array, nested, strings          an array, an array of arrays, and text or an array of text
    lambda, test                    a function of an element, and one that is true or false

Arguments with one of these words are cast to one type:

    same, alike        any types that go together; only for `same` does a number go with text
    number, whole      numbers, with text read as a double; and whole numbers
    compared, ranked   the sides of = and of <, where text takes the type of the other side
    arrays, element    arrays, and a value that could be in them
    joinable           all arrays, or else text

After the word, * repeats it and =X is its default. In Python an argument is a column or a column's name, but
with ! it is a plain value, with + a plain value or a column, and with ~ it may be a number too.

What a row gives is a type or a word in RESULTS. The result can be null if an argument can, unless the word
ends in ! (never), ? (always) or & (only if all the arguments can).
"""

import re
from ast import literal_eval
from collections.abc import Callable
from functools import cache
from typing import NamedTuple

from engine.records import unchanged
from pyspark._lacking import not_available
from pyspark.errors import AnalysisException, refused
from pyspark.sql import types as t
from pyspark.sql._casts import (
    BOOLEAN,
    DOUBLE,
    FLOAT,
    INT,
    LONG,
    NULL,
    NUMBERS,
    TEXT,
    caster,
    single,
    wider,
    widest,
)
from pyspark.sql._registry import FUNCTIONS
from pyspark.sql._terms import Term, cast, constant, helper, schema_of, sql_name

TEXTS = t.ArrayType(TEXT, False)
PLAIN: dict[str, t.DataType] = {
    kind.simpleString(): kind for kind in (TEXT, INT, LONG, DOUBLE, BOOLEAN, TEXTS)
}
TOGETHER = {"same", "alike", "number", "whole", "compared", "ranked", "arrays", "element", "joinable"}


class Parameter(NamedTuple):
    word: str
    mark: str
    repeats: bool
    default: str | None


@cache
def parameters_of(name: str) -> list[Parameter]:
    found = re.findall(r"(\w+)([!+~]?)(\*?)(?:=(\S+))?", FUNCTIONS[name].takes)
    return [Parameter(word, mark, bool(star), default or None) for word, mark, star, default in found]


def parameter_at(name: str, place: int) -> Parameter:
    parameters = parameters_of(name)
    return parameters[min(place, len(parameters) - 1)]


def element_of(term: Term) -> t.DataType:
    return term.type.elementType if isinstance(term.type, t.ArrayType) else NULL


def holds_nulls(term: Term) -> bool:
    return isinstance(term.type, t.ArrayType) and term.type.containsNull


def zipped(args: list[Term]) -> t.DataType:
    names = (arg.title if arg.kind in ("column", "alias") else str(place) for place, arg in enumerate(args))
    return t.ArrayType(t.StructType(map(t.StructField, names, map(element_of, args))), False)


def struct(args: list[Term]) -> t.DataType:
    schema = schema_of(args)
    for place, (field, arg) in enumerate(zip(schema, args, strict=True), 1):
        field.name = field.name if arg.kind in ("column", "alias") else f"col{place}"
    return schema


RESULTS: dict[str, Callable[[list[Term]], t.DataType]] = {
    "same": lambda args: args[0].type,
    "first": lambda args: args[0].type,
    # A number that wraps round as Java's does.
    "fitted": lambda args: args[0].type,
    "total": lambda args: LONG if isinstance(args[0].type, t.IntegralType) else DOUBLE,
    "element": lambda args: element_of(args[0]),
    "placed": lambda args: element_of(args[0]),
    "holed": lambda args: t.ArrayType(element_of(args[0])),
    "collected": lambda args: t.ArrayType(args[0].type, False),
    "repeated": lambda args: t.ArrayType(args[0].type, args[0].nullable),
    "gathered": lambda args: t.ArrayType(args[0].type, any(arg.nullable for arg in args)),
    "mapped": lambda args: t.ArrayType(args[1].type, args[1].args[0].nullable),
    "zipped": zipped,
    "struct": struct,
}


def mismatch(kind: str, title: str, args: list[Term], sentence: str) -> AnalysisException:
    given = ", ".join(f'"{sql_name(arg.type)}"' for arg in args)
    message = f'Cannot resolve "{title}" due to data type mismatch: the input has the types [{given}].'
    return refused(f"DATATYPE_MISMATCH.{kind}", message, sentence)


def wanted_alone(word: str, kind: t.DataType) -> t.DataType | None:
    """The type that an argument must take, or None if it cannot."""
    is_array, is_plain = isinstance(kind, t.ArrayType), isinstance(kind, t.AtomicType | t.NullType)
    match word:
        case "string":
            return TEXT if is_plain else None
        case "strings":
            return TEXT if is_plain else t.ArrayType(TEXT) if is_array else None
        case "int" | "double":
            return PLAIN[word] if kind in (*NUMBERS, TEXT, NULL) else None
        case "boolean" | "test":
            return BOOLEAN if kind in (BOOLEAN, NULL) else None
        case "number":
            return DOUBLE if kind == TEXT else kind if kind in (*NUMBERS, NULL) else None
        case "whole":
            return kind if isinstance(kind, t.IntegralType) else None
        case "array" | "arrays":
            return kind if is_array else None
        case "nested":
            return (
                kind if isinstance(kind, t.ArrayType) and isinstance(kind.elementType, t.ArrayType) else None
            )
        case "joinable":
            return kind if is_array else TEXT if is_plain else None
    return kind


def wanted_together(word: str, kinds: list[t.DataType]) -> t.DataType | None:
    others = [kind for kind in kinds if kind != TEXT]
    if word in ("compared", "ranked") and len(others) == 1 and isinstance(others[0], t.AtomicType):
        return others[0]
    if word == "compared" and BOOLEAN in kinds and (numbers := [kind for kind in kinds if kind in NUMBERS]):
        return numbers[0]
    common = widest(kinds, word in ("same", "joinable"))
    if word in ("compared", "ranked") and not common:
        # Structs are compared field by field, whatever their names.
        common = wider(kinds[0], kinds[1], to_text=False, by_place=True)
    return DOUBLE if word == "number" and common == NULL else common


def coerced(name: str, args: list[Term], title: str) -> list[Term]:
    words = [parameter_at(name, place).word for place in range(len(args))]
    fitted = []
    for word, arg in zip(words, args, strict=True):
        kind = wanted_alone(word, arg.type)
        if kind is None:
            sentence = f"{name} cannot take {arg.text}, whose type is {sql_name(arg.type)}."
            raise mismatch("UNEXPECTED_INPUT_TYPE", title, args, sentence)
        fitted.append(cast(arg, kind))
    together = [place for place, word in enumerate(words) if word in TOGETHER]
    if not together:
        return fitted
    kinds = [
        t.ArrayType(fitted[at].type, False) if words[at] == "element" else fitted[at].type for at in together
    ]
    common = wanted_together(words[together[0]], kinds)
    if common is None:
        raise mismatch(
            "DATA_DIFF_TYPES", title, args, f"The arguments of {name} must have one type, so cast them."
        )
    for at in together:
        is_element = words[at] == "element" and isinstance(common, t.ArrayType)
        arg = fitted[at] = cast(fitted[at], vars(common)["elementType"] if is_element else common)
        if words[at] == "ranked" and not isinstance(common, t.AtomicType):
            fitted[at] = Term("strict", arg.text, common, arg.nullable, "rank({0})", (arg,))
    return fitted


def with_defaults(name: str, args: list[Term]) -> list[Term]:
    parameters = parameters_of(name)
    fixed = [each for each in parameters if not each.repeats]
    if len(args) > len(fixed) == len(parameters) or (not args and len(fixed) < len(parameters)):
        raise not_available(f"{name} with {len(args)} arguments")
    if any(each.default is None for each in fixed[len(args) :]):
        raise refused(
            "WRONG_NUM_ARGS.WITHOUT_SUGGESTION",
            f"The `{name}` requires {len(fixed)} parameters but the actual number is {len(args)}.",
            f"{name} needs more arguments.",
        )
    return [*args, *(constant(literal_eval(str(each.default))) for each in fixed[len(args) :])]


def is_same_value(given: Term, after_cast: Term) -> bool:
    return caster(given.type, after_cast.type) is unchanged


def call(name: str, *given: Term) -> Term:
    if name == "array" and not given:
        return Term("lenient", "array()", t.ArrayType(NULL, False), False, "()")
    row, args = FUNCTIONS[name], with_defaults(name, list(given))
    texts = [arg.text for arg in args]
    title = (row.title or f"{name}({{all}})").format(*texts, all=", ".join(texts), rest=", ".join(texts[1:]))
    args = coerced(name, args, title)
    word, mark = row.gives.rstrip("!?&"), row.gives[-1]
    kind = PLAIN.get(word) or RESULTS[word](args)
    nulls = [arg.nullable for arg in args]
    nullable = {"!": False, "?": True, "&": all(nulls)}.get(mark, any(nulls))
    if word in ("element", "placed"):
        nullable = mark == "?" or holds_nulls(args[0]) or (nullable and row.kind != "generator")
    elif word in ("repeated", "holed"):
        nullable = args[word == "repeated"].nullable
    elif name == "array_except":
        kind = t.ArrayType(element_of(args[0]), holds_nulls(given[0]))
    code = row.code
    if word == "fitted" and isinstance(kind, t.IntegralType):
        code = f"wrapped({kind._bits}, {code})"
    elif word == "fitted" and kind == FLOAT:
        code, args = f"{{{len(args)}}}({code})", [*args, helper(single)]
    elif name == "in" and all(each.kind == "constant" and is_same_value(each, args[0]) for each in given[1:]):
        # A list may be thousands of collected ids.
        among = helper(frozenset(each.value for each in given[1:]))
        return Term("strict", title, kind, nullable, "among({0}, {1})", (args[0], among))
    return Term(row.kind, title, kind, nullable, code, tuple(args), name)
