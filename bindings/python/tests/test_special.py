"""ibeta.special: its conventions against SciPy's, and the last bit of its reductions against mpmath."""

import tomllib
import warnings
from fractions import Fraction
from itertools import product

import mpmath
import numpy as np
import pytest
import scipy.special
from common import CHECKOUT, assert_same_bits, single
from ibeta import special
from mpmath import mpf
from numpy import inf, nan

ROWS = tomllib.loads((CHECKOUT / "bindings/python/scipy_names.toml").read_text())
mpmath.mp.prec = 300


def example(name):
    return ROWS[name].get("example") or example(ROWS[name]["like"])


def scipys(name, *arguments):
    with warnings.catch_warnings(action="ignore"):
        return getattr(scipy.special, name)(*arguments)


@pytest.mark.parametrize("name", special.__all__)
def test_arguments_and_types_are_scipys(name):
    ufunc, arguments = getattr(special, name), example(name)
    assert isinstance(ufunc, np.ufunc)
    assert ufunc.__name__ == name
    # Where SciPy searches for a parameter, it has few digits.
    tolerance = 1e-5 if name == "ncfdtrinc" else 1e-6
    assert ufunc(*arguments) == pytest.approx(scipys(name, *arguments), rel=tolerance)
    floats = [np.float32([argument]) for argument in arguments]
    for typed in (floats, [*arguments[:-1], floats[-1]], [np.int64(1)] * ufunc.nin):
        assert ufunc(*typed).dtype == scipys(name, *typed).dtype
    for place in range(ufunc.nin):
        assert np.isnan(ufunc(*arguments[:place], nan, *arguments[place + 1 :]))


@pytest.mark.parametrize(
    "tail, inverse, place",
    [
        ("nctdtr", "nctdtrit", 2),
        ("nctdtr", "nctdtrinc", 1),
        ("ncfdtr", "ncfdtri", 3),
        ("ncfdtr", "ncfdtrinc", 2),
        ("chndtr", "chndtrix", 0),
        ("chndtr", "chndtrinc", 2),
    ],
)
def test_noncentral_inverses_undo_scipys_tails(tail, inverse, place):
    """An inverse takes the probability in the place of the argument that it finds."""
    point = example(tail)
    probability = scipys(tail, *point)
    assert getattr(special, tail)(*point) == pytest.approx(probability, rel=1e-13)
    found = getattr(special, inverse)(*point[:place], probability, *point[place + 1 :])
    assert found == pytest.approx(point[place], rel=1e-12)


# SciPy gives the others a number for some arguments outside their domain, or a wrong one at an edge.
SAME_AT_EVERY_EDGE = """betainc betaincc gamma gammaln psi gammainc gammaincc chdtr chdtrc chdtri ndtr log_ndtr ndtri
    ndtri_exp stdtr fdtr fdtrc fdtri bdtr bdtrc bdtri nbdtr nbdtrc pdtr pdtrc pdtri ncfdtri chndtr chndtrix"""
SAME_FROM_ZERO_UP = "beta betaln gammaincinv gammainccinv gdtr gdtrc"
EDGES = [(name, [-inf, -3, -1, -0.5, -0.0]) for name in SAME_AT_EVERY_EDGE.split()]


@pytest.mark.parametrize("name, negative", EDGES + [(name, []) for name in SAME_FROM_ZERO_UP.split()])
def test_edges_are_scipys(name, negative):
    ufunc = getattr(special, name)
    arguments = np.array(list(product([*negative, 0, 0.3, 1, 2.5, 3, 7, inf], repeat=ufunc.nin))).T
    np.testing.assert_allclose(ufunc(*arguments), scipys(name, *arguments), rtol=1e-9, atol=1e-14)


@pytest.mark.parametrize(
    "name, arguments, expected",
    [
        ("stdtrit", (3, 0), -inf),
        ("stdtrit", (3, 1), inf),
        ("betaincinv", (0, 1, 0.5), nan),
        ("betainccinv", (2, 3, 0), 1),
        ("betaln", (-1, 2), inf),
        ("betaln", (-1, 1), 0),
        ("betaln", (-0.5, -0.5), -inf),
        ("gamma", (172,), inf),
        ("gamma", (1e12,), inf),
        ("gamma", (1e300,), inf),
        ("gamma", (-1e12 - 0.5,), -0.0),
        ("binom", (-2, 1), nan),
        ("binom", (50, 25), 126410606437752),
        ("gdtrix", (-1, 2, 0.5), nan),
        ("gdtrix", (0, 2, 0.5), inf),
        ("gdtria", (0.5, 2, inf), 0),
        ("gdtrc", (0.3, 2, 1e300), 0),
        ("nbdtri", (2, 0, 0.5), nan),
        ("bdtr", (2**32, 2**33 + 1, 0.5), 0.5),
        ("pdtri", (2.0**53, 0.5), nan),
        ("nbdtrin", (2, 1, 0.6), nan),
        ("nctdtrit", (5, 1, 0), -inf),
        ("nctdtrinc", (5, 0, 2), nan),
        ("ncfdtr", (2, inf, 1, inf), 1),
        ("ncfdtrinc", (2, inf, 0.3, 2), nan),
        ("ncfdtrinc", (2, 7, 1, 2), nan),
        ("chndtrinc", (4, 2, 1), nan),
        ("chndtrinc", (4, 2, 0.99), 0),
    ],
)
def test_other_edges(name, arguments, expected):
    assert_same_bits(getattr(special, name)(*arguments), float(expected))


