//! A difference quotient of a tail's logarithm, whose second derivative is known to be small
//! (`docs/proofs/parameters.md`, section 2).

use crate::Options;
use crate::arith::bound::claim;
use crate::arith::{Ball, Enclosure, Exact, Mag, Quantity, Scaled, closeness_bits, extra_bits};
use crate::ladder::absolute::within;
use crate::numbers::Number;
use crate::solving::ball_rungs::Tails;

pub(crate) struct Derivative {
    pub(crate) tails: Tails,
    pub(crate) shape: Exact,
    /// Whether the lower tail rises with the shape.
    pub(crate) rising: bool,
    pub(crate) options: Options,
    /// The bits that the other arguments take when multiplied out.
    pub(crate) bit_size: u64,
}

impl Derivative {
    fn ln_tail(&self, shape: &Exact, upper: bool, bits: u32) -> Ball {
        let options = Options::new().upper(upper).log(true);
        within(
            &mut *(self.tails)(&Number::of(shape.clone()), options),
            bits,
        )
    }

    /// The logarithm of a tail, and the magnitude of its derivative to `prec` bits.
    fn ln_and_slope(&self, upper: bool, prec: u32) -> (Ball, Ball) {
        let (size, _) = self.shape.log2_bounds();
        // The second derivative is at most 2/a^2 + 1/a, and so at most two to this.
        let curvature = 2 + (-2 * size).max(-size);
        let mut accuracy = i64::from(prec) + 8 + size.min(size / 2);
        let most = 4 * (accuracy.abs() + self.bit_size as i64) + 8192;
        loop {
            let shortness = accuracy + curvature;
            let bits = extra_bits(accuracy + shortness).max(prec) + 2;
            let further = self.shape.add(&Exact::ONE.mul_2exp(-shortness));
            let [here, there] =
                [&self.shape, &further].map(|shape| self.ln_tail(shape, upper, bits));
            let slope = there.sub(&here, prec + 8).mul_2exp(shortness).abs();
            let slope = slope.widened(claim("difference quotient", Mag::pow2(-accuracy - 1)));
            let missing = i64::from(prec) - slope.rel_accuracy_bits();
            if missing <= 0 || accuracy > most {
                return (here, slope);
            }
            accuracy += if slope.contains_zero() {
                accuracy.abs() + 64
            } else {
                missing + 8
            };
        }
    }

    /// At the shape 0, the tail that vanishes is the shape times a factor whose logarithm changes
    /// no faster than two to the bits of the other arguments.
    fn at_zero(&self, prec: u32) -> Scaled {
        let shortness = i64::from(prec) + self.bit_size as i64 + 8;
        let ln = self.ln_tail(&Exact::ONE.mul_2exp(-shortness), !self.rising, prec);
        Scaled::new(
            ln.widened(Mag::pow2(-i64::from(prec))),
            Ball::one().mul_2exp(shortness),
        )
    }

    fn magnitude(&self, prec: u32) -> Scaled {
        if self.shape.is_zero() {
            return self.at_zero(prec);
        }
        let upper = self.ln_tail(&self.shape, false, 16).to_f64() > -0.7;
        let (ln, slope) = self.ln_and_slope(upper, prec);
        if !self.options.log {
            Scaled::new(ln, slope)
        } else if self.options.upper == upper {
            slope.into()
        } else {
            let rest = Ball::one().sub(&Scaled::new(ln.clone(), Ball::one()).value(prec), prec);
            Scaled::new(ln, slope.div(&rest, prec))
        }
    }
}

impl Quantity for Derivative {
    fn enclose(&mut self, prec: u32) -> Enclosure {
        let negative = self.rising == self.options.upper;
        self.magnitude(prec + 4)
            .negated_if(negative)
            .enclosure(prec + 4)
    }

    fn max_extra_bits(&self) -> u32 {
        closeness_bits(self.shape.bit_size() + self.bit_size)
    }
}
