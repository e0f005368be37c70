"""Broadcasting, strides, `out`, bad elements and threads."""

import pickle
import sys
import threading
import warnings

import ibeta
import numpy as np
import pytest
from common import assert_same_bits
from ibeta import special

# I_x(2,1) is x^2, which these make exact.
X = np.arange(1, 2048) / 2048
BOTH = pytest.mark.parametrize("cdf", [ibeta.cdf, special.betainc])


@BOTH
def test_broadcasting(cdf):
    assert_same_bits(cdf([[1], [2], [3]], 1, X), np.array([X, X * X, X * X * X]))
    assert type(cdf(2, 1, 0.5)) is np.float64
    assert cdf(2, 1, np.empty((0, 3))).shape == (0, 3)
    with pytest.raises(ValueError, match="broadcast"):
        cdf([1, 2], 1, X)


@BOTH
def test_any_layout(cdf):
    unaligned = np.zeros(len(X), dtype=[("pad", "u1"), ("x", "f8")])["x"]
    unaligned[:] = X
    for x in (X[::-1], X[::3], X.reshape(23, 89).T, X.astype(">f8"), unaligned):
        np.testing.assert_array_equal(cdf(2, 1, x), x * x)
    room = np.zeros(2 * len(X))
    out = room[::-2]
    assert cdf(2, 1, X, out=out) is out
    assert_same_bits(out, X * X)
    assert not room[::2].any()


@BOTH
@pytest.mark.parametrize("source, target", [np.s_[:, :], np.s_[1:, :-1], np.s_[:-1, 1:], np.s_[::-1, :]])
def test_out_may_overlap_an_argument(cdf, source, target):
    x = X.copy()
    cdf(2, 1, x[source], out=x[target])
    assert_same_bits(x[target], X[source] ** 2)


def test_what_only_a_ufunc_has():
    assert_same_bits(special.betainc(2, 1, X, where=X < 0.5, out=np.zeros_like(X)), np.where(X < 0.5, X * X, 0))
    values, running = np.linspace(0.5, 2, 9), [0.5]
    for value in values[1:]:
        running.append(special.stdtr(running[-1], value))
    assert_same_bits(special.stdtr.accumulate(values), np.array(running))
    assert special.stdtr.reduce(values) == running[-1]


def test_functions_can_go_to_other_processes():
    for function in (ibeta.cdf, special.betainc):
        assert pickle.loads(pickle.dumps(function)) is function


def test_a_masked_array_stays_masked():
    assert ibeta.cdf(2, 1, np.ma.array([0.5, 0.25], mask=[False, True])).tolist() == [0.25, None]


def test_a_bad_element_gives_nan_and_one_warning():
    x = np.tile(X, 10)
    x[[3, 1000, 15000]] = np.nan, 1.5, -1
    expected = np.where((x >= 0) & (x <= 1), x * x, np.nan)
    with pytest.warns(ibeta.DomainWarning, match=r"^cdf: x = 1\.5: must be from 0 to 1$") as caught:
        assert_same_bits(ibeta.cdf(2, 1, x), expected)
    assert [warning.filename for warning in caught] == [__file__]
    with np.errstate(all="raise"):
        assert_same_bits(special.betainc(2, 1, x), expected)
        assert np.isnan(ibeta.cdf(2, np.nan, 0.5))


@pytest.mark.parametrize(
    "arguments, keywords, error, words",
    [
        ((2, 1, 0.5), {"rounding": "ceiling"}, ValueError, "rounding must be one of"),
        ((2, 1, 0.5), {"upper": "no"}, TypeError, "True or False"),
        ((2, 1, 0.5j), {}, TypeError, "complex128"),
        ((2, 1, None), {}, TypeError, "NoneType"),
        ((2, 1, X), {"out": np.empty(len(X), np.float16)}, TypeError, "float64 or float32"),
        ((2, 1, "0.5"), {"out": np.empty(())}, TypeError, "Decimals"),
        ((2**53 + 1, 1, 0.5), {}, ValueError, "9007199254740993 is not a float"),
        (([0.5, 2**53 + 1], 1, 0.5), {}, ValueError, "9007199254740993 is not a float"),
        ((np.array([2**53 + 1]), 1, 0.5), {}, ValueError, "9007199254740993 is not a float"),
        ((10**5000, 1, 0.5), {}, ValueError, "of 16610 bits is not a float"),
    ],
    ids=lambda _: "",
)
def test_a_bad_call_is_refused(arguments, keywords, error, words):
    with pytest.raises(error, match=words):
        ibeta.cdf(*arguments, **keywords)


@pytest.mark.parametrize("work", [lambda: special.betaincinv(2.5, 3.5, X), lambda: ibeta.gamma("1/3", digits=300)])
def test_other_threads_run_meanwhile(work):
    events = []

    def run():
        for _ in range(100_000):
            if events:
                break
            work()
        events.append("worker")

    interval = sys.getswitchinterval()
    # Now the worker keeps the lock to its end, unless the library lets go.
    sys.setswitchinterval(1000)
    try:
        worker = threading.Thread(target=run)
        worker.start()
        events.append("main")
        worker.join()
    finally:
        sys.setswitchinterval(interval)
    assert events == ["main", "worker"]


def test_each_thread_hears_of_its_own_bad_elements():
    heard = {}

    def run(p):
        for _ in range(50):
            try:
                ibeta.cdf(p, 1, X)
            except ibeta.DomainWarning as warning:
                heard.setdefault(p, set()).add(str(warning))

    with warnings.catch_warnings():
        warnings.simplefilter("error")
        threads = [threading.Thread(target=run, args=[p]) for p in (-1, 2, -3)]
        for thread in threads:
            thread.start()
        for thread in threads:
            thread.join()
    assert heard == {p: {f"cdf: p = {p}: must not be negative"} for p in (-1, -3)}
