\name{pt}
\alias{pt}
\alias{qt}
\alias{pf}
\alias{qf}
\title{The t and F Distributions, Correctly Rounded}
\description{
  Distribution and quantile functions of Student's t and of F. Nothing is
  rounded on the way to the incomplete beta function.
}
\usage{
pt(q, df, ncp, lower.tail = TRUE, log.p = FALSE)
qt(p, df, ncp, lower.tail = TRUE, log.p = FALSE)
pf(q, df1, df2, ncp, lower.tail = TRUE, log.p = FALSE)
qf(p, df1, df2, ncp, lower.tail = TRUE, log.p = FALSE)
}
\arguments{
  \item{q}{quantiles.}
  \item{p}{probabilities.}
  \item{df, df1, df2}{positive degrees of freedom, whole or not. \code{Inf} gives the limit.}
  \item{ncp}{must be 0 or left out.}
  \item{lower.tail}{if \code{TRUE}, probabilities are \eqn{P[X \le x]}{P[X <= x]}, otherwise \eqn{P[X > x]}.}
  \item{log.p}{if \code{TRUE}, probabilities are given and returned as natural logarithms.}
}
\value{
  A numeric vector: the true values, each rounded once. See
  \link{ibeta-package} for recycling, attributes and \code{NA}.
}
\seealso{\code{\link[stats]{TDist}} and \code{\link[stats]{FDist}} in \pkg{stats}.}
\examples{
2 * pt(-abs(2.5), df = 12)
qt(0.975, df = c(1, 10, 100))
pf(4.2, 3, 20, lower.tail = FALSE)
qf(0.95, 3, 20)
}
\keyword{distribution}
