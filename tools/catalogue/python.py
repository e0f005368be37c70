"""The Python package's functions, and the table through which its extension calls the library."""

import textwrap

from .rows import NOTICE, Function

PACKAGE = "bindings/python"

HEAD = f'''# {NOTICE}
# mypy: disable-error-code="overload-overlap"
"""The functions of the catalogue."""

from decimal import Decimal
from typing import Any, overload

import numpy as np

from . import _doubles, _exact
from ._doubles import Argument, Out
from ._exact import Exact
from ._status import Rounding, flags
'''

KEYWORDS = {
    "upper": "`upper`: the probability is that of the upper tail.",
    "log": "`log`: the probability or the density is a natural logarithm.",
}
ROUNDING = '`rounding`: "nearest", "down", "up" or "zero".'
OF_DOUBLES = (
    "Floats broadcast, and a bad element gives NaN and a DomainWarning. With `digits`, or with a str, a Decimal "
    "or a Fraction, the result is a Decimal."
)
EXACT_ONLY = "The result is a Decimal with `digits` digits, by default those of the decimal context."


def header(function: Function, kind: str, keywords: list[str], result: str) -> str:
    options = [f"{flag}: bool = False" for flag in function.flags] + ['rounding: Rounding = "nearest"']
    parameters = [*(f"{argument}: {kind}" for argument in function.arguments), "*", *options, *keywords]
    return f"def {function.name}({', '.join(parameters)}) -> {result}:"


def docstring(function: Function) -> str:
    prose = [function.summary, function.domain, OF_DOUBLES if function.of_doubles else EXACT_ONLY]
    paragraphs = [textwrap.fill(paragraph, 100) for paragraph in prose if paragraph]
    paragraphs.append("\n".join([*(KEYWORDS[flag] for flag in function.flags), ROUNDING]))
    return textwrap.indent('"""' + "\n\n".join(paragraphs) + '\n"""', "    ")


def definition(function: Function) -> str:
    digits = ["digits: int | None = None"]
    arguments = "".join(f"{argument}, " for argument in function.arguments)
    flags = "".join(f", {flag}={flag}" for flag in function.flags)
    call = f'call("{function.name}", ({arguments}), flags(rounding{flags}), digits'
    overloads = [header(function, "Exact", digits, "Decimal")]
    if function.of_doubles:
        overloads.insert(0, header(function, "float", [], "np.float64"))
        general, body = (
            header(function, "Argument", [*digits, "out: Out | None = None"], "Any"),
            f"_doubles.{call}, out)",
        )
    else:
        general, body = header(function, "Argument", digits, "Any"), f"_exact.{call})"
    if not function.arguments:
        return f"{overloads[0]}\n{docstring(function)}\n    return Decimal({body})\n"
    declared = "".join(f"@overload\n{overload} ...\n" for overload in [*overloads, general])
    return f"{declared}{general}\n{docstring(function)}\n    return {body}\n"


def entry(function: Function) -> str:
    """The function in C, with one signature for every arity."""
    name, indices = function.name, range(len(function.arguments))
    texts = "".join(f"a[{index}], " for index in indices)
    unused = "" if texts else "    (void)a;\n"
    code = (
        f"static int {name}_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)\n"
        f"{{\n{unused}    return {function.symbol('str')}({texts}flags, digits, out, size);\n}}\n"
    )
    if function.of_doubles:
        columns = "".join(f"a[{index}], 1, " for index in indices)
        code += (
            f"static int {name}_array(size_t n, double (*a)[BLOCK], unsigned flags, double *out)\n"
            f"{{\n    return {function.symbol('array')}(n, {columns}flags, out);\n}}\n"
        )
    array = f"{name}_array" if function.of_doubles else "NULL"
    is_count = str(function.kind == "quantile" and function.arguments[-1] == "level").lower()
    return f'{code}const Function {name.upper()} = {{"{name}", {len(indices)}, {array}, {name}_text, {is_count}}};\n'


def files(functions: list[Function]) -> dict[str, str]:
    names = "".join(f'    "{function.name}",\n' for function in functions)
    addresses = "".join(f"    &{function.name.upper()},\n" for function in functions)
    arity = max(len(function.arguments) for function in functions)
    table = [
        f'/* {NOTICE} */\n\n#include "binding.h"\n\n_Static_assert(MAX_ARITY >= {arity}, "raise MAX_ARITY");\n',
        *map(entry, functions),
        f"const Function *const CATALOGUE[] = {{\n{addresses}    NULL,\n}};\n",
    ]
    module = [f"{HEAD}\n__all__ = [\n{names}]\n", *map(definition, functions)]
    return {
        f"{PACKAGE}/native/catalogue.c": "\n".join(table),
        f"{PACKAGE}/src/ibeta/_functions.py": "\n\n".join(module),
    }
