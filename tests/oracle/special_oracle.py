"""The elementary and special functions of real arguments, from exact rationals and Arb's balls."""

import math
from collections.abc import Callable
from fractions import Fraction

from flint import acb, arb, ctx, fmpq
from oracle import ball

Value = Fraction | arb
HALF = Fraction(1, 2)
# No rounding to 1,000 digits can tell a value this near to a short number from one that is nearer.
HAIR = Fraction(1, 2**20_000)
SINES = {0: Fraction(0), 30: HALF, 90: Fraction(1), 150: HALF}


def _long_ball(x: Fraction) -> arb:
    """With as many more bits as x has before its point."""
    with ctx.workprec(ctx.prec + int(abs(x)).bit_length()):
        return ball(x)


def _half_turns(degrees: Fraction) -> fmpq:
    turns = degrees / 180 % 2
    return fmpq(turns.numerator, turns.denominator)


def sind(x: Fraction) -> Value:
    if (rest := x % 180).denominator == 1 and int(rest) in SINES:
        return SINES[int(rest)] * (1 if x % 360 < 180 else -1)
    return arb(_half_turns(x)).sin_pi()


def tand(x: Fraction) -> Value:
    if x % 45 == 0:
        return Fraction({0: 0, 45: 1, 135: -1}[int(x % 180)])
    return arb(_half_turns(x)).tan_pi()


def _degrees(radians: arb) -> arb:
    return radians * 180 / arb.pi()


def asind(x: Fraction) -> Value:
    if (2 * x).denominator == 1:
        return x * (90 if abs(x) == 1 else 60)
    return _degrees(ball(x).asin())


def atan2d(y: Fraction, x: Fraction) -> Value:
    if x * y == 0 or abs(x) == abs(y):
        return Fraction(round(math.degrees(math.atan2((y > 0) - (y < 0), (x > 0) - (x < 0)))))
    return _degrees(arb.atan2(ball(y), ball(x)))


def log10(x: Fraction) -> Value:
    power = len(str(x.numerator)) - len(str(x.denominator))
    return Fraction(power) if x == Fraction(10) ** power else ball(x).log() / arb(10).log()


def hypot(x: Fraction, y: Fraction) -> Value:
    square = x * x + y * y
    root = Fraction(math.isqrt(square.numerator), math.isqrt(square.denominator))
    return root if root * root == square else ball(square).sqrt()


def tanh(x: Fraction) -> Value:
    return (1 - HAIR) * x / abs(x) if abs(x) > 7000 else ball(x).tanh()


def erf(x: Fraction) -> Value:
    if abs(x) > 118:
        return (1 - HAIR) * x / abs(x)
    return ball(x).erf()


def erfc(x: Fraction) -> Value:
    return 2 - HAIR if x < -118 else _long_ball(x).erfc()


def erfc_scaled(x: Fraction) -> arb:
    if x > 1000:
        return ball(x * x).hypgeom_u(0.5, 0.5) / arb.pi().sqrt()
    return ball(x * x).exp() * ball(x).erfc()


def log_erfc(x: Fraction) -> arb:
    return erfc_scaled(x).log() - ball(x * x) if x > 1000 else ball(x).erfc().log()


def bessel_j(n: Fraction, x: Fraction) -> arb:
    sign = (-1) ** int(abs(n)) if (n < 0) != (x < 0) else 1
    return sign * _long_ball(abs(x)).bessel_j(int(abs(n)))


def exp_integral_en(n: Fraction, x: Fraction) -> arb:
    return acb(ball(x)).expint(int(n)).real


def _at_zero(value: int, function: Callable[[Fraction], Value]) -> Callable[[Fraction], Value]:
    return lambda x: function(x) if x else Fraction(value)


def _of_ball(method: Callable[[arb], arb]) -> Callable[[Fraction], Value]:
    return lambda x: method(_long_ball(x))


FUNCTIONS: dict[str, Callable[..., Value]] = {
    "pi": arb.pi,
    "sin": _of_ball(arb.sin),
    "cos": _at_zero(1, _of_ball(arb.cos)),
    "tan": _of_ball(arb.tan),
    "asin": _of_ball(arb.asin),
    "acos": _of_ball(arb.acos),
    "atan": _of_ball(arb.atan),
    "atan2": lambda y, x: arb.atan2(ball(y), ball(x)),
    "sind": sind,
    "cosd": lambda x: sind(x + 90),
    "tand": tand,
    "asind": asind,
    "acosd": lambda x: 90 - asind(x),
    "atand": lambda x: atan2d(x, Fraction(1)),
    "atan2d": atan2d,
    "sinh": _of_ball(arb.sinh),
    "cosh": _at_zero(1, _of_ball(arb.cosh)),
    "tanh": tanh,
    "asinh": _of_ball(arb.asinh),
    "acosh": _of_ball(arb.acosh),
    "atanh": _of_ball(arb.atanh),
    "log10": log10,
    "hypot": hypot,
    "erf": erf,
    "erfc": _at_zero(1, erfc),
    "erfc_scaled": _at_zero(1, erfc_scaled),
    "log_erfc": log_erfc,
    "bessel_j": bessel_j,
    "bessel_y": lambda n, x: _long_ball(x).bessel_y(int(n)),
    "exp_integral_ei": _of_ball(arb.ei),
    "exp_integral_en": exp_integral_en,
    "log_integral": _of_ball(arb.li),
    "sin_integral": _of_ball(arb.si),
    "cos_integral": _of_ball(arb.ci),
    "sinh_integral": _of_ball(arb.shi),
    "cosh_integral": _of_ball(arb.chi),
    "fresnel_s": _of_ball(arb.fresnel_s),
    "fresnel_c": _of_ball(arb.fresnel_c),
}
