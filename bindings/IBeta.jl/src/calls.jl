# Flags, statuses and numbers, between Julia's forms and the library's. The constants are ibeta.h's.

const UPPER = Cuint(1)
const LOG = Cuint(2)
const WARNING_UNDERFLOW = 1
const FIRST_ERROR = 10
const ERROR_INTERNAL = 19
# The most bits take fewer hexadecimal digits than this.
const MAX_DIGITS = 20000

rounding_flag(::RoundingMode{:Nearest}) = Cuint(0)
rounding_flag(::RoundingMode{:Down}) = Cuint(4)
rounding_flag(::RoundingMode{:Up}) = Cuint(8)
rounding_flag(::RoundingMode{:ToZero}) = Cuint(12)
rounding_flag(mode) =
    throw(ArgumentError("rounding must be RoundNearest, RoundDown, RoundUp or RoundToZero, not $mode"))

tail_flags(upper::Bool, log::Bool) = upper * UPPER | log * LOG

# The status is the thread's, so nothing that may yield can come between a call and this.
function check_status(arguments)
    status = ccall(C.status[], Cint, ())
    status == 0 || report(status, arguments, last_message())
    return nothing
end

last_message() = unsafe_string(ccall(C.message[], Cstring, ()))

@noinline function report(status, arguments, message)
    # The logarithm is there for those who need a result below the range.
    status == WARNING_UNDERFLOW && return
    status == ERROR_INTERNAL && error(message)
    status >= FIRST_ERROR && throw(DomainError(arguments, message))
    @warn message
end

# A ccall must spell out its types, so each number of arguments has a method generated for it.
@generated function call_double(routine, flags, arguments::NTuple{N,Float64}) where {N}
    types, values = fill(:Cdouble, N), [:(arguments[$i]) for i in 1:N]
    return :(ccall(routine[], Cdouble, ($(types...), Cuint), $(values...), flags))
end

@generated function call_text(routine, flags, arguments::NTuple{N,String}, places, out) where {N}
    types, values = fill(:Cstring, N), [:(arguments[$i]) for i in 1:N]
    return :(ccall(
        routine[], Cint, ($(types...), Cuint, Cint, Ptr{UInt8}, Csize_t), $(values...), flags, places, out, length(out),
    ))
end

const NO_DOUBLE = "an argument is not exactly a Float64; pass `digits`, or convert it to accept the rounding"

is_double(x::Real) = Float64(x) == x || isnan(x)
is_double(::AbstractString) = false

function double_result(routine, flags, arguments)
    all(is_double, arguments) || throw(DomainError(arguments, NO_DOUBLE))
    result = call_double(routine, flags, map(Float64, arguments))
    check_status(arguments)
    return result
end

exact_text(x::AbstractString) = String(x)
exact_text(x::Integer) = string(BigInt(x))
exact_text(x::Rational) = isfinite(x) ? "$(BigInt(numerator(x)))/$(BigInt(denominator(x)))" : string(Float64(x))
exact_text(x::Real) = throw(DomainError(x, "an argument has no exact form; convert it to Float64 or BigFloat"))

function exact_text(x::AbstractFloat)
    isfinite(x) || return string(Float64(x))
    # Unlike frexp and ldexp, this does not round to the current precision.
    significand, exponent, _ = Base.decompose(x)
    return string(x < 0 ? "-0x" : "0x", string(abs(significand); base=16), "p", exponent)
end

# `places` counts digits or bits, as the routine does.
function text_result(routine, flags, arguments, places)
    out = Vector{UInt8}(undef, clamp(places, 0, MAX_DIGITS) + 32)
    call_text(routine, flags, map(exact_text, arguments), clamp(places, typemin(Cint), typemax(Cint)), out)
    check_status(arguments)
    return String(out[1:findfirst(iszero, out)-1])
end

big_result(routine, flags, arguments, bits) = BigFloat(text_result(routine, flags, arguments, bits); precision=bits)

# A Float64 result for arguments that are not Float64s, such as 1//3. The true value lies strictly between two
# neighbours of 65 bits, or equals both. The odd one is no double and no tie, so it rounds as the true value does.
# Nothing here computes with BigFloats, whose precision is a global setting.
function narrowed_result(routine, flags, arguments, rounding)
    down, up = (text_result(routine, flags | rounding_flag(mode), arguments, 65) for mode in (RoundDown, RoundUp))
    # After an underflow neither is odd, and the one that is not zero serves.
    odd = occursin(r"[13579bdf]p", down) || occursin("0x0", up) ? down : up
    return Float64(BigFloat(odd; precision=65), rounding)
end
