"""Calls with floats and arrays of them."""

import functools
import numbers
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core, _exact
from ._status import report

Argument: TypeAlias = _exact.Exact | ArrayLike | list[Any] | tuple[Any, ...]
Out: TypeAlias = NDArray[np.float64] | NDArray[np.float32]

ufunc = functools.cache(_core.ufunc)


def check_integer(name: str, integer: int) -> None:
    if abs(integer) >= 2**1023 or float(integer) != integer:
        shown = integer if abs(integer) < 10**40 else f"of {integer.bit_length()} bits"
        raise ValueError(
            f"{name}: the integer {shown} is not a float; pass digits= to take it exactly, or convert it to a float"
        )


def operand(name: str, argument: Any) -> tuple[Any, int] | None:
    """What the ufunc gets, and the bytes of precision that it calls for. None for an exact argument."""
    if type(argument) is float:
        return argument, 0
    if isinstance(argument, int):
        check_integer(name, argument)
        return float(argument), 0
    # A list becomes floats only once its integers are checked.
    array = np.asarray(argument, dtype=object if isinstance(argument, list | tuple) else None)
    if array.dtype.kind in "UT":
        return None
    if array.dtype.kind == "O":
        kinds = set(map(type, array.flat))
        if not all(issubclass(kind, float | int | np.integer | np.float32 | np.float16 | np.bool_) for kind in kinds):
            return None
        if any(issubclass(kind, numbers.Integral) for kind in kinds):
            for integer in (each for each in array.flat if isinstance(each, numbers.Integral)):
                check_integer(name, int(integer))
        return array.astype(np.float64), 8
    if not np.can_cast(array.dtype, np.float64):
        advice = "; pass digits= to take it exactly" if array.dtype.kind == "f" else ""
        raise TypeError(f"{name}: an argument of the type {array.dtype} cannot be a float64{advice}")
    if array.dtype.kind in "iu" and array.itemsize == 8:
        for integer in array[np.abs(array, dtype=np.float64) >= 2.0**53]:
            check_integer(name, int(integer))
    # The argument itself goes on, so that a masked array or a pandas Series gives its like.
    return argument, array.itemsize if array.dtype.kind == "f" else 8


def call(name: str, arguments: tuple[Any, ...], flags: int, digits: int | None, out: Out | None) -> Any:
    operands = []
    for argument in arguments if digits is None else ():
        if found := operand(name, argument):
            operands.append(found)
    if len(operands) < len(arguments):
        if out is not None:
            raise TypeError(f"{name}: out= takes floats, but exact arguments and digits= give Decimals")
        return _exact.call(name, arguments, flags, digits)

    values, sizes = zip(*operands, strict=True)
    if out is None:
        result = "f" if 0 < max(sizes) <= 4 else "d"
    elif not isinstance(out, np.ndarray) or (result := out.dtype.char) not in "fd":
        raise TypeError(f"{name}: out must be an array of float64 or float32")

    # A lazy array may have run a ufunc on this thread since its own call returned.
    _core.take_problem()
    signature: Any = "d" * len(values) + "->" + result
    keywords = {} if out is None else {"out": out}
    value = ufunc(name, flags)(*values, signature=signature, **keywords)
    if problem := _core.take_problem():
        report(name, *problem, gave_nan=True)
    return value
