# Every table whose rows are calls of the library, bit for bit.
source("testing/common.R")
decimal <- load_decimal_reader()

files <- list.files(file.path("testing", "vectors"))
tables <- sapply(files, read_table, simplify = FALSE)
tables <- Filter(function(table) identical(names(table)[1:4], c("function.", "arguments", "flags", "answer")), tables)
stopifnot(c("laws.tsv", "reported_laws.tsv") %in% names(tables))

options_of <- function(f, flags) {
  options <- list(lower.tail = flags %% 2 == 0, log.p = flags %/% 2 %% 2 == 1, log = flags %/% 2 %% 2 == 1,
                  rounding = c("nearest", "down", "up", "zero")[flags %/% 4 + 1])
  options[names(options) %in% names(formals(f))]
}

# R's name for each law, and then for its parameters.
laws <- list(
  beta = c("beta", "shape1", "shape2"), student = c("t", "df"), f = c("f", "df1", "df2"),
  gamma = c("gamma", "shape", "scale"), chisq = c("chisq", "df"), poisson = c("pois", "lambda"),
  binomial = c("binom", "size", "prob"), negative_binomial = c("nbinom", "size", "prob"),
  negative_binomial_mean = c("nbinom", "size", "mu")
)

# The same call as a user of stats writes it, or NULL if there is none.
call_namesake <- function(name, columns, flags) {
  if (name %in% c("lnbeta", "lnchoose")) {
    return(do.call(sub("ln", "l", name), columns))
  }
  letter <- c(pdf = "d", cdf = "p", quantile = "q")[sub(".*_", "", name)]
  if (is.na(letter)) {
    return(NULL)
  }
  law <- laws[[if (grepl("_", name)) gsub("^noncentral_|_[a-z]+$", "", name) else "beta"]]
  f <- getExportedValue("ibeta", paste0(letter, law[1]))
  last <- length(columns)
  parameters <- stats::setNames(columns[-last], c(law[-1], "ncp")[seq_len(last - 1)])
  do.call(f, c(columns[last], parameters, options_of(f, flags)))
}

check_rows <- function(rows, is_ordinary) {
  name <- rows$function.[1]
  flags <- as.integer(rows$flags[1])
  columns <- lapply(do.call(Map, c(list(c), strsplit(rows$arguments, " "), USE.NAMES = FALSE)), decimal)
  answers <- decimal(rows$answer)
  expect_answers <- function(found, form, count = length(answers)) {
    if (!identical(found, answers[seq_len(count)])) {
      print(rows[which(is.na(found) | found != answers[seq_len(count)]), ])
      stop(name, " is wrong in its ", form, call. = FALSE)
    }
  }

  f <- getExportedValue("ibeta", paste0("ibeta_", name))
  expect_answers(do.call(f, c(columns, options_of(f, flags))), "form for doubles")
  if (is_ordinary) {
    found <- call_namesake(name, columns, flags)
    if (!is.null(found)) expect_answers(found, "namesake")
    f <- getExportedValue("ibeta", paste0("ibeta_", name, "_digits"))
    expect_answers(decimal(do.call(f, c(lapply(columns, `[`, 1), digits = 30, options_of(f, flags)))), "text form", 1)
  }
}

# Other tables hold ties and edges, where a second rounding or the allowances of stats would show.
ordinary <- c("laws.tsv", "noncentral.tsv", "parameters.tsv", "reported_laws.tsv")
for (file in names(tables)) {
  table <- tables[[file]]
  for (rows in split(table, paste(table$function., table$flags))) check_rows(rows, file %in% ordinary)
}
