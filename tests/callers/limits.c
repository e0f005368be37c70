/* What is past a limit is refused, under caps that end the program if the work is tried. */
#include <limits.h>
#ifndef _WIN32
#include <sys/resource.h>
#endif

#include "check.h"

static char out[IBETA_MAX_DIGITS + 32];
static int32_t words[IBETA_MAX_WORDS];

#define TO_TEXT 0, 20, out, sizeof out

static void cap_memory_and_time(void)
{
#ifndef _WIN32
    const rlim_t bytes = 100 << 20, seconds = under_emulator() ? 100 : 5;
    CHECK(setrlimit(RLIMIT_CPU, &(struct rlimit){seconds, seconds}) == 0);
#ifdef __linux__
    CHECK(setrlimit(RLIMIT_AS, &(struct rlimit){bytes, bytes}) == 0);
#else
    (void)bytes;
#endif
#endif
}

static void precisions(void)
{
    const int bad[] = {0, -1, INT_MIN, 1000000, INT_MAX};
    for (size_t i = 0; i < COUNT(bad); i++) {
        CHECK(ibeta_cdf_str("2.5", "3.5", "0.3", 0, bad[i], out, SIZE_MAX) == IBETA_ERROR_LIMIT);
        CHECK(ibeta_quantile_hex("2.5", "3.5", "0.3", 0, bad[i], out, SIZE_MAX) == IBETA_ERROR_LIMIT);
        CHECK(ibeta_euler_str(0, bad[i], out, SIZE_MAX) == IBETA_ERROR_LIMIT);
        CHECK(ibeta_mp_euler(0, words, bad[i]) == IBETA_ERROR_LIMIT && words[0] == 0);
        CHECK(ibeta_mp_to_str(words, bad[i], TO_TEXT) == IBETA_ERROR_LIMIT);
        CHECK_STATUS(IBETA_ERROR_LIMIT, "x_words = ");
    }
    CHECK(ibeta_mp_from_str("1/3", 0, words, IBETA_MAX_WORDS) == IBETA_OK);
    CHECK(ibeta_mp_to_str(words, IBETA_MAX_WORDS, 0, IBETA_MAX_DIGITS, out, sizeof out) == IBETA_OK);
    CHECK(strspn(out + 2, "3") == IBETA_MAX_DIGITS - 1);
    CHECK(ibeta_cdf_hex("2", "3", "1", 0, IBETA_MAX_BITS, out, IBETA_MAX_BITS / 4 + 32) == IBETA_OK);
    CHECK(ibeta_cdf_hex("2", "3", "1", 0, IBETA_MAX_BITS + 1, out, sizeof out) == IBETA_ERROR_LIMIT);
    CHECK(ibeta_cdf_str("2", "3", "1", 0, IBETA_MAX_DIGITS + 1, out, sizeof out) == IBETA_ERROR_LIMIT);
}

static void texts(void)
{
    static char million[1000001];
    memset(million, '7', sizeof million - 1);
    const char *const past[] = {million, "1e999999999", "1e-999999999", "1e99999999999999999999999",
                                "0x1p999999999", "1/1e999999999"};
    for (size_t i = 0; i < COUNT(past); i++) {
        CHECK(ibeta_cdf_str(past[i], "2", "0.5", TO_TEXT) >= IBETA_FIRST_ERROR);
        CHECK(ibeta_quantile_str("2", "2", past[i], TO_TEXT) >= IBETA_FIRST_ERROR);
        CHECK(ibeta_gamma_str(past[i], TO_TEXT) >= IBETA_FIRST_ERROR && !*out);
    }

    /* What lies beyond the limit is not dropped, though the rest would be a number. */
    memset(million, ' ', IBETA_MAX_TEXT + 10);
    *million = '1';
    CHECK(ibeta_mp_from_str(million, 0, words, 5) == IBETA_ERROR_LIMIT);
    million[IBETA_MAX_TEXT] = 0;
    CHECK(ibeta_mp_from_str(million, 0, words, 5) == IBETA_OK);
}

static void exponent_words(void)
{
    const int32_t one[] = {1, 1, 1}, huge[] = {1, INT32_MAX, 9999}, tiny[] = {1, -INT32_MAX, 1};
    const int32_t *const ends[] = {huge, tiny, (int32_t[]){1, INT32_MIN, 1}};
    int64_t integer;
    for (size_t i = 0; i < COUNT(ends); i++) {
        CHECK(ibeta_mp_cdf(ends[i], 3, one, 3, one, 3, 0, words, 5) == IBETA_ERROR_LIMIT);
        CHECK(ibeta_mp_lngamma(ends[i], 3, 0, words, 5) == IBETA_ERROR_LIMIT);
        CHECK(ibeta_mp_log(ends[i], 3, 0, words, 5) == IBETA_OK);
        CHECK(ibeta_mp_sqrt(ends[i], 3, 0, words, 5) == IBETA_OK);
    }
    CHECK(ibeta_mp_add(huge, 3, tiny, 3, IBETA_ROUND_UP, words, 4) == IBETA_OK);
    CHECK_WORDS(words, 1, INT32_MAX, 9999, 1);
    CHECK(ibeta_mp_mul(huge, 3, huge, 3, 0, words, 4) == IBETA_ERROR_OVERFLOW);
    CHECK(ibeta_mp_exp(huge, 3, 0, words, 4) == IBETA_ERROR_OVERFLOW);
    CHECK(ibeta_mp_pow(huge, 3, huge, 3, 0, words, 4) == IBETA_ERROR_OVERFLOW);
    CHECK(ibeta_mp_div(tiny, 3, huge, 3, 0, words, 4) == IBETA_WARNING_UNDERFLOW);
    CHECK_WORDS(words, 0, 0, 0, 0);
    CHECK(ibeta_mp_to_int(huge, 3, 0, &integer) == IBETA_ERROR_OVERFLOW);
    CHECK(ibeta_mp_to_int(tiny, 3, IBETA_ROUND_UP, &integer) == IBETA_OK && integer == 1);
    CHECK(ibeta_mp_to_double(tiny, 3, IBETA_ROUND_UP) == 0x1p-1074);
    CHECK(ibeta_mp_to_str(tiny, 3, 0, 2, out, 34) == IBETA_OK);
    CHECK_TEXT(out, "1.0e-8589934592");
}

static void short_buffers(void)
{
    const char expected[] = "6.87500e-01";
    for (size_t size = 0; size <= sizeof expected; size++) {
        memset(out, '#', 20);
        const int status = ibeta_cdf_str("2", "3", "0.5", 0, 6, out, size);
        CHECK(status == (size < sizeof expected ? IBETA_ERROR_BUFFER : IBETA_OK) && out[size] == '#');
        CHECK(size == 0 || strcmp(out, status ? "" : expected) == 0);
    }
}

int main(void)
{
    if (!under_valgrind())
        cap_memory_and_time();
    precisions();
    texts();
    exponent_words();
    short_buffers();
    return verdict();
}
