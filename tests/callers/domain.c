/* The edges of the domain and every kind of bad input, through the legacy routines and ibeta_cdf. */
#include <math.h>

#include "check.h"

enum { SIZE = 5, CANARY = 7777 };

static const int32_t size = SIZE, digits = 8, HALF[SIZE] = {1, 0, 5000}, TWO[SIZE] = {1, 1, 2};

static int32_t *fresh(int32_t answer[SIZE + 1])
{
    for (int i = 0; i <= SIZE; i++)
        answer[i] = CANARY;
    return answer;
}

/* I_x(p,q) is exactly `value`, 0 or 1, in each format that can hold the arguments. */
static void expect_cdf(double p, double q, double x, int value)
{
    int32_t words[SIZE + 1], pm[SIZE], qm[SIZE], xm[SIZE];
    double answer;
    ibeta1_(&p, &q, &x, &digits, &answer);
    CHECK(same_bits(answer, value) && ibeta_status() == IBETA_OK);
    CHECK(ibeta_cdf(p, q, x, 0) == value && ibeta_cdf(p, q, x, IBETA_UPPER) == 1 - value);
    CHECK(ibeta_cdf(p, q, x, IBETA_LOG) == (value ? 0 : -INFINITY) && ibeta_status() == IBETA_OK);
    ibeta2_(&p, &q, &x, &digits, &size, fresh(words));
    CHECK_WORDS(words, value, value, value, 0, 0, CANARY);
    if (isinf(p) || isinf(q))
        return;
    ibeta_mp_from_double(p, 0, pm, SIZE);
    ibeta_mp_from_double(q, 0, qm, SIZE);
    ibeta_mp_from_double(x, 0, xm, SIZE);
    ibeta3_(pm, qm, xm, &size, fresh(words));
    CHECK_WORDS(words, value, value, value, 0, 0, CANARY);
    CHECK(ibeta_status() == IBETA_OK);
}

static void expect_quantile(double p, double q, double prob, double value)
{
    double point = CANARY;
    int32_t ier = CANARY;
    pbeta_(&p, &q, &prob, &point, &ier);
    CHECK(same_bits(point, value) && ier == 0 && ibeta_status() == IBETA_OK);
    CHECK(ibeta_quantile(p, q, prob, 0) == value);
}

static void edges(void)
{
    const struct { double p, q; int mass_at; } shapes[] = {
        {0, 2, 0}, {2, INFINITY, 0}, {0, INFINITY, 0}, {-0.0, 2, 0},
        {2, 0, 1}, {INFINITY, 2, 1}, {INFINITY, 0, 1}, {2, 3, -1},
    };
    for (size_t i = 0; i < COUNT(shapes); i++) {
        const double p = shapes[i].p, q = shapes[i].q;
        expect_cdf(p, q, 0, 0);
        expect_cdf(p, q, -0.0, 0);
        expect_cdf(p, q, 1, 1);
        expect_quantile(p, q, 0, 0);
        expect_quantile(p, q, 1, 1);
        if (shapes[i].mass_at >= 0) {
            expect_cdf(p, q, 0.25, 1 - shapes[i].mass_at);
            expect_quantile(p, q, 0.25, shapes[i].mass_at);
        }
    }
}