@pytest.mark.parametrize("size", [1, 30_000])
@pytest.mark.parametrize("dtype", [float, int])
def test_scipys_errstate_is_followed(size, dtype):
    a = np.full(size, -1, dtype)
    with scipy.special.errstate(domain="raise"):
        assert np.isnan(special.betainc(nan, 1, 0.5))
        with pytest.raises(scipy.special.SpecialFunctionError, match="betainc: domain error"):
            special.betainc(a, 1, 0.5)
    with scipy.special.errstate(domain="warn"), pytest.warns(scipy.special.SpecialFunctionWarning):
        assert np.isnan(special.gammainc(1, a)).all()
    assert np.isnan(special.betainc(a, 1, 0.5)).all()


def lower_gamma(a, x):
    return mpmath.gammainc(a, 0, x, regularized=True)


def lower_beta(a, b, x):
    return mpmath.betainc(a, b, 0, x, regularized=True)


# Each takes two shapes and a fraction, and gives the arguments and the true value.
VALUES = {
    "gdtr": lambda a, b, u: ((a, b, u), lambda a, b, x: lower_gamma(b, a * x)),
    "gdtrc": lambda a, b, u: ((4.0, b, u), lambda a, b, x: 1 - lower_gamma(b, a * x)),
    "betaln": lambda a, b, u: ((-a, b), lambda a, b: mpmath.log(abs(mpmath.beta(a, b)))),
    "beta": lambda a, b, u: ((a, -b), mpmath.beta),
    "binom": lambda a, b, u: ((a, b), mpmath.binomial),
    "gamma": lambda a, b, u: ((a - b,), mpmath.gamma),
    "gammaln": lambda a, b, u: ((a - b,), lambda x: mpmath.log(abs(mpmath.gamma(x)))),
    "psi": lambda a, b, u: ((a - b,), mpmath.digamma),
    "ndtr": lambda a, b, u: ((a - b,), mpmath.ncdf),
    "log_ndtr": lambda a, b, u: ((-a * b,), lambda x: mpmath.log(mpmath.ncdf(x))),
}

# Each gives the arguments, and a function of them and the result that changes sign at the true one.
ROOTS = {
    "gdtrix": lambda a, b, u: ((a, b, u), lambda a, b, p, x: lower_gamma(b, a * x) - p),
    "gdtria": lambda a, b, u: ((u, b, a), lambda p, b, x, a: lower_gamma(b, a * x) - p),
    "bdtri": lambda a, b, u: ((a, a + b + 1, u), lambda k, n, y, p: lower_beta(int(n) - int(k), int(k) + 1, 1 - p) - y),
    "nbdtri": lambda a, b, u: ((a, b + 1, u), lambda k, n, y, p: lower_beta(int(n), int(k) + 1, p) - y),
    "pdtri": lambda a, b, u: ((a, u), lambda k, y, m: 1 - lower_gamma(int(k) + 1, m) - y),
    "ndtri_exp": lambda a, b, u: ((-a * b,), lambda y, x: mpmath.log(mpmath.ncdf(x)) - y),
}


def draws(dtype):
    rng = np.random.default_rng(1983)
    return rng.uniform([0.5, 0.5, 0.01], [9, 9, 0.99], (25, 3)).astype(dtype)


@pytest.mark.parametrize("name", VALUES)
@pytest.mark.parametrize("dtype, rounded", [(np.float64, float), (np.float32, single)])
def test_values_are_rounded_once(name, dtype, rounded):
    for draw in draws(dtype):
        arguments, function = VALUES[name](*draw)
        true = function(*(mpf(float(argument)) for argument in arguments))
        exact = Fraction(int(mpmath.ldexp(true, 300 - mpmath.mag(true)))) * Fraction(2) ** (mpmath.mag(true) - 300)
        assert_same_bits(getattr(special, name)(*map(dtype, arguments)), rounded(exact))


@pytest.mark.parametrize("name", ROOTS)
@pytest.mark.parametrize("dtype", [np.float64, np.float32])
def test_roots_are_rounded_once(name, dtype):
    for draw in draws(dtype):
        arguments, function = ROOTS[name](*draw)
        root = getattr(special, name)(*arguments)
        assert root.dtype == dtype
        ties = [(mpf(float(root)) + float(np.nextafter(root, dtype(way)))) / 2 for way in (-inf, inf)]
        below, above = (function(*(mpf(float(argument)) for argument in arguments), tie) for tie in ties)
        assert below * above < 0
