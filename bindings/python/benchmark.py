"""Times ibeta.special beside scipy.special on seeded arguments. `make bench-python` runs it."""

import os
import time
from collections.abc import Iterator
from random import Random
from typing import Any

import cases
import ibeta.special
import numpy as np
import scipy.special  # type: ignore

COUNT = 100_000
ROUNDS = 7


def works() -> Iterator[tuple[str, str, list[Any]]]:
    rng, uniform = Random("everyday"), np.random.default_rng(1983)
    p, q, x = np.array([cases.everyday(rng) for _ in range(COUNT)]).T.copy()
    prob, t = uniform.random(COUNT), uniform.normal(0, 2.5, COUNT)
    df, gamma = np.round(10 ** uniform.uniform(0.3, 3.5, COUNT)), uniform.gamma(p)
    yield "betainc", "everyday", [p, q, x]
    yield "betainc", "everyday, float32", [column.astype(np.float32) for column in (p, q, x)]
    yield "betainc", "one a and b", [12.3, 45.6, uniform.beta(12.3, 45.6, COUNT)]
    yield "betaincinv", "everyday", [p, q, prob]
    yield "betaln", "everyday", [p, q]
    yield "stdtr", "df from 2 to 3,000", [df, t]
    yield "stdtrit", "df from 2 to 3,000", [df, prob]
    yield "gammainc", "a from 0.5 to 100", [p, gamma]
    yield "gammaincinv", "a from 0.5 to 100", [p, prob]
    yield "ndtr", "normal, times 2.5", [t]
    nc = uniform.uniform(0, 10, 2000)
    yield "nctdtr", "nc from 0 to 10", [df[:2000], nc, t[:2000] + nc]
    yield "chndtr", "nc from 0 to 10", [uniform.noncentral_chisquare(p[:2000], nc), p[:2000], nc]
    yield "gdtr", "any rate, by text", [q[:2000], p[:2000], (gamma / q)[:2000]]
    yield "gammaln", "0.5 to 100, by text", [p[:2000]]


def nanoseconds(ufunc: np.ufunc, arguments: list[Any]) -> float:
    start = time.thread_time_ns()
    size: int = ufunc(*arguments).size
    return (time.thread_time_ns() - start) / size


def main() -> None:
    print(f"SciPy {scipy.__version__}, NumPy {np.__version__}, IBETA_KERNEL={os.environ.get('IBETA_KERNEL', '')}\n")
    print("| Ufunc | Arguments | ibeta, ns | SciPy, ns | Ratio |\n|---|---|--:|--:|--:|")
    for name, label, arguments in works():
        rivals = [getattr(module, name) for module in (ibeta.special, scipy.special)]
        ours, theirs = np.min([[nanoseconds(ufunc, arguments) for ufunc in rivals] for _ in range(ROUNDS)], axis=0)
        print(f"| `{name}` | {label} | {ours:,.0f} | {theirs:,.0f} | {ours / theirs:.2f} |")


if __name__ == "__main__":
    main()
