# The argument ncp. calls.R checks its values against the oracle's tables.
source("testing/common.R")
decimal <- load_decimal_reader()

expect_same(pt(-1, 1000, ncp = 23), decimal("1.6147146123955216e-127"))

# Every combination of edge values gives what stats gives, but for the differences that follow.
points <- c(-Inf, -1, 0, 0.3, 1, 2.5, Inf)
values <- c(-1, 0, 0.3, 2, 3, Inf)
laws <- list(beta = c("shape1", "shape2"), t = "df", f = c("df1", "df2"), chisq = "df")
is_point_mass <- function(p, q) p >= 0 & q >= 0 & p != q & (p %in% c(0, Inf) | q %in% c(0, Inf))

for (law in names(laws)) {
  parameters <- sapply(laws[[law]], function(parameter) values, simplify = FALSE)
  grid <- expand.grid(c(list(x = points), parameters, list(ncp = c(-Inf, -1, 0, 1.5, Inf, NA))))
  if (law == "f") grid <- grid[grid$df1 < Inf, ]
  for (name in paste0(c("d", "p", "q"), law)) {
    kept <- if (name == "df") grid[grid$x < Inf & grid$df2 < Inf, ] else grid
    if (name %in% c("pbeta", "qbeta")) kept <- grid[!(grid$ncp %in% 0 & is_point_mass(grid$shape1, grid$shape2)), ]
    for (flags in every_flags(name)) do.call(expect_like_r, c(list(name, kept$x), kept[-1], flags, tolerance = 1e-6))
  }
}

expect_same(df(Inf, 3, 4, ncp = 1.5), 0)
# With an infinite df2, stats multiplies the logarithm by df1. Here the density is exp(-x).
expect_same(df(c(0.5, 3), 2, Inf, ncp = 0, log = TRUE), c(-0.5, -3))
expect_like_r("df", points[points < Inf], 3, Inf, ncp = 1.5)
# An infinite df1 swamps any ncp.
expect_same(pf(c(0.5, 2), Inf, 2, ncp = 1.5), ppois(0, c(2, 0.5)))

# An ncp of 0 is the central distribution, and a single one is read as a vector's is.
expect_same(pt(0.5, 2, ncp = 0), 2 / 3)
expect_same(pf(1:50, 2, 2, ncp = c(0, 0)), 1:50 / 2:51)
expect_same(pbeta(0.5, c(0, Inf, 2, 2), c(2, 2, 0, Inf), ncp = 0), c(1, 0, 0, 1))
expect_same(qbeta(0.5, c(0, Inf, 2, 2), c(2, 2, 0, Inf), ncp = 0), c(0, 1, 1, 0))
expect_like_r("pbeta", c(-1, 0.5, 2), -1, 3, ncp = 0)

# With df = 0 the mass at 0 is exp(-ncp / 2).
expect_same(pchisq(0, 0, ncp = c(3, 4000), log.p = TRUE), c(-1.5, -2000))
expect_same(qchisq(0.2, 0, ncp = 3), 0)
# The upper tail is then the lower one for df = 2, with the point and ncp exchanged.
expect_same(pchisq(c(1, 30, 900), 0, ncp = 3, lower.tail = FALSE), pchisq(3, 2, ncp = c(1, 30, 900)))

# Past the library's limit an element has the value of stats, and its neighbours keep ours.
expect_same(pt(c(2e6, 0.5), c(10, 2), ncp = c(2e6, 0)), c(stats::pt(2e6, 10, ncp = 2e6), 2 / 3))
expect_like_r("pchisq", 1, 3, ncp = 2e12)

expect_like_r("pt", 1, 5, ncp = c(a = -1, b = 0, c = 2))
expect_like_r("qchisq", c(0.1, 0.9), 3, ncp = matrix(1:6, 2))
expect_like_r("dbeta", 0.5, 2, 3, ncp = numeric())
