# The library's array calls, and broadcasts that go through them.

using Base.Broadcast: Broadcasted, DefaultArrayStyle, combine_axes

# The values for each element of an array, and their step: 1, or 0 to repeat one.
const Column = Tuple{Array{Float64},Int}

@generated function call_array(routine, flags, columns::NTuple{N,Column}, out) where {N}
    types = repeat([:(Ptr{Cdouble}), :Cptrdiff_t], N)
    values = [:(columns[$i][$j]) for i in 1:N for j in 1:2]
    return :(ccall(
        routine[], Cint, (Csize_t, $(types...), Cuint, Ptr{Cdouble}), length(out), $(values...), flags, out,
    ))
end

are_doubles(argument) = eltype(argument) <: Union{Float16,Float32,Float64} || all(is_double, argument)

function column(argument, shape)::Column
    length(argument) == 1 && return [Float64(first(argument))], 0
    argument isa Array{Float64} && size(argument) == shape && return argument, 1
    return broadcast!(Float64, Array{Float64}(undef, shape), argument), 1
end

# Gives the status. The arguments are doubles that broadcast to the shape of `out`.
fill_array!(routine, flags, arguments, out::Array{Float64}) =
    call_array(routine, flags, map(argument -> column(argument, size(out)), arguments), out)

function array_result!(routine, flags, arguments, out::AbstractArray{Float64})
    Base.Broadcast.check_broadcast_axes(axes(out), arguments...)
    all(are_doubles, arguments) || throw(DomainError(map(summary, arguments), NO_DOUBLE))
    results = out isa Array ? out : Array{Float64}(undef, size(out))
    status = fill_array!(routine, flags, arguments, results)
    # Taken at once, since the copy below may yield to another task.
    message = status == 0 ? "" : last_message()
    results === out || copyto!(out, results)
    status == 0 || report(status, map(summary, arguments), counted_from_one(message))
    return out
end

counted_from_one(message) = replace(message, r"(?<=at index )\d+" => index -> string(parse(Int, index) + 1); count=1)

# The two below give `nothing` unless all is well. The broadcast then goes element by element, and so
# throws or warns just as the function does.

function new_array(routine, flags, arguments)
    out = Array{Float64}(undef, map(length, combine_axes(arguments...)))
    return fill_array!(routine, flags, arguments, out) == 0 ? out : nothing
end

function pair_of_arrays(routine, first_call, second_call)
    firsts, seconds = new_array(routine, first_call...), new_array(routine, second_call...)
    return firsts === nothing || seconds === nothing ? nothing : map(tuple, firsts, seconds)
end

# Other arrays, such as those on a GPU or with their own axes, keep their own way of broadcasting.
const Plain = Union{Array,BitArray,UnitRange,Base.OneTo,StepRange,StepRangeLen,LinRange}
const Wrapped = Union{SubArray{<:Any,<:Any,<:Plain},Base.ReshapedArray{<:Any,<:Any,<:Plain}}
const Operand = Union{Real,Plain,Wrapped,Broadcasted{<:DefaultArrayStyle}}

is_small_real(argument) = eltype(argument) <: Union{Float16,Float32,Float64,Bool,Base.BitInteger}

# A nested call is made for each element of the result, as if the broadcast were fused.
evaluated(operand, shape) = operand
evaluated(call::Broadcasted, shape) = copy(Broadcasted{DefaultArrayStyle{length(shape)}}(call.f, call.args, shape))

# Each method takes a function's keywords, and gives the array of its results or `nothing`.
function broadcast_at_once end

function broadcast_function(f, operands, keywords)
    each = (arguments...) -> f(arguments...; keywords...)
    shape = combine_axes(operands...)
    is_plain = shape isa Tuple{Base.OneTo,Vararg{Base.OneTo}}
    is_plain && !haskey(keywords, :digits) || return Base.broadcasted(each, operands...)

    arguments = map(operand -> evaluated(operand, shape), operands)
    if all(is_small_real, arguments) && all(are_doubles, arguments)
        results = broadcast_at_once(f, arguments; keywords...)
        results === nothing || return results
    end
    return each.(arguments...)
end

# Makes `f.(...)`, with so many arguments, use `broadcast_at_once`.
macro fast_broadcast(f, arity)
    operands = [Symbol(:operand, i) for i in 1:arity]
    typed = [:($operand::Operand) for operand in operands]
    return esc(quote
        Base.broadcasted(::typeof($f), $(typed...)) = IBeta.broadcast_function($f, ($(operands...),), NamedTuple())
        Base.Broadcast.broadcasted_kwsyntax(::typeof($f), $(typed...); keywords...) =
            IBeta.broadcast_function($f, ($(operands...),), values(keywords))
    end)
end
