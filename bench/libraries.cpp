#include "libraries.hpp"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_errno.h>
#include <gsl/gsl_version.h>

#include <boost/math/special_functions/beta.hpp>
#include <boost/version.hpp>
#include <cstdlib>
#include <fstream>

#include "flint.hpp"
#include "rmath.hpp"

namespace {

using Fast = boost::math::policies::policy<boost::math::policies::promote_double<false>>;

// GSL's own handler aborts.
[[maybe_unused]] const auto gsl_default_handler = gsl_set_error_handler_off();

double call_ibeta1(double p, double q, double x) {
    const int32_t digits = 16;
    double answer;
    ibeta1_(&p, &q, &x, &digits, &answer);
    return answer;
}

double call_pbeta(double p, double q, double prob) {
    double point = NAN;
    int32_t error;
    pbeta_(&p, &q, &prob, &point, &error);
    return point;
}

double call_ibeta2(double p, double q, double x) {
    constexpr int32_t digits = 70, size = digits / 4 + 3;
    static std::vector<int32_t> words(size);
    ibeta2_(&p, &q, &x, &digits, &size, words.data());
    return leading_value(words);
}

std::string processor() {
    std::ifstream file("/proc/cpuinfo");
    std::string name = "An unknown processor", vectors;
    for (std::string line; std::getline(file, line) && !line.empty();) {
        if (line.rfind("model name", 0) == 0) name = line.substr(line.find(':') + 2);
        if (line.find(" avx2") != line.npos) vectors = " with AVX2";
        if (line.find(" avx512f") != line.npos) vectors = " with AVX-512";
    }
    return name + vectors;
}

}  // namespace

const Library ibeta1 = {"IBETA1", call_ibeta1};
const Library pbeta_inverse = {"PBETA", call_pbeta};
const Library ibeta2_70_digits = {"IBETA2, 70 digits", call_ibeta2};
const Library r_cdf = {"R", [](double p, double q, double x) { return pbeta(x, p, q, 1, 0); }};
const Library r_quantile = {"R", [](double p, double q, double prob) { return qbeta(prob, p, q, 1, 0); }};
const Library boost_cdf = {"Boost", [](double p, double q, double x) { return boost::math::ibeta(p, q, x, Fast()); }};
const Library boost_quantile = {
    "Boost", [](double p, double q, double prob) { return boost::math::ibeta_inv(p, q, prob, Fast()); }};
const Library gsl_cdf = {"GSL", [](double p, double q, double x) { return gsl_cdf_beta_P(x, p, q); }};

double leading_value(const std::vector<int32_t>& words) {
    if (words[0] < 0) return NAN;
    const double digits = words[2] + 1e-4 * words[3] + 1e-8 * words[4] + 1e-12 * words[5];
    return digits * std::pow(1e4, words[1] - 1.0);
}

std::string describe_machine() {
    const char* kernel = std::getenv("IBETA_KERNEL");
    return processor() + ", one thread" + (kernel && *kernel ? ", `IBETA_KERNEL=" + std::string(kernel) + "`" : "") + ". ibeta " + ibeta_version() + ", R " R_VERSION_STRING ", Boost " +
           std::to_string(BOOST_VERSION / 100000) + "." + std::to_string(BOOST_VERSION / 100 % 1000) + ", GSL " +
           gsl_version + ", MPFR " + mpfr_get_version() + ", FLINT " + flint_version + ".\n";
}
