"""What the writers of Rust share."""

import subprocess
import textwrap

from .rows import NOTICE


def module(summary: str, *parts: str) -> str:
    source = "\n\n".join([f"// {NOTICE}", f"//! {summary}", *parts])
    return subprocess.run(
        ["rustfmt", "--edition", "2024"], input=source, capture_output=True, text=True, check=True
    ).stdout


def documented(item: str, *paragraphs: str) -> str:
    """The item under a comment. A paragraph of several lines is kept as it is."""
    text = "\n\n".join(each if "\n" in each else textwrap.fill(each, 96) for each in paragraphs if each)
    return "".join(f"/// {line}".rstrip() + "\n" for line in text.splitlines()) + item
