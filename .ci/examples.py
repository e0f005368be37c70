"""Runs the examples of the README and the manual against the library that pkg-config finds.

An example is a fenced block that holds a whole program. If the next block is marked
`text`, it is the program's output, apart from the amount of blank space.
"""

import argparse
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

FENCE = re.compile(r"^```(\S*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)


@dataclass(frozen=True)
class Language:
    suffix: str
    whole_program: str
    command: str


def compiled(compiler: str) -> str:
    return f'{compiler} "$1" $(pkg-config --cflags --libs $2) -lm -o example && ./example'


FORTRAN = compiled(
    'gfortran "$(pkg-config --variable=fortran_module ibeta)"'
    ' $(grep -qi "use fmzm" "$1" && pkg-config --variable=fmzm_module ibeta)'
)
LANGUAGES = {
    "c": Language(".c", r"\bmain\(", compiled("cc -Wall -Wextra -Werror")),
    "fortran": Language(".f90", r"(?im)^\s*program\s", FORTRAN),
    "fortran77": Language(".f", r"(?im)^\s*program\s", FORTRAN),
    "r": Language(".R", "", 'Rscript --vanilla "$1"'),
    "julia": Language(".jl", "", 'julia "$1"'),
    "python": Language(".py", "", 'python "$1"'),
}


@dataclass(frozen=True)
class Example:
    place: str
    language: Language
    source: str
    output: str | None
    packages: str


def examples(page: Path, name: str) -> Iterator[Example]:
    language = LANGUAGES[name]
    text = page.read_text(encoding="utf-8")
    # Both libraries have a routine ADD.
    packages = "ibeta_series ibeta" if page.name == "series.md" else "ibeta_mp"
    blocks = list(FENCE.finditer(text))
    for block, following in zip(blocks, [*blocks[1:], None], strict=False):
        if block[1] == name and re.search(language.whole_program, block[2]):
            line = text.count("\n", 0, block.start()) + 1
            output = following[2] if following and following[1] == "text" else None
            yield Example(f"{page}:{line}", language, block[2], output, packages)


def problem_with(example: Example) -> str | None:
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder, "example" + example.language.suffix)
        source.write_text(example.source, encoding="utf-8")
        command = ["sh", "-c", example.language.command, "sh", source.name, example.packages]
        run = subprocess.run(command, cwd=folder, capture_output=True, text=True, check=False)
    if run.returncode != 0:
        return f"exit status {run.returncode}\n{run.stdout}{run.stderr}"
    if example.output is not None and run.stdout.split() != example.output.split():
        return f"the page shows\n{example.output}but the program prints\n{run.stdout}"
    return None


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("languages", nargs="+", choices=LANGUAGES, help="each must have an example")
    pages = [*Path().glob("*.md"), *sorted(Path("docs").rglob("*.md"))]

    failed = False
    for language in parser.parse_args().languages:
        found = [example for page in pages for example in examples(page, language)]
        if not found:
            print(f"no page has an example in {language}")
            failed = True
        for example in found:
            problem = problem_with(example)
            print(f"{example.place}: {problem or 'ok'}")
            failed |= problem is not None
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
