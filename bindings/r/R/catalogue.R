# Generated from catalogue.toml by `make generate`. Do not edit.
# nolint start: object_length_linter.

ibeta_pdf <- function(p, q, x, log = FALSE, rounding = "nearest") {
  .Call(C_doubles, "pdf", list(p, q, x), TRUE, log, rounding)
}

ibeta_pdf_digits <- function(p, q, x, digits = 50, log = FALSE, rounding = "nearest") {
  texts <- exact_texts(list(p, q, x))
  result <- .Call(C_digits, "pdf", texts, digits, TRUE, log, rounding)
  shaped_like(result, texts)
}

ibeta_cdf <- function(p, q, x, lower.tail = TRUE, log.p = FALSE, rounding = "nearest") {
  .Call(C_doubles, "cdf", list(p, q, x), lower.tail, log.p, rounding)
}

ibeta_cdf_digits <- function(p, q, x, digits = 50, lower.tail = TRUE, log.p = FALSE,
    rounding = "nearest") {
  texts <- exact_texts(list(p, q, x))
  result <- .Call(C_digits, "cdf", texts, digits, lower.tail, log.p, rounding)
  shaped_like(result, texts)
}

ibeta_quantile <- function(p, q, prob, lower.tail = TRUE, log.p = FALSE,
    rounding = "nearest") {
  .Call(C_doubles, "quantile", list(p, q, prob), lower.tail, log.p, rounding)
}

ibeta_quantile_digits <- function(p, q, prob, digits = 50, lower.tail = TRUE,
    log.p = FALSE, rounding = "nearest") {
  texts <- exact_texts(list(p, q, prob))
  result <- .Call(C_digits, "quantile", texts, digits, lower.tail, log.p, rounding)
  shaped_like(result, texts)
}

ibeta_lnbeta <- function(p, q, rounding = "nearest") {
  .Call(C_doubles, "lnbeta", list(p, q), TRUE, FALSE, rounding)
}

ibeta_lnbeta_digits <- function(p, q, digits = 50, rounding = "nearest") {
  texts <- exact_texts(list(p, q))
  result <- .Call(C_digits, "lnbeta", texts, digits, TRUE, FALSE, rounding)
  shaped_like(result, texts)
}

ibeta_student_pdf <- function(df, t, log = FALSE, rounding = "nearest") {
  .Call(C_doubles, "student_pdf", list(df, t), TRUE, log, rounding)
}

ibeta_student_pdf_digits <- function(df, t, digits = 50, log = FALSE,
    rounding = "nearest") {
  texts <- exact_texts(list(df, t))
  result <- .Call(C_digits, "student_pdf", texts, digits, TRUE, log, rounding)
  shaped_like(result, texts)
}

ibeta_student_cdf <- function(df, t, lower.tail = TRUE, log.p = FALSE,
    rounding = "nearest") {
  .Call(C_doubles, "student_cdf", list(df, t), lower.tail, log.p, rounding)
}

ibeta_student_cdf_digits <- function(df, t, digits = 50, lower.tail = TRUE,
    log.p = FALSE, rounding = "nearest") {
  texts <- exact_texts(list(df, t))
  result <- .Call(C_digits, "student_cdf", texts, digits, lower.tail, log.p, rounding)
  shaped_like(result, texts)
}

ibeta_student_quantile <- function(df, prob, lower.tail = TRUE, log.p = FALSE,
    rounding = "nearest") {
  .Call(C_doubles, "student_quantile", list(df, prob), lower.tail, log.p, rounding)
}

ibeta_student_quantile_digits <- function(df, prob, digits = 50, lower.tail = TRUE,
    log.p = FALSE, rounding = "nearest") {
  texts <- exact_texts(list(df, prob))
  result <- .Call(C_digits, "student_quantile", texts, digits, lower.tail, log.p, rounding)
  shaped_like(result, texts)
}

ibeta_f_pdf <- function(df1, df2, f, log = FALSE, rounding = "nearest") {
  .Call(C_doubles, "f_pdf", list(df1, df2, f), TRUE, log, rounding)
}

ibeta_f_pdf_digits <- function(df1, df2, f, digits = 50, log = FALSE,
    rounding = "nearest") {
  texts <- exact_texts(list(df1, df2, f))
  result <- .Call(C_digits, "f_pdf", texts, digits, TRUE, log, rounding)
  shaped_like(result, texts)
}

ibeta_f_cdf <- function(df1, df2, f, lower.tail = TRUE, log.p = FALSE,
    rounding = "nearest") {
  .Call(C_doubles, "f_cdf", list(df1, df2, f), lower.tail, log.p, rounding)
}

ibeta_f_cdf_digits <- function(df1, df2, f, digits = 50, lower.tail = TRUE,
    log.p = FALSE, rounding = "nearest") {
  texts <- exact_texts(list(df1, df2, f))
  result <- .Call(C_digits, "f_cdf", texts, digits, lower.tail, log.p, rounding)
  shaped_like(result, texts)
}

ibeta_f_quantile <- function(df1, df2, prob, lower.tail = TRUE, log.p = FALSE,
    rounding = "nearest") {
  .Call(C_doubles, "f_quantile", list(df1, df2, prob), lower.tail, log.p, rounding)
}

ibeta_f_quantile_digits <- function(df1, df2, prob, digits = 50, lower.tail = TRUE,
    log.p = FALSE, rounding = "nearest") {
  texts <- exact_texts(list(df1, df2, prob))
  result <- .Call(C_digits, "f_quantile", texts, digits, lower.tail, log.p, rounding)
  shaped_like(result, texts)
}

