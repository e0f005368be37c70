#!/usr/bin/env python3
"""Print src/arith/tables.rs, the constants of the balls of a few limbs. Needs python-flint.

With --check, fail if the committed file differs.
"""

import math
import sys
from collections.abc import Iterable, Iterator
from fractions import Fraction
from itertools import accumulate, count
from pathlib import Path

from flint import arb, ctx, fmpq

TARGET = Path(__file__).resolve().parent.parent / "src/arith/tables.rs"
SHORT = 8
ENTRY = SHORT + 1
LEVELS = ((6, 64), (12, 80), (18, 144), (24, 80))
MOST_TERMS = 64 * SHORT // 23
THRESHOLD_PER_LIMB = 16


def limbs(number: int, length: int) -> str:
    assert 0 <= number < 1 << 64 * length
    return "[" + ", ".join(hex(number >> 64 * i & (1 << 64) - 1) for i in range(length)) + "]"


def entry(value: arb | Fraction) -> str:
    scaled = value * 2 ** (64 * ENTRY)
    # An undecided floor is None, which int refuses.
    floor = math.floor(scaled) if isinstance(scaled, Fraction) else int(scaled.floor().unique_fmpz())
    return limbs(floor, ENTRY)


def constant(doc: str, name: str, value: arb) -> str:
    return f"/// {doc}\npub(crate) static {name}: Entry = {entry(value)};\n"


def table(doc: str, name: str, kind: str, rows: Iterable[str]) -> str:
    lines = [f"    {row},\n" for row in rows]
    return f"/// {doc}\npub(crate) static {name}: [{kind}; {len(lines)}] = [\n{''.join(lines)}];\n"


def stirling_terms(length: int) -> Iterator[str]:
    """The terms at the scale of that many limbs, down to the first that is below 1/16 of their last."""
    scale = THRESHOLD_PER_LIMB * length - 1
    for k in count(1):
        assert k <= scale, "the terms must fall"
        bernoulli = fmpq.bernoulli(2 * k)
        size = Fraction(abs(int(bernoulli.p)), int(bernoulli.q) * 2 * k * (2 * k - 1) * scale ** (2 * k - 1))
        depth = (math.ceil(size**-16) - 1).bit_length() - 1
        assert size**16 * 2**depth < 1
        yield f"({limbs(math.floor(size * 2 ** (64 * length)), SHORT)}, {depth})"
        if size * 2 ** (64 * length + 4) < 1:
            return


def text() -> str:
    ctx.prec = 128 * ENTRY
    logs = (entry((1 + arb(j) / 2**bits).log()) for bits, last in LEVELS for j in range(last + 1))
    indices = range(2, MOST_TERMS + 1)
    stirling = [list(stirling_terms(length)) for length in range(1, SHORT + 1)]
    starts = list(accumulate(map(len, stirling), initial=0))
    items = [
        "//! Constants of the balls of a few limbs, written by `tools/ball_tables.py`. All are rounded down.\n",
        f"/// A fraction, with its least limb first.\npub(crate) type Entry = [u64; {ENTRY}];\n",
        constant("π/4.", "QUARTER_PI", arb.pi() / 4),
        constant("ln 2.", "LN_2", arb.const_log2()),
        constant("ln sqrt(2π).", "LN_SQRT_2PI", (2 * arb.pi()).log() / 2),
        constant("Euler's constant.", "EULER", arb.const_euler()),
        "/// For each level of `LOGS`, its `s`, its last `j` and its first row.\n"
        f"pub(crate) const LEVELS: [(u32, u64, usize); {len(LEVELS)}] = "
        f"{[(*level, sum(last + 1 for _, last in LEVELS[:i])) for i, level in enumerate(LEVELS)]};\n",
        table("ln(1 + j 2^-s) from j = 0, level after level.", "LOGS", "Entry", logs),
        table("1/k from k = 2.", "RECIPROCALS", "Entry", (entry(Fraction(1, k)) for k in indices)),
        table(
            "1/k! from k = 2.",
            "RECIPROCAL_FACTORIALS",
            "Entry",
            (entry(Fraction(1, math.factorial(k))) for k in indices),
        ),
        "/// The rows of `STIRLING` for n limbs run from entry n - 1 of this to entry n.\n"
        f"pub(crate) const STIRLING_ROWS: [usize; {len(starts)}] = {starts};\n",
        table(
            f"The sizes of Stirling's terms at {THRESHOLD_PER_LIMB} n - 1, in units of limb n after the point,"
            " each with a depth.",
            "STIRLING",
            f"([u64; {SHORT}], i64)",
            (row for rows in stirling for row in rows),
        ),
    ]
    return "\n".join(items)


if __name__ == "__main__":
    if sys.argv[1:] != ["--check"]:
        print(text(), end="")
    elif TARGET.read_text(encoding="utf-8") != text():
        sys.exit(f"{TARGET} differs from what {sys.argv[0]} prints")
