"""The rows of catalogue.toml."""

import tomllib
from dataclasses import dataclass, field
from pathlib import Path

NOTICE = "Generated from catalogue.toml by `make generate`. Do not edit."

# The flags that each kind of function takes beside a rounding.
FLAGS = {"density": ["log"], "tail": ["upper", "log"], "quantile": ["upper", "log"], "plain": []}
FORMS = {"double", "array", "str", "hex", "mp", "complex"}


@dataclass(frozen=True)
class Function:
    name: str
    # The parameters, then the point or the probability.
    arguments: list[str]
    # A key of FLAGS.
    kind: str
    # One sentence on the value, and one on the parameters that are allowed.
    summary: str
    # With a form for doubles, a type under src/distributions. Otherwise a function of `ibeta::precise`.
    source: str
    domain: str = ""
    # Arguments and their result, which becomes a test in the Rust reference.
    example: list[float] = field(default_factory=list)
    forms: list[str] = field(default_factory=lambda: ["double", "array", "str"])
    # A function of src/decimal, which takes a slice of the arguments, and which the form for MP numbers tries first.
    decimal: str = ""

    def __post_init__(self) -> None:
        if self.kind not in FLAGS or not set(self.forms) <= FORMS:
            raise ValueError(f"{self.name}: the kind must be among {[*FLAGS]}, and the forms among {sorted(FORMS)}")
        if self.of_doubles and len(self.example) != len(self.arguments) + 1:
            raise ValueError(f"{self.name}: the example must be the arguments and then the result")

    @property
    def of_doubles(self) -> bool:
        return "double" in self.forms

    @property
    def flags(self) -> list[str]:
        return FLAGS[self.kind]

    def symbol(self, form: str) -> str:
        if form in ("mp", "complex"):
            return f"ibeta_mp_{self.name}"
        return f"ibeta_{self.name}" if form == "double" else f"ibeta_{self.name}_{form}"


def load() -> list[Function]:
    rows = tomllib.loads(Path("catalogue.toml").read_text(encoding="utf-8"))
    return [Function(name, **row) for name, row in rows.items()]
