#!/usr/bin/env python3
"""Write a table of calls whose values lie within 2^-17 last places of a midpoint between doubles.

    make_near_ties.py FILE SEED [ROWS_PER_FUNCTION]

That is nearer than the first rung can see, so it must pass each row on. Over two million neighbouring
doubles a function is a parabola, on which the nearest tie is found by arithmetic. The answer is the oracle's.
"""

import math
import sys
import warnings
from collections.abc import Callable
from fractions import Fraction as F
from random import Random

import laws
import make_law_vectors as draws
import numpy as np
from flint import arb, ctx
from oracle import ball

BITS, REACH = 200, 2**20
Curve = Callable[[list[F]], arb]


def _exact(value: arb) -> F:
    mantissa, exponent = value.mid().man_exp()
    if abs(int(exponent)) > 3000:
        raise ArithmeticError("out of range")
    return int(mantissa) * F(2) ** int(exponent)


def _scan(curve: Curve, arguments: list[F], which: int, offset: F, goal: float) -> tuple[float, float]:
    """A double near that argument such that, `offset` last places above it, the curve is `goal` last places from
    a double; and the curve's value there."""
    start, step = arguments[which], F(math.ulp(arguments[which]))

    def at(steps: int) -> F:
        return _exact(curve([*arguments[:which], start + (steps + offset) * step, *arguments[which + 1:]]))

    middle = at(0)
    if not 1e-300 < abs(middle) < 1e300:
        raise ArithmeticError("out of range")
    place = F(math.ulp(middle))
    low, centre, high = at(-REACH) / place, middle / place, at(REACH) / place
    slope, bend = (high - low) / (2 * REACH) % 1, (high + low - 2 * centre) / (2 * REACH**2)
    steps = np.arange(-REACH, REACH, dtype=float)
    misses = (float(centre % 1) + steps * (float(slope) + steps * float(bend)) - goal + 0.5) % 1 - 0.5
    best = int(steps[np.argmin(np.abs(misses))])
    value = at(best)
    if abs((value / F(math.ulp(value)) - F(goal) + F(1, 2)) % 1 - F(1, 2)) > 2**-17:
        raise ArithmeticError("no tie within reach")
    return float(start + best * step), float(value)


def _tail(law: str, flags: int) -> Curve:
    return lambda at: laws._tail(law, BITS, at, flags)


def _derivative(tail: Curve, which: int) -> Curve:
    def curve(at: list[F]) -> arb:
        step = abs(at[which]) / 2**70
        high, low = (_exact(tail([*at[:which], at[which] + s, *at[which + 1:]])) for s in (step, -step))
        return ball((high - low) / (2 * step))

    return curve


def _density(law: str, flags: int) -> Curve:
    def curve(at: list[F]) -> arb:
        if law in laws.LN_DENSITIES:
            laws._precision(BITS, *at)
            logarithm = laws.LN_DENSITIES[law](*at)
        else:
            logarithm = _derivative(_tail(law, 0), len(at) - 1)(at).log()
        return logarithm if flags & laws.LOG else logarithm.exp()

    return curve


def _lnbeta(at: list[F]) -> arb:
    ctx.prec = 2 * BITS
    return laws._lnbeta(*map(ball, at))


def near_tie(function: str, rng: Random, wide: bool) -> draws.Call:
    _, arguments, flags, guess = draws.call(function, rng, wide)
    law, _, kind = function.removesuffix("_ncp").removesuffix("_dshape").rpartition("_")
    exact = [F(a) for a in arguments]
    if "solve" in function or kind == "quantile":
        # The root is near a midpoint when the tail at that midpoint is near a double.
        which = {"solve_p": 0, "solve_q": 1}.get(function, len(exact) - (1 if kind == "quantile" else 2))
        tail = _tail("" if law == "solve" else law, flags)
        guess, arguments[-1] = _scan(tail, [*exact[:which], F(guess), *exact[which:-1]], which, F(1, 2), 0)
        return function, arguments, flags, guess
    which = len(exact) - (2 if law in laws.COUNTS else 1)
    if function == "lnbeta":
        curve: Curve = _lnbeta
    elif function in ("cdf_dp", "cdf_dq", "gamma_cdf_dshape"):
        curve = _derivative(_tail("gamma" if law == "gamma" else "", flags), int(kind == "dq"))
    else:
        curve = _tail(law, flags) if kind == "cdf" else _density(law, flags)
    arguments[which], _ = _scan(curve, exact, which, F(0), 0.5)
    return function, arguments, flags, guess


def main(path: str, seed: str, count: int) -> None:
    # A count's quantile is decided by its tail, and lnchoose by lnbeta.
    left_out = ["lnchoose", *(f"{law}_quantile" for law in laws.COUNTS)]
    with open(path, "w", buffering=1) as file:
        file.write("function\targuments\tflags\tanswer\tfamily\n")
        for function in (each for table in draws.TABLES.values() for each in table if each not in left_out):
            rng, left = Random(f"{seed} {function}"), count
            while left:
                try:
                    _, arguments, flags, guess = near_tie(function, rng, wide=left % 2 == 1)
                    answer = laws.answer(function, arguments, flags, guess)
                except (ArithmeticError, ValueError):
                    continue
                left -= 1
                file.write(f"{function}\t{' '.join(map(repr, arguments))}\t{flags}\t{answer!r}\ttie\n")


if __name__ == "__main__":
    if len(sys.argv) not in (3, 4):
        sys.exit(__doc__)
    warnings.simplefilter("ignore")
    main(sys.argv[1], sys.argv[2], int((sys.argv[3:] or [12])[0]))
