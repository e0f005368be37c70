//! The choice of which tail to compute, by which method, and at what precision.
//!
//! All of it is estimate. A poor choice costs time or a second try, and never a wrong bound.

use std::f64::consts::{LN_2, LOG2_E};

use super::arguments::Balls;
use super::ratio::transfers;
use super::{fixed_point_fraction, taylor_continuation};
use crate::arith::Ball;
use crate::arith::extra_bits;

/// The time of the front factor and of a transfer, in steps of the fixed-point fraction.
const FRONT_STEPS: f64 = 180.0;
const TRANSFER_STEPS: f64 = 8.0;
/// The time of the front factor for each bit, in steps of the floating-point fraction on short arguments.
const FRONT_STEPS_PER_BIT: f64 = 0.33;
/// Up to this precision the front factor runs on kernels of a fixed size.
const SHORT_FRONT_BITS: u32 = 500;

/// The relative accuracy in bits asked of the lower tail and of the upper one.
#[derive(Clone, Copy, Debug)]
pub(super) struct Need {
    pub(super) bits: u32,
    /// Whether the lower tail needs it, and whether the upper tail does.
    pub(super) tails: [bool; 2],
}

/// How to get a tail with the help of the front factor.
pub(super) struct Method {
    pub(super) upper: bool,
    pub(super) bits: u32,
    /// Whether `p` and `q` are large enough for the Taylor continuation.
    pub(super) continued: bool,
}

/// The arguments as doubles, turned so that `x` is at or below the mean. Their tail is the *near*
/// one, and the other the *far* one.
pub(super) struct Sketch {
    need: Need,
    turned: bool,
    /// Whether each argument is about a word long, as a double is.
    short: bool,
    /// The binary exponents of `p` and `q`, which may be past the doubles.
    sizes: [i64; 2],
    q: f64,
    x: f64,
    y: f64,
    py: f64,
    qx: f64,
    lambda: f64,
    /// `s x y`, whose factors may be past the doubles on either side.
    spread: f64,
}

fn is_short(ball: &Ball) -> bool {
    ball.is_exact() && ball.mid_limbs().0.len() <= 2 && ball.exponent().abs() < 64
}

/// About how many steps a fraction takes. After `n` it has gained `4 sqrt(y n (p + n))` in its
/// logarithm if `y` is small, and `4 n atanh(sqrt y)` if `p` is.
fn steps(x: f64, y: f64, py: f64, bits: u32) -> f64 {
    // (atanh(sqrt y))^2 / y, within a few parts in ten unless x is tiny.
    let speed = 1.0 / (x.sqrt() * (0.8 + 0.2 * x)).max(1e-3);
    let (gain, z) = (0.25 * LN_2 * f64::from(bits), py * speed);
    2.0 * gain * gain / (z + (z * z + 4.0 * y * speed * gain * gain).sqrt())
}

/// Near the mean of larger shapes, each fraction takes about this many steps more.
fn lingering(spread: f64, bits: u32) -> f64 {
    0.4 * (spread * f64::from(bits)).sqrt()
}

/// Whether, for short arguments `[p, q, x, y]`, the slower of the two ratios is quicker than the
/// front factor.
pub(super) fn words_favour_both([p, q, x, y]: [f64; 4], bits: u32) -> bool {
    let (py, qx) = (p * y, q * x);
    let slower = steps(x, y, py, bits).max(steps(y, x, qx, bits));
    let front_steps = match bits <= SHORT_FRONT_BITS {
        true => 150.0 + 0.25 * f64::from(bits),
        false => 300.0 + 0.55 * f64::from(bits),
    };
    slower + (py - qx).abs() + lingering((p + q) * x * y, bits) < front_steps
}

/// Whether, for short shapes, both ratios at `x = 1/2` are quicker than Stirling's series.
pub(super) fn favours_half([p, q, ..]: [f64; 4], bits: u32) -> bool {
    match bits <= SHORT_FRONT_BITS {
        true => p + q < 100.0,
        false => p + q < 0.8 * f64::from(bits),
    }
}