ibeta_binomial_pdf <- function(n, prob, k, log = FALSE, rounding = "nearest") {
  .Call(C_doubles, "binomial_pdf", list(n, prob, k), TRUE, log, rounding)
}

ibeta_binomial_pdf_digits <- function(n, prob, k, digits = 50, log = FALSE,
    rounding = "nearest") {
  texts <- exact_texts(list(n, prob, k))
  result <- .Call(C_digits, "binomial_pdf", texts, digits, TRUE, log, rounding)
  shaped_like(result, texts)
}

ibeta_binomial_cdf <- function(n, prob, k, lower.tail = TRUE, log.p = FALSE,
    rounding = "nearest") {
  .Call(C_doubles, "binomial_cdf", list(n, prob, k), lower.tail, log.p, rounding)
}

ibeta_binomial_cdf_digits <- function(n, prob, k, digits = 50, lower.tail = TRUE,
    log.p = FALSE, rounding = "nearest") {
  texts <- exact_texts(list(n, prob, k))
  result <- .Call(C_digits, "binomial_cdf", texts, digits, lower.tail, log.p, rounding)
  shaped_like(result, texts)
}

ibeta_binomial_quantile <- function(n, prob, level, lower.tail = TRUE,
    log.p = FALSE, rounding = "nearest") {
  .Call(C_doubles, "binomial_quantile", list(n, prob, level), lower.tail, log.p, rounding)
}

ibeta_binomial_quantile_digits <- function(n, prob, level, digits = 50,
    lower.tail = TRUE, log.p = FALSE, rounding = "nearest") {
  texts <- exact_texts(list(n, prob, level))
  result <- .Call(C_digits, "binomial_quantile", texts, digits, lower.tail, log.p, rounding)
  shaped_like(result, texts)
}

ibeta_lnchoose <- function(n, k, rounding = "nearest") {
  .Call(C_doubles, "lnchoose", list(n, k), TRUE, FALSE, rounding)
}

ibeta_lnchoose_digits <- function(n, k, digits = 50, rounding = "nearest") {
  texts <- exact_texts(list(n, k))
  result <- .Call(C_digits, "lnchoose", texts, digits, TRUE, FALSE, rounding)
  shaped_like(result, texts)
}

ibeta_negative_binomial_pdf <- function(size, prob, k, log = FALSE,
    rounding = "nearest") {
  .Call(C_doubles, "negative_binomial_pdf", list(size, prob, k), TRUE, log, rounding)
}

ibeta_negative_binomial_pdf_digits <- function(size, prob, k, digits = 50,
    log = FALSE, rounding = "nearest") {
  texts <- exact_texts(list(size, prob, k))
  result <- .Call(C_digits, "negative_binomial_pdf", texts, digits, TRUE, log, rounding)
  shaped_like(result, texts)
}

ibeta_negative_binomial_cdf <- function(size, prob, k, lower.tail = TRUE,
    log.p = FALSE, rounding = "nearest") {
  .Call(C_doubles, "negative_binomial_cdf", list(size, prob, k), lower.tail, log.p, rounding)
}

ibeta_negative_binomial_cdf_digits <- function(size, prob, k, digits = 50,
    lower.tail = TRUE, log.p = FALSE, rounding = "nearest") {
  texts <- exact_texts(list(size, prob, k))
  result <- .Call(C_digits, "negative_binomial_cdf", texts, digits, lower.tail, log.p, rounding)
  shaped_like(result, texts)
}

ibeta_negative_binomial_quantile <- function(size, prob, level, lower.tail = TRUE,
    log.p = FALSE, rounding = "nearest") {
  .Call(C_doubles, "negative_binomial_quantile", list(size, prob, level), lower.tail, log.p, rounding)
}

ibeta_negative_binomial_quantile_digits <- function(size, prob, level,
    digits = 50, lower.tail = TRUE, log.p = FALSE, rounding = "nearest") {
  texts <- exact_texts(list(size, prob, level))
  result <- .Call(C_digits, "negative_binomial_quantile", texts, digits, lower.tail, log.p, rounding)
  shaped_like(result, texts)
}

ibeta_negative_binomial_mean_pdf <- function(size, mean, k, log = FALSE,
    rounding = "nearest") {
  .Call(C_doubles, "negative_binomial_mean_pdf", list(size, mean, k), TRUE, log, rounding)
}

ibeta_negative_binomial_mean_pdf_digits <- function(size, mean, k, digits = 50,
    log = FALSE, rounding = "nearest") {
  texts <- exact_texts(list(size, mean, k))
  result <- .Call(C_digits, "negative_binomial_mean_pdf", texts, digits, TRUE, log, rounding)
  shaped_like(result, texts)
}

ibeta_negative_binomial_mean_cdf <- function(size, mean, k, lower.tail = TRUE,
    log.p = FALSE, rounding = "nearest") {
  .Call(C_doubles, "negative_binomial_mean_cdf", list(size, mean, k), lower.tail, log.p, rounding)
}

ibeta_negative_binomial_mean_cdf_digits <- function(size, mean, k, digits = 50,
    lower.tail = TRUE, log.p = FALSE, rounding = "nearest") {
  texts <- exact_texts(list(size, mean, k))
  result <- .Call(C_digits, "negative_binomial_mean_cdf", texts, digits, lower.tail, log.p, rounding)
  shaped_like(result, texts)
}

