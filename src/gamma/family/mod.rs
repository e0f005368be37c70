//! The functions of Smith's Algorithm 814 as quantities: domains, poles and exact cases.

mod bernoulli;
mod expansion;
mod incomplete;
mod polygamma;
mod precision;
mod product;

pub(crate) use self::incomplete::{exp_integral_en, gamma_lower, gamma_upper};

use self::expansion::Form;
use self::polygamma::Polygamma;
use self::precision::{GUARD_BITS, near_tie_bits};
use self::product::Position::{Above, Below};
use self::product::Product;
use super::function::ln_gamma_of;
use crate::Error;
use crate::arith::{Enclosure, Exact, Quantity};

/// A function's value, or why it has none.
pub(crate) type Value = Result<Box<dyn Quantity>, Error>;

const MAX_POLYGAMMA_ORDER: i64 = 1_000_000_000;

fn is_pole(x: &Exact) -> bool {
    x.is_integer() && !x.is_positive()
}

fn check_pole(name: &'static str, x: &Exact) -> Result<(), Error> {
    if is_pole(x) {
        Err(Error::pole(name, x))
    } else {
        Ok(())
    }
}

fn check_count(n: &Exact) -> Result<(), Error> {
    if n.is_integer() && !n.is_negative() {
        Ok(())
    } else {
        Err(Error::domain(
            "n",
            n,
            "must be an integer that is not negative",
        ))
    }
}

fn exactly(value: Exact) -> Value {
    Ok(Box::new(Enclosure::Exact(value)))
}

fn product_or_zero(product: Option<Product>) -> Value {
    product.map_or_else(|| exactly(Exact::ZERO), |product| Ok(Box::new(product)))
}

/// A value that is never a rounding boundary.
struct Irregular<F> {
    enclose: F,
    extra_bits: u32,
}

impl<F: Fn(u32) -> Enclosure> Quantity for Irregular<F> {
    fn enclose(&mut self, prec: u32) -> Enclosure {
        (self.enclose)(prec + GUARD_BITS)
    }

    fn max_extra_bits(&self) -> u32 {
        self.extra_bits
    }
}

fn irregular(extra_bits: u32, enclose: impl Fn(u32) -> Enclosure + 'static) -> Value {
    Ok(Box::new(Irregular {
        enclose,
        extra_bits,
    }))
}

pub(crate) fn gamma(x: &Exact) -> Value {
    check_pole("x", x)?;
    Ok(Box::new(
        Product::of(Form::Gamma(x.clone())).gamma(Above, x.clone()),
    ))
}

/// `Gamma(x + 1)`.
pub(crate) fn factorial(x: &Exact) -> Value {
    gamma(&x.add(&Exact::ONE)).map_err(|_| Error::pole("x", x))
}

/// `ln |Gamma(x)|`.
pub(crate) fn lngamma(x: &Exact) -> Value {
    check_pole("x", x)?;
    if matches!(x.to_i64(), Some(1 | 2)) {
        return exactly(Exact::ZERO);
    }
    let x = x.clone();
    irregular(near_tie_bits(&x), move |prec| {
        Enclosure::Ball(ln_gamma_of(&x, prec))
    })
}

pub(crate) fn psi(x: &Exact) -> Value {
    polygamma(&Exact::ZERO, x)
}

/// The nth derivative of psi.
pub(crate) fn polygamma(n: &Exact, x: &Exact) -> Value {
    check_count(n)?;
    let order = n
        .to_i64()
        .filter(|&n| n <= MAX_POLYGAMMA_ORDER)
        .ok_or_else(|| Error::limit("n", n, "the order is at most 1e9"))?;
    check_pole("x", x)?;
    Ok(Box::new(Polygamma::new(order as u64, x)))
}

/// `x (x + 1) ... (x + n - 1)`, or `1 / ((x - 1) (x - 2) ... (x + n))` for a negative `n`.
pub(crate) fn pochhammer(x: &Exact, n: &Exact) -> Value {
    if !n.is_integer() {
        return Err(Error::domain("n", n, "must be an integer"));
    }
    let product = Product::of(Form::Pochhammer(x.clone(), n.clone()));
    if !n.is_negative() {
        return product_or_zero(product.rising(Above, x, n));
    }
    let product = product.rising(Below, &x.add(n), &n.neg());
    Ok(Box::new(product.ok_or_else(|| Error::pole("x", x))?))
}

