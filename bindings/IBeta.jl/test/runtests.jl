using IBeta
using Test

# Pkg.add copies this folder without the repository around it.
const VECTORS = get(ENV, "IBETA_VECTORS", joinpath(@__DIR__, "..", "..", "..", "tests", "vectors"))

# A fraction rounded once to the current precision: the numerator is kept whole, and MPFR divides.
function rounded(fraction::Rational)
    top = BigInt(numerator(fraction))
    return BigFloat(top; precision=ndigits(top; base=2) + 1) / BigInt(denominator(fraction))
end

thrown(f) = try f() catch problem problem end

@testset "IBeta" begin
    if isdir(VECTORS) || haskey(ENV, "IBETA_VECTORS")
        include("tables.jl")
    else
        @warn "The oracle's tables are not tested: set IBETA_VECTORS to the repository's tests/vectors."
    end
    include("exact.jl")
    include("arrays.jl")
    include("special.jl")
    include("errors.jl")
    include("host.jl")
end
