#include "laws.hpp"

#include <boost/math/distributions.hpp>

#include "ibeta.h"
#include "rmath.hpp"

namespace {

namespace math = boost::math;
using Fast = math::policies::policy<math::policies::promote_double<false>,
                                    math::policies::discrete_quantile<math::policies::integer_round_up>>;

}  // namespace

// The arguments of a function of N, for this library's scalar and array forms and for R.
#define OURS_2 a[0], a[1]
#define OURS_3 OURS_2, a[2]
#define OURS_4 OURS_3, a[3]
#define COLUMNS_2 a[0], 1, a[1], 1
#define COLUMNS_3 COLUMNS_2, a[2], 1
#define COLUMNS_4 COLUMNS_3, a[3], 1
#define R_2 a[1], a[0]
#define R_3 a[2], a[0], a[1]
#define R_4 a[3], a[0], a[1], a[2]

#define CALL(expression) []([[maybe_unused]] const double* a, [[maybe_unused]] bool upper) -> double { return expression; }
#define FUNCTION(name, N, r, boost)                                         \
    {#name, CALL(ibeta_##name(OURS_##N, upper)), CALL(r), CALL(boost),      \
     [](size_t count, const double* const* a, double* out) { return ibeta_##name##_array(count, COLUMNS_##N, 0, out); }}
#define EITHER_TAIL(function, N, law) \
    upper ? math::function(math::complement(law, a[N - 1])) : math::function(law, a[N - 1])
#define LAW(label, prefix, N, r, boost, ...)                                                                       \
    {label,                                                                                                        \
     {FUNCTION(prefix##pdf, N, d##r(R_##N, 0), math::pdf(BOOST(boost, __VA_ARGS__), a[N - 1])),                    \
      FUNCTION(prefix##cdf, N, p##r(R_##N, !upper, 0), (EITHER_TAIL(cdf, N, BOOST(boost, __VA_ARGS__)))),          \
      FUNCTION(prefix##quantile, N, q##r(R_##N, !upper, 0), (EITHER_TAIL(quantile, N, BOOST(boost, __VA_ARGS__))))}}
#define BOOST(law, ...) (math::law##_distribution<double, Fast>(__VA_ARGS__))

const std::vector<Law> central_laws = {
    LAW("beta", , 3, beta, beta, a[0], a[1]),
    LAW("student", student_, 2, t, students_t, a[0]),
    LAW("f", f_, 3, f, fisher_f, a[0], a[1]),
    LAW("binomial", binomial_, 3, binom, binomial, a[0], a[1]),
    LAW("negative_binomial", negative_binomial_, 3, nbinom, negative_binomial, a[0], a[1]),
    LAW("negative_binomial_mean", negative_binomial_mean_, 3, nbinom_mu, negative_binomial, a[0], a[0] / (a[0] + a[1])),
    LAW("gamma", gamma_, 3, gamma, gamma, a[0], a[1]),
    LAW("chisq", chisq_, 2, chisq, chi_squared, a[0]),
    LAW("poisson", poisson_, 2, pois, poisson, a[0]),
};

const std::vector<Law> limit_laws = {
    LAW("student-limit", student_, 2, t, students_t, a[0]),
    LAW("f-limit", f_, 3, f, gamma, a[0] / 2, 2 / a[0]),
    LAW("negative_binomial_mean-limit", negative_binomial_mean_, 3, nbinom_mu, poisson, a[1]),
};

const std::vector<Law> noncentral_laws = {
    LAW("noncentral_beta", noncentral_beta_, 4, nbeta, non_central_beta, a[0], a[1], a[2]),
    LAW("noncentral_f", noncentral_f_, 4, nf, non_central_f, a[0], a[1], a[2]),
    LAW("noncentral_student", noncentral_student_, 3, nt, non_central_t, a[0], a[1]),
    LAW("noncentral_chisq", noncentral_chisq_, 3, nchisq, non_central_chi_squared, a[0], a[1]),
};

const std::vector<LawFunction> logarithms = {
    FUNCTION(lnbeta, 2, lbeta(a[0], a[1]), NAN),
    FUNCTION(lnchoose, 2, lchoose(a[0], a[1]), NAN),
};
