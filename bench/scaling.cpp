// Costs that must not grow: with the parameters, with an array's length, or on the hardest arguments.
#include <algorithm>
#include <charconv>
#include <queue>
#include <stdexcept>

#include "libraries.hpp"

namespace {

// The same calls with the fourth column, a probability, in place of x.
Arguments with_probability(Arguments arguments) {
    for (size_t i = 0; i < arguments.calls; ++i) arguments.values[i * arguments.width + 2] = arguments[i][3];
    return arguments;
}

double time_once(const Entrant& entrant, size_t call) {
    const double start = cpu_seconds();
    if (std::isnan(entrant.call(call))) throw std::runtime_error(entrant.name + " fails: " + ibeta_message());
    return cpu_seconds() - start;
}

// The time and number of the slowest call. Noise only adds time, so the leader is timed again until one keeps its lead.
std::pair<double, size_t> slowest_call(const Entrant& entrant, size_t calls) {
    std::priority_queue<std::pair<double, size_t>> times;
    for (size_t i = 0; i < calls; ++i) times.emplace(time_once(entrant, i), i);
    for (std::vector<bool> confirmed(calls); !confirmed[times.top().second];) {
        auto [time, call] = times.top();
        times.pop();
        for (int repeat = 0; repeat < 3; ++repeat) time = std::min(time, time_once(entrant, call));
        confirmed[call] = true;
        times.emplace(time, call);
    }
    return times.top();
}

std::string shortest(double value) {
    char text[32];
    return {text, std::to_chars(text, text + sizeof text, value).ptr};
}

}  // namespace

Table time_large_parameters(const Section& section) {
    Table table({"p", "IBETA1, q = p", "IBETA1, q = 3p", "PBETA, q = p", "PBETA, q = 3p", "IBETA2, 70 digits, q = 3p",
                 "R's pbeta, q = 3p"});
    for (const std::string scale : {"1e3", "1e6", "1e9", "1e12", "1e18", "1e24", "1e30", "1e100", "1e200", "1e300"}) {
        if (!section.wants(scale)) continue;
        const Arguments equal = section.load("equal-" + scale), unequal = section.load("unequal-" + scale);
        const Arguments equal_inverse = with_probability(equal), unequal_inverse = with_probability(unequal);
        auto results = race({ibeta1.on(equal), ibeta1.on(unequal), pbeta_inverse.on(equal_inverse),
                             pbeta_inverse.on(unequal_inverse), screened(r_cdf.on(unequal), unequal.calls)},
                            equal.calls, 0.4);
        results.insert(results.end() - 1, race({ibeta2_70_digits.on(unequal)}, 128, 0.2).front());
        for (size_t i = 0; i + 1 < results.size(); ++i) table.review(scale, {results[i]});
        table.review(scale, {results[1], results.back()});
        table.add(times_row(scale, results));
    }
    return table;
}

Table time_long_arrays(const Section& section) {
    constexpr size_t longest = 10'000'000;
    Table table({"Arguments", "n = 1e5", "n = 1e6", "n = 1e7"});
    for (const std::string family : {"everyday", "fixed"}) {
        if (!section.wants(family)) continue;
        const Arguments arguments = section.load("cdf-" + family);
        std::vector<double> p(longest), q(longest), x(longest), out(longest);
        for (size_t i = 0; i < longest; ++i) {
            const double* row = arguments[i % arguments.calls];
            p[i] = row[0], q[i] = row[1], x[i] = row[2];
        }
        const ptrdiff_t step = family == "fixed" ? 0 : 1;
        std::vector<Entrant> entrants;
        for (const size_t n : {longest / 100, longest / 10, longest}) {
            // Every length is timed over as many elements, so none gains by being short enough to dodge noise.
            const auto repeated = [&, n](size_t) -> double {
                for (size_t done = 0; done < longest; done += n)
                    if (ibeta_cdf_array(n, p.data(), step, q.data(), step, x.data(), 1, 0, out.data()) != 0) return NAN;
                return out[0];
            };
            entrants.push_back({"ibeta_cdf_array", repeated});
        }
        const auto results = race(entrants, 1, 0);
        for (const Result& result : results) table.review(family, {result});
        table.add(times_row(step == 0 ? "p = 12.3, q = 45.6" : family, results, longest));
    }
    return table;
}

Table time_slowest(const Section& section) {
    const Arguments everyday = section.load("cdf-everyday"), rows = section.load("vectors");
    const Arguments inverse = with_probability(rows);
    const double unit = race({r_cdf.on(everyday)}, everyday.calls, 0.5).front().seconds;

    struct Work {
        std::string key, label;
        const Library& library;
        const Arguments& arguments;
    };
    const Work works[] = {{"ibeta1", "IBETA1", ibeta1, rows},
                          {"pbeta", "PBETA of the row's x", pbeta_inverse, rows},
                          {"pbeta", "PBETA of the row's lower tail", pbeta_inverse, inverse},
                          {"ibeta2", "IBETA2, 70 digits", ibeta2_70_digits, rows}};
    Table table({"Routine", "Slowest call", "Ratio", "Its arguments"});
    double worst = 0;
    for (const Work& work : works) {
        if (!section.wants(work.key)) continue;
        const auto [time, call] = slowest_call(work.library.on(work.arguments), rows.calls);
        const double* row = work.arguments[call];
        table.add({work.label, duration(time), figure(time / unit),
                   shortest(row[0]) + ", " + shortest(row[1]) + ", " + shortest(row[2])});
        worst = std::max(worst, time / unit);
    }
    if (section.rows.empty()) section.summarize("Slowest call on a row of cdf.tsv", "R on everyday", worst);
    return table;
}
