"""Looks for slow and undecided calls among combinations of extreme arguments, in every rounding mode.

Tiny and huge numbers, simple fractions, and simple fractions moved by a hair put many results within
thousands of digits of a rounding boundary. The exit status is 1 if a call is over the limit or undecided.
"""

import argparse
import ctypes
import functools
import math
import multiprocessing
import random
import signal
import sys
import time
from collections.abc import Callable, Iterator
from fractions import Fraction
from multiprocessing.connection import Connection
from typing import NamedTuple

UPPER, LOG, DOWN, UP, TO_ZERO = 1, 2, 4, 8, 12
CORRECT, UNDERFLOW, DOMAIN, POLE, OVERFLOW, LIMIT = 0, 1, 10, 11, 12, 13
DIGITS = (1, 17, 17, 40, 100)

# The kinds of arguments: s is positive, S may also be infinite, r is real, n is whole, i is an integer,
# o is an order, x is between 0 and 1, and u is a probability or its logarithm.
LAWS = {
    "": ("ss", "x"),
    "student_": ("S", "r"),
    "f_": ("SS", "s"),
    "gamma_": ("ss", "s"),
    "chisq_": ("s", "s"),
    "binomial_": ("nx", "n"),
    "negative_binomial_": ("sx", "n"),
    "negative_binomial_mean_": ("Ss", "n"),
    "poisson_": ("s", "n"),
}
FAMILY = {"gamma": "r", "lngamma": "r", "factorial": "r", "psi": "r", "polygamma": "or", "pochhammer": "ri"}
FAMILY |= {"beta": "rr", "choose": "rr", "gamma_lower": "rr", "gamma_upper": "rr", "incomplete": "ssx"}
FAMILY |= {"bernoulli": "n", "lnbeta": "ss", "lnchoose": "ss"}
SPECIAL = """sin cos tan asin acos atan sind cosd tand asind acosd atand sinh cosh tanh asinh acosh atanh log10 erf erfc
    erfc_scaled log_erfc exp_integral_ei log_integral sin_integral cos_integral sinh_integral cosh_integral fresnel_s
    fresnel_c"""
FAMILY |= dict.fromkeys(SPECIAL.split(), "r") | dict.fromkeys(["atan2", "atan2d", "hypot"], "rr")
FAMILY |= dict.fromkeys(["bessel_j", "bessel_y", "exp_integral_en"], "ir")
# These refuse some huge orders.
LIMITED = ("gamma_lower", "gamma_upper", "bessel_j", "bessel_y", "exp_integral_en")


class Function(NamedTuple):
    kinds: str
    flags: tuple[int, ...]
    # The quantile of a count has narrower limits, on its parameters and on its result.
    counts: bool = False


class Call(NamedTuple):
    arguments: tuple[str, ...]
    flags: int
    digits: int


class Outcome(NamedTuple):
    seconds: float
    status: int
    result: str


def functions() -> dict[str, Function]:
    table = {name: Function(kinds, (0,)) for name, kinds in FAMILY.items()}
    for law, (parameters, variable) in LAWS.items():
        table[f"{law}pdf"] = Function(parameters + variable, (0, LOG))
        table[f"{law}cdf"] = Function(parameters + variable, (0, UPPER, LOG, UPPER | LOG))
        table[f"{law}quantile"] = Function(parameters + "u", (0, UPPER, LOG, UPPER | LOG), variable == "n")
    return table


@functools.cache
def value(term: str) -> Fraction:
    """A number, or the sum of two with a blank between them."""
    return sum(map(Fraction, term.split()), Fraction(0))


@functools.cache
def text(term: str) -> bytes:
    if " " not in term:
        return term.encode()
    places = max(0, *(-int(part.partition("e")[2] or 0) for part in term.split())) + 4
    return f"{math.floor(value(term) * 10**places)}e-{places}".encode()


def double(term: str) -> float:
    return float(term if term == "inf" else value(term))


class Pools:
    """Draws arguments. The hairs of one call are often equal, so that their effects can cancel."""

    def __init__(self, rng: random.Random, doubles: bool, depths: tuple[int, ...] = ()) -> None:
        self.rng = rng
        self.depths = depths or ((307, 307, 150, 40, 16, 15) if doubles else (20000, 20000, 10000, 5000, 400, 40))
        self.depth = rng.choice(self.depths)
        self.specials = ["5e-324", "1.7976931348623157e308"] if doubles else []

    def power(self, sign: str) -> str:
        depth = self.depth if self.rng.random() < 0.5 else self.rng.choice(self.depths)
        factor = self.rng.choice("11123") if sign or depth < 20000 else "1"
        return f"{factor}e{sign}{depth}"

    def beside(self, *simple: str) -> str:
        return f"{self.rng.choice(simple)} {self.rng.choice('+-')}{self.power('-')}"

    def draw(self, kind: str, flags: int) -> str:
        pick = self.rng.choice
        if kind == "u" and flags & LOG:
            return negated(self.draw("s", flags))
        if kind in "ri":
            term = self.draw("s" if kind == "r" else "n", flags)
            return pick([term, negated(term)])
        wholes = ["1", "1", "2", "2", "3", "4", "6", "30", "300", "1000", "30000", "1e10"]
        if kind in "no":
            return pick(["0", *wholes[:-1], "1e9"] + [self.power("") for _ in range(5 * (kind == "n"))])
        if kind in "xu":
            simple = ["0.5", "0.5", "0.5", "0.25", "0.75", "0.1", "1/3"]
            tiny = [self.power("-"), f"1 -{self.power('-')}", self.power("-")]
            return pick([pick(simple), pick(simple), self.beside(*simple), *tiny, *self.specials[:1]])
        simple = pick([wholes, wholes, ["0.5", "0.5", "1.5", "0.3", "1/3", "0.25", "1e-5", "1234.5678"]])
        extremes = [self.power("-"), self.power("-"), self.power(""), pick([self.power(""), *self.specials])]
        huge = f"{self.power('')} {pick(['-1', '-0.5'])}"
        terms = [pick(simple), pick(simple), self.beside(*simple), self.beside(*simple), *extremes]
        return pick(terms * 2 + [huge] + ["inf"] * 3 * (kind == "S"))


