// Each distribution's functions in this library, in R and in Boost.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

// The arguments are in this library's order.
using Scalar = double (*)(const double* arguments, bool upper);

struct LawFunction {
    std::string name;
    Scalar ours, r, boost;
    int (*array)(size_t count, const double* const* columns, double* out);
};

struct Law {
    std::string name;
    // The density, the tail and the quantile.
    LawFunction functions[3];
};

extern const std::vector<Law> central_laws;
// Those with an infinite parameter.
extern const std::vector<Law> limit_laws;
extern const std::vector<Law> noncentral_laws;
extern const std::vector<LawFunction> logarithms;
