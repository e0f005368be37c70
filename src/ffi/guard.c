/* Runs a function in the default floating-point state, then puts the caller's state back.
 *
 * Callers may have traps on, subnormals flushed or another rounding direction. The function is
 * reached through a pointer, so no compiler can move its arithmetic outside the guard.
 * The inexact flag may be left raised. Defining IBETA_PORTABLE_GUARD selects <fenv.h> anywhere. */

#if defined(__GNUC__) && !defined(_WIN32)
__attribute__((visibility("hidden")))
#endif
void ibeta_guarded_call(void (*body)(void *), void *context);

#if !defined(IBETA_PORTABLE_GUARD) && (defined(__x86_64__) || defined(_M_X64))

/* The x87 unit is left alone: on x86-64 only long double uses it, and the library has none. */
#include <xmmintrin.h>

enum {
    FLAGS = 0x003f,
    INEXACT = 0x0020,
    INEXACT_MASKED = 0x1000,
    DEFAULT_MODES = 0x1f80 /* every trap masked, to nearest, subnormals kept */
};

void ibeta_guarded_call(void (*body)(void *), void *context)
{
    const unsigned caller = _mm_getcsr();
    const unsigned wanted = DEFAULT_MODES | (caller & FLAGS);
    if (caller != wanted)
        _mm_setcsr(wanted);

    body(context);

    /* Reading MXCSR again costs more than a write that changes nothing. Inexact is nearly always
     * raised by now, so it is written raised, unless the caller traps on it. */
    _mm_setcsr(caller & INEXACT_MASKED ? caller | INEXACT : caller);
}

#elif !defined(IBETA_PORTABLE_GUARD) && defined(__aarch64__) && defined(__GNUC__)

#include <stdint.h>

#define READ(name, value) __asm__ volatile("mrs %0, " name : "=r"(value) : : "memory")
#define WRITE(name, value) __asm__ volatile("msr " name ", %0" : : "r"(value) : "memory")

void ibeta_guarded_call(void (*body)(void *), void *context)
{
    const uint64_t default_modes = 0, inexact = 0x10;
    uint64_t modes, flags, left;
    READ("fpcr", modes);
    READ("fpsr", flags);
    if (modes != default_modes)
        WRITE("fpcr", default_modes);

    body(context);

    READ("fpsr", left);
    flags |= left & inexact;
    if (left != flags)
        WRITE("fpsr", flags);
    if (modes != default_modes)
        WRITE("fpcr", modes);
}

#else

#include <fenv.h>

void ibeta_guarded_call(void (*body)(void *), void *context)
{
    fenv_t caller;
    fegetenv(&caller);
    fesetenv(FE_DFL_ENV);
    body(context);
    fesetenv(&caller);
}

#endif

#if defined(__linux__) && defined(__GNUC__)
/* libgfortran refers to these weakly, and calls them all once pthread_key_create is linked, as it is
 * by Rust's standard library. Naming them here keeps a `gfortran -static` program from calling null.
 * The table has a name so that tools/packaging/seal can keep it. */
#include <pthread.h>

#define LINKED(name) (void (*)(void)) pthread_##name
__attribute__((visibility("hidden"))) void (*const ibeta_thread_functions[])(void) = {
    LINKED(cond_broadcast), LINKED(cond_destroy), LINKED(cond_init),     LINKED(cond_wait),
    LINKED(create),         LINKED(getspecific),  LINKED(join),          LINKED(key_create),
    LINKED(key_delete),     LINKED(mutex_destroy), LINKED(mutex_init),   LINKED(mutex_lock),
    LINKED(mutex_trylock),  LINKED(mutex_unlock), LINKED(self),          LINKED(setspecific)};
#endif
