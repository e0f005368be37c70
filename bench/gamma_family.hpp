// Each function of the gamma family as this library, Arb and MPFR spell it.
#pragma once

#include <cstddef>
#include <vector>

#include "flint.hpp"

struct GammaFunction {
    const char* name;
    int (*ibeta)(const char* const* texts, int digits, char* out, size_t size);
    // `balls` holds the arguments and `numbers` the same as doubles; out[1] to out[5] are scratch.
    void (*arb)(arb_ptr out, arb_srcptr balls, const double* numbers, long prec);
    // Null where MPFR lacks the function. It may overwrite the arguments.
    void (*mpfr)(mpfr_ptr out, mpfr_ptr a, mpfr_ptr b);
};

extern const std::vector<GammaFunction> gamma_family;
