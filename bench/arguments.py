"""Writes the benchmark's seeded arguments, one call a line: arguments.py FOLDER"""

import math
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from fractions import Fraction
from functools import partial
from pathlib import Path
from random import Random

import cases
import law_arguments
import oracle

Row = Sequence[float]
Draw = Callable[[Random], Row]

CDF_CALLS = 16_384
QUANTILE_CALLS = 4_096
OTHER_CALLS = 2_048
SCALES = (3, 6, 9, 12, 18, 24, 30, 100, 200, 300)
RUN_LENGTHS = (16, 128, 1024)
LONG_CALLS = {30: 1024, 70: 1024, 300: 256, 1000: 32, 3000: 4}


def decades(rng: Random, low: float, high: float) -> float:
    return float(10 ** rng.uniform(low, high))


def quantile(family: str, rng: Random) -> Row:
    p, q, _ = cases.FAMILIES[family](rng)
    return p, q, decades(rng, -300, -20) if family == "tails" else rng.random()


def runs(length: int) -> Draw:
    """Everyday shapes that change after so many calls."""
    rows: list[Row] = []

    def draw(rng: Random) -> Row:
        if not rows:
            p, q, _ = cases.everyday(rng)
            rows.extend((p, q, rng.betavariate(p, q)) for _ in range(length))
        return rows.pop()

    return draw


def near_mean(scale: int, skew: int, rng: Random) -> Row:
    """q = skew * p, x within three deviations, and a probability."""
    # A short p keeps q exact, so the mean is a double: past 1e32 it is the only x that close.
    p = math.ldexp(rng.randrange(2**40, 2**41), round(scale * math.log2(10) - 40.5))
    mean = 1 / (1 + skew)
    deviation = math.sqrt(mean * (1 - mean) / (p + skew * p + 1))
    return p, skew * p, mean + rng.uniform(-3, 3) * deviation, rng.random()


def full_length(digits: int, rng: Random) -> Row:
    """The words of an everyday p, q and x, with random digits to the end of each."""
    words: list[float] = []
    for value in cases.everyday(rng):
        shrink = 1 - Fraction(rng.randrange(10 ** (digits + 4)), 10 ** (digits + 14))
        words += oracle.to_words(Fraction(value) * shrink, digits // 4 + 3)
    return words


def positive(rng: Random) -> float:
    return decades(rng, -1, 2)


def signed(rng: Random) -> Row:
    return (positive(rng) * rng.choice((1, 1, 1, -1)),)


def around_a(rng: Random) -> Row:
    a = positive(rng)
    return a, a * decades(rng, -0.5, 0.5)


def choose(rng: Random) -> Row:
    a = positive(rng)
    return a, a * rng.random()


FUNCTIONS: dict[str, Draw] = {
    "gamma": signed,
    "lngamma": lambda rng: (positive(rng),),
    "factorial": lambda rng: (positive(rng),),
    "psi": signed,
    "polygamma": lambda rng: (rng.randint(1, 10), positive(rng)),
    "pochhammer": lambda rng: (positive(rng), rng.randint(2, 200)),
    "beta": lambda rng: (positive(rng), positive(rng)),
    "choose": choose,
    "gamma_lower": around_a,
    "gamma_upper": around_a,
    "incomplete": cases.everyday,
    "bernoulli": lambda rng: (2 * rng.randint(1, 2000),),
    "euler": lambda _: (),
}


def tables() -> Iterator[tuple[str, int, Draw]]:
    for family in cases.BENCHMARKED:
        yield f"cdf-{family}", CDF_CALLS, cases.FAMILIES[family]
        yield f"quantile-{family}", QUANTILE_CALLS, partial(quantile, family)
    yield "cdf-fixed", CDF_CALLS, lambda rng: (12.3, 45.6, rng.betavariate(12.3, 45.6))
    for length in RUN_LENGTHS:
        yield f"cdf-runs-{length}", CDF_CALLS, runs(length)
    for scale in SCALES:
        yield f"equal-1e{scale}", OTHER_CALLS, partial(near_mean, scale, 1)
        yield f"unequal-1e{scale}", OTHER_CALLS, partial(near_mean, scale, 3)
    for digits, calls in LONG_CALLS.items():
        yield f"words-{digits}", calls, partial(full_length, digits)
    for name, draw in FUNCTIONS.items():
        yield name, 4 * OTHER_CALLS, draw


def lines(rows: Iterable[Row], prefix: str = "") -> str:
    return "".join(prefix + " ".join(map(repr, row)) + "\n" for row in rows)


def main(folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    for_rungs = ""
    for name, count, draw in tables():
        rng = Random(name)
        rows = [draw(rng) for _ in range(count)]
        (folder / name).write_text(lines(rows))
        work, _, family = name.partition("-")
        if work in ("cdf", "quantile") and family in cases.BENCHMARKED:
            for_rungs += lines(rows, f"{work} {family} ")
    vectors = Path(cases.__file__).parents[1] / "vectors"
    for name, table in law_arguments.tables(vectors):
        (folder / name).write_text(lines(table))
    columns = (line.split("\t")[1:5] for line in (vectors / "cdf.tsv").read_text().splitlines()[1:])
    (folder / "vectors").write_text(lines([float(text) for text in row] for row in columns))
    (folder / "rungs").write_text(for_rungs)


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]))
