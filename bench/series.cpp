// The library for Poisson series: Kepler's equation, and Fateman's product beside FLINT.
#include <ibeta_series.h>

#include <cmath>
#include <stdexcept>

#include "flint.hpp"
#include "section.hpp"

namespace {

constexpr int none[8] = {0}, first[8] = {1}, square[8] = {2};
constexpr int sine = -1, cosine = 1, mean_anomaly = 9;

// NaN after any failure.
double terms(int series) {
    int count = 0;
    ibeta_series_nterms(series, &count);
    return ibeta_series_failures() == 0 ? count : NAN;
}

std::string coefficient(int series, const int* powers, int trig, const int* multiples) {
    char text[100];
    ibeta_series_coeff(series, powers, trig, multiples, text, sizeof text);
    return text;
}

// The report's method, as in series/examples/report.f: each pass through df/dM gains an order in e.
double equation_of_the_centre(size_t) {
    enum { centre = 1, cos_m, minus_e2, rate, scale };
    ibeta_series_start();
    ibeta_series_term(cos_m, 1, 1, none, cosine, first);
    ibeta_series_term(minus_e2, -1, 1, square, cosine, none);
    for (int order = 1; order <= 20; ++order) {
        ibeta_series_orders(first, 0, order);
        ibeta_series_taylor(cos_m, centre, mean_anomaly, order - 1, rate);
        ibeta_series_mulvar(rate, 1, 1);
        ibeta_series_expand(rate, 2, 2, 1, rate);
        ibeta_series_expand(minus_e2, order, -3, 2, scale);
        ibeta_series_multiply(rate, scale, rate);
        ibeta_series_cut(rate, rate);
        ibeta_series_integ(rate, mean_anomaly, centre);
    }
    return coefficient(centre, square, sine, square) == "5/4" ? terms(centre) : NAN;
}

// f and f + 1, and their product, in FLINT.
class FlintProduct {
public:
    FlintProduct() {
        const char* names[] = {"x", "y", "z", "t"};
        fmpq_mpoly_ctx_init(&ring_, 4, 0);
        for (flint_object* f : {&f_, &g_, &product_}) fmpq_mpoly_init(f, &ring_);
        fmpq_mpoly_set_str_pretty(&f_, "(1+x+y+z+t)^20", names, &ring_);
        fmpq_mpoly_set_str_pretty(&g_, "(1+x+y+z+t)^20+1", names, &ring_);
    }
    FlintProduct(const FlintProduct&) = delete;
    FlintProduct& operator=(const FlintProduct&) = delete;
    ~FlintProduct() {
        for (flint_object* f : {&f_, &g_, &product_}) fmpq_mpoly_clear(f, &ring_);
        fmpq_mpoly_ctx_clear(&ring_);
    }

    double multiply() {
        fmpq_mpoly_mul(&product_, &f_, &g_, &ring_);
        return static_cast<double>(fmpq_mpoly_length(&product_, &ring_));
    }

    std::string coefficient(const int* powers) const {
        const std::vector<unsigned long> wide(powers, powers + 4);
        flint_object value;
        fmpq_init(&value);
        fmpq_mpoly_get_coeff_fmpq_ui(&value, &product_, wide.data(), &ring_);
        char* digits = fmpq_get_str(nullptr, 10, &value);
        const std::string text = digits;
        flint_free(digits);
        fmpq_clear(&value);
        return text;
    }

private:
    flint_object ring_, f_, g_, product_;
};

enum { f = 1, f_plus_one, product };

void set_factors() {
    ibeta_series_start();
    ibeta_series_term(f_plus_one, 1, 1, none, cosine, none);
    ibeta_series_transf(f_plus_one, f);
    for (int variable = 0; variable < 4; ++variable) {
        int powers[8] = {0};
        powers[variable] = 1;
        ibeta_series_term(f, 1, 1, powers, cosine, none);
    }
    ibeta_series_power(f, 20, f);
    ibeta_series_add(f_plus_one, f, f_plus_one);
}

double multiply(size_t) {
    ibeta_series_multiply(f, f_plus_one, product);
    return terms(product);
}

void compare_coefficients(const FlintProduct& flint) {
    int p[8] = {0};
    for (p[0] = 0; p[0] <= 40; ++p[0])
        for (p[1] = 0; p[0] + p[1] <= 40; ++p[1])
            for (p[2] = 0; p[0] + p[1] + p[2] <= 40; ++p[2])
                for (p[3] = 0; p[0] + p[1] + p[2] + p[3] <= 40; ++p[3])
                    if (coefficient(product, p, cosine, none) != flint.coefficient(p))
                        throw std::runtime_error("the product of series differs from FLINT's");
}

}  // namespace

Table time_series(const Section& section) {
    Table table({"Work", "Terms", "ibeta", "FLINT", "Ratio", "ibeta's memory"});
    const auto add_row = [&](const std::string& work, const std::vector<Entrant>& entrants) {
        const double megabytes = peak_bytes(entrants.front()) / 1e6;
        const auto results = race(entrants, 1, 1.5);
        table.review(work, results);
        table.add({work, figure(results[0].answers[0]), duration(results[0].seconds),
                   duration(results.size() > 1 ? results[1].seconds : NAN), figure(ratio_to_fastest(results)),
                   figure(megabytes) + " MB"});
    };
    if (section.wants("centre")) add_row("The equation of the centre to order 20", {{"ibeta", equation_of_the_centre}});
    if (section.wants("product")) {
        FlintProduct flint;
        set_factors();
        add_row("f (f + 1), f = (1+x+y+z+t)^20",
                {{"ibeta", multiply}, {"FLINT", [&](size_t) { return flint.multiply(); }}});
        compare_coefficients(flint);
    }
    ibeta_series_start();
    return table;
}
