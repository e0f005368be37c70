\name{pt}
\alias{dt}
\alias{pt}
\alias{qt}
\alias{df}
\alias{pf}
\alias{qf}
\title{The t and F Distributions, Correctly Rounded}
\description{
  Densities, distribution functions and quantile functions of Student's t and of F.
}
\usage{
dt(x, df, ncp, log = FALSE)
pt(q, df, ncp, lower.tail = TRUE, log.p = FALSE)
qt(p, df, ncp, lower.tail = TRUE, log.p = FALSE)
df(x, df1, df2, ncp, log = FALSE)
pf(q, df1, df2, ncp, lower.tail = TRUE, log.p = FALSE)
qf(p, df1, df2, ncp, lower.tail = TRUE, log.p = FALSE)
}
\arguments{
  \item{x, q}{quantiles.}
  \item{p}{probabilities.}
  \item{df, df1, df2}{positive degrees of freedom, whole or not. \code{Inf} gives the limit.}
  \item{ncp}{the non-centrality parameter. Results are correctly rounded
    up to 1e6 in size for t, and up to 1e12 for F; past that they are those of \pkg{stats}.}
  \item{log, log.p}{if \code{TRUE}, densities and probabilities are natural logarithms.}
  \item{lower.tail}{if \code{TRUE}, probabilities are \eqn{P[X \le x]}{P[X <= x]}, otherwise \eqn{P[X > x]}.}
}
\value{
  A numeric vector: the true values, each rounded once. See
  \link{ibeta-package} for recycling, attributes, \code{NA} and edge cases.
}
\seealso{\code{\link[stats]{TDist}}, \code{\link[stats]{FDist}} in \pkg{stats}.}
\examples{
2 * pt(-abs(2.5), df = 12)
qt(0.975, df = c(1, 10, 100))
pf(4.2, 3, 20, lower.tail = FALSE)
qf(0.95, 3, 20)
pt(-1, 1000, ncp = 23)
}
\keyword{distribution}
