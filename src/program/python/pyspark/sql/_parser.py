"""Reads the SQL in a string: expressions, and types. It knows less than Spark's parser does."""

import re
from collections.abc import Callable
from typing import Any, TypeVar

from engine.journal import JOURNAL
from pyspark._lacking import exported, not_available
from pyspark.errors import ParseException, refused
from pyspark.sql import types as t
from pyspark.sql._casts import BOOLEAN, NULL, NUMBERS, TEXT
from pyspark.sql._registry import FUNCTIONS, SYNONYMS
from pyspark.sql._terms import Expr, Frame, Order

T = TypeVar("T")

TOKEN = re.compile(
    r"""\s+|--.*|/\*[\s\S]*?\*/|(\d+\.?\d*(?:e[+-]?\d+)?[ld]?\b|\w+|`(?:[^`]|``)*`|'(?:\\.|[^'])*'|"(?:\\.|[^"])*"|"""
    r"<=>|[<>!=]=|<>|->|\|\||\S)",
    re.IGNORECASE,
)
NUMBER = re.compile(r"(\d+\.?\d*(?:e[+-]?\d+)?)([ld]?)")
ESCAPES = {"n": "\n", "t": "\t", "r": "\r", "%": "\\%", "_": "\\_"}
TYPES = {
    name: kind for kind in (*NUMBERS, TEXT, BOOLEAN, NULL) for name in (kind.typeName(), kind.simpleString())
}
LACKED_TYPES = (
    "binary char date dec decimal interval map numeric real timestamp timestamp_ltz timestamp_ntz varchar"
)
CONSTANTS = {"null": None, "true": True, "false": False}
# The words that end an expression or a table, and so are no alias.
CLAUSES = """
from where group having order sort limit union except minus intersect join inner left right full cross semi
anti natural on using lateral window distribute cluster offset pivot tablesample div ilike ignore filter
"""
COMPARISONS = {"==": "=", "<>": "!=", **{sign: sign for sign in ("=", "!=", "<", "<=", ">", ">=", "<=>")}}
SQL_SYNONYMS = SYNONYMS | {
    "collect_list_distinct": "collect_set",
    "first_value": "first",
    "last_value": "last",
}


def literal(value: Any) -> Expr:
    return Expr("literal", detail=value)


def negated(expr: Expr, is_negated: bool) -> Expr:
    return Expr("not", (expr,)) if is_negated else expr


