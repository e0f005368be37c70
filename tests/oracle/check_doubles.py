#!/usr/bin/env python3
"""Compares ibeta_cdf with the oracle, bit for bit, on seeded arguments from every family.

check_doubles.py target/release/libibeta.so [COUNT] [SEED]
"""

import ctypes
import itertools
import sys
from collections.abc import Iterator
from random import Random

import oracle
from cases import FAMILIES, Case


def calls(count: int, seed: str) -> Iterator[tuple[Case, bool, bool]]:
    """Arguments, whether the tail is the upper one, and whether its logarithm is wanted."""
    rng = Random(seed)
    for draw in itertools.islice(itertools.cycle(FAMILIES.values()), count):
        yield draw(rng), rng.random() < 0.5, rng.random() < 0.5


def main(path: str, count: str = "200000", seed: str = "1") -> int:
    library = ctypes.CDLL(path)
    library.ibeta_cdf.restype = ctypes.c_double
    library.ibeta_cdf.argtypes = [ctypes.c_double] * 3 + [ctypes.c_uint]
    wrong = 0
    for case, upper, log in calls(int(count), seed):
        found, status = library.ibeta_cdf(*case, upper + 2 * log), library.ibeta_status()
        expected = oracle.double(*case, upper, log)
        if status or found.hex() != expected.hex():
            wrong += 1
            print(f"{case}, upper {upper}, log {log}: {found!r} with status {status}, not {expected!r}", flush=True)
    print(f"{wrong} of {count} differ from the oracle")
    return 1 if wrong else 0


if __name__ == "__main__":
    if not 2 <= len(sys.argv) <= 4:
        sys.exit(__doc__)
    sys.exit(main(*sys.argv[1:]))
