#!/usr/bin/env python3
"""Write a table of correctly rounded arithmetic, from Arb. Needs python-flint.

    make_elementary.py FILE SEED [ROWS_PER_FUNCTION]

Every result here is irrational or nearly surely off a boundary; exact cases are in the tests.
"""

import sys
from collections.abc import Callable, Iterator
from pathlib import Path
from random import Random

from flint import arb, ctx

FUNCTIONS: dict[str, Callable[[arb, arb], arb]] = {
    "sqrt": lambda x, _: x.sqrt(),
    "exp": lambda x, _: x.exp(),
    "ln": lambda x, _: x.log(),
    "pow": lambda x, y: x**y,
}


def argument(rng: Random, least: int, greatest: int) -> str:
    """A positive number, at times a hair from 1."""
    digits = f"{rng.getrandbits(rng.choice([8, 60, 200]))}7"
    hair = rng.randint(1, 50)
    near_one = rng.choice([f"1.{'0' * hair}{digits}", f"0.{'9' * hair}{digits}"])
    exponents = [rng.randint(-3, 3), rng.randint(least, greatest)]
    return rng.choice([near_one, *(f"0.{digits}e{exponent}" for exponent in exponents)])


def roundings(value: arb, digits: int) -> list[str] | None:
    """To nearest, down, up and toward zero, unless the ball leaves one in doubt."""
    exponent = (abs(value).log() / arb(10).log()).floor().unique_fmpz()
    if exponent is None:
        return None
    doubled = 2 * abs(value) * arb(10) ** (digits - 1 - exponent)
    halves = doubled.floor().unique_fmpz()
    if halves is None or doubled.contains_integer():
        return None

    def text(magnitude: int) -> str:
        shown = str(magnitude)
        power = int(exponent) + len(shown) - digits
        mantissa = f"{shown[0]}.{shown[1:digits]}".rstrip(".")
        return f"{'-' if value < 0 else ''}{mantissa}e{power:+03d}"

    inward, outward = text(int(halves) // 2), text(int(halves) // 2 + 1)
    directed = [outward, inward] if value < 0 else [inward, outward]
    return [outward if halves % 2 else inward, *directed, inward]


def rows(rng: Random, count: int) -> Iterator[list[str]]:
    ctx.prec = 4000
    for name, function in FUNCTIONS.items():
        for _ in range(count):
            sign = rng.choice(["", "-"])
            x = sign + argument(rng, -200, 14) if name == "exp" else argument(rng, -(10**9), 10**9)
            y = sign + argument(rng, -200, 5) if name == "pow" else "0"
            digits = rng.choice([1, 5, 16, 30, 70])
            if results := roundings(function(arb(x), arb(y)), digits):
                yield [name, x, y, str(digits), *results]


if __name__ == "__main__":
    if len(sys.argv) not in (3, 4):
        sys.exit(__doc__)
    header = ["function", "x", "y", "digits", "nearest", "down", "up", "zero"]
    table = [header, *rows(Random(sys.argv[2]), int(sys.argv[3]) if len(sys.argv) == 4 else 60)]
    Path(sys.argv[1]).write_text("".join("\t".join(row) + "\n" for row in table))
