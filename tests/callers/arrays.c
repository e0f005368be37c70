/* Array calls give the bits of scalar calls for every step and overlap, or refuse and change nothing. */
#include <math.h>
#ifdef _WIN32
#include <windows.h>

#include <psapi.h>
#undef OUT
#else
#include <sys/resource.h>
#endif

#include "check.h"

/* Longer than two of the library's blocks. */
enum { N = 1100, SPACE = 8 * N, OUT = 3 * N };

static double space[SPACE], before[SPACE];

/* Where an input starts in `space`, and its step. The output starts at OUT. */
struct layout {
    ptrdiff_t start, step;
};

static void expect(int status, int quantile, size_t n, struct layout p, struct layout q, struct layout x)
{
    for (int i = 0; i < SPACE; i++)
        before[i] = space[i] = (i * 7919 % 1009 + 1) / 1024.0;
    CHECK((quantile ? ibeta_quantile_array : ibeta_cdf_array)(n, space + p.start, p.step, space + q.start,
              q.step, space + x.start, x.step, IBETA_UPPER, space + OUT) == status);
    int wrong = 0;
    for (ptrdiff_t place = 0; place < SPACE; place++) {
        const ptrdiff_t i = place - OUT;
        double expected = before[place];
        if (status == IBETA_OK && i >= 0 && i < (ptrdiff_t)n)
            expected = (quantile ? ibeta_quantile : ibeta_cdf)(before[p.start + i * p.step],
                before[q.start + i * q.step], before[x.start + i * x.step], IBETA_UPPER);
        wrong += !same_bits(space[place], expected);
    }
    CHECK(wrong == 0);
}

static void layouts(void)
{
    const struct layout apart = {0, 1}, in_place = {OUT, 1}, repeated = {5, 0}, reversed = {OUT + N - 1, -1};
    const struct layout good[] = {
        apart, in_place, repeated, reversed,
        {OUT, 0}, {OUT + 600, 0}, {OUT + 1, 1}, {OUT - 1, 1}, {OUT - 700, 1},
        {OUT, 3}, {OUT - 1, -2}, {OUT + N, -1}, {OUT + 2 * N, -1},
    };
    for (size_t i = 0; i < (under_valgrind() ? 4 : COUNT(good)); i++) {
        expect(IBETA_OK, 0, N, repeated, (struct layout){OUT + 1, 0}, good[i]);
        expect(IBETA_OK, 0, N, good[i], good[i], apart);
        expect(IBETA_OK, 1, 9, apart, good[i], good[i]);
    }
    for (size_t n = 0; n < 20; n++)
        expect(IBETA_OK, 0, n, in_place, in_place, in_place);
    expect(IBETA_ERROR_BUFFER, 0, N, apart, in_place, reversed);
    expect(IBETA_ERROR_BUFFER, 0, N, apart, apart, (struct layout){OUT - N, 2});
    expect(IBETA_ERROR_BUFFER, 0, N, apart, apart, (struct layout){OUT + N, -2});
    expect(IBETA_ERROR_LIMIT, 0, N, apart, apart, (struct layout){0, PTRDIFF_MIN});
    expect(IBETA_ERROR_LIMIT, 0, SIZE_MAX, repeated, repeated, repeated);
}

static void bad_elements(void)
{
    const double p = 2, q = 3;
    for (int i = 0; i < N; i++)
        space[i] = i == 700 ? 1.5 : i == 1050 ? NAN : 0.5;
    CHECK(ibeta_cdf_array(N, &p, 0, &q, 0, space, 1, 16, space) == IBETA_ERROR_FLAGS);
    CHECK(ibeta_cdf_array(N, &p, 0, NULL, 0, space, 1, 0, space) == IBETA_ERROR_NULL);
    CHECK(ibeta_cdf_array(N, &p, 0, &q, 0, space, 1, 0, NULL) == IBETA_ERROR_NULL);
    CHECK(ibeta_cdf_array(0, NULL, 1, NULL, 1, NULL, 1, 0, NULL) == IBETA_OK);
    CHECK(ibeta_cdf_array(N, &p, 0, &q, 0, space, 1, 0, space) == IBETA_ERROR_DOMAIN);
    CHECK_STATUS(IBETA_ERROR_DOMAIN, "index 700, x = 1.5");
    for (int i = 0; i < N; i++)
        CHECK(i == 700 || i == 1050 ? isnan(space[i]) : space[i] == 0.6875);
}

static long peak_kilobytes(void)
{
#ifdef _WIN32
    PROCESS_MEMORY_COUNTERS usage;
    CHECK(K32GetProcessMemoryInfo(GetCurrentProcess(), &usage, sizeof usage));
    return (long)(usage.PeakWorkingSetSize / 1024);
#else
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
#ifdef __APPLE__
    usage.ru_maxrss /= 1024;
#endif
    return usage.ru_maxrss;
#endif
}

static void memory_does_not_grow(void)
{
    const size_t n = 4000000;
    const double p = 2, q = 3;
    double *x = malloc(n * sizeof *x);
    for (size_t i = 0; i < n; i++)
        x[i] = i % 1000 ? 1 : 0.3;
    const long peak = peak_kilobytes();
    CHECK(ibeta_cdf_array(n, &p, 0, &q, 0, x + n - 1, -1, 0, x) == IBETA_OK);
    CHECK(peak_kilobytes() - peak < 2000);
    free(x);
}

int main(void)
{
    layouts();
    bad_elements();
    if (!under_valgrind() && !under_emulator())
        memory_does_not_grow();
    return verdict();
}
