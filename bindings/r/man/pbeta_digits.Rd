\name{pbeta_digits}
\alias{pbeta_digits}
\alias{qbeta_digits}
\title{The Beta Distribution to Any Number of Digits}
\description{
  \code{\link{pbeta}} and \code{\link{qbeta}} with results as text, every digit
  of which is right.
}
\usage{
pbeta_digits(q, shape1, shape2, digits = 50, lower.tail = TRUE, log.p = FALSE,
             rounding = c("nearest", "down", "up", "zero"))
qbeta_digits(p, shape1, shape2, digits = 50, lower.tail = TRUE, log.p = FALSE,
             rounding = c("nearest", "down", "up", "zero"))
}
\arguments{
  \item{q, p}{quantiles from 0 to 1, and probabilities, as text or numbers.}
  \item{shape1, shape2}{non-negative parameters, as text or numbers.}
  \item{digits}{the number of significant digits. At least 10,000 are allowed.}
  \item{lower.tail}{if \code{TRUE}, probabilities are \eqn{P[X \le x]}{P[X <= x]}, otherwise \eqn{P[X > x]}.}
  \item{log.p}{if \code{TRUE}, probabilities are given and returned as natural logarithms.}
  \item{rounding}{the direction of the one rounding. \code{"down"} and
    \code{"up"} together enclose the true value.}
}
\details{
  Text is exact: \code{"0.1"} is one tenth and \code{"1/3"} one third. A number
  stands for the double that it is, so \code{0.1} is not quite one tenth.

  Arguments are recycled, and \code{NA} gives \code{NA}. Text that is not a
  number, or a value outside the domain, is an error that names it.
}
\value{
  A character vector in the form of \code{sprintf("\%e")}, with the names and
  dimensions of the first of the longest arguments.
}
\examples{
pbeta_digits("1/3", 2, 3, digits = 40)
qbeta_digits("0.95", "2.5", "3.5", digits = 60)
c(pbeta_digits("0.1", 0.5, 0.5, 20, rounding = "down"),
  pbeta_digits("0.1", 0.5, 0.5, 20, rounding = "up"))
}
\keyword{distribution}
