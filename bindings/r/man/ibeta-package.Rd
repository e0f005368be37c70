\name{ibeta-package}
\alias{ibeta-package}
\alias{ibeta}
\docType{package}
\title{Correctly Rounded Distribution Functions}
\description{
  Each function returns the true value for its arguments exactly as given,
  rounded once to the nearest double. Results are the same on every machine.
  Attaching the package masks the functions of the same names in \pkg{stats}.
}
\section{What is as in stats}{
  Arguments are recycled to the longest, and the result has the attributes of
  the first that is that long. An argument of length zero gives a result of
  length zero. \code{NA} and \code{NaN} pass through in silence. An invalid
  argument gives \code{NaN} with a warning. A long call can be interrupted.
}
\section{What differs}{
  A nonzero \code{ncp} is an error, and so is \code{NA} for \code{lower.tail}
  or \code{log.p}. Each page lists the limiting cases that differ.
}
\seealso{
  \code{\link{pbeta}}, \code{\link{pt}}, \code{\link{pbinom}}, and
  \code{\link{pbeta_digits}} for more digits.
}
\keyword{package}
