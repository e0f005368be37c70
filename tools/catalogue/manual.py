"""The manual's table of functions."""

import re
from pathlib import Path

from .rows import Function

PAGE = "docs/distributions.md"
SLOT = re.compile(r"(?<=<!-- catalogue -->\n).*?(?=<!-- end -->)", re.DOTALL)


def files(functions: list[Function]) -> dict[str, str]:
    lines, domain = ["| NAME | Arguments | Value | Domain |", "|---|---|---|---|"], ""
    for function in functions:
        if function.of_doubles:
            shown = "The same." if function.domain == domain else function.domain
            lines.append(f"| `{function.name}` | {', '.join(function.arguments)} | {function.summary} | {shown} |")
            domain = function.domain
    table = "\n" + "\n".join(lines) + "\n\n"
    return {PAGE: SLOT.sub(lambda _: table, Path(PAGE).read_text(encoding="utf-8"))}
