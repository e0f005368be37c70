\name{pbeta}
\alias{pbeta}
\alias{qbeta}
\title{The Beta Distribution, Correctly Rounded}
\description{
  The distribution function, which is the regularized incomplete beta function
  \eqn{I_x(a,b)}, and the quantile function.
}
\usage{
pbeta(q, shape1, shape2, ncp = 0, lower.tail = TRUE, log.p = FALSE)
qbeta(p, shape1, shape2, ncp = 0, lower.tail = TRUE, log.p = FALSE)
}
\arguments{
  \item{q}{quantiles. Those below 0 count as 0, and those above 1 as 1.}
  \item{p}{probabilities.}
  \item{shape1, shape2}{non-negative parameters.}
  \item{ncp}{must be 0.}
  \item{lower.tail}{if \code{TRUE}, probabilities are \eqn{P[X \le x]}{P[X <= x]}, otherwise \eqn{P[X > x]}.}
  \item{log.p}{if \code{TRUE}, probabilities are given and returned as natural logarithms.}
}
\details{
  \code{shape1 = 0} or \code{shape2 = Inf} puts all mass at 0, and the reverse
  puts it at 1. Both zero or both infinite gives \code{NaN} with a warning,
  since the limit depends on how it is approached; \pkg{stats} picks one.
}
\value{
  A numeric vector: the true values, each rounded once. See
  \link{ibeta-package} for recycling, attributes and \code{NA}.
}
\seealso{\code{\link{pbeta_digits}}; \code{\link[stats]{Beta}} in \pkg{stats}.}
\examples{
pbeta(c(0.25, 0.5), 2, 3)
qbeta(0.95, 2, 3)

# A tail far below the smallest double, as a logarithm
pbeta(0.9, 1e4, 1e4, lower.tail = FALSE, log.p = TRUE)
}
\keyword{distribution}
