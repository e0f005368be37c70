// A Markdown table that also reads well in a terminal, and the formats of its cells.
#pragma once

#include <string>
#include <vector>

#include "race.hpp"

using Cells = std::vector<std::string>;

class Table {
public:
    explicit Table(Cells headings) : rows_{std::move(headings)} {}

    void add(Cells row) { rows_.push_back(std::move(row)); }
    // Notes where the peers fail or disagree with the first result, which is this library's.
    // Throws if that one has a failure: the time of a refusal would flatter us.
    void review(const std::string& row, const std::vector<Result>& results);
    bool empty() const { return rows_.size() == 1; }
    std::string markdown() const;

private:
    std::vector<Cells> rows_;
    std::vector<std::string> notes_;
};

// Three significant digits, or a whole number with commas; a dash for NaN.
std::string figure(double value);
std::string duration(double seconds);
