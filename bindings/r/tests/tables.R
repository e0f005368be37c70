# The oracle's tables, bit for bit.
source("testing/common.R")
decimal <- load_decimal_reader()

cdf <- lapply(read_table("cdf.tsv")[-1], decimal)
expect_same(pbeta(cdf$x, cdf$p, cdf$q), cdf$lower)
expect_same(pbeta(cdf$x, cdf$p, cdf$q, lower.tail = FALSE), cdf$upper)
expect_same(pbeta(cdf$x, cdf$p, cdf$q, log.p = TRUE), cdf$log_lower)
expect_same(pbeta(cdf$x, cdf$p, cdf$q, lower.tail = FALSE, log.p = TRUE), cdf$log_upper)

check_rows <- function(f, table, argument, answer) {
  found <- mapply(f, decimal(table[[argument]]), decimal(table$p), decimal(table$q),
                  lower.tail = table$upper == "0", log.p = table$log == "1")
  expect_same(found, decimal(table[[answer]]))
}
check_rows(qbeta, read_table("quantile.tsv"), "prob", "x")
reported <- read_table("reported.tsv")
check_rows(pbeta, reported[reported$function. == "cdf", ], "argument", "answer")
check_rows(qbeta, reported[reported$function. == "quantile", ], "argument", "answer")

# Where the parameters are whole, the same rows are binomial and negative binomial tails.
whole <- as.data.frame(cdf)[cdf$p == floor(cdf$p) & cdf$q == floor(cdf$q) & cdf$p + cdf$q < 2^53, ]
stopifnot(nrow(whole) > 50)
expect_same(pbinom(whole$p - 1, whole$p + whole$q - 1, whole$x), whole$upper)
expect_same(pnbinom(whole$q - 1, whole$p, whole$x), whole$lower)
expect_same(pnbinom(whole$q - 1, whole$p, whole$x, lower.tail = FALSE, log.p = TRUE), whole$log_upper)

# An MP number of the tables, as the text that has the same digits.
mp_text <- function(number) {
  words <- as.numeric(strsplit(number, " ")[[1]])
  digits <- paste(c(words[3], sprintf("%04d", words[-(1:3)])), collapse = "")
  exponent <- 4 * (words[2] - 1) + nchar(words[3]) - 1
  list(text = sprintf("%se%+03.0f", sub("^(.)(.)", "\\1.\\2", digits), exponent), digits = nchar(digits))
}
mp <- read_table("ibeta3.tsv")
mp <- mp[startsWith(mp$ans, "1 "), ]
for (row in seq(1, nrow(mp), by = 3)) {
  number <- lapply(mp[row, -1], mp_text)
  expect_same(pbeta_digits(number$x$text, number$p$text, number$q$text, number$ans$digits), number$ans$text)
}
