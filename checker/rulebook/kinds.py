"""Checks an expression when its rule is loaded: only facts, arithmetic and comparisons, each of the right kind."""

import ast
from collections.abc import Mapping

from checker.errors import suggestion
from checker.facts.subject import FactInfo, Kind
from checker.models import LARGEST
from checker.wording import Text

FUNCTIONS = ("min", "max", "abs", "stated", "known")
TRUTHS = {"true": True, "false": False}
_ARITHMETIC = (ast.Add, ast.Sub, ast.Mult, ast.Div)
_ORDERINGS = (ast.Lt, ast.LtE, ast.Gt, ast.GtE)


class RuleError(Exception):
    def __init__(self, cause: Text) -> None:
        super().__init__(cause)
        self.cause = cause


class Checker:
    """`names` collects the facts that the expression uses."""

    def __init__(self, facts: Mapping[str, FactInfo]) -> None:
        self._facts = facts
        self.names: set[str] = set()

    def expect(self, node: ast.expr, kind: Kind) -> Kind:
        if self.kind_of(node) != kind:
            raise RuleError(Text(f"pack.expected_{kind}", text=ast.unparse(node)))
        return kind

    def kind_of(self, node: ast.expr) -> Kind:
        match node:
            case ast.Constant(value=bool()) | ast.Name(id="true" | "false"):
                return "flag"
            case ast.Constant(value=int() | float() as value) if value <= LARGEST:
                return "number"
            case ast.Constant(value=str()):
                return "word"
            case ast.Name(id=name) if not self._fact(name).takes:
                return self._facts[name].kind
            case ast.BinOp(left=left, op=operator, right=right) if isinstance(operator, _ARITHMETIC):
                self.expect(left, "number")
                return self.expect(right, "number")
            case ast.UnaryOp(op=ast.USub() | ast.Not() as operator, operand=operand):
                return self.expect(operand, "flag" if isinstance(operator, ast.Not) else "number")
            case ast.BoolOp(values=values):
                return [self.expect(value, "flag") for value in values][-1]
            case ast.Compare(left=left, ops=[operator], comparators=[right]):
                return self._comparison(left, operator, right, node)
            case ast.Call(func=ast.Name(id=name), args=[_, *_] as arguments, keywords=[]):
                return self._call(name, arguments, node)
        raise RuleError(Text("pack.not_allowed", text=ast.unparse(node)))

    def _fact(self, name: str) -> FactInfo:
        if name not in self._facts:
            raise RuleError(Text("pack.no_such_fact", name=name, hint=suggestion(name, [*self._facts, *FUNCTIONS])))
        self.names.add(name)
        return self._facts[name]

    def _comparison(self, left: ast.expr, operator: ast.cmpop, right: ast.expr, whole: ast.expr) -> Kind:
        if isinstance(operator, _ORDERINGS):
            self.expect(left, "number")
            self.expect(right, "number")
        elif isinstance(operator, ast.Eq | ast.NotEq):
            self._alike(left, right)
            self._alike(right, left)
        elif isinstance(operator, ast.In | ast.NotIn) and isinstance(right, ast.List) and right.elts:
            for choice in right.elts:
                self._alike(left, choice)
        else:
            raise RuleError(Text("pack.not_allowed", text=ast.unparse(whole)))
        return "flag"

    def _alike(self, one: ast.expr, other: ast.expr) -> None:
        self.expect(other, self.kind_of(one))
        if isinstance(one, ast.Name) and isinstance(other, ast.Constant) and one.id in self._facts:
            check_choice(self._facts[one.id], other.value)

    def _call(self, name: str, arguments: list[ast.expr], whole: ast.expr) -> Kind:
        if name in ("stated", "known") and len(arguments) == 1:
            self.kind_of(arguments[0])
            return "flag"
        single = name == "abs" or (name not in FUNCTIONS and self._fact(name).takes)
        if (single and len(arguments) == 1) or name in ("min", "max"):
            return [self.expect(argument, "number") for argument in arguments][-1]
        raise RuleError(Text("pack.not_allowed", text=ast.unparse(whole)))


def check_choice(fact: FactInfo, value: object) -> None:
    if fact.choices and value not in fact.choices:
        hint = suggestion(value, fact.choices, 0.6)
        raise RuleError(Text("input.not_a_choice", value=f'"{value}"', choices=list(fact.choices), hint=hint))
