"""Compiles a file or a notebook's cell, without the lines that are meant for IPython or Databricks."""

import ast
import re
from types import CodeType
from typing import Any, NamedTuple

from engine.journal import PROGRAM_FILE, Journal
from recorder.marks import marked

CELL_MAGIC = re.compile(r"\s*(%%\w+|%(?:python|pyspark|spark\.pyspark|md|sql|scala|sh|fs|r)\b)")
OVER_PYTHON = {"time", "timeit", "capture", "prun", "python", "python3", "pyspark", "spark.pyspark"}
PROSE = {"md", "markdown", "html", "latex"}
TIMED = re.compile(r"(\s*(?:[\w, ]+=\s*)?)%(?:time|timeit|prun)\s+(?:-\w\s*\d+\s+)*")
COMMAND = re.compile(r"(\s*)((?:\w+\s*=\s*)?[!%].*|(?:pip3?|conda|cd|ls) .*)")


class Cell(NamedTuple):
    first_line: int
    lines: list[str]


def cell_at(span: dict[str, Any], journal: Journal) -> Cell:
    return Cell(span["firstLine"], journal.source_lines[span["firstLine"] - 1 : span["lastLine"]])


def parse_cell(cell: Cell, journal: Journal) -> ast.Module:
    # Blank lines in front keep the numbers those of the whole source.
    lines = [""] * (cell.first_line - 1) + cell.lines
    top = next((place for place, line in enumerate(lines) if line.strip()), 0)
    magic = CELL_MAGIC.match(lines[top]) if lines else None
    if magic:
        language = magic[1].lstrip("%")
        if language not in OVER_PYTHON:
            if language not in PROSE:
                journal.skip(f"A {magic[1]} cell is not Python, so it was left out.", top + 1)
            return ast.Module([], [])
        lines[top] = ""
    while True:
        try:
            return ast.parse("\n".join(lines), PROGRAM_FILE)
        except SyntaxError as error:
            # Only the parser can tell such a line from one inside a string or a bracket.
            if (
                not error.lineno
                or error.lineno > len(lines)
                or not take_out(lines, error.lineno - 1, journal)
            ):
                raise


def compiled(cell: Cell, journal: Journal) -> CodeType:
    module = marked(parse_cell(cell, journal), "\n".join(journal.source_lines))
    return compile(module, PROGRAM_FILE, "exec", dont_inherit=True)


def take_out(lines: list[str], place: int, journal: Journal) -> bool:
    if timed := TIMED.match(lines[place]):
        lines[place] = timed[1] + lines[place][timed.end() :]
        return True
    command = COMMAND.fullmatch(lines[place])
    if not command:
        return False
    journal.skip(f"The command {command[2].strip()} was left out.", place + 1)
    goes_on = lines[place].endswith("\\")
    lines[place] = f"{command[1]}pass"
    while goes_on and place + 1 < len(lines):
        place += 1
        goes_on, lines[place] = lines[place].endswith("\\"), ""
    return True
