"""The Rust functions of doubles, of slices and of exact numbers, and the list of distributions."""

from .rows import Function
from .rust import documented, module


def errors(function: Function) -> str:
    causes = ["a NaN", "an argument outside the domain"]
    if function.kind == "quantile":
        causes.append("a last argument that is no probability in the form of `options`")
    if "upper" not in function.flags:
        causes.append("options that mean nothing here")
    return f"[`Error::Domain`] for {', '.join(causes[:-1])}, or {causes[-1]}."


def item(function: Function, name: str, kind: str, extra: str, result: str, body: str) -> str:
    parameters = "".join(f"{argument}: {kind}, " for argument in function.arguments)
    checks = "".join(f"options.refuse_{flag}()?;" for flag in ("upper", "log") if flag not in function.flags)
    return f"pub fn {name}({parameters}options: Options{extra}) -> Result<{result}, Error> {{ {checks}{body} }}"


def listed(function: Function) -> str:
    return f"[{', '.join(function.arguments)}]"


def names(function: Function) -> str:
    return "[" + ", ".join(f'"{argument}"' for argument in function.arguments) + "]"


def double(function: Function) -> str:
    *arguments, result = (repr(float(value)) for value in function.example)
    example = (
        f"```\nlet value = ibeta::{function.name}({', '.join(arguments)}, ibeta::Options::new())?;\n"
        f"assert_eq!(value, {result});\n# Ok::<(), ibeta::Error>(())\n```"
    )
    code = item(function, function.name, "f64", "", "f64", f"{function.source}::double({listed(function)}, options)")
    return documented(code, function.summary, function.domain, example, "# Errors", errors(function))


def array(function: Function) -> str:
    body = f"array::fill::<{function.source}, _>({listed(function)}, {names(function)}, options, out)"
    return documented(
        item(function, f"{function.name}_array", "Input", ", out: &mut [f64]", "()", body),
        f"[`{function.name}`] for each element of `out`, with the same bits.",
        "# Errors",
        "As [`Input`] describes.",
    )


def precise(function: Function) -> str:
    body = f"{function.source}::precise({listed(function)}, {names(function)}, options)"
    return documented(
        item(function, function.name, "&Number", "", "Value", body),
        function.summary,
        "# Errors",
        f"As for [`crate::{function.name}`], and [`Error::Limit`] for an argument past "
        "[`MAX_MAGNITUDE`](super::MAX_MAGNITUDE).",
    )


def files(functions: list[Function]) -> dict[str, str]:
    doubles = [function for function in functions if function.of_doubles]
    modules = sorted({function.source.split("::")[0] for function in doubles})
    imports = f"use crate::distributions::{{{', '.join(modules)}}};\nuse crate::{{Error, Options}};"
    return {
        "src/api/double.rs": module(
            "The functions of doubles, one at a time and over slices.",
            f"use super::array::{{self, Input}};\nuse crate::function::Function;\n{imports}",
            *(form(function) for function in doubles for form in (double, array)),
        ),
        "src/api/precise/distributions.rs": module(
            "The distributions, for exact arguments.",
            f"use super::{{Number, Value}};\nuse crate::function::Function;\n{imports}",
            *map(precise, doubles),
        ),
        "src/distributions/mod.rs": module(
            "A file for each distribution: its domain, its edges, and how it reduces to the beta or the\n"
            "//! gamma function on each rung.",
            "#[cfg(test)]\nmod audit;\n" + "\n".join(f"pub(crate) mod {name};" for name in modules),
        ),
    }
