/* Generated from catalogue.toml by `make generate`. Do not edit. */
for (unsigned flags = 0; flags < 16; flags += 5)
    CALL(r.value = ibeta_pdf(p, q, x, flags & ~(unsigned)IBETA_UPPER));
CALL(ibeta_pdf_array(LANES, lanes[0], 1, lanes[1], 1, lanes[2], 1, 0, r.lanes));
CALL(ibeta_pdf_str(ps, qs, xs, TO_TEXT));
for (unsigned flags = 0; flags < 16; flags += 5)
    CALL(r.value = ibeta_cdf(p, q, x, flags));
CALL(ibeta_cdf_array(LANES, lanes[0], 1, lanes[1], 1, lanes[2], 1, 0, r.lanes));
CALL(ibeta_cdf_str(ps, qs, xs, TO_TEXT));
for (unsigned flags = 0; flags < 16; flags += 5)
    CALL(r.value = ibeta_quantile(p, q, x, flags & ~(unsigned)IBETA_LOG));
CALL(ibeta_quantile_array(LANES, lanes[0], 1, lanes[1], 1, lanes[2], 1, 0, r.lanes));
CALL(ibeta_quantile_str(ps, qs, xs, TO_TEXT));
for (unsigned flags = 0; flags < 16; flags += 5)
    CALL(r.value = ibeta_lnbeta(p, q, flags & IBETA_ROUND_ZERO));
CALL(ibeta_lnbeta_array(LANES, lanes[0], 1, lanes[1], 1, 0, r.lanes));
CALL(ibeta_lnbeta_str(ps, qs, TO_TEXT));
for (unsigned flags = 0; flags < 16; flags += 5)
    CALL(r.value = ibeta_student_pdf(p, x, flags & ~(unsigned)IBETA_UPPER));
CALL(ibeta_student_pdf_array(LANES, lanes[0], 1, lanes[2], 1, 0, r.lanes));
CALL(ibeta_student_pdf_str(ps, xs, TO_TEXT));
for (unsigned flags = 0; flags < 16; flags += 5)
    CALL(r.value = ibeta_student_cdf(p, x, flags));
CALL(ibeta_student_cdf_array(LANES, lanes[0], 1, lanes[2], 1, 0, r.lanes));
CALL(ibeta_student_cdf_str(ps, xs, TO_TEXT));
for (unsigned flags = 0; flags < 16; flags += 5)
    CALL(r.value = ibeta_student_quantile(p, x, flags & ~(unsigned)IBETA_LOG));
CALL(ibeta_student_quantile_array(LANES, lanes[0], 1, lanes[2], 1, 0, r.lanes));
CALL(ibeta_student_quantile_str(ps, xs, TO_TEXT));
for (unsigned flags = 0; flags < 16; flags += 5)
    CALL(r.value = ibeta_f_pdf(p, q, x, flags & ~(unsigned)IBETA_UPPER));
CALL(ibeta_f_pdf_array(LANES, lanes[0], 1, lanes[1], 1, lanes[2], 1, 0, r.lanes));
CALL(ibeta_f_pdf_str(ps, qs, xs, TO_TEXT));
for (unsigned flags = 0; flags < 16; flags += 5)
    CALL(r.value = ibeta_f_cdf(p, q, x, flags));
CALL(ibeta_f_cdf_array(LANES, lanes[0], 1, lanes[1], 1, lanes[2], 1, 0, r.lanes));
CALL(ibeta_f_cdf_str(ps, qs, xs, TO_TEXT));
for (unsigned flags = 0; flags < 16; flags += 5)
    CALL(r.value = ibeta_f_quantile(p, q, x, flags & ~(unsigned)IBETA_LOG));
CALL(ibeta_f_quantile_array(LANES, lanes[0], 1, lanes[1], 1, lanes[2], 1, 0, r.lanes));
CALL(ibeta_f_quantile_str(ps, qs, xs, TO_TEXT));
for (unsigned flags = 0; flags < 16; flags += 5)
    CALL(r.value = ibeta_binomial_pdf(n, x, k, flags & ~(unsigned)IBETA_UPPER));
