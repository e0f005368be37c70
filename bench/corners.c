/* Time and memory at the corners of the domain: corners DIGITS [SECONDS].
 *
 * Both tails and their logarithms, as a value and as a quantile. The first call to need a constant
 * pays for it. Calls that fail, are undecided or take more than SECONDS are listed. */
#include <ibeta.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <time.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))

typedef int Function(const char *, const char *, const char *, unsigned, int, char *, size_t);

enum { NINES = 20000, POINTS = 3, FORMS = (IBETA_UPPER | IBETA_LOG) + 1 };

static char nearly_one[NINES + 3] = "0.";
static const char *const shapes[] = {"1e-20000", "0.3", "1234.5678", "1e400", "1e20000"};
static const char *const points[POINTS] = {"1e-20000", "0.5", nearly_one};
static const char *const logarithms[POINTS] = {"-1e20000", "-0.5", "-1e-20000"};

static double peak_megabytes(void) {
    struct rusage usage;
    return getrusage(RUSAGE_SELF, &usage) == 0 ? (double)usage.ru_maxrss / 1024 : -1;
}

/* Prints one row of the table, and returns the number of calls that failed. */
static int survey(const char *name, Function *function, int digits, double notable) {
    static char result[IBETA_MAX_DIGITS + 32];
    const size_t calls = COUNT(shapes) * COUNT(shapes) * POINTS * FORMS;
    double total = 0, slowest = 0;
    char arguments[80], worst[sizeof arguments] = "";
    int failures = 0;
    for (size_t i = 0; i < calls; ++i) {
        const unsigned flags = i % FORMS;
        const size_t pair = i / FORMS / POINTS;
        const char *p = shapes[pair / COUNT(shapes)], *q = shapes[pair % COUNT(shapes)];
        const int inverts_logarithm = function == ibeta_quantile_str && (flags & IBETA_LOG);
        const char *x = (inverts_logarithm ? logarithms : points)[i / FORMS % POINTS];
        snprintf(arguments, sizeof arguments, "%s, %s, %.12s, flags %u", p, q,
                 x == nearly_one ? "1 - 1e-20000" : x, flags);

        const clock_t start = clock();
        const int status = function(p, q, x, flags, digits, result, sizeof result);
        const double seconds = (double)(clock() - start) / CLOCKS_PER_SEC;
        const int failed = status != IBETA_OK && status != IBETA_WARNING_UNDERFLOW;
        if (failed || seconds > notable)
            fprintf(stderr, "%s(%s): %.2f s %s\n", name, arguments, seconds, failed ? ibeta_message() : "");
        if (seconds > slowest) {
            slowest = seconds;
            strcpy(worst, arguments);
        }
        total += seconds;
        failures += failed;
    }
    printf("| %s | %d | %zu | %.3f s | %.2f s | %s | %.0f MB |\n", name, digits, calls, total / (double)calls,
           slowest, worst, peak_megabytes());
    fflush(stdout);
    return failures;
}

int main(int argc, char **argv) {
    const int digits = argc > 1 ? atoi(argv[1]) : 0;
    const double notable = argc > 2 ? atof(argv[2]) : 60;
    if (digits < 1 || digits > IBETA_MAX_DIGITS) {
        fputs("usage: corners DIGITS [SECONDS]\n", stderr);
        return 2;
    }
    memset(nearly_one + 2, '9', NINES);
    puts("| Function | Digits | Calls | Mean | Slowest | Its arguments | Peak memory |");
    puts("|---|--:|--:|--:|--:|---|--:|");
    int failures = survey("cdf", ibeta_cdf_str, digits, notable);
    failures += survey("quantile", ibeta_quantile_str, digits, notable);
    return failures > 0;
}
