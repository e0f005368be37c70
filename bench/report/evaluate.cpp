// Usage: evaluate FILE [noncentral-t]
// Prints the libraries' names, then their I_x(p,q) for each line "p q x" of the file, or their
// noncentral t's tail for each line "df ncp t upper". A failure is nan.
#include <cstdio>
#include <stdexcept>

#include "../laws.hpp"
#include "../libraries.hpp"

int main(int argc, char** argv) try {
    if (argc != 2 && argc != 3) throw std::runtime_error("usage: evaluate FILE [noncentral-t]");
    const Arguments arguments = read_arguments(argv[1]);
    std::vector<Entrant> entrants;
    if (argc == 2) {
        for (const Library& library : {ibeta1, r_cdf, boost_cdf, gsl_cdf}) entrants.push_back(library.on(arguments));
    } else {
        const LawFunction& tail = noncentral_laws[2].functions[1];
        const auto add = [&](const char* name, Scalar scalar) {
            entrants.push_back({name, [&arguments, scalar](size_t i) { return scalar(arguments[i], arguments[i][3] != 0); }});
        };
        add("ibeta", tail.ours), add("R", tail.r), add("Boost", tail.boost);
    }
    for (Entrant& entrant : entrants) {
        entrant = screened(entrant, arguments.calls);
        std::printf("%s ", entrant.name.c_str());
    }
    for (size_t i = 0; i < arguments.calls; ++i) {
        std::printf("\n");
        for (const Entrant& entrant : entrants) std::printf("%.17g ", entrant.skipped[i] ? NAN : entrant.call(i));
    }
    std::printf("\n");
} catch (const std::exception& error) {
    std::fprintf(stderr, "evaluate: %s\n", error.what());
    return 1;
}
