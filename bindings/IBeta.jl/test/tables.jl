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

const OF_ANY_FUNCTION = filter(readdir(VECTORS)) do name
    startswith(readline(joinpath(VECTORS, name)), "function\targuments\tflags\tanswer")
end
@test "laws.tsv" in OF_ANY_FUNCTION

@testset "$name, in three forms" for name in OF_ANY_FUNCTION
    groups = Dict{Tuple{String,Int},Vector{Vector{Float64}}}()
    for row in table(name)
        push!(get!(groups, (row[1], parse(Int, row[3])), []), parse.(Float64, [split(row[2]); row[4]]))
    end
    for ((called, flags), rows) in groups
        f, f! = getfield(IBeta, Symbol(called)), getfield(IBeta, Symbol(called, :!))
        keywords = Dict{Symbol,Any}(flag => true for (bit, flag) in ((1, :upper), (2, :log)) if flags & bit != 0)
        flags < 4 || (keywords[:rounding] = (RoundDown, RoundUp, RoundToZero)[flags >> 2])
        columns, answers = [getindex.(rows, i) for i in 1:length(rows[1])-1], last.(rows)
        @test isequal(Float64[f(row[1:end-1]...; keywords...) for row in rows], answers)
        @test isequal(f!(similar(answers), columns...; keywords...), answers)

        # A count's quantile depends on the precision of its tail.
        flags < 4 && !any(row -> row.name == Symbol(called) && :level in row.arguments, IBeta.CATALOGUE) || continue
        @test Float64(parse(BigFloat, f(first.(columns)...; digits=40, keywords...))) == answers[1]
    end
end

@testset "gamma.tsv" begin
    for (index, row) in enumerate(table("gamma.tsv"))
        mode = index % 4 + 1
        rounding = (RoundNearest, RoundDown, RoundUp, RoundToZero)[mode]
        f = getfield(IBeta, Symbol(row[1]))
        @test f(split(row[3])...; digits=parse(Int, row[2]), rounding=rounding) == row[3+mode]
    end
end
