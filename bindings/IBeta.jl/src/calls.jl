# Flags, statuses and numbers, between Julia's forms and the library's. The constants are ibeta.h's.

const UPPER = Cuint(1)
const LOG = Cuint(2)
const WARNING_UNDERFLOW = 1
const FIRST_ERROR = 10
const ERROR_INTERNAL = 19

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
    status == 0 || report(status, arguments)
    return nothing
end

@noinline function report(status, arguments)
    # The logarithm is there for those who need a result below the range.
    status == WARNING_UNDERFLOW && return
    message = unsafe_string(ccall(C.message[], Cstring, ()))
    status == ERROR_INTERNAL && error(message)
    status >= FIRST_ERROR && throw(DomainError(arguments, message))
    @warn message
end

call_double(routine, flags, a, b) = ccall(routine[], Cdouble, (Cdouble, Cdouble, Cuint), a, b, flags)
call_double(routine, flags, a, b, c) = ccall(routine[], Cdouble, (Cdouble, Cdouble, Cdouble, Cuint), a, b, c, flags)

is_double(x::Real) = Float64(x) == x || isnan(x)

function double_result(routine, flags, arguments)
    all(is_double, arguments) ||
        throw(DomainError(arguments, "an argument is not exactly a Float64; convert it to accept the rounding"))
    result = call_double(routine, flags, map(Float64, arguments)...)
    check_status(arguments)
    return result
end

exact_text(x::Integer) = string(BigInt(x))
exact_text(x::Rational) = isfinite(x) ? "$(BigInt(numerator(x)))/$(BigInt(denominator(x)))" : string(Float64(x))
exact_text(x::Real) = throw(DomainError(x, "an argument has no exact form; convert it to Float64 or BigFloat"))

function exact_text(x::AbstractFloat)
    isfinite(x) || return string(Float64(x))
    # Unlike frexp and ldexp, this does not round to the current precision.
    significand, exponent, _ = Base.decompose(x)
    return string(x < 0 ? "-0x" : "0x", string(abs(significand); base=16), "p", exponent)
end

function big_result(routine, flags, arguments, bits)
    p, q, x = map(exact_text, arguments)
    out = Vector{UInt8}(undef, bits ÷ 4 + 32)
    ccall(
        routine[], Cint, (Cstring, Cstring, Cstring, Cuint, Cint, Ptr{UInt8}, Csize_t),
        p, q, x, flags, min(bits, typemax(Cint)), out, length(out),
    )
    check_status(arguments)
    return BigFloat(String(out[1:findfirst(iszero, out)-1]); precision=bits)
end

# A Float64 result for arguments that are not Float64s, such as 1//3. The true value lies strictly between
# two neighbours of 64 bits, or equals both. No double or tie lies strictly between, so their mean rounds alike.
function narrowed_result(routine, flags, arguments, rounding)
    down = big_result(routine, flags | rounding_flag(RoundDown), arguments, 64)
    up = big_result(routine, flags | rounding_flag(RoundUp), arguments, 64)
    return Float64(setprecision(() -> (down + up) / 2, BigFloat, 66), rounding)
end
