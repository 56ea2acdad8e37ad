"""Puts a Python error into words, and says whose fault it is and what it kept from running."""

import ast
import json
import re
import traceback
from typing import Any

from engine.datasets import Culprit
from engine.errors import UnsupportedError
from engine.journal import PROGRAM_FILE, Journal
from recorder.cells import Cell, parse_cell
from recorder.spans import gathers
from recorder.traces import brief

PYTHON_TWO = re.compile(
    r"Missing parentheses in call to|parameters cannot be parenthesized"
    r"|name '(xrange|unicode|basestring|raw_input|long)' is not"
    r"|no attribute '(iteritems|itervalues|iterkeys|has_key|maxint)'"
)
STAND_IN = re.compile(r"\b(Absent|AbsentModule|NamedWhenUsed)\b| is not available>")
SAVING = re.compile(r"^[^#\n]*\.(saveAs\w+\(|write\b(?!\())", re.MULTILINE)
MISSING_COLUMN = re.compile(r"UNRESOLVED_COLUMN.*?`(\w+)`|'DataFrame' object has no attribute '(\w+)'")
OF_THE_MACHINE = {"os", "threading", "multiprocessing", "concurrent", "socket"}
UNMEANT = (TypeError, AttributeError, KeyError, IndexError, ValueError, OverflowError, RecursionError)
MEANS_ITS_ERRORS = {"pyspark.sql.types", "pyspark.sql._runtime"}
ONLY_THE_GRAPH = "Here every path exists and holds the graph, and there are no folders to list."
NO_MACHINE = "Here a program has no threads, no other processes, no network and no settings of the machine."
# How far below a question an error may still come of its answer.
LINES_OF_REACH = 5
# What a program may ask and get a made-up answer to, the errors that this brings about, and what to say.
MADE_UP = [
    (r"\.(exists|is_?file|is_?dir)\(", r"exist|^AssertionError|sys\.exit", ONLY_THE_GRAPH),
    (
        r"\b(listdir|scandir|iterdir|walk|[ir]?glob)\(",
        r"^(Index|Assertion)Error|^StopIter|sys\.exit",
        ONLY_THE_GRAPH,
    ),
    (r"getenv\(|(environ|[cC]onf(\(\))?)\.get\(", r"NoneType|^AssertionError|sys\.exit", NO_MACHINE),
]


def line_of(error: BaseException) -> int:
    if isinstance(error, SyntaxError) and error.filename == PROGRAM_FILE:
        return error.lineno or 0
    culprit: Culprit | None = vars(error).get("culprit")
    line = 0
    for frame, number in traceback.walk_tb(error.__traceback__):
        if frame.f_code.co_filename == PROGRAM_FILE:
            line = number
        elif culprit and frame.f_code.co_name == "run_through":
            # The action only set the task going. The step that failed says more.
            line = culprit.line
    return line


def words_of(error: BaseException) -> str:
    if isinstance(error, SystemExit):
        said = error.code if isinstance(error.code, str) else f"status {error.code}"
        return f"The program left through sys.exit: {said}"
    if isinstance(error, UnsupportedError):
        return str(error)
    if isinstance(error, SyntaxError):
        return f"{type(error).__name__}: {error.msg}"
    return "".join(traceback.TracebackException.from_exception(error).format_exception_only()).strip()


def records_in_hand(error: BaseException) -> list[Any]:
    """The record on which a task failed, if there was one."""
    culprit: Culprit | None = vars(error).get("culprit")
    return culprit.records if culprit else []


def is_of_text(error: BaseException) -> bool:
    """Whether a task failed on a line of a file, or on its fields."""
    for record in () if isinstance(error, NameError) else records_in_hand(error):
        fields = record if isinstance(record, list | tuple) else [record]
        return all(isinstance(each, str | None) for each in fields)
    return False


