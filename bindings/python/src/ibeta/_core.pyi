import numpy as np

version: str
MAX_DIGITS: int

def ufunc(name: str, flags: int, /) -> np.ufunc:
    """A new ufunc for a function of the catalogue. It takes doubles, and gives floats or doubles."""

def scipy_ufunc(name: str, /) -> np.ufunc:
    """A new ufunc for a name of scipy.special."""

def text(name: str, arguments: tuple[str, ...], flags: int, digits: int, /) -> tuple[str, int, str]:
    """The result, the status and the message of a text form."""

def take_problem() -> tuple[int, str] | None:
    """The status and the message of the first bad element that this thread's ufuncs have met since the last call."""