def negated(term: str) -> str:
    return " ".join(part[1:] if part[0] == "-" else "-" + part.lstrip("+") for part in term.split())


def calls(name: str, function: Function, options: argparse.Namespace) -> list[Call]:
    rng = random.Random(f"{name} {options.seed}")

    def draw() -> Call:
        pools, flags = Pools(rng, options.doubles), rng.choice(function.flags)
        parameters = Pools(rng, False, (399, 399, 100, 40)) if function.counts and not options.doubles else pools
        arguments = [parameters.draw(kind, flags) for kind in function.kinds[:-1]]
        arguments.append(pools.draw(function.kinds[-1], flags))
        if len(arguments) > 1 and "o" not in function.kinds and rng.random() < 0.15:
            source, target = rng.sample(range(len(arguments)), 2)
            arguments[target] = arguments[source]
        return Call(tuple(arguments), flags | rng.choice([0, DOWN, UP, UP, TO_ZERO]), rng.choice(DIGITS))

    return list(dict.fromkeys(draw() for _ in range(options.count)))


def prepared(library: ctypes.CDLL, name: str, call: Call, doubles: bool) -> Callable[[], tuple[int, str]]:
    """The call, with its arguments converted beforehand. It gives the status and the result."""
    if doubles:
        function = library[f"ibeta_{name}"]
        function.restype = ctypes.c_double
        numbers = [ctypes.c_double(double(term)) for term in call.arguments]

        def run() -> tuple[int, str]:
            result = function(*numbers, call.flags)
            return library.ibeta_status(), repr(result)

        return run
    function, out = library[f"ibeta_{name}_str"], ctypes.create_string_buffer(call.digits + 32)
    arguments = (*map(text, call.arguments), call.flags, call.digits, out, ctypes.c_size_t(len(out)))
    return lambda: (function(*arguments), out.value.decode())


def work(name: str, pending: list[Call], options: argparse.Namespace, pipe: Connection) -> None:
    """Sends the outcome of each call. One that takes over twice the limit, and a second, ends the process."""
    library = ctypes.CDLL(options.library)
    for call in pending:
        run = prepared(library, name, call, options.doubles)
        signal.setitimer(signal.ITIMER_PROF, max(2 * options.limit, 1))
        start = time.thread_time()
        status, result = run()
        pipe.send(Outcome(time.thread_time() - start, status, result))


def outcomes(name: str, pending: list[Call], options: argparse.Namespace) -> Iterator[tuple[Call, Outcome]]:
    while pending:
        receiver, sender = multiprocessing.Pipe(duplex=False)
        child = multiprocessing.get_context("fork").Process(target=work, args=(name, pending, options, sender))
        child.start()
        sender.close()
        alive = True
        while pending and alive:
            try:
                outcome = receiver.recv()
            except EOFError:
                alive, outcome = False, Outcome(math.inf, 0, "stopped")
            yield pending.pop(0), outcome
        child.join()


def survey(name: str, function: Function, options: argparse.Namespace) -> int:
    """Prints a row of the table, and returns the number of bad calls."""
    times, bad = [], 0
    is_limited = name in LIMITED or (function.counts and not options.doubles)
    settled = [CORRECT, UNDERFLOW, DOMAIN, POLE, OVERFLOW] + [LIMIT] * is_limited
    for call, outcome in outcomes(name, calls(name, function, options), options):
        shown = f"{name}({', '.join(call.arguments)}), flags {call.flags}"
        shown += "" if options.doubles else f", {call.digits} digits"
        if outcome.seconds > options.limit or outcome.status not in settled:
            print(f"{shown}: {outcome.seconds:.3f} s, status {outcome.status}", file=sys.stderr)
            bad += 1
        if options.results:
            print(f"{shown}: {outcome.status} {outcome.result}", file=options.results)
        times.append((1000 * outcome.seconds, shown))
    mean, (slowest, worst) = sum(ms for ms, _ in times) / len(times), max(times)
    print(f"| {name} | {len(times)} | {bad} | {mean:.2f} | {slowest:.1f} | {worst} |", flush=True)
    return bad


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("library")
    parser.add_argument("names", nargs="*", help="the functions to try; by default all")
    parser.add_argument("--doubles", action="store_true", help="try the double forms in the place of the text forms")
    parser.add_argument("--count", type=int, default=2000, help="draws for each function")
    parser.add_argument("--seed", type=int, default=1983)
    parser.add_argument("--limit", type=float, help="seconds of CPU time: by default 1, and 0.01 for doubles")
    parser.add_argument("--results", type=argparse.FileType("w"), help="a file for every result, to compare builds")
    options = parser.parse_intermixed_args()
    options.limit = options.limit or (0.01 if options.doubles else 1)
    sys.set_int_max_str_digits(0)
    table, library, suffix = functions(), ctypes.CDLL(options.library), "" if options.doubles else "_str"
    names = options.names or [name for name in table if hasattr(library, f"ibeta_{name}{suffix}")]
    print("| Function | Calls | Bad | Mean, ms | Slowest, ms | That call |\n|---|--:|--:|--:|--:|---|", flush=True)
    return int(sum(survey(name, table[name], options) for name in names) > 0)


if __name__ == "__main__":
    sys.exit(main())
