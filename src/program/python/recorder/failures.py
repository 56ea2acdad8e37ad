"""Puts a Python error into words, with the program's line."""

import traceback
from typing import Any

from engine.datasets import Culprit
from engine.errors import UnsupportedError
from engine.journal import PROGRAM_FILE, Journal
from recorder.traces import Brief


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


def describe(error: BaseException, journal: Journal) -> dict[str, Any]:
    line = line_of(error)
    if isinstance(error, SystemExit):
        said = error.code if isinstance(error.code, str) else f"status {error.code}"
        message = f"The program left through sys.exit: {said}"
    elif isinstance(error, UnsupportedError):
        message = str(error)
    elif isinstance(error, SyntaxError):
        message = f"{type(error).__name__}: {error.msg}"
    else:
        message = "".join(traceback.TracebackException.from_exception(error).format_exception_only()).strip()
    culprit: Culprit | None = vars(error).get("culprit")
    if culprit and culprit.records:
        message += f"\nIt was working on the record {Brief(8).repr(culprit.records[0])}."
    wants_arguments = isinstance(error, SystemExit) or "argv" in journal.source_lines[line - 1]
    if wants_arguments and any(
        word in each for each in journal.source_lines for word in ("argv", "argparse")
    ):
        message += "\nThe program may need arguments. Any name will do for a path."
    return {"message": message, "line": line}
