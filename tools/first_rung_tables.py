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


def uniform_polynomials() -> list[list[Fraction]]:
    """The coefficients of P_k(d), even or odd as k is, where f(-t) = sum P_k(d) (h t)^k.

    In units of h, g(t) = f(-t) solves g - t g' = g^3 + d t g^2 - (1 - d^2) t^2 g / 4.
    """
    d, zero = fmpq_poly([0, 1]), fmpq_poly([])
    series, square = [fmpq_poly([1])], [fmpq_poly([1])]
    for k in range(1, UNIFORM_ORDERS):
        square_rest = sum((series[i] * series[k - i] for i in range(1, k)), zero)
        cube_rest = square_rest + sum((square[i] * series[k - i] for i in range(1, k)), zero)
        known = cube_rest + d * square[k - 1] - ((1 - d * d) * series[k - 2] / 4 if k > 1 else zero)
        series.append(-known / (k + 2))
        square.append(square_rest + 2 * series[k])
    return [[rational(p[i]) for i in range(k % 2, k + 1, 2)] for k, p in enumerate(series)]


def text() -> str:
    ctx.prec = 400
    stirling = [rational(fmpq.bernoulli(2 * k)) / (2 * k * (2 * k - 1)) for k in range(1, 20)]
    gamma = [midpoint(arb.const_euler())]
    gamma += [midpoint(arb(k).zeta()) * (-1) ** (k + 1) / k for k in range(2, 19)]
    uniform = uniform_polynomials()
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
    ]
    return "\n".join(items)


if __name__ == "__main__":
    if sys.argv[1:] != ["--check"]:
        print(text(), end="")
    elif TARGET.read_text(encoding="utf-8") != text():
        sys.exit(f"{TARGET} differs from what {sys.argv[0]} prints")
