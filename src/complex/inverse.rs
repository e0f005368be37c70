//! The inverse circular and hyperbolic functions, by formulas whose terms do not cancel.
//!
//! The arguments' parts have known signs. On a cut, the value is the limit from the side that a
//! counterclockwise turn about the cut's finite end comes from.

use super::ball::ComplexBall;
use super::elementary::sqrt;
use super::sparse::Sparse;

/// An argument in the first quadrant, and the signs that it had.
struct Folded {
    x: Sparse,
    y: Sparse,
    is_left: bool,
    /// The positive real axis counts as below, for the cut from 1 on is joined to that side.
    is_below: bool,
}

impl Folded {
    fn new(z: ComplexBall) -> Self {
        let (is_left, is_below) = (z.re.seems_negative(), z.im.seems_negative());
        Self {
            is_below: is_below || (z.im.is_zero() && !is_left),
            x: z.re.negated_if(is_left),
            y: z.im.negated_if(is_below),
            is_left,
        }
    }

    fn one_minus_x_squared(&self) -> Sparse {
        -(&self.x - 1) * &(&self.x + 1)
    }

    /// For asin z = a + ib: e^|b| sin a, e^|b| cos a, and b.
    fn arcsine(self) -> (Sparse, Sparse, Sparse) {
        let (x, y) = (&self.x, &self.y);
        // The conjugate of cos(asin z).
        let re = self.one_minus_x_squared() + &y.square();
        let root = sqrt(ComplexBall::new(re, (x * y).mul_2exp(1)));
        let sinh_squared = y.square() + &root.im.square();
        let cosh_excess = &sinh_squared / &(&(&sinh_squared + 1).sqrt() + 1);
        let b = (sinh_squared.sqrt() + &cosh_excess).ln_1p();
        let sine = (x + &root.im).negated_if(self.is_left);
        (sine, y + &root.re, b.negated_if(self.is_below))
    }
}

pub(crate) fn asin(z: ComplexBall) -> ComplexBall {
    let (sine, cosine, b) = Folded::new(z).arcsine();
    ComplexBall::new(sine.atan2(&cosine), b)
}

pub(crate) fn acos(z: ComplexBall) -> ComplexBall {
    let (sine, cosine, b) = Folded::new(z).arcsine();
    ComplexBall::new(cosine.atan2(&sine), -b)
}

pub(crate) fn atanh(z: ComplexBall) -> ComplexBall {
    let folded = Folded::new(z);
    let (x, y) = (&folded.x, &folded.y);
    let re = (x.mul_2exp(2) / &((x - 1).square() + &y.square())).ln_1p();
    let im = (y.mul_2exp(1)).atan2(&(folded.one_minus_x_squared() - &y.square()));
    ComplexBall::new(
        re.mul_2exp(-2).negated_if(folded.is_left),
        im.mul_2exp(-1).negated_if(folded.is_below),
    )
}

pub(crate) fn asinh(z: ComplexBall) -> ComplexBall {
    asin(z.times_i()).over_i()
}

pub(crate) fn acosh(z: ComplexBall) -> ComplexBall {
    let is_below = z.im.seems_negative();
    let folded = Folded {
        is_below: false,
        ..Folded::new(z)
    };
    let (sine, cosine, b) = folded.arcsine();
    ComplexBall::new(b, cosine.atan2(&sine)).conjugated_if(is_below)
}

pub(crate) fn atan(z: ComplexBall) -> ComplexBall {
    atanh(z.times_i()).over_i()
}
