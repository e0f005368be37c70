\name{pgamma}
\alias{dgamma}
\alias{pgamma}
\alias{qgamma}
\alias{dchisq}
\alias{pchisq}
\alias{qchisq}
\title{The Gamma and Chi-Squared Distributions, Correctly Rounded}
\description{
  Densities, distribution functions, which are the regularized incomplete gamma
  function, and quantile functions.
}
\usage{
dgamma(x, shape, rate = 1, scale = 1/rate, log = FALSE)
pgamma(q, shape, rate = 1, scale = 1/rate, lower.tail = TRUE, log.p = FALSE)
qgamma(p, shape, rate = 1, scale = 1/rate, lower.tail = TRUE, log.p = FALSE)
dchisq(x, df, ncp = 0, log = FALSE)
pchisq(q, df, ncp = 0, lower.tail = TRUE, log.p = FALSE)
qchisq(p, df, ncp = 0, lower.tail = TRUE, log.p = FALSE)
}
\arguments{
  \item{x, q}{quantiles.}
  \item{p}{probabilities.}
  \item{shape, scale}{a non-negative shape and a positive scale.}
  \item{rate}{another way to give the scale.}
  \item{df}{non-negative degrees of freedom, whole or not.}
  \item{ncp}{the non-centrality parameter. Results are correctly rounded
    up to 1e12; past that they are those of \pkg{stats}.}
  \item{log, log.p}{if \code{TRUE}, densities and probabilities are natural logarithms.}
  \item{lower.tail}{if \code{TRUE}, probabilities are \eqn{P[X \le x]}{P[X <= x]}, otherwise \eqn{P[X > x]}.}
}
\details{
  As the usage shows, a \code{rate} stands for the scale \code{1/rate}, which R
  rounds to a double. The result is the true value for that scale.
}
\value{
  A numeric vector: the true values, each rounded once. See
  \link{ibeta-package} for recycling, attributes, \code{NA} and edge cases.
}
\seealso{\code{\link[stats]{GammaDist}}, \code{\link[stats]{Chisquare}} in \pkg{stats}.}
\examples{
pgamma(1e20, shape = 1e20)
qchisq(0.95, df = 1:3)
}
\keyword{distribution}
