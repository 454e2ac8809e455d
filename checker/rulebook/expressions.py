"""Expressions over facts, evaluated by simpleeval with nothing switched on but arithmetic and logic."""

import ast
import re
import unicodedata
import warnings
from collections.abc import Callable, Mapping
from functools import reduce
from itertools import pairwise
from typing import Any

from checker.facts.subject import FactInfo, Kind, Subject
from checker.rulebook import logic
from checker.rulebook.kinds import FUNCTIONS, TRUTHS, Checker, RuleError
from checker.unsure import Unsure, unknown
from checker.wording import Text

_LONGEST = 500
_SIGNS = str.maketrans({"×": "*", "÷": "/", "−": "-", "≦": "<=", "≧": ">=", "≤": "<=", "≥": ">="})
_QUOTED = re.compile(r"""(["＂“”][^"＂“”\\]*["＂“”]|['＇][^'＇\\]*['＇])""")
_OPERATORS: Mapping[type, Callable[..., Any]] = {
    ast.Add: logic.add,
    ast.Sub: logic.subtract,
    ast.Mult: logic.multiply,
    ast.Div: logic.divide,
    ast.USub: logic.negative,
    ast.Not: logic.negation,
    ast.LtE: logic.at_most,
    ast.GtE: logic.at_least,
    ast.Lt: logic.under,
    ast.Gt: logic.over,
    ast.Eq: logic.equal,
    ast.NotEq: lambda left, right: logic.negation(logic.equal(left, right)),
    ast.In: logic.among,
    ast.NotIn: lambda value, choices: logic.negation(logic.among(value, choices)),
}
_FUNCTIONS: Mapping[str, Callable[..., Any]] = dict(
    zip(
        FUNCTIONS,
        (
            lambda *values: reduce(logic.smaller, values),
            lambda *values: reduce(logic.larger, values),
            logic.magnitude,
            lambda value: value is not None,
            lambda value: value is not None and not isinstance(value, Unsure),
        ),
        strict=True,
    )
)


class Scope:
    """Where names are looked up: a comparison's `value` and `limit`, then the subject, then the system."""

    def __init__(self, system: Subject) -> None:
        from simpleeval import SimpleEval

        self.system = self.subject = system
        self.own: Mapping[str, FactInfo] = {}
        self.compared: dict[str, Any] = dict(TRUTHS)
        self._evaluator = evaluator = SimpleEval(operators=dict(_OPERATORS), functions={}, names={})
        kept = (ast.Constant, ast.UnaryOp, ast.BinOp, ast.Compare)
        evaluator.nodes = {node: evaluator.nodes[node] for node in kept} | {
            ast.Name: lambda node: self.look_up(node.id),
            ast.List: lambda node: [
                item.value if type(item) is ast.Constant else self.evaluate(item) for item in node.elts
            ],
            ast.BoolOp: self._junction,
            ast.Call: self._call,
        }

    def look_up(self, name: str) -> Any:
        if name in self.own:
            return getattr(self.subject, name)
        return self.compared[name] if name in self.compared else getattr(self.system, name)

    def evaluate(self, node: ast.expr) -> Any:
        return self._evaluator.eval("", previously_parsed=node)

    def _junction(self, node: ast.BoolOp) -> logic.Truth:
        return (logic.every if isinstance(node.op, ast.And) else logic.some)(map(self.evaluate, node.values))

    def _call(self, node: Any) -> Any:
        arguments = [self.evaluate(argument) for argument in node.args]
        if node.func.id in _FUNCTIONS:
            return _FUNCTIONS[node.func.id](*arguments)
        if arguments[0] is None or isinstance(arguments[0], Unsure):
            return arguments[0] and unknown(*arguments[0].lacks)
        return self.look_up(node.func.id)(arguments[0])


class Expression:
    """`fact` describes the result where one fact gives it. `names` are the facts used.

    `argument` is the figure at which a fact such as `curve_head_m(…)` is read.
    """

    def __init__(self, text: str, facts: Mapping[str, FactInfo], expected: Kind | None = None) -> None:
        self.text = text
        node = _parsed(text)
        checker = Checker(facts)
        self.kind = checker.expect(node, expected) if expected else checker.kind_of(node)
        self.names = frozenset(checker.names)
        head = node.func if isinstance(node, ast.Call) else node
        self.fact = facts.get(head.id) if isinstance(head, ast.Name) else None
        self.argument = node.args[0] if isinstance(node, ast.Call) else None
        units = (facts[part.id].unit for part in ast.walk(node) if isinstance(part, ast.Name) and part.id in facts)
        self.unit = next(filter(None, units), "")
        self.evaluate: Callable[[Scope], Any]
        if isinstance(node, ast.Name):
            self.evaluate = lambda scope, name=node.id: scope.look_up(name)  # type: ignore[misc]
        elif isinstance(node, ast.Constant):
            self.evaluate = lambda scope: node.value
        else:
            self.evaluate = lambda scope: scope.evaluate(node)


def _parsed(text: str) -> ast.expr:
    # A quoted name stays as it is written, since it is compared with one.
    plain = "".join(
        repr(piece[1:-1]) if place % 2 else re.sub(r"\s+", " ", unicodedata.normalize("NFKC", piece).translate(_SIGNS))
        for place, piece in enumerate(_QUOTED.split(text))
    ).strip()
    try:
        if len(plain) <= _LONGEST:
            with warnings.catch_warnings(action="ignore"):
                node = ast.parse(plain, mode="eval").body
            if len(plain) < 100 or sum(1 for _ in ast.walk(node)) <= 200:
                return _without_thousands(node, plain)
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        pass
    raise RuleError(Text("pack.not_an_expression", text=plain[:80]))


def _without_thousands(node: ast.expr, text: str) -> ast.expr:
    """Refuses `max(10, 1,000)`, which would be read as three numbers. `[80,100]` is two."""
    source = text.encode()
    for part in ast.walk(node) if re.search(r"\d,\d{3}", text) else ():
        listed = part.args if isinstance(part, ast.Call) else part.elts if isinstance(part, ast.List) else []
        spaced = any(right.col_offset - (left.end_col_offset or 0) > 1 for left, right in pairwise(listed))
        for left, right in pairwise(listed):
            joint = re.match(rb"\d,(\d)\d\d(?!\d)", source[(left.end_col_offset or 1) - 1 :])
            pointless = (
                isinstance(part, ast.Call) and isinstance(left, ast.Constant) and isinstance(right, ast.Constant)
            )
            if joint and (joint[1] == b"0" or spaced or pointless):
                raise RuleError(Text("pack.thousands", text=text[:80]))
    return node
