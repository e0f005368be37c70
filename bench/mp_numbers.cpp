// Operations and functions on MP arrays beside MPFR. Each library reads and writes its own kind of number.
#include <algorithm>
#include <random>

#include "arb.hpp"
#include "libraries.hpp"

namespace {

using Words = std::vector<int32_t>;

struct Operation {
    const char* name;
    int (*ibeta)(const int32_t* x, const int32_t* y, int32_t* out, int size);
    int (*mpfr)(mpfr_ptr out, mpfr_srcptr x, mpfr_srcptr y);
};

template <auto ours, auto theirs>
constexpr Operation unary(const char* name) {
    return {name, [](const int32_t* x, const int32_t*, int32_t* out, int size) { return ours(x, size, 0, out, size); },
            [](mpfr_ptr out, mpfr_srcptr x, mpfr_srcptr) { return theirs(out, x, MPFR_RNDN); }};
}

template <auto ours, auto theirs>
constexpr Operation binary(const char* name) {
    return {
        name,
        [](const int32_t* x, const int32_t* y, int32_t* out, int size) { return ours(x, size, y, size, 0, out, size); },
        [](mpfr_ptr out, mpfr_srcptr x, mpfr_srcptr y) { return theirs(out, x, y, MPFR_RNDN); }};
}

constexpr long small_integer = 17;
constexpr int32_t small_words[] = {1, 1, small_integer};

template <auto ours, auto theirs>
constexpr Operation by_integer(const char* name) {
    return {name,
            [](const int32_t* x, const int32_t*, int32_t* out, int size) {
                return ours(x, size, small_words, 3, 0, out, size);
            },
            [](mpfr_ptr out, mpfr_srcptr x, mpfr_srcptr) { return theirs(out, x, small_integer, MPFR_RNDN); }};
}

template <auto ours, auto theirs>
constexpr Operation of_order(const char* name) {
    return {name,
            [](const int32_t* x, const int32_t*, int32_t* out, int size) {
                return ours(small_words, 3, x, size, 0, out, size);
            },
            [](mpfr_ptr out, mpfr_srcptr x, mpfr_srcptr) { return theirs(out, small_integer, x, MPFR_RNDN); }};
}

const Operation operations[] = {
    binary<ibeta_mp_add, mpfr_add>("add"),
    binary<ibeta_mp_sub, mpfr_sub>("sub"),
    binary<ibeta_mp_mul, mpfr_mul>("mul"),
    binary<ibeta_mp_div, mpfr_div>("div"),
    by_integer<ibeta_mp_mul, mpfr_mul_si>("mul by 17"),
    by_integer<ibeta_mp_div, mpfr_div_si>("div by 17"),
    by_integer<ibeta_mp_pow, mpfr_pow_si>("pow to 17"),
    unary<ibeta_mp_sqrt, mpfr_sqrt>("sqrt"),
    binary<ibeta_mp_pow, mpfr_pow>("pow"),
    unary<ibeta_mp_exp, mpfr_exp>("exp"),
    unary<ibeta_mp_log, mpfr_log>("log"),
    unary<ibeta_mp_sin, mpfr_sin>("sin"),
    unary<ibeta_mp_tan, mpfr_tan>("tan"),
    unary<ibeta_mp_atan, mpfr_atan>("atan"),
    unary<ibeta_mp_sinh, mpfr_sinh>("sinh"),
    unary<ibeta_mp_erf, mpfr_erf>("erf"),
    unary<ibeta_mp_erfc, mpfr_erfc>("erfc"),
    unary<ibeta_mp_exp_integral_ei, mpfr_eint>("exp_integral_ei"),
    of_order<ibeta_mp_bessel_j, mpfr_jn>("bessel_j"),
    of_order<ibeta_mp_bessel_y, mpfr_yn>("bessel_y"),
};

// Full-length numbers from 0.3 to 3 in both libraries' forms, and room for a result in each.
class Operands {
public:
    static constexpr size_t count = 512;

    // The size is that of Fortran's mp_real, and MPFR gets as many digits as the array holds at least.
    explicit Operands(int digits) : size_((digits + 2) / 4 + 4), out_(size_) {
        std::mt19937 random(digits);
        const long bits = bits_for(4 * size_ - 11);
        mpfr_init2(result_, bits);
        for (auto& number : binary_) {
            std::string text = std::to_string(3 + random() % 27);
            for (int i = 0; i < 4 * size_; ++i) text += static_cast<char>('0' + random() % 10);
            text += "e-" + std::to_string(4 * size_ + 1);
            ibeta_mp_from_str(text.c_str(), 0, decimal_.emplace_back(size_).data(), size_);
            mpfr_init2(number, bits);
            mpfr_set_str(number, text.c_str(), 10, MPFR_RNDN);
        }
    }
    ~Operands() {
        mpfr_clear(result_);
        for (auto& number : binary_) mpfr_clear(number);
    }

    // Making a double costs as much as an addition, so the answers come from a pass that is not timed.
    std::vector<Result> time(const Operation& operation, size_t calls, double budget) {
        const auto ours = [&](size_t i) {
            return operation.ibeta(decimal_[i % count].data(), decimal_[i % count + 1].data(), out_.data(), size_);
        };
        const auto theirs = [&](size_t i) {
            return operation.mpfr(result_, binary_[i % count], binary_[i % count + 1]);
        };
        auto results = race({{"ibeta", ours}, {"MPFR", theirs}}, calls, budget);
        for (size_t i = 0; i < calls; ++i) {
            ours(i), theirs(i);
            results[0].answers[i] = ibeta_mp_to_double(out_.data(), size_, 0);
            results[1].answers[i] = mpfr_get_d(result_, MPFR_RNDN);
        }
        return results;
    }

private:
    int size_;
    Words out_;
    std::vector<Words> decimal_;
    mpfr_t result_, binary_[count + 1];
};

}  // namespace

Table time_mp_numbers(const Section& section) {
    Table table({"Operation", "50 digits", "MPFR", "Ratio", "1,000 digits", "MPFR", "Ratio"});
    Operands few(50), many(1000);
    for (const Operation& operation : operations) {
        if (!section.wants(operation.name)) continue;
        Cells row = {operation.name};
        for (Operands* operands : {&few, &many}) {
            // Enough calls for a slice to outlast the reading of the clock.
            const double seconds = operands->time(operation, 32, 0)[0].seconds;
            const auto results = operands->time(operation, std::clamp<size_t>(0.01 / seconds, 32, 65536), 0.2);
            table.review(operation.name, results);
            row.insert(row.end(), {duration(results[0].seconds), duration(results[1].seconds),
                                   figure(ratio_to_fastest(results))});
        }
        table.add(row);
    }
    return table;
}
