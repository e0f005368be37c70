const Big = Union{BigFloat,BigInt,Rational{BigInt}}

wants_big((p, q, x)) = p isa Big || q isa Big || x isa Big
default_rounding(arguments...) = wants_big(arguments) ? Base.rounding(BigFloat) : RoundNearest

function evaluate(double_routine, hex_routine, flags, rounding, arguments)
    rounded_flags = flags | rounding_flag(rounding)
    wants_big(arguments) && return big_result(hex_routine, rounded_flags, arguments, precision(BigFloat))
    all(is_double, arguments) && return double_result(double_routine, rounded_flags, arguments)
    return narrowed_result(hex_routine, flags, arguments, rounding)
end

"""
    beta_inc(p, q, x; log=false, rounding=RoundNearest) -> (I, 1 - I)

The regularized incomplete beta function ``I_x(p,q)`` and its complement, each correctly rounded.
With `log=true`, their natural logarithms.

If an argument is big, the results are `BigFloat`s in the current precision and rounding mode;
otherwise they are `Float64`s. Integers and rationals are taken exactly. Bad input throws a
`DomainError`.

```jldoctest
julia> beta_inc(2, 3, 0.5)
(0.6875, 0.3125)
```
"""
function beta_inc(p::Real, q::Real, x::Real; log::Bool=false, rounding::RoundingMode=default_rounding(p, q, x))
    tail(upper) = evaluate(C.cdf, C.cdf_hex, tail_flags(upper, log), rounding, (p, q, x))
    return tail(false), tail(true)
end

"""
    beta_inc_inv(p, q, prob; upper=false, log=false, rounding=RoundNearest) -> (x, 1 - x)

The `x` at which ``I_x(p,q)`` is `prob`, and its complement, each correctly rounded. With `upper=true`,
`prob` is ``1 - I_x(p,q)``; with `log=true`, it is a natural logarithm. Types and errors are as for
[`beta_inc`](@ref).

```jldoctest
julia> beta_inc_inv(2, 1, 0.0625)
(0.25, 0.75)
```
"""
function beta_inc_inv(
    p::Real, q::Real, prob::Real;
    upper::Bool=false, log::Bool=false, rounding::RoundingMode=default_rounding(p, q, prob),
)
    x = evaluate(C.quantile, C.quantile_hex, tail_flags(upper, log), rounding, (p, q, prob))
    complement = evaluate(C.quantile, C.quantile_hex, tail_flags(!upper, log), rounding, (q, p, prob))
    return x, complement
end

function broadcast_at_once(
    ::typeof(beta_inc), arguments; log::Bool=false, rounding::RoundingMode=RoundNearest,
)
    lower, upper = (tail_flags(tail, log) | rounding_flag(rounding) for tail in (false, true))
    return pair_of_arrays(C.cdf_array, (lower, arguments), (upper, arguments))
end

function broadcast_at_once(
    ::typeof(beta_inc_inv), (p, q, prob); upper::Bool=false, log::Bool=false, rounding::RoundingMode=RoundNearest,
)
    flags, mirrored = (tail_flags(tail, log) | rounding_flag(rounding) for tail in (upper, !upper))
    return pair_of_arrays(C.quantile_array, (flags, (p, q, prob)), (mirrored, (q, p, prob)))
end

@fast_broadcast beta_inc 3
@fast_broadcast beta_inc_inv 3