impl Sketch {
    pub(super) fn new(at: &Balls, mut need: Need) -> Self {
        let (py, lambda, turned) = (
            at.py.to_f64(),
            at.lambda.to_f64(),
            at.lambda.mid_is_negative(),
        );
        let (mut shapes, mut point) = ([&at.p, &at.q], [at.x.to_f64(), at.y.to_f64()]);
        let mut products = [py, at.qx.to_f64()];
        if turned {
            shapes.reverse();
            point.reverse();
            products.reverse();
            need.tails.reverse();
        }
        let ([x, y], [py, qx]) = (point, products);
        let (sizes, q) = (shapes.map(|shape| shape.exponent()), shapes[1].to_f64());
        Self {
            need,
            turned,
            short: [&at.p, &at.q, &at.x].into_iter().all(is_short),
            sizes,
            q,
            x,
            y,
            py,
            qx,
            lambda: lambda.abs(),
            spread: if py + qx < 1e100 {
                py * x + qx * y
            } else {
                at.spread().to_f64()
            },
        }
    }

    fn near_steps(&self, bits: u32) -> f64 {
        steps(self.x, self.y, self.py, bits)
    }

    fn far_steps(&self, bits: u32) -> f64 {
        let each = if bits <= fixed_point_fraction::MOST_BITS {
            TRANSFER_STEPS
        } else {
            1.0
        };
        steps(self.y, self.x, self.qx, bits) + each * transfers(-self.lambda, self.x)
    }

    /// Whether the slower of the two ratios is quicker than the front factor.
    pub(super) fn favours_both(&self) -> bool {
        let bits = self.need.bits;
        let front_steps = match bits <= fixed_point_fraction::MOST_BITS {
            true => FRONT_STEPS,
            false if self.short => FRONT_STEPS_PER_BIT * f64::from(bits),
            false => return false,
        };
        let budget = front_steps - lingering(self.spread, bits);
        self.near_steps(bits) < budget && self.far_steps(bits) < budget
    }

    /// About `-log2` of the share that a small shape leaves to the far end of the range.
    fn small_shape_bits(&self, shape: usize) -> u32 {
        extra_bits(self.sizes[1 - shape].min(1) - self.sizes[shape]) + 3
    }

    /// About `-log2` of the near tail if `x > 1/2`, from Chernoff's bound.
    fn rarity_bits(&self) -> u32 {
        let (lambda, q) = (self.lambda, self.q.max(1e-30));
        let deviance = lambda / self.x.sqrt() - q * libm::log1p(lambda / q);
        extra_bits((LOG2_E * deviance + libm::log2(1.0 + lambda)) as i64)
    }

    /// A tail that is formed as the complement of the other loses bits, which are added here.
    pub(super) fn one_tail(&self) -> Method {
        let Need {
            bits,
            tails: [near, far],
        } = self.need;
        let near_bits = bits + if far { self.small_shape_bits(0) } else { 0 };
        let continued = self.spread >= taylor_continuation::SPREAD_PER_BIT * f64::from(near_bits);
        // Where p y is small the near fraction barely converges.
        if self.y < 0.4 && self.py < f64::from(near_bits) {
            let far_bits = bits
                + if near {
                    self.small_shape_bits(1) + self.rarity_bits()
                } else {
                    0
                };
            let time = |steps: f64, bits: u32| {
                (steps + FRONT_STEPS + f64::from(bits) / 8.0) * f64::from(bits + 200)
            };
            if time(self.far_steps(far_bits), far_bits)
                < time(self.near_steps(near_bits), near_bits)
            {
                return Method {
                    upper: !self.turned,
                    bits: far_bits,
                    continued: false,
                };
            }
        }
        Method {
            upper: self.turned,
            bits: near_bits,
            continued,
        }
    }
}
