// Usage: bench ARGUMENTS TABLES [SECTION[:ROW]]...
// Prints each section's table, and saves it as TABLES/SECTION.md.
#include <algorithm>
#include <fstream>
#include <iostream>
#include <map>
#include <stdexcept>

#include "libraries.hpp"

namespace {

struct Entry {
    const char *name, *title;
    Table (*run)(const Section&);
};

// "first" leads because it needs every library's caches empty.
const Entry entries[] = {
    {"first", "The gamma family: the first call of a process", time_gamma_first},
    {"gamma", "The gamma family: later calls", time_gamma_later},
    {"cdf", "IBETA1, per call", time_cdf},
    {"loop", "IBETA1 in a loop over distinct x, per call", time_loops},
    {"quantile", "PBETA, per call", time_quantile},
    {"array", "Arrays, per element, beside a loop over each peer", time_arrays},
    {"distributions", "The distributions", time_distributions},
    {"limits", "The same with an infinite df or size", time_limits},
    {"noncentral", "The noncentral distributions", time_noncentral},
    {"shapes", "Derivatives, and solving for a parameter", time_parameters},
    {"ncp", "Per call as ncp grows; for t, as its square does", time_large_ncp},
    {"errors", "Results correctly rounded; the greatest error in last places", measure_errors},
    {"digits", "IBETA2 on everyday arguments", time_digits},
    {"ibeta3", "IBETA3 on full-length everyday arguments", time_full_length},
    {"mp", "Operations and functions on MP numbers", time_mp_numbers},
    {"parameters", "Per call as p and q grow, x near the mean", time_large_parameters},
    {"length", "ibeta_cdf_array, per element as n grows", time_long_arrays},
    {"slowest", "The slowest call on a row of cdf.tsv, and its ratio to R's everyday call", time_slowest},
    {"series", "Poisson series", time_series},
};

// The rows asked for in each section asked for.
std::map<std::string, std::vector<std::string>> parse_choices(const std::vector<std::string>& choices) {
    std::map<std::string, std::vector<std::string>> chosen;
    for (const std::string& choice : choices) {
        const size_t colon = choice.find(':');
        const std::string name = choice.substr(0, colon);
        if (std::none_of(std::begin(entries), std::end(entries),
                         [&](const Entry& entry) { return name == entry.name; })) {
            std::string known;
            for (const Entry& entry : entries) known += std::string(entry.name) + ", ";
            throw std::runtime_error("no section is called " + name + "; there are " + known + "and make's rungs");
        }
        auto& rows = chosen[name];
        if (colon != choice.npos) rows.push_back(choice.substr(colon + 1));
    }
    return chosen;
}

void run(const std::string& arguments, const std::string& tables, const std::vector<std::string>& choices) {
    const auto publish = [&](const std::string& name, const std::string& title, const std::string& text) {
        std::cout << "\n## " << title << " (" << name << ")\n\n" << text << std::flush;
        const std::string path = tables + "/" + name + ".md";
        if (!(std::ofstream(path) << text << std::flush)) throw std::runtime_error("cannot write " + path);
    };
    auto chosen = parse_choices(choices);
    publish("machine", "What is measured", describe_machine());
    Table summary({"Work", "Peers", "Ratio"});
    for (const Entry& entry : entries) {
        if (!choices.empty() && chosen.count(entry.name) == 0) continue;
        const Table table = entry.run({arguments, chosen[entry.name], summary});
        if (table.empty()) throw std::runtime_error("section " + std::string(entry.name) + " has no such row");
        publish(entry.name, entry.title, table.markdown());
    }
    if (!summary.empty()) publish("summary", "Our time over the fastest peer's", summary.markdown());
}

}  // namespace

int main(int argc, char** argv) {
    try {
        if (argc < 3) throw std::runtime_error("usage: bench ARGUMENTS TABLES [SECTION[:ROW]]...");
        run(argv[1], argv[2], {argv + 3, argv + argc});
    } catch (const std::exception& error) {
        std::cerr << "bench: " << error.what() << "\n";
        return 1;
    }
}
