/* The oracle's tables through the legacy routines, for both widths of INTEGER. */
#include "check.h"

enum { MOST_WORDS = 3000 };

static char line[1 << 16], *cursor;

static double next_double(void)
{
    return strtod(cursor, &cursor);
}

/* Reads one field of words into both arrays, and returns their count. */
static int32_t next_words(int32_t *words, int64_t *wide)
{
    int32_t count = 0;
    do {
        wide[count] = strtol(cursor, &cursor, 10);
        words[count] = (int32_t)wide[count];
    } while (++count < MOST_WORDS && *cursor == ' ');
    return count;
}

static int cdf_row(void)
{
    const double p = next_double(), q = next_double(), x = next_double(), lower = next_double();
    double answer, wide_answer;
    ibeta1_(&p, &q, &x, &(int32_t){16}, &answer);
    ibeta1_64_(&p, &q, &x, &(int64_t){16}, &wide_answer);
    return same_bits(answer, lower) && same_bits(wide_answer, lower);
}

static int quantile_row(void)
{
    const double p = next_double(), q = next_double(), prob = next_double();
    const int upper = next_double() != 0, log = next_double() != 0;
    const double x = next_double();
    if (upper || log)
        return same_bits(ibeta_quantile(p, q, prob, upper * IBETA_UPPER + log * IBETA_LOG), x);
    double point, wide_point;
    int32_t ier = -1;
    int64_t wide_ier = -1;
    pbeta_(&p, &q, &prob, &point, &ier);
    pbeta_64_(&p, &q, &prob, &wide_point, &wide_ier);
    return same_bits(point, x) && same_bits(wide_point, x) && !ier && !wide_ier;
}

static int32_t words[5][MOST_WORDS];
static int64_t wide[5][MOST_WORDS];

enum { P, Q, X, EXPECTED, ANSWER };

static int answers_agree(int32_t size)
{
    return memcmp(words[ANSWER], words[EXPECTED], size * sizeof **words) == 0 &&
           memcmp(wide[ANSWER], wide[EXPECTED], size * sizeof **wide) == 0;
}

static int ibeta2_row(void)
{
    const double p = next_double(), q = next_double(), x = next_double();
    const int32_t digits = (int32_t)next_double(), size = next_words(words[EXPECTED], wide[EXPECTED]);
    ibeta2_(&p, &q, &x, &digits, &size, words[ANSWER]);
    ibeta2_64_(&p, &q, &x, &(int64_t){digits}, &(int64_t){size}, wide[ANSWER]);
    return answers_agree(size);
}

static int ibeta3_row(void)
{
    int32_t size = 0;
    for (int field = P; field <= EXPECTED; field++)
        size = next_words(words[field], wide[field]);
    ibeta3_(words[P], words[Q], words[X], &size, words[ANSWER]);
    ibeta3_64_(wide[P], wide[Q], wide[X], &(int64_t){size}, wide[ANSWER]);
    return answers_agree(size);
}

static void check_table(const char *path, int (*row_holds)(void))
{
    FILE *table = fopen(path, "r");
    const int stride = under_valgrind() ? 40 : 1;
    int row = 0;
    for (; table && fgets(line, sizeof line, table); row++) {
        cursor = strchr(line, '\t'); /* past the family */
        if (row > 0 && row % stride == 0)
            check(row_holds() && ibeta_status() <= IBETA_WARNING_UNDERFLOW, path, row + 1);
    }
    CHECK(row > 100 && fclose(table) == 0);
}

int main(void)
{
    check_table("tests/vectors/cdf.tsv", cdf_row);
    check_table("tests/vectors/quantile.tsv", quantile_row);
    check_table("tests/vectors/ibeta2.tsv", ibeta2_row);
    check_table("tests/vectors/ibeta3.tsv", ibeta3_row);
    return verdict();
}
