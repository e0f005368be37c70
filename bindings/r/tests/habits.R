# All but the last bits of a result are as in stats.
source("testing/common.R")

expect_like_stats <- function(name, ...) {
  ours <- outcome(getExportedValue("ibeta", name)(...))
  theirs <- outcome(getExportedValue("stats", name)(...))
  stopifnot(all.equal(ours$value, theirs$value, tolerance = 1e-10))
  expect_same(attributes(ours$value), attributes(theirs$value))
  expect_same(is.nan(ours$value), is.nan(theirs$value))
  expect_same(ours$warnings, theirs$warnings)
}

parameters <- list(pbeta = list(2, 3), qbeta = list(2, 3), pt = list(5), qt = list(5), pf = list(3, 7),
                   qf = list(3, 7), pbinom = list(10, 0.3), pnbinom = list(2.5, 0.3))
firsts <- list(
  c(-Inf, -1, -1e-9, 0, 0.3, 1 - 1e-9, 1, 2.5, 10, 11, Inf), c(NA, NaN, 0.5), NA, TRUE, 0:1, numeric(),
  c(a = 0.1, b = 0.2), matrix(1:6 / 7, 2, dimnames = list(c("a", "b"), NULL)), matrix(0, 0, 3),
  stats::ts(1:3 / 4, start = 2000), seq(0, 1, length.out = 2500)
)
for (name in names(parameters)) {
  expect_same(formals(getExportedValue("ibeta", name)), formals(getExportedValue("stats", name)))
  given <- parameters[[name]]
  for (first in firsts) {
    for (lower in c(TRUE, FALSE)) {
      do.call(expect_like_stats, c(list(name, first), given, lower.tail = lower))
      do.call(expect_like_stats, c(list(name, first), given, lower.tail = lower, log.p = TRUE))
    }
  }
  for (position in seq_along(given)) {
    for (odd in list(-1, NA, NaN, numeric(), c(x = 1, y = 2, z = 3) * given[[position]])) {
      do.call(expect_like_stats, c(list(name, c(0.25, 0.5)), replace(given, position, list(odd))))
    }
  }
  expect_error(do.call(name, c(list("0.5"), given)), "Non-numeric argument")
  expect_error(do.call(name, c(list(factor(1)), given)), "Non-numeric argument")
  expect_error(do.call(name, c(list(0.5), given, lower.tail = NA)), "'lower.tail' must be TRUE or FALSE")
  if ("ncp" %in% names(formals(name))) {
    expect_error(do.call(name, c(list(0.5), given, ncp = 1)), "'ncp' must be 0")
    expect_same(do.call(name, c(list(0.5), given, ncp = 0)), do.call(name, c(list(0.5), given)))
  }
}

# Recycling across chunks, and the limiting cases.
expect_like_stats("pbeta", 1:7 / 8, 1:3000 / 100, 1:11)
expect_like_stats("pbeta", 0.5, c(0, 1, Inf, 1), c(1, 0, 1, Inf))
expect_like_stats("pt", -2:2, Inf)
expect_like_stats("qt", 0:4 / 4, Inf)
expect_like_stats("pf", 1:3 / 2, rep(c(Inf, 3, Inf), each = 3), rep(c(4, Inf, Inf), each = 3))
expect_like_stats("qf", 0.3, c(Inf, 3, Inf), c(4, Inf, Inf))
expect_like_stats("pbinom", 1, c(2.5, 3 + 1e-9, 0, Inf), 0.5)
expect_like_stats("pbinom", 0:3, 3, rep(0:1, each = 4))
expect_like_stats("pnbinom", -1:1, rep(c(0, 2, 2), each = 3), rep(c(0.5, 1, 0), each = 3))
expect_like_stats("pnbinom", c(-1, 0, 2.5, NA, Inf), 2.5, mu = rep(c(0, 7, -1, Inf, NaN), each = 5))
expect_like_stats("pnbinom", 1, c(0, -1, NA), mu = 2)
expect_same(outcome(pbeta(0.5, c(0, Inf), c(0, Inf))), list(value = c(NaN, NaN), warnings = "NaNs produced"))
expect_error(pnbinom(1, 2, 0.5, mu = 3), "both specified")
expect_error(pnbinom(1, Inf, mu = 3), "Poisson")

expect_same(pbeta_digits(c(a = "0.5", b = NA), 1, 1, 2), c(a = "5.0e-01", b = NA))
expect_same(pbeta_digits(0.5, matrix(c(1, 2, NA, NaN), 2), 1, 2), matrix(c("5.0e-01", "2.5e-01", NA, NA), 2))
expect_same(pbeta_digits(character(), 1, 1), character())
expect_error(pbeta_digits(c("0.5", "0,5"), 1, 1), "element 2")
expect_error(pbeta_digits("0,5", 1, 1), "comma")
expect_error(qbeta_digits(0.5, "-1", 1), "-1")
expect_error(pbeta_digits(list(1), 1, 1), "numbers or text")
for (digits in list(0, 2.5, NA, 1e9, 1:2, "5")) expect_error(pbeta_digits(0.5, 1, 1, digits), "'digits' must be")
