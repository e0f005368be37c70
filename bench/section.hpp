// What the benchmark's sections share.
#pragma once

#include <string>
#include <vector>

#include "table.hpp"

// The arguments of many calls, held flat so that fetching them costs next to nothing.
struct Arguments {
    size_t calls = 0, width = 0;
    std::vector<double> values;

    const double* operator[](size_t call) const { return values.data() + call * width; }
};

Arguments read_arguments(const std::string& path);

struct Section {
    std::string folder;             // where arguments.py wrote
    std::vector<std::string> rows;  // those asked for; empty for all
    Table& summary;

    bool wants(const std::string& row) const;
    Arguments load(const std::string& name) const { return read_arguments(folder + "/" + name); }
    void summarize(const std::string& work, const std::string& peers, double ratio) const;
};

// Our time, the first, over the least of the others.
double ratio_to_fastest(const std::vector<Result>& results);

// A row's label followed by every entrant's time.
Cells times_row(const std::string& label, const std::vector<Result>& results, double units_per_call = 1);

Table time_cdf(const Section&);
Table time_loops(const Section&);
Table time_quantile(const Section&);
Table time_arrays(const Section&);
Table time_distributions(const Section&);
Table time_limits(const Section&);
Table time_noncentral(const Section&);
Table time_parameters(const Section&);
Table time_large_ncp(const Section&);
Table measure_errors(const Section&);
Table time_digits(const Section&);
Table time_full_length(const Section&);
Table time_mp_numbers(const Section&);
Table time_large_parameters(const Section&);
Table time_long_arrays(const Section&);
Table time_slowest(const Section&);
Table time_gamma_first(const Section&);
Table time_gamma_later(const Section&);
Table time_series(const Section&);
