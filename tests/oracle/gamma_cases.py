"""Seeded arguments for the gamma family, as exact text, on both sides of each change of method.

The methods change at multiples of the working precision, so each draw takes the result's bits.
"""

import math
from collections.abc import Callable
from fractions import Fraction
from random import Random

from cases import _decades
from distribution_cases import moderate_beta
from flint import arb, ctx

Draw = Callable[[Random, int], list[Fraction]]


def _written(rng: Random, size: float, bits: int) -> Fraction:
    """A number near `size` that is no integer: a double, a short decimal or fraction, or a long decimal."""
    match rng.randrange(5):
        case 0:
            x = Fraction(size)
        case 1:
            x = Fraction(f"{size:.4e}")
        case 2:
            x = Fraction(f"{size:.15e}")
        case 3:
            x = Fraction(size).limit_denominator(rng.choice([2, 30, 1000])) or Fraction(size)
        case _:
            scale = 10 ** rng.randint(20, bits // 3 + 20)
            x = Fraction(f"{size:.15e}") * (1 + Fraction(rng.randrange(scale // 10**15), scale))
    return x if x.denominator > 1 else x + Fraction(1, 2)


def _offset(rng: Random, bits: int) -> Fraction:
    """From 1/10 down to well below the last place."""
    return Fraction(rng.choice([-1, 1]) * rng.randint(1, 99), 10 ** int(3 + rng.random() ** 2 * bits))


def positive(rng: Random, bits: int) -> Fraction:
    match rng.randrange(7):
        case 0:
            return Fraction(int(_decades(rng, 0, math.log10(4 * bits))))
        case 1:
            return abs(rng.choice([0, 1, 2, rng.randint(3, 2 * bits)]) + _offset(rng, bits))
        case 2:
            return _written(rng, _decades(rng, -30, 12), bits)
        case 3 | 4:
            return _written(rng, rng.uniform(0.1, 0.8) * (bits + 60), bits)
        case _:
            return _written(rng, _decades(rng, -1, 2), bits)


def signed(rng: Random, bits: int) -> Fraction:
    x = positive(rng, bits)
    return -x if x.denominator > 1 and rng.random() < 0.4 else x


def _near_zero(rng: Random, bits: int, function: Callable[[arb], arb], starts: list[float]) -> Fraction:
    """Some digits of a zero of the function, by the secant method."""
    digits = rng.randint(5, bits // 3)
    with ctx.workprec(4 * digits + 100):
        old = arb(rng.choice(starts))
        new = old + 1e-6
        while abs(new - old) > arb(10) ** -digits:
            old, new = new, (new - function(new) * (new - old) / (function(new) - function(old))).mid()
        return Fraction(new.str(digits, radius=False))


def lngamma(rng: Random, bits: int) -> list[Fraction]:
    if rng.random() < 0.1:
        return [_near_zero(rng, bits, lambda x: abs(x.gamma()).log(), [-2.457, -2.7477, -3.1436, -3.9553])]
    x = signed(rng, bits)
    return [x * 10 ** rng.randint(1, 1000) + Fraction(1, 10007) if rng.random() < 0.1 else x]


def psi(rng: Random, bits: int) -> list[Fraction]:
    if rng.random() < 0.1:
        return [_near_zero(rng, bits, arb.digamma, [1.4616, -0.504, -1.5735, -2.6107])]
    return [signed(rng, bits)]


def polygamma(rng: Random, bits: int) -> list[Fraction]:
    x = signed(rng, bits)
    n = int(_decades(rng, -0.3, 1.5 if x.denominator > 10**20 else 3))
    return [Fraction(n), x if x > -300 else -x]


def pochhammer(rng: Random, bits: int) -> list[Fraction]:
    x, n = signed(rng, bits), int(_decades(rng, -0.3, rng.choice([2, 4, 9])))
    if x.denominator == 1:
        return [x * rng.choice([1, -1]), Fraction(min(n, 2000))]
    return [x, Fraction(n * rng.choice([1, 1, -1]))]


def beta(rng: Random, bits: int) -> list[Fraction]:
    a, b = signed(rng, bits), signed(rng, bits)
    if rng.random() < 0.1:
        return [-Fraction(rng.randint(20, 40)), Fraction(rng.randint(1, 20))]
    return [abs(a) * 10 ** rng.randint(10, 300), b] if rng.random() < 0.1 else [a, b]


def choose(rng: Random, bits: int) -> list[Fraction]:
    if rng.random() < 0.3:
        return [Fraction(rng.randint(-100, 300)), Fraction(rng.randint(-5, 100))]
    a = signed(rng, bits)
    return [a, a - rng.randint(-3, 40) if rng.random() < 0.1 else signed(rng, bits)]


def gamma_lower(rng: Random, bits: int) -> list[Fraction]:
    a = positive(rng, bits)
    if rng.random() < 0.3:
        a = _written(rng, bits * _decades(rng, 0.5, 2), bits)
    # The oracle's quadrature is slow at many digits.
    a = a if bits < 300 or a < 200_000 else 1 / a
    size = max(float(a), 1e-300)
    match rng.randrange(4):
        case 0:
            x = abs(size + rng.gauss(0, 1) * math.sqrt(size * bits) * _decades(rng, -1.5, 0.5))
        case 1:
            x = size * _decades(rng, -1, 1)
        case 2:
            x = bits * rng.uniform(0.2, 2)
        case _:
            x = _decades(rng, -20, 9)
    return [a, _written(rng, x, bits)]


def gamma_upper(rng: Random, bits: int) -> list[Fraction]:
    a, x = gamma_lower(rng, bits)
    if rng.random() < 0.5:
        return [a, x]
    return [-a if a < 4 * bits or (bits < 300 and x > 1000) else Fraction(0), x]


def incomplete(rng: Random, bits: int) -> list[Fraction]:
    number = rng.choice([Fraction, lambda x: Fraction(str(x))])
    p, q, x = map(number, moderate_beta(rng, bits * 3 // 10))
    return [p, q, Fraction(1) if rng.random() < 0.02 else x]


def bernoulli(rng: Random, _bits: int) -> list[Fraction]:
    n = int(_decades(rng, -0.3, rng.choice([3, 3.5, 14])))
    return [Fraction(n if rng.random() < 0.1 else 2 * n)]


DRAWS: dict[str, Draw] = {
    "gamma": lambda rng, bits: [signed(rng, bits)],
    "lngamma": lngamma,
    "factorial": lambda rng, bits: [signed(rng, bits) - 1],
    "psi": psi,
    "polygamma": polygamma,
    "pochhammer": pochhammer,
    "beta": beta,
    "choose": choose,
    "gamma_lower": gamma_lower,
    "gamma_upper": gamma_upper,
    "incomplete": incomplete,
    "bernoulli": bernoulli,
    "euler": lambda _rng, _bits: [],
}
