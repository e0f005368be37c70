// Results in double precision, beside R, Boost and GSL.
#include <algorithm>

#include "libraries.hpp"

namespace {

const char* const families[] = {"everyday", "statistics", "small", "large", "skewed", "tails"};

std::vector<Result> race_libraries(const Library& ours, const std::vector<Library>& peers, const Arguments& arguments) {
    std::vector<Entrant> entrants = {ours.on(arguments)};
    for (const Library& peer : peers) entrants.push_back(screened(peer.on(arguments), arguments.calls));
    return race(entrants, arguments.calls, 1.5);
}

Table time_families(const Section& section, const std::string& work, const Library& ours,
                    const std::vector<Library>& peers) {
    Cells headings = {"Family", ours.name};
    std::string peer_names;
    for (const Library& peer : peers) {
        headings.push_back(peer.name);
        peer_names += (peer_names.empty() ? "" : ", ") + std::string(peer.name);
    }
    headings.push_back("Ratio");

    Table table(headings);
    double product = 1, worst = 0;
    for (const std::string family : families) {
        if (!section.wants(family)) continue;
        const auto results = race_libraries(ours, peers, section.load(work + "-" + family));
        table.review(family, results);
        const double ratio = ratio_to_fastest(results);
        Cells row = times_row(family, results);
        row.push_back(figure(ratio));
        table.add(row);
        product *= ratio;
        worst = std::max(worst, ratio);
    }
    if (section.rows.empty()) {
        const std::string name = ours.name;
        section.summarize(name + ", geometric mean of the families", peer_names,
                      std::pow(product, 1.0 / std::size(families)));
        section.summarize(name + ", worst family", peer_names, worst);
    }
    return table;
}

// Here one call of the race is a block of elements, and its answer is the last of them.
std::vector<Result> race_arrays(const Arguments& arguments, ptrdiff_t shape_step, size_t block) {
    std::vector<double> p, q, x, out(block);
    for (size_t i = 0; i < arguments.calls; ++i) {
        p.push_back(arguments[i][0]);
        q.push_back(arguments[i][1]);
        x.push_back(arguments[i][2]);
    }
    std::vector<Entrant> entrants = {{"ibeta_cdf_array", [&](size_t call) {
                                          const size_t first = call * block;
                                          const int status = ibeta_cdf_array(block, &p[first], shape_step, &q[first],
                                                                             shape_step, &x[first], 1, 0, out.data());
                                          return status == 0 ? out.back() : NAN;
                                      }}};
    const size_t calls = arguments.calls / block;
    for (const Library& peer : {r_cdf, boost_cdf, gsl_cdf}) {
        const auto loop = [&, function = peer.function](size_t call) {
            for (size_t i = 0, at = call * block; i < block; ++i, ++at) out[i] = function(p[at], q[at], x[at]);
            return out.back();
        };
        entrants.push_back(screened({peer.name, loop}, calls));
    }
    return race(entrants, calls, 2);
}

}  // namespace

Table time_cdf(const Section& section) {
    return time_families(section, "cdf", ibeta1, {r_cdf, boost_cdf, gsl_cdf});
}

Table time_loops(const Section& section) {
    Table table({"Shapes", "IBETA1", "R", "Boost", "GSL", "Ratio"});
    for (const std::string length : {"fixed", "1024", "128", "16"}) {
        if (!section.wants(length)) continue;
        const bool fixed = length == "fixed";
        const std::string label = fixed ? "p = 12.3, q = 45.6" : "new after " + length + " calls";
        const Arguments arguments = section.load(fixed ? "cdf-fixed" : "cdf-runs-" + length);
        const auto results = race_libraries(ibeta1, {r_cdf, boost_cdf, gsl_cdf}, arguments);
        table.review(label, results);
        Cells row = times_row(label, results);
        row.push_back(figure(ratio_to_fastest(results)));
        table.add(row);
        if (fixed) section.summarize("IBETA1 in a loop over x, " + label, "R, Boost, GSL", ratio_to_fastest(results));
    }
    return table;
}

Table time_quantile(const Section& section) {
    return time_families(section, "quantile", pbeta_inverse, {r_quantile, boost_quantile});
}

Table time_arrays(const Section& section) {
    constexpr size_t block = 4096;
    Table table({"Arguments", "ibeta_cdf_array", "R", "Boost", "GSL"});
    for (const std::string family : {"everyday", "statistics", "fixed"}) {
        if (!section.wants(family)) continue;
        const bool fixed = family == "fixed";
        const std::string label = fixed ? "p = 12.3, q = 45.6" : family;
        const auto results = race_arrays(section.load("cdf-" + family), fixed ? 0 : 1, block);
        table.review(label, results);
        table.add(times_row(label, results, block));
        section.summarize("ibeta_cdf_array, " + label, "R, Boost, GSL", ratio_to_fastest(results));
    }
    return table;
}
