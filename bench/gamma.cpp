// The gamma family beside Arb and MPFR. All three start from the same doubles and end with decimal digits;
// only this library has to parse its arguments.
#include <algorithm>
#include <cstdio>

#include "arb.hpp"
#include "gamma_family.hpp"
#include "section.hpp"

namespace {

// The first digits of a decimal numeral, with its sign: enough to see that the libraries agree.
double leading_digits(const char* text) {
    double value = 0;
    for (const char* c = text; *c != '\0' && value < 1e8; ++c)
        if (*c >= '0' && *c <= '9') value = 10 * value + (*c - '0');
    return *text == '-' ? -value : value;
}

// One function at one precision, with everything that its entrants need.
class Contest {
public:
    Contest(const GammaFunction& function, const Arguments& arguments, int digits, size_t calls)
        : function_(function), arguments_(arguments), digits_(digits), precisions_(digits, calls), text_(digits + 32) {
        for (size_t i = 0; i < calls * arguments.width; ++i) {
            char hex[32];
            std::snprintf(hex, sizeof hex, "%a", arguments.values[i]);
            numerals_.push_back(hex);
        }
        mpfr_init2(result_, bits_for(digits));
        mpfr_inits2(64, inputs_[0], inputs_[1], mpfr_ptr());
    }
    ~Contest() { mpfr_clears(result_, inputs_[0], inputs_[1], mpfr_ptr()); }

    std::vector<Entrant> entrants() {
        std::vector<Entrant> all = {{"ibeta", [this](size_t i) { return ibeta(i); }},
                                    {"Arb", [this](size_t i) { return arb(i); }}};
        if (function_.mpfr) all.push_back({"MPFR", [this](size_t i) { return mpfr(i); }});
        return all;
    }

private:
    double ibeta(size_t call) {
        const char* texts[3] = {};
        for (size_t i = 0; i < arguments_.width; ++i) texts[i] = numerals_[call * arguments_.width + i].c_str();
        return function_.ibeta(texts, digits_, text_.data(), text_.size()) == 0 ? leading_digits(text_.data()) : NAN;
    }

    double arb(size_t call) {
        for (size_t i = 0; i < arguments_.width; ++i) arb_set_d(in_[i], arguments_[call][i]);
        const auto evaluate = [&](long prec) { function_.arb(out_[0], in_[0], arguments_[call], prec); };
        if (!precisions_.narrow(call, out_[0], evaluate)) return NAN;
        // MPFR prints faster than Arb does.
        arf_get_mpfr(result_, out_[0], MPFR_RNDN);
        return print_result();
    }

    double mpfr(size_t call) {
        for (size_t i = 0; i < arguments_.width; ++i) mpfr_set_d(inputs_[i], arguments_[call][i], MPFR_RNDN);
        function_.mpfr(result_, inputs_[0], inputs_[1]);
        return print_result();
    }

    double print_result() {
        if (!mpfr_number_p(result_)) return NAN;
        mpfr_exp_t exponent;
        return leading_digits(mpfr_get_str(text_.data(), &exponent, 10, digits_, result_, MPFR_RNDN));
    }

    const GammaFunction& function_;
    const Arguments& arguments_;
    int digits_;
    Precisions precisions_;
    std::vector<std::string> numerals_;
    std::vector<char> text_;
    Balls in_{3}, out_{6};
    mpfr_t result_, inputs_[2];
};

// Visits the rows asked for, by a function's name or by a number of digits.
template <typename Visit>
void for_each_row(const Section& section, Visit visit) {
    for (const int digits : {50, 1000})
        for (const GammaFunction& function : gamma_family) {
            if (!section.wants(function.name) && !section.wants(std::to_string(digits))) continue;
            const Arguments arguments = section.load(function.name);
            const size_t calls = digits == 50 ? 2048 : 64;
            Contest contest(function, arguments, digits, calls);
            visit(function.name, std::to_string(digits), contest.entrants(), calls);
        }
}

}  // namespace

Table time_gamma_first(const Section& section) {
    Table table({"Function", "Digits", "ibeta", "Arb", "MPFR"});
    for_each_row(section,
                 [&](const std::string& name, const std::string& digits, const std::vector<Entrant>& entrants, size_t) {
                     Cells row = {name, digits, "-", "-", "-"};
                     for (size_t i = 0; i < entrants.size(); ++i)
                         row[2 + i] = duration(first_call_seconds(entrants[i]));
                     table.add(row);
                 });
    return table;
}

Table time_gamma_later(const Section& section) {
    Table table({"Function", "Digits", "ibeta", "Arb", "MPFR", "Over Arb", "Over MPFR"});
    double worst_arb = 0, worst_mpfr = 0;
    for_each_row(section, [&](const std::string& name, const std::string& digits, const std::vector<Entrant>& entrants,
                              size_t calls) {
        const auto results = race(entrants, calls, 0.5);
        table.review(name + " at " + digits + " digits", results);
        const double ours = results[0].seconds, arb = results[1].seconds,
                     mpfr = results.size() > 2 ? results[2].seconds : NAN;
        table.add(
            {name, digits, duration(ours), duration(arb), duration(mpfr), figure(ours / arb), figure(ours / mpfr)});
        worst_arb = std::fmax(worst_arb, ours / arb);
        worst_mpfr = std::fmax(worst_mpfr, ours / mpfr);
    });
    if (section.rows.empty()) {
        section.summarize("Gamma family, later calls, worst function", "Arb", worst_arb);
        section.summarize("Gamma family, later calls, worst function", "MPFR", worst_mpfr);
    }
    return table;
}
