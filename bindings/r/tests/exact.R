# Values that exact arithmetic gives. One division of whole numbers is correctly rounded.
source("testing/common.R")

expect_same(pt(c(-1, 0, 1), 1), c(0.25, 0.5, 0.75))
expect_same(qt(c(0.25, 0.5, 0.75), 1), c(-1, 0, 1))
expect_same(pt(0.5, 2), 2 / 3)
expect_same(pt(0.5, 2, lower.tail = FALSE), 1 / 3)
f <- 1:50
expect_same(pf(f, 2, 2), f / (f + 1))
expect_same(pf(f, 2, 4, lower.tail = FALSE), 4 / (f + 2)^2)
expect_same(qf(f / 64, 2, 2), f / (64 - f))
expect_same(pbinom(0:20, 20, 0.5), cumsum(choose(20, 0:20)) / 2^20)

# With size 1 the upper tail is (mu / (1 + mu))^(q + 1); a rounded prob misses many of these.
mu <- 1:200
expect_same(pnbinom(4, 1, mu = mu, lower.tail = FALSE), mu^5 / (mu + 1)^5)
expect_same(pnbinom(0, 3, mu = mu), 27 / (mu + 3)^3)
expect_same(pnbinom(0, 1, mu = 2^-1070, lower.tail = FALSE), 2^-1070)
expect_same(pnbinom(0, 1, mu = 2^-1000, log.p = TRUE), -2^-1000)
expect_same(pnbinom(0:5, 3, mu = 9, log.p = TRUE), pnbinom(0:5, 3, 0.25, log.p = TRUE))
expect_same(pnbinom(1e300, 1, mu = 1, lower.tail = FALSE), 0)
# 2^-1075 and 1 - 2^-54 are ties, and a mean one ulp away breaks them.
expect_same(pnbinom(1074, 1, mu = 1 + c(-2^-53, 0, 2^-52), lower.tail = FALSE), c(0, 0, 2^-1074))
expect_same(pnbinom(53, 1, mu = 1 + c(-2^-53, 0, 2^-52)), c(1, 1, 1 - 2^-53))

# I_x(2,3) at x = 1/3 is 11/27.
expect_same(pbeta_digits("1/3", 2, 3, 12), "4.07407407407e-01")
expect_same(pbeta_digits("1/3", 2, 3, 12, rounding = "up"), "4.07407407408e-01")
expect_same(pbeta_digits("1/3", 2, 3, 12, lower.tail = FALSE, rounding = "down"), "5.92592592592e-01")
expect_same(pbeta_digits("1/3", 2, 3, 3000), paste0("4.07", strrep("407", 999), "e-01"))
expect_same(qbeta_digits("11/27", 2, 3, 8), "3.3333333e-01")
expect_same(pbeta_digits("0.1", 1, 1, 20), "1.0000000000000000000e-01")
expect_same(pbeta_digits(0.1, 1, 1, 20), "1.0000000000000000555e-01")
expect_same(pbeta_digits(0.5, 1, 1, 10, log.p = TRUE, rounding = "zero"), "-6.931471805e-01")
expect_same(pbeta_digits(0.5, 1, Inf, 3), "1.00e+00")

expect_same(dbinom(0:20, 20, 0.5), choose(20, 0:20) / 2^20)
expect_same(dgamma(0, 1, rate = 4), 4)
expect_same(ibeta_f_cdf(2, 2, 0.5, rounding = "up") - ibeta_f_cdf(2, 2, 0.5, rounding = "down"), 2^-54)
expect_same(ibeta_f_cdf_digits(2, 2, "1/2", 5, lower.tail = FALSE), "6.6667e-01")
expect_same(ibeta_factorial_digits(20, digits = 19), "2.432902008176640000e+18")
expect_same(ibeta_euler_digits(10), "5.772156649e-01")

# Coefficients outside the library's domain that are powers of 2, and so have the logarithm of a binomial term.
ln_half_to <- function(power) dbinom(0, power, 0.5, log = TRUE)
expect_same(lchoose(c(0.5, 0.5, 0.5, -0.5, 1.5, 2^-1074), c(1, 2, 3, 1, 3, 1)), ln_half_to(c(1, 3, 4, 1, 4, 1074)))
expect_same(lchoose(c(-2, -2, -2^1000), c(7, 2^40 - 1, 1)), -ln_half_to(c(3, 40, 1000)))
expect_same(lchoose(-1, c(0, 5, 1e300)), c(0, 0, 0))