CALL(ibeta_binomial_pdf_array(LANES, &n, 0, lanes[2], 1, &k, 0, 0, r.lanes));
CALL(ibeta_binomial_pdf_str(ns, xs, ks, TO_TEXT));
for (unsigned flags = 0; flags < 16; flags += 5)
    CALL(r.value = ibeta_binomial_cdf(n, x, k, flags));
CALL(ibeta_binomial_cdf_array(LANES, &n, 0, lanes[2], 1, &k, 0, 0, r.lanes));
CALL(ibeta_binomial_cdf_str(ns, xs, ks, TO_TEXT));
for (unsigned flags = 0; flags < 16; flags += 5)
    CALL(r.value = ibeta_binomial_quantile(n, x, x, flags & ~(unsigned)IBETA_LOG));
CALL(ibeta_binomial_quantile_array(LANES, &n, 0, lanes[2], 1, lanes[2], 1, 0, r.lanes));
CALL(ibeta_binomial_quantile_str(ns, xs, xs, TO_TEXT));
for (unsigned flags = 0; flags < 16; flags += 5)
    CALL(r.value = ibeta_lnchoose(n, k, flags & IBETA_ROUND_ZERO));
CALL(ibeta_lnchoose_array(LANES, &n, 0, &k, 0, 0, r.lanes));
CALL(ibeta_lnchoose_str(ns, ks, TO_TEXT));
for (unsigned flags = 0; flags < 16; flags += 5)
    CALL(r.value = ibeta_negative_binomial_pdf(p, x, k, flags & ~(unsigned)IBETA_UPPER));
CALL(ibeta_negative_binomial_pdf_array(LANES, lanes[0], 1, lanes[2], 1, &k, 0, 0, r.lanes));
CALL(ibeta_negative_binomial_pdf_str(ps, xs, ks, TO_TEXT));
for (unsigned flags = 0; flags < 16; flags += 5)
    CALL(r.value = ibeta_negative_binomial_cdf(p, x, k, flags));
CALL(ibeta_negative_binomial_cdf_array(LANES, lanes[0], 1, lanes[2], 1, &k, 0, 0, r.lanes));
CALL(ibeta_negative_binomial_cdf_str(ps, xs, ks, TO_TEXT));
for (unsigned flags = 0; flags < 16; flags += 5)
    CALL(r.value = ibeta_negative_binomial_quantile(p, x, x, flags & ~(unsigned)IBETA_LOG));
CALL(ibeta_negative_binomial_quantile_array(LANES, lanes[0], 1, lanes[2], 1, lanes[2], 1, 0, r.lanes));
CALL(ibeta_negative_binomial_quantile_str(ps, xs, xs, TO_TEXT));
for (unsigned flags = 0; flags < 16; flags += 5)
    CALL(r.value = ibeta_negative_binomial_mean_pdf(p, q, k, flags & ~(unsigned)IBETA_UPPER));
CALL(ibeta_negative_binomial_mean_pdf_array(LANES, lanes[0], 1, lanes[1], 1, &k, 0, 0, r.lanes));
CALL(ibeta_negative_binomial_mean_pdf_str(ps, qs, ks, TO_TEXT));
for (unsigned flags = 0; flags < 16; flags += 5)
    CALL(r.value = ibeta_negative_binomial_mean_cdf(p, q, k, flags));
CALL(ibeta_negative_binomial_mean_cdf_array(LANES, lanes[0], 1, lanes[1], 1, &k, 0, 0, r.lanes));
CALL(ibeta_negative_binomial_mean_cdf_str(ps, qs, ks, TO_TEXT));
for (unsigned flags = 0; flags < 16; flags += 5)
    CALL(r.value = ibeta_negative_binomial_mean_quantile(p, q, x, flags & ~(unsigned)IBETA_LOG));
CALL(ibeta_negative_binomial_mean_quantile_array(LANES, lanes[0], 1, lanes[1], 1, lanes[2], 1, 0, r.lanes));
CALL(ibeta_negative_binomial_mean_quantile_str(ps, qs, xs, TO_TEXT));
for (unsigned flags = 0; flags < 16; flags += 5)
    CALL(r.value = ibeta_gamma_pdf(p, q, x, flags & ~(unsigned)IBETA_UPPER));
CALL(ibeta_gamma_pdf_array(LANES, lanes[0], 1, lanes[1], 1, lanes[2], 1, 0, r.lanes));
CALL(ibeta_gamma_pdf_str(ps, qs, xs, TO_TEXT));
for (unsigned flags = 0; flags < 16; flags += 5)
    CALL(r.value = ibeta_gamma_cdf(p, q, x, flags));
