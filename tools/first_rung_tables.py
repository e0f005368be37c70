#!/usr/bin/env python3
"""Print src/pairs/tables.rs, the constants of the double-double rung. Needs python-flint.

With --check, fail if the committed file differs.
"""

import math
import sys
from collections.abc import Iterable
from fractions import Fraction
from pathlib import Path

from flint import arb, ctx, fmpq, fmpq_poly

TARGET = Path(__file__).resolve().parent.parent / "src/pairs/tables.rs"
UNIFORM_ORDERS = 32
GAMMA_ORDERS = 64
NORMAL_ORDERS = 9


def rational(value: fmpq) -> Fraction:
    return Fraction(int(value.p), int(value.q))


def midpoint(value: arb) -> Fraction:
    mantissa, exponent = value.mid().man_exp()
    return Fraction(int(mantissa)) * Fraction(2) ** int(exponent)


def pair(value: arb | Fraction) -> str:
    exact = value if isinstance(value, Fraction) else midpoint(value)
    return f"[{float(exact)!r}, {float(exact - Fraction(float(exact)))!r}]"


def listed(items: Iterable[str], per_line: int) -> str:
    cells = [f"{item}," for item in items]
    lines = (" ".join(cells[i : i + per_line]) for i in range(0, len(cells), per_line))
    return "[\n" + "".join(f"    {line}\n" for line in lines) + "]"


def item(doc: str, name: str, kind: str, value: str, keyword: str = "const") -> str:
    return f"/// {doc}\npub(crate) {keyword} {name}: {kind} = {value};\n"


def single(doc: str, name: str, value: arb | Fraction) -> str:
    return item(doc, name, "[f64; 2]", pair(value))


def pairs(doc: str, name: str, values: list[arb] | list[Fraction]) -> str:
    keyword = "static" if len(values) > 16 else "const"
    return item(doc, name, f"[[f64; 2]; {len(values)}]", listed(map(pair, values), 4), keyword)


def doubles(doc: str, name: str, values: list[Fraction]) -> str:
    cells = (repr(float(value)) for value in values)
    return item(doc, name, f"[f64; {len(values)}]", listed(cells, 8))


def mills(w: arb) -> arb:
    return (w / arb(2).sqrt()).erfc() * (w * w / 2).exp() * (arb.pi() / 2).sqrt()


def peak(df: int) -> arb:
    return (arb(df + 1) / 2).gamma() / (arb(df) / 2).gamma() / (df * arb.pi()).sqrt()


def uniform_polynomials(orders: int) -> list[list[Fraction]]:
    """The coefficients of P_k(d), even or odd as k is, where f(-t) = sum P_k(d) (h t)^k.

    In units of h, g(t) = f(-t) solves g - t g' = g^3 + d t g^2 - (1 - d^2) t^2 g / 4.
    """
    d, zero = fmpq_poly([0, 1]), fmpq_poly([])
    series, square = [fmpq_poly([1])], [fmpq_poly([1])]
    for k in range(1, orders):
        square_rest = sum((series[i] * series[k - i] for i in range(1, k)), zero)
        cube_rest = square_rest + sum((square[i] * series[k - i] for i in range(1, k)), zero)
        known = cube_rest + d * square[k - 1] - ((1 - d * d) * series[k - 2] / 4 if k > 1 else zero)
        series.append(-known / (k + 2))
        square.append(square_rest + 2 * series[k])
    return [[rational(p[i]) for i in range(k % 2, k + 1, 2)] for k, p in enumerate(series)]