ibeta_negative_binomial_mean_quantile <- function(size, mean, level,
    lower.tail = TRUE, log.p = FALSE, rounding = "nearest") {
  .Call(C_doubles, "negative_binomial_mean_quantile", list(size, mean, level), lower.tail, log.p, rounding)
}

ibeta_negative_binomial_mean_quantile_digits <- function(size, mean, level,
    digits = 50, lower.tail = TRUE, log.p = FALSE, rounding = "nearest") {
  texts <- exact_texts(list(size, mean, level))
  result <- .Call(C_digits, "negative_binomial_mean_quantile", texts, digits, lower.tail, log.p, rounding)
  shaped_like(result, texts)
}

ibeta_gamma_pdf <- function(shape, scale, x, log = FALSE, rounding = "nearest") {
  .Call(C_doubles, "gamma_pdf", list(shape, scale, x), TRUE, log, rounding)
}

ibeta_gamma_pdf_digits <- function(shape, scale, x, digits = 50, log = FALSE,
    rounding = "nearest") {
  texts <- exact_texts(list(shape, scale, x))
  result <- .Call(C_digits, "gamma_pdf", texts, digits, TRUE, log, rounding)
  shaped_like(result, texts)
}

ibeta_gamma_cdf <- function(shape, scale, x, lower.tail = TRUE, log.p = FALSE,
    rounding = "nearest") {
  .Call(C_doubles, "gamma_cdf", list(shape, scale, x), lower.tail, log.p, rounding)
}

ibeta_gamma_cdf_digits <- function(shape, scale, x, digits = 50, lower.tail = TRUE,
    log.p = FALSE, rounding = "nearest") {
  texts <- exact_texts(list(shape, scale, x))
  result <- .Call(C_digits, "gamma_cdf", texts, digits, lower.tail, log.p, rounding)
  shaped_like(result, texts)
}

ibeta_gamma_quantile <- function(shape, scale, prob, lower.tail = TRUE,
    log.p = FALSE, rounding = "nearest") {
  .Call(C_doubles, "gamma_quantile", list(shape, scale, prob), lower.tail, log.p, rounding)
}

ibeta_gamma_quantile_digits <- function(shape, scale, prob, digits = 50,
    lower.tail = TRUE, log.p = FALSE, rounding = "nearest") {
  texts <- exact_texts(list(shape, scale, prob))
  result <- .Call(C_digits, "gamma_quantile", texts, digits, lower.tail, log.p, rounding)
  shaped_like(result, texts)
}

ibeta_poisson_pdf <- function(mean, k, log = FALSE, rounding = "nearest") {
  .Call(C_doubles, "poisson_pdf", list(mean, k), TRUE, log, rounding)
}

ibeta_poisson_pdf_digits <- function(mean, k, digits = 50, log = FALSE,
    rounding = "nearest") {
  texts <- exact_texts(list(mean, k))
  result <- .Call(C_digits, "poisson_pdf", texts, digits, TRUE, log, rounding)
  shaped_like(result, texts)
}

ibeta_poisson_cdf <- function(mean, k, lower.tail = TRUE, log.p = FALSE,
    rounding = "nearest") {
  .Call(C_doubles, "poisson_cdf", list(mean, k), lower.tail, log.p, rounding)
}

ibeta_poisson_cdf_digits <- function(mean, k, digits = 50, lower.tail = TRUE,
    log.p = FALSE, rounding = "nearest") {
  texts <- exact_texts(list(mean, k))
  result <- .Call(C_digits, "poisson_cdf", texts, digits, lower.tail, log.p, rounding)
  shaped_like(result, texts)
}

ibeta_poisson_quantile <- function(mean, level, lower.tail = TRUE, log.p = FALSE,
    rounding = "nearest") {
  .Call(C_doubles, "poisson_quantile", list(mean, level), lower.tail, log.p, rounding)
}

ibeta_poisson_quantile_digits <- function(mean, level, digits = 50,
    lower.tail = TRUE, log.p = FALSE, rounding = "nearest") {
  texts <- exact_texts(list(mean, level))
  result <- .Call(C_digits, "poisson_quantile", texts, digits, lower.tail, log.p, rounding)
  shaped_like(result, texts)
}

ibeta_chisq_pdf <- function(df, x, log = FALSE, rounding = "nearest") {
  .Call(C_doubles, "chisq_pdf", list(df, x), TRUE, log, rounding)
}

ibeta_chisq_pdf_digits <- function(df, x, digits = 50, log = FALSE,
    rounding = "nearest") {
  texts <- exact_texts(list(df, x))
  result <- .Call(C_digits, "chisq_pdf", texts, digits, TRUE, log, rounding)
  shaped_like(result, texts)
}

ibeta_chisq_cdf <- function(df, x, lower.tail = TRUE, log.p = FALSE,
    rounding = "nearest") {
  .Call(C_doubles, "chisq_cdf", list(df, x), lower.tail, log.p, rounding)
}

ibeta_chisq_cdf_digits <- function(df, x, digits = 50, lower.tail = TRUE,
    log.p = FALSE, rounding = "nearest") {
  texts <- exact_texts(list(df, x))
  result <- .Call(C_digits, "chisq_cdf", texts, digits, lower.tail, log.p, rounding)
  shaped_like(result, texts)
}

ibeta_chisq_quantile <- function(df, prob, lower.tail = TRUE, log.p = FALSE,
    rounding = "nearest") {
  .Call(C_doubles, "chisq_quantile", list(df, prob), lower.tail, log.p, rounding)
}

