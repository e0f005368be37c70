//! What the benchmark needs to see of the ladder. Not part of the API, and not kept stable.

use crate::Options;
use crate::api::double;
use crate::arith::{Exact, Quantity};
use crate::beta::ball_rungs::{Cdf, Quantile};
use crate::beta::first_rung::{self as fast, Path};

/// The name of the instruction set in use.
pub fn kernel() -> &'static str {
    Path::chosen().name()
}

/// The rung that decides I_x(p,q): 0 for double-double, 1 for the first ball, 2 for the rest.
pub fn rung_of_cdf(p: f64, q: f64, x: f64) -> usize {
    let first = fast::cdf(Path::chosen(), p, q, x, Options::new());
    let [p, q, x] = [p, q, x].map(Exact::from_f64);
    rung(first, &mut Cdf::new(p, q, x, Options::new()))
}

/// The same for the quantile.
pub fn rung_of_quantile(p: f64, q: f64, prob: f64) -> usize {
    let first = fast::quantile(Path::chosen(), p, q, prob, Options::new());
    let [p, q, prob] = [p, q, prob].map(Exact::from_f64);
    rung(first, &mut Quantile::new(p, q, prob, Options::new()))
}

/// Counts the enclosures that the ladder asks for.
struct Counted<'a>(&'a mut dyn Quantity, usize);

impl Quantity for Counted<'_> {
    fn enclose(&mut self, prec: u32) -> crate::arith::Enclosure {
        self.1 += 1;
        self.0.enclose(prec)
    }

    fn compare(&mut self, boundary: &Exact) -> Option<std::cmp::Ordering> {
        self.0.compare(boundary)
    }

    fn max_extra_bits(&self) -> u32 {
        self.0.max_extra_bits()
    }
}

fn rung(first: f64, quantity: &mut dyn Quantity) -> usize {
    if !first.is_nan() {
        return 0;
    }
    let mut counted = Counted(quantity, 0);
    double::round(&mut counted, Options::new()).map_or(2, |_| counted.1.min(2))
}
