"""
The incomplete beta function, its inverse, and the distributions that rest on them. Every result is
the true value for the arguments exactly as given, rounded once.

The package calls the installed `libibeta`, or the file that `ENV["IBETA_LIBRARY"]` names.
"""
module IBeta

import Libdl

export beta_inc, beta_inc_inv
export student_cdf, student_quantile, f_cdf, f_quantile, binomial_cdf, negative_binomial_cdf

include("library.jl")
include("calls.jl")
include("beta.jl")
include("distributions.jl")

end
