# Defines each function of the catalogue, in the forms that it has.

# Distributions.jl and Statistics have these names.
const NOT_EXPORTED = (:pdf, :cdf, :quantile)

const FLAG_MEANINGS = Dict(
    :upper => "`upper=true` means the other tail.",
    :log => "With `log=true`, the probability or density is a natural logarithm.",
)

function documentation(row::Row)
    name, arguments = row.name, join(row.arguments, ", ")
    keywords = join(["$flag=false, " for flag in row.flags]) * "rounding=RoundNearest"
    calls = ["$name($arguments; digits, $keywords) -> String"]
    if :double in row.forms
        pushfirst!(calls, "$name($arguments; $keywords) -> Float64", "$(name)!(out, $arguments; $keywords) -> out")
    end
    return """
    $(join("    " .* calls, "\n"))

    $(replace(row.description, r"[_*]" => s"\\\0"))

    The result is correctly rounded. $(join([FLAG_MEANINGS[flag] for flag in row.flags], " "))
    With `digits`, it is text with so many digits, and the arguments may be strings or any exact numbers.
    Bad input throws a `DomainError`.
    """
end

for row in CATALOGUE
    name, arguments = row.name, row.arguments
    keywords = [Expr(:kw, :($flag::Bool), false) for flag in row.flags]
    push!(keywords, Expr(:kw, :(rounding::RoundingMode), :RoundNearest))
    flags = :(tail_flags($(:upper in row.flags && :upper), $(:log in row.flags && :log)) | rounding_flag(rounding))
    typed(type) = [:($argument::$type) for argument in arguments]
    exact, arrays = typed(Union{Real,AbstractString}), typed(Union{Real,AbstractArray{<:Real}})
    given = :(($(arguments...),))
    text, array = (:(C.$(routine_name(row, form))) for form in (:str, :array))

    if :double in row.forms
        in_place = Symbol(name, :!)
        @eval begin
            function $name($(exact...); digits::Union{Nothing,Integer}=nothing, $(keywords...))
                digits === nothing || return text_result($text, $flags, $given, digits)
                return double_result(C.$name, $flags, $given)
            end
            $in_place(out::AbstractArray{Float64}, $(arrays...); $(keywords...)) =
                array_result!($array, $flags, $given, out)
            broadcast_at_once(::typeof($name), arguments; $(keywords...)) = new_array($array, $flags, arguments)
            @fast_broadcast $name $(length(arguments))
            @doc $(documentation(row)) $in_place
        end
        name in NOT_EXPORTED || @eval export $name, $in_place
    else
        @eval $name($(exact...); digits::Integer, $(keywords...)) = text_result($text, $flags, $given, digits)
    end
    @eval @doc $(documentation(row)) $name
end
