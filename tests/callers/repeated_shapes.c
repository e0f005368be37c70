/* Runs of calls with one p and q share tables that are kept between calls. More threads than there are tables,
   and children forked while those are in use, must get the values that exact arithmetic gives. */
#include <math.h>
#include <pthread.h>
#include <unistd.h>
#ifndef _WIN32
#include <sys/wait.h>
#endif

#include "check.h"

enum { THREADS = 80, FORKS = 8, TRIALS = 12, BITS = 10, POINTS = 1 << BITS, STACK = 256 * 1024 };

/* I_x(p, 13 - p) and its complement at x = k/1024, and those x. */
static double truth[TRIALS + 1][2][POINTS], points[POINTS];

/* They are the tails of a binomial distribution, whose terms fit 120 bits. */
static void tabulate(void)
{
    __extension__ typedef unsigned __int128 Wide;
    const Wide whole = (Wide)1 << (BITS * TRIALS);
    for (unsigned k = 1; k < POINTS; k++) {
        points[k] = (double)k / POINTS;
        Wide sum = 0;
        for (unsigned p = TRIALS, ways = 1; p > 0; ways = ways * p / (TRIALS + 1 - p), p--) {
            Wide term = ways;
            for (unsigned trial = 0; trial < TRIALS; trial++)
                term *= trial < p ? k : POINTS - k;
            sum += term;
            truth[p][0][k] = (double)sum / (double)whole;
            truth[p][1][k] = (double)(whole - sum) / (double)whole;
        }
    }
}

/* How many values of one run are wrong. It goes call by call in a scattered order, then as an array. */
static int run(unsigned seed)
{
    const unsigned index = seed % TRIALS + 1, upper = seed / TRIALS % 2, flags = upper ? IBETA_UPPER : 0;
    const double p = index, q = TRIALS + 1 - index, *expected = truth[index][upper];
    int wrong = 0;
    for (unsigned call = 1; call < POINTS; call++) {
        const unsigned k = call * (2 * seed + 1) % POINTS;
        wrong += ibeta_cdf(p, q, points[k], flags) != expected[k];
    }
    double out[POINTS];
    wrong += ibeta_cdf_array(POINTS - 1, &p, 0, &q, 0, points + 1, 1, flags, out + 1) != IBETA_OK;
    return wrong + (memcmp(out + 1, expected + 1, sizeof out - sizeof *out) != 0);
}

static atomic_int started;

static void *work(void *unused)
{
    (void)unused;
    const unsigned first = started++, runs = under_valgrind() || under_emulator() ? 1 : 12;
    for (unsigned index = 0; index < runs; index++)
        CHECK(run(first + 7 * index) == 0);
    return NULL;
}

static void fork_and_run(unsigned seed)
{
#ifdef _WIN32
    (void)seed;
#else
    /* Valgrind would count the memory of the threads that a child lacks as leaked. */
    if (under_valgrind())
        return;
    const pid_t child = fork();
    if (child == 0) {
        alarm(120);
        int wrong = 0;
        for (unsigned index = 0; index < 4; index++)
            wrong += run(seed + index / 3);
        _exit(wrong != 0);
    }
    int ending = -1;
    CHECK(waitpid(child, &ending, 0) == child && ending == 0);
#endif
}

/* A polynomial serves no point outside the range, and changes no error. */
static void check_edges_inside_a_run(void)
{
    const double p = 5, q = TRIALS + 1 - p;
    CHECK(run(4) == 0);
    for (int repeat = 0; repeat < 20; repeat++) {
        CHECK(ibeta_cdf(p, q, 0, 0) == 0 && ibeta_cdf(p, q, 1, 0) == 1 && ibeta_cdf(p, q, 1e-300, 0) == 0);
        const double bad[] = {-0.25, 1.25, INFINITY, NAN};
        for (size_t index = 0; index < COUNT(bad); index++) {
            CHECK(isnan(ibeta_cdf(p, q, bad[index], 0)));
            CHECK_STATUS(IBETA_ERROR_DOMAIN, "x = ");
        }
    }
    for (int repeat = 0; repeat < 20; repeat++)
        CHECK(isnan(ibeta_cdf(-p, q, 0.25, 0)));
}

int main(void)
{
    pthread_t threads[THREADS];
    pthread_attr_t small;
    tabulate();
    check_edges_inside_a_run();

    pthread_attr_init(&small);
    CHECK(pthread_attr_setstacksize(&small, STACK) == 0);
    for (int i = 0; i < THREADS; i++)
        CHECK(pthread_create(&threads[i], &small, work, NULL) == 0);
    for (unsigned i = 0; i < FORKS; i++) {
        fork_and_run(4 + i);
        CHECK(run(4 + i) == 0);
    }
    for (int i = 0; i < THREADS; i++)
        pthread_join(threads[i], NULL);
    return verdict();
}