CALL(ibeta_gamma_cdf_array(LANES, lanes[0], 1, lanes[1], 1, lanes[2], 1, 0, r.lanes));
CALL(ibeta_gamma_cdf_str(ps, qs, xs, TO_TEXT));
for (unsigned flags = 0; flags < 16; flags += 5)
    CALL(r.value = ibeta_gamma_quantile(p, q, x, flags & ~(unsigned)IBETA_LOG));
CALL(ibeta_gamma_quantile_array(LANES, lanes[0], 1, lanes[1], 1, lanes[2], 1, 0, r.lanes));
CALL(ibeta_gamma_quantile_str(ps, qs, xs, TO_TEXT));
for (unsigned flags = 0; flags < 16; flags += 5)
    CALL(r.value = ibeta_poisson_pdf(p, k, flags & ~(unsigned)IBETA_UPPER));
CALL(ibeta_poisson_pdf_array(LANES, lanes[0], 1, &k, 0, 0, r.lanes));
CALL(ibeta_poisson_pdf_str(ps, ks, TO_TEXT));
for (unsigned flags = 0; flags < 16; flags += 5)
    CALL(r.value = ibeta_poisson_cdf(p, k, flags));
CALL(ibeta_poisson_cdf_array(LANES, lanes[0], 1, &k, 0, 0, r.lanes));
CALL(ibeta_poisson_cdf_str(ps, ks, TO_TEXT));
for (unsigned flags = 0; flags < 16; flags += 5)
    CALL(r.value = ibeta_poisson_quantile(p, x, flags & ~(unsigned)IBETA_LOG));
CALL(ibeta_poisson_quantile_array(LANES, lanes[0], 1, lanes[2], 1, 0, r.lanes));
CALL(ibeta_poisson_quantile_str(ps, xs, TO_TEXT));
for (unsigned flags = 0; flags < 16; flags += 5)
    CALL(r.value = ibeta_chisq_pdf(p, x, flags & ~(unsigned)IBETA_UPPER));
CALL(ibeta_chisq_pdf_array(LANES, lanes[0], 1, lanes[2], 1, 0, r.lanes));
CALL(ibeta_chisq_pdf_str(ps, xs, TO_TEXT));
for (unsigned flags = 0; flags < 16; flags += 5)
    CALL(r.value = ibeta_chisq_cdf(p, x, flags));
CALL(ibeta_chisq_cdf_array(LANES, lanes[0], 1, lanes[2], 1, 0, r.lanes));
CALL(ibeta_chisq_cdf_str(ps, xs, TO_TEXT));
for (unsigned flags = 0; flags < 16; flags += 5)
    CALL(r.value = ibeta_chisq_quantile(p, x, flags & ~(unsigned)IBETA_LOG));
CALL(ibeta_chisq_quantile_array(LANES, lanes[0], 1, lanes[2], 1, 0, r.lanes));
CALL(ibeta_chisq_quantile_str(ps, xs, TO_TEXT));
for (unsigned flags = 0; flags < 16; flags += 5)
    CALL(r.value = ibeta_noncentral_beta_pdf(p, q, k, x, flags & ~(unsigned)IBETA_UPPER));
CALL(ibeta_noncentral_beta_pdf_array(LANES, lanes[0], 1, lanes[1], 1, &k, 0, lanes[2], 1, 0, r.lanes));
CALL(ibeta_noncentral_beta_pdf_str(ps, qs, ks, xs, TO_TEXT));
for (unsigned flags = 0; flags < 16; flags += 5)
    CALL(r.value = ibeta_noncentral_beta_cdf(p, q, k, x, flags));
