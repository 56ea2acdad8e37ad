"""Follows one key through the program's functions, line by line."""

import dis
import reprlib
import sys
from collections.abc import Callable, Iterable
from types import FrameType
from typing import Any

from engine.journal import PROGRAM_FILE
from pyspark.resultiterable import ResultIterable

SHOWN_TYPES = int, float, str, bool, type(None), tuple, list, set, frozenset, dict, ResultIterable
MOST_LINES_OF_CALL = 1000
MOST_ITEMS_SHOWN = 8
YIELD = dis.opmap["YIELD_VALUE"]


class Brief(reprlib.Repr):
    def __init__(self) -> None:
        super().__init__()
        self.maxlist = self.maxtuple = self.maxset = self.maxfrozenset = self.maxdict = MOST_ITEMS_SHOWN

    def repr_ResultIterable(self, values: ResultIterable[Any], level: int) -> str:
        return self.repr_list(values.data, level)


brief = Brief().repr


def variables_of(frame: FrameType) -> list[tuple[str, str]]:
    shown = ((name, value) for name, value in frame.f_locals.items() if name.isidentifier())
    return [(name, brief(value)) for name, value in shown if isinstance(value, SHOWN_TYPES)]


def trace(run: Callable[[], Iterable[Any]], counted: Callable[[], float]) -> tuple[list[Any], list[Any]]:
    """The records that a call makes, and the lines that it runs."""
    made: list[Any] = []
    lines: list[dict[str, Any]] = []
    # A function that returns a list emits as that list grows. Which list it is shows only at the end.
    lengths: list[dict[int, int]] = []
    returned: list[list[Any]] = []
    running: dict[FrameType, int] = {}
    before = counted()

    def finish(frame: FrameType) -> None:
        place = running.pop(frame, None)
        if place is not None:
            lines[place].update(emitted=len(made), counted=counted() - before, variables=variables_of(frame))
            lengths[place] = {id(each): len(each) for each in frame.f_locals.values() if type(each) is list}

    def hear(frame: FrameType, event: str, result: Any) -> Any:
        if frame.f_code.co_filename != PROGRAM_FILE:
            return None
        if event == "line":
            finish(frame)
            if len(lines) < MOST_LINES_OF_CALL:
                running[frame] = len(lines)
                lines.append({"line": frame.f_lineno, "emitted": 0, "counted": 0, "variables": []})
                lengths.append({})
        elif event == "return":
            place = running.get(frame)
            finish(frame)
            if type(result) is list:
                returned.append(result)
            if place is not None and frame.f_code.co_code[frame.f_lasti] == YIELD:
                # The line is over only when the function is resumed, by when its pair is out.
                running[frame] = place
        return hear

    sys.settrace(hear)
    try:
        for record in run():
            made.append(record)
    finally:
        sys.settrace(None)
    result = next((id(each) for each in returned if each == made), 0)
    emitted, count = 0, 0
    for line, sizes in zip(lines, lengths, strict=True):
        line["emitted"] = emitted = max(emitted, line["emitted"], min(sizes.get(result, 0), len(made)))
        line["counted"] = count = max(count, line["counted"])
    if lines:
        lines[-1].update(emitted=len(made), counted=counted() - before)
    return made, lines
