"""
The incomplete beta function, its inverse, and the distributions that rest on them. Every result is
the true value for the arguments exactly as given, rounded once.

The package calls the installed `libibeta`, or the file that `ENV["IBETA_LIBRARY"]` names.
"""
module IBeta

import Libdl

export beta_inc, beta_inc_inv

# A function of the library. `flags` are those that it takes beside a rounding.
struct Row
    name::Symbol
    arguments::Vector{Symbol}
    flags::Vector{Symbol}
    forms::Vector{Symbol}
    description::String
end

include("catalogue.jl")
include("library.jl")
include("calls.jl")
include("arrays.jl")
include("functions.jl")
include("beta.jl")
include("special.jl")

end
