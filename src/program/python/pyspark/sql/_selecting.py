"""Cuts a select or a filter into steps: udfs, then an aggregate, windows, an explode, and the rest."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial, reduce

from pyspark._lacking import not_available
from pyspark.errors import AnalysisException, refused
from pyspark.sql._casts import BOOLEAN, INT
from pyspark.sql._compiler import Compiler
from pyspark.sql._grouping import Ordering, aggregate, sort, window
from pyspark.sql._table import Table, column_for, generate, is_udf, keep, only, project, with_udf, with_udfs
from pyspark.sql._terms import Term, new_column, sql_name
from pyspark.sql._typing import call


def aggregates(term: Term) -> bool:
    """Whether it has an aggregate other than the function of a window."""
    args = (*term.args[0].args, *term.args[1:]) if term.kind == "window" else term.args
    return term.kind == "aggregate" or any(map(aggregates, args))


def comes_later(term: Term) -> bool:
    return any(each.kind in ("window", "generator") or is_udf(each) for each in term.walk())


def require_window(term: Term) -> None:
    for each in term.walk(stops_at="window"):
        if each.kind == "ranking":
            message = f'Window function "{each.title}" requires an OVER clause.'
            raise refused("WINDOW_FUNCTION_WITHOUT_OVER_CLAUSE", message, "Add .over(window) after it.")


def require_row_by_row(term: Term, place: str) -> None:
    """A condition or a key is worked out from one row alone."""
    require_window(term)
    advice = "Make it a column first, and use that column here."
    if term.has("window"):
        raise AnalysisException(f"It is not allowed to use window functions inside {place}.", advice)
    if term.has("generator"):
        message = "The generator is not supported: outside the SELECT clause."
        raise refused("UNSUPPORTED_GENERATOR.OUTSIDE_SELECT", message, advice)
    if term.has("aggregate"):
        message = f'Aggregate functions are not allowed in {place}, but found "{term.text}".'
        raise refused(
            "GROUP_BY_AGGREGATE" if place == "GROUP BY" else "INVALID_WHERE_CONDITION", message, advice
        )


def grouped(table: Table, keys: Sequence[Term], terms: list[Term]) -> tuple[Table, list[Term]]:
    """Runs the aggregates, and gives what is left to do of each term."""
    if not any(map(comes_later, terms)):
        table = aggregate(table, keys, terms, list(map(column_for, terms)))
        return table, table.columns
    early: list[Term] = []
    columns: list[Term] = []

    def extract(term: Term) -> Term | None:
        if term.kind == "window":
            function, *rest = term.args
            function = replace(function, args=tuple(arg.rewritten(extract) for arg in function.args))
            return replace(term, args=(function, *(each.rewritten(extract) for each in rest)))
        if comes_later(term) or not (term.has("column") or term.has("aggregate")):
            return None
        early.append(term)
        columns.append(column_for(term))
        return columns[-1]

    terms = [term.rewritten(extract) for term in terms]
    return aggregate(table, keys, early, columns), terms


def windowed(table: Table, terms: list[Term]) -> tuple[Table, list[Term]]:
    compiler = Compiler(r=table.columns)
    columns: dict[Term, Term] = {}
    alike = defaultdict(list)
    for each in (each for term in terms for each in term.walk(stops_at="window") if each.kind == "window"):
        if any(arg.has("window") for arg in each.args):
            require_row_by_row(each, "a window")
        columns[each] = column_for(each)
        alike[(*map(compiler.source, each.args[1:]), *each.value[0])].append(each)
    for together in alike.values():
        table = window(table, together, [columns[each] for each in together])
    return table, [term.rewritten(columns.get) for term in terms]


def exploded(table: Table, terms: list[Term]) -> Table:
    term, *others = (term for term in terms if term.has("generator"))
    generator = term.args[0] if term.kind == "alias" else term
    if generator.kind != "generator" or generator.args[0].has("generator"):
        message = f'The generator is not supported: nested in expressions "{generator.text}".'
        raise refused(
            "UNSUPPORTED_GENERATOR.NESTED_IN_EXPRESSIONS", message, "Explode in a select of its own."
        )
    kinds = {"pos": (INT, generator.value.endswith("outer"))} if generator.value.startswith("pos") else {}
    shapes = {**kinds, "col": (generator.type, generator.nullable)}
    names = (term.value or [term.title]) if term.kind == "alias" else list(shapes)
    if len(names) != len(shapes):
        message = (
            f"The number of aliases does not match the number of columns. Expected {len(shapes)} aliases."
        )
        raise refused(
            "UDTF_ALIAS_NUMBER_MISMATCH", message, f"{generator.value} makes {' and '.join(shapes)}."
        )
    made = [new_column(name, *shape) for name, shape in zip(names, shapes.values(), strict=True)]
    place = terms.index(term)
    terms = [*terms[:place], *made, *terms[place + 1 :]]
    if others:
        both = [*table.columns, *made]
        return exploded(generate(table, generator, made, both, both), terms)
    return generate(table, generator, made, terms, list(map(column_for, terms)))


def select(given: Table, terms: list[Term], keys: Sequence[Term] | None = None) -> Table:
    for term in terms:
        require_window(term)
    for key in keys or ():
        require_row_by_row(key, "GROUP BY")
    is_grouped = keys is not None or any(map(aggregates, terms))
    table, both = with_udfs(given.including([*terms, *(keys or ())]), [*terms, *(keys or ())])
    terms, keys = both[: len(terms)], both[len(terms) :]
    if is_grouped:
        table, terms = grouped(table, keys, terms)
        if terms is table.columns:
            return table
    table, terms = with_udfs(*windowed(table, terms))
    return exploded(table, terms) if any(term.has("generator") for term in terms) else project(table, terms)


def require_condition(condition: Term, kind: str) -> None:
    if condition.type != BOOLEAN:
        message = f'The condition "{condition.text}" of type "{sql_name(condition.type)}" is not a boolean.'
        raise refused(
            kind, message, "A condition must be true or false, so compare the value with something."
        )


def conjuncts(term: Term) -> Iterator[Term]:
    if term.kind == "lenient" and term.value == "and":
        for arg in term.args:
            yield from conjuncts(arg)
    else:
        yield term


def follows_udf(table: Table) -> bool:
    """Whether nothing but projections lie between it and a udf that counts."""
    while table.terms is not None and table.dataset.counts and not table.dataset.persisted:
        if table.udf:
            return bool(table.terms[-1].value == "udf")
        table = table.inputs[0]
    return False


def sifted(table: Table, tests: list[Term]) -> Table:
    """Spark moves a filter before a projection. A udf that it tests then runs again on the rows that pass."""
    if table.terms is not None and follows_udf(table):
        meanings = {column.value: term for column, term in zip(table.columns, table.terms, strict=True)}
        tests = [
            test.rewritten(lambda each: meanings[each.value] if each.kind == "column" else None)
            for test in tests
        ]
        before = sifted(table.inputs[0], tests)
        if table.udf:
            return with_udf(before, table.terms[-1], table.columns[-1])
        return replace(project(before, table.terms, table.columns), hidden=table.hidden)
    columns = table.columns
    for has_udf in False, True:
        if part := [test for test in tests if any(map(is_udf, test.walk())) is has_udf]:
            table, part = with_udfs(table, part)
            table = keep(table, reduce(partial(call, "and"), part))
    return only(table, columns)


def where(given: Table, condition: Term) -> Table:
    require_condition(condition, "DATATYPE_MISMATCH.FILTER_NOT_BOOLEAN")
    require_row_by_row(condition, "WHERE clause")
    return only(sifted(given.including([condition]), list(conjuncts(condition))), given.columns)


def order_by(given: Table, ordering: Ordering, whole: bool = True) -> Table:
    terms = [term for term, _ in ordering]
    if any(term.has("aggregate") or term.has("ranking") for term in terms):
        raise not_available("Sorting by an aggregate or a window that is no column")
    for term in terms:
        require_row_by_row(term, "ORDER BY")
    table, terms = with_udfs(given.including(terms), terms)
    return only(
        sort(table, list(zip(terms, (order for _, order in ordering), strict=True)), whole), given.columns
    )
