const DISTRIBUTIONS = (
    (:student_cdf, (:df, :t), "``P(T ≤ t)`` for Student's t with `df` degrees of freedom."),
    (:student_quantile, (:df, :prob), "The `t` at which [`student_cdf`](@ref) is `prob`."),
    (:f_cdf, (:df1, :df2, :f), "``P(F ≤ f)`` for the F distribution with `df1` and `df2` degrees of freedom."),
    (:f_quantile, (:df1, :df2, :prob), "The `f` at which [`f_cdf`](@ref) is `prob`."),
    (:binomial_cdf, (:n, :prob, :k), "The probability of at most `k` successes in `n` trials."),
    (:negative_binomial_cdf, (:size, :prob, :k), "The probability of at most `k` failures before `size` successes."),
)

for (name, arguments, summary) in DISTRIBUTIONS
    documentation = """
        $name($(join(arguments, ", ")); upper=false, log=false, rounding=RoundNearest) -> Float64

    $summary

    The result is correctly rounded. `upper=true` means the other tail, and `log=true` the probability's
    natural logarithm. Bad input, or an argument that is not exactly a `Float64`, throws a `DomainError`.
    """
    typed = [:($argument::Real) for argument in arguments]
    @eval @doc $documentation function $name(
        $(typed...); upper::Bool=false, log::Bool=false, rounding::RoundingMode=RoundNearest,
    )
        return double_result(C.$name, tail_flags(upper, log) | rounding_flag(rounding), ($(arguments...),))
    end
end
