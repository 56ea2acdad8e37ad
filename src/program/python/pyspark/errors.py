"""Spark's errors. Each is raised with Spark's own words, and a plain sentence as a note."""

import re
from typing import TypeVar

E = TypeVar("E", bound=BaseException)


class SparkError(Exception):
    def __init__(self, message: str = "", sentence: str = "") -> None:
        super().__init__(message)
        if sentence:
            self.add_note(sentence)


class PySparkException(SparkError):  # noqa: N818
    def getErrorClass(self) -> str | None:
        named = re.match(r"\[([A-Z_.]+)\]", str(self))
        return named[1] if named else None


class AnalysisException(PySparkException):
    pass


class ParseException(AnalysisException):
    pass


class PythonException(PySparkException):
    pass


class IllegalArgumentException(PySparkException):
    pass


class SparkRuntimeException(PySparkException):
    pass


class PySparkValueError(PySparkException, ValueError):
    pass


class PySparkTypeError(PySparkException, TypeError):
    pass


class Py4JError(SparkError):
    """The JVM has no such method."""


class Py4JJavaError(Py4JError):
    """An error in Spark's JVM."""


def explained(error: E, sentence: str) -> E:
    """For one of Python's own errors."""
    error.add_note(sentence)
    return error


def refused(kind: str, message: str, sentence: str) -> AnalysisException:
    return AnalysisException(f"[{kind}] {message}", sentence)


def wrong_type(kind: str, name: str, wanted: str, given: object, sentence: str = "") -> PySparkTypeError:
    message = f"[{kind}] Argument `{name}` should be {wanted}, got {type(given).__name__}."
    return PySparkTypeError(message, sentence)
