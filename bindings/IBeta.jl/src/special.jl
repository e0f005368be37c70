"""
`beta_inc` and `beta_inc_inv` with the conventions of SpecialFunctions.jl, correctly rounded:

    using IBeta.Special: beta_inc, beta_inc_inv
"""
module Special

import ..IBeta
using ..IBeta: @fast_broadcast, C, Operand, UPPER

export beta_inc, beta_inc_inv

const Narrow = Union{Float16,Float32}

result_type(arguments) = float(promote_type(map(typeof, arguments)...))

exactly(T, x::Real) = x
exactly(T, x::AbstractIrrational) = T(x)

# `value(rounding)` is the true value, rounded to a Float64.
rounded(::Type{Float64}, value) = value(RoundNearest)

# Every narrow number and every tie between two is a Float64 that ends in 28 zero bits. So a second rounding
# can go wrong only from such a Float64, and then a directed rounding that differs shows the true side.
function rounded(::Type{T}, value) where {T<:Narrow}
    nearest = value(RoundNearest)
    may_be_tie(T, nearest) || return narrowed(T, nearest)
    below = value(RoundDown)
    return narrowed(T, below != nearest ? below : value(RoundUp))
end

may_be_tie(T, x::Float64) = trailing_zeros(reinterpret(UInt64, x)) >= 28 && narrowed(T, x) != x

narrowed(T, x::Float64) = T(x)

# Older Julias go to Float16 by way of the nearest Float32. By way of the odd one, that is a single rounding.
function narrowed(::Type{Float16}, x::Float64)
    cut = Float32(x, RoundToZero)
    return Float16(cut == x ? cut : reinterpret(Float32, reinterpret(UInt32, cut) | one(UInt32)))
end

function result(::Type{T}, routines, flags, arguments) where {T}
    exact = map(argument -> exactly(T, argument), arguments)
    T == BigFloat || return rounded(T, mode -> IBeta.evaluate(routines..., flags, mode, exact))
    return IBeta.big_result(last(routines), flags | IBeta.rounding_flag(rounding(T)), exact, precision(T))
end

tail(::Type{T}, flags, a, b, x) where {T} = result(T, (C.cdf, C.cdf_hex), Cuint(flags), (a, b, x))
root(::Type{T}, flags, a, b, p) where {T} = result(T, (C.quantile, C.quantile_hex), Cuint(flags), (a, b, p))

tails(::Type{T}, a, b, x) where {T} = tail(T, 0, a, b, x), tail(T, UPPER, a, b, x)
roots(::Type{T}, a, b, p) where {T} = root(T, 0, a, b, p), root(T, UPPER, b, a, p)

# A bad argument counts for more than a NaN beside it.
has_nan(::Type{T}, a, b, fractions) where {T} =
    any(isnan, (a, b, fractions...)) && is_otherwise_good(T, a, b, fractions)

function is_otherwise_good(T, a, b, fractions)
    (exactly(T, a) < 0 || exactly(T, b) < 0) && throw(DomainError((a, b), "a and b must not be negative"))
    iszero(a) && iszero(b) && throw(DomainError((a, b), "a and b must not both be 0"))
    check_fractions(T, fractions)
    return true
end

function check_fractions(::Type{T}, fractions) where {T}
    for x in map(fraction -> exactly(T, fraction), fractions)
        (x < 0 || x > 1) && throw(DomainError(x, "the argument must be from 0 to 1"))
    end
end

"""
    beta_inc(a, b, x, y=1-x) -> (I, 1 - I)

The regularized incomplete beta function ``I_x(a,b)`` and its complement, each rounded once to the
arguments' type. If `y` is given, the smaller of `x` and `y` is taken as exact. A NaN gives NaNs.
"""
function beta_inc(a::Real, b::Real, x::Real)
    T = result_type((a, b, x))
    return has_nan(T, a, b, (x,)) ? (T(NaN), T(NaN)) : tails(T, a, b, x)
end

function beta_inc(a::Real, b::Real, x::Real, y::Real)
    T = result_type((a, b, x, y))
    has_nan(T, a, b, (x, y)) && return T(NaN), T(NaN)
    check_fractions(T, (x, y))
    abs(Float64(x) + Float64(y) - 1) <= 3max(eps(Float64), eps(T)) || throw(DomainError((x, y), "x + y must be 1"))
    return exactly(T, y) < exactly(T, x) ? reverse(tails(T, b, a, y)) : tails(T, a, b, x)
end

"""
    beta_inc_inv(a, b, p, q=1-p) -> (x, 1 - x)

The `x` at which ``I_x(a,b)`` is `p`, and its complement, each rounded once to the arguments' type.
If `q` is given and `p` is above 1/2, `q` is taken as exact. A NaN gives NaNs.
"""
function beta_inc_inv(a::Real, b::Real, p::Real)
    T = result_type((a, b, p))
    return has_nan(T, a, b, (p,)) ? (T(NaN), T(NaN)) : roots(T, a, b, p)
end

function beta_inc_inv(a::Real, b::Real, p::Real, q::Real)
    T = result_type((a, b, p, q))
    has_nan(T, a, b, (p, q)) && return T(NaN), T(NaN)
    check_fractions(T, (p, q))
    return 2p > 1 ? reverse(roots(T, b, a, q)) : roots(T, a, b, p)
end

narrowed_pair(f::F, ::Type{T}, pair, a, b, x) where {F,T} =
    any(value -> may_be_tie(T, value), pair) ? f(a, b, x) : map(value -> narrowed(T, value), pair)

for f in (:beta_inc, :beta_inc_inv)
    @eval function IBeta.broadcast_at_once(::typeof($f), arguments)
        pairs = IBeta.broadcast_at_once(IBeta.$f, arguments)
        T = float(promote_type(map(eltype, arguments)...))
        return pairs === nothing || T == Float64 ? pairs : narrowed_pair.($f, T, pairs, arguments...)
    end
    @eval @fast_broadcast $f 3
end

end
