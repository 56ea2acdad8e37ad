"""The steps on two tables: joins, unions, and the comparing of whole rows."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import reduce

from engine.frames import Rows
from engine.layouts import united
from pyspark.errors import IllegalArgumentException, refused
from pyspark.sql._casts import alike, wider
from pyspark.sql._compiler import Compiler
from pyspark.sql._resolver import Resolver, ambiguous, called, listed, required
from pyspark.sql._selecting import conjuncts, require_condition, require_row_by_row, sifted
from pyspark.sql._table import Table, column_for, derived, made_of, project, shuffled
from pyspark.sql._terms import (
    IDENTITIES,
    Expr,
    Term,
    cast,
    constant,
    helper,
    identities,
    key_of,
    named,
    row_of,
    sql_name,
)
from pyspark.sql._typing import call

KINDS = {
    **{"inner": "inner", "cross": "inner", "left": "left", "leftouter": "left"},
    **{"right": "right", "rightouter": "right", "outer": "full", "full": "full", "fullouter": "full"},
    **{"semi": "semi", "leftsemi": "semi", "anti": "anti", "leftanti": "anti"},
}

# `found` holds, for each row of the left, the rows of the right that go with it.
MATCH = """left, right = sides
index = defaultdict(list)
for s in right:
 key = {right_key}
 if {is_whole}:
  index[key].append(s)
found = [index.get({left_key}, ()) for r in left]
"""
SIFT = "found = [[s for s in near if {test}] for r, near in zip(left, found)]\n"
PAIRED = "[{row} for r, near in zip(left, found) for s in near]"
PADDED = "[{row} for r, near in zip(left, found) for s in near or {no_right}]"
MET = "met = {{id(s) for near in found for s in near}}\n"
UNMET = "[{row} for r in {no_left} for s in right if id(s) not in met]"
RESULTS = {
    "inner": f"return {PAIRED}",
    "left": f"return {PADDED}",
    "right": f"{MET}return {PAIRED} + {UNMET}",
    "full": f"{MET}return {PADDED} + {UNMET}",
    "semi": "return [{row} for r, near in zip(left, found) if near]",
    "anti": "return [{row} for r, near in zip(left, found) if not near]",
}


def kind_of(how: str) -> str:
    kind = KINDS.get(how.lower().replace("_", ""))
    if not kind:
        raise IllegalArgumentException(
            f"Unsupported join type '{how}'.", "The kinds are inner, cross, left, right, full, semi and anti."
        )
    return kind


def read_twice(left: Table, right: Table) -> set[int]:
    """The columns of each source that both sides read. A checkpoint is a source too."""
    ours, theirs = (
        {
            (table.path, *(each.value for each in table.columns))
            for table in side.ancestry()
            if not table.inputs
        }
        for side in (left, right)
    )
    return {identity for _, *source in ours & theirs for identity in source}


def apart_from(left: Table, right: Table) -> Table:
    """In a self-join, the right side's columns get identities of their own."""
    taken = read_twice(left, right)
    if clashes := identities([*left.columns, *left.hidden]) & identities(right.columns) - taken:
        for table in right.ancestry():
            # The columns that one step made are renewed together.
            made = identities(table.columns).difference(*(identities(each.columns) for each in table.inputs))
            taken |= made if made & clashes else set()
    columns = [
        replace(column, value=next(IDENTITIES), former=(*column.former, (column.value, right)))
        if column.value in taken
        else column
        for column in right.columns
    ]
    return project(right, right.columns, columns)


