"""Usage, from the top of the checkout: PYTHONPATH=tools python -m catalogue [--check]

Writes every file that follows from catalogue.toml. With --check, fails if one is stale instead.
"""

import sys
from pathlib import Path

from . import callers, fortran, julia, manual, python, r, rows, rust_api, rust_exports, scipy_names

# Each has `files(functions)`, which gives the text for each path. Later ones may read what earlier ones wrote.
WRITERS = [rust_api, rust_exports, callers, fortran, r, julia, python, scipy_names, manual]
# The writers that know complex numbers. The others never see those rows.
OF_COMPLEX = [rust_exports, fortran]


def main(check: bool) -> str | None:
    functions = rows.load()
    reals = [function for function in functions if "complex" not in function.forms]
    stale = []
    for writer in WRITERS:
        for name, text in writer.files(functions if writer in OF_COMPLEX else reals).items():
            path = Path(name)
            if path.exists() and path.read_text(encoding="utf-8") == text:
                continue
            stale.append(name)
            if not check:
                path.write_text(text, encoding="utf-8")
    return f"stale, so run `make generate`: {', '.join(stale)}" if check and stale else None


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:] == ["--check"]) if sys.argv[1:] in ([], ["--check"]) else __doc__)
