\name{ibeta-package}
\alias{ibeta-package}
\alias{ibeta}
\docType{package}
\title{Correctly Rounded Distribution Functions}
\description{
  Each function returns the true value for its arguments exactly as given,
  rounded once to the nearest double. Results are the same on every machine.
  Attaching the package masks the functions of the same names in \pkg{stats},
  and \code{lbeta} and \code{lchoose} in \pkg{base}.
}
\section{What is as in stats}{
  Arguments are recycled to the longest, and the result has the attributes of
  the first that is that long. An argument of length zero gives a result of
  length zero. \code{NA} and \code{NaN} pass through in silence. An invalid
  argument gives \code{NaN} with a warning. A long call can be interrupted.
}
\section{What R itself computes}{
  A distribution with all its mass at one or two points, such as one with a shape
  of 0 or \code{Inf}, has the values that R gives it. So has an \code{ncp} above
  1e12, or for t above 1e6 in size, and those are not correctly rounded.
}
\seealso{
  \code{\link{pbeta}}, \code{\link{pt}}, \code{\link{pgamma}}, \code{\link{pbinom}},
  \code{\link{lbeta}}; \link{ibeta-functions} for other roundings and more digits.
}
\keyword{package}
