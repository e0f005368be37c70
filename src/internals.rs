//! What the benchmark needs to see of the ladder. Not part of the API, and not kept stable.

use crate::arith::{Exact, Quantity};
use crate::distributions::beta;
use crate::format::Double;
use crate::function::Function;
use crate::numbers::Number;
use crate::pairs::kernel::SECOND_CARE;
use crate::pairs::lanes::Path;
use crate::{Options, Rounding, ladder};

/// The name of the instruction set in use.
pub fn kernel() -> &'static str {
    Path::chosen().name()
}

/// The rung that decides I_x(p,q): 0 for double-double, 1 for the first ball, 2 for the rest.
pub fn rung_of_cdf(p: f64, q: f64, x: f64) -> usize {
    rung::<beta::Cdf>([p, q, x])
}

/// The same for the quantile.
pub fn rung_of_quantile(p: f64, q: f64, prob: f64) -> usize {
    rung::<beta::Quantile>([p, q, prob])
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

fn rung<F: Function<3>>(arguments: [f64; 3]) -> usize {
    let decides = |care| !F::alone(Path::chosen(), &arguments, Options::new(), care).is_nan();
    if decides(1.0) || decides(SECOND_CARE) {
        return 0;
    }
    let mut quantity =
        F::ball_rungs(arguments.map(Number::from).each_ref(), Options::new()).into_quantity();
    let mut counted = Counted(&mut *quantity, 0);
    ladder::round(&mut counted, &Double, Rounding::Nearest).map_or(2, |_| counted.1.min(2))
}
