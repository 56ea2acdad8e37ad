"""Finds the pairs of nodes in a program's records, in whichever shape it holds them."""

import re
from array import array
from collections.abc import Callable, Iterator
from itertools import accumulate, chain
from operator import itemgetter
from typing import Any

from engine.records import are_int_rows, joined
from pyspark.resultiterable import ResultIterable

ID_TYPES = {int, str, float}
# A union of types would be made anew for each record.
SEQUENCES = tuple, list
MANY = list, set, frozenset, ResultIterable, dict
TEXT_PAIR = re.compile(r"\(?([^\s,;]+)[\s,;]+([^\s,;)]+)\)?")


def is_id(value: Any) -> bool:
    return type(value) in ID_TYPES


def is_plain(records: list[Any]) -> bool:
    """Whether each record is just two ids."""
    if are_int_rows(records):
        return len(records[0]) == 2
    return (
        all(issubclass(kind, SEQUENCES) for kind in set(map(type, records)))
        and set(map(len, records)) <= {2}
        and set(map(type, joined(records))) <= ID_TYPES
    )


def pairs_in(record: Any) -> Iterator[tuple[Any, Any]]:
    if isinstance(record, frozenset):
        record = tuple(record)
    if isinstance(record, str) and (ends := TEXT_PAIR.fullmatch(record)):
        yield ends[1], ends[2]
    if not isinstance(record, SEQUENCES) or len(record) < 2:
        return
    key, value = record[:2]
    if not is_id(key):
        # The whole pair is the key, or a flag comes after it.
        yield from pairs_in(key)
    elif is_id(value):
        yield key, value
    elif value is None:
        yield from pairs_in(key)
    elif isinstance(value, MANY) and any(map(is_id, record[2:])):
        # The neighbours, and then a label.
        yield key, next(filter(is_id, record[2:]))
    elif isinstance(value, MANY):
        yield from ((key, each) for each in value if is_id(each))
    elif isinstance(value, tuple):
        # A label with what goes along with it, such as a flag or the neighbours.
        yield from [(key, each) for each in value if is_id(each)][:1]


def ids_in(records: list[Any]) -> list[Any]:
    """The two ends of each of their pairs in turn."""
    return joined(records if is_plain(records) else chain.from_iterable(map(pairs_in, records)))


def holds_pairs(records: list[Any]) -> bool:
    return not records or any(any(pairs_in(record)) for record in records)


def text_of(node: Any) -> str:
    return str(int(node) if isinstance(node, float) and node.is_integer() else node)


class Nodes(dict[Any, int]):
    """Numbers the ids as they are met. 7 and "7" are one node, since a program may convert as it goes."""

    def __init__(self) -> None:
        self.numbers: dict[str, int] = {}

    def __missing__(self, node: Any) -> int:
        self[node] = number = self.numbers.setdefault(text_of(node), len(self.numbers))
        return number

    def knows(self, node: Any) -> bool:
        return node in self or text_of(node) in self.numbers

    def numbered(self, ids: list[Any]) -> "array[int]":
        # In the browser's Python this takes a third of the time that `map` does.
        return array("i", itemgetter(*ids)(self) if ids else ())

    def cells(self, records: list[Any]) -> "array[int]":
        return self.numbered(ids_in(records))

    def known(self, ids: list[Any]) -> "array[int]":
        """Leaves out pairs with a new id. Inside a round such a thing is a flag, a count or a made-up key."""
        met, count = len(self), len(self.numbers)
        cells = self.numbered(ids)
        if len(self.numbers) == count:
            return cells
        while len(self) > met:
            self.popitem()
        while len(self.numbers) > count:
            self.numbers.popitem()
        pairs = zip(cells[::2], cells[1::2], strict=True)
        return array("i", chain.from_iterable(pair for pair in pairs if max(pair) < count))

    def known_cells_of_each(
        self, groups: list[list[Any]], prepare: Callable[[list[Any]], list[Any]]
    ) -> tuple["array[int]", "array[int]"]:
        """The cells of all the groups, and the number of pairs up to each group's end."""
        whole = prepare(joined(groups))
        # Where each record is one pair, a single pass does.
        if is_plain(whole) and len(cells := self.known(joined(whole))) == 2 * len(whole):
            return cells, array("i", accumulate(map(len, groups)))
        cells, ends = array("i"), array("i")
        for records in groups:
            if records:
                cells += self.known(ids_in(prepare(records)))
            ends.append(len(cells) // 2)
        return cells, ends

    def ids(self) -> list[str]:
        return list(self.numbers)
