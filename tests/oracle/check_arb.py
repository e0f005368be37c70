#!/usr/bin/env python3
"""Compares the gamma family, the special functions and the distributions with Arb, digit for digit, in four modes.

    check_arb.py target/release/libibeta.so                    1,000 arguments a function, 10 to 1,000 digits
    check_arb.py --table > tests/vectors/gamma.tsv             the oracle's values for the test suite
    check_arb.py --special-table > tests/vectors/special.tsv   the same for the special functions
"""

import argparse
import ctypes
import math
import sys
from collections.abc import Callable, Iterator
from random import Random

import gamma_cases
import special_cases
from check_distributions import EXPORTS
from exports import texts_in_each_mode, written
from gamma_oracle import MODES, rounded

SPECIAL_DRAWS = special_cases.DRAWS | special_cases.WIDER_DRAWS
DRAWS = gamma_cases.DRAWS | SPECIAL_DRAWS


def precisions(name: str, count: int, seed: int, longest: Callable[[int], int]) -> Iterator[tuple[Random, int]]:
    """A generator and a number of digits for each call."""
    for index in range(count):
        rng = Random(f"{name} {seed} {index}")
        yield rng, round(math.pow(10, rng.uniform(1, math.log10(longest(index)))))


def check_gamma(library: ctypes.CDLL, name: str, rng: Random, digits: int) -> str | None:
    """Draws one call, and describes it if any of its four roundings is wrong."""
    arguments = DRAWS[name](rng, digits * 10 // 3)
    name = name.partition(":")[0]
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


def print_table(draws: dict[str, gamma_cases.Draw], rows: int, long_every: int, seed: int) -> None:
    print("function", "digits", "arguments", *MODES, sep="\t")
    for key, draw in draws.items():
        name, count = key.partition(":")[0], 4 if key in ("euler", "pi") else rows
        for rng, digits in precisions(key, count, seed, lambda i: 60 if i % long_every else 1000):
            arguments = draw(rng, digits * 10 // 3)
            print(name, digits, " ".join(map(written, arguments)), *rounded(name, arguments, digits), sep="\t")


def main() -> int:
    names = [*DRAWS, *EXPORTS]
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    task = parser.add_mutually_exclusive_group(required=True)
    task.add_argument("library", nargs="?", help="the shared library to check")
    task.add_argument("--table", action="store_true", help="print the gamma family's sample table")
    task.add_argument("--special-table", action="store_true", help="print that of the special functions")
    parser.add_argument("--count", type=int, default=1000, help="arguments for each function")
    parser.add_argument("--digits", type=int, default=1000, help="the most digits of a result")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--only", action="append", choices=names, metavar="NAME", help="check this function")
    options = parser.parse_args()
    if options.table:
        print_table(gamma_cases.DRAWS, 40, 5, options.seed)
        return 0
    if options.special_table:
        print_table(SPECIAL_DRAWS, 20, 10, options.seed)
        return 0
    library = ctypes.CDLL(options.library)
    return int(sum(count_failures(library, name, options) for name in options.only or names) > 0)


if __name__ == "__main__":
    sys.exit(main())
