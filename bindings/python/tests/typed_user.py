"""What a type checker must make of the installed package. It is not run."""

from decimal import Decimal
from fractions import Fraction
from typing import assert_type

import ibeta
import numpy as np
from ibeta.special import betainc

assert_type(ibeta.cdf(2, 3, 0.5, upper=True), np.float64)
assert_type(ibeta.cdf(2, 3, 0.5, digits=30), Decimal)
assert_type(ibeta.student_cdf("2.5", Fraction(1, 3), rounding="up"), Decimal)
assert_type(ibeta.gamma(0.5), Decimal)
assert_type(betainc, np.ufunc)
ibeta.cdf([1, 2], 3, np.linspace(0, 1, 2), out=np.empty(2))
ibeta.pdf(2, 3, 0.5, upper=True)  # type: ignore[call-overload]
ibeta.cdf(2, 3, 0.5, rounding="ceiling")  # type: ignore[call-overload]
