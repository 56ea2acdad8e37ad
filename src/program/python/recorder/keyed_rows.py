"""Follows each key of a DataFrame's shuffle: the rows that it gets, and those that it gives."""

from array import array
from itertools import chain, starmap
from typing import Any

from engine.datasets import Dataset, Pipeline, Worker
from engine.frames import Exchange, Rows, Shuffle
from engine.journal import Step
from engine.records import are_int_rows, grouped, joined
from engine.scheduler import compute, lineage
from recorder.calls import counted_by, described
from recorder.pairs import ID_TYPES, Nodes, ids_in, is_id
from recorder.replay import running_steps
from recorder.traces import brief

MOST_ROWS_SHOWN = 12


def text_of_cell(cell: Any) -> str:
    if isinstance(cell, tuple | list):
        return brief(list(cell))
    return "NULL" if cell is None else str(cell)


def texts_of(row: Any) -> list[str]:
    return list(map(text_of_cell, row if isinstance(row, tuple) else [row]))


def tables_of(columns: list[str], groups: list[Rows]) -> dict[str, Any]:
    """Each group's first rows. Small integers are left for JavaScript to spell."""
    heads: list[list[Any]] = [rows[:MOST_ROWS_SHOWN] for rows in groups]
    if not are_int_rows(joined(heads)):
        heads = [list(map(texts_of, rows)) for rows in heads]
    return {"columns": columns, "rows": heads, "counts": list(map(len, groups))}


class Probe:
    """Runs each key's rows alone from a shuffle to a later step."""

    def __init__(self, shuffle: Shuffle, last: Step) -> None:
        assert last.plan
        self.shuffle = shuffle
        self.final = last.plan.build()
        # The datasets on the way, each after its parents.
        self.route: dict[Dataset, list[Worker]] = {}
        for each in lineage(self.final, lambda each: not isinstance(each, Exchange)):
            is_reached = any(parent is shuffle.exchange or parent in self.route for parent in each.parents)
            if is_reached and not isinstance(each, Exchange):
                stages = each.stages if isinstance(each, Pipeline) else []
                self.route[each] = list(starmap(Worker, stages))
        self.workers = joined(self.route.values())
        self.counts = any(each.counts for each in self.route)

    def rows_out(self, groups: list[list[Rows]]) -> list[Rows]:
        """What each group gives. A step takes them all in turn, which is quicker than a group each step."""
        made: dict[Dataset, list[Any]] = {self.shuffle.exchange: groups}
        if self.shuffle.kind == "group" and self.route and not self.counts:
            # The aggregate has made a row for each key already, in the same order.
            aggregate = next(iter(self.route))
            if len(rows := aggregate.read(0)) == len(groups):
                made[aggregate] = [[row] for row in rows]
        for dataset, workers in self.route.items():
            if dataset not in made:
                sides = [made[parent] for parent in dataset.parents if parent in made]
                parts = sides[0] if len(sides) == 1 else list(map(joined, zip(*sides, strict=True)))
                for worker in workers:
                    parts = [rows and [*worker.function(0, iter(rows))] for rows in parts]
                made[dataset] = parts
        return made.get(self.final) or [[] for _ in groups]


class KeyedRows:
    def __init__(self, shuffle: Shuffle, nodes: Nodes) -> None:
        self.shuffle = shuffle
        self.nodes = nodes
        with running_steps(shuffle.exchange.journal):
            [given] = compute(shuffle.exchange)
            by_key = [
                grouped(map(side.key, rows), rows) for side, rows in zip(shuffle.sides, given, strict=True)
            ]
        # For each key, its rows on each side.
        groups = {key: [each[key] for each in by_key] for key in dict.fromkeys(chain(*by_key))}
        # Only a node can be clicked.
        is_by_node = all(is_id(key) and nodes.knows(key) for key in groups if key is not None)
        self.groups: dict[Any, list[Rows]] = groups if is_by_node else {}
        self.groups.pop(None, None)
        self.sides = [
            (side, [group[at] for group in self.groups.values()]) for at, side in enumerate(shuffle.sides)
        ]

    def sent(self) -> "array[int]":
        """Each row as its key and the first of its other columns that holds a node."""
        cells = array("i")
        for side, groups in self.sides:
            rows = joined(groups)
            others = (at for at, name in enumerate(side.columns) if name not in side.keys)
            at = next((at for at in others if all(is_id(row[at]) for row in rows[:1])), None)
            ids = joined([key] * (2 * len(group)) for key, group in zip(self.groups, groups, strict=True))
            if at is not None:
                ids[1::2] = values = [row[at] for row in rows]
                if not set(map(type, values)) <= ID_TYPES:
                    ids = ids_in(list(zip(ids[::2], values, strict=True)))
            cells += self.nodes.known(ids)
        return cells

    def calls(self, last: Step, is_shown: bool) -> dict[str, Any] | None:
        if not self.groups:
            return None
        probe = Probe(self.shuffle, last)
        groups = list(self.groups.values())
        given: list[Rows] = []
        totals: list[float] = []
        with running_steps(self.shuffle.exchange.journal, probe.workers):
            # Only a counter has to be read between one key and the next.
            for batch in [[group] for group in groups] if probe.counts else [groups]:
                given += probe.rows_out(batch)
                totals += [counted_by(probe.workers)] * len(batch)
        tables = [*((side.columns, groups) for side, groups in self.sides), (last.columns or [], given)]
        shown = list(starmap(tables_of, tables)) if is_shown else None
        return {**described(self.groups, given, totals, self.nodes, last), "tables": shown}
