# I_x(2,1) is x^2, which these make exact.
const X = collect(1:1200) ./ 2048

@testset "array calls" begin
    out = similar(X)
    @test IBeta.cdf!(out, 2, 1, X) === out
    @test out == X .^ 2
    @test IBeta.quantile!(out, 2, 1, out) == X
    @test IBeta.cdf!(zeros(1200, 2), [1 2], 1, Float32.(X); upper=true) == 1 .- [X X .^ 2]
    @test IBeta.cdf!(zeros(2), 2, 1, 0.5) == [0.25, 0.25]
    @test IBeta.cdf!(Float64[], 2, 1, Float64[]) == []

    x = copy(X)
    IBeta.cdf!(view(x, 1200:-1:1), 2, 1, x)
    @test x == reverse(X .^ 2)

    problem = thrown(() -> IBeta.cdf!(view(out, 1:3), 2, 1, [0.5, 1.5, 0.25]))
    @test problem isa DomainError && occursin("at index 2, x = 1.5", problem.msg)
    @test isequal(out[1:3], [0.25, NaN, 0.0625])
    @test_throws DimensionMismatch IBeta.cdf!(zeros(3), 2, 1, X)
    @test_throws DomainError IBeta.cdf!(zeros(1), 2, 1, [1 // 3])
end

@testset "broadcasts" begin
    # Only the array call gives its results before the broadcast is materialized.
    @test Base.broadcasted(IBeta.cdf, 2, 1, X) == X .^ 2
    @test Base.Broadcast.broadcasted_kwsyntax(IBeta.cdf, 2, 1, X; upper=true) == 1 .- X .^ 2
    @test Base.broadcasted(beta_inc, 2, 1, X) == tuple.(X .^ 2, 1 .- X .^ 2)

    @test beta_inc_inv.(2, 1, 1 .- X .^ 2; upper=true) == tuple.(X, 1 .- X)
    @test 2 .* IBeta.cdf.([1 2], 1, abs.(.-X)) == 2 .* [X X .^ 2]
    @test binomial_cdf.(3, 0.5, 0:3) == [0.125, 0.5, 0.875, 1]
    @test student_cdf.(2, view([0.5, 9, 0.5], 1:2:3); upper=true, rounding=RoundUp) == fill(nextfloat(1 / 3), 2)
    @test student_cdf.(2, 0.5) === 2 / 3
    @test student_cdf.(2, (0, 0.5)) === (0.5, 2 / 3)
    @test student_cdf.(2, Float64[]) isa Vector{Float64}
    @test (zeros(2) .= student_cdf.(2, 0.5)) == [2 / 3, 2 / 3]
    @test @inferred((x -> student_cdf.(2, x))([0.5])) == [2 / 3]

    calls = 0
    next_shape() = calls += 1
    @test IBeta.cdf.(next_shape.(), 1, [0.5, 0.5]) == [0.5, 0.25]
end

@testset "broadcasts that the array call cannot serve" begin
    @test beta_inc.(2, 3, [1 // 3]) == [(11 / 27, 16 / 27)]
    @test beta_inc.(2, 3, [big"0.5"]) isa Vector{Tuple{BigFloat,BigFloat}}
    @test beta_inc.([2^60 + 1], 2^60, 0.5)[1][1] < 0.5
    @test student_cdf.(2, Any[0.5]) == [2 / 3]
    @test thrown(() -> student_cdf.([2, -1], 0.5)).val == (-1, 0.5)
    @test_throws DimensionMismatch student_cdf.([1, 2], X)
end