ibeta_chisq_quantile_digits <- function(df, prob, digits = 50, lower.tail = TRUE,
    log.p = FALSE, rounding = "nearest") {
  texts <- exact_texts(list(df, prob))
  result <- .Call(C_digits, "chisq_quantile", texts, digits, lower.tail, log.p, rounding)
  shaped_like(result, texts)
}

ibeta_noncentral_beta_pdf <- function(p, q, ncp, x, log = FALSE,
    rounding = "nearest") {
  .Call(C_doubles, "noncentral_beta_pdf", list(p, q, ncp, x), TRUE, log, rounding)
}

ibeta_noncentral_beta_pdf_digits <- function(p, q, ncp, x, digits = 50, log = FALSE,
    rounding = "nearest") {
  texts <- exact_texts(list(p, q, ncp, x))
  result <- .Call(C_digits, "noncentral_beta_pdf", texts, digits, TRUE, log, rounding)
  shaped_like(result, texts)
}

ibeta_noncentral_beta_cdf <- function(p, q, ncp, x, lower.tail = TRUE,
    log.p = FALSE, rounding = "nearest") {
  .Call(C_doubles, "noncentral_beta_cdf", list(p, q, ncp, x), lower.tail, log.p, rounding)
}

ibeta_noncentral_beta_cdf_digits <- function(p, q, ncp, x, digits = 50,
    lower.tail = TRUE, log.p = FALSE, rounding = "nearest") {
  texts <- exact_texts(list(p, q, ncp, x))
  result <- .Call(C_digits, "noncentral_beta_cdf", texts, digits, lower.tail, log.p, rounding)
  shaped_like(result, texts)
}

ibeta_noncentral_beta_quantile <- function(p, q, ncp, prob, lower.tail = TRUE,
    log.p = FALSE, rounding = "nearest") {
  .Call(C_doubles, "noncentral_beta_quantile", list(p, q, ncp, prob), lower.tail, log.p, rounding)
}

ibeta_noncentral_beta_quantile_digits <- function(p, q, ncp, prob, digits = 50,
    lower.tail = TRUE, log.p = FALSE, rounding = "nearest") {
  texts <- exact_texts(list(p, q, ncp, prob))
  result <- .Call(C_digits, "noncentral_beta_quantile", texts, digits, lower.tail, log.p, rounding)
  shaped_like(result, texts)
}

ibeta_noncentral_beta_solve_ncp <- function(p, q, x, prob, lower.tail = TRUE,
    log.p = FALSE, rounding = "nearest") {
  .Call(C_doubles, "noncentral_beta_solve_ncp", list(p, q, x, prob), lower.tail, log.p, rounding)
}

ibeta_noncentral_beta_solve_ncp_digits <- function(p, q, x, prob, digits = 50,
    lower.tail = TRUE, log.p = FALSE, rounding = "nearest") {
  texts <- exact_texts(list(p, q, x, prob))
  result <- .Call(C_digits, "noncentral_beta_solve_ncp", texts, digits, lower.tail, log.p, rounding)
  shaped_like(result, texts)
}

ibeta_noncentral_f_pdf <- function(df1, df2, ncp, f, log = FALSE,
    rounding = "nearest") {
  .Call(C_doubles, "noncentral_f_pdf", list(df1, df2, ncp, f), TRUE, log, rounding)
}

ibeta_noncentral_f_pdf_digits <- function(df1, df2, ncp, f, digits = 50,
    log = FALSE, rounding = "nearest") {
  texts <- exact_texts(list(df1, df2, ncp, f))
  result <- .Call(C_digits, "noncentral_f_pdf", texts, digits, TRUE, log, rounding)
  shaped_like(result, texts)
}

ibeta_noncentral_f_cdf <- function(df1, df2, ncp, f, lower.tail = TRUE,
    log.p = FALSE, rounding = "nearest") {
  .Call(C_doubles, "noncentral_f_cdf", list(df1, df2, ncp, f), lower.tail, log.p, rounding)
}

ibeta_noncentral_f_cdf_digits <- function(df1, df2, ncp, f, digits = 50,
    lower.tail = TRUE, log.p = FALSE, rounding = "nearest") {
  texts <- exact_texts(list(df1, df2, ncp, f))
  result <- .Call(C_digits, "noncentral_f_cdf", texts, digits, lower.tail, log.p, rounding)
  shaped_like(result, texts)
}

ibeta_noncentral_f_quantile <- function(df1, df2, ncp, prob, lower.tail = TRUE,
    log.p = FALSE, rounding = "nearest") {
  .Call(C_doubles, "noncentral_f_quantile", list(df1, df2, ncp, prob), lower.tail, log.p, rounding)
}

ibeta_noncentral_f_quantile_digits <- function(df1, df2, ncp, prob, digits = 50,
    lower.tail = TRUE, log.p = FALSE, rounding = "nearest") {
  texts <- exact_texts(list(df1, df2, ncp, prob))
  result <- .Call(C_digits, "noncentral_f_quantile", texts, digits, lower.tail, log.p, rounding)
  shaped_like(result, texts)
}

ibeta_noncentral_f_solve_ncp <- function(df1, df2, f, prob, lower.tail = TRUE,
    log.p = FALSE, rounding = "nearest") {
  .Call(C_doubles, "noncentral_f_solve_ncp", list(df1, df2, f, prob), lower.tail, log.p, rounding)
}

ibeta_noncentral_f_solve_ncp_digits <- function(df1, df2, f, prob, digits = 50,
    lower.tail = TRUE, log.p = FALSE, rounding = "nearest") {
  texts <- exact_texts(list(df1, df2, f, prob))
  result <- .Call(C_digits, "noncentral_f_solve_ncp", texts, digits, lower.tail, log.p, rounding)
  shaped_like(result, texts)
}

