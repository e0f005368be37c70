//! Results that are within thousands of digits of a rounding boundary. Each row gives the boundary and
//! the side, which follow from the terms in the comment beside it. Plain precision would need
//! minutes for most of them.

use ibeta::precise::{self, Number, Value};
use ibeta::{Error, Rounding};

use crate::{FORMS, number, text_of};

/// A number, or two joined by `&` for their sum.
fn sum(text: &str) -> Number {
    let Some((left, right)) = text.split_once('&') else {
        return number(text);
    };
    let mut sum = precise::add(&number(left), &number(right)).unwrap();
    number(&sum.to_text(precise::MAX_DIGITS).unwrap().value)
}

/// A call is a name and its arguments. A digit after a colon picks one of `FORMS`.
fn value(call: &str) -> Result<Value, Error> {
    let mut words = call.split_whitespace();
    let name = words.next().unwrap();
    let (name, form) = name.split_once(':').unwrap_or((name, "0"));
    let options = FORMS[form.parse::<usize>().unwrap()];
    match (name, &words.map(sum).collect::<Vec<_>>()[..]) {
        ("cdf", [p, q, x]) => precise::cdf(p, q, x, options),
        ("quantile", [p, q, prob]) => precise::quantile(p, q, prob, options),
        ("pdf", [p, q, x]) => precise::pdf(p, q, x, options),
        ("lnbeta", [p, q]) => precise::lnbeta(p, q, options),
        ("lnchoose", [n, k]) => precise::lnchoose(n, k, options),
        ("student_pdf", [df, t]) => precise::student_pdf(df, t, options),
        ("student_cdf", [df, t]) => precise::student_cdf(df, t, options),
        ("f_quantile", [df1, df2, prob]) => precise::f_quantile(df1, df2, prob, options),
        ("gamma_pdf", [a, scale, x]) => precise::gamma_pdf(a, scale, x, options),
        ("gamma_cdf", [a, scale, x]) => precise::gamma_cdf(a, scale, x, options),
        ("gamma_quantile", [a, scale, prob]) => precise::gamma_quantile(a, scale, prob, options),
        (_, arguments) => crate::gamma::apply(name, arguments),
    }
}

/// Each row is a call, `<` or `>`, and the boundary.
fn check(rows: &[&str]) {
    for row in rows {
        let (call, boundary) = row.split_once(['<', '>']).unwrap();
        let (hair, boundary) = (
            number(if row.contains('<') {
                "-1e-99999999"
            } else {
                "1e-99999999"
            }),
            number(boundary),
        );
        for (digits, mode) in [17, 100]
            .into_iter()
            .flat_map(|digits| [(digits, Rounding::Down), (digits, Rounding::Up)])
        {
            let expected = text_of(precise::add(&boundary, &hair), digits, mode);
            assert_eq!(
                text_of(value(call), digits, mode),
                expected,
                "{row}, {mode:?}"
            );
        }
    }
}

#[test]
fn quotients_of_gamma_functions() {
    check(&[
        // 1/a - gamma - psi(b), and psi(b) is near -1/b.
        "beta 1e-20000 1e-40 > 1e20000",
        "beta 1e-40 1e-20000 > 1e20000",
        // (a + b) / ab, times 1 - zeta(2) ab.
        "beta 1e-20000 1e-20000 < 2e20000",
        // 1/a - ln b.
        "beta 1e-20000 1e20000 < 1e20000",
        // (1 - ab zeta(2)) / (1 + a + b), for the hairs a = -b.
        "beta 1&1e-9000 1&-1e-9000 > 1",
        // b^-a.
        "beta 1e20000 2&3e-19000 < 1e-40000",
        // 1 + zeta(2) b (a - b).
        "choose 3e-20000 1e-20000 > 1",
        // sin(pi b) / (pi b).
        "choose 0 1000&1e-19000 < 1e-19003",
        // -a/b (1 - a H), with a harmonic number H.
        "choose -1e-20000 1e400 > 1e-20400",
        "gamma 6&-2e-19000 < 120",
        // x^n (1 + n (n - 1) / 2x).
        "pochhammer 1e20000 1000 > 1e20000000",
        "pochhammer -1e20000 300 < 1e6000000",
        // -1/x - gamma, where -1/x is 1e15000 above the boundary.
        "psi 1e-20000&1e-25000 > -1e20000",
    ]);
}

