/* Every export on small stacks, from many threads while the caches fill, and in children of forks. */
#include <pthread.h>
#include <sched.h>
#include <unistd.h>
#ifndef _WIN32
#include <sys/wait.h>
#endif

#include "check.h"
#include "every_export.h"

enum { THREADS = 4, FORKS = 6, STACK = 256 * 1024 };

static atomic_int ready;
static pthread_key_t key;
static atomic_int destructor_calls;

static void start_together(void)
{
    for (ready++; ready <= THREADS;)
        sched_yield();
}

static void call_while_exiting(void *unused)
{
    (void)unused;
    CHECK(ibeta_cdf(2, 3, 0.5, 0) == 0.6875);
    ibeta_cdf(-7, 3, 0.5, 0);
    CHECK_STATUS(IBETA_ERROR_DOMAIN, "p = -7");
    destructor_calls++;
}

static void *work(void *result)
{
    uint64_t *digests = result;
    pthread_setspecific(key, result);
    start_together();
    for (int set = ARGUMENT_SETS; set--;)
        digests[set] = call_every_export(set, NULL, NULL);

    char text[2032];
    const int digits = under_valgrind() ? 100 : 2000;
    CHECK(ibeta_cdf_str("12.3", "45.6", "0.25", 0, digits, text, sizeof text) == IBETA_OK);
    return NULL;
}

#ifdef _WIN32
static void fork_children(void) {}
static void check_children(uint64_t expected) { (void)expected; }
#else
static pid_t children[FORKS];
static int forks, ends[2];

/* Each child writes its digest to the pipe. One that hangs is ended by the alarm. */
static void fork_children(void)
{
    CHECK(pipe(ends) == 0);
    /* Valgrind would count the memory of the threads that a child lacks as leaked. */
    for (; forks < FORKS && !under_valgrind(); forks++) {
        children[forks] = fork();
        if (children[forks] == 0) {
            alarm(120);
            const uint64_t digest = call_every_export(MANY_DIGITS, NULL, NULL);
            _exit(write(ends[1], &digest, sizeof digest) != sizeof digest);
        }
        usleep(100 << forks);
    }
    close(ends[1]);
}

static void check_children(uint64_t expected)
{
    for (int i = 0; i < forks; i++) {
        uint64_t digest = 0;
        int ending = -1;
        CHECK(waitpid(children[i], &ending, 0) == children[i] && ending == 0);
        CHECK(read(ends[0], &digest, sizeof digest) == sizeof digest && digest == expected);
    }
}
#endif

int main(void)
{
    uint64_t digests[THREADS][ARGUMENT_SETS];
    pthread_t threads[THREADS];
    pthread_attr_t small;

    ibeta_set_handler(ignore_error);
    CHECK(pthread_key_create(&key, call_while_exiting) == 0);
    pthread_attr_init(&small);
    CHECK(pthread_attr_setstacksize(&small, STACK) == 0);
    for (int i = 0; i < THREADS; i++)
        CHECK(pthread_create(&threads[i], &small, work, digests[i]) == 0);

    start_together();
    fork_children();
    for (int i = 0; i < THREADS; i++)
        pthread_join(threads[i], NULL);
    CHECK(destructor_calls == THREADS);
    CHECK(ibeta_status() == IBETA_OK); /* the others' errors are not this thread's */

    for (enum arguments set = 0; set < ARGUMENT_SETS; set++) {
        const uint64_t alone = call_every_export(set, NULL, NULL);
        for (int i = 0; i < THREADS; i++)
            CHECK(digests[i][set] == alone);
    }
    check_children(digests[0][MANY_DIGITS]);
    return verdict();
}
