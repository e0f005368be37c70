// Usage: evaluate FILE
// Prints the libraries' names, then their I_x(p,q) for each line "p q x" of the file. A failure is nan.
#include <cstdio>
#include <stdexcept>

#include "../libraries.hpp"

int main(int argc, char** argv) try {
    if (argc != 2) throw std::runtime_error("usage: evaluate FILE");
    const Arguments arguments = read_arguments(argv[1]);
    std::vector<Entrant> entrants;
    for (const Library& library : {ibeta1, r_cdf, boost_cdf, gsl_cdf}) {
        entrants.push_back(screened(library.on(arguments), arguments.calls));
        std::printf("%s ", library.name);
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
