# Forked workers and interrupts.
source("testing/common.R")

shapes <- c(2.5, 30.5, 400.5)
in_parent <- lapply(shapes, function(shape) pbeta_digits("0.3", shape, 7.5, 200))
in_children <- parallel::mclapply(shapes, function(shape) pbeta_digits("0.3", shape, 7.5, 200), mc.cores = 2)
expect_same(in_children, in_parent)

# R acts on a pending interrupt only where code looks for one. A call that never looked would
# reach its last element, whose bad value raises a warning or an error first.
first_condition <- function(f, x, ...) {
  force(x)
  signal_then <- function(value) {
    tools::pskill(Sys.getpid(), tools::SIGINT)
    value
  }
  tryCatch(f(x, ..., log.p = signal_then(FALSE)), condition = function(condition) class(condition)[1])
}
expect_same(first_condition(qbeta, c(rep(0.3, 1e4), 2), 2, 3), "interrupt")
expect_same(first_condition(qt, c(rep(0.3, 1e4), 2), 5), "interrupt")
expect_same(first_condition(qbeta_digits, c("0.3", "2"), 2, 3), "interrupt")