static void bad_values(void)
{
    const struct { double p, q, x; int ier; const char *text; } rows[] = {
        {0, 0, 0.5, 2, "= 0"},      {INFINITY, INFINITY, 0.5, 2, "= inf"},
        {-1.5, 2, 0.5, 2, "p = -1.5"}, {2, -3, 0.5, 2, "q = -3"},
        {-1, 2, 0, 2, "p = -1"},    {2, -INFINITY, 1, 2, "q = -inf"},
        {NAN, 2, 0.5, 2, "p = NaN"}, {2, NAN, 0.5, 2, "q = NaN"},
        {2, 3, -0.25, 1, "= -0.25"}, {2, 3, 1.5, 1, "= 1.5"},
        {2, 3, NAN, 1, "= NaN"},    {-1, 3, 2, 1, "= "},
    };
    for (size_t i = 0; i < COUNT(rows); i++) {
        const double p = rows[i].p, q = rows[i].q, x = rows[i].x;
        int32_t words[SIZE + 1], ier;
        double answer = 0, point = CANARY;
        ibeta1_(&p, &q, &x, &digits, &answer);
        CHECK(isnan(answer));
        CHECK_STATUS(IBETA_ERROR_DOMAIN, rows[i].text);
        ibeta2_(&p, &q, &x, &digits, &size, fresh(words));
        CHECK_WORDS(words, -1, 1, 1, 0, 0, CANARY);
        CHECK_STATUS(IBETA_ERROR_DOMAIN, rows[i].text);
        pbeta_(&p, &q, &x, &point, &ier);
        CHECK(point == CANARY && ier == rows[i].ier);
        CHECK_STATUS(IBETA_ERROR_DOMAIN, rows[i].text);
        CHECK(isnan(ibeta_cdf(p, q, x, 0)) && isnan(ibeta_quantile(p, q, x, 0)));
    }
    CHECK(isnan(ibeta_quantile(2, 3, 0.5, IBETA_LOG)));
    CHECK_STATUS(IBETA_ERROR_DOMAIN, "prob = 0.5");
    for (unsigned flag = 16; flag; flag <<= 1) {
        CHECK(isnan(ibeta_cdf(2, 3, 0.5, flag)));
        CHECK_STATUS(IBETA_ERROR_FLAGS, "flags = ");
    }
}

static void digits_and_sizes(void)
{
    const double p = 2, q = 3, x = 0.5;
    int32_t words[SIZE + 1];
    double answer;
    const int32_t enough[] = {0, 1, 11}, too_many[] = {12, 1000000, INT32_MAX};
    for (size_t i = 0; i < 3; i++) {
        ibeta1_(&p, &q, &x, &too_many[i], &answer);
        CHECK(answer == 0.6875 && ibeta_status() == IBETA_OK);
        ibeta2_(&p, &q, &x, &enough[i], &size, fresh(words));
        CHECK_WORDS(words, 1, 0, 6875, 0, 0, CANARY);
        CHECK(ibeta_status() == IBETA_OK);
        ibeta2_(&p, &q, &x, &too_many[i], &size, fresh(words));
        CHECK_WORDS(words, 1, 0, 6875, 0, 0, CANARY);
        CHECK_STATUS(IBETA_WARNING_DIGITS_LOST, "s = 5");
    }

    const int32_t negative = -1;
    ibeta1_(&p, &q, &x, &negative, &answer);
    CHECK(isnan(answer));
    CHECK_STATUS(IBETA_ERROR_DOMAIN, "IBETA1: n = -1");
    ibeta2_(&p, &q, &x, &negative, &size, fresh(words));
    CHECK_WORDS(words, -1, 1, 1, 0, 0, CANARY);

    const int32_t bad_sizes[] = {2, 0, -1, INT32_MIN, IBETA_MAX_WORDS + 1, INT32_MAX};
    for (size_t i = 0; i < COUNT(bad_sizes); i++) {
        ibeta2_(&p, &q, &x, &digits, &bad_sizes[i], fresh(words));
        CHECK_STATUS(IBETA_ERROR_LIMIT, "IBETA2: s = ");
        ibeta3_(TWO, TWO, HALF, &bad_sizes[i], words);
        CHECK_STATUS(IBETA_ERROR_LIMIT, "IBETA3: n = ");
        CHECK_WORDS(words, CANARY, CANARY, CANARY);
    }
}

