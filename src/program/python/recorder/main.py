"""Runs one program. `run.ts` calls `record`."""

import gc
import json
import signal
from array import array
from contextlib import redirect_stderr, redirect_stdout, suppress
from types import FrameType
from typing import Any, Protocol

from engine.errors import Stop
from engine.files import Files
from engine.journal import JOURNAL, PROGRAM_FILE, Journal
from recorder import failures
from recorder.cells import cells_of, parse_cell
from recorder.loops import Loops
from recorder.marks import HOOK, marked
from recorder.replay import Replay
from recorder.report import Reporter
from recorder.rounds import Finder
from recorder.surroundings import main_module, surroundings
from recorder.watch import Limits, Output, Watch

LINES_SHOWN_OF_SAVED = 20


class Host(Protocol):
    def heapSize(self) -> int: ...
    def onBeat(self, printed: str) -> None: ...
    def onRound(self, round: int) -> None: ...


def run_cells(
    task: dict[str, Any], scope: dict[str, Any], journal: Journal, watch: Watch
) -> list[dict[str, Any]]:
    errors = []
    for cell in cells_of(task["source"], task["isNotebook"]):
        try:
            try:
                exec(
                    compile(
                        marked(parse_cell(cell, journal), task["source"]),
                        PROGRAM_FILE,
                        "exec",
                        dont_inherit=True,
                    ),
                    scope,
                )
            except MemoryError as error:
                watch.halt_for_memory(failures.line_of(error))
        except Stop as stop:
            watch.stop = watch.stop or stop
            break
        except BaseException as error:
            if not isinstance(error, SystemExit) or error.code:
                errors.append(failures.describe(error, journal))
    return errors


def describe_runs(journal: Journal, loops: Loops, traced: bool, ended_early: bool) -> list[dict[str, Any]]:
    replay = Replay()
    runs = []
    # A step that the program never ran may hang here.
    with suppress(Stop, MemoryError):
        for run in Finder(journal, replay).runs(loops.outermost, ended_early):
            described = Reporter(journal, replay, run, traced).describe()
            runs += [described] if described else []
    return runs


def describe_saved(files: Files) -> list[dict[str, Any]]:
    lines = {path: "".join(parts).splitlines() for path, parts in files.saved.items()}
    return [
        {"path": path, "lines": len(each), "head": each[:LINES_SHOWN_OF_SAVED]}
        for path, each in lines.items()
    ]


def encode(recording: dict[str, Any]) -> tuple[str, bytes]:
    """JSON in which each array of cells is its place in the bytes."""
    cells = array("i")
    places: dict[int, list[int]] = {}

    def place(part: "array[int]") -> list[int]:
        if id(part) not in places:
            places[id(part)] = [len(cells), len(cells) + len(part)]
            cells.extend(part)
        return places[id(part)]

    return json.dumps(recording, default=place), cells.tobytes()


def ignore(signal: int, frame: FrameType | None) -> None:
    pass


# The host's signal may come just before or after a program, when it must not interrupt anything.
signal.signal(signal.SIGINT, ignore)


def run(task: dict[str, Any], journal: Journal, watch: Watch, loops: Loops) -> dict[str, Any]:
    module = main_module(journal, task["name"], {HOOK: loops})
    output: Any = Output(watch, is_error=False), Output(watch, is_error=True)
    arguments = [task["name"], *task["args"]]
    with surroundings(journal, module, arguments), redirect_stdout(output[0]), redirect_stderr(output[1]):
        errors = run_cells(task, vars(module), journal, watch)
        printed, logged, stop = watch.text_of(watch.printed), watch.text_of(watch.logged), watch.stop
        watch.pass_on()
        watch.start_afresh()
        journal.quiet = True
        if stop and stop.limit in ("time", "memory"):
            loops.forget_last_round()
        ended_early = bool(stop or (errors and not task["isNotebook"])) or any(
            loop.cut_short for loop in loops.outermost
        )
        runs = describe_runs(journal, loops, task["traced"], ended_early)
    return {
        "printed": printed,
        "logged": logged,
        "runs": runs,
        "saved": describe_saved(journal.files),
        "skipped": [{"why": why, "line": line} for why, line in journal.skipped.items()],
        "errors": errors,
        "stop": stop and {"limit": stop.limit, "message": stop.message, "line": stop.line},
    }


def run_watched(task: dict[str, Any], host: Host) -> dict[str, Any]:
    limits = Limits(**task["limits"])
    journal = Journal(Files(task["text"]), task["source"])
    watch = Watch(journal, limits, host.heapSize, host.onBeat)
    outer = JOURNAL.set(journal)
    signal.signal(signal.SIGINT, watch.beat)
    try:
        return run(task, journal, watch, Loops(journal, limits.rounds, host.onRound))
    finally:
        signal.signal(signal.SIGINT, ignore)
        JOURNAL.reset(outer)


def record(request: str, host: Host) -> tuple[str, bytes]:
    # Records are millions of small tuples, which the collector would go through again and again.
    gc.disable()
    try:
        return encode(run_watched(json.loads(request), host))
    finally:
        gc.collect(1)
        gc.enable()
