"""Seeded arguments for the complex functions. Every part is a decimal, so that MP words hold it."""

from collections.abc import Callable
from fractions import Fraction
from random import Random

from flint import arb, ctx

Pair = tuple[Fraction, Fraction]
Draw = Callable[[Random, int], list[Pair]]

ZERO, ONE = Fraction(0), Fraction(1)
# Short decimals whose squares sum to a square: they make moduli and roots rational.
TRIPLES = [("0.6", "0.8"), ("0.28", "0.96"), ("0.75", "1"), ("1.25", "0.75"), ("3", "4"), ("2.4", "0.7")]


def times(z: Pair, w: Pair) -> Pair:
    return z[0] * w[0] - z[1] * w[1], z[0] * w[1] + z[1] * w[0]


def decimal(rng: Random, digits: int, low: int, high: int) -> Fraction:
    """Short or long, of either sign, and with a size from 10^low to 10^high."""
    length = rng.choice([1, 2, 5, digits, digits + 20])
    mantissa = Fraction(rng.randrange(10 ** (length - 1), 10**length), 10 ** (length - 1))
    return rng.choice([1, -1]) * mantissa * Fraction(10) ** rng.randrange(low, high)


def hair(rng: Random, digits: int) -> Fraction:
    depth = rng.randint(3, rng.choice([min(digits, 300) + 10, 400]))
    return decimal(rng, min(digits, 30), -depth, 1 - depth)


def beside(rng: Random, digits: int, centre: Pair) -> Pair:
    """The centre, moved by a hair in one part, in both, or in none."""
    step = hair(rng, digits)
    x, y = rng.choice(
        [(ZERO, ZERO), (step, ZERO), (ZERO, step), (ZERO, step), (step, step), (step, -step)]
        + [(step, hair(rng, digits)), (step * step / 2, step), (-step * step / 2, step)]
    )
    return centre[0] + x, centre[1] + y


def turned(rng: Random, z: Pair) -> Pair:
    x, y = z if rng.random() < 0.5 else z[::-1]
    return rng.choice([x, -x]), rng.choice([y, -y])


def cut(value: Callable[[], arb], places: int) -> Fraction:
    ctx.prec = 4 * places + 200
    return Fraction(int((value() * 10**places).mid().floor().unique_fmpz()), 10**places)


def anywhere(rng: Random, digits: int, high: int) -> Pair:
    """A general point below 10^high, or one at or beside an axis, a diagonal, 0, 1, i or a rational modulus."""
    x, y = decimal(rng, digits, -2, 1), decimal(rng, digits, -2, 1)
    wide = decimal(rng, digits, -3, high)
    if rng.random() < 0.35:
        return turned(rng, rng.choice([(x, y), (x, y), (wide, y), (wide, decimal(rng, digits, -3, high))]))
    a, b = map(Fraction, rng.choice(TRIPLES))
    centres = [(x, ZERO), (wide, ZERO), (wide, wide), (ZERO, ZERO), (ZERO, ZERO), (ONE, ZERO), (a, ZERO), (a, b)]
    return turned(rng, beside(rng, digits, rng.choice(centres)))


def plain(rng: Random, digits: int) -> list[Pair]:
    return [anywhere(rng, digits, rng.choice([2, 200]))]


def square(rng: Random, digits: int) -> list[Pair]:
    root = anywhere(rng, digits, 2)
    return plain(rng, digits) if rng.random() < 0.6 else [beside(rng, digits, times(root, root))]


def tens(rng: Random, digits: int) -> list[Pair]:
    direction = rng.choice([(ONE, ZERO), (ONE, 3 * ONE), (6 * ONE, 8 * ONE)])
    centre = times(direction, (Fraction(10) ** rng.randint(-9, 9), ZERO))
    return plain(rng, digits) if rng.random() < 0.7 else [turned(rng, beside(rng, digits, centre))]


