#!/usr/bin/env python3
"""Compares the complex functions with Arb, word for word in both parts and all four rounding modes.

    check_complex.py target/release/libibeta.so [NAME...]     1,000 arguments a function, 1 to 1,000 digits
    check_complex.py --table > tests/vectors/complex.tsv      the oracle's values for the test suite

Arithmetic is checked with fractions. No ball can show that a value is exact, so a part that still
straddles a rounding boundary at the highest precision is taken to be on it. The report counts those.
"""

import argparse
import ctypes
import math
import sys
from collections.abc import Callable, Iterator
from fractions import Fraction
from random import Random

from complex_cases import DRAWS, ONE, ZERO, Pair, times
from exports import ROUNDING_FLAGS
from flint import acb, arb, ctx
from oracle import ball

# Digits, and the power of ten that the last of them counts.
Decimal = tuple[int, int]
Modes = list[Decimal]

TABLE_ROWS = 24
REAL_VALUED = ("abs", "arg")
FORMULAS: dict[str, Callable[..., acb]] = {
    "pow": lambda z, w: z**w,
    "abs": lambda z: acb(abs(z)),
    "arg": lambda z: acb(z.arg()),
    "log10": lambda z: z.log() / arb(10).log(),
    "lngamma": acb.lgamma,
    "factorial": lambda z: (z + 1).gamma(),
    # Arb's own values are wide far out along the left diagonals.
    "erf": lambda z: z.erf() if abs(z) < 100 else 1 - FORMULAS["erfc"](z),
    "erfc": lambda z: 2 - (-z).erfc() if z.real < 0 else z.erfc(),
    "erfc_scaled": lambda z: FORMULAS["erfc"](z) * (z * z).exp(),
}


def exact_value(name: str, z: Pair, w: Pair) -> Pair:
    if name == "div":
        norm = w[0] ** 2 + w[1] ** 2
        return times(z, (w[0] / norm, -w[1] / norm))
    sign = 1 if name == "add" else -1
    return times(z, w) if name == "mul" else (z[0] + sign * w[0], z[1] + sign * w[1])


def is_refused(name: str, arguments: list[Pair]) -> bool:
    x, y = arguments[-1 if name == "div" else 0]
    if name in ("gamma", "lngamma", "factorial"):
        return y == 0 and x.denominator == 1 and x + (name == "factorial") <= 0
    if name in ("atan", "atanh"):
        return (abs(x), abs(y)) == ((ZERO, ONE) if name == "atan" else (ONE, ZERO))
    return name in ("div", "pow", "arg", "log", "log10") and x == y == 0


def in_each_mode(value: Fraction, tens: int, words: int) -> Modes:
    """value * 10^tens, for tens a multiple of 4, rounded to so many digit words."""
    if value == 0:
        return [(0, 0)] * 4
    unit = 4 * (math.floor((math.log10(abs(value.numerator)) - math.log10(value.denominator)) / 4) - words)
    while abs(scaled := value / Fraction(10) ** unit) >= 10000**words:
        unit += 4
    return [shortest(to_whole(scaled), unit + tens) for to_whole in (round, math.floor, math.ceil, math.trunc)]


def shortest(digits: int, tens: int) -> Decimal:
    text = str(digits).rstrip("0")
    return (int(text), tens + len(str(digits)) - len(text)) if digits else (0, 0)


def fraction(point: arb) -> Fraction:
    mantissa, twos = point.man_exp()
    return int(mantissa) * Fraction(2) ** int(twos)


