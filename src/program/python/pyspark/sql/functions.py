"""Most functions are made from their row in `_registry`. The rest of Spark's can only be imported."""

import inspect
import sys
from collections.abc import Callable
from functools import cache, partial, update_wrapper
from typing import Any

from engine.journal import JOURNAL
from engine.parcels import Parcel, Shared
from pyspark._lacking import exported, not_available, stand_in
from pyspark.context import SparkContext
from pyspark.errors import Py4JError, PySparkTypeError, PySparkValueError, explained, wrong_type
from pyspark.sql._parser import as_type, parse_column
from pyspark.sql._registry import FUNCTIONS, SYNONYMS
from pyspark.sql._terms import IDENTITIES, Expr
from pyspark.sql._typing import Parameter, parameter_at, parameters_of
from pyspark.sql.column import SHADOWING, Column, column_expr, condition_expr, flat, value_expr
from pyspark.sql.dataframe import DataFrame
from pyspark.sql.types import ArrayType, DataType, StringType, StructType

# Spark's module has no __all__, so `import *` brings its own imports too, and programs lean on that.
IMPORTED: list[Any] = [
    sys,
    inspect,
    SparkContext,
    Column,
    DataFrame,
    ArrayType,
    DataType,
    StringType,
    StructType,
]
WRITTEN_OUT = "col column lit expr when broadcast udf UserDefinedFunction"
ORDERS = [f"{way}{nulls}" for way in ("asc", "desc") for nulls in ("", "_nulls_first", "_nulls_last")]


def require_driver() -> None:
    if JOURNAL.get().task:
        raise explained(
            RuntimeError("SparkContext or SparkSession should be created first."),
            f"Spark's column functions cannot run inside your own function. {SHADOWING}",
        )


def col(col: str) -> Column:
    require_driver()
    if not isinstance(col, str):
        raise Py4JError(f"Method col({type(col).__name__}) does not exist", "col takes a column's name.")
    return Column(column_expr(col))


column = col


def lit(col: Any) -> Column:
    return Column(
        Expr("array", tuple(lit(each)._expr for each in col)) if isinstance(col, list) else value_expr(col)
    )


def expr(str: str) -> Column:
    return Column(parse_column(str))


def when(condition: Column, value: Any) -> Column:
    return Column(Expr("when", (condition_expr(condition), value_expr(value))))


def broadcast(df: DataFrame) -> DataFrame:
    return df


class UserDefinedFunction(Shared):
    def __init__(self, func: Callable[..., Any], returnType: Any = "string", name: str | None = None) -> None:
        if not callable(func):
            raise wrong_type("NOT_CALLABLE", "func", "a callable", func)
        if not isinstance(returnType, DataType | str):
            sentence = "A type is written with its brackets, as in IntegerType()."
            raise wrong_type("NOT_DATATYPE_OR_STR", "returnType", "a DataType or str", returnType, sentence)
        self.func = func
        self.returnType = as_type(returnType)
        self.__name__ = name or getattr(func, "__name__", type(func).__name__)
        self.deterministic = True
        self._sent: Any = None

    def _send(self) -> None:
        """Spark fixes the function's variables when it is first used."""
        self._sent = self._sent or Parcel(self.func).open()

    def __call__(self, *cols: Any) -> Column:
        require_driver()
        self._send()
        return Column(Expr("udf", tuple(map(column_expr, cols)), self))

    def asNondeterministic(self) -> "UserDefinedFunction":
        self.deterministic = False
        return self


def udf(f: Any = None, returnType: Any = "string", *, useArrow: bool | None = None) -> Any:
    if f is None or isinstance(f, DataType | str):
        return partial(UserDefinedFunction, returnType=returnType if f is None else f)
    return UserDefinedFunction(f, returnType)


def lambda_expr(function: Callable[..., Any]) -> Expr:
    names = tuple(f"{name}_{next(IDENTITIES)}" for name in inspect.signature(function).parameters)
    return Expr("lambda", (condition_expr(function(*map(col, names))),), names)


def argument(parameter: Parameter, given: Any) -> Expr:
    if parameter.word in ("lambda", "test"):
        return lambda_expr(given)
    if parameter.mark == "!" and isinstance(given, Column):
        sentence = "This argument must be a plain value. To give a column, write the call in expr()."
        raise PySparkTypeError("[NOT_ITERABLE] Column is not iterable.", sentence)
    is_value = parameter.mark in ("!", "+") or (parameter.mark == "~" and isinstance(given, int | float))
    return value_expr(given) if is_value else column_expr(given)


@cache
def from_table(name: str) -> Callable[..., Column]:
    op = SYNONYMS.get(name, name)
    parameters = FUNCTIONS[op].parameters.strip()
    # Python itself then sorts out keywords and defaults, and words the errors.
    bind = eval(
        f"lambda {parameters}: [{', '.join(each.partition('=')[0] for each in parameters.split(', '))}]"
    )
    bind.__name__ = bind.__qualname__ = name

    def function(*args: Any, **kwargs: Any) -> Column:
        try:
            given = bind(*args, **kwargs)
        except TypeError as error:
            raise explained(error, f"This {name} is Spark's. {SHADOWING}") from None
        require_driver()
        if op in ("least", "greatest") and len(given) < 2:
            raise PySparkValueError(f"[WRONG_NUM_COLUMNS] Function `{op}` should take at least 2 columns.")
        given = flat(tuple(given)) if op in ("array", "struct") else given
        # An argument that the row has no default for is left out unless it is given.
        if (
            parameters.endswith("=None")
            and given[-1] is None
            and parameter_at(op, len(given)).default is None
        ):
            given.pop()
        if len(given) > len(parameters_of(op)) and not parameter_at(op, len(given)).repeats:
            raise not_available(f"{name} with {len(given)} arguments")
        return Column(Expr(op, tuple(argument(parameter_at(op, at), each) for at, each in enumerate(given))))

    return update_wrapper(function, bind)


def __getattr__(name: str) -> Any:
    tabled = [*(each for each, row in FUNCTIONS.items() if row.parameters), *SYNONYMS]
    if name == "__all__":
        return [
            *tabled,
            *ORDERS,
            *WRITTEN_OUT.split(),
            *(each.__name__ for each in IMPORTED),
            *exported(__name__),
        ]
    if name in ORDERS:
        return getattr(Column, name)
    return from_table(name) if name in tabled else stand_in(__name__, name)
