\name{pbinom}
\alias{dbinom}
\alias{pbinom}
\alias{qbinom}
\alias{dnbinom}
\alias{pnbinom}
\alias{qnbinom}
\alias{dpois}
\alias{ppois}
\alias{qpois}
\title{The Binomial, Negative Binomial and Poisson Distributions, Correctly Rounded}
\description{
  The distributions of the successes in \code{size} trials, of the failures
  before \code{size} successes, and of the events that come at a steady rate.
}
\usage{
dbinom(x, size, prob, log = FALSE)
pbinom(q, size, prob, lower.tail = TRUE, log.p = FALSE)
qbinom(p, size, prob, lower.tail = TRUE, log.p = FALSE)
dnbinom(x, size, prob, mu, log = FALSE)
pnbinom(q, size, prob, mu, lower.tail = TRUE, log.p = FALSE)
qnbinom(p, size, prob, mu, lower.tail = TRUE, log.p = FALSE)
dpois(x, lambda, log = FALSE)
ppois(q, lambda, lower.tail = TRUE, log.p = FALSE)
qpois(p, lambda, lower.tail = TRUE, log.p = FALSE)
}
\arguments{
  \item{x}{counts. One that is not within \code{1e-7} of a whole number has probability 0, with a warning.}
  \item{q}{counts. As in \pkg{stats}, each is taken as \code{floor(q + 1e-7)}.}
  \item{p}{probabilities.}
  \item{size}{the number of trials, a whole number; for the negative binomial
    the number of successes, whole or not.}
  \item{prob}{the probability of success in each trial.}
  \item{mu}{the mean, in place of \code{prob}. The probability
    \code{size / (size + mu)} is never rounded, and \code{size = Inf} gives the Poisson distribution.}
  \item{lambda}{the mean.}
  \item{log, log.p}{if \code{TRUE}, densities and probabilities are natural logarithms.}
  \item{lower.tail}{if \code{TRUE}, probabilities are \eqn{P[X \le x]}{P[X <= x]}, otherwise \eqn{P[X > x]}.}
}
\details{
  A quantile is the least count whose tail has reached \code{p}, so
  \code{qbinom(pbinom(k, ...), ...)} is \code{k} wherever neighbouring tails
  differ. A \code{p} that misses a tail by no more than a rounding error, as
  one from \pkg{stats} or from a sum may, counts as that tail.
  \code{\link{ibeta_binomial_quantile}} and its like make no such allowance.
}
\value{
  A numeric vector: the true values, each rounded once. See
  \link{ibeta-package} for recycling, attributes, \code{NA} and edge cases.
}
\seealso{\code{\link[stats]{Binomial}}, \code{\link[stats]{NegBinomial}}, \code{\link[stats]{Poisson}} in \pkg{stats}.}
\examples{
pbinom(0:4, size = 4, prob = 0.5)
qbinom(pbinom(1, 6, 0.9), 6, 0.9)
pnbinom(3, size = 2.5, mu = 7)
dpois(0:3, 2)
}
\keyword{distribution}