static void mp_arguments(void)
{
    const struct { int32_t x[SIZE]; int status; const char *text; } rows[] = {
        {{2, 0, 5000}, IBETA_ERROR_WORDS, "word 1 is 2"},
        {{1, 0, 10000}, IBETA_ERROR_WORDS, "word 3 is 10000"},
        {{1, 0, 5000, 0, -1}, IBETA_ERROR_WORDS, "word 5 is -1"},
        {{-1, 0, 5000}, IBETA_ERROR_DOMAIN, "x = -"},
        {{1, 1, 1, 0, 1}, IBETA_ERROR_DOMAIN, "x = 1.00000001"},
        {{1, INT32_MIN, 1}, IBETA_ERROR_LIMIT, "x = "},
    };
    int32_t words[SIZE + 1];
    for (size_t i = 0; i < COUNT(rows); i++) {
        ibeta3_(TWO, TWO, rows[i].x, &size, fresh(words));
        CHECK_WORDS(words, -1, 1, 1, 0, 0, CANARY);
        CHECK_STATUS(rows[i].status, rows[i].text);
    }

    /* After a sign of 0 come anything, or words never set. */
    int32_t *unset = malloc(sizeof TWO);
    *unset = 0;
    ibeta3_(unset, TWO, HALF, &size, fresh(words));
    CHECK_WORDS(words, 1, 1, 1, 0, 0);
    free(unset);
    ibeta3_(TWO, TWO, (int32_t[SIZE]){0, 99, -5, 10000}, &size, fresh(words));
    CHECK_WORDS(words, 0, 0, 0, 0, 0);
    ibeta3_((int32_t[SIZE]){1, 3, 0, 0, 2}, TWO, (int32_t[SIZE]){1, 1, 0, 5000}, &size, words);
    CHECK_WORDS(words, 1, 0, 5000, 0, 0);

    ibeta3_((int32_t[SIZE]){1, 5, 1}, TWO, HALF, &size, fresh(words));
    CHECK_WORDS(words, 0, 0, 0, 0, 0, CANARY);
    CHECK_STATUS(IBETA_WARNING_UNDERFLOW, "underflow");

    /* A 64-bit word is not taken for its lower half. */
    const int64_t three = 3, two[] = {1, 1, 2}, high = INT64_C(1) << 32;
    int64_t wide[3];
    ibeta3_64_(two, two, (int64_t[]){1, 0, high + 5000}, &three, wide);
    CHECK_STATUS(IBETA_ERROR_WORDS, "word 3 is 4294972296");
    ibeta3_64_(two, two, (int64_t[]){1, high, 5000}, &three, wide);
    CHECK_STATUS(IBETA_ERROR_LIMIT, "word 2");
    CHECK(wide[0] == -1 && wide[1] == 1 && wide[2] == 1);
    ibeta3_64_(two, two, two, &(int64_t){high + 3}, wide);
    CHECK_STATUS(IBETA_ERROR_LIMIT, "n = 4294967299");
}

static void answers_over_arguments(void)
{
    double p = 2, q = 3, x = 0.5;
    int32_t ier, words[SIZE] = {1, 1, 2};
    ibeta1_(&p, &q, &x, &digits, &x);
    CHECK(x == 0.6875);
    pbeta_(&p, &q, &x, &p, &ier);
    CHECK(p == 0.5);
    ibeta3_(words, words, HALF, &size, words);
    CHECK_WORDS(words, 1, 0, 5000, 0, 0);
}

static void null_pointers(void)
{
#define UNLESS(i, pointer) (missing == (i) ? NULL : (pointer))
    const double half = 0.5;
    for (int missing = 0; missing < 5; missing++) {
        const double *p = UNLESS(0, &half), *q = UNLESS(1, &half), *x = UNLESS(2, &half);
        int32_t words[SIZE + 1], ier = 0;
        double answer = CANARY;
        pbeta_(p, q, x, UNLESS(3, &answer), UNLESS(4, &ier));
        CHECK_STATUS(IBETA_ERROR_NULL, "null pointer");
        CHECK(answer == CANARY && ier == (int[]){2, 2, 1, 3, 0}[missing]);
        ibeta1_(p, q, x, UNLESS(3, &digits), UNLESS(4, &answer));
        CHECK(ibeta_status() == IBETA_ERROR_NULL && (missing == 4 || isnan(answer)));
        ibeta2_(p, q, x, &digits, UNLESS(3, &size), UNLESS(4, fresh(words)));
        CHECK(ibeta_status() == IBETA_ERROR_NULL && (missing > 2 || words[0] == -1));
        ibeta3_(UNLESS(0, TWO), UNLESS(1, TWO), UNLESS(2, HALF), UNLESS(3, &size), UNLESS(4, words));
        CHECK(ibeta_status() == IBETA_ERROR_NULL);
    }
}

int main(void)
{
    ibeta_set_handler(ignore_error);
    edges();
    bad_values();
    digits_and_sizes();
    mp_arguments();
    answers_over_arguments();
    null_pointers();
    return verdict();
}
