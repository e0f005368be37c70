"""The lists from which fypp expands the Fortran module."""

from .rows import NOTICE, Function


def listed(name: str, functions: list[Function]) -> str:
    rows = "".join(f"    & {(function.name, function.arguments)!r}, &\n" for function in functions)
    return f"#:set {name} = [ &\n{rows}    & ]\n"


def files(functions: list[Function]) -> dict[str, str]:
    doubles = listed("of_doubles", [function for function in functions if function.of_doubles])
    words = listed("of_words", [function for function in functions if "mp" in function.forms and function.arguments])
    pairs = listed("of_complex", [function for function in functions if "complex" in function.forms])
    return {"fortran/module/catalogue.fypp": f"#! {NOTICE}\n{doubles}{words}{pairs}"}