ibeta_noncentral_student_pdf <- function(df, ncp, t, log = FALSE,
    rounding = "nearest") {
  .Call(C_doubles, "noncentral_student_pdf", list(df, ncp, t), TRUE, log, rounding)
}

ibeta_noncentral_student_pdf_digits <- function(df, ncp, t, digits = 50,
    log = FALSE, rounding = "nearest") {
  texts <- exact_texts(list(df, ncp, t))
  result <- .Call(C_digits, "noncentral_student_pdf", texts, digits, TRUE, log, rounding)
  shaped_like(result, texts)
}

ibeta_noncentral_student_cdf <- function(df, ncp, t, lower.tail = TRUE,
    log.p = FALSE, rounding = "nearest") {
  .Call(C_doubles, "noncentral_student_cdf", list(df, ncp, t), lower.tail, log.p, rounding)
}

ibeta_noncentral_student_cdf_digits <- function(df, ncp, t, digits = 50,
    lower.tail = TRUE, log.p = FALSE, rounding = "nearest") {
  texts <- exact_texts(list(df, ncp, t))
  result <- .Call(C_digits, "noncentral_student_cdf", texts, digits, lower.tail, log.p, rounding)
  shaped_like(result, texts)
}

ibeta_noncentral_student_quantile <- function(df, ncp, prob, lower.tail = TRUE,
    log.p = FALSE, rounding = "nearest") {
  .Call(C_doubles, "noncentral_student_quantile", list(df, ncp, prob), lower.tail, log.p, rounding)
}

ibeta_noncentral_student_quantile_digits <- function(df, ncp, prob, digits = 50,
    lower.tail = TRUE, log.p = FALSE, rounding = "nearest") {
  texts <- exact_texts(list(df, ncp, prob))
  result <- .Call(C_digits, "noncentral_student_quantile", texts, digits, lower.tail, log.p, rounding)
  shaped_like(result, texts)
}

ibeta_noncentral_student_solve_ncp <- function(df, t, prob, lower.tail = TRUE,
    log.p = FALSE, rounding = "nearest") {
  .Call(C_doubles, "noncentral_student_solve_ncp", list(df, t, prob), lower.tail, log.p, rounding)
}

ibeta_noncentral_student_solve_ncp_digits <- function(df, t, prob, digits = 50,
    lower.tail = TRUE, log.p = FALSE, rounding = "nearest") {
  texts <- exact_texts(list(df, t, prob))
  result <- .Call(C_digits, "noncentral_student_solve_ncp", texts, digits, lower.tail, log.p, rounding)
  shaped_like(result, texts)
}

ibeta_noncentral_chisq_pdf <- function(df, ncp, x, log = FALSE,
    rounding = "nearest") {
  .Call(C_doubles, "noncentral_chisq_pdf", list(df, ncp, x), TRUE, log, rounding)
}

ibeta_noncentral_chisq_pdf_digits <- function(df, ncp, x, digits = 50, log = FALSE,
    rounding = "nearest") {
  texts <- exact_texts(list(df, ncp, x))
  result <- .Call(C_digits, "noncentral_chisq_pdf", texts, digits, TRUE, log, rounding)
  shaped_like(result, texts)
}

ibeta_noncentral_chisq_cdf <- function(df, ncp, x, lower.tail = TRUE, log.p = FALSE,
    rounding = "nearest") {
  .Call(C_doubles, "noncentral_chisq_cdf", list(df, ncp, x), lower.tail, log.p, rounding)
}

ibeta_noncentral_chisq_cdf_digits <- function(df, ncp, x, digits = 50,
    lower.tail = TRUE, log.p = FALSE, rounding = "nearest") {
  texts <- exact_texts(list(df, ncp, x))
  result <- .Call(C_digits, "noncentral_chisq_cdf", texts, digits, lower.tail, log.p, rounding)
  shaped_like(result, texts)
}

ibeta_noncentral_chisq_quantile <- function(df, ncp, prob, lower.tail = TRUE,
    log.p = FALSE, rounding = "nearest") {
  .Call(C_doubles, "noncentral_chisq_quantile", list(df, ncp, prob), lower.tail, log.p, rounding)
}

ibeta_noncentral_chisq_quantile_digits <- function(df, ncp, prob, digits = 50,
    lower.tail = TRUE, log.p = FALSE, rounding = "nearest") {
  texts <- exact_texts(list(df, ncp, prob))
  result <- .Call(C_digits, "noncentral_chisq_quantile", texts, digits, lower.tail, log.p, rounding)
  shaped_like(result, texts)
}

ibeta_noncentral_chisq_solve_ncp <- function(df, x, prob, lower.tail = TRUE,
    log.p = FALSE, rounding = "nearest") {
  .Call(C_doubles, "noncentral_chisq_solve_ncp", list(df, x, prob), lower.tail, log.p, rounding)
}

ibeta_noncentral_chisq_solve_ncp_digits <- function(df, x, prob, digits = 50,
    lower.tail = TRUE, log.p = FALSE, rounding = "nearest") {
  texts <- exact_texts(list(df, x, prob))
  result <- .Call(C_digits, "noncentral_chisq_solve_ncp", texts, digits, lower.tail, log.p, rounding)
  shaped_like(result, texts)
}

