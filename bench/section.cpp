#include "section.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <fstream>
#include <sstream>
#include <stdexcept>

bool Section::wants(const std::string& row) const {
    return rows.empty() || std::find(rows.begin(), rows.end(), row) != rows.end();
}

Arguments read_arguments(const std::string& path) {
    std::ifstream file(path);
    Arguments arguments;
    for (std::string line; std::getline(file, line); ++arguments.calls) {
        std::istringstream fields(line);
        // strtod, unlike a stream, reads subnormals on every system.
        for (std::string field; fields >> field;) arguments.values.push_back(std::strtod(field.c_str(), nullptr));
    }
    if (arguments.calls == 0) throw std::runtime_error("no arguments in " + path);
    arguments.width = arguments.values.size() / arguments.calls;
    return arguments;
}

void Section::summarize(const std::string& work, const std::string& peers, double ratio) const {
    summary.add({work, peers, figure(ratio)});
}

double ratio_to_fastest(const std::vector<Result>& results) {
    double fastest = NAN;
    for (size_t i = 1; i < results.size(); ++i) fastest = std::fmin(fastest, results[i].seconds);
    return results.front().seconds / fastest;
}

Cells times_row(const std::string& label, const std::vector<Result>& results, double units_per_call) {
    Cells row = {label};
    for (const Result& result : results) row.push_back(duration(result.seconds / units_per_call));
    return row;
}
