# Results to any number of digits, as text.

# A number stands for its exact binary value, which hexadecimal keeps.
exact_texts <- function(arguments, call = sys.call(-1L)) {
  force(call)
  lapply(arguments, function(x) {
    if (is.character(x)) {
      return(x)
    }
    if (!is.numeric(x) && !is.logical(x)) stop(simpleError("arguments must be numbers or text", call))
    text <- sprintf("%a", as.double(x))
    text[is.na(x)] <- NA_character_
    shaped_like(text, list(x))
  })
}

# The result takes its names and shape from the first of the longest arguments.
shaped_like <- function(result, arguments) {
  model <- Find(function(x) length(x) == length(result), arguments)
  attributes(result) <- attributes(model)[intersect(c("dim", "dimnames", "names"), names(attributes(model)))]
  result
}

pbeta_digits <- function(q, shape1, shape2, digits = 50, lower.tail = TRUE, log.p = FALSE,
                         rounding = c("nearest", "down", "up", "zero")) {
  texts <- exact_texts(list(q, shape1, shape2))
  result <- .Call(C_digits, "cdf", texts[c(2L, 3L, 1L)], digits, lower.tail, log.p, match.arg(rounding))
  shaped_like(result, texts)
}

qbeta_digits <- function(p, shape1, shape2, digits = 50, lower.tail = TRUE, log.p = FALSE,
                         rounding = c("nearest", "down", "up", "zero")) {
  texts <- exact_texts(list(p, shape1, shape2))
  result <- .Call(C_digits, "quantile", texts[c(2L, 3L, 1L)], digits, lower.tail, log.p, match.arg(rounding))
  shaped_like(result, texts)
}
