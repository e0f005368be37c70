import csv
from fractions import Fraction
from pathlib import Path

import numpy as np

CHECKOUT = Path(__file__).parents[3]
VECTORS = CHECKOUT / "tests" / "vectors"
ROUNDINGS = ["nearest", "down", "up", "zero"]


def table(name):
    with open(VECTORS / name, newline="") as file:
        rows = list(csv.DictReader(file, delimiter="\t"))
    assert rows
    return rows


def columns(rows, *names):
    return [np.array([float(row[name]) for row in rows]) for name in names]


def assert_same_bits(found, expected):
    found, expected = np.asarray(found), np.asarray(expected)
    assert (found.dtype, found.shape) == (expected.dtype, expected.shape)
    np.testing.assert_array_equal(found, expected)
    numbers = ~np.isnan(expected)
    np.testing.assert_array_equal(np.signbit(found)[numbers], np.signbit(expected)[numbers])


def single(value, rounding="nearest"):
    """A fraction, rounded once to a float32."""
    size = abs(value)
    exponent = size.numerator.bit_length() - size.denominator.bit_length()
    unit = Fraction(2) ** max(exponent - (size < Fraction(2) ** exponent) - 23, -149)
    whole = {"nearest": round, "down": Fraction.__floor__, "up": Fraction.__ceil__, "zero": int}[rounding]
    return np.float32(float(whole(value / unit) * unit))
