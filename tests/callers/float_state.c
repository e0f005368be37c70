/* Every export gives the same bits in any floating-point state, and leaves that state as it was. */
#define _GNU_SOURCE
#include <fenv.h>

#include "check.h"
#include "every_export.h"

#ifdef __x86_64__
#include <fpu_control.h>
#include <xmmintrin.h>
#endif

enum { MOST_CALLS = 200 };

struct state {
    int rounding, traps, flags;
    unsigned sse, x87;
};

static struct state current_state(void)
{
    struct state state = {fegetround(), fegetexcept(), fetestexcept(FE_ALL_EXCEPT & ~FE_INEXACT), 0, 0};
#ifdef __x86_64__
    fpu_control_t control;
    _FPU_GETCW(control);
    state.x87 = control;
    state.sse = _mm_getcsr() & ~_MM_EXCEPT_INEXACT;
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
    case 5: feenableexcept(FE_ALL_EXCEPT); break;
#ifdef __x86_64__
    case 6: _mm_setcsr(_mm_getcsr() | 0x8040); break; /* subnormals flushed, in and out */
    case 7: _mm_setcsr(0); break;                     /* every trap, subnormal operands too */
    case 8: _FPU_SETCW((fpu_control_t){_FPU_SINGLE | _FPU_RC_ZERO}); break;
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
    ibeta_set_handler(ignore_error);
    for (enum arguments set = 0; set < ARGUMENT_SETS; set++) {
        struct run run;
        for (int which = 0; which < STATES; which++) {
            enter_state(which);
            run.calls = 0;
            run.is_first = which == 0;
            run.state = current_state();
            call_every_export(set, compare, &run);
            fesetenv(FE_DFL_ENV);
        }
    }
    return verdict();
}
