# The R package beside stats: the time of a vector of 100,000 through each function, as a Markdown table.
# The parameters are everyday ones, and the points are spread over each distribution.
invisible(loadNamespace("ibeta"))
set.seed(1983)
size <- 1e5
# A noncentral quantile of stats is so slow that these vectors are shorter.
noncentral_size <- 2000
fixed_sets <- 8

decades <- function(n, from, to) 10^runif(n, from, to)
shape <- function(n) decades(n, -0.3, 2)
freedom <- function(n) round(decades(n, 0.3, 3))
groups <- function(n) as.double(sample(20, n, replace = TRUE))
chance <- function(n) runif(n, 0.02, 0.98)
shift <- function(n) decades(n, -1, 2)

laws <- list(
  beta = function(n) list(shape(n), shape(n)),
  t = function(n) list(freedom(n)),
  f = function(n) list(groups(n), freedom(n)),
  gamma = function(n) list(shape(n), scale = decades(n, -2, 2)),
  chisq = function(n) list(freedom(n)),
  binom = function(n) list(round(decades(n, 0.5, 3.5)), chance(n)),
  nbinom = function(n) list(shape(n), chance(n)),
  `nbinom mu` = function(n) list(shape(n), mu = decades(n, 0, 3.5)),
  pois = function(n) list(decades(n, -0.5, 3)),
  `beta ncp` = function(n) list(shape(n), shape(n), ncp = shift(n)),
  `t ncp` = function(n) list(freedom(n), ncp = sqrt(shift(n))),
  `f ncp` = function(n) list(groups(n), freedom(n), ncp = shift(n)),
  `chisq ncp` = function(n) list(freedom(n), ncp = shift(n))
)

# Our processor time over that of stats, each the least of three. Short calls are repeated, for the clock is coarse.
ratio <- function(name, arguments) {
  seconds <- function(package) {
    f <- getExportedValue(package, name)
    start <- proc.time()[["user.self"]]
    calls <- 0
    repeat {
      suppressWarnings(do.call(f, arguments))
      calls <- calls + 1
      spent <- proc.time()[["user.self"]] - start
      if (spent >= 0.03) break
    }
    spent / calls
  }
  times <- replicate(3, c(seconds("ibeta"), seconds("stats")))
  min(times[1, ]) / min(times[2, ])
}

ratios <- function(law, parameters, size) {
  points <- do.call(paste0("r", law), c(size, parameters))
  firsts <- list(d = as.double(points), p = as.double(points), q = runif(size, 0.001, 0.999))
  vapply(names(firsts), function(kind) ratio(paste0(kind, law), c(list(firsts[[kind]]), parameters)), 0)
}

chosen <- commandArgs(trailingOnly = TRUE)
cat("| Function | Varying parameters | One set: geometric mean | One set: worst |\n|---|---|---|---|\n")
for (label in names(laws)) {
  law <- sub(" .*", "", label)
  if (length(chosen) > 0 && !law %in% chosen) next
  n <- if (endsWith(label, "ncp")) noncentral_size else size
  varying <- ratios(law, laws[[label]](n), n)
  fixed <- replicate(fixed_sets, ratios(law, laws[[label]](1), n))
  cat(sprintf("| `%s%s` | %.2f | %.2f | %.2f |\n", names(varying), label, varying, exp(rowMeans(log(fixed))),
              apply(fixed, 1, max)), sep = "")
}
