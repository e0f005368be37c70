// One signature for each library's function of three doubles.
#pragma once

#include <cmath>
#include <cstdint>
#include <string>
#include <vector>

#include "ibeta.h"
#include "section.hpp"

struct Library {
    const char* name;
    double (*function)(double p, double q, double x);

    // Keeps a reference to the arguments.
    Entrant on(const Arguments& arguments) const {
        return {name,
                [f = function, &arguments](size_t i) { return f(arguments[i][0], arguments[i][1], arguments[i][2]); }};
    }
};

extern const Library ibeta1, pbeta_inverse, ibeta2_70_digits;
extern const Library r_cdf, boost_cdf, gsl_cdf;
extern const Library r_quantile, boost_quantile;

// An MP number's value to a dozen digits; NaN after a call that failed.
double leading_value(const std::vector<int32_t>& words);

// The processor, and the version of every library.
std::string describe_machine();
