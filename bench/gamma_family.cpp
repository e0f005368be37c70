#include "gamma_family.hpp"

#include "ibeta.h"

namespace {

template <auto function, size_t... argument>
int ours(const char* const* texts [[maybe_unused]], int digits, char* out, size_t size) {
    return function(texts[argument]..., 0, digits, out, size);
}

template <auto function>
void arb_unary(arb_ptr out, arb_srcptr x, const double*, long prec) {
    function(out, x, prec);
}

template <auto function>
void arb_incomplete_gamma(arb_ptr out, arb_srcptr in, const double*, long prec) {
    function(out, in, in + 1, 0, prec);
}

void arb_factorial(arb_ptr out, arb_srcptr x, const double*, long prec) {
    arb_add_ui(out + 1, x, 1, prec);
    arb_gamma(out, out + 1, prec);
}

// Arb has only the complex function. The imaginary parts, out[3] and out[5], stay zero.
void arb_polygamma(arb_ptr out, arb_srcptr, const double* numbers, long prec) {
    arb_set_d(out + 2, numbers[0]);
    arb_set_d(out + 4, numbers[1]);
    acb_polygamma(out, out + 2, out + 4, prec);
}

void arb_pochhammer(arb_ptr out, arb_srcptr x, const double* numbers, long prec) {
    arb_rising_ui(out, x, static_cast<unsigned long>(numbers[1]), prec);
}

void arb_beta(arb_ptr out, arb_srcptr in, const double*, long prec) {
    arb_add(out, in, in + 1, prec);
    arb_rgamma(out, out, prec);
    for (const arb_srcptr argument : {in, in + 1}) {
        arb_gamma(out + 1, argument, prec);
        arb_mul(out, out, out + 1, prec);
    }
}

void arb_choose(arb_ptr out, arb_srcptr in, const double* numbers, long prec) {
    arb_factorial(out, in, numbers, prec);
    arb_sub(out + 2, in, in + 1, prec);
    for (const arb_srcptr argument : {in + 1, arb_srcptr(out + 2)}) {
        arb_add_ui(out + 1, argument, 1, prec);
        arb_rgamma(out + 1, out + 1, prec);
        arb_mul(out, out, out + 1, prec);
    }
}

void arb_incomplete(arb_ptr out, arb_srcptr in, const double*, long prec) {
    arb_hypgeom_beta_lower(out, in, in + 1, in + 2, 0, prec);
}

void arb_bernoulli(arb_ptr out, arb_srcptr, const double* numbers, long prec) {
    arb_bernoulli_ui(out, static_cast<unsigned long>(numbers[0]), prec);
}

void arb_euler(arb_ptr out, arb_srcptr, const double*, long prec) { arb_const_euler(out, prec); }

template <auto function>
void mpfr_unary(mpfr_ptr out, mpfr_ptr x, mpfr_ptr) {
    function(out, x, MPFR_RNDN);
}

template <auto function>
void mpfr_binary(mpfr_ptr out, mpfr_ptr a, mpfr_ptr b) {
    function(out, a, b, MPFR_RNDN);
}

void mpfr_factorial(mpfr_ptr out, mpfr_ptr x, mpfr_ptr) {
    mpfr_add_ui(x, x, 1, MPFR_RNDN);
    mpfr_gamma(out, x, MPFR_RNDN);
}

void mpfr_euler(mpfr_ptr out, mpfr_ptr, mpfr_ptr) { mpfr_const_euler(out, MPFR_RNDN); }

}  // namespace

const std::vector<GammaFunction> gamma_family = {
    {"gamma", ours<ibeta_gamma_str, 0>, arb_unary<arb_gamma>, mpfr_unary<mpfr_gamma>},
    {"lngamma", ours<ibeta_lngamma_str, 0>, arb_unary<arb_lgamma>, mpfr_unary<mpfr_lngamma>},
    {"factorial", ours<ibeta_factorial_str, 0>, arb_factorial, mpfr_factorial},
    {"psi", ours<ibeta_psi_str, 0>, arb_unary<arb_digamma>, mpfr_unary<mpfr_digamma>},
    {"polygamma", ours<ibeta_polygamma_str, 0, 1>, arb_polygamma, nullptr},
    {"pochhammer", ours<ibeta_pochhammer_str, 0, 1>, arb_pochhammer, nullptr},
    {"beta", ours<ibeta_beta_str, 0, 1>, arb_beta, mpfr_binary<mpfr_beta>},
    {"choose", ours<ibeta_choose_str, 0, 1>, arb_choose, nullptr},
    {"gamma_lower", ours<ibeta_gamma_lower_str, 0, 1>, arb_incomplete_gamma<arb_hypgeom_gamma_lower>, nullptr},
    {"gamma_upper", ours<ibeta_gamma_upper_str, 0, 1>, arb_incomplete_gamma<arb_hypgeom_gamma_upper>,
     mpfr_binary<mpfr_gamma_inc>},
    {"incomplete", ours<ibeta_incomplete_str, 0, 1, 2>, arb_incomplete, nullptr},
    {"bernoulli", ours<ibeta_bernoulli_str, 0>, arb_bernoulli, nullptr},
    {"euler", ours<ibeta_euler_str>, arb_euler, mpfr_euler},
};
