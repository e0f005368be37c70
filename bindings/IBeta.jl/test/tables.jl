# The oracle's tables, bit for bit.

function table(name)
    lines = readlines(joinpath(VECTORS, name))
    @assert length(lines) > 1
    return [split(line, '\t') for line in lines[2:end]]
end

doubles(row) = parse.(Float64, row[2:end])

@testset "cdf.tsv" begin
    for row in table("cdf.tsv")
        p, q, x, lower, upper, log_lower, log_upper = doubles(row)
        @test beta_inc(p, q, x) == (lower, upper)
        @test beta_inc(p, q, x; log=true) == (log_lower, log_upper)
    end
end

@testset "quantile.tsv" begin
    for row in table("quantile.tsv")
        p, q, prob, upper, log, x = doubles(row)
        @test beta_inc_inv(p, q, prob; upper=upper == 1, log=log == 1)[1] == x
        @test beta_inc_inv(q, p, prob; upper=upper == 0, log=log == 1)[2] == x
    end
end

@testset "BigFloat at 53 bits is Float64 above the subnormals" begin
    setprecision(BigFloat, 53) do
        for row in table("cdf.tsv")[1:7:end]
            p, q, x, lower, upper = doubles(row)
            min(lower, upper) > floatmin() && @test beta_inc(big(p), q, x) == (lower, upper)
        end
        for row in table("quantile.tsv")[1:7:end]
            p, q, prob, upper, log, x = doubles(row)
            x > floatmin() && @test beta_inc_inv(p, q, big(prob); upper=upper == 1, log=log == 1)[1] == x
        end
    end
end

@testset "ibeta2.tsv rounded to 150 bits" begin
    compared = 0
    for row in table("ibeta2.tsv")
        words = parse.(Int, split(row[6]))
        length(words) >= 20 && words[1] == 1 && abs(words[2]) < 1000 || continue
        digits = foldl((number, word) -> 10000 * number + word, words[3:end]; init=big(0))
        unit = (big(10000) // 1)^(words[2] - length(words) + 2)
        setprecision(BigFloat, 150) do
            # The row decides the rounding unless a tie lies within its last place.
            low, high = rounded((digits - 1) * unit), rounded((digits + 1) * unit)
            low == high || return
            @test beta_inc(big.(parse.(Float64, row[2:4]))...)[1] == low
            compared += 1
        end
    end
    @test compared > 100
end
