"""Correctly rounded values of the gamma family and the special functions, from exact rationals and Arb's balls."""

import math
from collections.abc import Callable
from fractions import Fraction

from flint import acb, arb, ctx, fmpz
from oracle import ball, exact, tails
from special_oracle import FUNCTIONS as SPECIAL_FUNCTIONS

Value = Fraction | arb
MODES = ("nearest", "down", "up", "zero")
MAX_BITS = 300_000
MAX_FACTORS = 3000


def _is_count(n: Fraction) -> bool:
    return n.denominator == 1 and 0 <= n <= MAX_FACTORS


def _rising(x: Fraction, n: int) -> Fraction:
    product = math.prod(fmpz(x.numerator) + k * x.denominator for k in range(n))
    return Fraction(int(product), x.denominator**n)


def _is_short_product(x: Fraction, n: Fraction) -> bool:
    """Whether n factors like x are quickly multiplied out. A longer product is no rounding boundary."""
    return _is_count(n) and (x.denominator == 1 or n * x.denominator.bit_length() < MAX_BITS / 4)


def gamma(x: Fraction) -> Value:
    return Fraction(math.factorial(int(x) - 1)) if _is_count(x) else ball(x).gamma()


def lngamma(x: Fraction) -> Value:
    return Fraction(0) if x in (1, 2) else acb(ball(x)).lgamma().real


def polygamma(n: Fraction, x: Fraction) -> Value:
    if n == 0:
        return ball(x).digamma()
    s, shift = int(n) + 1, max(0, math.ceil(-x))
    zeta = sum((ball(x + k) ** -s for k in range(shift)), arb(s).zeta(ball(x + shift)))
    return (-1) ** s * arb(s).gamma() * zeta


def pochhammer(x: Fraction, n: Fraction) -> Value:
    if _is_short_product(x, abs(n)):
        return _rising(x, int(n)) if n >= 0 else 1 / _rising(x + n, -int(n))
    return ball(x + n).gamma() * ball(x).rgamma()


def beta(a: Fraction, b: Fraction) -> Value:
    for n, x in sorted([(a, b), (b, a)]):
        if n > 0 and _is_short_product(x, n):
            return math.factorial(int(n) - 1) / _rising(x, int(n))
    return ball(a).gamma() * ball(b).gamma() * ball(a + b).rgamma()


def choose(a: Fraction, b: Fraction) -> Value:
    if b.denominator == 1 and b < 0:
        return Fraction(0)
    for n in (b, a - b):
        if _is_short_product(a, n):
            return _rising(a - n + 1, int(n)) / math.factorial(int(n))
    return ball(a + 1).gamma() * ball(b + 1).rgamma() * ball(a - b + 1).rgamma()


def _outer_tail(a: Fraction, x: Fraction) -> arb:
    """The tail without t = a, by quadrature in u = |ln(t/x)|, for where Arb's series are too long."""
    sign, shape, start = (1 if x > a else -1), ball(a), ball(x)

    def exponent(u: acb) -> acb:
        # As a u - x (e^u - 1) it would cancel on wide balls.
        return sign * ball(a - x) * u - start * u * u * (sign * u).hypgeom_1f1(1, 3) / 2

    end = arb(2) ** -200
    while not exponent(acb(end)).real < -ctx.prec:
        end *= 2
    # The exponent is concave, so the rest is below the integrand over its slope.
    rest = exponent(acb(end)).real.exp() / abs(shape - start * (sign * end).exp())
    inside = end * acb.integral(lambda v, _: exponent(end * v).exp(), 0, 1, eval_limit=10**6).real
    return (inside + rest.union(0)) * (shape * start.log() - start).exp()


def _lower_by_series(a: Fraction, x: Fraction) -> arb:
    """The positive series 1F1(1; a + 1; x), which Arb is slow to choose for a large a."""
    shape, end = ball(a), ball(x)
    k, total, term, tolerance = 0, arb(0), 1 / shape, arb(2) ** -ctx.prec
    while not (shape + k > end and (rest := term / (1 - end / (shape + k))) < total * tolerance):
        for _ in range(64):
            k, total = k + 1, total + term
            term = term * end / (shape + k)
    return (total + rest.union(0)) * (shape * end.log() - end).exp()


def _of_negative_x(a: int, x: Fraction, upper: bool) -> Value:
    """From the exponential series, cut after a terms."""
    if (a, x) == (2, -1):
        return Fraction(0 if upper else 1)
    if x < -1:
        point, head = ball(x), arb(0)
        for k in range(a, 0, -1):
            head = head * point / k + 1
        tail = math.factorial(a - 1) * head * (-point).exp()
        return tail if upper else math.factorial(a - 1) - tail
    lower = ball(x) ** a / a * ball(-x).hypgeom_1f1(a, a + 1)
    if upper and abs(lower) < arb(2) ** -20_000:
        return math.factorial(a - 1) - Fraction((-1) ** a, 2**20_000)
    return math.factorial(a - 1) - lower if upper else lower


