"""The one use that homework has for `sc._jvm`: log4j."""

import sys
from typing import Any

from engine.absent import Absent
from engine.journal import JOURNAL

LOG4J_NAMES = {"org", "apache", "logging", "log4j", "LogManager", "Logger", "Level"}
LEVELS = {"ALL", "TRACE", "DEBUG", "INFO", "WARN", "ERROR", "FATAL", "OFF"}


class Logger:
    """Writes to standard error, as log4j does."""

    def __init__(self, name: object = "root") -> None:
        self.name = name

    def setLevel(self, level: object) -> None:
        pass

    def __getattr__(self, name: str) -> Any:
        if name.upper() not in LEVELS:
            raise AttributeError(f"'Logger' object has no attribute '{name}'")
        return lambda message: print(f"{name.upper()} {self.name}: {message}", file=sys.stderr)


def no_java() -> Absent:
    JOURNAL.get().skip("There is no Java here, so calls into it do nothing, except for logging.")
    return Absent("Java")


class Jvm:
    def __getattr__(self, name: str) -> Any:
        if name in ("getLogger", "getRootLogger"):
            return Logger
        return self if name in LOG4J_NAMES else name if name in LEVELS else no_java()
