# The package leaves Julia's global settings alone. Only a process with threads can see a brief change.

const WATCH_THE_PRECISION = """
using IBeta
@assert Threads.nthreads() >= min(2, Sys.CPU_THREADS)
before, strays = (precision(BigFloat), rounding(BigFloat)), Threads.Atomic{Int}(0)
Threads.@threads for k in 1:6000
    values = beta_inc(2, 3, 1 // 3), IBeta.Special.beta_inc(2, 3, 1 // 3), beta_inc(2, 3, big(1) // 3)
    is_right = values[1] == values[2] == (11 / 27, 16 / 27) && precision(values[3][1]) == before[1]
    is_right && (precision(BigFloat), rounding(BigFloat)) == before || Threads.atomic_add!(strays, 1)
end
print(strays[], " ", (precision(BigFloat), rounding(BigFloat)) == before)
"""

@testset "threads leave the BigFloat precision alone" begin
    command = `$(Base.julia_cmd()) --threads=4 --project=$(Base.active_project()) -e $WATCH_THE_PRECISION`
    @test read(command, String) == "0 true"
end
