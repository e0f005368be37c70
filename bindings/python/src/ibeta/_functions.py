# Generated from catalogue.toml by `make generate`. Do not edit.
# mypy: disable-error-code="overload-overlap"
"""The functions of the catalogue."""

from decimal import Decimal
from typing import Any, overload

import numpy as np

from . import _doubles, _exact
from ._doubles import Argument, Out
from ._exact import Exact
from ._status import Rounding, flags

__all__ = [
    "pdf",
    "cdf",
    "quantile",
    "lnbeta",
    "student_pdf",
    "student_cdf",
    "student_quantile",
    "f_pdf",
    "f_cdf",
    "f_quantile",
    "binomial_pdf",
    "binomial_cdf",
    "binomial_quantile",
    "lnchoose",
    "negative_binomial_pdf",
    "negative_binomial_cdf",
    "negative_binomial_quantile",
    "negative_binomial_mean_pdf",
    "negative_binomial_mean_cdf",
    "negative_binomial_mean_quantile",
    "gamma_pdf",
    "gamma_cdf",
    "gamma_quantile",
    "poisson_pdf",
    "poisson_cdf",
    "poisson_quantile",
    "chisq_pdf",
    "chisq_cdf",
    "chisq_quantile",
    "noncentral_beta_pdf",
    "noncentral_beta_cdf",
    "noncentral_beta_quantile",
    "noncentral_beta_solve_ncp",
    "noncentral_f_pdf",
    "noncentral_f_cdf",
    "noncentral_f_quantile",
    "noncentral_f_solve_ncp",
    "noncentral_student_pdf",
    "noncentral_student_cdf",
    "noncentral_student_quantile",
    "noncentral_student_solve_ncp",
    "noncentral_chisq_pdf",
    "noncentral_chisq_cdf",
    "noncentral_chisq_quantile",
    "noncentral_chisq_solve_ncp",
    "cdf_dp",
    "cdf_dq",
    "gamma_cdf_dshape",
    "solve_p",
    "solve_q",
    "gamma",
    "lngamma",
    "factorial",
    "psi",
    "polygamma",
    "pochhammer",
    "beta",
    "choose",
    "gamma_lower",
    "gamma_upper",
    "incomplete",
    "bernoulli",
    "euler",
    "pi",
    "sin",
    "cos",
    "tan",
    "asin",
    "acos",
    "atan",
    "atan2",
    "sind",
    "cosd",
    "tand",
    "asind",
    "acosd",
    "atand",
    "atan2d",
    "sinh",
    "cosh",
    "tanh",
    "asinh",
    "acosh",
    "atanh",
    "log10",
    "hypot",
    "erf",
    "erfc",
    "erfc_scaled",
    "log_erfc",
    "bessel_j",
    "bessel_y",
    "exp_integral_ei",
    "exp_integral_en",
    "log_integral",
    "sin_integral",
    "cos_integral",
    "sinh_integral",
    "cosh_integral",
    "fresnel_s",
    "fresnel_c",
]