def _incomplete(a: Fraction, x: Fraction, upper: bool) -> Value:
    if x < 0:
        return _of_negative_x(int(a), x, upper)

    def tail(upper: bool) -> arb:
        if a > 100 and x < a + 4 * math.sqrt(a * ctx.prec):
            return ball(a).gamma() - _lower_by_series(a, x) if upper else _lower_by_series(a, x)
        if a > 100 and not upper:
            return ball(a).gamma() - tail(upper=True)
        # The real functions turn to a slow quadrature where the complex ones ask for more bits.
        return (acb.gamma_upper if upper else acb.gamma_lower)(acb(ball(x)), ball(a)).real

    if abs(a) > 200_000 and x > 1000:
        return _outer_tail(a, x) if upper == (x > a) else ball(a).gamma() - _outer_tail(a, x)
    if a > 0 and _is_count(a) and tail(not upper) < ball(a).gamma() * arb(2) ** -20_000:
        # No rounding to 1,000 digits can tell this from the true value, just below (a - 1)!.
        return math.factorial(int(a) - 1) * (1 - Fraction(1, 2**20_000))
    return tail(upper)


def _incomplete_at_zero(p: Fraction, x: Fraction) -> arb:
    """By the series about 0 or about 1, whichever is the nearer."""
    shape, rest = ball(p), ball(1 - x)
    if 2 * x <= 1:
        return ball(x) ** shape / shape * ball(x).hypgeom([1, shape], [shape + 1])
    series = rest * ball(1 - p) * rest.hypgeom([1, 1, ball(2 - p)], [2, 2])
    return -rest.log() - shape.digamma() - arb.const_euler() - series


def incomplete(p: Fraction, q: Fraction, x: Fraction) -> Value:
    if x == 1:
        return beta(p, q)
    if q == 0:
        return _incomplete_at_zero(p, x)
    if p.denominator == q.denominator == 1 and p + q < 200:
        return sum(math.comb(int(q) - 1, k) * (-1) ** k * x ** int(p + k) / (p + k) for k in range(int(q)))
    if q == 1 and (share := exact(p, q, x)):
        return share / p
    return tails(p, q, x, ctx.prec)[0] * ball(p).gamma() * ball(q).gamma() * ball(p + q).rgamma()


def bernoulli(n: Fraction) -> Value:
    return {0: Fraction(1), 1: Fraction(-1, 2)}.get(int(n), arb.bernoulli(int(n)))


FUNCTIONS: dict[str, Callable[..., Value]] = {
    "gamma": gamma,
    "lngamma": lngamma,
    "factorial": lambda x: gamma(x + 1),
    "psi": lambda x: ball(x).digamma(),
    "polygamma": polygamma,
    "pochhammer": pochhammer,
    "beta": beta,
    "choose": choose,
    "gamma_lower": lambda a, x: _incomplete(a, x, upper=False),
    "gamma_upper": lambda a, x: _incomplete(a, x, upper=True),
    "incomplete": incomplete,
    "bernoulli": bernoulli,
    "euler": arb.const_euler,
    **SPECIAL_FUNCTIONS,
}


def _halves(size: Value, shift: int) -> tuple[int, bool] | None:
    """floor(2 size 10^shift) and whether that is exact, or None if the ball cannot tell."""
    if isinstance(size, Fraction):
        scaled = 2 * size * Fraction(10) ** shift
        return math.floor(scaled), scaled.denominator == 1
    twice = 2 * size * arb(10) ** shift
    floor = twice.floor().unique_fmpz()
    return None if floor is None or twice.contains_integer() else (int(floor), False)


def _texts(value: Value, digits: int) -> list[str] | None:
    if value == 0:
        return [f"{0:.{digits - 1}e}"] * len(MODES)
    rough = ball(value) if isinstance(value, Fraction) else value
    if not rough.is_finite() or rough.rel_accuracy_bits() < 20:
        return None
    negative = rough < 0
    exponent = int((abs(rough).log() / arb(10).log()).mid().floor().unique_fmpz()) + 1
    while (found := _halves(abs(value), digits - 1 - exponent)) and found[0] < 2 * 10 ** (digits - 1):
        exponent -= 1
    if found is None:
        return None
    (floor, half), exact = divmod(found[0], 2), found[1]
    inexact = bool(half) or not exact
    nearest = bool(half) and (not exact or floor % 2 == 1)

    def text(away: bool) -> str:
        figures = str(floor + away)
        return f"{'-' * negative}{figures[0]}.{figures[1:digits]}e{exponent + len(figures) - digits:+03d}"

    return [text(away) for away in (nearest, inexact and negative, inexact and not negative, False)]


def rounded(name: str, arguments: list[Fraction], digits: int) -> list[str]:
    """The value as text of two or more digits, in each of MODES."""
    bits = 4 * digits + 100
    while bits < MAX_BITS:
        with ctx.workprec(bits):
            if texts := _texts(FUNCTIONS[name](*arguments), digits):
                return texts
        bits *= 2
    raise ArithmeticError("Arb cannot decide the rounding")
