# Generated from catalogue.toml by `make generate`. Do not edit.
"""Correctly rounded ufuncs, with the names, the arguments and the edge values of scipy.special."""

from ._core import scipy_ufunc as _ufunc

__all__ = [
    "betainc",
    "betaincc",
    "betaincinv",
    "betainccinv",
    "btdtria",
    "btdtrib",
    "beta",
    "betaln",
    "gamma",
    "gammaln",
    "psi",
    "digamma",
    "binom",
    "gammainc",
    "gammaincc",
    "gammaincinv",
    "gammainccinv",
    "gdtr",
    "gdtrc",
    "gdtrix",
    "gdtria",
    "chdtr",
    "chdtrc",
    "chdtri",
    "ndtr",
    "log_ndtr",
    "ndtri",
    "ndtri_exp",
    "stdtr",
    "stdtrit",
    "fdtr",
    "fdtrc",
    "fdtri",
    "bdtr",
    "bdtrc",
    "bdtri",
    "nbdtr",
    "nbdtrc",
    "nbdtri",
    "nbdtrin",
    "pdtr",
    "pdtrc",
    "pdtri",
    "nctdtr",
    "nctdtrit",
    "nctdtrinc",
    "ncfdtr",
    "ncfdtri",
    "ncfdtrinc",
    "chndtr",
    "chndtrix",
    "chndtrinc",
]

betainc = _ufunc("betainc")
betaincc = _ufunc("betaincc")
betaincinv = _ufunc("betaincinv")
betainccinv = _ufunc("betainccinv")
btdtria = _ufunc("btdtria")
btdtrib = _ufunc("btdtrib")
beta = _ufunc("beta")
betaln = _ufunc("betaln")
gamma = _ufunc("gamma")
gammaln = _ufunc("gammaln")
psi = _ufunc("psi")
digamma = _ufunc("digamma")
binom = _ufunc("binom")
gammainc = _ufunc("gammainc")
gammaincc = _ufunc("gammaincc")
gammaincinv = _ufunc("gammaincinv")
gammainccinv = _ufunc("gammainccinv")
gdtr = _ufunc("gdtr")
gdtrc = _ufunc("gdtrc")
gdtrix = _ufunc("gdtrix")
gdtria = _ufunc("gdtria")
chdtr = _ufunc("chdtr")
chdtrc = _ufunc("chdtrc")
chdtri = _ufunc("chdtri")
ndtr = _ufunc("ndtr")
log_ndtr = _ufunc("log_ndtr")
ndtri = _ufunc("ndtri")
ndtri_exp = _ufunc("ndtri_exp")
stdtr = _ufunc("stdtr")
stdtrit = _ufunc("stdtrit")
fdtr = _ufunc("fdtr")
fdtrc = _ufunc("fdtrc")
fdtri = _ufunc("fdtri")
bdtr = _ufunc("bdtr")
bdtrc = _ufunc("bdtrc")
bdtri = _ufunc("bdtri")
nbdtr = _ufunc("nbdtr")
nbdtrc = _ufunc("nbdtrc")
nbdtri = _ufunc("nbdtri")
nbdtrin = _ufunc("nbdtrin")
pdtr = _ufunc("pdtr")
pdtrc = _ufunc("pdtrc")
pdtri = _ufunc("pdtri")
nctdtr = _ufunc("nctdtr")
nctdtrit = _ufunc("nctdtrit")
nctdtrinc = _ufunc("nctdtrinc")
ncfdtr = _ufunc("ncfdtr")
ncfdtri = _ufunc("ncfdtri")
ncfdtrinc = _ufunc("ncfdtrinc")
chndtr = _ufunc("chndtr")
chndtrix = _ufunc("chndtrix")
chndtrinc = _ufunc("chndtrinc")
