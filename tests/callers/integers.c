/* Long integers: their words, the size that comes and goes, and the limit. */
#include "check.h"

static int64_t out[8];
static size_t size;

static int apply(int operation, int64_t x, int64_t y, size_t room)
{
    size = room;
    return ibeta_integer_apply(operation, &x, 1, &y, 1, out, &size);
}

static void the_least_word_has_no_negative(void)
{
    CHECK(apply(IBETA_INTEGER_DIV, INT64_MIN, -1, 8) == IBETA_OK && size == 2 && out[0] == INT64_MIN && out[1] == 0);
    CHECK(apply(IBETA_INTEGER_MUL, INT64_MIN, INT64_MIN, 8) == IBETA_OK && size == 2 && out[1] == INT64_C(1) << 62);
    CHECK(apply(IBETA_INTEGER_SUB, INT64_MIN, 1, 8) == IBETA_OK && size == 2 && out[0] == INT64_MAX && out[1] == -1);
    CHECK(apply(IBETA_INTEGER_MODULO, 1, INT64_MIN, 1) == IBETA_OK && size == 1 && out[0] == INT64_MIN + 1);
}

static void a_short_output_gets_a_size_that_is_enough(void)
{
    out[0] = 77;
    CHECK(apply(IBETA_INTEGER_POW, -2, 255, 1) == IBETA_ERROR_BUFFER && size <= COUNT(out) && out[0] == 77);
    CHECK(apply(IBETA_INTEGER_POW, -2, 255, size) == IBETA_OK && size == 4 && out[3] == INT64_MIN);
    char text[4] = "old";
    CHECK(ibeta_integer_to_str(out, size, text, sizeof text) == IBETA_ERROR_BUFFER);
    CHECK_TEXT(text, "old");
    CHECK(apply(0, 1, 1, 8) == IBETA_ERROR_FLAGS);
    CHECK(ibeta_integer_apply(IBETA_INTEGER_ADD, out, 1, out, 1, out, NULL) == IBETA_ERROR_NULL);
}

static void a_result_may_overwrite_padded_operands(void)
{
    int64_t x[8] = {-3, -1, -1};
    size = COUNT(x);
    CHECK(ibeta_integer_apply(IBETA_INTEGER_MUL, x, 3, x, 2, x, &size) == IBETA_OK && size == 1 && x[0] == 9);
}

static void the_limit_is_exact(void)
{
    static int64_t x[IBETA_MAX_INTEGER_WORDS], sum[IBETA_MAX_INTEGER_WORDS + 1];
    const int64_t one = 1;
    memset(x, 0xff, sizeof x);
    x[COUNT(x) - 1] = INT64_MAX;
    size = COUNT(sum);
    CHECK(ibeta_integer_apply(IBETA_INTEGER_SUB, x, COUNT(x), &one, 1, sum, &size) == IBETA_OK && size == COUNT(x));
    size = COUNT(sum);
    ibeta_integer_apply(IBETA_INTEGER_ADD, x, COUNT(x), &one, 1, sum, &size);
    CHECK_STATUS(IBETA_ERROR_LIMIT, "524288 words");
    ibeta_integer_apply(IBETA_INTEGER_MUL, x, COUNT(x), x, COUNT(x), sum, &size);
    CHECK_STATUS(IBETA_ERROR_LIMIT, "524288 words");
    ibeta_integer_to_double(sum, COUNT(sum), 0);
    CHECK_STATUS(IBETA_ERROR_LIMIT, "x_size");
}

int main(void)
{
    the_least_word_has_no_negative();
    a_short_output_gets_a_size_that_is_enough();
    a_result_may_overwrite_padded_operands();
    the_limit_is_exact();
    return verdict();
}