class Parser:
    def __init__(self, text: str) -> None:
        self.text = text
        self.tokens: list[str] = [token for token in TOKEN.findall(text) if token]
        self.at = 0

    def peek(self, ahead: int = 0) -> str:
        return "".join(self.tokens[self.at + ahead : self.at + ahead + 1]).lower()

    def trouble(self) -> Exception:
        if not self.peek():
            message = "[PARSE_SYNTAX_ERROR] Syntax error at or near end of input."
            return ParseException(message, f'The SQL "{self.text.strip()}" stops too soon.')
        return not_available(
            f'The SQL from "{" ".join(self.tokens[self.at : self.at + 4])}" on, which may be mistyped,'
        )

    def take(self) -> str:
        if not self.peek():
            raise self.trouble()
        self.at += 1
        return self.tokens[self.at - 1]

    def takes(self, *words: str) -> bool:
        """Moves past these words if they come next."""
        found = all(self.peek(ahead) == word for ahead, word in enumerate(words))
        self.at += len(words) if found else 0
        return found

    def expect(self, *words: str) -> None:
        if not self.takes(*words):
            raise self.trouble()

    def ended(self, result: T) -> T:
        if self.peek():
            raise self.trouble()
        return result

    def closed(self, result: T, closing: str = ")") -> T:
        self.expect(closing)
        return result

    def several(self, read: Callable[[], T]) -> list[T]:
        found = [read()]
        while self.takes(","):
            found.append(read())
        return found

    def at_name(self) -> bool:
        return bool(re.match(r"[^\W\d]|`", self.peek()))

    def name(self) -> str:
        if not self.at_name():
            raise self.trouble()
        token = self.take()
        return token[1:-1].replace("``", "`") if token[0] == "`" else token

    def alias(self) -> str | None:
        has_alias = self.takes("as") or (self.at_name() and self.peek() not in CLAUSES.split())
        return self.name() if has_alias else None

    def kind(self) -> t.DataType:
        if self.takes("array", "<"):
            return t.ArrayType(self.closed(self.kind(), ">"))
        if self.takes("struct", "<"):
            return self.closed(t.StructType(self.several(self.field)), ">")
        name = self.take().lower()
        if name in LACKED_TYPES.split():
            raise not_available(f"The type {name}")
        if name not in TYPES:
            message = f'[UNSUPPORTED_DATATYPE] Unsupported data type "{name.upper()}".'
            raise ParseException(message, "The usual types are int, long, double, string and boolean.")
        return TYPES[name]

    def field(self) -> t.StructField:
        name = self.name()
        self.takes(":")
        return t.StructField(name, self.kind(), not self.takes("not", "null"))

    def column(self) -> Expr:
        expr = self.expression()
        if self.takes("as", "("):
            return Expr("alias", (expr,), tuple(self.closed(self.several(self.name))))
        alias = self.alias()
        return Expr("alias", (expr,), (alias,)) if alias else expr

    def sort_key(self) -> Expr:
        expr = self.expression()
        descending = not self.takes("asc") and self.takes("desc")
        nulls_first = self.takes("nulls", "first") or not (self.takes("nulls", "last") or descending)
        return Expr("order", (expr,), Order(descending, nulls_first))

    def chain(self, operators: dict[str, str], operand: Callable[[], Expr]) -> Expr:
        expr = operand()
        while self.peek() in operators:
            expr = Expr(operators[self.take().lower()], (expr, operand()))
        return expr

    def expression(self) -> Expr:
        return self.chain({"or": "or"}, lambda: self.chain({"and": "and"}, self.predicate))

    def predicate(self) -> Expr:
        if self.takes("not") or self.takes("!"):
            return Expr("not", (self.predicate(),))
        expr = self.chain(COMPARISONS, self.sum)
        if self.takes("is"):
            return Expr("isnotnull" if self.takes("not", "null") else self.closed("isnull", "null"), (expr,))
        is_negated = self.takes("not")
        if self.takes("in", "("):
            return negated(Expr("in", (expr, *self.closed(self.several(self.expression)))), is_negated)
        if self.takes("between"):
            low = Expr(">=", (expr, self.closed(self.sum(), "and")))
            return negated(Expr("and", (low, Expr("<=", (expr, self.sum())))), is_negated)
        if self.peek() in ("like", "rlike"):
            return negated(Expr(self.take().lower(), (expr, self.sum())), is_negated)
        if is_negated:
            raise self.trouble()
        return expr

    def sum(self) -> Expr:
        return self.chain(
            {"+": "+", "-": "-", "||": "concat"},
            lambda: self.chain({sign: sign for sign in "*/%"}, self.operand),
        )

    def operand(self) -> Expr:
        if self.takes("-"):
            expr = self.operand()
            is_number = expr.op == "literal" and type(expr.detail) in (int, float)
            return literal(-expr.detail) if is_number else Expr("negative", (expr,))
        expr = self.primary()
        while self.peek() in ("[", "."):
            part = self.closed(self.expression(), "]") if self.take() == "[" else literal(self.name())
            expr = Expr("part", (expr, part))
        return expr

    def primary(self) -> Expr:
        word = self.peek()
        if number := NUMBER.fullmatch(word):
            self.take()
            expr = literal(int(number[1]) if number[1].isdigit() and number[2] != "d" else float(number[1]))
            return Expr("cast", (expr,), TYPES["long"]) if number[2] == "l" else expr
        if len(word) > 1 and word[0] in "'\"":
            return literal(re.sub(r"\\(.)", lambda match: ESCAPES.get(match[1], match[1]), self.take()[1:-1]))
        if word in CONSTANTS:
            return literal(CONSTANTS[self.take().lower()])
        if word in ("select", "with"):
            raise not_available("A SELECT inside an expression")
        if self.takes("("):
            parts = self.closed(self.several(self.column))
            return parts[0] if len(parts) == 1 else Expr("struct", tuple(parts))
        if self.takes("case"):
            return self.case()
        if self.takes("cast", "("):
            return self.closed(Expr("cast", (self.closed(self.expression(), "as"),), self.kind()))
        if self.at_name() and self.peek(1) == "(":
            return self.call()
        names: list[str] = []
        while not self.takes("*"):
            names.append(self.name())
            if not self.takes("."):
                return Expr("name", detail=tuple(names))
        return Expr("star", detail=tuple(names))

    def case(self) -> Expr:
        subject = None if self.peek() == "when" else self.expression()
        args = []
        while self.takes("when"):
            test = self.closed(self.expression(), "then")
            args += [Expr("=", (subject, test)) if subject else test, self.expression()]
        return self.closed(
            Expr("when", (*args, self.expression()) if self.takes("else") else tuple(args)), "end"
        )

    def argument(self) -> Expr:
        if self.peek(1) == "->":
            names = [self.name()]
        elif (self.peek(), self.peek(2), self.peek(5)) == ("(", ",", "->") and self.takes("("):
            names = self.closed(self.several(self.name))
        else:
            return self.column()
        self.expect("->")
        return Expr("lambda", (self.expression(),), tuple(names))

    def call(self) -> Expr:
        name = self.closed(self.name().lower(), "(")
        name += "_distinct" if self.takes("distinct") else ""
        args = () if self.takes(")") else tuple(self.closed(self.several(self.argument)))
        expr = function_expr(name, args)
        return Expr("over", (expr,), self.closed(self.window())) if self.takes("over", "(") else expr

    def window(self) -> Any:
        from pyspark.sql.window import WindowSpec

        keys = self.several(self.expression) if self.takes("partition", "by") else []
        order = self.several(self.sort_key) if self.takes("order", "by") else []
        by_rows = self.takes("rows", "between")
        has_frame = by_rows or self.takes("range", "between")
        frame = Frame(by_rows, self.closed(self.bound(), "and"), self.bound()) if has_frame else None
        return WindowSpec(tuple(keys), tuple(order), frame)

    def bound(self) -> int | None:
        distance, side = self.take().lower(), self.take().lower()
        if distance.isdigit():
            return -int(distance) if side == "preceding" else int(distance)
        return 0 if distance == "current" else None


