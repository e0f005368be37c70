//! The ratio near the mean of large `p` and `q`, where the fraction is slow
//! (docs/proofs/beta.md, "Taylor continuation").
//!
//! The tail up to `x - h`, a few standard deviations out, comes from the fraction, and the mass
//! between there and `x` from a Taylor series. Neither length depends on `p` or `q`.

use dashu_int::IBig;

use super::arguments::{Arguments, Balls, Integers, Point, ball_of};
use super::ratio;
use crate::arith::bound::claim;
use crate::arith::extra_bits;
use crate::arith::{Ball, Exact, Mag};

/// The Taylor continuation is quicker than the fraction at the mean from this much `s x y` for each bit.
pub(super) const SPREAD_PER_BIT: f64 = 32.0;

/// The step `h` to take from `x` where `s x y` is that large, unless `x` is far enough out.
pub(super) fn step(at: &Balls, bits: u32) -> Option<Ball> {
    let spread = at.spread();
    // The two lengths balance about sqrt(bits / 12) standard deviations from the mean.
    let deviation = spread.sqrt(64);
    let reach = (f64::from(bits) / 12.0).sqrt();
    let missing = reach - at.lambda.div(&deviation, 64).to_f64();
    (missing > 0.25 * reach).then(|| {
        let h = Ball::from_f64(missing)
            .mul(&deviation, 64)
            .div(&at.p.add(&at.q, 64), 64);
        let (words, exp) = h.mid_limbs();
        Ball::from_limbs(
            &[words[words.len() - 1] >> 56],
            exp + 56,
            false,
            Mag::ZERO,
            64,
        )
    })
}

/// The recurrence `(k + 1) below t(k+1) = (near + near_step k) t(k) + (far + far_step (k-1)) t(k-1)`.
struct Recurrence {
    first: Ball,
    below: Ball,
    near: Ball,
    near_step: Ball,
    far: Ball,
    far_step: Ball,
}

impl Recurrence {
    fn new(at: &Integers, h: &Ball, prec: u32) -> Self {
        let Integers { p, q, unit, x, .. } = at;
        let (whole, y) = (&at.whole, &at.whole - x);
        let below = ball_of(&(x * &y * unit), prec);
        // Short integers make short products and quotients. A long divisor is divided out once.
        let (divisor, below) = if 64 * 4 * below.mid_limbs().0.len() > prec as usize {
            (below, Ball::one())
        } else {
            (Ball::one(), below)
        };
        let scaled = |n: IBig, by: &Ball| {
            ball_of(&(n * whole), prec)
                .mul(by, prec)
                .div(&divisor, prec)
        };
        let square = h.square(prec);
        Self {
            first: scaled(unit * whole, h).div(&below, prec),
            near: scaled(p * &y - q * x, h),
            near_step: scaled((y - x) * unit, h),
            far: scaled((p + q) * whole, &square),
            far_step: scaled(unit * whole, &square),
            below,
        }
    }

    /// Whether every term after the kth is at most half the greater of the two before it.
    fn halves_from(&self, k: i64) -> bool {
        let falling = self.near.abs_upper().add(self.far.abs_upper());
        let steady = self.near_step.abs_upper().add(self.far_step.abs_upper());
        let most = falling
            .div(Mag::from_parts_lower(k as u64 + 1, 0))
            .add(steady);
        most.mul_2exp(1) <= self.below.abs_lower()
    }
}

/// The mass between `x - h` and `x` over the front factor at `x - h`, as a partial sum and a bound
/// on the terms left out.
fn series(at: &Integers, h: &Ball, bits: u32) -> (Ball, Mag) {
    // The guard covers the count of terms, and the growth of radii where signs are mixed.
    let prec = bits + bits / 64 + 24;
    let rule = Recurrence::new(at, h, prec);
    let (mut near, mut far) = (rule.near.clone(), rule.far.clone());
    let (mut before, mut term) = (Ball::zero(), rule.first.clone());
    let mut sum = term.clone();
    for k in 1..16 * i64::from(prec) {
        let size = term.abs_upper().max(before.abs_upper());
        let fallen = sum.exponent() - size.exponent();
        if fallen > i64::from(bits) + 1 && rule.halves_from(k) {
            return (sum, size.mul_2exp(1));
        }
        let work = prec.saturating_sub(extra_bits(fallen)).max(64);
        near = near.add(&rule.near_step, work);
        let above = near.mul(&term, work).add(&far.mul(&before, work), work);
        (before, term) = (term, above.div(&rule.below.mul_i64(k + 1, work), work));
        far = far.add(&rule.far_step, work);
        sum = sum.add(&term, prec);
    }
    (sum, Mag::INFINITY)
}

/// The ratio at `x`, given the mass that [`series`] finds.
fn across(args: Arguments, h: &Ball, mass: &Ball, bits: u32) -> Ball {
    let step = Exact::from_midpoint(h);
    let outer = Point::new(args.x().sub(&step));
    let outer = outer.args(args.p, args.q);
    let ratio = ratio::ratio(outer, &outer.balls(bits), bits).add(mass, bits + 4);
    // The two logarithms are each about s h, and nearly cancel.
    let size = args.p.log2_bounds().1.max(args.q.log2_bounds().1) + h.exponent();
    let prec = bits + 8 + extra_bits(size);
    let [x, y] = args.coordinates(prec);
    let fall = h
        .neg()
        .div(&x, prec)
        .ln_1p(prec)
        .mul(&args.p.to_ball(prec), prec);
    let rise = h.div(&y, prec).ln_1p(prec).mul(&args.q.to_ball(prec), prec);
    fall.add(&rise, prec).exp(bits + 4).mul(&ratio, bits + 4)
}

pub(super) fn ratio(args: Arguments, h: &Ball, bits: u32) -> Ball {
    let (sum, rest) = series(&args.integers(), h, bits);
    across(
        args,
        h,
        &sum.widened(claim("Taylor continuation", rest)),
        bits,
    )
}