/// `±(n - 1)! / (x)_n` for a positive integer `n`, where `x` is the argument `name`.
fn count_beta(product: Product, n: &Exact, x: &Exact, name: &'static str, negative: bool) -> Value {
    let product = product
        .gamma(Above, n.clone())
        .rising(Below, x, n)
        .ok_or_else(|| Error::pole(name, x))?;
    Ok(Box::new(product.negated_if(negative)))
}

/// `Gamma(a) Gamma(b) / Gamma(a + b)`. For a positive integer `b` it is the rational function
/// `(b - 1)! / (a)_b`, which is finite at the integers `a <= -b`.
pub(crate) fn beta(a: &Exact, b: &Exact) -> Value {
    let product = Product::of(Form::Beta(a.clone(), b.clone()));
    let counts = [(b, a, "a"), (a, b, "b")]
        .into_iter()
        .filter(|(n, ..)| n.is_integer() && n.is_positive());
    if let Some((n, x, name)) = counts.min_by_key(|&(n, ..)| n) {
        // At such an integer the two products can nearly cancel, and hide a short exact value.
        if is_pole(x) && x.neg() >= *n {
            let mirror = Exact::ONE.sub(&x.add(n));
            let (short, long) = (n.min(&mirror), n.max(&mirror));
            return count_beta(product, short, long, name, n.is_odd_integer());
        }
        return count_beta(product, n, x, name, false);
    }
    check_pole("a", a)?;
    check_pole("b", b)?;
    let sum = a.add(b);
    product_or_zero((!is_pole(&sum)).then(|| {
        product
            .gamma(Above, a.clone())
            .gamma(Above, b.clone())
            .gamma(Below, sum)
    }))
}

/// `Gamma(a + 1) / (Gamma(b + 1) Gamma(a - b + 1))`. For an integer `b` it is the polynomial in
/// `a`, or zero for a negative `b`, as in Graham, Knuth and Patashnik.
pub(crate) fn choose(a: &Exact, b: &Exact) -> Value {
    let next = |x: &Exact| x.add(&Exact::ONE);
    let (rest, product) = (a.sub(b), Product::of(Form::Choose(a.clone(), b.clone())));
    if !b.is_integer() && !rest.is_integer() {
        check_pole("a", &next(a)).map_err(|_| Error::pole("a", a))?;
        return Ok(Box::new(
            product
                .gamma(Above, next(a))
                .gamma(Below, next(b))
                .gamma(Below, next(&rest)),
        ));
    }
    let count = if b.is_integer() { b } else { &rest };
    if count.is_negative() {
        return exactly(Exact::ZERO);
    }
    // choose(a, b) = (-1)^b choose(b - a - 1, b), and then the shorter of two equal products.
    let reflected = a.is_integer() && a.is_negative();
    let top = if reflected {
        next(&rest).neg()
    } else {
        a.clone()
    };
    let count = if top.is_integer() {
        count.clone().min(top.sub(count))
    } else {
        count.clone()
    };
    if count.is_negative() {
        return exactly(Exact::ZERO);
    }
    let product = product.rising(Above, &next(&top.sub(&count)), &count);
    product_or_zero(product.map(|product| {
        product
            .gamma(Below, next(&count))
            .negated_if(reflected && b.is_odd_integer())
    }))
}

/// The nth Bernoulli number, with `B_1 = -1/2`.
pub(crate) fn bernoulli(n: &Exact) -> Value {
    check_count(n)?;
    let negative = n.mul_2exp(-2).is_integer();
    match n.to_i64() {
        Some(0) => exactly(Exact::ONE),
        Some(1) => exactly(Exact::HALF.neg()),
        _ if n.is_odd_integer() => exactly(Exact::ZERO),
        // Three divides each of these denominators, so none is a boundary.
        Some(n) if n <= 1 << 56 => irregular(0, move |prec| {
            bernoulli::magnitude(n as u64, prec)
                .negated_if(negative)
                .enclosure(prec)
        }),
        _ => Ok(Box::new(Enclosure::Huge { negative })),
    }
}

/// Euler's constant.
pub(crate) fn euler() -> Value {
    irregular(0, |prec| Enclosure::Ball(super::euler(prec)))
}
