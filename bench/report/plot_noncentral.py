"""Plots each library's error in the noncentral t's tail, against the oracle: plot_noncentral.py EVALUATE PICTURE"""

import math
import sys
import warnings
from collections.abc import Iterator
from fractions import Fraction
from itertools import count, islice
from random import Random

import laws
import make_law_vectors as draws
import numpy as np
from matplotlib.figure import Figure
from plot_accuracy import evaluate

CALLS = 400
LEAST, GREATEST = 1e-2, 1e17  # errors outside are drawn at the ends


def draw_calls() -> Iterator[tuple[list[float], Fraction]]:
    """df, ncp, t and the tail's flag, with the true tail. Every other call has wide parameters and a far tail."""
    rng = Random(1989)
    for index in count():
        known, _, upper, t = draws.draw("noncentral_student", rng, wide=index % 2 == 1)
        try:
            truth = laws.TAILS["noncentral_student"](90, *map(Fraction, [*known, t]))[upper]
        except ArithmeticError:
            continue
        if truth > 1e-300 and truth.rel_accuracy_bits() > 64:
            mantissa, exponent = truth.mid().man_exp()
            yield [*known, t, upper], int(mantissa) * Fraction(2) ** int(exponent)


def error_in_ulps(value: float, truth: Fraction) -> float:
    return float(abs(truth - Fraction(value))) / math.ulp(truth) if math.isfinite(value) else GREATEST


def main(program: str, picture: str) -> None:
    calls, truths = zip(*islice(draw_calls(), CALLS), strict=True)
    names, values = evaluate(program, calls, "noncentral-t")
    rows = zip(values, truths, strict=True)
    errors = np.array([[error_in_ulps(value, truth) for value in row] for row, truth in rows])

    figure = Figure(figsize=(10, 3.7), layout="constrained")
    panels = figure.subplots(1, errors.shape[1], sharey=True, squeeze=False)[0]
    for name, panel, column in zip(names, panels, errors.T, strict=True):
        panel.scatter([-math.log10(truth) for truth in truths], column.clip(LEAST, GREATEST), s=6)
        panel.axhline(0.5, color="grey", linewidth=0.8)
        panel.set(yscale="log", xlabel=r"$-\log_{10}$ of the true tail")
        panel.set_xscale("symlog", linthresh=1)
        panel.set_xlim(left=0)
        panel.set_title(f"{name}\n{np.sum(column <= 0.5)} of {CALLS} correctly rounded", fontsize=10)
    panels[0].set_ylabel("error in ulps (top: no result, or worse)")
    figure.suptitle("Error of the noncentral t's tail")
    figure.savefig(picture, dpi=110)


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    warnings.simplefilter("ignore")
    main(*sys.argv[1:])
