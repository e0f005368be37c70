"""Plots each library's error across the (p, q) plane, against the oracle: plot_accuracy.py EVALUATE PICTURE"""

import math
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from fractions import Fraction
from random import Random

import numpy as np
import oracle
from matplotlib.colors import BoundaryNorm, ListedColormap
from matplotlib.figure import Figure

LOW, HIGH = -3, 9  # decades of p and q
CELLS = 36
CALLS_PER_CELL = 4
EDGES = (0, 0.5, 4, 32, 1e3, 1e6, 1e9, 1e300)
COLOURS = ("#dcebf5", "#ffeda0", "#feb24c", "#fc6e32", "#d7191c", "#800026", "#2d0012")
FAILURE_COLOUR = "#8c8c8c"

Call = tuple[float, float, float]


def draw_calls() -> list[Call]:
    """Row by row of q, cell by cell of p. x comes from the distribution itself."""
    rng = Random(1983)
    calls = []
    for row, column, _ in np.ndindex(CELLS, CELLS, CALLS_PER_CELL):
        p, q = (10 ** (LOW + (HIGH - LOW) * (cell + rng.random()) / CELLS) for cell in (column, row))
        calls.append((p, q, min(max(rng.betavariate(p, q), 1e-300), 1 - 2**-53)))
    return calls


def evaluate(program: str, calls: Sequence[Sequence[float]], *choice: str) -> tuple[list[str], list[list[float]]]:
    with tempfile.NamedTemporaryFile("w") as file:
        file.writelines(" ".join(map(repr, call)) + "\n" for call in calls)
        file.flush()
        names, *lines = subprocess.check_output([program, file.name, *choice], text=True).splitlines()
    return names.split(), [[float(text) for text in line.split()] for line in lines]


def errors_in_ulps(call: Call, values: list[float]) -> list[float]:
    p, q, x = map(Fraction, call)
    truth, _ = oracle.tails(p, q, x, 90)
    return [
        float(abs(truth - value)) / math.ulp(float(truth)) if math.isfinite(value) else math.nan for value in values
    ]


def main(program: str, picture: str) -> None:
    calls = draw_calls()
    names, values = evaluate(program, calls)
    errors = np.array([errors_in_ulps(*pair) for pair in zip(calls, values, strict=True)])
    worst = errors.reshape(CELLS, CELLS, CALLS_PER_CELL, len(names)).max(axis=2)

    figure = Figure(figsize=(12, 3.7), layout="constrained")
    panels = figure.subplots(1, len(names), sharey=True, squeeze=False)[0]
    colours = ListedColormap(COLOURS).with_extremes(bad=FAILURE_COLOUR)
    bounds = np.logspace(LOW, HIGH, CELLS + 1)
    for index, (name, panel) in enumerate(zip(names, panels, strict=True)):
        mesh = panel.pcolormesh(bounds, bounds, worst[..., index], cmap=colours, norm=BoundaryNorm(EDGES, len(COLOURS)))
        right = np.sum(errors[:, index] <= 0.5)
        panel.set(
            xscale="log",
            yscale="log",
            xlabel="p",
            aspect="equal",
            title=f"{name}\n{right:,} of {len(calls):,} correctly rounded",
        )
        panel.title.set_fontsize(10)
    panels[0].set_ylabel("q")
    bar = figure.colorbar(mesh, ax=panels, shrink=0.8, pad=0.01, label="error in ulps (grey: no result)")
    bar.set_ticks(EDGES[1:-1], labels=["0.5", "4", "32", "$10^3$", "$10^6$", "$10^9$"])
    figure.suptitle(f"Error of $I_x(p,q)$: the worst of {CALLS_PER_CELL} calls in each cell")
    figure.savefig(picture, dpi=110)


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(*sys.argv[1:])
