"""Exact arguments and Decimal results."""

import decimal
from decimal import Decimal
from fractions import Fraction

import ibeta
import numpy as np
import pytest

MODES = {"nearest": "ROUND_HALF_EVEN", "down": "ROUND_FLOOR", "up": "ROUND_CEILING", "zero": "ROUND_DOWN"}


@pytest.mark.parametrize("rounding", MODES)
@pytest.mark.parametrize("digits", [1, 17, 1000])
@pytest.mark.parametrize(
    "x", ["0.3", " 3/10\n", Decimal("3e-1"), Fraction(1, 3), 0.3, np.float32(0.3), np.longdouble(1) / 3]
)
def test_a_polynomial(x, digits, rounding):
    t = Fraction(*x.as_integer_ratio()) if isinstance(x, np.floating) else Fraction(x)
    exact = t**2 * (6 - 8 * t + 3 * t**2)
    expected = decimal.Context(digits, MODES[rounding]).divide(exact.numerator, exact.denominator)
    assert ibeta.cdf(2, np.int64(3), x, digits=digits, rounding=rounding) == expected


def test_the_context_gives_the_digits_and_is_left_alone():
    with decimal.localcontext() as context:
        context.prec, context.Emin = 50, -10
        context.clear_flags()
        found = ibeta.quantile(2, 1, "2e-200")
        assert not any(context.flags.values())
        assert context.prec == 50
    assert found == decimal.Context(50).sqrt(Decimal("2e-200"))


def test_long_integers():
    assert ibeta.cdf(1, 1, Fraction(10**5000 + 1, 10**5001), digits=5001) == Decimal("0.1" + "0" * 4999 + "1")
    assert ibeta.cdf(2**60 + 1, 2**60, 0.5, digits=20) < 0.5


def test_arrays_of_exact_numbers_broadcast():
    found = ibeta.cdf([[1], [2]], 1, [0.5, "0.1", Fraction(1, 5)])
    assert found.tolist() == [[*map(Decimal, row.split())] for row in ("0.5 0.1 0.2", "0.25 0.01 0.04")]
    assert ibeta.cdf(2, 1, np.array(["0.1"])).tolist() == [Decimal("0.01")]


def test_infinities_and_functions_without_doubles():
    assert ibeta.cdf(2, 3, "0", log=True) == Decimal("-inf")
    assert ibeta.student_cdf(np.inf, Decimal("-inf")) == 0
    assert ibeta.factorial(20) == 2432902008176640000
    assert ibeta.euler(digits=10) == Decimal("0.5772156649")


@pytest.mark.parametrize(
    "call, error, words",
    [
        (lambda: ibeta.cdf(2, 3, "1.5"), ValueError, "^cdf: x = 1.5: must be from 0 to 1"),
        (lambda: ibeta.cdf(2, 3, "0,5"), ValueError, "comma"),
        (lambda: ibeta.cdf(2, 3, "0.5\0 and more"), ValueError, "null"),
        (lambda: ibeta.cdf(2, 3, Decimal("NaN")), ValueError, "NaN"),
        (lambda: ibeta.cdf(2, 3, "0.5", digits=0), ValueError, "from 1 to 20000"),
        (lambda: ibeta.cdf(2, 3, "0.5", digits=2**40), ValueError, "from 1 to 20000"),
        (lambda: ibeta.cdf(2, 3, "0.5", digits=2.5), TypeError, "integer"),
        (lambda: ibeta.psi(-2), ValueError, "pole"),
        (lambda: ibeta.gamma("1e20"), OverflowError, "gamma"),
    ],
)
def test_a_bad_call_is_refused(call, error, words):
    with pytest.raises(error, match=words):
        call()
