/* Every export gives the same bits in any floating-point state, and leaves that state as it was. */
#define _GNU_SOURCE
#include <fenv.h>

#include "check.h"
#include "every_export.h"

#ifdef __x86_64__
#include <xmmintrin.h>
#endif

enum { MOST_CALLS = 1000 };

struct state {
    int rounding, flags;
    uint64_t modes, x87;
};

/* The registers that hold the traps and the flushing, which <fenv.h> does not reach everywhere. */
static struct state current_state(void)
{
    struct state state = {fegetround(), fetestexcept(FE_ALL_EXCEPT & ~FE_INEXACT), 0, 0};
#if defined(__x86_64__)
    uint16_t control;
    __asm__ volatile("fnstcw %0" : "=m"(control));
    state.x87 = control;
    state.modes = _mm_getcsr() & ~_MM_EXCEPT_INEXACT;
#elif defined(__aarch64__)
    __asm__ volatile("mrs %0, fpcr" : "=r"(state.modes));
#else
    state.modes = (uint64_t)fegetexcept();
#endif
    return state;
}

static void enter_state(int which)
{
    switch (which) {
    case 0: break;
    case 1: fesetround(FE_UPWARD); break;
    case 2: fesetround(FE_DOWNWARD); break;
    case 3: fesetround(FE_TOWARDZERO); break;
    case 4: feraiseexcept(FE_ALL_EXCEPT); break;
#ifdef __GLIBC__
    case 5: feenableexcept(FE_ALL_EXCEPT); break;
#endif
#if defined(__x86_64__)
    case 6: _mm_setcsr(_mm_getcsr() | 0x8040); break; /* subnormals flushed, in and out */
    case 7: _mm_setcsr(0); break;                     /* every trap, subnormal operands too */
    case 8: /* x87: single precision, toward zero, every trap */
        __asm__ volatile("fldcw %0" : : "m"((uint16_t){0x0c00}));
        break;
#elif defined(__aarch64__)
    case 6: __asm__ volatile("msr fpcr, %0" : : "r"((uint64_t)1 << 24)); break; /* subnormals flushed */
    case 7: __asm__ volatile("msr fpcr, %0" : : "r"((uint64_t)1 << 25)); break; /* every NaN the default one */
#endif
    }
}

enum { STATES = 9 };

struct run {
    uint64_t digests[MOST_CALLS];
    int calls, is_first;
    struct state state;
};

static void compare(const char *call, uint64_t digest, void *context)
{
    struct run *run = context;
    const struct state state = current_state();
    if (run->is_first)
        run->digests[run->calls] = digest;
    check(digest == run->digests[run->calls++], call, __LINE__);
    check(memcmp(&state, &run->state, sizeof state) == 0, call, __LINE__);
}

int main(void)
{
    fenv_t at_start;
    fegetenv(&at_start);
    ibeta_set_handler(ignore_error);
    for (enum arguments set = 0; set < ARGUMENT_SETS; set++) {
        struct run run;
        for (int which = 0; which < STATES; which++) {
            enter_state(which);
            run.calls = 0;
            run.is_first = which == 0;
            run.state = current_state();
            call_every_export(set, compare, &run);
            fesetenv(&at_start);
        }
    }
    return verdict();
}
