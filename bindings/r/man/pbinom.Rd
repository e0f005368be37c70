\name{pbinom}
\alias{pbinom}
\alias{pnbinom}
\title{The Binomial and Negative Binomial Distributions, Correctly Rounded}
\description{
  The probability of at most \code{q} successes in \code{size} trials, and of
  at most \code{q} failures before \code{size} successes.
}
\usage{
pbinom(q, size, prob, lower.tail = TRUE, log.p = FALSE)
pnbinom(q, size, prob, mu, lower.tail = TRUE, log.p = FALSE)
}
\arguments{
  \item{q}{counts. As in \pkg{stats}, each is taken as \code{floor(q + 1e-7)}.}
  \item{size}{the number of trials, a whole number; for \code{pnbinom} the
    number of successes, whole or not. It must be finite.}
  \item{prob}{the probability of success in each trial.}
  \item{mu}{the mean, in place of \code{prob}.}
  \item{lower.tail}{if \code{TRUE}, probabilities are \eqn{P[X \le x]}{P[X <= x]}, otherwise \eqn{P[X > x]}.}
  \item{log.p}{if \code{TRUE}, probabilities are given and returned as natural logarithms.}
}
\details{
  With \code{mu}, the probability \code{size / (size + mu)} is kept as an exact
  fraction. That is much slower than giving \code{prob}. The Poisson limit,
  \code{size = Inf} with \code{mu}, is an error.
}
\value{
  A numeric vector: the true values, each rounded once. See
  \link{ibeta-package} for recycling, attributes and \code{NA}.
}
\seealso{\code{\link[stats]{Binomial}} and \code{\link[stats]{NegBinomial}} in \pkg{stats}.}
\examples{
pbinom(0:4, size = 4, prob = 0.5)
pnbinom(3, size = 2.5, prob = 0.4)
pnbinom(3, size = 2.5, mu = 7)
}
\keyword{distribution}
