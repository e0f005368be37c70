//! The probability that a quantile is asked for, as the logarithms of both tails.

use crate::options::Options;
use crate::pairs::Dd;
use crate::pairs::exp::Exp;
use crate::pairs::lanes::{Lanes, Machine, apart, two_to};
use crate::pairs::log::Log;

/// Takes the smallest probability into the range of the logarithm.
const LIFT: i32 = 110;

pub(super) struct Target<V: Lanes> {
    pub lower: Dd<V>,
    pub upper: Dd<V>,
    /// Their absolute errors beyond a relative `ROUNDOFF`.
    errors: [V; 2],
    /// The probability is strictly between 0 and 1, and not too near them for this rung.
    pub valid: V::Mask,
}

impl<V: Machine> Target<V> {
    #[inline(always)]
    pub fn new(prob: V, options: Options) -> Self {
        apart!(V, {
            let one = V::splat(1.0);
            let (mut logs, mut errors, valid);
            if options.log {
                // Below exp(-500) the other tail's logarithm is zero to within 2^-700.
                let (less_one, error) = Exp::new(Dd::of(prob.at_least(-500.0))).minus_one();
                let log = Log::of(-less_one);
                logs = [Dd::of(prob), log.value().tidy()];
                errors = [V::splat(0.0), log.error - error / less_one.hi];
                valid = prob.below(-two_to(-300)) & prob.above(-two_to(900));
            } else {
                let rest = Dd::ordered_sum(one, -prob);
                let tails = Dd::join([Dd::of(prob), rest]).scaled(Lanes::splat(two_to(LIFT)));
                let log = Log::new(tails, f64::from(LIFT), Dd::join([-rest, Dd::of(-prob)]));
                logs = Dd::<V>::split(log.value().tidy());
                errors = V::split(log.error + two_to(-1000));
                valid = prob.above(0.0) & prob.below(1.0);
            }
            if options.upper {
                logs = [logs[1], logs[0]];
                errors = [errors[1], errors[0]];
            }
            Self {
                lower: logs[0],
                upper: logs[1],
                errors,
                valid,
            }
        })
    }
}

impl<V: Lanes> Target<V> {
    /// The logarithm of the upper tail where the mask holds, of the lower elsewhere, and its error.
    #[inline(always)]
    pub fn log_of(&self, upper: V::Mask) -> (Dd<V>, V) {
        (
            Dd::select(upper, self.upper, self.lower),
            V::select(upper, self.errors[1], self.errors[0]),
        )
    }
}
