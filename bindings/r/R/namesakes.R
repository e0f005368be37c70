# The namesakes of the functions in stats and base. Each makes its own .Call, so that a warning names the user's call.

dbeta <- function(x, shape1, shape2, ncp = 0, log = FALSE) {
  if (missing(ncp)) {
    .Call(C_density, "beta", list(x, shape1, shape2), log)
  } else {
    .Call(C_density, "nbeta", list(x, shape1, shape2, ncp), log)
  }
}

pbeta <- function(q, shape1, shape2, ncp = 0, lower.tail = TRUE, log.p = FALSE) {
  if (missing(ncp)) {
    .Call(C_tail, "beta", list(q, shape1, shape2), lower.tail, log.p)
  } else {
    .Call(C_tail, "nbeta", list(q, shape1, shape2, ncp), lower.tail, log.p)
  }
}

qbeta <- function(p, shape1, shape2, ncp = 0, lower.tail = TRUE, log.p = FALSE) {
  if (missing(ncp)) {
    .Call(C_quantile, "beta", list(p, shape1, shape2), lower.tail, log.p)
  } else {
    .Call(C_quantile, "nbeta", list(p, shape1, shape2, ncp), lower.tail, log.p)
  }
}

dt <- function(x, df, ncp, log = FALSE) {
  if (missing(ncp)) {
    .Call(C_density, "t", list(x, df), log)
  } else {
    .Call(C_density, "nt", list(x, df, ncp), log)
  }
}

pt <- function(q, df, ncp, lower.tail = TRUE, log.p = FALSE) {
  if (missing(ncp)) {
    .Call(C_tail, "t", list(q, df), lower.tail, log.p)
  } else {
    .Call(C_tail, "nt", list(q, df, ncp), lower.tail, log.p)
  }
}

qt <- function(p, df, ncp, lower.tail = TRUE, log.p = FALSE) {
  if (missing(ncp)) {
    .Call(C_quantile, "t", list(p, df), lower.tail, log.p)
  } else {
    .Call(C_quantile, "nt", list(p, df, ncp), lower.tail, log.p)
  }
}

df <- function(x, df1, df2, ncp, log = FALSE) {
  if (missing(ncp)) {
    .Call(C_density, "f", list(x, df1, df2), log)
  } else {
    .Call(C_density, "nf", list(x, df1, df2, ncp), log)
  }
}

pf <- function(q, df1, df2, ncp, lower.tail = TRUE, log.p = FALSE) {
  if (missing(ncp)) {
    .Call(C_tail, "f", list(q, df1, df2), lower.tail, log.p)
  } else {
    .Call(C_tail, "nf", list(q, df1, df2, ncp), lower.tail, log.p)
  }
}

qf <- function(p, df1, df2, ncp, lower.tail = TRUE, log.p = FALSE) {
  if (missing(ncp)) {
    .Call(C_quantile, "f", list(p, df1, df2), lower.tail, log.p)
  } else {
    .Call(C_quantile, "nf", list(p, df1, df2, ncp), lower.tail, log.p)
  }
}

dchisq <- function(x, df, ncp = 0, log = FALSE) {
  if (missing(ncp)) {
    .Call(C_density, "chisq", list(x, df), log)
  } else {
    .Call(C_density, "nchisq", list(x, df, ncp), log)
  }
}

pchisq <- function(q, df, ncp = 0, lower.tail = TRUE, log.p = FALSE) {
  if (missing(ncp)) {
    .Call(C_tail, "chisq", list(q, df), lower.tail, log.p)
  } else {
    .Call(C_tail, "nchisq", list(q, df, ncp), lower.tail, log.p)
  }
}

qchisq <- function(p, df, ncp = 0, lower.tail = TRUE, log.p = FALSE) {
  if (missing(ncp)) {
    .Call(C_quantile, "chisq", list(p, df), lower.tail, log.p)
  } else {
    .Call(C_quantile, "nchisq", list(p, df, ncp), lower.tail, log.p)
  }
}

# A rate and a scale that agree draw only a warning.
object_to_both <- function(rate, scale) {
  problem <- "specify 'rate' or 'scale' but not both"
  if (abs(rate * scale - 1) >= 1e-15) stop(simpleError(problem, sys.call(-1L)))
  warning(simpleWarning(problem, sys.call(-1L)))
}

dgamma <- function(x, shape, rate = 1, scale = 1 / rate, log = FALSE) {
  if (!missing(rate) && !missing(scale)) object_to_both(rate, scale)
  .Call(C_density, "gamma", list(x, shape, scale), log)
}

pgamma <- function(q, shape, rate = 1, scale = 1 / rate, lower.tail = TRUE, log.p = FALSE) {
  if (!missing(rate) && !missing(scale)) object_to_both(rate, scale)
  .Call(C_tail, "gamma", list(q, shape, scale), lower.tail, log.p)
}

qgamma <- function(p, shape, rate = 1, scale = 1 / rate, lower.tail = TRUE, log.p = FALSE) {
  if (!missing(rate) && !missing(scale)) object_to_both(rate, scale)
  .Call(C_quantile, "gamma", list(p, shape, scale), lower.tail, log.p)
}

dbinom <- function(x, size, prob, log = FALSE) {
  .Call(C_density, "binom", list(x, size, prob), log)
}

pbinom <- function(q, size, prob, lower.tail = TRUE, log.p = FALSE) {
  .Call(C_tail, "binom", list(q, size, prob), lower.tail, log.p)
}

qbinom <- function(p, size, prob, lower.tail = TRUE, log.p = FALSE) {
  .Call(C_quantile, "binom", list(p, size, prob), lower.tail, log.p)
}

dnbinom <- function(x, size, prob, mu, log = FALSE) {
  if (missing(mu)) {
    .Call(C_density, "nbinom", list(x, size, prob), log)
  } else {
    if (!missing(prob)) stop("'prob' and 'mu' both specified")
    .Call(C_density, "nbinom_mu", list(x, size, mu), log)
  }
}

pnbinom <- function(q, size, prob, mu, lower.tail = TRUE, log.p = FALSE) {
  if (missing(mu)) {
    .Call(C_tail, "nbinom", list(q, size, prob), lower.tail, log.p)
  } else {
    if (!missing(prob)) stop("'prob' and 'mu' both specified")
    .Call(C_tail, "nbinom_mu", list(q, size, mu), lower.tail, log.p)
  }
}

qnbinom <- function(p, size, prob, mu, lower.tail = TRUE, log.p = FALSE) {
  if (missing(mu)) {
    .Call(C_quantile, "nbinom", list(p, size, prob), lower.tail, log.p)
  } else {
    if (!missing(prob)) stop("'prob' and 'mu' both specified")
    .Call(C_quantile, "nbinom_mu", list(p, size, mu), lower.tail, log.p)
  }
}

dpois <- function(x, lambda, log = FALSE) {
  .Call(C_density, "pois", list(x, lambda), log)
}

ppois <- function(q, lambda, lower.tail = TRUE, log.p = FALSE) {
  .Call(C_tail, "pois", list(q, lambda), lower.tail, log.p)
}

qpois <- function(p, lambda, lower.tail = TRUE, log.p = FALSE) {
  .Call(C_quantile, "pois", list(p, lambda), lower.tail, log.p)
}

lbeta <- function(a, b) {
  .Call(C_lbeta, list(a, b))
}

lchoose <- function(n, k) {
  .Call(C_lchoose, list(n, k))
}
