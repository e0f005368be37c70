@testset "bad input to $f as $T" for f in (beta_inc, beta_inc_inv), T in (Float64, BigFloat)
    for arguments in ((-1, 2, 0.5), (1, -2, 0.5), (1, 2, 1.5), (1, 2, -0.5), (NaN, 2, 0.5), (1, 2, NaN), (0, 0, 0.5))
        @test_throws DomainError f(T.(arguments)...)
    end
    @test f(T(1), T(1), T(0.25)) == (0.25, 0.75)
end

@testset "other bad input" begin
    @test occursin("1.5", thrown(() -> beta_inc(1, 2, 1.5)).msg)
    @test_throws DomainError beta_inc(π, 2, 0.5)
    @test_throws DomainError setprecision(() -> beta_inc(big(2), 3, 0.3), BigFloat, 10^8)
    @test_throws DomainError student_cdf(-1, 0)
    @test_throws DomainError binomial_cdf(10, 1 // 3, 2)
    @test_throws DomainError student_cdf("2", 0.5)
    @test_throws DomainError student_cdf(2, 0.5; digits=0)
    @test_throws DomainError student_cdf(2, 0.5; digits=big(10)^30)
    @test occursin("comma", thrown(() -> student_cdf(2, "0,5"; digits=5)).msg)
    @test_throws MethodError student_pdf(2, 0.5; upper=true)
    @test_throws ArgumentError beta_inc(2, 3, 0.5; rounding=RoundNearestTiesAway)
end

@testset "a library that cannot be used is named" begin
    for file in (joinpath(@__DIR__, "no such library"), Base.libm_name)
        problem = withenv(() -> thrown(IBeta.__init__), "IBETA_LIBRARY" => file)
        @test problem isa ErrorException && occursin(file, problem.msg)
    end
end
