//! The search for the long precision at which an expansion tells what is asked of it.

use super::expansion::Expansion;
use super::{Ball, Exact, Mag, Scaled};

/// Makes the number that is sought from one tail of a distribution, which is the upper one or not.
pub(crate) type FromTail<'a> = &'a dyn Fn(Expansion, &Scaled, bool) -> Ball;

/// A request for a number less `origin`, to some relative bits.
pub(crate) struct Search<'a> {
    pub(crate) origin: &'a Exact,
    /// One bit gives the sign.
    pub(crate) bits: u32,
    /// The precision of transcendental coefficients.
    pub(crate) short: u32,
    /// The longest precision to try.
    pub(crate) most: u32,
}

impl Search<'_> {
    /// The same request for a number whose origin has been taken off.
    pub(crate) fn about_zero(&self) -> Search<'static> {
        static ZERO: Exact = Exact::ZERO;
        let origin = &ZERO;
        Search { origin, ..*self }
    }

    /// What was asked, if `expand` gets there before longer arithmetic stops narrowing its ball.
    pub(crate) fn run(&self, expand: impl Fn(Expansion) -> Ball) -> Option<Ball> {
        let (short, mut long, mut radius) = (self.short, 2 * self.short + 384, Mag::INFINITY);
        loop {
            let ball = expand(Expansion { long, short });
            let ball = ball.sub(&self.origin.to_ball(long), long);
            if ball.is_finite() && ball.rel_accuracy_bits() >= self.bits.into() {
                return Some(ball);
            }
            let stalled = radius.is_finite() && ball.rad() > radius.mul_2exp(-32);
            if stalled || long >= self.most {
                return None;
            }
            (long, radius) = ((2 * long).min(self.most), ball.rad());
        }
    }
}