def paired(
    kind: str, left: Table, right: Table, tests: Sequence[Term], terms: list[Term], columns: list[Term]
) -> Table:
    keys: tuple[list[Term], list[Term]] = [], []
    others = []
    on_left, on_right = identities(left.columns), identities(right.columns)
    for test in tests:
        sides = sorted(test.args, key=lambda arg: not identities([arg]) <= on_left)
        is_equality = (
            test.kind == "strict" and test.value == "=" and all(side.has("column") for side in sides)
        )
        if is_equality and identities(sides[:1]) <= on_left and identities(sides[1:]) <= on_right:
            keys[0].append(sides[0])
            keys[1].append(sides[1])
        else:
            others.append(test)
    # Spark first drops the rows whose key is null, and runs a udf that makes the key once more for that.
    if left.dataset.counts and kind in ("inner", "right", "semi"):
        left = sifted(left, [call("isnotnull", key) for key in keys[0]])
    if right.dataset.counts and kind not in ("right", "full"):
        right = sifted(right, [call("isnotnull", key) for key in keys[1]])
    exchange = shuffled("join", (left, keys[0]), (right, keys[1]))
    match = MATCH.replace("{is_whole}", "key is not None" if len(keys[0]) == 1 else "None not in key")

    def giving(terms: list[Term], columns: list[Term]) -> Table:
        function = Compiler(r=left.columns, s=right.columns).function(
            "split, sides",
            match + (SIFT if others else "") + RESULTS[kind],
            left_key=key_of(keys[0]),
            right_key=key_of(keys[1]),
            test=reduce(lambda a, b: call("and", a, b), others or [constant(True)]),
            row=row_of(terms),
            no_left=helper([(None,) * len(left.columns)]),
            no_right=helper([(None,) * len(right.columns)]),
        )
        return Table(
            columns,
            derived(exchange, function),
            [left, right],
            identities(tests),
            made_of(columns, terms),
            lambda more: giving([*terms, *more], [*columns, *more]),
        )

    return giving(terms, columns)


def result_columns(kind: str, left: Table, right: Table) -> tuple[list[Term], list[Term]]:
    def side(table: Table, is_padded: bool) -> list[Term]:
        return [replace(column, nullable=column.nullable or is_padded) for column in table.columns]

    rights = [] if kind in ("semi", "anti") else side(right, kind in ("left", "full"))
    return side(left, kind in ("right", "full")), rights


def told_apart(expr: Expr, left: Table, right: Table) -> Expr:
    """Decides, as Spark does, which side is meant by a column that both sides were made from."""
    [given] = right.inputs
    twins = {old.value: new for old, new in zip(given.columns, right.columns, strict=True) if old is not new}
    on_left = identities(left.columns)
    if expr.op == "bound" and expr.detail[0].value in twins.keys() & read_twice(left, given):
        column, origin = expr.detail
        if column.value in on_left and origin in left.ancestry():
            raise ambiguous(column)
        return Expr("bound", detail=(twins[column.value], None))
    if expr.op in ("=", "<=>", "!=") and all(arg.op == "bound" for arg in expr.args):
        a, b = (arg.detail[0] for arg in expr.args)
        # df.a == df.a would always hold, so it must mean the left's a and the right's.
        if a.value == b.value and not on_left.isdisjoint(twins):
            found = (Resolver(side.columns).term(Expr("name", detail=(a.title,))) for side in (left, right))
            return Expr(expr.op, tuple(Expr("bound", detail=(column, None)) for column in found))
    return expr._replace(args=tuple(told_apart(arg, left, right) for arg in expr.args))


def join_on(how: str, left: Table, right: Table, on: Expr | None) -> Table:
    kind, right = kind_of(how), apart_from(left, right)
    condition = (
        Resolver([*left.columns, *right.columns]).term(told_apart(on, left, right)) if on else constant(True)
    )
    require_condition(condition, "JOIN_CONDITION_IS_NOT_BOOLEAN_TYPE")
    require_row_by_row(condition, "a join's condition")
    columns = [column for side in result_columns(kind, left, right) for column in side]
    return replace(
        paired(kind, left, right, list(conjuncts(condition)) if on else [], columns, columns), again=None
    )


def join_using(how: str, left: Table, right: Table, names: Sequence[str]) -> Table:
    """Each named column comes once, and first."""
    kind, right = kind_of(how), apart_from(left, right)

    def key(table: Table, side: str, name: str) -> int:
        found = called(table.columns, name)
        if not found:
            raise refused(
                "UNRESOLVED_USING_COLUMN_FOR_JOIN",
                f"USING column `{name}` cannot be resolved on the {side} side of the join. "
                f"The {side}-side columns: [{listed(table.columns)}].",
                f"To join on the name {name}, both sides must have a column of that name.",
            )
        return table.columns.index(found[0])

    at_left = [key(left, "left", name) for name in names]
    at_right = [key(right, "right", name) for name in names]
    tests = [call("=", left.columns[a], right.columns[b]) for a, b in zip(at_left, at_right, strict=True)]
    lefts, rights = result_columns(kind, left, right)
    left_keys, right_keys = [lefts[at] for at in at_left], [rights[at] for at in at_right if rights]
    keys, hidden = (right_keys, left_keys) if kind == "right" else (left_keys, right_keys)
    if kind == "full":
        hidden = left_keys + right_keys
        keys = [named(call("coalesce", a, b), a.title) for a, b in zip(left_keys, right_keys, strict=True)]
    terms = [*keys, *(column for column in lefts + rights if column not in left_keys + right_keys)]
    return replace(paired(kind, left, right, tests, terms, list(map(column_for, terms))), hidden=hidden)


