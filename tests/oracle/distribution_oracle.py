"""Places the true tail or quantile of a distribution against any number, which proves a rounding."""

import math
from collections.abc import Callable
from fractions import Fraction
from functools import lru_cache

from flint import arb, ctx
from gamma_oracle import Value
from oracle import ball, exact, tails

# A law takes its parameters, a point and a precision, and gives both tails.
# For the precision None it gives them as fractions, if it can.
Tails = tuple[Value, Value] | None
Law = Callable[..., Tails]
Parameter = Fraction | float  # a float only for infinity


@lru_cache(maxsize=16)
def beta(p: Fraction, q: Fraction, x: Fraction, bits: int | None) -> Tails:
    if bits:
        return tails(p, q, x, bits)
    lower = x if x in (0, 1) else exact(p, q, x)
    return None if lower is None else (lower, 1 - lower)


def _swapped(both: Tails) -> Tails:
    return both and both[::-1]


def _chi_square(df: Fraction, x: Fraction, bits: int | None) -> Tails:
    if not bits:
        return None
    ctx.prec = bits + 64
    return ball(x / 2).gamma_lower(ball(df / 2), regularized=1), ball(x / 2).gamma_upper(ball(df / 2), regularized=1)


def fisher(df1: Parameter, df2: Parameter, f: Fraction, bits: int | None) -> Tails:
    if f == 0:
        return Fraction(0), Fraction(1)
    if df2 == math.inf:
        return _chi_square(df1, df1 * f, bits)
    if df1 == math.inf:
        return _swapped(_chi_square(df2, df2 / f, bits))
    return beta(df1 / 2, df2 / 2, df1 * f / (df1 * f + df2), bits)


def student(df: Parameter, t: Fraction, bits: int | None) -> Tails:
    if not (square := fisher(Fraction(1), df, t * t, bits)):
        return None
    both = square[1] / 2, (1 + square[0]) / 2
    return both if t < 0 else _swapped(both)


def binomial(n: Fraction, prob: Fraction, k: Fraction, bits: int | None) -> Tails:
    return _swapped(beta(k + 1, n - k, prob, bits))


def negative_binomial(size: Fraction, prob: Fraction, k: Fraction, bits: int | None) -> Tails:
    return beta(size, k + 1, prob, bits)


def _difference(wanted: Value, other: Value, log: bool, target: Fraction) -> Value:
    """A number with the sign of the tail, or its logarithm, less the target. It uses the smaller tail."""
    if log:
        if target >= 0 or wanted == 0:
            return Fraction(0 if other == 0 and target == 0 else -1)
        wanted, other = (ball(tail) if isinstance(tail, Fraction) else tail for tail in (wanted, other))
        return ((-other).log1p() if other < 0.5 else wanted.log()) - ball(target)
    number = Fraction if isinstance(wanted, Fraction) else ball
    return number(1 - target) - other if other < 0.5 else wanted - number(target)


def tail_order(law: Law, arguments: list[Parameter], upper: bool, log: bool, target: Fraction, bits: int) -> int:
    """The sign of the tail, or of its logarithm, less the target."""
    for precision in (bits + 24, None, bits + 200, 2 * bits + 1200, 4 * bits + 4000):
        if both := law(*arguments, precision):
            with ctx.workprec((precision or bits) + 64):
                difference = _difference(both[upper], both[not upper], log, target)
            if not (isinstance(difference, arb) and difference.contains(0)):
                return (difference > 0) - (difference < 0)
    raise ArithmeticError("Arb cannot decide the rounding")
