"""Accumulators: the driver's own, and the copy that each task adds to."""

from __future__ import annotations

import re
from typing import Any, Generic, NamedTuple, TypeVar

from engine.journal import Journal, Read, Step, program_line
from engine.parcels import Shared

T = TypeVar("T")

ASSIGNED = re.compile(r"(\w+)\s*(?::[^=]*)?=(?!=)")


class AccumulatorParam(Generic[T]):
    def zero(self, value: T) -> T:
        raise NotImplementedError

    def addInPlace(self, value1: T, value2: T) -> T:
        raise NotImplementedError


class Addition(NamedTuple):
    """What one task's run of one transform added."""

    tick: int
    accumulator: Accumulator[Any]
    split: int
    amount: float
    line: int


class Tally:
    """An accumulator as a task sees it."""

    def __init__(self, accumulator: Accumulator[Any]) -> None:
        self.accumulator = accumulator
        self.param = accumulator.accum_param
        self.amount: Any = self.param.zero(accumulator.total) if self.param else 0
        self.line = 0

    def add(self, term: Any) -> None:
        if not self.line:
            self.line = program_line()
        self.amount = self.param.addInPlace(self.amount, term) if self.param else self.amount + term

    def __iadd__(self, term: Any) -> Tally:
        self.add(term)
        return self

    @property
    def value(self) -> Any:
        raise RuntimeError("Accumulator.value cannot be accessed inside tasks")

    @value.setter
    def value(self, value: Any) -> None:
        raise RuntimeError("Accumulator.value cannot be accessed inside tasks")


class Accumulator(Shared, Generic[T]):
    def __init__(self, journal: Journal, value: T, accum_param: AccumulatorParam[T] | None) -> None:
        if accum_param is None and not isinstance(value, int | float | complex):
            raise TypeError(f"No default accumulator param for type {type(value)}")
        self.journal = journal
        self.accum_param = accum_param
        self.total: Any = value
        self.is_counter = isinstance(value, int | float)
        line = program_line()
        assigned = ASSIGNED.search(journal.source_lines[line - 1])
        self.name = assigned[1] if assigned else f"accumulator of line {line}"
        self.resets = 0
        self.repeated: float = 0
        self.repeated_by: tuple[Step, ...] = ()

    @property
    def value(self) -> Any:
        journal = self.journal
        if journal.task:
            return Tally(self).value
        if self.is_counter:
            history = self.resets, self.repeated, self.repeated_by
            journal.reads.append(Read(journal.tick(), program_line(), self, self.total, *history))
        return self.total

    @value.setter
    def value(self, value: Any) -> None:
        if self.journal.task:
            Tally(self).value = value
        self.total = value
        self.resets += 1
        self.repeated, self.repeated_by = 0, ()

    # Programs that know of no setter write to this.
    _value = value

    def add(self, term: Any) -> None:
        if self.journal.task:
            # Reached through a class, which tasks share with the driver.
            self.journal.task[0].tally(self).add(term)
        else:
            self.value = self.plus(term)

    def plus(self, term: Any) -> Any:
        return self.accum_param.addInPlace(self.total, term) if self.accum_param else self.total + term

    def __iadd__(self, term: Any) -> Accumulator[T]:
        self.add(term)
        return self

    def __str__(self) -> str:
        return str(self.value)

    def __repr__(self) -> str:
        return f"Accumulator<id=0, value={self.value}>"

    def take_in(self, tally: Tally, split: int, earlier: list[Addition]) -> None:
        """Adds what a task counted. `earlier` holds what the same transform has added before."""
        self.total = self.plus(tally.amount)
        if not self.is_counter or not tally.amount:
            return
        before = max(
            (each.amount for each in earlier if each.split == split and each.accumulator.name == self.name),
            default=0,
        )
        earlier.append(Addition(self.journal.tick(), self, split, tally.amount, tally.line))
        if before:
            self.repeated += min(before, tally.amount)
            if self.journal.call and self.journal.call not in self.repeated_by:
                self.repeated_by += (self.journal.call,)