def lined_up(operation: str, left: Table, right: Table) -> tuple[Table, Table]:
    """Columns go together by their place, whatever their names."""
    if len(left.columns) != len(right.columns):
        raise refused(
            "NUM_COLUMNS_MISMATCH",
            f"{operation} can only be performed on inputs with the same number of columns, but the first "
            f"input has {len(left.columns)} columns and the second has {len(right.columns)} columns.",
            f"One side has {', '.join(left.names)}, and the other has {', '.join(right.names)}.",
        )
    kinds = []
    for a, b in zip(left.columns, right.columns, strict=True):
        kind = wider(a.type, b.type, to_text=True, by_place=True)
        if kind is None:
            raise refused(
                "INCOMPATIBLE_COLUMN_TYPE",
                f"{operation} can only be performed on tables with compatible column types. "
                f'"{sql_name(b.type)}" is not compatible with "{sql_name(a.type)}".',
                f"Columns go together by their place, so {a.title} meets {b.title}.",
            )
        kinds.append(kind)

    def widened(table: Table) -> Table:
        terms = [cast(column, kind) for column, kind in zip(table.columns, kinds, strict=True)]
        columns = [
            replace(column, type=term.type)
            if alike(column.type, term.type)
            else column_for(named(term, column.title))
            for column, term in zip(table.columns, terms, strict=True)
        ]
        return project(table, terms, columns)

    return widened(left), widened(right)


def union(left: Table, right: Table) -> Table:
    left, right = lined_up("UNION", left, right)
    both = list(zip(left.columns, right.columns, strict=True))
    columns = [replace(a, nullable=a.nullable or b.nullable) for a, b in both]
    makes = {a.value: {a.value, b.value} for a, b in both}
    return Table(columns, united([left.dataset, right.dataset]), [left, right], makes=makes)


def union_by_name(left: Table, right: Table, allows_missing: bool) -> Table:
    def picked(table: Table, names: list[str]) -> Table:
        return project(
            table, [(called(table.columns, name) or [named(constant(None), name)])[0] for name in names]
        )

    for table in left, right:
        require_unique(table)
    for name in () if allows_missing else left.names:
        required(right, name, "unionByName needs the same column names on both sides.")
    names = [*left.names, *(name for name in right.names if not called(left.columns, name))]
    return union(picked(left, names) if allows_missing else left, picked(right, names))


def require_unique(table: Table) -> None:
    for name in table.names:
        if len(called(table.columns, name)) > 1:
            message = f"The column `{name}` already exists."
            raise refused("COLUMN_ALREADY_EXISTS", message, f"Two columns are called {name}, so rename one.")


def compare(left: Table, right: Table, wanted: bool, keeps_repeats: bool) -> Table:
    """The rows of the left that the right has too, or those that it lacks."""
    left, right = lined_up("INTERSECT" if wanted else "EXCEPT", left, right)

    def run(split: int, sides: Iterator[Rows]) -> Rows:
        ours, theirs = sides
        if keeps_repeats:
            return list(
                (Counter(ours) & Counter(theirs) if wanted else Counter(ours) - Counter(theirs)).elements()
            )
        known = set(theirs)
        return [row for row in dict.fromkeys(ours) if (row in known) is wanted]

    columns = [
        replace(a, nullable=a.nullable and (b.nullable or not wanted))
        for a, b in zip(left.columns, right.columns, strict=True)
    ]
    exchange = shuffled("compare", (left, left.columns), (right, right.columns))
    return Table(columns, derived(exchange, run), [left, right], identities([*left.columns, *right.columns]))
