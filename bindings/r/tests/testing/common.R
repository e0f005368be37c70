library(ibeta, warn.conflicts = FALSE)
options(warn = 2)

expect_same <- function(found, expected) {
  if (!identical(found, expected)) {
    utils::str(list(found = found, expected = expected), digits.d = 17)
    stop(deparse(substitute(found))[1], " is not as expected", call. = FALSE)
  }
}

expect_error <- function(code, pattern) {
  problem <- tryCatch(list(code), error = conditionMessage)
  if (!is.character(problem) || !grepl(pattern, problem, fixed = TRUE)) {
    stop(deparse(substitute(code))[1], " gave no error with '", pattern, "'", call. = FALSE)
  }
}

# The value of `code` and the warnings that it gave.
outcome <- function(code) {
  warned <- character()
  value <- withCallingHandlers(code, warning = function(w) {
    warned <<- c(warned, conditionMessage(w))
    invokeRestart("muffleWarning")
  })
  list(value = value, warnings = warned)
}

expect_like_r <- function(name, ..., tolerance = 1e-10) {
  ours <- outcome(getExportedValue("ibeta", name)(...))
  theirs <- outcome(get(name, asNamespace("stats"))(...))
  found <- as.vector(ours$value)
  expected <- as.vector(theirs$value)
  close <- found == expected | (is.finite(expected) & abs(found - expected) <= tolerance * abs(expected) + 1e-15)
  same <- ifelse(is.na(found) | is.na(expected), is.na(found) & is.na(expected), close)
  if (length(found) != length(expected) || !all(same)) {
    print(utils::head(data.frame(..., found, expected)[!same, ]))
    stop(name, " differs from R's own", call. = FALSE)
  }
  expect_same(attributes(ours$value), attributes(theirs$value))
  expect_same(is.nan(found), is.nan(expected))
  expect_same(ours$warnings, theirs$warnings)
}

# Each choice of tail and logarithm that a d, p or q function has.
every_flags <- function(name) {
  if (startsWith(name, "d")) {
    return(list(list(log = FALSE), list(log = TRUE)))
  }
  Map(list, lower.tail = c(TRUE, FALSE, TRUE, FALSE), log.p = c(FALSE, FALSE, TRUE, TRUE))
}

# R's own reading of decimals can be an ulp off, so the tables go through C's.
load_decimal_reader <- function() {
  source_file <- file.path(tempdir(), "decimal.c")
  file.copy("testing/decimal.c", source_file)
  stopifnot(tools::Rcmd(c("SHLIB", shQuote(source_file)), stdout = FALSE) == 0)
  reader <- dyn.load(sub("\\.c$", .Platform$dynlib.ext, source_file))$read_decimals
  function(text) .C(reader, text, length(text), value = double(length(text)))$value
}

read_table <- function(name) {
  table <- utils::read.delim(file.path("testing", "vectors", name), colClasses = "character")
  stopifnot(nrow(table) > 0)
  table
}
