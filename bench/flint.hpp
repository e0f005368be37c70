// The part of FLINT 3's interface that the benchmark calls. python-flint's wheel has the library but no headers.
#pragma once

#include <mpfr.h>

// A ball is six words and begins with its midpoint; a complex ball is two balls.
struct arb_struct {
    long words[6];
};
using arb_ptr = arb_struct*;
using arb_srcptr = const arb_struct*;

// Room for a polynomial, its ring or a fraction, whose insides the benchmark leaves alone. A ring is under 100 words.
struct flint_object {
    long words[256];
};

extern "C" {
extern char flint_version[];

arb_ptr _arb_vec_init(long count);
void _arb_vec_clear(arb_ptr balls, long count);
void arb_set_d(arb_ptr out, double x);
int arb_set_str(arb_ptr out, const char* text, long prec);
long arb_rel_accuracy_bits(arb_srcptr x);
double arf_get_d(arb_srcptr midpoint, int rounding);
int arf_get_mpfr(mpfr_ptr out, arb_srcptr midpoint, mpfr_rnd_t rounding);

void arb_add(arb_ptr out, arb_srcptr x, arb_srcptr y, long prec);
void arb_add_ui(arb_ptr out, arb_srcptr x, unsigned long y, long prec);
void arb_sub(arb_ptr out, arb_srcptr x, arb_srcptr y, long prec);
void arb_mul(arb_ptr out, arb_srcptr x, arb_srcptr y, long prec);
void arb_gamma(arb_ptr out, arb_srcptr x, long prec);
void arb_rgamma(arb_ptr out, arb_srcptr x, long prec);
void arb_lgamma(arb_ptr out, arb_srcptr x, long prec);
void arb_digamma(arb_ptr out, arb_srcptr x, long prec);
void acb_polygamma(arb_ptr out, arb_srcptr n, arb_srcptr x, long prec);
void arb_rising_ui(arb_ptr out, arb_srcptr x, unsigned long n, long prec);
void arb_bernoulli_ui(arb_ptr out, unsigned long n, long prec);
void arb_const_euler(arb_ptr out, long prec);
void arb_hypgeom_gamma_lower(arb_ptr out, arb_srcptr a, arb_srcptr x, int regularized, long prec);
void arb_hypgeom_gamma_upper(arb_ptr out, arb_srcptr a, arb_srcptr x, int regularized, long prec);
void arb_hypgeom_beta_lower(arb_ptr out, arb_srcptr p, arb_srcptr q, arb_srcptr x, int regularized, long prec);

void flint_free(void* memory);
void fmpq_init(flint_object* x);
void fmpq_clear(flint_object* x);
char* fmpq_get_str(char* out, int base, const flint_object* x);
void fmpq_mpoly_ctx_init(flint_object* ring, long variables, int ordering);
void fmpq_mpoly_ctx_clear(flint_object* ring);
void fmpq_mpoly_init(flint_object* f, const flint_object* ring);
void fmpq_mpoly_clear(flint_object* f, const flint_object* ring);
int fmpq_mpoly_set_str_pretty(flint_object* f, const char* text, const char** names, const flint_object* ring);
void fmpq_mpoly_mul(flint_object* out, const flint_object* f, const flint_object* g, const flint_object* ring);
long fmpq_mpoly_length(const flint_object* f, const flint_object* ring);
void fmpq_mpoly_get_coeff_fmpq_ui(flint_object* out, const flint_object* f, const unsigned long* powers,
                                  const flint_object* ring);
}
