"""The R package's table of C calls, its functions under the library's own names, and their help page."""

import textwrap

from .rows import NOTICE, Function

PAGE = r"""\name{ibeta-functions}
\alias{ibeta-functions}
%(aliases)s
\title{The Library's Functions under Their Own Names}
\description{
  Every function of the C library, with its parameters first. These take each
  argument exactly as given, and round in any direction. Those that end in
  \code{_digits} give text, every digit of which is right.
}
\usage{
%(usage)s
}
\arguments{
  \item{%(arguments)s}{vectors of numbers, which are recycled. The \code{_digits}
    functions also take text, which is exact: \code{"0.1"} is one tenth.}
  \item{digits}{the number of significant digits.}
  \item{lower.tail}{if \code{FALSE}, the probability is that of the upper tail.}
  \item{log, log.p}{if \code{TRUE}, the density or probability is a natural logarithm.}
  \item{rounding}{\code{"nearest"}, \code{"down"}, \code{"up"} or \code{"zero"}.}
}
\details{
\describe{
%(summaries)s
}
}
\value{
  A numeric or a character vector. \code{NA} gives \code{NA}. An argument outside
  the domain gives \code{NaN} and a warning that names it, or for text an error.
}
\seealso{\link{ibeta-package} for the namesakes of the functions in \pkg{stats}.}
\examples{
ibeta_student_cdf(5, 2, rounding = "down")
ibeta_student_cdf(5, 2, rounding = "up")
ibeta_poisson_cdf_digits("0.1", 3, digits = 40)
}
\keyword{distribution}
"""


def c_calls(function: Function) -> str:
    indices = range(len(function.arguments))
    texts = "".join(f"a[{index}], " for index in indices)
    columns = "".join(f"a[{index}], 1, " for index in indices)
    unused = "" if function.arguments else "    (void)a;\n"
    calls = (
        f"static int text_{function.name}(const char *const *a, unsigned flags, int digits, char *out, size_t size)\n"
        f"{{\n{unused}    return {function.symbol('str')}({texts}flags, digits, out, size);\n}}\n\n"
    )
    if function.of_doubles:
        calls += (
            f"static int array_{function.name}(size_t n, const double *const *a, unsigned flags, double *out)\n"
            f"{{\n    return {function.symbol('array')}(n, {columns}flags, out);\n}}\n\n"
        )
    return calls


def c_table(functions: list[Function]) -> str:
    rows = "".join(
        f'    {{"{f.name}", {len(f.arguments)}, text_{f.name}, {f"array_{f.name}" if f.of_doubles else "NULL"}}},\n'
        for f in sorted(functions, key=lambda function: function.name)
    )
    most = max(len(function.arguments) for function in functions)
    return (
        f'/* {NOTICE} */\n#include "binding.h"\n\n'
        f'_Static_assert(MOST_ARGUMENTS >= {most}, "a function has more arguments than binding.h allows");\n\n'
        f"{''.join(map(c_calls, functions))}const Row CATALOGUE[] = {{\n{rows}}};\n\n"
        "const size_t CATALOGUE_ROWS = sizeof CATALOGUE / sizeof *CATALOGUE;\n"
    )


def names(function: Function) -> list[str]:
    return [f"ibeta_{function.name}"] * function.of_doubles + [f"ibeta_{function.name}_digits"]


def options(function: Function) -> dict[str, str]:
    """R's arguments for the flags, with their defaults."""
    if "upper" in function.flags:
        return {"lower.tail": "TRUE", "log.p": "FALSE"}
    return {"log": "FALSE"} if function.flags else {}


def formals(function: Function, name: str, opening: str) -> str:
    """`opening`, then the arguments with their defaults in lines that fit a help page."""
    digits = {"digits": "50"} if name.endswith("_digits") else {}
    defaults = digits | options(function) | {"rounding": '"nearest"'}
    words = [*function.arguments, *(f"{option}={default}" for option, default in defaults.items())]
    return textwrap.fill(f"{opening}({', '.join(words)})", 80, subsequent_indent="    ").replace("=", " = ")


def r_function(function: Function, name: str) -> str:
    flags = ["TRUE, FALSE", "TRUE, log", "lower.tail, log.p"][len(options(function))]
    arguments = f"list({', '.join(function.arguments)})"
    call = f'.Call(C_doubles, "{function.name}", {arguments}, {flags}, rounding)'
    if name.endswith("_digits"):
        call = f'.Call(C_digits, "{function.name}", texts, digits, {flags}, rounding)'
        call = f"texts <- exact_texts({arguments})\n  result <- {call}\n  shaped_like(result, texts)"
    return f"\n{formals(function, name, f'{name} <- function')} {{\n  {call}\n}}\n"


def help_page(functions: list[Function]) -> str:
    arguments = sorted({argument for function in functions for argument in function.arguments})
    return f"% {NOTICE}\n" + PAGE % {
        "aliases": "\n".join(rf"\alias{{{name}}}" for f in functions for name in names(f)),
        "usage": "\n".join(formals(f, name, name) for f in functions for name in names(f)),
        "arguments": ", ".join(arguments),
        "summaries": "\n".join(
            rf"  \item{{\code{{{names(f)[0]}}}}}{{{f'{f.summary} {f.domain}'.strip()}}}" for f in functions
        ),
    }


def files(functions: list[Function]) -> dict[str, str]:
    stubs = "".join(r_function(function, name) for function in functions for name in names(function))
    return {
        "bindings/r/src/catalogue.c": c_table(functions),
        "bindings/r/R/catalogue.R": f"# {NOTICE}\n# nolint start: object_length_linter.\n{stubs}# nolint end\n",
        "bindings/r/man/ibeta-functions.Rd": help_page(functions),
    }