CALL(ibeta_noncentral_beta_cdf_array(LANES, lanes[0], 1, lanes[1], 1, &k, 0, lanes[2], 1, 0, r.lanes));
CALL(ibeta_noncentral_beta_cdf_str(ps, qs, ks, xs, TO_TEXT));
if (has_time) {
for (unsigned flags = 15; flags < 16; flags += 5)
    CALL(r.value = ibeta_noncentral_beta_quantile(p, q, k, x, flags & ~(unsigned)IBETA_LOG));
CALL(ibeta_noncentral_beta_quantile_array(FEW_LANES, lanes[0], 1, lanes[1], 1, &k, 0, lanes[2], 1, 0, r.lanes));
CALL(ibeta_noncentral_beta_quantile_str(ps, qs, ks, xs, TO_TEXT));
}
if (has_time) {
for (unsigned flags = 15; flags < 16; flags += 5)
    CALL(r.value = ibeta_noncentral_beta_solve_ncp(p, q, x, x, flags & ~(unsigned)IBETA_LOG));
CALL(ibeta_noncentral_beta_solve_ncp_array(FEW_LANES, lanes[0], 1, lanes[1], 1, lanes[2], 1, lanes[2], 1, 0, r.lanes));
CALL(ibeta_noncentral_beta_solve_ncp_str(ps, qs, xs, xs, TO_TEXT));
}
for (unsigned flags = 0; flags < 16; flags += 5)
    CALL(r.value = ibeta_noncentral_f_pdf(p, q, k, x, flags & ~(unsigned)IBETA_UPPER));
CALL(ibeta_noncentral_f_pdf_array(LANES, lanes[0], 1, lanes[1], 1, &k, 0, lanes[2], 1, 0, r.lanes));
CALL(ibeta_noncentral_f_pdf_str(ps, qs, ks, xs, TO_TEXT));
for (unsigned flags = 0; flags < 16; flags += 5)
    CALL(r.value = ibeta_noncentral_f_cdf(p, q, k, x, flags));
CALL(ibeta_noncentral_f_cdf_array(LANES, lanes[0], 1, lanes[1], 1, &k, 0, lanes[2], 1, 0, r.lanes));
CALL(ibeta_noncentral_f_cdf_str(ps, qs, ks, xs, TO_TEXT));
if (has_time) {
for (unsigned flags = 15; flags < 16; flags += 5)
    CALL(r.value = ibeta_noncentral_f_quantile(p, q, k, x, flags & ~(unsigned)IBETA_LOG));
CALL(ibeta_noncentral_f_quantile_array(FEW_LANES, lanes[0], 1, lanes[1], 1, &k, 0, lanes[2], 1, 0, r.lanes));
CALL(ibeta_noncentral_f_quantile_str(ps, qs, ks, xs, TO_TEXT));
}
if (has_time) {
for (unsigned flags = 15; flags < 16; flags += 5)
    CALL(r.value = ibeta_noncentral_f_solve_ncp(p, q, x, x, flags & ~(unsigned)IBETA_LOG));
CALL(ibeta_noncentral_f_solve_ncp_array(FEW_LANES, lanes[0], 1, lanes[1], 1, lanes[2], 1, lanes[2], 1, 0, r.lanes));
CALL(ibeta_noncentral_f_solve_ncp_str(ps, qs, xs, xs, TO_TEXT));
}
for (unsigned flags = 0; flags < 16; flags += 5)
    CALL(r.value = ibeta_noncentral_student_pdf(p, k, x, flags & ~(unsigned)IBETA_UPPER));
CALL(ibeta_noncentral_student_pdf_array(LANES, lanes[0], 1, &k, 0, lanes[2], 1, 0, r.lanes));
CALL(ibeta_noncentral_student_pdf_str(ps, ks, xs, TO_TEXT));
for (unsigned flags = 0; flags < 16; flags += 5)
    CALL(r.value = ibeta_noncentral_student_cdf(p, k, x, flags));
CALL(ibeta_noncentral_student_cdf_array(LANES, lanes[0], 1, &k, 0, lanes[2], 1, 0, r.lanes));
CALL(ibeta_noncentral_student_cdf_str(ps, ks, xs, TO_TEXT));
if (has_time) {
for (unsigned flags = 15; flags < 16; flags += 5)
    CALL(r.value = ibeta_noncentral_student_quantile(p, k, x, flags & ~(unsigned)IBETA_LOG));
CALL(ibeta_noncentral_student_quantile_array(FEW_LANES, lanes[0], 1, &k, 0, lanes[2], 1, 0, r.lanes));
CALL(ibeta_noncentral_student_quantile_str(ps, ks, xs, TO_TEXT));
}
if (has_time) {
for (unsigned flags = 15; flags < 16; flags += 5)
    CALL(r.value = ibeta_noncentral_student_solve_ncp(p, x, x, flags & ~(unsigned)IBETA_LOG));
CALL(ibeta_noncentral_student_solve_ncp_array(FEW_LANES, lanes[0], 1, lanes[2], 1, lanes[2], 1, 0, r.lanes));
CALL(ibeta_noncentral_student_solve_ncp_str(ps, xs, xs, TO_TEXT));
}
for (unsigned flags = 0; flags < 16; flags += 5)
    CALL(r.value = ibeta_noncentral_chisq_pdf(p, k, x, flags & ~(unsigned)IBETA_UPPER));
