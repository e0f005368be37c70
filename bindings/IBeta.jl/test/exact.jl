# Values from exact arithmetic, or from MPFR's correctly rounded functions.

# I_x(2,3) is a polynomial.
polynomial(x) = x^2 * (6 - 8x + 3x^2)

@testset "BigFloat at $bits bits, $mode" for bits in (2, 24, 256, 3001),
    mode in (RoundNearest, RoundDown, RoundUp, RoundToZero)

    # An argument longer than the precision is not rounded first.
    long = BigFloat("0.3"; precision=4000)
    exact = polynomial(BigInt(setprecision(() -> ldexp(long, 4002), BigFloat, 4000)) // big(2)^4002)
    setprecision(BigFloat, bits) do
        setrounding(BigFloat, mode) do
            @test beta_inc(2, 3, long) == (rounded(exact), rounded(1 - exact))
            @test precision.(beta_inc(2, 3, long)) == (bits, bits)
            @test beta_inc_inv(2, 3, big(11) // 27) == (rounded(1 // 3), rounded(2 // 3))
            @test beta_inc_inv(2, 1, long)[1] == sqrt(long)
            @test beta_inc(1, 1, long; log=true)[1] == log(long)
        end
    end
end

@testset "types and edges" begin
    @test @inferred(beta_inc(2.0, 3.0, 0.5)) === (0.6875, 0.3125)
    @test beta_inc(2, 3f0, Float16(0.5)) === (0.6875, 0.3125)
    @test @inferred(beta_inc(2, 3, big"0.5")) isa Tuple{BigFloat,BigFloat}
    @test beta_inc.(1, 1, [0, 0.25, 1]) == [(0, 1), (0.25, 0.75), (1, 0)]
    @test beta_inc(2, 3, big"0.0"; log=true) == (-Inf, 0)
    @test beta_inc(big(Inf), 3, 0.5) == (0, 1)
    @test beta_inc(big(2)^40, 1, 0.5)[1] == ldexp(big"1.0", -2^40)
    @test beta_inc_inv(2, 3, 0) === (0.0, 1.0)
    @test beta_inc_inv(1, 1, 1e-300; upper=true) === (1.0, 1e-300)
end

@testset "arguments that are no Float64s" begin
    for k in 1:49
        exact = polynomial(k // 50)
        @test beta_inc(2, 3, k // 50) === (Float64(exact), Float64(1 - exact))
    end
    @test beta_inc(1, 1, 1 // 3; rounding=RoundUp)[1] === nextfloat(1 / 3)
    @test beta_inc(1, 1, (2^53 + 1) // 2^54)[1] === 0.5
    @test beta_inc(2^60 + 1, 2^60, 0.5)[1] < 0.5
end

@testset "distributions" begin
    @test student_cdf(2, 0.5) === 2 / 3
    @test student_cdf(2, 0.5; upper=true, rounding=RoundUp) === nextfloat(1 / 3)
    @test student_quantile(1, 0.75) === 1.0
    @test f_cdf(2, 4, 1; upper=true) === 4 / 9
    @test f_quantile(2, 4, 0.75) === 2.0
    @test binomial_cdf(4, 0.25, 1) === 189 / 256
    @test binomial_cdf(1, 0.5, 0; log=true) === Float64(log(big"0.5"))
    @test negative_binomial_cdf(2, 0.25, 1) === 5 / 32
end

@testset "text" begin
    @test IBeta.cdf(2, 3, "1/3"; digits=10) == IBeta.cdf(2, big(3), 1 // 3; digits=10) == "4.074074074e-01"
    @test student_cdf("2", 0.5; digits=5, upper=true, rounding=RoundUp) == "3.3334e-01"
    @test binomial_pdf.(2, 1 // 3, 0:2; digits=2) == ["4.4e-01", "4.4e-01", "1.1e-01"]
    @test IBeta.factorial(20; digits=19) == "2.432902008176640000e+18"
    @test @inferred(student_cdf(2, 0.5)) === 2 / 3
end

@testset "a result far below the doubles, for arguments that are no Float64s" begin
    @test beta_inc(1e30, 1, 1 // 3; rounding=RoundUp) === (5e-324, 1.0)
    @test beta_inc(1e30, 1, 1 // 3; rounding=RoundDown) === (0.0, prevfloat(1.0))
    @test beta_inc(1e30, 1, 1 // 3; log=true, rounding=RoundDown)[2] === -5e-324
end

@testset "names that other packages have are not exported" begin
    @test isempty(intersect(names(IBeta), [:pdf, :cdf, :quantile, :gamma, :beta, :polygamma, :factorial]))
end
