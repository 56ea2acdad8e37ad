"""A DataFrame's columns and its dataset, and the steps that take one row at a time."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import Any

from engine.datasets import Dataset, Transform
from engine.frames import Derived, Exchange, Rows, Shuffle, ShuffleKind, Side
from engine.parcels import Unchanging
from engine.scheduler import run_job
from pyspark.sql._compiler import Compiler, key_function
from pyspark.sql._terms import IDENTITIES, Term, identities, new_column, row_of


@dataclass(eq=False)
class Table:
    columns: list[Term]
    dataset: Dataset
    inputs: Sequence[Table] = ()
    # The columns that decide which rows there are, and those that each new column is made of.
    uses: set[int] = field(default_factory=set)
    makes: dict[int, set[int]] = field(default_factory=dict)
    # Makes it again, with some more of the columns that it dropped, since a filter or a sort may name them.
    again: Callable[[list[Term]], Table] | None = None
    # The keys that a join on names left out. They can still be named with their table.
    hidden: list[Term] = field(default_factory=list)
    # For a projection of its input: what each column is, and the transform if it runs a udf.
    terms: Sequence[Term] | None = None
    udf: Transform | None = None
    path: str | None = None
    serial: int = field(default_factory=IDENTITIES.__next__)

    def __post_init__(self) -> None:
        self.dataset.pack = Unchanging

    @property
    def names(self) -> list[str]:
        return [column.title for column in self.columns]

    def ancestry(self, goes_past: Callable[[Table], bool] = lambda table: True) -> list[Table]:
        """It and the tables that it is made of, newest first."""
        found, waiting = {self}, [self]
        while waiting:
            table = waiting.pop()
            fresh = set(table.inputs) - found if goes_past(table) else set()
            found |= fresh
            waiting += fresh
        return sorted(found, key=lambda table: -table.serial)

    def beneath(self) -> Iterator[list[Term]]:
        """The columns of each table before it that `again` can bring back, nearest first."""
        table = self
        while table.again and len(table.inputs) == 1:
            table = table.inputs[0]
            yield table.columns
        yield table.hidden

    def same_columns(
        self, dataset: Dataset, uses: Iterable[Term] = (), step: Callable[[Table], Table] | None = None
    ) -> Table:
        """What a step that only picks or moves rows makes of it. `step` does the same to a wider table."""
        again = (lambda more: step(self.including(more))) if step else None
        return Table(self.columns, dataset, [self], identities(uses), again=again)

    def including(self, terms: Sequence[Term]) -> Table:
        have = identities(self.columns)
        lacked = {
            each.value: each
            for term in terms
            for each in term.walk()
            if each.kind == "column" and each.value not in have
        }
        return self.again(list(lacked.values())) if lacked and self.again else self

    @contextmanager
    def needing(self, columns: Sequence[Term]) -> Iterator[None]:
        """Spark does not run a udf whose column an action has no use for, so then it counts nothing."""
        needed, pruned = identities(columns), []
        for table in self.ancestry(lambda table: table.dataset.counts):
            needed |= identities(table.columns) if table.dataset.persisted else set()
            if table.udf and needed.isdisjoint(table.makes):
                table.udf.is_pruned = True
                pruned.append(table.udf)
            needed = needed.union(
                table.uses, *(parts for made, parts in table.makes.items() if made in needed)
            )
        try:
            yield
        finally:
            for transform in pruned:
                transform.is_pruned = False

    def rows(self) -> Rows:
        with self.needing(self.columns):
            return run_job(self.dataset)

    def count(self) -> int:
        with self.needing([]):
            return len(run_job(self.dataset))


def derived(parent: Dataset, function: Callable[..., Any]) -> Derived:
    return Derived(parent, Transform(parent.journal, function))


def shuffled(kind: ShuffleKind | None, *sides: tuple[Table, Sequence[Term]]) -> Exchange:
    """Brings together the rows of each table that have the same keys, and tells the journal."""
    exchange = Exchange([table.dataset for table, _ in sides])
    if kind and (call := exchange.journal.call):
        described = [
            Side(table.names, [key.title for key in keys], key_function(table.columns, keys))
            for table, keys in sides
        ]
        call.shuffle = Shuffle(kind, described, exchange)
    return exchange


def column_for(term: Term) -> Term:
    return term if term.kind == "column" else new_column(term.title, term.type, term.nullable)


def made_of(columns: Sequence[Term], terms: Sequence[Term]) -> dict[int, set[int]]:
    return {column.value: identities([term]) for column, term in zip(columns, terms, strict=True)}


def project(given: Table, terms: Sequence[Term], columns: Sequence[Term] | None = None) -> Table:
    columns = list(map(column_for, terms) if columns is None else columns)
    table = given.including(terms)
    compiler = Compiler(r=table.columns)
    dataset = table.dataset
    # A change of names or of types that alters no value needs no work.
    if [compiler.source(term).strip("()") for term in terms] != [
        f"r[{i}]" for i in range(len(table.columns))
    ]:
        is_numbered = "serial" in compiler.source(row_of(terms))
        body = ("serial = count()\n" if is_numbered else "") + "return [{row} for r in rows]"
        dataset = derived(dataset, compiler.function("split, rows", body, row=row_of(terms)))
    return Table(
        columns,
        dataset,
        [table],
        makes=made_of(columns, terms),
        again=lambda more: project(table, [*terms, *more], [*columns, *more]),
        hidden=given.hidden,
        terms=terms,
    )


def is_udf(term: Term) -> bool:
    return term.kind == "lenient" and term.value in ("udf", "unsteady udf")


def with_udfs(table: Table, terms: Sequence[Term]) -> tuple[Table, list[Term]]:
    """Spark runs a udf on each row beforehand, even where a `when` or an `and` seems to guard it."""
    found: dict[str, Term] = {}
    compiler = Compiler(r=table.columns)

    def extract(term: Term) -> Term | None:
        nonlocal table
        if not is_udf(term) or term.has("aggregate") or term.has("window"):
            return None
        source = compiler.source(term)
        if source not in found:
            inner = replace(term, args=tuple(arg.rewritten(extract) for arg in term.args))
            found[source] = column_for(term)
            table = with_udf(table, inner, found[source])
        return found[source]

    rewritten = [term.rewritten(extract) for term in terms]
    return table, rewritten


def with_udf(table: Table, term: Term, column: Term) -> Table:
    made = project(table, [*table.columns, term], [*table.columns, column])
    assert isinstance(made.dataset, Derived)
    made.udf, made.makes = made.dataset.stages[0][0], made_of([column], [term])
    made.again = lambda more: with_udf(table.including(more), term, column)
    return made


def keep(table: Table, condition: Term) -> Table:
    body = "return [r for r in rows if {test}]"
    dataset = derived(table.dataset, Compiler(r=table.columns).function("split, rows", body, test=condition))
    kept = table.same_columns(dataset, [condition], lambda wider: keep(wider, condition))
    return replace(kept, hidden=table.hidden)


def only(table: Table, columns: list[Term]) -> Table:
    return table if table.columns == columns else project(table, columns)


def generate(
    table: Table, generator: Term, made: list[Term], terms: list[Term], columns: list[Term]
) -> Table:
    """A row of `terms` for each item of the generator, whose own columns are `made`."""
    table = table.including([term for term in terms if term not in made])
    compiler = Compiler(r=table.columns, g=made)
    if len(made) == 1:
        compiler.places[made[0].value] = "g"
    body = "made = []\nfor r in rows:\n items = {items}\n made += [{row} for g in items]\nreturn made"
    return Table(
        columns,
        derived(table.dataset, compiler.function("split, rows", body, items=generator, row=row_of(terms))),
        [table],
        identities([generator]),
        made_of(columns, terms),
        lambda more: generate(table, generator, made, [*terms, *more], [*columns, *more]),
    )
