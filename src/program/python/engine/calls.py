"""Enters each call of a Spark method in the journal."""

from collections.abc import Callable, Iterable
from functools import partial, wraps
from inspect import isfunction
from typing import Any, ParamSpec, TypeVar

from engine.errors import Stop
from engine.journal import JOURNAL, PROGRAM_FILE, Step, program_line

P = ParamSpec("P")
R = TypeVar("R")

MOST_STEPS = 200_000


class Traced:
    """An RDD, as far as the journal cares."""

    _step: Step | None = None
    _plan: Any


def steps_among(values: Iterable[Any]) -> list[Step]:
    return [value._step for value in values if isinstance(value, Traced) and value._step]


def function_line(values: Iterable[Any]) -> int:
    for value in values:
        function = value.func if isinstance(value, partial) else value
        code = getattr(function, "__code__", None) if callable(function) else None
        if code and code.co_filename == PROGRAM_FILE:
            return int(code.co_firstlineno)
    return 0


def recorded(method: Callable[P, R]) -> Callable[P, R]:
    @wraps(method)
    def record(*args: P.args, **kwargs: P.kwargs) -> R:
        journal = JOURNAL.get()
        if journal.call:
            return method(*args, **kwargs)
        if len(journal.steps) > MOST_STEPS:
            raise Stop(
                "rounds", f"It has called Spark {MOST_STEPS:,} times, which is the limit.", program_line()
            )
        given = [*args, *kwargs.values()]
        step = Step(
            method.__name__,
            program_line(),
            journal.tick(),
            journal.printed,
            steps_among(given),
            function_line(given),
        )
        journal.call = step
        try:
            result = method(*args, **kwargs)
        finally:
            journal.call = None
        for parent in step.parents:
            parent.last_used = step.tick
        if isinstance(result, Traced) and result._step is None:
            result._step, step.plan = step, result._plan
        journal.steps.append(step)
        return result

    return record


def all_recorded(but: str = "") -> Callable[[type[R]], type[R]]:
    """Records each of a class's own public methods, `but` those that only lead on to another call."""

    def decorate(kind: type[R]) -> type[R]:
        for name, method in list(vars(kind).items()):
            if isfunction(method) and not name.startswith("_") and name not in but.split():
                setattr(kind, name, recorded(method))
        return kind

    return decorate
