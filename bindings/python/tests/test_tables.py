"""The oracle's tables, bit for bit."""

from collections import defaultdict
from decimal import Decimal
from fractions import Fraction

import ibeta
import numpy as np
import pytest
from common import ROUNDINGS, VECTORS, assert_same_bits, columns, table
from ibeta import special

OF_ANY_FUNCTION = [
    path.name
    for path in sorted(VECTORS.glob("*.tsv"))
    if path.read_text().startswith("function\targuments\tflags\tanswer")
]


def keywords(flags):
    return {name: True for bit, name in [(1, "upper"), (2, "log")] if flags & bit} | {"rounding": ROUNDINGS[flags >> 2]}


def calls(name):
    """The rows of each function and flags, as columns."""
    groups = defaultdict(list)
    for row in table(name):
        groups[row["function"], int(row["flags"])].append([*map(float, row["arguments"].split()), float(row["answer"])])
    for (function, flags), rows in groups.items():
        *arguments, answers = np.array(rows).T
        yield function, keywords(flags), arguments, answers


def test_the_tables_of_the_distributions_are_found():
    assert "laws.tsv" in OF_ANY_FUNCTION


@pytest.mark.parametrize("name", OF_ANY_FUNCTION)
def test_arrays_and_scalars(name):
    for function, options, arguments, answers in calls(name):
        call = getattr(ibeta, function)
        assert_same_bits(call(*arguments, **options), answers)
        assert_same_bits([call(*map(float, row), **options) for row in zip(*arguments, strict=True)], answers)


@pytest.mark.parametrize("name", OF_ANY_FUNCTION)
def test_decimals(name):
    for function, options, arguments, answers in calls(name):
        # A count's quantile depends on the precision of its tail, and a bound is no double's neighbour.
        if "level" in getattr(ibeta, function).__annotations__ or options["rounding"] != "nearest":
            continue
        found = getattr(ibeta, function)(*(column[:3] for column in arguments), **options, digits=40)
        np.testing.assert_array_equal(found.astype(float), answers[:3])


def test_cdf():
    p, q, x, lower, upper, log_lower, log_upper = columns(
        table("cdf.tsv"), "p", "q", "x", "lower", "upper", "log_lower", "log_upper"
    )
    assert_same_bits(special.betainc(p, q, x), lower)
    assert_same_bits(special.betaincc(p, q, x), upper)
    np.testing.assert_array_equal(ibeta.cdf(p, q, x, log=True), log_lower)
    np.testing.assert_array_equal(ibeta.cdf(p, q, x, upper=True, log=True), log_upper)


@pytest.mark.parametrize("upper", [False, True])
@pytest.mark.parametrize("log", [False, True])
def test_quantile(upper, log):
    rows = [row for row in table("quantile.tsv") if (int(row["upper"]), int(row["log"])) == (upper, log)]
    p, q, prob, x = columns(rows, "p", "q", "prob", "x")
    assert_same_bits(ibeta.quantile(p, q, prob, upper=upper, log=log), x)
    if not log:
        assert_same_bits((special.betainccinv if upper else special.betaincinv)(p, q, prob), x)


def test_reported():
    for row in table("reported.tsv"):
        arguments = [float(row[name]) for name in ("p", "q", "argument")]
        found = getattr(ibeta, row["function"])(*arguments, upper=int(row["upper"]), log=int(row["log"]))
        assert found == float(row["answer"])


def test_gamma_family():
    for index, row in enumerate(table("gamma.tsv")):
        rounding = ROUNDINGS[index % 4]
        found = getattr(ibeta, row["function"])(*row["arguments"].split(), digits=int(row["digits"]), rounding=rounding)
        assert found.as_tuple() == Decimal(row[rounding]).as_tuple() or found == Fraction(row[rounding]) == 0
