"""Calls the library's text functions."""

import ctypes
from fractions import Fraction

# To nearest, down, up, toward zero.
ROUNDING_FLAGS = (0, 4, 8, 12)


def written(x: Fraction) -> str:
    """A decimal where that is exact and shorter, else a fraction."""
    places = next((k for k in range(x.denominator.bit_length() + 1) if 10**k % x.denominator == 0), None)
    return str(x) if places is None else min(str(x), f"{x * 10**places}e-{places}", key=len)


def texts_in_each_mode(library: ctypes.CDLL, name: str, texts: list[str], flags: int, digits: int) -> list[str]:
    out = ctypes.create_string_buffer(digits + 32)
    function = library[f"ibeta_{name}"]
    results = []
    for mode in ROUNDING_FLAGS:
        status = function(*(text.encode() for text in texts), flags + mode, digits, out, ctypes.c_size_t(len(out)))
        results.append(f"status {status}" if status else out.value.decode())
    return results
