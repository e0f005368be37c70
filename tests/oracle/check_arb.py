#!/usr/bin/env python3
"""Compares the gamma family and the distributions with Arb, digit for digit, in all four rounding modes.

    check_arb.py target/release/libibeta.so          1,000 arguments a function, 10 to 1,000 digits
    check_arb.py --table > tests/vectors/gamma.tsv   the oracle's values for the test suite
"""

import argparse
import ctypes
import math
import sys
from collections.abc import Callable, Iterator
from random import Random

from check_distributions import EXPORTS
from exports import texts_in_each_mode, written
from gamma_cases import DRAWS
from gamma_oracle import MODES, rounded

TABLE_ROWS = 40


def precisions(name: str, count: int, seed: int, longest: Callable[[int], int]) -> Iterator[tuple[Random, int]]:
    """A generator and a number of digits for each call."""
    for index in range(count):
        rng = Random(f"{name} {seed} {index}")
        yield rng, round(math.pow(10, rng.uniform(1, math.log10(longest(index)))))


def check_gamma(library: ctypes.CDLL, name: str, rng: Random, digits: int) -> str | None:
    """Draws one call, and describes it if any of its four roundings is wrong."""
    arguments = DRAWS[name](rng, digits * 10 // 3)
    texts = [written(x) for x in arguments]
    ours, truth = texts_in_each_mode(library, f"{name}_str", texts, 0, digits), rounded(name, arguments, digits)
    return None if ours == truth else f"{name}{texts} to {digits} digits:\n  library {ours}\n  oracle  {truth}"


def count_failures(library: ctypes.CDLL, name: str, options: argparse.Namespace) -> int:
    """Prints each disagreement, and each call that the oracle cannot judge."""
    check = check_gamma if name in DRAWS else EXPORTS[name].check
    count, failures = options.count, 0
    for index, (rng, digits) in enumerate(precisions(name, count, options.seed, lambda _: options.digits)):
        try:
            failure = check(library, name, rng, digits)
        except ArithmeticError as error:
            failure = f"{name}, draw {index}: {error}"
        if failure:
            failures += 1
            print(failure, flush=True)
    print(f"{name}: {count - failures} of {count} agree in all four modes", flush=True)
    return failures


def print_table(seed: int) -> None:
    print("function", "digits", "arguments", *MODES, sep="\t")
    for name, draw in DRAWS.items():
        rows = 4 if name == "euler" else TABLE_ROWS
        for rng, digits in precisions(name, rows, seed, lambda i: 60 if i % 5 else 1000):
            arguments = draw(rng, digits * 10 // 3)
            print(name, digits, " ".join(map(written, arguments)), *rounded(name, arguments, digits), sep="\t")


def main() -> int:
    names = [*DRAWS, *EXPORTS]
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    task = parser.add_mutually_exclusive_group(required=True)
    task.add_argument("library", nargs="?", help="the shared library to check")
    task.add_argument("--table", action="store_true", help="print the sample table")
    parser.add_argument("--count", type=int, default=1000, help="arguments for each function")
    parser.add_argument("--digits", type=int, default=1000, help="the most digits of a result")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--only", action="append", choices=names, metavar="NAME", help="check this function")
    options = parser.parse_args()
    if options.table:
        print_table(options.seed)
        return 0
    library = ctypes.CDLL(options.library)
    return int(sum(count_failures(library, name, options) for name in options.only or names) > 0)


if __name__ == "__main__":
    sys.exit(main())
