# A count's quantile undoes its tail, wherever that tail came from.
source("testing/common.R")

set.seed(1983)
n <- 2000
decades <- function(from, to) 10^stats::runif(n, from, to)
laws <- list(
  binom = list(size = round(decades(0.5, 3.5)), prob = stats::runif(n)),
  nbinom = list(size = decades(-0.3, 2), prob = stats::runif(n)),
  nbinom = list(size = decades(-0.3, 2), mu = decades(0, 3)),
  pois = list(lambda = decades(-0.5, 3))
)
for (law in seq_along(laws)) {
  at <- function(kind, x, ..., from = "ibeta") {
    do.call(getExportedValue(from, paste0(kind, names(laws)[law])), c(list(x), laws[[law]], ...))
  }

  # Our own tails, as far out as neighbours differ.
  for (flags in every_flags("p")) {
    k <- at("q", decades(-17, 0), lower.tail = FALSE) + 1
    tail <- at("p", k, flags)
    distinct <- tail != at("p", k - 1, flags) & tail != at("p", Inf, flags)
    stopifnot(sum(distinct) > n / 2)
    expect_same(at("q", tail, flags)[distinct], k[distinct])
  }

  k <- at("q", stats::runif(n, 0.01, 0.99))
  lower <- at("p", k)
  inside <- lower > 0.01 & lower < 0.99
  expect_counts <- function(found, expected = k) expect_same(found[inside], expected[inside])
  for (flags in every_flags("p")) expect_counts(at("q", at("p", k, flags, from = "stats"), flags))
  expect_counts(at("q", 1 - lower, lower.tail = FALSE))
  expect_counts(at("q", 1 - at("p", k, lower.tail = FALSE)))
  expect_counts(at("q", log(lower), log.p = TRUE))
  expect_counts(at("q", pmin(lower * (1 + 1e-12), 1)), k + 1)
}

expect_same(qbinom(pbinom(1, 6, 0.9), 6, 0.9), 1)
expect_same(qpois(cumsum(dpois(0:15, 4)), 4), as.double(0:15))

# P(X <= 1) is 5/16. Only the function under the library's name takes the next double at its word.
expect_same(qbinom(5 / 16 + 2^-54, 4, 0.5), 1)
expect_same(ibeta_binomial_quantile(4, 0.5, 5 / 16 + c(0, 2^-54)), c(1, 2))
# Near 1 the tails 1 - 2^-(k + 1) are a few last places apart, and none is mistaken for another.
expect_same(qnbinom(1 - 1:8 * 2^-53, 1, 0.5), c(52, 51, 51, 50, 50, 50, 50, 49))

# Where the fuzz would span many steps, or counts are too large to be neighbours, the quantile is the library's.
levels <- stats::runif(20)
expect_same(qpois(levels, 1e40), ibeta_poisson_quantile(1e40, levels))
k <- 2e15 + 0:19
expect_same(qnbinom(pnbinom(k, 1, mu = 1e14, lower.tail = FALSE), 1, mu = 1e14, lower.tail = FALSE), k)
# Steps so fine that the search passes over many.
k <- 1e15 + 1e7 * 0:19
expect_same(qpois(ppois(k, 1e15), 1e15), k)
expect_same(qpois(ppois(k, 1e15) * (1 + 2^-52), 1e15)[1:10], k[1:10])
