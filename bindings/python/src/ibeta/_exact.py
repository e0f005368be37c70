"""Calls with exact arguments, which give Decimals."""

import decimal
import numbers
import operator
from decimal import Decimal
from fractions import Fraction
from typing import Any, TypeAlias

import numpy as np

from . import _core
from ._status import report

Exact: TypeAlias = float | str | Decimal | Fraction


def text_of(number: Any) -> str:
    """Integers go in hexadecimal, for Python refuses to print long ones in decimal."""
    if isinstance(number, str | Decimal):
        return str(number)
    if isinstance(number, numbers.Rational):
        numerator, denominator = int(number.numerator), int(number.denominator)
        return f"{numerator:#x}" if denominator == 1 else f"{numerator:#x}/{denominator:#x}"
    if isinstance(number, float | np.floating):
        return text_of(Fraction(*number.as_integer_ratio())) if np.isfinite(number) else str(float(number))
    raise TypeError(f"an argument must be a real number or a str, not {type(number).__name__}")


def call(name: str, arguments: tuple[Any, ...], flags: int, digits: int | None) -> Any:
    """A Decimal or, if an argument is an array or a list, an array of them."""
    precision = decimal.getcontext().prec if digits is None else operator.index(digits)
    if not 1 <= precision <= _core.MAX_DIGITS:
        source = "the decimal context's precision" if digits is None else "digits"
        raise ValueError(f"{name}: {source} is {precision}, but must be from 1 to {_core.MAX_DIGITS}")

    arrays = np.broadcast_arrays(*(np.asarray(argument, dtype=object) for argument in arguments))
    results = np.empty(arrays[0].shape if arrays else (), dtype=object)
    for index in np.ndindex(results.shape):
        text, status, message = _core.text(name, tuple(text_of(array[index]) for array in arrays), flags, precision)
        report(name, status, message, gave_nan=False)
        results[index] = Decimal(text)
    return results[()]
