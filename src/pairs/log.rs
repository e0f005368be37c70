//! The natural logarithm, with an absolute error near 2^-89 (`docs/proofs/first-rung.md`, section 2).

use super::{Dd, ROUNDOFF};
use crate::pairs::lanes::{INTEGER_SHIFT, Lanes, two_to};
use crate::pairs::tables::{LN_2, LN_OF_RECIPROCAL, THIRD};

/// Takes the least double, with a low part, into the range of the logarithm.
pub(crate) const LIFT: i32 = 110;

/// ln z = `base + rest - curve`, where `curve` is `rest - ln(1 + rest)` and |rest| < 2^-9.49.
pub(crate) struct Log<V> {
    base: Dd<V>,
    pub(super) rest: Dd<V>,
    curve: Dd<V>,
    /// The absolute error of either result, the error of the argument included.
    pub error: V,
}

/// `base` and an untidy `rest` as in [`Log`], and the lanes in which `rest` is the excess.
#[inline(always)]
pub(super) fn reduce<V: Lanes>(z: Dd<V>, scale: f64, excess: Dd<V>) -> (Dd<V>, Dd<V>, V::Mask) {
    let centred = z.hi * (2.0 * std::f64::consts::SQRT_2);
    let mantissa = z.scaled(centred.inverse_binade());
    let exponent = centred.exponent() - (1.0 + scale);

    let grid = INTEGER_SHIFT / LN_OF_RECIPROCAL.len() as f64;
    let index = V::splat(1.0) / mantissa.hi + grid;
    let reciprocal = index - grid;
    let [hi, lo] = index.look_up(&LN_OF_RECIPROCAL);
    let base = (Dd::constant(LN_2) * exponent).plus_smaller(Dd::new(hi, lo));

    // The reciprocal has ten bits, so the first of these is exact.
    let reduced = Dd::new(
        mantissa.hi.mul_add(reciprocal, V::splat(-1.0)),
        mantissa.lo * reciprocal,
    );
    let near_one = exponent.eq(V::splat(0.0)) & reciprocal.eq(V::splat(1.0));
    (base, Dd::select(near_one, excess, reduced), near_one)
}

/// The value of [`Log::new`] in half the operations, and its absolute error, which is below 2^-78.
/// That leaves out as much as [`Log::value`] does.
#[inline(always)]
pub(crate) fn coarse<V: Lanes>(z: Dd<V>, scale: f64, excess: Dd<V>) -> (Dd<V>, V) {
    let (base, rest, near_one) = reduce(z, scale, excess);
    let cube = rest.hi * rest.hi * rest.hi;
    let error = V::select(near_one, cube.abs() * two_to(-50), V::splat(two_to(-79)));
    (base.plus_smaller(coarse_of_rest(rest)).tidy(), error)
}

/// ln(1 + `rest`), with all terms past the square in the low part.
#[inline(always)]
pub(super) fn coarse_of_rest<V: Lanes>(Dd { hi: r, lo }: Dd<V>) -> Dd<V> {
    let square = Dd::product(r, r);
    let cube = square.hi * r;
    let series = r.polynomial(&[
        1.0 / 3.0,
        -1.0 / 4.0,
        1.0 / 5.0,
        -1.0 / 6.0,
        1.0 / 7.0,
        -1.0 / 8.0,
    ]);
    let leading = Dd::ordered_sum(r, square.hi * -0.5);
    // lo / (1 + r) is nearly lo (1 - r) (1 + r^2).
    let shrunk = (-lo).mul_add(r, lo);
    let small = shrunk.mul_add(square.hi, shrunk) + square.lo.mul_add(V::splat(-0.5), leading.lo);
    Dd::new(leading.hi, cube.mul_add(series, small))
}

impl<V: Lanes> Log<V> {
    /// ln(z / 2^scale), for 2^-968 < z < 2^1021.
    ///
    /// Near 1 it is taken from `excess` = z / 2^scale - 1, and is then as accurate as that is.
    #[inline(always)]
    pub fn new(z: Dd<V>, scale: f64, excess: Dd<V>) -> Self {
        let (base, rest, near_one) = reduce(z, scale, excess);
        let rest = rest.tidy();

        let square = rest.square();
        let fourth = square.hi * square.hi;
        let series = rest.hi.polynomial(&[
            1.0 / 4.0,
            -1.0 / 5.0,
            1.0 / 6.0,
            -1.0 / 7.0,
            1.0 / 8.0,
            -1.0 / 9.0,
        ]);
        let cubic = square * (rest * Dd::constant(THIRD));
        let leading = square.scaled(V::splat(0.5)).plus_smaller(-cubic);
        let curve = Dd::ordered_sum(leading.hi, fourth.mul_add(series, leading.lo));

        let reduction = base
            .hi
            .abs()
            .mul_add(V::splat(ROUNDOFF), V::splat(ROUNDOFF / 8.0));
        let roundoff = V::select(near_one, square.hi * ROUNDOFF, reduction);
        let error = fourth.mul_add(V::splat(two_to(-51)), roundoff);
        Self {
            base,
            rest,
            curve,
            error,
        }
    }

    /// ln z. The error counts z as known to double-double accuracy only.
    #[inline(always)]
    pub fn of(z: Dd<V>) -> Self {
        let log = Self::new(z, 0.0, Dd::new(z.hi - 1.0, z.lo));
        Self {
            error: log.error + ROUNDOFF / 8.0,
            ..log
        }
    }

    /// ln(1 + u).
    #[inline(always)]
    pub fn of_one_plus(u: Dd<V>) -> Self {
        Self::new((u + 1.0).tidy(), 0.0, u)
    }

    /// The logarithm. `error` leaves out a relative `ROUNDOFF / 8`, which the caller's terms cover.
    #[inline(always)]
    pub fn value(&self) -> Dd<V> {
        self.base + self.of_rest()
    }

    /// ln(1 + `rest`).
    #[inline(always)]
    pub(super) fn of_rest(&self) -> Dd<V> {
        self.rest.plus_smaller(-self.curve)
    }

    /// u - ln(1 + u), for the `u` given to [`Log::of_one_plus`]. Near 0 nothing cancels.
    #[inline(always)]
    pub fn shortfall(&self, u: Dd<V>) -> Dd<V> {
        ((u.tidy() - self.base - self.rest) + self.curve).tidy()
    }
}
