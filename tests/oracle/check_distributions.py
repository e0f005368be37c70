"""The part of check_arb.py for tails and quantiles: it proves each result instead of predicting it."""

import ctypes
import math
import sys
from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from random import Random

import distribution_cases as draws
import distribution_oracle as laws
from cases import _decades
from exports import ROUNDING_FLAGS, texts_in_each_mode, written

# The sign of the true value less a number.
Order = Callable[[Fraction], int]


def _is_rounded(results: list[Fraction], adjacent: bool, down_is_even: bool, order: Order) -> bool:
    nearest, down, up, zero = results
    if down == up:
        return nearest == zero == down and order(down) == 0
    if not adjacent or zero != min(down, up, key=abs) or order(down) <= 0 or order(up) >= 0:
        return False
    side = order((down + up) / 2)
    return nearest == (down if side < 0 or (side == 0 and down_is_even) else up)


def _doubles_are_rounded(results: list[float], order: Order) -> bool:
    nearest, down, up, zero = results
    if any(math.isnan(x) for x in results):
        return False
    if math.isinf(down) or math.isinf(up):
        sign, inner = (1, down) if up > 0 else (-1, up)
        overflows = order(sign * Fraction(2**1024 - 2**970)) != -sign
        beyond = inner == zero == sign * sys.float_info.max and order(Fraction(inner)) == sign
        return beyond and nearest == (sign * math.inf if overflows else inner)
    down_is_even = down / math.ulp(down) % 2 == 0
    return _is_rounded([Fraction(x) for x in results], math.nextafter(down, up) == up, down_is_even, order)


def _texts_are_rounded(results: list[str], digits: int, order: Order) -> bool:
    if any(text.startswith("status") for text in results):
        return False
    values = [Fraction(text) for text in results]
    unit = Fraction(10) ** (int(results[3].partition("e")[2]) + 1 - digits)
    return _is_rounded(values, values[2] - values[1] == unit, values[1] / unit % 2 == 0, order)


@dataclass
class Export:
    law: laws.Law
    draw: Callable[..., draws.Draw]
    inverse: bool = False
    text: bool = False

    def _probability(self, rng: Random, arguments: list[laws.Parameter], upper: bool, log: bool) -> float:
        """Anything, or the tail at the drawn point, whose quantile has a moderate exponent."""
        if self.text or rng.random() < 0.3:
            tail = self.law(*arguments, 64)[upper]
            return float(tail.log() if log else tail)
        prob = rng.choice([rng.random(), rng.randint(1, 15) / 16, _decades(rng, -300, 0), 1 - _decades(rng, -15, -1)])
        return math.log(prob) if log else prob

    def _arguments(self, rng: Random, digits: int, upper: bool, log: bool) -> list[laws.Parameter]:
        while True:
            doubles = self.draw(rng, digits) if self.text else self.draw(rng)
            number = (lambda x: Fraction(str(x))) if self.text and rng.random() < 0.5 else Fraction
            arguments = [x if x == math.inf else number(x) for x in doubles]
            if not self.inverse:
                return arguments
            prob = self._probability(rng, arguments, upper, log)
            if -math.inf < prob < 0 if log else 0 < prob < 1:
                return [*arguments[:-1], number(prob)]

    def check(self, library: ctypes.CDLL, name: str, rng: Random, digits: int) -> str | None:
        """Draws one call, and describes it if any of its four roundings is wrong."""
        upper, log = rng.random() < 0.5, rng.random() < 0.3
        arguments, flags = self._arguments(rng, digits, upper, log), upper + 2 * log
        bits = digits * 10 // 3 + 4 if self.text else 56

        def order(number: Fraction) -> int:
            if not self.inverse:
                return laws.tail_order(self.law, arguments, upper, log, number, bits)
            side = laws.tail_order(self.law, [*arguments[:-1], number], upper, log, arguments[-1], bits)
            return side if upper else -side

        if self.text:
            given = [written(x) for x in arguments]
            results = texts_in_each_mode(library, name, given, flags, digits)
            right = _texts_are_rounded(results, digits, order)
        else:
            given, function = [float(x) for x in arguments], library[f"ibeta_{name}"]
            function.restype = ctypes.c_double
            results, statuses = [], []
            for mode in ROUNDING_FLAGS:
                results.append(function(*map(ctypes.c_double, given), flags + mode))
                statuses.append(library.ibeta_status())
            right = not any(statuses) and _doubles_are_rounded(results, order)
        return None if right else f"{name}{given} with flags {flags} gives {results}"


EXPORTS = {
    "cdf": Export(laws.beta, draws.beta),
    "quantile": Export(laws.beta, draws.beta, inverse=True),
    "cdf_str": Export(laws.beta, draws.moderate_beta, text=True),
    "quantile_str": Export(laws.beta, draws.moderate_beta, inverse=True, text=True),
    "student_cdf": Export(laws.student, draws.student),
    "student_quantile": Export(laws.student, draws.student, inverse=True),
    "f_cdf": Export(laws.fisher, draws.fisher),
    "f_quantile": Export(laws.fisher, draws.fisher, inverse=True),
    "binomial_cdf": Export(laws.binomial, draws.binomial),
    "negative_binomial_cdf": Export(laws.negative_binomial, draws.negative_binomial),
}