CALL(ibeta_noncentral_chisq_pdf_array(LANES, lanes[0], 1, &k, 0, lanes[2], 1, 0, r.lanes));
CALL(ibeta_noncentral_chisq_pdf_str(ps, ks, xs, TO_TEXT));
for (unsigned flags = 0; flags < 16; flags += 5)
    CALL(r.value = ibeta_noncentral_chisq_cdf(p, k, x, flags));
CALL(ibeta_noncentral_chisq_cdf_array(LANES, lanes[0], 1, &k, 0, lanes[2], 1, 0, r.lanes));
CALL(ibeta_noncentral_chisq_cdf_str(ps, ks, xs, TO_TEXT));
if (has_time) {
for (unsigned flags = 15; flags < 16; flags += 5)
    CALL(r.value = ibeta_noncentral_chisq_quantile(p, k, x, flags & ~(unsigned)IBETA_LOG));
CALL(ibeta_noncentral_chisq_quantile_array(FEW_LANES, lanes[0], 1, &k, 0, lanes[2], 1, 0, r.lanes));
CALL(ibeta_noncentral_chisq_quantile_str(ps, ks, xs, TO_TEXT));
}
if (has_time) {
for (unsigned flags = 15; flags < 16; flags += 5)
    CALL(r.value = ibeta_noncentral_chisq_solve_ncp(p, x, x, flags & ~(unsigned)IBETA_LOG));
CALL(ibeta_noncentral_chisq_solve_ncp_array(FEW_LANES, lanes[0], 1, lanes[2], 1, lanes[2], 1, 0, r.lanes));
CALL(ibeta_noncentral_chisq_solve_ncp_str(ps, xs, xs, TO_TEXT));
}
for (unsigned flags = 0; flags < 16; flags += 5)
    CALL(r.value = ibeta_cdf_dp(p, q, x, flags));
CALL(ibeta_cdf_dp_array(LANES, lanes[0], 1, lanes[1], 1, lanes[2], 1, 0, r.lanes));
CALL(ibeta_cdf_dp_str(ps, qs, xs, TO_TEXT));
for (unsigned flags = 0; flags < 16; flags += 5)
    CALL(r.value = ibeta_cdf_dq(p, q, x, flags));
CALL(ibeta_cdf_dq_array(LANES, lanes[0], 1, lanes[1], 1, lanes[2], 1, 0, r.lanes));
CALL(ibeta_cdf_dq_str(ps, qs, xs, TO_TEXT));
for (unsigned flags = 0; flags < 16; flags += 5)
    CALL(r.value = ibeta_gamma_cdf_dshape(p, q, x, flags));
CALL(ibeta_gamma_cdf_dshape_array(LANES, lanes[0], 1, lanes[1], 1, lanes[2], 1, 0, r.lanes));
CALL(ibeta_gamma_cdf_dshape_str(ps, qs, xs, TO_TEXT));
for (unsigned flags = 0; flags < 16; flags += 5)
    CALL(r.value = ibeta_solve_p(p, x, x, flags & ~(unsigned)IBETA_LOG));
CALL(ibeta_solve_p_array(LANES, lanes[0], 1, lanes[2], 1, lanes[2], 1, 0, r.lanes));
CALL(ibeta_solve_p_str(ps, xs, xs, TO_TEXT));
for (unsigned flags = 0; flags < 16; flags += 5)
    CALL(r.value = ibeta_solve_q(p, x, x, flags & ~(unsigned)IBETA_LOG));
CALL(ibeta_solve_q_array(LANES, lanes[0], 1, lanes[2], 1, lanes[2], 1, 0, r.lanes));
CALL(ibeta_solve_q_str(ps, xs, xs, TO_TEXT));
