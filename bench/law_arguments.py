"""The benchmark's arguments for the distributions: everyday draws, and the rows of the oracle's tables."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path
from random import Random

import laws
import make_law_vectors as draws
import numpy as np
from scipy import stats  # type: ignore[import-untyped]

Table = tuple[str, Sequence[Sequence[float]]]

CALLS = 8192
NONCENTRAL_CALLS = 2048


def _tables(name: str, columns: list[list[float]], levels: list[float], points: list[float]) -> Iterator[Table]:
    yield f"{name}-levels", list(zip(*columns, levels, strict=True))
    yield f"{name}-both", list(zip(*columns, points, levels, strict=True))
    yield f"{name}-points", list(zip(*columns, points, strict=True))


def everyday(law: str) -> Iterator[Table]:
    """Parameters as the oracle's tables have them, with a level and the point at which the lower tail is that."""
    rng, calls = Random(law), NONCENTRAL_CALLS if law in draws.NONCENTRAL else CALLS
    columns = np.array([draws.parameters(law, rng, wide=False) for _ in range(calls)]).T
    levels = [rng.uniform(0.001, 0.999) for _ in range(calls)]
    points = draws.distribution(law, list(columns)).ppf(levels)
    if law == "noncentral_beta":
        points = columns[0] * points / (columns[0] * points + columns[1])
    yield from _tables(law or "beta", columns.tolist(), levels, points.tolist())
    if law == "":
        yield "lnbeta", columns.T.tolist()
    if law == "binomial":
        yield "lnchoose", list(zip(columns[0].tolist(), points.tolist(), strict=True))
    if law in ("student", "f", "negative_binomial_mean"):
        other = columns[0 if law == "f" else -1]
        limits = {"student": stats.norm(), "f": stats.chi2(other, scale=1 / other)}
        points = limits.get(law, stats.poisson(other)).ppf(levels)
        columns[int(law == "f")] = math.inf
        yield from _tables(f"{law}-limit", columns.tolist(), levels, points.tolist())


def answered(path: Path) -> Iterator[Table]:
    """Each function's rows but those of logarithms, which Boost lacks: the arguments, the flag and the answer."""
    rows = defaultdict(list)
    for line in path.read_text().splitlines()[1:]:
        function, arguments, flags, answer, _ = line.split("\t")
        if not int(flags) & laws.LOG:
            rows[f"table-{function}"].append([float(text) for text in [*arguments.split(), flags, answer]])
    yield from rows.items()


def tables(vectors: Path) -> Iterator[Table]:
    for law in laws.TAILS:
        yield from everyday(law)
    yield from answered(vectors / "laws.tsv")
    yield from answered(vectors / "noncentral.tsv")
