\name{lbeta}
\alias{lbeta}
\alias{lchoose}
\title{Logarithms of the Beta Function and of Binomial Coefficients}
\description{
  The namesakes of the functions in \pkg{base}, correctly rounded.
}
\usage{
lbeta(a, b)
lchoose(n, k)
}
\arguments{
  \item{a, b}{non-negative numbers.}
  \item{n}{any numbers. As in \pkg{base}, a positive one that is nearly whole counts as whole.}
  \item{k}{whole numbers. Others are rounded, with a warning.}
}
\details{
  \code{lchoose} is the logarithm of the coefficient's absolute value. It is much
  slower where \code{n} is not whole and is below \code{k}.
}
\value{
  A numeric vector: the true values, each rounded once. See
  \link{ibeta-package} for recycling, attributes, \code{NA} and edge cases.
}
\seealso{\code{\link[base]{Special}} in \pkg{base}.}
\examples{
lbeta(1e-200, 1e200)
lchoose(c(50, -3, 0.5), 4)
}
\keyword{math}
