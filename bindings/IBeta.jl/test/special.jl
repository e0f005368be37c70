# IBeta.Special, against exact arithmetic.

const Special = IBeta.Special

# The nearest T to a fraction, by comparing it with neighbours. A tie goes to the even one.
function nearest(T, fraction)
    guess = T(Float64(fraction))
    candidates = [prevfloat(guess), guess, nextfloat(guess)]
    keys = [(abs(whole(each) - fraction), last(bitstring(each))) for each in candidates]
    return candidates[argmin(keys)]
end

whole(x) = BigInt(ldexp(BigFloat(x), 1074)) // big(2)^1074

@testset "rounded once to $T" for T in (Float16, Float32, Float64)
    xs = T.(exp.(-range(0.01, 11; length=150)))
    expected = [(nearest(T, polynomial(whole(x))), nearest(T, 1 - polynomial(whole(x)))) for x in xs]
    @test map(x -> Special.beta_inc(2, 3, x), xs) == expected
    @test Special.beta_inc.(2, 3, xs) == expected
    @test Special.beta_inc.(2, 3, xs) isa Vector{Tuple{T,T}}
    @test first.(Special.beta_inc_inv.(2, 1, xs)) == sqrt.(xs)
    @test @inferred(Special.beta_inc(2, 3, T(0.5), T(0.5))) === (T(0.6875), T(0.3125))
    @test @inferred(Special.beta_inc_inv(2, 3, T(0.6875), T(0.3125))) === (T(0.5), T(0.5))
    @test Special.beta_inc(2, 3, T(NaN)) === Special.beta_inc_inv(T(NaN), 3, 1, 0) === (T(NaN), T(NaN))
    @test isequal(Special.beta_inc.(1, 1, T[NaN, 1]), [(NaN, NaN), (1, 0)])
end

@testset "where the nearest Float64 or Float32 is a tie" begin
    # I_x(1,3) = 3x - 3x^2 + x^3. Here 3x is a tie between Float32s, and the rest is too small for a Float64.
    xs = Float32.((2^23 .+ (1:2:40)) .* 2.0^-100)
    expected = [nearest(Float32, 1 - (1 - whole(x))^3) for x in xs]
    @test Float32.(IBeta.cdf.(1, 3, xs)) != expected
    @test first.(Special.beta_inc.(1, 3, xs)) == [Special.beta_inc(1, 3, x)[1] for x in xs] == expected
    @test Special.beta_inc(Float16(1), 1, 1 // 2 + 1 // 2^12 + 1 // 2^40)[1] === nextfloat(Float16(0.5))
    @test Special.beta_inc(Float16(1), 1, 1 // 2 + 1 // 2^12)[1] === Float16(0.5)
end

@testset "four arguments" begin
    @test Special.beta_inc(1, 1, 1.0, 1e-30) === (1.0, 1e-30)
    @test Special.beta_inc(1, 2, 1.0, 2.0^-100) === (1.0, 2.0^-200)
    @test Special.beta_inc(2, 1, 2.0^-100, 1.0) === (2.0^-200, 1.0)
    @test Special.beta_inc_inv(1, 2, 1.0, 2.0^-200) === (1.0, 2.0^-100)
    @test Special.beta_inc_inv(2, 1, 2.0^-200, 1.0) === (2.0^-100, 1.0)
end

@testset "other types" begin
    @test Special.beta_inc(2, 3, 1) === (1.0, 0.0)
    @test Special.beta_inc(2, 3, 1 // 3) === (11 / 27, 16 / 27)
    @test Special.beta_inc(π, 1, 0.5) === Special.beta_inc(Float64(π), 1, 0.5)
    @test Special.beta_inc(2, 3, big(1) // 3) == (big(11) / 27, big(16) / 27)
    @test Special.beta_inc(2, 3, 0.5, big"0.5") isa Tuple{BigFloat,BigFloat}
    @test Special.beta_inc_inv(2, 1, 0.25, big"0.75") isa Tuple{BigFloat,BigFloat}
end

@testset "bad input to $f" for f in (Special.beta_inc, Special.beta_inc_inv)
    for arguments in ((-1, 2, 0.5), (0, 0, 0.5), (1, 2, 1.5), (1, 2, 1.5, -0.5), (-1, 2, NaN), (NaN, 2, 1.5))
        @test_throws DomainError f(arguments...)
    end
end
@test_throws DomainError Special.beta_inc(1, 2, 0.5, 0.6)
