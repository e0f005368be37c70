"""Seeded arguments for the distributions: the parameters, and then a point."""

import math
from random import Random

from cases import FAMILIES, _decades

Draw = list[float]


def beta(rng: Random) -> Draw:
    return list(FAMILIES[rng.choice(list(FAMILIES))](rng))


def moderate_beta(rng: Random, digits: int) -> Draw:
    """Where the oracle is quick at that many digits, and a result's exponent can be multiplied out."""
    names = ["everyday", "statistics", "small", "ties"] + ["large", "skewed", "tails"] * (digits <= 60)
    return list(FAMILIES[rng.choice(names)](rng))


def _freedom(rng: Random) -> float:
    return rng.choice([rng.randint(1, 6), round(_decades(rng, 0, 4)), _decades(rng, -3, 3), _decades(rng, 3, 20)])


def _statistic(rng: Random) -> float:
    return rng.choice([rng.randint(1, 24) / 4, _decades(rng, -1, 1), _decades(rng, -3, 3), _decades(rng, -200, 200)])


def student(rng: Random) -> Draw:
    return [math.inf if rng.random() < 0.05 else _freedom(rng), rng.choice([-1, 1]) * _statistic(rng)]


def fisher(rng: Random) -> Draw:
    if rng.random() < 0.05:
        return [*rng.sample([math.inf, _decades(rng, -1, 3)], 2), _decades(rng, -2, 2)]
    df1, df2 = _freedom(rng), _freedom(rng)
    near_one = math.exp(rng.gauss(0, 3) * math.sqrt(min(1 / df1 + 1 / df2, 1)))
    return [df1, df2, rng.choice([near_one, _statistic(rng)])]


def _chance(rng: Random) -> float:
    return rng.choice([rng.randint(1, 15) / 16, rng.random(), _decades(rng, -12, 0), 1 - _decades(rng, -12, -1)])


def _count(rng: Random, mean: float, variance: float) -> int:
    return max(0, round(mean + rng.gauss(0, rng.choice([1, 3, 30])) * math.sqrt(variance + 1)))


def binomial(rng: Random) -> Draw:
    n, prob = round(_decades(rng, 0, rng.choice([2, 5, 15]))), _chance(rng)
    return [n, prob, min(n - 1, _count(rng, n * prob, n * prob * (1 - prob)))]


def negative_binomial(rng: Random) -> Draw:
    size, prob = rng.choice([rng.randint(1, 30), _decades(rng, -3, 10)]), _chance(rng)
    mean = size * (1 - prob) / prob
    return [size, prob, float(_count(rng, mean, mean / prob))]
