// The distributions beside R and Boost: their time on everyday draws, and their errors on the oracle's tables.
#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "laws.hpp"
#include "section.hpp"

namespace {

const std::string kinds[] = {"density", "tail", "quantile"};
constexpr size_t block = 1024;

// `upper_column` says that each row's last but one number is the flag of its tail.
std::vector<Entrant> entrants_of(const LawFunction& function, const Arguments& arguments, bool upper_column) {
    const auto entrant = [&](const char* name, Scalar scalar) {
        return Entrant{name, [&arguments, scalar, upper_column](size_t i) {
                           return scalar(arguments[i], upper_column && arguments[i][arguments.width - 2] != 0);
                       }};
    };
    return {entrant("ibeta", function.ours), screened(entrant("R", function.r), arguments.calls),
            screened(entrant("Boost", function.boost), arguments.calls)};
}

// The time of one call and of an array's element, each over the faster peer's.
struct Ratios {
    double call, element;
};

Ratios add_row(Table& table, const std::string& label, const LawFunction& function, const Arguments& arguments) {
    std::vector<std::vector<double>> columns(arguments.width);
    for (size_t i = 0; i < arguments.values.size(); ++i) columns[i % arguments.width].push_back(arguments.values[i]);
    std::vector<double> out(arguments.calls);
    std::vector<Entrant> entrants = entrants_of(function, arguments, false);
    // The first call of each block does the work of all.
    entrants.push_back({"array", [&](size_t i) {
                            if (i % block != 0) return 0.0;
                            std::vector<const double*> starts;
                            for (const auto& column : columns) starts.push_back(&column[i]);
                            return function.array(block, starts.data(), &out[i]) == 0 ? 0.0 : NAN;
                        }});
    // What the race itself takes for each call is not the array's.
    entrants.push_back({"idle", [](size_t i) { return i % block != 0 ? 0.0 : 1.0; }});
    std::vector<Result> results = race(entrants, arguments.calls, 0.6);
    const double element = results[3].seconds - results[4].seconds;
    results.resize(3);
    if (out != results.front().answers) throw std::runtime_error(label + ": the array differs from single calls");
    if (std::isnan(results.back().seconds)) results.back().faults.clear(), results.back().answers = out;
    table.review(label, results);
    const double ratio = ratio_to_fastest(results);
    const Ratios ratios = {ratio, ratio * element / results.front().seconds};
    Cells row = times_row(label, results);
    row.insert(row.end(), {figure(ratios.call), duration(element), figure(ratios.element)});
    table.add(row);
    return ratios;
}

Table table_of_times() {
    return Table({"Function", "One call", "R", "Boost", "Ratio", "In an array", "Ratio"});
}

// Adds the laws' rows, and gives the greatest ratio of one call.
double add_laws(const Section& section, Table& table, const std::vector<Law>& laws, const std::string& group) {
    double worst = 0;
    for (size_t kind = 0; kind < std::size(kinds); ++kind) {
        Ratios product = {1, 1};
        for (const Law& law : laws) {
            const LawFunction& function = law.functions[kind];
            if (!section.wants(law.name) && !section.wants(kinds[kind]) && !section.wants(function.name)) continue;
            const Arguments arguments = section.load(law.name + (kinds[kind] == "quantile" ? "-levels" : "-points"));
            const Ratios ratios = add_row(table, function.name, function, arguments);
            product = {product.call * ratios.call, product.element * ratios.element};
            worst = std::max(worst, ratios.call);
            if (!group.empty() && law.name == std::string("student") && kinds[kind] != "density")
                section.summarize("Student's t, whole df, " + kinds[kind], "R, Boost", ratios.call);
        }
        if (group.empty() || !section.wants(kinds[kind])) continue;
        const std::string work = group + ", " + kinds[kind] + ", geometric mean: ";
        section.summarize(work + "one call", "R, Boost", std::pow(product.call, 1.0 / laws.size()));
        section.summarize(work + "in an array", "R, Boost", std::pow(product.element, 1.0 / laws.size()));
    }
    return worst;
}

// How many of a library's results are the table's, and its greatest error in last places.
std::string errors_of(const Entrant& entrant, const Arguments& rows) {
    size_t right = 0, failures = 0;
    double worst = 0;
    for (size_t i = 0; i < rows.calls; ++i) {
        const double truth = rows[i][rows.width - 1];
        const double found = !entrant.skipped.empty() && entrant.skipped[i] ? NAN : entrant.call(i);
        right += found == truth;
        failures += std::isnan(found);
        const double last_place = std::nextafter(std::abs(truth), INFINITY) - std::abs(truth);
        if (found != truth) worst = std::fmax(worst, std::abs(found - truth) / last_place);
    }
    if (failures == rows.calls) return "-";
    const std::string size = worst < 1e3 ? std::to_string(std::lround(worst)) : worst < 1e9 ? figure(worst) : "over 1e9";
    return std::to_string(right) + "; " + size + (failures > 0 ? "; " + std::to_string(failures) + " failed" : "");
}

}  // namespace

Table time_distributions(const Section& section) {
    Table table = table_of_times();
    const double worst = add_laws(section, table, central_laws, "Nine distributions");
    if (section.rows.empty()) section.summarize("Nine distributions, worst function", "R, Boost", worst);
    for (const LawFunction& function : logarithms)
        if (section.wants(function.name)) add_row(table, function.name, function, section.load(function.name));
    return table;
}

Table time_limits(const Section& section) {
    Table table = table_of_times();
    const double worst = add_laws(section, table, limit_laws, "");
    if (section.rows.empty()) section.summarize("An infinite df or size, worst function", "R, Boost", worst);
    return table;
}

Table time_noncentral(const Section& section) {
    Table table = table_of_times();
    add_laws(section, table, noncentral_laws, "Four noncentral distributions");
    return table;
}

Table measure_errors(const Section& section) {
    std::vector<LawFunction> functions;
    for (const auto* laws : {&central_laws, &noncentral_laws})
        for (const Law& law : *laws) functions.insert(functions.end(), law.functions, law.functions + 3);
    functions.insert(functions.end(), logarithms.begin(), logarithms.end());
    Table table({"Function", "Rows", "ibeta", "R", "Boost"});
    for (const LawFunction& function : functions) {
        if (!section.wants(function.name)) continue;
        const Arguments rows = section.load("table-" + function.name);
        Cells row = {function.name, std::to_string(rows.calls)};
        for (const Entrant& entrant : entrants_of(function, rows, true)) row.push_back(errors_of(entrant, rows));
        table.add(row);
    }
    return table;
}
