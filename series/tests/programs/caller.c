/* The header from C and C++: texts, null pointers, threads, and OUT among printf's lines. */
#include <assert.h>
#include <ibeta_series.h>
#include <pthread.h>
#include <stdio.h>
#include <string.h>

enum { THREADS = 4, ROUNDS = 500, SUM = 1, X = 2 };
static const int none[8] = {0}, first[8] = {1};

/* Every thread adds to one series, in both ways, and fails a number of calls of its own. */
static void *work(void *failures) {
    for (int round = 0; round < ROUNDS; round++) {
        assert(ibeta_series_add(SUM, X, SUM) == IBETA_SERIES_OK);
        assert(ibeta_series_term(SUM, 1, 1, first, 1, none) == IBETA_SERIES_OK);
    }
    for (int round = 0; round < *(int *)failures; round++) ibeta_series_zero(0);
    assert(ibeta_series_failures() == *(int *)failures);
    return NULL;
}

int main(void) {
    char text[6];
    int count = 0, three = 3;
    assert(ibeta_series_term(3, -7, 16, first, 1, none) == IBETA_SERIES_OK);
    assert(ibeta_series_coeff(3, first, 1, none, text, 6) == IBETA_SERIES_OK && !strcmp(text, "-7/16"));
    assert(ibeta_series_coeff(3, first, 1, none, text, 5) == IBETA_SERIES_ERROR_BUFFER && !strcmp(text, ""));
    assert(ibeta_series_coeff(3, first, 1, none, text, 0) == IBETA_SERIES_ERROR_BUFFER);
    assert(ibeta_series_coeff(3, NULL, 1, none, text, 6) == IBETA_SERIES_ERROR_NULL);
    assert(ibeta_series_nterms(3, NULL) == IBETA_SERIES_ERROR_NULL);
    assert(ibeta_series_mulcons(3, 1, 0) == IBETA_SERIES_ERROR_POLE);
    assert(ibeta_series_mulvar(3, 1, 40000) == IBETA_SERIES_ERROR_LIMIT);
    assert(ibeta_series_deriv(3, 0, 3) == IBETA_SERIES_ERROR_DOMAIN);
    add_(&three, NULL, &three);
    assert(!strcmp(ibeta_series_message(), "ADD: an argument is a null pointer"));
    nterms_(&three, &count);
    assert(count == 1 && !strcmp(ibeta_series_message(), ""));

    pthread_t threads[THREADS];
    int failures[THREADS] = {0, 1, 2, 3};
    ibeta_series_term(X, 1, 1, first, 1, none);
    for (int i = 0; i < THREADS; i++) assert(!pthread_create(&threads[i], NULL, work, &failures[i]));
    for (int i = 0; i < THREADS; i++) assert(!pthread_join(threads[i], NULL));
    assert(ibeta_series_status() == IBETA_SERIES_OK);

    printf("before\n");
    ibeta_series_out(SUM);
    printf("after\n");
    return 0;
}