@overload
def pdf(p: float, q: float, x: float, *, log: bool = False, rounding: Rounding = "nearest") -> np.float64: ...
@overload
def pdf(p: Exact, q: Exact, x: Exact, *, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def pdf(p: Argument, q: Argument, x: Argument, *, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any: ...
def pdf(p: Argument, q: Argument, x: Argument, *, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any:
    """The density of the beta distribution.

    p and q are 0 or more, and not both 0 or both infinite.

    Floats broadcast, and a bad element gives NaN and a DomainWarning. With `digits`, or with a str, a
    Decimal or a Fraction, the result is a Decimal.

    `log`: the probability or the density is a natural logarithm.
    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _doubles.call("pdf", (p, q, x, ), flags(rounding, log=log), digits, out)


@overload
def cdf(p: float, q: float, x: float, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest") -> np.float64: ...
@overload
def cdf(p: Exact, q: Exact, x: Exact, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def cdf(p: Argument, q: Argument, x: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any: ...
def cdf(p: Argument, q: Argument, x: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any:
    """I_x(p,q), the regularized incomplete beta function.

    p and q are 0 or more, and not both 0 or both infinite; x is from 0 to 1.

    Floats broadcast, and a bad element gives NaN and a DomainWarning. With `digits`, or with a str, a
    Decimal or a Fraction, the result is a Decimal.

    `upper`: the probability is that of the upper tail.
    `log`: the probability or the density is a natural logarithm.
    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _doubles.call("cdf", (p, q, x, ), flags(rounding, upper=upper, log=log), digits, out)


@overload
def quantile(p: float, q: float, prob: float, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest") -> np.float64: ...
@overload
def quantile(p: Exact, q: Exact, prob: Exact, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def quantile(p: Argument, q: Argument, prob: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any: ...
def quantile(p: Argument, q: Argument, prob: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any:
    """The x for which I_x(p,q) = prob.

    p and q are 0 or more, and not both 0 or both infinite.

    Floats broadcast, and a bad element gives NaN and a DomainWarning. With `digits`, or with a str, a
    Decimal or a Fraction, the result is a Decimal.

    `upper`: the probability is that of the upper tail.
    `log`: the probability or the density is a natural logarithm.
    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _doubles.call("quantile", (p, q, prob, ), flags(rounding, upper=upper, log=log), digits, out)


@overload
def lnbeta(p: float, q: float, *, rounding: Rounding = "nearest") -> np.float64: ...
@overload
def lnbeta(p: Exact, q: Exact, *, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def lnbeta(p: Argument, q: Argument, *, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any: ...
def lnbeta(p: Argument, q: Argument, *, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any:
    """ln B(p,q), the logarithm of the beta function.

    p and q are positive.

    Floats broadcast, and a bad element gives NaN and a DomainWarning. With `digits`, or with a str, a
    Decimal or a Fraction, the result is a Decimal.

    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _doubles.call("lnbeta", (p, q, ), flags(rounding), digits, out)


@overload
def student_pdf(df: float, t: float, *, log: bool = False, rounding: Rounding = "nearest") -> np.float64: ...
@overload
def student_pdf(df: Exact, t: Exact, *, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def student_pdf(df: Argument, t: Argument, *, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any: ...
def student_pdf(df: Argument, t: Argument, *, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any:
    """The density of Student's t with df degrees of freedom.

    df is positive. Infinity gives the normal distribution.

    Floats broadcast, and a bad element gives NaN and a DomainWarning. With `digits`, or with a str, a
    Decimal or a Fraction, the result is a Decimal.

    `log`: the probability or the density is a natural logarithm.
    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _doubles.call("student_pdf", (df, t, ), flags(rounding, log=log), digits, out)


@overload
def student_cdf(df: float, t: float, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest") -> np.float64: ...
@overload
def student_cdf(df: Exact, t: Exact, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def student_cdf(df: Argument, t: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any: ...
def student_cdf(df: Argument, t: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any:
    """P(T <= t) for Student's t with df degrees of freedom.

    df is positive. Infinity gives the normal distribution.

    Floats broadcast, and a bad element gives NaN and a DomainWarning. With `digits`, or with a str, a
    Decimal or a Fraction, the result is a Decimal.

    `upper`: the probability is that of the upper tail.
    `log`: the probability or the density is a natural logarithm.
    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _doubles.call("student_cdf", (df, t, ), flags(rounding, upper=upper, log=log), digits, out)


@overload
def student_quantile(df: float, prob: float, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest") -> np.float64: ...
@overload
def student_quantile(df: Exact, prob: Exact, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def student_quantile(df: Argument, prob: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any: ...
def student_quantile(df: Argument, prob: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any:
    """The t for which P(T <= t) = prob.

    df is positive. Infinity gives the normal distribution.

    Floats broadcast, and a bad element gives NaN and a DomainWarning. With `digits`, or with a str, a
    Decimal or a Fraction, the result is a Decimal.

    `upper`: the probability is that of the upper tail.
    `log`: the probability or the density is a natural logarithm.
    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _doubles.call("student_quantile", (df, prob, ), flags(rounding, upper=upper, log=log), digits, out)


@overload
def f_pdf(df1: float, df2: float, f: float, *, log: bool = False, rounding: Rounding = "nearest") -> np.float64: ...
@overload
def f_pdf(df1: Exact, df2: Exact, f: Exact, *, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def f_pdf(df1: Argument, df2: Argument, f: Argument, *, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any: ...
def f_pdf(df1: Argument, df2: Argument, f: Argument, *, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any:
    """The density of the F distribution with df1 and df2 degrees of freedom.

    df1 and df2 are positive, and may be infinite.

    Floats broadcast, and a bad element gives NaN and a DomainWarning. With `digits`, or with a str, a
    Decimal or a Fraction, the result is a Decimal.

    `log`: the probability or the density is a natural logarithm.
    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _doubles.call("f_pdf", (df1, df2, f, ), flags(rounding, log=log), digits, out)


@overload
def f_cdf(df1: float, df2: float, f: float, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest") -> np.float64: ...
@overload
def f_cdf(df1: Exact, df2: Exact, f: Exact, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def f_cdf(df1: Argument, df2: Argument, f: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any: ...
def f_cdf(df1: Argument, df2: Argument, f: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any:
    """P(F <= f) for the F distribution with df1 and df2 degrees of freedom.

    df1 and df2 are positive, and may be infinite.

    Floats broadcast, and a bad element gives NaN and a DomainWarning. With `digits`, or with a str, a
    Decimal or a Fraction, the result is a Decimal.

    `upper`: the probability is that of the upper tail.
    `log`: the probability or the density is a natural logarithm.
    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _doubles.call("f_cdf", (df1, df2, f, ), flags(rounding, upper=upper, log=log), digits, out)


@overload
def f_quantile(df1: float, df2: float, prob: float, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest") -> np.float64: ...
@overload
def f_quantile(df1: Exact, df2: Exact, prob: Exact, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def f_quantile(df1: Argument, df2: Argument, prob: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any: ...
def f_quantile(df1: Argument, df2: Argument, prob: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any:
    """The f for which P(F <= f) = prob.

    df1 and df2 are positive, and may be infinite.

    Floats broadcast, and a bad element gives NaN and a DomainWarning. With `digits`, or with a str, a
    Decimal or a Fraction, the result is a Decimal.

    `upper`: the probability is that of the upper tail.
    `log`: the probability or the density is a natural logarithm.
    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _doubles.call("f_quantile", (df1, df2, prob, ), flags(rounding, upper=upper, log=log), digits, out)


@overload
def binomial_pdf(n: float, prob: float, k: float, *, log: bool = False, rounding: Rounding = "nearest") -> np.float64: ...
@overload
def binomial_pdf(n: Exact, prob: Exact, k: Exact, *, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def binomial_pdf(n: Argument, prob: Argument, k: Argument, *, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any: ...
def binomial_pdf(n: Argument, prob: Argument, k: Argument, *, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any:
    """P(X = k) for the successes in n trials, each with probability prob.

    n is a whole number, 0 or more; prob is from 0 to 1.

    Floats broadcast, and a bad element gives NaN and a DomainWarning. With `digits`, or with a str, a
    Decimal or a Fraction, the result is a Decimal.

    `log`: the probability or the density is a natural logarithm.
    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _doubles.call("binomial_pdf", (n, prob, k, ), flags(rounding, log=log), digits, out)


@overload
def binomial_cdf(n: float, prob: float, k: float, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest") -> np.float64: ...
@overload
def binomial_cdf(n: Exact, prob: Exact, k: Exact, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def binomial_cdf(n: Argument, prob: Argument, k: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any: ...
def binomial_cdf(n: Argument, prob: Argument, k: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any:
    """P(X <= k) for the successes in n trials, each with probability prob.

    n is a whole number, 0 or more; prob is from 0 to 1.

    Floats broadcast, and a bad element gives NaN and a DomainWarning. With `digits`, or with a str, a
    Decimal or a Fraction, the result is a Decimal.

    `upper`: the probability is that of the upper tail.
    `log`: the probability or the density is a natural logarithm.
    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _doubles.call("binomial_cdf", (n, prob, k, ), flags(rounding, upper=upper, log=log), digits, out)


@overload
def binomial_quantile(n: float, prob: float, level: float, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest") -> np.float64: ...
@overload
def binomial_quantile(n: Exact, prob: Exact, level: Exact, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def binomial_quantile(n: Argument, prob: Argument, level: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any: ...
def binomial_quantile(n: Argument, prob: Argument, level: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any:
    """The least k for which P(X <= k), as rounded, has reached level.

    n is a whole number, 0 or more; prob is from 0 to 1.

    Floats broadcast, and a bad element gives NaN and a DomainWarning. With `digits`, or with a str, a
    Decimal or a Fraction, the result is a Decimal.

    `upper`: the probability is that of the upper tail.
    `log`: the probability or the density is a natural logarithm.
    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _doubles.call("binomial_quantile", (n, prob, level, ), flags(rounding, upper=upper, log=log), digits, out)


@overload
def lnchoose(n: float, k: float, *, rounding: Rounding = "nearest") -> np.float64: ...
@overload
def lnchoose(n: Exact, k: Exact, *, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def lnchoose(n: Argument, k: Argument, *, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any: ...
def lnchoose(n: Argument, k: Argument, *, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any:
    """The logarithm of the binomial coefficient.

    n is finite, and k is from 0 to n. Neither need be whole.

    Floats broadcast, and a bad element gives NaN and a DomainWarning. With `digits`, or with a str, a
    Decimal or a Fraction, the result is a Decimal.

    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _doubles.call("lnchoose", (n, k, ), flags(rounding), digits, out)


@overload
def negative_binomial_pdf(size: float, prob: float, k: float, *, log: bool = False, rounding: Rounding = "nearest") -> np.float64: ...
@overload
def negative_binomial_pdf(size: Exact, prob: Exact, k: Exact, *, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def negative_binomial_pdf(size: Argument, prob: Argument, k: Argument, *, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any: ...
def negative_binomial_pdf(size: Argument, prob: Argument, k: Argument, *, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any:
    """P(X = k) for the failures before `size` successes, each with probability prob.

    size is finite and 0 or more, whole or not; prob is above 0 and at most 1.

    Floats broadcast, and a bad element gives NaN and a DomainWarning. With `digits`, or with a str, a
    Decimal or a Fraction, the result is a Decimal.

    `log`: the probability or the density is a natural logarithm.
    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _doubles.call("negative_binomial_pdf", (size, prob, k, ), flags(rounding, log=log), digits, out)


@overload
def negative_binomial_cdf(size: float, prob: float, k: float, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest") -> np.float64: ...
@overload
def negative_binomial_cdf(size: Exact, prob: Exact, k: Exact, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def negative_binomial_cdf(size: Argument, prob: Argument, k: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any: ...
def negative_binomial_cdf(size: Argument, prob: Argument, k: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any:
    """P(X <= k) for the failures before `size` successes, each with probability prob.

    size is finite and 0 or more, whole or not; prob is above 0 and at most 1.

    Floats broadcast, and a bad element gives NaN and a DomainWarning. With `digits`, or with a str, a
    Decimal or a Fraction, the result is a Decimal.

    `upper`: the probability is that of the upper tail.
    `log`: the probability or the density is a natural logarithm.
    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _doubles.call("negative_binomial_cdf", (size, prob, k, ), flags(rounding, upper=upper, log=log), digits, out)


@overload
def negative_binomial_quantile(size: float, prob: float, level: float, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest") -> np.float64: ...
@overload
def negative_binomial_quantile(size: Exact, prob: Exact, level: Exact, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def negative_binomial_quantile(size: Argument, prob: Argument, level: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any: ...
def negative_binomial_quantile(size: Argument, prob: Argument, level: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any:
    """The least k for which P(X <= k), as rounded, has reached level.

    size is finite and 0 or more, whole or not; prob is above 0 and at most 1.

    Floats broadcast, and a bad element gives NaN and a DomainWarning. With `digits`, or with a str, a
    Decimal or a Fraction, the result is a Decimal.

    `upper`: the probability is that of the upper tail.
    `log`: the probability or the density is a natural logarithm.
    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _doubles.call("negative_binomial_quantile", (size, prob, level, ), flags(rounding, upper=upper, log=log), digits, out)


@overload
def negative_binomial_mean_pdf(size: float, mean: float, k: float, *, log: bool = False, rounding: Rounding = "nearest") -> np.float64: ...
@overload
def negative_binomial_mean_pdf(size: Exact, mean: Exact, k: Exact, *, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def negative_binomial_mean_pdf(size: Argument, mean: Argument, k: Argument, *, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any: ...
def negative_binomial_mean_pdf(size: Argument, mean: Argument, k: Argument, *, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any:
    """P(X = k) for the negative binomial distribution with this mean.

    size and mean are 0 or more. An infinite size gives the Poisson distribution.

    Floats broadcast, and a bad element gives NaN and a DomainWarning. With `digits`, or with a str, a
    Decimal or a Fraction, the result is a Decimal.

    `log`: the probability or the density is a natural logarithm.
    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _doubles.call("negative_binomial_mean_pdf", (size, mean, k, ), flags(rounding, log=log), digits, out)


@overload
def negative_binomial_mean_cdf(size: float, mean: float, k: float, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest") -> np.float64: ...
@overload
def negative_binomial_mean_cdf(size: Exact, mean: Exact, k: Exact, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def negative_binomial_mean_cdf(size: Argument, mean: Argument, k: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any: ...
def negative_binomial_mean_cdf(size: Argument, mean: Argument, k: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any:
    """P(X <= k) for the negative binomial distribution with this mean.

    size and mean are 0 or more. An infinite size gives the Poisson distribution.

    Floats broadcast, and a bad element gives NaN and a DomainWarning. With `digits`, or with a str, a
    Decimal or a Fraction, the result is a Decimal.

    `upper`: the probability is that of the upper tail.
    `log`: the probability or the density is a natural logarithm.
    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _doubles.call("negative_binomial_mean_cdf", (size, mean, k, ), flags(rounding, upper=upper, log=log), digits, out)


@overload
def negative_binomial_mean_quantile(size: float, mean: float, level: float, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest") -> np.float64: ...
@overload
def negative_binomial_mean_quantile(size: Exact, mean: Exact, level: Exact, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def negative_binomial_mean_quantile(size: Argument, mean: Argument, level: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any: ...
def negative_binomial_mean_quantile(size: Argument, mean: Argument, level: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any:
    """The least k for which P(X <= k), as rounded, has reached level.

    size and mean are 0 or more. An infinite size gives the Poisson distribution.

    Floats broadcast, and a bad element gives NaN and a DomainWarning. With `digits`, or with a str, a
    Decimal or a Fraction, the result is a Decimal.

    `upper`: the probability is that of the upper tail.
    `log`: the probability or the density is a natural logarithm.
    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _doubles.call("negative_binomial_mean_quantile", (size, mean, level, ), flags(rounding, upper=upper, log=log), digits, out)


@overload
def gamma_pdf(shape: float, scale: float, x: float, *, log: bool = False, rounding: Rounding = "nearest") -> np.float64: ...
@overload
def gamma_pdf(shape: Exact, scale: Exact, x: Exact, *, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def gamma_pdf(shape: Argument, scale: Argument, x: Argument, *, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any: ...
def gamma_pdf(shape: Argument, scale: Argument, x: Argument, *, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any:
    """The density of the gamma distribution.

    shape is 0 or more, and scale is positive.

    Floats broadcast, and a bad element gives NaN and a DomainWarning. With `digits`, or with a str, a
    Decimal or a Fraction, the result is a Decimal.

    `log`: the probability or the density is a natural logarithm.
    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _doubles.call("gamma_pdf", (shape, scale, x, ), flags(rounding, log=log), digits, out)


@overload
def gamma_cdf(shape: float, scale: float, x: float, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest") -> np.float64: ...
@overload
def gamma_cdf(shape: Exact, scale: Exact, x: Exact, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def gamma_cdf(shape: Argument, scale: Argument, x: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any: ...
def gamma_cdf(shape: Argument, scale: Argument, x: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any:
    """P(shape, x/scale), the regularized incomplete gamma function.

    shape is 0 or more, and scale is positive.

    Floats broadcast, and a bad element gives NaN and a DomainWarning. With `digits`, or with a str, a
    Decimal or a Fraction, the result is a Decimal.

    `upper`: the probability is that of the upper tail.
    `log`: the probability or the density is a natural logarithm.
    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _doubles.call("gamma_cdf", (shape, scale, x, ), flags(rounding, upper=upper, log=log), digits, out)


@overload
def gamma_quantile(shape: float, scale: float, prob: float, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest") -> np.float64: ...
@overload
def gamma_quantile(shape: Exact, scale: Exact, prob: Exact, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def gamma_quantile(shape: Argument, scale: Argument, prob: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any: ...
def gamma_quantile(shape: Argument, scale: Argument, prob: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any:
    """The x for which P(shape, x/scale) = prob.

    shape is 0 or more, and scale is positive.

    Floats broadcast, and a bad element gives NaN and a DomainWarning. With `digits`, or with a str, a
    Decimal or a Fraction, the result is a Decimal.

    `upper`: the probability is that of the upper tail.
    `log`: the probability or the density is a natural logarithm.
    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _doubles.call("gamma_quantile", (shape, scale, prob, ), flags(rounding, upper=upper, log=log), digits, out)


@overload
def poisson_pdf(mean: float, k: float, *, log: bool = False, rounding: Rounding = "nearest") -> np.float64: ...
@overload
def poisson_pdf(mean: Exact, k: Exact, *, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def poisson_pdf(mean: Argument, k: Argument, *, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any: ...
def poisson_pdf(mean: Argument, k: Argument, *, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any:
    """P(X = k) for the Poisson distribution.

    mean is 0 or more.

    Floats broadcast, and a bad element gives NaN and a DomainWarning. With `digits`, or with a str, a
    Decimal or a Fraction, the result is a Decimal.

    `log`: the probability or the density is a natural logarithm.
    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _doubles.call("poisson_pdf", (mean, k, ), flags(rounding, log=log), digits, out)


@overload
def poisson_cdf(mean: float, k: float, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest") -> np.float64: ...
@overload
def poisson_cdf(mean: Exact, k: Exact, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def poisson_cdf(mean: Argument, k: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any: ...
def poisson_cdf(mean: Argument, k: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any:
    """P(X <= k) for the Poisson distribution.

    mean is 0 or more.

    Floats broadcast, and a bad element gives NaN and a DomainWarning. With `digits`, or with a str, a
    Decimal or a Fraction, the result is a Decimal.

    `upper`: the probability is that of the upper tail.
    `log`: the probability or the density is a natural logarithm.
    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _doubles.call("poisson_cdf", (mean, k, ), flags(rounding, upper=upper, log=log), digits, out)


@overload
def poisson_quantile(mean: float, level: float, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest") -> np.float64: ...
@overload
def poisson_quantile(mean: Exact, level: Exact, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def poisson_quantile(mean: Argument, level: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any: ...
def poisson_quantile(mean: Argument, level: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any:
    """The least k for which P(X <= k), as rounded, has reached level.

    mean is 0 or more.

    Floats broadcast, and a bad element gives NaN and a DomainWarning. With `digits`, or with a str, a
    Decimal or a Fraction, the result is a Decimal.

    `upper`: the probability is that of the upper tail.
    `log`: the probability or the density is a natural logarithm.
    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _doubles.call("poisson_quantile", (mean, level, ), flags(rounding, upper=upper, log=log), digits, out)


@overload
def chisq_pdf(df: float, x: float, *, log: bool = False, rounding: Rounding = "nearest") -> np.float64: ...
@overload
def chisq_pdf(df: Exact, x: Exact, *, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def chisq_pdf(df: Argument, x: Argument, *, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any: ...
def chisq_pdf(df: Argument, x: Argument, *, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any:
    """The density of the chi-square distribution with df degrees of freedom.

    df is 0 or more.

    Floats broadcast, and a bad element gives NaN and a DomainWarning. With `digits`, or with a str, a
    Decimal or a Fraction, the result is a Decimal.

    `log`: the probability or the density is a natural logarithm.
    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _doubles.call("chisq_pdf", (df, x, ), flags(rounding, log=log), digits, out)


@overload
def chisq_cdf(df: float, x: float, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest") -> np.float64: ...
@overload
def chisq_cdf(df: Exact, x: Exact, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def chisq_cdf(df: Argument, x: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any: ...
def chisq_cdf(df: Argument, x: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any:
    """P(X <= x) for the chi-square distribution with df degrees of freedom.

    df is 0 or more.

    Floats broadcast, and a bad element gives NaN and a DomainWarning. With `digits`, or with a str, a
    Decimal or a Fraction, the result is a Decimal.

    `upper`: the probability is that of the upper tail.
    `log`: the probability or the density is a natural logarithm.
    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _doubles.call("chisq_cdf", (df, x, ), flags(rounding, upper=upper, log=log), digits, out)


@overload
def chisq_quantile(df: float, prob: float, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest") -> np.float64: ...
@overload
def chisq_quantile(df: Exact, prob: Exact, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def chisq_quantile(df: Argument, prob: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any: ...
def chisq_quantile(df: Argument, prob: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any:
    """The x for which P(X <= x) = prob.

    df is 0 or more.

    Floats broadcast, and a bad element gives NaN and a DomainWarning. With `digits`, or with a str, a
    Decimal or a Fraction, the result is a Decimal.

    `upper`: the probability is that of the upper tail.
    `log`: the probability or the density is a natural logarithm.
    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _doubles.call("chisq_quantile", (df, prob, ), flags(rounding, upper=upper, log=log), digits, out)


@overload
def noncentral_beta_pdf(p: float, q: float, ncp: float, x: float, *, log: bool = False, rounding: Rounding = "nearest") -> np.float64: ...
@overload
def noncentral_beta_pdf(p: Exact, q: Exact, ncp: Exact, x: Exact, *, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def noncentral_beta_pdf(p: Argument, q: Argument, ncp: Argument, x: Argument, *, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any: ...
def noncentral_beta_pdf(p: Argument, q: Argument, ncp: Argument, x: Argument, *, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any:
    """The density of the noncentral beta distribution.

    p is positive, q is 0 or more, and ncp is from 0 to 1e12.

    Floats broadcast, and a bad element gives NaN and a DomainWarning. With `digits`, or with a str, a
    Decimal or a Fraction, the result is a Decimal.

    `log`: the probability or the density is a natural logarithm.
    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _doubles.call("noncentral_beta_pdf", (p, q, ncp, x, ), flags(rounding, log=log), digits, out)


@overload
def noncentral_beta_cdf(p: float, q: float, ncp: float, x: float, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest") -> np.float64: ...
@overload
def noncentral_beta_cdf(p: Exact, q: Exact, ncp: Exact, x: Exact, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def noncentral_beta_cdf(p: Argument, q: Argument, ncp: Argument, x: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any: ...
def noncentral_beta_cdf(p: Argument, q: Argument, ncp: Argument, x: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any:
    """P(X <= x) for the noncentral beta distribution.

    p is positive, q is 0 or more, and ncp is from 0 to 1e12.

    Floats broadcast, and a bad element gives NaN and a DomainWarning. With `digits`, or with a str, a
    Decimal or a Fraction, the result is a Decimal.

    `upper`: the probability is that of the upper tail.
    `log`: the probability or the density is a natural logarithm.
    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _doubles.call("noncentral_beta_cdf", (p, q, ncp, x, ), flags(rounding, upper=upper, log=log), digits, out)


@overload
def noncentral_beta_quantile(p: float, q: float, ncp: float, prob: float, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest") -> np.float64: ...
@overload
def noncentral_beta_quantile(p: Exact, q: Exact, ncp: Exact, prob: Exact, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def noncentral_beta_quantile(p: Argument, q: Argument, ncp: Argument, prob: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any: ...
def noncentral_beta_quantile(p: Argument, q: Argument, ncp: Argument, prob: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any:
    """The x for which P(X <= x) = prob.

    p is positive, q is 0 or more, and ncp is from 0 to 1e12.

    Floats broadcast, and a bad element gives NaN and a DomainWarning. With `digits`, or with a str, a
    Decimal or a Fraction, the result is a Decimal.

    `upper`: the probability is that of the upper tail.
    `log`: the probability or the density is a natural logarithm.
    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _doubles.call("noncentral_beta_quantile", (p, q, ncp, prob, ), flags(rounding, upper=upper, log=log), digits, out)


@overload
def noncentral_beta_solve_ncp(p: float, q: float, x: float, prob: float, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest") -> np.float64: ...
@overload
def noncentral_beta_solve_ncp(p: Exact, q: Exact, x: Exact, prob: Exact, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def noncentral_beta_solve_ncp(p: Argument, q: Argument, x: Argument, prob: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any: ...
def noncentral_beta_solve_ncp(p: Argument, q: Argument, x: Argument, prob: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any:
    """The ncp for which P(X <= x) = prob, or 0 if only a negative one would do.

    p is positive, q is 0 or more, and ncp is from 0 to 1e12.

    Floats broadcast, and a bad element gives NaN and a DomainWarning. With `digits`, or with a str, a
    Decimal or a Fraction, the result is a Decimal.

    `upper`: the probability is that of the upper tail.
    `log`: the probability or the density is a natural logarithm.
    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _doubles.call("noncentral_beta_solve_ncp", (p, q, x, prob, ), flags(rounding, upper=upper, log=log), digits, out)


@overload
def noncentral_f_pdf(df1: float, df2: float, ncp: float, f: float, *, log: bool = False, rounding: Rounding = "nearest") -> np.float64: ...
@overload
def noncentral_f_pdf(df1: Exact, df2: Exact, ncp: Exact, f: Exact, *, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def noncentral_f_pdf(df1: Argument, df2: Argument, ncp: Argument, f: Argument, *, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any: ...
def noncentral_f_pdf(df1: Argument, df2: Argument, ncp: Argument, f: Argument, *, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any:
    """The density of the noncentral F distribution.

    df1 and df2 are positive, and ncp is from 0 to 1e12.

    Floats broadcast, and a bad element gives NaN and a DomainWarning. With `digits`, or with a str, a
    Decimal or a Fraction, the result is a Decimal.

    `log`: the probability or the density is a natural logarithm.
    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _doubles.call("noncentral_f_pdf", (df1, df2, ncp, f, ), flags(rounding, log=log), digits, out)


@overload
def noncentral_f_cdf(df1: float, df2: float, ncp: float, f: float, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest") -> np.float64: ...
@overload
def noncentral_f_cdf(df1: Exact, df2: Exact, ncp: Exact, f: Exact, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def noncentral_f_cdf(df1: Argument, df2: Argument, ncp: Argument, f: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any: ...
def noncentral_f_cdf(df1: Argument, df2: Argument, ncp: Argument, f: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any:
    """P(X <= f) for the noncentral F distribution.

    df1 and df2 are positive, and ncp is from 0 to 1e12.

    Floats broadcast, and a bad element gives NaN and a DomainWarning. With `digits`, or with a str, a
    Decimal or a Fraction, the result is a Decimal.

    `upper`: the probability is that of the upper tail.
    `log`: the probability or the density is a natural logarithm.
    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _doubles.call("noncentral_f_cdf", (df1, df2, ncp, f, ), flags(rounding, upper=upper, log=log), digits, out)


@overload
def noncentral_f_quantile(df1: float, df2: float, ncp: float, prob: float, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest") -> np.float64: ...
@overload
def noncentral_f_quantile(df1: Exact, df2: Exact, ncp: Exact, prob: Exact, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def noncentral_f_quantile(df1: Argument, df2: Argument, ncp: Argument, prob: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any: ...
def noncentral_f_quantile(df1: Argument, df2: Argument, ncp: Argument, prob: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any:
    """The f for which P(X <= f) = prob.

    df1 and df2 are positive, and ncp is from 0 to 1e12.

    Floats broadcast, and a bad element gives NaN and a DomainWarning. With `digits`, or with a str, a
    Decimal or a Fraction, the result is a Decimal.

    `upper`: the probability is that of the upper tail.
    `log`: the probability or the density is a natural logarithm.
    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _doubles.call("noncentral_f_quantile", (df1, df2, ncp, prob, ), flags(rounding, upper=upper, log=log), digits, out)


@overload
def noncentral_f_solve_ncp(df1: float, df2: float, f: float, prob: float, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest") -> np.float64: ...
@overload
def noncentral_f_solve_ncp(df1: Exact, df2: Exact, f: Exact, prob: Exact, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def noncentral_f_solve_ncp(df1: Argument, df2: Argument, f: Argument, prob: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any: ...
def noncentral_f_solve_ncp(df1: Argument, df2: Argument, f: Argument, prob: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any:
    """The ncp for which P(X <= f) = prob, or 0 if only a negative one would do.

    df1 and df2 are positive, and ncp is from 0 to 1e12.

    Floats broadcast, and a bad element gives NaN and a DomainWarning. With `digits`, or with a str, a
    Decimal or a Fraction, the result is a Decimal.

    `upper`: the probability is that of the upper tail.
    `log`: the probability or the density is a natural logarithm.
    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _doubles.call("noncentral_f_solve_ncp", (df1, df2, f, prob, ), flags(rounding, upper=upper, log=log), digits, out)


@overload
def noncentral_student_pdf(df: float, ncp: float, t: float, *, log: bool = False, rounding: Rounding = "nearest") -> np.float64: ...
@overload
def noncentral_student_pdf(df: Exact, ncp: Exact, t: Exact, *, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def noncentral_student_pdf(df: Argument, ncp: Argument, t: Argument, *, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any: ...
def noncentral_student_pdf(df: Argument, ncp: Argument, t: Argument, *, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any:
    """The density of the noncentral t distribution.

    df is positive, and ncp is from -1e6 to 1e6.

    Floats broadcast, and a bad element gives NaN and a DomainWarning. With `digits`, or with a str, a
    Decimal or a Fraction, the result is a Decimal.

    `log`: the probability or the density is a natural logarithm.
    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _doubles.call("noncentral_student_pdf", (df, ncp, t, ), flags(rounding, log=log), digits, out)


@overload
def noncentral_student_cdf(df: float, ncp: float, t: float, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest") -> np.float64: ...
@overload
def noncentral_student_cdf(df: Exact, ncp: Exact, t: Exact, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def noncentral_student_cdf(df: Argument, ncp: Argument, t: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any: ...
def noncentral_student_cdf(df: Argument, ncp: Argument, t: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any:
    """P(X <= t) for the noncentral t distribution.

    df is positive, and ncp is from -1e6 to 1e6.

    Floats broadcast, and a bad element gives NaN and a DomainWarning. With `digits`, or with a str, a
    Decimal or a Fraction, the result is a Decimal.

    `upper`: the probability is that of the upper tail.
    `log`: the probability or the density is a natural logarithm.
    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _doubles.call("noncentral_student_cdf", (df, ncp, t, ), flags(rounding, upper=upper, log=log), digits, out)


@overload
def noncentral_student_quantile(df: float, ncp: float, prob: float, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest") -> np.float64: ...
@overload
def noncentral_student_quantile(df: Exact, ncp: Exact, prob: Exact, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def noncentral_student_quantile(df: Argument, ncp: Argument, prob: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any: ...
def noncentral_student_quantile(df: Argument, ncp: Argument, prob: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any:
    """The t for which P(X <= t) = prob.

    df is positive, and ncp is from -1e6 to 1e6.

    Floats broadcast, and a bad element gives NaN and a DomainWarning. With `digits`, or with a str, a
    Decimal or a Fraction, the result is a Decimal.

    `upper`: the probability is that of the upper tail.
    `log`: the probability or the density is a natural logarithm.
    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _doubles.call("noncentral_student_quantile", (df, ncp, prob, ), flags(rounding, upper=upper, log=log), digits, out)


@overload
def noncentral_student_solve_ncp(df: float, t: float, prob: float, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest") -> np.float64: ...
@overload
def noncentral_student_solve_ncp(df: Exact, t: Exact, prob: Exact, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def noncentral_student_solve_ncp(df: Argument, t: Argument, prob: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any: ...
def noncentral_student_solve_ncp(df: Argument, t: Argument, prob: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any:
    """The ncp for which P(X <= t) = prob.

    df is positive, and ncp is from -1e6 to 1e6.

    Floats broadcast, and a bad element gives NaN and a DomainWarning. With `digits`, or with a str, a
    Decimal or a Fraction, the result is a Decimal.

    `upper`: the probability is that of the upper tail.
    `log`: the probability or the density is a natural logarithm.
    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _doubles.call("noncentral_student_solve_ncp", (df, t, prob, ), flags(rounding, upper=upper, log=log), digits, out)


@overload
def noncentral_chisq_pdf(df: float, ncp: float, x: float, *, log: bool = False, rounding: Rounding = "nearest") -> np.float64: ...
@overload
def noncentral_chisq_pdf(df: Exact, ncp: Exact, x: Exact, *, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def noncentral_chisq_pdf(df: Argument, ncp: Argument, x: Argument, *, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any: ...
def noncentral_chisq_pdf(df: Argument, ncp: Argument, x: Argument, *, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any:
    """The density of the noncentral chi-square distribution.

    df is 0 or more, and ncp is from 0 to 1e12.

    Floats broadcast, and a bad element gives NaN and a DomainWarning. With `digits`, or with a str, a
    Decimal or a Fraction, the result is a Decimal.

    `log`: the probability or the density is a natural logarithm.
    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _doubles.call("noncentral_chisq_pdf", (df, ncp, x, ), flags(rounding, log=log), digits, out)


@overload
def noncentral_chisq_cdf(df: float, ncp: float, x: float, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest") -> np.float64: ...
@overload
def noncentral_chisq_cdf(df: Exact, ncp: Exact, x: Exact, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def noncentral_chisq_cdf(df: Argument, ncp: Argument, x: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any: ...
def noncentral_chisq_cdf(df: Argument, ncp: Argument, x: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any:
    """P(X <= x) for the noncentral chi-square distribution.

    df is 0 or more, and ncp is from 0 to 1e12.

    Floats broadcast, and a bad element gives NaN and a DomainWarning. With `digits`, or with a str, a
    Decimal or a Fraction, the result is a Decimal.

    `upper`: the probability is that of the upper tail.
    `log`: the probability or the density is a natural logarithm.
    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _doubles.call("noncentral_chisq_cdf", (df, ncp, x, ), flags(rounding, upper=upper, log=log), digits, out)


@overload
def noncentral_chisq_quantile(df: float, ncp: float, prob: float, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest") -> np.float64: ...
@overload
def noncentral_chisq_quantile(df: Exact, ncp: Exact, prob: Exact, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def noncentral_chisq_quantile(df: Argument, ncp: Argument, prob: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any: ...
def noncentral_chisq_quantile(df: Argument, ncp: Argument, prob: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any:
    """The x for which P(X <= x) = prob.

    df is 0 or more, and ncp is from 0 to 1e12.

    Floats broadcast, and a bad element gives NaN and a DomainWarning. With `digits`, or with a str, a
    Decimal or a Fraction, the result is a Decimal.

    `upper`: the probability is that of the upper tail.
    `log`: the probability or the density is a natural logarithm.
    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _doubles.call("noncentral_chisq_quantile", (df, ncp, prob, ), flags(rounding, upper=upper, log=log), digits, out)


@overload
def noncentral_chisq_solve_ncp(df: float, x: float, prob: float, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest") -> np.float64: ...
@overload
def noncentral_chisq_solve_ncp(df: Exact, x: Exact, prob: Exact, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def noncentral_chisq_solve_ncp(df: Argument, x: Argument, prob: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any: ...
def noncentral_chisq_solve_ncp(df: Argument, x: Argument, prob: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any:
    """The ncp for which P(X <= x) = prob, or 0 if only a negative one would do.

    df is 0 or more, and ncp is from 0 to 1e12.

    Floats broadcast, and a bad element gives NaN and a DomainWarning. With `digits`, or with a str, a
    Decimal or a Fraction, the result is a Decimal.

    `upper`: the probability is that of the upper tail.
    `log`: the probability or the density is a natural logarithm.
    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _doubles.call("noncentral_chisq_solve_ncp", (df, x, prob, ), flags(rounding, upper=upper, log=log), digits, out)


@overload
def cdf_dp(p: float, q: float, x: float, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest") -> np.float64: ...
@overload
def cdf_dp(p: Exact, q: Exact, x: Exact, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def cdf_dp(p: Argument, q: Argument, x: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any: ...
def cdf_dp(p: Argument, q: Argument, x: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any:
    """The derivative in p of what `cdf` gives.

    p and q are 0 or more, and not both 0 or both infinite; x is from 0 to 1.

    Floats broadcast, and a bad element gives NaN and a DomainWarning. With `digits`, or with a str, a
    Decimal or a Fraction, the result is a Decimal.

    `upper`: the probability is that of the upper tail.
    `log`: the probability or the density is a natural logarithm.
    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _doubles.call("cdf_dp", (p, q, x, ), flags(rounding, upper=upper, log=log), digits, out)


@overload
def cdf_dq(p: float, q: float, x: float, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest") -> np.float64: ...
@overload
def cdf_dq(p: Exact, q: Exact, x: Exact, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def cdf_dq(p: Argument, q: Argument, x: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any: ...
def cdf_dq(p: Argument, q: Argument, x: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any:
    """The derivative in q of what `cdf` gives.

    p and q are 0 or more, and not both 0 or both infinite; x is from 0 to 1.

    Floats broadcast, and a bad element gives NaN and a DomainWarning. With `digits`, or with a str, a
    Decimal or a Fraction, the result is a Decimal.

    `upper`: the probability is that of the upper tail.
    `log`: the probability or the density is a natural logarithm.
    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _doubles.call("cdf_dq", (p, q, x, ), flags(rounding, upper=upper, log=log), digits, out)


@overload
def gamma_cdf_dshape(shape: float, scale: float, x: float, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest") -> np.float64: ...
@overload
def gamma_cdf_dshape(shape: Exact, scale: Exact, x: Exact, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def gamma_cdf_dshape(shape: Argument, scale: Argument, x: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any: ...
def gamma_cdf_dshape(shape: Argument, scale: Argument, x: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any:
    """The derivative in the shape of what `gamma_cdf` gives.

    shape is 0 or more, and scale is positive.

    Floats broadcast, and a bad element gives NaN and a DomainWarning. With `digits`, or with a str, a
    Decimal or a Fraction, the result is a Decimal.

    `upper`: the probability is that of the upper tail.
    `log`: the probability or the density is a natural logarithm.
    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _doubles.call("gamma_cdf_dshape", (shape, scale, x, ), flags(rounding, upper=upper, log=log), digits, out)


@overload
def solve_p(q: float, x: float, prob: float, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest") -> np.float64: ...
@overload
def solve_p(q: Exact, x: Exact, prob: Exact, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def solve_p(q: Argument, x: Argument, prob: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any: ...
def solve_p(q: Argument, x: Argument, prob: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any:
    """The p for which I_x(p,q) = prob.

    The other shape is positive and finite, and x is strictly between 0 and 1.

    Floats broadcast, and a bad element gives NaN and a DomainWarning. With `digits`, or with a str, a
    Decimal or a Fraction, the result is a Decimal.

    `upper`: the probability is that of the upper tail.
    `log`: the probability or the density is a natural logarithm.
    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _doubles.call("solve_p", (q, x, prob, ), flags(rounding, upper=upper, log=log), digits, out)


@overload
def solve_q(p: float, x: float, prob: float, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest") -> np.float64: ...
@overload
def solve_q(p: Exact, x: Exact, prob: Exact, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def solve_q(p: Argument, x: Argument, prob: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any: ...
def solve_q(p: Argument, x: Argument, prob: Argument, *, upper: bool = False, log: bool = False, rounding: Rounding = "nearest", digits: int | None = None, out: Out | None = None) -> Any:
    """The q for which I_x(p,q) = prob.

    The other shape is positive and finite, and x is strictly between 0 and 1.

    Floats broadcast, and a bad element gives NaN and a DomainWarning. With `digits`, or with a str, a
    Decimal or a Fraction, the result is a Decimal.

    `upper`: the probability is that of the upper tail.
    `log`: the probability or the density is a natural logarithm.
    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _doubles.call("solve_q", (p, x, prob, ), flags(rounding, upper=upper, log=log), digits, out)


@overload
def gamma(x: Exact, *, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def gamma(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any: ...
def gamma(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any:
    """The gamma function.

    The result is a Decimal with `digits` digits, by default those of the decimal context.

    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _exact.call("gamma", (x, ), flags(rounding), digits)


@overload
def lngamma(x: Exact, *, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def lngamma(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any: ...
def lngamma(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any:
    """ln |gamma(x)|.

    The result is a Decimal with `digits` digits, by default those of the decimal context.

    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _exact.call("lngamma", (x, ), flags(rounding), digits)


@overload
def factorial(x: Exact, *, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def factorial(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any: ...
def factorial(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any:
    """x! = gamma(x + 1).

    The result is a Decimal with `digits` digits, by default those of the decimal context.

    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _exact.call("factorial", (x, ), flags(rounding), digits)


@overload
def psi(x: Exact, *, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def psi(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any: ...
def psi(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any:
    """psi(x), the derivative of ln gamma.

    The result is a Decimal with `digits` digits, by default those of the decimal context.

    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _exact.call("psi", (x, ), flags(rounding), digits)


@overload
def polygamma(n: Exact, x: Exact, *, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def polygamma(n: Argument, x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any: ...
def polygamma(n: Argument, x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any:
    """The nth derivative of psi.

    The result is a Decimal with `digits` digits, by default those of the decimal context.

    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _exact.call("polygamma", (n, x, ), flags(rounding), digits)


@overload
def pochhammer(x: Exact, n: Exact, *, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def pochhammer(x: Argument, n: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any: ...
def pochhammer(x: Argument, n: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any:
    """x (x+1) ... (x+n-1).

    The result is a Decimal with `digits` digits, by default those of the decimal context.

    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _exact.call("pochhammer", (x, n, ), flags(rounding), digits)


@overload
def beta(a: Exact, b: Exact, *, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def beta(a: Argument, b: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any: ...
def beta(a: Argument, b: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any:
    """The beta function B(a,b).

    The result is a Decimal with `digits` digits, by default those of the decimal context.

    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _exact.call("beta", (a, b, ), flags(rounding), digits)


@overload
def choose(a: Exact, b: Exact, *, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def choose(a: Argument, b: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any: ...
def choose(a: Argument, b: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any:
    """The binomial coefficient, for real a and b.

    The result is a Decimal with `digits` digits, by default those of the decimal context.

    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _exact.call("choose", (a, b, ), flags(rounding), digits)


@overload
def gamma_lower(a: Exact, x: Exact, *, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def gamma_lower(a: Argument, x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any: ...
def gamma_lower(a: Argument, x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any:
    """The lower incomplete gamma function, not regularized.

    The result is a Decimal with `digits` digits, by default those of the decimal context.

    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _exact.call("gamma_lower", (a, x, ), flags(rounding), digits)


@overload
def gamma_upper(a: Exact, x: Exact, *, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def gamma_upper(a: Argument, x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any: ...
def gamma_upper(a: Argument, x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any:
    """The upper incomplete gamma function, not regularized.

    The result is a Decimal with `digits` digits, by default those of the decimal context.

    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _exact.call("gamma_upper", (a, x, ), flags(rounding), digits)


@overload
def incomplete(p: Exact, q: Exact, x: Exact, *, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def incomplete(p: Argument, q: Argument, x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any: ...
def incomplete(p: Argument, q: Argument, x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any:
    """B_x(p,q), the incomplete beta function, not regularized.

    The result is a Decimal with `digits` digits, by default those of the decimal context.

    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _exact.call("incomplete", (p, q, x, ), flags(rounding), digits)


@overload
def bernoulli(n: Exact, *, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def bernoulli(n: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any: ...
def bernoulli(n: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any:
    """The nth Bernoulli number.

    The result is a Decimal with `digits` digits, by default those of the decimal context.

    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _exact.call("bernoulli", (n, ), flags(rounding), digits)


def euler(*, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal:
    """Euler's constant.

    The result is a Decimal with `digits` digits, by default those of the decimal context.

    `rounding`: "nearest", "down", "up" or "zero".
    """
    return Decimal(_exact.call("euler", (), flags(rounding), digits))


def pi(*, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal:
    """Pi.

    The result is a Decimal with `digits` digits, by default those of the decimal context.

    `rounding`: "nearest", "down", "up" or "zero".
    """
    return Decimal(_exact.call("pi", (), flags(rounding), digits))


@overload
def sin(x: Exact, *, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def sin(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any: ...
def sin(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any:
    """The sine of x radians.

    The result is a Decimal with `digits` digits, by default those of the decimal context.

    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _exact.call("sin", (x, ), flags(rounding), digits)


@overload
def cos(x: Exact, *, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def cos(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any: ...
def cos(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any:
    """The cosine of x radians.

    The result is a Decimal with `digits` digits, by default those of the decimal context.

    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _exact.call("cos", (x, ), flags(rounding), digits)


@overload
def tan(x: Exact, *, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def tan(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any: ...
def tan(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any:
    """The tangent of x radians.

    The result is a Decimal with `digits` digits, by default those of the decimal context.

    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _exact.call("tan", (x, ), flags(rounding), digits)


@overload
def asin(x: Exact, *, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def asin(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any: ...
def asin(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any:
    """The inverse sine, from -pi/2 to pi/2.

    The result is a Decimal with `digits` digits, by default those of the decimal context.

    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _exact.call("asin", (x, ), flags(rounding), digits)


@overload
def acos(x: Exact, *, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def acos(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any: ...
def acos(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any:
    """The inverse cosine, from 0 to pi.

    The result is a Decimal with `digits` digits, by default those of the decimal context.

    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _exact.call("acos", (x, ), flags(rounding), digits)


@overload
def atan(x: Exact, *, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def atan(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any: ...
def atan(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any:
    """The inverse tangent, between -pi/2 and pi/2.

    The result is a Decimal with `digits` digits, by default those of the decimal context.

    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _exact.call("atan", (x, ), flags(rounding), digits)


@overload
def atan2(y: Exact, x: Exact, *, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def atan2(y: Argument, x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any: ...
def atan2(y: Argument, x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any:
    """The angle of the point (x, y), above -pi and at most pi.

    The result is a Decimal with `digits` digits, by default those of the decimal context.

    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _exact.call("atan2", (y, x, ), flags(rounding), digits)


@overload
def sind(x: Exact, *, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def sind(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any: ...
def sind(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any:
    """The sine of x degrees.

    The result is a Decimal with `digits` digits, by default those of the decimal context.

    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _exact.call("sind", (x, ), flags(rounding), digits)


@overload
def cosd(x: Exact, *, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def cosd(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any: ...
def cosd(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any:
    """The cosine of x degrees.

    The result is a Decimal with `digits` digits, by default those of the decimal context.

    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _exact.call("cosd", (x, ), flags(rounding), digits)


@overload
def tand(x: Exact, *, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def tand(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any: ...
def tand(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any:
    """The tangent of x degrees.

    The result is a Decimal with `digits` digits, by default those of the decimal context.

    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _exact.call("tand", (x, ), flags(rounding), digits)


@overload
def asind(x: Exact, *, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def asind(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any: ...
def asind(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any:
    """The inverse sine in degrees.

    The result is a Decimal with `digits` digits, by default those of the decimal context.

    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _exact.call("asind", (x, ), flags(rounding), digits)


@overload
def acosd(x: Exact, *, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def acosd(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any: ...
def acosd(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any:
    """The inverse cosine in degrees.

    The result is a Decimal with `digits` digits, by default those of the decimal context.

    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _exact.call("acosd", (x, ), flags(rounding), digits)


@overload
def atand(x: Exact, *, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def atand(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any: ...
def atand(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any:
    """The inverse tangent in degrees.

    The result is a Decimal with `digits` digits, by default those of the decimal context.

    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _exact.call("atand", (x, ), flags(rounding), digits)


@overload
def atan2d(y: Exact, x: Exact, *, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def atan2d(y: Argument, x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any: ...
def atan2d(y: Argument, x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any:
    """The angle of the point (x, y) in degrees, above -180 and at most 180.

    The result is a Decimal with `digits` digits, by default those of the decimal context.

    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _exact.call("atan2d", (y, x, ), flags(rounding), digits)


@overload
def sinh(x: Exact, *, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def sinh(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any: ...
def sinh(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any:
    """The hyperbolic sine.

    The result is a Decimal with `digits` digits, by default those of the decimal context.

    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _exact.call("sinh", (x, ), flags(rounding), digits)


@overload
def cosh(x: Exact, *, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def cosh(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any: ...
def cosh(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any:
    """The hyperbolic cosine.

    The result is a Decimal with `digits` digits, by default those of the decimal context.

    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _exact.call("cosh", (x, ), flags(rounding), digits)


@overload
def tanh(x: Exact, *, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def tanh(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any: ...
def tanh(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any:
    """The hyperbolic tangent.

    The result is a Decimal with `digits` digits, by default those of the decimal context.

    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _exact.call("tanh", (x, ), flags(rounding), digits)


@overload
def asinh(x: Exact, *, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def asinh(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any: ...
def asinh(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any:
    """The inverse hyperbolic sine.

    The result is a Decimal with `digits` digits, by default those of the decimal context.

    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _exact.call("asinh", (x, ), flags(rounding), digits)


@overload
def acosh(x: Exact, *, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def acosh(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any: ...
def acosh(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any:
    """The inverse hyperbolic cosine.

    The result is a Decimal with `digits` digits, by default those of the decimal context.

    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _exact.call("acosh", (x, ), flags(rounding), digits)


@overload
def atanh(x: Exact, *, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def atanh(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any: ...
def atanh(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any:
    """The inverse hyperbolic tangent.

    The result is a Decimal with `digits` digits, by default those of the decimal context.

    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _exact.call("atanh", (x, ), flags(rounding), digits)


@overload
def log10(x: Exact, *, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def log10(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any: ...
def log10(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any:
    """The logarithm to base ten.

    The result is a Decimal with `digits` digits, by default those of the decimal context.

    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _exact.call("log10", (x, ), flags(rounding), digits)


@overload
def hypot(x: Exact, y: Exact, *, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def hypot(x: Argument, y: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any: ...
def hypot(x: Argument, y: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any:
    """The square root of x^2 + y^2.

    The result is a Decimal with `digits` digits, by default those of the decimal context.

    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _exact.call("hypot", (x, y, ), flags(rounding), digits)


@overload
def erf(x: Exact, *, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def erf(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any: ...
def erf(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any:
    """The error function.

    The result is a Decimal with `digits` digits, by default those of the decimal context.

    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _exact.call("erf", (x, ), flags(rounding), digits)


@overload
def erfc(x: Exact, *, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def erfc(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any: ...
def erfc(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any:
    """The complementary error function, 1 - erf(x).

    The result is a Decimal with `digits` digits, by default those of the decimal context.

    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _exact.call("erfc", (x, ), flags(rounding), digits)


@overload
def erfc_scaled(x: Exact, *, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def erfc_scaled(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any: ...
def erfc_scaled(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any:
    """exp(x^2) erfc(x).

    The result is a Decimal with `digits` digits, by default those of the decimal context.

    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _exact.call("erfc_scaled", (x, ), flags(rounding), digits)


@overload
def log_erfc(x: Exact, *, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def log_erfc(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any: ...
def log_erfc(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any:
    """The natural logarithm of erfc(x).

    The result is a Decimal with `digits` digits, by default those of the decimal context.

    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _exact.call("log_erfc", (x, ), flags(rounding), digits)


@overload
def bessel_j(n: Exact, x: Exact, *, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def bessel_j(n: Argument, x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any: ...
def bessel_j(n: Argument, x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any:
    """The Bessel function of the first kind, of integer order n.

    The result is a Decimal with `digits` digits, by default those of the decimal context.

    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _exact.call("bessel_j", (n, x, ), flags(rounding), digits)


@overload
def bessel_y(n: Exact, x: Exact, *, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def bessel_y(n: Argument, x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any: ...
def bessel_y(n: Argument, x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any:
    """The Bessel function of the second kind, of integer order n.

    The result is a Decimal with `digits` digits, by default those of the decimal context.

    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _exact.call("bessel_y", (n, x, ), flags(rounding), digits)


@overload
def exp_integral_ei(x: Exact, *, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def exp_integral_ei(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any: ...
def exp_integral_ei(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any:
    """The exponential integral Ei(x).

    The result is a Decimal with `digits` digits, by default those of the decimal context.

    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _exact.call("exp_integral_ei", (x, ), flags(rounding), digits)


@overload
def exp_integral_en(n: Exact, x: Exact, *, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def exp_integral_en(n: Argument, x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any: ...
def exp_integral_en(n: Argument, x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any:
    """The exponential integral of integer order n.

    The result is a Decimal with `digits` digits, by default those of the decimal context.

    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _exact.call("exp_integral_en", (n, x, ), flags(rounding), digits)


@overload
def log_integral(x: Exact, *, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def log_integral(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any: ...
def log_integral(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any:
    """The logarithmic integral li(x) = Ei(ln x).

    The result is a Decimal with `digits` digits, by default those of the decimal context.

    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _exact.call("log_integral", (x, ), flags(rounding), digits)


@overload
def sin_integral(x: Exact, *, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def sin_integral(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any: ...
def sin_integral(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any:
    """The sine integral Si(x).

    The result is a Decimal with `digits` digits, by default those of the decimal context.

    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _exact.call("sin_integral", (x, ), flags(rounding), digits)


@overload
def cos_integral(x: Exact, *, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def cos_integral(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any: ...
def cos_integral(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any:
    """The cosine integral Ci(x).

    The result is a Decimal with `digits` digits, by default those of the decimal context.

    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _exact.call("cos_integral", (x, ), flags(rounding), digits)


@overload
def sinh_integral(x: Exact, *, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def sinh_integral(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any: ...
def sinh_integral(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any:
    """The hyperbolic sine integral Shi(x).

    The result is a Decimal with `digits` digits, by default those of the decimal context.

    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _exact.call("sinh_integral", (x, ), flags(rounding), digits)


@overload
def cosh_integral(x: Exact, *, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def cosh_integral(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any: ...
def cosh_integral(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any:
    """The hyperbolic cosine integral Chi(x).

    The result is a Decimal with `digits` digits, by default those of the decimal context.

    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _exact.call("cosh_integral", (x, ), flags(rounding), digits)


@overload
def fresnel_s(x: Exact, *, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def fresnel_s(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any: ...
def fresnel_s(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any:
    """Fresnel's integral of sin(pi t^2 / 2) from 0 to x.

    The result is a Decimal with `digits` digits, by default those of the decimal context.

    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _exact.call("fresnel_s", (x, ), flags(rounding), digits)


@overload
def fresnel_c(x: Exact, *, rounding: Rounding = "nearest", digits: int | None = None) -> Decimal: ...
@overload
def fresnel_c(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any: ...
def fresnel_c(x: Argument, *, rounding: Rounding = "nearest", digits: int | None = None) -> Any:
    """Fresnel's integral of cos(pi t^2 / 2) from 0 to x.

    The result is a Decimal with `digits` digits, by default those of the decimal context.

    `rounding`: "nearest", "down", "up" or "zero".
    """
    return _exact.call("fresnel_c", (x, ), flags(rounding), digits)
