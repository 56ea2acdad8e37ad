"""Finds the columns that an expression names, and so makes it a term."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any

from engine.records import unchanged
from pyspark._lacking import not_available
from pyspark.errors import AnalysisException, refused
from pyspark.sql import types as t
from pyspark.sql._casts import BOOLEAN, INT, NULL, widest
from pyspark.sql._python import from_python, to_python
from pyspark.sql._table import Table, is_udf
from pyspark.sql._terms import (
    IDENTITIES,
    Expr,
    Order,
    Term,
    cast,
    constant,
    helper,
    identities,
    named,
    sql_name,
)
from pyspark.sql._typing import call, element_of, holds_nulls, mismatch

ASCENDING = Order(descending=False, nulls_first=True)
VARIABLE = "namedlambdavariable()"
USE_ALIASES = 'Give each side a name with .alias("x"), and write the column as col("x.{}").'


def quoted(parts: Iterable[str]) -> str:
    return ".".join(f"`{part}`" for part in parts if part)


def listed(columns: Iterable[Term]) -> str:
    return ", ".join(quoted([column.qualifier, column.title]) for column in columns)


def called(columns: Iterable[Term], name: str, qualifier: str | None = None) -> list[Term]:
    return [
        column
        for column in columns
        if column.title.lower() == name.lower()
        and (qualifier is None or qualifier.lower() == column.qualifier.lower())
    ]


def required(table: Table, name: str, sentence: str) -> list[Term]:
    if found := called(table.columns, name):
        return found
    raise AnalysisException(
        f'Cannot resolve column name "{name}" among ({", ".join(table.names)}).', sentence
    )


def ambiguous(column: Term) -> AnalysisException:
    return AnalysisException(
        f"Column {column.title}#{column.value} are ambiguous. It's probably because you joined several "
        "Datasets together, and some of these Datasets are the same.",
        f"Both sides of the join come from one DataFrame. {USE_ALIASES.format(column.title)}",
    )


def part_of(whole: Term, part: Term) -> Term:
    """An array's element, or the field of a struct or of each struct in an array."""
    is_array, is_name = isinstance(whole.type, t.ArrayType), isinstance(part.value, str) and not part.args
    struct = element_of(whole) if is_array else whole.type
    if isinstance(struct, t.StructType) and is_name:
        places = [place for place, field in enumerate(struct) if field.name.lower() == part.value.lower()]
        if len(places) != 1:
            raise refused(
                "AMBIGUOUS_REFERENCE_TO_FIELDS" if places else "FIELD_NOT_FOUND",
                f"No such struct field `{part.value}` in {', '.join(struct.fieldNames())}.",
                "Name each field of a struct with .alias(), and use those names.",
            )
        field, title = struct[places[0]], f"{whole.text}.{part.value}"
        if not is_array:
            nullable = whole.nullable or field.nullable
            return Term("strict", title, field.dataType, nullable, f"{{0}}[{places[0]}]", (whole,))
        kind = t.ArrayType(field.dataType, holds_nulls(whole) or field.nullable)
        code = f"(lambda xs: tuple([x and x[{places[0]}] for x in xs]))({{0}})"
        return Term("strict", title, kind, whole.nullable, code, (whole,))
    if is_array:
        if not isinstance(part.type, t.IntegralType):
            raise mismatch(
                "UNEXPECTED_INPUT_TYPE", whole.text, [whole, part], "An array's index is a whole number."
            )
        return replace(call("get", whole, part), title=f"{whole.text}[{part.text}]")
    if isinstance(struct, t.StructType):
        message = f'Field name should be a non-null string literal, but it\'s "{part.text}".'
        raise refused("INVALID_EXTRACT_FIELD_TYPE", message, "A struct's field is taken by its name.")
    raise refused(
        "INVALID_EXTRACT_BASE_FIELD_TYPE",
        f'Can\'t extract a value from "{whole.text}". Need a complex type [STRUCT, ARRAY, MAP] '
        f'but got "{sql_name(whole.type)}".',
        f"{whole.text} is one plain value, so it has no part {part.text}.",
    )


