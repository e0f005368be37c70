"""Plots time against digits beside Arb, from the benchmark's tables: plot_digits.py TABLES PICTURE"""

import sys
from pathlib import Path

from matplotlib.figure import Figure
from matplotlib.ticker import NullLocator

UNITS = {"ns": 1e-9, "us": 1e-6, "ms": 1e-3, "s": 1.0}
PANELS = {"digits": "p, q and x are doubles", "ibeta3": "p, q and x are as long as the result"}


def seconds(cell: str) -> float:
    number, unit = cell.split()
    return float(number) * UNITS[unit]


def read_columns(table: Path) -> dict[str, list[str]]:
    lines = [line for line in table.read_text().splitlines() if line.startswith("| ")]
    headings, *rows = ([cell.strip() for cell in line.strip("|").split("|")] for line in lines)
    return {heading: [row[index] for row in rows] for index, heading in enumerate(headings)}


def main(tables: str, picture: str) -> None:
    figure = Figure(figsize=(10, 3.8), layout="constrained")
    panels = figure.subplots(1, len(PANELS), sharey=True, squeeze=False)[0]
    for (section, title), panel in zip(PANELS.items(), panels, strict=True):
        columns = read_columns(Path(tables) / f"{section}.md")
        digits = [int(cell) for cell in columns["Digits"]]
        for name in (heading for heading in columns if heading.startswith(("IBETA", "Arb"))):
            panel.loglog(digits, [seconds(cell) for cell in columns[name]], "o-", label=name)
        panel.set(title=title, xlabel="digits")
        panel.set_xticks(digits, [f"{count:,}" for count in digits])
        panel.xaxis.set_minor_locator(NullLocator())
        panel.grid(alpha=0.3)
        panel.legend()
    panels[0].set_ylabel("seconds per call")
    figure.savefig(picture, dpi=110)


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(*sys.argv[1:])
