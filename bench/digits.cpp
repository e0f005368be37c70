// IBETA2 and IBETA3 beside Arb.
#include <cstdio>

#include "arb.hpp"
#include "libraries.hpp"

namespace {

constexpr int arf_round_near = 4;

// `balls` holds p, q and x for each call.
std::vector<Result> race_with_arb(const Entrant& ours, const Balls& balls, int digits, size_t calls) {
    const Balls out(1);
    Precisions precisions(digits, calls);
    const auto arb = [&](size_t i) {
        const auto evaluate = [&](long prec) {
            arb_hypgeom_beta_lower(out[0], balls[3 * i], balls[3 * i + 1], balls[3 * i + 2], 1, prec);
        };
        return precisions.narrow(i, out[0], evaluate) ? arf_get_d(out[0], arf_round_near) : NAN;
    };
    return race({ours, {"Arb", arb}}, calls, 2);
}

void add_row(Table& table, int digits, const std::vector<Result>& results) {
    table.review(std::to_string(digits) + " digits", results);
    table.add({std::to_string(digits), std::to_string(results[0].answers.size()), duration(results[0].seconds),
               duration(results[1].seconds), figure(ratio_to_fastest(results))});
}

std::string decimal(const int32_t* words, int32_t size) {
    std::string text = "0.";
    for (int32_t i = 2; i < size; ++i) text += std::to_string(10000 + words[i]).substr(1);
    return text + "e" + std::to_string(4 * words[1]);
}

}  // namespace

Table time_digits(const Section& section) {
    struct Level {
        int32_t digits;
        size_t calls;
    };
    const Level levels[] = {{30, 2048}, {70, 2048}, {150, 2048}, {300, 2048}, {1000, 1024}, {3000, 128}, {10000, 8}};
    const Arguments arguments = section.load("cdf-everyday");
    Table table({"Digits", "Calls", "IBETA2", "Arb", "Ratio"});
    for (const Level& level : levels) {
        if (!section.wants(std::to_string(level.digits))) continue;
        const int32_t size = level.digits / 4 + 3;
        std::vector<int32_t> answer(size);
        const auto ours = [&](size_t i) {
            ibeta2_(&arguments[i][0], &arguments[i][1], &arguments[i][2], &level.digits, &size, answer.data());
            return leading_value(answer);
        };
        const Balls balls(3 * level.calls);
        for (size_t i = 0; i < 3 * level.calls; ++i) arb_set_d(balls[i], arguments.values[i]);

        const auto results = race_with_arb({"IBETA2", ours}, balls, level.digits, level.calls);
        add_row(table, level.digits, results);
        section.summarize("IBETA2, " + std::to_string(level.digits) + " digits", "Arb", ratio_to_fastest(results));
    }
    return table;
}

Table time_full_length(const Section& section) {
    Table table({"Digits", "Calls", "IBETA3", "Arb", "Ratio"});
    for (const int digits : {30, 70, 300, 1000, 3000}) {
        if (!section.wants(std::to_string(digits))) continue;
        const Arguments arguments = section.load("words-" + std::to_string(digits));
        const auto size = static_cast<int32_t>(arguments.width / 3);
        const std::vector<int32_t> words(arguments.values.begin(), arguments.values.end());
        std::vector<int32_t> answer(size);
        const auto ours = [&](size_t i) {
            const int32_t* p = &words[i * arguments.width];
            ibeta3_(p, p + size, p + 2 * size, &size, answer.data());
            return leading_value(answer);
        };
        // Arb gets its arguments in binary for free, with bits to spare.
        const Balls balls(3 * arguments.calls);
        for (size_t i = 0; i < 3 * arguments.calls; ++i)
            arb_set_str(balls[i], decimal(&words[i * size], size).c_str(), bits_for(digits) + 256);
        add_row(table, digits, race_with_arb({"IBETA3", ours}, balls, digits, arguments.calls));
    }
    return table;
}
