# The namesakes of the functions in stats. Recycling, NA and attributes are handled in C.

require_central <- function(ncp) {
  if (!(is.numeric(ncp) && length(ncp) > 0L && isTRUE(all(ncp == 0)))) {
    problem <- "'ncp' must be 0: ibeta has no non-central distributions (those of 'stats' take 'ncp')"
    stop(simpleError(problem, sys.call(-1L)))
  }
}

pbeta <- function(q, shape1, shape2, ncp = 0, lower.tail = TRUE, log.p = FALSE) {
  require_central(ncp)
  .Call(C_doubles, "pbeta", list(q, shape1, shape2), lower.tail, log.p)
}

qbeta <- function(p, shape1, shape2, ncp = 0, lower.tail = TRUE, log.p = FALSE) {
  require_central(ncp)
  .Call(C_doubles, "qbeta", list(p, shape1, shape2), lower.tail, log.p)
}

pt <- function(q, df, ncp, lower.tail = TRUE, log.p = FALSE) {
  if (!missing(ncp)) require_central(ncp)
  .Call(C_doubles, "pt", list(q, df), lower.tail, log.p)
}

qt <- function(p, df, ncp, lower.tail = TRUE, log.p = FALSE) {
  if (!missing(ncp)) require_central(ncp)
  .Call(C_doubles, "qt", list(p, df), lower.tail, log.p)
}

pf <- function(q, df1, df2, ncp, lower.tail = TRUE, log.p = FALSE) {
  if (!missing(ncp)) require_central(ncp)
  .Call(C_doubles, "pf", list(q, df1, df2), lower.tail, log.p)
}

qf <- function(p, df1, df2, ncp, lower.tail = TRUE, log.p = FALSE) {
  if (!missing(ncp)) require_central(ncp)
  .Call(C_doubles, "qf", list(p, df1, df2), lower.tail, log.p)
}

pbinom <- function(q, size, prob, lower.tail = TRUE, log.p = FALSE) {
  .Call(C_doubles, "pbinom", list(q, size, prob), lower.tail, log.p)
}

pnbinom <- function(q, size, prob, mu, lower.tail = TRUE, log.p = FALSE) {
  if (missing(mu)) {
    return(.Call(C_doubles, "pnbinom", list(q, size, prob), lower.tail, log.p))
  }
  if (!missing(prob)) stop("'prob' and 'mu' both specified")
  if (is.numeric(size) && Inf %in% size) {
    stop("'size' must be finite: the limit is the Poisson distribution, which is stats::ppois(q, mu)")
  }
  .Call(C_doubles, "pnbinom_mu", list(q, size, mu), lower.tail, log.p)
}
