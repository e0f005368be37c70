"""The rows from which the Julia package defines its functions."""

import json

from .rows import NOTICE, Function


def symbols(names: list[str]) -> str:
    return "Symbol[" + ", ".join(f":{name}" for name in names) + "]"


def row(function: Function) -> str:
    description = json.dumps(f"{function.summary} {function.domain}".strip(), ensure_ascii=False).replace("$", r"\$")
    lists = ", ".join(map(symbols, [function.arguments, function.flags, function.forms]))
    return f"    Row(:{function.name}, {lists},\n        {description}),\n"


def files(functions: list[Function]) -> dict[str, str]:
    rows = "".join(map(row, functions))
    return {"bindings/IBeta.jl/src/catalogue.jl": f"# {NOTICE}\n\nconst CATALOGUE = [\n{rows}]\n"}
