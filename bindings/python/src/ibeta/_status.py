"""Flags and statuses, between Python's forms and the library's. The constants are ibeta.h's."""

import os
import re
import sys
import warnings
from types import FrameType
from typing import Literal

import numpy as np

Rounding = Literal["nearest", "down", "up", "zero"]

UPPER, LOG = 1, 2
ROUNDINGS = {"nearest": 0, "down": 4, "up": 8, "zero": 12}
OK, WARNING_UNDERFLOW, FIRST_ERROR, ERROR_OVERFLOW, ERROR_INTERNAL = 0, 1, 10, 12, 19

# The C routine's name, and an index within one block of the array, would mislead here.
PLACE = re.compile(r"^\w+: (at index \d+, )?")


class DomainWarning(RuntimeWarning):
    """An element was outside the function's domain, and its result is NaN."""

    __module__ = "ibeta"


def flags(rounding: Rounding, upper: bool = False, log: bool = False) -> int:
    if rounding not in ROUNDINGS:
        raise ValueError(f"rounding must be one of {', '.join(map(repr, ROUNDINGS))}, not {rounding!r}")
    if not isinstance(upper, bool | int | np.bool_) or not isinstance(log, bool | int | np.bool_):
        raise TypeError(f"upper and log must be True or False, not {upper!r} and {log!r}")
    return ROUNDINGS[rounding] | (UPPER if upper else 0) | (LOG if log else 0)


def warn_caller(message: str, category: type[Warning]) -> None:
    level, package = 1, os.path.dirname(__file__)
    frame: FrameType | None = sys._getframe()
    while frame and os.path.dirname(frame.f_code.co_filename) == package:
        level, frame = level + 1, frame.f_back
    warnings.warn(message, category, stacklevel=level)


def report(name: str, status: int, message: str, *, gave_nan: bool) -> None:
    """Raises or warns, as the status calls for. The logarithm is there for those who mind an underflow."""
    if status in (OK, WARNING_UNDERFLOW):
        return
    message = f"{name}: {PLACE.sub('', message)}"
    if status == ERROR_INTERNAL:
        raise RuntimeError(message)
    if status < FIRST_ERROR:
        warn_caller(message, RuntimeWarning)
    elif gave_nan:
        warn_caller(message, DomainWarning)
    else:
        raise (OverflowError if status == ERROR_OVERFLOW else ValueError)(message)


def follow_scipy_errstate(name: str) -> None:
    """A ufunc of ibeta.special has met a bad element. A program that uses SciPy may have asked to hear of those."""
    scipy = sys.modules.get("scipy.special")
    if scipy is None or not hasattr(scipy, "geterr"):
        return
    action, message = scipy.geterr()["domain"], f"ibeta.special/{name}: domain error"
    if action == "raise":
        raise scipy.SpecialFunctionError(message)
    if action == "warn":
        warn_caller(message, scipy.SpecialFunctionWarning)
