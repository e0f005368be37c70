// The functions of a parameter beside this library's own tails, and the time as ncp grows.
#include <cmath>

#include "ibeta.h"
#include "section.hpp"

namespace {

using Call = double (*)(const double*);

#define CALL(name, ...) [](const double* a) { return ibeta_##name(__VA_ARGS__, 0); }

struct Comparison {
    std::string name, law;
    // A row of arguments is the tail's, and then its value.
    Call function, tail;
};

const Call beta_tail = CALL(cdf, a[0], a[1], a[2]);

const std::vector<Comparison> derivatives = {
    {"cdf_dp", "beta", CALL(cdf_dp, a[0], a[1], a[2]), beta_tail},
    {"cdf_dq", "beta", CALL(cdf_dq, a[0], a[1], a[2]), beta_tail},
    {"gamma_cdf_dshape", "gamma", CALL(gamma_cdf_dshape, a[0], a[1], a[2]), CALL(gamma_cdf, a[0], a[1], a[2])},
};

#define SOLVE_NCP(law, tail_arguments, ...)                                                           \
    {#law "_solve_ncp", #law, CALL(law##_solve_ncp, __VA_ARGS__), [](const double* a) {               \
         return ibeta_##law##_cdf tail_arguments;                                                     \
     }}

const std::vector<Comparison> solutions = {
    {"solve_p", "beta", CALL(solve_p, a[1], a[2], a[3]), beta_tail},
    {"solve_q", "beta", CALL(solve_q, a[0], a[2], a[3]), beta_tail},
    SOLVE_NCP(noncentral_beta, (a[0], a[1], a[2], a[3], 0), a[0], a[1], a[3], a[4]),
    SOLVE_NCP(noncentral_f, (a[0], a[1], a[2], a[3], 0), a[0], a[1], a[3], a[4]),
    SOLVE_NCP(noncentral_student, (a[0], a[1], a[2], 0), a[0], a[2], a[3]),
    SOLVE_NCP(noncentral_chisq, (a[0], a[1], a[2], 0), a[0], a[2], a[3]),
};

void add_comparisons(const Section& section, Table& table, const std::vector<Comparison>& comparisons,
                     const std::string& work) {
    double product = 1;
    for (const Comparison& each : comparisons) {
        if (!section.wants(each.name)) continue;
        const Arguments arguments = section.load(each.law + "-both");
        const auto entrant = [&](const std::string& name, Call call) {
            return Entrant{name, [&arguments, call](size_t i) { return call(arguments[i]); }};
        };
        const auto results = race({entrant(each.name, each.function), entrant("tail", each.tail)}, arguments.calls, 0.6);
        table.review(each.name, {results.front()});
        Cells row = times_row(each.name, results);
        row.push_back(figure(ratio_to_fastest(results)));
        table.add(row);
        product *= ratio_to_fastest(results);
    }
    if (section.rows.empty())
        section.summarize(work + ", geometric mean", "our own tail", std::pow(product, 1.0 / comparisons.size()));
}

}  // namespace

Table time_parameters(const Section& section) {
    Table table({"Function", "One call", "Our tail", "Ratio"});
    add_comparisons(section, table, derivatives, "A derivative in a shape");
    add_comparisons(section, table, solutions, "Solving for a parameter");
    return table;
}

Table time_large_ncp(const Section& section) {
    Table table({"ncp", "chi-square density", "chi-square tail", "chi-square quantile", "F tail", "t tail", "t quantile"});
    constexpr size_t calls = 16;
    for (int decades = 0; decades <= 12; decades += 2) {
        const std::string label = "1e" + std::to_string(decades);
        if (!section.wants(label)) continue;
        const double ncp = std::pow(10, decades), root = std::sqrt(ncp);
        const auto level = [](size_t i) { return (i + 0.4) / calls; };
        const auto x = [&](size_t i) { return 5 + ncp + (level(i) - 0.5) * 6 * root; };
        const auto t = [&](size_t i) { return root * (0.6 + level(i)); };
        const auto results =
            race({{"density", [&](size_t i) { return ibeta_noncentral_chisq_pdf(5, ncp, x(i), 0); }},
                  {"tail", [&](size_t i) { return ibeta_noncentral_chisq_cdf(5, ncp, x(i), 0); }},
                  {"quantile", [&](size_t i) { return ibeta_noncentral_chisq_quantile(5, ncp, level(i), 0); }},
                  {"F", [&](size_t i) { return ibeta_noncentral_f_cdf(5, 20, ncp, x(i) / 5, 0); }},
                  {"t", [&](size_t i) { return ibeta_noncentral_student_cdf(20, root, t(i), 0); }},
                  {"t", [&](size_t i) { return ibeta_noncentral_student_quantile(20, root, level(i), 0); }}},
                 calls, 0.2);
        for (const Result& result : results) table.review(label, {result});
        table.add(times_row(label, results));
    }
    return table;
}
