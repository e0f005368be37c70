# Every combination of edge values gives what R's own functions give, but for the differences at the end.
source("testing/common.R")

points <- c(-Inf, -1, -1e-9, 0, 0.3, 1 - 1e-9, 1, 2, 2.5, Inf)
values <- c(-Inf, -1, 0, 0.3, 1, 2, 2.5, 3 + 1e-9, Inf)
laws <- list(beta = c("shape1", "shape2"), t = "df", f = c("df1", "df2"), gamma = c("shape", "scale"), chisq = "df",
             binom = c("size", "prob"), nbinom = c("size", "prob"), nbinom = c("size", "mu"), pois = "lambda")

left_out <- function(name, grid) {
  switch(name,
    pbeta = grid$x >= 1 & (grid$shape2 == 0 | grid$shape1 == Inf),
    df = grid$x == Inf,
    # R's search need not end for an infinite mean.
    qnbinom = if (is.null(grid$mu)) grid$size == Inf else grid$mu == Inf,
    rep(FALSE, nrow(grid))
  )
}

for (law in seq_along(laws)) {
  grid <- expand.grid(c(list(x = points), sapply(laws[[law]], function(parameter) values, simplify = FALSE)))
  for (name in paste0(c("d", "p", "q"), names(laws)[law])) {
    kept <- grid[!left_out(name, grid), ]
    for (flags in every_flags(name)) do.call(expect_like_r, c(list(name, kept$x), kept[-1], flags, tolerance = 1e-6))
  }
}

grid <- expand.grid(a = c(values, -2.5, -0.5, -3, 7.2, 1e-9), b = c(points, 7))
expect_like_r("lbeta", grid$a, grid$b, tolerance = 1e-6)
expect_like_r("lchoose", grid$a, grid$b)

expect_same(pbeta(c(1, 2, 1, Inf), c(2, Inf, 0, 0), c(0, 3, 0, 0)), rep(1, 4))
expect_same(df(Inf, 3, 4), 0)
