#include "table.hpp"

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <stdexcept>

namespace {

size_t count_disagreements(const std::vector<double>& ours, const std::vector<double>& theirs) {
    size_t count = 0;
    for (size_t i = 0; i < ours.size(); ++i) count += std::abs(theirs[i] - ours[i]) > 1e-6 * std::abs(ours[i]) + 1e-300;
    return count;
}

}  // namespace

void Table::review(const std::string& row, const std::vector<Result>& results) {
    const std::vector<double>& ours = results.front().answers;
    for (size_t i = 0; i < ours.size(); ++i)
        if (std::isnan(ours[i]))
            throw std::runtime_error(results.front().name + " fails on call " + std::to_string(i + 1) + " of " + row);

    for (auto peer = results.begin() + 1; peer != results.end(); ++peer) {
        std::vector<std::string> faults = peer->faults;
        const auto failures =
            std::count_if(peer->answers.begin(), peer->answers.end(), [](double a) { return std::isnan(a); });
        if (faults.empty() && failures > 0) faults.push_back("gives no result on " + std::to_string(failures));
        if (const size_t count = count_disagreements(ours, peer->answers))
            faults.push_back("differs from ibeta by over 1e-6 of the value on " + std::to_string(count));
        if (faults.empty()) continue;
        std::string note = row + ": " + peer->name + " " + faults.front();
        for (size_t i = 1; i < faults.size(); ++i) note += ", " + faults[i];
        notes_.push_back(note + " of " + std::to_string(ours.size()) + " calls.");
    }
}

std::string Table::markdown() const {
    std::vector<size_t> widths(rows_.front().size(), 3);
    for (const Cells& row : rows_)
        for (size_t i = 0; i < row.size(); ++i) widths.at(i) = std::max(widths.at(i), row[i].size());

    std::string text;
    for (const Cells& row : rows_) {
        for (size_t i = 0; i < row.size(); ++i) {
            const std::string padding(widths[i] - row[i].size(), ' ');
            text += "| " + (i == 0 ? row[i] + padding : padding + row[i]) + " ";
        }
        text += "|\n";
        if (&row != &rows_.front()) continue;
        for (size_t i = 0; i < widths.size(); ++i) text += "|" + std::string(widths[i] + 1, '-') + (i == 0 ? "-" : ":");
        text += "|\n";
    }
    if (!notes_.empty()) text += "\n";
    for (const std::string& note : notes_) text += "- " + note + "\n";
    return text;
}

std::string figure(double value) {
    if (std::isnan(value)) return "-";
    char text[400];
    const int decimals = (value < 0.9995) + (value < 9.995) + (value < 99.95);
    std::snprintf(text, sizeof text, "%.*f", decimals, value);
    std::string digits = text;
    if (value >= 999.5)
        for (size_t end = digits.size(); end > 3; end -= 3) digits.insert(end - 3, ",");
    return digits;
}

std::string duration(double seconds) {
    if (std::isnan(seconds)) return "-";
    if (seconds < 999.5e-9) return figure(seconds * 1e9) + " ns";
    if (seconds < 999.5e-6) return figure(seconds * 1e6) + " us";
    if (seconds < 999.5e-3) return figure(seconds * 1e3) + " ms";
    return figure(seconds) + " s";
}
