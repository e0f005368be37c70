"""ibeta.special and its page in the manual: the rows of scipy_names.toml whose function is in the catalogue."""

import json
import tomllib
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from .manual import SLOT
from .python import PACKAGE
from .rows import NOTICE, Function

PAGE = "docs/python.md"

HEAD = f'''# {NOTICE}
"""Correctly rounded ufuncs, with the names, the arguments and the edge values of scipy.special."""

from ._core import scipy_ufunc as _ufunc
'''


@dataclass(frozen=True)
class Name:
    """A row of scipy_names.toml, which says what each key means."""

    name: str
    summary: str
    given: list[str]
    function: str
    example: list[float]
    like: str = ""
    wide: bool = False
    arguments: list[str] = field(default_factory=list)
    flags: list[str] = field(default_factory=list)
    edges: list[list[str]] = field(default_factory=list)

    @property
    def call(self) -> str:
        return f"{self.name}({', '.join(self.given)})"


def load() -> list[Name]:
    rows: dict[str, Any] = {}
    for name, row in tomllib.loads(Path(PACKAGE, "scipy_names.toml").read_text(encoding="utf-8")).items():
        rows[name] = (rows[row["like"]] if "like" in row else {}) | row
    return [Name(name, **row) for name, row in rows.items()]


def operation(row: Name, function: Function) -> str:
    arguments, symbol = row.arguments or row.given, function.name.upper()
    if len(arguments) != len(function.arguments) or not set(row.flags) <= set(function.flags):
        raise ValueError(f"{row.name}: {function.name} takes the arguments {function.arguments} and {function.flags}")
    given = ", ".join(f"{name} = given[{index}]" for index, name in enumerate(row.given))
    lines = [f"const double {given};", "(void)flags, (void)arguments, (void)result;"]
    lines += [f"if ({condition})\n        return *result = {value}, true;" for condition, value in row.edges]
    if function.of_doubles:
        lines += [*(f"arguments[{index}] = {value};" for index, value in enumerate(arguments)), "return false;"]
    else:
        texts = ", ".join(f"exactly({value})" for value in arguments)
        lines.append(f"return *result = by_text(&{symbol}, flags, (Text[]){{{texts}}}), true;")
    flags = " | ".join(f"IBETA_{flag.upper()}" for flag in row.flags) or "0"
    documentation = json.dumps(f"{row.call}\n\n{row.summary}\n\nAs in scipy.special, but correctly rounded.")
    return (
        f"static bool reduce_{row.name}(const double *given, unsigned flags, double *arguments, double *result)\n{{\n"
        + "".join(f"    {line}\n" for line in lines)
        + f"}}\nstatic const Operation scipy_{row.name} = {{\n"
        f'    "{row.name}", {len(row.given)}, &{symbol}, {flags}, reduce_{row.name},\n'
        f"    {documentation}, {str(row.wide).lower()}}};\n"
    )


def files(functions: list[Function]) -> dict[str, str]:
    named = {function.name: function for function in functions}
    rows = [row for row in load() if row.function in named]
    declared = "".join(f"extern const Function {name.upper()};\n" for name in named)
    addresses = "".join(f"    &scipy_{row.name},\n" for row in rows)
    table = [
        f'/* {NOTICE} */\n\n#include "binding.h"\n#include "conditions.h"\n\n{declared}',
        *(operation(row, named[row.function]) for row in rows),
        f"const Operation *const SCIPY_NAMES[] = {{\n{addresses}    NULL,\n}};\n",
    ]
    names = "".join(f'    "{row.name}",\n' for row in rows)
    ufuncs = "".join(f'{row.name} = _ufunc("{row.name}")\n' for row in rows)
    lines = "".join(f"| `{row.call}` | " + row.summary.replace("|", r"\|") + " |\n" for row in rows)
    page = Path(PAGE).read_text(encoding="utf-8")
    return {
        f"{PACKAGE}/native/scipy_names.c": "\n".join(table),
        f"{PACKAGE}/src/ibeta/special.py": f"{HEAD}\n__all__ = [\n{names}]\n\n{ufuncs}",
        PAGE: SLOT.sub(lambda _: f"\n| Ufunc | Value |\n|---|---|\n{lines}\n", page),
    }