def periodic(angle_is_real: bool) -> Draw:
    """Also huge angles, and angles beside multiples of pi/2, where the zeros and poles are."""

    def draw(rng: Random, digits: int) -> list[Pair]:
        other, angle = anywhere(rng, digits, 3)
        if (kind := rng.random()) < 0.25:
            angle = cut(lambda: arb.pi() * rng.randint(-20, 20) / 2, rng.randint(2, 2 * digits))
        elif kind < 0.35:
            angle = decimal(rng, digits, 3, 300)
        return [(angle, other) if angle_is_real else (other, angle)]

    return draw


def gamma(high: int) -> Draw:
    def draw(rng: Random, digits: int) -> list[Pair]:
        if rng.random() < 0.55:
            return [anywhere(rng, digits, rng.choice([2, high]))]
        whole = rng.choice([rng.randint(-3, 3), rng.randint(-30, 30), rng.randint(-900, 900)])
        return [beside(rng, digits, (whole + rng.choice([ZERO, ZERO, ZERO, ONE / 2]), ZERO))]

    return draw


def error_function(rng: Random, digits: int) -> list[Pair]:
    """Also where the two series meet, far along the diagonals, and beside the first zeros of erf and erfc."""
    if (kind := rng.random()) < 0.5:
        return [anywhere(rng, digits, 1)]
    if kind < 0.6:
        far = decimal(rng, digits, 1, 30)
        return [turned(rng, (far, far + rng.choice([0, 1, 7]) * Fraction(1, 10 ** len(str(int(far))))))]
    if kind < 0.7:
        zeros = [("1.4506161632436756", "1.8809430001533154"), ("-1.3548101281120062", "1.9914668428338796")]
        x, y = rng.choice(zeros)
        length = rng.randint(5, len(y))
        return [(Fraction(x[:length]), Fraction(y[:length]))]
    size = min(60, round((digits * 2.3 + 50) ** 0.5 * rng.uniform(0.7, 1.6))) + decimal(rng, digits, -2, 0)
    other = rng.choice([ZERO, hair(rng, digits), size / 64, size * Fraction(rng.randint(1, 99), 100)])
    return [turned(rng, (size, other))]


def arithmetic(rng: Random, digits: int) -> list[Pair]:
    """Also exact quotients, and products in which one part cancels."""
    z, w = anywhere(rng, digits, 30), anywhere(rng, digits, 30)
    if rng.random() < 0.1:
        w = (w[0], w[1] / 10**5000)
    return [rng.choice([z, z, z, times(z, w), beside(rng, digits, w[::-1]), (w[0], -w[1])]), w]


def power(rng: Random, digits: int) -> list[Pair]:
    """Also whole exponents, exact roots, and the axes and diagonals at simple fractions."""
    z, w = anywhere(rng, digits, 2), anywhere(rng, digits, 2)
    degree = rng.choice([2, 4, 5, 8])
    fraction = (Fraction(rng.randint(-9, 9), degree), ZERO)
    if (kind := rng.random()) < 0.2:
        w = (Fraction(rng.randint(-(most := rng.choice([2, 2, 18, 18, 18, 9999])), most)), ZERO)
    elif kind < 0.3:
        w = fraction
    elif kind < 0.65:
        a, b = Fraction(rng.randint(1, 30), 10), Fraction(rng.randint(-9, 9), 10)
        root, z = rng.choice([(a, b), (a, ZERO), (a, a)]), (ONE, ZERO)
        for _ in range(degree):
            z = times(z, root)
        z = turned(rng, z) if rng.random() < 0.4 else z
        z, w = rng.choice([(z, fraction), (beside(rng, digits, z), fraction), (z, beside(rng, digits, fraction))])
    return [z, w]


DRAWS: dict[str, Draw] = {
    **dict.fromkeys(["add", "sub", "mul", "div"], arithmetic),
    "pow": power,
    "sqrt": square,
    "log10": tens,
    **dict.fromkeys(["abs", "arg", "log", "asin", "acos", "atan", "asinh", "acosh", "atanh"], plain),
    **dict.fromkeys(["exp", "sinh", "cosh", "tanh"], periodic(False)),
    **dict.fromkeys(["sin", "cos", "tan"], periodic(True)),
    "gamma": gamma(6),
    "factorial": gamma(6),
    "lngamma": gamma(100),
    **dict.fromkeys(["erf", "erfc", "erfc_scaled"], error_function),
}
