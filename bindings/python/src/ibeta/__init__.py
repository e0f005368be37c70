"""The incomplete beta function and the distributions that rest on it.

Every result is the true value for the arguments exactly as given, rounded once. Floats and arrays of them
broadcast as in NumPy. A str, a Decimal or a Fraction is exact, and gives a Decimal of any precision.
`ibeta.special` has ufuncs under the names of `scipy.special`.
"""

from . import _core
from . import special as special
from ._functions import *  # noqa: F403
from ._status import DomainWarning as DomainWarning

__version__ = _core.version