#[test]
fn unregularized_integrals() {
    check(&[
        // 1/p + ln(x/y) - (p + q) pi^2 / 12.
        "incomplete 1e-20000 1e-5000 0.5&1e-5000 > 1e20000",
        "incomplete 1e-20000 1e-5000 0.5&2e-5001 < 1e20000",
        // 120 / (q (q + 1) ... (q + 5)).
        "incomplete 6 1e20000 1/3 < 120e-120000",
        // The integral of t^h.
        "incomplete 1&1e-19000 1 0.5 < 0.5",
        // x^p / p (1 + x/3).
        "incomplete 0.5 1e-5000 1e-20000 > 2e-10000",
        // Gamma(a) less the other tail, which is e^-1e20000 or x^2 / 2.
        "gamma_lower 2&1e-19000 1e20000 > 1",
        "gamma_upper 2&1e-19000 1e-9000 < 1",
        "gamma_upper 2&1e-19000 1e-10000 > 1",
        // 1/x + ln x.
        "gamma_upper -1 1e-20000 < 1e20000",
    ]);
}

#[test]
fn tails() {
    check(&[
        // 1 - y^q = qx (1 + x/2).
        "cdf 1 1e-20000 1e-20000 > 1e-40000",
        // ln y^q = -qx (1 + x/2).
        "cdf:3 1 1e20000 1e-5000 < -1e15000",
        // q/s (1 + zeta(2) p (q - p) / 2).
        "cdf 1e-20000 3e-20000 0.5 > 0.75",
        // The tail rises with q.
        "cdf 0.3 0.3&1e-19000 0.5 > 0.5",
        "cdf:1 2 2&1e-19000 0.25 < 0.84375",
        // The median is below the mean where p < q.
        "cdf 1e19999 3e19999 0.25 > 0.5",
        // q x^p / p, times 1 + q (psi(p) + gamma).
        "cdf 0.5 1e-5000 1e-20000 < 2e-15000",
    ]);
}

#[test]
fn roots() {
    check(&[
        // Half a standard deviation below the mean.
        "quantile 1e19999 3e19999 0.3 < 0.25",
        // The rows above, and the arcsine's third.
        "quantile 1e19999 3e19999 0.5 < 0.25",
        "quantile 1e-20000 3e-20000 0.75 < 0.5",
        "quantile 0.5&1e-19000 0.5 1/3 > 0.25",
        // 1 - e^(prob / q).
        "quantile:3 1 1e20000 -1e-20000 < 1e-40000",
    ]);
}

#[test]
fn densities_and_logarithms() {
    check(&[
        // The logarithm's slope in q is 1/2 + 1/3 - ln 2.
        "pdf 2 2&1e-19000 0.5 > 1.5",
        // The peak rises with the degrees of freedom.
        "student_pdf 4&1e-19000 0 > 0.375",
        // x^h e^-x.
        "gamma_pdf 1&1e-19000 1 1e-20000 < 1",
        // -ln(1 + h).
        "lnbeta 1&1e-19000 1 > -1e-19000",
        // -ln(1 - k) - zeta(2) k^2.
        "lnchoose 1 1e-20000 < 1e-20000",
    ]);
}

#[test]
fn other_distributions() {
    check(&[
        // x^2 / 2 - x^3 / 3.
        "gamma_cdf 2 1 1e-20000 < 5e-40001",
        // The upper tail is e^-x at a shape of 1, and rises with the shape.
        "gamma_cdf:3 1&1e-19000 1 2 > -2",
        // The median is a third below the mean.
        "gamma_quantile 1e20000 1 0.5 < 1e20000",
        // More closely it is a - 1/3 + 8 / 405a.
        "gamma_cdf 1e10000 3 3e10000&-1 < 0.5",
        // -x + ln(1 + x).
        "gamma_quantile:3 2 1 -1e20000 > 1e20000",
        // -t^2 / 2 - ln t.
        "student_cdf:2 inf -1e10000 < -5e19999",
        // The odds x / (1 - x) for x^p = prob. A hair h in q multiplies f by 1 + h - zeta(2) h.
        "f_quantile 2e-6 2 0.1 > 1e-999994",
        "f_quantile 2e-6 2&1e-19000 0.1 < 1e-999994",
        "f_quantile:1 2 2e-6 0.1 < 1e999994",
    ]);
}
