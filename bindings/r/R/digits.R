# Results to any number of digits, as text.

# A number stands for its exact binary value, which hexadecimal keeps.
as_exact_text <- function(x, call) {
  if (is.character(x)) {
    return(x)
  }
  if (!is.numeric(x) && !is.logical(x)) stop(simpleError("arguments must be numbers or text", call))
  text <- sprintf("%a", as.double(x))
  text[is.na(x)] <- NA_character_
  text
}

# The result takes its names and shape from the first of the longest arguments.
shaped_like <- function(result, arguments) {
  model <- Find(function(x) length(x) == length(result), arguments)
  attributes(result) <- attributes(model)[intersect(c("dim", "dimnames", "names"), names(attributes(model)))]
  result
}

pbeta_digits <- function(q, shape1, shape2, digits = 50, lower.tail = TRUE, log.p = FALSE,
                         rounding = c("nearest", "down", "up", "zero")) {
  arguments <- list(q, shape1, shape2)
  texts <- lapply(arguments, as_exact_text, sys.call())
  result <- .Call(C_digits, FALSE, texts, digits, lower.tail, log.p, match.arg(rounding))
  shaped_like(result, arguments)
}

qbeta_digits <- function(p, shape1, shape2, digits = 50, lower.tail = TRUE, log.p = FALSE,
                         rounding = c("nearest", "down", "up", "zero")) {
  arguments <- list(p, shape1, shape2)
  texts <- lapply(arguments, as_exact_text, sys.call())
  result <- .Call(C_digits, TRUE, texts, digits, lower.tail, log.p, match.arg(rounding))
  shaped_like(result, arguments)
}
