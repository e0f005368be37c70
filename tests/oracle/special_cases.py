"""Seeded arguments for the elementary and special functions: ordinary, tiny and huge ones, those at each
change of method, and those beside zeros, poles and rational values."""

import math
from collections.abc import Callable
from fractions import Fraction
from random import Random

from cases import _decades
from flint import arb, ctx
from gamma_cases import Draw, _near_zero, _offset, _written

DrawOne = Callable[[Random, int], Fraction]


def _sign(rng: Random) -> int:
    return rng.choice([-1, 1])


def _short(rng: Random, bits: int) -> Fraction:
    """A short decimal, so small that a first term is a rounding boundary with a hair beside it."""
    return Fraction(rng.randint(1, 99), 10 ** rng.randint(2, bits // 2))


def size(rng: Random, bits: int, decades: float, turn: float = 0) -> Fraction:
    """A positive number below 10^decades. The method changes near `turn`."""
    match rng.randrange(7):
        case 0:
            return _short(rng, bits)
        case 1:
            return _written(rng, _decades(rng, -30, min(decades, 12)), bits)
        case 2:
            return Fraction(rng.randint(1, 99) * 10 ** int(rng.random() ** 2 * (decades - 2)))
        case 3 | 4 if turn:
            return _written(rng, turn * rng.uniform(0.3, 1.6), bits)
        case _:
            return _written(rng, _decades(rng, -1.5, 1.5), bits)


def _one(draw: DrawOne, signed: bool = True) -> Draw:
    return lambda rng, bits: [draw(rng, bits) * (_sign(rng) if signed else 1)]


def _sized(decades: float, turn: Callable[[float], float] = lambda _: 0) -> DrawOne:
    """`turn` takes the natural logarithm of the working precision's reach."""
    return lambda rng, bits: size(rng, bits, decades, turn((bits + 50) * math.log(2)))


def _or_zero(draw: DrawOne, function: Callable[[arb], arb], zeros: list[float]) -> DrawOne:
    return lambda rng, bits: _near_zero(rng, bits, function, zeros) if rng.random() < 0.15 else draw(rng, bits)


def radians(rng: Random, bits: int) -> Fraction:
    if rng.random() < 0.7:
        return size(rng, bits, 300)
    digits = rng.randint(5, bits // 2)
    with ctx.workprec(4 * digits + 100):
        return Fraction((arb.pi() / 2 * int(_decades(rng, 0, rng.choice([1, 15])))).str(digits, radius=False))


def degrees(rng: Random, bits: int) -> Fraction:
    whole = 15 * int(_decades(rng, -0.3, rng.choice([2, 30])))
    return rng.choice([Fraction(whole), whole + _offset(rng, bits), size(rng, bits, 300, 200)])


def tand(rng: Random, bits: int) -> Fraction:
    x = degrees(rng, bits)
    return x + 45 if x % 180 == 90 else x


def below_one(rng: Random, bits: int) -> Fraction:
    near = rng.choice([1 - abs(_offset(rng, bits)), Fraction(1, 2) + _offset(rng, bits), _short(rng, bits)])
    return near if rng.random() < 0.5 else _written(rng, rng.random() * 0.99, bits) % 1


def to_one(rng: Random, bits: int) -> Fraction:
    return Fraction(rng.randint(0, 2), 2) if rng.random() < 0.05 else below_one(rng, bits)


def about_one(rng: Random, bits: int) -> Fraction:
    return 1 + _offset(rng, bits) if rng.random() < 0.25 else size(rng, bits, 300)


def log10(rng: Random, bits: int) -> Fraction:
    return rng.choice([Fraction(1), about_one(rng, bits), about_one(rng, bits)]) * Fraction(10) ** rng.choice(
        [0, rng.randint(-400, 400)]
    )


def log_integral(rng: Random, bits: int) -> Fraction:
    x = about_one(rng, bits) * Fraction(10) ** rng.choice([0, 0, int(bits * rng.uniform(-0.6, 0.6))])
    return x + (x == 1)


def point(rng: Random, bits: int) -> list[Fraction]:
    x = size(rng, bits, 100)
    y = rng.choice([x * rng.randint(0, 1), x * (1 + _offset(rng, bits)), x * _short(rng, bits), size(rng, bits, 100)])
    return rng.sample([x * _sign(rng), y * _sign(rng)], 2)


def hypot(rng: Random, bits: int) -> list[Fraction]:
    if rng.random() < 0.7:
        return point(rng, bits)
    m, n, scale = rng.randint(1, 10**5), rng.randint(1, 10**5), _short(rng, bits)
    return [(m * m - n * n + rng.choice([0, _offset(rng, bits)])) * scale, 2 * m * n * scale]


def _bessel(function: Callable[[arb, int], arb], zeros: dict[int, list[float]], signed: bool) -> Draw:
    def draw(rng: Random, bits: int) -> list[Fraction]:
        if rng.random() < 0.15:
            order = rng.choice(list(zeros))
            return [Fraction(order), _near_zero(rng, bits, lambda x: function(x, order), zeros[order])]
        n = int(_decades(rng, -0.5, rng.choice([1, 1, 2, 3])))
        x = size(rng, bits, 100, rng.choice([n, n + 0.4 * bits, n * n]))
        return [Fraction(n * _sign(rng)), x * (_sign(rng) if signed else 1)]

    return draw


def exp_integral_en(rng: Random, bits: int) -> list[Fraction]:
    n = int(_decades(rng, -0.3, rng.choice([1, 1, 2.5]))) * _sign(rng)
    x = size(rng, bits, 10, rng.choice([abs(n), 0.7 * bits + 30]))
    return [Fraction(n), -x if n <= 0 and x != 1 and rng.random() < 0.5 else x]


def _fresnel_turn(nats: float) -> float:
    return math.sqrt(nats / math.pi * 2)


DRAWS: dict[str, Draw] = {
    "pi": lambda _rng, _bits: [],
    **dict.fromkeys(["sin", "cos", "tan"], _one(radians)),
    **dict.fromkeys(["asin", "acos", "asind", "acosd"], _one(to_one)),
    **dict.fromkeys(["atan", "atand", "asinh"], _one(about_one)),
    **dict.fromkeys(["atan2", "atan2d"], point),
    **dict.fromkeys(["sind", "cosd"], _one(degrees)),
    "tand": _one(tand),
    **dict.fromkeys(["sinh", "cosh", "sinh_integral"], _one(_sized(12, float))),
    "tanh": _one(_sized(300, lambda nats: nats / 2)),
    "acosh": lambda rng, bits: [1 + size(rng, bits, 300)],
    "atanh": _one(below_one),
    "log10": _one(log10, signed=False),
    "hypot": hypot,
    "erf": _one(_sized(300, math.sqrt)),
    **dict.fromkeys(["erfc", "erfc_scaled"], _one(_sized(6, math.sqrt))),
    "log_erfc": _one(_sized(200, math.sqrt)),
    "bessel_j": _bessel(arb.bessel_j, {0: [2.4048, 30.6346], 1: [3.8317], 7: [11.0864]}, signed=True),
    "bessel_y": _bessel(arb.bessel_y, {0: [0.8936, 7.0861], 1: [2.1971], 5: [6.7472]}, signed=False),
    "exp_integral_ei": _one(_or_zero(_sized(12, float), arb.ei, [0.3725])),
    "exp_integral_en": exp_integral_en,
    "log_integral": _one(_or_zero(log_integral, arb.li, [1.4514]), signed=False),
    "sin_integral": _one(_sized(300, float)),
    "cos_integral": _one(_or_zero(_sized(300, float), arb.ci, [0.6165, 3.3842, 314.1624, 3141.593]), signed=False),
    "cosh_integral": _one(_or_zero(_sized(12, float), arb.chi, [0.5238]), signed=False),
    **dict.fromkeys(["fresnel_s", "fresnel_c"], _one(_sized(200, _fresnel_turn))),
}


def negative_x(rng: Random, bits: int) -> list[Fraction]:
    """For either incomplete gamma function."""
    a = int(_decades(rng, 0, rng.choice([1, 2.5])))
    if rng.random() < 0.1:
        return [Fraction(2), -1 + rng.choice([0, _offset(rng, bits)])]
    x = size(rng, bits, 9, a)
    return [Fraction(a), -x]


def negative_a(rng: Random, bits: int) -> list[Fraction]:
    """For the lower one."""
    a = rng.choice([_written(rng, _decades(rng, -2, 3.3), bits), abs(rng.randint(0, 20) + _offset(rng, bits))])
    return [-a, size(rng, bits, 9, rng.choice([float(a), 0.7 * bits]))]


def zero_q(rng: Random, bits: int) -> list[Fraction]:
    p = rng.choice([Fraction(rng.randint(1, 30)), _short(rng, bits), _written(rng, _decades(rng, -2, 2.5), bits)])
    return [p, Fraction(0), below_one(rng, bits)]


# Each is a function of the gamma family, and after the colon the part of its domain.
WIDER_DRAWS: dict[str, Draw] = {
    "gamma_lower:negative_a": negative_a,
    "gamma_lower:negative_x": negative_x,
    "gamma_upper:negative_x": negative_x,
    "incomplete:zero_q": zero_q,
}