ibeta_cdf_dp <- function(p, q, x, lower.tail = TRUE, log.p = FALSE,
    rounding = "nearest") {
  .Call(C_doubles, "cdf_dp", list(p, q, x), lower.tail, log.p, rounding)
}

ibeta_cdf_dp_digits <- function(p, q, x, digits = 50, lower.tail = TRUE,
    log.p = FALSE, rounding = "nearest") {
  texts <- exact_texts(list(p, q, x))
  result <- .Call(C_digits, "cdf_dp", texts, digits, lower.tail, log.p, rounding)
  shaped_like(result, texts)
}

ibeta_cdf_dq <- function(p, q, x, lower.tail = TRUE, log.p = FALSE,
    rounding = "nearest") {
  .Call(C_doubles, "cdf_dq", list(p, q, x), lower.tail, log.p, rounding)
}

ibeta_cdf_dq_digits <- function(p, q, x, digits = 50, lower.tail = TRUE,
    log.p = FALSE, rounding = "nearest") {
  texts <- exact_texts(list(p, q, x))
  result <- .Call(C_digits, "cdf_dq", texts, digits, lower.tail, log.p, rounding)
  shaped_like(result, texts)
}

ibeta_gamma_cdf_dshape <- function(shape, scale, x, lower.tail = TRUE,
    log.p = FALSE, rounding = "nearest") {
  .Call(C_doubles, "gamma_cdf_dshape", list(shape, scale, x), lower.tail, log.p, rounding)
}

ibeta_gamma_cdf_dshape_digits <- function(shape, scale, x, digits = 50,
    lower.tail = TRUE, log.p = FALSE, rounding = "nearest") {
  texts <- exact_texts(list(shape, scale, x))
  result <- .Call(C_digits, "gamma_cdf_dshape", texts, digits, lower.tail, log.p, rounding)
  shaped_like(result, texts)
}

ibeta_solve_p <- function(q, x, prob, lower.tail = TRUE, log.p = FALSE,
    rounding = "nearest") {
  .Call(C_doubles, "solve_p", list(q, x, prob), lower.tail, log.p, rounding)
}

ibeta_solve_p_digits <- function(q, x, prob, digits = 50, lower.tail = TRUE,
    log.p = FALSE, rounding = "nearest") {
  texts <- exact_texts(list(q, x, prob))
  result <- .Call(C_digits, "solve_p", texts, digits, lower.tail, log.p, rounding)
  shaped_like(result, texts)
}

ibeta_solve_q <- function(p, x, prob, lower.tail = TRUE, log.p = FALSE,
    rounding = "nearest") {
  .Call(C_doubles, "solve_q", list(p, x, prob), lower.tail, log.p, rounding)
}

ibeta_solve_q_digits <- function(p, x, prob, digits = 50, lower.tail = TRUE,
    log.p = FALSE, rounding = "nearest") {
  texts <- exact_texts(list(p, x, prob))
  result <- .Call(C_digits, "solve_q", texts, digits, lower.tail, log.p, rounding)
  shaped_like(result, texts)
}

ibeta_gamma_digits <- function(x, digits = 50, rounding = "nearest") {
  texts <- exact_texts(list(x))
  result <- .Call(C_digits, "gamma", texts, digits, TRUE, FALSE, rounding)
  shaped_like(result, texts)
}

ibeta_lngamma_digits <- function(x, digits = 50, rounding = "nearest") {
  texts <- exact_texts(list(x))
  result <- .Call(C_digits, "lngamma", texts, digits, TRUE, FALSE, rounding)
  shaped_like(result, texts)
}

ibeta_factorial_digits <- function(x, digits = 50, rounding = "nearest") {
  texts <- exact_texts(list(x))
  result <- .Call(C_digits, "factorial", texts, digits, TRUE, FALSE, rounding)
  shaped_like(result, texts)
}

ibeta_psi_digits <- function(x, digits = 50, rounding = "nearest") {
  texts <- exact_texts(list(x))
  result <- .Call(C_digits, "psi", texts, digits, TRUE, FALSE, rounding)
  shaped_like(result, texts)
}

ibeta_polygamma_digits <- function(n, x, digits = 50, rounding = "nearest") {
  texts <- exact_texts(list(n, x))
  result <- .Call(C_digits, "polygamma", texts, digits, TRUE, FALSE, rounding)
  shaped_like(result, texts)
}

ibeta_pochhammer_digits <- function(x, n, digits = 50, rounding = "nearest") {
  texts <- exact_texts(list(x, n))
  result <- .Call(C_digits, "pochhammer", texts, digits, TRUE, FALSE, rounding)
  shaped_like(result, texts)
}

ibeta_beta_digits <- function(a, b, digits = 50, rounding = "nearest") {
  texts <- exact_texts(list(a, b))
  result <- .Call(C_digits, "beta", texts, digits, TRUE, FALSE, rounding)
  shaped_like(result, texts)
}

ibeta_choose_digits <- function(a, b, digits = 50, rounding = "nearest") {
  texts <- exact_texts(list(a, b))
  result <- .Call(C_digits, "choose", texts, digits, TRUE, FALSE, rounding)
  shaped_like(result, texts)
}

ibeta_gamma_lower_digits <- function(a, x, digits = 50, rounding = "nearest") {
  texts <- exact_texts(list(a, x))
  result <- .Call(C_digits, "gamma_lower", texts, digits, TRUE, FALSE, rounding)
  shaped_like(result, texts)
}

ibeta_gamma_upper_digits <- function(a, x, digits = 50, rounding = "nearest") {
  texts <- exact_texts(list(a, x))
  result <- .Call(C_digits, "gamma_upper", texts, digits, TRUE, FALSE, rounding)
  shaped_like(result, texts)
}