def function_expr(name: str, args: tuple[Expr, ...]) -> Expr:
    if udf := JOURNAL.get().udfs.get(name):
        return Expr("udf", args, udf)
    if name in TYPES and len(args) == 1:
        return Expr("cast", args, TYPES[name])
    if name == "if" and len(args) == 3:
        return Expr("when", args)
    if name == "named_struct" and all(arg.op == "literal" for arg in args[::2]):
        fields = zip(args[::2], args[1::2], strict=False)
        return Expr("struct", tuple(Expr("alias", (value,), (key.detail,)) for key, value in fields))
    if (op := SQL_SYNONYMS.get(name, name)) in FUNCTIONS:
        return Expr(op, args)
    if name.endswith("_distinct") or name in exported("pyspark.sql.functions") + exported("SQL"):
        raise not_available(f"The SQL function {name}")
    raise refused(
        "UNRESOLVED_ROUTINE", f"Cannot resolve function `{name}`.", f"Spark's SQL has no function {name}."
    )


def parse_column(text: str) -> Expr:
    parser = Parser(text)
    return parser.ended(parser.column())


def as_type(given: t.DataType | str) -> t.DataType:
    """From a name such as "array<int>", or a list of fields such as "a int, b int"."""
    if isinstance(given, t.DataType):
        return given
    parser = Parser(given)
    is_one = parser.peek(1) in ("", "<", "(")
    return parser.ended(parser.kind() if is_one else t.StructType(parser.several(parser.field)))