def gap_behind(error: BaseException, journal: Journal, starred: list[str]) -> str | None:
    """If the error is Starfold's doing, what is to be added to its message."""
    if isinstance(error, UnsupportedError):
        return ""
    if isinstance(error, NameError) and starred:
        return f"\nThe name may come from {starred[0]}, which is not available here."
    if isinstance(error, FileNotFoundError | json.JSONDecodeError):
        return f"\n{ONLY_THE_GRAPH}"
    if is_of_text(error) and len(journal.files.read_as_graph) > 1:
        return "\nIt reads several files, and here each of them holds the graph."
    if "culprit" not in vars(error) and not type(error).__module__.startswith("pyspark"):
        line = line_of(error)
        nearby = "\n".join(journal.source_lines[max(line - LINES_OF_REACH, 0) : line])
        for question, outcome, sentence in MADE_UP:
            if re.search(question, nearby) and re.search(outcome, words_of(error)):
                return f"\n{sentence}"
    if STAND_IN.search(str(error)):
        return "\nThis line needs a result from a module that is not available here."
    raised_in = [frame.f_globals.get("__name__", "") for frame, _ in traceback.walk_tb(error.__traceback__)]
    if raised_in[-1].partition(".")[0] in OF_THE_MACHINE:
        return f"\n{NO_MACHINE}"
    # The DataFrame module explains the errors that it means to raise. A udf's come through generated code.
    is_unmeant = type(error) in UNMEANT and not hasattr(error, "__notes__")
    if is_unmeant and raised_in[-1].startswith("pyspark.sql.") and raised_in[-1] not in MEANS_ITS_ERRORS:
        return "\nStarfold's DataFrames cannot tell what Spark would make of this call."
    return None


def names_in(statements: list[ast.stmt]) -> tuple[set[str], set[str]]:
    """Those that they bind, and those that they use."""
    bound: set[str] = set()
    used: set[str] = set()
    for node in (node for statement in statements for node in ast.walk(statement)):
        if isinstance(node, ast.Name):
            (used if isinstance(node.ctx, ast.Load) else bound).add(node.id)
        elif isinstance(node, ast.FunctionDef | ast.ClassDef):
            bound.add(node.name)
        elif isinstance(node, ast.alias):
            bound.add(node.asname or node.name)
    return bound, used


class Failures:
    """The errors of one program: at most one for a file, and one for each cell of a notebook."""

    def __init__(self, journal: Journal, cells: list[Cell], starred: list[str]) -> None:
        self.journal = journal
        self.cells = cells
        self.starred = starred
        self.described: list[dict[str, Any]] = []
        # What a cell would have defined, had Starfold not lacked something.
        self.lost_to_gaps: set[str] = set()

    def names_from(self, cell: Cell, line: int = 0) -> tuple[set[str], set[str]]:
        try:
            body = parse_cell(cell, self.journal).body
        except SyntaxError:
            words = set(re.findall(r"\w+", "\n".join(cell.lines)))
            return words, words
        return names_in([each for each in body if (each.end_lineno or 0) >= line])

    def is_misreading(self, error: BaseException) -> bool:
        """Whether another layout of the file might cure it."""
        if records_in_hand(error):
            return is_of_text(error)
        is_of_data = not isinstance(
            error, NameError | SyntaxError | ImportError | SystemExit | UnsupportedError
        )
        return is_of_data and not any(map(gathers, self.journal.steps))

    def add(self, error: BaseException, cell: Cell) -> None:
        message, line = words_of(error), line_of(error)
        for record in records_in_hand(error):
            message += f"\nIt was working on the record {brief(record)}."
        if PYTHON_TWO.search(message):
            message += "\nThis is Python 2, and Spark 3 runs only Python 3."
        frames = traceback.walk_tb(error.__traceback__)
        reached = next((number for frame, number in frames if frame.f_code.co_filename == PROGRAM_FILE), 0)
        unbound, used = self.names_from(cell, reached)
        gap = gap_behind(error, self.journal, self.starred)
        if gap is None and used & self.lost_to_gaps:
            gap = "\nIt builds on an earlier cell, which could not run here."
        if gap is not None:
            self.lost_to_gaps |= unbound
        later = self.cells[self.cells.index(cell) + 1 :]
        unrun = cell.lines[max(reached - cell.first_line, 0) :] if len(self.cells) > 1 else cell.lines
        column = MISSING_COLUMN.search(message)
        self.described.append(
            {
                "message": message + (gap or ""),
                "line": line,
                "isGap": gap is not None,
                "isMisreading": self.is_misreading(error),
                "missingColumn": (column[1] or column[2]) if column else "",
                "cutsLoop": bool(vars(error).get("cuts_loop")),
                "cutsSaving": bool(SAVING.search("\n".join(unrun))),
                "isBuiltOn": any(unbound & self.names_from(each)[1] for each in later),
            }
        )

    def wants_arguments(self, given: list[str]) -> bool:
        lines = self.journal.source_lines
        if not any(word in each for each in lines for word in ("argv", "argparse")):
            return False
        if not self.journal.steps and all("sys.exit" in each["message"] for each in self.described):
            return True
        # An option that was left out is None.
        if not given and any("add_argument" in each for each in lines):
            return any("None" in each["message"] for each in self.described)
        return any(re.search(r"argv|\bargs\[", lines[each["line"] - 1]) for each in self.described)
