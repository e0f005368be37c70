# All but the last bits of a result are as in stats.
source("testing/common.R")

laws <- list(beta = list(2, 3), t = list(5), f = list(3, 7), gamma = list(2.5, 3), chisq = list(4),
             binom = list(10, 0.3), nbinom = list(2.5, 0.3), nbinom = list(2.5, mu = 4), pois = list(3.5))
firsts <- list(
  c(-Inf, -1, -1e-9, 0, 0.3, 1 - 1e-9, 1, 2.5, 10, 11), c(NA, NaN, 0.5), NA, TRUE, 0:1, numeric(),
  c(a = 0.1, b = 0.2), matrix(1:6 / 7, 2, dimnames = list(c("a", "b"), NULL)), matrix(0, 0, 3),
  stats::ts(1:3 / 4, start = 2000), seq(0, 1, length.out = 2500)
)

check_habits <- function(name, given) {
  expect_same(formals(getExportedValue("ibeta", name)), formals(getExportedValue("stats", name)))
  for (first in firsts) {
    for (flags in every_flags(name)) do.call(expect_like_r, c(list(name, first), given, flags))
  }
  for (position in seq_along(given)) {
    for (odd in list(-1, NA, NaN, numeric(), c(x = 1, y = 2, z = 3) * given[[position]])) {
      do.call(expect_like_r, c(list(name, c(0.25, 1)), replace(given, position, list(odd))))
    }
  }
  expect_error(do.call(name, c(list("0.5"), given)), "Non-numeric argument")
  expect_error(do.call(name, c(list(factor(1)), given)), "Non-numeric argument")
  do.call(expect_like_r, c(list(name, 0), given, log = NA))
}
for (law in seq_along(laws)) {
  for (name in paste0(c("d", "p", "q"), names(laws)[law])) check_habits(name, laws[[law]])
}

# Recycling across batches, with elements among them that the library does not compute.
expect_like_r("pbeta", 1:7 / 8, c(NA, 0:3000 / 100), c(1:11, -1))
expect_like_r("qbinom", c(1:6 / 7, NA, 2), 0:3000, c(0.37, 0, 0.81))
expect_like_r("lchoose", matrix(-5:6, 3), 0:2)
expect_like_r("lbeta", c(a = 1, b = NA), 2)

expect_error(pnbinom(1, 2, 0.5, mu = 3), "both specified")
expect_error(qgamma(0.5, 2, rate = 2, scale = 2), "not both")
expect_like_r("dgamma", 1, 2, rate = 2, scale = 0.5)
expect_same(conditionCall(tryCatch(dpois(0.5, 1), warning = identity)), quote(dpois(0.5, 1)))

# The functions under the library's names say what is wrong.
refused <- outcome(ibeta_student_cdf(c(a = 1, b = -2, c = NA), 1))
expect_same(refused$value, c(a = 0.75, b = NaN, c = NA))
stopifnot(grepl("^NaNs produced: .*df.*-2", refused$warnings))
expect_error(ibeta_cdf(1, 1, 0.5, rounding = "inward"), "'rounding' must be")
expect_error(ibeta_cdf(1, 1, 0.5, lower.tail = NA), "'lower.tail' must be TRUE or FALSE")

expect_same(pbeta_digits(c(a = "0.5", b = NA), 1, 1, 2), c(a = "5.0e-01", b = NA))
expect_same(pbeta_digits(0.5, matrix(c(1, 2, NA, NaN), 2), 1, 2), matrix(c("5.0e-01", "2.5e-01", NA, NA), 2))
expect_same(pbeta_digits(character(), 1, 1), character())
expect_error(pbeta_digits(c("0.5", "0,5"), 1, 1), "element 2")
expect_error(pbeta_digits("0,5", 1, 1), "comma")
expect_error(qbeta_digits(0.5, "-1", 1), "-1")
expect_error(pbeta_digits(list(1), 1, 1), "numbers or text")
for (digits in list(0, 2.5, NA, 1e9, 1:2, "5")) expect_error(pbeta_digits(0.5, 1, 1, digits), "'digits' must be")