ibeta_incomplete_digits <- function(p, q, x, digits = 50, rounding = "nearest") {
  texts <- exact_texts(list(p, q, x))
  result <- .Call(C_digits, "incomplete", texts, digits, TRUE, FALSE, rounding)
  shaped_like(result, texts)
}

ibeta_bernoulli_digits <- function(n, digits = 50, rounding = "nearest") {
  texts <- exact_texts(list(n))
  result <- .Call(C_digits, "bernoulli", texts, digits, TRUE, FALSE, rounding)
  shaped_like(result, texts)
}

ibeta_euler_digits <- function(digits = 50, rounding = "nearest") {
  texts <- exact_texts(list())
  result <- .Call(C_digits, "euler", texts, digits, TRUE, FALSE, rounding)
  shaped_like(result, texts)
}

ibeta_pi_digits <- function(digits = 50, rounding = "nearest") {
  texts <- exact_texts(list())
  result <- .Call(C_digits, "pi", texts, digits, TRUE, FALSE, rounding)
  shaped_like(result, texts)
}

ibeta_sin_digits <- function(x, digits = 50, rounding = "nearest") {
  texts <- exact_texts(list(x))
  result <- .Call(C_digits, "sin", texts, digits, TRUE, FALSE, rounding)
  shaped_like(result, texts)
}

ibeta_cos_digits <- function(x, digits = 50, rounding = "nearest") {
  texts <- exact_texts(list(x))
  result <- .Call(C_digits, "cos", texts, digits, TRUE, FALSE, rounding)
  shaped_like(result, texts)
}

ibeta_tan_digits <- function(x, digits = 50, rounding = "nearest") {
  texts <- exact_texts(list(x))
  result <- .Call(C_digits, "tan", texts, digits, TRUE, FALSE, rounding)
  shaped_like(result, texts)
}

ibeta_asin_digits <- function(x, digits = 50, rounding = "nearest") {
  texts <- exact_texts(list(x))
  result <- .Call(C_digits, "asin", texts, digits, TRUE, FALSE, rounding)
  shaped_like(result, texts)
}

ibeta_acos_digits <- function(x, digits = 50, rounding = "nearest") {
  texts <- exact_texts(list(x))
  result <- .Call(C_digits, "acos", texts, digits, TRUE, FALSE, rounding)
  shaped_like(result, texts)
}

ibeta_atan_digits <- function(x, digits = 50, rounding = "nearest") {
  texts <- exact_texts(list(x))
  result <- .Call(C_digits, "atan", texts, digits, TRUE, FALSE, rounding)
  shaped_like(result, texts)
}

ibeta_atan2_digits <- function(y, x, digits = 50, rounding = "nearest") {
  texts <- exact_texts(list(y, x))
  result <- .Call(C_digits, "atan2", texts, digits, TRUE, FALSE, rounding)
  shaped_like(result, texts)
}

ibeta_sind_digits <- function(x, digits = 50, rounding = "nearest") {
  texts <- exact_texts(list(x))
  result <- .Call(C_digits, "sind", texts, digits, TRUE, FALSE, rounding)
  shaped_like(result, texts)
}

ibeta_cosd_digits <- function(x, digits = 50, rounding = "nearest") {
  texts <- exact_texts(list(x))
  result <- .Call(C_digits, "cosd", texts, digits, TRUE, FALSE, rounding)
  shaped_like(result, texts)
}

ibeta_tand_digits <- function(x, digits = 50, rounding = "nearest") {
  texts <- exact_texts(list(x))
  result <- .Call(C_digits, "tand", texts, digits, TRUE, FALSE, rounding)
  shaped_like(result, texts)
}

ibeta_asind_digits <- function(x, digits = 50, rounding = "nearest") {
  texts <- exact_texts(list(x))
  result <- .Call(C_digits, "asind", texts, digits, TRUE, FALSE, rounding)
  shaped_like(result, texts)
}

ibeta_acosd_digits <- function(x, digits = 50, rounding = "nearest") {
  texts <- exact_texts(list(x))
  result <- .Call(C_digits, "acosd", texts, digits, TRUE, FALSE, rounding)
  shaped_like(result, texts)
}

ibeta_atand_digits <- function(x, digits = 50, rounding = "nearest") {
  texts <- exact_texts(list(x))
  result <- .Call(C_digits, "atand", texts, digits, TRUE, FALSE, rounding)
  shaped_like(result, texts)
}

ibeta_atan2d_digits <- function(y, x, digits = 50, rounding = "nearest") {
  texts <- exact_texts(list(y, x))
  result <- .Call(C_digits, "atan2d", texts, digits, TRUE, FALSE, rounding)
  shaped_like(result, texts)
}

ibeta_sinh_digits <- function(x, digits = 50, rounding = "nearest") {
  texts <- exact_texts(list(x))
  result <- .Call(C_digits, "sinh", texts, digits, TRUE, FALSE, rounding)
  shaped_like(result, texts)
}

ibeta_cosh_digits <- function(x, digits = 50, rounding = "nearest") {
  texts <- exact_texts(list(x))
  result <- .Call(C_digits, "cosh", texts, digits, TRUE, FALSE, rounding)
  shaped_like(result, texts)
}

ibeta_tanh_digits <- function(x, digits = 50, rounding = "nearest") {
  texts <- exact_texts(list(x))
  result <- .Call(C_digits, "tanh", texts, digits, TRUE, FALSE, rounding)
  shaped_like(result, texts)
}

