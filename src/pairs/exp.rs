//! The exponential, with its power of two kept apart (`docs/proofs/first-rung.md`, section 2).

use super::Dd;
use crate::pairs::lanes::{INTEGER_SHIFT, Lanes, two_to};
use crate::pairs::tables::{LN_2, ROOTS_OF_TWO};

/// The relative error of [`Exp::mantissa`].
pub(crate) const EXP_ERROR: f64 = two_to(-80);

/// exp t = 2^`exponent` * `root` * (1 + `growth`).
pub(crate) struct Exp<V> {
    pub exponent: V,
    root: Dd<V>,
    growth: Dd<V>,
}

/// t less `count` steps of the table. The leading part is exact.
#[inline(always)]
pub(super) fn reduced<V: Lanes>(t: Dd<V>, count: V) -> Dd<V> {
    let steps = ROOTS_OF_TWO.len() as f64;
    Dd::new(
        count.mul_add(V::splat(-LN_2[0] / steps), t.hi),
        count.mul_add(V::splat(-LN_2[1] / steps), t.lo),
    )
}

impl<V: Lanes> Exp<V> {
    /// For a normalized t with |t| < 4096.
    #[inline(always)]
    pub fn new(t: Dd<V>) -> Self {
        let steps = ROOTS_OF_TWO.len() as f64;
        let index =
            t.hi.mul_add(V::splat(steps / LN_2[0]), V::splat(INTEGER_SHIFT));
        let count = index - INTEGER_SHIFT;
        let [hi, lo] = index.look_up(&ROOTS_OF_TWO);
        let exponent = index.and_bits(!(ROOTS_OF_TWO.len() as u64 - 1)) - INTEGER_SHIFT;

        let rest = reduced(t, count).tidy();
        let square = rest.square();
        let series = rest.hi.polynomial(&[
            1.0 / 6.0,
            1.0 / 24.0,
            1.0 / 120.0,
            1.0 / 720.0,
            1.0 / 5040.0,
        ]);
        let leading = rest.plus_smaller(square.scaled(V::splat(0.5)));
        let lo_part = (square.hi * rest.hi).mul_add(series, leading.lo);
        Self {
            exponent: exponent * (1.0 / steps),
            root: Dd::new(hi, lo),
            growth: Dd::ordered_sum(leading.hi, lo_part),
        }
    }

    /// exp t / 2^`exponent`, between 0.99 and 2.
    #[inline(always)]
    pub fn mantissa(&self) -> Dd<V> {
        self.root.plus_smaller(self.root * self.growth)
    }

    /// exp t - 1, for |t| < 600, and its absolute error.
    #[inline(always)]
    pub fn minus_one(&self) -> (Dd<V>, V) {
        let power = self.root.scaled(self.exponent.exp2_integer());
        let value = ((power + -1.0) + power * self.growth).normalized();
        let cube = (self.growth.hi * self.growth.hi * self.growth.hi).abs();
        let error = (power.hi * cube).mul_add(V::splat(two_to(-52)), value.hi.abs() * EXP_ERROR);
        (value, error)
    }
}
