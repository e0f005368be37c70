"""float32 results, against exact arithmetic."""

from fractions import Fraction
from math import comb

import ibeta
import numpy as np
import pytest
from common import ROUNDINGS, assert_same_bits, single
from ibeta import special

EACH_ROUNDING = pytest.mark.parametrize("rounding", ROUNDINGS)


@EACH_ROUNDING
def test_a_polynomial(rounding):
    x = (10 ** np.random.default_rng(1).uniform(-25, 0, 600)).astype(np.float32)
    exact = [t**2 * (6 - 8 * t + 3 * t**2) for t in map(Fraction, x.tolist())]
    lower = np.array([single(value, rounding) for value in exact])
    assert_same_bits(ibeta.cdf(2, 3, x, rounding=rounding), lower)
    assert_same_bits(ibeta.cdf(2, 3, x, upper=True, rounding=rounding), [single(1 - v, rounding) for v in exact])
    if rounding == "nearest":
        assert_same_bits(special.betainc(2, 3, x), lower)


@EACH_ROUNDING
def test_a_negative_result(rounding):
    # The logarithm of the exponential distribution's upper tail is -x / scale.
    x = np.arange(1, 50, dtype=np.float32)
    expected = [single(Fraction(-int(each), 7), rounding) for each in x]
    assert_same_bits(ibeta.gamma_cdf(1, 7, x, upper=True, log=True, rounding=rounding), expected)


def test_the_nearest_double_is_a_tie():
    # I_x(1,3) = 3x - 3x^2 + x^3. Here 3x is a tie between floats, and the rest is too small for a double.
    x = np.arange(2**23 + 1, 2**23 + 41, 2, dtype=np.float32) * np.float32(2.0**-100)
    expected = np.array([single(1 - (1 - t) ** 3) for t in map(Fraction, x.tolist())])
    assert (special.betainc(1, 3, x.astype(float)).astype(np.float32) != expected).any()
    assert_same_bits(special.betainc(1, 3, x), expected)
    assert_same_bits(ibeta.cdf(1, 3, x), expected)
    # The logarithm of the upper tail lies a hair past -3x.
    beyond = [single(-3 * t - t * t) for t in map(Fraction, x.tolist())]
    assert_same_bits(ibeta.cdf(1, 3, x, upper=True, log=True), beyond)


def test_a_true_tie_goes_to_even():
    x = np.array([1, 3]) * 2.0**-25 + 0.5
    assert_same_bits(ibeta.cdf(1, 1, x, out=np.empty(2, np.float32)), np.float32([0.5, 0.5 + 2.0**-23]))


@EACH_ROUNDING
def test_past_the_greatest_float(rounding):
    found = ibeta.gamma_quantile(np.float32(1), 1e300, 0.5, rounding=rounding)
    assert found == (np.finfo(np.float32).max if rounding in ("down", "zero") else np.inf)


def test_a_python_float_is_not_rounded_first():
    expected = single(Fraction(0.1) / 2**20, "down")
    assert expected != single(Fraction(float(np.float32(0.1))) / 2**20, "down")
    assert -ibeta.gamma_cdf(1, np.float32(2**20), 0.1, upper=True, log=True, rounding="up") == expected


@EACH_ROUNDING
@pytest.mark.parametrize("upper", [False, True])
@pytest.mark.parametrize("n, prob", [(20, 0.3), (27, 0.5), (28, 0.5)])
def test_the_quantile_of_a_count_follows_the_tail_in_floats(n, prob, upper, rounding):
    p = Fraction(prob)
    lower = np.cumsum([comb(n, k) * p**k * (1 - p) ** (n - k) for k in range(n + 1)])
    tails = np.array([single(1 - tail if upper else tail, rounding) if tail < 1 else 1 - upper for tail in lower], "f")
    levels = np.concatenate([np.nextafter(tails, np.float32(way)) for way in (0, 1)] + [tails])
    levels = levels[(levels > 0) & (levels < 1)]
    expected = [np.argmax(tails <= level if upper else tails >= level) for level in levels]
    assert_same_bits(ibeta.binomial_quantile(n, prob, levels, upper=upper, rounding=rounding), np.float32(expected))


@EACH_ROUNDING
@pytest.mark.parametrize("upper", [False, True])
def test_the_quantile_of_a_count_inverts_its_logarithm(upper, rounding):
    k, options = np.arange(25, dtype=np.float32), {"upper": upper, "log": True, "rounding": rounding}
    assert_same_bits(ibeta.poisson_quantile(7.3, ibeta.poisson_cdf(7.3, k, **options), **options), k)
