"""The steps that bring one table's rows together: aggregates, windows, sorts and the dropping of repeats."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import groupby
from typing import Any

from engine.frames import Rows
from engine.records import grouped
from pyspark._lacking import not_available
from pyspark.errors import refused
from pyspark.sql import types as t
from pyspark.sql._casts import NULL
from pyspark.sql._compiler import Compiler, key_function
from pyspark.sql._registry import FUNCTIONS
from pyspark.sql._table import Table, derived, made_of, shuffled
from pyspark.sql._terms import Frame, Order, Term, identities, key_of, row_of

Ordering = Sequence[tuple[Term, Order]]

GATHER = "groups = defaultdict(list)\nfor r in next(sides):\n groups[{key}].append(r)\n"


def require_grouped(term: Term, compiler: Compiler, keys: set[str]) -> None:
    if term.kind == "aggregate":
        if any(arg.has("aggregate") for arg in term.args):
            raise refused(
                "NESTED_AGGREGATE_FUNCTION",
                "It is not allowed to use an aggregate function in the argument of another.",
                "Work out the inner one in an agg of its own.",
            )
    elif compiler.source(term).strip("()") not in keys:
        if term.kind == "column":
            raise refused(
                "MISSING_AGGREGATION" if keys else "MISSING_GROUP_BY",
                f'The non-aggregating expression "{term.title}" is based on columns which are not '
                "participating in the GROUP BY clause."
                if keys
                else "The query does not include a GROUP BY clause.",
                f"A group has many values of {term.title}, so group by it or take one, as min does.",
            )
        for arg in term.args:
            require_grouped(arg, compiler, keys)


def aggregate(table: Table, keys: Sequence[Term], terms: Sequence[Term], columns: list[Term]) -> Table:
    compiler = Compiler(r=table.columns)
    sources = {compiler.source(key).strip("()") for key in keys}
    for term in terms:
        require_grouped(term, compiler, sources)
    # Outside an aggregate there are only keys, so any row of the group will do.
    body = f"{GATHER}return [{{row}} for rows in groups.values() for r in [rows[0]]]"
    function = compiler.function(
        "split, sides",
        body if keys else "rows = next(sides)\nreturn [{row}]",
        key=key_of(keys),
        row=row_of(terms),
    )
    exchange = shuffled("group" if keys else None, (table, keys))
    return Table(columns, derived(exchange, function), [table], identities(keys), made_of(columns, terms))


def deduplicate(table: Table, keys: Sequence[Term]) -> Table:
    body = f"{GATHER}return [rows[0] for rows in groups.values()]"
    if identities(keys) == identities(table.columns):
        keys, body = table.columns, "return dict.fromkeys(next(sides))"
    function = Compiler(r=table.columns).function("split, sides", body, key=key_of(keys))
    dataset = derived(shuffled("distinct", (table, keys)), function)
    return table.same_columns(dataset, keys, lambda wider: deduplicate(wider, keys))


def sorter(table: Table, ordering: Ordering) -> Callable[[Rows], Rows]:
    passes = []
    for term, order in reversed(ordering):
        is_plain = isinstance(term.type, t.AtomicType)
        ranked = term if is_plain else Term("strict", "", NULL, True, "rank({0})", (term,))
        passes.append((key_function(table.columns, [ranked]), order))

    def in_order(rows: Rows) -> Rows:
        for key, (descending, nulls_first) in passes:
            values = list(map(key, rows))
            places = [place for place, value in enumerate(values) if value is not None]
            places.sort(key=values.__getitem__, reverse=descending)
            nulls = [place for place, value in enumerate(values) if value is None]
            rows = list(map(rows.__getitem__, nulls + places if nulls_first else places + nulls))
        return rows

    return in_order


def sort(table: Table, ordering: Ordering, whole: bool) -> Table:
    in_order = sorter(table, ordering)
    if whole:
        dataset = derived(shuffled(None, (table, [])), lambda split, sides: in_order(next(sides)))
    else:
        dataset = derived(table.dataset, lambda split, rows: in_order(list(rows)))
    made = table.same_columns(
        dataset, [term for term, _ in ordering], lambda wider: sort(wider, ordering, whole)
    )
    return replace(made, hidden=table.hidden)


def limit(table: Table, count: int) -> Table:
    dataset = derived(shuffled(None, (table, [])), lambda split, sides: next(sides)[:count])
    return table.same_columns(dataset, step=lambda wider: limit(wider, count))


def places_in(group: Rows, peer_key: Callable[[Any], Any]) -> Iterator[tuple[int, int, int, int]]:
    """For each row: its place, where the rows that tie with it start and end, and the number of that tie."""
    start = 0
    for number, (_, peers) in enumerate(groupby(group, peer_key)):
        end = start + len(list(peers))
        yield from ((place, start, end, number) for place in range(start, end))
        start = end


def window_values(
    table: Table, function: Term, order: Sequence[Term], frame: Frame
) -> Callable[[Rows], list[Any]]:
    """Gives the function's value for each row of one sorted group."""
    compiler, peer_key = Compiler(r=table.columns), key_function(table.columns, order)
    if function.kind == "ranking":
        of_row = compiler.function(
            "group, place, first_peer, _, peer_group", "return {value}", value=function
        )
        return lambda group: [of_row(group, *places) for places in places_in(group, peer_key)]
    of_rows = compiler.function("rows", "return {value}", value=function)
    merging = FUNCTIONS[function.value].merge
    merge = Compiler().function("a, b", f"return {merging}") if merging else None
    by_rows, first, last = frame
    if first is None and (
        last is None or (function.value == "first" and not function.args[1].value and last >= 0)
    ):
        return lambda group: [of_rows(group)] * len(group)
    if not by_rows and (first or last):
        raise not_available("rangeBetween with a distance")

    def values(group: Rows) -> list[Any]:
        found: list[Any] = []
        before = None
        for place, *ties, _ in places_in(group, peer_key):
            start = 0 if first is None else max(place + first, 0) if by_rows else ties[0]
            end = len(group) if last is None else max(place + last + 1, 0) if by_rows else ties[1]
            if before == (start, end):
                found.append(found[-1])
            elif merge and before and before[0] == start <= before[1]:
                found.append(merge(found[-1], of_rows(group[before[1] : end])))
            else:
                found.append(of_rows(group[start:end]))
            before = start, end
        return found

    return values


def window(table: Table, terms: Sequence[Term], columns: Sequence[Term]) -> Table:
    """Adds a column for each of some functions that have the same keys and order."""
    orders = terms[0].value[0]
    keys = terms[0].args[1 : len(terms[0].args) - len(orders)]
    order = terms[0].args[1 + len(keys) :]
    key, in_order = key_function(table.columns, keys), sorter(table, list(zip(order, orders, strict=True)))
    usual = Frame(by_rows=False, start=None, end=0 if orders else None)
    functions = [window_values(table, term.args[0], order, term.value[1] or usual) for term in terms]

    def run(split: int, sides: Iterator[Rows]) -> Rows:
        rows = in_order(next(sides))
        made: Rows = []
        for group in grouped(map(key, rows), rows).values():
            made += map(tuple.__add__, group, zip(*[values(group) for values in functions], strict=True))
        return made

    return Table(
        [*table.columns, *columns],
        derived(shuffled("window" if keys else None, (table, keys)), run),
        [table],
        makes=made_of(columns, terms),
        again=lambda more: window(table.including(more), terms, columns),
    )
