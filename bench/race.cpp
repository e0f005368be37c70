#include "race.hpp"

#include <algorithm>
#include <cmath>
#include <ctime>
#include <numeric>

namespace {

constexpr size_t slice_count = 32;
constexpr int least_rounds = 3;

double time_slice(const Entrant& entrant, size_t first, size_t end, std::vector<double>& answers) {
    const bool all = entrant.skipped.empty();
    const double start = cpu_seconds();
    for (size_t i = first; i < end; ++i)
        if (all || !entrant.skipped[i]) answers[i] = entrant.call(i);
    return cpu_seconds() - start;
}

}  // namespace

double cpu_seconds() {
    timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return static_cast<double>(now.tv_sec) + 1e-9 * static_cast<double>(now.tv_nsec);
}

std::vector<Result> race(const std::vector<Entrant>& entrants, size_t calls, double budget) {
    const size_t slices = std::min(calls, slice_count);
    std::vector<Result> results;
    for (const Entrant& entrant : entrants)
        results.push_back({entrant.name, NAN, std::vector<double>(calls, NAN), entrant.faults});
    std::vector<std::vector<double>> least(entrants.size(), std::vector<double>(slices, INFINITY));

    const double deadline = cpu_seconds() + budget;
    for (int round = 0; round < least_rounds || cpu_seconds() < deadline; ++round)
        for (size_t slice = 0; slice < slices; ++slice)
            for (size_t e = 0; e < entrants.size(); ++e) {
                const size_t first = slice * calls / slices, end = (slice + 1) * calls / slices;
                least[e][slice] = std::min(least[e][slice], time_slice(entrants[e], first, end, results[e].answers));
            }

    for (size_t e = 0; e < entrants.size(); ++e) {
        const std::vector<bool>& skipped = entrants[e].skipped;
        const size_t made = calls - static_cast<size_t>(std::count(skipped.begin(), skipped.end(), true));
        if (made > 0) results[e].seconds = std::accumulate(least[e].begin(), least[e].end(), 0.0) / made;
    }
    return results;
}