def round_ball(part: arb, modulus: arb, words: int, is_last: bool) -> Modes | None:
    if part.is_zero() or (is_last and part.contains(0) and part.rad() < modulus * arb(2) ** (-ctx.prec // 2)):
        return [(0, 0)] * 4
    if not part.rel_accuracy_bits() > 14 * words:
        return None
    tens = 4 * math.floor(fraction((abs(part.mid()).log() / arb(10000).log()).mid()))
    scaled = part * arb(10) ** -tens
    low, high = (in_each_mode(fraction(end), tens, words) for end in (scaled.lower(), scaled.upper()))
    if low == high:
        return low
    if not is_last or scaled.rel_accuracy_bits() < ctx.prec // 2:
        return None
    finer = 10000 ** (words + 2)
    return in_each_mode(Fraction(round(fraction(scaled.mid()) * finer), finer), tens, words)


def rounded(name: str, arguments: list[Pair], words: int) -> tuple[list[Modes], bool]:
    """Each part in each mode, and whether one was taken to be exact."""
    if name in ("add", "sub", "mul", "div"):
        return [in_each_mode(part, 0, words) for part in exact_value(name, *arguments)], False
    length = max(part.numerator.bit_length() + part.denominator.bit_length() for z in arguments for part in z)
    ctx.prec, highest = 14 * words + 64, 28 * words + 6 * length + 12_000
    while True:
        is_last = ctx.prec == highest
        value = (FORMULAS.get(name) or getattr(acb, name))(*(acb(ball(x), ball(y)) for x, y in arguments))
        parts, modulus = (value.real, value.imag), abs(value)
        proven = [round_ball(part, modulus, words, False) for part in parts]
        re, im = (modes or round_ball(part, modulus, words, is_last) for modes, part in zip(proven, parts))
        if re and im:
            return [re, im], None in proven
        if is_last:
            raise ArithmeticError("the oracle cannot round it")
        ctx.prec = min(4 * ctx.prec, highest)


def as_decimal(x: Fraction) -> Decimal:
    twos = (x.denominator & -x.denominator).bit_length() - 1
    places = max(twos, round(math.log(x.denominator >> twos, 5)))
    return shortest(int(x * 10**places), -places)


def as_words(x: Fraction) -> list[int]:
    digits, tens = as_decimal(x)
    text = str(abs(digits)) + "0" * (tens % 4)
    text = text.zfill(-(-len(text) // 4) * 4)
    groups = [int(text[at : at + 4]) for at in range(0, len(text), 4)]
    return [(digits > 0) - (digits < 0), tens // 4 + len(groups), *groups]


def library_values(library: ctypes.CDLL, name: str, arguments: list[Pair], words: int) -> list[Modes] | str:
    arrays = [as_words(part) for z in arguments for part in z]
    inputs = [item for array in arrays for item in ((ctypes.c_int32 * len(array))(*array), len(array))]
    outputs = [(ctypes.c_int32 * (words + 2))() for _ in range(1 if name in REAL_VALUED else 2)]
    parts: list[Modes] = [[], [(0, 0)] * 4 if name in REAL_VALUED else []]
    for flags in ROUNDING_FLAGS:
        if status := library[f"ibeta_mp_complex_{name}"](*inputs, flags, *outputs, words + 2):
            return f"status {status}"
        for modes, out in zip(parts, outputs):
            modes.append(shortest(out[0] * int("".join(f"{word:04}" for word in out[2:])), 4 * (out[1] - words)))
    return parts


def calls(name: str, count: int, seed: int, most_digits: int) -> Iterator[tuple[list[Pair], int]]:
    """Arguments that the function takes, and a number of digit words."""
    for index in range(count):
        rng = Random(f"complex {name} {seed} {index}")
        digits = round(10 * math.pow(most_digits / 10, rng.random() ** 2))
        while is_refused(name, arguments := DRAWS[name](rng, digits)):
            pass
        yield arguments, digits // 4 + 1 if index % 10 else rng.randint(1, 2)


def text(number: Decimal) -> str:
    return f"{number[0]}e{number[1]}" if number[1] else str(number[0])


def texts(arguments: list[Pair]) -> list[str]:
    return [f"({text(as_decimal(x))},{text(as_decimal(y))})" for x, y in arguments]


def count_failures(library: ctypes.CDLL, name: str, options: argparse.Namespace) -> int:
    failures = presumed = 0
    for arguments, words in calls(name, options.count, options.seed, options.digits):
        ours = library_values(library, name, arguments, words)
        truth: list[Modes] | str
        try:
            truth, is_presumed = rounded(name, arguments, words)
            presumed += is_presumed
        except ArithmeticError as error:
            truth = str(error)
        if ours != truth:
            failures += 1
            print(f"{name}{texts(arguments)} to {words} words:\n  library {ours}\n  oracle  {truth}", flush=True)
    agreeing = options.count - failures
    print(f"{name}: {agreeing} of {options.count} agree in all four modes, {presumed} with a part taken as exact")
    return failures


def print_table() -> None:
    print("function\tz\tw\twords\tnearest\tdown\tup\tzero")
    for name in DRAWS:
        for arguments, words in calls(name, TABLE_ROWS, 0, 40):
            values = [f"({text(re)},{text(im)})" for re, im in zip(*rounded(name, arguments, words)[0])]
            row = [name, *(texts(arguments) + ["-"])[:2], str(words + 2), *values]
            if len(line := "\t".join(row)) < 1500:
                print(line)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("library", nargs="?")
    parser.add_argument("names", nargs="*", default=list(DRAWS))
    parser.add_argument("--table", action="store_true")
    for option, default in (("--count", 1000), ("--seed", 1), ("--digits", 1000)):
        parser.add_argument(option, type=int, default=default)
    options = parser.parse_args()
    if options.table:
        print_table()
        return 0
    if not options.library:
        parser.error("name the library, or ask for --table")
    library = ctypes.CDLL(options.library)
    return int(sum(count_failures(library, name, options) for name in options.names) > 0)


if __name__ == "__main__":
    sys.exit(main())
