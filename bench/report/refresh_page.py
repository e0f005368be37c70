"""Puts the benchmark's tables between the page's markers: refresh_page.py TABLES PAGE"""

import re
import sys
from pathlib import Path

SLOT = re.compile(r"(<!-- bench: (\w+) -->\n).*?(<!-- end -->)", re.DOTALL)


def main(tables: Path, page: Path) -> None:
    def filled(slot: re.Match[str]) -> str:
        table = tables / f"{slot[2]}.md"
        if not table.exists():
            sys.exit(f"{table} is missing: the page takes all its figures from one whole run")
        return f"{slot[1]}\n{table.read_text().strip()}\n\n{slot[3]}"

    page.write_text(SLOT.sub(filled, page.read_text()))


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(*map(Path, sys.argv[1:]))