ibeta_asinh_digits <- function(x, digits = 50, rounding = "nearest") {
  texts <- exact_texts(list(x))
  result <- .Call(C_digits, "asinh", texts, digits, TRUE, FALSE, rounding)
  shaped_like(result, texts)
}

ibeta_acosh_digits <- function(x, digits = 50, rounding = "nearest") {
  texts <- exact_texts(list(x))
  result <- .Call(C_digits, "acosh", texts, digits, TRUE, FALSE, rounding)
  shaped_like(result, texts)
}

ibeta_atanh_digits <- function(x, digits = 50, rounding = "nearest") {
  texts <- exact_texts(list(x))
  result <- .Call(C_digits, "atanh", texts, digits, TRUE, FALSE, rounding)
  shaped_like(result, texts)
}

ibeta_log10_digits <- function(x, digits = 50, rounding = "nearest") {
  texts <- exact_texts(list(x))
  result <- .Call(C_digits, "log10", texts, digits, TRUE, FALSE, rounding)
  shaped_like(result, texts)
}

ibeta_hypot_digits <- function(x, y, digits = 50, rounding = "nearest") {
  texts <- exact_texts(list(x, y))
  result <- .Call(C_digits, "hypot", texts, digits, TRUE, FALSE, rounding)
  shaped_like(result, texts)
}

ibeta_erf_digits <- function(x, digits = 50, rounding = "nearest") {
  texts <- exact_texts(list(x))
  result <- .Call(C_digits, "erf", texts, digits, TRUE, FALSE, rounding)
  shaped_like(result, texts)
}

ibeta_erfc_digits <- function(x, digits = 50, rounding = "nearest") {
  texts <- exact_texts(list(x))
  result <- .Call(C_digits, "erfc", texts, digits, TRUE, FALSE, rounding)
  shaped_like(result, texts)
}

ibeta_erfc_scaled_digits <- function(x, digits = 50, rounding = "nearest") {
  texts <- exact_texts(list(x))
  result <- .Call(C_digits, "erfc_scaled", texts, digits, TRUE, FALSE, rounding)
  shaped_like(result, texts)
}

ibeta_log_erfc_digits <- function(x, digits = 50, rounding = "nearest") {
  texts <- exact_texts(list(x))
  result <- .Call(C_digits, "log_erfc", texts, digits, TRUE, FALSE, rounding)
  shaped_like(result, texts)
}

ibeta_bessel_j_digits <- function(n, x, digits = 50, rounding = "nearest") {
  texts <- exact_texts(list(n, x))
  result <- .Call(C_digits, "bessel_j", texts, digits, TRUE, FALSE, rounding)
  shaped_like(result, texts)
}

ibeta_bessel_y_digits <- function(n, x, digits = 50, rounding = "nearest") {
  texts <- exact_texts(list(n, x))
  result <- .Call(C_digits, "bessel_y", texts, digits, TRUE, FALSE, rounding)
  shaped_like(result, texts)
}

ibeta_exp_integral_ei_digits <- function(x, digits = 50, rounding = "nearest") {
  texts <- exact_texts(list(x))
  result <- .Call(C_digits, "exp_integral_ei", texts, digits, TRUE, FALSE, rounding)
  shaped_like(result, texts)
}

ibeta_exp_integral_en_digits <- function(n, x, digits = 50, rounding = "nearest") {
  texts <- exact_texts(list(n, x))
  result <- .Call(C_digits, "exp_integral_en", texts, digits, TRUE, FALSE, rounding)
  shaped_like(result, texts)
}

ibeta_log_integral_digits <- function(x, digits = 50, rounding = "nearest") {
  texts <- exact_texts(list(x))
  result <- .Call(C_digits, "log_integral", texts, digits, TRUE, FALSE, rounding)
  shaped_like(result, texts)
}

ibeta_sin_integral_digits <- function(x, digits = 50, rounding = "nearest") {
  texts <- exact_texts(list(x))
  result <- .Call(C_digits, "sin_integral", texts, digits, TRUE, FALSE, rounding)
  shaped_like(result, texts)
}

ibeta_cos_integral_digits <- function(x, digits = 50, rounding = "nearest") {
  texts <- exact_texts(list(x))
  result <- .Call(C_digits, "cos_integral", texts, digits, TRUE, FALSE, rounding)
  shaped_like(result, texts)
}

ibeta_sinh_integral_digits <- function(x, digits = 50, rounding = "nearest") {
  texts <- exact_texts(list(x))
  result <- .Call(C_digits, "sinh_integral", texts, digits, TRUE, FALSE, rounding)
  shaped_like(result, texts)
}

ibeta_cosh_integral_digits <- function(x, digits = 50, rounding = "nearest") {
  texts <- exact_texts(list(x))
  result <- .Call(C_digits, "cosh_integral", texts, digits, TRUE, FALSE, rounding)
  shaped_like(result, texts)
}

ibeta_fresnel_s_digits <- function(x, digits = 50, rounding = "nearest") {
  texts <- exact_texts(list(x))
  result <- .Call(C_digits, "fresnel_s", texts, digits, TRUE, FALSE, rounding)
  shaped_like(result, texts)
}

ibeta_fresnel_c_digits <- function(x, digits = 50, rounding = "nearest") {
  texts <- exact_texts(list(x))
  result <- .Call(C_digits, "fresnel_c", texts, digits, TRUE, FALSE, rounding)
  shaped_like(result, texts)
}
# nolint end