def normal_quantile() -> tuple[list[arb], list[arb], list[Fraction]]:
    """The deviates and their derivatives at 64 tails a binade from 2^-16, and the series of the inverse.

    The kth derivative is P_k(x) times the kth power of the first. Fails if the term that is left out
    can exceed 2^-64 of the first.
    """

    def deviate(tail: arb) -> arb:
        return (2 * tail).erfcinv() * arb(2).sqrt()

    def slope(x: arb) -> arb:
        return (x * x / 2).exp() * (2 * arb.pi()).sqrt()

    polynomials = [fmpq_poly([1])]
    for k in range(1, NORMAL_ORDERS + 1):
        polynomials.append((polynomials[-1].derivative() + k * fmpq_poly([0, 1]) * polynomials[-1]) / (k + 1))
    points = []
    for row in range(15 * 64 + 1):
        tail = arb(64 + row % 64) * arb(2) ** (row // 64 - 22)
        step = arb(2) ** (row // 64 - 23)
        points.append(deviate(tail) if row < 15 * 64 else arb(0))
        furthest = deviate(tail - step)
        left_out = sum((arb(c) * furthest**i for i, c in enumerate(polynomials[-1].coeffs())), arb(0))
        if not left_out * (slope(furthest) * step) ** (NORMAL_ORDERS + 1) < slope(points[-1]) * step * arb(2) ** -64:
            raise ArithmeticError(f"the normal quantile's series is too short in row {row}")
    points += [arb(0)] * (1024 - len(points))
    series = [rational(p[i]) for k, p in enumerate(polynomials[1:-1], 1) for i in range(k % 2, k + 1, 2)]
    return points, [slope(x) for x in points], series


def text() -> str:
    ctx.prec = 400
    stirling = [rational(fmpq.bernoulli(2 * k)) / (2 * k * (2 * k - 1)) for k in range(1, 20)]
    gamma = [midpoint(arb.const_euler())]
    gamma += [midpoint(arb(k).zeta()) * (-1) ** (k + 1) / k for k in range(2, 19)]
    uniform = uniform_polynomials(UNIFORM_ORDERS)
    gamma_uniform = [sum(row, Fraction()) * (-1) ** k for k, row in enumerate(uniform_polynomials(GAMMA_ORDERS))]
    double_factorials = [Fraction(1, math.prod(range(m, 0, -2))) for m in range(-1, 63)]
    normal_points, normal_slopes, normal_polynomials = normal_quantile()
    leading = [value for row in uniform[1:4] for value in row]
    sizes = [Fraction(math.nextafter(sum(map(abs, row)), math.inf)) for row in uniform]
    reciprocals = [arb(i if i >= 256 else i + 512) / 512 for i in range(512)]
    items = [
        "//! Constants of the first rung, written by `tools/first_rung_tables.py`. A pair is a sum.\n",
        "#![allow(clippy::approx_constant)]\n",
        single("ln 2.", "LN_2", arb(2).log()),
        single("1/3.", "THIRD", Fraction(1, 3)),
        single("ln sqrt(2π).", "LN_SQRT_2PI", (2 * arb.pi()).log() / 2),
        pairs(
            "-ln(k/512) in row k mod 512, for k from 256 to 767.", "LN_OF_RECIPROCAL", [-c.log() for c in reciprocals]
        ),
        pairs("2^(k/256).", "ROOTS_OF_TWO", [arb(2) ** (arb(k) / 256) for k in range(256)]),
        pairs("Mills' ratio at k/32.", "MILLS", [mills(arb(k) / 32) for k in range(256)]),
        doubles("B_2k / (2k (2k - 1)), from k = 1.", "STIRLING", stirling),
        pairs("The first of them, more closely.", "STIRLING_LEADING", stirling[:2]),
        doubles("The Taylor coefficients of -ln Γ(1 + a) / a.", "LN_GAMMA_AT_1", gamma),
        pairs("The first of them, more closely.", "LN_GAMMA_AT_1_LEADING", gamma[:4]),
        doubles(
            "The polynomials P_k(d) / d^(k mod 2) in d^2, one after another; P_k has k/2 + 1 terms.",
            "UNIFORM",
            [value for row in uniform for value in row],
        ),
        pairs("The coefficients of P_1, P_2 and P_3, more closely.", "UNIFORM_LEADING", leading),
        doubles("The sum of the magnitudes of each P_k's coefficients.", "UNIFORM_SIZES", sizes),
        doubles("P_k(-1): the coefficients for the gamma distribution.", "GAMMA_UNIFORM", gamma_uniform),
        pairs("The first of them, more closely.", "GAMMA_UNIFORM_LEADING", gamma_uniform[:4]),
        single("sqrt(2/π).", "ROOT_OF_2_OVER_PI", (2 / arb.pi()).sqrt()),
        pairs("1/m!! in row m + 1.", "INVERSE_DOUBLE_FACTORIALS", double_factorials),
        pairs("ln Γ(k/2) in row k.", "LN_GAMMA_OF_HALVES", [(arb(k or 2) / 2).lgamma() for k in range(4096)]),
        pairs("The density of Student's t at 0, in row df.", "STUDENT_PEAKS", [peak(k or 1) for k in range(4096)]),
        pairs("The normal deviate with the tail (64 + j) 2^(e - 22), in row 64 e + j.", "DEVIATES", normal_points),
        pairs("The reciprocal of the density there.", "DEVIATE_SLOPES", normal_slopes),
        doubles(
            "From k = 2, the kth Taylor coefficient of the deviate x, as a polynomial in x^2 of (k + 1)/2 terms.",
            "DEVIATE_SERIES",
            normal_polynomials,
        ),
    ]
    return "\n".join(items)


if __name__ == "__main__":
    if sys.argv[1:] != ["--check"]:
        print(text(), end="")
    elif TARGET.read_text(encoding="utf-8") != text():
        sys.exit(f"{TARGET} differs from what {sys.argv[0]} prints")
