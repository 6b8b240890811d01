"""Polynomials in quantities such as the pages and the waiters, none of which is negative."""

import ast
import math
import re
from collections.abc import Callable, Iterable, Mapping
from fractions import Fraction

Term = tuple[str, ...]

# Terms are kept in what a variable has beyond its least value. That makes `at_least` less slack.
LEAST = {"A": 1, "L": 2}


class Formula:
    def __init__(self, terms: Iterable[tuple[Term, Fraction]] = ()) -> None:
        sums: dict[Term, Fraction] = {}
        for term, factor in terms:
            sums[term] = sums.get(term, Fraction()) + factor
        self.terms = {term: factor for term, factor in sums.items() if factor}

    @staticmethod
    def of(number: int | Fraction) -> "Formula":
        return Formula([((), Fraction(number))])

    @staticmethod
    def parse(text: str) -> "Formula":
        """Reads `120 + 0.5 P + W (40 + 3 L) - A A / 2`, in which a space multiplies."""
        source = re.sub(r"(?<=[\w)])\s+(?=[A-Z(])", "*", text.strip())
        return _evaluate(ast.parse(source, mode="eval").body)

    def __add__(self, other: "Formula") -> "Formula":
        return Formula([*self.terms.items(), *other.terms.items()])

    def __sub__(self, other: "Formula") -> "Formula":
        return self + other * Formula.of(-1)

    def __mul__(self, other: "Formula") -> "Formula":
        return Formula(
            (tuple(sorted(left + right)), one * another)
            for left, one in self.terms.items()
            for right, another in other.terms.items()
        )

    def at_least(self, other: "Formula") -> "Formula":
        """A formula that is below neither, for any values."""
        return self + Formula((t, f) for t, f in (other - self).terms.items() if f > 0)

    def covers(self, other: "Formula") -> bool:
        """True only if it is at least the other for all values."""
        return all(factor > 0 for factor in (self - other).terms.values())

    def value(self, values: Mapping[str, int]) -> int:
        def product(term: Term) -> int:
            return math.prod(values[name] - LEAST.get(name, 0) for name in term)

        return math.floor(sum(factor * product(term) for term, factor in self.terms.items()))

    def _text(self, up: Callable[[Fraction], Fraction]) -> str:
        plain = Formula()
        for term, factor in self.terms.items():
            plain += math.prod((_shifted(name, -1) for name in term), start=Formula.of(factor))
        parts = [
            " ".join([f"{float(up(factor)):.10g}", *term])
            for term, factor in sorted(plain.terms.items(), key=lambda p: (len(p[0]), p[0]))
        ]
        return " + ".join(parts).replace("+ -", "- ") or "0"

    def __str__(self) -> str:
        return self._text(lambda factor: Fraction(math.ceil(factor * 100), 100))

    def rounded_up(self) -> str:
        """To whole numbers from 10 on, and to three significant digits at most."""

        def up(factor: Fraction) -> Fraction:
            digits = math.floor(math.log10(abs(factor)))
            step = Fraction(10) ** (digits - (2 if digits >= 2 else 1))
            return math.ceil(factor / step) * step

        return self._text(up)


def _shifted(name: str, sign: int) -> Formula:
    return Formula([((name,), Fraction(1)), ((), Fraction(sign * LEAST.get(name, 0)))])


def _evaluate(node: ast.expr) -> Formula:
    match node:
        case ast.Constant(int() | float() as number):
            return Formula.of(Fraction(str(number)))
        case ast.Name(name):
            return _shifted(name, 1)
        case ast.UnaryOp(ast.USub(), operand):
            return Formula() - _evaluate(operand)
        case ast.BinOp(left, ast.Add(), right):
            return _evaluate(left) + _evaluate(right)
        case ast.BinOp(left, ast.Sub(), right):
            return _evaluate(left) - _evaluate(right)
        case ast.BinOp(left, ast.Mult(), right):
            return _evaluate(left) * _evaluate(right)
        case ast.BinOp(left, ast.Div(), ast.Constant(int() as divisor)):
            return _evaluate(left) * Formula.of(Fraction(1, divisor))
    raise ValueError(f"{ast.unparse(node)} has no place in a formula")
