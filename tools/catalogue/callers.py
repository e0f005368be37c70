"""The list of symbols, and what lets the tests reach each form of each function of doubles."""

import re
from pathlib import Path

from .rows import NOTICE, Function

EXPORT = re.compile(r'#\[unsafe\((?:export_name = "(\w+)"\)\]|no_mangle\)\][^{]*?\bfn (\w+))')


def symbols() -> str:
    sources = "".join(path.read_text(encoding="utf-8") for path in Path("src/ffi").rglob("*.rs"))
    return "".join(f"{name}\n" for name in sorted(renamed or plain for renamed, plain in EXPORT.findall(sources)))


def variable(function: Function, argument: str) -> str:
    """The variable of every_export.c that suits this argument. Its text has the same name and an s."""
    if argument in ("n", "k", "ncp"):
        return "n" if argument == "n" else "k"
    if argument in ("x", "t", "f", "prob", "level") or (
        argument == function.arguments[-1] and function.kind != "plain"
    ):
        return "x"
    return "p" if argument == function.arguments[0] else "q"


def calls(function: Function) -> str:
    names = [variable(function, argument) for argument in function.arguments]
    flags = "flags & ~(unsigned)IBETA_UPPER" if function.kind == "density" else "flags"
    if function.kind in ("quantile", "plain"):
        flags = "flags & ~(unsigned)IBETA_LOG" if function.flags else "flags & IBETA_ROUND_ZERO"
    columns = "".join(f"lanes[{'pqx'.index(name)}], 1, " if name in "pqx" else f"&{name}, 0, " for name in names)
    # With such extreme shapes these take milliseconds, and the tests repeat each call hundreds of times.
    is_slow = function.name.startswith("noncentral") and function.kind == "quantile" or "solve_ncp" in function.name
    first_flags, lanes = (15, "FEW_LANES") if is_slow else (0, "LANES")
    text = (
        f"for (unsigned flags = {first_flags}; flags < 16; flags += 5)\n"
        f"    CALL(r.value = {function.symbol('double')}({', '.join(names)}, {flags}));\n"
        f"CALL({function.symbol('array')}({lanes}, {columns}0, r.lanes));\n"
        f"CALL({function.symbol('str')}({''.join(f'{name}s, ' for name in names)}TO_TEXT));\n"
    )
    return f"if (has_time) {{\n{text}}}\n" if is_slow else text


def entry(function: Function) -> str:
    indices = " ".join(str(index) for index, _ in enumerate(function.arguments))
    return f"    function!({function.name}, {function.name}_array, {indices}),\n"


def files(functions: list[Function]) -> dict[str, str]:
    doubles = [function for function in functions if function.of_doubles]
    every_call = "".join(map(calls, doubles))
    return {
        "tests/api/catalogue.inc": f"// {NOTICE}\n[\n{''.join(map(entry, doubles))}]\n",
        "tests/callers/exports.txt": symbols(),
        "tests/callers/catalogue_calls.inc": f"/* {NOTICE} */\n{every_call}",
    }