class Resolver:
    """`beneath` holds more columns to try, in turn, for a name that is not among the first."""

    def __init__(
        self, columns: Sequence[Term], hidden: Sequence[Term] = (), beneath: Iterable[Sequence[Term]] = ()
    ) -> None:
        self.columns = columns
        self.hidden = hidden
        self.beneath = list(beneath)
        self.variables: dict[str, Term] = {}

    def term(self, expr: Expr) -> Term:
        form = getattr(self, f"_{expr.op}", None)
        if form:
            made: Term = form(*expr.args, detail=expr.detail)
            return made
        if expr.op == "count" and [arg.op for arg in expr.args] == ["star"]:
            return call("count", constant(1))
        args: list[Term] = []
        for arg in expr.args:
            args += [self.function(arg, args[0], expr.op)] if arg.op == "lambda" else self.expanded(arg)
        return call(expr.op, *args)

    def expanded(self, expr: Expr) -> list[Term]:
        if expr.op != "star":
            return [self.term(expr)]
        if not expr.detail:
            return list(map(self.term, expr.args) if expr.args else self.columns)
        if own := [
            each for each in (*self.hidden, *self.columns) if each.qualifier.lower() == expr.detail[0].lower()
        ]:
            return own
        whole = self._name(detail=expr.detail)
        if not isinstance(whole.type, t.StructType):
            raise AnalysisException("Can only star expand struct data types.", f"{whole.title} is no struct.")
        return [named(part_of(whole, constant(name)), name) for name in whole.type.fieldNames()]

    def outputs(self, exprs: Iterable[Expr]) -> list[Term]:
        """As the columns of a result, where a cast keeps the name of its column."""
        terms = []
        for expr in exprs:
            inner = expr
            while inner.op == "cast":
                inner = inner.args[0]
            keeps_name = inner is not expr and inner.op in ("name", "bound", "alias")
            terms += [named(self.term(expr), self.term(inner).title)] if keeps_name else self.expanded(expr)
        return terms

    def ordering(self, exprs: Iterable[Expr]) -> list[tuple[Term, Order]]:
        return [
            (self.term(expr.args[0]), expr.detail) if expr.op == "order" else (self.term(expr), ASCENDING)
            for expr in exprs
        ]

    def function(self, expr: Expr, array: Term, user: str) -> Term:
        element, index = (f"x{next(IDENTITIES)}" for _ in range(2))
        given = (
            Term("lenient", VARIABLE, element_of(array), holds_nulls(array), element),
            Term("lenient", VARIABLE, INT, False, index),
        )
        outer, self.variables = self.variables, self.variables | dict(zip(expr.detail, given, strict=False))
        body = self.term(expr.args[0])
        self.variables = outer
        if any(map(is_udf, body.walk())):
            raise not_available(f"A udf inside {user}")
        title = f"lambdafunction({body.text}, {', '.join(VARIABLE for _ in expr.detail)})"
        return Term("lenient", title, body.type, False, f"lambda {element}, {index}: {{0}}", (body,))

    def _name(self, detail: tuple[str, ...]) -> Term:
        first, *rest = detail
        found = [self.variables[first]] if first in self.variables else []
        for columns in self.columns, *self.beneath:
            if not found and rest and (found := called([*columns, *self.hidden], rest[0], first)):
                first, *rest = rest
            found = found or called(columns, first)
        if not found:
            raise refused(
                "UNRESOLVED_COLUMN.WITH_SUGGESTION",
                f"A column or function parameter with name {quoted(detail)} cannot be resolved. "
                f"Did you mean one of the following? [{listed(self.columns)}].",
                f"At this point the DataFrame has no column called {'.'.join(detail)}.",
            )
        if len({each.value for each in found}) > 1:
            raise refused(
                "AMBIGUOUS_REFERENCE",
                f"Reference {quoted(detail)} is ambiguous, could be: [{listed(found)}].",
                f"Two columns are called {first}. {USE_ALIASES.format(first)}",
            )
        term = replace(found[0], title=first) if found[0].kind == "column" else found[0]
        for name in rest:
            term = named(part_of(term, constant(name)), name)
        return term

    def _bound(self, detail: tuple[Term, Table | None]) -> Term:
        """A column taken from a DataFrame, as in df.a. It is found by its identity, not by its name."""
        wanted, origin = detail
        is_hidden = wanted.value in identities(self.hidden)
        for column in [*self.columns, *self.hidden] if is_hidden else self.columns:
            if any(
                identity == wanted.value and origin in table.ancestry() for identity, table in column.former
            ):
                raise ambiguous(wanted)
        for columns in self.columns, self.hidden, *self.beneath:
            for column in columns:
                if column.value == wanted.value:
                    return replace(column, title=wanted.title)
        kind = "APPEAR_IN_OPERATION" if called(self.columns, wanted.title) else "MISSING_FROM_INPUT"
        raise refused(
            f"MISSING_ATTRIBUTES.RESOLVED_ATTRIBUTE_{kind}",
            f'Resolved attribute(s) "{wanted.title}" missing from {listed(self.columns)}.',
            f"This {wanted.title} was taken from another DataFrame than the one that it is used on.",
        )

    def _literal(self, detail: Any) -> Term:
        return constant(detail)

    def _alias(self, expr: Expr, detail: tuple[str, ...]) -> Term:
        term = self.term(expr)
        if len(detail) > 1 and term.kind != "generator":
            raise AnalysisException("Multi-alias is only for generators.", "Give the column one name.")
        return replace(named(term, detail[0]), value=detail)

    def _cast(self, expr: Expr, detail: t.DataType) -> Term:
        term = self.term(expr)
        made = cast(term, detail)
        return Term(
            "lenient", f"CAST({term.text} AS {sql_name(detail)})", detail, made.nullable, "{0}", (made,)
        )

    def _part(self, whole: Expr, part: Expr, detail: None) -> Term:
        return part_of(self.term(whole), self.term(part))

    def _when(self, *exprs: Expr, detail: None) -> Term:
        """Its arguments are each condition and its value, and then perhaps the value otherwise."""
        terms = list(map(self.term, exprs))
        tests, values = terms[:-1:2], [*terms[1::2], *terms[len(terms) // 2 * 2 :]]
        said = [f"WHEN {test.text} THEN {value.text}" for test, value in zip(tests, values, strict=False)]
        title = " ".join(["CASE", *said, *(f"ELSE {last.text}" for last in values[len(tests) :]), "END"])
        if any(test.type != BOOLEAN for test in tests):
            raise mismatch("UNEXPECTED_INPUT_TYPE", title, tests, "A condition must be true or false.")
        kind = widest((value.type for value in values), to_text=True)
        if kind is None:
            raise mismatch("DATA_DIFF_TYPES", title, values, "Each branch of a when must give the same type.")
        values = [cast(value, kind) for value in [*values, constant(None)][: len(tests) + 1]]
        code = (
            "".join(f"{{{len(tests) + at}}} if {{{at}}} else " for at in range(len(tests)))
            + f"{{{2 * len(tests)}}}"
        )
        return Term("lenient", title, kind, any(value.nullable for value in values), code, (*tests, *values))

    def _udf(self, *exprs: Expr, detail: Any) -> Term:
        name, kind = detail.__name__, detail.returnType
        args = [term for expr in exprs for term in self.expanded(expr)]
        passed = [
            arg
            if (convert := to_python(arg.type)) is unchanged
            else Term("lenient", "", NULL, True, "{1}({0})", (arg, helper(convert)))
            for arg in args
        ]
        code = f"{{0}}({{1}}({', '.join(f'{{{at + 2}}}' for at in range(len(args)))}))"
        title = f"{name}({', '.join(arg.text for arg in args)})"
        parts = (helper(from_python(kind)), helper(detail._sent), *passed)
        return Term(
            "lenient", title, kind, True, code, parts, "udf" if detail.deterministic else "unsteady udf"
        )

    def _over(self, expr: Expr, detail: Any) -> Term:
        function, keys = self.term(expr), list(map(self.term, detail._keys))
        ordering = self.ordering(detail._order)
        if function.kind not in ("aggregate", "ranking"):
            message = f'Expression "{function.text}" not supported within a window function.'
            raise refused("UNSUPPORTED_EXPR_FOR_WINDOW", message, "Put .over() straight after the function.")
        if function.value in ("count_distinct", "sum_distinct"):
            message = f'Distinct window functions are not supported: "{function.text}".'
            raise refused(
                "DISTINCT_WINDOW_FUNCTION_UNSUPPORTED", message, "Use size(collect_set(…)) instead."
            )
        if function.kind == "ranking" and not ordering:
            raise AnalysisException(
                f"Window function {function.text} requires window to be ordered.",
                "Add .orderBy() to the window.",
            )
        clauses = {
            "PARTITION BY": [key.text for key in keys],
            "ORDER BY": [f"{key.text} {order}" for key, order in ordering],
        }
        said = [f"{words} {', '.join(texts)}" for words, texts in clauses.items() if texts]
        args = (function, *keys, *(key for key, _ in ordering))
        value = [order for _, order in ordering], detail._frame
        title = f"{function.text} OVER ({' '.join([*said, detail._frame_text(function)])})"
        return Term("window", title, function.type, function.nullable, "{all}", args, value)

    def _order(self, expr: Expr, detail: Order) -> Term:
        raise AnalysisException("Cannot evaluate a sort order.", "asc and desc belong in orderBy.")

    def _star(self, detail: tuple[str, ...]) -> Term:
        raise refused("INVALID_USAGE_OF_STAR_OR_REGEX", "Invalid usage of '*'.", "One column is wanted here.")


def resolver_of(table: Table, looks_beneath: bool = False) -> Resolver:
    return Resolver(table.columns, table.hidden, table.beneath() if looks_beneath else ())
